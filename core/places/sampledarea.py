"""The area that samples cover: between tracks and clusters, but not across large gaps or into empty corners."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy.spatial import Delaunay, cKDTree
from shapely.affinity import translate
from shapely.geometry import LineString, MultiPoint, Polygon
from shapely.ops import polygonize, unary_union

from ..arrays import Floats, Integers, diameter, subset
from ..linalg.links import linked_groups
from ..polygons import Geometry, parts

MOST_CORNERS = 2000
LEAST_CLUSTERS = 8
LEAST_GAP = 0.04  # of the area
WIDEST = 2.5  # of a triangle within the area, in usual spacings


def one_per_square(xy: Floats, side: float) -> Integers:
    """The point nearest the middle of each square that holds any."""
    position = (xy - xy.min(axis=0)) / side
    square = np.floor(position)
    order = np.argsort(((position - square - 0.5) ** 2).sum(axis=1), kind="stable")
    keys = square[:, 0] * (square[:, 1].max() + 1) + square[:, 1]
    return np.sort(order[np.unique(keys[order], return_index=True)[1]])


class SampledArea:
    """Triangles between the samples, or between a thinned set of them, less those that are unusually wide."""

    def __init__(self, xy: Floats) -> None:
        self._centre, self._length = xy.mean(axis=0), diameter(xy)
        self._corners, self._side = _thinned(xy - self._centre)
        self._triangles, self._spacing = np.empty((0, 3), np.intp), self._length / 25
        if len(self._corners) > 3 and np.linalg.eigvalsh(np.cov(self._corners.T))[0] > 1e-8 * self._length**2:
            self._mesh = Delaunay(self._corners)
            triangles = self._mesh.simplices.astype(np.intp)
            ends = self._corners[triangles]
            longest = np.linalg.norm(ends - np.roll(ends, 1, axis=1), axis=-1).max(axis=1)
            # Each reading of a track has triangles to the next track, but only the rim of a gap has any across it.
            self._spacing = float(np.quantile(longest, 0.75))
            own = cKDTree(self._corners).query(self._corners, [4])[0][:, 0]  # for parts that are sampled more thinly
            self._kept = longest <= WIDEST * np.maximum(self._spacing, np.median(own[triangles], axis=1))
            self._triangles = triangles[self._kept]

    @property
    def in_clusters(self) -> bool:
        """Whether it falls into many parts that are small beside the gaps between them."""
        if not len(self._triangles) or len(np.unique(self._parts[self._triangles])) < LEAST_CLUSTERS:
            return False
        areas = _areas(self._corners[self._mesh.simplices])
        return bool(areas[self._kept].sum() < 0.2 * areas.sum())

    def of_clusters(self) -> SampledArea:
        """The area that the parts cover as if each were one sample."""
        sums = [np.bincount(self._parts, values) for values in self._corners.T]
        return SampledArea(self._centre + np.column_stack(sums) / np.bincount(self._parts)[:, None])

    @cached_property
    def _parts(self) -> Integers:
        ends = self._triangles.ravel(), np.roll(self._triangles, 1, axis=1).ravel()
        return linked_groups(*ends, len(self._corners))

    def places(self, count: int) -> Floats:
        """So many, spread evenly and the same in every run; none if the samples lie on a line."""
        if not len(self._triangles):
            return np.empty((0, 2))
        ends, rng = self._corners[self._triangles], np.random.default_rng(0)
        areas = _areas(ends)
        chosen = ends[rng.choice(len(ends), count, p=areas / areas.sum())]
        return self._centre + np.einsum("nk,nkd->nd", rng.dirichlet(np.ones(3), count), chosen)

    def reach(self) -> Geometry:
        """The ground up to about one spacing from the outer samples. Dense readings reach a tenth of their width."""
        outline, spacing = self.outline(), (self.of_clusters() if self.in_clusters else self)._spacing
        margin = max(0.65 * spacing, 0.1 * math.sqrt(outline.area))
        return outline.simplify(margin / 10).buffer(margin, 4).simplify(margin / 20)

    def outline(self) -> Geometry:
        """With a margin of about half the spacing."""
        margin = max(0.35 * self._spacing, 1.5 * self._side)
        if len(self._triangles):
            sides = np.sort(np.stack([self._triangles, np.roll(self._triangles, 1, axis=1)], axis=-1).reshape(-1, 2))
            sides, uses = np.unique(sides, axis=0, return_counts=True)
            faces = polygonize([LineString(ends) for ends in self._corners[sides[uses == 1]]])
            pieces = [
                face for face in faces if self._kept[self._mesh.find_simplex(face.representative_point().coords)][0]
            ]
            pieces += [MultiPoint(np.delete(self._corners, np.unique(self._triangles), axis=0).tolist())]
        else:
            pieces = [MultiPoint(self._corners.tolist()).convex_hull]
        pieces = [piece.buffer(margin, 4) for piece in pieces if not piece.is_empty]
        if self.in_clusters:
            pieces.append(translate(self.of_clusters().outline(), *-self._centre))
        whole = unary_union(pieces)
        gaps = [Polygon(ring) for part in parts(whole) for ring in part.interiors]
        filled = unary_union([whole, *(gap for gap in gaps if gap.area < LEAST_GAP * whole.area)])
        return translate(filled, *self._centre)


def _areas(triangles: Floats) -> Floats:
    first, second = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    return np.abs(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2


def _thinned(xy: Floats) -> tuple[Floats, float]:
    """At most about `MOST_CORNERS` of the points, and the side of the squares that they stand for."""
    if len(xy) <= MOST_CORNERS:
        return xy, 0.0
    xy = xy[subset(len(xy), 50_000)]
    side = float(np.median(cKDTree(xy, balanced_tree=False).query(xy[subset(len(xy), 200)], [2])[0]))
    side = max(side * math.sqrt(len(xy) / MOST_CORNERS), diameter(xy) * 1e-6)
    while len(xy := xy[one_per_square(xy, side)]) > MOST_CORNERS:
        side *= max(math.sqrt(len(xy) / MOST_CORNERS), 1.2)
    return xy, side
