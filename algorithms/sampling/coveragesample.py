"""Coverage sample."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ... import core
from ...core import defaults
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class CoverageSampleAlgorithm(running.Algorithm):
    ID = "coveragesample"
    GROUP = "sampling"
    TAGS = "spatial coverage,infill,k-means,survey,gpx,route,where to sample"

    def displayName(self) -> str:
        return tr("Coverage sample")

    def shortHelpString(self) -> str:
        return tr(
            "Spreads sample points evenly over an area of any shape, or adds them where an existing survey is "
            "thinnest. "
            "Use it when the aim is a map, and not a mean with its error. The points are numbered in a short walking "
            "order, and can be saved as GPX."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            define.layer("MAP", tr("Area"), tr("Polygons, such as fields or the units of a map."), [define.POLYGONS]),
            *parameters.soil_map(optional=True)[1:],
            define.count(
                "SIZE", tr("Number of points"), tr("New ones, the close ones included."), defaults.SIZE, 1, False
            ),
            define.flag(
                "PER_UNIT",
                tr("That number in each unit"),
                tr("In each class or, without a class field, in each polygon."),
                False,
            ),
            define.layer("EXISTING", tr("Existing samples"), tr("They stay where they are."), [define.POINTS], True),
            define.text(
                "VARIOGRAM",
                tr("Variogram model"),
                tr("Such as 1 Nug + 9 Sph(400). With one, the points are moved to lower the mean kriging variance."),
            ),
            parameters.variogram()[1],
            define.number(
                "CLOSE_SHARE",
                tr("Share of close points"),
                tr("They lie beside another, to show the variogram at short distances. For a first survey, take 0.1."),
                0.0,
                advanced=False,
            ),
            parameters.seed(),
            parameters.target_crs(),
            define.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Sample points"), define.POINTS),
                tr("The new points, with their number, unit and kind. End the file in .gpx for a GPS receiver."),
            ),
            parameters.report(),
            QgsProcessingOutputNumber("MEAN_VARIANCE", tr("Mean kriging variance")),
        ]

    def execute(self, job: running.Job) -> None:
        per_unit, size = job.flag("PER_UNIT"), job.count("SIZE") or 1
        units = reading.read_units(job, "MAP", "MAP_FIELD", each=per_unit)
        existing, model = reading.read_existing(job, units), reading.read_given_model(job, "", None)
        settings = core.CoverageSettings(size, per_unit, model, job.number("CLOSE_SHARE") or 0.0, job.count("SEED"))
        writing.write_coverage(job, core.cover(units, existing, settings, job.stage(0.05, 0.9)), units)
