"""A trend by generalised least squares, and its sum with a kriged residual.

The trend's terms are kriged along with the residuals. What that misses of them at a target, d, adds d' V d to the
variance, with V the covariance of the coefficients. With all samples this is exactly universal kriging. With a local
neighbourhood the coefficients stay global, so no neighbourhood can lack a class or make the system singular.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..linalg.factorisations import inverse
from ..prediction import Estimate
from ..products import product, product_on_thread
from .likelihood import restricted_likelihood


@dataclass(frozen=True)
class Regression:
    """The `coefficients` (p,) of a trend, and their `covariance`. They are random effects if they have a prior."""

    coefficients: Floats
    covariance: Floats
    has_prior: bool = False

    @classmethod
    def of_random_effects(cls, covariances: Floats, terms: Floats, values: Floats) -> Regression:
        """With standard normal coefficients, beside a free mean. The residuals' `covariances` have a nugget.

        `values` (n, c) give coefficients (p, c).
        """
        count, columns = terms.shape[1], np.column_stack([terms, values])
        sums = restricted_likelihood(covariances, np.ones((len(values), 1)), columns).sums
        covariance = inverse(sums[:count, :count] + np.eye(count))
        coefficients = product(covariance, sums[:count, count:]).reshape(count, *values.shape[1:])
        return cls(coefficients, covariance, has_prior=True)

    def plus(self, residual: Estimate, terms: Floats, scales: Floats | None = None) -> Estimate:
        """The trend at targets with these `terms` (m, p), plus `scales` (m,) times their kriged `residual`."""
        scales = np.ones(len(terms)) if scales is None else scales
        missed = terms - scales[:, None] * residual.extras.get("companions", terms.T).T
        missed[np.abs(missed) <= 1e-9 * np.abs(terms).max(initial=0)] = 0.0  # rounding error, at a sample
        spread = product_on_thread(missed, self.covariance)
        variance = scales**2 * residual.variance + np.maximum(np.einsum("mp,mp->m", spread, missed), 0)
        multiplier = scales**2 * residual.multiplier
        if not self.has_prior:
            multiplier = multiplier + np.einsum("mp,mp->m", spread, terms)
        return Estimate(np.einsum("mp,p->m", terms, self.coefficients) + scales * residual.mean, variance, multiplier)


def least_squares(whitener: Floats, terms: Floats, prior_variances: Floats | None = None) -> tuple[Floats, Floats]:
    """The estimator (p, n) that turns values into the coefficients of `terms` (n, p), and their covariance.

    `whitener` is the inverse Cholesky factor of the residuals' covariances. A prior variance may be infinite.
    """
    white = product(whitener, terms)
    if prior_variances is None:
        solver = np.linalg.pinv(white, rcond=1e-10)
        return product(solver, whitener), product(solver, solver.T)
    covariance = inverse(product(white.T, white) + np.diag(1 / prior_variances))
    return product(product(covariance, white.T), whitener), covariance
