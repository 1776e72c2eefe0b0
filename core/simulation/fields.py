"""Gaussian fields with a given variogram, drawn sequentially (Brus and Heuvelink 2007, 2.3)."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..kriging.cholesky import whitener
from ..kriging.covariance import Covariance
from ..kriging.neighbours import Neighbourhood, search_for
from ..kriging.ordinary import OrdinaryKriging
from ..products import product, row_matrix
from ..samples import Samples
from ..tasks import paced
from ..variograms.models import Variogram
from .conditioning import MOST_WEIGHTS, SharedWeights
from .offgrid import OffGrid
from .path import Leg, Path, cells_holding, leg_weights

DEFAULT_NEIGHBOURS = 24
MOST_OFF_GRID = 3000
"""Samples that keep their own places. Any more are moved to the centres of their cells."""


class Field(Protocol):
    """A field with mean 0 on a grid and at some samples, and kriging under its covariance."""

    def draw(self, runs: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Realisations at the cells (cells, runs), and as the samples would measure them (n, runs)."""

    def add_kriged(self, cells: Floats, residuals: Floats) -> None:
        """Add to `cells` (cells, runs) the kriging of `residuals` (n, runs) at the samples."""


class SmoothPart:
    """A model without its nugget. Its `covariance` is in a `unit` that suits single precision."""

    def __init__(self, model: Variogram, grid: Grid, xy: Floats) -> None:
        around = np.vstack([np.reshape(grid.bounds, (2, 2)), xy])
        whole = Covariance.over(model, around)
        self.unit = float(np.sqrt(whole.variance - whole.constant or model.gamma(np.array([grid.cell_size]))[0]))
        least = 1e-7 * (whole.variance - model.nugget) or 1e-30 * whole.variance  # for the smoothest models
        self.covariance = Covariance.over(replace(model, nugget=least).scaled(self.unit**-2), around)
        self.tolerance = whole.tolerance

    def walk(self, leg: Leg, state: Floats, noise: Callable[[Integers], Floats]) -> None:
        """Draw the cells of a leg into `state` (nodes, runs), with the standard normal `noise` of each."""
        found = leg_weights(leg, self.covariance)
        sd = np.sqrt(np.maximum(self.covariance.variance - (found.weights * found.covariances).sum(axis=1), 0))
        weights, sd = found.weights.astype(np.float32), sd.astype(np.float32)
        for run in leg.groups(200_000 // state.shape[1]):
            cells, pattern = leg.cells[run], leg.pattern[run]
            kriged = row_matrix(weights.take(pattern, axis=0), leg.neighbours[run], len(state)) @ state
            state[cells] = noise(cells) * sd[pattern, None] + kriged


class SequentialField:
    """A `Field`. Samples beside the cells come first, then the cells, the samples among them, and the nugget.

    Leaving the nugget to the end lets few neighbours screen the rest. With `ordinary`, kriging estimates a local mean.
    """

    def __init__(
        self,
        model: Variogram,
        grid: Grid,
        wanted: Flags,
        samples: Samples,
        neighbourhood: Neighbourhood = Neighbourhood(),
        ordinary: bool = False,
    ) -> None:
        self.model, self.grid, self.wanted, self.samples = model, grid, wanted, samples
        self.neighbourhood, self.ordinary = neighbourhood, ordinary
        self._smooth, count = SmoothPart(model, grid, samples.xy), path_neighbours(neighbourhood)
        self._cells, self._holders = at_centres(grid, samples.xy, self._smooth.tolerance)
        drawn = wanted.copy()
        drawn.flat[self._cells] = True
        others = np.setdiff1d(np.arange(len(samples)), self._holders)
        rows, columns, inside = grid.cells_at(samples.xy[others])
        within = inside & drawn[rows, columns]
        self._beside, self._among = others[~within], others[within]
        self._path = Path(grid, drawn, count, samples.xy[self._beside], self._cells[:0])
        matrix = self._smooth.covariance.among(samples.xy[self._beside])
        self._lower = product(matrix, whitener(matrix).T) if len(matrix) else matrix
        self._off_grid, self._shared = None, None
        if within.any():
            before, among = samples.xy[self._beside], samples.xy[self._among]
            self._off_grid = OffGrid(grid, drawn, before, among, self._smooth.covariance, count)
        if len(samples) and neighbourhood.max_distance is None:
            search = search_for(samples, model, neighbourhood)
            if not search.is_global and int(wanted.sum()) * search.count <= MOST_WEIGHTS:
                covariance = Covariance.over(model, samples.xy)
                self._shared = SharedWeights(search, covariance, samples.errors, ordinary, grid, wanted)

    def draw(self, runs: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        size, state = self.grid.size, np.zeros((self._path.nodes, runs), np.float32)
        state[size:] = product(self._lower, rng.standard_normal((len(self._lower), runs)))
        for leg in self._path.legs(rng) if self.model.structures else ():
            self._smooth.walk(leg, state, lambda cells: rng.standard_normal((len(cells), runs), np.float32))
        measured = np.zeros((len(self.samples), runs))
        measured[self._beside] = state[size:]
        if self._off_grid and self.model.structures:
            measured[self._among] = self._off_grid.draw(state, rng)
        for values in (state[:size], measured):
            values *= self._smooth.unit
            add_white_noise(values, self.model.nugget, rng)
        measured[self._holders] = state[self._cells]
        return state[:size], measured + np.sqrt(self.samples.errors)[:, None] * rng.standard_normal(measured.shape)

    def add_kriged(self, cells: Floats, residuals: Floats) -> None:
        planes = cells.reshape(*self.grid.shape, -1)
        if self._shared:
            self._shared.add_kriged(planes, residuals)
        else:
            kriging = self.model, self.neighbourhood, self.ordinary
            add_kriged_by_tile(planes, self.grid, self.wanted, self.samples, residuals, *kriging)


def path_neighbours(neighbourhood: Neighbourhood) -> int:
    return min(max(neighbourhood.count or DEFAULT_NEIGHBOURS, 8), 64)


def at_centres(grid: Grid, xy: Floats, tolerance: float) -> tuple[Integers, Integers]:
    """The cells that have one of some points at their centre, and those points."""
    cells, holders = cells_holding(grid, xy)
    centred = np.hypot(*(grid.centres_at(cells) - xy[holders]).T) <= tolerance
    return cells[centred], holders[centred]


def add_kriged_by_tile(
    planes: Floats,
    grid: Grid,
    wanted: Flags,
    samples: Samples,
    residuals: Floats,
    model: Variogram,
    neighbourhood: Neighbourhood,
    ordinary: bool,
) -> None:
    """Add to `planes` (rows, columns, runs) what is kriged from `residuals` (samples, runs)."""
    samples = Samples(samples.xy, residuals[:, 0], samples.errors, residuals)
    kriging = OrdinaryKriging(samples, model, neighbourhood, known_mean=None if ordinary else 0.0)
    for tile in paced(grid.tiles()):
        own = wanted[grid.slices(tile)]
        if own.any():
            planes[grid.slices(tile)][own] += kriging.on_tile(tile, own, False).extras["companions"].T


def add_white_noise(values: Floats, variance: float, rng: np.random.Generator) -> None:
    if not variance:
        return
    for start in range(0, len(values), 16_384):
        part = values[start : start + 16_384]
        part += np.float32(np.sqrt(variance)) * rng.standard_normal(part.shape, np.float32)


def at_cell_centres(samples: Samples, grid: Grid) -> tuple[Samples, Integers]:
    """One sample for each cell that holds any, the one nearest its centre, moved there; and which those were."""
    cells, holders = cells_holding(grid, samples.xy)
    return replace(samples[holders], xy=grid.centres_at(cells)), holders
