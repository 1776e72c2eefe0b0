"""Map soil properties (automatic)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class AutomaticKrigingAlgorithm(running.Algorithm):
    ID = "automatickriging"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,automatic,covariates,sensor,texture,detection limit,digital soil mapping,bayesian"

    def displayName(self) -> str:
        return tr("Map soil properties (automatic)")

    def shortHelpString(self) -> str:
        return tr(
            "Maps any number of properties in one run, with limits and a verdict on each map. Start here: it averages "
            "over variograms, transforms and uses of your covariates and soil map, so there is nothing to choose. "
            "Values below a detection limit are used as such, if Import samples has read them."
        )

    def definitions(self) -> list[define.Definition]:
        variance = tr("The expected squared error, in the squared units of each field.")
        outputs = [one for one in parameters.predictions() if one.name() != "LIMITS"]
        helps = {"VARIANCE": variance, "OUTPUT": tr("The targets with <field>_pred, _var, _lower and _upper.")}
        return [
            parameters.samples()[0],
            parameters.mapped_fields(),
            parameters.group_field(tr("Each gets its own maps on the same grid, named <field>_<group>.")),
            parameters.error_fields(),
            *parameters.all_covariates(),
            define.fields(
                "COVARIATE_FIELDS",
                tr("Covariate fields"),
                tr("Numbers or classes that both the samples and the targets have. They cannot give rasters."),
                "INPUT",
                optional=True,
                advanced=True,
            ),
            parameters.total(),
            *parameters.grid(cover=1),
            *(define.described(one, helps.get(one.name(), one.help())) for one in outputs),
            parameters.thresholds(),
            define.features(
                "SUMMARY",
                tr("Summary"),
                tr("A row per field: its error, coverage, what helped and a verdict."),
                define.TABLE,
            ),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        given = reading.read_properties(job)
        predictions = writing.PropertyPredictions(job, given)
        asked, area = predictions.quantities, given.region.area
        settings = core.AutomaticSettings(asked.confidence, asked.possible, job.number("TOTAL"), area, given.thresholds)
        maps, outcomes = core.krige_groups(
            given.columns, given.groups, given.rows, given.covariates, settings, job.stage(0.08, 0.6)
        )
        predictions.write(maps, outcomes, start=0.6)
