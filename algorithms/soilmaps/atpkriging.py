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
    USUALLY_GIVEN = ("MAP",)

    def displayName(self) -> str:
        return tr("Area-to-point kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a map with one value per polygon or class, or a coarse raster, into a fine map that keeps the mean "
            "of every area. Use it when those values are all that you have. Samples, if given, serve only to fit the "
            "variogram; without them it is inferred from the areal values."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(optional=True),
            *parameters.soil_map(optional=True),
            *parameters.areal_values(),
            parameters.area_raster(),
            *parameters.grid("MAP"),
            *parameters.variogram(),
            *parameters.steps(),
            parameters.area_neighbours(),
            *parameters.predictions(median=False),
            parameters.classical(),
            parameters.report(),
            parameters.coherence_output(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job) if job.given("INPUT") else None
        old = reading.read_old_map(job, survey)
        predictions = writing.Predictions(job, reading.read_request(job, survey, old.soil_map), on_cells=True)
        settings = reading.read_area_settings(job, survey)
        fit = core.krige_from_areas(old, survey, settings, predictions.grid, job.stage(0.08, 0.4))
        fit = fit.within(predictions.request.quantities.possible, job.stage(0.4, 0.5))
        writing.write_area_kriging(job, predictions, old.areal, fit, areas_alone=True)
