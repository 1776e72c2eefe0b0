"""Kriging whose variance includes the uncertainty of the variogram (Brus 1993, chapter 7)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats, chunks, compact_order
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.solvers import GlobalSolver, LocalSolver
from ..polygons import Geometry
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import checkpoint
from ..variograms.models import Variogram
from .pairvariogram import PairFitter, PairLag

ALL_UP_TO = 150
DEFAULT_NEIGHBOURS = 20


def bootstrap_models(lags: Sequence[PairLag], count: int, seed: int) -> list[Variogram]:
    """A model for each resample of the pairs, with its type chosen anew."""
    fitter, rng, models = PairFitter(lags), np.random.default_rng(seed), []
    for _ in range(count):
        checkpoint()
        models.append(fitter.choose([lag.resampled(rng) for lag in lags]))
    # Predictions depend on the shape alone, so with one sill many models repeat.
    sill = float(np.median([sill for _, sill in models]))
    return [unit.scaled(sill) for unit, _ in models]


class ModelAssistedKriging:
    """A `Predictor`: ordinary kriging with `model`, plus the variance of the predictions with the `resampled` models.

    That is Eq. 7.7. Its second term is also the extra "bootstrap_variance".
    """

    def __init__(
        self,
        samples: Samples,
        model: Variogram,
        resampled: Sequence[Variogram],
        neighbourhood: Neighbourhood = Neighbourhood(),
        logs: bool = False,
    ) -> None:
        if neighbourhood.count is None and len(samples) > ALL_UP_TO:
            neighbourhood = replace(neighbourhood, count=DEFAULT_NEIGHBOURS)
        self.kriging, repeats = OrdinaryKriging(samples, model, neighbourhood, logs=logs), Counter(resampled)
        self._others = [self.kriging.with_covariance(Covariance.over(other, samples.xy)) for other in repeats]
        self._repeats = np.array(list(repeats.values()))

    def at_points(self, xy: Floats, variance: bool = True, spacing: float | None = None) -> Estimate:
        estimate = self.kriging.at_points(xy, True, spacing)
        if not variance:
            return estimate
        means, order = np.empty((len(self._others), len(xy))), compact_order(xy, spacing)
        for part in chunks(len(xy), 1, 32_768):
            targets = xy[order[part]]
            found = None if isinstance(self.kriging.solver, GlobalSolver) else self.kriging.search.sets(targets)
            for row, other in zip(means, self._others):  # one search serves them all
                if found and isinstance(other.solver, LocalSolver):
                    row[order[part]] = other.solver.solve_sets(targets, *found, other.covariance, False).mean
                else:
                    row[order[part]] = other.solver.solve(targets, other.covariance, False).mean
        return self._widened(estimate, means)

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self.at_points(tile.centres(wanted), variance, tile.cell_size)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        means = np.array([other.over_polygon(polygon).mean for other in self._others])
        return self._widened(self.kriging.over_polygon(polygon), means)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Without the bootstrap variance, which would take as long again for every resample."""
        return self.kriging.held_out(xy, radii)

    def _widened(self, estimate: Estimate, means: Floats) -> Estimate:
        total = self._repeats.sum()
        extra = self._repeats @ (means - self._repeats @ means / total) ** 2 / (total - 1)
        return replace(estimate.widened(extra), extras={"bootstrap_variance": extra})
