"""What every transform offers, and the logarithm."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from ..prediction import Estimate
from ..samples import Samples


@dataclass(frozen=True)
class Transform:
    """The values as they are or, with `log`, the natural logarithm of value + `shift`.

    Any other transform is a subclass, with its own `working` and `back`.
    """

    log: bool = False
    shift: float = 0.0

    @property
    def curved(self) -> bool:
        """Then the prediction depends on the variance."""
        return self.log

    def working(self, values: Floats) -> Floats:
        """Values on the working scale."""
        return np.log(np.maximum(values + self.shift, 1e-300)) if self.log else values

    def slope(self, values: Floats) -> Floats:
        """Of the working scale, at values on the original one."""
        return 1 / (values + self.shift) if self.log else np.ones_like(values)

    def apply(self, samples: Samples) -> Samples:
        """The samples on the working scale, with their error variances."""
        if not self.log:
            return samples
        shifted = samples.values + self.shift
        if (shifted <= 0).any():
            raise SoilGeostatError(
                tr(
                    "{count} values are zero or negative (the lowest is {lowest:g}) and have no logarithm. "
                    "Set the shift (SHIFT) to {shift:g}, for example, or use no transform.",
                    count=int((shifted <= 0).sum()),
                    lowest=shifted.min(),
                    shift=suggested_shift(samples.values),
                )
            )
        return Samples(samples.xy, np.log(shifted), np.log1p(samples.errors / shifted**2))

    def forward(self, value: float) -> float:
        """One value on the working scale; minus infinity if it lies below all that the scale can hold."""
        if self.log and value + self.shift <= 0:
            return -math.inf
        return float(self.working(np.array(value)))

    def back(self, values: Floats) -> Floats:
        """Quantiles on the working scale as quantiles on the original scale."""
        return np.exp(values) - self.shift if self.log else values

    def prediction(self, estimate: Estimate) -> Floats:
        """On the original scale."""
        return self.back(estimate.log_mean) if self.log else estimate.mean

    def variance(self, estimate: Estimate) -> Floats:
        """As it is mapped: on the working scale."""
        return estimate.variance

    def moments(self, estimate: Estimate) -> tuple[Floats, Floats]:
        """The prediction, and the variance on the original scale."""
        prediction = self.prediction(estimate)
        if self.log:
            return prediction, (prediction + self.shift) ** 2 * np.expm1(estimate.variance)
        return prediction, self.variance(estimate)

    def describe(self) -> str:
        if not self.log:
            return tr("untransformed values")
        return tr("logs of value + {shift:g}", shift=self.shift) if self.shift else tr("logs of the values")


NO_TRANSFORM = Transform()


@dataclass(frozen=True)
class ReflectedLog(Transform):
    """Minus the logarithm of `shift` less the value, for values that are skewed to the left."""

    def working(self, values: Floats) -> Floats:
        return -np.log(self.shift - values)

    def slope(self, values: Floats) -> Floats:
        return 1 / (self.shift - values)

    def back(self, values: Floats) -> Floats:
        return self.shift - np.exp(-values)


def suggested_shift(values: Floats) -> float:
    """Enough to lift the lowest value by half of its distance to the next, rounded up to two digits."""
    lowest = values.min()
    needed = float(-lowest + (values[values > lowest].min() - lowest) / 2)
    if needed <= 0:
        return 0.0
    unit = 10 ** (math.floor(math.log10(needed)) - 1)
    return math.ceil(needed / unit - 1e-9) * unit
