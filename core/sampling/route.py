"""A short walk past some points."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..tasks import checkpoint

MOST_PASSES, LONGEST_TURN = 12, 2000


def walking_order(xy: Floats) -> Integers:
    """Always to the nearest point, from an outer one. Then stretches are turned round while that shortens the walk."""
    places = (xy - xy.mean(axis=0)) @ (1, 1j)
    order, left = [int(np.abs(places).argmax())], places.copy()
    while len(order) < len(xy):
        checkpoint()
        left[order[-1]] = np.inf
        order.append(int(np.abs(left - places[order[-1]]).argmin()))
    route, least = np.array(order), 1e-9 * np.abs(places).max()
    for _ in range(MOST_PASSES):
        if not sum(_turn_best(route, places, first, least) for first in range(len(route) - 1)):
            break
    return route


def walk_length(xy: Floats) -> float:
    return float(np.hypot(*np.diff(xy, axis=0).T).sum())


def _turn_best(route: Integers, places: Floats, first: int, least: float) -> bool:
    """Turn round the stretch from position `first` that saves the most, if any saves anything. The ends are free."""
    checkpoint()
    ahead = places[route[first : first + LONGEST_TURN + 1]]
    to_the_end = 0 if first + len(ahead) == len(route) else -np.inf
    gains = np.append(np.abs(np.diff(ahead)) - np.abs(ahead[1:] - ahead[0]), to_the_end)
    if first:
        before = places[route[first - 1]]
        gains += abs(ahead[0] - before) - np.abs(ahead - before)
    last = first + int(gains.argmax())
    if gains.max() > least:
        route[first : last + 1] = route[first : last + 1][::-1].copy()
    return bool(gains.max() > least)
