"""Many sets of exact values at the same samples, kriged with the weights of one model of automatic kriging."""

from __future__ import annotations

from typing import Union

import numpy as np

from ..arrays import Floats, chunks, compact_order
from ..averaging.fitting import default_search
from ..averaging.model import Model
from ..averaging.places import Places, Scaling
from ..averaging.solvers import PATCH, TrendTerms, with_every_class
from ..kriging.neighbours import NeighbourSearch
from ..kriging.solvers import LocalSolver, factor_samples
from ..places.declustering import declustering_weights
from ..products import product_on_thread
from ..samples import Samples, same_place
from ..tasks import checkpoint

BATCH_VALUES = 1_000_000


class FromAllSamples:
    def __init__(self, model: Model, scaling: Scaling, places: Places, values: Floats) -> None:
        self.model, self.scaling, self.kernel = model, scaling, model.kernel(same_place(places.xy))
        self.coordinates, zeros = np.asfortranarray(_located(model, scaling, places)), np.zeros(len(places))
        system = factor_samples(Samples(self.coordinates, zeros, zeros, values), self.kernel, None)
        self._dual, self._means = np.ascontiguousarray(system.dual[:, 2:]), system.means[1:]

    def at(self, places: Places) -> Floats:
        """As (sets, m)."""
        targets = _located(self.model, self.scaling, places)
        kriged = np.empty((len(self._means), len(targets)), np.float32)
        for some in chunks(len(targets), len(self.coordinates), PATCH):
            checkpoint()
            covariances = self.kernel.between(targets[some], self.coordinates)
            kriged[:, some] = (product_on_thread(covariances, self._dual) + self._means).T
        return kriged


class FromNearestSamples:
    """Each set has a trend of its own, as in `NearestSamples`."""

    def __init__(self, model: Model, scaling: Scaling, places: Places, values: Floats, search: NeighbourSearch) -> None:
        self.model, self.scaling, self.search = model, scaling, search
        coordinates, zeros = _located(model, scaling, places), np.zeros(len(places))
        fair = np.flatnonzero(np.random.default_rng(0).random(len(places)) < declustering_weights(places.xy))
        used = with_every_class(fair, places.codes[:, scaling.classes])
        self.terms = TrendTerms(model, coordinates[used])
        self.coefficients = self.terms.regression(coordinates[used], values[used], zeros[used]).coefficients
        residuals = Samples(coordinates, zeros, zeros, values - self._trend(coordinates))
        self.kernel = self.terms.rest.kernel(same_place(places.xy))
        self.solver = LocalSolver(residuals, self.kernel, None, search)

    def at(self, places: Places) -> Floats:
        """As (sets, m)."""
        targets, order = _located(self.model, self.scaling, places), compact_order(places.xy)
        kriged = np.empty((self.coefficients.shape[1], len(targets)), np.float32)
        for part in chunks(len(order), len(kriged), BATCH_VALUES):
            own = targets[order[part]]
            found = self.solver.solve_sets(own, *self.search.sets(own[:, :2]), self.kernel, False)
            kriged[:, order[part]] = found.extras["companions"] + self._trend(own).T
        return kriged

    def _trend(self, coordinates: Floats) -> Floats:
        return product_on_thread(self.terms.at(coordinates), self.coefficients)


Interpolation = Union[FromAllSamples, FromNearestSamples]


def interpolation(model: Model, scaling: Scaling, places: Places, values: Floats) -> Interpolation:
    """Of `values` (n, sets), from as many samples as automatic kriging takes."""
    search = default_search(Samples(places.xy, *np.zeros((2, len(places)))))
    if search.is_global:
        return FromAllSamples(model, scaling, places, values)
    return FromNearestSamples(model, scaling, places, values, search)


def _located(model: Model, scaling: Scaling, places: Places) -> Floats:
    return model.with_chances(scaling.coordinates(places))
