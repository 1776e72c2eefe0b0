"""From the zone of each cell to polygons that are connected, large enough, and fit together."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union

from ..arrays import Flags, Integers
from ..grid import Grid
from ..linalg.links import linked_groups
from ..polygons import Geometry, parts
from ..tasks import checkpoint

Patch = tuple[Geometry, int]
"""A connected polygon and its zone."""


Borders = dict[int, dict[int, float]]
"""The length of each patch's border with each other one."""


def no_borders() -> Borders:
    return defaultdict(lambda: defaultdict(float))


def patches_of(zones: Integers) -> Integers:
    """A number for each set of connected cells of one zone. Cells that only share a corner are not connected."""
    starts = np.ones(zones.shape, bool)
    starts[:, 1:] = zones[:, 1:] != zones[:, :-1]
    runs = starts.cumsum(dtype=np.int32).reshape(zones.shape) - 1
    touching = (zones[1:] == zones[:-1]) & (starts[1:] | starts[:-1])
    return linked_groups(runs[1:][touching], runs[:-1][touching], runs[-1, -1] + 1)[runs]


def patches_by_zone(zones: Integers) -> tuple[Integers, Integers, Borders]:
    """Each cell's patch, each patch's zone, and their borders in cells. -1 is no zone, and borders nothing."""
    patches = patches_of(zones)
    zone_of = np.empty(patches.max() + 1, np.int16)
    zone_of[patches] = zones
    # By zone, which settles the order of patches of one size.
    order = np.argsort(zone_of, kind="stable")
    patches = np.argsort(order).astype(np.int32)[patches]
    return patches, zone_of[order], _borders(np.where(zones >= 0, patches, -1))


def sieved(zones: Integers, least: float) -> Integers:
    """With each patch of under so many cells given to the zone that it borders most. -1 is no zone."""
    patches, zone_of, borders = patches_by_zone(zones)
    return zone_of[merged(np.bincount(patches.ravel()).tolist(), zone_of.tolist(), borders, least)][patches]


class Merger:
    """Joins patches, and keeps their `sizes` and `borders` up to date. One that is gone has the size -1."""

    def __init__(self, sizes: list[float], borders: Borders) -> None:
        self.sizes, self.borders, self._into = sizes, defaultdict(dict, borders), np.arange(len(sizes))

    def join(self, gone: int, kept: int) -> None:
        sizes, borders = self.sizes, self.borders
        for other, length in borders.pop(gone).items():
            del borders[other][gone]
            if other != kept:
                borders[kept][other] = borders[other][kept] = borders[kept].get(other, 0.0) + length
        sizes[kept], sizes[gone], self._into[gone] = sizes[kept] + sizes[gone], -1, kept

    def join_alike(self, zones: Sequence[int]) -> None:
        """All neighbours of one zone."""
        for patch, zone in enumerate(zones):
            while self.sizes[patch] >= 0 and (
                alike := [other for other in self.borders[patch] if zones[other] == zone]
            ):
                self.join(alike[0], patch)

    def wholes(self) -> Integers:
        """The patch that each is now a part of."""
        into = self._into
        while (into[into] != into).any():
            into = into[into]
        return into.copy()


def merged(sizes: list[float], zones: Sequence[int], borders: Borders, least: float) -> Integers:
    """The patch that each becomes a part of. This uses up the `sizes` and the `borders`.

    Neighbours of one zone are joined. Then each that is under the `least` size goes to the zone that it borders most.
    A small island stays as it is.
    """
    merger = Merger(sizes, borders)
    merger.join_alike(zones)
    small, borders = sorted((size, patch) for patch, size in enumerate(sizes) if 0 <= size < least), merger.borders
    while small:
        checkpoint()
        size, patch = heapq.heappop(small)
        if size != sizes[patch] or not borders[patch]:
            continue
        lengths: defaultdict[int, float] = defaultdict(float)
        for other, length in borders[patch].items():
            lengths[zones[other]] += length
        zone = max(lengths, key=lengths.__getitem__)
        kept, *joined = sorted((other for other in borders[patch] if zones[other] == zone), key=lambda n: -sizes[n])
        for gone in (patch, *joined):
            merger.join(gone, kept)
        if sizes[kept] < least:
            heapq.heappush(small, (sizes[kept], kept))
    return merger.wholes()


def with_small_holes(used: Flags, least: float) -> Flags:
    """A few cells without a value, as under a tree, leave no gap in the zones."""
    holes = ndimage.label(np.pad(~used, 1, constant_values=True), np.ones((3, 3)))[0]
    small = np.bincount(holes.ravel()) < least
    small[holes[0, 0]] = False
    return used | small[holes[1:-1, 1:-1]]


def cell_edges(zones: Integers, grid: Grid) -> list[Geometry]:
    """The straight lines between cells of different zones, and around them all."""
    padded, (west, _, _, north), lines = np.pad(zones, 1, constant_values=-1), grid.bounds, []
    for turned in (False, True):
        cells = padded.T if turned else padded
        # An edge goes on for as long as the same two zones lie on its two sides.
        above, below = cells[:-1], cells[1:]
        row, column = np.nonzero((above[:, 1:] != above[:, :-1]) | (below[:, 1:] != below[:, :-1]))
        runs = np.flatnonzero((row[1:] == row[:-1]) & (above != below)[row[:-1], column[:-1] + 1])
        ends = np.array([[column[runs], row[runs]], [column[runs + 1], row[runs]]]).transpose(2, 0, 1)
        corners = (west, north) + (ends[..., ::-1] if turned else ends) * (grid.cell_size, -grid.cell_size)
        checkpoint()
        lines += [LineString(pair) for pair in corners]
    return lines


def outlines(zones: Integers, grid: Grid) -> list[Patch]:
    """Along the cells' edges. Neighbours have the very same corners."""
    faces = list(polygonize(cell_edges(zones, grid)))
    rows, columns, _ = grid.cells_at(np.array([face.representative_point().coords[0] for face in faces]))
    return [(face, zone) for face, zone in zip(faces, zones[rows, columns].tolist()) if zone >= 0]


def clipped(patches: list[Patch], outline: Geometry | None, least: float) -> tuple[list[Patch], float]:
    """Within an outline. What that leaves too small goes to a neighbour. Also gives the area that had none."""
    if outline is not None:
        patches = [(part, zone) for shape, zone in patches for part in parts(shape.intersection(outline))]
    left, lost = sorted(patches, key=lambda patch: -patch[0].area), 0.0
    while left and left[-1][0].area < least * (1 - 1e-9):
        checkpoint()
        shape, _ = left.pop()
        shared = [shape.intersection(other).length if _near(shape, other) else 0.0 for other, _ in left]
        if not any(shared):
            lost += shape.area
            continue
        zone = left[int(np.argmax(shared))][1]
        joined = {number for number, length in enumerate(shared) if length and left[number][1] == zone}
        whole = unary_union([shape, *(left[number][0] for number in joined)])
        left = [patch for number, patch in enumerate(left) if number not in joined] + [(p, zone) for p in parts(whole)]
        left.sort(key=lambda patch: -patch[0].area)
    return left, lost


def _near(one: Geometry, other: Geometry) -> bool:
    first, second = np.array(one.bounds), np.array(other.bounds)
    return bool((first[:2] <= second[2:]).all() and (second[:2] <= first[2:]).all())


def _borders(patches: Integers) -> Borders:
    """In cells. -1 is no patch."""
    count, borders = np.int64(patches.max()) + 1, no_borders()
    for first, second in ((patches[1:], patches[:-1]), (patches[:, 1:], patches[:, :-1])):
        meet = (first != second) & (first >= 0) & (second >= 0)
        pairs, lengths = np.unique(first[meet].astype(np.int64) * count + second[meet], return_counts=True)
        for one, other, length in zip((pairs // count).tolist(), (pairs % count).tolist(), lengths.tolist()):
            borders[one][other] += length
            borders[other][one] += length
    return borders
