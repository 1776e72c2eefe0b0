"""Area-to-point kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class AreaToPointKrigingAlgorithm(running.Algorithm):
    ID = "atpkriging"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,disaggregation,downscaling,choropleth,areal"

    def displayName(self) -> str:
        return tr("Area-to-point kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a map with one value per polygon or class into a smooth map that keeps the mean of every area. Use "
            "it when those values are all that you have. Samples, if given, serve only to fit the variogram; without "
            "them it is inferred from the areal values."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(optional=True),
            *parameters.soil_map(optional_field=True),
            *parameters.areal_values(),
            *parameters.grid("MAP"),
            *parameters.variogram(),
            parameters.area_neighbours(),
            *parameters.predictions(median=False),
            parameters.report(),
            parameters.coherence_output(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job) if job.given("INPUT") else None
        mapped, support = reading.read_valued_map(job, survey.bounds if survey else None), job.choice("SUPPORT")
        areal = core.settle_areal_data(mapped, survey, core.SUPPORTS[support], job.label, job.stage(0.05, 0.08))
        predictions = writing.Predictions(job, reading.read_request(job, survey, mapped.soil_map), on_cells=True)
        given, order = reading.read_given_model(job, survey.field if survey else ""), reading.read_area_order(job)
        fit = core.krige_from_areas(areal, survey, given, predictions.grid, order, job.stage(0.08, 0.4))
        fit = fit.within(predictions.request.quantities.possible, job.stage(0.4, 0.5))
        writing.write_area_kriging(job, predictions, areal, fit, areas_alone=True)
