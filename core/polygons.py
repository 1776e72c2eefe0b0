"""Polygons as arrays of edges: which polygon holds a point or a cell, and which cells a polygon touches.

Points and cells follow one rule. A place on a shared edge belongs to the polygon east or south of it, and where
polygons overlap the smallest wins. The work is plain NumPy, so it runs on any thread and needs no GDAL.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree
from shapely import validation
from shapely.geometry import LineString, MultiPolygon, Polygon
from shapely.ops import polygonize, unary_union

from .arrays import Flags, Floats, Integers, chunks, expand_ranges
from .grid import Bounds, Grid, bounds_of
from .messages import SILENT, Feedback, SoilGeostatError, tr
from .tasks import checkpoint, paced

Geometry = Any
"""A Shapely geometry."""


def parts(geometry: Geometry, kind: str = "Polygon") -> Iterator[Geometry]:
    """The simple parts of one kind in any geometry."""
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from parts(part, kind)
    elif geometry.geom_type == kind and not geometry.is_empty:
        yield geometry


def repair(geometry: Geometry) -> Geometry:
    """A valid polygon that covers what an invalid one was meant to; empty if it has no area."""
    make_valid = getattr(validation, "make_valid", _enclosed)
    pieces = [piece for part in parts(geometry) for piece in parts(make_valid(part))]
    return unary_union(pieces) if pieces else MultiPolygon()


def _enclosed(polygon: Geometry) -> Geometry:
    """For Shapely 1.7, which cannot repair: what lies within an odd number of the rings."""
    lines = unary_union([LineString(ring.coords) for ring in (polygon.exterior, *polygon.interiors)])
    faces = list(polygonize(list(parts(lines, "LineString"))))
    if not faces:
        return MultiPolygon()
    inside = Polygons([polygon]).locate(np.array([face.representative_point().coords[0][:2] for face in faces])) >= 0
    return MultiPolygon([face for face, kept in zip(faces, inside) if kept])


def checked_polygons(
    geometries: Sequence[Geometry | None], label: str, name: str, feedback: Feedback = SILENT
) -> list[Geometry | None]:
    """Each as a valid polygon, or None if it has no area. Errors call them `label`, and warnings `name`."""
    polygons, repaired = [], 0
    for polygon in geometries:
        checkpoint()
        if polygon is not None and not (polygon.geom_type.endswith("Polygon") and polygon.is_valid):
            polygon, repaired = repair(polygon), repaired + 1
        polygons.append(polygon if polygon is not None and polygon.area > 0 else None)
    if repaired:
        feedback.warn(tr("Repaired {count} invalid polygons of '{name}'.", count=repaired, name=name))
    missing = sum(polygon is None for polygon in polygons)
    if missing == len(polygons):
        raise SoilGeostatError(tr("{layer} has no polygons. Check the selection and the filter.", layer=label))
    if missing:
        feedback.warn(tr("Skipped {count} features of '{name}' that have no area.", count=missing, name=name))
    return polygons


def present_polygons(polygons: Sequence[Geometry | None]) -> Polygons:
    return Polygons([polygon for polygon in polygons if polygon is not None])


def moved(polygons: list[Geometry], move: Callable[[Floats], Floats]) -> list[Geometry]:
    """Single polygons, whose vertices (n, 2) are all moved in one call."""
    rings = [[np.array(ring.coords)[:, :2] for ring in (one.exterior, *one.interiors)] for one in polygons]
    every = [ring for own in rings for ring in own]
    placed = iter(np.split(move(np.vstack(every)), np.cumsum(list(map(len, every)))[:-1]))
    return [Polygon(next(placed), [next(placed) for _ in own[1:]]) for own in rings]


def edges_of(geometry: Geometry) -> Floats:
    """Edges (n, 4) as x0, y0, x1, y1 of all rings of a polygon."""
    rings = [np.asarray(ring.coords)[:, :2] for part in parts(geometry) for ring in (part.exterior, *part.interiors)]
    return np.concatenate([np.hstack([ring[:-1], ring[1:]]) for ring in rings])


def split_edges(edges: Floats, spacing: float) -> tuple[Integers, Floats]:
    """Each edge cut into equal pieces, none longer than `spacing`: (which edge, the pieces as edges)."""
    start, end = edges[:, :2], edges[:, 2:]
    counts = np.maximum(np.ceil(np.hypot(*(end - start).T) / spacing - 1e-6), 1).astype(np.intp)
    edge, piece = expand_ranges(np.zeros_like(counts), counts)
    shares = [((piece + offset) / counts[edge])[:, None] for offset in (0, 1)]
    return edge, np.hstack([start[edge] * (1 - share) + end[edge] * share for share in shares])


class Polygons:
    """Valid, non-empty polygons, numbered in the order given."""

    def __init__(self, geometries: Sequence[Geometry]) -> None:
        self.geometries = list(geometries)
        self.areas = np.array([geometry.area for geometry in self.geometries])
        each = [edges_of(geometry) for geometry in paced(self.geometries)]
        self.boxes = np.array([bounds_of(edges[:, :2]) for edges in each])
        self.starts = np.cumsum([0, *map(len, each)])
        self.edges = np.concatenate(each)
        southward = self.edges[:, 1] < self.edges[:, 3]  # one direction, so neighbours round a shared edge alike
        self.edges[southward] = self.edges[southward][:, [2, 3, 0, 1]]
        self.edge_owners = np.repeat(np.arange(len(each)), np.diff(self.starts))
        self.perimeters = np.bincount(self.edge_owners, np.hypot(*(self.edges[:, 2:] - self.edges[:, :2]).T))
        self._largest_first = np.argsort(-self.areas, kind="stable")

    def __len__(self) -> int:
        return len(self.geometries)

    @property
    def bounds(self) -> Bounds:
        return bounds_of(self.boxes.reshape(-1, 2))

    def locate(self, xy: Floats) -> Integers:
        """The polygon that holds each point (n, 2), or -1. The outer edge of the polygons counts as inside."""
        order = np.argsort(xy[:, 1])
        x, y, found = xy[order, 0], xy[order, 1], np.full(len(xy), -1)
        nudge = 1e-9 * (self.bounds[2] - self.bounds[0]) + 1e-13 * np.abs(self.boxes).max()
        for dx, dy in ((0, 0), (-nudge, nudge), (nudge, nudge), (-nudge, -nudge)):
            found[order] = these = self._locate(x + dx, y + dy)
            order, x, y = order[these < 0], x[these < 0], y[these < 0]
        return found

    def nearest(self, xy: Floats, reach: float) -> Integers:
        """For points outside all polygons: the nearest polygon within about `reach`, or -1."""
        tree, owners = self._outline
        slack = self.perimeters.sum() / 200_000
        return np.append(owners, -1)[tree.query(xy, distance_upper_bound=reach + slack)[1]]

    def rasterise(self, grid: Grid) -> Integers:
        """The polygon under the centre of each cell, or -1."""
        polygon, row, start, stop = self.spans(grid)
        span, cell = expand_ranges(row * grid.columns + start, row * grid.columns + stop)
        labels = np.full(grid.size, -1, np.int32)
        labels[cell] = polygon[span]  # spans come largest polygon first, and the last value written stays
        return labels.reshape(grid.shape)

    def touched(self, grid: Grid) -> Flags:
        """The cells that share some area with a polygon."""
        _, edges = self._edges_near(grid)
        (row0, column0), (row1, column1) = grid.position(edges[:, :2]), grid.position(edges[:, 2:])
        edge, row = expand_ranges(*_cells_between(row0, row1, grid.first_row, grid.rows))
        level = row0[edge] == row1[edge]
        rise = np.where(level, 1.0, row1[edge] - row0[edge])
        enters = np.where(level, 0.0, np.clip((row + grid.first_row - row0[edge]) / rise, 0, 1))
        leaves = np.where(level, 1.0, np.clip((row + grid.first_row + 1 - row0[edge]) / rise, 0, 1))
        ends = column0[edge] + np.stack([enters, leaves]) * (column1 - column0)[edge]
        span, column = expand_ranges(*_cells_between(ends.min(0), ends.max(0), grid.first_column, grid.columns))
        touched = self.rasterise(grid) >= 0
        touched[row[span], column] = True
        return touched

    def spans(self, grid: Grid) -> tuple[Integers, Integers, Integers, Integers]:
        """Runs of cells with their centres in a polygon, largest polygon first: polygon, row, start, stop."""
        return self._spans(*self._edges_near(grid), grid)

    def nodes(self, count: int) -> Floats:
        """About `count` points on a square lattice that stand for the area of all the polygons."""
        west, south, east, north = self.bounds
        spacing = max(math.sqrt(self.areas.sum() / count), (north - south) / 1e6)
        # A whole number of steps in both directions, so the nodes of a rectangle lie evenly in it.
        columns, rows = (max(1, round(side / spacing)) for side in (east - west, north - south))
        stretch = np.array([(east - west) / columns, (north - south) / rows])
        lattice = Grid(0.0, 0.0, 1.0, rows, columns)
        edges = (self.edges - (west, north) * 2) / np.tile(stretch, 2)
        _, row, start, stop = self._spans(self.edge_owners, edges, lattice)
        span, column = expand_ranges(start, stop)
        if not len(span):
            return self.inner_points()
        return lattice.centres_of(row[span], column) * stretch + (west, north)

    def inner_points(self) -> Floats:
        """One point (n, 2) inside each polygon."""
        return np.array([geometry.representative_point().coords[0][:2] for geometry in self.geometries])

    def overlap_share(self) -> float:
        """About what share of the polygons' area is covered more than once."""
        grid = Grid.covering(self.bounds)
        _, _, start, stop = self.spans(grid)
        return 1.0 - float((self.rasterise(grid) >= 0).sum() / (stop - start).sum()) if (stop > start).any() else 0.0

    def meeting(self, bounds: Bounds) -> Flags:
        """The polygons whose boxes meet this one."""
        return np.all((self.boxes[:, :2] <= bounds[2:]) & (self.boxes[:, 2:] >= bounds[:2]), axis=1)

    def _spans(self, polygon: Integers, edges: Floats, grid: Grid) -> tuple[Integers, Integers, Integers, Integers]:
        (row0, column0), (row1, column1) = grid.position(edges[:, :2]), grid.position(edges[:, 2:])
        edge, row = expand_ranges(*(_centres_before(r, grid.first_row, grid.rows) for r in (row0, row1)))
        along = (row + grid.first_row + 0.5 - row0[edge]) / (row1 - row0)[edge]
        column = _centres_before(column0[edge] + along * (column1 - column0)[edge], grid.first_column, grid.columns)
        polygon = polygon[edge]
        order = np.lexsort((column, row, polygon, -self.areas[polygon]))
        enter, leave = order[::2], order[1::2]
        return polygon[enter], row[enter], column[enter], column[leave]

    def _edges_near(self, grid: Grid) -> tuple[Integers, Floats]:
        near = np.flatnonzero(self.meeting(grid.bounds))
        which, edge = expand_ranges(self.starts[near], self.starts[near + 1])
        return near[which], self.edges[edge]

    def _locate(self, x: Floats, y: Floats) -> Integers:
        """For points that are sorted by `y`."""
        found = np.full(len(x), -1)
        if not len(x):
            return found
        for polygon in self._largest_first[self.meeting((x.min(), y[0], x.max(), y[-1]))[self._largest_first]]:
            west, south, east, north = self.boxes[polygon]
            low, high = np.searchsorted(y, [south, north], side="right")
            near = low + np.flatnonzero((x[low:high] >= west) & (x[low:high] <= east))
            edges = self.edges[self.starts[polygon] : self.starts[polygon + 1]]
            for part in chunks(len(near), 1):
                points = near[part]
                found[points[_odd_crossings(edges, x[points], y[points])]] = polygon
        return found

    @cached_property
    def _outline(self) -> tuple[cKDTree, Integers]:
        edge, pieces = split_edges(self.edges, self.perimeters.sum() / 200_000)
        return cKDTree((pieces[:, :2] + pieces[:, 2:]) / 2), self.edge_owners[edge]


def _odd_crossings(edges: Floats, x: Floats, y: Floats) -> Flags:
    """Whether a ray going west from each point crosses an odd number of edges; `y` is sorted."""
    checkpoint()
    edge, point = expand_ranges(*(np.searchsorted(y, edges[:, end], side="right") for end in (3, 1)))
    x0, y0, x1, y1 = edges[edge].T
    crosses = x0 + (y[point] - y0) / (y1 - y0) * (x1 - x0) <= x[point]
    return np.bincount(point[crosses], minlength=len(x)) % 2 == 1


def _centres_before(position: Floats, first: int, count: int) -> Integers:
    return np.clip(np.ceil(position - 0.5) - first, 0, count).astype(np.intp)


def _cells_between(low: Floats, high: Floats, first: int, count: int) -> tuple[Integers, Integers]:
    """Range of the cells whose inside meets low..high. Lying along a cell's edge is not meeting it."""
    start, stop = np.floor(low + 1e-7) - first, np.ceil(high - 1e-7) - first
    return np.clip(start, 0, count).astype(np.intp), np.clip(stop, 0, count).astype(np.intp)
