"""Composite samples whose one value was copied to the places of all their cores."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, diameter
from ..linalg.links import linked_groups

LEAST_CORES, MOST_CORES = 3, 40
LEAST_COMPOSITES = 5
LEAST_SHARE = 0.25  # of the rows
MOST_ROWS = 20_000  # any more are a sensor's
MOST_CLASSES = 11  # values that may recur all over a survey and be a legend's
LINK = 3.0  # times the distance within which nine cores in ten have another


def composite_numbers(xy: Floats, values: Floats) -> Integers:
    """A number for each row, counting up in the order of first appearance, and shared by the cores of a composite.

    Equal values side by side prove little, so the survey as a whole must look like one of composites.
    """
    numbers, known = np.arange(len(values)), np.flatnonzero(np.isfinite(xy).all(axis=1) & np.isfinite(values))
    if not LEAST_CORES * LEAST_COMPOSITES <= len(known) <= MOST_ROWS:
        return numbers
    rows, position = np.unique(np.column_stack([xy[known], values[known]]), axis=0, return_inverse=True)
    found = _composites(rows[:, :2], rows[:, 2])[position.ravel()]
    numbers[known] = np.where(found < 0, known, len(values) + found)
    _, first, numbers = np.unique(numbers, return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[numbers]


def _composites(xy: Floats, values: Floats) -> Integers:
    """For rows that all differ: a number for each composite, and -1 for the other rows."""
    none, (levels, level) = np.full(len(xy), -1), np.unique(values, return_inverse=True)
    if len(levels) < LEAST_COMPOSITES or len(xy) - len(levels) < LEAST_SHARE * len(xy) / 2:
        return none
    distance, near = (part[:, 1:] for part in cKDTree(xy).query(xy, min(MOST_CORES + 1, len(xy))))
    to_equal = np.where(level[near[:, :4]] == level[:, None], distance[:, :4], np.inf).min(axis=1)
    to_equal = to_equal[np.isfinite(to_equal)]
    if len(to_equal) < LEAST_SHARE * len(xy):
        return none
    reach = min(LINK * float(np.quantile(to_equal, 0.9)), diameter(xy))
    if _are_rounded(levels, level, near[:, :2], distance[:, :2] <= reach):
        return none
    patch = _patches(xy, level, reach)
    sizes = np.bincount(patch)
    fitting = (sizes >= LEAST_CORES) & (sizes <= MOST_CORES)
    cores, count = fitting[patch], int(fitting.sum())
    distinct = len(np.unique(level[cores]))
    if distinct < max(LEAST_COMPOSITES, min(count / 2, MOST_CLASSES + 1)) or cores.mean() < LEAST_SHARE:
        return none
    if (sizes == 2).sum() > count / 2:  # equality by chance gives more pairs than larger groups
        return none
    gaps = np.full(len(sizes), np.inf)
    np.minimum.at(gaps, patch, np.where(patch[near] != patch[:, None], distance, np.inf).min(axis=1))
    apart = np.mean(gaps[fitting] > 2 * np.median(to_equal)) > 0.5
    # Patches that touch may be a map's polygons, which differ in size, or runs of a sensor that holds its value.
    alike = np.mean(np.abs(sizes[fitting] / np.median(sizes[fitting]) - 1) <= 0.15) >= 0.7
    if apart or (alike and np.median(_roundness(xy, patch)[fitting]) > 0.2):
        return np.where(cores, patch, -1)
    return none


def _are_rounded(levels: Floats, level: Integers, near: Integers, close: Flags) -> bool:
    """Whether close neighbours that are not equal are often just one step apart, on a scale of even steps."""
    gaps = np.diff(levels)
    even = np.isclose(gaps[1:], gaps[:-1], rtol=0.01, atol=0)
    is_step = np.append(even, [False, False]) | np.concatenate([[False], even, [False]])
    apart, lower = np.abs(level[near] - level[:, None])[close], np.minimum(level[near], level[:, None])[close]
    equal, steps = int((apart == 0).sum()), int(((apart == 1) & is_step[lower]).sum())
    return steps > equal / 5 or steps > max(0.6 * (len(apart) - equal), equal / 25)


def _patches(xy: Floats, level: Integers, reach: float) -> Integers:
    """Numbers for the groups of equal values that are linked by steps within `reach`."""
    lifted = np.column_stack([xy, level * (2 * reach + 1)])
    distance, near = cKDTree(lifted).query(lifted, MOST_CORES // 2, distance_upper_bound=reach)
    linked = np.isfinite(distance)
    return linked_groups(np.nonzero(linked)[0], near[linked], len(xy))


def _roundness(xy: Floats, patch: Integers) -> Floats:
    """Each patch's width over its length."""
    sizes = np.bincount(patch)
    x, y = (line - (np.bincount(patch, line) / sizes)[patch] for line in xy.T)
    xx, yy, across = (np.bincount(patch, product) for product in (x * x, y * y, x * y))
    excess = np.hypot(xx - yy, 2 * across)
    return np.sqrt(np.maximum(xx + yy - excess, 0) / (xx + yy + excess + 1e-300))
