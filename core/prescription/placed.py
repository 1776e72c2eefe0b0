"""A plan in longitude and latitude on WGS 84, as a terminal has it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from shapely.ops import unary_union

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from ..places.areas import HECTARE, equal_area
from ..polygons import Geometry, moved, parts, repair
from .plan import Plan
from .rates import RateUnit


@dataclass(frozen=True)
class Prescription:
    """`polygons` with their `rates` and their `hectares` on the ellipsoid, and the `field` that they fill.

    `mean` is the one rate that needs about as much, and `asked` the mean of the rule itself.
    """

    polygons: list[Geometry]
    rates: Floats
    hectares: Floats
    field: Geometry
    mean: float
    asked: float
    unit: RateUnit

    @classmethod
    def of(cls, plan: Plan, unit: RateUnit, to_degrees: Callable[[Floats], Floats]) -> Prescription:
        shapes = [*plan.polygons, *parts(unary_union(plan.polygons).simplify(0))]
        placed = moved(shapes, to_degrees)
        corners = np.array([shape.bounds for shape in placed])
        if not np.isfinite(corners).all() or np.ptp(corners[:, ::2]) > 180:
            fault = tr("The field has no place in longitude and latitude, or lies across the 180th meridian.")
            raise SoilGeostatError(f"{fault} {tr('Check the CRS of the layers.')}")
        valid = [list(parts(shape if shape.is_valid else repair(shape))) for shape in placed]
        own, field = valid[: len(plan.rates)], unary_union([part for one in valid[len(plan.rates) :] for part in one])
        polygons, rates = [part for one in own for part in one], plan.rates.repeat(list(map(len, own)))
        hectares = np.array([shape.area for shape in moved(polygons, equal_area)]) / HECTARE
        return cls(polygons, rates, hectares, field, plan.mean, plan.asked, unit)

    def needed(self, rates: Floats | float) -> float:
        """The amount of the product at these rates."""
        return float(np.sum(rates * self.hectares) * self.unit.areas)

    @property
    def excess(self) -> float:
        """The share by which the polygons need more of the product than the rule asks; negative for less."""
        return self.needed(self.rates) / self.needed(self.asked) - 1 if self.asked else 0.0

    def by_rate(self) -> tuple[Floats, Floats]:
        """The different rates, and the hectares of each."""
        rates, which = np.unique(self.rates, return_inverse=True)
        return rates, np.bincount(which, self.hectares)
