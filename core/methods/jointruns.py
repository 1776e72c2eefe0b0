"""Joint realisations on a grid: what is worked out from each, and their summaries per cell and per zone."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np

from ..arrays import Flags, Floats
from ..averaging.places import Covariates, Places
from ..grid import TILE, Grid
from ..mapping import Layers, check_confidence
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..places.region import Region
from ..simulation.amounts import Amounts, AmountTally, ZonePolygons
from ..simulation.batches import no_cell
from ..simulation.joint import JointSimulator
from ..simulation.summary import summarise_values
from ..tasks import THREADS, Executor, portion, worker_count

PIECE_VALUES = 8_000_000  # of all properties and realisations, in the square of cells that one task draws
SIDES = (128, 64, 32, 16, 8)
FIELD_BYTES = 40_000  # of one unconditional field


@dataclass(frozen=True)
class Simulated:
    """The quantities with these `names`, which `derive` gives from what the `simulator` draws at some places."""

    names: Sequence[str]
    simulator: JointSimulator
    covariates: Covariates
    derive: Callable[[list[Floats], Places], Sequence[Floats]]
    maps_drawn: int  # in each realisation


@dataclass(frozen=True)
class Asked:
    """The `layers` per cell: stack, mean, variance, median, lower, upper or exceedance. `thresholds` are by name."""

    layers: tuple[str, ...]
    confidence: float
    thresholds: Mapping[str, float]

    def __post_init__(self) -> None:
        check_confidence(self.confidence)
        if "exceedance" in self.layers and not self.thresholds:
            raise SoilGeostatError(tr("The probability of exceedance needs a threshold. Fill in THRESHOLD."))


def memory_needed(samples: int, maps_drawn: int, count: int, zones: int, stacked: int) -> float:
    """For so many realisations of so many maps, of which some are `stacked` a tile at a time."""
    piece = 4.0 * _side(maps_drawn * count) ** 2 * maps_drawn * count
    return count * (maps_drawn * (FIELD_BYTES + 60.0 * samples + 32.0 * zones) + 12.0 * stacked * TILE**2) + piece * (
        4 + 6 * worker_count()
    )


class JointRun:
    """Go through its `tiles`, and then ask for its `amounts`."""

    def __init__(self, simulated: Simulated, region: Region, zones: ZonePolygons, asked: Asked) -> None:
        self.simulated, self.region, self.asked, count = simulated, region, asked, simulated.simulator.count
        self._tallies = [AmountTally(zones, region.grid, count, asked.thresholds.get(name)) for name in simulated.names]
        self._cells = self._undefined = 0

    def tiles(self, feedback: Feedback = SILENT, executor: Executor = THREADS) -> Iterator[tuple[Grid, Layers]]:
        """Layers are (quantities, rows, columns), and the stack is (quantities, realisations, rows, columns)."""
        simulated, mask = self.simulated, self.region.mask
        side = _side(simulated.maps_drawn * simulated.simulator.count)
        tiles = [tile for tile in self.region.grid.tiles() if mask is None or mask.touched(tile).any()]

        def read(piece: Grid) -> tuple[Grid, Flags, Floats]:
            wanted = np.ones(piece.shape, bool) if mask is None else mask.touched(piece)
            return piece, wanted, simulated.covariates.numbers_at(piece.centres(wanted)) if wanted.any() else wanted

        pieces = [piece for tile in tiles for piece in tile.tiles(side)]
        drawn = executor.run(read, partial(_draw, simulated, self.asked), pieces, feedback)
        for tile in tiles:
            whole: Layers = {}
            for piece, wanted, layers in itertools.islice(drawn, len(tile.tiles(side))):
                if layers:
                    self._tally(piece, wanted, layers["stack"])
                for name in self.asked.layers if layers else ():
                    if name not in whole:
                        whole[name] = np.full((*layers[name].shape[:-2], *tile.shape), np.nan, np.float32)
                    whole[name][(..., *tile.slices(piece))] = layers[name]
            if whole:
                yield tile, whole
        next(drawn, None)  # which ends the pool and the progress
        self._check_cells(feedback)

    def amounts(self, feedback: Feedback = SILENT) -> list[Amounts]:
        """All quantities have the same cells, so only the first tells of zones that lack some."""
        each = enumerate(zip(self.simulated.names, self._tallies))
        return [tally.amounts(name, SILENT if number else feedback) for number, (name, tally) in each]

    def _tally(self, piece: Grid, wanted: Flags, stack: Floats) -> None:
        self._cells += int(wanted.sum())
        self._undefined += int(np.isnan(stack[0].sum(axis=0))[wanted].sum())
        for tally, values in zip(self._tallies, stack):
            tally.add(piece, values)

    def _check_cells(self, feedback: Feedback) -> None:
        if not self._cells:
            raise no_cell()
        fault = tr(
            "In {share:.1%} of the cells the formula has no result in some realisation, as after a division by zero, "
            "the log of zero or a missing covariate. Guard against that with max or if.",
            share=self._undefined / self._cells,
        )
        if self._undefined == self._cells:
            raise SoilGeostatError(fault)
        if self._undefined:
            feedback.warn(f"{fault} {tr('Those cells are left out of all summaries.')}")


def _side(maps: int) -> int:
    return next((side for side in SIDES if side**2 * maps <= PIECE_VALUES), SIDES[-1])


def _draw(simulated: Simulated, asked: Asked, given: tuple[Any, ...]) -> tuple[Grid, Flags, Layers]:
    piece, wanted, numbers = given
    if not wanted.any():
        return piece, wanted, {}
    places = simulated.covariates.on_tile(piece, wanted, numbers)
    with portion(0, 0.9):
        derived = simulated.derive(simulated.simulator.on_tile(piece, wanted, places), places)
    stack = np.full((len(derived), simulated.simulator.count, *piece.shape), np.nan, np.float32)
    for own, values in zip(stack, derived):
        own.reshape(len(own), -1)[:, slice(None) if wanted.all() else wanted.ravel()] = values
    layers = {"stack": stack}
    if set(asked.layers) - {"stack"}:
        thresholds = [asked.thresholds.get(name) for name in simulated.names]
        limits = bool({"lower", "upper"} & set(asked.layers))
        each = [summarise_values(own, asked.confidence, threshold, limits) for own, threshold in zip(stack, thresholds)]
        if "median" in asked.layers:
            each = [own | {"median": np.median(values, axis=0)} for own, values in zip(each, stack)]
        nothing = np.full(piece.shape, np.nan)
        layers |= {name: np.array([own.get(name, nothing) for own in each]) for name in asked.layers if name != "stack"}
    return piece, wanted, layers
