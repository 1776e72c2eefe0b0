"""Indicator kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class IndicatorKrigingAlgorithm(running.Algorithm):
    ID = "indicatorkriging"
    GROUP = "classes"
    TAGS = "kriging,interpolation,categorical,threshold,probability,fraction"
    TAKES_CLASSES = True
    USUALLY_GIVEN = ("INPUT", "FIELD")

    def displayName(self) -> str:
        return tr("Indicator kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the probability of each class by kriging indicators of 0 and 1. Use it for ordered classes, for "
            "the chance that a measurement exceeds thresholds without assuming a distribution, or for the share of "
            "each class in polygons with its standard error. A soil map, if given, sets the local prior "
            "probabilities."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.observations(),
            *parameters.indicators(),
            *parameters.grid(),
            *parameters.class_predictions(),
            define.raster(
                "EXCEEDANCE",
                tr("Probability of exceedance"),
                tr("A band per threshold or ordered class: the probability of being above it."),
            ),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_class_survey(job)
        region = reading.read_region(job, survey.places, survey.mapped)
        predictions = writing.ClassPredictions(job, survey, region, reading.read_targets(job, region.bounds))
        survey = predictions.survey = reading.read_class_covariates(job, survey, region)
        settings = reading.read_indicator_settings(job, survey)
        kriging, variograms = core.fit_indicators(survey, settings, job.stage(0.1, 0.15))
        writing.write_indicator_models(job, settings, kriging, variograms)
        predictions.write(kriging)
