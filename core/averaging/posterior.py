"""The likely models of a property, for realisations that are each drawn under one of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..tasks import portion
from ..transforms import HistogramScale, PowerTransform, skewness
from .data import PropertySamples
from .fitting import likely_blurs, to_learn_from
from .learning import FOR_A_MAP, TRUST, Chain, Learned, averaged, run_chain
from .model import Model
from .places import Covariates, Scaling

MOST_SKEW, MOST_ERROR_SKEW = 0.8, 0.25  # a lognormal soil's logs seldom pass 0.5, and those of hot spots pass 1.4
FEWEST_FOR_A_HISTOGRAM = 8  # different values
ON_A_FLOOR = (5, 0.1)  # the least number and share of the samples


@dataclass(frozen=True)
class ModelDraw:
    """A `model` with its transform and its sill, and the `coefficients` of any regressors, with their `covariance`.

    It is kriged by the learned `member` of that number.
    """

    model: Model
    coefficients: Floats
    covariance: Floats
    member: int = 0


@dataclass(frozen=True)
class Posterior:
    """Of the `data`: what was `learned`, and some `likely` models, whose sills have so many degrees of `freedom`.

    Samples on a `floor`, such as zeros, count as censored: the soil there may be far from having any.
    """

    data: PropertySamples
    scaling: Scaling
    learned: Learned
    likely: Sequence[ModelDraw]
    freedom: float = math.inf
    floor: float | None = None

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
    """By the chain of automatic kriging. Where its transforms do not suit the soil, on the histogram's own scale."""
    rows, floor = to_learn_from(data.samples), _floor(data)
    if floor is not None:
        data = replace(data, limits=np.where((data.samples.values == floor)[:, None], (-np.inf, floor), data.limits))
    used, blurs = data[rows], likely_blurs(covariates, scaling, data.samples.xy[rows])
    if floor is None:
        with portion(0, 0.5):
            chain = run_chain(used, scaling, FOR_A_MAP, blurs)
        scale = HistogramScale.of(chain.likelihood.values, on_a_floor=False) if _stays_skewed(chain) else None
    else:
        scale = HistogramScale.of(used.samples.values, on_a_floor=True)
    if scale:
        with portion(0.5, 0.9):
            chain = run_chain(used, scaling, FOR_A_MAP, blurs, scale)
    learned, rng = averaged(chain, used, scaling), np.random.default_rng(0)
    members = {id(model): number for number, kind in enumerate(learned.kinds) for model in kind}
    excess = _excess_variance(chain, scale) if scale and floor is not None else 1.0
    likely = [
        ModelDraw(
            replace(state.model, transform=scale.resampled(rng) if scale else chain.transforms[state.scale]).scaled(
                state.sill / excess
            ),
            state.regression.coefficients / math.sqrt(excess),
            state.regression.covariance / excess,
            members[id(state.model)],
        )
        for state in chain.states
    ]
    learned = replace(
        learned,
        mean=learned.mean.scaled(1 / excess),
        coefficients=[one / math.sqrt(excess) for one in learned.coefficients],
    )
    return Posterior(data, scaling, learned, likely, TRUST * chain.likelihood.freedom, floor)


def _excess_variance(chain: Chain, scale: HistogramScale) -> float:
    """Normal scores have a variance of 1. A few values above a floor hardly bound the sill, which drifts higher."""
    return max(float(np.mean([scale.working(state.values).var(ddof=1) for state in chain.states])), 1.0)


def _floor(data: PropertySamples) -> float | None:
    """The lowest value, if many samples have just that."""
    values = data.samples.values
    lowest = values == values.min()
    if (
        data.censored.any()
        or data.samples.errors.any()
        or lowest.sum() < max(ON_A_FLOOR[0], ON_A_FLOOR[1] * len(values))
    ):
        return None
    return float(values.min())


def _stays_skewed(chain: Chain) -> bool:
    """Whether the values and their errors are skewed even on the likeliest scale. Covariates skew only the values."""
    likelihood, scale = chain.likelihood, int(chain.evidence.likelihoods.argmax())
    if likelihood.data.samples.errors.any():  # the histogram is then not the soil's
        return False
    if len(np.unique(likelihood.values)) < FEWEST_FOR_A_HISTOGRAM:
        return False
    working, held_out = chain.transforms[scale].working(likelihood.values), likelihood.held_out(chain.evidence, scale)
    skew, of_errors = skewness(working), skewness((working - held_out.mean) / np.sqrt(held_out.variance + 1e-300))
    return abs(skew) > MOST_SKEW and of_errors * np.sign(skew) > MOST_ERROR_SKEW
