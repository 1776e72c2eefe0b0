"""Places with their covariates, and how the models see those."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri

from ..arrays import Flags, Floats, Integers, chunks, subset
from ..grid import Grid
from ..kriging.design import Covariate
from ..mapping import UnitLookup
from ..messages import SILENT, Feedback, tr
from .layout import Layout

KNOTS = 12  # of the curve from a covariate to its normal scores
MOST_SEEN = 5000
SAME = 0.9999  # a correlation at which two covariates are one
FURTHEST = 1.0  # standard deviations for which a trend goes on beyond the samples
FILLED_FROM = 6  # samples from which a missing covariate is interpolated


@dataclass(frozen=True)
class Places:
    """Points `xy` (n, 2), with covariates that are `numbers` (n, p), NaN for none, and class `codes` (n, q), or -1.

    Where two surveys are modelled together, `dates` (n,) are 0 for before and 1 for after.
    """

    xy: Floats
    numbers: Floats
    codes: Integers
    dates: Integers | None = None

    @classmethod
    def bare(cls, xy: Floats) -> Places:
        return cls(xy, np.empty((len(xy), 0)), np.empty((len(xy), 0), np.intp))

    def __len__(self) -> int:
        return len(self.xy)

    def __getitem__(self, which: Integers | slice) -> Places:
        dates = None if self.dates is None else self.dates[which]
        return Places(self.xy[which], self.numbers[which], self.codes[which], dates)

    def __add__(self, other: Places) -> Places:
        dates = None if self.dates is None or other.dates is None else np.append(self.dates, other.dates)
        xy, numbers = np.vstack([self.xy, other.xy]), np.vstack([self.numbers, other.numbers])
        return Places(xy, numbers, np.vstack([self.codes, other.codes]), dates)

    def at_date(self, date: int) -> Places:
        return replace(self, dates=np.full(len(self), date))

    def with_numbers(self, numbers: Floats) -> Places:
        return replace(self, numbers=numbers)

    def beside(self, other: Places) -> Places:
        """With the covariates of the same places in `other` after its own."""
        return Places(self.xy, np.hstack([self.numbers, other.numbers]), np.hstack([self.codes, other.codes]))


@dataclass(frozen=True)
class Covariates:
    """What is known everywhere: `layers` of numbers, and maps of `classes` with their `class_names`.

    After those come the fields that only samples and targets have: `number_fields` and `class_fields`.
    """

    layers: Sequence[Covariate] = ()
    classes: Sequence[UnitLookup] = ()
    class_names: Sequence[str] = ()
    number_fields: Sequence[str] = ()
    class_fields: Sequence[str] = ()
    soil_map: bool = False  # whether the first of the `classes` is one
    names: list[str] = field(init=False)

    def __post_init__(self) -> None:
        numbers = [name for layer in self.layers for name in layer.names]
        object.__setattr__(self, "names", [*numbers, *self.number_fields, *self.class_names, *self.class_fields])

    @property
    def everywhere(self) -> bool:
        return not (self.number_fields or self.class_fields)

    def numbers_at(self, xy: Floats) -> Floats:
        return np.hstack([np.empty((len(xy), 0)), *(layer.at(xy) for layer in self.layers)])

    def at(self, xy: Floats) -> Places:
        return Places(xy, self.numbers_at(xy), _columns([lookup.at_points(xy) for lookup in self.classes], len(xy)))

    def at_rows(self, xy: Floats) -> Places:
        """Of a survey. A row without a place is never used, but keeps its position."""
        placed = np.isfinite(xy).all(axis=1)
        known = np.where(placed[:, None], xy, xy[placed][0])
        codes = [lookup.at_samples(known) for lookup in self.classes]
        return Places(xy, self.numbers_at(known), _columns(codes, len(xy)))

    def on_tile(self, tile: Grid, wanted: Flags, numbers: Floats | None = None) -> Places:
        xy, codes = tile.centres(wanted), [lookup.on_tile(tile, wanted) for lookup in self.classes]
        return Places(xy, self.numbers_at(xy) if numbers is None else numbers, _columns(codes, len(xy)))


class Scaling:
    """Which covariates can tell the samples apart, and their scales. It never sees the property.

    `numbers` and `classes` are the columns in use. Beyond its range at the samples a number soon levels off, and a
    missing one is interpolated from them.
    """

    def __init__(self, samples: Places, names: Sequence[str], feedback: Feedback = SILENT) -> None:
        seen, count = samples[subset(len(samples), MOST_SEEN)], samples.numbers.shape[1]
        self.numbers: list[int] = []
        self._curves: list[Floats] = []
        self._known: list[tuple[cKDTree, Floats]] = []
        scores = np.empty((len(seen), 0))
        for column, values in enumerate(seen.numbers.T):
            known = np.isfinite(values)
            reason = _unfit(values[known], len(values))
            if not reason:
                own = np.where(known, (values - values[known].mean()) / values[known].std(), 0.0)
                own /= np.linalg.norm(own)
                if len(seen) > 5 and (np.abs(own @ scores) > SAME).any():
                    reason = tr("it repeats another")
            if reason:
                feedback.warn(tr("The covariate '{name}' is not used: {reason}.", name=names[column], reason=reason))
                continue
            scores = np.column_stack([scores, own])
            self.numbers.append(column)
            self._curves.append(_curves(values[known]))
            self._known.append((cKDTree(seen.xy[known]), values[known]))
        ends = np.reshape([curves[:2, [0, -1]].ravel() for curves in self._curves], (-1, 4)).T
        self._ranges = ends[0], ends[1], (ends[1] - ends[0]) / (ends[3] - ends[2])
        self.classes = _distinct_maps(samples.codes, names[count:], feedback)
        self.names = [names[column] for column in self.numbers] + [names[count + column] for column in self.classes]

    def coordinates(self, places: Places) -> Floats:
        """For a kernel, in the columns of their `layout`."""
        numbers = np.empty((len(places), 2, len(self.numbers)))
        for position, (column, (knots, *curves)) in enumerate(zip(self.numbers, self._curves)):
            values = self._filled(places.numbers[:, column], places.xy, position)
            numbers[:, :, position] = np.transpose([np.interp(values, knots, curve) for curve in curves])
        beyond = self.beyond(places)
        rows, columns = np.nonzero(beyond)
        numbers[rows, :, columns] += levelled(beyond[rows, columns])[:, None]
        named = {"xy": places.xy, "standardised": numbers[:, 0], "normal_scores": numbers[:, 1]}
        named["classes"] = places.codes[:, self.classes]
        if places.dates is not None:
            named["date"] = places.dates[:, None]
        return self.layout(places).joined(named)

    def layout(self, places: Places) -> Layout:
        return Layout(len(self.numbers), len(self.classes), places.dates is not None)

    def beyond(self, places: Places) -> Floats:
        """How far each number in use lies above its range at the samples, or below it, in standard deviations."""
        values, (lowest, highest, sd) = places.numbers[:, self.numbers], self._ranges
        return np.where(np.isfinite(values), values - np.clip(values, lowest, highest), 0.0) / sd

    def missing(self, places: Places) -> Flags:
        return ~np.isfinite(places.numbers[:, self.numbers])

    def _filled(self, values: Floats, xy: Floats, position: int) -> Floats:
        gaps, (tree, known), values = np.flatnonzero(~np.isfinite(values)), self._known[position], values.copy()
        for part in chunks(len(gaps), FILLED_FROM):
            distance, near = tree.query(xy[gaps[part]], min(FILLED_FROM + 1, len(known)))
            # The furthest has no weight, so the values have no steps where the neighbours change.
            weights = (distance[:, -1:] / np.maximum(distance, 1e-6 * distance[:, -1:] + 1e-300) - 1) ** 2 + 1e-12
            values[gaps[part]] = (weights * known[near]).sum(axis=1) / weights.sum(axis=1)
        return values


def levelled(beyond: Floats) -> Floats:
    """How far a trend follows a covariate that lies so far `beyond` the samples'."""
    return FURTHEST * np.tanh(beyond / FURTHEST)


def _columns(codes: Sequence[Integers], count: int) -> Integers:
    return np.array(codes, np.intp).reshape(len(codes), count).T


def _unfit(known: Floats, count: int) -> str:
    if len(known) < max(count / 2, 3):
        return tr("most samples have no value of it")
    return tr("it is the same at all samples") if np.ptp(known) <= 1e-12 * np.abs(known).max() else ""


def _curves(values: Floats) -> Floats:
    """Knots, and at those the standardised value and the normal score: (3, knots)."""
    ordered = np.sort(values)
    knots = np.unique(ordered[np.linspace(0, len(values) - 1, KNOTS + 1).round().astype(np.intp)])
    ranks = (np.searchsorted(ordered, knots) + np.searchsorted(ordered, knots, side="right")) / (2 * len(values))
    scores = ndtri(ranks)
    found = np.interp(values, knots, scores)
    return np.array([knots, (knots - values.mean()) / values.std(), (scores - found.mean()) / found.std()])


def _distinct_maps(codes: Integers, names: Sequence[str], feedback: Feedback) -> list[int]:
    """The maps that part the samples in a way of their own."""
    kept: dict[bytes, int] = {}
    for column, own in enumerate(codes.T):
        _, first, position = np.unique(own, return_index=True, return_inverse=True)
        pattern = first[position].tobytes()
        if len(first) > 1 and pattern not in kept:
            kept[pattern] = column
            continue
        reason = tr("it repeats another") if len(first) > 1 else tr("it is the same at all samples")
        feedback.warn(tr("The covariate '{name}' is not used: {reason}.", name=names[column], reason=reason))
    return list(kept.values())
