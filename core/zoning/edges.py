"""Patches with smooth edges that fit together exactly.

Each edge between two patches is smoothed once, with its ends fixed. All edges and the outline then cut the plane into
faces, which therefore have no gaps or overlaps, whatever the smoothing did.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy import ndimage
from shapely.geometry import LineString, Polygon
from shapely.ops import linemerge, polygonize, unary_union

from ..arrays import Flags, Floats, Integers, groups
from ..grid import Grid
from ..polygons import Geometry, Polygons, edges_of, parts
from ..tasks import checkpoint, paced, portion
from .patches import Borders, Patch, cell_edges, merged, no_borders

BLUR = 1.5  # cells along an edge
TOLERANCE = 0.6  # cells, within which vertices are dropped; or else
FINEST = 1 / 30  # of the side of the smallest patch
STRAIGHT = 4  # cells on both sides of a corner, which make it a real one
MARGIN = 3  # cells, by which edges run on past the outline

Rezoning = Callable[[Polygons, Integers, Borders], Integers]
"""Gives faces new zones, from their present ones and their borders, so that no patch of one zone is too small."""


def smooth_patches(
    zones: Integers, grid: Grid, outline: Geometry | None, least: float, rezone: Rezoning | None = None
) -> list[Patch]:
    """From the zone of each cell, or -1. Only an island may be under the `least` area, or what `rezone` leaves so.

    They lie within the `outline`, which by default is a smooth one around the cells that have a zone.
    """
    known = zones >= 0 if outline is None else Polygons([outline]).touched(grid)
    if outline is None:
        with portion(0, 0.2):
            outline = unary_union([shape for shape, _ in _smooth(np.where(known, 0, -1), grid, None, least)])
    zones = np.pad(nearest_where(known, zones), MARGIN, mode="edge")
    with portion(0.2, 1):
        return _smooth(
            zones,
            grid.window(grid.first_row - MARGIN, grid.first_column - MARGIN, *zones.shape),
            outline,
            least,
            rezone,
        )


def nearest_where(known: Flags, values: np.ndarray) -> np.ndarray:
    """Each cell with the value of the nearest that is `known`."""
    if known.all():
        return values
    return values[tuple(ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True))]


def joined(lines: Sequence[Geometry]) -> list[Geometry]:
    """From junction to junction."""
    return list(parts(linemerge(list(lines)), "LineString")) if len(lines) else []


def smoothed(stairs: Sequence[Geometry], cell: float, least: float) -> list[Geometry]:
    """Lines along the edges of cells of this size, which meet only at their ends."""
    tolerance = max(TOLERANCE * cell, FINEST * least**0.5)
    return [
        LineString(piece).simplify(min(tolerance, line.length / 30) if line.is_closed else tolerance)
        for line in paced(joined(stairs))
        for piece in _smooth_pieces(np.array(line.simplify(1e-6 * cell).coords)[:, :2], cell)
    ]


def patches_between(
    lines: Sequence[Geometry],
    outline: Geometry | None,
    zones_at: Callable[[Floats], Integers],
    least: float,
    rezone: Rezoning | None = None,
) -> list[Patch]:
    """Each face has the zone that most of it had. Neighbours of one zone are joined, and so are small faces."""
    rings = [] if outline is None else [one for part in parts(outline) for one in parts(part.boundary, "LineString")]
    faces = list(polygonize(list(parts(unary_union([*lines, *rings]), "LineString"))))
    checkpoint(0.3)
    if outline is not None:
        inside = Polygons([outline]).locate(Polygons(faces).inner_points()) >= 0
        faces = [face for face, kept in zip(faces, inside) if kept]
    zones = _commonest_zones(Polygons(faces), zones_at).tolist()
    faces, zones = [face for face, zone in zip(faces, zones) if zone >= 0], [zone for zone in zones if zone >= 0]
    checkpoint(0.6)
    borders = _borders(faces)
    if rezone and faces:
        zones, least = rezone(Polygons(faces), np.array(zones), borders).tolist(), 0.0
    into = merged([face.area for face in faces], zones, borders, least)
    return [
        (part, zones[kept])
        for kept, members in paced(list(groups(into)))
        for part in parts(unary_union([faces[member] for member in members]))
    ]


def _smooth(
    zones: Integers, grid: Grid, outline: Geometry | None, least: float, rezone: Rezoning | None = None
) -> list[Patch]:
    with portion(0, 0.5):
        lines = smoothed(cell_edges(zones, grid), grid.cell_size, least)
    with portion(0.5, 1):
        return patches_between(lines, outline, lambda xy: zones[grid.cells_at(xy)[:2]], least, rezone)


def _smooth_pieces(corners: Floats, cell: float) -> list[Floats]:
    """Of one line, between its real corners."""
    closed = bool((corners[0] == corners[-1]).all())
    long = np.hypot(*np.diff(corners, axis=0).T) > (STRAIGHT - 0.5) * cell
    real = np.flatnonzero(long & np.roll(long, 1))
    if closed and not len(real):
        return [_smooth_ring(corners, cell)]
    if closed:
        corners, real = np.vstack([corners[real[0] : -1], corners[: real[0] + 1]]), real - real[0]
    ends = np.union1d(real, [0, len(corners) - 1])
    return [_smooth_line(corners[start : stop + 1], cell) for start, stop in zip(ends, ends[1:])]


def _smooth_line(corners: Floats, cell: float) -> Floats:
    if len(corners) == 2:
        return corners
    points, reach = _middles(corners, cell), int(8 * BLUR)
    # Mirrored through its ends, the line goes straight on there.
    longer = np.vstack([2 * corners[0] - points[:reach][::-1], points, 2 * corners[-1] - points[::-1][:reach]])
    start = min(reach, len(points))
    return np.vstack([corners[:1], _blurred(longer, "nearest")[start : start + len(points)], corners[-1:]])


def _smooth_ring(corners: Floats, cell: float) -> Floats:
    """It keeps its area."""
    points = _blurred(_middles(corners, cell), "wrap")
    centre = points.mean(axis=0)
    points = centre + (points - centre) * (Polygon(corners).area / Polygon(points).area) ** 0.5
    return np.vstack([points, points[:1]])


def _middles(corners: Floats, cell: float) -> Floats:
    """Of the cells' sides along a line."""
    along = np.append(0, np.hypot(*np.diff(corners, axis=0).T).cumsum())
    count = max(round(along[-1] / cell), 1)
    places = (np.arange(count) + 0.5) * along[-1] / count
    return np.column_stack([np.interp(places, along, own) for own in corners.T])


def _blurred(points: Floats, mode: str) -> Floats:
    """What blurring takes from a bend is blurred and put back, or all bends would shrink."""
    once = ndimage.gaussian_filter1d(points, BLUR, axis=0, mode=mode)
    return once + ndimage.gaussian_filter1d(points - once, BLUR, axis=0, mode=mode)


def _commonest_zones(faces: Polygons, zones_at: Callable[[Floats], Integers]) -> Integers:
    """At a lattice of places, and at one within each face."""
    lattice = Grid.covering(faces.bounds)
    owners = faces.rasterise(lattice)
    zones = zones_at(np.vstack([faces.inner_points(), lattice.centres(owners >= 0)])).astype(np.int64) + 1
    width = int(zones.max()) + 1
    pairs, counts = np.unique(
        np.append(np.arange(len(faces)), owners[owners >= 0]) * np.int64(width) + zones, return_counts=True
    )
    pairs = pairs[np.lexsort([-counts, pairs // width])]
    return pairs[np.unique(pairs // width, return_index=True)[1]] % width - 1


def _borders(faces: Sequence[Geometry]) -> Borders:
    """Two faces have the very same vertices where they meet."""
    borders, seen = no_borders(), dict[tuple[float, ...], int]()
    for number, face in enumerate(faces):
        for x1, y1, x2, y2 in edges_of(face).tolist():
            other = seen.setdefault((x1, y1, x2, y2) if (x1, y1) < (x2, y2) else (x2, y2, x1, y1), number)
            if other != number:
                borders[number][other] += abs(complex(x2 - x1, y2 - y1))
                borders[other][number] = borders[number][other]
    return borders
