"""Totals, shares and change, with limits."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats
from ..core.grid import Bounds
from ..core.mapping import Layers
from ..core.messages import SoilGeostatError, tr
from ..core.methods import automaticsimulation
from ..core.methods.automatic import AutomaticSettings
from ..core.methods.change import TwoDates, detectable, simulate_change
from ..core.methods.covariates import check_covariates
from ..core.methods.groups import fields_by_map, places_by_map
from ..core.methods.jointruns import Asked, JointRun, Simulated
from ..core.places.reach import check_maps, check_zones, reaches_of
from ..core.places.region import Region
from ..core.simulation.amounts import Amounts, ZonePolygons
from ..core.surveys.units import StatedUnits
from .arguments import Shapes, count, number, numbers, range_of, region_of, shapes
from .log import Log
from .properties import GivenSurvey, Table, check_everywhere, properties_of, thresholds_of

MOST_VALUES = 2_000_000_000


@dataclass(frozen=True)
class SimulatedMaps:
    """What `simulate_automatically` and `map_change` return.

    The maps are (rows, columns) on a grid whose first row is in the north, with NaN outside the mask, and `values`
    are (realisations, rows, columns). `zones` has the fields of the algorithm's OUTPUT, each an array (zones,), and
    `whole` the same for all of them together, or for the whole map. Areas are in hectares, if lengths are in metres.
    For groups, or a table without a formula, all arrays have one more axis, the last, in the order of `names`.
    """

    names: tuple[str, ...]
    mean: Floats
    variance: Floats
    lower: Floats
    upper: Floats
    zones: dict[str, Floats]
    whole: dict[str, Floats]
    bounds: Bounds
    cell_size: float
    exceedance: Floats | None = None
    values: Floats | None = None


def simulate_automatically(
    xy: ArrayLike,
    values: ArrayLike | Mapping[str, ArrayLike],
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    formula: str = "",
    zones: Shapes | None = None,
    threshold: float | Mapping[str, float] | None = None,
    covariates: Callable[[Floats], ArrayLike] | None = None,
    errors: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    groups: Iterable[object] | None = None,
    total: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    realisations: int = defaults.FOR_TOTALS,
    seed: int = defaults.SEED,
    confidence: float = defaults.CONFIDENCE,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    mask: Shapes | None = None,
    cover: str = "sampled area",
    stack: bool = True,
    units: str = "",
) -> SimulatedMaps:
    """Totals and shares of Shapely polygons as `zones`, or of the whole map, as the algorithm `automaticsimulation`.

    The samples are as in `krige_automatically`, and the grid as in `Fitted.grid`; without a mask or an extent it covers
    the zones. The columns of `values` are drawn together, and a `formula` of their names is worked out in each
    realisation. Without the `stack`, the realisations themselves are not kept. Totals are means times hectares,
    unless the `units`, such as "t/acre" or "C=kg/m2; N=g/m2", or a column's name, have another area.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (60, 2))
    >>> carbon = 2 + 0.5 * np.sin(xy[:, 0] / 160) + rng.normal(0, 0.1, 60)
    >>> soil = {"carbon": carbon, "density": 1.6 - 0.15 * carbon + rng.normal(0, 0.03, 60)}
    >>> drawn = sg.simulate_automatically(
    ...     xy, soil, formula="carbon * density * 30", cell_size=50, extent=(0, 0, 1000, 1000)
    ... )
    >>> float(drawn.whole["area"]), int(drawn.whole["total"].round(-3))
    (100.0, 8000)
    """
    with Log() as log:
        given = properties_of(xy, values, (polygons, classes), covariates, (errors, lower, upper), groups, log)
        region, zoned = _region_and_zones(given, zones, cell_size, extent, mask, cover, log)
        parsed = automaticsimulation.formula_of(str(formula or ""), given.columns, given.covariates, log)
        names = automaticsimulation.quantity_names(given.columns, given.groups, parsed)
        fields = dict(zip(names, names)) if parsed else fields_by_map(given.columns, given.groups)
        thresholds = thresholds_of("threshold", threshold, fields)
        asked, draws = _asked(confidence, thresholds, stack), _draws(realisations, seed)
        _check_size(stack, draws[0] * len(names) * region.grid.size)
        settings = AutomaticSettings(asked.confidence, range_of(minimum, maximum), number("total", total), region.area)
        simulated, _ = automaticsimulation.simulate_automatically(
            given.columns, given.groups, given.rows, given.covariates, settings, parsed, *draws, log
        )
        _check_reach(places_by_map(given.columns, given.groups, given.rows.xy), region, zoned, log)
        stated, flat = StatedUnits(str(units or "")), (given.flat or bool(parsed)) and given.groups is None
        own = [stated.for_all if parsed else stated.of(field) for field in fields.values()]
        return _run(simulated, region, zoned, asked, own, flat, log)[0]


def map_change(
    xy: ArrayLike,
    values: ArrayLike,
    groups: Iterable[object],
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    before: object = None,
    after: object = None,
    zones: Shapes | None = None,
    threshold: float = 0.0,
    covariates: Callable[[Floats], ArrayLike] | None = None,
    errors: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    realisations: int = defaults.FOR_CHANGE,
    seed: int = defaults.SEED,
    confidence: float = defaults.CONFIDENCE,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    mask: Shapes | None = None,
    cover: str = "sampled area",
    units: str = "",
) -> SimulatedMaps:
    """The change of `values` (n,) from the group `before` to the group `after`, as the algorithm `soilchange`.

    `groups` has a label for each sample, such as its year; by default the first and the last are compared. `exceedance`
    is the chance of a rise above the `threshold`. The other arguments are as in `simulate_automatically`.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = np.tile(rng.uniform(0, 1000, (40, 2)), (2, 1))
    >>> year = np.repeat([2015, 2025], 40)
    >>> stock = 60 + 10 * np.sin(xy[:, 0] / 200) + 0.4 * (year - 2015) + rng.normal(0, 1, 80)
    >>> change = sg.map_change(xy, stock, year, cell_size=50)
    >>> int(change.whole["mean"].round()), bool(change.whole["lower"] > 0)
    (4, True)
    """
    with Log() as log:
        column: Table = numbers("values", values, (-1,))
        given = properties_of(
            xy, column, (polygons, classes), covariates, (errors, lower, upper), groups, log, (before, after)
        )
        if given.groups is None:
            raise SoilGeostatError(
                tr("'groups' must have one label for each of the {count} samples.", count=len(given.rows))
            )
        dates = TwoDates.of(given.groups, before, after, log)
        region, zoned = _region_and_zones(given, zones, cell_size, extent, mask, cover, log)
        asked = _asked(confidence, {"": number("threshold", threshold) or 0.0}, stack=False)
        possible, draws = range_of(minimum, maximum), _draws(realisations, seed)
        simulated, surveys = simulate_change(
            given.columns[0], dates, given.rows, given.covariates, possible, *draws, log
        )
        _check_reach(dict(zip(surveys.labels, surveys.places)), region, zoned, log)
        maps, (amounts,) = _run(simulated, region, zoned, asked, [StatedUnits(str(units or "")).for_all], True, log)
        least = detectable(amounts, asked.confidence)
        return replace(
            maps, zones=maps.zones | {"detectable": least[:-1]}, whole=maps.whole | {"detectable": least[-1]}
        )


def _region_and_zones(
    given: GivenSurvey,
    zones: Shapes | None,
    cell_size: float | None,
    extent: Bounds | None,
    mask: Shapes | None,
    cover: str,
    log: Log,
) -> tuple[Region, ZonePolygons]:
    check_everywhere(given.covariates)
    polygons = [] if zones is None else shapes("zones", zones, log)
    region = region_of(given.sampled, given.mapped, log, cell_size, extent, mask, cover, polygons)
    region.check_for_maps(log)
    check_covariates(given.covariates.layers, given.sampled, region, log, automatic=True)
    return region, ZonePolygons.of(polygons, region.grid, region.area)


def _check_reach(places: Mapping[str, Floats], region: Region, zones: ZonePolygons, log: Log) -> None:
    reaches = reaches_of(places)
    check_maps(reaches, region, log)
    check_zones(reaches, zones.polygons, log)


def _asked(confidence: float, thresholds: Mapping[str, float], stack: bool) -> Asked:
    layers = ["mean", "variance", "lower", "upper"]
    layers += ["exceedance"] if thresholds else []
    layers += ["stack"] if stack else []
    return Asked(tuple(layers), number("confidence", confidence) or 0.0, thresholds)


def _draws(realisations: int, seed: int) -> tuple[int, int]:
    return count("realisations", realisations, 1) or 1, count("seed", seed) or 0


def _check_size(stack: bool, values: int) -> None:
    if stack and values > MOST_VALUES:
        fault = tr("The realisations would take {size:,.0f} GB as one array. Give stack=False, or use larger cells.")
        raise SoilGeostatError(fault.format(size=4e-9 * values))


def _run(
    simulated: Simulated, region: Region, zones: ZonePolygons, asked: Asked, units: Sequence[str], flat: bool, log: Log
) -> tuple[SimulatedMaps, list[Amounts]]:
    def arranged(each: Floats) -> Floats:
        return each[0] if flat else np.moveaxis(each, 0, -1)

    run, grid = JointRun(simulated, region, zones, asked), region.grid
    maps: Layers = {}
    for tile, layers in run.tiles(log):
        for name, values in layers.items():
            if name not in maps:
                maps[name] = np.full((*values.shape[:-2], *grid.shape), np.nan, np.float32)
            maps[name][(..., *grid.slices(tile))] = values
    maps = {"values" if name == "stack" else name: arranged(values) for name, values in maps.items()}
    amounts = run.amounts(log)
    each = [{"cells": one.cells, **one.fields(asked.confidence, unit)} for one, unit in zip(amounts, units)]
    names, nothing = dict.fromkeys(name for own in each for name in own), np.full(len(zones.polygons) + 1, np.nan)
    fields = {name: arranged(np.array([own.get(name, nothing) for own in each])) for name in names}
    by_zone, whole = ({name: values[rows] for name, values in fields.items()} for rows in (slice(-1), -1))
    return SimulatedMaps(
        tuple(simulated.names), zones=by_zone, whole=whole, bounds=grid.bounds, cell_size=grid.cell_size, **maps
    ), amounts
