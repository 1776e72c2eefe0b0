"""A square kilometre of cells, with random fields and polygon maps on it. It needs no QGIS."""

import numpy as np
from scipy.spatial import Voronoi, cKDTree
from shapely.affinity import translate
from shapely.geometry import MultiPoint, box

from .data import gridded_field

WEST, SOUTH = 500_000.0, 5_700_000.0
SIDE, CELL, CELLS = 1000.0, 10.0, 100
CORNER = np.array([WEST, SOUTH])
EXTENT = f"{WEST},{WEST + SIDE},{SOUTH},{SOUTH + SIDE}"
_ROWS, _COLUMNS = np.indices((CELLS, CELLS)).reshape(2, -1)
CENTRES = np.column_stack([_COLUMNS + 0.5, CELLS - _ROWS - 0.5]) * CELL + CORNER
SQUARES = [
    box(WEST + x, SOUTH + 800 - y, WEST + x + 200, SOUTH + 1000 - y)
    for y in range(0, 1000, 200)
    for x in range(0, 1000, 200)
]
SQUARE_OF_CELL = _ROWS // 20 * 5 + _COLUMNS // 20


def smooth_field(rng, scale):
    """Standard normal values at the cells, with a Matern correlation of `scale` metres."""
    return gridded_field(rng, CELLS, lambda h: (1 + h * CELL / scale) * np.exp(-h * CELL / scale)).ravel()


def mosaic(rng, count, classes):
    """Polygons, their classes, and a function from places to polygons."""
    seeds = rng.random((count, 2)) * SIDE
    cells = Voronoi(np.vstack([seeds, SIDE * np.array([[-9, -9], [-9, 10], [10, -9], [10, 10]])]))
    corners = (cells.vertices[cells.regions[region]].tolist() for region in cells.point_region[:count])
    shapes = [translate(MultiPoint(some).convex_hull & box(0, 0, SIDE, SIDE), *CORNER) for some in corners]
    return shapes, rng.permutation(np.arange(count) % classes), lambda xy: cKDTree(seeds + CORNER).query(xy)[1]


def names(codes):
    return [f"c{code}" for code in codes]
