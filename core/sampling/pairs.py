"""Random pairs of points at given lags (Brus 1993, chapter 6)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers, groups
from ..messages import SoilGeostatError, tr
from ..soilmaps.soilmap import SoilMap
from .designs import allocate, random_points

POOL = 20_000  # pairs that measure the strata's shares


def optimal_lags(shortest: float, longest: float, prior_range: float) -> tuple[float, float, float]:
    """The locally D-optimal lags for an exponential variogram with about this distance parameter (Eq. 7.10)."""
    if not 0 < shortest < longest:
        raise SoilGeostatError(tr("The shortest lag must be above 0, and below the longest."))
    fall = math.exp((shortest - longest) / prior_range)
    return shortest, prior_range + (shortest - longest * fall) / (1 - fall), longest


@dataclass(frozen=True)
class PairSample:
    """The `ends` (n, 2, 2) of pairs at one lag, their `strata`, and `weights` that sum to 1.

    A stratum is the code of the class that holds both ends, or -1 for all other pairs.
    """

    ends: Floats
    strata: Integers
    weights: Floats


def sample_pairs(
    soil_map: SoilMap,
    lag: float,
    size: int,
    rng: np.random.Generator,
    direction: float | None = None,
    stratified: bool = False,
) -> PairSample:
    """Independent pairs, all equally likely. Without a `direction`, each has a random one."""
    wanted, members = max(POOL, 20 * size) if stratified else size, np.flatnonzero(soil_map.codes >= 0)
    found, tried = [np.empty((0, 2, 2))], 0
    while sum(map(len, found)) < wanted:
        if tried > 100_000 and sum(map(len, found)) < tried / 2000:
            raise SoilGeostatError(
                tr("Hardly any pair at a lag of {lag:g} fits in the area. Use a shorter lag.", lag=lag)
            )
        first = random_points(soil_map.polygons, members, max(2 * wanted, 200, tried), rng)[:500_000]
        angle = (
            rng.uniform(0, 2 * np.pi, len(first)) if direction is None else np.full(len(first), math.radians(direction))
        )
        second = first + lag * np.column_stack([np.sin(angle), np.cos(angle)])
        # Both ends are dropped if the second falls outside. Drawing only that one again would favour the edges.
        found.append(np.stack([first, second], axis=1)[soil_map.classes_at(second) >= 0])
        tried += len(first)
    ends = np.concatenate(found)[:wanted]
    if not stratified:
        return PairSample(ends, np.full(size, -1), np.full(size, 1 / size))
    one, other = soil_map.classes_at(ends.reshape(-1, 2)).reshape(-1, 2).T
    strata = np.where(one == other, one, -1) + 1
    strata[(np.bincount(strata) * size / wanted < 2.5)[strata]] = 0  # too small for two pairs of its own
    shares = np.bincount(strata) / wanted
    least = 2 if size >= 2 * np.count_nonzero(shares) else 0
    sizes = np.minimum(allocate(shares, size, least=least), np.bincount(strata))
    kept = np.concatenate([some[: sizes[stratum]] for stratum, some in groups(strata)])
    weights = (shares / np.maximum(sizes, 1))[strata[kept]]
    return PairSample(ends[kept], strata[kept] - 1, weights / weights.sum())
