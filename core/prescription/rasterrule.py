"""A plan from rasters, by a formula or a table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Flags, Floats, Integers
from ..formula import Formula
from ..grid import Bounds, Grid
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..tasks import portion
from ..zoning.edges import nearest_where, smooth_patches
from ..zoning.patches import patches_of, sieved, with_small_holes
from .plan import Plan, PlanSettings, finished_plan, rate_for_missing
from .rates import RateLimits, RateTable

MOST_CELLS = 500_000  # at which the rule is worked out
MOST_RATES = 10_000
CALMING = 3  # passes of a median over specks, which leaves far fewer to merge one by one


@dataclass(frozen=True)
class RasterRule:
    """Of `bands` on a `grid`. Any `table` is of the `formula`, or else of the one band."""

    bands: Mapping[str, Floats]
    grid: Grid
    formula: Formula | None
    table: RateTable | None

    def plan(self, settings: PlanSettings, feedback: Feedback = SILENT) -> Plan:
        valued, cell = np.logical_and.reduce([np.isfinite(own) for own in self.bands.values()]), self.grid.cell_size**2
        if settings.field is None:
            least = settings.least(valued.sum() * cell)
            within = inner = with_small_holes(valued, max(least / cell, 2))
        else:
            least, field = settings.least(settings.field.area), Polygons([settings.field])
            within, inner = field.touched(self.grid), ndimage.binary_erosion(field.rasterise(self.grid) >= 0)
        if not (within & valued).any():
            raise SoilGeostatError(tr("The rasters have no values within the field. Check the mask, and each CRS."))
        rates, limits = self._rates(within, settings, feedback)
        known = np.isfinite(rates)
        # A raster's cells seldom reach the very edge of a field.
        rim = within & ~valued & ~inner & ndimage.binary_dilation(known, iterations=2)
        rates[rim] = nearest_where(known, rates)[rim]
        missing = within & np.isnan(rates)
        if missing.any():
            rates[missing] = rate_for_missing(rates[known].mean(), missing.sum() * cell, limits, settings, feedback)
        levels, zones = _levels(rates, within)
        with portion(0, 0.4):
            zones = sieved(_calmed(zones, least / cell), least / cell)
        with portion(0.4, 1):
            patches = smooth_patches(zones, self.grid, settings.field, least)
        return finished_plan(patches, levels, least, settings, feedback)

    def _rates(self, within: Flags, settings: PlanSettings, feedback: Feedback) -> tuple[Floats, RateLimits]:
        """Of the cells `within` the field, NaN for none; and the limits, which may have got a step."""
        values = self.formula.of(self.bands) if self.formula else next(iter(self.bands.values()))
        known = within & np.isfinite(values)
        if not known.any():
            raise SoilGeostatError(tr("The formula has no result in the field. Look for a division by zero."))
        values, limits = np.broadcast_to(values, known.shape)[known], settings.limits
        if self.table:
            values = _from_table(values, self.table, settings.hectares(self.grid.cell_size**2), feedback)
        else:
            limits = _with_a_step(values, settings, feedback)
        rates = np.full(known.shape, np.nan)
        rates[known] = limits.held(values)
        return rates, limits


def rule_grid(finest: Grid, box: Bounds) -> tuple[Grid, float]:
    """The cells at whose centres the rule is worked out, and how many of the `finest` raster's make one's side."""
    own = finest.around(box)
    side = math.ceil(math.sqrt(own.size / MOST_CELLS))
    return Grid.covering(own.bounds, side * own.cell_size), side


def _from_table(values: Floats, table: RateTable, hectares: float, feedback: Feedback) -> Floats:
    """For cells of so many `hectares`."""
    rows = table.rows_of(values)
    above = np.count_nonzero(rows == len(table.rates))
    if above:
        feedback.warn(
            tr(
                "On {area:.3g} ha the value is above the last limit of RATES, {limit:g}, and gets its rate of "
                "{rate:g}. For another rate, add a row with an empty limit.",
                area=above * hectares,
                limit=table.limits[-1],
                rate=table.rates[-1],
            )
        )
    return table.rates[np.minimum(rows, len(table.rates) - 1)]


def _with_a_step(rates: Floats, settings: PlanSettings, feedback: Feedback) -> RateLimits:
    if settings.limits.minimum is None and rates.min() < 0:
        raise SoilGeostatError(
            tr(
                "The formula gives a negative rate on {share:.1%} of the field, down to {rate:.4g}. Correct it, or set "
                "MINIMUM to 0 to give nothing there.",
                share=np.mean(rates < 0),
                rate=rates.min(),
            )
        )
    limits = settings.limits.with_a_step(rates)
    if limits.step != settings.limits.step:
        feedback.info(tr("The rates are rounded to steps of {step:g} {unit}.", step=limits.step, unit=settings.unit))
    return limits


def _levels(rates: Floats, within: Flags) -> tuple[Floats, Integers]:
    """The different rates, and each cell's position among them; -1 outside the field."""
    levels, zones = np.unique(rates[within]), np.full(rates.shape, -1, np.int16)
    if len(levels) > MOST_RATES:
        raise SoilGeostatError(tr("The rule gives {count:,} different rates. Set a larger STEP.", count=len(levels)))
    zones[within] = np.searchsorted(levels, rates[within])
    return levels, zones


def _calmed(zones: Integers, least: float) -> Integers:
    """The cells of specks take the median rate around them. A narrow strip that is large enough stays."""
    for _ in range(CALMING):
        patches = patches_of(zones)
        specks = (np.bincount(patches.ravel()) < min(least, 9))[patches] & (zones >= 0)
        if not specks.any():
            break
        zones = np.where(specks, ndimage.median_filter(nearest_where(zones >= 0, zones), 5), zones)
    return zones
