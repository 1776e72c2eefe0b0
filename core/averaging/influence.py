"""What a sample does to its own prediction, by helping to choose the model.

Leaving a sample out of the posterior only reweighs its draws, each by the inverse of that sample's predictive density
(Gelfand, Dey and Chang 1992). So cross-validation needs no second fit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..prediction import Estimate
from ..tasks import paced
from .chain import TEMPERING, ChainState
from .likelihood import BlockLikelihood


@dataclass(frozen=True)
class Influence:
    """Without the sample in one of the `rows`, its held-out mean has a `shift` and its variance a `factor`."""

    rows: Integers
    shifts: Floats
    factors: Floats

    @classmethod
    def none(cls) -> Influence:
        return cls(np.empty(0, np.intp), np.empty(0), np.empty(0))

    @classmethod
    def of(cls, states: Sequence[ChainState], likelihood: BlockLikelihood, rows: Integers) -> Influence:
        """On the first scale of the `likelihood`, whose samples are these `rows` of the survey."""
        means, variances, left, densities = np.swapaxes([_under(one, likelihood) for one in paced(states)], 0, 1)
        weights = np.exp(-TEMPERING * (densities - densities.min(axis=0)))
        weights = np.minimum(
            weights, np.sqrt(len(states)) * weights.mean(axis=0)
        )  # or one draw may rule (Ionides 2008)
        with_it, without = _mixed(means, variances, np.ones_like(means)), _mixed(means, variances * left, weights)
        # A censored sample's value is drawn from the posterior, so it cannot test that.
        kept = np.flatnonzero(~likelihood.data.censored)
        kept = kept[np.argsort(rows[kept])]
        return cls(rows[kept], (without[0] - with_it[0])[kept], (without[1] / np.maximum(with_it[1], 1e-300))[kept])

    def removed_from(self, found: Estimate, rows: Integers) -> Estimate:
        """From estimates of the samples in these rows. Those that the likelihood did not see had no influence."""
        seen = np.isin(rows, self.rows)
        own, mean, variance = np.searchsorted(self.rows, rows[seen]), found.mean.copy(), found.variance.copy()
        mean[seen] += self.shifts[own]
        variance[seen] *= self.factors[own]
        return Estimate(mean, variance, np.zeros(len(rows)))


def _under(state: ChainState, likelihood: BlockLikelihood) -> tuple[Floats, Floats, Floats, Floats]:
    """Each sample from the others, under one model: the mean, the variance, the factor by which the sill changes
    without the sample, and the log of its density. With the sill integrated out, that is Student's t."""
    if likelihood.data.censored.any():
        likelihood.set_values(state.values)
    errors, precisions, squares = likelihood.residuals(state.model)
    freedom, working = max(likelihood.freedom, 4), likelihood.transforms[0].working(likelihood.values)
    rest = np.maximum(1 - errors**2 * precisions / squares, 1e-6)
    density = (np.log(precisions / squares) + (freedom - 1) * np.log(rest)) / 2
    return working - errors, squares / (freedom - 2) / precisions, rest * (freedom - 2) / (freedom - 3), density


def _mixed(means: Floats, variances: Floats, weights: Floats) -> tuple[Floats, Floats]:
    mean = np.average(means, axis=0, weights=weights)
    return mean, np.average(variances + (means - mean) ** 2, axis=0, weights=weights)
