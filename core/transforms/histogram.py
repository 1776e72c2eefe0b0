"""A scale from the samples' own histogram, for soils that no power makes normal: hot spots, or mostly zeros."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats
from ..messages import tr
from .normalscores import NormalScores
from .power import PowerTransform

KNOTS = 24
END = 1.0  # scores at each end, whose mean slope goes on beyond the samples
BELOW, ABOVE = 100.0, 2.0  # scores for which it does; values far below a floor still tell of the soil


@dataclass(frozen=True)
class HistogramScale(PowerTransform):
    """In place of a power, normal `scores` at some knots of `values`, from so many `samples`.

    The first knot and the last lie beyond those.
    """

    values: tuple[float, ...] = ()
    scores: tuple[float, ...] = ()
    samples: int = 0

    @classmethod
    def of(cls, values: Floats, on_a_floor: bool) -> HistogramScale:
        """If values are `on_a_floor`, the lowest stands for all the scores up to its share."""
        table = NormalScores.of(values)
        if on_a_floor:
            table.scores[0] = ndtri(np.mean(values == values.min()))
        scores = np.linspace(table.scores[0], table.scores[-1], KNOTS)
        knots, end = table.back(scores), min(END, float(np.ptp(scores)))
        below, above = (table.back(scores[0] + end) - knots[0]) / end, (knots[-1] - table.back(scores[-1] - end)) / end
        return cls(
            values=(knots[0] - BELOW * below, *knots.tolist(), knots[-1] + ABOVE * above),
            scores=(scores[0] - BELOW, *scores.tolist(), scores[-1] + ABOVE),
            samples=len(values),
        )

    def resampled(self, rng: np.random.Generator) -> HistogramScale:
        """Another likely one, by the Bayesian bootstrap (Rubin 1981), with the same mean and spread."""
        old = np.array(self.scores[1:-1])
        shares = np.diff(ndtr(old), prepend=0, append=1)
        weights = rng.gamma(self.samples * shares) + 0.1 * self.samples * shares
        new = ndtri(np.cumsum(weights)[:-1] / weights.sum())
        new = np.polyval(np.polyfit(new, old, 1, w=np.exp(-(old**2) / 4)), new)
        return replace(self, scores=(new[0] - BELOW, *new.tolist(), new[-1] + ABOVE))

    @property
    def curved(self) -> bool:
        return True

    def working(self, values: Floats) -> Floats:
        return np.interp(values, self.values, self.scores)

    def slope(self, values: Floats) -> Floats:
        return (np.diff(self.scores) / np.diff(self.values))[np.searchsorted(self.values[1:-1], values)]

    def back(self, values: Floats) -> Floats:
        return np.interp(values, self.scores, self.values)

    def describe(self) -> str:
        return tr("normal scores")
