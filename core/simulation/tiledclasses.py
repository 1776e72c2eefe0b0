"""Realisations of classes on a large grid.

A `Calibration` follows the cells that are drawn, so each tile would have its own, and leave a seam. Instead, each
fine level is first drawn on small patches all over the map, until they keep the classes' shares in
each map unit. All tiles use the corrections that were needed there.
"""

from __future__ import annotations

import copy

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..classes.bme import BmeClasses
from ..classes.indicator import IndicatorKriging
from ..grid import Grid
from ..messages import Feedback, Stage
from ..tasks import paced, portion
from .calibration import Calibration
from .classes import SequentialClasses, cell_units
from .fixedcalibration import FixedCalibration, TrialCalibration
from .path import Path, cells_holding
from .tiles import Batch, FirstPass, Piece, TiledRun, Tiling, coarse_step

COARSE, CELLS = 2, 3  # what random numbers are for
PATCHES, NODES, PITCH = 16, 13, 36  # patches along a side of the trial, known nodes along theirs, and their spacing
PASSES = 3


class TiledClasses(SequentialClasses):
    """A `TiledSimulator` that does what a `ClassSimulator` does."""

    def __init__(
        self,
        method: BmeClasses | IndicatorKriging,
        tiling: Tiling,
        conditional: bool = True,
        trust_models: bool = False,
        patches: int = PATCHES,
    ) -> None:
        super().__init__(method, tiling.grid, tiling.cells, tiling.grid.size, conditional, trust_models)
        self._places, self._patches = tiling.grid.centres_at(tiling.cells), patches

    def prepare(self, run: TiledRun, feedback: Feedback) -> Feedback:
        share = 3 / (3 + len(run.tiling.tiles))
        run.first_pass(self.first_pass, Stage(feedback, 0, share), reads_files=bool(self.method.prior.covariates))
        return Stage(feedback, share, 1)

    def read_tile(self, tile: Grid, _: Flags, numbers: range) -> Integers | None:
        """The facets of a tile and its margin, if there are covariates."""
        if not self.method.prior.covariates:
            return None
        return cell_units(self.lookup, Batch(self.grid, coarse_step(self.grid), numbers, 0).window(tile))

    def first_pass(self, batch: Batch) -> FirstPass:
        """The classes of the observations and of the coarse nodes, and the corrections for each finer level."""
        rng, coarse = batch.rng(COARSE), batch.coarse
        observed, shares = self.start(len(batch.numbers), rng)
        cells, holders = cells_holding(coarse, self.xy[self.fixed_by])
        on_node = np.hypot(*(coarse.centres_at(cells) - self.xy[self.fixed_by[holders]]).T) < self.grid.cell_size / 2
        path = Path(coarse, np.ones(coarse.shape, bool), self.method.count, self.xy, cells[on_node], self.plots)
        state = np.vstack([np.zeros((coarse.size, len(batch.numbers)), np.uint8), observed])
        state[path.fixed] = observed[self.fixed_by[holders[on_node]]]
        units, calibration = np.append(cell_units(self.lookup, coarse), self.observed_units), Calibration(shares)
        with portion(0, 0.6):
            for leg in path.legs(rng):
                self.walk(leg, state, units, calibration, rng)
        nodes = state[: coarse.size].reshape(*coarse.shape, -1)
        with portion(0.6, 1):
            found = self._trials(nodes, batch, calibration.cohesion, rng)
        levels, others = np.array([one.levels for one in found]), np.array([(one.edge, one.cohesion) for one in found])
        return {"coarse": nodes, "observed": observed, "levels": levels, "others": others}

    def fill(self, piece: Piece) -> Floats:
        batch, first_pass, window = piece.batch, piece.first_pass, piece.batch.window(piece.tile)
        near = batch.near(window, self.xy)
        rows, columns, inside = window.cells_at(self.xy[self.fixed_by])
        fixed = (rows * window.columns + columns)[inside]
        path = Path(window, np.ones(window.shape, bool), self.method.count, self.xy[near], fixed, self.plots[near])
        state = np.vstack([np.zeros((window.size, len(batch.numbers)), np.uint8), first_pass["observed"][near]])
        state[fixed] = first_pass["observed"][self.fixed_by[inside]]
        units = cell_units(self.lookup, window) if piece.read is None else piece.read
        units = np.append(units, self.observed_units[near])
        uniform = batch.noise(window, CELLS, normal=False)
        for leg in batch.legs(path, state, first_pass["coarse"]):
            level = -leg.step.bit_length()
            calibration = FixedCalibration(first_pass["levels"][level], *first_pass["others"][level])
            self.walk(leg, state, units, calibration, uniform)
        return np.moveaxis(state[: window.size].reshape(*window.shape, -1)[window.slices(piece.tile)], -1, 0).copy()

    def _trials(
        self, nodes: Integers, batch: Batch, cohesion: float, rng: np.random.Generator
    ) -> list[TrialCalibration]:
        """For each fine level, its corrections. The patches lie side by side, and each level keeps their middles."""
        coarse, side, middle = batch.coarse, 2 * NODES - 1, slice(NODES // 2, NODES // 2 + NODES)
        rows, columns = (
            (own[:, None] + np.arange(NODES) - NODES // 2).clip(0, size - 1)
            for own, size in zip(coarse.cells_at(rng.choice(self._places, self._patches**2))[:2], coarse.shape)
        )
        centres = coarse.centres_of(rows[:, NODES // 2], columns[:, NODES // 2])
        known = nodes[rows[:, :, None], columns[:, None, :]]
        down, across = np.divmod(np.arange(self._patches**2), self._patches)
        row, column = (own[:, None] * PITCH + np.arange(side) for own in (down, across))
        cells = row[:, :, None] * (self._patches * PITCH) + column[:, None, :]
        moves, found = np.stack(np.meshgrid(np.arange(side) - side // 2, side // 2 - np.arange(side)), axis=-1), []
        calibration = TrialCalibration(np.zeros((*self.from_map.T.shape, nodes.shape[-1]), np.float32), 0.0, cohesion)
        for level in paced(range(1, batch.step.bit_length())):
            trial = Grid(0.0, 0.0, coarse.cell_size / 2**level, self._patches * PITCH, self._patches * PITCH)
            wanted, state = np.zeros(trial.size, bool), np.zeros((trial.size, nodes.shape[-1]), np.uint8)
            wanted[cells], state[cells[:, ::2, ::2]], units = True, known, np.full(trial.size, -1)
            places = (centres[:, None, None] + moves * trial.cell_size).reshape(-1, 2)
            if self.lookup:
                units[cells.ravel()] = self.lookup.at_points(places)
            path = Path(trial, wanted.reshape(trial.shape), self.method.count, np.empty((0, 2)), np.arange(0))
            legs, uniform = list(path.finer_legs(rng, 2, np.zeros(2, int))), rng.random(state.shape, np.float32)
            before = self._cells_by_class(known, units[cells[:, ::2, ::2]])
            for _ in paced(range(PASSES)):
                for leg in legs:
                    self.walk(leg, state, units, calibration, uniform)
                after = self._cells_by_class(state[cells], units[cells])
                lacking = (before * after.sum(axis=0) - after * before.sum(axis=0)) / before.sum(axis=0).clip(1e-9)
                calibration = calibration.improved(lacking, self.from_map)
            found.append(copy.deepcopy(calibration))
            known = state[cells[:, middle, middle]]
        return found

    def _cells_by_class(self, codes: Integers, units: Integers) -> Floats:
        """In patches (patches, side, side, runs), as (classes, units, runs). A cell on a patch's rim counts half."""
        (count, classes), halves = self.from_map.shape, np.pad(np.ones(codes.shape[1] - 2), 1, constant_values=0.5)
        weights = np.broadcast_to(np.outer(halves, halves), units.shape).ravel()
        keys = codes.reshape(units.size, -1).T.astype(np.intp) * count + units.ravel() % count
        return np.stack([np.bincount(own, weights, classes * count).reshape(classes, count) for own in keys], axis=-1)
