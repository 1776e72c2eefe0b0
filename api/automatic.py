"""Automatic kriging of one or more properties."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats
from ..core.averaging.places import Places
from ..core.grid import Bounds
from ..core.mapping import Layers, Mask, Quantities, join_tiles
from ..core.messages import SoilGeostatError, tr
from ..core.methods.automatic import AutomaticSettings, PropertyResult
from ..core.methods.covariates import check_at_targets, check_covariates
from ..core.methods.groups import fields_by_map, krige_groups, places_by_map
from ..core.methods.propertymaps import PropertyMaps
from ..core.places.reach import Reach, check_maps, check_targets_in_reach, reaches_of
from .arguments import Shapes, number, range_of, region_of, targets_of
from .covariates import CovariateColumns
from .fitted import Prediction
from .log import Log
from .properties import check_everywhere, properties_of, thresholds_of


@dataclass(frozen=True)
class _Given:
    """The field of each map, the thresholds by map, and the covariates (samples, p) that are numbers."""

    fields: Mapping[str, str]
    thresholds: Mapping[str, float]
    numbers: Floats
    tabled: CovariateColumns | None = None
    reaches: Mapping[str, Reach] = field(default_factory=dict)


class FittedProperties:
    """What `krige_automatically` returns. It predicts `at` targets, or on a `grid`.

    If the values were a table, the arrays of a `Prediction` have one more axis, the last, in the order of `names`.
    Variances are on the original scale.
    """

    def __init__(
        self,
        maps: PropertyMaps,
        outcomes: Sequence[PropertyResult],
        flat: bool,
        xy: Floats,
        mapped: Mask | None,
        log: Log,
        given: _Given | None = None,
    ) -> None:
        self._given = given or _Given({one.name: one.name for one in outcomes}, {}, np.empty((len(xy), 0)))
        self._maps, self._outcomes, self._flat, self._xy, self._mapped, self._log = (
            maps,
            outcomes,
            flat,
            xy,
            mapped,
            log,
        )

    @property
    def names(self) -> list[str]:
        """Of the properties. One that could not be mapped has only NaN."""
        return [outcome.name for outcome in self._outcomes]

    @property
    def summary(self) -> list[dict[str, Any]]:
        """A row for each property, with the fields of the algorithm's SUMMARY."""
        return [outcome.row() for outcome in self._outcomes]

    def at(
        self,
        targets: ArrayLike | Shapes,
        *,
        covariates: ArrayLike | Mapping[str, ArrayLike] | None = None,
        confidence: float = defaults.CONFIDENCE,
        threshold: float | Mapping[str, float] | None = None,
    ) -> Prediction:
        """At points (m, 2), or for the means of m polygons. If the samples' `covariates` were a table, so are these.

        A `threshold` is one for all properties, or one each by name. It replaces the `thresholds` of the fit.
        """
        with self._log as log:
            found = targets_of(targets, region_of(self._xy, self._mapped, log).bounds, log)
            count, tabled = len(found.polygons if found.xy is None else found.xy), self._given.tabled
            if bool(tabled) != (covariates is not None):
                raise SoilGeostatError(
                    tr("Give the targets 'covariates' if, and only if, the samples had a table of them.")
                )
            fields = Places.bare(np.zeros((count, 2))).with_numbers(tabled.read(covariates, count)) if tabled else None
            self._check_covariates(found.xy, fields, log)
            check_targets_in_reach(self._given.reaches, found, log)
            maps, asked = self._asked(confidence, threshold)
            return Prediction(**self._arranged(maps.at(found, fields, asked, log)))

    def grid(
        self,
        cell_size: float | None = None,
        *,
        extent: Bounds | None = None,
        mask: Shapes | None = None,
        cover: str = "sampled area",
        confidence: float = defaults.CONFIDENCE,
        threshold: float | Mapping[str, float] | None = None,
    ) -> Prediction:
        """As `Fitted.grid`, but by default over the sampled area."""
        check_everywhere(self._maps.covariates)
        with self._log as log:
            region = region_of(self._xy, self._mapped, log, cell_size, extent, mask, cover)
            maps, asked = self._asked(confidence, threshold)
            region.check_for_maps(log)
            check_maps(self._given.reaches, region, log)
            check_covariates(maps.covariates.layers, self._xy, region, log, automatic=True)
            grid = region.grid
            layers = join_tiles(grid, asked.names, maps.tiles(region, asked, log))
            return Prediction(**self._arranged(layers, grid.shape), bounds=grid.bounds, cell_size=grid.cell_size)

    def _check_covariates(self, xy: Floats | None, fields: Places | None, log: Log) -> None:
        known = self._maps.covariates
        if fields is not None:
            check_at_targets(known.number_fields, self._given.numbers, fields.numbers, log)
        elif xy is not None and known.layers and np.isfinite(xy).all(axis=1).any():
            mapped = known.numbers_at(xy[np.isfinite(xy).all(axis=1)])
            check_at_targets(known.layers[0].names, self._given.numbers, mapped, log)

    def _asked(
        self, confidence: float, threshold: float | Mapping[str, float] | None
    ) -> tuple[PropertyMaps, Quantities]:
        given = self._given
        each = given.thresholds if threshold is None else thresholds_of("threshold", threshold, given.fields)
        names = ("prediction", "variance", "median", "lower", "upper", *(["exceedance"] if each else []))
        level, any_one = number("confidence", confidence) or 0.0, next(iter(each.values()), None)
        return replace(self._maps, thresholds=each), Quantities(names, confidence=level, threshold=any_one)

    def _arranged(self, layers: Layers, shape: tuple[int, ...] = ()) -> dict[str, Any]:
        mapped, result = [outcome.model is not None for outcome in self._outcomes], {}
        for name, values in layers.items():
            every = np.full((len(mapped), *(shape or values.shape[1:])), np.nan)
            every[mapped] = values
            result[name] = every[0] if self._flat else np.moveaxis(every, 0, -1)
        return result


def krige_automatically(
    xy: ArrayLike,
    values: ArrayLike | Mapping[str, ArrayLike],
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    covariates: ArrayLike | Mapping[str, ArrayLike] | Callable[[Floats], ArrayLike] | None = None,
    errors: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    total: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    groups: Iterable[object] | None = None,
    thresholds: float | Mapping[str, float] | None = None,
) -> FittedProperties:
    """Kriging averaged over models, as the algorithm `automatickriging`, from samples at the places `xy` (n, 2).

    `values` are (n,), or a table: (n, k), or columns by name. NaN is a missing value. `errors` are variances of
    measurement, and `lower` and `upper` are limits where a value is only known by those; all are shaped as the values.
    Columns with names are matched by those.
    `covariates` are a table, or a function from any places (m, 2) to one, which a grid needs. `polygons` and their
    `classes` are a soil map. With a `total`, the predictions sum to it. `groups` has a label for each sample, such
    as its year: each group is then mapped apart, and the results are a table with the names `<name>_<group>`.
    With `thresholds`, one for all or one each by name, the verdict judges their exceedance, and predictions have it.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (60, 2))
    >>> clay = 20 + 5 * np.sin(xy[:, 0] / 200) + rng.normal(0, 1, 60)
    >>> fitted = sg.krige_automatically(xy, {"clay": clay, "rest": 100 - clay}, total=100)
    >>> fitted.at([[314, 500]]).prediction.round()
    array([[25., 75.]])
    >>> fitted.summary[0]["verdict"]
    'Good: the map shows most of the variation.'
    """
    with Log() as log:
        given = properties_of(xy, values, (polygons, classes), covariates, (errors, lower, upper), groups, log)
        area = region_of(given.sampled, given.mapped, log, cover="sampled area").area
        by_map, rows = fields_by_map(given.columns, given.groups), given.rows
        each, possible = thresholds_of("thresholds", thresholds, by_map), range_of(minimum, maximum)
        settings = AutomaticSettings(defaults.CONFIDENCE, possible, number("total", total), area, each)
        fit = krige_groups(given.columns, given.groups, rows, given.covariates, settings, log)
        used = np.any([column.present for column in given.columns], axis=0) & np.isfinite(rows.xy).all(axis=1)
        flat = given.flat and given.groups is None
        places = places_by_map(given.columns, given.groups, rows.xy)
        reaches = reaches_of({name: places[name] for name in fit[0].names})
        known = _Given(by_map, each, rows.numbers[used], given.tabled, reaches)
        return FittedProperties(*fit, flat, given.sampled, given.mapped, log, known)
