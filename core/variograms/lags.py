"""Pairs of samples, sorted into lags, and the sample variogram that they give."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, diameter, groups, subset
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..samples import Samples
from ..tasks import paced
from .estimators import ESTIMATORS, matheron

DIRECTIONS = (0.0, 45.0, 90.0, 135.0)
LAG_COUNT = 15
MOST_LAGS = 10_000
ALL_PAIRS_UP_TO = 3000
FEW_SAMPLES = 30
PAIRS_IN_A_SPLIT_LAG = 60


@dataclass(frozen=True)
class Pairs:
    """Pairs of samples: their `distance`, their `direction` (0 to 180 degrees from north) and `difference`.

    Every pair points east, because Genton's estimator depends on the signs of the differences.
    """

    distance: Floats
    direction: Floats
    difference: Floats

    def __getitem__(self, which: Integers) -> Pairs:
        return Pairs(self.distance[which], self.direction[which], self.difference[which])


@dataclass(frozen=True)
class SampleVariogram:
    """For each lag that has pairs: their count, mean distance and semivariance, and perhaps its direction."""

    pairs: Integers
    distance: Floats
    gamma: Floats
    direction: Floats | None = None

    def __len__(self) -> int:
        return len(self.pairs)


@dataclass(frozen=True)
class Lags:
    """Pairs, and the upper `limits` of the lags. A lag includes its upper limit."""

    pairs: Pairs
    limits: Floats
    # Every estimator needs the same groups, and the report needs the fit's estimates again.
    _groups: dict[bool, list[tuple[Floats, float, float]]] = field(default_factory=dict, init=False, repr=False)
    _estimates: dict[tuple[str, bool], SampleVariogram] = field(default_factory=dict, init=False, repr=False)

    def estimate(self, estimator: str = "Matheron", directional: bool = False) -> SampleVariogram:
        """The sample variogram over all directions, or in the four `DIRECTIONS`, each 45 degrees wide.

        A way of fitting that has no lags of its own, such as REML, gets Matheron's.
        """
        key = (estimator, directional)
        if key not in self._estimates:
            rows = [
                (len(differences), distance, gamma, direction)
                for differences, distance, direction in paced(self._grouped(directional))
                if math.isfinite(gamma := ESTIMATORS.get(estimator, matheron)(differences))
            ]
            counts, distances, gammas, directions = np.array(rows, float).reshape(-1, 4).T
            found = SampleVariogram(counts.astype(np.intp), distances, gammas, directions if directional else None)
            self._estimates[key] = found
        return self._estimates[key]

    def _grouped(self, directional: bool) -> list[tuple[Floats, float, float]]:
        """Each lag's differences, mean distance and direction."""
        if directional not in self._groups:
            # A grid puts pairs right on the limits.
            lag = np.searchsorted(self.limits[:-1] * (1 + 1e-10), self.pairs.distance).astype(np.uint16)
            if directional:
                lag += np.rint(self.pairs.direction / 45).astype(np.uint16) % 4 * len(self.limits)
            self._groups[directional] = [
                (self.pairs.difference[own], self.pairs.distance[own].mean(), DIRECTIONS[label // len(self.limits)])
                for label, own in groups(lag)
            ]
        return self._groups[directional]


def make_lags(
    samples: Samples,
    width: float | None = None,
    max_lag: float | None = None,
    strata: Integers | None = None,
    feedback: Feedback = SILENT,
) -> Lags:
    """The pairs up to `max_lag`, in lags of `width`. With `strata` (n,), only pairs within a stratum.

    By default there are 15 lags up to a third of the samples' diagonal, and the first is halved for as long as it
    has pairs to spare, because the shortest distances matter most to kriging.
    """
    parts = [samples] if strata is None else [samples[members] for _, members in groups(strata)]
    parts = [part for part in parts if len(part) > 1]
    cutoff = max_lag or default_max_lag([part.xy for part in parts], width)
    if width and cutoff / width > MOST_LAGS:
        raise SoilGeostatError(
            tr(
                "A lag width of {width:g} gives more than {limit:,} lags. Use a wider one, such as {better:.2g}.",
                width=width,
                limit=MOST_LAGS,
                better=cutoff / LAG_COUNT,
            )
        )
    share = min(1.0, ALL_PAIRS_UP_TO / math.sqrt(sum(len(part) ** 2 for part in parts) or 1))
    found = [_pairs(part, cutoff, share, feedback) for part in parts]
    pairs = Pairs(*np.concatenate([np.empty((3, 0)), *found], axis=1))
    return Lags(pairs, lag_limits(pairs.distance, cutoff, width))


def default_max_lag(parts: list[Floats], width: float | None = None) -> float:
    """A third of the diagonal, or more where that would leave too few pairs or lags."""
    if not parts:
        return 1.0
    largest = max(parts, key=len)
    diagonal = max(diameter(part) for part in parts)
    return max(diagonal * (1 if len(largest) < 12 else 1 / 2 if len(largest) < FEW_SAMPLES else 1 / 3), width or 0.0)


def lag_limits(distance: Floats, cutoff: float, width: float | None = None) -> Floats:
    """Upper limits of the lags for pairs at these distances."""
    if width:
        return np.minimum(np.arange(1, math.ceil(cutoff / width - 1e-9) + 1) * width, cutoff)
    count = int(np.clip(len(distance) // 20, 4, LAG_COUNT))
    limits = list(np.arange(1, count + 1) * (cutoff / count))
    for _ in range(8):
        distance = distance[distance <= limits[0]]
        inner = int((distance <= limits[0] / 2 * (1 + 1e-10)).sum())
        if min(inner, len(distance) - inner) < PAIRS_IN_A_SPLIT_LAG:
            break
        limits.insert(0, limits[0] / 2)
    return np.array(limits)


def layout_doubts(xy: Floats, distance: Floats, limits: Floats) -> list[str]:
    """Why samples at `xy`, with pairs at these distances, cannot show the whole spatial pattern."""
    reasons, spreads = [], np.linalg.eigvalsh(np.cov(xy.T))
    if spreads[0] < 1e-4 * spreads[1]:
        reasons.append(tr("the samples lie on one line, so nothing is known about other directions"))
    empty = int((np.bincount(np.searchsorted(limits * (1 + 1e-10), distance), minlength=len(limits)) == 0).sum())
    if empty > len(limits) / 4:
        reasons.append(tr("{empty} of the {count} lags have no pairs", empty=empty, count=len(limits)))
    return reasons


def pair_numbers(
    xy: Floats, cutoff: float, share: float | None = None, feedback: Feedback = SILENT
) -> tuple[Integers, Integers]:
    """The pairs of points within `cutoff`. Of many points, those of a seeded `share` and their neighbours."""
    chosen = subset(len(xy), ALL_PAIRS_UP_TO if share is None else math.ceil(share * len(xy)))
    first, second = chosen[cKDTree(xy[chosen]).query_pairs(cutoff * (1 + 1e-10), output_type="ndarray")].T
    if len(chosen) == len(xy):
        return first, second
    feedback.info(tr("There are many samples, so a seeded subset of their pairs is used."))
    # A thin subset has hardly any close pairs.
    distance, near = cKDTree(xy, balanced_tree=False).query(xy[chosen], min(17, len(xy)))
    new = ~np.isin(near, chosen) & (distance <= cutoff)
    return np.append(first, chosen[np.nonzero(new)[0]]), np.append(second, near[new])


def _pairs(samples: Samples, cutoff: float, share: float, feedback: Feedback) -> Floats:
    """Distance, direction and difference (3, n) of pairs within `cutoff`."""
    first, second = pair_numbers(samples.xy, cutoff, share, feedback)
    dx, dy = (line[second] - line[first] for line in samples.xy.T.copy())
    sign = np.where((dx > 0) | ((dx == 0) & (dy > 0)), 1.0, -1.0)
    distance = np.hypot(dx, dy)
    direction = np.degrees(np.arctan2(np.abs(dx), dy * sign))
    difference = (samples.values[second] - samples.values[first]) * sign
    return np.stack([distance, direction, difference])
