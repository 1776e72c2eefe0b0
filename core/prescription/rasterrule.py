"""A plan from rasters, by a formula or a table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Flags, Floats, Integers
from ..formula import Formula, as_typed
from ..grid import Bounds, Grid
from ..meaning.nodata import LEAST_DISTINCT
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons
from ..tasks import portion
from ..zoning.edges import nearest_where, smooth_patches
from ..zoning.patches import Borders, patches_by_zone, patches_of, with_small_holes
from .merging import RateMerging
from .plan import Plan, PlanSettings, finished_plan, rate_for_missing
from .rates import RateLimits, RateTable

MOST_CELLS = 500_000  # at which the rule is worked out
MOST_RATES = 10_000
CALMING = 3  # passes of a mean over specks, which leaves far fewer to merge one by one
SPECK = 9  # cells
RIM = 10.0  # metres by which a raster may fall short of the field's edge
PIECES = 4  # along a cell's side, to measure what part of it lies in the field
NOTABLE = 0.02  # of the field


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
            within = with_small_holes(valued, max(least / cell, 2))
        else:
            least, within = settings.least(settings.field.area), Polygons([settings.field]).touched(self.grid)
        if not (within & valued).any():
            raise SoilGeostatError(tr("The rasters have no values within the field. Check the mask, and each CRS."))
        exact, limits = self._rates(within, settings, feedback)
        exact, missing = self._filled(exact, within, valued, settings, limits, feedback)
        rates = np.full(exact.shape, np.nan)
        rates[within] = limits.held(exact[within])
        rates[missing] = exact[missing]
        levels, zones = _levels(rates, within)
        weights = (
            np.where(within, 1.0, 0.0) if settings.field is None else _shares_within(settings.field, self.grid, within)
        )
        mean, asked = (float(np.average(own[within], weights=weights[within])) for own in (rates, exact))
        # What the user's own step rounds away is a part of the rule.
        merging = RateMerging.of(levels, asked if limits.chosen else mean, settings.missing)
        spared = self._spared(rates, zones)
        with portion(0, 0.4):
            zones = _sieved(zones, rates, spared, least / cell, merging)

        def rezone(faces: Polygons, own: Integers, borders: Borders) -> Integers:
            kept = spared[self.grid.cells_at(faces.inner_points())[:2]] & (levels[own] == 0)
            return merging.zones(faces.areas, own, borders, least, kept)

        with portion(0.4, 1):
            patches = smooth_patches(zones, self.grid, settings.field, least, rezone)
        _tell_of_lost_zeros((rates == 0) & (levels[zones] > 0), within, settings.hectares(cell), feedback)
        return finished_plan(patches, levels, asked, least, settings, feedback)

    def _rates(self, within: Flags, settings: PlanSettings, feedback: Feedback) -> tuple[Floats, RateLimits]:
        """Of the cells `within` the field, unrounded and NaN for none; and the limits, which may have got a step."""
        bands = {name: as_typed(own) for name, own in self.bands.items()}
        values = self.formula.of(bands) if self.formula else next(iter(bands.values()))
        known = within & np.isfinite(values)
        if not known.any():
            raise SoilGeostatError(tr("The formula has no result in the field. Look for a division by zero."))
        values, limits = np.broadcast_to(values, known.shape)[known], settings.limits
        if self.table:
            values = _from_table(values, self.table, settings.hectares(self.grid.cell_size**2), feedback)
        else:
            limits = _with_a_step(values, settings, feedback)
        limits.check_step(values, feedback)
        rates = np.full(known.shape, np.nan)
        rates[known] = limits.clipped(values)
        return rates, limits

    def _filled(
        self,
        rates: Floats,
        within: Flags,
        valued: Flags,
        settings: PlanSettings,
        limits: RateLimits,
        feedback: Feedback,
    ) -> tuple[Floats, Flags]:
        """The rates of all cells within the field, and which of those have the rate for no value.

        A raster's cells seldom reach the very edge of a field, so those at its rim take the rate beside them.
        """
        known, rim = np.isfinite(rates), np.zeros(rates.shape, bool)
        if settings.field is not None:
            inside = Polygons([settings.field]).rasterise(self.grid) >= 0
            cells = min(int(RIM / (self.grid.cell_size * settings.metres)), 2)
            near = ndimage.binary_dilation(known, iterations=cells) if cells else known
            rim = within & ~valued & ((near & ~ndimage.binary_erosion(inside)) | (~inside & inside.any()))
        missing = within & ~known & ~rim
        if missing.any():
            area = missing.sum() * self.grid.cell_size**2
            rates[missing] = rate_for_missing(rates[known].mean(), area, limits, settings, feedback)
        rated = known | missing
        return np.where(rim, nearest_where(rated, rates), rates), missing | (rim & nearest_where(rated, missing))

    def _spared(self, rates: Floats, zones: Integers) -> Flags:
        """The cells of rate 0 that someone has drawn, such as a ditch: more than a speck, and all of one class or 0."""
        patches, spared = patches_of(zones), np.zeros(zones.shape, bool)
        zero = (rates == 0) & (np.bincount(patches.ravel()) >= SPECK)[patches]
        numbers, position = np.unique(patches[zero], return_inverse=True)
        for band in self.bands.values() if len(numbers) else ():
            lowest, highest = np.full(len(numbers), np.inf), np.full(len(numbers), -np.inf)
            np.fmin.at(lowest, position, band[zero])
            np.fmax.at(highest, position, band[zero])
            of_classes = len(np.unique(band[np.isfinite(band) & (zones >= 0)])) < LEAST_DISTINCT
            spared[zero] |= ((lowest == highest) & ((lowest == 0) | of_classes))[position]
        return spared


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


def _shares_within(field: Geometry, grid: Grid, touched: Flags) -> Floats:
    """Of each cell. Only on a coarse grid does its edge hold much of a field."""
    pieces = max(min(PIECES, int(math.sqrt(MOST_CELLS / grid.size))), 1)
    fine = Grid(grid.bounds[0], grid.bounds[3], grid.cell_size / pieces, grid.rows * pieces, grid.columns * pieces)
    inside = (Polygons([field]).rasterise(fine) >= 0).reshape(grid.rows, pieces, grid.columns, pieces)
    return inside.mean(axis=(1, 3)) if inside.any() else touched.astype(float)


def _sieved(zones: Integers, rates: Floats, spared: Flags, least: float, merging: RateMerging) -> Integers:
    """With no patch of under so many cells, but those that are `spared`."""
    patches, zone_of, borders = patches_by_zone(_calmed(zones, rates, spared, least, merging.levels))
    sizes, amounts, kept = (
        np.bincount(patches.ravel(), own) for own in (None, np.nan_to_num(rates).ravel(), spared.ravel())
    )
    return merging.zones(sizes.astype(float), zone_of, borders, least, kept > 0, amounts / sizes)[patches]


def _calmed(zones: Integers, rates: Floats, spared: Flags, least: float, levels: Floats) -> Integers:
    """The cells of specks take the level nearest to the mean rate around them. A narrow strip that is larger stays."""
    field, rates = zones >= 0, nearest_where(zones >= 0, rates)
    for _ in range(CALMING):
        patches = patches_of(zones)
        specks = (np.bincount(patches.ravel()) < min(least, SPECK))[patches] & field & ~spared
        if not specks.any():
            break
        rates = np.where(specks, ndimage.uniform_filter(rates, 5, mode="nearest"), rates)
        zones = zones.copy()
        zones[specks] = np.rint(np.interp(rates[specks], levels, np.arange(len(levels))))
    return zones


def _tell_of_lost_zeros(lost: Flags, within: Flags, hectares: float, feedback: Feedback) -> None:
    """For cells of so many `hectares`."""
    if lost.any():
        told = tr(
            "{area:.2g} ha where the rule gives 0 get product, since they lie in patches under the minimum area. A "
            "smaller MINIMUM_AREA spares more."
        )
        (feedback.warn if lost.sum() > NOTABLE * within.sum() else feedback.info)(
            told.format(area=lost.sum() * hectares)
        )
