"""Comparing the methods on a survey, and choosing one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

import numpy as np

from ..arrays import subset
from ..kriging.design import Covariate
from ..mapping import Quantities
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, step, tr
from ..methods.covariates import check_covariates
from ..methods.delineations import MapLines
from ..places.region import Region
from ..places.representative import representative
from ..samples import Samples
from ..sampling.estimation import Row
from ..soilmaps.arealdata import areal_data
from ..soilmaps.soilmap import ValuedMap
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..validation.crossvalidation import CheckedPredictor
from ..validation.folds import Split, fold_numbers, fold_splits, matched_fold_numbers, subset_splits
from .methods import Fit, Learner, Method, Setting
from .scores import Scores
from .tables import method_rows, part_rows, size_rows
from .validation import Comparison, Outcome, compare

MOST_COMPARED = 20_000


@dataclass(frozen=True)
class Trial:
    """How to judge: at `validation` points, or else in `folds`, which are `blocks` or may be `matched` to the map.

    Each of `sizes` is also tried, with so many `repeats`.
    """

    validation: Samples | None
    folds: int
    blocks: bool
    matched: bool
    sizes: Sequence[int]
    repeats: int
    seed: int


@dataclass(frozen=True)
class MethodChoice:
    """The `best` method, the `reason`, and the figures as tables."""

    best: Method
    reason: str
    map_helped: bool
    folds: int
    scores: Scores
    by_method: list[Row]
    by_part: list[Row]
    by_size: list[Row]

    def fit_best(
        self, survey: Survey, setting: Setting, asked: Quantities, feedback: Feedback
    ) -> tuple[CheckedPredictor, Survey, Quantities]:
        """To all samples; with the survey and the quantities on that method's scale."""
        predictor = cast(Fit, self.best.fit)(Learner(survey.samples, setting, feedback, for_maps=True))
        quantities = self.best.quantities(predictor, asked)
        return predictor, Survey.of(survey.field, survey.measured, quantities.transform), quantities


def make_setting(
    survey: Survey,
    mapped: ValuedMap | None,
    covariates: Sequence[Covariate],
    region: Region,
    limits: str,
    possible: ValueRange,
    automatic: bool = True,
    feedback: Feedback = SILENT,
) -> Setting:
    check_covariates(covariates, survey.samples.xy, region, Stage(feedback, 0, 0))
    if mapped is None:
        return Setting(region.grid, None, {}, None, covariates, limits, region.area, possible, automatic)
    soil_map, areal = mapped.soil_map, None
    codes = soil_map.classes_of_samples(survey.samples.xy, feedback)
    few = np.flatnonzero(np.bincount(codes + 1, minlength=len(soil_map.legend) + 1)[1:] < 2)
    if len(few):
        classes = soil_map.legend.listing(few)
        feedback.warn(
            tr("Under two samples lie in {classes}, so methods fall back on all samples there.", classes=classes)
        )
    if mapped.values is not None:
        areal = areal_data(soil_map, mapped.values, mapped.errors, feedback=feedback)
        feedback.info(tr("If the areal values came from these same samples, the methods that use them look too good."))
    boundaries = run_task(partial(MapLines, soil_map, survey.samples.xy), feedback).boundaries
    return Setting(region.grid, soil_map, boundaries, areal, covariates, limits, region.area, possible, automatic)


def compare_methods(
    samples: Samples, setting: Setting, trial: Trial, quantities: Quantities, feedback: Feedback = SILENT
) -> MethodChoice:
    """`quantities` give the confidence level and the threshold."""
    samples = samples[np.lexsort(samples.xy.T)]  # so that the folds do not depend on the order of the rows
    samples, rounds = _not_too_many(samples, trial.seed, feedback), len(trial.sizes) + 1
    subsets = {size: subset_splits(samples, trial.validation, size, trial.repeats, trial.seed) for size in trial.sizes}
    splits = _splits(samples, setting, trial, Stage(feedback, 0, 0))

    def judge(splits: Sequence[Split], stage: Feedback) -> tuple[Comparison, Scores]:
        found = compare(splits, setting, Stage(stage, 0, 0.98))
        score = partial(Scores, found, quantities.confidence, quantities.threshold)
        return found, run_task(score, Stage(stage, 0.98, 1))

    comparison, scores = judge(splits, step(feedback, 0, rounds))
    best = _best(comparison, scores, feedback)
    helped, verdict = scores.map_verdict() if setting.soil_map else (False, "")
    by_size = []
    for number, (size, some) in enumerate(subsets.items(), start=1):
        by_size += size_rows(size, judge(some, step(feedback, number, rounds))[1])
    tables = method_rows(comparison, scores, best), part_rows(comparison, scores), by_size
    return MethodChoice(best.method, f"{scores.why(best)} {verdict}".strip(), helped, len(splits), scores, *tables)


def _not_too_many(samples: Samples, seed: int, feedback: Feedback) -> Samples:
    if len(samples) <= MOST_COMPARED:
        return samples
    feedback.warn(
        tr("The methods are compared on a seeded subset of {count:,} samples. The maps use all.", count=MOST_COMPARED)
    )
    return samples[subset(len(samples), MOST_COMPARED, seed)]


def _splits(samples: Samples, setting: Setting, trial: Trial, feedback: Feedback) -> list[Split]:
    if trial.validation:
        return [(samples, trial.validation)]
    scored = run_task(lambda: representative(samples), feedback)
    if trial.blocks or not trial.matched:
        return fold_splits(samples, fold_numbers(samples.xy, trial.folds, trial.blocks, trial.seed), scored)
    matched = partial(matched_fold_numbers, samples.xy, trial.folds, setting.area, trial.seed, feedback)
    return fold_splits(samples, run_task(matched, feedback), scored)


def _best(comparison: Comparison, scores: Scores, feedback: Feedback) -> Outcome:
    """With a warning for all that the comparison lacks."""
    best = scores.best
    if best is None:
        reason = next(outcome.failure for outcome in comparison.outcomes if outcome.method.fit)
        raise SoilGeostatError(
            tr("No kriging method could run. {reason} Give more samples, or more folds.", reason=reason)
        )
    for outcome in comparison.outcomes:
        if outcome.failure:
            feedback.warn(tr("{name} could not run. {reason}", name=outcome.method.name, reason=outcome.failure))
    if not scores.common.all():
        feedback.warn(
            tr("{count} points are left out, since some method cannot predict there.", count=(~scores.common).sum())
        )
    return best
