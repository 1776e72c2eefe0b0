"""Totals and shares (automatic simulation)."""

from __future__ import annotations

from ... import core
from ...core import defaults
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class AutomaticSimulationAlgorithm(running.Algorithm):
    ID = "automaticsimulation"
    GROUP = "simulation"
    TAGS = "total,stock,carbon,share,area,exceedance,zonal,co-simulation,formula,realisations,monte carlo"

    def displayName(self) -> str:
        return tr("Totals and shares (automatic simulation)")

    def shortHelpString(self) -> str:
        return tr(
            "Says how much there is in each zone, and what share of it is over a threshold, with limits. It draws "
            "possible maps, each under its own variogram and transform, so there is nothing to choose. Several "
            "fields are drawn together, and a formula can turn them into a stock."
        )

    def definitions(self) -> list[define.Definition]:
        formula = tr("Worked out in each possible map, such as carbon * density * 30. When empty, each field is kept.")
        return [
            parameters.samples()[0],
            parameters.mapped_fields(),
            parameters.group_field(tr("Each gets its own maps on the same grid, named <field>_<group>.")),
            parameters.error_fields(),
            define.text("FORMULA", tr("Formula"), formula),
            parameters.zones(),
            *parameters.all_covariates(),
            parameters.total(advanced=True),
            *parameters.cells(cover=1),
            parameters.units(),
            *parameters.value_range(),
            *parameters.limit_settings(),
            parameters.thresholds(),
            parameters.realisations(defaults.FOR_TOTALS),
            parameters.seed(),
            parameters.zone_amounts(),
            define.raster("MEAN", tr("Mean"), tr("Of the realisations."), by_default=True),
            define.raster("VARIANCE", tr("Variance"), tr("Of the realisations, on the original scale."), True),
            *parameters.limit_rasters(),
            define.raster("STACK", tr("Realisations"), tr("A band for each.")),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        given, zones = reading.read_zoned_properties(job)
        formula = core.formula_of(job.text("FORMULA"), given.columns, given.covariates, job.log)
        outputs = writing.SimulatedAmounts(job, given, zones, formula)
        thresholds = {} if formula else given.thresholds
        settings = core.AutomaticSettings(
            outputs.asked.confidence, reading.read_range(job), job.number("TOTAL"), given.region.area, thresholds
        )
        draws = outputs.count, job.count("SEED") or 0
        simulated, outcomes = core.simulate_automatically(
            given.columns, given.groups, given.rows, given.covariates, settings, formula, *draws, job.stage(0.08, 0.4)
        )
        outputs.write(simulated, outcomes)
