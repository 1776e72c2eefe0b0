"""The densely sampled plots of a survey, which must not speak for the rest of it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, subset
from ..places.declustering import declustering_weights
from ..places.sampledarea import one_per_square
from ..validation.holdout import surveyed_places

SPACING = 2.3  # of samples, in median distances from a place to its nearest
MOST_OF_A_PLOT = 2 / 3  # of a place's neighbours


@dataclass(frozen=True)
class DensePlots:
    """The declustering `weights` of some points, and which are `extra` to a survey at the usual `spacing`."""

    weights: Floats
    extra: Flags
    spacing: float

    @classmethod
    def among(cls, xy: Floats) -> DensePlots:
        weights = declustering_weights(xy)
        extra = weights < 1
        if not extra.any():
            return cls(weights, extra, 0.0)
        distance, nearest = cKDTree(xy, balanced_tree=False).query(surveyed_places(xy))
        elsewhere = distance[~extra[nearest]]
        spacing = SPACING * float(np.median(elsewhere if len(elsewhere) else distance))
        dense = np.flatnonzero(extra)[np.lexsort(xy[extra].T)]  # sorted, so that the samples' order settles no tie
        extra[dense[one_per_square(xy[dense], spacing)]] = False
        return cls(weights, extra, spacing)

    def __getitem__(self, which: Integers) -> DensePlots:
        return DensePlots(self.weights[which], self.extra[which], self.spacing)

    def subset(self, most: int) -> tuple[Integers, Floats]:
        """At most so many of the points, and their weights. A plot takes no more than half, unless there is room."""
        usual, dense = np.flatnonzero(self.weights == 1), np.flatnonzero(self.weights < 1)
        on_plots = min(len(dense), max(most // 2, most - len(usual)))
        chosen, weights = [], self.weights.copy()
        for kind, count in ((usual, most - on_plots), (dense, on_plots)):
            chosen.append(kind[subset(len(kind), count)])
        if len(usual) and on_plots:
            weights[dense] *= len(dense) / on_plots * len(chosen[0]) / len(usual)
        which = np.sort(np.concatenate(chosen))
        return which, weights[which]


class PlotTree:
    """Finds the nearest points, but extra ones only within the usual spacing, and not in all places of a set."""

    def __init__(self, xy: Floats, plots: DensePlots) -> None:
        self._xy, self._spacing = xy, plots.spacing
        self._usual, self._extra = (np.append(np.flatnonzero(kind), len(xy)) for kind in (~plots.extra, plots.extra))
        self._usual_tree, self._extra_tree = (cKDTree(xy[own[:-1]]) for own in (self._usual, self._extra))

    def by_a_plot(self, places: Floats) -> Flags:
        return np.isfinite(self._extra_tree.query(places, distance_upper_bound=self._spacing)[0])

    def query(self, places: Floats, count: int) -> tuple[Floats, Integers]:
        """As that of a `cKDTree`."""
        return self.with_extras(places, self._usual[self._usual_tree.query(places, np.arange(count) + 1)[1]])

    def with_extras(self, places: Floats, usual: Integers) -> tuple[Floats, Integers]:
        """The distances and numbers of neighbours (n, k), when extra points replace the furthest `usual` ones."""
        count, ranks = usual.shape[1], np.arange(math.ceil(MOST_OF_A_PLOT * usual.shape[1])) + 1
        extra = self._extra[self._extra_tree.query(places, ranks, distance_upper_bound=self._spacing)[1]]
        found = np.hstack([usual, extra])
        distance = np.linalg.norm(self._xy.take(found, axis=0, mode="clip") - places[:, None], axis=-1)
        distance[found == len(self._xy)] = np.inf
        order = np.argsort(distance, axis=1, kind="stable")[:, :count]
        return np.take_along_axis(distance, order, axis=1), np.take_along_axis(found, order, axis=1)
