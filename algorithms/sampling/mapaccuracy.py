"""Map accuracy."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class MapAccuracyAlgorithm(running.Algorithm):
    ID = "mapaccuracy"
    GROUP = "sampling"
    TAGS = "validation,design-based,error,purity"

    def displayName(self) -> str:
        return tr("Map accuracy")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the errors of one or more maps from a probability sample that was not used to make them. Use "
            "it to state a map's accuracy with confidence limits, or to see whether one map really beats another. "
            "Give the strata that the sample was drawn from, if any."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.probability_sample(),
            define.rasters("PREDICTIONS", tr("Maps"), tr("The first band of each is judged."), optional=False),
            define.rasters(
                "VARIANCES",
                tr("Their variances"),
                tr("In the same order and on the original scale, for the standardised squared error."),
            ),
            *parameters.soil_map(optional=True),
            parameters.design(),
            define.choice(
                "KIND",
                tr("The maps hold"),
                tr("Automatic means classes if a raster has class names."),
                [tr("Automatic"), tr("Continuous values"), tr("Classes")],
                advanced=True,
            ),
            parameters.limit_settings()[0],
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Accuracy"),
                tr("A row per map: me, mae, mse, rmse and msdr, or purity, each with its standard error and limits."),
                define.TABLE,
                by_default=True,
            ),
            define.features(
                "DIFFERENCES", tr("Differences between maps"), tr("A row per pair of maps and measure."), define.TABLE
            ),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        (sample, maps), level = reading.read_judged_maps(job), reading.read_quantities(job).confidence
        rows, differences = core.assess_maps(sample, maps, level, job.log)
        job.report.opening = reports.of_accuracy(rows)
        text = tr("Means over the area, with {level:.0%} confidence limits. Errors are map minus observation.")
        writing.publish(job, "OUTPUT", rows, text.format(level=level))
        text = tr("The first map minus the second. Limits on both sides of 0 mean a tie.")
        writing.publish(job, "DIFFERENCES", differences, text)
