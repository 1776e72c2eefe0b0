"""Which samples a target is kriged from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, diameter, subset
from ..messages import tr
from ..places.sampledarea import SampledArea, one_per_square
from ..samples import Samples
from ..validation.holdout import nearest_beyond
from ..variograms.models import Variogram

ALL_UP_TO = 500
DEFAULT_COUNT = 32
RUN = 16
BORDERLINE = 7  # ranks on each side of the last neighbour, within which samples may trade places along a run
MOST_FOR_AN_AREA = 1500
LEAST_SPREAD = 9  # neighbours
PROBES = 400
WIDEST_OPENING = 0.9 * math.pi  # between the directions to neighbours
MANY_ROUGH = 0.1  # of the samples, which would then crowd out the precise ones
MOST_LOPSIDED = 0.25  # of the area; scattered samples have that only along the rim


@dataclass(frozen=True)
class Neighbourhood:
    """The `count` nearest samples (0: all; None: all where that is quick, else 32) within `max_distance`.

    A count that is None, or that is a method's `default`, may be spread over tracks and clusters.
    """

    count: int | None = None
    max_distance: float | None = None
    default: bool = False

    def or_default(self, count: int) -> Neighbourhood:
        return self if self.count is not None else replace(self, count=count, default=True)


class NeighbourSearch:
    """Nearest samples. A neighbour that does not exist has the number `len(xy)`.

    Where the nearest would lie to one side, `sets`, `around` and `beyond` add some further off, if the count allows.
    So they do where many samples have `errors` above the soil's own variance, in units of which those are given.
    """

    _may_spread = False

    def __init__(self, xy: Floats, neighbourhood: Neighbourhood, errors: Floats | None = None) -> None:
        self.xy = xy
        self._rough = None if errors is None or not MANY_ROUGH < np.mean(errors > 1) < 1 else errors > 1
        self.tree = cKDTree(xy, balanced_tree=False)
        self.radius = neighbourhood.max_distance or math.inf
        self._bound = self.radius * (1 + 1e-12)  # the tree leaves out what lies exactly on its bound
        self.count = min(self._count_for(neighbourhood.count), len(xy))
        free = neighbourhood.count is None or neighbourhood.default
        self._may_spread = free and LEAST_SPREAD <= self.count < len(xy)
        # A set's key is the sum of random numbers, so it does not depend on the order of its members.
        self._keys = np.random.default_rng(0).integers(0, 2**64, len(xy) + 1, np.uint64)

    @property
    def is_global(self) -> bool:
        return self.count == len(self.xy) and self.radius == math.inf

    @cached_property
    def _spread(self) -> JoinedSearch | None:
        """The nearest of all, of one sample per quarter of the gap between tracks, and of one per three quarters."""
        if self._may_spread and self._rough is not None:
            each = Neighbourhood(self.count, self.radius, default=True)
            return JoinedSearch(self.xy, [(np.flatnonzero(some), each) for some in (~self._rough, self._rough)])
        gap = self._lopsided_gap() if self._may_spread else None
        if not gap:
            return None
        middling = one_per_square(self.xy, gap / 4)
        far = middling[one_per_square(self.xy[middling], 0.75 * gap)]
        parts = np.setdiff1d(np.arange(len(self.xy)), middling), np.setdiff1d(middling, far), far
        counts = np.diff(np.round(np.array([0, 3 / 16, 1 / 2, 1]) * self.count)).astype(np.intp).tolist()
        return JoinedSearch(self.xy, [(p, Neighbourhood(n, self.radius)) for p, n in zip(parts, counts) if len(p)])

    def _lopsided_gap(self) -> float | None:
        """The distance between tracks or clusters, if many places between them have all their nearest to one side."""
        area = SampledArea(self.xy)
        gap = self._gap_at(area.places(PROBES))
        return self._gap_at(area.of_clusters().places(PROBES)) if not gap and area.in_clusters else gap

    def _gap_at(self, places: Floats) -> float | None:
        if not len(places):
            return None
        distance, found = self.tree.query(places, max(self.count, min(DEFAULT_COUNT, len(self.xy))))
        angles = np.sort(np.arctan2(*np.moveaxis(self.xy[found] - places[:, None], -1, 0)), axis=1)
        lopsided = np.diff(angles, append=angles[:, :1] + 2 * np.pi).max(axis=1) > WIDEST_OPENING
        return 2.2 * float(np.quantile(distance[:, 0], 0.9)) if lopsided.mean() > MOST_LOPSIDED else None

    def describe(self) -> str:
        whole = self.count == len(self.xy)
        samples = tr("all samples") if whole else tr("the nearest {count} samples", count=self.count)
        if self._spread and self._rough is not None:
            samples = tr("the nearest {count} precise samples and as many rough ones", count=self.count)
        elif self._spread:
            samples = tr("up to {count} samples, spread over the nearest tracks or clusters", count=self.count)
        return samples if self.radius == math.inf else tr("{samples} within {d:g}", samples=samples, d=self.radius)

    def nearest(self, xy: Floats, count: int) -> Integers:
        """Numbers (n, count) of the samples nearest each point, nearest first."""
        if self.radius < math.inf and count > 2 * DEFAULT_COUNT:
            count = int(np.clip(self._within_radius(xy), 1, count))
        return self.tree.query(xy, count, distance_upper_bound=self._bound)[1].reshape(len(xy), count)

    def sets(self, xy: Floats) -> tuple[Integers, Integers]:
        """The different neighbour sets (s, k) of points (n, 2), and which set each point has.

        This is quickest where every 16 points in a row lie close together.
        """
        if self._spread:
            return self._spread.sets(xy)
        keys = np.zeros(len(xy), np.uint64)
        settled, sets_of = self._keys_by_runs(xy, keys)
        rest = np.flatnonzero(~settled)
        found = self.nearest(xy[rest], self.count)
        keys[rest] = self._keys[found].sum(axis=1)
        new = np.append(np.ones(len(keys[:1]), bool), keys[1:] != keys[:-1])  # most points have the set of the last
        _, first, member = np.unique(keys[new], return_index=True, return_inverse=True)
        first, member = np.flatnonzero(new)[first], member[np.cumsum(new) - 1]
        sets = np.empty((len(first), found.shape[1]), np.intp)
        known = ~settled[first]
        sets[known] = found[np.searchsorted(rest, first[known])]
        if not known.all():
            sets[~known] = sets_of(first[~known])
        return np.sort(sets, axis=1), member

    def around(self, nodes: Floats, most: int = MOST_FOR_AN_AREA) -> Integers:
        """One set for a whole area: the neighbours of all its nodes, or as many of their nearest as `most` allows."""
        if self.is_global:
            return np.arange(len(self.xy))
        if self._spread:
            return self._spread.around(nodes, most)
        numbers = self.nearest(nodes, self.count).T.ravel()
        numbers, first = np.unique(numbers[numbers < len(self.xy)], return_index=True)
        return np.sort(numbers[np.argsort(first)[: max(most, self.count)]])

    def within(self, xy: Floats, radii: Floats) -> list[Integers]:
        """The samples within each point's radius."""
        return [np.array(found, np.intp) for found in self.tree.query_ball_point(xy, radii)]

    def beyond(self, xy: Floats, radii: Floats) -> Integers:
        """Neighbours (n, k) of points from beyond their radii; at most 64, since each has a system of its own."""
        if self._spread:
            return self._spread.beyond(xy, radii)
        distance, numbers = nearest_beyond(self.tree, xy, radii, min(self.count, 2 * DEFAULT_COUNT))
        return np.where(distance <= self._bound, numbers, len(self.xy))

    def _count_for(self, count: int | None) -> int:
        if count is not None:
            return count or len(self.xy)
        if self.radius < math.inf:
            few = self._within_radius(self.xy[subset(len(self.xy), 200)]) <= 2 * DEFAULT_COUNT
            return len(self.xy) if few else DEFAULT_COUNT
        return len(self.xy) if len(self.xy) <= ALL_UP_TO else DEFAULT_COUNT

    def _within_radius(self, xy: Floats) -> int:
        return int(self.tree.query_ball_point(xy, self._bound, return_length=True).max(initial=0))

    def _keys_by_runs(self, xy: Floats, keys: Integers) -> tuple[Integers, Callable[[Integers], Integers]]:
        """Fill in the keys that one search per run of points can settle. Gives those points, and their sets.

        Moving by r changes no distance by more than r. So within a run only the samples ranked near the last place
        can trade places, and only those need to be compared point by point.
        """
        settled = np.zeros(len(xy), bool)
        sure, width = max(self.count - BORDERLINE, 0), self.count + BORDERLINE
        if self.radius < math.inf or width >= len(self.xy) or len(xy) < RUN:
            return settled, lambda some: self.nearest(xy[some], self.count)
        run = self._run_length(xy)
        x, y = (xy[: len(xy) // run * run, axis].reshape(-1, run) for axis in (0, 1))
        centres = np.column_stack([x.mean(axis=1), y.mean(axis=1)])
        distance, ranked = self.tree.query(centres, width + 1)
        # About the centres single precision will do. The runs go last, so that NumPy's loops are long.
        x, y = (np.array((line - middle[:, None]).T, np.float32, order="C") for line, middle in zip((x, y), centres.T))
        borderline = np.array((self.xy[ranked[:, sure:width]] - centres[:, None]).T, np.float32, order="C")
        squares = [np.square(x - along) + np.square(y - across) for along, across in zip(*borderline)]
        (last_in, first_out), moves = _smallest(squares, self.count - sure + 1)[-2:], np.sqrt(x * x + y * y)
        furthest_in = np.maximum(np.sqrt(last_in), distance[:, sure - 1].astype(np.float32) + moves if sure else 0.0)
        nearest_out = np.minimum(np.sqrt(first_out), distance[:, width].astype(np.float32) - moves)
        safe = furthest_in + np.float32(2e-6) * (furthest_in + moves) < nearest_out  # a tie is not safe
        numbers, inside = self._keys[ranked.T], np.array([own <= last_in for own in squares])
        total = np.tile(numbers[:sure].sum(axis=0), (run, 1))
        for indicator, number in zip(inside, numbers[sure:width]):
            total += indicator * number
        keys[: x.size], settled[: x.size] = total.T.ravel(), safe.T.ravel()

        def sets_of(some: Integers) -> Integers:
            own = ranked[some // run]
            others = own[:, sure:width][inside[:, some % run, some // run].T]
            return np.hstack([own[:, :sure], others.reshape(len(some), -1)])

        return settled, sets_of

    def _run_length(self, xy: Floats) -> int:
        """Longer on a grid that is so fine that the neighbours hardly change along a run."""
        if len(xy) < 64 * RUN:
            return RUN
        runs = xy[: len(xy) // (4 * RUN) * 4 * RUN].reshape(-1, 4 * RUN, 2)[:: len(xy) // (64 * RUN)]
        reach = self.tree.query(runs[:, 0], [self.count])[0][:, 0]
        return 4 * RUN if np.median(np.ptp(runs, axis=1).max(axis=1) / reach.clip(1e-300)) * self.count < 1.5 else RUN


def search_for(samples: Samples, model: Variogram, neighbourhood: Neighbourhood) -> NeighbourSearch:
    variance = float(model.gamma(np.array([diameter(samples.xy) / 3]))[0])
    return NeighbourSearch(samples.xy, neighbourhood, samples.errors / variance if variance > 0 else None)


def _smallest(arrays: Sequence[Floats], count: int) -> list[Floats]:
    """Entry by entry, the `count` smallest of some arrays, in order. For so few, that is far quicker than sorting."""
    kept: list[Floats] = []
    for array in arrays:
        for place, other in enumerate(kept):
            kept[place], array = np.minimum(other, array), np.maximum(other, array)
        if len(kept) < count:
            kept.append(array)
    return kept


class JoinedSearch(NeighbourSearch):
    """Neighbours from each of several `parts` of the samples, which are given by their numbers."""

    def __init__(self, xy: Floats, parts: Sequence[tuple[Integers, Neighbourhood]]) -> None:
        self._searches = [NeighbourSearch(xy[numbers], neighbourhood) for numbers, neighbourhood in parts]
        self._numbers = [np.append(numbers, len(xy)) for numbers, _ in parts]
        self.xy, self.radius, self.count = xy, self._searches[0].radius, sum(one.count for one in self._searches)

    def sets(self, xy: Floats) -> tuple[Integers, Integers]:
        found, member = [search.sets(xy) for search in self._searches], np.zeros(len(xy), np.int64)
        for sets, own in found:
            _, first, member = np.unique(member * len(sets) + own, return_index=True, return_inverse=True)
        return self._joined([sets[own[first]] for sets, own in found]), member

    def around(self, nodes: Floats, most: int = MOST_FOR_AN_AREA) -> Integers:
        return np.sort(self._joined([search.around(nodes, most // len(self._searches)) for search in self._searches]))

    def beyond(self, xy: Floats, radii: Floats) -> Integers:
        return self._joined([search.beyond(xy, radii) for search in self._searches])

    def _joined(self, found: Sequence[Integers]) -> Integers:
        return np.concatenate([numbers[own] for numbers, own in zip(self._numbers, found)], axis=-1)
