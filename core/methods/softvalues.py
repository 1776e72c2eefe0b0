"""BME for a property of which some values are known only as an interval or a histogram."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..kriging.automatic import tell_of_left_out
from ..kriging.bme import Sites, fit_soft_variogram, propagate
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.plots import with_plots
from ..kriging.softdata import SoftData
from ..messages import SILENT, Feedback, Stage, tr
from ..places.representative import LEAST_PRECISE, are_rough, thinned
from ..samples import Samples, all_equal, make_samples, place_numbers
from ..soilmaps.arealdata import mapped_values
from ..soilmaps.mapprior import (
    BmeWithMap,
    MapPrior,
    prior_of_classes,
    prior_of_known_errors,
    prior_of_values,
    with_spreads,
)
from ..soilmaps.soilmap import ValuedMap
from ..surveys.survey import Survey
from ..tasks import run_task
from ..transforms import Transform
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.models import Variogram
from .models import SettledModel, settle_model
from .unitmap import UnitMap


@dataclass(frozen=True)
class SoftSurvey:
    """The `survey` with a value or a limit for each place, the `sites` to start from, and the property's `variance`."""

    survey: Survey
    sites: Sites
    variance: float


@dataclass(frozen=True)
class SoftKriging:
    """`mean` is on the working scale, and `checked` are samples that can stand for the sites in cross-validation."""

    predictor: CheckedPredictor
    model: SettledModel
    mean: float
    checked: Samples


def make_soft_survey(
    field: str,
    rows: Samples,
    limits: tuple[Floats, Floats],
    histograms: Sequence[str],
    transform: Transform,
    feedback: Feedback = SILENT,
) -> SoftSurvey:
    """From unchecked `rows`, each with a lower and an upper limit or NaN, and a histogram or an empty text.

    A histogram goes before limits, and limits before a value, which is often only a stand-in for them.
    """
    xy, (lower, upper) = rows.xy, limits
    placed, tabled = np.isfinite(xy).all(axis=1), np.array([bool(text) for text in histograms], bool)
    limited = (np.isfinite(lower) | np.isfinite(upper)) & ~tabled
    values = np.where(limited & (lower == upper), lower, rows.values)
    limited, tabled = limited & (lower != upper) & placed, tabled & placed
    soft = SoftData.of_intervals(xy[limited], lower[limited], upper[limited])
    soft += SoftData.of_histograms(xy[tabled], [text for text, used in zip(histograms, tabled) if used])
    rest = ~limited & ~tabled
    exact = run_task(
        lambda: make_samples(xy[rest], values[rest], rows.errors[rest], feedback, enough=not len(soft)), feedback
    )
    soft = _apart_from(exact, soft, feedback) if len(soft) else soft
    soft = _within_reach(exact, soft, transform, feedback) if len(soft) else soft
    sites, variance = Sites.start(transform.apply(exact), soft.transformed(transform))
    bounds = np.where(np.isfinite(soft.lower), soft.lower, soft.upper)[np.unique(soft.owner, return_index=True)[1]]
    measured = exact + Samples(soft.xy, bounds, np.zeros(len(soft)))
    return SoftSurvey(Survey(field, measured, transform, sites.samples), sites, variance)


def krige_soft(
    soft: SoftSurvey,
    mapped: ValuedMap | None,
    given: Variogram | None,
    known_mean: float | None,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> SoftKriging:
    """A map gives the prior mean: its values, or else a level for each class."""
    transform, stage = soft.survey.transform, Stage(feedback, 0, 0.4)
    if len(soft.sites.soft) and not given:
        settled = _fit_to_sites(soft, known_mean, stage)
    else:
        settled = settle_model(soft.sites.samples, given, stage)
    model = settled.model
    sites = propagate(soft.sites, model, neighbourhood, known_mean, Stage(feedback, 0.4, 0.75))
    kriging = run_task(
        lambda: OrdinaryKriging(sites.samples, model, neighbourhood, known_mean=sites.mean, logs=transform.log),
        Stage(feedback, 0.75, 0.85),
    )
    checked = run_task(lambda: sites.plausible(kriging), Stage(feedback, 0.85, 0.85))
    if mapped is None:
        return SoftKriging(kriging, settled, sites.mean, checked)
    prior = run_task(
        lambda: _prior(mapped, sites, model, transform, known_mean is None, feedback), Stage(feedback, 0.85, 0.9)
    )
    predictor = BmeWithMap(sites, prior, neighbourhood, transform.log, Stage(feedback, 0.9, 1))
    return SoftKriging(predictor, settled, sites.mean, checked)


def are_wide(sites: Sites) -> Flags:
    """Whether each uncertain value is an interval that would hold nearly any of the precise values."""
    values = sites.exact.values[~are_rough(sites.exact)]
    if len(values) < LEAST_PRECISE:
        return np.zeros(len(sites.soft), bool)
    return sites.soft.spanning(*np.quantile(values, [0.1, 0.9]))


def _fit_to_sites(soft: SoftSurvey, known_mean: float | None, feedback: Feedback) -> SettledModel:
    telling = soft.sites[_telling(soft.sites)]
    if not len(telling.soft):
        tell_of_left_out(len(soft.sites.samples) - len(telling.samples), feedback)
        return settle_model(telling.samples, None, feedback)
    kept = thinned(telling.samples.xy, for_lags=True)
    sites, variance = telling[kept], soft.variance
    tell_of_left_out(len(soft.sites.samples) - len(kept), feedback)
    if len(kept) < len(soft.sites.samples):
        sites, variance = Sites.start(sites.exact, sites.soft)
    fitted, lags = fit_soft_variogram(sites, variance, known_mean, Stage(feedback, 0, 0.9))
    feedback.info(tr("Fitted the variogram to the expected squared differences, given the uncertain values."))
    model = run_task(lambda: with_plots(fitted, telling.samples, kept), Stage(feedback, 0.9, 1))
    return replace(settle_model(soft.sites.samples, model, Stage(feedback, 1, 1)), lags=lags)


def _telling(sites: Sites) -> Integers:
    """All but the rough samples, and the wide intervals."""
    return np.flatnonzero(~np.append(are_rough(sites.exact), are_wide(sites)))


def _within_reach(exact: Samples, soft: SoftData, transform: Transform, feedback: Feedback) -> SoftData:
    """Less the intervals whose limits both lie a standard deviation beyond all precise values, or at 0 below them."""
    working = transform.apply(exact)
    values = working.values[~are_rough(working)]
    if len(values) < LEAST_PRECISE or all_equal(values):
        return soft
    low, high = values.min() - values.std(), values.max() + values.std()
    if values.min() >= 0 and not transform.log:
        low = max(low, 0.0)
    idle = soft.transformed(transform).spanning(low, high)
    if idle.any():
        feedback.info(tr("Skipped {count} limits that lie far beyond all values.", count=int(idle.sum())))
    return soft[np.flatnonzero(~idle)]


def _apart_from(exact: Samples, soft: SoftData, feedback: Feedback) -> SoftData:
    first = np.unique(place_numbers(np.vstack([exact.xy, soft.xy])), return_index=True)[1] - len(exact)
    skipped = len(soft) - int((first >= 0).sum())
    if not skipped:
        return soft
    feedback.warn(tr("Skipped {count} uncertain values at the place of another sample.", count=skipped))
    return soft[first[first >= 0]]


def _prior(
    mapped: ValuedMap, sites: Sites, model: Variogram, transform: Transform, free_mean: bool, feedback: Feedback
) -> MapPrior:
    soil_map = mapped.soil_map
    if mapped.values is None:
        UnitMap.of_polygons(soil_map).warn_of_sparse_classes(sites.samples.xy, feedback)
        return prior_of_classes(soil_map, sites, model, free_mean)
    areal = mapped_values(soil_map, mapped.values, mapped.errors, transform, feedback)
    if mapped.errors is None:
        prior = prior_of_values(soil_map, areal, sites, model, free_mean)
    else:
        prior = prior_of_known_errors(soil_map, areal, sites, model, feedback)
    if mapped.spreads is None:
        return prior
    spreads = mapped_values(soil_map, mapped.values, mapped.spreads, transform).errors
    # Stated errors are those of a component's value, so they hold nothing of the spread.
    return with_spreads(prior, spreads, sites.samples.xy, model.nugget if mapped.errors is None else 0.0)
