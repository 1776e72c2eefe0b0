"""The transform that gives values a standard normal histogram."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtri

from ..arrays import Floats
from ..messages import tr
from ..samples import Samples
from .base import Transform


@dataclass(frozen=True)
class NormalScores(Transform):
    """Tied values share a score."""

    log: bool = field(default=False, init=False)
    shift: float = field(default=0.0, init=False)
    values: Floats
    scores: Floats

    @classmethod
    def of(cls, values: Floats, weights: Floats | None = None) -> NormalScores:
        distinct, which = np.unique(values, return_inverse=True)
        counts = np.bincount(which, weights)
        return cls(distinct, ndtri((np.cumsum(counts) - counts / 2) / counts.sum()))

    def working(self, values: Floats) -> Floats:
        return np.interp(values, self.values, self.scores)

    def apply(self, samples: Samples) -> Samples:
        return Samples(samples.xy, self.working(samples.values), samples.errors / samples.values.var())

    def back(self, scores: Floats) -> Floats:
        """Values between the samples' lowest and highest."""
        return np.interp(scores, self.scores, self.values)

    def describe(self) -> str:
        return tr("normal scores")
