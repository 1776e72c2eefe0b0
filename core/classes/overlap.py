"""How far a map and the neighbouring observations say the same, in BME for classes.

The published posterior multiplies the two as if they were independent. But a neighbour in the same map unit mostly
repeats what the map said, so that product is overconfident.
"""

from __future__ import annotations

import numpy as np
from scipy.special import logsumexp

from ..arrays import Floats, Integers

PUBLISHED = np.array([1.0, 0.0, 0.0])
# The weight of the neighbours, and the other two factors over it, so that neighbours that say nothing change nothing.
USUAL = np.array([0.9, 0.4, 0.8])  # on simulated maps with several kinds of error
PRECISION = 4.0  # of the belief in that, which steadies small surveys
BOUNDS = [(0.0, 1.5), (0.0, 1.0), (0.0, 1.0)]


def fit_overlap(log_priors: Floats, terms: Floats, codes: Integers, weights: Floats) -> Floats:
    """The factors on three `terms` (3, n, classes) of the log posterior that make the observed classes likeliest.

    The terms are what the neighbours say; less what they would say if they only followed the map; and less the map's
    own word, as far as they explain the place. All are of observations that were left out, and that count by
    their `weights`.
    """
    from scipy import optimize  # late, since a run without a map does not need it

    rows = np.arange(len(codes))

    def factors_of(point: Floats) -> Floats:
        return np.array([point[0], point[0] * point[1], min(point[0], 1.0) * point[2]])  # a map fades, at most wholly

    def cost(point: Floats) -> tuple[float, Floats]:
        logs = log_priors + np.tensordot(factors_of(point), terms, 1)
        logs -= logsumexp(logs, axis=1, keepdims=True)
        slopes = ((terms * np.exp(logs)).sum(axis=2) - terms[:, rows, codes]) @ weights
        of_weight = slopes @ [1.0, point[1], point[2] if point[0] < 1 else 0.0]
        slopes, gaps = np.array([of_weight, point[0] * slopes[1], min(point[0], 1.0) * slopes[2]]), point - USUAL
        return float(PRECISION / 2 * gaps @ gaps - weights @ logs[rows, codes]), slopes + PRECISION * gaps

    return factors_of(optimize.minimize(cost, USUAL, jac=True, bounds=BOUNDS, method="L-BFGS-B").x).round(3)
