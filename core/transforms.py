"""The scale on which a property is kriged, and advice on choosing it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .messages import SoilGeostatError, tr
from .prediction import Estimate
from .samples import Samples


@dataclass(frozen=True)
class Transform:
    """The values as they are or, with `log`, the natural logarithm of value + `shift`."""

    log: bool = False
    shift: float = 0.0

    @property
    def curved(self) -> bool:
        """Then the prediction depends on the variance."""
        return self.log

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
                    shift=_suggested_shift(samples.values),
                )
            )
        return Samples(samples.xy, np.log(shifted), np.log1p(samples.errors / shifted**2))

    def forward(self, value: float) -> float:
        """One value on the working scale; minus infinity if it lies below all that the scale can hold."""
        if not self.log:
            return value
        return math.log(value + self.shift) if value + self.shift > 0 else -math.inf

    def back(self, values: Floats) -> Floats:
        """Quantiles on the working scale as quantiles on the original scale."""
        return np.exp(values) - self.shift if self.log else values

    def prediction(self, estimate: Estimate) -> Floats:
        """On the original scale."""
        return self.back(estimate.log_mean) if self.log else estimate.mean

    def variance(self, estimate: Estimate) -> Floats:
        """As it is mapped: on the working scale."""
        return estimate.variance

    def describe(self) -> str:
        if not self.log:
            return tr("untransformed values")
        return tr("logs of value + {shift:g}", shift=self.shift) if self.shift else tr("logs of the values")


NO_TRANSFORM = Transform()


def skewness(values: Floats) -> float:
    """The third standardised moment."""
    return float(np.mean(((values - values.mean()) / values.std()) ** 3))


def octile_skew(values: Floats) -> float:
    """Asymmetry of the outer octiles about the median (Brys et al. 2003), which outliers do not move."""
    low, median, high = np.quantile(values, [0.125, 0.5, 0.875])
    return float((high + low - 2 * median) / (high - low)) if high > low else 0.0


def transform_advice(values: Floats) -> str:
    """Whether untransformed values call for logs, by the limits in Lark and Lapworth (2012)."""
    skew, octile = skewness(values), octile_skew(values)
    if octile > 0.2 and values.min() > 0:
        return tr("The bulk of the values is skewed to the right. Try the log transform.")
    if octile > 0.2:
        return tr(
            "The bulk of the values is skewed to the right. Try the log transform with a shift of {shift:g}.",
            shift=_suggested_shift(values),
        )
    if octile < -0.2:
        return tr("The values are skewed to the left. The log transform would make that worse.")
    if abs(skew) > 1:
        return tr(
            "The bulk of the values is symmetric, and the skewness comes from a few outliers. "
            "A robust estimator suits that better than the log transform."
        )
    return tr("The values are nearly symmetric. The log transform is not needed.")


def _suggested_shift(values: Floats) -> float:
    """Enough to lift the lowest value by half of its distance to the next, rounded up to two digits."""
    lowest = values.min()
    needed = float(-lowest + (values[values > lowest].min() - lowest) / 2)
    if needed <= 0:
        return 0.0
    unit = 10 ** (math.floor(math.log10(needed)) - 1)
    return math.ceil(needed / unit - 1e-9) * unit
