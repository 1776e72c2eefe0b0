"""Summaries of realisations: per cell, per zone, and of how well class maps reproduce their model."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Callable

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Integers, chunks, expand_ranges, subset
from ..grid import Grid
from ..mapping import Layers
from ..polygons import Polygons

LAGS = (1, 2, 3, 5, 8, 12, 18, 27, 40, 60, 90, 135, 200)  # in cells


def summarise_values(
    values: Floats, confidence: float = 0.9, threshold: float | None = None, limits: bool = True
) -> Layers:
    """Mean, variance, exceedance and perhaps `limits` over the first axis; NaN where any realisation has no value."""
    mean = values.mean(axis=0, dtype=float)
    centre, known = mean.astype(np.result_type(values, np.float32)), np.where(np.isnan(mean), np.nan, 1.0)
    aways = (values[some] - centre for some in chunks(len(values), mean.size))
    squares = sum(np.square(away).sum(axis=0, dtype=float) for away in aways)
    layers = {"mean": mean, "variance": squares / (len(values) - 1) if len(values) > 1 else mean * np.nan}
    if limits:
        ordered, position = np.sort(values, axis=0), (len(values) - 1) * (1 - confidence) / 2
        below, share = int(position), position % 1
        above = min(below + 1, len(values) - 1)
        layers["lower"] = known * ordered[below] * (1 - share) + known * ordered[above] * share
        layers["upper"] = known * ordered[-1 - below] * (1 - share) + known * ordered[-1 - above] * share
    return layers if threshold is None else layers | {"exceedance": known * (values > threshold).mean(axis=0)}


def class_frequencies(codes: Floats, classes: int) -> Floats:
    """The share (classes, ...) of each code along the first axis; NaN where any realisation has none."""
    known = np.where(np.isnan(codes).any(axis=0), np.nan, 1.0)
    return np.array([np.count_nonzero(codes == code, axis=0) * known / len(codes) for code in range(classes)])


class ZoneTotals:
    """Collects each realisation's mean in each zone or, with `classes`, its share of each class. Zones may overlap.

    A zone is the cells whose centres it holds. If there are none, it is the cell under a point inside it.
    """

    def __init__(self, zones: Polygons, grid: Grid, realisations: int, classes: int = 0) -> None:
        self.zones, self.classes = zones, classes
        self.cells = np.zeros(len(zones), int)
        self._sums = np.zeros((max(classes, 1), len(zones), realisations))
        polygon, _, start, stop = zones.spans(grid)
        self._specks = np.flatnonzero(np.bincount(polygon, stop - start, len(zones)) == 0)
        specks = [zones.geometries[number] for number in self._specks]
        points = Polygons(specks).inner_points() if specks else np.empty((0, 2))
        self._speck_cells = np.floor(grid.position(points)).astype(np.intp)

    def add(self, window: Grid, values: Floats) -> None:
        """Take in the values (realisations, rows, columns) of a window."""
        polygon, row, start, stop = self.zones.spans(window)
        span, cell = expand_ranges(row * window.columns + start, row * window.columns + stop)
        rows, columns = self._speck_cells - [[window.first_row], [window.first_column]]
        here = (rows >= 0) & (rows < window.rows) & (columns >= 0) & (columns < window.columns)
        zone = np.append(polygon[span], self._specks[here])
        cell = np.append(cell, (rows * window.columns + columns)[here])
        values = values.reshape(len(values), -1).T
        known = np.isfinite(values.sum(axis=1))[cell]
        present, zone = np.unique(zone[known], return_inverse=True)
        members = sparse.coo_matrix((np.ones(len(zone)), (zone, cell[known])), (len(present), len(values))).tocsr()
        self.cells[present] += np.bincount(zone)
        for code, sums in enumerate(self._sums if len(present) else ()):
            sums[present] += members @ (values == code if self.classes else values)

    @property
    def means(self) -> Floats:
        """As (realisations, classes or 1, zones); NaN for a zone without cells."""
        return np.moveaxis(self._sums / np.where(self.cells, self.cells, np.nan)[:, None], -1, 0)


def lag_pairs(values: Floats, lag: int, most: int = 40_000) -> tuple[Floats, Floats]:
    """The values of cells `lag` apart along rows and along columns; of a large grid, from some rows and columns."""
    skip = max(1, values.size // most)
    firsts, seconds = zip(*((part[::skip, :-lag].ravel(), part[::skip, lag:].ravel()) for part in (values, values.T)))
    first, second = np.concatenate(firsts), np.concatenate(seconds)
    known = ~np.isnan(first + second)
    return first[known], second[known]


class ClassTally:
    """Collects what a report needs from class realisations: counts per cell, and pairs of classes at some lags."""

    def __init__(self, grid: Grid, wanted: Flags, classes: int, per_cell: bool = True, pairs: bool = True) -> None:
        self.lags = [lag for lag in LAGS if pairs and lag <= max(grid.shape) / 2]
        self.distance, self._per_cell = np.array(self.lags) * grid.cell_size, per_cell
        self.pairs = np.zeros((len(self.lags), classes, classes))
        self._totals: defaultdict[int, Floats] = defaultdict(lambda: np.zeros(classes))
        self.move_to(wanted)

    def move_to(self, wanted: Flags) -> None:
        """To another tile, whose realisations come next. What is per cell is then of that tile."""
        self.wanted, self.count = wanted, 0
        self.counts = np.zeros((self.pairs.shape[1] if self._per_cell else 0, *wanted.shape), np.uint16)

    def add(self, codes: Floats) -> None:
        classes = self.pairs.shape[1]
        self._totals[self.count] += np.bincount(codes[self.wanted].astype(np.intp), minlength=classes)
        self.count += 1
        for code, counts in enumerate(self.counts):
            counts += codes == code
        for table, lag in zip(self.pairs, self.lags):
            first, second = lag_pairs(codes, lag)
            table += np.bincount((first * classes + second).astype(np.intp), minlength=classes**2).reshape(table.shape)

    @property
    def shares(self) -> Floats:
        """As (realisations, classes)."""
        totals = np.reshape(list(self._totals.values()), (-1, self.pairs.shape[1]))
        return totals / totals.sum(axis=1, keepdims=True)

    @property
    def two_point(self) -> Floats:
        """The symmetric tables (lags, classes, classes)."""
        both = self.pairs + self.pairs.transpose(0, 2, 1)
        return both / np.where(both.any(axis=(1, 2)), both.sum(axis=(1, 2)), np.nan)[:, None, None]

    def frequencies(self, window: tuple[slice, slice]) -> Floats:
        return np.where(self.wanted[window], self.counts[(slice(None), *window)] / self.count, np.nan)


class ValueTally:
    """Collects means and variances per cell; and of the first `kept` realisations, some values and the variogram."""

    def __init__(self, grid: Grid, forward: Callable[[Floats], Floats], per_cell: bool = True, kept: int = 10) -> None:
        self.lags = [lag for lag in LAGS if lag <= max(grid.shape) / 2]
        self.distance, self.forward, self.kept, self.count = np.array(self.lags) * grid.cell_size, forward, kept, 0
        self.values: list[Floats] = []
        self._size, self._per_cell = grid.size, per_cell
        self._sums = np.zeros((2, kept, len(self.lags)))  # of pairs, and of their squared differences

    def move_on(self) -> None:
        """To another tile, whose realisations come next. What is per cell is then of that tile."""
        self.count = 0

    def add(self, values: Floats) -> None:
        if not self.count:
            self._mean, self._squares = np.zeros((2, *values.shape) if self._per_cell else (2, 0, 0))
        if self.count < self.kept:
            self._keep(values)
        self.count += 1
        if self._per_cell:
            change = values - self._mean
            self._mean += change / self.count
            self._squares += change * (values - self._mean)

    def _keep(self, values: Floats) -> None:
        known, working = values[np.isfinite(values)].astype(float), self.forward(values.astype(float))
        most = 20_000 if values.size == self._size else math.ceil(40_000 * len(known) / self._size)
        if self.count == len(self.values):
            self.values.append(np.empty(0))
        self.values[self.count] = np.append(self.values[self.count], known[subset(len(known), most)])
        for number, lag in enumerate(self.lags):
            differences = np.subtract(*lag_pairs(working, lag))
            self._sums[:, self.count, number] += len(differences), np.sum(differences**2)

    @property
    def gammas(self) -> list[Floats]:
        pairs, squares = self._sums[:, : len(self.values)]
        return list(squares / np.where(pairs, 2 * pairs, np.nan))

    def layers(self, window: tuple[slice, slice]) -> Layers:
        return {"mean": self._mean[window], "variance": self._squares[window] / (self.count - 1 or np.nan)}


class MapAgreement:
    """How often realisations have the class that the map unit stands for, and how often the map's table implies."""

    def __init__(self, units: Integers, wanted: Flags, table: Floats, meaning: Integers) -> None:
        self._table, self._meaning = table, meaning
        self._implied, self._found = np.zeros((2, 2))  # each a sum, and the cells in it
        self.move_to(units, wanted)

    def move_to(self, units: Integers, wanted: Flags) -> None:
        """To another tile, whose realisations come next."""
        self._where = wanted & (units >= 0)
        self._mapped = self._meaning[units[self._where]].astype(np.uint8)
        self._implied += self._table[units[self._where], self._mapped].sum(), len(self._mapped)

    def add(self, codes: Floats) -> None:
        self._found += int(np.count_nonzero(codes[self._where] == self._mapped)), len(self._mapped)

    @property
    def implied(self) -> float:
        return float(self._implied[0] / (self._implied[1] or np.nan))

    @property
    def found(self) -> float:
        return float(self._found[0] / (self._found[1] or np.nan))
