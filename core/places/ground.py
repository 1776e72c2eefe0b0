"""The part of a large map that matters. Users do not clip the county's map to their farm, and need not."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import MultiPolygon, box

from ..grid import Bounds, bounds_of
from ..polygons import Geometry, parts
from ..tasks import checkpoint
from .region import with_some_width

LARGER, VAST = 2.0, 10.0  # how many times a map's box is that of the ground


def ground_of(*boxes: Bounds) -> Bounds:
    """The box around some others, such as those of the samples and of the area to map."""
    return with_some_width(bounds_of(np.reshape(boxes, (-1, 2))))


def times_larger(mapped: Bounds, ground: Bounds) -> float:
    """A map's box over the part of it that is within the ground; NaN if there is none."""
    width, height = (min(mapped[n + 2], ground[n + 2]) - max(mapped[n], ground[n]) for n in (0, 1))
    if min(width, height) <= 0:
        return math.nan
    return (mapped[2] - mapped[0]) * (mapped[3] - mapped[1]) / (width * height)


def part_within(polygon: Geometry, ground: Bounds) -> Geometry | None:
    """None if only an edge or a rounding error is left."""
    checkpoint()
    west, south, east, north = polygon.bounds
    if west >= ground[0] and south >= ground[1] and east <= ground[2] and north <= ground[3]:
        return polygon
    window = box(*ground)
    left = MultiPolygon(list(parts(polygon.intersection(window))))
    return left if left.area > 1e-9 * min(polygon.area, window.area) else None
