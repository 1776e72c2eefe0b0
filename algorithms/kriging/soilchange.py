"""Change between two surveys."""

from __future__ import annotations

from ... import core
from ...core import defaults
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class SoilChangeAlgorithm(running.Algorithm):
    ID = "soilchange"
    GROUP = "kriging"
    TAGS = "change,monitoring,time,year,resurvey,paired,carbon,sequestration,trend,total"

    def displayName(self) -> str:
        return tr("Change between two surveys")

    def shortHelpString(self) -> str:
        return tr(
            "Maps how a property changed between two surveys, and says for each zone whether a change is shown. Both "
            "dates are modelled together, whether all, some or none of the places were sampled again. If no change is "
            "shown, it says how large one would have had to be."
        )

    def definitions(self) -> list[define.Definition]:
        of_change = tr("Of the change at a point.")
        return [
            *parameters.samples(),
            define.field(
                "GROUP_FIELD", tr("Survey field"), tr("Which survey a sample is of, such as its year."), "INPUT"
            ),
            define.text("BEFORE", tr("Earlier survey"), tr("A value of the survey field. When empty, the first.")),
            define.text("AFTER", tr("Later survey"), tr("A value of the survey field. When empty, the last.")),
            parameters.zones(),
            *parameters.all_covariates(),
            *parameters.cells(cover=1),
            parameters.units(),
            *parameters.value_range(),
            parameters.limit_settings()[0],
            define.number(
                "THRESHOLD", tr("Threshold"), tr("A change counts as a rise if it is above this."), 0.0, False
            ),
            parameters.realisations(defaults.FOR_CHANGE),
            parameters.seed(),
            parameters.zone_amounts(),
            define.raster("PREDICTION", tr("Change"), tr("The expected value of after less before."), by_default=True),
            define.raster("VARIANCE", tr("Variance"), of_change),
            define.raster("MEDIAN", tr("Median"), of_change),
            *parameters.limit_rasters()[:2],
            define.raster("EXCEEDANCE", tr("Chance of a rise"), of_change, by_default=True),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        given, zones = reading.read_zoned_properties(job)
        dates = reading.read_two_dates(job, given)
        outputs, seed = writing.ChangeAmounts(job, given, zones), job.count("SEED") or 0
        simulated, surveys = core.simulate_change(
            given.columns[0],
            dates,
            given.rows,
            given.covariates,
            reading.read_range(job),
            outputs.count,
            seed,
            job.stage(0.08, 0.3),
        )
        outputs.write(simulated, surveys)
