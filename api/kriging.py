"""Variograms and kriging of a continuous property."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache

from numpy.typing import ArrayLike

from ..core.grid import Grid
from ..core.kriging.automatic import FitSettings
from ..core.kriging.reml import REML
from ..core.messages import SoilGeostatError, tr
from ..core.methods.areas import (
    AREA_NEIGHBOURS,
    STEPS,
    AreaSettings,
    krige_areas_and_points,
    krige_from_areas,
    settle_areal_data,
)
from ..core.methods.delineations import DelineationSettings, settle_delineations
from ..core.methods.kriging import krige_ordinary
from ..core.methods.models import class_models
from ..core.methods.strata import ClassVariogramSettings, krige_okpd
from ..core.methods.variograms import fit_variograms
from ..core.methods.verdict import LimitSettings
from ..core.soilmaps.arealdata import SUPPORTS
from ..core.soilmaps.okpd import ZONE_SAMPLES
from ..core.soilmaps.pooling import POOLINGS
from ..core.validation.limits import LIMITS
from ..core.variograms.estimators import ESTIMATORS
from ..core.variograms.fitting import FAMILIES
from ..core.variograms.models import Variogram
from .arguments import (
    Shapes,
    choice,
    count,
    label,
    length,
    map_of,
    model_of,
    models_of,
    neighbourhood_of,
    number,
    range_of,
    survey_of,
    transform_of,
)
from .fitted import FitInputs, Fitted, FittedMethod
from .log import Log


def fit_variogram(
    xy: ArrayLike,
    values: ArrayLike,
    *,
    errors: ArrayLike | None = None,
    transform: str | None = None,
    shift: float = 0.0,
    estimator: str | None = None,
    model_type: str | None = None,
    anisotropy: bool | None = None,
    lag_width: float | None = None,
    max_lag: float | None = None,
    classical: bool = False,
) -> Variogram:
    """The model that the algorithm `variogram` fits to `values` (n,) at the places `xy` (n, 2).

    `errors` (n,) are variances of measurement, and `transform` may be "log". An `estimator` such as "Matheron" or
    "REML", a `model_type` such as "spherical", and `anisotropy` are chosen from the data where they are None.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> clay = 20 + 5 * np.sin(xy[:, 0] / 200) + rng.normal(0, 1, 150)
    >>> model = sg.fit_variogram(xy, clay, model_type="gaussian")
    >>> model.structures[0].shape, round(model.nugget)
    ('Gau', 1)
    """
    with Log(classical) as log:
        survey = survey_of(xy, values, errors, log, transform_of(transform, shift, log))
        settings = FitSettings(
            choice("estimator", estimator, (None, *ESTIMATORS, REML)),
            choice("model_type", model_type, (None, *FAMILIES)),
            choice("anisotropy", anisotropy, (None, False, True)),
            length("lag_width", lag_width),
            length("max_lag", max_lag),
        )
        return fit_variograms(survey, None, settings, log).overall.model


def krige(
    xy: ArrayLike,
    values: ArrayLike,
    *,
    errors: ArrayLike | None = None,
    transform: str | None = None,
    shift: float = 0.0,
    variogram: Variogram | str | None = None,
    neighbours: int | None = None,
    max_distance: float | None = None,
    known_mean: float | None = None,
    block_size: float | None = None,
    limits: str = "automatic",
    minimum: float | None = None,
    maximum: float | None = None,
    classical: bool = False,
) -> Fitted:
    """Ordinary kriging of `values` (n,) at the places `xy` (n, 2), as the algorithm `ordinarykriging`.

    `errors` (n,) are variances of measurement, and `transform` may be "log". Without a `variogram`, one is fitted.
    `limits` are "normal" or from "cross-validation". "automatic" takes the latter unless a variogram is given.
    Predictions and limits stay within the `minimum` and the `maximum`.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> clay = 20 + 5 * np.sin(xy[:, 0] / 200) + rng.normal(0, 1, 150)
    >>> fitted = sg.krige(xy, clay)
    >>> fitted.at([[314, 500], [942, 500]]).prediction.round()
    array([25., 15.])
    >>> fitted.grid(cell_size=10, extent=(0, 0, 1000, 800)).lower.shape
    (80, 100)
    """
    with Log(classical) as log:
        survey, given = survey_of(xy, values, errors, log, transform_of(transform, shift, log)), model_of(variogram)
        near, block = neighbourhood_of(neighbours, max_distance), length("block_size", block_size)
        settings = LimitSettings(choice("limits", limits, LIMITS), bool(given))
        kriging, settled = krige_ordinary(survey, given, near, number("known_mean", known_mean), block, log)
        method = FittedMethod(kriging, settled.model)
        inputs = FitInputs(survey, survey.transform, None, range_of(minimum, maximum))
        return Fitted(lambda _: method, inputs, settings, None, log)


def krige_with_delineations(
    xy: ArrayLike,
    values: ArrayLike,
    polygons: Shapes,
    classes: Iterable[object],
    *,
    errors: ArrayLike | None = None,
    transform: str | None = None,
    shift: float = 0.0,
    variogram: Variogram | str | Mapping[str, Variogram | str] | None = None,
    pooling: str = "automatic",
    zone_samples: str = "automatic",
    band_width: float | None = None,
    tolerance: float | None = None,
    gap_width: float | None = None,
    cell_size: float | None = None,
    neighbours: int | None = None,
    max_distance: float | None = None,
    limits: str = "automatic",
    minimum: float | None = None,
    maximum: float | None = None,
    classical: bool = False,
) -> Fitted:
    """Kriging that stops at the sharp boundaries of a soil map and crosses the gradual ones, as the algorithm `okpd`.

    `xy` (n, 2), `values` (n,) and the arguments that it shares with `krige` are as there. The map is m Shapely
    `polygons` with m `classes`. A `variogram` may be given for each class. `pooling` may be "separate", "pooled" or
    "standardised", and `zone_samples` "left out" or "used". The default `tolerance` is the diagonal of a cell.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> clay = np.where(xy[:, 0] < 500, 10, 30) + 2 * np.sin(xy[:, 1] / 150) + rng.normal(0, 0.5, 150)
    >>> from shapely.geometry import box
    >>> halves = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000)]
    >>> fitted = sg.krige_with_delineations(xy, clay, halves, ["sand", "loam"])
    >>> fitted.at([[450, 471], [550, 471]]).prediction.round()
    array([10., 30.])
    """
    with Log(classical) as log:
        survey = survey_of(xy, values, errors, log, transform_of(transform, shift, log))
        soil_map = map_of(polygons, () if classes is None else classes, survey.bounds, log).soil_map
        legend, near = soil_map.legend, neighbourhood_of(neighbours, max_distance)
        given = class_models(legend, models_of(variogram), feedback=log)
        variograms = ClassVariogramSettings(given, choice("pooling", pooling, POOLINGS))
        widths = (
            number(*one, 0) for one in (("band_width", band_width), ("tolerance", tolerance), ("gap_width", gap_width))
        )
        finding = DelineationSettings(next(widths), next(widths), next(widths))
        use = choice("zone_samples", zone_samples, ZONE_SAMPLES)

        @cache
        def fit(size: float) -> FittedMethod:
            lines = settle_delineations(survey.samples, soil_map, finding, size, label, log)
            kriging, found = krige_okpd(survey, soil_map, lines, variograms, near, use, feedback=log)
            types = {(legend.names[a], legend.names[b]): line.type for (a, b), line in lines.delineations.items()}
            return FittedMethod(kriging, dict(zip(legend.names, found.models)), types)

        settings = LimitSettings(choice("limits", limits, LIMITS), any(given))
        inputs = FitInputs(survey, survey.transform, soil_map, range_of(minimum, maximum))
        return Fitted(lambda grid: fit(grid.cell_size), inputs, settings, cell_size, log)


def krige_with_areas(
    xy: ArrayLike | None,
    values: ArrayLike | None,
    polygons: Shapes,
    classes: Iterable[object] | None = None,
    *,
    area_values: ArrayLike | None = None,
    area_errors: ArrayLike | None = None,
    support: str = "automatic",
    errors: ArrayLike | None = None,
    variogram: Variogram | str | None = None,
    cell_size: float | None = None,
    steps: str = "automatic",
    area_neighbours: str = "automatic",
    neighbours: int | None = None,
    limits: str = "automatic",
    minimum: float | None = None,
    maximum: float | None = None,
    classical: bool = False,
) -> Fitted:
    """Kriging from samples and areal means together, as the algorithm `aapkriging`; without samples, as `atpkriging`.

    `xy` (n, 2) and `values` (n,) are as in `krige`, or both None. The map is m Shapely `polygons`, with `area_values`
    (m,) and their error variances (m,), or with m `classes` whose means the samples give. A value's `support` is its
    "polygon" or its "class". `area_neighbours` may be "all", "first-order" or "second-order". Each area has
    a level of its own as far as the data show one, unless `steps` is "none" or a variogram is given.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> clay = 20 + 5 * np.sin(xy[:, 0] / 200) + rng.normal(0, 1, 150)
    >>> from shapely.geometry import box
    >>> halves = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000)]
    >>> fitted = sg.krige_with_areas(xy, clay, halves, area_values=[23.5, 17.8], cell_size=20)
    >>> float(fitted.grid().prediction[:, :25].mean().round(3))
    23.5
    """
    with Log(classical) as log:
        if (xy is None) != (values is None):
            raise SoilGeostatError(tr("Give both 'xy' and 'values', or neither."))
        survey = None if xy is None or values is None else survey_of(xy, values, errors, log)
        mapped = map_of(polygons, classes, survey.bounds if survey else None, log, area_values, area_errors)
        old = settle_areal_data(mapped, survey, choice("support", support, SUPPORTS), label, log)
        given, most, possible = model_of(variogram), count("neighbours", neighbours), range_of(minimum, maximum)
        order = AREA_NEIGHBOURS[choice("area_neighbours", area_neighbours, AREA_NEIGHBOURS)]
        method = AreaSettings(given, order, most, choice("steps", steps, STEPS))

        @lru_cache(2)
        def fit(grid: Grid) -> FittedMethod:
            if survey:
                found = krige_areas_and_points(old, survey, method, grid, log)
            else:
                found = krige_from_areas(old, None, method, grid, log)
            return FittedMethod(found.within(possible, log).predictor, found.model.variogram, cells=found.cells)

        settings = LimitSettings(choice("limits", limits, LIMITS), bool(given))
        return Fitted(
            fit, FitInputs(survey, None, mapped.soil_map, possible, old.areal.values), settings, cell_size, log
        )
