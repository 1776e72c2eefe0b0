"""The first stretch of a path for classes: the uncertain observations, each drawn given those before it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks
from ..classes.bme import powers
from ..classes.observations import Observations
from ..kriging.covariance import Covariance
from ..kriging.weights import Weights, set_weights
from ..tasks import checkpoint
from .path import Leg

LOOK_AHEAD = 12  # neighbours


def uncertain_leg(
    observations: Observations, xy: Floats, count: int, covariance: Covariance, proportions: Floats
) -> tuple[Leg, Floats]:
    """The leg, with `count` neighbours, for observations at `xy` which are its nodes; and the likelihoods
    (classes, m) to multiply its cells' chances by: their own, and what those still to come say of them."""
    exact = len(observations.codes)
    order = np.append(np.arange(exact), exact + np.random.default_rng(0).permutation(len(observations.soft)))
    xy = xy[order]
    neighbours, depths = _earlier(xy, exact, count), np.zeros(len(xy) + 1, np.intp)
    while not np.array_equal(deeper := 1 + depths[neighbours].max(axis=1), depths[exact:-1]):
        checkpoint()
        depths[exact:-1] = deeper
    turn = np.argsort(deeper, kind="stable")
    present = neighbours[turn] < len(xy)
    neighbours = np.where(present, neighbours[turn], 0)
    breaks = np.concatenate([[0], np.flatnonzero(np.diff(deeper[turn])) + 1, [len(turn)]])
    offsets = np.where(present[..., None], xy[neighbours] - xy[exact + turn, None], 0.0)
    leg = Leg(order[exact + turn], breaks, order[neighbours], np.arange(len(turn)), offsets, present)
    return leg, _likelihoods(observations, xy, order, covariance, proportions)[turn].T


def _earlier(xy: Floats, start: int, count: int) -> Integers:
    """For each point from `start` on, the nearest of those before it; `len(xy)` where there are too few."""
    found = []
    while start < len(xy):
        stop = min(max(2 * start, 1), len(xy))
        near = cKDTree(xy[:stop]).query(xy[start:stop], 3 * count)[1]
        near = np.where(near < np.arange(start, stop)[:, None], near, len(xy))
        found.append(np.take_along_axis(near, np.argsort(near == len(xy), axis=1, kind="stable")[:, :count], axis=1))
        start = stop
    return np.concatenate(found)


def _likelihoods(
    observations: Observations, xy: Floats, order: Integers, covariance: Covariance, proportions: Floats
) -> Floats:
    """Those drawn before are exact by then, and screen the later ones."""
    exact, tree = len(observations.codes), cKDTree(xy)
    soft = observations.soft[order[exact:] - exact]
    logs, ratios = np.log(np.maximum(soft, 1e-30)), soft / (soft @ proportions)[:, None]
    for part in chunks(len(soft), LOOK_AHEAD * soft.shape[1], 1_000_000):
        own = exact + np.arange(len(soft))[part]
        near = tree.query(xy[own], min(LOOK_AHEAD + 1, len(xy)))[1][:, 1:]
        later, present = near > own[:, None], near >= 0
        noise = np.where(later, observations.noise[order[near]], 0.0)
        weights, links = set_weights(
            covariance, xy[near], present, np.arange(len(own)), xy[own], noise * covariance.variance
        )
        links = (links / covariance.variance).clip(0, 0.999)
        shares = np.where(later, powers(Weights(near, present, weights, links), noise), 0.0)
        terms = np.log1p(links[..., None] * (ratios[np.maximum(near - exact, 0)] - 1))
        logs[part] += np.einsum("mk,mkc->mc", shares, terms)
    return np.exp(logs - logs.max(axis=1, keepdims=True)).astype(np.float32)
