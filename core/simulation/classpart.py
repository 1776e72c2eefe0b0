"""How a part of the surveyed area gets the pattern of classes that it has within the whole.

A `Calibration` holds what is drawn to the shares and the texture of the whole survey. A part has its own, and is
smoother if it lies in one patch. So it is cut from realisations of the whole, of which little else is drawn in detail.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ..arrays import Flags, Floats, Integers, subset
from ..classes.bme import BmeClasses
from ..classes.indicator import IndicatorKriging
from ..classes.prior import Prior
from ..grid import Bounds, Grid, bounds_of
from ..places.ground import ground_of
from ..tasks import portion
from .classes import ClassSimulator, cell_units
from .tiledclasses import TiledClasses
from .tiles import LEAST_STEP, MOST_WHOLE, Batch, Piece, Tiling

LEAST_OF_A_WHOLE = 0.8  # of the survey, that the wanted cells must hold to stand for it
BLOCK, MARGIN = 24, 4  # in cells
LEAST_IN_BLOCKS, OVER_PART = 40_000, 4  # cells, and times the part's, so that the blocks set the calibration
MOST_COARSE, PATCHES = 250_000, 8  # as for tiles, but fewer
PLACES = 2000
REACH = 8000  # cells beyond the part; with more, a tile's margin would outgrow it


class PartSimulator:
    """A `Simulator` that does what a `ClassSimulator` does, also if the wanted cells are a part of the survey.

    `whole` is the simulator that it cuts its grid from.
    """

    def __init__(
        self,
        method: BmeClasses | IndicatorKriging,
        grid: Grid,
        wanted: Flags,
        conditional: bool = True,
        trust_models: bool = False,
    ) -> None:
        self.grid, self.wanted, (places, bounds) = grid, wanted, _surveyed(method)
        rows, columns, inside = grid.cells_at(places)
        survey = grid.around(_within_reach(bounds, grid))
        around = _covering(grid, survey)
        self.is_part = bool(np.sum(inside & wanted[rows, columns]) < LEAST_OF_A_WHOLE * len(places))
        self.whole: ClassSimulator | TiledClasses
        if not self.is_part:
            self.whole = ClassSimulator(method, grid, wanted, conditional, trust_models)
        elif around.size <= max(MOST_WHOLE, grid.size):
            own, ground = np.zeros((2, *around.shape), bool)
            own[around.slices(grid)], ground[around.slices(survey)] = wanted, _on_map(method.prior, survey)
            drawn = own | ground & _in_detail(own, ground)
            self.whole = ClassSimulator(method, around, own | ground, conditional, trust_models, drawn)
        else:
            rows, columns, _ = around.cells_at(_spread_over(method.prior, survey.bounds, places))
            tiling = Tiling(around, None, [grid], np.unique(rows.astype(np.int64) * around.columns + columns), 0)
            self.whole = TiledClasses(method, tiling, conditional, trust_models, PATCHES)
        self.reads_files = isinstance(self.whole, TiledClasses) and bool(method.prior.covariates)
        # A tile's cells also have a random number each, and come with a margin and a first pass.
        cells = self.whole.grid.size if isinstance(self.whole, ClassSimulator) else 4 * (grid.size + MOST_COARSE)
        self.item_bytes = math.ceil(self.whole.item_bytes * cells / grid.size)

    def draw(self, numbers: range, rng: np.random.Generator) -> Integers:
        around = self.whole.grid
        if isinstance(self.whole, ClassSimulator):
            drawn = self.whole.draw(numbers, rng).reshape(*around.shape, -1)
            return drawn[around.slices(self.grid)].reshape(self.grid.size, -1)
        step = max(LEAST_STEP, 2 ** math.ceil(math.log2(around.size / MOST_COARSE) / 2))
        batch = Batch(around, step, numbers, int(rng.integers(2**63)))
        with portion(0, 0.7):
            first_pass = dict(self.whole.first_pass(batch))
        first_pass["coarse"] = first_pass["coarse"][batch.nodes(batch.window(self.grid))]
        with portion(0.7, 1):
            return self.whole.fill(Piece(batch, self.grid, self.wanted, first_pass, None)).reshape(len(numbers), -1).T


def _surveyed(method: BmeClasses | IndicatorKriging) -> tuple[Floats, Bounds]:
    """Places that stand for the ground whose shares and pattern the method has, and the box around it."""
    observations, prior = method.observations, method.prior
    if prior.lacks_samples and prior.map and prior.map.bounds:
        return _spread_over(prior, prior.map.bounds, np.empty((0, 2))), prior.map.bounds
    places = observations.exact_xy[~observations.plots.extra]
    places = places[subset(len(places), PLACES)]
    bounds = ground_of(bounds_of(observations.exact_xy))
    return places[prior.units_at(places) >= 0] if prior.map else places, bounds


def _within_reach(bounds: Bounds, part: Grid) -> Bounds:
    reach, corners = REACH * part.cell_size, np.reshape(part.bounds, (2, 2))
    return bounds_of(np.reshape(bounds, (2, 2)).clip(corners[0] - reach, corners[1] + reach))


def _spread_over(prior: Prior, bounds: Bounds, otherwise: Floats) -> Floats:
    """Random places in a box, and on the map if there is one."""
    places = np.random.default_rng(0).uniform(bounds[:2], bounds[2:], (10 * PLACES, 2))
    places = places[prior.units_at(places) >= 0] if prior.map else places
    return places if len(places) else otherwise


def _on_map(prior: Prior, grid: Grid) -> Flags:
    return cell_units(prior.map.lookup, grid).reshape(grid.shape) >= 0 if prior.map else np.ones(grid.shape, bool)


def _in_detail(part: Flags, ground: Flags) -> Flags:
    """The part with a margin, and evenly spread blocks."""
    share = max(LEAST_IN_BLOCKS, OVER_PART * int(part.sum())) / max(int(ground.sum()), 1)
    pitch = BLOCK / math.sqrt(min(share, 1.0))
    rows, columns = ((np.arange(size) - (pitch - BLOCK) / 2) % pitch < BLOCK for size in part.shape)
    return np.outer(rows, columns) | ndimage.maximum_filter(part, 2 * MARGIN + 1)


def _covering(*windows: Grid) -> Grid:
    top, left = min(one.first_row for one in windows), min(one.first_column for one in windows)
    bottom = max(one.first_row + one.rows for one in windows)
    right = max(one.first_column + one.columns for one in windows)
    return windows[0].window(top, left, bottom - top, right - left)
