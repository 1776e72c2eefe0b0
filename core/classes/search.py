"""The observations that a class is predicted from."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..kriging.neighbours import JoinedSearch, Neighbourhood, NeighbourSearch
from .observations import Observations

VAGUE = 0.25  # the noise from which an observation cannot stand in for an exact one


class _BothKinds(JoinedSearch):
    """The nearest sure observations and the nearest vague ones, so that many of those crowd out none of these."""

    def __init__(self, xy: Floats, vague: Flags, neighbourhood: Neighbourhood) -> None:
        super().__init__(xy, [(np.flatnonzero(kind), neighbourhood) for kind in (~vague, vague)])
        self._sure, self._vague = self._searches

    def describe(self) -> str:
        return self._sure.describe()

    def nearest(self, xy: Floats, count: int) -> Integers:
        sure = self._sure.nearest(xy, max(count - self._vague.count, 1))
        return self._joined([sure, self._vague.nearest(xy, self._vague.count)])


def search_of(observations: Observations, neighbourhood: Neighbourhood) -> NeighbourSearch:
    vague = observations.noise > VAGUE
    if vague.any() and not vague.all():
        return _BothKinds(observations.xy, vague, neighbourhood)
    return NeighbourSearch(observations.xy, neighbourhood)
