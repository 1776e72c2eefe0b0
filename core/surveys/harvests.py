"""The faults of a yield monitor: runs of zeros, and low readings while the machine fills or empties."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, subset
from .passes import Passes, runs_of

ZERO_RUN = 3  # readings; fewer are spikes
FLANK = 12  # readings beside a run of zeros that give the level there
WINDOWS = (8, 16, 32, 64)  # readings within which a ramp may end
RECOVERED = 0.93  # of the level further along the pass
DEEP = 0.45  # a ramp from below this share of the level is taken for no headland
SHALLOW = 0.75  # one from below this share needs the other ends of the passes to show that
UNUSUAL = 0.85  # no reading above this share is low
MOST = 0.6  # of the passes: more than the half that ends on one side of a field


def zero_runs(xy: Floats, values: Floats, passes: Passes) -> Flags:
    """Zeros in a row, where the property is far from 0 and the passes beside them do not bear them out."""
    faulty, zero = np.zeros(len(values), bool), values == 0
    starts, stops = runs_of(zero)
    starts, stops = starts[stops - starts >= ZERO_RUN], stops[stops - starts >= ZERO_RUN]
    if not len(starts) or zero.mean() > 0.4 or not _far_from_zero(values[~zero]):
        return faulty
    others = values[~zero]
    least = max(3 * _noise(others), 0.3 * float(np.median(others)))
    borne_out = np.zeros(len(values), bool)
    borne_out[zero] = _lowest_beside(xy, values, np.flatnonzero(zero), passes) < least
    # With the header up, every turn has its zeros, and those would bear each other out.
    last = len(values) - 1
    at_turn = passes.number[(starts - 1).clip(0)] != passes.number[stops.clip(max=last)]
    at_turn &= stops - starts < np.median(np.bincount(passes.number)[passes.number]) / 2
    in_all_turns = at_turn.sum() >= max(MOST * passes.number[-1], 3)
    at_turn |= (starts == 0) | (stops > last)
    for start, stop, turning in zip(starts.tolist(), stops.tolist(), at_turn.tolist()):
        flanks = values[max(start - FLANK, 0) : start], values[stop : stop + FLANK]
        level = max(np.median(flank) for flank in flanks if len(flank))
        if level > least and ((turning and in_all_turns) or borne_out[start:stop].mean() < 1 / 3):
            faulty[start:stop] = True
    return faulty


def pass_ramps(xy: Floats, values: Floats, passes: Passes) -> tuple[Flags, Flags]:
    """The low readings where passes start, and those where they end.

    A poor headland is low as well. But it is as low where a pass ends as where the next starts, and does not rise
    steadily from next to nothing.
    """
    found = np.zeros(len(values), bool), np.zeros(len(values), bool)
    if not _far_from_zero(values):
        return found
    sizes = np.bincount(passes.number)
    stops, noise = np.cumsum(sizes), _noise(values) / float(np.median(values))
    for window in WINDOWS:
        long = sizes >= 2.5 * window
        if long.sum() < 3:
            break
        inwards = np.arange(2 * window)
        starts = _PassEnds.of((stops - sizes)[long, None] + inwards, values)
        ends = _PassEnds.of(stops[long, None] - 1 - inwards, values)
        wider = window < WINDOWS[-1] and np.sum(sizes >= 5 * window) >= max(3, long.sum() / 2)
        if wider and min(starts.profile.max(), ends.profile.max()) < RECOVERED:
            continue  # a ramp is longer than this
        unusual = _unusually_low(values, passes.number, window)
        for flags, own, other in ((found[0], starts, ends), (found[1], ends, starts)):
            if not flags.any():
                opposite = _opposite(xy, own, other, passes.swath)
                flags[_ramp_rows(own, other, opposite, unusual, noise)] = True
    return found


@dataclass(frozen=True)
class _PassEnds:
    """The `rows` (passes, window) from one end of each pass inwards, and their `shares` of the level beyond."""

    rows: Integers
    shares: Floats

    @classmethod
    def of(cls, rows: Integers, values: Floats) -> _PassEnds:
        """The inner half of the `rows` gives the level. A pass whose level is not above 0 counts as even."""
        near, far = np.split(rows, 2, axis=1)
        level = np.median(values[far], axis=1, keepdims=True)
        shares = np.divide(values[near], level, out=np.ones(near.shape), where=level > 0)
        return cls(near, shares.clip(0, 1.5))

    @property
    def outermost(self) -> Floats:
        return self.shares[:, :2].mean(axis=1)

    @property
    def profile(self) -> Floats:
        return np.median(self.shares, axis=0)

    def ramp_from(self, share: float) -> int:
        """The length of a ramp that most passes have, from below a `share` of the level. 0 for none, or a plateau."""
        profile = self.profile
        length = _recovery(profile)
        if not length or np.mean(self.shares[:, 0] < share + 0.1) < MOST or profile[0] >= share:
            return 0
        rises = profile[(length + 1) // 2] - profile[0] > 0.25 * (1 - profile[0])
        return length if rises or profile[0] < DEEP / 2 else 0


def _recovery(profile: Floats) -> int:
    """The number of readings before the level is reached; 0 also if it never is."""
    return int(np.argmax(profile >= RECOVERED))


def _ramp_rows(own: _PassEnds, other: _PassEnds, opposite: Integers, unusual: float, noise: float) -> Integers:
    """`opposite` has for each of these ends the `other` kind of end beside it, or -1."""
    low, none = own.outermost < unusual, np.empty(0, np.intp)
    if low.sum() < max(3, 0.25 * len(low)):
        return none
    shares, length = own.shares, own.ramp_from(DEEP)
    paired = low & (opposite >= 0)
    if paired.sum() >= 3 and other.ramp_from(DEEP):
        if not length and own.ramp_from(SHALLOW) <= other.ramp_from(DEEP):  # it reaches no further than that fault
            length = own.ramp_from(SHALLOW)
    elif paired.sum() >= 3:
        # What the other ends show at the same places is the soil's, and only the rest is the machine's.
        soil = np.median(other.shares[opposite[paired]], axis=0).clip(0.05, 1)
        profile = np.median(shares[paired], axis=0) / soil
        if soil[0] < UNUSUAL and not other.ramp_from(SHALLOW):  # a headland
            shares, length = shares / soil, 0
        if profile[0] < SHALLOW:
            length = max(length, _recovery(profile))
    if not length:
        return none
    # Each pass has its own length: that over which it falls short the most.
    shortfall = np.cumsum(1 - max(1 - RECOVERED, noise) - shares[:, : 2 * length], axis=1)
    lengths = np.where(shortfall.max(axis=1) > max(2 * noise, 0.15), shortfall.argmax(axis=1) + 1, 0)
    return own.rows[np.arange(own.rows.shape[1]) < lengths[:, None]]


def _opposite(xy: Floats, own: _PassEnds, other: _PassEnds, swath: float) -> Integers:
    distances, nearest = cKDTree(xy[other.rows[:, 0]]).query(xy[own.rows[:, 0]])
    return np.where(distances < 3 * swath, nearest, -1)


def _unusually_low(values: Floats, number: Integers, window: int) -> float:
    """The share of the level that few readings fall below, if they are judged as an end but lie inside a pass."""
    margin = window // 2
    first = np.arange(margin, len(values) - 2 * window)
    first = first[number[first - margin] == number[first + 2 * window - 1]]
    inside = _PassEnds.of(first[subset(len(first), 5000)][:, None] + np.arange(2 * window), values)
    return min(float(np.quantile(inside.outermost, 0.05)), UNUSUAL) if len(first) else 0.0


def _noise(values: Floats) -> float:
    """A robust standard deviation, from the differences between successive readings."""
    differences = np.abs(np.diff(values))
    return float(np.quantile(differences, 0.68)) / np.sqrt(2)


def _far_from_zero(values: Floats) -> bool:
    """Whether this is an amount, such as a yield, of which 0 is no ordinary value."""
    return bool(len(values) > 1 and np.mean(values < 0) < 0.03 and np.median(values) > 3 * _noise(values))


def _lowest_beside(xy: Floats, values: Floats, rows: Integers, passes: Passes) -> Floats:
    """Of the readings on the passes to the left and right of some rows; infinite where there are none."""
    ahead = xy[(rows + 1).clip(max=len(xy) - 1)] - xy[(rows - 1).clip(0)]
    left = ahead[:, ::-1] * (-1, 1) / np.hypot(*ahead.T).clip(1e-9 * passes.step)[:, None]
    tree, lowest = cKDTree(xy, balanced_tree=False), np.full(len(rows), np.inf)
    for side in (-1, 1):
        distances, nearest = tree.query(xy[rows] + side * passes.swath * left)
        found = (distances < 0.8 * passes.swath) & (np.abs(nearest - rows) > 1)
        lowest = np.minimum(lowest, np.where(found, values[nearest], np.inf))
    return lowest
