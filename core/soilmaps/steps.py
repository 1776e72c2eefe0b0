"""The evidence for steps between classes, beyond what a stationary field would show by chance.

Close samples are not independent, and a smooth field alone often differs by several standard deviations between two
polygons. So each account of the values is weighed by its likelihood with spatially correlated residuals.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Integers, diameter, groups, subset
from ..factorisations import eigh
from ..products import product
from ..samples import Samples
from ..tasks import checkpoint
from .boundaries import Pair
from .variogramtest import sample_spacing

RANGES = 5
NUGGET_SHARES = np.array([0.003, 0.015, 0.05, 0.12, 0.25, 0.45, 0.7, 0.999])
LEVEL_VARIANCES = np.append(0.0, np.geomspace(0.01, 1000, 16))  # in sills
OFFSETS = (3.0, 1.0, 0.3, 0.1, 0.03)  # of a logarithm, in distances from the extreme value to the median
CLEARLY = 3.0  # a gain in log likelihood that one more parameter reaches by chance about once in a hundred
MOST_SAMPLES = 500
LEAST_STEP = 1.0  # in errors of kriging; a smaller one costs less than losing the samples across the line would


class Fields:
    """Stationary fields at some places, over a grid of exponential models. The mean and the sill are free."""

    def __init__(self, xy: Floats) -> None:
        distance, self._axes, spectra = cdist(xy, xy), [], []
        for scale in np.geomspace(sample_spacing(xy) / 2, diameter(xy), RANGES):
            checkpoint()
            spectrum, axes = eigh(np.exp(-distance / scale))  # serves every nugget
            self._axes.append(axes)
            spectra.append(NUGGET_SHARES[:, None] + (1 - NUGGET_SHARES[:, None]) * spectrum.clip(0))
        self._variances, self.count = np.array(spectra), len(xy)

    def sums(self, columns: Floats) -> tuple[Floats, Floats]:
        """For each model: the weighted products (c, c) of `columns` (n, c) about their means, and a log determinant."""
        columns = np.column_stack([np.ones(self.count), columns - columns.mean(axis=0)])
        turned = [product(axes.T, columns) for axes in self._axes]
        sums = np.array([product(t.T / v, t) for t, own in zip(turned, self._variances) for v in own])
        determinants = np.log(self._variances).sum(axis=2).ravel() + np.log(sums[:, 0, 0])
        return sums[:, 1:, 1:] - sums[:, 1:, :1] * sums[:, :1, 1:] / sums[:, :1, :1], determinants

    def likelihood(self, values: Floats, term: Floats | None = None) -> float:
        """The greatest log likelihood of the values, with any multiple of `term` in their mean."""
        sums, determinants = self.sums(np.column_stack([values, 0 * values if term is None else term]))
        squares = sums[:, 0, 0] - sums[:, 0, 1] ** 2 / (sums[:, 1, 1] + 1e-12)
        return float(self.logs(np.maximum(squares, 1e-9 * sums[:, 0, 0]), determinants).max())

    def logs(self, squares: Floats, determinants: Floats) -> Floats:
        return np.round(-0.5 * ((self.count - 1) * np.log(np.maximum(squares, 1e-300)) + determinants), 6)

    def kriging_variance(self, model: int) -> float:
        """Of a typical sample from the others, in sills."""
        scale, nugget = divmod(model, len(NUGGET_SHARES))
        return float(np.median(1 / (self._axes[scale] ** 2 @ (1 / self._variances[scale, nugget]))))


@dataclass(frozen=True)
class Unskew:
    """Logs of the distance from `origin`, which lies below the values or, for a `sign` of -1, above; 0 for no logs."""

    sign: float = 0.0
    origin: float = 0.0

    def __call__(self, values: Floats) -> Floats:
        return self.sign * np.log(self.sign * (values - self.origin)) if self.sign else values

    def log_slope(self, values: Floats) -> float:
        return -float(np.log(self.sign * (values - self.origin)).sum()) if self.sign else 0.0

    @classmethod
    def candidates(cls, values: Floats) -> list[Unskew]:
        ends, median = {1.0: values.min(), -1.0: values.max()}, np.median(values)
        return [cls(), *(cls(s, end + k * (end - median)) for s, end in ends.items() if end != median for k in OFFSETS)]


class ClassLevels:
    """What all samples say of the levels of all classes, as random draws about one mean.

    `gain` is the log likelihood that such levels add, on the scale of `unskew`, which is the likeliest one.
    """

    def __init__(self, samples: Samples, codes: Integers, classes: int) -> None:
        used = _spread_over_classes(codes)
        values, fields = samples.values[used], Fields(samples.xy[used])
        scales = Unskew.candidates(samples.values[codes >= 0])
        transformed = np.column_stack([scale(values) for scale in scales])
        spreads, present = transformed.std(axis=0).clip(1e-300), np.unique(codes[used])
        sums, determinants = fields.sums(np.column_stack([transformed / spreads, codes[used, None] == present]))
        count = len(scales)
        spectra, axes = np.linalg.eigh(sums[:, count:, count:])  # serves every variance of the levels
        along = axes.swapaxes(1, 2) @ sums[:, count:, :count]
        factors = 1 + LEVEL_VARIANCES[:, None, None] * spectra.clip(0)
        shrunk = LEVEL_VARIANCES[:, None, None] / factors
        total = np.einsum("mss->ms", sums[:, :count, :count])
        squares = np.maximum(total - np.einsum("vmk,mks->vms", shrunk, along**2), 1e-9 * total)
        logs = fields.logs(squares, (determinants + np.log(factors).sum(axis=2))[..., None])
        slopes = np.array([scale.log_slope(values) for scale in scales]) - len(values) * np.log(spreads)
        scale = int(np.round(logs.max(axis=(0, 1)) + slopes - slopes[0] - CLEARLY * (np.arange(count) > 0), 4).argmax())
        level, model = np.unravel_index(logs[..., scale].argmax(), logs.shape[:2])
        self.unskew, self.gain = scales[scale], float(logs[level, model, scale] - logs[0, :, scale].max())
        # From here on, in squared errors of kriging.
        unit, sill = fields.kriging_variance(int(model)), squares[level, model, scale] / (len(values) - 1)
        self._means, self._doubt = np.zeros(classes), np.eye(classes) * LEVEL_VARIANCES[level] / unit
        self._means[present] = axes[model] @ (shrunk[level, model] * along[model, :, scale]) / np.sqrt(sill * unit)
        self._doubt[np.ix_(present, present)] = (axes[model] * shrunk[level, model]) @ axes[model].T / unit

    def step(self, pair: Pair) -> float:
        """The root of the expected square of the step between two classes, in errors of kriging."""
        a, b = pair
        doubt = self._doubt[a, a] + self._doubt[b, b] - 2 * self._doubt[a, b]
        return float(np.sqrt((self._means[a] - self._means[b]) ** 2 + max(doubt, 0.0)))

    def differ(self, pair: Pair) -> bool:
        """Whether the map has steps, and this one is probably large enough to matter."""
        return self.gain > CLEARLY and self.step(pair) > LEAST_STEP


def log_chance_of_sides(xy: Floats, sides: Floats, shares: Floats) -> float:
    """Of samples in a zone being on these `sides` (0 or 1), where `shares` are the chances of 1 by distance alone.

    Each may also follow the nearest one before it, as where a line swings slowly.
    """
    if not len(xy):
        return 0.0
    order = np.random.default_rng(0).permutation(len(xy))
    xy, sides, chances = xy[order], sides[order], np.where(sides, shares, 1 - shares)[order].clip(0.02, 0.98)
    gaps = np.where(np.tri(len(xy), k=-1, dtype=bool), cdist(xy, xy), np.inf)
    same = np.append(chances[0], (sides[gaps.argmin(axis=1)] == sides)[1:])
    return max(float(np.log((1 - weight) * chances + weight * same).sum()) for weight in (0, 0.4, 0.7, 0.9))


def _spread_over_classes(codes: Integers) -> Integers:
    """Up to `MOST_SAMPLES` that have a class, thinned in the larger classes only."""
    members = [some for _, some in groups(codes)]
    sizes, quota = np.array([len(some) for some in members]), MOST_SAMPLES
    while np.minimum(sizes, quota).sum() > MOST_SAMPLES and quota > 1:
        quota = int(0.95 * quota)
    return np.sort(np.concatenate([some[subset(len(some), quota)] for some in members]))
