"""Which readings of a sensor or a yield monitor are faulty, and why."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, chunks, subset
from ..messages import SILENT, Feedback, Stage, step, tr
from ..tasks import checkpoint, paced, portion, run_task
from .groups import Groups
from .harvests import pass_ramps, zero_runs
from .passes import find_passes
from .strays import remoteness
from .valuerange import ValueRange

REASONS = (
    "",
    "no_place",
    "no_value",
    "stray_place",
    "outside_limits",
    "standing",
    "spike",
    "zero_run",
    "pass_start",
    "pass_end",
    "no_group",
)
NEIGHBOURS = 16
SPIKE = 2.9  # local standard deviations
SUPPORTERS = 3  # neighbours at a reading's own level that make it part of a patch
STANDING = 0.2  # of the usual speed
JUMP = 8  # usual steps


def clean_readings(
    xy: Floats,
    values: Floats,
    possible: ValueRange = ValueRange(),
    feedback: Feedback = SILENT,
    groups: Groups | None = None,
) -> Integers:
    """For readings in the order of their log: each one's position in `REASONS`, which is 0 if it is sound."""
    if groups is None:
        return _clean(xy, values, possible, feedback)
    reasons = np.full(len(xy), REASONS.index("no_group"), np.int8)
    for code, label in enumerate(groups.labels):
        rows = groups.rows(code)
        reasons[rows] = _clean(xy[rows], values[rows], possible, step(feedback, code, len(groups), f"{label}: "))
    return reasons


def _clean(xy: Floats, values: Floats, possible: ValueRange, feedback: Feedback) -> Integers:
    reasons = np.zeros(len(xy), np.int8)

    def reject(reason: str, test: Callable[[Integers], Flags], start: float, end: float) -> None:
        left = np.flatnonzero(reasons == 0)
        if len(left):
            reasons[left[run_task(lambda: test(left), Stage(feedback, start, end))]] = REASONS.index(reason)

    reject("no_place", lambda left: ~np.isfinite(xy[left].sum(axis=1)), 0, 0)
    reject("stray_place", lambda left: _strays(xy[left]), 0, 0.25)
    reject("no_value", lambda left: ~np.isfinite(values[left]), 0.25, 0.25)
    reject("outside_limits", lambda left: possible.beyond(values[left]), 0.25, 0.25)
    reject("standing", lambda left: _standing(xy[left]), 0.25, 0.35)
    for reason, rows in run_task(lambda: _harvest_faults(xy, values, reasons), Stage(feedback, 0.35, 0.4)).items():
        reasons[rows[reasons[rows] == 0]] = REASONS.index(reason)
    reject("spike", lambda left: _spikes(xy[left], values[left]), 0.4, 1)
    _tell(reasons, feedback)
    return reasons


def _harvest_faults(xy: Floats, values: Floats, reasons: Integers) -> dict[str, Integers]:
    """The rows by reason. Readings beyond the limits take part, or MINIMUM would hide how low a pass starts."""
    track = np.flatnonzero(np.isin(reasons, [REASONS.index(name) for name in ("", "no_value", "outside_limits")]))
    passes = find_passes(xy[track])
    known = np.isfinite(values[track])
    if passes is None or not known.any():
        return {}
    rows, passes = track[known], replace(passes, number=passes.number[known])
    zeros = zero_runs(xy[rows], values[rows], passes)
    checkpoint(0.5)
    rest = rows[~zeros]
    starts, ends = pass_ramps(xy[rest], values[rest], replace(passes, number=passes.number[~zeros]))
    return {"zero_run": rows[zeros], "pass_start": rest[starts], "pass_end": rest[ends]}


def _spacing(xy: Floats) -> float:
    """The usual distance to the nearest other place, of those that are not crowded."""
    distinct = np.unique(xy @ (1, 1j))
    places = np.column_stack([distinct.real, distinct.imag])
    if len(places) < 2:
        return 0.0
    nearest = cKDTree(places, balanced_tree=False).query(places[subset(len(places), 5000)], [2])[0]
    return float(np.quantile(nearest, 0.75))


def _strays(xy: Floats) -> Flags:
    """Places far from the survey, a few on their own, and fixes that leap off the track and back."""
    stray = remoteness(xy) > 0
    if len(xy) <= 2 * NEIGHBOURS:
        return stray
    fourth = cKDTree(xy, balanced_tree=False).query(xy, [5])[0][:, 0]
    checkpoint(0.7)
    spacing = _spacing(xy)
    stray |= fourth > JUMP * max(float(np.quantile(fourth, 0.9)), spacing)
    steps = np.hypot(*np.diff(xy, axis=0).T)
    usual = max(float(np.quantile(steps, 0.9)), spacing)
    leap, across = np.minimum(steps[:-1], steps[1:]), np.hypot(*(xy[2:] - xy[:-2]).T)
    stray[1:-1] |= (leap > JUMP * usual) & (across < 3 * usual)
    return stray


def _standing(xy: Floats) -> Flags:
    """Fixes that have hardly moved from one of those just before. The first of a stop stays."""
    standing, usual = np.zeros(len(xy), bool), _spacing(xy)
    if not usual or np.quantile(np.hypot(*np.diff(xy, axis=0).T), 0.25) > 3 * usual:  # the rows do not follow a track
        standing[1:] = (xy[1:] == xy[:-1]).all(axis=1)
        return standing
    for lag in (1, 2, 3, 5):
        standing[lag:] |= np.hypot(*(xy[lag:] - xy[:-lag]).T) < min(STANDING * lag, 0.7) * usual  # not in a tight turn
    return standing


def _spikes(xy: Floats, values: Floats) -> Flags:
    """Far from the level of most neighbours, and without company at their own, as readings beside a real step have."""
    if len(xy) <= 2 * NEIGHBOURS or not np.ptp(values):
        return np.zeros(len(xy), bool)
    tree, parts = cKDTree(xy, balanced_tree=False), list(chunks(len(xy), NEIGHBOURS, 400_000))
    near = np.empty((len(xy), NEIGHBOURS), np.int32)
    with portion(0, 0.6):
        for part in paced(parts):
            found = tree.query(xy[part], NEIGHBOURS + 1)[1]
            own = found == np.arange(part.start, part.stop)[:, None]
            own[:, -1] |= ~own.any(axis=1)  # among many at one place, a reading may not be its own nearest
            near[part] = found[~own].reshape(-1, NEIGHBOURS)
    levels = np.concatenate([np.median(values[near[part]], axis=1) for part in parts])
    resolution = _resolution(values)
    sds = _local_sds(values - levels, near, resolution)
    gaps = np.concatenate([_gaps(values[part], values[near[part]], levels[part], sds[part]) for part in parts])
    return np.abs(gaps) > SPIKE * _local_sds(gaps, near, resolution)


def _gaps(values: Floats, others: Floats, medians: Floats, sds: Floats) -> Floats:
    """From the mean of the neighbours around their median or, if several lie nearer to the reading, from theirs."""
    checkpoint()
    usual = np.abs(others - medians[:, None]) <= 3 * sds[:, None]
    gaps = values - ((others * usual).sum(axis=1) + medians) / (usual.sum(axis=1) + 1)
    reach = np.maximum(2 * sds, np.abs(gaps) / 2)[:, None]
    company = (np.abs(others - values[:, None]) < reach) & (np.abs(others - medians[:, None]) > 1.5 * sds[:, None])
    own = values - (others * company).sum(axis=1) / company.sum(axis=1).clip(1)
    return np.where((company.sum(axis=1) >= SUPPORTERS) & (np.abs(own) < np.abs(gaps)), own, gaps)


def _resolution(values: Floats) -> float:
    """Rounded readings can mostly equal their neighbours, and one digit off is then no spike."""
    steps = np.diff(np.unique(np.sort(values)[len(values) // 200 :][: len(values) - len(values) // 100]))
    return float(steps.min()) if len(steps) else 1e-9 * float(np.ptp(values))


def _local_sds(residuals: Floats, near: Integers, resolution: float) -> Floats:
    """From residuals that are cut off ever less tightly, averaged over the neighbours of neighbours."""
    sizes = np.abs(residuals)
    sds = np.full(len(sizes), max(1.48 * float(np.median(sizes)), resolution / 2))
    for _ in range(3):
        local = np.minimum(sizes, 2 * sds)
        for columns in (slice(None), slice(-4, None), slice(-4, None)):
            checkpoint()
            local = sum(local[column] for column in near[:, columns].T) / near[:, columns].shape[1]
        sds = np.maximum(local / 0.781, resolution / 2)  # the mean size of a normal residual that is cut off at 2
    return sds


def _tell(reasons: Integers, feedback: Feedback) -> None:
    counts = np.bincount(reasons, minlength=len(REASONS))
    found = ", ".join(f"{count:,} {name}" for name, count in zip(REASONS[1:], counts[1:]) if count) or "-"
    feedback.info(
        tr("Kept {kept:,} of {count:,} readings. Rejected: {found}.", kept=counts[0], count=len(reasons), found=found)
    )
    if counts[0] <= 2 * NEIGHBOURS:
        feedback.warn(tr("So few readings are left that spikes cannot be told from the property's own variation."))
    elif counts[0] < 0.7 * len(reasons):
        feedback.warn(tr("Over 30% of the readings were rejected. Look at those before you map the rest."))
