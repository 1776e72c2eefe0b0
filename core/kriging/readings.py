"""What the readings of a dense second variable say of the first, on their own.

In a linear model of coregionalisation the second variable is a sum of independent components, one for each structure.
The first is each of them times a slope, plus a part of its own.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers, compact_order, diameter
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import checkpoint
from ..variograms.models import Variogram
from .covariance import Covariance
from .neighbours import DEFAULT_COUNT, Neighbourhood, NeighbourSearch
from .solvers import LocalSolver

LEAST_NOISE = 1e-8  # of the sill


@dataclass(frozen=True)
class SumOfScales:
    """The `Support` of a sum of components: each of the `parts` times its slope."""

    parts: Sequence[Covariance]
    slopes: Floats
    reach: float = math.inf

    @property
    def variance(self) -> float:
        return float(self.slopes**2 @ [part.variance for part in self.parts])

    def between(self, targets: Floats, xy: Floats) -> Floats:
        total = np.zeros((*targets.shape[:-1], xy.shape[-2]))
        for part, slope in zip(self.parts, self.slopes):
            total += slope * part.between(targets, xy)
        return total


class Readings:
    """Kriges sums of the components of a `model`, about the readings' mean. `extent` has places all over the survey."""

    def __init__(self, samples: Samples, model: Variogram, neighbourhood: Neighbourhood, extent: Floats) -> None:
        self.model, self.extent = model, extent
        self.parts = [Covariance.over(Variogram(0, (structure,)), extent) for structure in model.structures]
        signal = Covariance.over(replace(model, nugget=0.0), extent)
        noise = np.maximum(samples.errors + model.nugget, LEAST_NOISE * signal.variance)
        # By squares, so that the mean is that of the area, however the readings crowd.
        mean = square_means(replace(samples, errors=noise), diameter(samples.xy) / 30).values.mean()
        self.deviations = samples.values - mean
        self.means = pooled(Samples(samples.xy, self.deviations, noise), signal.model)
        self.search = NeighbourSearch(self.means.xy, neighbourhood.or_default(DEFAULT_COUNT))
        self._solver = LocalSolver(self.means, signal, 0.0, self.search)
        self._same_place = NeighbourSearch(samples.xy, Neighbourhood(1, signal.tolerance))

    def deviations_at(self, xy: Floats) -> Floats:
        """From the mean, of the reading at each place; NaN where there is none."""
        return np.append(self.deviations, np.nan)[self._same_place.nearest(xy, 1)[:, 0]]

    def krige(self, xy: Floats, slopes: Floats, radii: Floats | None = None) -> tuple[Floats, Floats]:
        """The sum of the components times their `slopes`, and its variance; with `radii`, from the readings beyond."""
        support = SumOfScales(self.parts, slopes)
        if not (len(xy) and support.variance):
            return np.zeros(len(xy)), np.zeros(len(xy))
        if radii is None:
            order = compact_order(xy)
            found = Estimate.gather(len(xy), [(order, self._solver.solve(xy[order], support, True))])
        else:
            found = self._solver.solve_sets(xy, self.search.beyond(xy, radii), np.arange(len(xy)), support, True)
        return np.nan_to_num(found.mean), np.nan_to_num(found.variance, nan=support.variance)

    def sum_of(self, slopes: Floats) -> Covariance:
        """The covariance of that sum."""
        scaled = [replace(s, sill=s.sill * b**2) for s, b in zip(self.model.structures, slopes) if b]
        return Covariance.over(Variogram(0, tuple(scaled)), self.extent)


def pooled(samples: Samples, signal: Variogram) -> Samples:
    """Means over the largest squares within which the `signal` varies less than the noise that is left in their mean.

    A few of them then tell nearly all that thousands of noisy readings do.
    """
    best = 0.0
    for side in diameter(samples.xy) * np.geomspace(2**-14, 2**-3, 23):
        checkpoint()
        counts = _squares(samples.xy, side)[1].astype(float)
        crowd = (counts**2).sum() / len(samples)  # in the square of an average reading
        if signal.gamma(np.array([side / 2]))[0] > samples.errors.mean() / crowd:
            break
        best = side
    return square_means(samples, best) if best else samples


def square_means(samples: Samples, side: float) -> Samples:
    """The mean in each square that has any samples, at their centre. All must have errors."""
    square, precision = _squares(samples.xy, side)[0], 1 / samples.errors
    total, corner = np.bincount(square, precision), samples.xy.min(axis=0)
    x, y, values = (np.bincount(square, precision * v) / total for v in (*(samples.xy - corner).T, samples.values))
    return Samples(np.column_stack([x, y]) + corner, values, 1 / total)


def _squares(xy: Floats, side: float) -> tuple[Integers, Integers]:
    """The number of each point's square, and how many points each square has."""
    column, row = np.floor((xy - xy.min(axis=0)) / side).T
    return np.unique(column * (row.max() + 1) + row, return_inverse=True, return_counts=True)[1:]
