"""Profile depths."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ... import core
from ...core import defaults
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class ProfileDepthsAlgorithm(running.Algorithm):
    ID = "profiledepths"
    GROUP = "prepare"
    TAGS = "horizon,depth,spline,equal-area,harmonise,globalsoilmap,layer"

    def displayName(self) -> str:
        return tr("Profile depths")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a row per horizon into a point per profile, with each property at standard or chosen depths. Use it "
            "before mapping, since horizons lie at other depths in every profile. A depth that a profile does not "
            "reach is left empty."
        )

    def definitions(self) -> list[define.Definition]:
        depths = define.text("DEPTHS", tr("Depths (cm)"), tr("The boundaries of the intervals, from the top down."))
        depths.setDefaultValue(",".join(map(str, defaults.DEPTHS)))
        return [
            define.layer("INPUT", tr("Horizons"), tr("A point for each, in any order."), [define.POINTS]),
            define.fields("FIELDS", tr("Properties"), tr("Each may have missing values of its own."), "INPUT"),
            define.field(
                "TOP_FIELD", tr("Top field"), tr("In cm. Litter above the soil has negative depths."), "INPUT"
            ),
            define.field("BOTTOM_FIELD", tr("Bottom field"), tr("In cm."), "INPUT"),
            define.field(
                "PROFILE_FIELD",
                tr("Profile field"),
                tr("When empty, the rows at one place are one profile."),
                "INPUT",
                True,
            ),
            depths,
            define.choice(
                "METHOD",
                tr("Method"),
                tr("The spline changes smoothly with depth. The mean suits layers with sharp boundaries."),
                [tr("Equal-area spline"), tr("Thickness-weighted mean")],
            ),
            define.number(
                "LAMBDA",
                tr("Smoothing (lambda)"),
                tr("With 0, each horizon keeps its mean exactly."),
                defaults.SMOOTHING,
            ),
            define.number(
                "LEAST_SHARE",
                tr("Least share of an interval"),
                tr("A profile that spans less of an interval gets no value there."),
                defaults.LEAST_SHARE,
            ),
            *parameters.value_range(),
            parameters.target_crs(),
            define.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Profiles"), define.POINTS),
                tr("A point per profile, with a field such as clay_0_5 for each property and depth."),
            ),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        settings = reading.read_depth_settings(job)
        writing.write_profiles(job, core.profile_depths(*reading.read_horizons(job), settings, job.stage(0.2, 0.8)))
