"""Methods without a variance, as yardsticks (Brus 1993, chapter 4)."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.linalg import null_space
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import xlogy

from ..arrays import Floats, chunks, groups, subset
from ..linalg.factorisations import eigh, solve
from ..products import product
from ..samples import Samples
from ..soilmaps.soilmap import SoilMap
from ..tasks import checkpoint

Interpolator = Callable[[Samples, Floats], Floats]

AVERAGED = 8
WEIGHTED = 16
SPLINE_NEIGHBOURS = 64
SPLINE_SAMPLES = 500  # beyond this the smoothing comes from a subset, and the spline is local


def mean(samples: Samples, xy: Floats) -> Floats:
    return np.full(len(xy), samples.values.mean())


def nearest(samples: Samples, xy: Floats) -> Floats:
    return _near(samples, xy, 1)[1][:, 0]


def moving_average(samples: Samples, xy: Floats) -> Floats:
    return _near(samples, xy, AVERAGED)[1].mean(axis=1)


def inverse_squared_distance(samples: Samples, xy: Floats) -> Floats:
    distance, values = _near(samples, xy, WEIGHTED)
    return np.average(values, axis=1, weights=np.maximum(distance, 1e-30) ** -2.0)


def smoothing_spline(samples: Samples, xy: Floats) -> Floats:
    """A thin-plate spline, smoothed by generalised cross-validation. The mean, if samples are too few or in line."""
    centre, scale = samples.xy.mean(axis=0), float(np.ptp(samples.xy, axis=0).max())
    if len(samples) < 8 or np.linalg.matrix_rank(samples.xy - centre, 1e-4 * scale) < 2:
        return mean(samples, xy)
    places, some = (samples.xy - centre) / scale, subset(len(samples), SPLINE_SAMPLES)
    distance = cdist(places[some], places[some])
    contrasts = null_space(np.vstack([np.ones(len(some)), places[some].T]))
    spectrum, axes = eigh(product(product(contrasts.T, xlogy(distance**2, distance)), contrasts))
    smoothings = np.geomspace(1e-7, 100, 46)
    left = smoothings[:, None] / (np.maximum(spectrum, 0) + smoothings[:, None])
    scores = ((left * (samples.values[some] @ contrasts @ axes)) ** 2).sum(axis=1) / left.sum(axis=1) ** 2
    return thin_plate(places, samples.values, float(smoothings[scores.argmin()]), (xy - centre) / scale)


def thin_plate(places: Floats, values: Floats, smoothing: float, xy: Floats) -> Floats:
    """From all places or, of many, from the nearest. SciPy has this only from version 1.7."""
    found, tree = np.empty(len(xy)), cKDTree(places) if len(places) > SPLINE_SAMPLES else None
    near = places[None]
    factors = np.empty(0) if tree else _spline_factors(near, values[None], smoothing)
    for part in chunks(len(xy), 1, 200):
        checkpoint()
        if tree:
            which = tree.query(xy[part], SPLINE_NEIGHBOURS)[1]
            near = places[which]
            factors = _spline_factors(near, values[which], smoothing)
        found[part] = (_spline_terms(xy[part, None], near)[:, 0] * factors).sum(axis=1)
    return found


def _spline_terms(xy: Floats, places: Floats) -> Floats:
    """At points (s, m, 2): the kernel of each of the places (s, k, 2), then 1, x and y about their middle."""
    gaps = [xy[:, :, None, axis] - places[:, None, :, axis] for axis in (0, 1)]
    squares, offsets = gaps[0] ** 2 + gaps[1] ** 2, xy - places.mean(axis=1, keepdims=True)
    return np.concatenate([xlogy(squares, squares) / 2, np.ones((*squares.shape[:2], 1)), offsets], axis=-1)


def _spline_factors(places: Floats, values: Floats, smoothing: float) -> Floats:
    sets, count = values.shape
    matrices, right = np.zeros((sets, count + 3, count + 3)), np.zeros((sets, count + 3, 1))
    matrices[:, :count], right[:, :count, 0] = _spline_terms(places, places), values
    matrices[:, count:, :count] = matrices[:, :count, count:].transpose(0, 2, 1)
    # The tiny last entries leave out a slope that neighbours on one line cannot tell.
    matrices += np.diag([smoothing] * count + [0, -1e-16, -1e-16])
    return solve(matrices, right)[..., 0]


def within_classes(interpolate: Interpolator, soil_map: SoilMap, samples: Samples, xy: Floats) -> Floats:
    """Each place from the samples of its own class, or from all if that has none."""
    codes, found = soil_map.classes_at(samples.xy), np.full(len(xy), np.nan)
    for code, places in groups(soil_map.classes_at(xy)):
        own = np.flatnonzero(codes == code)
        found[places] = interpolate(samples[own] if len(own) else samples, xy[places])
    return found


def _near(samples: Samples, xy: Floats, count: int) -> tuple[Floats, Floats]:
    distance, which = cKDTree(samples.xy).query(xy, list(range(1, min(count, len(samples)) + 1)))
    return distance, samples.values[which]
