"""Predicting classes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats
from ..core.classes.bme import BmeClasses
from ..core.classes.prediction import class_layers, class_tiles
from ..core.grid import Bounds
from ..core.kriging.design import Covariate
from ..core.mapping import Layers, join_tiles
from ..core.methods.classes import ClassSurvey, add_covariates, class_targets, fit_bme, predicting
from ..core.methods.covariates import check_covariates
from ..core.places.reach import Reach, check_maps, check_targets_in_reach, reaches_of
from ..core.places.region import data_bounds
from ..core.variograms.models import Variogram
from .arguments import Shapes, bme_settings_of, region_of, targets_of
from .classsurvey import class_survey_of, covariates_of
from .log import Log


@dataclass(frozen=True)
class ClassPrediction:
    """`probabilities` (classes, n) for targets, or (classes, rows, columns) for a grid, in the order of the `names`.

    `codes` count the likeliest class from 1, and `entropy` is in nats. All are NaN where there is no prediction. For
    polygons, the probabilities are shares of the area. A grid has its `bounds` and its `cell_size`.
    """

    names: tuple[str, ...]
    probabilities: Floats
    codes: Floats
    entropy: Floats
    bounds: Bounds | None = None
    cell_size: float | None = None

    @property
    def classes(self) -> np.ndarray:
        """The name of the likeliest class, or an empty text."""
        return np.array(["", *self.names])[np.nan_to_num(self.codes).astype(np.intp)]


class FittedClasses:
    """What `predict_classes` returns. It predicts `at` targets, or on a `grid`."""

    def __init__(self, survey: ClassSurvey, bme: BmeClasses, log: Log, layers: Sequence[Covariate] = ()) -> None:
        self._survey, self._bme, self._log, self._layers = survey, bme, log, layers

    @property
    def variogram(self) -> Variogram:
        """The correlation function of all classes, with a sill of 1."""
        return self._bme.two_point.model

    def at(self, targets: ArrayLike | Shapes) -> ClassPrediction:
        """At points (n, 2), or for n Shapely polygons."""
        with self._log as log:
            found = targets_of(targets, data_bounds(self._survey.places, self._survey.mapped), log)
            check_targets_in_reach(self._reaches, found, log)
            with predicting(self._bme, None, found, log):
                return self._result(class_layers(class_targets(self._bme, found, log)[0]))

    def grid(
        self,
        cell_size: float | None = None,
        *,
        extent: Bounds | None = None,
        mask: Shapes | None = None,
        cover: str = "box",
    ) -> ClassPrediction:
        """On square cells, as `Fitted.grid`."""
        with self._log as log:
            region = region_of(self._survey.places, self._survey.mapped, log, cell_size, extent, mask, cover)
            region.check_for_maps(log)
            check_maps(self._reaches, region, log)
            if self._survey.prior.covariates:
                check_covariates(self._layers, self._survey.observations.exact_xy, region, log)
            grid, names = region.grid, ("probabilities", "classes", "entropy")
            with predicting(self._bme, region, None, log):
                layers = join_tiles(grid, names, class_tiles(self._bme, grid, region.mask, log))
            return replace(self._result(layers), bounds=grid.bounds, cell_size=grid.cell_size)

    @cached_property
    def _reaches(self) -> dict[str, Reach]:
        return reaches_of({} if self._survey.places is None else {"": self._survey.places})

    def _result(self, layers: Layers) -> ClassPrediction:
        names = self._survey.observations.legend.names
        return ClassPrediction(names, layers["probabilities"], layers["classes"], layers["entropy"])


def predict_classes(
    xy: ArrayLike | None,
    observed: Iterable[object] | None,
    polygons: Shapes | None = None,
    classes: Iterable[object] | None = None,
    *,
    map_smoothing: float = defaults.MAP_SMOOTHING,
    discount_map: bool = defaults.DISCOUNT_MAP,
    variogram: Variogram | str | None = None,
    solver: str = "fast",
    neighbours: int | None = None,
    max_distance: float | None = None,
    components: Iterable[object] | None = None,
    shares: ArrayLike | None = None,
    match_case: bool = False,
    covariates: Callable[[Floats], ArrayLike] | None = None,
    classical: bool = False,
) -> FittedClasses:
    """The probability of each class by Bayesian Maximum Entropy, as the algorithm `bmeclasses`.

    n classes are `observed` at the places `xy` (n, 2). A soil map is m Shapely `polygons` with m `classes`, which may
    have a legend of their own. The `solver` may be "exact". With `match_case`, "Ldc" and "LDc" are two classes.

    A polygon may be repeated for each of its `components`, which are classes, with their `shares` in any unit. Those
    are then the prior, and `xy` and `observed` may be None.

    `covariates` is a function from any places (m, 2) to a table of m rows, with NaN for no value. They enter the prior
    as far as they help to predict held-out samples.
    With `classical`, it is the method as published.

    >>> import numpy as np, soilgeostat as sg
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 1000, (150, 2))
    >>> observed = np.where(xy[:, 0] < 500, "sand", "loam")
    >>> found = sg.predict_classes(xy, observed).at([[200, 500], [800, 500]])
    >>> found.classes.tolist(), found.probabilities.shape
    (['sand', 'loam'], (2, 2))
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
        )
        layers = covariates_of(covariates, survey, log)
        survey = add_covariates(survey, layers, None, log)
        settings = replace(bme_settings_of(variogram, solver, neighbours, max_distance), discount=bool(discount_map))
        return FittedClasses(survey, fit_bme(survey, settings, log), log, layers)
