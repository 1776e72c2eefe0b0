"""The samples of one property, with their covariates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Flags, Floats, Integers
from ..places.representative import fair_subset, representative
from ..samples import Samples
from ..transforms import Transform
from .places import Places


@dataclass(frozen=True)
class PropertySamples:
    """`samples` on the original scale at these `places`. A sample with `limits` (n, 2) that are not NaN is only known
    to lie between them, and its value is a first guess.

    `regressors` (n, p) are other properties in its mean. Where those were not measured, they have `regressor_errors`.
    """

    samples: Samples
    places: Places
    limits: Floats
    regressors: Floats | None = None
    regressor_errors: Floats | None = None

    @classmethod
    def exact(cls, samples: Samples, places: Places) -> PropertySamples:
        return cls(samples, places, np.broadcast_to(np.nan, (len(samples), 2)))

    def __len__(self) -> int:
        return len(self.samples)

    def __getitem__(self, which: Integers) -> PropertySamples:
        others = (None if one is None else one[which] for one in (self.regressors, self.regressor_errors))
        return PropertySamples(self.samples[which], self.places[which], self.limits[which], *others)

    def at_most(self, count: int) -> PropertySamples:
        """All of them, or so many that cover the same ground."""
        return self if len(self) <= count else self[fair_subset(self.samples.xy, count)]

    @cached_property
    def representative(self) -> Integers:
        return representative(self.samples)

    @property
    def censored(self) -> Flags:
        return ~np.isnan(self.limits[:, 0])


def working_limits(limits: Floats, transform: Transform) -> Floats:
    """Limits (..., 2) on the working scale, where they may be infinite."""
    return np.where(np.isinf(limits), limits, transform.working(np.where(np.isinf(limits), 1.0, limits)))


def draw_between(mean: Floats, sd: Floats, limits: Floats, chance: Floats | float) -> Floats:
    """The value at a uniform `chance` of a normal distribution that is cut off at `limits` (..., 2)."""
    low, high = (limits[..., 0] - mean) / sd, (limits[..., 1] - mean) / sd
    sign = np.where(low > -high, -1.0, 1.0)  # mirrored into the lower tail, where the arithmetic is accurate
    ends = ndtr(sign * low), ndtr(sign * high)
    score = sign * ndtri(np.clip(ends[0] + chance * (ends[1] - ends[0]), 1e-300, 1 - 1e-16))
    return mean + sd * np.clip(score, low, high)
