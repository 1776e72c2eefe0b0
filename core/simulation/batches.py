"""What every simulator offers, and how its realisations are drawn in batches."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, Protocol

import numpy as np

from ..arrays import Flags, Floats
from ..grid import Grid, round_cell_size
from ..mapping import Mask
from ..messages import SILENT, Cancelled, Feedback, SoilGeostatError, tr
from ..tasks import THREADS, Executor, run_tasks

MOST_CELLS = 25_000_000
BATCH_BYTES = 64_000_000


class Simulator(Protocol):
    """Draws realisations on the `wanted` cells of its `grid`. One cell of one realisation takes `item_bytes`.

    One that needs files has a method `read_batch(numbers)`, which stays on this machine; `draw` then gets its result
    as a third argument. If it cannot know beforehand what to read, it has `reads_files`, and is all drawn here.
    """

    grid: Grid
    wanted: Flags
    item_bytes: int

    def draw(self, numbers: range, rng: np.random.Generator) -> Floats:
        """The realisations with these numbers, as (cells, realisations). Cells that are not wanted hold anything."""


def batch_size(cells: int, item_bytes: int) -> int:
    """The most realisations that are drawn together."""
    return max(1, min(50, BATCH_BYTES // (item_bytes * cells)))


def wanted_cells(grid: Grid, mask: Mask | None = None, feedback: Feedback = SILENT) -> Flags:
    """The cells to simulate. A realisation is one piece, so the whole grid must fit in memory."""
    if grid.size > MOST_CELLS:
        raise SoilGeostatError(
            tr(
                "The grid has {cells:,} cells, and simulation takes {limit:,} at most in one piece. Use a cell size "
                "such as {size:g}, or a sequential simulation by tile.",
                cells=grid.size,
                limit=MOST_CELLS,
                size=round_cell_size(grid.bounds, MOST_CELLS / 8),
            )
        )
    wanted = np.ones(grid.shape, bool)
    if mask is not None:
        tiles = grid.tiles(1024)
        for number, touched in enumerate(run_tasks(mask.touched, tiles, feedback)):
            wanted[grid.slices(tiles[number])] = touched
    if not wanted.any():
        raise no_cell()
    return wanted


def no_cell() -> SoilGeostatError:
    return SoilGeostatError(tr("The mask touches no cell. Check the mask and the extent."))


def realisations(
    simulator: Simulator, count: int, seed: int, feedback: Feedback = SILENT, executor: Executor = THREADS
) -> Iterator[Floats]:
    """Each realisation (rows, columns) in turn, NaN outside the wanted cells.

    The batches, and so the results, depend on the seed, the count and the grid, but not on the executor.
    """
    most = batch_size(simulator.grid.size, simulator.item_bytes)
    parts = min(count, 2 * math.ceil(count / most / 2))
    batches = [range(count * part // parts, count * (part + 1) // parts) for part in range(parts)]

    def inputs(numbers: range) -> tuple[Any, ...]:
        return (numbers, simulator.read_batch(numbers)) if hasattr(simulator, "read_batch") else (numbers,)

    def draw(given: tuple[Any, ...]) -> Floats:
        numbers, *read = given
        return np.ascontiguousarray(simulator.draw(numbers, np.random.default_rng([seed, numbers.start]), *read).T)

    if getattr(simulator, "reads_files", False):
        executor = THREADS
    for batch in executor.run(inputs, draw, batches, feedback):
        for values in batch:
            if feedback.cancelled():
                raise Cancelled
            yield np.where(simulator.wanted, values.reshape(simulator.grid.shape), np.float32(np.nan))
