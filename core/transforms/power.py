"""A Box-Cox transform that goes on linearly beyond the samples, and then a sinh-arcsinh transform of its tails."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import tr
from ..prediction import Estimate
from ..samples import Samples
from .base import Transform

POWERS = (0.0, 0.5, 1.0, 1.5, 2.0)
TAILS = (0.75, 1.0, 1.4, 2.0)  # from values with outliers to those that keep within bounds
KNEE = 0.99  # the quantile of the values above which a scale is straight
LIFTS = np.array([-0.9, 0.0, 5.0])  # the least and the most; predictions are linear in the lift between these
WIDEST = 2.0  # times the mean deviation
NODES = np.linspace(-4.5, 4.5, 19)  # evenly spaced, since the scales have kinks
WEIGHTS = np.exp(-(NODES**2) / 2) / np.exp(-(NODES**2) / 2).sum()


@dataclass(frozen=True)
class PowerTransform(Transform):
    """A `power` of (value + shift) / `unit`, where 0 stands for the logarithm. Then the `tails` are stretched, or
    shrunk if that is below 1, beyond about a `spread` from the `centre`.

    Above the `unit`, and below the share `foot` of it, the power goes on as a straight line. The samples say little of
    those parts, where logs would let the map run wild, or take a held-out zero for an endless error.

    Errors are seldom quite normal on any scale, so a prediction is raised by `lift` of its standard deviations.
    A deviation counts up to `widest`, since the samples say little of the few places with far wider ones.
    """

    power: float = 1.0
    unit: float = 1.0
    foot: float = 1e-9
    tails: float = 1.0
    centre: float = 0.0
    spread: float = 1.0
    lift: float = 0.0
    widest: float = 0.0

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
        return replace(plain, tails=tails, centre=float(powers.mean()), spread=1.5 * float(powers.std()))

    @property
    def curved(self) -> bool:
        return self.power != 1 or self.tails != 1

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
        lowest = float(self._raised(np.array(self.foot * self.unit - self.shift)))
        logs = np.clip(values, lowest, 0)
        if self.power:
            logs = np.log1p(np.maximum(self.power * logs, -1 + 1e-16)) / self.power
        beyond = np.maximum(values, 0) + np.minimum(values - lowest, 0) / self.foot ** (self.power - 1)
        return np.maximum((np.exp(logs) + beyond) * self.unit - self.shift, 0)

    def prediction(self, estimate: Estimate) -> Floats:
        """The mean on the original scale. What `widened` added to the variance leaves it as it is."""
        mean, variance = self._moments(estimate.mean, estimate.variance - 2 * estimate.multiplier)
        return self._lifted(mean, np.sqrt(variance), self.lift) if self.lift else mean

    def keeping_mass(self, held_out: Estimate, values: Floats) -> PowerTransform:
        """With the `lift` at which the predictions of some held-out samples sum to their `values`."""
        if not self.curved:
            return self
        mean, variance = self._moments(held_out.mean, held_out.variance)
        sd = np.sqrt(variance)
        capped = replace(self, widest=WIDEST * float(sd.mean()))
        sums = capped._lifted(mean, sd, LIFTS[:, None]).sum(axis=1)
        return replace(capped, lift=float(np.interp(values.sum(), sums, LIFTS)))

    def variance(self, estimate: Estimate) -> Floats:
        """On the original scale, since each property of a survey has a power of its own."""
        return self._moments(estimate.mean, estimate.variance)[1]

    def moved_to(self, estimate: Estimate, prediction: Floats) -> Estimate:
        """The estimate with the mean that gives this prediction."""
        for _ in range(12):
            estimate = replace(
                estimate, mean=estimate.mean + self.working(prediction) - self.working(self.prediction(estimate))
            )
        return estimate

    def describe(self) -> str:
        if self.power == 1:
            return tr("untransformed values")
        return tr("values to the power {power:.2g}", power=self.power) if self.power else tr("logs of the values")

    def _lifted(self, mean: Floats, sd: Floats, lift: Floats | float) -> Floats:
        """A mean that is far smaller than its deviation is not brought down to zero, or past it."""
        sd = np.minimum(sd, self.widest)
        return mean + lift * np.where(lift < 0, np.minimum(sd, np.abs(mean)), sd)

    def _raised(self, values: Floats) -> Floats:
        ratio = (values + self.shift) / self.unit
        if self.power == 1:
            return ratio - 1
        logs = np.log(np.clip(ratio, self.foot, 1))
        beyond = np.maximum(ratio - 1, 0) + np.minimum(ratio - self.foot, 0) * self.foot ** (self.power - 1)
        return (np.expm1(self.power * logs) / self.power if self.power else logs) + beyond

    def _stretched(self, away: Floats, tails: float) -> Floats:
        """Distances from the centre. The same with 1 / `tails` undoes it."""
        return away if tails == 1 else self.spread * np.sinh(tails * np.arcsinh(away / self.spread))

    def _moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        middle = self.back(mean)
        if not self.curved:
            return middle, variance * self.unit**2
        sd, first, second = np.sqrt(np.maximum(variance, 0)), 0 * mean, 0 * mean
        for node, weight in zip(NODES, WEIGHTS):
            away = self.back(mean + node * sd) - middle
            first, second = first + weight * away, second + weight * away**2
        return middle + first, np.maximum(second - first**2, 0)
