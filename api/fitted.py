"""A fitted method for a continuous property, and its predictions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats
from ..core.grid import Bounds, Grid
from ..core.mapping import Layers, Quantities, predict_grid
from ..core.methods.areas import warn_of_incoherence
from ..core.methods.verdict import LimitSettings, Verdict, check_sign, judge_map, lowest_of
from ..core.places.reach import Reach, check_maps, check_targets_in_reach, reaches_of
from ..core.places.region import Region
from ..core.places.targets import predict_targets
from ..core.soilmaps.areacells import AreaCells, AreaMeans
from ..core.soilmaps.soilmap import SoilMap
from ..core.surveys.survey import Survey
from ..core.surveys.valuerange import ValueRange
from ..core.transforms import NO_TRANSFORM, Transform
from ..core.validation.crossvalidation import CheckedPredictor
from ..core.variograms.models import Variogram
from .arguments import Shapes, label, number, region_of, targets_of
from .log import Log


@dataclass(frozen=True)
class Prediction:
    """Arrays (n,) for targets, or (rows, columns) for a grid whose first row is in the north. NaN where there is none.

    All are on the original scale but the `variance`, which is of the logs with the log transform. `exceedance` needs a
    threshold. A grid has its `bounds` as west, south, east and north, and its `cell_size`.
    """

    prediction: Floats
    variance: Floats
    median: Floats
    lower: Floats
    upper: Floats
    exceedance: Floats | None = None
    bounds: Bounds | None = None
    cell_size: float | None = None


@dataclass(frozen=True)
class FittedMethod:
    """What was fitted for one grid. A method that keeps areal means has their `cells`."""

    predictor: CheckedPredictor
    variogram: Variogram | Mapping[str, Variogram]
    delineations: Mapping[tuple[str, str], str] = field(default_factory=dict)
    cells: AreaCells | None = None


@dataclass(frozen=True)
class FitInputs:
    """What a method is fitted to. `transform` is None for a method that takes none."""

    survey: Survey | None
    transform: Transform | None
    soil_map: SoilMap | None = None
    possible: ValueRange = ValueRange()
    areal_values: Floats = field(default_factory=lambda: np.empty(0))


class Fitted:
    """What `krige` and its like return. It predicts `at` targets, or on a `grid`."""

    def __init__(
        self,
        fit: Callable[[Grid], FittedMethod],
        data: FitInputs,
        limits: LimitSettings,
        cell_size: float | None,
        log: Log,
    ) -> None:
        self._fit, self._data, self._limits, self._cell_size, self._log = fit, data, limits, cell_size, log
        if data.survey:
            data.possible.check(data.survey.measured.values, log)
        self._region = self._region_of(None, None, None)
        self._method = fit(self._region.grid)
        self._verdict = self._judge(self._method, self._region)

    @property
    def variogram(self) -> Variogram | Mapping[str, Variogram]:
        """The model used. With delineations, one for each class."""
        return self._method.variogram

    @property
    def delineations(self) -> Mapping[tuple[str, str], str]:
        """The type of the boundary between each two classes, if the method has looked at those."""
        return self._method.delineations

    def at(
        self, targets: ArrayLike | Shapes, *, confidence: float = defaults.CONFIDENCE, threshold: float | None = None
    ) -> Prediction:
        """At points (n, 2), or for the means of n Shapely polygons."""
        with self._log as log:
            found = targets_of(targets, self._region.bounds, log)
            quantities = self._quantities(self._verdict, confidence, threshold)
            check_targets_in_reach(self._reaches, found, log)
            return self._checked(predict_targets(self._method.predictor, found, quantities, log))

    def grid(
        self,
        cell_size: float | None = None,
        *,
        extent: Bounds | None = None,
        mask: Shapes | None = None,
        cover: str = "box",
        confidence: float = defaults.CONFIDENCE,
        threshold: float | None = None,
    ) -> Prediction:
        """On square cells: by default about 250,000, over the `mask`, the map or the samples.

        Of those, they `cover` the "box" or the "sampled area".
        `extent` is west, south, east and north. A method that depends on the cells is fitted anew for them.
        """
        with self._log as log:
            region = self._region_of(cell_size, extent, mask, cover)
            region.check_for_maps(log)
            check_maps(self._reaches, region, log)
            grid, method = region.grid, self._fit(region.grid)
            same = method is self._method and region.area is self._region.area
            quantities = self._quantities(self._verdict if same else self._judge(method, region), confidence, threshold)
            layers = predict_grid(method.predictor, grid, quantities, region.mask, log)
            if method.cells:
                means = AreaMeans(method.cells)
                means.add(grid, layers["prediction"])
                warn_of_incoherence(means, log)
            return replace(self._checked(layers), bounds=grid.bounds, cell_size=grid.cell_size)

    @cached_property
    def _reaches(self) -> dict[str, Reach]:
        return reaches_of({"": self._data.survey.samples.xy} if self._data.survey else {})

    def _region_of(
        self, cell_size: float | None, extent: Bounds | None, mask: Shapes | None, cover: str = "box"
    ) -> Region:
        survey, soil_map = self._data.survey, self._data.soil_map
        samples, mapped = survey.samples.xy if survey else None, soil_map.polygons if soil_map else None
        return region_of(samples, mapped, self._log, cell_size or self._cell_size, extent, mask, cover)

    def _judge(self, method: FittedMethod, region: Region) -> Verdict | None:
        survey = self._data.survey
        return judge_map(method.predictor, survey, region.area, self._limits, feedback=self._log) if survey else None

    def _quantities(self, verdict: Verdict | None, confidence: float, threshold: float | None) -> Quantities:
        if verdict:
            verdict.warn_of_narrow_limits(label, self._log)
        names: tuple[str, ...] = ("prediction", "variance", "median", "lower", "upper")
        if threshold is not None:
            names += ("exceedance",)
        level, threshold = number("confidence", confidence) or 0.0, number("threshold", threshold)
        transform = self._data.transform or NO_TRANSFORM
        return Quantities(names, transform, level, threshold, verdict.errors if verdict else None, self._data.possible)

    def _checked(self, layers: Layers) -> Prediction:
        data, lowest = self._data, lowest_of(layers)
        values = np.append(data.areal_values, data.survey.measured.values if data.survey else [])
        check_sign(lowest[0], values, data.transform, self._log, lowest[1])
        found: dict[str, Any] = layers
        return Prediction(**found)
