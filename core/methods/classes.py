"""Predicting classes, from observations and perhaps a map."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from .. import defaults
from ..arrays import Floats
from ..classes.bme import BmeClasses
from ..classes.correlation import IndicatorVariograms
from ..classes.indicator import IndicatorKriging, fit_indicator_kriging
from ..classes.maxentropy import check_exact_size
from ..classes.observations import Observations, threshold_legend
from ..classes.prediction import (
    POLYGON_NODES,
    ClassPredictor,
    ClassScores,
    class_points,
    cross_validate,
    mean_probabilities,
)
from ..classes.prior import ClassMap, Prior
from ..classes.twopoint import fit_two_point
from ..kriging.neighbours import Neighbourhood
from ..labels import Legend
from ..mapping import Mask
from ..messages import SILENT, Feedback, Stage, tr
from ..places.region import Region
from ..places.targets import Targets
from ..polygons import Geometry, Polygons
from ..samples import warn_of_missing_value_codes
from ..tasks import run_task, run_tasks
from ..variograms.models import Variogram
from .unitmap import UnitMap


@dataclass(frozen=True)
class ClassSurvey:
    """What the class methods start from. `mapped` is what the map covers, if there is one."""

    field: str
    observations: Observations
    prior: Prior
    mapped: Mask | None

    @property
    def outlines(self) -> Floats | None:
        return self.mapped.edges if isinstance(self.mapped, Polygons) else None


@dataclass(frozen=True)
class BmeSettings:
    """The `given` correlation function, the solver, and whether to `discount` what map and neighbours both say."""

    given: Variogram | None = None
    neighbourhood: Neighbourhood = Neighbourhood()
    exact: bool = False
    discount: bool = defaults.DISCOUNT_MAP


@dataclass(frozen=True)
class IndicatorSettings:
    """A `given` model or None for each of the `indicators`, and one of the `METHODS`."""

    indicators: Legend
    given: Sequence[Variogram | None]
    ordered: bool = False
    method: str = "automatic"
    neighbourhood: Neighbourhood = Neighbourhood()


def make_class_survey(
    field: str,
    observations: Observations,
    soil_map: UnitMap | None,
    smoothing: float,
    feedback: Feedback = SILENT,
) -> ClassSurvey:
    class_map = ClassMap(soil_map.legend, soil_map.lookup) if soil_map else None
    prior = run_task(lambda: Prior(observations, class_map, max(smoothing, 0.0), feedback), feedback)
    return ClassSurvey(field, observations, prior, soil_map.mask if soil_map else None)


def classes_by_thresholds(
    values: Floats, thresholds: Sequence[float], feedback: Feedback = SILENT
) -> tuple[Legend, list[object]]:
    """The ordered classes between the thresholds, and each value's; None for no value."""
    cuts, known = sorted(set(thresholds)), np.isfinite(values)
    warn_of_missing_value_codes(values[known], feedback)
    legend = threshold_legend(cuts)
    return legend, [legend.names[code] if has else None for code, has in zip(np.searchsorted(cuts, values), known)]


def fit_bme(survey: ClassSurvey, settings: BmeSettings, feedback: Feedback = SILENT) -> BmeClasses:
    observations, near = survey.observations, settings.neighbourhood
    two_point = run_task(lambda: fit_two_point(observations, feedback, settings.given), Stage(feedback, 0, 0.8))
    bme = run_task(
        lambda: BmeClasses(observations, two_point, survey.prior, near, settings.exact, settings.discount),
        Stage(feedback, 0.8, 1),
    )
    solver = tr("the exact solver") if bme.exact else tr("the fast solver, an approximation")
    feedback.info(tr("BME from {samples}, with {solver}.", samples=bme.search.describe(), solver=solver))
    return bme


@contextmanager
def predicting(bme: BmeClasses, region: Region | None, targets: Targets | None, feedback: Feedback) -> Iterator[None]:
    """Around the work: first refuses more exact tables than can be solved, and afterwards tells how well they were."""
    if bme.exact:
        places = int(region.grid.size * region.share) if region else 0
        if targets:
            places += POLYGON_NODES * len(targets.polygons) if targets.xy is None else len(targets.xy)
        check_exact_size(len(bme.observations.legend), bme.search.count, places)
    yield
    if bme.largest_gap > 1e-6:
        feedback.info(
            tr(
                "For some neighbours no table has all the two-point probabilities. They were met to within {gap:.1g}.",
                gap=bme.largest_gap,
            )
        )


def fit_indicators(
    survey: ClassSurvey, settings: IndicatorSettings, feedback: Feedback = SILENT, to_simulate: bool = False
) -> tuple[IndicatorKriging, IndicatorVariograms]:
    """`to_simulate`, the automatic method is simple kriging."""
    method = "simple" if to_simulate and settings.method == "automatic" else settings.method
    return fit_indicator_kriging(
        survey.observations, survey.prior, method, settings.neighbourhood, settings.ordered, settings.given, feedback
    )


def score_classes(predictor: ClassPredictor) -> tuple[ClassScores, ClassScores]:
    """Cross-validation of a method and of its prior alone, at as many observations as is quick."""
    if isinstance(predictor, BmeClasses):
        return cross_validate(predictor, predictor.most_checked)
    return cross_validate(predictor)


def class_targets(
    predictor: ClassPredictor, targets: Targets, feedback: Feedback = SILENT
) -> tuple[Floats, Floats | None]:
    """Probabilities (classes, n) at points. For polygons, shares of the area; by indicator kriging, with their
    standard errors."""
    if targets.xy is not None:
        return class_points(predictor, targets.xy, feedback), None
    missing = np.full(len(predictor.observations.legend), np.nan)

    def shares(polygon: Geometry | None) -> tuple[Floats, Floats]:
        if polygon is not None and isinstance(predictor, IndicatorKriging):
            return predictor.shares(polygon)
        return missing if polygon is None else mean_probabilities(predictor, polygon), missing

    fractions, errors = np.array(list(run_tasks(shares, targets.polygons, feedback))).transpose(1, 2, 0)
    return fractions, errors if isinstance(predictor, IndicatorKriging) else None
