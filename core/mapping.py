"""From any predictor to the quantities that users ask for, on grids, at points and over polygons."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable, Protocol

import numpy as np
from scipy.special import ndtr, ndtri

from .arrays import Flags, Floats, Integers, chunks, compact_order
from .grid import Bounds, Grid
from .messages import SILENT, Feedback, SoilGeostatError, tr
from .polygons import Geometry
from .prediction import Estimate, Predictor
from .surveys.valuerange import ValueRange
from .tasks import THREADS, Executor, run_tasks
from .transforms import NO_TRANSFORM, Transform
from .validation.arealimits import AreaDistribution, AreaErrors, nodes_of
from .validation.limits import ErrorDistribution

Layers = dict[str, Floats]
"""Quantities by name, with the places along the last axes."""

NEED_VARIANCE = ("variance", "lower", "upper", "exceedance", "bootstrap_variance")
OF_THE_PROPERTY = ("prediction", "median", "lower", "upper", "block_median", "block_lower", "block_upper")
FROM_ERRORS = ("lower", "upper", "exceedance")


def check_confidence(confidence: float) -> None:
    if not 0 < confidence < 1:
        raise SoilGeostatError(tr("The confidence level must lie between 0 and 1, such as 0.9."))


@dataclass(frozen=True)
class Quantities:
    """Which quantities to compute: prediction, variance, median, lower, upper, exceedance, or a method's extras.

    All are on the original scale but the variance, which stays on the working scale. Errors are normal,
    unless their distribution is given as `errors`. That holds for limits and exceedance. Values stay
    within what is `possible`.
    """

    names: tuple[str, ...] = ("prediction", "variance")
    transform: Transform = NO_TRANSFORM
    confidence: float = 0.9
    threshold: float | None = None
    errors: ErrorDistribution | None = None
    possible: ValueRange = ValueRange()

    def __post_init__(self) -> None:
        check_confidence(self.confidence)
        if "exceedance" in self.names and self.threshold is None:
            raise SoilGeostatError(tr("The probability of exceedance needs a threshold. Fill in THRESHOLD."))

    @property
    def need_variance(self) -> bool:
        return self.transform.curved or any(name in NEED_VARIANCE for name in self.names)

    @property
    def _from_errors(self) -> bool:
        return self.errors is not None and any(name in FROM_ERRORS for name in self.names)

    @property
    def area_errors(self) -> AreaErrors | None:
        return self.errors.areas if self.errors and self._from_errors else None

    def of(self, estimate: Estimate, xy: Floats | None = None, radii: Floats | None = None) -> Layers:
        """For estimates at the points `xy` or, without those, for areas. Samples within `radii` are held out."""
        if self.area_errors and self.area_errors.block_size and xy is not None:
            return self._of_areas(estimate, self.area_errors.of_blocks(self.transform, estimate, xy))
        errors = self.errors if self._from_errors and xy is not None else None
        scale = errors.scale(xy, estimate.variance, radii) if errors and xy is not None else np.sqrt(estimate.variance)
        return {name: self._possible(name, self._one(name, estimate, scale, errors)) for name in self.names}

    def of_polygon(self, estimate: Estimate, polygon: Geometry, at_points: Callable[[Floats], Estimate]) -> Layers:
        """For the one estimate of a polygon's mean. Its limits also ask what is predicted `at_points` in it."""
        errors = self.area_errors
        if errors is None:
            return self.of(estimate)
        nodes = nodes_of(polygon)
        points = errors.points.at_points(nodes) if errors.points else at_points(nodes)
        return self._of_areas(estimate, errors.of_areas(self.transform, estimate, points, nodes[None], polygon.area))

    def _of_areas(self, estimate: Estimate, spread: AreaDistribution) -> Layers:
        found = {
            "lower": spread.quantile((1 - self.confidence) / 2),
            "upper": spread.quantile((1 + self.confidence) / 2),
        }
        if self.threshold is not None:
            found["exceedance"] = spread.above(self.threshold)
        plain = replace(self, errors=None).of(estimate)
        return {name: self._possible(name, found[name]) if name in found else plain[name] for name in self.names}

    def _possible(self, name: str, values: Floats) -> Floats:
        if name == "exceedance" and self.threshold is not None:
            return self.possible.exceedance(values, self.threshold)
        return self.possible.clip(values) if name in OF_THE_PROPERTY else values

    def _one(self, name: str, estimate: Estimate, scale: Floats, errors: ErrorDistribution | None) -> Floats:
        if name == "prediction":
            return self.transform.prediction(estimate)
        if name == "variance":
            return self.transform.variance(estimate)
        if name == "median":
            return self.transform.back(estimate.mean)
        if name in ("lower", "upper"):
            chance = (1 + self.confidence * (1 if name == "upper" else -1)) / 2
            return self.transform.back(estimate.mean + (errors.quantile if errors else ndtri)(chance) * scale)
        if name == "exceedance" and self.threshold is not None:
            excess = estimate.mean - self.transform.forward(self.threshold)
            certain = excess > 1e-12 * np.abs(estimate.mean)  # a sample that equals the threshold does not exceed it
            with np.errstate(divide="ignore", invalid="ignore"):
                return np.where(scale == 0, certain, errors.above(-excess / scale) if errors else ndtr(excess / scale))
        return estimate.extras.get(name, estimate.mean * np.nan)


class Mask(Protocol):
    """Which cells to compute. `Polygons` are one."""

    @property
    def bounds(self) -> Bounds: ...

    def touched(self, grid: Grid) -> Flags: ...


class UnitLookup(Protocol):
    """The map unit at places, as a code; -1 off the map."""

    def at_points(self, xy: Floats) -> Integers: ...

    def at_samples(self, xy: Floats) -> Integers:
        """A sample just off the map never takes the nearest unit, since its soil may be quite another."""

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers: ...


def map_tiles(
    compute: Callable[..., Layers],
    grid: Grid,
    mask: Mask | None = None,
    feedback: Feedback = SILENT,
    executor: Executor = THREADS,
    read: Callable[[Grid, Flags], Any] | None = None,
) -> Iterator[tuple[Grid, Layers]]:
    """Each tile that the mask touches, with arrays (rows, columns) or (bands, rows, columns).

    `compute(tile, wanted)` gives the values for the wanted cells of a tile, and runs on several threads or machines.
    What `read(tile, wanted)` takes from this machine's files is its third argument.
    """

    def inputs(tile: Grid) -> tuple[Any, ...]:
        wanted = np.ones(tile.shape, bool) if mask is None else mask.touched(tile)
        return (tile, wanted, read(tile, wanted)) if read and wanted.any() else (tile, wanted)

    def task(given: tuple[Any, ...]) -> Layers:
        (tile, wanted), layers = given[:2], {}
        for name, values in compute(*given).items() if wanted.any() else ():
            layers[name] = np.full((*values.shape[:-1], *tile.shape), np.nan)
            layers[name][..., wanted] = values
        return layers

    tiles = grid.tiles()
    for number, layers in enumerate(executor.run(inputs, task, tiles, feedback)):
        if layers:
            yield tiles[number], layers


def predict_tiles(
    predictor: Predictor,
    grid: Grid,
    quantities: Quantities = Quantities(),
    mask: Mask | None = None,
    feedback: Feedback = SILENT,
    executor: Executor = THREADS,
) -> Iterator[tuple[Grid, Layers]]:
    """Each tile that the mask touches, with its quantities."""

    def compute(tile: Grid, wanted: Flags, *read: Any) -> Layers:
        places = tile.centres(wanted) if quantities.errors else None
        return quantities.of(predictor.on_tile(tile, wanted, quantities.need_variance, *read), places)

    return map_tiles(compute, grid, mask, feedback, executor, getattr(predictor, "read_tile", None))


def predict_grid(
    predictor: Predictor,
    grid: Grid,
    quantities: Quantities = Quantities(),
    mask: Mask | None = None,
    feedback: Feedback = SILENT,
    executor: Executor = THREADS,
) -> Layers:
    """The quantities on a whole grid that fits in memory; NaN outside the mask."""
    return join_tiles(grid, quantities.names, predict_tiles(predictor, grid, quantities, mask, feedback, executor))


def join_tiles(grid: Grid, names: Sequence[str], tiles: Iterable[tuple[Grid, Layers]]) -> Layers:
    """The named layers of all tiles, as whole arrays; NaN where there is no tile."""
    whole: Layers = {name: np.full(grid.shape, np.nan) for name in names}
    for tile, layers in tiles:
        for name in names:
            values = layers[name]
            if whole[name].ndim < values.ndim:
                whole[name] = np.full((len(values), *grid.shape), np.nan)
            whole[name][(..., *grid.slices(tile))] = values
    return whole


def predict_points(
    predictor: Predictor, xy: Floats, quantities: Quantities = Quantities(), feedback: Feedback = SILENT
) -> Layers:
    """The quantities at points (n, 2); NaN for a point without coordinates."""
    located = np.flatnonzero(np.isfinite(xy).all(axis=1))
    order = located[compact_order(xy[located])]
    batches = [order[part] for part in chunks(len(order), 1, 16_384)]
    estimates = run_tasks(lambda batch: (batch, predictor.at_points(xy[batch])), batches, feedback)
    return quantities.of(Estimate.gather(len(xy), estimates), xy)


def predict_polygons(
    predictor: Predictor,
    polygons: Sequence[Geometry | None],
    quantities: Quantities = Quantities(),
    feedback: Feedback = SILENT,
) -> Layers:
    """The quantities for the mean of each polygon; NaN for a missing one."""
    present = [number for number, polygon in enumerate(polygons) if polygon is not None]

    def of_polygon(number: int) -> Layers:
        return quantities.of_polygon(predictor.over_polygon(polygons[number]), polygons[number], predictor.at_points)

    found = list(run_tasks(of_polygon, present, feedback))
    layers = {name: np.full(len(polygons), np.nan) for name in quantities.names}
    for name in layers if found else ():
        # A method's extras may have bands, and may be missing for some polygons.
        values = np.concatenate(np.broadcast_arrays(*(one[name] for one in found)), axis=-1)
        layers[name] = np.full((*values.shape[:-1], len(polygons)), np.nan)
        layers[name][..., present] = values
    return layers
