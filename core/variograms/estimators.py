"""Estimators of the semivariance from the differences of the pairs in one lag (reviewed by Lark 2000)."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Floats, expand_ranges
from ..tasks import checkpoint


def matheron(differences: Floats) -> float:
    """Half the mean square."""
    return float(np.mean(differences**2) / 2)


def cressie_hawkins(differences: Floats) -> float:
    """From the mean square root, with the two-term bias correction that gstat uses."""
    return float(np.mean(np.sqrt(np.abs(differences))) ** 4 / (0.457 + 0.494 / len(differences)) / 2)


def dowd(differences: Floats) -> float:
    """From the median absolute difference."""
    return float(2.198 * np.median(np.abs(differences)) ** 2 / 2)


def genton(differences: Floats) -> float:
    """From the scale estimator Qn: about the first quartile of the gaps between all differences."""
    if len(differences) < 2:
        return float("nan")
    half = len(differences) // 2 + 1
    return (2.219 * _kth_gap(np.sort(differences), half * (half - 1) // 2)) ** 2 / 2


ESTIMATORS: dict[str, Callable[[Floats], float]] = {
    "Matheron": matheron,
    "Cressie-Hawkins": cressie_hawkins,
    "Dowd": dowd,
    "Genton": genton,
}


def _kth_gap(ordered: Floats, k: int) -> float:
    """The k-th smallest gap between sorted values, without listing all n² gaps. Near ties count as ties."""
    low, high = 0.0, float(ordered[-1] - ordered[0])
    before = np.flatnonzero(np.concatenate([[True], np.diff(ordered) > 1e-14 * high, [True]])).astype(np.int64)
    values, counts = ordered[before[:-1]], np.diff(before)
    ties, size = int((counts * (counts - 1) // 2).sum()), len(values)
    if k <= ties:
        return 0.0
    # The answer is among the gaps from each value to the values at positions first..last-1.
    first, last = np.arange(1, size + 1, dtype=np.int64), np.full(size, size, np.int64)
    start, slack = int(counts @ before[first]) - ties, len(ordered) ** 2 / size / 4
    below, tried, steps = ties, (0.0, ties), 0
    gap = float(ordered[len(ordered) * 3 // 4] - ordered[len(ordered) // 4]) / 3  # right for normal values
    while (last - first).sum() > 2 * size and high - low > 1e-15 * high:
        checkpoint()
        gap, steps = gap if low < gap < high and steps < 12 else (low + high) / 2, steps + 1
        middle = np.clip(np.searchsorted(values, values + gap, side="right"), first, last)
        within = int(counts @ before[middle]) - start
        if within >= k:
            last, high = middle, gap
        else:
            first, low, below = middle, gap, within
        # A secant that aims a little past the answer, so that it is soon hemmed in from both sides.
        slope = (gap - tried[0]) / ((within - tried[1]) or np.nan)
        tried, gap = (gap, within), gap + slope * (k - within + (slack if within < k else -slack))
    row, column = expand_ranges(first, last)
    gaps = values[column] - values[row]
    if not ties:
        return float(np.partition(gaps, k - below - 1)[k - below - 1])
    order = np.argsort(gaps)
    return float(gaps[order[np.searchsorted(np.cumsum((counts[row] * counts[column])[order]), k - below)]])
