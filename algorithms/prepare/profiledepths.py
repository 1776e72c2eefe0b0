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
        return [
            parameters.horizon_layer(),
            define.fields("FIELDS", tr("Properties"), tr("Each may have missing values of its own."), "INPUT"),
            *parameters.horizon_fields(defaults.DEPTHS),
            define.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "The monotone curve keeps each horizon's mean, and breaks at abrupt boundaries. The spline is "
                    "smoother, but overshoots there. The sum is for amounts per layer, such as t/ha."
                ),
                [tr("Equal-area spline"), tr("Thickness-weighted mean"), tr("Monotone curve"), tr("Sum of the layers")],
                default=2,
            ),
            define.number(
                "LAMBDA",
                tr("Smoothing (lambda)"),
                tr("Of the spline. Any value but 0.1 gives the spline in the place of the monotone curve."),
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
