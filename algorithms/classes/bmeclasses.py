"""Predict classes (BME)."""

from __future__ import annotations

from dataclasses import replace

from ... import core
from ...core import defaults
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class BmeClassesAlgorithm(running.Algorithm):
    ID = "bmeclasses"
    GROUP = "classes"
    TAGS = "bme,entropy,categorical,soil type,probability,interpolation"
    TAKES_CLASSES = True
    USUALLY_GIVEN = ("INPUT", "FIELD")

    def displayName(self) -> str:
        return tr("Predict classes (BME)")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the probability of each soil class in each cell, by Bayesian Maximum Entropy. Use it when you have "
            "classes observed at points, and perhaps a soil map that is not quite right or observations that are not "
            "quite sure. The samples show how pure each map unit is, so the map counts for as much as it deserves."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.observations(),
            *parameters.grid(),
            *parameters.bme(),
            define.later(
                define.flag(
                    "DISCOUNT_MAP",
                    tr("Count once what map and neighbours both say"),
                    tr("If not, the two are multiplied as in the published method, which is overconfident."),
                    defaults.DISCOUNT_MAP,
                    advanced=True,
                )
            ),
            *parameters.class_predictions(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_class_survey(job)
        region = reading.read_region(job, survey.places, survey.mapped)
        targets = reading.read_targets(job, region.bounds)
        predictions = writing.ClassPredictions(job, survey, region, targets)
        survey = predictions.survey = reading.read_class_covariates(job, survey, region)
        settings = replace(reading.read_bme_settings(job), discount=job.flag("DISCOUNT_MAP"))
        bme = core.fit_bme(survey, settings, job.stage(0.1, 0.15))
        writing.write_two_point(job, bme)
        with core.predicting(bme, region if predictions.bands else None, targets, job.log):
            predictions.write(bme)
