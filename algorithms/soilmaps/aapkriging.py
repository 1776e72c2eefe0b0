"""Area-and-point kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class AreaAndPointKrigingAlgorithm(running.Algorithm):
    ID = "aapkriging"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,disaggregation,downscaling,choropleth,areal"
    USUALLY_GIVEN = ("MAP",)

    def displayName(self) -> str:
        return tr("Area-and-point kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a property from samples and from the values of a soil map's polygons or classes together, honouring "
            "both. It pays when the areal values carry information that the samples lack, such as an earlier survey, "
            "and most of all where samples are few. Class means taken from these same samples add little, and must "
            "come with their error variances."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.soil_map(optional=True),
            *parameters.areal_values(),
            parameters.area_raster(),
            *parameters.grid(),
            *parameters.variogram(),
            *parameters.steps(),
            parameters.area_neighbours(),
            parameters.neighbours(),
            *parameters.predictions(median=False),
            define.raster(
                "WEIGHTS",
                tr("Kriging weights"),
                tr(
                    "Three bands that sum to 1: the weight of the samples, of the cell's own area, and of the other "
                    "areas."
                ),
            ),
            parameters.classical(),
            parameters.report(),
            parameters.coherence_output(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        old = reading.read_old_map(job, survey)
        predictions = writing.Predictions(job, reading.read_request(job, survey, old.soil_map), on_cells=True)
        settings = reading.read_area_settings(job, survey)
        fit = core.krige_areas_and_points(old, survey, settings, predictions.grid, job.stage(0.08, 0.4))
        fit = fit.within(predictions.request.quantities.possible, job.stage(0.4, 0.5))
        writing.write_area_kriging(job, predictions, old.areal, fit)
