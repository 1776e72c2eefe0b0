"""The cells of a lattice, cut into pieces that each lie in one set of areas. Only overlaps make that a task."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Integers, expand_ranges
from ..grid import Grid
from ..messages import SILENT, Feedback
from ..tasks import run_tasks
from .arealdata import ArealData


@dataclass(frozen=True)
class Pieces:
    """Each cell's piece, or -1. The first pieces are what each area has to itself, and the others are overlaps.

    `holds` (areas, pieces) is 1 where an area holds a piece. A piece's `owner` is the area of its smallest polygon.
    """

    cells: Integers
    holds: sparse.csr_matrix
    owners: Integers

    @classmethod
    def of(cls, areal: ArealData, lattice: Grid, feedback: Feedback = SILENT) -> Pieces:
        count, tiles = len(areal), lattice.tiles(1024)
        cells = np.empty(lattice.shape, np.int32)
        overlaps: dict[tuple[int, ...], int] = {}
        for number, (found, sets) in enumerate(run_tasks(lambda tile: _on_tile(areal, tile), tiles, feedback)):
            numbers = [overlaps.setdefault(areas, count + len(overlaps)) for areas in sets]
            cells[lattice.slices(tiles[number])] = np.r_[:count, numbers, -1].astype(np.int32)[found]
        members = [(area,) for area in range(count)] + list(overlaps)
        pieces = np.repeat(np.arange(len(members)), [len(areas) for areas in members])
        holds = sparse.coo_matrix((np.ones(len(pieces)), (np.concatenate(members), pieces))).tocsr()
        return cls(cells, holds, np.array([areas[0] for areas in members], np.int32))

    @property
    def overlapping(self) -> bool:
        return self.holds.shape[1] > self.holds.shape[0]

    def sizes(self) -> Integers:
        """The cells of each piece."""
        return np.bincount(self.cells.ravel() + 1, minlength=len(self.owners) + 1)[1:]

    def of_areas(self, kept: Integers) -> Pieces:
        """Without the other areas, which must have no cells."""
        pieces = np.r_[kept, self.holds.shape[0] : len(self.owners)]
        numbers = np.full(len(self.owners) + 1, -1, np.int32)
        numbers[pieces] = np.arange(len(pieces))
        return Pieces(numbers[self.cells], self.holds[kept][:, pieces], numbers[self.owners[pieces]])


def _on_tile(areal: ArealData, tile: Grid) -> tuple[Integers, list[tuple[int, ...]]]:
    """Each cell's area, or the count of areas plus the number of its overlap; and each overlap's areas, owner first."""
    polygon, row, start, stop = areal.valued.spans(tile)
    span, cell = expand_ranges(row * tile.columns + start, row * tile.columns + stop)
    area, found = areal.valued_areas[polygon][span], np.full(tile.size, -1, np.int32)
    found[cell] = area  # spans come largest polygon first, and the last value written stays
    covered = found[cell] != area
    if not covered.any():
        return found.reshape(tile.shape), []
    cell, area = np.divmod(np.unique(cell[covered].astype(np.int64) * len(areal) + area[covered]), len(areal))
    shared, starts, counts = np.unique(cell, return_index=True, return_counts=True)
    # A set's key is the sum of random numbers, to which its owner adds one of another kind.
    keys = np.random.default_rng(0).integers(0, 2**64, (2, len(areal)), np.uint64)
    _, first, overlap = np.unique(
        np.add.reduceat(keys[0, area], starts) + keys[1, found[shared]], return_index=True, return_inverse=True
    )
    sets = [(int(found[shared[n]]), *area[starts[n] : starts[n] + counts[n]].tolist()) for n in first]
    found[shared] = len(areal) + overlap
    return found.reshape(tile.shape), sets
