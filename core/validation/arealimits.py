"""Limits for the mean of a block or a polygon, which no sample can check directly.

Its error is that of its points, which cross-validation does know, times their mean correlation. The points' errors grow
with the predicted level as far as the samples show. Their correlation is partly the variogram's, and partly what any
soil would give at this spacing of samples, since a survey seldom tells a nugget from variation over short distances.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import stdtr, stdtrit

from ..arrays import Floats
from ..polygons import Geometry, Polygons
from ..prediction import Estimate, Predictor
from ..samples import all_equal
from ..transforms import Transform, skewness

# These were chosen for the best interval score on ten kinds of simulated soil, and the choice is not critical.
TRUST = 0.6  # in the variogram's correlation of the errors
CORRELATED = 0.85  # the share of an error that is otherwise taken to be correlated over the distance to a sample
POWER_PER_SKEWNESS, POWER_SPREAD = 0.4, 0.15  # beforehand, how the size of errors grows with the level
LEAST_LEVEL = 0.5  # of the mean above the lowest value; errors do not vanish where the map is lowest
SKEW = 1.5  # of an area's error, in times that power and its relative size
FREEDOM = 15  # of Student's t, for all that is estimated

MOST_WIDENING = 100  # of the variance, so that a mean that is known exactly stays so
POWERS = np.linspace(-0.5, 1.5, 41)
NODES = 64
GAUSS_POINTS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / math.sqrt(12)  # in a square of side 1


@dataclass(frozen=True)
class AreaDistribution:
    """Shifted lognormal, with a `mean` and a standard deviation `sd`. Its long tail is on this `side`: 1 or -1.

    `variation` is the coefficient of variation of the lognormal before its shift.
    """

    mean: Floats
    sd: Floats
    variation: Floats
    side: float

    def quantile(self, probability: float) -> Floats:
        score = self.side * stdtrit(FREEDOM, probability)
        return self.mean + self.side * self.sd / self.variation * np.expm1(self._width * (score - self._width / 2))

    def above(self, threshold: float) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            relative = self.side * (threshold - self.mean) * self.variation / self.sd
            scores = np.log1p(np.maximum(relative, -1)) / self._width + self._width / 2
        return np.where(self.sd == 0, self.mean > threshold, stdtr(FREEDOM, -self.side * scores))

    @property
    def _width(self) -> Floats:
        return np.sqrt(np.log1p(self.variation**2))


@dataclass(frozen=True)
class Levels:
    """Values as heights above the short end of their histogram, whose long tail is on this `side`."""

    side: float
    floor: float
    least: float

    @classmethod
    def of(cls, values: Floats) -> Levels:
        side = 1.0 if skewness(values) >= 0 else -1.0
        floor = float((side * values).min() - 0.1 * values.std())
        return cls(side, floor, LEAST_LEVEL * (side * float(values.mean()) - floor))

    def at(self, values: Floats) -> Floats:
        return np.maximum(self.side * values - self.floor, 0) + self.least


@dataclass(frozen=True)
class AreaErrors:
    """On the original scale, a point's error variance is the method's, times `factor`, times its level to twice this
    `power`. With what the transform brings, errors grow as the level to the `whole_power`.

    If estimates at places are for blocks of a `block_size`, then `points` predicts at points.
    """

    samples: cKDTree
    levels: Levels
    power: float
    whole_power: float
    factor: float
    block_size: float | None = None
    points: Predictor | None = None

    @classmethod
    def of(cls, xy: Floats, observed: Floats, predicted: Floats, variances: Floats, curved: bool) -> AreaErrors | None:
        """For a map from samples at `xy`. The others are of its cross-validation, on the original scale.

        None if the values that were checked are all equal.
        """
        if all_equal(observed):
            return None
        levels, variances = Levels.of(observed), np.maximum(variances, 1e-12 * observed.var())
        logs, sizes = np.log(levels.at(predicted)), np.abs(observed - predicted) / np.sqrt(variances) + 1e-12
        centred = logs - logs.mean()
        brought = float(centred @ np.log(variances) / 2 / (centred @ centred + 1e-9)) if curved else 0.0
        expected = min(POWER_PER_SKEWNESS * abs(skewness(observed)), 1.0) - brought
        # Minus the log posterior, with Laplace's distribution so that outliers do not decide.
        costs = len(sizes) * np.log(np.mean(sizes * np.exp(-POWERS[:, None] * centred), axis=1))
        power = float(POWERS[np.argmin((costs + ((POWERS - expected) / POWER_SPREAD) ** 2 / 2).round(8))])
        factor = float(np.mean(sizes**2 * np.exp(-2 * power * logs)))
        return cls(cKDTree(xy, balanced_tree=False), levels, power, max(power + brought, 0.0), factor)

    def for_blocks(self, size: float, points: Predictor) -> AreaErrors:
        return replace(self, block_size=size, points=points)

    def of_blocks(self, transform: Transform, blocks: Estimate, centres: Floats) -> AreaDistribution:
        if not (self.points and self.block_size):
            raise ValueError("These errors are not for blocks.")
        known = np.flatnonzero(np.isfinite(blocks.mean))
        nodes = np.nan_to_num(centres)[:, None] + self.block_size * GAUSS_POINTS
        rows = (known[:, None] * len(GAUSS_POINTS) + np.arange(len(GAUSS_POINTS))).ravel()
        found = [(rows, self.points.at_points(nodes[known].reshape(-1, 2)))] if len(known) else []
        return self.of_areas(transform, blocks, Estimate.gather(nodes.size // 2, found), nodes, self.block_size**2)

    def of_areas(
        self, transform: Transform, areas: Estimate, points: Estimate, nodes: Floats, size: float
    ) -> AreaDistribution:
        """For n areas of one size, from the estimates `points` (n k,) at their `nodes` (n, k, 2)."""
        predicted, variances = transform.moments(points)
        known = np.isfinite(variances).reshape(nodes.shape[:2])

        def mean(values: Floats) -> Floats:
            return np.where(known, values.reshape(known.shape), 0).sum(axis=1) / np.maximum(known.sum(axis=1), 1)

        at_points = mean(self.factor * variances * self.levels.at(predicted) ** (2 * self.power))
        modelled = np.minimum(areas.variance / np.maximum(mean(points.variance), 1e-300), 1)
        widths = math.sqrt(size) / np.maximum(mean(self.samples.query(nodes.reshape(-1, 2))[0]), 1e-9 * math.sqrt(size))
        usual = CORRELATED / (1 + 0.52 * widths + widths**2 / (2 * math.pi))  # the exponential's mean in a square
        sd = np.sqrt(at_points * np.minimum(TRUST * modelled + (1 - TRUST) * usual, MOST_WIDENING * modelled))
        centre, own_variance = transform.moments(areas)
        sd = np.where(known.any(axis=1), sd, np.sqrt(own_variance))  # no node is within the search radius
        variation = np.clip(SKEW * self.whole_power * sd / self.levels.at(centre), 1e-6, 1)
        return AreaDistribution(centre, sd, variation, self.levels.side)


def nodes_of(polygon: Geometry) -> Floats:
    """Where to predict the points of a polygon."""
    return Polygons([polygon]).nodes(NODES)
