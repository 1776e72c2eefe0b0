"""What every simulation is asked for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Union, cast

import numpy as np

from ..arrays import Flags, Floats
from ..grid import Grid
from ..messages import SILENT, Feedback
from ..places.region import Region
from ..simulation.batches import Simulator, realisations, wanted_cells
from ..simulation.tiles import MOST_WHOLE, TiledSimulator, Tiling, tiled_realisations
from ..tasks import THREADS, Executor
from ..validation.remedies import is_classical

AnySimulator = Union[Simulator, TiledSimulator]


@dataclass(frozen=True)
class Draws:
    """So many realisations on the `wanted` cells of a region or, with a `tiling`, on those of its tiles.

    If `conditional`, they honour the samples.
    """

    region: Region
    wanted: Flags
    count: int
    seed: int
    conditional: bool
    tiling: Tiling | None = None

    @classmethod
    def over(
        cls, region: Region, count: int, seed: int, conditional: bool, may_tile: bool, feedback: Feedback = SILENT
    ) -> Draws:
        if may_tile and not is_classical() and region.grid.size > MOST_WHOLE:
            tiling = Tiling.over(region.grid, region.mask, feedback)
            return cls(region, np.empty((0, 0), bool), count, seed, conditional, tiling)
        return cls(region, wanted_cells(region.grid, region.mask, feedback), count, seed, conditional)

    @property
    def grid(self) -> Grid:
        return self.region.grid

    def by_tile(
        self, simulator: AnySimulator, feedback: Feedback = SILENT, executor: Executor = THREADS
    ) -> Iterator[tuple[Grid, Flags, Iterator[Floats]]]:
        """Each tile and its wanted cells, with each of its realisations in turn. A small grid is one tile."""
        settings = self.count, self.seed, feedback, executor
        if self.tiling:
            return tiled_realisations(cast(TiledSimulator, simulator), self.tiling, *settings)
        return iter([(self.grid, self.wanted, realisations(cast(Simulator, simulator), *settings))])
