"""The model from which a continuous property is simulated: its scale, its trend and its variogram."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..classes.prior import RasterLookup
from ..grid import Grid
from ..kriging.trend import Trend
from ..labels import Legend
from ..mapping import Mask
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..places.declustering import declustering_weights
from ..places.representative import are_rough, on_scale
from ..samples import Samples
from ..simulation.summary import class_frequencies
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..transforms import NormalScores, Transform
from ..variograms.models import Variogram
from .models import SettledModel, TrendSettings, settle_model, settle_trend
from .unitmap import UnitMap
from .verdict import check_sign

NO_SAMPLES = Samples(np.empty((0, 2)), np.empty(0), np.empty(0))


class ClassStack(Protocol):
    """Simulated class maps, as the trend of a property. Codes are those of the `legend`, and -1 for none."""

    legend: Legend
    count: int
    mask: RasterLookup

    def at_points(self, xy: Floats) -> Integers:
        """Codes (n, realisations)."""

    def on_cells(self, grid: Grid, wanted: Flags) -> Callable[[int], Integers]:
        """What gives the codes of all cells in a realisation."""


@dataclass(frozen=True)
class PropertySetting:
    """Without a `survey`, a variogram must be `given`. The classes are those of the `stack`, or else of the map."""

    survey: Survey | None
    transform: Transform
    normal_scores: bool = False
    given: Variogram | None = None
    known_mean: float | None = None
    trend: TrendSettings = TrendSettings()
    soil_map: UnitMap | None = None
    stack: ClassStack | None = None
    possible: ValueRange = ValueRange()

    @property
    def mapped(self) -> Mask | None:
        return self.stack.mask if self.stack else self.soil_map.mask if self.soil_map else None

    @property
    def legend(self) -> Legend:
        return self.stack.legend if self.stack else self.soil_map.legend if self.soil_map else Legend(())

    @property
    def terms(self) -> list[str]:
        """The parameters that ask for a trend."""
        asked = {
            "COVARIATES": self.trend.covariates,
            "MAP": self.soil_map,
            "CLASS_STACK": self.stack,
            "DEGREE": self.trend.degree,
        }
        return [name for name, value in asked.items() if value]


@dataclass(frozen=True)
class PropertyModel:
    """`samples` are on the scale of `transform`. The variogram is that of any `trend`, or else `settled`."""

    setting: PropertySetting
    samples: Samples
    transform: Transform
    model: Variogram
    settled: SettledModel | None
    trend: Trend | None

    @property
    def back(self) -> Callable[[Floats], Floats]:
        back, possible = self.transform.back, self.setting.possible  # so that a cluster is not sent the whole model
        return lambda values: possible.clip(back(values))

    def check_sign(self, lowest: float, feedback: Feedback) -> None:
        if self.setting.survey:
            check_sign(lowest, self.setting.survey.measured.values, self.setting.transform, feedback)


def fit_property(setting: PropertySetting, feedback: Feedback = SILENT) -> PropertyModel:
    survey, given, settled = setting.survey, setting.given, None
    if setting.terms and setting.known_mean is not None:
        raise SoilGeostatError(
            tr("A known mean leaves no room for a trend. Clear KNOWN_MEAN or {name}.", name=setting.terms[0])
        )
    if given and not survey:
        return PropertyModel(setting, NO_SAMPLES, setting.transform, given, SettledModel(given), None)
    samples = survey.samples if survey else NO_SAMPLES
    setting.possible.check(survey.measured.values if survey else samples.values, feedback)
    transform, codes = setting.transform, None
    if setting.normal_scores:
        precise = samples[np.flatnonzero(~are_rough(samples))]
        transform = NormalScores.of(precise.values, declustering_weights(precise.xy))
        samples = on_scale(transform, samples)
    if setting.stack:
        codes = commonest_classes(setting.stack, samples.xy)
    elif setting.soil_map:
        codes = setting.soil_map.classes_of_samples(samples.xy, feedback)
    if not setting.terms:
        settled = settle_model(samples, given, feedback)  # the very model that ordinary kriging would fit
        given = settled.model
        if setting.known_mean is not None:
            return PropertyModel(setting, samples, transform, given, settled, None)
    trend = settle_trend(samples, setting.trend, setting.legend, codes, given, feedback)
    return PropertyModel(setting, samples, transform, trend.model, settled, trend)


def commonest_classes(stack: ClassStack, xy: Floats) -> Integers:
    """The class that most realisations have. For a stack that honours these samples, it is the observed one."""
    shares = class_frequencies(stack.at_points(xy).T, len(stack.legend))
    return np.where(shares.any(axis=0), shares.argmax(axis=0), -1)
