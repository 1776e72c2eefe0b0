"""The model from which a continuous property is simulated: its scale, its trend and its variogram."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers, groups
from ..classes.prior import RasterLookup
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.crossvalidation import stabilise
from ..kriging.regression import least_squares
from ..kriging.solvers import factor_samples
from ..kriging.trend import Trend
from ..labels import Legend
from ..mapping import Mask
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..places.declustering import declustering_weights
from ..places.representative import are_rough, on_scale
from ..samples import Samples
from ..simulation.summary import class_frequencies
from ..soilmaps.pooling import Pooling
from ..soilmaps.soilmap import checked_classes
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..transforms import NormalScores, Transform
from ..variograms.models import Variogram
from .models import SettledModel, TrendSettings, settle_model, settle_trend
from .strata import ClassVariogramSettings, settle_class_models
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
    """Without a `survey`, a variogram must be `given`. The classes are those of the `stack`, or else of the map.

    With the variograms of `strata`, each class is drawn apart.
    """

    survey: Survey | None
    transform: Transform
    normal_scores: bool = False
    given: Variogram | None = None
    known_mean: float | None = None
    trend: TrendSettings = TrendSettings()
    soil_map: UnitMap | None = None
    stack: ClassStack | None = None
    possible: ValueRange = ValueRange()
    strata: ClassVariogramSettings | None = None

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
    """`samples` are on the scale of `transform`. The variogram is that of any `trend`, or else `settled`.

    With `strata`, each class has its own instead, and `model` is that of the class with the most samples.
    """

    setting: PropertySetting
    samples: Samples
    transform: Transform
    model: Variogram
    settled: SettledModel | None
    trend: Trend | None
    strata: Pooling | None = None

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
    if setting.strata and codes is not None:
        codes = checked_classes(codes, feedback) if setting.stack else codes
        samples = samples[np.flatnonzero(codes >= 0)]
        trend, strata = _fit_strata(samples, codes[codes >= 0], setting, setting.strata, feedback)
        return PropertyModel(setting, samples, transform, trend.model, None, trend, strata)
    if not setting.terms:
        settled = settle_model(samples, given, feedback)  # the very model that ordinary kriging would fit
        given = settled.model
        if setting.known_mean is not None:
            return PropertyModel(setting, samples, transform, given, settled, None)
    trend = settle_trend(samples, setting.trend, setting.legend, codes, given, feedback)
    return PropertyModel(setting, samples, transform, trend.model, settled, trend)


def _fit_strata(
    samples: Samples, codes: Integers, setting: PropertySetting, variograms: ClassVariogramSettings, feedback: Feedback
) -> tuple[Trend, Pooling]:
    """The variograms of stratified kriging, for what is left by the slopes of any trend, which all classes share."""
    if setting.trend.standardise:
        raise SoilGeostatError(tr("Strata already have variances of their own. Clear STANDARDISE or STRATIFIED."))
    legend, sloped = setting.legend, bool(setting.trend.covariates or setting.trend.degree)
    rough = None if sloped and not all(variograms.given) else Variogram(1)  # only to find the slopes
    trend = settle_trend(samples, setting.trend, legend, codes, rough, Stage(feedback, 0, 0.3))
    levels, codes = trend.design.levels.shape[1], trend.design.codes
    rest = trend.samples.with_values(trend.samples.values - trend.matrix[:, levels:] @ trend.coefficients[levels:])
    strata, stage = (
        settle_class_models(rest, codes, legend, variograms, Stage(feedback, 0.3, 0.9)),
        Stage(feedback, 0.9, 0.9),
    )
    models = list(strata.models)
    for code, members in groups(codes):
        models[code] = stabilise(rest[members], models[code], replace(stage, prefix=f"{legend.names[code]}: "))
    estimator, covariance = run_task(
        lambda: least_squares(strata_whitener(trend.samples, codes, models, trend.used), trend.matrix[trend.used]),
        stage,
    )
    trend = replace(trend, model=models[np.bincount(codes).argmax()], estimator=estimator, covariance=covariance)
    return trend, replace(strata, models=models)


def strata_whitener(samples: Samples, codes: Integers, models: Sequence[Variogram], used: Integers) -> Floats:
    """The inverse Cholesky factor of the covariances of the `used` samples, which are 0 between classes."""
    white = np.zeros((len(used), len(used)))
    for code, own in groups(codes[used]):
        covariance = Covariance.over(models[code], samples.xy)
        white[np.ix_(own, own)] = factor_samples(samples[used[own]], covariance, 0.0).whitener
    return white


def commonest_classes(stack: ClassStack, xy: Floats) -> Integers:
    """The class that most realisations have. For a stack that honours these samples, it is the observed one."""
    shares = class_frequencies(stack.at_points(xy).T, len(stack.legend))
    return np.where(shares.any(axis=0), shares.argmax(axis=0), -1)
