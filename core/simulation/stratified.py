"""Realisations in which each class has a field of its own, independent of the others (Brus and Heuvelink 2007, 2.2.2).

A stratum's field is drawn with its own variogram and conditioned on its own samples. A cell takes the field of its
class in that realisation, and has no value if it has no class.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, Generic, TypeVar

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..tasks import checkpoint, paced, portion
from .fields import SequentialField
from .gaussian import TrendAndResidual
from .tiledgaussian import TiledField
from .tiles import Batch, FirstPass, Piece

OwnField = TypeVar("OwnField", SequentialField, TiledField)


@dataclass(frozen=True)
class StratumField(Generic[OwnField]):
    """The `field` of the class with this `code`. Its samples are these `members` of all."""

    code: int
    members: Integers
    field: OwnField


class StratifiedSimulator(TrendAndResidual[Sequence[StratumField[SequentialField]]]):
    """A `Simulator` whose `field` is those of the strata. Each may lie on a window of the grid."""

    item_bytes = 8

    def draw(self, numbers: range, rng: np.random.Generator, classes: list[Integers] | None = None) -> Floats:
        classes, trend, runs = classes or self.read_batch(numbers), self.trend, len(numbers)
        planes, measured = _without_a_class(classes, self.grid), np.zeros((len(self.values), runs))
        with portion(0, 0.5):
            for stratum in paced(self.field):
                cells, measured[stratum.members] = stratum.field.draw(runs, rng)
                _add_own(planes, self.grid, classes, stratum.code, cells, stratum.field.grid)
        levels, slopes, residuals = trend.draw(self.values, measured, numbers, rng)
        with portion(0.5, 1):
            for stratum in paced([one for one in self.field if len(one.members)]):
                cells = np.zeros((stratum.field.grid.size, runs), np.float32)
                stratum.field.add_kriged(cells, residuals[stratum.members])
                _add_own(planes, self.grid, classes, stratum.code, cells, stratum.field.grid)
        return trend.added(planes.reshape(-1, runs), levels, slopes, classes, trend.continuous, self.back).T


class TiledStrata:
    """A `FieldByTile`. The strata share the coarse lattice, but no random numbers."""

    def __init__(self, strata: Sequence[StratumField[TiledField]]) -> None:
        self.strata = strata

    @property
    def first_passes(self) -> list[Callable[[Batch], FirstPass]]:
        return [partial(_first_pass, stratum) for stratum in self.strata]

    def at_samples_beside(self, kept: Callable[[str], Floats], runs: int) -> Floats:
        measured = np.zeros((sum(len(stratum.members) for stratum in self.strata), runs))
        for stratum in self.strata:
            measured[stratum.members[stratum.field.beside]] = kept(f"beside {stratum.code}")
        return measured

    def samples_by_tile(self, side: int) -> dict[Grid, Integers]:
        """Those in a tile come stratum by stratum."""
        found: dict[Grid, list[Integers]] = {}
        for stratum in self.strata:
            for tile, own in stratum.field.samples_by_tile(side).items():
                found.setdefault(tile, []).append(stratum.members[own])
        return {tile: np.concatenate(parts) for tile, parts in found.items()}

    def at_samples(self, piece: Piece) -> Floats:
        present = [stratum for stratum in self.strata if len(stratum.field.samples_in(piece.tile))]
        return np.vstack([stratum.field.at_samples(_of(stratum, piece)) for stratum in paced(present)])

    def measured(self, batch: Batch, values: Floats) -> Floats:
        measured = np.empty(values.shape)
        for stratum in self.strata:
            measured[stratum.members] = stratum.field.measured(_stream(stratum, batch), values[stratum.members])
        return measured

    def on_tile(self, piece: Piece, residuals: Floats) -> Floats:
        classes, tile = piece.read[0], piece.tile
        planes, present = _without_a_class(classes, tile), classes_present(classes, piece.wanted)
        for stratum in paced([one for one in self.strata if one.code in present]):
            own = replace(_of(stratum, piece), wanted=present[stratum.code])
            _add_own(planes, tile, classes, stratum.code, stratum.field.on_tile(own, residuals[stratum.members]), tile)
        return planes


def classes_present(classes: Iterable[Integers], wanted: Flags) -> dict[int, Flags]:
    """For each class, the wanted cells that have it in any of some realisations."""
    present: dict[int, Flags] = {}
    for codes in (own.reshape(wanted.shape) for own in classes):
        checkpoint()
        for code in np.flatnonzero(np.bincount(codes[wanted] + 1)[1:]).tolist():
            present[code] = present.get(code, False) | (wanted & (codes == code))
    return present


def _without_a_class(classes: Sequence[Integers], grid: Grid) -> Floats:
    """Planes (rows, columns, runs) of zeros, with NaN where a cell has no class."""
    lacking = np.stack([codes < 0 for codes in classes], axis=-1).reshape(*grid.shape, -1)
    return np.where(lacking, np.float32(np.nan), np.float32(0))


def _add_own(planes: Floats, grid: Grid, classes: Sequence[Integers], code: int, field: Floats, window: Grid) -> None:
    """Add a `field` on a window of the grid to the cells of its class."""
    part = grid.slices(window)
    own = np.stack([codes.reshape(grid.shape)[part] == code for codes in classes], axis=-1)
    np.add(planes[part], field.reshape(own.shape), out=planes[part], where=own)


def _stream(stratum: StratumField[TiledField], batch: Batch) -> Batch:
    return replace(batch, stream=stratum.code + 1)


def _first_pass(stratum: StratumField[TiledField], batch: Batch) -> FirstPass:
    found = stratum.field.first_pass(_stream(stratum, batch))
    return {f"{name} {stratum.code}": values for name, values in found.items()}


def _of(stratum: StratumField[TiledField], piece: Piece) -> Piece:
    first_pass = {name: piece.first_pass[f"{name} {stratum.code}"] for name in ("coarse", "beside")}
    return replace(piece, batch=_stream(stratum, piece.batch), first_pass=first_pass)
