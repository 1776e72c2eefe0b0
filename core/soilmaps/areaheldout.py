"""Area-and-point kriging at its own samples, each without those around it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks
from ..kriging.neighbours import DEFAULT_COUNT
from ..kriging.system import KrigingSystem
from ..prediction import Estimate
from ..tasks import checkpoint
from ..validation.holdout import nearest_beyond
from .areacovariance import DataCovariances, DataNumbers

MOST_AREAS = 16


def krige_held_out(
    known: DataCovariances, data: DataNumbers, xy: Floats, radii: Floats, shifts: Floats, classes: Integers
) -> Estimate:
    """From the `data` of one system: the nearest samples beyond each radius, and the most related areas.

    For each target, an area's value moves by the column of `shifts` that `classes` gives for that area.
    """
    (areas, points), kernel = data, known.kernel
    if not len(points):
        return Estimate.gather(len(xy), [])
    (between, cross), samples = known.of_areas(data), known.samples[points]
    tree = cKDTree(samples.xy)
    gaps, own = tree.query(xy)
    targets, pieces = np.flatnonzero(gaps <= known.covariance.tolerance), []
    for part in chunks(len(targets), 1, 200):
        checkpoint()
        some = targets[part]
        near = nearest_beyond(tree, xy[some], radii[some], min(DEFAULT_COUNT, len(points)))[1]
        related = np.argsort(-cross[:, own[some]].T, axis=1, kind="stable")[:, :MOST_AREAS]
        present, near, used = np.hstack([related >= 0, near < len(points)]), near % len(points), areas[related]
        links, places = cross[related[:, :, None], near[:, None]], known.places[points[near]]
        top = [between[related[:, :, None], related[:, None]], links]
        matrices = np.block([top, [links.swapaxes(1, 2), kernel.between(places, places)]])
        np.einsum("sii->si", matrices)[...] += np.hstack([known.errors[used], samples.errors[near]])
        values = np.hstack([known.cells.values[used] + shifts[some[:, None], classes[used]], samples.values[near]])
        with_samples = kernel.between(known.places[points[own[some]], None], places)
        with_target = np.dstack([cross[related, own[some, None]][:, None], with_samples])
        system = KrigingSystem.factor(matrices, values, None, present)
        pieces.append((some[:, None], system.solve(with_target, known.variance)))
    return Estimate.gather(len(xy), pieces)
