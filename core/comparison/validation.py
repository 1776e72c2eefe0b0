"""Predictions at places that a method has not seen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, subset
from ..holdout import are_nearer, surveyed_places
from ..mapping import Quantities
from ..messages import SILENT, Cancelled, Feedback, SoilGeostatError, step, tr
from ..methods.verdict import LimitSettings, judge_map
from ..polygons import Polygons
from ..samples import Samples
from ..survey import Survey
from ..tasks import checkpoint, run_task, run_tasks
from ..validation import MOST_CHECKED
from .methods import Learner, Method, Setting, methods_for
from .simple import within_classes

Split = tuple[Samples, Samples]
"""The samples to learn from, and those to predict."""

MOST_HELD_OUT = 10_000  # of one fold; more would hardly sharpen the figures
BLOCKS_PER_FOLD = 4
CHECKED_IN_A_FOLD = 400  # for its limits
SAMPLES_FOR_THREADS = 600  # with fewer, fitting is all tiny steps, and threads only fight over the interpreter lock


@dataclass(frozen=True)
class Outcome:
    """A method's `predicted` values, and `theta`: squared error over variance, on its working scale.

    Each of `limits` gives, for a confidence level, the lower and upper limits (2, n) that the map of a split has.
    """

    method: Method
    predicted: Floats
    theta: Floats
    failure: str = ""
    limits: Sequence[Callable[[float], Floats]] = ()


@dataclass(frozen=True)
class Comparison:
    """Outcomes at the `observed` samples, which lie in these `parts` of the map, and came from these `splits`."""

    observed: Samples
    outcomes: Sequence[Outcome]
    parts: Integers
    splits: Integers | None = None


def fold_numbers(xy: Floats, folds: int, blocks: bool = False, seed: int = 0) -> Integers:
    """A fold for each place: at random, or for whole blocks with equal numbers of places."""
    rng, folds = np.random.default_rng(seed), min(folds, len(xy))
    if not blocks:
        return rng.permutation(len(xy)) % folds
    return _block_folds(xy, folds, BLOCKS_PER_FOLD * folds, rng)


def matched_fold_numbers(
    xy: Floats, folds: int, area: Polygons | None = None, seed: int = 0, feedback: Feedback = SILENT
) -> Integers:
    """Random folds or, for clustered samples, folds of the blocks that leave a sample as far from the other folds as
    the map's cells are from all samples (Linnenbrink et al. 2024)."""
    numbers, tree = fold_numbers(xy, folds, False, seed), cKDTree(xy, balanced_tree=False)
    from_cells, levels = tree.query(surveyed_places(xy, area))[0], np.linspace(0.02, 0.98, 49)
    if not are_nearer(tree.query(xy, [2])[0][:, 0], from_cells):
        return numbers

    def mismatch(numbers: Integers) -> float:
        checkpoint()
        gaps = [cKDTree(xy[numbers != fold]).query(xy[numbers == fold])[0] for fold in np.unique(numbers)]
        return float(np.abs(np.quantile(np.concatenate(gaps), levels) - np.quantile(from_cells, levels)).mean())

    folds = min(folds, len(xy))
    counts = [count for count in (BLOCKS_PER_FOLD * folds * 2**n for n in range(7)) if count <= len(xy) / 2]
    best = min([numbers, *(_block_folds(xy, folds, c, np.random.default_rng(seed)) for c in counts)], key=mismatch)
    if best is not numbers:
        feedback.info(tr("The samples are clustered, so neighbours are held out together, lest they flatter the map."))
    return best


def _block_folds(xy: Floats, folds: int, blocks: int, rng: np.random.Generator) -> Integers:
    cells = [np.arange(len(xy))]
    while len(cells) < min(blocks, len(xy)):
        cell = cells.pop(max(range(len(cells)), key=lambda number: len(cells[number])))
        cells += np.array_split(cell[np.argsort(xy[cell, np.ptp(xy[cell], axis=0).argmax()], kind="stable")], 2)
    numbers = np.empty(len(xy), int)
    for cell, fold in zip(cells, rng.permutation(len(cells)) % folds):
        numbers[cell] = fold
    return numbers


def fold_splits(samples: Samples, numbers: Integers) -> list[Split]:
    splits = [
        (samples[np.flatnonzero(numbers != n)], samples[np.flatnonzero(numbers == n)]) for n in np.unique(numbers)
    ]
    return [(known, held[subset(len(held), MOST_HELD_OUT)]) for known, held in splits]


def subset_splits(samples: Samples, validation: Samples | None, size: int, repeats: int, seed: int = 0) -> list[Split]:
    """Random subsets of a size, judged at the `validation` points or else at the other samples."""
    if not 3 <= size <= (len(samples) if validation else len(samples) - 1):
        raise SoilGeostatError(
            tr("A subset of {size} cannot be judged. Use sizes from 3 to {most}.", size=size, most=len(samples) - 1)
        )
    rng = np.random.default_rng([seed, size])
    orders = [rng.permutation(len(samples)) for _ in range(repeats)]
    return [(samples[order[:size]], validation or samples[order[size:][:MOST_HELD_OUT]]) for order in orders]


def compare(splits: Sequence[Split], setting: Setting, feedback: Feedback = SILENT) -> Comparison:
    """Every method on every split. One that fails on any split keeps its reason, and the others go on."""
    setting = replace(setting, quick=len(splits) > 1)
    learners, methods = [Learner(known, setting) for known, _ in splits], methods_for(setting)
    tasks = [(method, learner, held) for method in methods for learner, (_, held) in zip(learners, splits)]
    if len(splits[0][0]) < SAMPLES_FOR_THREADS:
        pieces = [run_task(partial(_attempt, *task), step(feedback, n, len(tasks))) for n, task in enumerate(tasks)]
    else:
        pieces = list(run_tasks(lambda task: _attempt(*task), tasks, feedback))
    outcomes = []
    for number, method in enumerate(methods):
        own = pieces[number * len(splits) : (number + 1) * len(splits)]
        predicted, theta = np.hstack([[piece.predicted, piece.theta] for piece in own])
        failure = next((piece.failure for piece in own if piece.failure), "")
        if not failure and np.isfinite(predicted).mean() < 0.5:
            failure = tr("It gives no prediction at most of the points, which lie off the map or the covariates.")
        outcomes.append(Outcome(method, predicted, theta, failure, [one for piece in own for one in piece.limits]))
    parts = np.concatenate([learner.parts(held.xy) for learner, (_, held) in zip(learners, splits)])
    numbers = np.repeat(np.arange(len(splits)), [len(held) for _, held in splits])
    return Comparison(sum((held for _, held in splits[1:]), splits[0][1]), outcomes, parts, numbers)


def _attempt(method: Method, learner: Learner, held: Samples) -> Outcome:
    nothing = np.full(len(held), np.nan)
    try:
        if method.fit is None:
            if method.uses_map:
                predicted = within_classes(method.interpolate, learner.soil_map, learner.samples, held.xy)
                return Outcome(method, predicted, nothing)
            return Outcome(method, method.interpolate(learner.samples, held.xy), nothing)
        predictor, setting = method.fit(learner), learner.setting
        quantities = method.quantities(predictor, Quantities(("prediction",), possible=setting.possible))
        survey = Survey.of("", learner.samples, quantities.transform)
        checked = CHECKED_IN_A_FOLD if setting.quick else MOST_CHECKED
        verdict = judge_map(predictor, survey, setting.area, LimitSettings(setting.limits), most=checked)
        estimate = predictor.at_points(held.xy)
    except Cancelled:
        raise
    except (SoilGeostatError, np.linalg.LinAlgError) as error:
        return Outcome(method, nothing, nothing, str(error))
    with np.errstate(divide="ignore", invalid="ignore"):
        if quantities.transform.log:  # a validation point may be 0, which `apply` refuses
            held = Samples(held.xy, quantities.transform.working(held.values), np.log1p(held.errors / held.values**2))
        else:
            held = quantities.transform.apply(held)
        variance = estimate.variance + held.errors
        theta = (held.values - estimate.mean) ** 2 / np.where(variance > 0, variance, np.nan)

    def limits(confidence: float) -> Floats:
        """Of what was measured, so with its error."""
        asked = replace(quantities, names=("lower", "upper"), confidence=confidence, errors=verdict.errors)
        return np.array([*asked.of(estimate.widened(np.nan_to_num(held.errors, posinf=0)), held.xy).values()])

    return Outcome(method, quantities.of(estimate)["prediction"], theta, "", [limits])
