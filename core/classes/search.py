"""The observations that a class is predicted from."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..kriging.covariance import Covariance
from ..kriging.neighbours import MOST_FOR_AN_AREA, JoinedSearch, Neighbourhood, NeighbourSearch
from ..kriging.weights import Weights, neighbour_weights, set_weights
from .observations import Observations
from .plots import DensePlots, PlotTree

VAGUE = 0.25  # the noise from which an observation cannot stand in for an exact one


class _AroundPlots(NeighbourSearch):
    """Beyond a dense plot, that counts as if it had been sampled like the rest, and so crowds out no others."""

    def __init__(self, xy: Floats, plots: DensePlots, neighbourhood: Neighbourhood) -> None:
        self._usual = NeighbourSearch(xy[~plots.extra], neighbourhood)
        self._numbers = np.append(np.flatnonzero(~plots.extra), len(xy))
        self.xy, self.radius, self.count = xy, self._usual.radius, self._usual.count
        self._plots = PlotTree(xy, replace(plots, spacing=min(plots.spacing, self.radius)))

    def describe(self) -> str:
        return self._usual.describe()

    def nearest(self, xy: Floats, count: int) -> Integers:
        return self._plots.with_extras(xy, self._numbers[self._usual.nearest(xy, count)])[1]

    def sets(self, xy: Floats) -> tuple[Integers, Integers]:
        sets, member = self._usual.sets(xy)
        sets, near = self._numbers[sets], np.flatnonzero(self._plots.by_a_plot(xy))
        if not len(near):
            return sets, member
        found = np.sort(self._plots.with_extras(xy[near], sets[member[near]])[1], axis=1)
        more, own = np.unique(found, axis=0, return_inverse=True)
        member[near] = len(sets) + own.ravel()
        used, member = np.unique(member, return_inverse=True)
        return np.vstack([sets, more])[used], member

    def around(self, nodes: Floats, most: int = MOST_FOR_AN_AREA) -> Integers:
        numbers = self.nearest(nodes, self.count).T.ravel()
        numbers, first = np.unique(numbers[numbers < len(self.xy)], return_index=True)
        return np.sort(numbers[np.argsort(first)[: max(most, self.count)]])

    def beyond(self, xy: Floats, radii: Floats) -> Integers:
        return self._numbers[self._usual.beyond(xy, radii)]


class _BothKinds(JoinedSearch):
    """The nearest sure observations and the nearest vague ones, so that many of those crowd out none of these."""

    def __init__(self, observations: Observations, vague: Flags, neighbourhood: Neighbourhood) -> None:
        self._searches = [nearest_of(observations, neighbourhood, kind) for kind in (~vague, vague)]
        self._numbers = [np.append(np.flatnonzero(kind), len(vague)) for kind in (~vague, vague)]
        self._sure, self._vague = self._searches
        self.xy, self.radius, self.count = observations.xy, self._sure.radius, self._sure.count + self._vague.count

    def describe(self) -> str:
        return self._sure.describe()

    def nearest(self, xy: Floats, count: int) -> Integers:
        sure = self._sure.nearest(xy, max(count - self._vague.count, 1))
        return self._joined([sure, self._vague.nearest(xy, self._vague.count)])


def search_of(observations: Observations, neighbourhood: Neighbourhood) -> NeighbourSearch:
    vague = observations.noise > VAGUE
    if vague.any() and not vague.all():
        return _BothKinds(observations, vague, neighbourhood)
    return nearest_of(observations, neighbourhood)


def nearest_of(observations: Observations, neighbourhood: Neighbourhood, kind: Flags | None = None) -> NeighbourSearch:
    """A search among one `kind` of observations, by default all."""
    which = np.arange(len(observations)) if kind is None else np.flatnonzero(kind)
    xy, exact_only = observations.xy[which], np.array_equal(which, np.arange(len(observations.codes)))
    plots = observations.plots if exact_only else DensePlots.among(xy)
    if plots.extra.any() and 0 < (neighbourhood.count or 0) < (~plots.extra).sum():
        return _AroundPlots(xy, plots, neighbourhood)
    return NeighbourSearch(xy, neighbourhood)


def weights_at(
    search: NeighbourSearch,
    covariance: Covariance,
    xy: Floats,
    noise: Floats,
    ordinary: bool,
    left_out: bool,
    radii: Floats | None,
) -> Weights:
    """As `neighbour_weights`. A place that is `left_out` also does without the observations within its radius."""
    if radii is None or not radii.any():
        return neighbour_weights(search, covariance, xy, noise, ordinary, left_out)
    alone, wider = search.nearest(xy, search.count + 1)[:, 1:], search.beyond(xy[radii > 0], radii[radii > 0])
    sets = np.full((len(xy), max(alone.shape[1], wider.shape[1])), len(search.xy))
    sets[radii == 0, : alone.shape[1]], sets[radii > 0, : wider.shape[1]] = alone[radii == 0], wider
    present = sets < len(search.xy)
    sets[~present] = 0
    found = set_weights(covariance, search.xy[sets], present, np.arange(len(xy)), xy, noise[sets], ordinary)
    return Weights(sets, present, *found)
