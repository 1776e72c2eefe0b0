"""A plan in longitude and latitude on WGS 84, as a terminal has it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from shapely.geometry import Polygon
from shapely.ops import unary_union

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from ..polygons import Geometry, parts, repair
from .plan import Plan
from .rates import RateUnit

RADIUS, ECCENTRICITY = 6_378_137.0, 0.0818191908426


@dataclass(frozen=True)
class Prescription:
    """`polygons` with their `rates` and their `hectares` on the ellipsoid, and the `field` that they fill.

    `mean` is the one rate that needs about as much.
    """

    polygons: list[Geometry]
    rates: Floats
    hectares: Floats
    field: Geometry
    mean: float
    unit: RateUnit

    @classmethod
    def of(cls, plan: Plan, unit: RateUnit, to_degrees: Callable[[Floats], Floats]) -> Prescription:
        shapes = [*plan.polygons, *parts(unary_union(plan.polygons).simplify(0))]
        moved = _moved(shapes, to_degrees)
        corners = np.array([shape.bounds for shape in moved])
        if not np.isfinite(corners).all() or np.ptp(corners[:, ::2]) > 180:
            fault = tr("The field has no place in longitude and latitude, or lies across the 180th meridian.")
            raise SoilGeostatError(f"{fault} {tr('Check the CRS of the layers.')}")
        valid = [list(parts(shape if shape.is_valid else repair(shape))) for shape in moved]
        own, field = valid[: len(plan.rates)], unary_union([part for one in valid[len(plan.rates) :] for part in one])
        polygons, rates = [part for one in own for part in one], plan.rates.repeat(list(map(len, own)))
        hectares = np.array([shape.area for shape in _moved(polygons, equal_area)]) / 1e4
        return cls(polygons, rates, hectares, field, plan.mean, unit)

    def needed(self, rates: Floats | float) -> float:
        """The amount of the product at these rates."""
        return float(np.sum(rates * self.hectares) * self.unit.areas)

    def by_rate(self) -> tuple[Floats, Floats]:
        """The different rates, and the hectares of each."""
        rates, which = np.unique(self.rates, return_inverse=True)
        return rates, np.bincount(which, self.hectares)


def equal_area(degrees: Floats) -> Floats:
    """Places (n, 2) in metres on the cylinder that keeps the ellipsoid's areas (Snyder 1987)."""
    sine = ECCENTRICITY * np.sin(np.radians(degrees[:, 1]))
    north = (1 - ECCENTRICITY**2) / (2 * ECCENTRICITY) * (sine / (1 - sine**2) + np.arctanh(sine))
    return RADIUS * np.column_stack([np.radians(degrees[:, 0]), north])


def _moved(polygons: list[Geometry], move: Callable[[Floats], Floats]) -> list[Geometry]:
    rings = [[np.array(ring.coords)[:, :2] for ring in (one.exterior, *one.interiors)] for one in polygons]
    every = [ring for own in rings for ring in own]
    moved = iter(np.split(move(np.vstack(every)), np.cumsum(list(map(len, every)))[:-1]))
    return [Polygon(next(moved), [next(moved) for _ in own[1:]]) for own in rings]
