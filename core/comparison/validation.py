"""Predictions at places that a method has not seen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, Integers
from ..mapping import Quantities
from ..messages import SILENT, Cancelled, Feedback, SoilGeostatError, step, tr
from ..methods.verdict import LimitSettings, judge_map
from ..samples import Samples
from ..surveys.survey import Survey
from ..tasks import run_task, run_tasks
from ..validation.crossvalidation import MOST_CHECKED
from ..validation.folds import Split, fold_numbers, fold_splits, subset_splits  # noqa: F401 (release 0.2.0 had them here)
from .methods import Learner, Method, Setting, methods_for
from .simple import within_classes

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
        verdict = judge_map(
            predictor, survey, setting.area, LimitSettings(setting.limits), most=checked, judge=method.judge
        )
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
