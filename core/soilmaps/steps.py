"""The evidence for steps between classes, beyond what a stationary field would show by chance.

Close samples are not independent, and a smooth field alone often differs by several standard deviations between two
polygons. So each account of the values is weighed by its likelihood with spatially correlated residuals.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Integers, diameter, groups, subset
from ..kriging.likelihood import Likelihood, restricted_likelihood
from ..linalg.factorisations import inverse
from ..products import product
from ..samples import Samples
from ..transforms import NO_TRANSFORM, ReflectedLog, Transform
from .boundaries import Pair
from .variogramtest import exponential_models, sample_spacing

RANGES = 5
NUGGET_SHARES = np.array([0.003, 0.015, 0.05, 0.12, 0.25, 0.45, 0.7, 0.999])
LEVEL_VARIANCES = np.append(0.0, np.geomspace(0.01, 1000, 16))  # in sills
OFFSETS = (3.0, 1.0, 0.3, 0.1, 0.03)  # of a logarithm, in distances from the extreme value to the median
CLEARLY = 3.0  # a gain in log likelihood that one more parameter reaches by chance about once in a hundred
MOST_SAMPLES = 500
LEAST_STEP = 1.0  # in errors of kriging; a smaller one costs less than losing the samples across the line would


class StationaryFields:
    """At some places, over a grid of exponential models. The mean and the sill are free."""

    def __init__(self, xy: Floats) -> None:
        ranges = np.geomspace(sample_spacing(xy) / 2, diameter(xy), RANGES)
        self._models = list(exponential_models(xy, ranges, NUGGET_SHARES))

    def of(self, columns: Floats) -> Likelihood:
        """Of `columns` (n, c), under each model."""
        ones, columns = np.ones((len(columns), 1)), columns - columns.mean(axis=0)
        each = [restricted_likelihood(models, ones, columns) for models in self._models]
        sums, determinants = np.concatenate([one.sums for one in each]), np.ravel([one.log_determinant for one in each])
        return Likelihood(sums, determinants, each[0].freedom)

    def likelihood(self, values: Floats, term: Floats | None = None) -> float:
        """The greatest log likelihood of the values, with the best multiple of `term` in their mean."""
        found = self.of(values[:, None] if term is None else np.column_stack([term, values]))
        if term is not None:  # not restricted for the term, or accounts with different terms could not be compared
            found = replace(found, sums=found.with_fixed_effects(1).sums)
        return float(_log_likelihoods(found).max())

    def log_densities(self, values: Floats, classes: Integers, tried: Integers, freedom: float) -> Floats:
        """Of each value given the others, were it of the classes `tried` (k, n). Each class has a random level.

        They are those of a t distribution, up to a term that is the same for all classes.
        """
        values = (values - values.mean()) / (values.std() or 1.0)
        present = np.unique(classes)
        members = (classes[:, None] == present).astype(float)
        found = self.of(np.column_stack([members, values])).with_random_effects(len(present), LEVEL_VARIANCES)
        logs = _log_likelihoods(found)[..., 0]
        level, model = np.unravel_index(logs.argmax(), logs.shape)
        scale, nugget = divmod(int(model), len(NUGGET_SHARES))
        axes, variances = self._models[scale].axes, self._models[scale].variances[nugget]
        precision = inverse(product(axes * variances, axes.T) + LEVEL_VARIANCES[level] * product(members, members.T))
        sums = precision.sum(axis=1)
        precision -= np.outer(sums, sums) / sums.sum()  # the mean is free
        weighted, levels = precision @ values, np.zeros(max(classes.max(), tried.max()) + 1)
        levels[present] = LEVEL_VARIANCES[level] * weighted @ members
        errors = weighted / precision.diagonal() + levels[classes] - levels[tried]
        squares = errors**2 * precision.diagonal() * found.freedom / max(values @ weighted, 1e-300)
        return -(freedom + 1) / 2 * np.log1p(squares / (freedom - 2))

    def kriging_variance(self, model: int) -> float:
        """Of a typical sample from the others, in sills."""
        scale, nugget = divmod(model, len(NUGGET_SHARES))
        models = self._models[scale]
        return float(np.median(1 / (models.axes**2 @ (1 / models.variances[nugget]))))


class ClassLevels:
    """What all samples say of the levels of all classes, as random draws about one mean.

    `gain` is the log likelihood that such levels add, on the scale of `transform`, which is the likeliest one.
    """

    def __init__(self, samples: Samples, codes: Integers, classes: int) -> None:
        used = spread_over_classes(codes)
        values, fields = samples.values[used], StationaryFields(samples.xy[used])
        transforms = _transforms_to_try(samples.values[codes >= 0])
        working = np.column_stack([transform.working(values) for transform in transforms])
        spreads, present = working.std(axis=0).clip(1e-300), np.unique(codes[used])
        count, plain = len(present), fields.of(np.column_stack([codes[used, None] == present, working / spreads]))
        with_levels = plain.with_random_effects(count, LEVEL_VARIANCES)
        logs = _log_likelihoods(with_levels)  # by variance of the levels, model and transform
        jacobians = np.array([np.log(one.slope(values)).sum() for one in transforms]) - len(values) * np.log(spreads)
        merits = logs.max(axis=(0, 1)) + jacobians - jacobians[0]
        merits[1:] -= CLEARLY
        scale = int(merits.round(4).argmax())
        level, model = np.unravel_index(logs[..., scale].argmax(), logs.shape[:2])
        self.transform, self.gain = transforms[scale], float(logs[level, model, scale] - logs[0, :, scale].max())
        # The levels' posterior, from here on in squared errors of kriging.
        unit, sill = fields.kriging_variance(int(model)), with_levels.squares[level, model, scale] / plain.freedom
        variance, sums = LEVEL_VARIANCES[level], plain.sums[model, :count]
        covariance = variance * inverse(np.eye(count) + variance * sums[:, :count])
        self._means, self._covariance = np.zeros(classes), np.eye(classes) * variance / unit
        self._means[present] = covariance @ sums[:, count + scale] / np.sqrt(sill * unit)
        self._covariance[np.ix_(present, present)] = covariance / unit

    def step(self, pair: Pair) -> float:
        """The root of the expected square of the step between two classes, in errors of kriging."""
        a, b = pair
        variance = self._covariance[a, a] + self._covariance[b, b] - 2 * self._covariance[a, b]
        return float(np.sqrt((self._means[a] - self._means[b]) ** 2 + max(variance, 0.0)))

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


def _log_likelihoods(found: Likelihood) -> Floats:
    """Rounded, so that rounding error does not decide between equals."""
    return np.round(-found.deviance / 2, 6)


def _transforms_to_try(values: Floats) -> list[Transform]:
    """None, and logs of the distance from a point below all values or above them."""
    lowest, median, highest = np.quantile(values, [0, 0.5, 1]).tolist()
    transforms = [NO_TRANSFORM]
    if lowest < median:
        transforms += [Transform(True, offset * (median - lowest) - lowest) for offset in OFFSETS]
    if highest > median:
        transforms += [ReflectedLog(shift=highest + offset * (highest - median)) for offset in OFFSETS]
    return transforms


def spread_over_classes(codes: Integers) -> Integers:
    """Up to `MOST_SAMPLES` that have a class, thinned in the larger classes only."""
    members = [some for _, some in groups(codes)]
    sizes, quota = np.array([len(some) for some in members]), MOST_SAMPLES
    while np.minimum(sizes, quota).sum() > MOST_SAMPLES and quota > 1:
        quota = int(0.95 * quota)
    return np.sort(np.concatenate([some[subset(len(some), quota)] for some in members]))
