"""The transform that gives values a standard normal histogram."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats
from ..messages import tr
from ..samples import Samples
from .curved import CurvedScale

KNOTS = 24  # of a smoothed histogram
END = 1.0  # scores at each end of it, whose mean slope goes on beyond the samples
BELOW, ABOVE = 100.0, 2.0  # scores for which it does; values far below a floor still tell of the soil


@dataclass(frozen=True)
class NormalScores(CurvedScale):
    """Straight between knots of `values` and their `scores`.

    A `smoothed` one knows its number of `samples`. Nothing is measured below its `floor`.
    """

    log: bool = field(default=False, init=False)
    shift: float = field(default=0.0, init=False)
    values: Floats
    scores: Floats
    samples: int = 0
    floor: float = -math.inf

    @classmethod
    def of(cls, values: Floats, weights: Floats | None = None) -> NormalScores:
        """With a knot at each value. Tied values share a score."""
        distinct, which = np.unique(values, return_inverse=True)
        counts = np.bincount(which, weights)
        return cls(distinct, ndtri((np.cumsum(counts) - counts / 2) / counts.sum()))

    @classmethod
    def smoothed(cls, values: Floats, on_a_floor: bool) -> NormalScores:
        """With a few knots, of which the first and the last lie beyond the samples.

        If values are `on_a_floor`, the lowest stands for all the scores up to its share.
        """
        table = cls.of(values)
        if on_a_floor:
            table.scores[0] = ndtri(np.mean(values == values.min()))
        scores = np.linspace(table.scores[0], table.scores[-1], KNOTS)
        knots, end = table.back(scores), min(END, float(np.ptp(scores)))
        below, above = (table.back(scores[0] + end) - knots[0]) / end, (knots[-1] - table.back(scores[-1] - end)) / end
        return cls(
            np.concatenate([[knots[0] - BELOW * below], knots, [knots[-1] + ABOVE * above]]),
            _with_ends(scores),
            len(values),
            float(values.min()) if on_a_floor else -math.inf,
        )

    def resampled(self, rng: np.random.Generator) -> NormalScores:
        """Another likely smoothed one, by the Bayesian bootstrap (Rubin 1981)."""
        old = self.scores[1:-1]
        shares = np.diff(ndtr(old), prepend=0, append=1)
        weights = rng.gamma(self.samples * shares) + 0.1 * self.samples * shares
        new = ndtri(np.cumsum(weights)[:-1] / weights.sum())
        return replace(self, scores=_with_ends(new))

    @property
    def curved(self) -> bool:
        return True

    @property
    def usual(self) -> tuple[float, float]:
        return 0.0, 1.0

    def working(self, values: Floats) -> Floats:
        return np.interp(values, self.values, self.scores)

    def slope(self, values: Floats) -> Floats:
        return (np.diff(self.scores) / np.diff(self.values))[np.searchsorted(self.values[1:-1], values)]

    def apply(self, samples: Samples) -> Samples:
        errors = samples.errors / samples.values.var() if samples.errors.any() else samples.errors
        return Samples(samples.xy, self.working(samples.values), errors)

    def back(self, scores: Floats) -> Floats:
        """Values between those of the first knot and the last."""
        return np.interp(scores, self.scores, self.values)

    def observed(self, values: Floats) -> Floats:
        return np.maximum(self.back(values), self.floor)

    def describe(self) -> str:
        return tr("normal scores")


def _with_ends(scores: Floats) -> Floats:
    return np.concatenate([[scores[0] - BELOW], scores, [scores[-1] + ABOVE]])
