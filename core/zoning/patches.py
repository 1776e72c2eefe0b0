"""From the zone of each cell to polygons that are connected, large enough, and fit together."""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict

import numpy as np
from scipy import ndimage
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union

from ..arrays import Integers
from ..grid import Grid
from ..polygons import Geometry, parts
from ..tasks import checkpoint

Patch = tuple[Geometry, int]
"""A connected polygon and its zone."""


def sieved(zones: Integers, least: float) -> Integers:
    """With each patch of under so many cells given to the zone that it borders most. -1 is no zone.

    Cells that only share a corner are not connected. A small island stays as it is.
    """
    patches, zone_of = np.zeros(zones.shape, np.int32), [-1]
    for zone in range(int(zones.max()) + 1):
        own, count = ndimage.label(zones == zone)
        patches = np.where(own > 0, own + np.int32(len(zone_of) - 1), patches)
        zone_of += [zone] * count
    sizes, borders, into = np.bincount(patches.ravel()).tolist(), _borders(patches), np.arange(len(zone_of))
    small = sorted((size, patch) for patch, size in enumerate(sizes) if patch and size < least)
    while small:
        checkpoint()
        size, patch = heapq.heappop(small)
        if size != sizes[patch] or not borders[patch]:
            continue
        lengths: Counter[int] = Counter()
        for other, length in borders[patch].items():
            lengths[zone_of[other]] += length
        zone = lengths.most_common(1)[0][0]
        kept, *joined = sorted((other for other in borders[patch] if zone_of[other] == zone), key=lambda n: -sizes[n])
        for gone in (patch, *joined):
            for other, length in borders.pop(gone).items():
                del borders[other][gone]
                if other != kept:
                    borders[kept][other] += length
                    borders[other][kept] += length
            sizes[kept], sizes[gone], into[gone] = sizes[kept] + sizes[gone], -1, kept
        if sizes[kept] < least:
            heapq.heappush(small, (sizes[kept], kept))
    while (into[into] != into).any():
        into = into[into]
    return np.array(zone_of, np.int16)[into][patches]


def outlines(zones: Integers, grid: Grid) -> list[Patch]:
    """Along the cells' edges. Neighbours have the very same corners."""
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
    faces = list(polygonize(lines))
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


def _borders(patches: Integers) -> dict[int, Counter[int]]:
    """The length in cells of each patch's border with each other one."""
    count, borders = np.int64(patches.max()) + 1, defaultdict[int, Counter[int]](Counter)
    for first, second in ((patches[1:], patches[:-1]), (patches[:, 1:], patches[:, :-1])):
        meet = (first != second) & (first > 0) & (second > 0)
        pairs, lengths = np.unique(first[meet].astype(np.int64) * count + second[meet], return_counts=True)
        for one, other, length in zip((pairs // count).tolist(), (pairs % count).tolist(), lengths.tolist()):
            borders[one][other] += length
            borders[other][one] += length
    return borders
