"""What a finished chain leaves: the models that it drew, and their averages."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Integers
from ..tasks import paced, portion
from ..transforms import CurvedScale, NormalScores, PowerTransform
from .chain import TEMPERING, Chain, ChainState
from .family import average, kinds_of
from .influence import Influence
from .likelihood import Evidence
from .model import Model

MOST_MEMBERS, WORK = 8, 400  # members times samples, to which the time for a map is proportional
MOST_TO_SPLIT = 133  # samples; more leave models so alike that a second member is not worth twice the time
SILL_ROUNDS, IMPUTATIONS = 12, 16
MOST_REWEIGHED = 32  # draws; their chance adds under a thousandth to a held-out error


@dataclass(frozen=True)
class ModelDraw:
    """A `model` with its transform and its sill, and the `coefficients` of any regressors, with their `covariance`.

    It is kriged with the weights of the `member` of that number.
    """

    model: Model
    coefficients: Floats
    covariance: Floats
    member: int = 0


@dataclass(frozen=True)
class ModelDraws:
    """The `likely` models, whose sills have so many degrees of `freedom`, and their `mean`.

    The `members` are the means of a few groups of them, with `weights`. `coefficients` are those of any regressors.
    """

    likely: Sequence[ModelDraw]
    mean: Model
    members: Sequence[Model]
    weights: Floats
    coefficients: Floats
    freedom: float = math.inf
    influence: Influence = field(default_factory=Influence.none)

    @classmethod
    def of_one(cls, model: Model, coefficients: Sequence[float] = ()) -> ModelDraws:
        """For a model that is known."""
        known = np.array(coefficients, float)
        return cls([ModelDraw(model, known, np.zeros((len(known), len(known))))], model, [model], np.ones(1), known)

    @classmethod
    def of(cls, chain: Chain, rows: Integers) -> ModelDraws:
        """This ends the `chain`. Its samples are these `rows` of the survey."""
        states, likelihood, transform = chain.states, chain.likelihood, _mean_transform(chain)
        likelihood.transforms, excess = (
            [transform],
            float(np.mean([_excess_variance(one, transform) for one in states])),
        )
        likelihood.set_values(likelihood.values)

        def with_sill(evidence: Evidence) -> Model:
            return replace(evidence.model, transform=transform).scaled(float(evidence.sills[0]) / excess)

        # Models that differ in their variogram alone predict as well through their mean.
        models = [state.model for state in states]
        split = len(models[0].effects) and len(rows) <= MOST_TO_SPLIT
        kinds = kinds_of(models, min(WORK // len(rows), MOST_MEMBERS) if split else 1)
        members = np.empty(len(states), np.intp)
        for number, kind in enumerate(kinds):
            members[kind] = number
        with portion(0, 0.3):
            each = [_weighed(average([models[n] for n in kind]), chain) for kind in paced(kinds)]
        mean = each[0] if len(kinds) == 1 else _weighed(average(models), chain)
        coefficients, rng = likelihood.regression(mean, 0).coefficients, np.random.default_rng(0)
        with portion(0.3, 1):
            influence = Influence.of(_spread(states, MOST_REWEIGHED), likelihood, rows[likelihood.rows])
        return cls(
            [_drawn(state, chain, member, rng) for state, member in zip(states, members.tolist())],
            with_sill(mean),
            [with_sill(evidence) for evidence in each],
            np.bincount(members) / len(states),
            coefficients / math.sqrt(excess),
            TEMPERING * likelihood.freedom,
            influence,
        )


def _mean_transform(chain: Chain) -> CurvedScale:
    if len(chain.transforms) == 1:
        return chain.transforms[0]
    shapes = [(one.power, math.log(one.tails)) for one in chain.transforms if isinstance(one, PowerTransform)]
    power, log_tails = (np.mean([state.chances for state in chain.states], axis=0) @ shapes).round(2).tolist()
    return PowerTransform.suiting(chain.data.samples.values, power, math.exp(log_tails))


def _excess_variance(state: ChainState, scale: CurvedScale) -> float:
    """Normal scores have a variance of 1. A few values above a floor hardly bound the sill, which drifts higher."""
    if not isinstance(scale, NormalScores) or scale.floor == -math.inf:
        return 1.0
    return max(float(scale.working(state.values).var(ddof=1)), 1.0)


def _weighed(model: Model, chain: Chain) -> Evidence:
    """Of an average of models, for its sill."""
    likelihood = chain.likelihood
    evidence = likelihood.of(model)
    if likelihood.data.samples.errors.any():  # they are shares of the sill, which depends on them in turn
        for _ in range(SILL_ROUNDS):
            likelihood.set_sills(evidence.sills)
            evidence = likelihood.of(model, evidence)
    if likelihood.data.censored.any():  # one draw of their values would leave much to chance
        sills = []
        for state in _spread(chain.states, IMPUTATIONS):
            likelihood.set_values(state.values)
            sills.append(likelihood.of(model, evidence).sills)
        evidence = replace(evidence, sills=np.mean(sills, axis=0))
    return evidence


def _drawn(state: ChainState, chain: Chain, member: int, rng: np.random.Generator) -> ModelDraw:
    scale, regression = chain.transforms[state.scale], state.regression
    excess = _excess_variance(state, scale)
    model = replace(state.model, transform=scale.resampled(rng) if isinstance(scale, NormalScores) else scale)
    return ModelDraw(
        model.scaled(state.sill / excess),
        regression.coefficients / math.sqrt(excess),
        regression.covariance / excess,
        member,
    )


def _spread(states: Sequence[ChainState], most: int) -> list[ChainState]:
    """Some that lie evenly along the chain."""
    return [states[number] for number in np.linspace(0, len(states) - 1, min(most, len(states))).astype(int)]
