"""Soils with a known truth that suit no method: skewed values, clustered samples, and a map that is partly wrong."""

import numpy as np
from scipy.spatial.distance import cdist

from .layers import make_points, make_polygons
from .square import CELL, CELLS, CENTRES, CORNER, SIDE, SOUTH, SQUARE_OF_CELL, WEST, mosaic, names, smooth_field


class Soil:
    """Five classes whose true lines lie some 25 m off the mapped ones, with inclusions in a tenth of the area. The
    property is lognormal, with a level for each true class. About half of the samples lie in six clusters."""

    def __init__(self, seed, count=150):
        self.rng = rng = np.random.default_rng(seed)
        self.shapes, self.codes, polygon_at = mosaic(rng, 20, 5)
        self.polygon = polygon_at(CENTRES)
        self.mapped = self.codes[self.polygon]
        moved = CENTRES + 25 * np.column_stack([smooth_field(rng, 60), smooth_field(rng, 60)])
        self.classes = np.where(smooth_field(rng, 15) > 1.28, (self.mapped + 1) % 5, self.codes[polygon_at(moved)])
        self.covariate = smooth_field(rng, 70)
        logs = 0.7 * rng.normal(size=5)[self.classes] + 0.5 * self.covariate + 0.5 * smooth_field(rng, 40)
        self.values = 20 * np.exp(0.6 * (logs + 0.3 * rng.normal(size=len(logs))))
        near = cdist(CENTRES, rng.random((6, 2)) * SIDE + CORNER).min(axis=1)
        chance = 0.04 + np.exp(-((near / 50) ** 2))
        self.drawn = rng.choice(len(chance), count, replace=False, p=chance / chance.sum())
        self.checked = rng.choice(np.setdiff1d(np.arange(len(chance)), self.drawn), 400, replace=False)

    def points(self, cells, **more):
        return make_points(CENTRES[cells], z=self.values[cells], soil=names(self.classes[cells]), **more)

    def samples(self, field="z"):
        return {"INPUT": self.points(self.drawn), "FIELD": field}

    def soil_map(self):
        means = np.bincount(self.polygon, self.values) / np.bincount(self.polygon)
        return {"MAP": make_polygons(self.shapes, unit=names(self.codes), mean=means), "MAP_FIELD": "unit"}

    def at(self, xy):
        columns, rows = ((xy - (WEST, SOUTH + SIDE)) // (CELL, -CELL)).astype(int).clip(0, CELLS - 1).T
        return rows * CELLS + columns

    def in_squares(self, values):
        return np.bincount(SQUARE_OF_CELL, values) / np.bincount(SQUARE_OF_CELL)
