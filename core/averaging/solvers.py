"""Kriging under one `Model`: from all the samples, or as a trend in the covariates and the nearest residuals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Floats, Integers, chunks, compact_order, subset
from ..kriging.covariance import Covariance
from ..kriging.farfield import FarField
from ..kriging.heldout import krige_without
from ..kriging.kernel import Curve, Kernel, SumOfTerms
from ..kriging.neighbours import ALL_UP_TO, Neighbourhood, NeighbourSearch
from ..kriging.regression import Regression
from ..kriging.solvers import LocalSolver, covariances_with, factor_samples
from ..kriging.system import KrigingSystem
from ..places.declustering import declustering_weights
from ..places.representative import are_rough
from ..prediction import Estimate
from ..products import product, product_on_thread
from ..samples import Samples, same_place
from ..tasks import paced
from .model import Model
from .places import Places, Scaling

NEAREST = 40
LEAST_FOR_SINGLE = 1e-3  # the nugget's share; rounding then stays under a ten-thousandth of a standard deviation
MOST_FOR_THE_TREND = 2000
MOST_LEVELS = 64  # a map of more classes has small ones, whose levels the nearest samples tell
LANDMARKS = (40, 400)  # the fewest and the most samples through which the curve is expressed
MISSED = 0.03  # the variance of the curve that they may leave out, as a share of the nugget
FADED = 0.25  # a mean spatial correlation among the samples up to which all of a local curve is left to the nearest
BATCH, BATCH_TERMS = 8192, 300_000  # the most targets at once, and the most terms of the trend at all those
BATCH_VALUES = 1_000_000  # of all sets at once
PATCH = 160_000  # covariances; with fewer, threads mostly wait for the interpreter lock


def default_search(samples: Samples) -> NeighbourSearch:
    neighbourhood = Neighbourhood(0 if len(samples) <= ALL_UP_TO else NEAREST, default=True)
    search = NeighbourSearch(samples.xy, neighbourhood, np.where(are_rough(samples), np.inf, 0.0))
    search.describe()  # settles the spread of the neighbours, before threads share the search
    return search


def solver_of_sets(model: Model, scaling: Scaling, places: Places, values: Floats) -> AllSamples | NearestSamples:
    """For many sets of exact `values` (n, sets) at the same places, which `sets_at` kriges with the same weights."""
    samples = _as_companions(places.xy, values)
    search = default_search(samples)
    if search.is_global:
        return AllSamples(samples, places, model, scaling, search)
    fair = np.flatnonzero(np.random.default_rng(0).random(len(places)) < declustering_weights(places.xy))
    return NearestSamples(samples, places, model, scaling, search, fair)


class Solver(Protocol):
    """Its estimates are on the working scale."""

    def at(self, places: Places, spacing: float | None = None) -> Estimate: ...

    def over(self, nodes: Places, weights: Floats) -> Estimate:
        """The weighted mean of an area."""

    def held_out(self, places: Places, radii: Floats) -> Estimate:
        """Each from the samples beyond its radius."""


class AllSamples:
    """One system, with the model's whole covariance."""

    def __init__(
        self, samples: Samples, places: Places, model: Model, scaling: Scaling, search: NeighbourSearch
    ) -> None:
        self.samples, self.model, self.scaling, self.search = samples, model, scaling, search
        self.kernel, self.coordinates = model.kernel(same_place(samples.xy)), np.asfortranarray(self.located(places))
        self.system = factor_samples(replace(samples, xy=self.coordinates), self.kernel, None)

    def located(self, places: Places) -> Floats:
        return self.model.with_chances(self.scaling.coordinates(places))

    def at(self, places: Places, spacing: float | None = None) -> Estimate:
        if not spacing or self.scaling.names:
            return self._plainly(places)
        far = FarField(self.system, self.samples.xy, Covariance.over(self.model.variogram, self.samples.xy))
        return far.solve(places.xy, spacing, True, lambda some: self._plainly(places[some]))

    def sets_at(self, places: Places) -> Floats:
        """The companions of the samples, as (sets, m). Realisations need no more than single precision."""
        targets, tolerance = self.located(places), self.kernel.tolerance
        if self.kernel.nugget < LEAST_FOR_SINGLE * self.kernel.variance:
            return self._sets(self.kernel, self.coordinates, targets)
        origin = np.zeros(targets.shape[1])
        origin[:2] = self.samples.xy.mean(axis=0)
        data, cells = (np.asfortranarray(own - origin, np.float32) for own in (self.coordinates, targets))
        kriged = self._sets(SumOfTerms(self.model.kernel(single=True).terms), data, cells)
        # That kernel has no nugget, since single precision cannot tell which places are at a sample.
        distance = self.search.tree.query(places.xy, p=np.inf, distance_upper_bound=2 * tolerance)[0]
        sampled = np.flatnonzero(distance <= tolerance)
        kriged[:, sampled] = self._sets(self.kernel, self.coordinates, targets[sampled])
        return kriged

    def _sets(self, kernel: Kernel, data: Floats, targets: Floats) -> Floats:
        weights = np.ascontiguousarray(self.system.dual[:, 2:].T, data.dtype)
        means, kriged = (
            self.system.means[1:, None].astype(data.dtype),
            np.empty((len(weights), len(targets)), np.float32),
        )
        for some in paced(list(chunks(len(targets), len(data), PATCH))):
            covariances = kernel.between(targets[some], data).astype(data.dtype, copy=False)
            np.add(product_on_thread(weights, covariances.T), means, out=kriged[:, some])
        return kriged

    def _plainly(self, places: Places) -> Estimate:
        targets, pieces = self.located(places), []
        variances = self.kernel.variances(targets)
        for patch in paced(list(chunks(len(targets), len(self.samples), PATCH))):
            highest = float(variances[patch].max())
            found = self.system.solve(self.kernel.between(targets[patch], self.coordinates), highest)
            left = found.variance - (highest - variances[patch])
            pieces.append((patch, replace(found, variance=np.where(left > 1e-12 * highest, left, 0.0))))
        return Estimate.gather(len(targets), pieces)

    def over(self, nodes: Places, weights: Floats) -> Estimate:
        return _over(self.kernel, self.system, self.coordinates, self.located(nodes), weights)

    def held_out(self, places: Places, radii: Floats) -> Estimate:
        targets = self.located(places)
        return krige_without(
            self.system.inverse,
            self.samples.values,
            np.ones((len(self.samples), 1)),
            covariances_with(self.kernel, targets, self.coordinates),
            self.kernel.variances(targets),
            np.ones((len(targets), 1)),
            self.search.within(places.xy, radii),
        )[0]


class Mixture:
    """The mean of several solvers' predictions. How far those differ adds to the variance."""

    def __init__(self, members: Sequence[Solver], weights: Floats) -> None:
        self.members, self.weights = members, weights[:, None]

    def at(self, places: Places, spacing: float | None = None) -> Estimate:
        return self._mixed([member.at(places, spacing) for member in paced(self.members)])

    def over(self, nodes: Places, weights: Floats) -> Estimate:
        return self._mixed([member.over(nodes, weights) for member in self.members])

    def held_out(self, places: Places, radii: Floats) -> Estimate:
        return self._mixed([member.held_out(places, radii) for member in self.members])

    def _mixed(self, estimates: Sequence[Estimate]) -> Estimate:
        means, variances = np.array([(one.mean, one.variance) for one in estimates]).swapaxes(0, 1)
        mean = (self.weights * means).sum(axis=0)
        variance = (self.weights * (variances + (means - mean) ** 2)).sum(axis=0)
        return Estimate(mean, np.where(variances.any(axis=0), variance, 0.0), np.zeros_like(mean))


class TrendTerms:
    """The parts of a model that reach beyond the nearest samples, as terms whose coefficients are standard normal.

    `rest` is the model of all else.
    """

    def __init__(self, model: Model, coordinates: Floats) -> None:
        self.model, codes = model, coordinates[:, model.class_columns].T
        self.classes = [np.unique(own) if len(np.unique(own)) <= MOST_LEVELS else own[:0] for own in codes]
        for number, blur in model.blurs.items():
            self.classes[number] = np.union1d(np.unique(codes[number]), blur.codes)
        self._landmarks, self._basis, missed = coordinates[:0], np.empty((0, 0)), 0.0
        local = model.local * _fading(model, coordinates[subset(len(coordinates), 100), :2])
        wide = model.curve * (1 - local)
        if wide:
            chosen, lower, share = _landmarks(model.curve_part, coordinates, MISSED * model.variogram.nugget / wide)
            self._landmarks, missed = coordinates[chosen], wide * share
            self._basis = np.sqrt(wide) * solve_triangular(lower, np.eye(len(lower)), lower=True).T
        self.rest = replace(
            model,
            variogram=replace(model.variogram, nugget=model.variogram.nugget + missed),
            in_trend=tuple(number for number, own in enumerate(self.classes) if len(own)),
            slopes=np.zeros_like(model.slopes),
            curve=model.curve * local,
            local=1.0,
            dated=model.dated and replace(model.dated, level=0.0),
        )

    def at(self, coordinates: Floats) -> Floats:
        columns = [self.model.covariates(coordinates) * np.sqrt(self.model.slopes)]
        for number, (own, seen) in enumerate(zip(coordinates[:, self.model.class_columns].T, self.classes)):
            chances = (own[:, None] == seen).astype(float)
            if number in self.model.blurs:
                blurred = np.searchsorted(seen, self.model.blurs[number].codes)
                chances[:, blurred] = coordinates[:, self.model.chance_columns(number)]
            columns.append(chances * np.sqrt(self.model.levels[number]))
        if self._basis.size:
            columns.append(self._curve(coordinates))
        terms, dated = np.hstack(columns), self.model.dated
        if dated is None:
            return terms
        own = np.column_stack([terms * np.sqrt(dated.trend), np.full(len(terms), np.sqrt(dated.level))])
        after = coordinates[:, [self.model.date_column]] == 1
        return np.hstack([terms * np.sqrt(1 - dated.trend), np.where(after, 0.0, own), np.where(after, own, 0.0)])

    def regression(self, coordinates: Floats, values: Floats, errors: Floats) -> Regression:
        """Of `values` (n,) or (n, c) at some samples. Their mean is left to the kriging of the residuals."""
        terms = self.at(coordinates)
        if not terms.size:
            return Regression(np.empty((0, *values.shape[1:])), np.empty((0, 0)))
        covariances = self.rest.kernel(same_place(coordinates[:, :2])).among(coordinates)
        np.einsum("ii->i", covariances)[...] += errors
        return Regression.of_random_effects(covariances, terms, values)

    def unseen(self, coordinates: Floats, weights: Floats | None = None) -> Floats:
        """The variance of the levels of classes without samples: at each place or, with `weights`, in their mean."""
        total = np.zeros(len(coordinates) if weights is None else 1)
        for own, seen, level in zip(coordinates[:, self.model.class_columns].T, self.classes, self.model.levels):
            if not len(seen):
                continue
            new = ~np.isin(own, seen)
            if weights is None:
                total[new] += level
            else:
                total += level * (np.bincount(np.unique(own[new], return_inverse=True)[1], weights[new]) ** 2).sum()
        return total

    def _curve(self, coordinates: Floats) -> Floats:
        return product_on_thread(self.model.curve_part.between(coordinates, self._landmarks), self._basis)


class NearestSamples:
    """The trend has the same coefficients everywhere, from some of the samples `used`, so the map has no seams."""

    def __init__(
        self, samples: Samples, places: Places, model: Model, scaling: Scaling, search: NeighbourSearch, used: Integers
    ) -> None:
        self.samples, self.places, self.search = samples, places, search
        self.model, self.scaling = model, scaling
        used = with_every_class(used, places.codes[:, scaling.classes])
        coordinates = self.located(places[used])
        self.terms = TrendTerms(model, coordinates)
        self.kernel = self.terms.rest.kernel(same_place(samples.xy))
        values = samples.values if samples.companions is None else samples.companions
        self.trend = self.terms.regression(coordinates, values[used], samples.errors[used])

    def located(self, places: Places) -> Floats:
        return self.model.with_chances(self.scaling.coordinates(places))

    def at(self, places: Places, spacing: float | None = None) -> Estimate:
        order = compact_order(places.xy, spacing)
        size = min(BATCH, BATCH_TERMS // max(len(self.trend.coefficients), 1))
        batches = paced([order[part] for part in chunks(len(order), 1, size)])
        pieces = [(some, self._from_sets(places[some], *self.search.sets(places.xy[some]))) for some in batches]
        return Estimate.gather(len(places), pieces)

    def sets_at(self, places: Places) -> Floats:
        """The companions of the samples, each about a trend of its own, as (sets, m) in single precision."""
        order, sets = compact_order(places.xy), np.asarray(self.samples.companions)
        kriged = np.empty((self.trend.coefficients.shape[1], len(places)), np.float32)
        for some in paced([order[part] for part in chunks(len(order), len(kriged), BATCH_VALUES)]):
            neighbours, member = self.search.sets(places.xy[some])
            near, targets = np.unique(neighbours[neighbours < len(self.samples)]), self.located(places[some])
            coordinates = self.located(self.places[near])
            residuals = sets[near] - product_on_thread(self.terms.at(coordinates), self.trend.coefficients)
            solver = LocalSolver(_as_companions(coordinates, residuals), self.kernel, None, self.search)
            found = solver.solve_sets(targets, np.searchsorted(near, neighbours), member, self.kernel, False)
            trend = product_on_thread(self.terms.at(targets), self.trend.coefficients)
            kriged[:, some] = found.extras["companions"] + trend.T
        return kriged

    def over(self, nodes: Places, weights: Floats) -> Estimate:
        near, targets = self._residuals(self.search.around(nodes.xy)), self.located(nodes)
        found = _over(self.kernel, factor_samples(near, self.kernel, None), near.xy, targets, weights)
        return self.trend.plus(found, (weights @ self.terms.at(targets))[None]).widened(
            self.terms.unseen(targets, weights)
        )

    def held_out(self, places: Places, radii: Floats) -> Estimate:
        return self._from_sets(places, self.search.beyond(places.xy, radii), np.arange(len(places)))

    def _residuals(self, which: Integers) -> Samples:
        """At their coordinates. They are made as needed, since the terms of a large survey would fill the memory."""
        coordinates, samples = self.located(self.places[which]), self.samples[which]
        terms = self.terms.at(coordinates)
        values = samples.values - (terms * self.trend.coefficients).sum(axis=1)
        return Samples(coordinates, values, samples.errors, terms if terms.size else None)

    def _from_sets(self, places: Places, sets: Integers, member: Integers) -> Estimate:
        near, targets = np.unique(sets[sets < len(self.samples)]), self.located(places)
        solver = LocalSolver(self._residuals(near), self.kernel, None, self.search)
        found = solver.solve_sets(targets, np.searchsorted(near, sets), member, self.kernel, True)
        if self.terms.rest.blurs:  # the solver takes every place to have the kernel's greatest variance
            left = found.variance - (self.kernel.variance - self.kernel.variances(targets))
            found = replace(found, variance=np.where(left > 1e-12 * self.kernel.variance, left, 0.0))
        return self.trend.plus(found, self.terms.at(targets)).widened(self.terms.unseen(targets))


def _as_companions(places: Floats, values: Floats) -> Samples:
    return Samples(places, np.zeros(len(places)), np.zeros(len(places)), values)


def _fading(model: Model, xy: Floats) -> float:
    """How much of the curve's local part fades within the survey. The nearest samples are too few to tell the rest."""
    correlation = Covariance(replace(model.variogram, nugget=0.0), 0.0).between(xy, xy).mean() / model.spatial
    return min(float(1 - correlation) / (1 - FADED), 1.0)


def _landmarks(curve: Curve, coordinates: Floats, enough: float) -> tuple[Integers, Floats, float]:
    """Samples that tell all but a share of the curve's variance, their Cholesky factor, and that share.

    Each is drawn in proportion to the variance that the earlier ones leave there (randomly pivoted Cholesky).
    """
    rng, left, chosen = np.random.default_rng(0), np.ones(len(coordinates)), list[int]()
    places, factor = curve.covariates(coordinates), np.zeros((LANDMARKS[1], len(coordinates)))
    among = replace(curve, covariates=np.asarray)
    for number in paced(range(LANDMARKS[1])):
        open_ = np.where(left > 1e-6, left, 0.0)
        if not open_.any() or (number >= LANDMARKS[0] and left.mean() < enough):
            break
        new = int(rng.choice(len(left), p=open_ / open_.sum()))
        row = among.between(places[[new]], places)[0] - product(factor[:number, new], factor[:number])
        factor[number] = row / np.sqrt(left[new])
        left = np.maximum(left - factor[number] ** 2, 0)
        chosen.append(new)
    return np.array(chosen), factor[: len(chosen), chosen].T, float(left.mean())


def _over(kernel: Kernel, system: KrigingSystem, data: Floats, nodes: Floats, weights: Floats) -> Estimate:
    variance = float(weights @ kernel.averaged(nodes, nodes, weights, nugget=False))
    return system.solve(kernel.averaged(data, nodes, weights, nugget=False)[None], variance)


def with_every_class(used: Integers, codes: Integers) -> Integers:
    """A subset that has some samples of each class, if the classes are few."""
    each = [used[subset(len(used), MOST_FOR_THE_TREND)]]
    for own in codes[used].T:
        members = [used[own == code] for code in np.unique(own)[: MOST_LEVELS + 1]]
        each += [some[subset(len(some), 5)] for some in members]
    return np.unique(np.concatenate(each))
