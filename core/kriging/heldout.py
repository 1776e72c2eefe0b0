"""Kriging from one large system as if some of its data were not there, without factoring it again."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Integers
from ..linalg.factorisations import solve
from ..prediction import Estimate
from ..products import product
from ..tasks import checkpoint

MOST_DATA = 600  # beyond this, the nearest data predict as well as all, and far sooner


def krige_without(
    inverse: Floats,
    values: Floats,
    terms: Floats,
    covariances: Floats,
    variance: Floats | float,
    target_terms: Floats,
    held: Sequence[Integers],
) -> tuple[Estimate, Floats]:
    """Estimates and weights (m, k) for m targets, each without its `held` data (Dubrule 1983, for groups).

    The k data have this `inverse` covariance matrix, and a mean in unknown multiples of `terms` (k, p). The targets
    have `covariances` (m, k) with them. NaN for a target whose mean the remaining data cannot tell.
    """
    weighted = product(inverse, terms)
    of_coefficients = np.linalg.pinv(terms.T @ weighted, rcond=1e-12) if terms.shape[1] else np.empty((0, 0))
    estimator, missed = of_coefficients @ weighted.T, target_terms - product(covariances, weighted)
    simple, precision = product(covariances, inverse), inverse - product(weighted, estimator)
    weights, multipliers = simple + product(missed, estimator), missed @ of_coefficients
    variances = variance - (simple * covariances).sum(axis=1) + (multipliers * missed).sum(axis=1)
    for target, gone in enumerate(held):
        checkpoint()
        if len(gone):
            block = precision[np.ix_(gone, gone)] + np.diag(1e-12 * inverse.diagonal()[gone])
            shifts = solve(block, weights[target, gone])
            variances[target] += shifts @ weights[target, gone]
            multipliers[target] += estimator[:, gone] @ shifts
            weights[target] -= product(shifts, precision[gone])
    parts = [weights @ values, np.maximum(variances, 0), (multipliers * target_terms).sum(axis=1)]
    return Estimate(*np.where(np.abs(variances) < 1e6 * variance, parts, np.nan)), weights
