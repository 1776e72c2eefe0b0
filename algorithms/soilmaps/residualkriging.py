"""Residual kriging."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterString

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class ResidualKrigingAlgorithm(running.Algorithm):
    ID = "residualkriging"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,trend,local means,choropleth"
    USUALLY_GIVEN = ("MAP",)

    def displayName(self) -> str:
        return tr("Residual kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Takes the values of a soil map as a trend, and adds the kriged differences between the samples and that "
            "trend. Use it when classes differ in level but the variation about that level carries on across "
            "boundaries. Unlike area-and-point kriging, it does not keep the areal means."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.soil_map(optional=True),
            *parameters.areal_values(),
            parameters.area_raster(),
            define.choice(
                "TREND",
                tr("Trend"),
                tr("The areal values as they are, or smoothed by area-to-point kriging."),
                [tr("Choropleth"), tr("Area-to-point")],
            ),
            *parameters.grid(),
            *parameters.variogram(tr("Here it is the variogram of the residuals, and needs a sill.")),
            define.described(
                QgsProcessingParameterString(
                    "TREND_VARIOGRAM", tr("Variogram for the area-to-point trend"), optional=True
                ),
                tr("The variogram of the property itself. When empty, it is fitted to the samples."),
                advanced=True,
            ),
            parameters.area_neighbours(),
            *parameters.neighbourhood(),
            *parameters.predictions(median=False),
            define.raster("TREND_MAP", tr("Trend"), tr("The local mean that the residuals are added to.")),
            parameters.classical(),
            parameters.report(),
            QgsProcessingOutputString("TREND_MODEL", tr("Variogram of the trend")),
        ]

    def execute(self, job: running.Job) -> None:
        survey, smooth = reading.read_survey(job), None
        old = reading.read_old_map(job, survey)
        areal, request = old.areal, reading.read_request(job, survey, old.soil_map)
        predictions = writing.Predictions(job, request, on_cells=bool(job.choice("TREND")))
        given, near = reading.read_given_model(job, survey.field, pooled=True), reading.read_neighbourhood(job)
        if job.choice("TREND"):
            typed = reading.read_typed_model(job, "TREND_VARIOGRAM")
            smooth = core.SmoothTrend(predictions.grid, typed, reading.read_area_order(job))
        kriging, model, trend_model = core.krige_about_areas(survey, old, given, smooth, near, job.stage(0.08, 0.4))
        writing.write_class_means(job, areal)
        if trend_model:
            writing.write_model(job, trend_model, "TREND_MODEL")
        writing.write_model(job, model)
        predictions.write(kriging, writing.Extras({"TREND_MAP": ["trend"]}, areal_values=areal.values), start=0.4)
