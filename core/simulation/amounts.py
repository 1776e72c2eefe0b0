"""Means, totals and shares of zones, with the limits that realisations give them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from shapely.geometry import MultiPolygon, box
from shapely.ops import unary_union

from ..arrays import Floats, Integers
from ..grid import Grid
from ..mapping import Layers
from ..messages import Feedback, tr
from ..places.areas import HECTARE
from ..polygons import Geometry, Polygons, parts
from ..surveys.units import per_area
from .summary import ZoneTotals, summarise_values

LEAST_COVERED = 0.98  # of a zone's area, below which users are told


@dataclass(frozen=True)
class ZonePolygons:
    """Some `polygons`, of which any may be None, and the `whole` that they cover, or else that the map does.

    `square_metres` gives the true area of a square of side 1 at places (n, 2).
    """

    polygons: Sequence[Geometry | None]
    whole: Geometry
    square_metres: Callable[[Floats], Floats | float]

    @classmethod
    def of(
        cls,
        polygons: Sequence[Geometry | None],
        grid: Grid,
        area: Polygons | None = None,
        square_metres: Callable[[Floats], Floats | float] = lambda _: 1.0,
    ) -> ZonePolygons:
        """Without polygons, the whole is the part of the grid within the mapped `area`."""
        whole = box(*grid.bounds)
        if polygons:
            whole = unary_union([one for one in polygons if one is not None])
        elif area:
            meeting = [area.geometries[number] for number in np.flatnonzero(area.meeting(grid.bounds))]
            whole = MultiPolygon(list(parts(unary_union(meeting).intersection(whole)))) or whole
        return cls(polygons, whole, square_metres)

    @property
    def present(self) -> Polygons:
        """Those that have a shape, and then the whole."""
        return Polygons([*(one for one in self.polygons if one is not None), self.whole])

    def spread(self, values: Floats) -> Floats:
        """From those `present`, along the last axis, to all the polygons and the whole."""
        result = np.full((*values.shape[:-1], len(self.polygons) + 1), np.nan)
        result[..., [*(one is not None for one in self.polygons), True]] = values
        return result

    def hectares(self, totals: ZoneTotals, grid: Grid, feedback: Feedback) -> Floats:
        """Of each that is present: its own area, less what lies off the grid or in cells without values."""
        zones, frame = totals.zones, box(*grid.bounds)
        owner, _, start, stop = zones.spans(grid)
        areas = zones.areas.copy()
        beyond = (zones.boxes[:, :2] < grid.bounds[:2]) | (zones.boxes[:, 2:] > grid.bounds[2:])
        for number in np.flatnonzero(beyond.any(axis=1)):
            areas[number] = zones.geometries[number].intersection(frame).area
        areas *= totals.cells / np.maximum(np.bincount(owner, stop - start, len(zones)), 1)
        partial = (areas < LEAST_COVERED * zones.areas)[:-1] & (totals.cells[:-1] > 0)
        if partial.any():
            fault = tr("{count} zones lie partly where the map has no value. Their areas and totals leave that out.")
            feedback.warn(fault.format(count=int(partial.sum())))
        empty = len(self.polygons) - np.count_nonzero(totals.cells[:-1])
        if empty:
            feedback.warn(tr("{count} zones hold no cell with values.", count=empty))
        return areas * self.square_metres((zones.boxes[:, :2] + zones.boxes[:, 2:]) / 2) / HECTARE


@dataclass(frozen=True)
class Amounts:
    """For each zone, and last for the whole: `cells`, `area` in hectares, and `means` (realisations, zones).

    With a `threshold`, `shares` of its area lie above that.
    """

    name: str
    cells: Integers
    area: Floats
    means: Floats
    threshold: float | None = None
    shares: Floats | None = None

    def fields(self, confidence: float, unit: str = "") -> Layers:
        """By their names in a table. A total is the mean times the area of its `unit`, such as acres; or hectares."""
        areas = self.area * (per_area(unit) or ("", 1.0))[1]
        means = summarise_values(self.means, confidence, self.threshold)
        names = {"mean": "mean", "variance": "var", "lower": "lower", "upper": "upper", "exceedance": "p_exceed"}
        fields = {names[name]: values for name, values in means.items()} | {"area": self.area}
        endings = {"": "mean", "_lo": "lower", "_hi": "upper"}
        fields |= {f"total{ending}": means[name] * areas for ending, name in endings.items()}
        if self.shares is not None:
            shares = summarise_values(self.shares, confidence)
            fields |= {f"share{ending}": shares[name] for ending, name in endings.items()}
        return fields


class AmountTally:
    """Collects the `Amounts` of one quantity, window by window."""

    def __init__(self, zones: ZonePolygons, grid: Grid, count: int, threshold: float | None) -> None:
        self.zones, self.grid, self.threshold = zones, grid, threshold
        self._totals = ZoneTotals(zones.present, grid, count if threshold is None else 2 * count)

    def add(self, window: Grid, values: Floats) -> None:
        """Take in the values (realisations, rows, columns) of a window."""
        if self.threshold is not None:
            values = np.concatenate([values, values > self.threshold])
        self._totals.add(window, values)

    def amounts(self, name: str, feedback: Feedback) -> Amounts:
        spread, totals = self.zones.spread, self._totals
        means, shares = spread(totals.means[:, 0]), None
        if self.threshold is not None:
            means, shares = np.split(means, 2)
        cells, area = np.nan_to_num(spread(totals.cells)).astype(int), self.zones.hectares(totals, self.grid, feedback)
        return Amounts(name, cells, spread(area), means, self.threshold, shares)
