"""The boundaries between the classes of a map, and distances to them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiLineString
from shapely.geometry.polygon import orient
from shapely.ops import linemerge

from ..arrays import Floats, Integers, groups
from ..polygons import Geometry, Polygons, edges_of, parts, split_edges
from ..tasks import checkpoint
from .soilmap import SoilMap

Pair = tuple[int, int]
"""Two class codes, the lower first."""

MOST_PIECES = 200_000


@dataclass(frozen=True)
class Boundary:
    """Short straight `pieces` (n, 4) of line, as x0, y0, x1, y1."""

    pieces: Floats

    def distance(self, xy: Floats, reach: float = np.inf) -> Floats:
        """Distance from each point to the line; infinite beyond `reach`."""
        return self.nearest(xy, reach)[1]

    def nearest(self, xy: Floats, reach: float = np.inf) -> tuple[Integers, Floats]:
        """The nearest piece to each point, and the distance to it; infinite beyond `reach`."""
        tree, slack = self._tree
        piece, distance = np.zeros(len(xy), np.intp), np.full(len(xy), np.inf)
        found = tree.query(xy, [1, 2, 3], distance_upper_bound=reach + slack)[1]
        near = np.flatnonzero(found[:, 0] < tree.n)
        found = np.where(found[near] < tree.n, found[near], found[near, :1])
        start = self.pieces[found, :2]
        along, offset = self.pieces[found, 2:] - start, xy[near, None] - start
        share = np.clip((along * offset).sum(axis=-1) / (along * along).sum(axis=-1), 0, 1)
        gaps = np.linalg.norm(offset - share[..., None] * along, axis=-1)
        piece[near], distance[near] = found[np.arange(len(near)), gaps.argmin(axis=1)], gaps.min(axis=1)
        return piece, np.where(distance <= reach, distance, np.inf)

    @cached_property
    def line(self) -> Geometry:
        return linemerge(MultiLineString(self.pieces.reshape(-1, 2, 2).tolist())).simplify(1e-6 * self._tree[1])

    @cached_property
    def _tree(self) -> tuple[cKDTree, float]:
        start, end = self.pieces[:, :2], self.pieces[:, 2:]
        return cKDTree((start + end) / 2), float(np.hypot(*(end - start).T).max())


def find_boundaries(soil_map: SoilMap, gap: float | None = None) -> dict[Pair, Boundary]:
    """The line between each two adjacent classes. The outer edge of the map is no boundary.

    Gaps up to `gap` wide are looked across, and so are slivers and polygons without a class.
    """
    gap = soil_map.default_gap if gap is None else gap
    every = soil_map.polygons
    solid = np.flatnonzero((soil_map.codes >= 0) & (2 * every.areas / every.perimeters > gap / 2))
    if len(solid) < 2:
        return {}
    polygons, codes = Polygons([every.geometries[number] for number in solid]), soil_map.codes[solid]
    rings = [np.concatenate([edges_of(orient(part)) for part in parts(shape)]) for shape in polygons.geometries]
    edges, owners = np.concatenate(rings), np.repeat(np.arange(len(rings)), list(map(len, rings)))
    real = (edges[:, :2] != edges[:, 2:]).any(axis=1)
    spacing = max(soil_map.default_gap / 2, polygons.perimeters.sum() / MOST_PIECES)
    edge, pieces = split_edges(edges[real], spacing)
    owner = owners[real][edge]
    own, other = codes[owner], np.append(codes, -1)[_facing(polygons, pieces, owner, gap, spacing * 1e-5)]
    count = len(soil_map.legend)
    keys = np.where((other >= 0) & (other != own), np.minimum(own, other) * count + np.maximum(own, other), -1)
    boundaries = {}
    for key, members in groups(keys):
        checkpoint()
        first, second = pair = divmod(key, count)
        kept, rest = members[own[members] == first], members[own[members] == second]
        if len(kept):  # both classes have an edge here, and one is enough
            middles = (pieces[rest, :2] + pieces[rest, 2:]) / 2
            rest = rest[np.isinf(Boundary(pieces[kept]).distance(middles, gap + spacing))]
        boundary = Boundary(pieces[np.append(kept, rest)])
        if np.hypot(*(boundary.pieces[:, 2:] - boundary.pieces[:, :2]).T).sum() > 2 * gap:  # not just a corner
            boundaries[pair] = boundary
    return boundaries


def _facing(polygons: Polygons, pieces: Floats, owner: Integers, gap: float, nudge: float) -> Integers:
    """The polygon that each piece of edge looks out on; -1 for none, or if another polygon covers the piece."""
    middle, (dx, dy) = (pieces[:, :2] + pieces[:, 2:]) / 2, (pieces[:, 2:] - pieces[:, :2]).T
    outward = np.column_stack([dy, -dx]) / np.hypot(dx, dy)[:, None]
    facing = np.full(len(pieces), -1)
    looking = np.flatnonzero(polygons.locate(middle - nudge * outward) == owner)
    for reach in (nudge, gap / 4, gap / 2, gap + nudge):
        facing[looking] = polygons.locate(middle[looking] + max(reach, nudge) * outward[looking])
        looking = looking[facing[looking] < 0]
    return facing


def signed_distances(
    boundaries: dict[Pair, Boundary], xy: Floats, codes: Integers
) -> dict[Pair, tuple[Integers, Floats]]:
    """For each boundary, the points for which it is the nearest one of their class, and their distances.

    Distances are negative in the pair's first class.
    """
    nearest, distance = np.full(len(xy), -1), np.zeros(len(xy))
    lines = list(boundaries.values())
    for code, members in groups(codes):
        checkpoint()
        own = [number for number, pair in enumerate(boundaries) if code in pair]
        if own:
            piece, distance[members] = Boundary(np.concatenate([lines[n].pieces for n in own])).nearest(xy[members])
            nearest[members] = np.repeat(own, [len(lines[number].pieces) for number in own])[piece]
    found = {pair: np.flatnonzero(nearest == number) for number, pair in enumerate(boundaries)}
    return {pair: (some, np.where(codes[some] == pair[0], -1, 1) * distance[some]) for pair, some in found.items()}
