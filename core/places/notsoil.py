"""Lakes, towns and other units of a map that are not soil. Nothing is predicted there."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union

from ..arrays import Flags, Floats
from ..grid import Bounds, Grid
from ..labels import Legend, class_name
from ..mapping import Mask
from ..messages import Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons, repair
from ..tasks import checkpoint

MOST_LISTED = 40


class NotSoil(Protocol):
    """The ground without soil, on a map with these `bounds`."""

    @property
    def bounds(self) -> Bounds: ...

    def at_points(self, xy: Floats) -> Flags: ...

    def on_grid(self, grid: Grid) -> Flags:
        """The cells whose centres are not soil."""

    def shapes_near(self, bounds: Bounds) -> list[Geometry]: ...


class NotSoilPolygons:
    """Those of a map's `polygons` that are `flagged`. As everywhere, the smallest of overlapping polygons counts."""

    def __init__(self, polygons: Polygons, flagged: Flags) -> None:
        self.polygons, self.flagged = polygons, flagged
        self._under = np.append(flagged, False)

    @property
    def bounds(self) -> Bounds:
        return self.polygons.bounds

    def at_points(self, xy: Floats) -> Flags:
        return self._under[self.polygons.locate(xy)]

    def on_grid(self, grid: Grid) -> Flags:
        return self._under[self.polygons.rasterise(grid)]

    def shapes_near(self, bounds: Bounds) -> list[Geometry]:
        shapes = self._shapes
        return [shapes.geometries[number] for number in np.flatnonzero(shapes.meeting(bounds))] if shapes else []

    def soil(self) -> list[Geometry | None]:
        """What is left of each polygon; None for one that is not soil."""
        left = dict(self._uncovered(~self.flagged))
        return [left.get(number) for number in range(len(self.polygons))]

    @cached_property
    def _shapes(self) -> Polygons | None:
        shapes = [shape for _, shape in self._uncovered(self.flagged) if shape is not None]
        return Polygons(shapes) if shapes else None

    def _uncovered(self, kind: Flags) -> Iterator[tuple[int, Geometry | None]]:
        """Each polygon of one kind, less the smaller ones of the other that are drawn over it, as a lake may be."""
        every, others = self.polygons, np.flatnonzero(~kind)
        (west, south, east, north), areas = every.boxes[others].T.copy(), every.areas[others]
        for number in np.flatnonzero(kind).tolist():
            own = every.boxes[number]
            near = (west < own[2]) & (east > own[0]) & (south < own[3]) & (north > own[1])
            over = others[near & (areas < every.areas[number])]
            yield number, without(every.geometries[number], [every.geometries[other] for other in over])


@dataclass(frozen=True)
class NotSoilCells:
    """The cells of a raster map that are `flagged`."""

    grid: Grid
    flagged: Flags

    @property
    def bounds(self) -> Bounds:
        return self.grid.bounds

    def at_points(self, xy: Floats) -> Flags:
        rows, columns, inside = self.grid.cells_at(xy)
        return inside & self.flagged[rows, columns]

    def on_grid(self, grid: Grid) -> Flags:
        return self.at_points(grid.centres()).reshape(grid.shape)

    def shapes_near(self, bounds: Bounds) -> list[Geometry]:
        """A rectangle for each run of cells in a row."""
        (top, bottom), (left, right), _ = self.grid.cells_at(np.array([(bounds[0], bounds[3]), (bounds[2], bounds[1])]))
        window = self.flagged[top : bottom + 1, left : right + 1]
        rows, columns = np.nonzero(np.diff(window, axis=1, prepend=False, append=False))
        (west, _, _, north), size = self.grid.bounds, self.grid.cell_size
        x, row = west + (left + columns) * size, top + rows[::2]
        return [box(*run) for run in zip(x[::2], north - (row + 1) * size, x[1::2], north - row * size)]


@dataclass(frozen=True)
class SoilOnly:
    """A `Mask` of the cells of another, or of all, whose centres are not in what is `not_soil`."""

    within: Mask | None
    not_soil: NotSoil
    bounds: Bounds

    def touched(self, grid: Grid) -> Flags:
        soil = ~self.not_soil.on_grid(grid)
        return soil if self.within is None else soil & self.within.touched(grid)


def without(polygon: Geometry, others: Sequence[Geometry]) -> Geometry | None:
    """What is left of a polygon outside the others; None if only rounding errors are."""
    checkpoint()
    over = [other for other in others if polygon.intersects(other) and not polygon.touches(other)]
    if not over:
        return polygon
    left = repair(polygon.difference(unary_union(over)))
    return left if left.area > 1e-9 * polygon.area else None


def soil_parts(polygons: Sequence[Geometry | None], not_soil: NotSoil) -> list[Geometry | None]:
    return [None if one is None else without(one, not_soil.shapes_near(one.bounds)) for one in polygons]


def named_units(text: str, units: Legend, label: str, feedback: Feedback) -> Legend:
    """Those of the `units` that a text names, between semicolons or else commas."""
    names = [text]
    if units.codes(names)[0] < 0:
        pieces = next(csv.reader([class_name(text)], delimiter=";" if ";" in text else ",", skipinitialspace=True), [])
        names = [piece for piece in pieces if piece.strip()]
    codes = units.codes(names)
    if (codes < 0).any():
        fault = tr(
            "{parameter} names {names}, which the map does not have. Its units are: {units}.",
            parameter=label,
            names=", ".join(f"'{name.strip()}'" for name, code in zip(names, codes) if code < 0),
            units="; ".join(units.names[:MOST_LISTED]) + ("; …" if len(units) > MOST_LISTED else ""),
        )
        if (codes < 0).all():
            raise SoilGeostatError(fault)
        feedback.warn(fault)
    return Legend(tuple(units.names[code] for code in np.unique(codes[codes >= 0])), units.match_case)


def check_some_soil(flagged: Flags, label: str) -> None:
    if flagged.all():
        raise SoilGeostatError(tr("{parameter} leaves no soil on the map. Name fewer units.", parameter=label))


def warn_of_samples(not_soil: NotSoil, xy: Floats, feedback: Feedback) -> None:
    count = int(not_soil.at_points(xy).sum())
    if count:
        note = tr("{count} samples lie in units that are not soil. They are treated as samples off the map.")
        feedback.warn(note.format(count=count))
