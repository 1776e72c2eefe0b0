"""The true values at the samples of linked properties, drawn jointly wherever they are not known exactly.

A property may be censored or measured with an error, and it may be missing where one that follows it was measured. Once
those values are drawn, each property's residual is known at its samples, and can be simulated on its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks, compact_order
from ..averaging.data import draw_between, working_limits
from ..averaging.places import Places
from ..averaging.posterior import Posterior
from ..kriging.cholesky import whitener
from ..places.representative import on_scale
from ..products import product
from ..samples import same_place
from ..surveys.valuerange import ValueRange
from ..tasks import checkpoint, paced

MOST_SAMPLES = 20_000  # that realisations honour
MOST_TOGETHER = 600  # places; more are drawn in blocks, each given the places around it
BLOCK, AROUND = 100, 16
FREE_MEAN = 1000.0  # the variance of a mean, in sills
SWEEPS = 100  # of the Gibbs sampler among censored values


@dataclass(frozen=True)
class LinkedProperty:
    """The regressors of its `posterior` are the earlier properties numbered `predictors`, each on its mean scale."""

    posterior: Posterior
    predictors: tuple[int, ...] = ()
    possible: ValueRange = ValueRange()

    @classmethod
    def alone(cls, posterior: Posterior, possible: ValueRange) -> LinkedProperty:
        """With the very models that its map has."""
        if len(posterior.data) > MOST_SAMPLES:
            data = posterior.data.at_most(MOST_SAMPLES)
            posterior = replace(posterior, data=data, used=np.arange(len(data)))
        return cls(posterior, (), possible)

    def clip(self, values: Floats) -> Floats:
        """To what is possible, and to any floor. Until then, values below that tell how far below it the soil is."""
        floor = self.posterior.floor
        return self.possible.clip(values if floor is None else np.maximum(values, floor))


@dataclass(frozen=True)
class Completed:
    """A property's `values` (n, realisations), on the original scale, at these `rows` of the places of all."""

    rows: Integers
    values: Floats


def complete(
    properties: Sequence[LinkedProperty], count: int, rng: np.random.Generator
) -> tuple[Places, list[Completed]]:
    """The places of all samples, and each property at its own and at those of the properties that follow it."""
    places, rows = _merged([one.posterior.data.places for one in properties])
    joint = _JointValues(properties, places, rows, count)
    unknown = joint.unknown.copy()
    open_places = np.flatnonzero(unknown.any(axis=0))
    if len(places) <= MOST_TOGETHER and len(open_places):
        joint.draw(open_places, np.arange(len(places)), rng)
    elif len(open_places):
        tree, ordered = cKDTree(places.xy), open_places[compact_order(places.xy[open_places])]
        for block in paced([ordered[part] for part in chunks(len(ordered), 1, BLOCK)]):
            joint.draw(block, np.unique(tree.query(places.xy[block], AROUND)[1]), rng)
    completed = []
    for number, (one, own) in enumerate(zip(properties, rows)):
        data, values = one.posterior.data, one.posterior.transform.back(joint.values[number])
        values[own] = np.where(unknown[number, own, None], values[own], data.samples.values[:, None])
        censored = own[data.censored]
        values[censored] = np.clip(values[censored], *data.limits[data.censored].T[..., None])
        completed.append(Completed(np.flatnonzero(joint.needed[number]), values[joint.needed[number]]))
    return places, completed


def _merged(each: Sequence[Places]) -> tuple[Places, list[Integers]]:
    """The places of some properties, each once, and the rows that each property has among them."""
    places, rows = each[0], [np.arange(len(each[0]))]
    for own in each[1:]:
        distance, nearest = cKDTree(places.xy).query(own.xy)
        new = np.flatnonzero(distance > same_place(places.xy))
        nearest[new] = len(places) + np.arange(len(new))
        places = places + own[new]
        rows.append(nearest)
    return places, rows


class _JointValues:
    """`values` (properties, places, realisations) on the mean scales. Those that are `needed` may be `unknown`.

    `mixing` turns them into the residuals, which are independent of each other.
    """

    def __init__(self, properties: Sequence[LinkedProperty], places: Places, rows: list[Integers], count: int) -> None:
        self.posteriors, self.places, shape = [one.posterior for one in properties], places, (len(rows), len(places))
        measured, self.errors, self.limits = np.empty(shape), np.full(shape, np.inf), np.full((*shape, 2), np.nan)
        self.needed, self.mixing = np.zeros(shape, bool), np.eye(len(rows))
        for number in reversed(range(len(rows))):
            posterior, own, earlier = self.posteriors[number], rows[number], list(properties[number].predictors)
            samples, censored = on_scale(posterior.transform, posterior.data.samples), posterior.data.censored
            measured[number] = np.median(samples.values)
            measured[number, own], self.errors[number, own] = samples.values, np.where(censored, np.inf, samples.errors)
            self.limits[number, own[censored]] = working_limits(posterior.data.limits[censored], posterior.transform)
            self.needed[number, own] = True
            self.needed[earlier] |= self.needed[number]
            self.mixing[number, earlier] = np.negative(posterior.draws.coefficients)
        self.unknown, self.means = self.needed & (self.errors > 0), self.mixing @ np.median(measured, axis=1)
        self.values = measured[..., None].repeat(count, axis=-1)

    def draw(self, block: Integers, around: Integers, rng: np.random.Generator) -> None:
        """Draw what is unknown at the places of a `block`, given all that is known `around` it and in it."""
        numbers, positions = np.nonzero(self.unknown[:, around])
        rows = around[positions]
        precision, gradient = np.diag(1 / self.errors[numbers, rows]), np.zeros((len(rows), self.values.shape[-1]))
        for number, mixing in enumerate(self.mixing):
            weights = mixing[numbers]
            if weights.any():
                own = self._precision(number, around)[positions]
                residuals = np.einsum("k,kpr->pr", mixing, self.values[:, around]) - self.means[number]
                precision += np.outer(weights, weights) * own[:, positions]
                gradient += weights[:, None] * product(own, residuals)
        white = whitener(precision)
        covariance = product(white.T, white)
        mean = self.values[numbers, rows] - product(covariance, gradient)
        drawn = mean + product(white.T, rng.standard_normal(mean.shape))
        drawn = _within(drawn, mean, covariance, self.limits[numbers, rows], rng)
        kept = np.isin(rows, block)
        self.values[numbers[kept], rows[kept]], self.unknown[numbers[kept], rows[kept]] = drawn[kept], False

    def _precision(self, number: int, around: Integers) -> Floats:
        """Of one residual, with zeros at the places where it is not needed."""
        posterior, own = self.posteriors[number], np.flatnonzero(self.needed[number, around])
        model, precision = posterior.model, np.zeros((len(around), len(around)))
        if len(own):
            coordinates = model.with_chances(posterior.scaling.coordinates(self.places[around[own]]))
            covariances = model.kernel(same_place(self.places.xy)).among(coordinates)
            white = whitener(covariances + FREE_MEAN * model.variogram.sill)
            precision[np.ix_(own, own)] = product(white.T, white)
        return precision


def _within(drawn: Floats, mean: Floats, covariance: Floats, limits: Floats, rng: np.random.Generator) -> Floats:
    """Normal draws (n, realisations), given that those with `limits` (n, 2) lie between them."""
    censored = np.flatnonzero(~np.isnan(limits[:, 0]))
    if not len(censored):
        return drawn
    white, limits = whitener(covariance[np.ix_(censored, censored)]), limits[censored]
    precision, centre = product(white.T, white), mean[censored]
    away = np.clip(drawn[censored], limits[:, :1], limits[:, 1:]) - centre
    for _ in range(SWEEPS):
        checkpoint()
        for row, (own, chances) in enumerate(zip(precision, rng.random(away.shape))):
            expected = centre[row] + away[row] - product(own, away) / own[row]
            away[row] = draw_between(expected, own[row] ** -0.5, limits[row], chances) - centre[row]
    return drawn + product(covariance[:, censored], product(precision, centre + away - drawn[censored]))
