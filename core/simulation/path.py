"""The order in which sequential simulation visits the cells, and each cell's neighbours.

The path goes from a coarse lattice to ever finer ones. At each level the new cells fall into 48 groups, visited in
random order. Cells of one group lie 8 steps apart, too far to matter to each other, so they are drawn together. They
also all see the same pattern of earlier cells, so weights are solved per pattern and not per cell.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers
from ..classes.plots import DensePlots, PlotTree
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.weights import Weights, set_weights
from ..messages import SoilGeostatError, tr
from ..tasks import checkpoint

PERIOD = 8
MOST_NEIGHBOURS = 128
SPARE = 2  # times more candidates than neighbours, for cells at an edge
MASKED_FROM = 2  # coarser levels are drawn outside the mask too, to tie its separate parts together
LEG = 40_000  # cells planned at a time


@dataclass(frozen=True)
class Leg:
    """A stretch of the path. Nodes are numbered cells first, row by row, and then the data.

    The `cells` (m,) between two `breaks` do not depend on each other. Their `neighbours` (m, k) are nodes. Each cell
    has a `pattern`, whose `offsets` (p, k, 2) lead from it to those neighbours that are `present` (p, k). The cells lie
    on a lattice of this `step`, if on any.
    """

    cells: Integers
    breaks: Integers
    neighbours: Integers
    pattern: Integers
    offsets: Floats
    present: Flags
    step: int = 0

    def groups(self, most: int) -> Iterator[slice]:
        """Runs of at most `most` cells that can be drawn together, in order."""
        for start, stop in zip(self.breaks, self.breaks[1:]):
            checkpoint()
            yield from (slice(first, min(first + most, stop)) for first in range(start, stop, max(most, 1)))


class Path:
    """Paths over the `wanted` cells of a grid. `data` (n, 2) come first, and `fixed` cells are skipped.

    Data on dense `plots` crowd out no others beyond them.
    """

    def __init__(
        self, grid: Grid, wanted: Flags, count: int, data: Floats, fixed: Integers, plots: DensePlots | None = None
    ) -> None:
        check_neighbours(count)
        self.grid, self.wanted, self.count, self.data, self.fixed = grid, wanted, count, data, fixed
        self._tree = cKDTree(data, balanced_tree=False) if len(data) else None
        self._around_plots = PlotTree(data, plots) if plots is not None and plots.extra.any() else None
        self.nodes = grid.size + len(data)

    def legs(self, rng: np.random.Generator) -> Iterator[Leg]:
        rows, columns = self.grid.shape
        top = 2 ** math.ceil(math.log2(max(rows, columns)))
        origin = rng.integers(0, (rows, columns))  # so that no cell is always drawn early
        return self._legs(rng, top, origin, np.zeros(self.grid.shape, bool))

    def finer_legs(self, rng: np.random.Generator, step: int, origin: Integers) -> Iterator[Leg]:
        """The rest of a path whose lattice of this `step`, through the row and column `origin`, is drawn already."""
        drawn, lattice = np.zeros(self.grid.shape, bool), np.s_[origin[0] % step :: step, origin[1] % step :: step]
        drawn[lattice] = self.wanted[lattice]
        drawn.flat[self.fixed] = False
        return self._legs(rng, step // 2, origin, drawn)

    def _legs(self, rng: np.random.Generator, step: int, origin: Integers, drawn: Flags) -> Iterator[Leg]:
        done, total = 0, self.wanted.sum() + self.grid.size / (2 * MASKED_FROM) ** 2
        while step:
            first_row, first_column = origin % step
            lattice = np.s_[first_row::step, first_column::step]
            todo = self.wanted.copy() if step <= MASKED_FROM else np.ones(self.grid.shape, bool)
            todo.flat[self.fixed] = False
            # The turn of each lattice node: -1 if it is drawn already, and PERIOD² if it never is at this level.
            turns = _turns(rng)
            down, across = (np.arange(size) - start // step for size, start in zip(drawn[lattice].shape, origin))
            usual = turns.astype(np.int8)[np.ix_(down % PERIOD, across % PERIOD)]
            turn = np.where(todo[lattice], np.maximum(usual, 0), PERIOD**2)
            turn = np.where(drawn[lattice], -1, turn).astype(np.int8)
            stencils = _stencils(turns, SPARE * self.count, rng)
            corner = first_row, first_column
            for leg in self._level(turn, turn != usual, stencils, (-down[0], -across[0]), corner, step):
                checkpoint(min(done / total, 1.0))
                done += len(leg.cells)
                yield leg
            drawn[lattice] |= todo[lattice]
            step //= 2

    def _level(
        self,
        turn: Integers,
        unusual: Flags,
        stencils: Integers,
        phase: tuple[int, int],
        corner: tuple[int, int],
        step: int,
    ) -> Iterator[Leg]:
        margin = int(np.abs(stencils).max())
        padded = np.pad(turn, margin, constant_values=PERIOD**2)
        rows, columns = np.nonzero((turn >= 0) & (turn < PERIOD**2))
        order = np.argsort(turn[rows, columns], kind="stable")
        keys, jumps = np.random.default_rng(0).integers(0, 2**63, stencils.shape[:2]), stencils @ (padded.shape[1], 1)
        near_unusual = ndimage.maximum_filter(unusual, 2 * margin + 1, mode="constant", cval=True)
        by_data = self._near_data(turn.shape, corner, step, math.ceil(np.linalg.norm(stencils, axis=-1).max()))
        for start in range(0, len(order), LEG):
            checkpoint()
            row, column = rows[order[start : start + LEG]], columns[order[start : start + LEG]]
            own, kind = turn[row, column], (row - phase[0]) % PERIOD * PERIOD + (column - phase[1]) % PERIOD
            places = ((row + margin) * padded.shape[1] + column + margin)[:, None]
            # Most cells have all of their first candidates. The others are told apart by a hash of those they have.
            key, odd = -1 - kind, np.flatnonzero(near_unusual[row, column])
            available = padded.take(places[odd] + jumps[kind[odd]]) < own[odd, None]
            lacking = ~available[:, : self.count].all(axis=1)
            odd, available = odd[lacking], available[lacking]
            key[odd] = (np.where(available, keys[kind[odd]], 0).sum(axis=1) + keys[kind[odd], 0] // 3) & (2**63 - 1)
            _, first, pattern = np.unique(key, return_index=True, return_inverse=True)
            available = padded.take(places[first] + jumps[kind[first]]) < own[first, None]
            picks = np.argsort(~available, axis=1, kind="stable")[:, : self.count]
            present = np.take_along_axis(available, picks, axis=1)
            moves = stencils[kind[first, None], picks] * step
            moves[~present] = 0
            cells = (corner[0] + row * step) * self.grid.columns + corner[1] + column * step
            breaks = np.concatenate([[0], np.flatnonzero(np.diff(own)) + 1, [len(own)]])
            neighbours = (moves @ (self.grid.columns, 1)).astype(np.int32).take(pattern, axis=0)
            neighbours += cells.astype(np.int32)[:, None]
            offsets = moves[..., ::-1] * (self.grid.cell_size, -self.grid.cell_size)
            leg = Leg(cells, breaks, neighbours, pattern, offsets.astype(float), present, step)
            yield self._with_data(leg, by_data[row, column])

    def _near_data(self, shape: tuple[int, ...], corner: tuple[int, int], step: int, reach: int) -> Flags:
        """The nodes of a lattice that may have a datum within `reach` steps."""
        near = np.zeros(shape, bool)
        if not len(self.data):
            return near
        cells = self.grid.cells_at(self.data)[:2]
        near[tuple(((own - first) // step).clip(0, size - 1) for own, first, size in zip(cells, corner, shape))] = True
        return ndimage.maximum_filter(near, 2 * reach + 3)

    def _with_data(self, leg: Leg, by_data: Flags) -> Leg:
        """The leg with data in place of further cells. A cell that gets any has a pattern of its own."""
        if self._tree is None:
            return leg
        xy = self.grid.centres_at(leg.cells)
        lengths = np.where(leg.present, np.linalg.norm(leg.offsets, axis=-1), np.inf)
        radius = lengths.max(axis=1)[leg.pattern] * (1 - 1e-7)
        bound = radius[np.isfinite(radius)].max(initial=0.0)
        close = np.isinf(radius)
        close[by_data] |= self._tree.query(xy[by_data], distance_upper_bound=bound)[0] < radius[by_data]
        near = np.flatnonzero(close)
        count = min(self.count + 7, len(self.data))  # on a lattice, eight can tie for the last place
        tree = self._around_plots or self._tree
        distance, found = (part.reshape(len(near), count) for part in tree.query(xy[near], count))
        found = np.minimum(found, len(self.data) - 1)
        own = leg.pattern[near]
        distance = np.hstack([lengths[own], distance])
        # Data at cell centres tie with cells and with each other, and rounding must not settle that.
        ranks = np.round(distance / self.grid.cell_size, 5)
        ranks[:, -count:] += 1e-6 * (found + 1) / len(self.data)
        picks = np.argsort(ranks, axis=1, kind="stable")[:, : self.count]
        rows = np.arange(len(near))[:, None]
        offsets = np.concatenate([leg.offsets[own], self.data[found] - xy[near, None]], axis=1)[rows, picks]
        leg.neighbours[near] = np.hstack([leg.neighbours[near], self.grid.size + found])[rows, picks]
        leg.pattern[near] = len(leg.offsets) + np.arange(len(near))
        used, pattern = np.unique(leg.pattern, return_inverse=True)
        present = np.concatenate([leg.present, np.isfinite(distance[rows, picks])])
        offsets = np.concatenate([leg.offsets, offsets])
        return replace(leg, pattern=pattern, offsets=offsets[used], present=present[used])


def check_neighbours(count: int) -> None:
    if not 1 <= count <= MOST_NEIGHBOURS:
        raise SoilGeostatError(
            tr("Simulation needs from 1 to {most} neighbours. Change NEIGHBOURS.", most=MOST_NEIGHBOURS)
        )


def leg_weights(leg: Leg, covariance: Covariance, ordinary: bool = False) -> Weights:
    """Kriging weights for each pattern of a leg. The `neighbours` mean nothing."""
    patterns, origin = np.arange(len(leg.offsets)), np.zeros((len(leg.offsets), 2))
    weights, covariances = set_weights(covariance, leg.offsets, leg.present, patterns, origin, ordinary=ordinary)
    return Weights(np.zeros(leg.present.shape, np.intp), leg.present, weights, covariances)


def cells_holding(grid: Grid, xy: Floats) -> tuple[Integers, Integers]:
    """The cells that hold any of some points, and for each the point nearest to its centre."""
    rows, columns = np.subtract(grid.position(xy), [[grid.first_row], [grid.first_column]])
    inside = np.flatnonzero((rows >= 0) & (rows <= grid.rows) & (columns >= 0) & (columns <= grid.columns))
    row, column = np.minimum(rows[inside] // 1, grid.rows - 1), np.minimum(columns[inside] // 1, grid.columns - 1)
    order = np.argsort(np.hypot(rows[inside] - row - 0.5, columns[inside] - column - 0.5), kind="stable")
    cells, first = np.unique((row * grid.columns + column).astype(np.intp)[order], return_index=True)
    return cells, inside[order[first]]


def _turns(rng: np.random.Generator) -> Integers:
    """When each node of a period is drawn: -1 for those of the coarser level, then the centres, then the rest."""
    odd = np.add.outer(np.arange(PERIOD) % 2, np.arange(PERIOD) % 2).ravel()
    ranks = np.argsort(np.argsort(np.array([0, 2, 1])[odd] + rng.random(PERIOD**2)))
    return np.maximum(ranks - PERIOD**2 // 4, -1).reshape(PERIOD, PERIOD)


def _stencils(turns: Integers, count: int, rng: np.random.Generator) -> Integers:
    """For each node of a period, the moves (count, 2) to the nearest nodes that come before it."""
    margin = math.ceil(math.sqrt(4 * count / math.pi)) + 1
    moves = np.indices((2 * margin + 1, 2 * margin + 1)).reshape(2, -1).T - margin
    reached = (np.indices(turns.shape).reshape(2, -1).T[:, None] + moves) % PERIOD
    later = turns[reached[..., 0], reached[..., 1]] >= np.maximum(turns.reshape(-1, 1), 0)
    later |= ~moves.any(axis=1)
    # Ties are broken at random, or the maps would get a grain.
    ranks = (moves**2).sum(axis=1) + rng.random(later.shape) + np.where(later, 1e6, 0.0)
    return moves[np.argsort(ranks, axis=1)[:, :count]]
