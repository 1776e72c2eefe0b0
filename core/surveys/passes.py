"""The passes of a machine over a field, found from the places in its log alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, subset

GAP = 4  # usual steps
TURN = np.radians(100)  # within a swath and a half, so that a bend or a corner is no turn
SHORTEST = 16  # readings in the usual pass; with fewer, the rows follow no track


@dataclass(frozen=True)
class Passes:
    """The `number` of each reading's pass, and the usual distances between readings (`step`) and passes (`swath`)."""

    number: Integers
    step: float
    swath: float


def runs_of(flags: Flags) -> tuple[Integers, Integers]:
    """Where each run of true values starts, and where it stops: one past its last."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]


def find_passes(xy: Floats) -> Passes | None:
    """For places in the order of recording. A gap or a turn ends a pass. None if the rows follow no track."""
    if len(xy) < 2 * SHORTEST:
        return None
    moves = np.diff(xy @ (1, 1j))
    step = float(np.median(np.abs(moves)))
    if not step or np.median(np.abs(np.angle(moves[1:] * moves[:-1].conj()))) > np.pi / 4:
        return None
    swath = _swath(xy[:50_000], step)
    breaks = np.abs(moves) > GAP * step
    breaks[_turns(xy, breaks, max(round(1.5 * swath / step), 2))] = True
    number = np.concatenate([[0], np.cumsum(breaks)])
    if np.median(np.bincount(number)[number]) < SHORTEST:
        return None
    return Passes(number, step, swath)


def _swath(xy: Floats, step: float) -> float:
    """The usual distance to the nearest reading that is much further away along the track."""
    some = np.arange(len(xy))[subset(len(xy), 500)]
    distances, rows = cKDTree(xy, balanced_tree=False).query(xy[some], min(200, len(xy)))
    beside = np.abs(rows - some[:, None]) > 2 * distances / step + 3
    nearest = np.where(beside, distances, np.inf).min(axis=1)
    nearest = nearest[np.isfinite(nearest)]
    return max(float(np.median(nearest)), step) if len(nearest) else 10 * step


def _turns(xy: Floats, gaps: Flags, window: int) -> list[int]:
    """Of each turn without a gap, the move that goes most across the two passes."""
    places, rows = xy @ (1, 1j), np.arange(len(xy))
    before = places - places[(rows - window).clip(0)]
    after = places[(rows + window).clip(max=len(xy) - 1)] - places
    turning = (np.abs(np.angle(after * before.conj())) > TURN) & (before != 0) & (after != 0)
    found = []
    for start, stop in zip(*runs_of(turning)):
        if gaps[max(start - window, 0) : stop + window].any():
            continue
        along = before[start] / abs(before[start]) - after[stop - 1] / abs(after[stop - 1])
        across = np.abs((np.diff(places[start - 1 : stop + 1]) * along.conjugate()).imag)
        widest = np.flatnonzero(across >= 0.8 * across.max())
        found.append(start - 1 + int(widest[len(widest) // 2]))
    return found
