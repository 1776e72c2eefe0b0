"""The likely models of a property, for realisations that are each drawn under one of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..prediction import Estimate
from ..tasks import portion
from ..transforms import PowerTransform
from ..transforms.power import NODES, WEIGHTS
from .data import PropertySamples
from .family import average
from .fitting import likely_blurs, to_learn_from
from .learning import FOR_A_MAP, TRUST, Learned, averaged, run_chain
from .model import Model
from .places import Covariates, Scaling

STRETCHES = np.array([0.5, 0.7, 0.85, 1.0, 1.15, 1.35, 1.6, 2.0, 2.5, 3.0, 4.0])


@dataclass(frozen=True)
class ModelDraw:
    """A `model` with its transform and its sill, and the `coefficients` of any regressors, with their `covariance`.

    It is kriged by the learned `member` of that number. Its errors above zero are `stretch` times as large as the
    model's, which keeps the mass of a soil that is more skewed than the transform allows.
    """

    model: Model
    coefficients: Floats
    covariance: Floats
    member: int = 0
    stretch: float = 1.0


@dataclass(frozen=True)
class Posterior:
    """Of the `data`: what was `learned`, and some `likely` models, whose sills have so many degrees of `freedom`."""

    data: PropertySamples
    scaling: Scaling
    learned: Learned
    likely: Sequence[ModelDraw]
    freedom: float = math.inf

    @property
    def transform(self) -> PowerTransform:
        return self.learned.mean.transform

    def draw(self, count: int, rng: np.random.Generator) -> list[ModelDraw]:
        """All the likely models come about as often, each time with a new sill and new coefficients."""
        draws = []
        for number in np.resize(rng.permutation(len(self.likely)), count).tolist():
            one, factor = self.likely[number], 1.0
            if 4 < self.freedom < math.inf:
                factor = (self.freedom - 2) / rng.chisquare(self.freedom)
            variances, axes = np.linalg.eigh(factor * one.covariance)
            error = axes @ (np.sqrt(variances.clip(0)) * rng.standard_normal(len(variances)))
            draws.append(replace(one, model=one.model.scaled(factor), coefficients=one.coefficients + error))
        return draws


def find_posterior(data: PropertySamples, scaling: Scaling, covariates: Covariates) -> Posterior:
    """By the chain of automatic kriging."""
    used = data[to_learn_from(data.samples)]
    with portion(0, 0.9):
        chain = run_chain(used, scaling, FOR_A_MAP, likely_blurs(covariates, scaling, used.samples.xy))
    likelihood = chain.likelihood
    evidence = likelihood.of(average([state.model for state in chain.states]))
    stretches = {
        scale: _stretch(chain.transforms[scale], likelihood.held_out(evidence, scale), likelihood.values)
        for scale in {state.scale for state in chain.states}
    }
    learned = averaged(chain, used, scaling)
    members = {id(model): number for number, kind in enumerate(learned.kinds) for model in kind}
    likely = [
        ModelDraw(
            replace(state.model, transform=chain.transforms[state.scale]).scaled(state.sill),
            state.regression.coefficients,
            state.regression.covariance,
            members[id(state.model)],
            stretches[state.scale],
        )
        for state in chain.states
    ]
    return Posterior(data, scaling, learned, likely, TRUST * likelihood.freedom)


def _stretch(transform: PowerTransform, held_out: Estimate, values: Floats) -> float:
    """That at which the means of some held-out samples sum to their `values`."""
    if not transform.curved:
        return 1.0
    sd, scores = np.sqrt(held_out.variance)[:, None], np.where(NODES > 0, STRETCHES[:, None] * NODES, NODES)
    sums = [(transform.back(held_out.mean[:, None] + sd * own) @ WEIGHTS).sum() for own in scores]
    return float(np.interp(values.sum(), sums, STRETCHES))
