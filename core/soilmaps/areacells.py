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
from ..linalg.links import linked_groups
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..samples import Samples
from .arealdata import ArealData
from .areapieces import Pieces

MOST_LATTICE_CELLS = 40_000_000
MOST_OVERLAPPING = 150  # areas that share one system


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
    A cell counts for every area that holds it. `labels` give the smallest of those, which is the cell's map unit.
    An area is `filled` if smaller ones cover it. The areas with one number in `systems` are kriged from the same data.
    """

    def __init__(self, areal: ArealData, grid: Grid, feedback: Feedback = SILENT) -> None:
        self.polygons, self.lattice = areal.valued, window_over(grid, areal.valued.bounds)
        pieces = Pieces.of(areal, self.lattice, feedback)
        has_cells = pieces.holds @ pieces.sizes() > 0
        if not has_cells.any():
            raise SoilGeostatError(tr("No area holds the centre of a cell. Use a smaller cell size."))
        kept, specks = np.flatnonzero(has_cells), np.flatnonzero(~has_cells)
        self.pieces = pieces.of_areas(kept)
        self.labels = self.pieces.cells
        if self.pieces.overlapping:
            self.labels = np.append(self.pieces.owners, np.int32(-1))[self.pieces.cells]
        units = np.argsort(np.append(kept, specks))  # a speck is a unit too, though no cell lies in it
        self._units = np.append(units[areal.valued_areas], -1)
        self.area_of = np.append(np.where(has_cells, units, -1), -1)[np.append(areal.area_of, -1)]
        self._sizes = self.pieces.sizes()
        self.counts = (self.pieces.holds @ self._sizes).astype(np.int64)
        self.filled = np.bincount(self.pieces.owners, self._sizes) == 0
        self.values, self.errors = areal.values[kept], areal.errors[kept]
        self.boxes, self.specks = _boxes(self.pieces), _specks(areal, specks, feedback)
        self.systems = _systems(self.pieces, np.arange(len(kept)) if areal.blocks is None else areal.blocks[kept])

    def __len__(self) -> int:
        return len(self.counts)

    def __getitem__(self, area: int) -> CellSet:
        window, holds = self.window(np.array([area])), self.pieces.holds
        pieces, own = (
            self.pieces.cells[self.lattice.slices(window)],
            holds.indices[slice(*holds.indptr[area : area + 2])],
        )
        return CellSet(window, pieces == area if len(own) == 1 else np.isin(pieces, own))

    def labelled(self, areas: Integers) -> CellSet:
        """The cells that have any of some areas as their label."""
        window = self.window(areas)
        return CellSet(window, np.isin(self.labels[self.lattice.slices(window)], areas))

    def sums(self, pieces: Integers, values: Floats, areas: Integers) -> Floats:
        """For some areas: the sum of the values at their cells, among cells that lie in these `pieces`."""
        sums = np.bincount(pieces + 1, values, len(self.pieces.owners) + 1)[1:]
        return self.pieces.holds[areas] @ sums if self.pieces.overlapping else sums[areas]

    def shares(self, areas: Integers, units: Integers) -> Floats:
        """The share (areas, units) of each area's cells that lie in each unit."""
        if not self.pieces.overlapping:
            return (areas[:, None] == units).astype(float)
        return self._shares[areas][:, np.where((units >= 0) & (units < len(self)), units, len(self))].toarray()

    def shares_in_common(self, areas: Integers) -> Floats:
        """For each two areas: the chance that a cell of the one lies in the same unit as a cell of the other."""
        if not self.pieces.overlapping:
            return np.eye(len(areas))
        return (self._shares[areas] @ self._shares[areas].T).toarray()

    def window(self, areas: Integers) -> Grid:
        """The smallest window that holds some areas."""
        (top, left), (bottom, right) = self.boxes[areas, :2].min(axis=0), self.boxes[areas, 2:].max(axis=0)
        return self.lattice.window(
            self.lattice.first_row + top, self.lattice.first_column + left, bottom - top, right - left
        )

    def area_at(self, xy: Floats) -> Integers:
        """The area whose polygon holds each point, or -1."""
        units = self._units[self.polygons.locate(xy)]
        return np.where(units < len(self), units, -1)

    def unit_at(self, xy: Floats, of_cells: bool = False) -> Integers:
        """The unit of points, or `of_cells` with these centres. Just off the map it is the nearest, and beyond -1."""
        units = self.label_at(xy) if of_cells else self._units[self.polygons.locate(xy)]
        if (units < 0).any():
            units[units < 0] = self._units[self.polygons.nearest(xy[units < 0], self.lattice.cell_size)]
        return units

    def label_at(self, xy: Floats) -> Integers:
        """The area of the cell that each point is in, or -1."""
        rows, columns, inside = self.lattice.cells_at(xy)
        return np.where(inside, self.labels[rows, columns], -1)

    def nearest_to(self, xy: Floats) -> Integers:
        """The area of the cell that each point is in or, failing that, the nearest one."""
        return self._nearest[self.lattice.cells_at(xy)[:2]]

    def adjacency(self) -> sparse.csr_matrix:
        """Which areas overlap or are next to each other. Areas that face each other over a gap are too."""
        nearest, overlaps = self._nearest, (self.pieces.holds @ self.pieces.holds.T).tocoo()
        first, second = [overlaps.row], [overlaps.col]
        for one, other in ((nearest[1:], nearest[:-1]), (nearest[:, 1:], nearest[:, :-1])):
            differ = one != other
            first += [one[differ], other[differ]]
            second += [other[differ], one[differ]]
        rows, columns = np.concatenate(first), np.concatenate(second)
        # The conversion merges repeated pairs. In SciPy 1.13.0, `csr_matrix` itself keeps them.
        return sparse.coo_matrix((np.ones(len(rows), bool), (rows, columns)), shape=(len(self), len(self))).tocsr()

    @cached_property
    def _shares(self) -> sparse.csr_matrix:
        """With a last column for the units that have no cells."""
        held = self.pieces.holds.tocoo()
        entries = self._sizes[held.col] / self.counts[held.row], (held.row, self.pieces.owners[held.col])
        return sparse.coo_matrix(entries, shape=(len(self), len(self) + 1)).tocsr()

    @cached_property
    def _nearest(self) -> Integers:
        if (self.labels >= 0).all():
            return self.labels
        nearest = ndimage.distance_transform_edt(self.labels < 0, return_distances=False, return_indices=True)
        return self.labels[tuple(nearest)]


class AreaMeans:
    """Collects the mean of a map in each area, tile by tile."""

    def __init__(self, cells: AreaCells) -> None:
        self.cells = cells
        self._sums, self._counts = np.zeros((2, len(cells)))

    def add(self, tile: Grid, values: Floats) -> None:
        known = np.isfinite(values)
        rows, columns, inside = self.cells.lattice.cells_at(tile.centres(known))
        pieces, areas = np.where(inside, self.cells.pieces.cells[rows, columns], -1), np.arange(len(self.cells))
        self._sums += self.cells.sums(pieces, values[known], areas)
        self._counts += self.cells.sums(pieces, np.ones(len(pieces)), areas)

    @property
    def means(self) -> Floats:
        """NaN for an area of which some cells were not mapped."""
        return np.where(self._counts == self.cells.counts, self._sums / self.cells.counts, np.nan)

    @property
    def coherence_error(self) -> float:
        """The largest gap between an areal value and the map's mean there, as a share of the largest areal value."""
        gaps = np.abs(self.means - self.cells.values)
        return float(np.nanmax(gaps) / (np.abs(self.cells.values).max() or 1.0)) if np.isfinite(gaps).any() else np.nan


def _boxes(pieces: Pieces) -> Integers:
    """Top, left, bottom and right of each area's cells."""
    nowhere = (*pieces.cells.shape, 0, 0)
    found = ndimage.find_objects(pieces.cells + 1, len(pieces.owners))
    boxes = np.array([(b[0].start, b[1].start, b[0].stop, b[1].stop) if b else nowhere for b in found])
    boxes, starts = boxes[pieces.holds.indices], pieces.holds.indptr[:-1]
    return np.hstack([np.minimum.reduceat(boxes[:, :2], starts), np.maximum.reduceat(boxes[:, 2:], starts)])


def _systems(pieces: Pieces, blocks: Integers) -> Integers:
    """The `blocks`, numbered from 0. Areas that overlap keep their means only if they share their data too.

    A chain of overlaps that is too long for that is one of slivers, or of areas within one large area. That keeps its
    mean anyway, since its own system has them all.
    """
    if pieces.overlapping:
        first, second = (pieces.holds @ pieces.holds.T).nonzero()
        chains = linked_groups(first, second, pieces.holds.shape[0])
        blocks = np.where(np.bincount(chains)[chains] <= MOST_OVERLAPPING, -1 - chains, blocks)
    return np.unique(blocks, return_inverse=True)[1]


def _specks(areal: ArealData, areas: Integers, feedback: Feedback) -> Samples:
    if not len(areas):
        return Samples(np.empty((0, 2)), np.empty(0), np.empty(0))
    feedback.warn(
        tr(
            "{count} areas hold no cell centre, being smaller than a cell. Each one's value is used at a point "
            "inside it.",
            count=len(areas),
        )
    )
    largest_first = np.argsort(-areal.polygons.areas, kind="stable")
    known, first = np.unique(areal.area_of[largest_first], return_index=True)
    polygons = largest_first[first[np.searchsorted(known, areas)]]
    xy = Polygons([areal.polygons.geometries[polygon] for polygon in polygons]).inner_points()
    return Samples(xy, areal.values[areas], areal.errors[areas])
