"""Gaussian realisations of a large grid.

Conditioning needs the field at all samples first. So the tiles that hold any are drawn twice, with the same numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers, groups
from ..grid import Grid
from ..kriging.neighbours import Neighbourhood
from ..messages import Feedback, Stage, step
from ..samples import Samples
from ..tasks import portion
from ..variograms.models import Variogram
from .fields import SequentialField, SmoothPart, add_kriged_by_tile, at_centres, path_neighbours
from .gaussian import SimulatedTrend
from .offgrid import OffGrid
from .path import Path
from .tiles import Batch, FirstPass, Piece, TiledRun

COARSE, CELLS, NUGGET, SAMPLES, TREND = range(2, 7)  # what random numbers are for

ReadTile = Callable[[Grid, Flags, range], tuple[list[Integers], Floats]]
"""A tile's classes in each of some realisations, and its continuous terms."""


class FieldByTile(Protocol):
    """As a `Field`, for the pieces of a tiled run."""

    @property
    def first_passes(self) -> Sequence[Callable[[Batch], FirstPass]]: ...

    def at_samples_beside(self, kept: Callable[[str], Floats], runs: int) -> Floats:
        """The field (samples, runs) at those beside the grid, from what was `kept` of the first passes."""

    def samples_by_tile(self, side: int) -> dict[Grid, Integers]: ...

    def at_samples(self, piece: Piece) -> Floats: ...

    def measured(self, batch: Batch, values: Floats) -> Floats: ...

    def on_tile(self, piece: Piece, residuals: Floats) -> Floats: ...


class TiledField:
    """A `FieldByTile` that does what a `SequentialField` does."""

    def __init__(
        self, model: Variogram, grid: Grid, samples: Samples, neighbourhood: Neighbourhood, ordinary: bool
    ) -> None:
        self.model, self.grid, self.samples = model, grid, samples
        self.neighbourhood, self.ordinary = neighbourhood, ordinary
        self._smooth, self._count = SmoothPart(model, grid, samples.xy), path_neighbours(neighbourhood)
        self._rows, self._columns, inside = grid.cells_at(samples.xy)
        self._centred = np.isin(np.arange(len(samples)), at_centres(grid, samples.xy, self._smooth.tolerance)[1])
        self.beside, self._within = np.flatnonzero(~inside), np.flatnonzero(inside)

    @property
    def first_passes(self) -> list[Callable[[Batch], FirstPass]]:
        return [self.first_pass]

    def first_pass(self, batch: Batch) -> FirstPass:
        """The smooth part at the coarse nodes, and at the samples beside the grid."""
        coarse, runs, xy = batch.coarse, len(batch.numbers), self.samples.xy[self.beside]
        nodes, beside = np.zeros((coarse.size, runs), np.float32), np.zeros((len(xy), runs))
        if self.model.structures:
            exact, every = Samples(xy, *np.zeros((2, len(xy)))), np.ones(coarse.shape, bool)
            field = SequentialField(replace(self.model, nugget=0.0), coarse, every, exact, Neighbourhood(self._count))
            nodes, beside = field.draw(runs, batch.rng(COARSE))
        return {"coarse": nodes.reshape(*coarse.shape, runs), "beside": beside}

    def at_samples_beside(self, kept: Callable[[str], Floats], runs: int) -> Floats:
        measured = np.zeros((len(self.samples), runs))
        measured[self.beside] = kept("beside")
        return measured

    def samples_in(self, tile: Grid) -> Integers:
        (rows, columns), row, column = self.grid.slices(tile), self._rows[self._within], self._columns[self._within]
        return self._within[
            (row >= rows.start) & (row < rows.stop) & (column >= columns.start) & (column < columns.stop)
        ]

    def samples_by_tile(self, side: int) -> dict[Grid, Integers]:
        tiles, across = self.grid.tiles(side), -(-self.grid.columns // side)
        numbers = self._rows[self._within] // side * across + self._columns[self._within] // side
        return {tiles[number]: self._within[own] for number, own in groups(numbers)}

    def at_samples(self, piece: Piece) -> Floats:
        """The field (samples, runs) at the samples in a tile, in their order. Only one at a centre has its nugget."""
        (rows, columns), window = self.grid.slices(piece.tile), piece.batch.window(piece.tile)
        own = self.samples_in(piece.tile)
        state, before = self._smooth_part(piece, window)
        values, centred = np.zeros((len(own), state.shape[1])), self._centred[own]
        if centred.any():
            cells = self._with_nugget(piece, window, state)
            values[centred] = cells[self._rows[own[centred]] - rows.start, self._columns[own[centred]] - columns.start]
        if self.model.structures and not centred.all():
            xy, drawn = self.samples.xy[own[~centred]], np.ones(window.shape, bool)
            among = OffGrid(window, drawn, before, xy, self._smooth.covariance, self._count)
            rng = piece.batch.rng(SAMPLES, rows.start, columns.start)
            values[~centred] = among.draw(state, rng) * self._smooth.unit
        return values

    def measured(self, batch: Batch, values: Floats) -> Floats:
        """The field at all samples, with the nugget that it still lacks, and with their errors."""
        variance = self.samples.errors + np.where(self._centred, 0.0, self.model.nugget)
        return values + np.sqrt(variance)[:, None] * batch.rng(SAMPLES).standard_normal(values.shape)

    def on_tile(self, piece: Piece, residuals: Floats) -> Floats:
        """The field (rows, columns, runs), plus the kriging of `residuals` (samples, runs)."""
        window = piece.batch.window(piece.tile)
        with portion(0, 0.5 if len(residuals) else 1):
            planes = self._with_nugget(piece, window, self._smooth_part(piece, window)[0])
        if len(residuals):
            with portion(0.5, 1):
                kriging = self.model, self.neighbourhood, self.ordinary
                add_kriged_by_tile(planes, piece.tile, piece.wanted, self.samples, residuals, *kriging)
        return planes

    def _smooth_part(self, piece: Piece, window: Grid) -> tuple[Floats, Floats]:
        """Its values (nodes, runs) in its unit, and the places of the nodes that come after the cells."""
        batch, xy = piece.batch, self.samples.xy[self.beside]
        near = batch.near(window, xy)
        path = Path(window, np.ones(window.shape, bool), self._count, xy[near], np.arange(0))
        state = np.zeros((path.nodes, len(batch.numbers)), np.float32)
        if self.model.structures:
            noise, unit = batch.noise(window, CELLS), self._smooth.unit
            state[window.size :] = piece.first_pass["beside"][near] / unit
            for leg in batch.legs(path, state, piece.first_pass["coarse"] / unit):
                self._smooth.walk(leg, state, lambda cells: noise.take(cells, axis=0))
        return state, xy[near]

    def _with_nugget(self, piece: Piece, window: Grid, state: Floats) -> Floats:
        planes = state[: window.size].reshape(*window.shape, -1)[window.slices(piece.tile)] * self._smooth.unit
        if self.model.nugget:
            planes += piece.batch.noise(piece.tile, NUGGET).reshape(planes.shape) * self.model.nugget**0.5
        return planes


class TiledGaussian:
    """A `TiledSimulator` that does what a `GaussianSimulator` does. The `trend` need not know the cells."""

    item_bytes = 4

    def __init__(
        self,
        field: FieldByTile,
        trend: SimulatedTrend,
        values: Floats,
        back: Callable[[Floats], Floats],
        read_tile: ReadTile,
    ) -> None:
        self.field, self.trend, self.values, self.back, self.read_tile = field, trend, values, back, read_tile

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"read_tile": None}  # a cluster is sent what was read

    def prepare(self, run: TiledRun, feedback: Feedback) -> Feedback:
        field, holding = self.field, self.field.samples_by_tile(run.tiling.side)
        middle = 0.04 + 0.96 * len(holding) / (len(holding) + 2 * len(run.tiling.tiles))
        for number, task in enumerate(field.first_passes):
            run.first_pass(task, step(Stage(feedback, 0, 0.04), number, len(field.first_passes)))
        pairs = [(tile, batch) for batch in run.batches for tile in holding]
        found = run.on_tiles(field.at_samples, pairs, Stage(feedback, 0.04, middle))
        for batch in run.batches:
            measured = field.at_samples_beside(partial(run.kept, batch), len(batch.numbers))
            for own, values in zip(holding.values(), found):
                measured[own] = values
            drawn = self.trend.draw(self.values, field.measured(batch, measured), batch.numbers, batch.rng(TREND))
            run.keep(batch, dict(zip(("levels", "slopes", "residuals"), drawn)))
        next(found, None)
        return Stage(feedback, middle, 1)

    def fill(self, piece: Piece) -> Floats:
        (classes, terms), first_pass = piece.read, piece.first_pass
        cells = self.field.on_tile(piece, first_pass["residuals"]).reshape(piece.tile.size, -1)
        values = self.trend.added(cells, first_pass["levels"], first_pass["slopes"], classes, terms, self.back)
        return values.reshape(-1, *piece.tile.shape)
