"""Choose a sampling strategy."""

from __future__ import annotations

from dataclasses import fields

from qgis.core import QgsProcessingOutputString

from ... import core
from ...core.messages import tr
from .. import parameters, running
from ..parameters import define


class ChooseStrategyAlgorithm(running.Algorithm):
    ID = "choosestrategy"
    GROUP = "sampling"
    TAGS = "decision,design,plan,survey"

    def displayName(self) -> str:
        return tr("Choose a sampling strategy")

    def shortHelpString(self) -> str:
        return tr(
            "Recommends how to sample and how to estimate, from seven questions. Use it before anything else, when "
            "you plan a survey. The questions are those of Brus (1993, chapter 8); the tree is rebuilt from his text, "
            "not copied from his figure."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            define.flag(
                "LOCAL",
                tr("You want values at points, or the means of many blocks"),
                tr("If not, one or a few means of large areas."),
                True,
            ),
            define.flag(
                "UNBIASED",
                tr("Estimates must be design-unbiased"),
                tr("Right on average over repeated samples, whatever the soil is like."),
                False,
            ),
            define.flag(
                "ROBUST_VARIANCE",
                tr("Their stated error must hold whatever the model"),
                tr("As when a result may be disputed."),
                False,
            ),
            define.flag(
                "CAN_RANDOMISE",
                tr("Points can be placed at random"),
                tr("Not so if large parts are out of reach."),
                True,
            ),
            define.flag(
                "GOOD_MAP",
                tr("There is a good soil map"),
                tr("Its units are clearly more uniform in this property than the whole area."),
                False,
            ),
            define.flag(
                "AUTOCORRELATED",
                tr("Neighbouring points will be correlated"),
                tr("The spacing that you can afford is within the variogram's range."),
                True,
            ),
            define.flag(
                "ACCURATE_VARIOGRAM",
                tr("The variogram can be estimated well"),
                tr("That takes some 100 to 150 samples."),
                True,
            ),
            parameters.report(),
            QgsProcessingOutputString("STRATEGY", tr("Strategy")),
            QgsProcessingOutputString("REASON", tr("Reason")),
            QgsProcessingOutputString("ALGORITHMS", tr("Algorithms to run")),
        ]

    def execute(self, job: running.Job) -> None:
        strategy = core.choose_strategy(core.Needs(*(job.flag(field.name.upper()) for field in fields(core.Needs))))
        job.headline("STRATEGY", strategy.name)
        job.headline("REASON", strategy.reason)
        job.headline("ALGORITHMS", ", ".join(strategy.algorithms))
        steps = tr("Run, in turn: {algorithms}.", algorithms=job.results["ALGORITHMS"])
        job.report.opening = [tr("The advice for your answers is: {strategy}.", strategy=strategy.name), steps]
