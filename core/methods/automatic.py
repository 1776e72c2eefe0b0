"""Automatic kriging of all the properties of a survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from ..arrays import Floats, diameter, subset
from ..averaging.assessment import Assessment, assess, exceedance_scores
from ..averaging.data import PropertySamples
from ..averaging.fitting import fit_posterior
from ..averaging.model import Model
from ..averaging.places import Covariates, Places
from ..kriging.automatic import mostly_equal
from ..kriging.bme import VAGUEST
from ..kriging.softdata import SoftData
from ..mapping import check_confidence
from ..messages import SILENT, Cancelled, Feedback, SoilGeostatError, Stage, step, tr
from ..places.reach import Beyond
from ..places.representative import are_rough
from ..polygons import Polygons
from ..samples import Samples, make_samples
from ..surveys.columns import Column
from ..surveys.screening import screen
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..transforms import NO_TRANSFORM, PowerTransform
from ..validation.remedies import of_a_remedy
from ..validation.scores import ExceedanceScores
from ..variograms.lags import layout_doubts
from .propertymaps import PropertyMap, PropertyMaps
from .softvalues import are_wide, make_soft_survey

FEW = 15


@dataclass(frozen=True)
class PropertyResult:
    """A property's `model` and its `assessment`; or else the `fault` that left it without a map."""

    name: str
    count: int = 0
    censored: int = 0
    model: Model | None = None
    assessment: Assessment | None = None
    fault: str = ""
    exceedance: ExceedanceScores | None = None

    @property
    def verdict(self) -> str:
        if self.assessment is None:
            return tr("Not mapped. {reason}", reason=self.fault)
        return self.assessment.found.verdict(self.exceedance)

    @property
    def grade(self) -> str:
        return self.assessment.found.grade(self.exceedance) if self.assessment else "unmapped"

    @property
    def power(self) -> float:
        """Of the Box-Cox transform. Normal scores have none."""
        scale = self.model and self.model.transform
        return scale.power if isinstance(scale, PowerTransform) else np.nan

    def row(self, beyond: Beyond | None = None) -> dict[str, Any]:
        """Of the summary, for a map that has this part `beyond` the samples' reach."""
        found = self.assessment
        sd = float(found.found.samples.values.std(ddof=1)) if found else np.nan
        return {
            "field": self.name,
            "samples": self.count,
            "censored": self.censored,
            "sd": sd,
            "rmse": found.rmse if found else np.nan,
            "rmse_to_sd": found.rmse / sd if found and sd else np.nan,
            "coverage": found.coverage if found else np.nan,
            "power": self.power,
            "helped": ", ".join(found.helped) if found else "",
            "verdict": f"{self.verdict} {beyond.of_map()}" if beyond else self.verdict,
            "grade": self.grade,
            "rank_corr": found.found.pattern if found and found.judged else np.nan,
            "threshold": self.exceedance.threshold if self.exceedance else np.nan,
            "skill": self.exceedance.skill if self.exceedance else np.nan,
        }


@dataclass(frozen=True)
class AutomaticSettings:
    """`area` is what the map will cover, and `confidence` that of the limits whose coverage is measured.

    `thresholds` are by the name of the map.
    """

    confidence: float
    possible: ValueRange = ValueRange()
    total: float | None = None
    area: Polygons | None = None
    thresholds: Mapping[str, float] = field(default_factory=dict)


def krige_automatically(
    columns: Sequence[Column],
    rows: Places,
    covariates: Covariates,
    settings: AutomaticSettings,
    feedback: Feedback = SILENT,
) -> tuple[PropertyMaps, list[PropertyResult]]:
    """From the `rows` of a survey with their covariates. A property that cannot be mapped does not stop the others."""
    maps, outcomes = krige_each(columns, rows, covariates, settings, feedback)
    if not maps.maps:
        first = outcomes[0]
        raise SoilGeostatError(f"{first.name}: {first.fault}" if len(columns) > 1 else first.fault)
    return maps, outcomes


def krige_each(
    columns: Sequence[Column], rows: Places, covariates: Covariates, settings: AutomaticSettings, feedback: Feedback
) -> tuple[PropertyMaps, list[PropertyResult]]:
    """The same, but it is no error if none can be mapped."""
    check_confidence(settings.confidence)
    _check_total(columns, settings, feedback)
    maps, outcomes = [], []
    for number, column in enumerate(columns):
        stage = step(feedback, number, len(columns), f"{column.name}: " if column.name else "")
        try:
            one, outcome = _map_one(column, rows, covariates, settings, stage)
            maps.append(one)
        except Cancelled:
            raise
        except SoilGeostatError as error:
            outcome = PropertyResult(column.name, int(column.present.sum()), fault=str(error))
            stage.warn(outcome.verdict)
        outcomes.append(outcome)
    if settings.total is not None and 0 < len(maps) < len(columns):
        feedback.warn(tr("A part has no map, so the others are not made to sum to the total."))
    return PropertyMaps(maps, covariates, settings.total if len(maps) == len(columns) else None), outcomes


def sampled_places(xy: Floats, columns: Sequence[Column]) -> Floats:
    """Those of the rows that have any property; or, if under 3 have, of all, so that each can tell its own fault."""
    placed = np.isfinite(xy).all(axis=1)
    measured = placed & np.any([column.present for column in columns], axis=0)
    found = xy[measured if measured.sum() >= 3 else placed]
    if len(found) < 3 or not np.ptp(found, axis=0).any():
        raise SoilGeostatError(
            tr("Mapping needs at least 3 samples at different places. Check the selection and the layer's filter.")
        )
    return found


def _map_one(
    column: Column, rows: Places, covariates: Covariates, settings: AutomaticSettings, feedback: Feedback
) -> tuple[PropertyMap, PropertyResult]:
    if column.fault:
        raise SoilGeostatError(column.fault)
    data = run_task(lambda: property_samples(column, rows, feedback), Stage(feedback, 0, 0.03))
    values, censored = data.samples.values, int(data.censored.sum())
    precise = ~are_rough(data.samples)
    settings.possible.check(values[~data.censored & precise], feedback)
    if censored:
        feedback.info(tr("{count} values are known only by a limit, and are used as such.", count=censored))
    for reason in weaknesses(data):
        feedback.warn(tr("The map is unreliable: {reason}.", reason=reason))
    posterior = fit_posterior(data, covariates, feedback=Stage(feedback, 0.03, 0.85))
    possible = posterior.within(settings.possible.for_values(values[precise], settings.total))
    found = assess(posterior, settings.area, possible, settings.confidence, Stage(feedback, 0.85, 1))
    feedback.info(
        tr(
            "Kriging of {scale}, from {samples}.",
            scale=posterior.transform.describe(),
            samples=posterior.search.describe(),
        )
    )
    if found.judged and posterior.floor is None:
        note = tr("Cross-validation multiplies the variances of the model by {factor:.2f}.")
        feedback.info(of_a_remedy(note.format(factor=posterior.inflation)))
    if posterior.floor is not None:
        note = tr("{count} samples have the lowest value, {floor:g}. The model takes them as lying at or below it.")
        feedback.info(of_a_remedy(note.format(count=int(posterior.data.censored.sum()), floor=posterior.floor)))
    threshold, scores = settings.thresholds.get(column.name), None
    if threshold is not None and found.judged:
        judge = partial(exceedance_scores, posterior, found.found, found.errors, threshold)
        scores = run_task(judge, Stage(feedback, 1, 1))
    found.found.tell(tr("the values"), feedback, scores)
    outcome = PropertyResult(column.name, len(data), censored, posterior.model, found, exceedance=scores)
    return PropertyMap(column.name, posterior, found.errors, possible), outcome


def weaknesses(data: PropertySamples) -> list[str]:
    xy, reasons = data.samples.xy[data.representative], []
    if len(xy) < FEW:
        reasons.append(tr("it rests on {count} samples", count=len(xy)))
    some, limits = xy[subset(len(xy), 1000)], np.linspace(0, diameter(xy) / 3, 7)[1:]
    distances = pdist(some)
    reasons += layout_doubts(some, distances[distances <= limits[-1]], limits)
    if not data.censored.any():
        reasons += mostly_equal(data.samples.values)
    return reasons


def property_samples(column: Column, rows: Places, feedback: Feedback) -> PropertySamples:
    """Samples at one place are averaged, and have the covariates of one of them. A composite has its cores' mean."""
    screened = screen(rows.xy, column, feedback)
    column = column[screened.first]
    rows = replace(rows[screened.first], xy=screened.means(rows.xy), numbers=screened.means(rows.numbers))
    errors = np.zeros(len(rows)) if column.errors is None else column.errors
    if column.limits is None or not np.isfinite(column.limits).any():
        samples, limits = make_samples(rows.xy, column.values, errors, feedback), np.empty((0, 2))
    else:
        given, texts = Samples(rows.xy, column.values, errors), [""] * len(rows)
        sites = make_soft_survey("", given, (column.limits[0], column.limits[1]), texts, NO_TRANSFORM, feedback).sites
        exact = sites.exact
        guesses, limits = _guesses(exact.values, sites.soft) if len(sites.soft) else (np.empty(0), np.empty((0, 2)))
        errors, wide = np.zeros(len(guesses)), are_wide(sites)
        if wide.any():  # as rough samples, which are mapped but not learned from
            guesses[wide], errors[wide] = np.median(exact.values), VAGUEST * exact.values.var()
        samples = exact + Samples(sites.soft.xy, guesses, errors)
    own = np.flatnonzero(column.present & np.isfinite(rows.xy).all(axis=1))
    if len(own) > len(samples) or len(limits):
        own = own[cKDTree(rows.xy[own], balanced_tree=False).query(samples.xy)[1]]
    places = replace(rows[own], xy=samples.xy)
    return PropertySamples(samples, places, np.vstack([np.full((len(samples) - len(limits), 2), np.nan), limits]))


def _guesses(exact: Floats, soft: SoftData) -> tuple[Floats, Floats]:
    """A value to start from for each interval, and its limits (n, 2). What is never negative has a lower limit."""
    known = np.concatenate([exact, soft.lower, soft.upper])
    known, lower = known[np.isfinite(known)], soft.lower
    if known.min() >= 0 and soft.upper.min() > 0:
        lower = np.maximum(lower, 1e-4 * np.minimum(soft.upper, known.max()))
    low = np.where(np.isfinite(lower), lower, soft.upper - known.std())
    return (low + np.where(np.isfinite(soft.upper), soft.upper, low + known.std())) / 2, np.column_stack(
        [lower, soft.upper]
    )


def _check_total(columns: Sequence[Column], settings: AutomaticSettings, feedback: Feedback) -> None:
    total, (lowest, highest) = settings.total, settings.possible.ends
    if total is None:
        return
    if len(columns) < 2 or not max(0, lowest * len(columns)) < total < highest * len(columns):
        raise SoilGeostatError(
            tr(
                "A total needs two or more fields, and must be above 0 and a sum that they can reach. Correct or "
                "clear TOTAL."
            )
        )
    sums = np.sum([column.values for column in columns], axis=0)
    sums = sums[np.isfinite(sums)]
    if len(sums) and abs(np.median(sums) / total - 1) > 0.1:
        raise SoilGeostatError(
            tr(
                "The fields mostly sum to {found:.4g}, and not to {total:g}. Give all the parts, or correct TOTAL.",
                found=np.median(sums),
                total=total,
            )
        )
    astray = sums[np.abs(sums / total - 1) > 0.03]
    if len(astray):
        fault = tr("In {count} samples the parts do not sum to {total:g}, but to such as {found:.4g}.")
        feedback.warn(fault.format(count=len(astray), total=total, found=astray[0]))
