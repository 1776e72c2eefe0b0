"""Universal kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class UniversalKrigingAlgorithm(running.Algorithm):
    ID = "universalkriging"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,regression,external drift,covariates,trend,reml"

    def displayName(self) -> str:
        return tr("Universal kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a property as a trend in covariate rasters, map classes or the coordinates, plus kriged residuals. "
            "Use it when something that is known everywhere, such as elevation or a sensor map, explains part of the "
            "property. The variance includes the uncertainty of the trend, and with the log transform it is of the "
            "logs."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.trend(),
            *parameters.transform(),
            *parameters.grid(),
            *parameters.variogram(tr("Here it is the variogram of the residuals.")),
            *parameters.neighbourhood(),
            *parameters.predictions(),
            define.features(
                "COEFFICIENTS",
                tr("Coefficients"),
                tr("A row per term of the trend: term, estimate and std_error."),
                define.TABLE,
            ),
            parameters.cross_validation(),
            parameters.classical(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        units = reading.read_unit_map(job, survey.bounds)
        request = reading.read_request(
            job, survey, units.soil_map if units else None, mapped=units.mask if units else None
        )
        predictions = writing.Predictions(job, request)
        settings, near = reading.read_trend(job, survey.bounds), reading.read_neighbourhood(job)
        given = reading.read_given_model(job, survey.field, survey.transform, pooled=bool(units))
        core.check_covariates(settings.covariates, survey.samples.xy, request.region, job.stage(0.05, 0.06))
        kriging, trend = core.krige_universal(survey, units, settings, given, near, job.stage(0.06, 0.2))
        writing.write_trend(job, trend)
        predictions.write(kriging)
