"""From the samples of one property to its predictor."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..kriging.automatic import tell_of_left_out
from ..kriging.neighbours import ALL_UP_TO, Neighbourhood, NeighbourSearch
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..places.representative import are_rough, representative
from ..samples import Samples, all_equal
from ..tasks import portion, run_task, run_tasks
from ..validation.crossvalidation import LEAST_JUDGED
from ..validation.folds import fold_numbers
from .blur import Blurs, blurs_of
from .data import PropertySamples
from .learning import FOR_A_FOLD, FOR_A_MAP, learn
from .places import Covariates, Scaling
from .predictor import AveragedKriging, ModelKriging

FOLDS = 5
NEAREST = 40


def fit_averaged(
    data: PropertySamples, covariates: Covariates, trial: bool = False, feedback: Feedback = SILENT
) -> AveragedKriging:
    """Learn from all the samples and again without each fold; or, for a `trial`, just once and quickly."""
    scaling = run_task(lambda: Scaling(data.places, covariates.names, feedback), Stage(feedback, 0, 0.02))
    search = run_task(lambda: default_search(data.samples), Stage(feedback, 0.02, 0.04))
    kept = run_task(lambda: to_learn_from(data.samples), Stage(feedback, 0.04, 0.045))
    blurs = run_task(lambda: likely_blurs(covariates, scaling, data.samples.xy[kept]), Stage(feedback, 0.045, 0.05))
    tell_of_left_out(len(data) - len(kept), feedback)
    count = FOLDS if not trial and len(data) >= LEAST_JUDGED else 0
    folds = _folds(data.samples.xy, max(count, 1))
    folds[kept] = _folds(data.samples.xy[kept], max(count, 1))

    def without(fold: int) -> ModelKriging | None:
        used = kept[folds[kept] != fold]
        if all_equal(data.samples.values[used]):
            return None
        with portion(0, 0.8):
            learned = learn(data[used], scaling, FOR_A_MAP if fold < 0 and not trial else FOR_A_FOLD, blurs)
        with portion(0.8, 1):
            return ModelKriging(data, learned, scaling, search, used)

    kriging, *others = run_tasks(without, range(-1, count), Stage(feedback, 0.05, 0.98))
    if kriging is None:
        raise SoilGeostatError(tr("At least 3 samples are needed, and their values or limits must not all be equal."))
    if not kriging.settled:
        feedback.warn(tr("The values that are known only by a limit did not fully settle, so the map is less sure."))
    relearned = [one or kriging for one in others or [kriging]]
    return run_task(
        lambda: AveragedKriging(data, covariates, scaling, search, kriging, folds, relearned), Stage(feedback, 0.98, 1)
    )


def _folds(xy: Floats, count: int) -> Integers:
    """Dealt by place, so that the order of the rows does not change the limits."""
    folds = np.empty(len(xy), np.intp)
    folds[np.lexsort(xy.T)] = fold_numbers(xy, count)
    return folds


def likely_blurs(covariates: Covariates, scaling: Scaling, xy: Floats) -> Blurs:
    """Only a soil map's lines were drawn by hand."""
    found = blurs_of(covariates.classes[0], xy) if covariates.soil_map and 0 in scaling.classes else []
    return {0: found} if found else {}


def to_learn_from(samples: Samples) -> Integers:
    """The representative samples, and the lowest precise one if the scale must make room for it."""
    kept, precise = representative(samples, for_lags=True), np.flatnonzero(~are_rough(samples))
    if all_equal(samples.values[kept]):
        return np.arange(len(samples))
    lowest = precise[samples.values[precise].argmin()]
    if np.sign(samples.values[lowest]) < np.sign(samples.values[kept].min()):
        return np.union1d(kept, [lowest])
    return kept


def default_search(samples: Samples) -> NeighbourSearch:
    neighbourhood = Neighbourhood(0 if len(samples) <= ALL_UP_TO else NEAREST, default=True)
    search = NeighbourSearch(samples.xy, neighbourhood, np.where(are_rough(samples), np.inf, 0.0))
    search.describe()  # settles the spread of the neighbours, before threads share the search
    return search
