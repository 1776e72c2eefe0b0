"""Simulate classes (indicator)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class IndicatorSimulationAlgorithm(running.Algorithm):
    ID = "indicatorsimulation"
    GROUP = "simulation"
    TAGS = "categorical,sequential,realisations,threshold,sisim"
    TAKES_CLASSES = True
    USUALLY_GIVEN = ("INPUT", "FIELD")

    def displayName(self) -> str:
        return tr("Simulate classes (indicator)")

    def shortHelpString(self) -> str:
        return tr(
            "Draws possible maps of classes by sequential indicator simulation. Use it for ordered classes or "
            "thresholds of a measurement, or when you have indicator variograms of your own. Unlike BME, it does not "
            "know which classes tend to lie next to each other."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.observations(),
            *parameters.indicators(),
            *parameters.cells(),
            *parameters.class_realisations(),
            parameters.tiled(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_class_survey(job)
        draws = reading.read_draws(job, reading.read_region(job, survey.places, survey.mapped))
        outputs = writing.ClassRealisations(job, survey, draws, core.ClassSimulator.item_bytes)
        survey = outputs.survey = reading.read_class_covariates(job, survey, draws.region)
        settings = reading.read_indicator_settings(job, survey)
        kriging, variograms = core.fit_indicators(survey, settings, job.stage(0.1, 0.15), to_simulate=True)
        writing.write_indicator_models(job, settings, kriging, variograms)
        simulator = core.sequential_classes(kriging, draws, job.stage(0.15, 0.2), trust_models=job.given("VARIOGRAM"))
        outputs.write(simulator, kriging)
