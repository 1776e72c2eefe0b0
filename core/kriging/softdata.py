"""Uncertain values of a continuous property: intervals, censored values and histograms."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr

from ..arrays import Flags, Floats, Integers, expand_ranges
from ..messages import SoilGeostatError, tr
from ..transforms import Transform

_NUMBER = r"\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*"
_BIN = re.compile(rf"{_NUMBER}(?:\.\.|to|-){_NUMBER}:{_NUMBER}")


@dataclass(frozen=True)
class SoftData:
    """Places `xy` (n, 2), each with one or more bins from `lower` to `upper`, in the order of their `owner`.

    A bin has a `probability`, spread evenly over it. An interval is one bin, whose ends may be infinite.
    """

    xy: Floats
    owner: Integers
    lower: Floats
    upper: Floats
    probability: Floats

    @classmethod
    def of_intervals(cls, xy: Floats, lower: Floats, upper: Floats) -> SoftData:
        """NaN leaves an end open."""
        ends = np.where(np.isnan(lower), -np.inf, lower), np.where(np.isnan(upper), np.inf, upper)
        return cls(xy, np.arange(len(xy)), *ends, np.ones(len(xy)))

    @classmethod
    def of_histograms(cls, xy: Floats, texts: list[str]) -> SoftData:
        """From texts such as `0..10: 0.2; 10..30: 0.8`."""
        rows = []
        for owner, text in enumerate(texts):
            bins = [_BIN.fullmatch(piece.replace("..", " .. ")) for piece in text.strip(" ;").split(";")]
            found = [[float(number) for number in match.groups()] for match in bins if match]
            if len(found) < len(bins) or min(row[2] for row in found) < 0 or not any(row[2] for row in found):
                raise SoilGeostatError(
                    tr("Cannot read the histogram '{text}'. Write it like 0..10: 0.2; 10..30: 0.8.", text=text[:60])
                )
            rows += [(owner, *row) for row in found if row[2]]
        owners, lower, upper, probability = np.reshape(rows, (-1, 4)).T
        return cls(xy, owners.astype(np.intp), lower, upper, probability)

    def __post_init__(self) -> None:
        wrong = self.lower >= self.upper
        if wrong.any():
            raise SoilGeostatError(
                tr(
                    "{count} intervals have a lower limit that is not below the upper one, such as {lower:g} to "
                    "{upper:g}. Correct them.",
                    count=int(wrong.sum()),
                    lower=self.lower[wrong][0],
                    upper=self.upper[wrong][0],
                )
            )

    def __len__(self) -> int:
        return len(self.xy)

    def __add__(self, other: SoftData) -> SoftData:
        rest = (np.concatenate([getattr(s, name) for s in (self, other)]) for name in ("lower", "upper", "probability"))
        return SoftData(np.vstack([self.xy, other.xy]), np.append(self.owner, other.owner + len(self)), *rest)

    def __getitem__(self, which: Integers) -> SoftData:
        owner, bins = expand_ranges(
            np.searchsorted(self.owner, which), np.searchsorted(self.owner, which, side="right")
        )
        return SoftData(self.xy[which], owner, self.lower[bins], self.upper[bins], self.probability[bins])

    def spanning(self, low: float, high: float) -> Flags:
        """Whether each is one interval that holds all from `low` to `high`."""
        first = np.searchsorted(self.owner, np.arange(len(self)))
        single = np.bincount(self.owner, minlength=len(self)) == 1
        return single & (self.lower[first] <= low) & (self.upper[first] >= high)

    def transformed(self, transform: Transform) -> SoftData:
        """The bins on the working scale. With logs, a lower limit of 0 or less is no limit."""
        if not transform.log:
            return self
        lower, upper = self.lower + transform.shift, self.upper + transform.shift
        if (upper <= 0).any():
            raise SoilGeostatError(
                tr(
                    "{count} upper limits are zero or negative and have no logarithm. Raise the shift (SHIFT).",
                    count=int((upper <= 0).sum()),
                )
            )
        # One bin of several needs a width, to have a density.
        lower = np.where(np.bincount(self.owner)[self.owner] > 1, np.maximum(lower, upper / 100), lower)
        logs = np.log(lower, out=np.full(len(lower), -np.inf), where=lower > 0)
        return SoftData(self.xy, self.owner, logs, np.log(upper), self.probability)

    def moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """Mean and variance at each place of a normal distribution, once it is multiplied by the place's bins."""
        if not len(self):
            return mean, variance
        centre, sd = mean[self.owner], np.sqrt(variance)[self.owner]
        low, high = (self.lower - centre) / sd, (self.upper - centre) / sd
        sign = np.where(low > -high, -1.0, 1.0)  # mirrored into the lower tail, where the arithmetic is accurate
        low, high = np.minimum(sign * low, sign * high), np.maximum(sign * low, sign * high)
        low, high = np.maximum(low, np.minimum(high, 0) - 40), np.minimum(high, 40)
        log_mass = log_ndtr(high) + np.log(-np.expm1(np.minimum(log_ndtr(low) - log_ndtr(high), -1e-300)))
        at_low, at_high = (np.exp(np.minimum(-(end**2) / 2 - log_mass, 50)) / np.sqrt(2 * np.pi) for end in (low, high))
        shift = np.clip(at_low - at_high, low, high)
        spread = np.clip(
            1 + low * at_low - high * at_high - shift**2, 1e-12, np.minimum((high - low) ** 2 / 12, 1) + 1e-12
        )
        width = self.upper - self.lower
        logs = log_mass + np.log(self.probability / np.where(np.isfinite(width), width, 1.0))
        weights = np.exp(
            logs - np.maximum.reduceat(logs, np.searchsorted(self.owner, np.arange(len(self))))[self.owner]
        )
        weights /= np.bincount(self.owner, weights)[self.owner]
        first = np.bincount(self.owner, weights * sign * shift)
        second = np.bincount(self.owner, weights * (spread + (sign * shift - first[self.owner]) ** 2))
        return mean + np.sqrt(variance) * first, variance * second
