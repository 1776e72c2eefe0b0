"""Covariances of areas with cells, with each other and with samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy import fft, sparse

from ..arrays import Floats, Integers, expand_ranges
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.kernel import Kernel, SameClass, SumOfTerms, Term
from ..kriging.system import KrigingSystem, check_system_size
from ..messages import SILENT, Feedback
from ..samples import Samples
from ..tasks import checkpoint, run_tasks
from .areacells import AreaCells, CellSet

DataNumbers = tuple[Integers, Integers]
"""The areas and the samples in one kriging system, each in rising order."""

UNIT = 2  # the column of a place
ROUND, MOST_KEPT = 16, 200**2  # cells; small transforms are rounded up, so that they share the covariance's
BLOCK = 1024  # cells a side in one transform, which bounds memory and the wait after a cancel


def covariance_field(source: CellSet, target: Grid, covariance: Covariance) -> Floats:
    """Covariance of the mean of some cells with each cell of `target`: their mask convolved with the covariance."""
    reach = covariance.reach / target.cell_size
    field = np.zeros(target.shape)
    near = _within(source.window, target, reach)
    for block in near.tiles(BLOCK) if near else ():
        mask = source.mask[source.window.slices(block)]
        reached = _within(target, block, reach) if mask.any() else None
        for part in reached.tiles(BLOCK) if reached else ():
            checkpoint()
            field[target.slices(part)] += _convolve(mask, block, part, covariance)
    return field / np.count_nonzero(source.mask)


def area_covariances(source: CellSet, cells: AreaCells, areas: Integers, covariance: Covariance) -> Floats:
    """Covariances of the mean of some cells with the means of some areas."""
    window = cells.window(areas)
    pieces = cells.pieces.cells[cells.lattice.slices(window)].ravel()
    return cells.sums(pieces, covariance_field(source, window, covariance).ravel(), areas) / cells.counts[areas]


def with_levels(covariance: Covariance, level_variance: float) -> Kernel:
    """The kernel of places (x, y, unit), if each map unit has a level of its own with this variance."""
    if not level_variance:
        return covariance
    return SumOfTerms([Term(1.0, (covariance,)), Term(level_variance, (SameClass(UNIT),))])


class DataCovariances:
    """The covariances that some kriging systems need, and no others. `places` are the samples', with their units."""

    def __init__(
        self,
        cells: AreaCells,
        samples: Samples,
        covariance: Covariance,
        systems: Sequence[DataNumbers],
        feedback: Feedback = SILENT,
        level_variance: float = 0.0,
    ) -> None:
        check_system_size(max(len(areas) + len(points) for areas, points in systems))
        self.cells, self.samples, self.covariance = cells, samples, covariance
        self.level_variance, self.kernel = level_variance, with_levels(covariance, level_variance)
        self.variance = covariance.variance + level_variance
        self.units = cells.unit_at(samples.xy) if level_variance else np.full(len(samples), -1)
        # An area that smaller ones fill may only repeat or contradict them, which would make the system singular.
        self.errors = np.where(cells.filled, np.maximum(cells.errors, 1e-9 * self.variance), cells.errors)
        self.places = np.column_stack([samples.xy, self.units])
        uses_area = _rows([areas for areas, _ in systems], len(cells))
        uses_sample = _rows([points for _, points in systems], len(samples))
        area_pairs, sample_pairs = ((uses_area.T @ uses).tocsr() for uses in (uses_area, uses_sample))
        # Of two areas the wider is convolved onto the narrower, so small areas need only small transforms.
        rank = np.argsort(np.argsort((cells.boxes[:, 2:] - cells.boxes[:, :2]).prod(axis=1), kind="stable"))

        def row(area: int) -> tuple[Integers, Floats, Integers, Floats]:
            areas, points = (m.indices[m.indptr[area] : m.indptr[area + 1]] for m in (area_pairs, sample_pairs))
            areas, source = areas[rank[areas] <= rank[area]], cells[area]
            with_samples = covariance.averaged(samples.xy[points], source.centres()) if len(points) else np.empty(0)
            return areas, area_covariances(source, cells, areas, covariance), points, with_samples

        used = np.unique(uses_area.indices)
        self._row_of = np.zeros(len(cells), np.intp)
        self._row_of[used] = np.arange(len(used))
        areas, with_areas, points, with_samples = zip(*run_tasks(row, used.tolist(), feedback))
        self._with_areas = _rows(areas, len(cells), with_areas)
        self._with_samples = _rows(points, len(samples), with_samples)

    def of_areas(self, data: DataNumbers) -> tuple[Floats, Floats]:
        """The covariances of a system's areas with each other, and with its samples."""
        areas, points = data
        half, cross = _block(self._with_areas, self._row_of[areas], areas), self._with_samples
        between, cross = half + half.T - np.diag(half.diagonal()), _block(cross, self._row_of[areas], points)
        if self.level_variance:
            between += self.level_variance * self.cells.shares_in_common(areas)
            cross += self.level_variance * self.cells.shares(areas, self.units[points])
        return between, cross

    def system(self, data: DataNumbers) -> KrigingSystem:
        """The factored system (Goovaerts 2011, Eq. 9), areas first."""
        areas, points = data
        between, cross = self.of_areas(data)
        matrix = np.block([[between, cross], [cross.T, self.kernel.among(self.places[points])]])
        matrix[np.diag_indices(len(matrix))] += np.append(self.errors[areas], self.samples.errors[points])
        return KrigingSystem.factor(matrix, np.append(self.cells.values[areas], self.samples.values[points]))


def _rows(columns: Sequence[Integers], width: int, values: Sequence[Floats] | None = None) -> sparse.csr_matrix:
    indices = np.concatenate(columns)
    data = np.ones(len(indices), bool) if values is None else np.concatenate(values)
    return sparse.csr_matrix((data, indices, np.cumsum([0, *map(len, columns)])), shape=(len(columns), max(width, 1)))


def _block(matrix: sparse.csr_matrix, rows: Integers, columns: Integers) -> Floats:
    """Some rows, at some rising columns. For a small block this is several times as quick as indexing twice."""
    block = np.zeros((len(rows), len(columns) + 1))
    row, entry = expand_ranges(matrix.indptr[rows], matrix.indptr[rows + 1])
    found = matrix.indices[entry]
    position = np.searchsorted(columns, found)
    block[row, np.where(np.append(columns, [-1])[position] == found, position, -1)] = matrix.data[entry]
    return block[:, :-1]


def _within(window: Grid, other: Grid, reach: float) -> Grid | None:
    """The part of `window` within `reach` cells of `other`."""
    if reach == math.inf:
        return window
    margin = math.ceil(reach)
    top, left = max(window.first_row, other.first_row - margin), max(window.first_column, other.first_column - margin)
    bottom = min(window.first_row + window.rows, other.first_row + other.rows + margin)
    right = min(window.first_column + window.columns, other.first_column + other.columns + margin)
    return window.window(top, left, bottom - top, right - left) if bottom > top and right > left else None


def _convolve(mask: Floats, source: Grid, target: Grid, covariance: Covariance) -> Floats:
    down, across = target.first_row - source.first_row, target.first_column - source.first_column
    lags = (
        range(down + 1 - source.rows, down + target.rows),
        range(across + 1 - source.columns, across + target.columns),
    )
    if len(lags[0]) * len(lags[1]) <= MOST_KEPT:
        rows, columns = (range(one.start // ROUND * ROUND, -(-one.stop // ROUND) * ROUND) for one in lags)
        shape, spectrum = _kept_spectrum(covariance, target.cell_size, rows, columns)
    else:
        rows, columns = lags
        shape, spectrum = _spectrum(covariance, target.cell_size, rows, columns)
    top, left = down - rows.start, across - columns.start
    # The transform is circular, but what wraps round falls outside the part that is kept.
    product = spectrum * fft.fft(fft.rfft(mask.astype(float), shape[1]), shape[0], axis=0)
    wanted_rows = fft.ifft(product, axis=0, overwrite_x=True)[top : top + target.rows]
    return fft.irfft(wanted_rows, shape[1])[:, left : left + target.columns]


def _spectrum(covariance: Covariance, cell_size: float, rows: range, columns: range) -> tuple[list[int], Floats]:
    """Of the covariances at these lags in cells, with the shape that they were padded to."""
    down, across = (np.arange(lags.start, lags.stop) * cell_size for lags in (rows, columns))
    shape = [fft.next_fast_len(len(lags), real=True) for lags in (rows, columns)]
    return shape, fft.rfft2(covariance.at(across[None, :], -down[:, None]), shape)


_kept_spectrum = lru_cache(maxsize=256)(_spectrum)
