"""Which soils no power transform makes normal: those with hot spots, and those that are mostly zero."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..transforms import skewness
from .chain import Chain
from .data import PropertySamples

MOST_SKEW, MOST_ERROR_SKEW = 0.8, 0.25  # a lognormal soil's logs seldom pass 0.5, and those of hot spots pass 1.4
FEWEST_FOR_A_HISTOGRAM = 8  # different values
ON_A_FLOOR = (5, 0.1)  # the least number and share of the samples


def floor_of(data: PropertySamples) -> float | None:
    """The lowest value, if many samples have just that."""
    values = data.samples.values
    if data.censored.any() or data.samples.errors.any():
        return None
    enough = np.count_nonzero(values == values.min()) >= max(ON_A_FLOOR[0], ON_A_FLOOR[1] * len(values))
    return float(values.min()) if enough else None


def censored_at(data: PropertySamples, floor: float) -> PropertySamples:
    """A sample on the floor counts as censored: the soil there may be far from having any."""
    return replace(data, limits=np.where((data.samples.values == floor)[:, None], (-np.inf, floor), data.limits))


def stays_skewed(chain: Chain) -> bool:
    """Whether the values and their errors are skewed even on the likeliest scale. Covariates skew only the values."""
    likelihood, scale = chain.likelihood, int(chain.evidence.likelihoods.argmax())
    if likelihood.data.samples.errors.any():  # the histogram is then not the soil's
        return False
    if len(np.unique(likelihood.values)) < FEWEST_FOR_A_HISTOGRAM:
        return False
    working, held_out = chain.transforms[scale].working(likelihood.values), likelihood.held_out(chain.evidence, scale)
    skew, of_errors = skewness(working), skewness((working - held_out.mean) / np.sqrt(held_out.variance + 1e-300))
    return abs(skew) > MOST_SKEW and of_errors * np.sign(skew) > MOST_ERROR_SKEW
