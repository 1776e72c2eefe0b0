"""Moving sample points so that the mean kriging variance over an area falls."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, chunks
from ..kriging.covariance import Covariance
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.system import KrigingSystem
from ..samples import Samples
from ..tasks import checkpoint, paced
from ..variograms.models import Variogram

STEPS = 40


def mean_variance(xy: Floats, nodes: Floats, model: Variogram) -> float:
    """Of ordinary kriging at the `nodes`, from samples at `xy`."""
    nothing = np.zeros(len(xy))
    return float(OrdinaryKriging(Samples(xy, nothing, nothing), model).at_points(nodes).variance.mean())


def lower_variance(
    xy: Floats,
    fixed: Floats,
    nodes: Floats,
    model: Variogram,
    spacing: float,
    allowed: Callable[[Floats], Flags],
    rng: np.random.Generator,
) -> Floats:
    """The points after ever shorter steps down the slope of the variance; or as they were, if that gained nothing."""
    covariance, moved, drift = Covariance.over(model, np.vstack([nodes, fixed])), xy.copy(), np.zeros(xy.shape)
    blur = np.median(cKDTree(nodes).query(nodes[:200], [2])[0]) / 2

    def scattered(count: int) -> Floats:
        """Other places for each step, or the points would be drawn onto them."""
        some = nodes[rng.permutation(len(nodes))[:count]]
        return some + rng.uniform(-blur, blur, some.shape)

    for stride in paced(list(np.geomspace(0.2, 0.01, STEPS) * spacing)):
        slopes = _slopes(np.vstack([moved, fixed]), len(moved), scattered(max(12 * len(xy), 1500)), covariance, spacing)
        drift = 0.7 * drift + slopes
        usual = np.sqrt((drift**2).sum(axis=1).mean()) + 1e-300
        tried = moved - stride * drift / np.maximum(np.hypot(*drift.T), usual)[:, None]
        moved = np.where(allowed(tried)[:, None], tried, moved)
    judges = scattered(max(16 * len(xy), 8000))
    return min((xy, moved), key=lambda points: mean_variance(np.vstack([points, fixed]), judges, model))


def _slopes(xy: Floats, movable: int, nodes: Floats, covariance: Covariance, spacing: float) -> Floats:
    """Of the summed variance at the nodes, in the x and y of the first points. Each node has its nearest points.

    The weights are optimal, so only the change in the covariances counts.
    """
    near = cKDTree(xy).query(nodes, list(range(1, min(len(xy), 20 if movable <= 100 else 10) + 1)))[1]
    matter, slopes, step = (near < movable).any(axis=1), np.zeros(xy.shape), 1e-3 * spacing
    near, nodes = near[matter], nodes[matter]
    for part in chunks(len(nodes), near.shape[1] ** 2, 200_000):
        checkpoint()
        points, targets = xy[near[part]], nodes[part, None]
        system = KrigingSystem.factor(covariance.between(points, points), np.zeros(points.shape[:2]))
        weights = system.weights(covariance.between(targets, points))[:, 0]
        others, pulls = np.concatenate([points, targets], axis=1), np.column_stack([weights, -np.ones(len(weights))])
        for axis, shift in enumerate(step * np.eye(2)):
            ahead, behind = (covariance.between(moved, others, False) for moved in (points + shift, points - shift))
            own = weights * np.einsum("nij,nj->ni", ahead - behind, pulls)
            slopes[:, axis] += np.bincount(near[part].ravel(), own.ravel(), len(xy))
    return slopes[:movable]
