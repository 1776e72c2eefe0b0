"""Areas on the ground: on the ellipsoid of WGS 84, whatever a projection does to them."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Floats

HECTARE = 10_000.0  # square metres
RADIUS, ECCENTRICITY = 6_378_137.0, 0.0818191908426


def equal_area(degrees: Floats) -> Floats:
    """Places (n, 2) in metres on the cylinder that keeps the ellipsoid's areas (Snyder 1987)."""
    sine = ECCENTRICITY * np.sin(np.radians(degrees[:, 1]))
    north = (1 - ECCENTRICITY**2) / (2 * ECCENTRICITY) * (sine / (1 - sine**2) + np.arctanh(sine))
    return RADIUS * np.column_stack([np.radians(degrees[:, 0]), north])


def area_scale(xy: Floats, step: float, to_degrees: Callable[[Floats], Floats]) -> Floats:
    """The square metres of a square of side 1 at places (n, 2), as measured on one that is a `step` wide."""
    offsets = step / 2 * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    east, west, north, south = equal_area(to_degrees((xy + offsets[:, None]).reshape(-1, 2))).reshape(4, -1, 2)
    across, along = east - west, north - south
    for side in (across, along):  # the 180th meridian may part its ends
        side[:, 0] -= 2 * np.pi * RADIUS * np.round(side[:, 0] / (2 * np.pi * RADIUS))
    return np.abs(across[:, 0] * along[:, 1] - across[:, 1] * along[:, 0]) / step**2
