"""The samples that may speak for the whole area: not the rough ones, nor the surplus of a dense plot."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, diameter, subset
from ..linalg.links import linked_groups
from ..samples import Samples
from ..transforms import Transform
from ..validation.remedies import is_classical
from .declustering import declustering_weights

LEAST_PRECISE = 10
ROUGHER = 2.0  # times the usual variance of a value, error included


def representative(samples: Samples, for_lags: bool = False) -> Integers:
    """The precise samples, `thinned`."""
    precise = np.flatnonzero(~are_rough(samples))
    return precise[thinned(samples.xy[precise], for_lags)]


def for_variogram(samples: Samples) -> Samples:
    """The samples that a variogram is of."""
    return samples[representative(samples, for_lags=True)]


def surplus(samples: Samples, kept: Integers) -> Integers:
    """The precise samples that were thinned away to leave those `kept`."""
    others = ~are_rough(samples)
    others[kept] = False
    return np.flatnonzero(others)


def thinned(xy: Floats, for_lags: bool = False) -> Integers:
    """All of an even survey, and of a dense plot as many as its area is due.

    `for_lags` keeps more of each the more plots there are, since many are a fair sample of the short distances.
    """
    weights = declustering_weights(xy)
    dense = np.flatnonzero(weights < 1)
    if not len(dense):
        return np.arange(len(xy))
    dense = dense[np.lexsort(xy[dense].T)]

    def drawn(chances: Floats) -> Integers:
        return dense[np.diff(np.round(np.cumsum(chances)), prepend=0) > 0]

    kept = drawn(weights[dense])
    if for_lags and len(kept):
        plots = _count_groups(xy[kept], 1.5 * usual_spacing(xy[weights == 1]))
        kept = drawn(np.minimum(max(plots - 2, 1) * weights[dense], 1))
    return np.union1d(np.flatnonzero(weights == 1), kept)


def fair_subset(xy: Floats, most: int) -> Integers:
    """All the samples, or if they are more than the `most`, a seeded subset that no dense plot fills."""
    if len(xy) <= most:
        return np.arange(len(xy))
    kept = thinned(xy)
    return kept[subset(len(kept), most)]


def usual_spacing(xy: Floats) -> float:
    return diameter(xy) / math.sqrt(2 * len(xy))


def are_rough(samples: Samples) -> Flags:
    """Whether a sample's error would add more noise to a variogram or a histogram than its value adds knowledge.

    That is judged beside the other samples, so none is rough if all have the same error.
    """
    none = np.zeros(len(samples), bool)
    if is_classical() or len(samples) <= LEAST_PRECISE or not np.ptp(samples.errors):
        return none
    values, errors = samples.values, samples.errors
    mean, variance = _moments_of_the_soil(samples)
    totals = variance + errors
    rough = totals > ROUGHER * np.average(totals, weights=(totals.min() / totals) ** 2)
    if not rough.any() or len(samples) - rough.sum() < LEAST_PRECISE:
        return none
    # Errors that grow with the values are largest at the extremes, which do say much.
    scores = (values - mean) / np.sqrt(totals)
    one_sided = rough.sum() >= LEAST_PRECISE and abs(np.sign(scores[rough]).mean()) > 0.9
    if one_sided or abs(np.median(scores[rough])) > 1.5:
        return rough & (errors > values.var()) & (np.abs(scores) < 1.5)
    return rough


def on_scale(transform: Transform, samples: Samples) -> Samples:
    """On a scale that was learned from the precise samples. A rough value may lie far beyond it, and goes by a line."""
    rough = are_rough(samples)
    if not rough.any():
        return transform.apply(samples)
    precise = samples[np.flatnonzero(~rough)]
    working = transform.apply(precise)
    slope = working.values.std() / (precise.values.std() or 1.0) or 1.0
    values, errors = working.values.mean() + slope * (samples.values - precise.values.mean()), slope**2 * samples.errors
    values[~rough], errors[~rough] = working.values, working.errors
    return Samples(samples.xy, values, errors)


def _moments_of_the_soil(samples: Samples) -> tuple[float, float]:
    """The likeliest mean, and variance without the errors, if the values were independent."""
    some = samples[np.argsort(samples.errors, kind="stable")[:: len(samples) // 20_000 + 1]]
    variances = (float(some.values.var()) or 1.0) * np.geomspace(1e-8, 1.5, 80)
    totals = variances[:, None] + some.errors
    means = (some.values / totals).sum(axis=1) / (1 / totals).sum(axis=1)
    deviance = (np.log(totals) + (some.values - means[:, None]) ** 2 / totals).sum(axis=1) + np.log(
        (1 / totals).sum(axis=1)
    )
    return float(means[deviance.argmin()]), float(variances[deviance.argmin()])


def _count_groups(xy: Floats, reach: float) -> int:
    close = cKDTree(xy).query_pairs(reach, output_type="ndarray")
    return int(linked_groups(close[:, 0], close[:, 1], len(xy)).max()) + 1
