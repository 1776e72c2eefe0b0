"""Polygons with a rate each that fill a field, and what their rules share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Feedback, tr
from ..places.areas import HECTARE
from ..polygons import Geometry
from ..zoning.patches import Patch
from .rates import RateLimits

USUAL_AREA, USUAL_SHARE = 1000.0, 0.01  # the least of a polygon by default: square metres, or of a small field


@dataclass(frozen=True)
class PlanSettings:
    """`minimum_area` is in square metres, and the unit of length is so many `metres`.

    Where the rule gives none, the rate is the `missing` one, or else the mean. Messages name it in this `unit`.
    """

    limits: RateLimits
    field: Geometry | None = None
    minimum_area: float | None = None
    missing: float | None = None
    metres: float = 1.0
    unit: str = ""

    def least(self, area: float) -> float:
        """The minimum area for a field of this `area`, both in squared units of length."""
        if self.minimum_area is None:
            return min(USUAL_AREA / self.metres**2, USUAL_SHARE * area)
        return self.minimum_area / self.metres**2

    def hectares(self, area: float) -> float:
        return area * self.metres**2 / HECTARE


@dataclass(frozen=True)
class Plan:
    """Connected `polygons` from the largest down, and their `rates`. `mean` is theirs by area, rounded.

    `asked` is the rule's own mean rate, before any rounding or merging.
    """

    polygons: list[Geometry]
    rates: Floats
    mean: float
    asked: float


def rate_for_missing(mean: float, area: float, limits: RateLimits, settings: PlanSettings, feedback: Feedback) -> float:
    rate = settings.missing
    if rate is None:
        rate = float(limits.held(np.array([mean if limits.step else float(f"{mean:.3g}")]))[0])
    feedback.warn(
        tr(
            "{area:.3g} ha of the field have no value. They get {rate:g} {unit}, or in small patches the rate beside "
            "them. MISSING_RATE sets that rate, and is by default the mean.",
            area=settings.hectares(area),
            rate=rate,
            unit=settings.unit,
        )
    )
    return rate


def finished_plan(
    patches: list[Patch], levels: Floats, asked: float, least: float, settings: PlanSettings, feedback: Feedback
) -> Plan:
    # Patches of one size go by their rate, so that rounding does not decide the order.
    whole = sum(shape.area for shape, _ in patches)
    patches = sorted(patches, key=lambda patch: (-round(patch[0].area / whole, 7), patch[1]))
    areas, rates = np.array([shape.area for shape, _ in patches]), levels[[zone for _, zone in patches]]
    small = areas < least * (1 - 1e-9)
    if (small & (rates > 0)).any():
        fault = tr("{count} separate parts of the field are under the minimum area. Each is one polygon.")
        feedback.warn(fault.format(count=np.count_nonzero(small & (rates > 0))))
    if (small & (rates == 0)).any():
        fault = tr(
            "{count} polygons of rate 0 are under the minimum area. They are kept: check that the spreader shuts off."
        )
        feedback.warn(fault.format(count=np.count_nonzero(small & (rates == 0))))
    feedback.info(tr("The minimum area is {area:,.0f} m².", area=least * settings.metres**2))
    if not rates.any():
        feedback.warn(tr("The rate is 0 everywhere. Check the rule, and that STEP suits the unit."))
    return Plan([shape for shape, _ in patches], rates, float(f"{np.average(rates, weights=areas):.4g}"), asked)
