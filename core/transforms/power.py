"""A Box-Cox transform that goes on linearly beyond the samples, and then a sinh-arcsinh transform of its tails."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import tr
from ..prediction import Estimate
from ..samples import Samples
from .curved import CurvedScale

POWERS = (0.0, 0.5, 1.0, 1.5, 2.0)
TAILS = (0.75, 1.0, 1.4, 2.0)  # from values with outliers to those that keep within bounds
SPREAD = 1.5  # standard deviations from the centre, where the tails begin
KNEE = 0.99  # the quantile of the values above which a scale is straight


@dataclass(frozen=True)
class PowerTransform(CurvedScale):
    """A `power` of (value + shift) / `unit`, where 0 stands for the logarithm. Then the `tails` are stretched, or
    shrunk if that is below 1, beyond about a `spread` from the `centre`.

    Above the `unit`, and below the share `foot` of it, the power goes on as a straight line. The samples say little of
    those parts, where logs would let the map run wild, or take a held-out zero for an endless error.
    """

    power: float = 1.0
    unit: float = 1.0
    foot: float = 1e-9
    tails: float = 1.0
    centre: float = 0.0
    spread: float = 1.0

    @classmethod
    def candidates(cls, samples: Samples) -> list[PowerTransform]:
        """Values below zero have no powers, and the tails of values with errors of measurement are not the soil's."""
        values, tails_tried = samples.values, [1.0] if samples.errors.any() else TAILS
        return [
            cls.suiting(values, power, tails)
            for power in (POWERS if values.min() >= 0 else [1.0])
            for tails in tails_tried
        ]

    @classmethod
    def suiting(cls, values: Floats, power: float, tails: float) -> PowerTransform:
        plain = cls(unit=float(np.abs(values).max()))
        if values.min() >= 0:
            shift = 0.0 if values.min() > 0 else 0.1 * float(values.mean())
            unit, lowest = float(np.quantile(values, KNEE)) + shift, float(values.min()) + shift
            plain = cls(False, shift, power, unit, lowest / unit / 3)
        powers = plain.working(values)
        return replace(plain, tails=tails, centre=float(powers.mean()), spread=SPREAD * float(powers.std()))

    @property
    def curved(self) -> bool:
        return self.power != 1 or self.tails != 1

    @property
    def usual(self) -> tuple[float, float]:
        return self.centre, self.spread / SPREAD

    def working(self, values: Floats) -> Floats:
        return self.centre + self._stretched(self._raised(values) - self.centre, self.tails) / self.tails

    def slope(self, values: Floats) -> Floats:
        angle = np.arcsinh((self._raised(values) - self.centre) / self.spread)
        of_power = np.clip((values + self.shift) / self.unit, self.foot, 1) ** (self.power - 1) / self.unit
        return of_power * np.cosh(self.tails * angle) / np.cosh(angle)

    def apply(self, samples: Samples) -> Samples:
        # An error may be as large as its value, where a logarithm's slope would overstate it.
        slopes = self.slope(samples.values + np.sqrt(samples.errors) / 2)
        return Samples(samples.xy, self.working(samples.values), samples.errors * slopes**2)

    def back(self, values: Floats) -> Floats:
        values = self.centre + self._stretched((values - self.centre) * self.tails, 1 / self.tails)
        if self.power == 1:
            return (values + 1) * self.unit - self.shift
        lowest = math.expm1(self.power * math.log(self.foot)) / self.power if self.power else math.log(self.foot)
        logs = np.clip(values, lowest, 0)
        if self.power:
            logs = _log1p(self.power * logs) / self.power
        beyond = np.maximum(values, 0) + np.minimum(values - lowest, 0) / self.foot ** (self.power - 1)
        return np.maximum((np.exp(logs) + beyond) * self.unit - self.shift, 0)

    def prediction(self, estimate: Estimate) -> Floats:
        return super().prediction(estimate) if self.curved else self.back(estimate.mean)

    def variance(self, estimate: Estimate) -> Floats:
        return super().variance(estimate) if self.curved else estimate.variance * self.unit**2

    def describe(self) -> str:
        if self.power == 1:
            return tr("untransformed values")
        return tr("values to the power {power:.2g}", power=self.power) if self.power else tr("logs of the values")

    def _raised(self, values: Floats) -> Floats:
        ratio = (values + self.shift) / self.unit
        if self.power == 1:
            return ratio - 1
        logs = np.log(np.clip(ratio, self.foot, 1))
        beyond = np.maximum(ratio - 1, 0) + np.minimum(ratio - self.foot, 0) * self.foot ** (self.power - 1)
        return (_expm1(self.power * logs) / self.power if self.power else logs) + beyond

    def _stretched(self, away: Floats, tails: float) -> Floats:
        """Distances from the centre. The same with 1 / `tails` undoes it."""
        if tails == 1:
            return away
        size = np.abs(away) * (1 / self.spread)  # sinh and arcsinh are written out, which is twice as quick
        grown = np.exp(tails * np.log(size + np.sqrt(size * size + 1)))
        return np.copysign(grown - 1 / grown, away) * (self.spread / 2)


def _log1p(values: Floats) -> Floats:
    """Finite at -1. Realisations are in single precision, where only the plain logarithm is quick."""
    if values.dtype == np.float32:
        return np.log(np.maximum(values + 1, 1e-30))
    return np.log1p(np.maximum(values, -1 + 1e-16))


def _expm1(values: Floats) -> Floats:
    return np.exp(values) - 1 if values.dtype == np.float32 else np.expm1(values)
