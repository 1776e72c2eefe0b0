"""The patches of a map: stretches of ground with one value, however they are cut up or joined in the layer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.ops import unary_union

from ..arrays import Floats, Integers, groups
from ..linalg.links import linked_groups
from ..polygons import Geometry, Polygons, parts
from ..tasks import paced


def patches_of(polygons: Sequence[Geometry], kinds: Integers) -> tuple[list[Geometry], Integers]:
    """The connected parts of the polygons of each kind together, and each one's kind."""
    patches: list[Geometry] = []
    found: list[int] = []
    for kind, members in paced(list(groups(kinds))):
        whole = unary_union([polygons[number] for number in members]) if len(members) > 1 else polygons[members[0]]
        patches += parts(whole)
        found += [kind] * (len(patches) - len(found))
    return patches, np.array(found)


def joined_pieces(polygons: Sequence[Geometry], kinds: Integers) -> Integers:
    """A number for each polygon, counting up from 0, and the same for those of one kind that lie in one patch."""
    first, second = [np.arange(len(polygons))], [np.arange(len(polygons))]
    for _, members in paced([group for group in groups(kinds) if len(group[1]) > 1]):
        patches = list(parts(unary_union([polygons[number] for number in members])))
        pieces = [(number, part) for number in members for part in parts(polygons[number])]
        if len(patches) < len(pieces):
            owners = np.array([number for number, _ in pieces])
            patch = Polygons(patches).locate(
                np.array([part.representative_point().coords[0][:2] for _, part in pieces])
            )
            for _, inside in groups(patch):
                first.append(owners[inside])
                second.append(np.full(len(inside), owners[inside[0]]))
    return linked_groups(np.concatenate(first), np.concatenate(second), len(polygons))


def typical_size(sizes: Floats) -> float:
    """Of the area that a place typically lies in, unless one vast area is most of the map. Slivers do not move it."""
    ordered = np.sort(sizes)
    by_area = ordered[np.searchsorted(np.cumsum(ordered), ordered.sum() / 2)]
    return float(min(by_area, np.quantile(ordered, 0.75)))
