"""The types of a map's delineations, and the uncertainty zones along the inaccurate ones."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np
from shapely.geometry import MultiPolygon
from shapely.ops import unary_union

from ..arrays import Flags, Floats, Integers, groups
from ..polygons import Geometry, parts
from ..tasks import checkpoint
from .boundaries import Boundary, Pair
from .ramps import share_of_b
from .soilmap import SoilMap

TYPES = ("accurate", "inaccurate", "gradual_similar", "gradual_different")
ACCURATE, INACCURATE, GRADUAL_SIMILAR, GRADUAL_DIFFERENT = TYPES
GRADUAL = (GRADUAL_SIMILAR, GRADUAL_DIFFERENT)


@dataclass(frozen=True)
class Delineation:
    """A boundary and its type. If that is inaccurate, the true step lies between distances `d_a` and `d_b`."""

    boundary: Boundary
    type: str
    d_a: float = 0.0
    d_b: float = 0.0

    @property
    def depths(self) -> tuple[float, float]:
        """How far the uncertainty zone reaches into each class. It always includes the mapped line."""
        return (max(-self.d_a, 0.0), max(self.d_b, 0.0)) if self.type == INACCURATE else (0.0, 0.0)


Delineations = Mapping[Pair, Delineation]


Refinement = Callable[[Pair, int, Integers, Floats], Floats]
"""A better chance of the second class, from what `ramp_shares` gives."""


def ramp_shares(
    delineations: Delineations, xy: Floats, codes: Integers
) -> Iterator[tuple[Pair, int, Integers, Floats]]:
    """For each zone's pair and side: the points in it, and their chance of the second class by distance alone."""
    for pair, delineation in delineations.items():
        for side, depth in enumerate(delineation.depths):
            members = np.flatnonzero(codes == pair[side]) if depth > 0 else np.arange(0)
            if len(members):
                checkpoint()
                distance = delineation.boundary.distance(xy[members], depth)
                inside = distance < depth
                if inside.any():
                    share = share_of_b(distance[inside] * (2.0 * side - 1), delineation.d_a, delineation.d_b)
                    yield pair, side, members[inside], share


def crossings(
    delineations: Delineations, xy: Floats, codes: Integers, refine: Refinement | None = None
) -> Iterator[tuple[Integers, int, Floats]]:
    """For each side of each zone: the points in it, the class across the line, and the chance that they are of it."""
    for pair, side, points, share in ramp_shares(delineations, xy, codes):
        share = refine(pair, side, points, share) if refine else share
        yield points, pair[1 - side], 1 - share if side else share


def in_zones(delineations: Delineations, xy: Floats, codes: Integers) -> Flags:
    """Which points, of the classes `codes`, lie in an uncertainty zone."""
    inside = np.zeros(len(xy), bool)
    for points, _, _ in crossings(delineations, xy, codes):
        inside[points] = True
    return inside


def memberships(
    delineations: Delineations, xy: Floats, codes: Integers, refine: Refinement | None = None
) -> tuple[dict[int, tuple[Integers, Floats]], Flags]:
    """For each class, the points that may be of it and the probability (Eq. 5); and which points are in a zone.

    Where zones overlap, the mapped class keeps its lowest probability, and all are scaled to sum to 1.
    """
    own, total, inside = np.ones(len(xy)), np.zeros(len(xy)), np.zeros(len(xy), bool)
    found = list(crossings(delineations, xy, codes, refine))
    for points, _, chance in found:
        own[points] = np.minimum(own[points], 1 - chance)
        total[points] += chance
        inside[points] = True
    total += own
    found += [(points, code, own[points]) for code, points in groups(codes)]
    by_class = {}
    for code in sorted({code for _, code, _ in found}):
        points, chance = (np.concatenate([entry[n] for entry in found if entry[1] == code]) for n in (0, 2))
        if (chance > 0).any():
            by_class[code] = points[chance > 0], (chance / total[points])[chance > 0]
    return by_class, inside


def zone_polygon(soil_map: SoilMap, pair: Pair, delineation: Delineation) -> Geometry:
    """The uncertainty zone of one delineation."""
    sides: list[Geometry] = []
    for code, depth in zip(pair, delineation.depths):
        if depth > 0:
            # Line by line: buffering many lines at once is far slower.
            strip = unary_union([line.buffer(depth, 8) for line in parts(delineation.boundary.line, "LineString")])
            checkpoint()
            sides += parts(strip.intersection(unary_union(soil_map.polygons_of(code).geometries)))
    return unary_union(sides) if sides else MultiPolygon()
