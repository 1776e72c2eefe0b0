"""Areas as sets of output cells.

Because the cells that are predicted also stand for the areas, the predictions average to the areal values exactly.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage, sparse

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, Grid, round_cell_size
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..samples import Samples
from ..tasks import run_tasks
from .arealdata import ArealData

MOST_LATTICE_CELLS = 40_000_000


@dataclass(frozen=True)
class CellSet:
    """The cells of a `window` where `mask` is true."""

    window: Grid
    mask: Flags

    def centres(self) -> Floats:
        return self.window.centres(self.mask)


def window_over(grid: Grid, bounds: Bounds) -> Grid:
    """The window on a grid's lattice that covers some areas, if it fits in memory."""
    window = grid.around(bounds)
    if window.size > MOST_LATTICE_CELLS:
        raise SoilGeostatError(
            tr(
                "At this cell size the polygons span {cells:,} cells, and kriging with areas takes {limit:,} at most. "
                "Use a cell size such as {size:g}, or select fewer polygons.",
                cells=window.size,
                limit=MOST_LATTICE_CELLS,
                size=round_cell_size(bounds, MOST_LATTICE_CELLS / 4),
            )
        )
    return window


class AreaCells:
    """The areas on the lattice of a grid, over the whole map even where the grid shows only a part.

    `values` and `errors` are those of the areas that hold a cell centre. The others become the points `specks`.
    """

    def __init__(self, areal: ArealData, grid: Grid, feedback: Feedback = SILENT) -> None:
        self.polygons = areal.polygons
        self.lattice = window_over(grid, areal.polygons.bounds)
        self.labels = np.empty(self.lattice.shape, np.int32)
        tiles, area_of = self.lattice.tiles(1024), np.append(areal.area_of, -1)
        for number, polygon in enumerate(run_tasks(areal.polygons.rasterise, tiles, feedback)):
            self.labels[self.lattice.slices(tiles[number])] = area_of[polygon]
        counts = np.bincount(self.labels.ravel() + 1, minlength=len(areal) + 1)[1:]
        if not counts.any():
            raise SoilGeostatError(tr("No area holds the centre of a cell. Use a smaller cell size."))
        renumbered = np.append(np.where(counts > 0, np.cumsum(counts > 0) - 1, -1), -1).astype(np.int32)
        self.labels = renumbered[self.labels]
        self.area_of = renumbered[area_of]
        self.counts, self.values, self.errors = (column[counts > 0] for column in (counts, areal.values, areal.errors))
        self.boxes = np.array([(r.start, c.start, r.stop, c.stop) for r, c in ndimage.find_objects(self.labels + 1)])
        self.specks = _specks(areal, np.flatnonzero(counts == 0), feedback)

    def __len__(self) -> int:
        return len(self.counts)

    def __getitem__(self, area: int) -> CellSet:
        window = self.window(np.array([area]))
        return CellSet(window, self.labels[self.lattice.slices(window)] == area)

    def window(self, areas: Integers) -> Grid:
        """The smallest window that holds some areas."""
        (top, left), (bottom, right) = self.boxes[areas, :2].min(axis=0), self.boxes[areas, 2:].max(axis=0)
        return self.lattice.window(
            self.lattice.first_row + top, self.lattice.first_column + left, bottom - top, right - left
        )

    def area_at(self, xy: Floats) -> Integers:
        """The area whose polygon holds each point, or -1."""
        return self.area_of[self.polygons.locate(xy)]

    def label_at(self, xy: Floats) -> Integers:
        """The area of the cell that each point is in, or -1."""
        rows, columns, inside = self.lattice.cells_at(xy)
        return np.where(inside, self.labels[rows, columns], -1)

    def nearest_to(self, xy: Floats) -> Integers:
        """The area of the cell that each point is in or, failing that, the nearest one."""
        return self._filled[self.lattice.cells_at(xy)[:2]]

    def adjacency(self) -> sparse.csr_matrix:
        """Which areas are next to each other, or to themselves. Areas that face each other over a gap are too."""
        filled = self._filled
        first, second = [np.arange(len(self))], [np.arange(len(self))]
        for one, other in ((filled[1:], filled[:-1]), (filled[:, 1:], filled[:, :-1])):
            differ = one != other
            first += [one[differ], other[differ]]
            second += [other[differ], one[differ]]
        rows, columns = np.concatenate(first), np.concatenate(second)
        # The conversion merges repeated pairs. In SciPy 1.13.0, `csr_matrix` itself keeps them.
        return sparse.coo_matrix((np.ones(len(rows), bool), (rows, columns)), shape=(len(self), len(self))).tocsr()

    @cached_property
    def _filled(self) -> Integers:
        if (self.labels >= 0).all():
            return self.labels
        nearest = ndimage.distance_transform_edt(self.labels < 0, return_distances=False, return_indices=True)
        return self.labels[tuple(nearest)]


class AreaMeans:
    """Collects the mean of a map in each area, tile by tile."""

    def __init__(self, cells: AreaCells) -> None:
        self.cells = cells
        self._sums, self._counts = np.zeros((2, len(cells) + 1))

    def add(self, tile: Grid, values: Floats) -> None:
        known = np.isfinite(values)
        labels = self.cells.label_at(tile.centres(known)) + 1
        self._sums += np.bincount(labels, values[known], len(self._sums))
        self._counts += np.bincount(labels, minlength=len(self._sums))

    @property
    def means(self) -> Floats:
        """NaN for an area of which some cells were not mapped."""
        return np.where(self._counts[1:] == self.cells.counts, self._sums[1:] / self.cells.counts, np.nan)

    @property
    def coherence_error(self) -> float:
        """The largest gap between an areal value and the map's mean there, as a share of the largest areal value."""
        gaps = np.abs(self.means - self.cells.values)
        return float(np.nanmax(gaps) / (np.abs(self.cells.values).max() or 1.0)) if np.isfinite(gaps).any() else np.nan


def _specks(areal: ArealData, areas: Integers, feedback: Feedback) -> Samples:
    if not len(areas):
        return Samples(np.empty((0, 2)), np.empty(0), np.empty(0))
    feedback.warn(
        tr(
            "{count} areas hold no cell centre, being smaller than a cell or covered by others. "
            "Each one's value is used at a point inside it.",
            count=len(areas),
        )
    )
    largest_first = np.argsort(-areal.polygons.areas, kind="stable")
    known, first = np.unique(areal.area_of[largest_first], return_index=True)
    polygons = largest_first[first[np.searchsorted(known, areas)]]
    xy = Polygons([areal.polygons.geometries[polygon] for polygon in polygons]).inner_points()
    return Samples(xy, areal.values[areas], areal.errors[areas])
