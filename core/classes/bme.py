"""Bayesian Maximum Entropy for classes (Brus and Heuvelink 2007, chapter 6).

The map is tied to the target alone, so it factors out of the table: the posterior is the map's prior times the
neighbours' likelihood. The exact solver takes that from the full table. The fast one multiplies two-point ratios,
each raised to a power below 1 as far as other neighbours already say the same.
"""

from __future__ import annotations

import copy

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks
from ..kriging.covariance import Covariance
from ..kriging.neighbours import Neighbourhood
from ..kriging.weights import Weights
from ..products import row_matrix
from .maxentropy import MOST_WORK, TOLERANCE, check_exact_size, default_neighbours, maximum_entropy
from .observations import Observations
from .overlap import PUBLISHED, fit_overlap
from .prior import Prior
from .search import nearest_of, search_of, weights_at
from .twopoint import TwoPoint

DEFAULT_NEIGHBOURS = 12
TINY = 1e-30


class BmeClasses:
    """A `ClassPredictor`. `largest_gap` is the most by which an exact table has missed a margin so far.

    With `discount`, what the prior and the neighbours both say counts once, by the factors `overlap`.
    """

    def __init__(
        self,
        observations: Observations,
        two_point: TwoPoint,
        prior: Prior,
        neighbourhood: Neighbourhood = Neighbourhood(),
        exact: bool = False,
        discount: bool = True,
    ) -> None:
        self.observations, self.two_point, self.prior, self.exact = observations, two_point, prior, exact
        classes = len(observations.legend)
        default = default_neighbours(classes) if exact else DEFAULT_NEIGHBOURS
        self.count = default if neighbourhood.count is None else neighbourhood.count
        near = neighbourhood.or_default(default)
        self.search = nearest_of(observations, near) if exact else search_of(observations, near)
        if exact:
            check_exact_size(classes, self.search.count, 1)
        self.covariance = Covariance.over(two_point.model, observations.xy)
        self.ratios = two_point.tables / np.outer(two_point.proportions, two_point.proportions)
        self.log_ratios = np.log(np.maximum(self.ratios, TINY))
        self.largest_gap, self.overlap = 0.0, PUBLISHED
        exact_ones = np.arange(len(observations.codes))
        informed = exact_ones if prior.covariates else np.flatnonzero(prior.units[exact_ones] >= 0)
        if discount and len(informed):
            some, weights = observations.plots[informed].subset(self.most_checked)
            self.overlap = self._fitted_overlap(informed[some], weights)

    def _fitted_overlap(self, which: Integers, weights: Floats) -> Floats:
        xy, classes = self.observations.xy[which], len(self.observations.legend)
        logs, terms = np.empty((len(which), classes)), np.empty((len(PUBLISHED), len(which), classes))
        for rows, prior, priors in self.prior.held_out(which):
            logs[rows] = np.log(np.maximum(priors, 1e-20))
            terms[:, rows] = self.under(prior)._terms(xy[rows], priors, True, None, True)[0]
        return fit_overlap(logs, terms, self.observations.codes[which], weights)

    def under(self, prior: Prior) -> BmeClasses:
        if prior is self.prior:
            return self
        other = copy.copy(self)
        other.prior = prior
        return other

    @property
    def most_checked(self) -> int:
        """How many observations can be left out in turn within some seconds."""
        if not self.exact:
            return 2000
        entries = len(self.observations.legend) ** (self.search.count + 1)
        return min(2000, max(30, int(MOST_WORK / 300 / entries / self.search.count**2)))

    def probabilities(self, xy: Floats, priors: Floats, left_out: bool = False, radii: Floats | None = None) -> Floats:
        if not len(self.observations):
            return priors
        mapped = (priors != self.prior.proportions).any(axis=1) & (self.overlap != PUBLISHED).any()
        terms, sampled = self._terms(xy, priors, left_out, radii, bool(mapped.any()))
        factors = np.where((mapped & ~sampled)[:, None], self.overlap, PUBLISHED)
        logs = np.log(np.maximum(priors, 1e-20)) + np.einsum("mt,tmc->mc", factors[:, : len(terms)], terms)
        posterior = np.exp(logs - logs.max(axis=1, keepdims=True))
        posterior[posterior < 1e-9] = 0.0
        return posterior / posterior.sum(axis=1, keepdims=True)

    def _terms(
        self, xy: Floats, priors: Floats, left_out: bool, radii: Floats | None, with_map: bool
    ) -> tuple[Floats, Flags]:
        """The terms of `fit_overlap`, or the first alone; and which places are those of an exact observation."""
        weights = weights_at(self.search, self.covariance, xy, self.observations.noise, False, left_out, radii)
        places = self.observations.xy[weights.neighbours]
        steps = self.two_point.steps(np.linalg.norm(places - xy[:, None], axis=-1))
        if self.exact:
            terms = self._exact(np.concatenate([xy[:, None], places], axis=1), weights, with_map)
        else:
            terms = [self._fast(steps, weights)]
            if with_map:
                terms.append(self._fast_of_map(steps, weights))
        if with_map:
            explained = (weights.weights * weights.covariances).sum(axis=1, keepdims=True)
            terms = [terms[0], -terms[1], explained * np.log(self.prior.proportions / np.maximum(priors, 1e-20))]
        sampled = (steps == 0) & weights.present & (weights.neighbours < len(self.observations.codes))
        return np.array(terms), sampled.any(axis=1)

    def tables(self, places: Floats, present: Flags, tolerance: float = TOLERANCE) -> Floats:
        """Full tables (classes, ..., m) for places (m, n, 2). A place that is not `present` is tied to no other."""
        distance = np.linalg.norm(places[:, :, None] - places[:, None], axis=-1)
        distance[~(present[:, :, None] & present[:, None])] = self.two_point.reach
        tables, gaps = maximum_entropy(self.two_point.at(distance), tolerance)
        self.largest_gap = max(self.largest_gap, float(gaps.max()))
        return tables

    def _fast(self, steps: Integers, weights: Weights) -> Floats:
        exact, power = len(self.observations.codes), powers(weights, self.observations.noise[weights.neighbours])
        logs, codes = np.zeros((len(steps), len(self.observations.legend))), np.append(self.observations.codes, 0)
        for step, neighbour, share in zip(steps.T, weights.neighbours.T, power.T):
            term = self.log_ratios[step, codes[np.minimum(neighbour, exact)]]
            soft = np.flatnonzero(neighbour >= exact)
            for part in chunks(len(soft), logs.shape[1] ** 2, 2**21):  # Eq. 6.12
                some = soft[part]
                chances = self.observations.soft[neighbour[some] - exact] * self.two_point.proportions
                term[some] = np.log(np.maximum(np.einsum("mij,mj->mi", self.ratios[step[some]], chances), TINY))
            logs += share[:, None] * term
        return logs

    def _fast_of_map(self, steps: Integers, weights: Weights) -> Floats:
        """As `_fast`, for neighbours of which only the prior is known."""
        table, own = self._priors_of(weights.neighbours)
        rows, classes = table.shape
        keys, position = np.unique(steps.astype(np.int64) * rows + own, return_inverse=True)
        terms = np.empty((len(keys), classes))
        for part in chunks(len(keys), classes**2, 2**21):
            terms[part] = np.einsum("mij,mj->mi", self.ratios[keys[part] // rows], table[keys[part] % rows])
        power = powers(weights, self.observations.noise[weights.neighbours])
        power /= 1 + self.observations.noise[weights.neighbours]  # a vague neighbour repeats as little as it says
        return row_matrix(power, position.reshape(power.shape), len(keys)) @ np.log(np.maximum(terms, TINY))

    def _priors_of(self, neighbours: Integers) -> tuple[Floats, Integers]:
        """A table of priors, and the row of each neighbour."""
        if not self.prior.covariates:
            return self.prior.table, self.prior.units[neighbours] % len(self.prior.table)
        used, rows = np.unique(neighbours, return_inverse=True)
        return self.prior.at_observations(used), rows.reshape(neighbours.shape)

    def _exact(self, places: Floats, weights: Weights, with_map: bool) -> list[Floats]:
        classes, neighbours, present = len(self.observations.legend), weights.neighbours, weights.present
        known = [self.observations.indicators(neighbours)]
        if with_map:
            sharpness = 1 / (1 + self.observations.noise[neighbours, None])
            priors, rows = self._priors_of(neighbours)
            known.append(1 + sharpness * (priors[rows] / self.prior.proportions - 1))
        logs = [np.empty((len(places), classes)) for _ in known]
        for part in chunks(len(places), classes ** places.shape[1], 200_000):
            whole = self.tables(places[part], np.insert(present[part], 0, True, axis=1))
            for result, likelihoods in zip(logs, known):
                table, chances = whole, np.where(present[part, :, None], likelihoods[part], 1.0)
                for neighbour in range(neighbours.shape[1] - 1, -1, -1):  # Eqs. 6.9 and 6.12
                    table = np.einsum("...jm,mj->...m", table, chances[:, neighbour])
                shares = np.maximum(table / np.maximum(table.sum(axis=0), 1e-300), TINY)
                result[part] = np.log(shares.T / self.two_point.proportions)
        return logs


def powers(weights: Weights, noise: Floats | float = 0.0) -> Floats:
    """Each neighbour's simple kriging weight over the weight that it would get alone, within 0 to 1."""
    alone = weights.covariances / (1 + noise)
    return np.where(weights.present, np.clip(weights.weights / np.maximum(alone, 1e-12), 0, 1), 0)
