"""Kriging with uncertain values (BME)."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class BmeContinuousAlgorithm(running.Algorithm):
    ID = "bmecontinuous"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,bme,censored,detection limit,interval,soft data"

    def displayName(self) -> str:
        return tr("Kriging with uncertain values (BME)")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a property from exact values together with values known only as an interval, such as below the "
            "detection limit or deeper than the auger. Use it instead of dropping such samples or putting in half the "
            "limit, which both bias the map. With the log transform the prediction is on the original scale, and the "
            "variance is of the logs."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            define.field(
                "LOWER_FIELD",
                tr("Lower limit field"),
                tr("For an uncertain value. Where a sample has a limit, its measured field is ignored."),
                "INPUT",
                optional=True,
            ),
            define.field(
                "UPPER_FIELD", tr("Upper limit field"), tr("Alone, it means below this limit."), "INPUT", optional=True
            ),
            define.field(
                "HISTOGRAM_FIELD",
                tr("Histogram field"),
                tr("Text with bins and their probabilities, such as 0..10: 0.2; 10..30: 0.8."),
                "INPUT",
                optional=True,
                advanced=True,
            ),
            *parameters.transform(),
            *parameters.soil_map(optional=True),
            define.field(
                "AREA_FIELD",
                tr("Mapped value field"),
                tr("The map's value. When empty, what the samples say of each class."),
                "MAP",
                optional=True,
                advanced=True,
            ),
            define.field(
                "AREA_ERROR_FIELD",
                tr("Its error variance field"),
                tr("At a single point. When empty, the samples tell."),
                "MAP",
                optional=True,
                advanced=True,
            ),
            parameters.share_field(),
            parameters.known_mean(),
            *parameters.grid(),
            *parameters.variogram(),
            *parameters.neighbourhood(),
            *parameters.predictions(),
            parameters.classical(),
            parameters.report(),
            QgsProcessingOutputNumber("MEAN", tr("Mean on the working scale")),
        ]

    def execute(self, job: running.Job) -> None:
        soft, needed = reading.read_soft_survey(job), "AREA_FIELD" if job.given("AREA_FIELD") else "MAP_FIELD"
        survey = soft.survey
        mapped = reading.read_valued_map(job, survey.bounds, needed) if job.given("MAP") else None
        predictions = writing.Predictions(job, reading.read_request(job, survey, mapped.soil_map if mapped else None))
        given, near = reading.read_given_model(job, survey.field, survey.transform), reading.read_neighbourhood(job)
        fit = core.krige_soft(soft, mapped, given, job.number("KNOWN_MEAN"), near, job.stage(0.05, 0.4))
        writing.write_model(job, fit.model)
        job.headline("MEAN", fit.mean)
        predictions.write(fit.predictor, writing.Extras(checked=fit.checked), start=0.4)
