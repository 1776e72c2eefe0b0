"""How well a model explains the samples: the restricted likelihood, with the mean and the sill integrated out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, compact_order
from ..factorisations import cholesky_on_thread
from ..products import product
from ..variograms.models import stretched_distance
from .data import Data
from .model import Model, curve_correlation
from .places import Scaling
from .power import PowerTransform

MOST_TOGETHER = 260  # samples in one matrix
BLOCK, CLUSTER = 128, 8


def blocks_of(xy: Floats, most_blocks: int) -> Integers:
    """The samples to learn from, as rows (blocks, size) that are taken to be independent.

    Of a large survey they are small clusters of many widths, so that they hold pairs at all distances.
    """
    if len(xy) <= MOST_TOGETHER:
        return np.arange(len(xy))[None]
    rng, chosen, most = np.random.default_rng(0), np.arange(len(xy)), BLOCK * most_blocks
    if len(xy) > most:
        tree, taken = cKDTree(xy, balanced_tree=False), np.zeros(len(xy), bool)
        widest = min(4 * CLUSTER * len(xy) / most, 20_000)
        while taken.sum() < most:
            near = tree.query(xy[rng.integers(len(xy))], round(CLUSTER * (widest / CLUSTER) ** rng.random()))[1]
            taken[rng.permutation(near[~taken[near]])[:CLUSTER]] = True
        chosen = np.flatnonzero(taken)
    count = min(round(len(chosen) / BLOCK), most_blocks)
    chosen = np.sort(rng.permutation(chosen)[: len(chosen) // count * count])
    return chosen[compact_order(xy[chosen])].reshape(count, -1)


@dataclass(frozen=True)
class Parts:
    """The correlations (blocks, size, size) of a model's parts. A step of the learning changes only some."""

    spatial: Floats
    lines: Floats | None
    curve: Floats | None


@dataclass(frozen=True)
class Fit:
    """For each transform: the log `likelihoods`, and the `sills` that the model's shares are of."""

    likelihoods: Floats
    sills: Floats


class Likelihood:
    """Of the `data` in `blocks_of` them, on the scale of each of the `transforms`."""

    def __init__(self, data: Data, scaling: Scaling, transforms: Sequence[PowerTransform], most_blocks: int) -> None:
        rows = blocks_of(data.samples.xy, most_blocks)
        self.data, self.shape, self.transforms = data[rows.ravel()], rows.shape, transforms
        xy = self.data.samples.xy.reshape(*rows.shape, 2)
        self._lags = [xy[:, :, None, axis] - xy[:, None, :, axis] for axis in (0, 1)]
        self.scaled = [scaling.scaled(self.data.places, ranked).reshape(*rows.shape, -1) for ranked in (0, 1)]
        codes = self.data.places.codes[:, scaling.classes].T.reshape(-1, *rows.shape)
        self._same = [(own[:, :, None] == own[:, None, :]).astype(float) for own in codes]
        self.freedom = rows.size - len(rows)
        self._errors: list[Floats] = []
        self.set_values(self.data.samples.values)

    def set_values(self, values: Floats) -> None:
        """On the original scale. Those of censored samples change as the learning goes on."""
        self.values = values
        working = np.stack([transform.of(values).reshape(self.shape) for transform in self.transforms], axis=1)
        working -= working.mean(axis=-1, keepdims=True)
        self._units = np.sqrt((working**2).mean(axis=(0, 2))) + 1e-150
        self._columns = np.concatenate([np.ones((self.shape[0], 1, self.shape[1])), working / self._units[:, None]], 1)
        self._jacobians = self.freedom * np.array([np.log(one.slope(values)).mean() for one in self.transforms])

    def set_sills(self, sills: Floats) -> None:
        """Known errors enter as shares of the sill, which is given here for each transform."""
        working = [transform.apply(self.data.samples) for transform in self.transforms]
        self._errors = [
            one.errors.reshape(self.shape) / max(sill, 1e-3 * one.values.var()) for one, sill in zip(working, sills)
        ]

    def spatial(self, model: Model) -> Floats:
        first, *others = model.variogram.structures
        distance = stretched_distance(self._lags[0], self._lags[1], first.angle, first.ratio)
        total = first.along(distance)
        for structure in others:
            total += structure.along(distance)
        total /= model.spatial
        return total

    def of_covariates(self, model: Model) -> tuple[Floats | None, Floats | None]:
        """The correlations of the lines and of the curve."""
        if not len(model.slopes):
            return None, None
        scaled = self.scaled[0] + model.ranked * (self.scaled[1] - self.scaled[0])
        lines = product(scaled * (model.slopes / (model.slopes.sum() or 1.0)), scaled.swapaxes(1, 2))
        return lines, curve_correlation(scaled * model.relevances, scaled * model.relevances)

    def parts(self, model: Model) -> Parts:
        return Parts(self.spatial(model), *self.of_covariates(model))

    def matrices(self, model: Model, parts: Parts, scale: int) -> Floats:
        """The covariances within each block, as `Kernel.between` has them, and the errors on one transform's scale."""
        total = parts.spatial * model.spatial
        for same, stop in zip(self._same, model.stops):
            total *= same * stop + (1 - stop)
        for same, level in zip(self._same, model.levels):
            total += same * level
        if parts.lines is not None and parts.curve is not None:
            curve = parts.spatial * (model.curve * model.local)
            curve += model.curve * (1 - model.local)
            curve *= parts.curve
            total += curve
            total += np.multiply(parts.lines, model.slopes.sum(), out=curve)
        np.einsum("bii->bi", total)[...] += model.variogram.nugget + (self._errors[scale] if self._errors else 0.0)
        return total

    def fit(self, model: Model, parts: Parts) -> Fit:
        if not self._errors:  # all transforms share a matrix
            return self._fit(self.matrices(model, parts, 0), np.arange(len(self.transforms)))
        each = [self._fit(self.matrices(model, parts, n), np.array([n])) for n in range(len(self.transforms))]
        return Fit(np.concatenate([one.likelihoods for one in each]), np.concatenate([one.sills for one in each]))

    def _fit(self, matrices: Floats, scales: Integers) -> Fit:
        # Below a matrix, the Cholesky factor whitens the columns as well, and no solver is needed.
        (count, size), width = self.shape, len(scales) + 1
        bordered = np.zeros((count, size + width, size + width))
        bordered[:, :size, :size], bordered[:, size:, :size] = matrices, self._columns[:, np.append(0, scales + 1)]
        np.einsum("bii->bi", bordered)[:, size:] = 1e30
        factor = cholesky_on_thread(bordered)
        white = factor[:, size:, :size]
        with_ones = np.einsum("bci,bi->bc", white, white[:, 0])
        squares = np.einsum("bci,bci->c", white, white) - (with_ones**2 / with_ones[:, :1]).sum(axis=0)
        squares = np.maximum(squares[1:], 1e-12) * self._units[scales] ** 2
        volume = np.log(np.einsum("bii->bi", factor)[:, :size]).sum() + np.log(with_ones[:, 0]).sum() / 2
        likelihoods = self._jacobians[scales] - volume - self.freedom / 2 * np.log(squares)
        return Fit(likelihoods, squares / max(self.freedom - 2, math.sqrt(self.freedom)))
