"""Realisations of a large grid: the coarse levels of the path whole, and the fine ones by tile.

A tile is drawn with a margin around it. All tiles follow one path, and a cell has the same random numbers in each of
them. The influence of a margin's edge dies out within it, so neighbouring tiles draw the same map where they meet.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers, subset
from ..grid import Grid
from ..mapping import Mask
from ..messages import SILENT, Feedback
from ..tasks import THREADS, Executor, run_tasks
from .batches import batch_size, no_cell
from .path import Leg, Path
from .shelf import Shelf, temporary_shelf

MOST_WHOLE = 4_000_000  # cells
MOST_COARSE, LEAST_STEP = 2_000_000, 8
SIDE = 1024
MARGIN = 4  # steps of the coarse lattice
BLOCK = 32  # cells along the side of a square with a stream of random numbers
STANDING_FOR_ALL = 20_000  # cells

FirstPass = Mapping[str, np.ndarray]
"""What all tiles of a batch share. Entries whose names start with "coarse" are lattices (rows, columns, runs)."""


@dataclass(frozen=True)
class Tiling:
    """The `tiles` of a grid that its `mask` touches, and some of the wanted `cells`, which stand for them all."""

    grid: Grid
    mask: Mask | None
    tiles: Sequence[Grid]
    cells: Integers
    side: int

    @classmethod
    def over(cls, grid: Grid, mask: Mask | None = None, feedback: Feedback = SILENT) -> Tiling:
        def some_cells(tile: Grid) -> tuple[int, Integers]:
            every = np.flatnonzero(mask.touched(tile)) if mask else np.arange(tile.size)
            rows, columns = np.divmod(every[subset(len(every), 2000)].astype(np.int64), tile.columns)
            top, left = (part.start for part in grid.slices(tile))
            return len(every), (rows + top) * grid.columns + columns + left

        tiles = grid.tiles(SIDE)
        counts, cells = zip(*run_tasks(some_cells, tiles, feedback))
        if not any(counts):
            raise no_cell()
        shares = np.concatenate([np.full(len(own), count / max(len(own), 1)) for count, own in zip(counts, cells)])
        chosen = np.random.default_rng(0).choice(np.concatenate(cells), STANDING_FOR_ALL, p=shares / shares.sum())
        return cls(grid, mask, list(itertools.compress(tiles, counts)), np.unique(chosen), SIDE)

    def wanted(self, tile: Grid) -> Flags:
        return self.mask.touched(tile) if self.mask else np.ones(tile.shape, bool)


def coarse_step(grid: Grid) -> int:
    return max(LEAST_STEP, 2 ** math.ceil(math.log2(grid.size / MOST_COARSE) / 2))


@dataclass(frozen=True)
class Batch:
    """The realisations with these `numbers`. They share a path, whose coarse lattice has a node every `step` cells.

    Each `stream` has other random numbers, on the same lattice.
    """

    grid: Grid
    step: int
    numbers: range
    seed: int
    stream: int = 0

    def rng(self, *purpose: int) -> np.random.Generator:
        if self.stream:
            purpose = (*purpose, self.stream)
        return np.random.default_rng([self.seed, self.numbers.start, len(purpose), *purpose])

    @property
    def origin(self) -> Integers:
        """The row and column of a node. It is random, so that no cell is always drawn early."""
        return replace(self, stream=0).rng(0).integers(0, self.grid.shape)

    @property
    def coarse(self) -> Grid:
        """The grid whose centres are the nodes."""
        (west, _, _, north), size, first = self.grid.bounds, self.grid.cell_size, self.origin % self.step
        down, across = ((first + 0.5 - self.step / 2) * size).tolist()
        rows, columns = (-((first - self.grid.shape) // self.step)).tolist()
        return Grid(west + across, north - down, self.step * size, rows, columns)

    def window(self, tile: Grid) -> Grid:
        """The tile with its margin."""
        margin, parts = MARGIN * self.step, self.grid.slices(tile)
        top, left = (max(part.start - margin, 0) for part in parts)
        bottom, right = (min(part.stop + margin, size) for part, size in zip(parts, self.grid.shape))
        return self.grid.window(self.grid.first_row + top, self.grid.first_column + left, bottom - top, right - left)

    def nodes(self, window: Grid) -> tuple[slice, ...]:
        """Where the nodes within a window lie in an array of the coarse lattice."""
        firsts = (self.origin % self.step).tolist()
        return tuple(
            slice(-((first - part.start) // self.step), -((first - part.stop) // self.step))
            for first, part in zip(firsts, self.grid.slices(window))
        )

    def near(self, window: Grid, xy: Floats) -> Integers:
        """Those of some points that can be neighbours of a window's cells."""
        gaps = np.abs(xy - xy.clip(*np.reshape(window.bounds, (2, 2))))
        return np.flatnonzero((gaps < MARGIN * self.step * window.cell_size).all(axis=1))

    def legs(self, path: Path, state: np.ndarray, coarse: np.ndarray) -> Iterator[Leg]:
        """Put the `coarse` nodes of a window's path into its `state` (nodes, runs), and give the rest of the path."""
        origin = self.origin - [part.start for part in self.grid.slices(path.grid)]
        row, column = (origin % self.step).tolist()
        state[: path.grid.size].reshape(*path.grid.shape, -1)[row :: self.step, column :: self.step] = coarse
        return path.finer_legs(self.rng(1), self.step, origin)

    def noise(self, window: Grid, purpose: int, normal: bool = True) -> Floats:
        """Normal or uniform numbers (cells, runs). Those of a cell do not depend on the window."""
        parts = self.grid.slices(window)
        rows, columns = (range(part.start // BLOCK, -(-part.stop // BLOCK)) for part in parts)
        blocks = np.empty((len(rows), BLOCK, len(columns), BLOCK, len(self.numbers)), np.float32)
        for (down, row), (across, column) in itertools.product(enumerate(rows), enumerate(columns)):
            rng = self.rng(purpose, row, column)
            draw = rng.standard_normal if normal else rng.random
            blocks[down, :, across] = draw((BLOCK, BLOCK, len(self.numbers)), np.float32)
        top, left = (part.start % BLOCK for part in parts)
        cells = blocks.reshape(len(rows) * BLOCK, len(columns) * BLOCK, -1)
        return cells[top : top + window.rows, left : left + window.columns].reshape(window.size, -1)


@dataclass(frozen=True)
class Piece:
    """One tile of one batch, with its part of the `first_pass`, and what was `read` for it on this machine."""

    batch: Batch
    tile: Grid
    wanted: Flags
    first_pass: FirstPass
    read: Any


class TiledRun:
    """Hands out the tasks of one simulation, and keeps the batches' first passes between them."""

    def __init__(self, tiling: Tiling, batches: Sequence[Batch], executor: Executor, shelf: Shelf) -> None:
        self.tiling, self.batches, self._executor, self._shelf = tiling, batches, executor, shelf
        self._names: set[str] = set()

    def first_pass(self, task: Callable[[Batch], FirstPass], feedback: Feedback, reads_files: bool = False) -> None:
        executor = THREADS if reads_files else self._executor
        for found, batch in zip(executor.run(lambda batch: batch, task, self.batches, feedback), self.batches):
            self.keep(batch, found)

    def keep(self, batch: Batch, first_pass: FirstPass) -> None:
        """Add to a batch's first pass."""
        for name, values in first_pass.items():
            self._shelf.put((batch, name), values)
        self._names |= set(first_pass)

    def kept(self, batch: Batch, name: str) -> np.ndarray:
        return self._shelf.fetch((batch, name))

    def on_tiles(
        self,
        task: Callable[[Piece], Floats],
        pairs: Sequence[tuple[Grid, Batch]],
        feedback: Feedback,
        read: Callable[[Grid, Flags, range], Any] | None = None,
    ) -> Iterator[Floats]:
        lattices = {name for name in self._names if name.startswith("coarse")}
        names = self._names - lattices

        def piece(pair: tuple[Grid, Batch]) -> Piece:
            (tile, batch), wanted = pair, self.tiling.wanted(pair[0])
            rows, columns = batch.nodes(batch.window(tile))
            first_pass = {name: self.kept(batch, name) for name in names}
            first_pass |= {name: self._shelf.fetch((batch, name), rows)[:, columns].copy() for name in lattices}
            return Piece(batch, tile, wanted, first_pass, read(tile, wanted, batch.numbers) if read else None)

        return self._executor.run(piece, task, pairs, feedback)


class TiledSimulator(Protocol):
    """One cell of one realisation takes `item_bytes`. One that needs files has `read_tile(tile, wanted, numbers)`."""

    item_bytes: int

    def prepare(self, run: TiledRun, feedback: Feedback) -> Feedback:
        """Make the first passes. Gives what is left of the progress."""

    def fill(self, piece: Piece) -> Floats:
        """The realisations (runs, rows, columns) on a tile. Cells that are not wanted hold anything."""


def tiled_realisations(
    simulator: TiledSimulator,
    tiling: Tiling,
    count: int,
    seed: int,
    feedback: Feedback = SILENT,
    executor: Executor = THREADS,
) -> Iterator[tuple[Grid, Flags, Iterator[Floats]]]:
    """Each tile and its wanted cells, with each of its realisations in turn; NaN outside the wanted cells."""
    parts, step = math.ceil(count / batch_size(MOST_COARSE, simulator.item_bytes)), coarse_step(tiling.grid)
    batches = [
        Batch(tiling.grid, step, range(count * n // parts, count * (n + 1) // parts), seed) for n in range(parts)
    ]
    with temporary_shelf() as shelf:
        run = TiledRun(tiling, batches, executor, shelf)
        rest, pairs = simulator.prepare(run, feedback), list(itertools.product(tiling.tiles, batches))
        drawn = run.on_tiles(simulator.fill, pairs, rest, getattr(simulator, "read_tile", None))

        def of_a_tile(wanted: Flags) -> Iterator[Floats]:
            for values in itertools.chain.from_iterable(itertools.islice(drawn, len(batches))):
                yield np.where(wanted, values, np.float32(np.nan))

        for tile in tiling.tiles:
            wanted = tiling.wanted(tile)
            yield tile, wanted, of_a_tile(wanted)
        next(drawn, None)  # which ends the pool and the progress
