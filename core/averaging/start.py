"""Where the chain of a large survey starts: at the likeliest of some simpler models, which a gradient leads to.

By chance steps alone, it would take hundreds of sweeps to find the few of many covariates that act together.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..kriging.cholesky import whitener
from ..products import product
from ..tasks import checkpoint

MOST_STEPS = 40
PENALTY = 1.0  # on the sum of the relevances, times the log of their number


@dataclass(frozen=True)
class Start:
    """The variances of a `nugget`, an exponential field and a `Curve` with these `relevances`."""

    nugget: float
    spatial: float
    curve: float
    relevances: Floats


def likeliest_start(xy: Floats, covariates: Floats, values: Floats) -> Start:
    """For independent blocks of samples: `xy` (b, n, 2), and standardised `covariates` (b, n, p) and `values`."""
    from scipy.optimize import minimize

    count, cost = covariates.shape[-1], StartCost(xy, covariates, values)
    first = np.concatenate([np.log([0.3, 0.3, 0.5, 0.3]), np.full(count, 1 / math.sqrt(count))])
    bounds = [(-5, 2)] * 4 + [(0, 5)] * count
    found = minimize(cost, first, jac=True, method="L-BFGS-B", bounds=bounds, options={"maxfun": MOST_STEPS}).x
    nugget, spatial, curve = np.exp(found[:3]).tolist()
    return Start(nugget, spatial, curve, found[4:])


class StartCost:
    """Minus the log posterior and its gradient, by the logs of three variances and a range, and the relevances."""

    def __init__(self, xy: Floats, covariates: Floats, values: Floats) -> None:
        distances = np.hypot(*(xy[:, :, None, axis] - xy[:, None, :, axis] for axis in (0, 1)))
        self.distances, self.covariates, self.values = distances / distances.mean(), covariates, values
        self.penalty = PENALTY * math.log(covariates.shape[-1])

    def __call__(self, parameters: Floats) -> tuple[float, Floats]:
        (nugget, spatial, curve, reach), relevances = np.exp(parameters[:4]), parameters[4:]
        cost, gradient = self.penalty * relevances.sum(), np.append(np.zeros(4), np.full(len(relevances), self.penalty))
        for distances, covariates, values in zip(self.distances, self.covariates, self.values):
            checkpoint()
            scaled = covariates * relevances
            lengths = (scaled**2).sum(axis=1)
            apart = np.sqrt(np.abs(lengths[:, None] + lengths - 2 * product(scaled, scaled.T)))
            fading, field = curve * np.exp(-apart), spatial * np.exp(distances / -reach)
            curved = (1 + apart) * fading
            white = whitener(curved + field + nugget * np.eye(len(values)) + 1)  # the 1 is for the block's mean
            inverse = product(white.T, white)
            weights = product(inverse, values)
            cost += weights @ values / 2 - np.log(white.diagonal()).sum()
            change = (inverse - np.outer(weights, weights)) / 2  # of the cost with each covariance
            in_field, in_curve = change * field, change * fading
            gradient[:3] += nugget * change.trace(), in_field.sum(), (change * curved).sum()
            gradient[3] += (in_field * distances).sum() / reach
            squares = covariates * (in_curve.sum(axis=1)[:, None] * covariates - product(in_curve, covariates))
            gradient[4:] -= 2 * relevances * squares.sum(axis=0)
        return float(cost) / self.values.size, gradient / self.values.size
