"""Stratified kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class StratifiedKrigingAlgorithm(running.Algorithm):
    ID = "stratifiedkriging"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,strata,within"

    def displayName(self) -> str:
        return tr("Stratified kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Kriges each class of a soil map from the samples in that class alone. Use it when the property changes "
            "abruptly at the boundaries and you trust where they are drawn. If some are gradual or misplaced, kriging "
            "with delineations (OKPD) does better and is more honest about its errors."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.soil_map(),
            parameters.pooling(),
            *parameters.transform(),
            *parameters.grid(),
            *parameters.class_variograms(),
            *parameters.neighbourhood(),
            *parameters.predictions(),
            parameters.classical(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        soil_map, near = reading.read_map(job, survey.bounds), reading.read_neighbourhood(job)
        predictions = writing.Predictions(job, reading.read_request(job, survey, soil_map))
        variograms = reading.read_class_variograms(job, soil_map.legend, survey.field, survey.transform)
        kriging, models = core.krige_strata(survey, soil_map, variograms, near, job.stage(0.05, 0.35))
        writing.write_class_models(job, soil_map.legend, models)
        predictions.write(kriging, start=0.35)
