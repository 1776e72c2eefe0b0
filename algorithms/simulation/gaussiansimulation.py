"""Simulate a property (Gaussian)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class GaussianSimulationAlgorithm(running.Algorithm):
    ID = "gaussiansimulation"
    GROUP = "simulation"
    TAGS = "sequential,gaussian,sgs,realisations,monte carlo"

    def displayName(self) -> str:
        return tr("Simulate a property (Gaussian)")

    def shortHelpString(self) -> str:
        return tr(
            "Draws possible maps of a property that honour the samples and vary as much as the property does, where a "
            "kriged map is too smooth. Use it to carry the uncertainty into a model, or to get the distribution of a "
            "field's mean. With simulated class maps as the trend, the soil map's uncertainty is carried along too."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.property_simulation(),
            define.count(
                "NEIGHBOURS",
                tr("Nearest samples and cells to use"),
                tr("When empty, 24 earlier cells, and samples as in kriging. 0 means all samples."),
            ),
            parameters.tiled(),
            *parameters.strata(),
        ]

    def execute(self, job: running.Job) -> None:
        setting, draws = reading.read_property_simulation(job)
        outputs = writing.PropertyRealisations(job, setting, draws)
        fitted = core.fit_property(setting, job.stage(0.06, 0.2))
        outputs.write_model(fitted)
        simulator = core.sequential_property(fitted, draws, reading.read_neighbourhood(job), job.stage(0.2, 0.3))
        outputs.write(simulator, fitted)
