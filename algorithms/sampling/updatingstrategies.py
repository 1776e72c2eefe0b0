"""Compare updating strategies."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputString

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class UpdatingStrategiesAlgorithm(running.Algorithm):
    ID = "updatingstrategies"
    GROUP = "sampling"
    TAGS = "revision,upgrading,cost,design-based"

    def displayName(self) -> str:
        return tr("Compare updating strategies")

    def shortHelpString(self) -> str:
        return tr(
            "Compares redrawing a soil map with sampling its old units, and with doing both, at equal cost. Use it on "
            "a trial area that has the old map, a revised one and a probability sample, to decide for the rest. It "
            "judges estimates at points and of the area's mean."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.probability_sample(),
            *parameters.soil_map(),
            define.layer("REVISED_MAP", tr("Revised map"), tr("Of the same area."), [define.POLYGONS]),
            define.field("REVISED_FIELD", tr("Its class field"), tr("The revised units."), "REVISED_MAP"),
            define.field(
                "REVISED_VALUE_FIELD",
                tr("Its representative value field"),
                tr("What revision alone would say of each polygon."),
                "REVISED_MAP",
                optional=True,
            ),
            define.number(
                "REVISION_COST",
                tr("Cost of the revision"),
                tr("In any one unit. The default is that of 200 samples."),
                200.0,
                False,
            ),
            define.number("SAMPLE_COST", tr("Cost of a sample"), tr("Field work and analysis."), 1.0, False),
            define.number("BUDGET", tr("Budget"), tr("When empty, twice the cost of the revision."), advanced=False),
            define.layer(
                "STRATA",
                tr("Strata of the sample"),
                tr("When empty, the classes of the old map."),
                [define.POLYGONS],
                optional=True,
                advanced=True,
            ),
            define.field(
                "STRATA_FIELD",
                tr("Stratum field"),
                tr("When empty, the sample is a simple random one."),
                "STRATA",
                optional=True,
                advanced=True,
            ),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Strategies"),
                tr("A row for each: samples, cost, point_rmse and mean_error."),
                define.TABLE,
                by_default=True,
            ),
            parameters.report(),
            QgsProcessingOutputString("BEST_FOR_POINTS", tr("Best for values at points")),
            QgsProcessingOutputString("BEST_FOR_MEAN", tr("Best for the mean")),
        ]

    def execute(self, job: running.Job) -> None:
        strata = ("STRATA", "STRATA_FIELD") if job.given("STRATA") else ("MAP", "MAP_FIELD")
        sample, budget = reading.read_probability(job, *strata), job.number("BUDGET")
        costs = core.Costs.of(job.number("REVISION_COST") or 0.0, job.number("SAMPLE_COST") or 0.0, budget)
        old = reading.read_units(job, "MAP", "MAP_FIELD", sample.bounds)
        revised = reading.read_valued_units(job, "REVISED_MAP", "REVISED_FIELD", "REVISED_VALUE_FIELD", sample.bounds)
        rows = core.compare_updates(sample, old, revised, costs, job.label, job.log)
        job.headline("BEST_FOR_POINTS", core.best_update(rows, "point_rmse"))
        job.headline("BEST_FOR_MEAN", core.best_update(rows, "mean_error"))
        job.report.opening = reports.of_updates(job.results["BEST_FOR_POINTS"], job.results["BEST_FOR_MEAN"])
        text = tr(
            "For a budget of {budget:g}. The error of the area's mean is its standard error; for redrawing, the size "
            "of its bias.",
            budget=costs.budget,
        )
        writing.publish(job, "OUTPUT", rows, text)
