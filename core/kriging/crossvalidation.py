"""Leave-one-out cross-validation of ordinary kriging, and the repair of models that make it unstable."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Integers, chunks, diameter, groups, subset
from ..messages import SILENT, Feedback, tr
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import paced, run_task
from ..validation.crossvalidation import MOST_CHECKED
from ..validation.scores import CrossValidation
from ..variograms.fitting import rounded
from ..variograms.models import Variogram
from .covariance import Covariance
from .neighbours import ALL_UP_TO, DEFAULT_COUNT, Neighbourhood, NeighbourSearch
from .solvers import GlobalSolver, Tabled
from .system import KrigingSystem

EXPECTED_MEDIAN = 0.455
"""Of the standardised squared error, when the variogram is right and errors are normal."""

MOST_TABLED = 3000  # samples, whose pairs are told apart in a table; among more, few sets share a pair


class CrossValidator:
    """Tries any number of models on the same samples: all, or a seeded subset of many. With `strata`, within each."""

    def __init__(self, samples: Samples, strata: Integers | None = None) -> None:
        parts = [samples] if strata is None else [samples[members] for _, members in groups(strata)]
        share = MOST_CHECKED / len(samples)
        self._parts = [(part, subset(len(part), max(1, round(share * len(part))))) for part in parts if len(part) > 1]
        self._local = [_Neighbours(part, checked) if len(part) > ALL_UP_TO else None for part, checked in self._parts]

    def __call__(self, model: Variogram) -> CrossValidation:
        columns = []
        for (part, checked), local in zip(self._parts, self._local):
            covariance = Covariance.over(model, part.xy)
            estimate = local.krige(covariance) if local else GlobalSolver(part, covariance, None).leave_one_out(checked)
            columns.append([part.values[checked], estimate.mean, estimate.variance + part.errors[checked]])
        return CrossValidation(*np.concatenate(columns, axis=1))


class _Neighbours:
    """Of the `checked` samples, with the lags among them. Every model needs the same, and many sets share a lag."""

    def __init__(self, samples: Samples, checked: Integers) -> None:
        sets = NeighbourSearch(samples.xy, Neighbourhood()).nearest(samples.xy[checked], DEFAULT_COUNT + 1)
        used, ranks = np.unique(sets, return_inverse=True)
        ranks, xy = ranks.reshape(sets.shape).T.astype(np.int64), samples.xy[used]
        first, second = (ranks[ends] for ends in np.triu_indices(len(ranks)))
        keys = np.minimum(first, second) * len(used) + np.maximum(first, second)
        distinct, self._pairs = keys.ravel(), np.arange(keys.size).reshape(keys.shape)
        if len(used) <= MOST_TABLED:
            numbers = np.zeros(len(used) ** 2, bool)
            numbers[keys] = True
            distinct, numbers = np.flatnonzero(numbers), np.zeros(len(numbers), np.int32)
            numbers[distinct] = np.arange(len(distinct))
            self._pairs = numbers[keys].astype(np.intp)
        first, second = np.divmod(distinct, len(used))
        self._near, self._lags = samples[sets[:, 1:]], np.array([line[first] - line[second] for line in xy.T])

    def krige(self, covariance: Covariance) -> Estimate:
        table = np.concatenate([covariance.at(*self._lags[:, part]) for part in chunks(self._lags.shape[1], 1)])
        (count, size), pieces = self._near.values.shape, []
        starts = np.cumsum(np.arange(size + 1, 0, -1))  # of the triangle's columns after that of the target
        for some in paced(np.array_split(np.arange(count), -(-count // 700))):
            pairs = self._pairs[:, some[0] : some[-1] + 1]
            among = Tabled(table, np.split(pairs, starts)[1:].__getitem__, size, self._near.errors[some].T)
            data, with_target = (self._near.values[some], None, None, None, False), table.take(pairs[1 : size + 1].T)
            pieces.append(
                (some[:, None], KrigingSystem.solve_once(among, *data, with_target[:, None], covariance.variance))
            )
        return Estimate.gather(count, pieces)


def stabilise(samples: Samples, model: Variogram, feedback: Feedback = SILENT) -> Variogram:
    """The model, with a nugget added if close samples would otherwise make the map swing wildly.

    That happens when a smooth model without a nugget all but fixes one sample from the others, and the data disagree.
    """
    scale = float(model.gamma(np.array([diameter(samples.xy)]))[0])
    if model.nugget + samples.errors.min() > 1e-6 * scale or len(samples) < 3:
        return model
    return run_task(lambda: _stabilised(samples, model, scale, feedback), feedback)


def _stabilised(samples: Samples, model: Variogram, scale: float, feedback: Feedback) -> Variogram:
    distance, twin = NeighbourSearch(samples.xy, Neighbourhood()).tree.query(samples.xy, 2)
    first = int(distance[:, 1].argmin())
    if len(samples) > MOST_CHECKED:  # look where the trouble would be: around the closest pair
        samples = samples[np.argsort(np.hypot(*(samples.xy - samples.xy[twin[first, 1]]).T))[:MOST_CHECKED]]
    validate = CrossValidator(samples)
    plain = validate(model)
    if plain.variance.min() > 1e-9 * scale and plain.rmse < 3 * samples.values.std():
        return model
    trials = [rounded(replace(model, nugget=model.nugget + scale * size)) for size in np.logspace(-8, 0, 17)]
    errors = np.array([validate(trial).rmse for trial in trials])
    chosen = trials[int(np.argmax(errors <= 1.01 * errors.min()))]
    feedback.warn(
        tr(
            "Without a nugget this variogram is unstable for samples as close as {distance:.3g}. Stabilised with "
            "a nugget of {nugget:.3g}, the smallest that cross-validates well.",
            distance=distance[first, 1],
            nugget=chosen.nugget,
        )
    )
    return chosen
