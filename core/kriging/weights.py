"""The kriging weights themselves, for methods that apply them to many sets of values."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Integers, chunks
from ..products import row_matrix
from ..tasks import checkpoint
from .covariance import Covariance
from .neighbours import NeighbourSearch
from .solvers import STACK_ENTRIES, SetCovariances
from .system import KrigingSystem, check_system_size


@dataclass(frozen=True)
class Weights:
    """For m targets: their k `neighbours`, the `weights` of those that are `present`, and their `covariances`."""

    neighbours: Integers
    present: Flags
    weights: Floats
    covariances: Floats

    def matrix(self, count: int) -> sparse.csr_matrix:
        """The weights as a matrix (targets, `count` data)."""
        return row_matrix(self.weights, self.neighbours, count)


def neighbour_weights(
    search: NeighbourSearch,
    covariance: Covariance,
    targets: Floats,
    noise: Floats | None = None,
    ordinary: bool = False,
    left_out: bool = False,
) -> Weights:
    """Simple or ordinary kriging weights of each target's neighbours; with `left_out`, of all but the nearest."""
    count = len(search.xy)
    if left_out:
        sets, member = search.nearest(targets, max(2, min(search.count + 1, count)))[:, 1:], np.arange(len(targets))
        sets = sets if sets.shape[1] else np.full((len(targets), 1), count)
    else:
        sets, member = search.sets(targets)
    present = sets < count
    sets = np.where(present, sets, 0)
    check_system_size(sets.shape[1])
    matrices = SetCovariances(search.xy, noise, covariance, sets).matrices
    weights, covariances = _weights(matrices, covariance, search.xy[sets], present, member, targets, ordinary)
    return Weights(sets[member], present[member], weights, covariances)


def set_weights(
    covariance: Covariance,
    places: Floats,
    present: Flags,
    member: Integers,
    targets: Floats,
    noise: Floats | None = None,
    ordinary: bool = False,
) -> tuple[Floats, Floats]:
    """Weights and covariances (m, k) for targets (m, 2), each a `member` of one of the sets of `places` (s, k, 2)."""
    check_system_size(places.shape[1])

    def matrices_of(part: slice) -> Floats:
        matrices = covariance.between(places[part], places[part])
        if noise is not None:
            np.einsum("sii->si", matrices)[...] += noise[part]
        return matrices

    return _weights(matrices_of, covariance, places, present, member, targets, ordinary)


def _weights(
    matrices_of: Callable[[slice], Floats],
    covariance: Covariance,
    places: Floats,
    present: Flags,
    member: Integers,
    targets: Floats,
    ordinary: bool,
) -> tuple[Floats, Floats]:
    width = places.shape[1]
    weights, covariances = np.zeros((2, len(targets), width))
    order = np.argsort(member, kind="stable")
    for part in chunks(len(places), width * width, STACK_ENTRIES // 2):
        matrices, gaps = matrices_of(part), None if present[part].all() else present[part]
        systems = KrigingSystem.factor(matrices, np.zeros(present[part].shape), None if ordinary else 0.0, gaps)
        users = order[slice(*np.searchsorted(member[order], [part.start, part.stop]))]
        for some in chunks(len(users), width * width if len(matrices) > 1 else width, STACK_ENTRIES):
            checkpoint()
            which = users[some]
            if len(matrices) > 1:
                with_target = covariance.between(targets[which, None], places[member[which]])
                weights[which] = systems[member[which] - part.start].weights(with_target)[:, 0]
            else:
                with_target = covariance.between(targets[None, which], places[part])
                weights[which] = systems.weights(with_target)[0]
            covariances[which] = with_target.reshape(len(which), width)
    return weights, covariances
