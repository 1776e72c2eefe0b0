"""Values that look mistyped: a lost decimal point, or another unit."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, subset

LEAST_VALUES, MOST_SEEN = 12, 2000
MOST_SLIPS = 10  # at each end; any more are a population of their own
NEIGHBOURS = 7
GAP = 1.5  # the least factor between a slip and all sound values
FAR, FAR_BELOW, FITS = 5.0, 4.0, 3.5  # standard deviations of the differences from the neighbours
TAIL = 4.0  # standard deviations of the logs: sound values beyond that lead up to any other
TINY = 20  # times less than all sound values, which is odd even where values near 0 are not


def slipped_decimals(xy: Floats, values: Floats) -> tuple[Integers, Floats]:
    """Which values look too large by a power of ten, and those factors, which are under 1 for too small.

    Such a value lies beyond all others, and far from its neighbours, but fits them once its decimal point is moved.
    A hot spot has raised neighbours or lesser peaks beside it, and a skewed property has a tail that leads up to it.
    """
    present = np.isfinite(xy).all(axis=1) & np.isfinite(values)
    known = np.flatnonzero(present & (values > 0))
    none = known[:0], np.empty(0)
    if len(known) < LEAST_VALUES:
        return none
    known = known[np.argsort(values[known], kind="stable")]
    logs, most = np.log(values[known]), min(1 + len(known) // 25, MOST_SLIPS)
    gaps = np.diff(logs)
    if max(gaps[:most].max(), gaps[-most:].max()) < math.log(GAP):
        return none
    ends = np.r_[:most, len(known) - most : len(known)]
    seen = np.union1d(ends, subset(len(known), MOST_SEEN))
    near = cKDTree(xy[known], balanced_tree=False).query(xy[known[seen]], NEIGHBOURS + 1)[1]
    near = np.take_along_axis(near, np.argsort(near == seen[:, None], axis=1, kind="stable"), axis=1)[:, :-1]
    own, usual = logs[seen], np.median(logs[near], axis=1)
    excess, shortfall = own - usual, np.exp(usual) - np.exp(own)
    spread, powers = _spread(excess) * (1 + 5 / len(known)), np.round(excess / math.log(10))
    suspect = np.isin(seen, ends) & (powers != 0) & (np.abs(excess) > FAR * spread)
    suspect &= np.abs(excess - powers * math.log(10)) < FITS * spread + 0.1
    suspect &= ~np.isin(near[:, :2], seen[suspect]).any(axis=1)
    sound = ~suspect
    high = (own > own[sound].max() + math.log(GAP)) & (excess > 1.7 * excess[sound].max())
    low = (own < own[sound].min() - math.log(GAP)) & (excess < 1.7 * excess[sound].min())
    low &= (own > logs[1]) | (logs[0] < logs[1])  # a lowest value that recurs stands for a detection limit
    centred = own[sound] - np.median(own[sound])
    lowest, highest = np.array([centred.min(), centred.max()]) / (_spread(centred) + 1e-300)
    if highest > TAIL:
        high &= powers > 1
    tiny = (own < own[sound].min() - math.log(TINY)) & (lowest > -TAIL)
    low &= (tiny | (shortfall > FAR_BELOW * _spread(shortfall))) & (values[present].min() > 0)
    mended = own - powers * math.log(10)
    usual_again = (mended > own[sound].min() - 0.3) & (mended < own[sound].max() + 0.3)
    found = np.flatnonzero(suspect & (high | low) & usual_again)
    found = found[np.argsort(known[seen[found]])]
    return known[seen[found]], 10.0 ** powers[found]


def other_unit(values: Floats) -> tuple[int, float]:
    """How many values are about 1,000 or 10,000 times the others, with none between, and that factor; or zeros."""
    logs = np.sort(np.log10(values[np.isfinite(values) & (values > 0)][: 10 * MOST_SEEN]))
    if len(logs) < LEAST_VALUES:
        return 0, 0.0
    first_high = int(np.diff(logs).argmax()) + 1
    low, high = logs[:first_high], logs[first_high:]
    powers = float(np.median(high) - np.median(low))
    if min(len(np.unique(low)), len(np.unique(high))) < 3 or high[0] - low[-1] < 1 or not 2.5 < powers < 4.5:
        return 0, 0.0
    return len(high), 10.0 ** round(powers)


def _spread(differences: Floats) -> float:
    """A standard deviation that a few slips do not raise, and that is not 0 if many values are equal."""
    return float(np.quantile(np.abs(differences), 0.8)) / 1.2816
