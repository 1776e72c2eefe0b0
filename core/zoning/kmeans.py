"""K-means, of which some centres may be fixed. SciPy's has no fixed centres, and cannot be cancelled."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers
from ..tasks import checkpoint, paced

MOST_ROUNDS = 100


def k_means(points: Floats, count: int, rng: np.random.Generator, starts: int, fixed: Floats | None = None) -> Floats:
    """The best centres (count, d) of several `starts`, for `points` (n, d) that may also go to `fixed` ones."""
    to_fixed = np.full(len(points), np.inf) if fixed is None or not len(fixed) else cKDTree(fixed).query(points)[0] ** 2
    found = (_lloyd(points, _first_centres(points, count, to_fixed, rng), to_fixed) for _ in paced(range(starts)))
    return min(found, key=lambda one: one[1])[0]


def nearest_centres(points: Floats, centres: Floats) -> tuple[Floats, Integers]:
    """The squared distance to each point's nearest centre, and which that is."""
    distance, nearest = cKDTree(centres).query(points)
    return distance**2, nearest


def _first_centres(points: Floats, count: int, to_fixed: Floats, rng: np.random.Generator) -> Floats:
    """Each is the best of a few points that are drawn by their squared distance from the centres so far."""
    some = rng.permutation(len(points))[: max(12 * count, 2000)]
    points, squares, centres = points[some], to_fixed[some], []
    lengths = (points**2).sum(axis=1)
    for _ in range(count):
        checkpoint()
        chances = np.cumsum(np.where(np.isinf(squares), 1.0, squares) + 1e-300)
        tried = np.searchsorted(chances, rng.random(2 + int(math.log(count))) * chances[-1])
        to_tried = np.abs(lengths + lengths[tried, None] - 2 * np.einsum("td,nd->tn", points[tried], points))
        after = np.minimum(squares, to_tried)
        best = after.sum(axis=1).argmin()
        squares = after[best]
        centres.append(points[tried[best]])
    return np.array(centres)


def _lloyd(points: Floats, centres: Floats, to_fixed: Floats) -> tuple[Floats, float]:
    """By Lloyd's rounds. Also gives the mean squared distance."""
    cost = math.inf
    for _ in range(MOST_ROUNDS):
        checkpoint()
        squares, nearest = nearest_centres(points, centres)
        cost, before = float(np.minimum(squares, to_fixed).mean()), cost
        if cost > before * (1 - 2e-5):
            break
        weights = np.where(squares <= to_fixed, 1.0, 0.0)  # a point that goes to a fixed centre moves none
        sizes = np.bincount(nearest, weights, len(centres))[:, None]
        sums = np.column_stack([np.bincount(nearest, column * weights, len(centres)) for column in points.T])
        centres = np.where(sizes > 0, sums / np.maximum(sizes, 1), centres)
    return centres, cost
