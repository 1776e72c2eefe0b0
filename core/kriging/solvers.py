"""Kriging at many targets from point samples: from all samples at once, or from each target's neighbours.

Both solvers are quickest when targets come in `compact_order`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable, ClassVar, Optional, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks
from ..prediction import Estimate
from ..products import row_matrix
from ..samples import Samples
from ..tasks import checkpoint, paced
from .cholesky import MatrixStack
from .covariance import Covariance
from .kernel import Kernel
from .neighbours import NeighbourSearch
from .system import KrigingSystem, check_system_size

PATCH = 1024
SAMPLES_IN_A_PATCH = 600
STACK_ENTRIES, BORDERED_ENTRIES = 600_000, 1_500_000
MOST_IN_A_BORDER, WIDEST_BORDERED = 32, 64  # targets of a set, and its samples, up to which it is solved in one step
FEWEST_BORDERED = 32  # sets

SystemData = tuple[Floats, Optional[float], Optional[Flags], Optional[Floats], bool]
"""The arguments of `KrigingSystem.factor` that follow the covariances."""


class Support(Protocol):
    """The targets as the equations see them: points (`Covariance`) or blocks (`BlockCovariance`)."""

    @property
    def variance(self) -> float: ...

    @property
    def reach(self) -> float: ...

    def between(self, targets: Floats, xy: Floats, /) -> Floats: ...


class DataCovariance(Support, Protocol):
    """The same among the data: a `Covariance`, or one that depends on more than x and y."""

    two_variables: ClassVar[bool]

    def among(self, xy: Floats, /) -> Floats: ...


def factor_samples(samples: Samples, covariance: DataCovariance, known_mean: float | None) -> KrigingSystem:
    """The one system of some samples."""
    check_system_size(len(samples))
    matrix = covariance.among(samples.xy)
    matrix[np.diag_indices(len(samples))] += samples.errors
    return KrigingSystem.factor(matrix, samples.values, known_mean, None, samples.companions, covariance.two_variables)


def within_reach(xy: Floats, targets: Floats, reach: float) -> Integers | None:
    """The points that may have a covariance with some target; None where that is most of them."""
    if reach == np.inf:
        return None
    gaps = np.maximum(np.maximum(targets.min(axis=0) - xy[:, :2], xy[:, :2] - targets.max(axis=0)), 0)
    near = np.flatnonzero(np.hypot(gaps[:, 0], gaps[:, 1]) <= reach)
    return near if len(near) < 0.75 * len(xy) else None


def covariances_with(support: Support | Kernel, targets: Floats, xy: Floats) -> Floats:
    """Covariances (targets, points), computed in pieces that fit the processor's cache."""
    result = np.empty((len(targets), len(xy)))
    targets, xy = np.asfortranarray(targets), np.asfortranarray(xy)
    for rows in chunks(len(targets), len(xy)):
        result[rows] = support.between(targets[rows], xy)
    return result


class GlobalSolver:
    """One factorisation serves every target."""

    def __init__(self, samples: Samples, covariance: Covariance, known_mean: float | None) -> None:
        self.samples = samples
        self.system = factor_samples(samples, covariance, known_mean)

    def solve(self, targets: Floats, support: Support, variance: bool) -> Estimate:
        return Estimate.gather(len(targets), self._patches(targets, support, variance))

    def leave_one_out(self, which: Integers) -> Estimate:
        every = self.system.leave_one_out(self.samples.values, self.samples.companions)
        return replace(every, variance=every.variance - self.samples.errors)[which]

    def _patches(self, targets: Floats, support: Support, variance: bool) -> Iterator[tuple[slice, Estimate]]:
        for patch in chunks(len(targets), 1, PATCH if len(self.samples) < 3000 else PATCH // 4):
            checkpoint(patch.start / len(targets))
            active = within_reach(self.samples.xy, targets[patch], support.reach)
            xy = self.samples.xy if active is None else self.samples.xy[active]
            covariances = covariances_with(support, targets[patch], xy)
            yield patch, self.system.solve(covariances, support.variance if variance else None, active)


class LocalSolver:
    """Targets with the same neighbours share a factorisation, and the systems are solved in stacks."""

    def __init__(
        self, samples: Samples, covariance: DataCovariance, known_mean: float | None, search: NeighbourSearch
    ) -> None:
        self.samples, self.covariance, self.known_mean, self.search = samples, covariance, known_mean, search

    def solve(self, targets: Floats, support: Support, variance: bool) -> Estimate:
        widest = self.search.count if self.search.radius == np.inf else min(self.search.count, 128)
        pieces = []
        for part in paced(list(chunks(len(targets), widest, 2**21))):
            sets, member = self.search.sets(targets[part])
            # Where samples are dense, only a small patch has few enough for a table of their covariances.
            patches = math.ceil(np.count_nonzero(np.bincount(sets.ravel())) / SAMPLES_IN_A_PATCH)
            for patch in paced(list(chunks(len(member), 1, max(-(-len(member) // patches), 2048)))):
                used, own = np.unique(member[patch], return_inverse=True) if patches > 1 else (slice(None), member)
                where = slice(part.start + patch.start, part.start + patch.stop)
                pieces.append((where, self.solve_sets(targets[where], sets[used], own, support, variance)))
        return Estimate.gather(len(targets), pieces)

    def leave_one_out(self, which: Integers) -> Estimate:
        pieces = []
        for part in chunks(len(which), 1, 4096):
            targets = self.samples.xy[which[part]]
            sets = self.search.nearest(targets, max(2, min(self.search.count + 1, len(self.samples))))
            if sets.shape[1] > 1:
                member = np.arange(len(targets))
                pieces.append((part, self.solve_sets(targets, sets[:, 1:], member, self.covariance, True)))
        return Estimate.gather(len(which), pieces)

    def solve_sets(
        self, targets: Floats, sets: Integers, member: Integers, support: Support, variance: bool
    ) -> Estimate:
        return Estimate.gather(len(targets), self._stacks(targets, sets, member, support, variance))

    def _stacks(
        self, targets: Floats, sets: Integers, member: Integers, support: Support, variance: bool
    ) -> Iterator[tuple[Integers, Estimate]]:
        width = sets.shape[1]
        check_system_size(width)
        sizes = np.bincount(member)
        by_set, starts = np.argsort(member, kind="stable"), np.cumsum(sizes) - sizes
        # Sets with about as many targets go together, so that padding a stack to its largest wastes little.
        order = np.argsort(-sizes, kind="stable")
        order = order[sets[order].min(axis=1) < len(self.samples)]
        present = sets < len(self.samples)
        sets = np.where(present, sets, 0)
        table = SetCovariances(self.samples.xy, self.samples.errors, self.covariance, sets)
        prior, as_drift = support.variance if variance else None, self.covariance.two_variables
        extra = 0 if self.samples.companions is None else self.samples.companions.shape[-1]
        deep = int((sizes[order] + extra > MOST_IN_A_BORDER).sum())
        deep = deep if width <= WIDEST_BORDERED and len(order) - deep >= FEWEST_BORDERED else len(order)

        # With more companions than that, it is cheaper to find each target's weights, and apply those.
        many = self.samples.companions if extra > MOST_IN_A_BORDER else None
        samples = self.samples if many is None else replace(self.samples, companions=None)

        def targets_of(stack: Integers) -> Integers:
            return by_set[starts[stack, None] + np.minimum(np.arange(sizes[stack[0]]), sizes[stack, None] - 1)]

        def data_of(stack: Integers) -> tuple[Floats, SystemData]:
            near, gaps = samples[sets[stack]], None if present[stack].all() else present[stack]
            return near.xy, (near.values, self.known_mean, gaps, near.companions, as_drift)

        for batch in chunks(deep, width * width, STACK_ENTRIES):
            stack, done = order[batch], 0
            xy, data = data_of(stack)
            systems = KrigingSystem.factor(table.matrices(stack), *data)
            while done < len(stack):
                checkpoint((batch.start + done) / len(order))
                some = slice(done, next(chunks(len(stack) - done, sizes[stack[done]] * width)).stop + done)
                where = targets_of(stack[some])
                own, covariances = systems[some], support.between(targets[where], xy[some])
                found = own.solve(covariances, prior)
                if many is not None:
                    found = replace(found, extras=_weighted(many, own.weights(covariances), sets[stack[some]]))
                yield where, found
                done = some.stop
        while deep < len(order):
            checkpoint(deep / len(order))
            depth = int(sizes[order[deep]])
            stack = order[deep : deep + BORDERED_ENTRIES // (width * (width + extra + depth + 2))]
            stack = stack[: max(np.count_nonzero(sizes[stack] > depth / 2 - 3), 4 * FEWEST_BORDERED)]
            where, (xy, data) = targets_of(stack), data_of(stack)
            covariances = np.empty((*where.shape, width))
            for some in chunks(len(stack), depth * width):  # in pieces that fit the processor's cache
                covariances[some] = support.between(targets[where[some]], xy[some])
            yield where, KrigingSystem.solve_once(table.stack(stack), *data, covariances, prior)
            deep += len(stack)


def _weighted(companions: Floats, weights: Floats, sets: Integers) -> dict[str, Floats]:
    """The extras of an estimate, from the `weights` (s, m, k) that m targets give to each of the `sets` (s, k)."""
    count, targets, width = weights.shape
    matrix = row_matrix(weights.reshape(-1, width), sets.repeat(targets, axis=0), len(companions))
    return {"companions": (matrix @ companions).T.reshape(-1, count, targets)}


class SetCovariances:
    """Covariance matrices of neighbour sets. Where sets overlap much, each pair is computed once and looked up."""

    def __init__(self, xy: Floats, errors: Floats | None, covariance: DataCovariance, sets: Integers) -> None:
        self.xy, self.errors, self.covariance, self.sets = xy, errors, covariance, sets
        used = np.zeros(len(xy), bool)
        used[sets] = True
        worthwhile = int(used.sum()) ** 2 < min(sets.size * sets.shape[1] / 2, 4e6)
        self.table = covariance.among(xy[used]) if worthwhile else None
        self.local = (np.cumsum(used) - 1)[sets] if worthwhile else sets

    def matrices(self, which: Integers | slice) -> Floats:
        local = self.local[which]
        if self.table is None:
            matrices = np.empty((*local.shape, local.shape[1]))
            for some in chunks(len(local), local.shape[1] ** 2):  # in pieces that fit the processor's cache
                xy = self.xy[local[some]]
                matrices[some] = self.covariance.between(xy, xy)
        else:
            matrices = self.table.take((local * len(self.table))[:, :, None] + local[:, None, :])
        if self.errors is not None:
            np.einsum("sii->si", matrices)[...] += self.errors[self.sets[which]]
        return matrices

    def stack(self, which: Integers) -> MatrixStack:
        if self.table is None:
            return _Computed(self.matrices(which))
        errors = None if self.errors is None else self.errors[self.sets[which].T]
        local, step = self.local[which].T.copy(), len(self.table)
        return Tabled(self.table, lambda number: local[number:] + local[number] * step, len(local), errors)


@dataclass(frozen=True)
class Tabled:
    """A `MatrixStack` that is looked up. `places` gives a column's positions in the `table`; `errors` are (k, s)."""

    table: Floats
    places: Callable[[int], Integers]
    size: int
    errors: Floats | None

    def column(self, number: int) -> Floats:
        column = self.table.take(self.places(number))
        column[0] += 0.0 if self.errors is None else self.errors[number]
        return column

    def whole(self) -> Floats:
        matrices = np.empty((self.places(0).shape[1], self.size, self.size))
        for number in range(self.size):
            matrices[:, number, number:] = matrices[:, number:, number] = self.column(number).T
        return matrices


@dataclass(frozen=True)
class _Computed:
    matrices: Floats

    def column(self, number: int) -> Floats:
        return self.matrices[:, number, number:].T

    def whole(self) -> Floats:
        return self.matrices
