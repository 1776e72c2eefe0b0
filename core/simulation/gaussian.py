"""Realisations of a continuous property: a trend, plus a Gaussian field, conditioned on the samples by kriging.

An unconditional field is drawn at the cells and the samples. The samples' differences from it are kriged, trend and
all, and added. The realisations then have the kriging prediction as their mean and the kriging variance as theirs.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Generic, TypeVar

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..tasks import checkpoint, portion
from ..transforms import NormalScores as NormalScores  # where release 0.2.0 had it
from .fields import Field

ClassesOf = tuple[Callable[[int], Integers], Callable[[int], Integers]]

Residual = TypeVar("Residual")


@dataclass(frozen=True)
class SimulatedTrend:
    """The trend at the cells and at the samples.

    A place has the row of `levels` and the entry of `scales` for its class, and then its `continuous` terms.
    The two `classes` give the codes of the cells and of the samples in a realisation. The `coefficients` change by
    `estimator` (p, n) times the field at the samples, which draws them from their own uncertainty. A class's level
    also gets its entry of `level_variances`, if those are given.
    """

    levels: Floats
    scales: Floats
    classes: ClassesOf
    continuous: Floats
    continuous_at_samples: Floats
    coefficients: Floats
    estimator: Floats
    level_variances: Floats | None = None

    @classmethod
    def constant(cls, mean: float, cells: int, samples: int) -> SimulatedTrend:
        codes = np.zeros(1, np.intp)
        return cls(
            np.ones((1, 1)),
            np.ones(1),
            (lambda _: codes, lambda _: codes),
            np.empty((cells, 0)),
            np.empty((samples, 0)),
            np.array([mean]),
            np.zeros((1, samples)),
        )

    def draw(
        self, values: Floats, measured: Floats, numbers: range, rng: np.random.Generator
    ) -> tuple[Floats, Floats, Floats]:
        """Each run's levels and slopes, and what the samples' `values` leave beside those and the `measured` field."""
        levels, slopes = np.split(self.coefficients[:, None] - self.estimator @ measured, [self.levels.shape[1]])
        levels = self.levels @ levels
        if self.level_variances is not None and self.level_variances.any():
            levels += np.sqrt(self.level_variances)[:, None] * rng.standard_normal(levels.shape)
        if not len(values):
            return levels, slopes, measured
        codes = np.array([self.classes[1](number) for number in numbers]).T
        means = levels[codes, np.arange(len(numbers))] + self.continuous_at_samples @ slopes
        return levels, slopes, (values[:, None] - means) / self.scales[codes] - measured

    def added(
        self,
        field: Floats,
        levels: Floats,
        slopes: Floats,
        classes: list[Integers],
        terms: Floats,
        back: Callable[[Floats], Floats],
    ) -> Floats:
        """Values (runs, cells) from a `field` (cells, runs), for cells with these `classes` and continuous `terms`."""
        result = np.ascontiguousarray(field.T)
        for run, codes in enumerate(classes):
            checkpoint()
            means = levels[codes, run] + (terms @ slopes[:, run] if len(slopes) else 0.0)
            result[run] = back(means + self.scales[codes] * result[run])
        return result


class TrendAndResidual(Generic[Residual]):
    """What a simulator of the whole grid has. `values` are the samples' on the working scale, which `back` leaves."""

    def __init__(
        self,
        field: Residual,
        trend: SimulatedTrend,
        values: Floats,
        grid: Grid,
        wanted: Flags,
        back: Callable[[Floats], Floats],
    ) -> None:
        self.field, self.trend, self.values = field, trend, values
        self.grid, self.wanted, self.back = grid, wanted, back

    def read_batch(self, numbers: range) -> list[Integers]:
        """The classes of the cells in each realisation."""
        return [self.trend.classes[0](number) for number in numbers]


class GaussianSimulator(TrendAndResidual[Field]):
    """A `Simulator` with one field."""

    item_bytes = 4

    def draw(self, numbers: range, rng: np.random.Generator, classes: list[Integers] | None = None) -> Floats:
        with portion(0, 0.5):
            trend, (cells, measured) = self.trend, self.field.draw(len(numbers), rng)
        levels, slopes, residuals = trend.draw(self.values, measured, numbers, rng)
        if len(self.values):
            with portion(0.5, 1):
                self.field.add_kriged(cells, residuals)
        return trend.added(cells, levels, slopes, classes or self.read_batch(numbers), trend.continuous, self.back).T
