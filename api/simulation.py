"""Simulating a property or classes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Callable, cast

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats
from ..core.grid import Bounds
from ..core.messages import SoilGeostatError, tr
from ..core.methods.classes import add_covariates, fit_bme
from ..core.methods.classsimulation import sequential_classes
from ..core.methods.draws import AnySimulator, Draws
from ..core.methods.models import TrendSettings, class_models
from ..core.methods.propertymodel import PropertySetting, fit_property
from ..core.methods.propertysimulation import sequential_property
from ..core.methods.strata import ClassVariogramSettings
from ..core.places.reach import check_maps, reaches_of
from ..core.places.region import Region
from ..core.simulation.batches import MOST_CELLS
from ..core.soilmaps.pooling import POOLINGS
from ..core.variograms.models import Variogram
from .arguments import (
    Shapes,
    bme_settings_of,
    choice,
    class_map_of,
    count,
    model_of,
    models_of,
    neighbourhood_of,
    number,
    range_of,
    region_of,
    survey_of,
    transform_of,
)
from .classsurvey import class_survey_of, covariates_of
from .log import Log

MOST_VALUES = 2_000_000_000


@dataclass(frozen=True)
class Realisations:
    """`values` (realisations, rows, columns) on a grid whose first row is in the north; NaN outside the mask.

    For classes, they count the `names` from 1. `bounds` are west, south, east and north. If classes were drawn
    apart, `variograms` has each one's, and `variogram` is that of the one with the most samples.
    """

    values: Floats
    bounds: Bounds
    cell_size: float
    variogram: Variogram
    names: tuple[str, ...] = ()
    variograms: Mapping[str, Variogram] = field(default_factory=dict)


def simulate(
    xy: ArrayLike,
    values: ArrayLike,
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    realisations: int = defaults.REALISATIONS,
    seed: int = defaults.SEED,
    conditional: bool = defaults.CONDITIONAL,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    mask: Shapes | None = None,
    cover: str = "box",
    errors: ArrayLike | None = None,
    transform: str | None = None,
    shift: float = 0.0,
    variogram: Variogram | str | Mapping[str, Variogram | str] | None = None,
    degree: int = 0,
    known_mean: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    neighbours: int | None = None,
    stratified: bool = False,
    pooling: str = "automatic",
    classical: bool = False,
) -> Realisations:
    """Possible maps of a property that honour `values` (n,) at `xy` (n, 2), as the algorithm `gaussiansimulation`.

    The trend may have the m `classes` of m Shapely `polygons`, and a polynomial of some `degree`. `transform` may be
    "log" or "normal score". The grid is as in `Fitted.grid`, and the other arguments are as in `krige`.

    If `stratified`, each class is drawn apart, from its own samples and variogram. `variogram` may then give a model by
    class, and `pooling` may be "separate", "pooled" or "standardised".
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> clay = 20 + 5 * np.sin(xy[:, 0] / 200) + rng.normal(0, 1, 150)
    >>> drawn = sg.simulate(xy, clay, realisations=20, cell_size=20, extent=(0, 0, 1000, 1000))
    >>> drawn.values.shape, round(float(drawn.values[:, :, 15].mean()))
    ((20, 50, 50), 25)
    """
    with Log(classical) as log:
        survey = survey_of(xy, values, errors, log, transform_of(transform, shift, log, "normal score"))
        near = neighbourhood_of(neighbours)
        setting = PropertySetting(
            survey,
            survey.transform,
            transform == "normal score",
            None if stratified else model_of(cast(Any, variogram)),
            number("known_mean", known_mean),
            TrendSettings(degree=count("degree", degree) or 0, all_samples=near.count == 0),
            class_map_of(polygons, classes, survey.bounds, log),
            possible=range_of(minimum, maximum),
        )
        if stratified:
            if not setting.soil_map:
                raise SoilGeostatError(tr("To draw each class apart, give 'polygons' and their 'classes'."))
            given = class_models(setting.legend, models_of(variogram), feedback=log)
            setting = replace(setting, strata=ClassVariogramSettings(given, choice("pooling", pooling, POOLINGS)))
        region = region_of(survey.samples.xy, setting.mapped, log, cell_size, extent, mask, cover)
        draws, fitted = (
            _draws(region, survey.samples.xy, realisations, seed, conditional, log),
            fit_property(setting, log),
        )
        stack = _stack(sequential_property(fitted, draws, near, log), draws, log)
        fitted.check_sign(np.fmin.reduce(stack, axis=None), log)
        models = dict(zip(setting.legend.names, fitted.strata.models)) if fitted.strata else {}
        return Realisations(stack, draws.grid.bounds, draws.grid.cell_size, fitted.model, variograms=models)


def simulate_classes(
    xy: ArrayLike | None,
    observed: Iterable[object] | None,
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    realisations: int = defaults.REALISATIONS,
    seed: int = defaults.SEED,
    conditional: bool = defaults.CONDITIONAL,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    mask: Shapes | None = None,
    cover: str = "box",
    map_smoothing: float = defaults.MAP_SMOOTHING,
    variogram: Variogram | str | None = None,
    solver: str = "fast",
    neighbours: int | None = None,
    components: Iterable[object] | None = None,
    shares: ArrayLike | None = None,
    match_case: bool = False,
    covariates: Callable[[Floats], ArrayLike] | None = None,
    classical: bool = False,
) -> Realisations:
    """Possible maps of the n classes `observed` at `xy` (n, 2), as the algorithm `bmesimulation`.

    The grid is as in `Fitted.grid`, and the other arguments are as in `predict_classes`.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> observed = np.where(xy[:, 0] < 500, "sand", "loam")
    >>> drawn = sg.simulate_classes(xy, observed, realisations=20, cell_size=20, extent=(0, 0, 1000, 1000))
    >>> drawn.names, drawn.values.shape, round(float((drawn.values == 1).mean()), 1)
    (('loam', 'sand'), (20, 50, 50), 0.5)
    """
    with Log(classical) as log:
        survey = class_survey_of(
            xy,
            observed,
            polygons,
            classes,
            log,
            components=components,
            shares=shares,
            match_case=bool(match_case),
            smoothing=map_smoothing,
            conditional=bool(conditional),
        )
        region = region_of(survey.places, survey.mapped, log, cell_size, extent, mask, cover)
        draws = _draws(region, survey.places, realisations, seed, conditional, log)
        survey = add_covariates(survey, covariates_of(covariates, survey, log), region, log)
        bme = fit_bme(survey, bme_settings_of(variogram, solver, neighbours), log)
        stack = _stack(sequential_classes(bme, draws, log), draws, log)
        stack += 1
        names = survey.observations.legend.names
        return Realisations(stack, draws.grid.bounds, draws.grid.cell_size, bme.two_point.model, names)


def _draws(region: Region, samples: Floats | None, realisations: int, seed: int, conditional: bool, log: Log) -> Draws:
    region.check_for_maps(log)
    if conditional and samples is not None:
        check_maps(reaches_of({"": samples}), region, log)
    total = count("realisations", realisations, 1) or 1
    if region.grid.size > MOST_CELLS and total * region.grid.size > MOST_VALUES:
        raise SoilGeostatError(
            tr(
                "The realisations would take {size:,.0f} GB as one array. Ask for larger cells or fewer realisations, "
                "or use the plugin, which writes them to a file.",
                size=4e-9 * total * region.grid.size,
            )
        )
    return Draws.over(region, total, count("seed", seed) or 0, bool(conditional), may_tile=True)


def _stack(simulator: AnySimulator, draws: Draws, log: Log) -> Floats:
    stack = np.full((draws.count, *draws.grid.shape), np.nan, np.float32)
    for tile, _, realisations in draws.by_tile(simulator, log):
        for position, values in enumerate(realisations):
            stack[position][draws.grid.slices(tile)] = values
    return stack
