"""The scales that are averaged over: the powers of Box and Cox (1964)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import tr
from ..prediction import Estimate
from ..samples import Samples
from ..transforms import Transform

POWERS = (0.0, 0.5, 1.0, 1.5, 2.0)
KNEE = 0.99  # the quantile of the values above which a scale is straight
NODES, WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
WEIGHTS = WEIGHTS / WEIGHTS.sum()


@dataclass(frozen=True)
class PowerTransform(Transform):
    """A `power` of (value + shift) / `unit`, where 0 stands for the logarithm.

    Above the `unit`, and below the share `foot` of it, it goes on as a straight line. The samples say little of those
    parts, where logs would let the map run wild, or take a held-out zero for an endless error.
    """

    power: float = 1.0
    unit: float = 1.0
    foot: float = 1e-9

    @classmethod
    def candidates(cls, values: Floats, powers: tuple[float, ...] = POWERS) -> list[PowerTransform]:
        """One for each power; but values below zero stay as they are."""
        if values.min() < 0:
            return [cls(unit=float(np.abs(values).max()))]
        shift = 0.0 if values.min() > 0 else 0.1 * float(values.mean())
        unit, lowest = float(np.quantile(values, KNEE)) + shift, float(values.min()) + shift
        return [cls(False, shift, power, unit, lowest / unit / 3) for power in powers]

    @property
    def curved(self) -> bool:
        return self.power != 1

    def of(self, values: Floats) -> Floats:
        """Values on the working scale."""
        ratio = (values + self.shift) / self.unit
        if not self.curved:
            return ratio - 1
        logs = np.log(np.clip(ratio, self.foot, 1))
        beyond = np.maximum(ratio - 1, 0) + np.minimum(ratio - self.foot, 0) * self.foot ** (self.power - 1)
        return (np.expm1(self.power * logs) / self.power if self.power else logs) + beyond

    def slope(self, values: Floats) -> Floats:
        """Of the working scale, at values on the original one."""
        return np.clip((values + self.shift) / self.unit, self.foot, 1) ** (self.power - 1) / self.unit

    def apply(self, samples: Samples) -> Samples:
        # An error may be as large as its value, where a logarithm's slope would overstate it.
        slopes = self.slope(samples.values + np.sqrt(samples.errors) / 2)
        return Samples(samples.xy, self.of(samples.values), samples.errors * slopes**2)

    def forward(self, value: float) -> float:
        return float(self.of(np.array(value)))

    def back(self, values: Floats) -> Floats:
        if not self.curved:
            return (values + 1) * self.unit - self.shift
        lowest = self.forward(self.foot * self.unit - self.shift)
        logs = np.clip(values, lowest, 0)
        if self.power:
            logs = np.log1p(np.maximum(self.power * logs, -1 + 1e-16)) / self.power
        beyond = np.maximum(values, 0) + np.minimum(values - lowest, 0) / self.foot ** (self.power - 1)
        return np.maximum((np.exp(logs) + beyond) * self.unit - self.shift, 0)

    def prediction(self, estimate: Estimate) -> Floats:
        """The mean on the original scale. What `widened` added to the variance leaves it as it is."""
        return self._moments(estimate.mean, estimate.variance - 2 * estimate.multiplier)[0]

    def variance(self, estimate: Estimate) -> Floats:
        """On the original scale, since each property of a survey has a power of its own."""
        return self._moments(estimate.mean, estimate.variance)[1]

    def moved_to(self, estimate: Estimate, prediction: Floats) -> Estimate:
        """The estimate with the mean that gives this prediction."""
        for _ in range(12):
            estimate = replace(estimate, mean=estimate.mean + self.of(prediction) - self.of(self.prediction(estimate)))
        return estimate

    def describe(self) -> str:
        if not self.curved:
            return tr("untransformed values")
        return tr("values to the power {power:.2g}", power=self.power) if self.power else tr("logs of the values")

    def _moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        middle = self.back(mean)
        if not self.curved:
            return middle, variance * self.unit**2
        sd, first, second = np.sqrt(np.maximum(variance, 0)), 0 * mean, 0 * mean
        for node, weight in zip(NODES, WEIGHTS):
            away = self.back(mean + node * sd) - middle
            first, second = first + weight * away, second + weight * away**2
        return middle + first, np.maximum(second - first**2, 0)
