"""Covariances of areas with cells, with each other and with samples."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import fft, sparse

from ..arrays import Floats, Integers
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.system import KrigingSystem, check_system_size
from ..messages import SILENT, Feedback
from ..samples import Samples
from ..tasks import checkpoint, run_tasks
from .areacells import AreaCells, CellSet

DataNumbers = tuple[Integers, Integers]
"""The areas and the samples in one kriging system, each in rising order."""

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
    labels = cells.labels[cells.lattice.slices(window)].ravel() + 1
    sums = np.bincount(labels, covariance_field(source, window, covariance).ravel())
    return sums[areas + 1] / cells.counts[areas]


class DataCovariances:
    """The covariances that some kriging systems need, and no others."""

    def __init__(
        self,
        cells: AreaCells,
        samples: Samples,
        covariance: Covariance,
        systems: Sequence[DataNumbers],
        feedback: Feedback = SILENT,
    ) -> None:
        check_system_size(max(len(areas) + len(points) for areas, points in systems))
        self.cells, self.samples, self.covariance = cells, samples, covariance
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
        half = self._with_areas[self._row_of[areas]][:, areas].toarray()
        return half + half.T - np.diag(half.diagonal()), self._with_samples[self._row_of[areas]][:, points].toarray()

    def system(self, data: DataNumbers) -> KrigingSystem:
        """The factored system (Goovaerts 2011, Eq. 9), areas first."""
        areas, points = data
        between, cross = self.of_areas(data)
        matrix = np.block([[between, cross], [cross.T, self.covariance.among(self.samples.xy[points])]])
        matrix[np.diag_indices(len(matrix))] += np.append(self.cells.errors[areas], self.samples.errors[points])
        return KrigingSystem.factor(matrix, np.append(self.cells.values[areas], self.samples.values[points]))


def _rows(columns: Sequence[Integers], width: int, values: Sequence[Floats] | None = None) -> sparse.csr_matrix:
    indices = np.concatenate(columns)
    data = np.ones(len(indices), bool) if values is None else np.concatenate(values)
    return sparse.csr_matrix((data, indices, np.cumsum([0, *map(len, columns)])), shape=(len(columns), max(width, 1)))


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
    down = np.arange(1 - source.rows, target.rows) + (target.first_row - source.first_row)
    across = np.arange(1 - source.columns, target.columns) + (target.first_column - source.first_column)
    kernel = covariance.at(across[None, :] * target.cell_size, down[:, None] * -target.cell_size)
    shape = [fft.next_fast_len(side, real=True) for side in kernel.shape]
    # The transform is circular, but what wraps round falls outside the part that is kept.
    product = fft.rfft2(kernel, shape) * fft.rfft2(mask.astype(float), shape)
    return fft.irfft2(product, shape)[source.rows - 1 : len(down), source.columns - 1 : len(across)]
