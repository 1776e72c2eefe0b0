"""Simulating a continuous property, sequentially or as a Markov random field."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, Union

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid, bounds_of
from ..kriging.covariance import Covariance
from ..kriging.design import Design
from ..kriging.neighbours import Neighbourhood
from ..kriging.regression import least_squares
from ..kriging.solvers import factor_samples
from ..kriging.trend import Trend, for_coefficients
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..places.representative import for_variogram, representative
from ..samples import Samples
from ..simulation import fields, markov
from ..simulation.classes import cell_units
from ..simulation.gaussian import ClassesOf, GaussianSimulator, SimulatedTrend
from ..simulation.stratified import StratifiedSimulator, StratumField, TiledStrata, classes_present
from ..simulation.tiledgaussian import TiledField, TiledGaussian
from ..tasks import checkpoint, paced, run_task
from ..variograms.lags import SampleVariogram, make_lags
from ..variograms.models import Variogram
from .draws import AnySimulator, Draws
from .propertymodel import NO_SAMPLES, PropertyModel, PropertySetting, commonest_classes, strata_whitener

LEAST_REACH = 512  # cells, which a Markov field may span however small its grid is
MOST_BESIDE = 1000  # of many samples, those outside a grid that condition it

MakeField = Callable[[Samples], Union[fields.Field, TiledField]]


@dataclass(frozen=True)
class MarkovFit:
    """A field's `model`, and the `lags` that it was calibrated to."""

    model: markov.MarkovModel
    lags: SampleVariogram

    @property
    def misfit(self) -> float:
        gaps = self.model.gamma(self.lags.distance) - self.lags.gamma
        return float(np.sqrt(np.mean(gaps**2)) / self.lags.gamma.max())


def sequential_property(
    fitted: PropertyModel, draws: Draws, neighbourhood: Neighbourhood, feedback: Feedback = SILENT
) -> AnySimulator:
    lattice = draws.grid if len(fitted.samples) > fields.MOST_OFF_GRID else None
    if fitted.strata and fitted.trend:
        samples, places = _conditioning(fitted, draws, lattice, None, feedback)
        build = partial(_stratified, fitted, fitted.trend, fitted.strata.models, draws, neighbourhood, samples, places)
        return run_task(build, feedback)
    ordinary, conditional = bool(fitted.trend and not fitted.trend.standardised), draws.conditional
    if not fitted.model.bounded and not (ordinary and conditional):
        raise SoilGeostatError(
            tr("Without samples to estimate the mean from, the variogram needs a sill. Use a bounded model.")
        )

    def make_field(samples: Samples) -> fields.Field | TiledField:
        if draws.tiling:
            return TiledField(fitted.model, draws.grid, samples, neighbourhood, ordinary)
        return fields.SequentialField(fitted.model, draws.grid, draws.wanted, samples, neighbourhood, ordinary)

    return _simulator(fitted, draws, make_field, lattice, None, feedback)


def markov_property(fitted: PropertyModel, draws: Draws, feedback: Feedback = SILENT) -> tuple[AnySimulator, MarkovFit]:
    grid, lags = draws.grid, _lags_to_match(fitted, draws.grid)
    # Samples beside the grid count too, so that a part of the area is drawn as it is within the whole.
    box, reach = np.reshape(grid.bounds, (2, 2)), max(*grid.shape, LEAST_REACH) * grid.cell_size / 2
    corners = np.vstack([box, np.clip(fitted.samples.xy, box[0] - reach, box[1] + reach)])
    lattice = grid.around(bounds_of(corners))
    model = run_task(lambda: markov.calibrate_markov(lags, lattice), Stage(feedback, 0, 0.5))
    make_field = partial(markov.MarkovField, model, lattice, grid)
    simulator = _simulator(fitted, draws, make_field, lattice, markov.MOST_SAMPLES, Stage(feedback, 0.5, 1))
    return simulator, MarkovFit(model, lags)


def _lags_to_match(fitted: PropertyModel, grid: Grid) -> SampleVariogram:
    """Those of the residuals; or of the model, if it was given or the residuals have too few."""
    residuals = fitted.trend.residuals if fitted.trend else fitted.samples
    if len(residuals) and not fitted.setting.given:
        residuals = for_variogram(residuals)
        lags = make_lags(residuals).estimate()
        lags = replace(lags, gamma=np.maximum(lags.gamma - residuals.errors.mean(), 0))
        if len(lags) >= 3 and lags.gamma.any():
            return lags
    longest = min(
        1.5 * fitted.model.practical_range or 5 * grid.cell_size, max(*grid.shape, LEAST_REACH) * grid.cell_size
    )
    distance = np.linspace(0, max(longest, 3 * grid.cell_size), 21)[1:]
    return SampleVariogram(np.ones(20, int), distance, fitted.model.gamma(distance))


def _conditioning(
    fitted: PropertyModel, draws: Draws, lattice: Grid | None, most: int | None, feedback: Feedback
) -> tuple[Samples, Floats]:
    """The samples to honour, and the places of their residuals.

    With a `lattice`, residuals move to the centres of its cells, and `most` of them are kept. Without such a limit, the
    nearest samples beside the lattice are kept too, at their own places.
    """
    samples = fitted.samples[np.flatnonzero(fitted.trend.design.usable)] if fitted.trend else fitted.samples
    samples = samples if draws.conditional else NO_SAMPLES
    places = samples.xy
    if lattice and len(samples):
        moved, holders = fields.at_cell_centres(samples, lattice)
        if most is None:
            beside = _nearest_beside(samples.xy, lattice)
            moved, holders = moved + samples[beside], np.append(holders, beside)
        kept = np.arange(len(moved)) if most is None else _most_telling(moved, most, draws.grid)
        tell = feedback.warn if len(kept) < len(samples) else feedback.info
        tell(
            tr(
                "The samples' residuals are moved to the centres of their cells, one to a cell: {kept:,} of "
                "{count:,} are used.",
                kept=len(kept),
                count=len(samples),
            )
        )
        samples, places = samples[holders[kept]], moved.xy[kept]
    return samples, places


def _simulator(
    fitted: PropertyModel,
    draws: Draws,
    make_field: MakeField,
    lattice: Grid | None,
    most: int | None,
    feedback: Feedback,
) -> AnySimulator:
    samples, places = _conditioning(fitted, draws, lattice, most, feedback)

    def build() -> AnySimulator:
        if fitted.trend:
            field, trend = _field_and_trend(fitted.trend, fitted.setting, draws, make_field, samples, places)
        else:
            field = make_field(Samples(places, samples.values, samples.errors))
            trend = SimulatedTrend.constant(fitted.setting.known_mean or 0.0, draws.wanted.size, len(samples))
        if isinstance(field, TiledField):
            return TiledGaussian(field, trend, samples.values, fitted.back, partial(_read_tile, fitted))
        return GaussianSimulator(field, trend, samples.values, draws.grid, draws.wanted, fitted.back)

    return run_task(build, feedback)


def _stratified(
    fitted: PropertyModel,
    trend: Trend,
    models: Sequence[Variogram],
    draws: Draws,
    neighbourhood: Neighbourhood,
    samples: Samples,
    places: Floats,
) -> AnySimulator:
    (on_cells, _), codes = _classes(fitted.setting, draws, samples.xy)
    members, moved = [np.flatnonzero(codes == code) for code in range(len(models))], replace(samples, xy=places)
    present = dict.fromkeys(range(len(models)), draws.wanted)
    if not draws.tiling:
        present = classes_present(map(on_cells, range(draws.count if fitted.setting.stack else 1)), draws.wanted)
    unbounded = [code for code in present if not (models[code].bounded or len(members[code]))]
    if unbounded:
        fault = tr("Without samples to honour, {classes} needs a variogram with a sill. Use a bounded model.")
        raise SoilGeostatError(fault.format(classes=fitted.setting.legend.listing(unbounded)))
    used = for_coefficients(codes, xy=samples.xy) if len(samples) else np.arange(0)
    white = strata_whitener(moved, codes, models, used)
    # A sample belongs to one stratum, also where a realisation of the classes gives its place another.
    drawn = _simulated_trend(trend, draws, (on_cells, lambda _: codes), codes, samples, used, white)
    if draws.tiling:
        tiled = [
            StratumField(code, own, TiledField(models[code], draws.grid, moved[own], neighbourhood, True))
            for code, own in enumerate(members)
        ]
        return TiledGaussian(TiledStrata(tiled), drawn, samples.values, fitted.back, partial(_read_tile, fitted))
    strata = []
    for code in paced(sorted({*present, *codes.tolist()})):
        own, wanted = members[code], present.get(code, np.zeros(draws.grid.shape, bool))
        window = _window_of(draws.grid, wanted, places[own])
        part = wanted[draws.grid.slices(window)].copy()
        field = fields.SequentialField(models[code], window, part, moved[own], neighbourhood, True)
        strata.append(StratumField(code, own, field))
    return StratifiedSimulator(strata, drawn, samples.values, draws.grid, draws.wanted, fitted.back)


def _window_of(grid: Grid, wanted: Flags, xy: Floats) -> Grid:
    """The smallest that has the wanted cells, and those of the points that lie on the grid."""
    *cells, inside = grid.cells_at(xy)
    rows, columns = (np.append(np.flatnonzero(wanted.any(axis=1 - axis)), cells[axis][inside]) for axis in (0, 1))
    if not len(rows):
        return grid.window(grid.first_row, grid.first_column, 1, 1)
    top, left = grid.first_row + rows.min(), grid.first_column + columns.min()
    return grid.window(top, left, np.ptp(rows) + 1, np.ptp(columns) + 1)


def _nearest_beside(xy: Floats, grid: Grid) -> Integers:
    """The samples outside the grid that lie nearest to it."""
    outside, box = np.flatnonzero(~grid.cells_at(xy)[2]), np.reshape(grid.bounds, (2, 2))
    distance = np.hypot(*(xy[outside] - np.clip(xy[outside], *box)).T)
    return np.sort(outside[np.argsort(distance, kind="stable")[:MOST_BESIDE]])


def _most_telling(samples: Samples, most: int, grid: Grid) -> Integers:
    """A seeded subset, in which the representative samples come first, and of them those on the grid or next to it."""
    if len(samples) <= most:
        return np.arange(len(samples))
    box, others = np.reshape(grid.bounds, (2, 2)), np.ones(len(samples), bool)
    others[representative(samples)] = False
    distance = np.hypot(*(samples.xy - np.clip(samples.xy, *box)).T)
    beyond = np.where(distance > 0.05 * max(grid.shape) * grid.cell_size, distance, 0.0)
    return np.sort(np.lexsort([np.random.default_rng(0).random(len(samples)), beyond, others])[:most])


def _field_and_trend(
    trend: Trend, setting: PropertySetting, draws: Draws, make_field: MakeField, samples: Samples, places: Floats
) -> tuple[fields.Field | TiledField, SimulatedTrend]:
    """The field holds the residuals at `places`. The trend at a sample stays that of the sample's own place."""
    classes, codes = _classes(setting, draws, samples.xy)
    scaled = Samples(places, samples.values / trend.scales[codes], samples.errors / trend.scales[codes] ** 2)
    field, used, white = make_field(scaled), np.arange(len(samples)), np.empty((0, 0))
    if len(samples) and isinstance(field, markov.MarkovField):
        white = field.whitener
    elif len(samples):
        used = for_coefficients(codes, xy=samples.xy)
        white = factor_samples(scaled[used], Covariance.over(trend.model, samples.xy), 0.0).whitener
    return field, _simulated_trend(trend, draws, classes, codes, samples, used, white)


def _simulated_trend(
    trend: Trend, draws: Draws, classes: ClassesOf, codes: Integers, samples: Samples, used: Integers, white: Floats
) -> SimulatedTrend:
    """Its coefficients come from the `used` samples, whose residuals the matrix `white` decorrelates."""
    design, scales = trend.design, trend.scales[codes]
    terms = design.continuous(samples.xy)
    matrix = np.hstack([design.levels[codes], terms]) / scales[:, None]
    estimator, coefficients = np.zeros(matrix.shape[::-1]), trend.coefficients
    if len(samples):
        estimator[:, used] = least_squares(white, matrix[used])[0]
        coefficients = coefficients + estimator @ (samples.values / scales - matrix @ coefficients)
    on_cells = terms[:0] if draws.tiling else _terms_on_cells(design, draws.grid, terms.shape[1])
    # Cells without a class need not share one level, as those of an unsampled class do.
    variances = np.append(trend.level_variances[:-1], 0.0)
    return SimulatedTrend(design.levels, trend.scales, classes, on_cells, terms, coefficients, estimator, variances)


def _terms_on_cells(design: Design, grid: Grid, count: int) -> Floats:
    terms = np.empty((*grid.shape, count), np.float32)
    for tile in grid.tiles() if count else ():
        checkpoint()
        terms[grid.slices(tile)] = design.continuous(tile.centres()).reshape(*tile.shape, -1)
    return terms.reshape(grid.size, count)


def _classes(setting: PropertySetting, draws: Draws, xy: Floats) -> tuple[ClassesOf, Integers]:
    """The classes of the cells and of the samples in each realisation, and the samples' classes for the trend."""
    on_cells = _no_classes if draws.tiling else _classes_on(setting, draws.grid, draws.wanted)
    if setting.stack:
        at_samples = setting.stack.at_points(xy)
        return (on_cells, lambda k: at_samples[:, k]), commonest_classes(setting.stack, xy)
    codes = setting.soil_map.lookup.at_points(xy) if setting.soil_map else np.full(len(xy), -1)
    return (on_cells, lambda _: codes), codes


def _no_classes(_: int) -> Integers:
    return np.full(1, -1)


def _classes_on(setting: PropertySetting, grid: Grid, wanted: Flags) -> Callable[[int], Integers]:
    if setting.stack:
        return setting.stack.on_cells(grid, wanted)
    if not setting.soil_map:
        return _no_classes
    units = cell_units(setting.soil_map.lookup, grid)
    return lambda _: units


def _read_tile(fitted: PropertyModel, tile: Grid, wanted: Flags, numbers: range) -> tuple[list[Integers], Floats]:
    """What `SimulatedTrend` has of the cells of a whole grid."""
    design, classes = fitted.trend and fitted.trend.design, _classes_on(fitted.setting, tile, wanted)
    count = design.matrix.shape[1] - design.levels.shape[1] if design else 0
    terms = _terms_on_cells(design, tile, count) if design else np.empty((tile.size, 0))
    return [classes(number) for number in numbers], terms
