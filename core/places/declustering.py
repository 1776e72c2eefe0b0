"""Weights that keep a densely sampled plot from speaking for the whole area."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, diameter
from ..validation.remedies import is_classical
from .sampledarea import SampledArea

PLACES = 1000
WINDOW = 2.7  # the side of the small window, in usual distances from a place to its nearest sample
DENSER, BY_CHANCE = 3, 9  # a plot has so many times the usual neighbours, and so many more
LEAST_OUTSIDE = 10  # samples; fewer are strays around a survey, not a survey around a plot


def declustering_weights(xy: Floats) -> Floats:
    """1 for each sample, but less on plots that are sampled far more densely than most of the area.

    The weights on such a plot sum to about the number of samples that it would have at the usual density.
    """
    weights = np.ones(len(xy))
    if is_classical() or len(xy) < LEAST_OUTSIDE + BY_CHANCE or not diameter(xy):
        return weights
    xy = xy - xy.min(axis=0)
    # Sorted and thinned, so that neither the order of the samples nor a plot's number of them matters.
    step = diameter(xy) / 1000
    occupied = np.column_stack(np.divmod(np.unique(_keys(xy, step)), 2**31)) * step - step / 2
    places = SampledArea(occupied).places(PLACES)
    if not len(places):
        along = occupied[:, np.ptp(occupied, axis=0).argmax()]
        places = np.linspace(occupied[along.argmin()], occupied[along.argmax()], PLACES)
    distance, nearest = cKDTree(xy, balanced_tree=False, compact_nodes=False).query(places)
    side = max(WINDOW * float(np.median(distance)), step / 100)
    near, around = _neighbours(xy, side), _neighbours(xy, 3 * side)
    usual_around = float(np.median(around[nearest]))
    usual = max(float(np.median(near[nearest])), usual_around / 9, 1.0)
    crowded = (near > DENSER * usual + BY_CHANCE) | (around > DENSER * usual_around + BY_CHANCE)
    dense = crowded & (near > 2 * usual)
    if dense.any() and len(xy) - dense.sum() >= LEAST_OUTSIDE:
        around[~dense] = _neighbours(xy[~dense], 3 * side)  # a large plot reaches into many windows
        due = max(float(np.median(np.where(dense, usual_around, around)[nearest])), 3.0) / 9
        weights[dense] = np.minimum(due / near[dense], 1.0)
    return weights


def _keys(xy: Floats, step: float) -> Integers:
    """A number for each point's square, which leaves room for the squares around it."""
    column, row = np.floor(xy / step).astype(np.int64).T + 1
    return column * 2**31 + row


def _neighbours(xy: Floats, side: float) -> Floats:
    """How many other points lie in a square window about each."""
    keys, own, counts = np.unique(_keys(xy, side / 3), return_inverse=True, return_counts=True)
    before = np.append(0, np.cumsum(counts, dtype=np.int64))
    middles = keys + np.array([[-1], [0], [1]], np.int64) * 2**31
    total = (before[np.searchsorted(keys, middles + 2)] - before[np.searchsorted(keys, middles - 1)]).sum(axis=0)
    return total[own] - 1.0
