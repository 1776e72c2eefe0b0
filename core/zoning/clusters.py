"""Cells put in zones that are alike in their values and compact on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage

from ..arrays import Flags, Floats, Integers, subset
from ..tasks import checkpoint, paced, portion
from .kmeans import k_means, nearest_centres

MOST_CHOSEN = 8
COHESION = 7.0  # what it is worth, in log likelihood, to lie amid one's own zone
CLEAR = 3.0  # an elbow index that gradual change does not reach
FLOOR, CHANCE = 0.0015, 0.002  # of all the variance, and of that unexplained: gains below their sum are alike


@dataclass(frozen=True)
class Cells:
    """Standardised `values` (layers, rows, columns), which are 0 outside the cells that are `used`.

    `width` is that of the least feature to keep, in cells.
    """

    values: Floats
    used: Flags
    width: float

    def smoothed(self, width: float) -> Floats:
        """The values, from used cells alone."""
        weights = _blur(self.used, width) + np.float32(1e-6)
        return np.array([_blur(layer, width) / weights for layer in self.values])

    def only(self, some: Flags) -> Cells:
        """Wide enough for the cells between to get values."""
        return Cells(np.where(some, self.values, 0), some, max(self.width, 4))

    def coarser(self, factor: int) -> Cells:
        starts = [np.arange(0, side, factor) for side in self.used.shape]

        def sums(layer: Floats) -> Floats:
            return np.add.reduceat(np.add.reduceat(layer, starts[0], 0, np.float32), starts[1], 1)

        counts = sums(self.used)
        means = np.array([sums(layer) / np.maximum(counts, 1) for layer in self.values])
        return Cells(means, counts > 0, self.width / factor)

    def centres(self, zones: Integers, count: int) -> tuple[Floats, Floats]:
        """The zones' means (count, layers) and sizes."""
        own = zones[self.used]
        sizes = np.bincount(own, minlength=count)
        sums = np.column_stack([np.bincount(own, layer[self.used], count) for layer in self.values])
        return sums / np.maximum(sizes, 1)[:, None], sizes

    def explained(self, zones: Integers, count: int) -> float:
        """The share of the variance that lies between the zones."""
        (means, sizes), values = self.centres(zones, count), self.values[:, self.used]
        between = sizes @ ((means - values.mean(axis=1)) ** 2).sum(axis=1) / sizes.sum()
        return float(between / (values.var(axis=1).sum() + 1e-300))


@dataclass(frozen=True)
class ElbowCurve:
    """The `counts` of zones that were tried, the share of the variance `explained`, and the elbow `index`."""

    counts: Integers
    explained: Floats
    index: Floats


def find_zones(cells: Cells, count: int | None, seed: int | None) -> tuple[Integers, ElbowCurve]:
    """Each cell's zone. Without a `count`, the largest whose index is `CLEAR`, or else that with the highest.

    The index is the least that any zone has added to the variance explained, over the most that a further one would.
    """
    factor = max(int(cells.width / 3), math.ceil(math.sqrt(cells.used.size / 250_000)), 1)
    coarse, counts = cells.coarser(factor), np.arange(2, max(MOST_CHOSEN, count or 0) + 2)
    # Zones from the black squares of a chessboard are judged on the white ones, so fitting noise gains nothing.
    black = coarse.used & (np.add.outer(*map(np.arange, coarse.used.shape)) % 2 == 0)
    seen, unseen = (coarse.only(half if half.any() else coarse.used) for half in (black, coarse.used & ~black))
    points = seen.smoothed(seen.width)[:, seen.used].T.astype(float)
    tried: list[np.ndarray] = []
    with portion(0, 0.6):
        for number in paced(counts.tolist()[::-1]):
            zones, rng = np.zeros(seen.used.shape, np.int16), np.random.default_rng(seed)
            zones[seen.used] = nearest_centres(points, k_means(points[subset(len(points), 5000)], number, rng, 8))[1]
            # K-means would rather halve a large zone than find a small one, which then shows up among more zones.
            starts = [zones, *(_merged(seen, more, number + 1) for more in tried[:1])]
            settled = (_reassign(seen, start, number, 5) for start in starts)
            tried.insert(0, max(settled, key=partial(unseen.explained, count=number)))
    # On a boundary, which side a cell is on is chance, and a middling zone would gain by hedging.
    inner = unseen.used & (ndimage.maximum_filter(tried[-1], 3) == ndimage.minimum_filter(tried[-1], 3))
    unseen = unseen.only(inner) if 3 * inner.sum() > unseen.used.sum() else unseen
    explained = np.array([unseen.explained(zones, number) for zones, number in zip(tried, counts.tolist())])
    gains = np.diff(np.maximum.accumulate(explained), prepend=0) + FLOOR + CHANCE * (1 - explained.max())
    index = np.minimum.accumulate(gains)[:-1] / np.maximum.accumulate(gains[::-1])[::-1][1:]
    count = count or int(counts[np.flatnonzero(index >= min(CLEAR, index.max()))[-1]])
    with portion(0.6, 1):
        zones = _reassign(coarse, tried[count - 2], count, 3)
        if factor > 1:
            zones = zones.repeat(factor, 0).repeat(factor, 1)[: cells.used.shape[0], : cells.used.shape[1]]
            zones = _reassign(cells, zones, count, 2)
    return zones, ElbowCurve(counts[:-1], explained[:-1], index)


def _merged(cells: Cells, zones: Integers, count: int) -> Integers:
    """With one zone fewer: the two are joined whose joining loses the least."""
    (means, sizes), (first, second) = cells.centres(zones, count), np.triu_indices(count, 1)
    weights = sizes[first] / np.maximum(sizes[first] + sizes[second], 1) * sizes[second]
    pair = (weights * ((means[first] - means[second]) ** 2).sum(axis=1)).argmin()
    return np.insert(np.arange(count - 1, dtype=np.int16), second[pair], first[pair])[zones]


def _reassign(cells: Cells, zones: Integers, count: int, rounds: int) -> Integers:
    """Each cell goes to the zone that best suits both its values and its neighbours, as in a Potts field.

    Smoothing alone would leave a strip of a middling zone between every high and low one.
    """
    values, reach = cells.smoothed(cells.width / 2), _blur(cells.used, 1.5 * cells.width) + np.float32(1e-6)
    for _ in paced(range(rounds)):
        means, sizes = cells.centres(zones, count)
        means = means.astype(np.float32)
        own = sum(((layer - mean[zones])[cells.used] ** 2).mean() for layer, mean in zip(values, means.T))
        spread = own / math.sqrt(len(values)) + 1e-6
        best, chosen = np.full(zones.shape, -np.inf, np.float32), zones.copy()
        for zone in np.flatnonzero(sizes).tolist():
            checkpoint()
            score = _blur((zones == zone) & cells.used, 1.5 * cells.width) * np.float32(COHESION) / reach
            for layer, mean in zip(values, means[zone]):
                score -= (layer - mean) ** 2 * np.float32(0.5 / spread)
            chosen[score > best] = zone
            np.maximum(best, score, out=best)
        zones = chosen
    return zones


def _blur(layer: Floats, width: float) -> Floats:
    """Twice a moving mean of about this width, which takes no longer for a wide one."""
    size, result = 2 * int(width / 2) + 1, layer.astype(np.float32)
    if size == 1:
        return result
    return ndimage.uniform_filter(ndimage.uniform_filter(result, size, mode="constant"), size, mode="constant")
