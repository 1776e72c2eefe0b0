"""The steps after mapping: zones, and the next samples."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Flags, Floats, Integers, subset
from ..core.grid import Bounds, Grid, bounds_of
from ..core.meaning.nodata import BandScreen
from ..core.messages import SoilGeostatError, tr
from ..core.places.region import check_near
from ..core.polygons import Geometry, present_polygons
from ..core.sampling.coverage import CoverageSettings, cover
from ..core.variograms.models import Variogram
from ..core.zoning.zones import ZoneSettings, check_cells, make_zones
from .arguments import Shapes, choice, count, map_of, model_of, number, numbers, shapes
from .log import Log


@dataclass(frozen=True)
class CoverageSample:
    """The new points in walking order, their `units`, and which are `close` to another. Without a variogram, the
    `mean_variance` is NaN."""

    xy: Floats
    units: list[str]
    close: Flags
    mean_variance: float


@dataclass(frozen=True)
class ManagementZones:
    """Connected `polygons` with their `zones`, counted from 1, and the `means` of each layer in them.

    `cells` has each cell's zone, or 0. `explained` is the share of each layer's variance between the zones.
    """

    polygons: list[Geometry]
    zones: Integers
    means: dict[str, Floats]
    cells: Integers
    explained: dict[str, float]


def coverage_sample(
    polygons: Shapes,
    size: int = defaults.SIZE,
    *,
    classes: Iterable[object] | None = None,
    per_unit: bool = False,
    existing: ArrayLike | None = None,
    variogram: Variogram | str | None = None,
    close_share: float = 0.0,
    seed: int | None = defaults.SEED,
) -> CoverageSample:
    """So many points spread over Shapely polygons, beside the `existing` (n, 2), as the algorithm `coveragesample`.

    With `per_unit` there are so many in each of the `classes`, or else in each polygon.

    >>> import soilgeostat as sg
    >>> from shapely.geometry import box
    >>> sorted(sg.coverage_sample(box(0, 0, 400, 400), 4).xy.round(-1).tolist())
    [[100.0, 100.0], [100.0, 300.0], [300.0, 100.0], [300.0, 300.0]]
    """
    with Log() as log:
        found = shapes("polygons", polygons, log)
        names = [number + 1 if per_unit else "area" for number in range(len(found))] if classes is None else classes
        units = map_of(found, names, None, log).soil_map
        old = np.empty((0, 2)) if existing is None or not np.size(existing) else numbers("existing", existing, (-1, 2))
        if np.isfinite(old).all(axis=1).any():
            check_near("'existing'", bounds_of(old[np.isfinite(old).all(axis=1)]), units.polygons.bounds)
        share = number("close_share", close_share) or 0.0
        settings = CoverageSettings(
            count("size", size, 1) or 1, per_unit, model_of(variogram), share, count("seed", seed)
        )
        new = cover(units, old, settings, log)
        return CoverageSample(new.xy, [units.legend.names[code] for code in new.codes], new.close, new.after.variance)


def management_zones(
    layers: ArrayLike | Mapping[str, ArrayLike],
    bounds: Bounds,
    *,
    zones: int | None = None,
    minimum_area: float | None = None,
    mask: Shapes | None = None,
    seed: int | None = defaults.SEED,
    edges: str = "cells",
) -> ManagementZones:
    """Zones that are alike in some `layers`, as the algorithm `managementzones`.

    They are arrays (rows, columns) by name, or one such array, or a stack (k, rows, columns). Their square cells fill
    the `bounds` west, south, east and north, with the first row in the north. `edges` may be "smooth".

    >>> import numpy as np, soilgeostat as sg
    >>> clay = np.where(np.arange(60) < 20, 10, 25) + np.random.default_rng(0).normal(0, 3, (40, 60))
    >>> found = sg.management_zones({"clay": clay}, (0, 0, 600, 400))
    >>> found.zones.tolist(), found.means["clay"].round().tolist()
    ([1, 2], [10.0, 25.0])
    """
    with Log() as log:
        if not isinstance(layers, Mapping):
            stack = numbers("layers", layers, (-1,) * max(min(np.ndim(layers), 3), 2))
            layers = {str(position + 1): one for position, one in enumerate(stack.reshape(-1, *stack.shape[-2:]))}
        shape = numbers("layers", next(iter(layers.values()), ()), (-1, -1)).shape
        values = np.array([numbers("layers", one, shape) for one in layers.values()], np.float32)
        for name, layer in zip(layers, values):
            BandScreen(str(name), layer.ravel()[subset(layer.size, 65_536)], log).blank(layer)
        west, south, east, north = numbers("bounds", bounds, (4,)).tolist()
        if not (values.size and east > west and np.isclose((east - west) * shape[0], (north - south) * shape[1])):
            raise SoilGeostatError(tr("The cells must be square: 'bounds' must have the shape of the layers."))
        grid = Grid(west, north, (east - west) / shape[1], *shape)
        check_cells(grid)
        area = None if mask is None else present_polygons(shapes("mask", mask, log))
        least, smooth = number("minimum_area", minimum_area, 0), choice("edges", edges, ("cells", "smooth")) == "smooth"
        settings = ZoneSettings(count("zones", zones), least, area, count("seed", seed), smooth=smooth)
        found = make_zones(values, list(map(str, layers)), grid, settings, log)
        means, explained = dict(zip(found.names, found.means.T)), dict(zip(found.names, found.explained.tolist()))
        return ManagementZones(found.polygons, found.zone + 1, means, found.cells + 1, explained)
