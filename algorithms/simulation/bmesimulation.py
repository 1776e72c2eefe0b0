"""Simulate classes (BME)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class BmeSimulationAlgorithm(running.Algorithm):
    ID = "bmesimulation"
    GROUP = "simulation"
    TAGS = "bme,entropy,categorical,soil type,sequential,realisations"
    TAKES_CLASSES = True
    USUALLY_GIVEN = ("INPUT", "FIELD")

    def displayName(self) -> str:
        return tr("Simulate classes (BME)")

    def shortHelpString(self) -> str:
        return tr(
            "Draws possible maps of soil classes that honour the samples, have their pattern, and agree with a soil "
            "map as often as the samples do. Use it to carry the uncertainty about the classes into a model, by "
            "running that on every realisation. Start with this one among the class simulations."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.observations(),
            *parameters.cells(),
            *parameters.bme(),
            *parameters.class_realisations(),
            parameters.tiled(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_class_survey(job)
        draws = reading.read_draws(job, reading.read_region(job, survey.places, survey.mapped))
        outputs = writing.ClassRealisations(job, survey, draws, core.ClassSimulator.item_bytes)
        survey = outputs.survey = reading.read_class_covariates(job, survey, draws.region)
        bme = core.fit_bme(survey, reading.read_bme_settings(job), job.stage(0.1, 0.15))
        writing.write_two_point(job, bme)
        outputs.write(core.sequential_classes(bme, draws, job.stage(0.15, 0.2)), bme)
