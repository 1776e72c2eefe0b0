"""The quality of kriging from a regular grid of samples, before any are taken (Lark and Lapworth 2012)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag
from scipy.special import ndtri

from ..arrays import Floats
from ..kriging.blocks import BlockCovariance
from ..kriging.covariance import Covariance
from ..kriging.solvers import factor_samples
from ..kriging.weights import set_weights
from ..messages import SoilGeostatError, tr
from ..polygons import Polygons
from ..products import product
from ..samples import Samples
from ..variograms.models import Variogram
from .densegrid import covering_radius, dense_block_variance

NEIGHBOURS = 64
NODE_NEIGHBOURS = 24
MOST_SPACINGS = 4  # along a block that is kriged by one system
MOST_POINTS = 2_000_000
BLOCK_SIDE = 7  # nodes, as in the paper


@dataclass(frozen=True)
class SampleGrid:
    """A square grid, or one of equilateral triangles."""

    spacing: float
    triangular: bool = False

    @property
    def row_spacing(self) -> float:
        return self.spacing * (math.sqrt(3) / 2 if self.triangular else 1.0)

    @property
    def row_shift(self) -> float:
        """How far every other row lies to the east, in spacings."""
        return 0.5 if self.triangular else 0.0

    @property
    def area_per_sample(self) -> float:
        return self.spacing * self.row_spacing

    def nodes(self, columns: Floats, rows: Floats) -> Floats:
        column, row = (part.ravel() for part in np.meshgrid(columns, rows))
        return np.column_stack([(column + self.row_shift * (row % 2)) * self.spacing, row * self.row_spacing])

    def around_worst_place(self, count: int) -> Floats:
        """Offsets to about `count` nodes, in whole rings, from the place that is furthest from all."""
        steps = np.arange(-math.isqrt(count) - 1, math.isqrt(count) + 3)
        offsets = self.nodes(steps, steps) - (self.spacing / 2, self.row_spacing / (3 if self.triangular else 2))
        distance = np.hypot(*offsets.T)
        return offsets[distance <= np.sort(distance)[count - 1] * (1 + 1e-9)]

    def within(self, area: Polygons, rng: np.random.Generator | None = None) -> Floats:
        """The nodes in an area: centred on it or, with `rng`, from a random start."""
        west, south, east, north = area.bounds
        counts = [
            math.floor(side / step + 0.5) or 1
            for side, step in ((east - west, self.spacing), (north - south, self.row_spacing))
        ]
        if counts[0] * counts[1] > MOST_POINTS:
            raise SoilGeostatError(
                tr(
                    "A spacing of {spacing:g} gives over {limit:,} points. Use a wider one.",
                    spacing=self.spacing,
                    limit=MOST_POINTS,
                )
            )
        shift = (1 - np.array(counts)) / 2 + (0 if rng is None else rng.random(2))
        origin = np.array([west + east, south + north]) / 2 + shift * (self.spacing, self.row_spacing)
        xy = origin + self.nodes(*(np.arange(-2, count + 1) for count in counts))
        return xy[area.locate(xy) >= 0]


@dataclass(frozen=True)
class Quality:
    """At the worst place in a grid. Without logs, limits are added to the prediction.

    With logs, those at points are factors on it, and those of a block bound its estimated median over its true one.
    `excess_eq14` is the paper's, which takes that ratio the wrong way up, and so asks for too much.
    """

    point_variance: float
    lower: float
    upper: float
    block_variance: float = math.nan
    block_lower: float = math.nan
    block_upper: float = math.nan
    excess: float = math.nan
    excess_eq14: float = math.nan


def standard_draws(count: int, seed: int) -> Floats:
    """Normal numbers for `grid_quality`. Using the same for every spacing keeps its curves smooth."""
    return np.random.default_rng(seed).standard_normal((count, BLOCK_SIDE**2))


def grid_quality(
    model: Variogram,
    grid: SampleGrid,
    block_size: float | None = None,
    draws: Floats | None = None,
    confidence: float = 0.9,
    probability: float = 0.75,
    neighbours: int | None = None,
) -> Quality:
    """Kriging variances and limits. Give `draws` if the model is of logs.

    `excess` is by what share a block's estimate must exceed a threshold, for the block to do so with `probability`.
    """
    size = block_size or 0.0
    dense = neighbours is None and size > MOST_SPACINGS * grid.spacing
    covering = math.pi * covering_radius(size, grid.spacing) ** 2 / grid.area_per_sample if size and not dense else 0
    xy = grid.around_worst_place(neighbours or int(max(NEIGHBOURS, covering)))
    covariance, centre = Covariance.over(model, np.vstack([xy, np.full((1, 2), size)])), np.zeros((1, 2))
    system = factor_samples(Samples(xy, *np.zeros((2, len(xy)))), covariance, None)
    variance = float(system.solve(covariance.between(centre, xy), covariance.variance).variance[0])
    margins = np.array([-1.0, 1.0]) * float(ndtri((1 + confidence) / 2))
    lower, upper = (margins * math.sqrt(variance) if draws is None else np.exp(margins * math.sqrt(variance))).tolist()
    if not size:
        return Quality(variance, lower, upper)  # Eq. 5
    block = BlockCovariance(covariance, size)
    if dense:
        block_variance = dense_block_variance(model, grid.spacing, grid.row_spacing, grid.row_shift, size)
    else:
        block_variance = float(system.solve(block.between(centre, xy), block.variance).variance[0])
    if draws is None:
        return Quality(variance, lower, upper, block_variance, *(margins * math.sqrt(block_variance)).tolist())
    steps = np.linspace(-size / 2, size / 2, BLOCK_SIDE)
    nodes = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    if dense:
        xy, weights = _own_weights(grid, covariance, nodes)
    else:
        weights = system.weights(covariance.between(nodes, xy))
    scaled = _estimate_over_truth(block, xy, weights, draws)
    chances = [(1 - confidence) / 2, (1 + confidence) / 2, probability, 1 - probability]
    low, high, enough, opposite = np.quantile(scaled, chances).tolist()
    return Quality(variance, lower, upper, block_variance, low, high, enough - 1, (1 - opposite) / opposite)


def _own_weights(grid: SampleGrid, covariance: Covariance, nodes: Floats) -> tuple[Floats, Floats]:
    """The samples near any of some nodes, and the weights (nodes, samples) when each is kriged from those near it."""
    period = grid.spacing, grid.row_spacing * (2 if grid.triangular else 1)
    places = (np.rint(nodes / period) * period)[:, None] + grid.around_worst_place(NODE_NEIGHBOURS)
    present, each = np.ones(places.shape[:2], bool), np.arange(len(nodes))
    return places.reshape(-1, 2), block_diag(*set_weights(covariance, places, present, each, nodes, ordinary=True)[0])


def _estimate_over_truth(block: BlockCovariance, xy: Floats, weights: Floats, draws: Floats) -> Floats:
    """Of the block's median (Eq. 13). The kriged nodes less the block's mean (Eq. 8) are jointly normal."""
    shared = weights @ block.between(np.zeros((1, 2)), xy)[0]
    among = product(product(weights, block.covariance.among(xy)), weights.T)
    errors = among - shared[:, None] - shared + block.variance
    spreads, axes = np.linalg.eigh(errors)
    drawn = product(draws, (axes * np.sqrt(np.maximum(spreads, 0))).T)
    return np.exp(drawn).sum(axis=1) / np.exp(errors.diagonal() / 2).sum()
