"""The parts of map units in which covariates give about the same prior.

A simulation of classes is calibrated by unit, lest it count the map again at every cell. Covariates would be counted
again too. So each unit is cut into facets, which are calibrated as if they were units.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks, subset
from ..classes.indicator import residual_indicators, valid_probabilities
from ..classes.observations import Observations
from ..classes.prior import CovariatePrior, Prior
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.neighbours import NeighbourSearch
from ..kriging.weights import neighbour_weights
from ..tasks import checkpoint
from ..zoning.kmeans import k_means, nearest_centres
from .shares import UnitShares

KINDS, MOST_ENTRIES = 24, 200_000  # of facets in a unit; with many units and classes, fewer keep the table this small
RAKINGS = 20


class Facets:
    """A `UnitLookup` that reads the covariates, so it must stay on this machine. `places` stand for the grid.

    A code is the unit times `count` plus the kind of facet, of which the last has no covariates. So codes off the map
    are negative, and all are rows of the `table` of priors. `own` are those of the places, and `observed` those of
    the observations.
    """

    def __init__(self, prior: Prior, covariates: CovariatePrior, places: Floats) -> None:
        self.prior, rows = prior, len(prior.table)
        units, values = prior.units_at(places), prior.values_at(places)
        typical = np.vstack([values, covariates.values[subset(len(covariates.values), len(values) // 4 + 100)]])
        points, kinds = self._points(typical), int(np.clip(MOST_ENTRIES // prior.table.size, 4, KINDS))
        self._centres = np.unique(k_means(points, kinds, np.random.default_rng(0), 1), axis=0)
        self.count = len(self._centres) + 1
        self.own, self.observed = self._codes(units, values), self._codes(prior.units, covariates.values)
        # Each facet also has one imagined place, since the others may miss it.
        typical = np.vstack([typical[nearest_centres(self._centres, points)[1]], np.full(values.shape[1], np.nan)])
        sums = prior.at(np.repeat(np.arange(rows), self.count), np.tile(typical, (rows, 1)))
        np.add.at(sums, self.own, prior.at(units, values))
        self.table = sums / sums.sum(axis=1, keepdims=True)

    def at_points(self, xy: Floats) -> Integers:
        return self._with_kinds(self.prior.units_at(xy), xy)

    def at_samples(self, xy: Floats) -> Integers:
        return self.at_points(xy)

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers:
        return self._with_kinds(self.prior.units_on(tile, wanted), tile.centres(wanted))

    def _with_kinds(self, units: Integers, xy: Floats) -> Integers:
        codes = np.empty(len(xy), np.intp)
        for part in chunks(len(xy), 1):
            checkpoint()
            codes[part] = self._codes(units[part], self.prior.values_at(xy[part]))
        return codes

    def _codes(self, units: Integers, values: Floats) -> Integers:
        points = self._points(values)
        unchanged = (points == np.sqrt(self.prior.table[-1])).all(axis=1)
        return units * self.count + np.where(unchanged, self.count - 1, nearest_centres(points, self._centres)[1])

    def _points(self, values: Floats) -> Floats:
        """The roots of the prior off the map, so that distances are Hellinger's."""
        return np.sqrt(self.prior.at(np.full(len(values), -1), values))


@dataclass(frozen=True)
class FacetShares:
    """The `expected` shares (units + 1, facets, classes), each facet's part of its unit's area, and the shares of the
    whole `units`. Only those are drawn, so that a realisation has no steps between facets."""

    expected: Floats
    areas: Floats
    units: UnitShares

    @classmethod
    def of(
        cls,
        facets: Facets,
        units: UnitShares,
        observations: Observations,
        covariance: Covariance,
        search: NeighbourSearch | None,
        places: Floats,
    ) -> FacetShares:
        """On the map, where shares are held, the samples also say which facets have more of a class than its prior."""
        prior, shape = facets.prior, (len(facets.prior.table), facets.count, -1)
        sizes = np.bincount(facets.own % len(facets.table), minlength=len(facets.table)).reshape(shape) + 1e-9
        areas, residuals = sizes / sizes.sum(axis=1, keepdims=True), np.zeros(facets.table.shape)
        mapped = np.flatnonzero(facets.own >= 0)
        if search and len(mapped):
            weights = neighbour_weights(search, covariance, places[mapped], observations.noise)
            every = residual_indicators(observations, prior, np.arange(len(observations)), False)
            np.add.at(residuals, facets.own[mapped], weights.matrix(len(every)) @ every)
        changes, priors = residuals.reshape(shape) / sizes, facets.table.reshape(shape)
        changes += (units.expected - prior.table)[:, None] - (areas * changes).sum(axis=1, keepdims=True)
        expected = 0.99 * valid_probabilities((priors + changes).T, False).T + 0.01 * priors
        means = (areas * expected).sum(axis=1)
        unexplained = (areas * expected * (1 - expected)).sum(axis=(1, 2)) / ((means * (1 - means)).sum(axis=1) + 1e-12)
        return cls(expected, areas, replace(units, expected=means, errors=units.errors * unexplained))

    def draw(self, runs: int, rng: np.random.Generator) -> Floats:
        """Shares (all facets, classes, runs)."""
        wanted, shares = self.units.draw(runs, rng)[:, None], np.repeat(self.expected[..., None], runs, axis=3)
        for _ in range(RAKINGS):
            shares *= (wanted + 1e-12) / ((self.areas[..., None] * shares).sum(axis=1, keepdims=True) + 1e-12)
            shares /= shares.sum(axis=2, keepdims=True)
        return shares.reshape(-1, *shares.shape[2:])
