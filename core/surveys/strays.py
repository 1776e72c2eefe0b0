"""Places that cannot be right."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, listed, tr

STRAY, LOST = 7, 100  # times the radius of the other places
MOST_STRAYS = 10  # any more are a survey of their own
LEAST_PLACES = 8


def remoteness(xy: Floats) -> Floats:
    """For a few places far from all others, their distance from those over the radius of those. For the rest, 0.

    Rows at one place count as one. Exactly 0, 0, which a receiver logs without a fix, is `LOST` if it is far.
    """
    found, zero = np.zeros(len(xy)), (xy[:, 0] == 0) & (xy[:, 1] == 0)
    others = np.flatnonzero(np.isfinite(xy).all(axis=1) & ~zero)
    if len(others) < LEAST_PLACES:
        return found
    centre = np.median(xy[others], axis=0)
    distance, most = np.hypot(*(xy - centre).T), min(max(len(others) // 20, 1), MOST_STRAYS)
    furthest = np.unique(distance[others])[-most - 1 :]
    jumps = np.flatnonzero((furthest[1:] > STRAY * furthest[:-1]) & (furthest[:-1] > 0))
    radius = furthest[jumps[0] if len(jumps) else -1]
    far = np.flatnonzero(np.nan_to_num(distance, posinf=0.0) > STRAY * radius) if radius else others[:0]
    found[far] = np.where(zero[far], LOST, distance[far] / (radius or 1.0))
    return found


def without_strays(xy: Floats, rows: Integers, feedback: Feedback = SILENT) -> Floats:
    """With NaN for places that are lost. Those that are only suspect stay. Both are named by their `rows`."""
    remote = remoteness(xy)
    lost, suspect = remote >= LOST, (remote > 0) & (remote < LOST)
    for which, message in (
        (lost, tr("Skipped row {rows}: it is far from all others. Is it a lost fix, or are x and y swapped?")),
        (suspect, tr("Row {rows} lies far from all others, but is used. Check it for a slipped digit.")),
    ):
        if which.any():
            feedback.warn(message.format(rows=listed(np.unique(rows[which]).tolist())))
    return np.where(lost[:, None], np.nan, xy)
