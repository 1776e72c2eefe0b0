"""Which data to hold out around a sample, so that it is as hard to predict as a cell of the map.

Leaving out the sample alone flatters clusters and tracks, where its neighbours are far nearer than a cell's. This is
the nearest-neighbour distance matching of Mila et al. (2022).
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import ConvexHull, cKDTree
from shapely.geometry import Polygon

from ..arrays import Floats, Integers, chunks, diameter
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..samples import Samples, same_place
from ..tasks import checkpoint

CELLS = 3000
MOST_HELD_OUT = 1000  # around one sample
LEVELS = 40


def surveyed_places(xy: Floats, area: Polygons | None = None) -> Floats:
    """Places that stand for the cells of a map from samples at `xy`: those in their hull, and in `area` if any are."""
    centre, length = xy.mean(axis=0), diameter(xy)
    if len(xy) < 3 or np.linalg.eigvalsh(np.cov(xy.T))[0] < 1e-8 * length**2:
        ends = xy[np.argsort(xy[:, np.ptp(xy, axis=0).argmax()])[[0, -1]]]
        return np.linspace(ends[0], ends[1], CELLS)
    hull = Polygons([Polygon(xy[ConvexHull((xy - centre) / length).vertices])])
    # At random, since a lattice could line up with the tracks.
    nodes = hull.nodes(CELLS)
    nodes = nodes + np.random.default_rng(0).uniform(-0.5, 0.5, nodes.shape) * math.sqrt(hull.areas[0] / CELLS)
    inside = nodes[area.locate(nodes) >= 0] if area else nodes
    return inside if len(inside) >= 100 else nodes


def are_nearer(distances: Floats, from_cells: Floats) -> bool:
    """Whether some distances to data are shorter than the cells', by more than chance and by enough to matter."""
    shares = np.searchsorted(np.sort(from_cells), np.sort(distances)) / len(from_cells)
    excess = (np.arange(1, len(distances) + 1) / len(distances) - shares).max()
    return bool(excess > max(2.1 / math.sqrt(len(distances)), 0.1))  # a test of Smirnov's at 1%, for paired distances


def matched_radii(places: Floats, tree: cKDTree, cells: Floats) -> Floats:
    """For each place, the radius within which to hold out the data in `tree`. It is 0 where they are not clustered."""
    data, radii = tree.data, np.zeros(len(places))
    from_cells, most = tree.query(cells)[0], min(len(data) // 2, MOST_HELD_OUT)
    if most < 2:
        return radii
    limits = np.quantile(from_cells, np.arange(1, LEVELS) / LEVELS)
    table, rows = tree.query(places, 2)[0], np.arange(len(places))
    held = (table[:, 0] <= same_place(data)).astype(np.intp)
    if not are_nearer(table[rows, held], from_cells):
        return radii
    while table.shape[1] < most and np.median(table[:, -1]) < limits[-1]:
        checkpoint()
        table = tree.query(places, min(8 * table.shape[1], most), distance_upper_bound=limits[-1] * 1.01)[0]
    order, before = np.random.default_rng(0).permutation(len(places)), -1.0
    for level, limit in enumerate(limits, start=1):
        nearest = table[order, held[order]]
        excess = int((nearest <= limit).sum()) - math.ceil(level / LEVELS * len(places))
        moved = order[(nearest > before) & (nearest <= limit)][: max(excess, 0)]
        held[moved] = np.minimum((table[moved] <= limit).sum(axis=1), table.shape[1] - 1)
        radii[moved], before = np.minimum(limit, table[moved, -1] * (1 - 1e-9)), limit
    return radii


def nearest_beyond(tree: cKDTree, xy: Floats, radii: Floats, count: int) -> tuple[Floats, Integers]:
    """Distances and numbers (n, count) of the nearest data beyond each radius, padded as `cKDTree.query` pads."""
    held = tree.query_ball_point(xy, radii, return_length=True)
    distance, numbers = np.empty((len(xy), count)), np.empty((len(xy), count), np.intp)
    order = np.argsort(held, kind="stable")
    for part in chunks(len(xy), 1, 256):
        checkpoint()
        some = order[part]
        columns = held[some, None] + np.arange(count)
        found = tree.query(xy[some], int(columns.max()) + 2)
        distance[some], numbers[some] = (np.take_along_axis(table, columns, axis=1) for table in found)
    return distance, numbers


def unseen(points: Samples, samples: Samples, feedback: Feedback = SILENT) -> Samples:
    """The validation points that are not samples too."""
    new = cKDTree(samples.xy).query(points.xy)[0] > same_place(samples.xy)
    if new.sum() < 3:
        raise SoilGeostatError(
            tr("Under 3 validation points have a value and lie apart from the samples. Clear VALIDATION to use folds.")
        )
    if not new.all():
        feedback.warn(tr("Skipped {count} validation points that are also samples.", count=int((~new).sum())))
    return points[np.flatnonzero(new)]
