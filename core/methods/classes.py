"""Predicting classes, from observations and perhaps a map."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import compress
from typing import cast

import numpy as np

from .. import defaults
from ..arrays import Floats
from ..classes.bme import PUBLISHED, BmeClasses
from ..classes.correlation import LEAST_NUGGET, IndicatorVariograms
from ..classes.covariatefit import CovariateTrial, fit_covariates
from ..classes.indicator import IndicatorKriging, fit_indicator_kriging, modelled_indicator_kriging
from ..classes.mappedclasses import unsampled_classes
from ..classes.maxentropy import check_exact_size
from ..classes.observations import MOST_CLASSES, Observations, threshold_legend, with_classes
from ..classes.prediction import (
    POLYGON_NODES,
    ClassPredictor,
    ClassScores,
    class_points,
    cross_validate,
    mean_probabilities,
)
from ..classes.prior import ClassMap, Prior, RasterLookup, values_of
from ..classes.twopoint import fit_two_point, modelled_two_point
from ..grid import bounds_of
from ..kriging.design import Covariate
from ..kriging.neighbours import Neighbourhood
from ..labels import Legend
from ..mapping import Mask
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, listed, tr
from ..places.declustering import declustering_weights
from ..places.ground import LARGER, ground_of, times_larger
from ..places.region import Region
from ..places.targets import Targets
from ..polygons import Geometry, Polygons
from ..samples import warn_of_missing_value_codes
from ..soilmaps.soilmap import SoilMap
from ..tasks import run_task, run_tasks
from ..validation.remedies import is_classical, of_a_remedy
from ..variograms.models import Structure, Variogram
from .covariates import check_covariates
from .unitmap import UnitMap

LEAST_TO_SPAN = 10  # samples; fewer do not show which part of a map was surveyed
LEAST_FOR_COVARIATES = 20  # samples


@dataclass(frozen=True)
class ClassSurvey:
    """What the class methods start from. `mapped` is what the map covers, if there is one.

    `surveyed` are its polygons where the samples lie, and the `trial` says whether any covariates helped.
    """

    field: str
    observations: Observations
    prior: Prior
    mapped: Mask | None
    surveyed: Polygons | None = None
    trial: CovariateTrial | None = None

    @property
    def places(self) -> Floats | None:
        """Of the observations, if there are any."""
        return self.observations.xy if len(self.observations) else None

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


def class_legend(
    xy: Floats, labels: Sequence[object], soil_map: UnitMap | None, match_case: bool, feedback: Feedback = SILENT
) -> Legend:
    """The classes of the samples that have a place, and those that only the map has."""
    placed = np.isfinite(xy).all(axis=1)
    labels = list(compress(labels, placed))
    legend = Legend.of(labels, feedback, match_case)
    if soil_map is None or len(legend) > MOST_CLASSES:
        return legend
    if soil_map.components:
        return with_classes(legend, soil_map.components.legend.names)
    mapped, weights = soil_map.lookup.at_points(xy[placed]), declustering_weights(xy[placed])
    more = unsampled_classes(soil_map.legend, legend, mapped, legend.codes(labels), weights)
    if not more or len(legend) + len(more) > MOST_CLASSES:
        return legend
    legend = with_classes(legend, more)
    feedback.warn(
        tr(
            "No sample is of {classes}, so only the map says where that is. If it is not soil, list it in NOT_SOIL.",
            classes=legend.listing(legend.codes(more)),
        )
    )
    return legend


def make_class_survey(
    field: str,
    observations: Observations,
    soil_map: UnitMap | None,
    smoothing: float,
    feedback: Feedback = SILENT,
    conditional: bool = True,
) -> ClassSurvey:
    """If it is not `conditional`, the samples leave the shares of the map's components as they are."""
    part = _surveyed_map(soil_map.soil_map, observations) if soil_map and soil_map.soil_map else None
    class_map = _class_map(soil_map, part, observations) if soil_map else None
    prior = run_task(lambda: Prior(observations, class_map, max(smoothing, 0.0), feedback, conditional), feedback)
    return ClassSurvey(field, observations, prior, soil_map.mask if soil_map else None, part.polygons if part else None)


def add_covariates(
    survey: ClassSurvey, covariates: Sequence[Covariate], region: Region | None, feedback: Feedback = SILENT
) -> ClassSurvey:
    """With a prior that follows the covariates, as far as they help. They are checked over the `region`."""
    observations = survey.observations
    if not covariates:
        return survey
    if observations.plots.weights.sum() < LEAST_FOR_COVARIATES or not np.ptp(observations.codes):
        fault = tr("The covariates are not used: to learn what they say takes {least} samples, of two classes or more.")
        feedback.warn(fault.format(least=LEAST_FOR_COVARIATES))
        return survey
    values = run_task(lambda: values_of(covariates, observations.xy), Stage(feedback, 0, 0.05))
    if not np.isfinite(values[: len(observations.codes)]).any():
        raise SoilGeostatError(tr("No covariate has a value at any sample. Check their extent and CRS."))
    if region:
        check_covariates(covariates, observations.exact_xy, region, Stage(feedback, 0.05, 0.1))
    prior, trial = run_task(
        lambda: fit_covariates(observations, survey.prior, covariates, values), Stage(feedback, 0.1, 1)
    )
    feedback.info(covariate_verdict(trial))
    return replace(survey, prior=prior, trial=trial)


def covariate_verdict(trial: CovariateTrial) -> str:
    if not trial.used:
        return tr("The covariates do not clearly help to predict held-out samples, so they are not used.")
    return tr(
        "The covariates help: they lower the Brier score of held-out samples by {gain:.0%}. Used are {names}.",
        gain=1 - trial.with_them / trial.without,
        names=listed([f"'{name}'" for name in dict.fromkeys(name for term in trial.used for name in term)]),
    )


def _surveyed_map(soil_map: SoilMap, observations: Observations) -> SoilMap:
    return soil_map.surveyed(observations.xy) if len(observations) >= LEAST_TO_SPAN else soil_map


def _surveyed_raster(raster: RasterLookup, observations: Observations) -> RasterLookup:
    if len(observations) < LEAST_TO_SPAN:
        return raster
    ground, grid = ground_of(bounds_of(observations.xy)), raster.grid
    if not times_larger(grid.bounds, ground) > LARGER:
        return raster
    (bottom, top), (left, right), _ = grid.cells_at(np.reshape(ground, (2, 2)))
    part = grid.window(grid.first_row + top, grid.first_column + left, bottom - top + 1, right - left + 1)
    return RasterLookup(part, raster.codes[grid.slices(part)])


def _class_map(soil_map: UnitMap, part: SoilMap | None, observations: Observations) -> ClassMap:
    lookup, legend, units = soil_map.lookup, observations.legend, len(soil_map.legend)
    areas, shares, bounds = None, None, None
    if part:
        areas, bounds = np.bincount(part.codes + 1, part.polygons.areas, units + 1)[1:], part.polygons.bounds
    elif isinstance(lookup, RasterLookup):
        raster = _surveyed_raster(lookup, observations)
        cells = sum(np.bincount(row[row >= 0], minlength=units) for row in raster.codes)
        areas, bounds = np.multiply(cells, raster.grid.cell_size**2), raster.bounds
    if soil_map.components:
        listed = soil_map.components.legend
        codes = legend.codes(listed.names)
        if (codes < 0).any():
            fault = tr("The components {names} are not among the classes {classes}. Correct the order or thresholds.")
            names, classes = listed.listing(np.flatnonzero(codes < 0)), legend.listing(range(len(legend)))
            raise SoilGeostatError(fault.format(names=names, classes=classes))
        if len(legend) < 2:
            fault = tr("All components are of one class ('{name}'), so there is nothing to map. Check the field.")
            raise SoilGeostatError(fault.format(name=legend.names[0]))
        shares = soil_map.components.shares @ np.eye(len(legend))[codes]
    return ClassMap(soil_map.legend, lookup, areas, shares, bounds)


def _assumed_model(survey: ClassSurvey, feedback: Feedback) -> Variogram:
    """Components are what was too fine to map, so their patches are taken to be half as wide as the polygons."""
    polygons = cast(Polygons, survey.surveyed or survey.mapped)
    reach = float(f"{2 * polygons.areas.sum() / polygons.perimeters.sum():.2g}")
    feedback.warn(
        tr(
            "The samples are too few to show the spatial pattern. It is assumed to be spherical with a range of "
            "{reach:g}, half the polygons' mean width. Type a VARIOGRAM if you know better.",
            reach=reach,
        )
    )
    return Variogram(LEAST_NUGGET, (Structure("Sph", 1 - LEAST_NUGGET, reach),))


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
    proportions = survey.prior.proportions
    if survey.prior.lacks_samples:
        two_point = modelled_two_point(proportions, settings.given or _assumed_model(survey, feedback))
    else:
        two_point = run_task(
            lambda: fit_two_point(observations, feedback, settings.given, proportions), Stage(feedback, 0, 0.8)
        )
    discount = settings.discount and not is_classical()
    bme = run_task(
        lambda: BmeClasses(observations, two_point, survey.prior, near, settings.exact, discount),
        Stage(feedback, 0.8, 1),
    )
    if not np.array_equal(bme.overlap, PUBLISHED):
        note = tr("What the map and the neighbours both say counts once. The exponents are {found}, not {published}.")
        found, published = (", ".join(f"{one:.2g}" for one in each) for each in (bme.overlap, PUBLISHED))
        feedback.info(of_a_remedy(note.format(found=found, published=published)))
    _tell_of_plots(observations, feedback)
    solver = tr("the exact solver") if bme.exact else tr("the fast solver, an approximation")
    if len(observations):
        feedback.info(tr("BME from {samples}, with {solver}.", samples=bme.search.describe(), solver=solver))
    return bme


def _tell_of_plots(observations: Observations, feedback: Feedback) -> None:
    weights = observations.plots.weights[observations.plots.weights < 1]
    if len(weights):
        note = tr("{count} samples crowd a plot, and together count for {weight:.0f}.")
        feedback.info(of_a_remedy(note.format(count=len(weights), weight=weights.sum())))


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
) -> tuple[IndicatorKriging, IndicatorVariograms | None]:
    """`to_simulate`, the automatic method is simple kriging. Too few samples have no variograms."""
    _tell_of_plots(survey.observations, feedback)
    if survey.prior.lacks_samples:
        assumed = _assumed_model(survey, feedback) if None in settings.given else Variogram(1)
        models, near = [model or assumed for model in settings.given], settings.neighbourhood
        return modelled_indicator_kriging(
            survey.observations, survey.prior, settings.method, near, settings.ordered, models
        ), None
    method = "simple" if to_simulate and settings.method == "automatic" else settings.method
    return fit_indicator_kriging(
        survey.observations, survey.prior, method, settings.neighbourhood, settings.ordered, settings.given, feedback
    )


def score_classes(predictor: ClassPredictor) -> tuple[ClassScores, ClassScores] | None:
    """Cross-validation of a method and of its prior alone, at as many samples as is quick; None without any."""
    if not len(predictor.observations.codes):
        return None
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
