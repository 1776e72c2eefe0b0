"""The sampling error of a map's table, and of the class proportions, which are estimated from the observations."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers, groups
from ..kriging.covariance import Covariance
from .observations import Observations
from .prior import Prior

MOST_SAMPLES = 400  # of a unit, whose correlations are averaged


def row_errors(observations: Observations, prior: Prior, covariance: Covariance) -> Floats:
    """For each row of the prior's table: the variance of an entry, over that of a single indicator.

    That is the mean correlation among the unit's samples, which is 1 / n only if they are far apart. Components may
    say more than the samples.
    """
    xy, errors = observations.exact_xy, np.ones(len(prior.table))
    everywhere = [(len(errors) - 1, np.arange(len(xy)))] if len(xy) else []
    for unit, members in [*groups(prior.units[: len(xy)]), *everywhere]:
        plots, between = observations.plots[members], 0.0
        some, weights = plots.subset(MOST_SAMPLES)
        if len(some) > 1 and covariance.model.bounded:
            total = weights @ covariance.among(xy[members[some]]) @ weights / covariance.variance
            between = (total - weights @ weights) / (weights.sum() ** 2 - weights @ weights)
        alone = plots.weights @ plots.weights / plots.weights.sum() ** 2
        errors[unit] = alone + (1 - alone) * between
    return np.minimum(np.where(prior.sizes > 0, errors, 0.5), prior.share_errors)


def indicator_variances(prior: Prior) -> Floats:
    """Of each class (rows, classes) in each unit. One more sample each way keeps a pure unit from seeming certain."""
    sizes = np.maximum(prior.sizes, 1 / prior.share_errors.clip(1e-3) - 1)[:, None]
    shares = (prior.table * sizes + 1) / (sizes + 2)
    return shares * (1 - shares)


def unit_sums(prior: Prior, units: Integers, weights: Floats) -> Floats:
    """Weights, summed for each row of the table."""
    return np.bincount(units % len(prior.table), weights, len(prior.table))
