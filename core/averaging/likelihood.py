"""How well a model explains the samples of a survey of any size, under each of the transforms."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, compact_order
from ..kriging.cholesky import inverse_of
from ..kriging.kernel import Part, SumOfTerms
from ..kriging.likelihood import profile_deviance, restricted_likelihood
from ..kriging.regression import Regression
from ..linalg.factorisations import inverse
from ..prediction import Estimate
from ..transforms import CurvedScale
from .blur import Blur, LikelySameClass
from .data import PropertySamples
from .model import Model
from .places import Scaling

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
class Evidence:
    """For a `model` under each transform: the log `likelihoods`, and the `sills` that the model's shares are of.

    The values of the kernel's `parts` are kept, since the next model that is tried changes only some.
    """

    model: Model
    likelihoods: Floats
    sills: Floats
    parts: dict[Part, Floats]


class BlockLikelihood:
    """Of the `data` in `blocks_of` them, on the scale of each of the `transforms`.

    With `single`, correlations are worked out in single precision. Their matrices are still factored in double.
    """

    def __init__(
        self,
        data: PropertySamples,
        scaling: Scaling,
        transforms: Sequence[CurvedScale],
        most_blocks: int,
        single: bool = False,
    ) -> None:
        rows = blocks_of(data.samples.xy, most_blocks)
        self.rows, self.data, self.shape, self.transforms = rows.ravel(), data[rows.ravel()], rows.shape, transforms
        self.single = single
        self.coordinates = np.asfortranarray(scaling.coordinates(self.data.places)).reshape(*rows.shape, -1)
        regressors = np.empty((rows.size, 0)) if self.data.regressors is None else self.data.regressors
        self._trend = np.column_stack([np.ones(rows.size), regressors]).reshape(*rows.shape, -1)
        self.freedom = rows.size - len(rows) * self._trend.shape[-1]
        self._regressor_errors: Floats | float = 0.0
        self._errors: list[Floats] = []
        self._blurred: dict[tuple[Blur, ...], tuple[Floats, dict[Part, Floats]]] = {}
        self.set_values(self.data.samples.values)

    def set_values(self, values: Floats) -> None:
        """On the original scale. Those of censored samples change as the learning goes on."""
        self.values = values
        working = np.stack([transform.working(values).reshape(self.shape) for transform in self.transforms], axis=-1)
        working -= working.mean(axis=1, keepdims=True)
        self._units = np.sqrt((working**2).mean(axis=(0, 1))) + 1e-150
        self._columns = working / self._units
        self._jacobians = self.freedom * np.array([np.log(one.slope(values)).mean() for one in self.transforms])

    def set_sills(self, sills: Floats) -> None:
        """Known errors enter as shares of the sill, which is given here for each transform."""
        working = [transform.apply(self.data.samples) for transform in self.transforms]
        self._errors = [
            one.errors.reshape(self.shape) / max(sill, 1e-3 * one.values.var()) for one, sill in zip(working, sills)
        ]

    def of(self, model: Model, earlier: Evidence | None = None) -> Evidence:
        kernel, parts = self._kernel(model, earlier.parts if earlier else {})
        # Without known errors, all transforms share a matrix.
        columns = np.split(self._columns, len(self.transforms), axis=-1) if self._errors else [self._columns]
        found = [
            restricted_likelihood(self._matrices(kernel, parts, n), self._trend, own) for n, own in enumerate(columns)
        ]
        squares = np.maximum(np.concatenate([one.squares.sum(axis=0) for one in found]), 1e-12) * self._units**2
        deviance = profile_deviance(squares, np.array([one.log_determinant.sum() for one in found]), self.freedom)
        sills = squares / max(self.freedom - 2, math.sqrt(self.freedom))
        return Evidence(model, self._jacobians - deviance / 2, sills, parts)

    def precisions(self, evidence: Evidence, scale: int) -> Floats:
        """Within each block, whose trend is unknown, and with the errors on the scale of one of the transforms."""
        return self._precisions(self._matrices(evidence.model.kernel(single=self.single), evidence.parts, scale))

    def residuals(self, model: Model) -> tuple[Floats, Floats, float]:
        """On the first scale, for a sill of 1: each sample's error when it is predicted from the others of its block,
        the precision of that, and the weighted sum of squares of all."""
        precisions = self._precisions(self._matrices(*self._kernel(model, {}), 0))
        values = self._columns[..., 0] * self._units[0]
        weighted, own = np.einsum("bij,bj->bi", precisions, values), np.einsum("bii->bi", precisions).clip(1e-12)
        return (weighted / own).ravel(), own.ravel(), max(float((weighted * values).sum()), 1e-150)

    def _precisions(self, matrices: Floats) -> Floats:
        precisions = np.array([inverse_of(matrix.astype(float)) for matrix in matrices])
        for term in np.moveaxis(self._trend, -1, 0):
            sums = np.einsum("bij,bj->bi", precisions, term)
            pivots = np.maximum(np.einsum("bi,bi->b", sums, term), 1e-300)
            precisions -= sums[:, :, None] * sums[:, None, :] / pivots[:, None, None]
        return precisions

    def regression(self, evidence: Evidence, scale: int) -> Regression:
        """On the regressors, in all blocks together. Beforehand, each explains about as much as there is to explain."""
        if self.data.regressors is None or self.data.regressor_errors is None:
            return Regression(np.empty(0), np.empty((0, 0)))
        regressors, errors = self.data.regressors, self.data.regressor_errors.mean(axis=0)
        working, sill = self.transforms[scale].working(self.values), evidence.sills[scale]
        columns = np.column_stack([regressors, working]).reshape(*self.shape, -1)
        matrices = self._matrices(evidence.model.kernel(single=self.single), evidence.parts, scale)
        sums = restricted_likelihood(matrices, self._trend[..., :1], columns).sums.sum(axis=0) / sill
        covariance = inverse(sums[:-1, :-1] + np.diag(regressors.var(axis=0) + errors) / working.var())
        coefficients = covariance @ sums[:-1, -1]
        # Regressors that are mostly kriged are smooth, and their slopes could imply more variance than there is.
        implied = (regressors @ coefficients).var() + errors @ coefficients**2
        if errors.sum() > 0.01 * regressors.var(axis=0).sum() and implied > working.var():
            coefficients *= math.sqrt(working.var() / implied)
        return Regression(coefficients, covariance)

    def set_regression(self, regression: Regression, sill: float) -> None:
        """The errors of the regressors enter as shares of the sill."""
        if self.data.regressor_errors is not None:
            squares = regression.coefficients**2 + regression.covariance.diagonal()
            self._regressor_errors = np.minimum(self.data.regressor_errors @ squares / sill, 1e6).reshape(self.shape)

    def held_out(self, evidence: Evidence, scale: int) -> Estimate:
        """Each sample's true value, from the others of its block."""
        precisions, working = self.precisions(evidence, scale), self.transforms[scale].working(self.values)
        own = np.einsum("bii->bi", precisions)
        errors = np.einsum("bij,bj->bi", precisions, working.reshape(self.shape)) / own
        shares = np.maximum(1 / own - (self._errors[scale] if self._errors else 0.0), 0)
        return Estimate(working - errors.ravel(), evidence.sills[scale] * shares.ravel(), np.zeros(len(working)))

    def _kernel(self, model: Model, earlier: dict[Part, Floats]) -> tuple[SumOfTerms, dict[Part, Floats]]:
        """With the values of its parts between the samples. Some may be known from an `earlier` model."""
        kernel, (coordinates, known) = model.kernel(single=self.single), self._with_blurs(model)
        parts = kernel.parts_between(coordinates, coordinates, known={**known, **earlier} if known else earlier)
        known.update({part: values for part, values in parts.items() if isinstance(part, LikelySameClass)})
        return kernel, parts

    def _with_blurs(self, model: Model) -> tuple[Floats, dict[Part, Floats]]:
        """The coordinates, and the parts known of the blurs. Those are few, so a chain often returns to each."""
        blurs = tuple(model.blurs.values())
        if blurs not in self._blurred:
            self._blurred[blurs] = model.with_chances(self.coordinates), {}
        return self._blurred[blurs]

    def _matrices(self, kernel: SumOfTerms, parts: dict[Part, Floats], scale: int) -> Floats:
        total = kernel.assemble(parts)
        errors = self._errors[scale] if self._errors else 0.0
        np.einsum("bii->bi", total)[...] += kernel.nugget + self._regressor_errors + errors
        return total
