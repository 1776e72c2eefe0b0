"""Simulate classes (Markov random field)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class MrfClassesAlgorithm(running.Algorithm):
    ID = "mrfclasses"
    GROUP = "simulation"
    TAGS = "markov,gibbs,potts,categorical,realisations"
    TAKES_CLASSES = True
    USUALLY_GIVEN = ("INPUT", "FIELD")

    def displayName(self) -> str:
        return tr("Simulate classes (Markov random field)")

    def shortHelpString(self) -> str:
        return tr(
            "Draws possible maps of classes in which each cell depends on the four beside it, by the Gibbs sampler. "
            "Use it when you want that model; only clean patches come out smoother than by sequential simulation. It "
            "matches the samples' pattern at the distance of a few cells, so choose cells that are not much smaller "
            "than the patches."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.observations(),
            *parameters.cells(),
            define.count("BURN_IN", tr("Burn-in sweeps"), tr("Sweeps of a chain before its first realisation."), 10, 1),
            define.count(
                "PER_CHAIN", tr("Realisations per chain"), tr("More are quicker, but share their coarse pattern."), 1, 1
            ),
            define.count(
                "THINNING", tr("Sweeps between realisations"), tr("For a chain that gives more than one."), 10, 1
            ),
            *parameters.correlation(),
            *parameters.class_realisations(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_class_survey(job)
        draws = reading.read_draws(job, reading.read_region(job, survey.places, survey.mapped))
        outputs = writing.ClassRealisations(job, survey, draws, core.PottsSimulator.item_bytes, class_bytes=28)
        survey = outputs.survey = reading.read_class_covariates(job, survey, draws.region)
        bme = core.fit_bme(survey, reading.read_bme_settings(job), job.stage(0.1, 0.15))
        writing.write_two_point(job, bme)
        burn_in, thinning, per_chain = (job.count(name) or 1 for name in ("BURN_IN", "THINNING", "PER_CHAIN"))
        simulator = core.markov_classes(bme, draws, burn_in, thinning, per_chain, job.stage(0.15, 0.45))
        outputs.write(simulator, bme, start=0.45)
        if job.given("REPORT") and not simulator.traces:  # they stayed on a cluster, so one chain is run here
            list(core.realisations(simulator, 1, draws.seed, job.stage(0.97, 0.98)))
        target, legend = simulator.targets[0].trace(), survey.observations.legend
        job.report.add(lambda: reports.trace_section(simulator.traces, target, simulator.burn_in, legend))
