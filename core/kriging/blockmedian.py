"""The median of a lognormal property within a block (Lark and Lapworth 2012, Eqs. 12 and 13)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import logsumexp, ndtri

from ..arrays import Flags, Floats, chunks
from ..grid import Grid
from ..polygons import Geometry
from ..prediction import Estimate
from ..products import product
from ..tasks import checkpoint
from ..transforms import Transform
from .ordinary import OrdinaryKriging
from .solvers import GlobalSolver
from .system import KrigingSystem

EXTRAS = ("block_median", "block_lower", "block_upper")


@dataclass(frozen=True)
class WithBlockMedians:
    """A `Predictor` that adds `EXTRAS`, on the original scale, to block kriging of logs. Polygons get none."""

    kriging: OrdinaryKriging
    transform: Transform
    confidence: float = 0.9

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._add(self.kriging.at_points(xy), xy)

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self._add(self.kriging.on_tile(tile, wanted), tile.centres(wanted))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        return self.kriging.over_polygon(polygon)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return self.kriging.held_out(xy, radii)

    def _add(self, estimate: Estimate, xy: Floats) -> Estimate:
        logs, known = np.full((3, len(xy)), np.nan), np.flatnonzero(np.isfinite(estimate.mean))
        width = self.kriging.search.count
        entries = 16 * width if self.kriging.search.is_global else width * max(width, 16)
        for part in chunks(len(known), entries, 400_000):
            checkpoint()
            logs[:, known[part]] = self._logs(xy[known[part]], estimate.variance[known[part]])
        return replace(estimate, extras=dict(zip(EXTRAS, self.transform.back(logs))))

    def _logs(self, centres: Floats, block_variance: Floats) -> Floats:
        kriging, near = self.kriging, self.kriging.samples
        if isinstance(kriging.solver, GlobalSolver):
            system = kriging.solver.system
        else:
            sets, member = kriging.search.sets(centres)
            sets = sets[member]
            present, near = sets < len(near), near[np.where(sets < len(near), sets, 0)]
            matrices = kriging.covariance.between(near.xy, near.xy) + near.errors[..., None] * np.eye(sets.shape[1])
            system = KrigingSystem.factor(matrices, near.values, kriging.known_mean, present)
        offsets = kriging.block.nodes() if kriging.block else np.zeros((1, 2))
        covariances = kriging.covariance.between(centres[:, None] + offsets, near.xy)
        weights, mean = system.weights(covariances), kriging.known_mean or 0.0
        kriged = mean + (weights * (near.values - mean)[..., None, :]).sum(axis=-1)
        # A node's deviation from the block's mean is its deviation from the kriged mean, plus an independent error.
        contrasts = weights - weights.mean(axis=1, keepdims=True)
        links = covariances - covariances.mean(axis=1, keepdims=True)
        errors = product(contrasts, links.swapaxes(1, 2)) + block_variance[:, None, None]
        halves = np.einsum("mii->mi", errors) / 2
        median = logsumexp(kriged, axis=1) - logsumexp(halves, axis=1)
        # The estimate over the truth is a sum of lognormals with mean 1: take it as one lognormal of the same variance.
        shares = np.exp(halves - logsumexp(halves, axis=1, keepdims=True))
        spread = np.maximum(np.log(np.einsum("mi,mij,mj->m", shares, np.exp(errors), shares)), 0)
        margin = ndtri((1 + self.confidence) / 2) * np.sqrt(spread)
        return np.array([median, median + spread / 2 - margin, median + spread / 2 + margin])
