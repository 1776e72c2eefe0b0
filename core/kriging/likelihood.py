"""The restricted likelihood of a Gaussian model. Its callers differ only in the models that they search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Floats
from ..linalg.factorisations import cholesky, cholesky_on_thread, eigh
from ..products import product

LEAST_LEFT = 1e-9  # of a sum of squares once a term is taken out; less is rounding error


@dataclass(frozen=True)
class Spectrum:
    """Covariance matrices with the same eigenvectors, the `axes` (n, n), each with its `variances` (m, n) along them.

    One decomposition then serves all of them.
    """

    axes: Floats
    variances: Floats

    @classmethod
    def of(cls, correlations: Floats, sills: Floats, nuggets: Floats) -> Spectrum:
        """Each partial sill times the correlations, plus its nugget."""
        eigenvalues, axes = eigh(correlations)
        return cls(axes, nuggets[:, None] + sills[:, None] * eigenvalues.clip(0))


@dataclass(frozen=True)
class Likelihood:
    """Of c columns under each of some models: `sums` (..., c, c) is C' K⁻¹ C, with what was integrated out in K."""

    sums: Floats
    log_determinant: Floats
    freedom: int

    @property
    def squares(self) -> Floats:
        """The weighted sum of squares (..., c) of each column."""
        return self.sums.diagonal(0, -2, -1)

    @property
    def deviance(self) -> Floats:
        """Of each column, at its best sill."""
        return profile_deviance(self.squares, self.log_determinant[..., None], self.freedom)

    @property
    def deviance_at_unit_sill(self) -> Floats:
        return self.squares + self.log_determinant[..., None]

    def with_fixed_effects(self, count: int) -> Likelihood:
        """Of the other columns, with any multiples of the first `count` in their mean."""
        sums, log_determinant = self.sums, self.log_determinant
        for _ in range(count):
            pivot = np.maximum(sums[..., :1, :1], 1e-300)
            log_determinant = log_determinant + np.log(pivot[..., 0, 0])
            sums = _less(sums[..., 1:, 1:], sums[..., 1:, :1] * (sums[..., :1, 1:] / pivot))
        return Likelihood(sums, log_determinant, self.freedom - count)

    def with_random_effects(self, count: int, variances: Floats) -> Likelihood:
        """The same where the multiples are normal, with each of these `variances` (v,). Those become the first axis."""
        eigenvalues, axes = np.linalg.eigh(self.sums[..., :count, :count])
        along = axes.swapaxes(-1, -2) @ self.sums[..., :count, count:]
        variances = variances.reshape(-1, *[1] * eigenvalues.ndim)
        factors = 1 + variances * eigenvalues.clip(0)
        explained = (along.swapaxes(-1, -2) * (variances / factors)[..., None, :]) @ along
        sums = _less(self.sums[..., count:, count:], explained)
        return Likelihood(sums, self.log_determinant + np.log(factors).sum(axis=-1), self.freedom)


def restricted_likelihood(covariances: Floats | Spectrum, trend: Floats, columns: Floats) -> Likelihood:
    """Of `columns` (..., n, c), with any multiples of `trend` (..., n, p) in their mean.

    `covariances` are one matrix, a stack of small ones, or a `Spectrum`. A singular one raises `LinAlgError`.
    """
    both = np.concatenate([trend, columns], axis=-1)
    if isinstance(covariances, Spectrum):
        turned = product(covariances.axes.T, both)
        sums = np.array([product(turned.T / variances, turned) for variances in covariances.variances])
        log_determinant = np.log(covariances.variances).sum(axis=1)
    else:
        pivots, white = _whitened(covariances, both)
        sums, log_determinant = product(white, white.swapaxes(-1, -2)), 2 * np.log(pivots).sum(axis=-1)
    return Likelihood(sums, log_determinant, both.shape[-2]).with_fixed_effects(trend.shape[-1])


def profile_deviance(squares: Floats, log_determinant: Floats, freedom: int) -> Floats:
    """Minus twice the log likelihood, up to a constant, at the best sill. That sill is `squares / freedom`."""
    return freedom * np.log(np.maximum(squares, 1e-300) / freedom) + log_determinant


def _whitened(covariances: Floats, columns: Floats) -> tuple[Floats, Floats]:
    """The diagonal of the Cholesky factor L, and the transpose (..., c, n) of L⁻¹ times the columns."""
    if covariances.ndim == 2:
        lower = cholesky(covariances)
        return lower.diagonal(), solve_triangular(lower, columns, lower=True).T
    # With the columns as rows below each matrix, the factorisation whitens them too, and a stack needs no solver.
    count, size, width = columns.shape
    bordered = np.zeros((count, size + width, size + width))
    bordered[:, :size, :size], bordered[:, size:, :size] = covariances, columns.swapaxes(1, 2)
    np.einsum("bii->bi", bordered)[:, size:] = 1e30
    factor = cholesky_on_thread(bordered)
    return factor.diagonal(0, 1, 2)[:, :size], factor[:, size:, :size]


def _less(sums: Floats, explained: Floats) -> Floats:
    left = sums - explained
    squares = np.einsum("...cc->...c", left)
    np.maximum(squares, LEAST_LEFT * sums.diagonal(0, -2, -1), out=squares)
    return left
