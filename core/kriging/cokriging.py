"""Ordinary cokriging of one variable with a second, at the same places or others.

The data of both go into one system, with the variable's number as a third coordinate. The weights of the first sum
to 1 and those of the second to 0.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, groups, subset
from ..messages import SILENT, Feedback, SoilGeostatError, step, tr
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..tasks import run_task
from ..validation.holdout import surveyed_places
from ..variograms.coregionalisation import Coregionalisation, fit_coregionalisation
from ..variograms.lags import ALL_PAIRS_UP_TO, SampleVariogram, default_max_lag, lag_limits, make_lags, pair_numbers
from ..variograms.models import Variogram
from .automatic import FitSettings, fit_variogram
from .covariance import Covariance
from .crosslikelihood import fit_to_readings
from .crossvalidation import stabilise
from .kernel import SumOfTerms, Term, Variables
from .neighbours import Neighbourhood, NeighbourSearch
from .ordinary import OrdinaryKriging

LEAST_SHARED = 30
LEAST_NUGGET = 1e-4  # of the sill


@dataclass(frozen=True)
class CrossCovariance(Covariance):
    """Covariances of places (..., 3) of either variable. A place with two coordinates is of the first."""

    parts: tuple[tuple[Covariance, Floats], ...] = ()
    two_variables: ClassVar[bool] = True

    @classmethod
    def of(cls, model: Coregionalisation, xy: Floats) -> CrossCovariance:
        parts = tuple(
            (Covariance.over(Variogram(0, (shape,)) if shape else Variogram(1), xy), np.array([first, cross, second]))
            for shape, (first, second, cross) in zip(model.structures, model.sills)
        )
        return cls(model.direct(0), same_place(xy), sum(part.constant * sills[0] for part, sills in parts), parts)

    @property
    def reach(self) -> float:
        return max(part.reach for part, _ in self.parts)

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        terms = [Term(1.0, (part, Variables(tuple(sills)))) for part, sills in self.parts]
        return SumOfTerms(terms).between(first, second, nugget)


class PairedSearch(NeighbourSearch):
    """The nearest samples of each variable. A target with none of the first has no neighbours at all."""

    def __init__(self, first: Floats, second: Floats, neighbourhood: Neighbourhood) -> None:
        self._searches = NeighbourSearch(first, neighbourhood), NeighbourSearch(second, neighbourhood)
        self.xy, self.radius = np.vstack([first, second]), self._searches[0].radius
        self.count = sum(search.count for search in self._searches)

    def describe(self) -> str:
        return tr(
            "{first} of the first variable and {second} of the second",
            first=self._searches[0].describe(),
            second=self._searches[1].describe(),
        )

    def sets(self, xy: Floats) -> tuple[Integers, Integers]:
        (firsts, one), (seconds, other) = (search.sets(xy) for search in self._searches)
        pairs, member = np.unique(one * len(seconds) + other, return_inverse=True)
        count, total = len(self._searches[0].xy), len(self.xy)
        sets = np.hstack(
            [np.where(firsts < count, firsts, total)[pairs // len(seconds)], (seconds + count)[pairs % len(seconds)]]
        )
        sets[sets[:, 0] == total] = total
        return sets, member

    def beyond(self, xy: Floats, radii: Floats) -> Integers:
        """Where the second variable is known more densely, less of it is held out."""
        first, second = self._searches
        own, other = (
            first.beyond(xy, radii),
            second.beyond(xy, np.maximum(radii * self._sparseness, same_place(self.xy))),
        )
        sets = np.hstack([np.where(own < len(first.xy), own, len(self.xy)), other + len(first.xy)])
        return np.where(sets[:, :1] < len(self.xy), sets, len(self.xy))

    @cached_property
    def _sparseness(self) -> float:
        cells = surveyed_places(self._searches[0].xy)
        first, second = (float(np.median(search.tree.query(cells)[0])) for search in self._searches)
        return min(second / first, 1.0) if first else 1.0

    def around(self, nodes: Floats, most: int = 1000) -> Integers:
        first, second = (search.around(nodes, most) for search in self._searches)
        return np.append(first, second + len(self._searches[0].xy)) if len(first) else first


class Cokriging(OrdinaryKriging):
    """A `Predictor` of the first variable. The neighbourhood applies to each variable separately."""

    def __init__(
        self,
        first: Samples,
        second: Samples,
        model: Coregionalisation,
        neighbourhood: Neighbourhood = Neighbourhood(),
        logs: bool = False,
    ) -> None:
        # The second variable is put on the scale of the first, which changes no result and keeps the system sound.
        factor = float(np.sqrt(np.divide(*np.sum(model.sills, axis=0)[:2])))
        scaled = Samples(
            second.xy, (second.values - second.values.mean()) * factor + first.values.mean(), second.errors * factor**2
        )
        model = replace(model, sills=tuple((a, b * factor**2, c * factor) for a, b, c in model.sills))
        both, variable = first + scaled, np.repeat([[0.0], [1.0]], [len(first), len(second)], axis=0)
        self.samples = Samples(np.hstack([both.xy, variable]), both.values, both.errors, variable)
        self.model, self.known_mean, self.logs, self.block_size = model.direct(0), None, logs, None
        self._prepare(CrossCovariance.of(model, both.xy), PairedSearch(first.xy, second.xy, neighbourhood))

    def describe(self) -> str:
        return tr("Cokriging from {samples}.", samples=self.search.describe())

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return self.from_sets(xy, self.search.beyond(xy, radii))


@dataclass(frozen=True)
class CrossVariograms:
    """The sample variograms of two variables, and their cross-variogram: a `pseudo` one if they share few places.

    That is a constant minus the cross-covariance. `at_zero` is its value at any places that they do share.
    """

    lags: tuple[SampleVariogram, SampleVariogram, SampleVariogram]
    pseudo: bool
    at_zero: float | None

    @classmethod
    def of(cls, first: Samples, second: Samples) -> CrossVariograms:
        cutoff = default_max_lag([first.xy])
        gaps, twin = cKDTree(second.xy).query(first.xy)
        shared = np.flatnonzero(gaps <= same_place(first.xy))
        u, v = ((s.values - s.values.mean()) / s.values.std() for s in (first, second))
        pseudo = len(shared) < min(LEAST_SHARED, len(first))
        if pseudo:
            some, others = (subset(len(s), ALL_PAIRS_UP_TO // 2) for s in (first, second))
            found = cKDTree(first.xy[some]).sparse_distance_matrix(
                cKDTree(second.xy[others]), cutoff, output_type="ndarray"
            )
            found = found[found["v"] > same_place(first.xy)]
            distance, products = found["v"], (u[some[found["i"]]] - v[others[found["j"]]]) ** 2 / 2
        else:
            i, j = (shared[numbers] for numbers in pair_numbers(first.xy[shared], cutoff))
            distance, products = np.hypot(*(first.xy[i] - first.xy[j]).T), (u[i] - u[j]) * (v[twin[i]] - v[twin[j]]) / 2
        unit = first.values.std() * second.values.std()
        lags = [
            members for _, members in groups(np.searchsorted(lag_limits(distance, cutoff)[:-1] * (1 + 1e-10), distance))
        ]
        counts, places, gamma = (
            np.array([(len(m), distance[m].mean(), products[m].mean() * unit) for m in lags]).reshape(-1, 3).T
        )
        direct = [
            make_lags(s, max_lag=max(cutoff, default_max_lag([s.xy])) if s is second else None).estimate()
            for s in (first, second)
        ]
        at_zero = float(np.mean((u[shared] - v[twin[shared]]) ** 2) / 2 * unit) if len(shared) >= 5 else None
        return cls((direct[0], direct[1], SampleVariogram(counts.astype(np.intp), places, gamma)), pseudo, at_zero)


def fit_cokriging_model(first: Samples, second: Samples, feedback: Feedback = SILENT) -> Coregionalisation:
    """A valid model on the structures that suit the first variable, the second, or both."""
    models = _direct_models(first, second, feedback)
    found = run_task(lambda: CrossVariograms.of(first, second), step(feedback, 2, 3))
    if not all(lags.gamma.any() for lags in found.lags[:2]):
        raise SoilGeostatError(tr("The samples are too few or too far apart to fit a coregionalisation. Type one."))
    own = [model.structures for model in models]
    model = fit_coregionalisation(found.lags, [*own, own[0] + own[1]], found.at_zero, found.pseudo)
    error = float(first.errors.mean())  # kriging adds it back sample by sample
    if error and model.structures[0] is None:
        nugget, other, cross = model.sills[0]
        left = max(nugget - error, 1e-3 * nugget)
        limit = 0.98 * float(np.sqrt(left * other))
        model = replace(model, sills=((left, other, float(np.clip(cross, -limit, limit))), *model.sills[1:]))
    return model


def fit_dense_model(first: Samples, second: Samples, feedback: Feedback = SILENT) -> Coregionalisation:
    """A valid model by likelihood, for a second variable that has many more places than the first."""
    model = _direct_models(first, second, feedback)[1]  # the first variable's fit gives its warnings
    model = replace(model, nugget=max(model.nugget, LEAST_NUGGET * model.sill))
    return run_task(lambda: fit_to_readings(first, second, model), step(feedback, 2, 3))


def _direct_models(first: Samples, second: Samples, feedback: Feedback) -> list[Variogram]:
    settings, labels = FitSettings("Matheron", None, False), (tr("First variable: "), tr("Second variable: "))
    return [
        fit_variogram(s, settings, feedback=step(feedback, n, 3, labels[n])).model
        for n, s in enumerate((first, second))
    ]


def stabilise_both(
    first: Samples, second: Samples, model: Coregionalisation, feedback: Feedback = SILENT
) -> Coregionalisation:
    """The model, with the nuggets that each variable needs on its own (see `stabilise`)."""
    one, other = (
        stabilise(s, model.direct(n), feedback).nugget - model.direct(n).nugget for n, s in enumerate((first, second))
    )
    return Coregionalisation((None, *model.structures), ((one, other, 0.0), *model.sills)) if one or other else model
