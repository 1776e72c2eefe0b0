"""The distribution of a map's errors, learned from cross-validation, for limits and probabilities of exceedance.

An error is its kriging standard deviation, times a factor, times a score. The factor follows the size of the errors
at the samples nearby, and their trend with the standard deviation. The scores have one distribution of any shape.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri, stdtrit

from ..arrays import Floats, diameter, subset
from ..messages import SILENT, Feedback, tr
from ..samples import Samples, same_place
from .arealimits import AreaErrors
from .crossvalidation import MOST_CHECKED, CheckedPredictor, Validation
from .holdout import nearest_beyond

LIMITS = ("automatic", "normal", "cross-validation")
ENOUGH, LEAST = 20, 10  # samples for the automatic choice, and for any
NEAREST = 32
LOCAL_SHARE = 0.7  # of the factor; the rest is the mean over all samples
PRIOR_SAMPLES = 40  # the weight of a t distribution beside the scores, whose tails are few
PRIOR_POWER = 10.0  # the precision of the belief that errors grow just as the standard deviation does
MOST_NODES = 300  # a side of the lattice on which the local factor is tabulated
NORMAL_SCORES = np.linspace(-6, 6, 241)


class LocalSize:
    """The mean of `sizes` (n,) around any place, with weights that fade to 0 so that its map has no steps."""

    def __init__(self, xy: Floats, sizes: Floats, trust: float = 1.0) -> None:
        self.tree, self.sizes, self.share = cKDTree(xy), sizes / sizes.mean(), trust * LOCAL_SHARE
        self.count = min(NEAREST, len(xy) // 2)

    def beyond(self, xy: Floats, radii: Floats) -> Floats:
        """From the samples beyond each place's radius."""
        return self._mean(*nearest_beyond(self.tree, xy, radii, self.count + 1))

    def at(self, xy: Floats) -> Floats:
        corner, step, table = self._lattice
        return ndimage.map_coordinates(table, (np.nan_to_num(xy - corner) / step).T, order=1, mode="nearest")

    @cached_property
    def _lattice(self) -> tuple[Floats, float, Floats]:
        xy, length = self.tree.data, diameter(self.tree.data)
        reach = float(np.quantile(self.tree.query(xy, [self.count + 1])[0], 0.25))
        step, corner = max(reach / 4, length / MOST_NODES), xy.min(axis=0) - length / 20
        shape = np.ceil((xy.max(axis=0) + length / 20 - corner) / step).astype(np.intp) + 1
        nodes = corner + step * np.indices(shape).reshape(2, -1).T
        return corner, step, self._mean(*self.tree.query(nodes, self.count + 1)).reshape(shape)

    def _mean(self, distance: Floats, numbers: Floats) -> Floats:
        present = np.isfinite(distance)
        distance = np.where(present, distance, 0.0)
        weights = np.where(present, 1 + 1e-9 - (distance / distance.max(axis=1, keepdims=True).clip(1e-300)) ** 2, 0)
        local = ((weights * np.append(self.sizes, 0)[numbers]).sum(axis=1) + 1e-12) / (weights.sum(axis=1) + 1e-12)
        return 1 + self.share * self.count / NEAREST * (local - 1)


class PlotSize:
    """A factor that is the local mean of `sizes` (n,) among the samples of dense plots, and 1 away from them."""

    def __init__(self, xy: Floats, sizes: Floats) -> None:
        self.local, self.mean = LocalSize(xy, sizes, 1 / LOCAL_SHARE), float(sizes.mean())
        self.reach = float(np.median(self.local.tree.query(xy, [LEAST])[0]))

    def at(self, xy: Floats) -> Floats:
        distance = self.local.tree.query(np.nan_to_num(xy), distance_upper_bound=self.reach)[0]
        return 1 + np.clip(2 - 2 * distance / self.reach, 0, 1) * (self.mean * self.local.at(xy) - 1)


@dataclass(frozen=True)
class ErrorDistribution:
    """The factor is `local` times the variance to this `power`, taken within its checked `span`.

    `quantiles` are those of the scores, at the probabilities of `NORMAL_SCORES`. An error is truth less prediction.
    All that is for points, and `areas` for blocks and polygons.
    """

    local: LocalSize
    power: float
    span: tuple[float, float]
    quantiles: Floats
    plots: PlotSize | None = None
    areas: AreaErrors | None = None

    @classmethod
    def of(cls, found: Validation, trust: float = 1.0) -> ErrorDistribution:
        """From the errors of both ways of holding out, since a map has cells near to samples and far from them.

        A `trust` below 1 leaves the rest to Student's t, for a method whose variances are about right as they are.
        """
        samples, least = found.samples, same_place(found.samples.xy)
        variances = np.array([e.variance + samples.errors for e in (found.alone, found.matched)]).clip(1e-300)
        errors = (samples.values - [found.alone.mean, found.matched.mean]) / np.sqrt(variances)
        local = LocalSize(samples.xy, np.abs(errors[0]) + 1e-12, trust)
        errors /= [local.beyond(samples.xy, np.maximum(radii, least)) for radii in (0 * found.radii, found.radii)]
        low, high = np.quantile(variances, [0.01, 0.99]).tolist()
        relative = np.log(variances.clip(low, high) / high)

        def cost(power: float) -> float:
            """Minus the log posterior, with Laplace's distribution so that outliers do not decide."""
            size = np.mean(np.abs(errors) * np.exp(-power * (relative - relative.mean()))) + 1e-300
            return round(len(samples) * math.log(size) + PRIOR_POWER * 2 * power**2, 8)

        power = trust * min(np.linspace(-0.4, 0.5, 37).tolist(), key=cost)
        quantiles, freedom = _smooth_quantiles(errors * np.exp(-power * relative)), max(len(samples) - 1, 2)
        student = _student(freedom) * math.sqrt(max(freedom - 2, math.sqrt(freedom)) / freedom)
        return cls(
            local, power, (low, high), trust * quantiles + (1 - trust) * student / math.exp(power * relative.mean())
        )

    def with_plots(self, predictor: CheckedPredictor, samples: Samples) -> ErrorDistribution:
        """With errors of their own size among these samples of dense plots, which then say nothing of other places."""
        samples = samples[subset(len(samples), MOST_CHECKED)]
        if len(samples) < ENOUGH:
            return self
        held = predictor.held_out(samples.xy, np.full(len(samples), same_place(samples.xy)))
        scale = self.scale(samples.xy, (held.variance + samples.errors).clip(1e-300))
        usual = np.average(np.abs(self.quantiles), weights=np.exp(-(NORMAL_SCORES**2) / 2))
        sizes = np.abs(samples.values - held.mean) / (scale * usual) + 1e-12
        known = np.isfinite(sizes)
        return replace(self, plots=PlotSize(samples.xy[known], sizes[known])) if known.sum() >= ENOUGH else self

    def scale(self, xy: Floats, variance: Floats, radii: Floats | None = None) -> Floats:
        """What a score is multiplied by at places with this kriging variance; with `radii`, by the samples beyond."""
        local = self.local.at(xy) if radii is None else self.local.beyond(xy, radii)
        if self.plots and radii is None:
            local = local * self.plots.at(xy)
        return np.sqrt(variance) * local * (np.clip(variance, *self.span) / self.span[1]) ** self.power

    def widening(self, found: Validation) -> float:
        """The mean width of 90% limits at the samples that were held out, over that of normal ones."""
        variances = (found.matched.variance + found.samples.errors).clip(1e-300)
        scale = self.scale(found.samples.xy, variances, np.maximum(found.radii, same_place(found.samples.xy)))
        return float(
            scale.mean() * (self.quantile(0.95) - self.quantile(0.05)) / (2 * ndtri(0.95) * np.sqrt(variances).mean())
        )

    def quantile(self, probability: float) -> float:
        return float(np.interp(ndtri(probability), NORMAL_SCORES, self.quantiles))

    def above(self, scores: Floats) -> Floats:
        """The probability of a greater score."""
        return ndtr(-np.interp(scores, self.quantiles, NORMAL_SCORES, -np.inf, np.inf))


def error_distribution(found: Validation, limits: str, feedback: Feedback = SILENT) -> ErrorDistribution | None:
    """For limits that ask for cross-validation: the distribution, or None if the samples are too few."""
    found, least = found.known(), ENOUGH if limits == "automatic" else LEAST
    if len(found) < least:
        feedback.warn(
            tr(
                "Limits from cross-validation need {least} samples. These assume normal errors, and may well be too "
                "narrow.",
                least=least,
            )
        )
        return None
    feedback.info(tr("Limits follow the errors of {count:,} samples in cross-validation.", count=len(found)))
    return ErrorDistribution.of(found)


@lru_cache
def _student(freedom: float) -> Floats:
    """The quantiles of Student's t at the probabilities of `NORMAL_SCORES`."""
    return stdtrit(freedom, ndtr(NORMAL_SCORES))


def _smooth_quantiles(scores: Floats) -> Floats:
    """Rising quantiles from scores (2, n), with exponential tails beyond the outermost."""
    count, chances = scores.shape[1], ndtr(NORMAL_SCORES)
    # A new score is as likely to fall in any of the n + 1 gaps that n scores leave.
    inner = np.quantile(scores, np.clip(((count + 1) * chances - 1) / (count - 1), 0, 1))
    ends = np.quantile(scores, [0, min(5 / count, 0.25), 1 - min(5 / count, 0.25), 1])
    low, high = (np.log(np.minimum((count + 1) * tail, 1)) for tail in (chances, chances[::-1]))
    found = inner + (low * (ends[1] - ends[0]) - high * (ends[3] - ends[2])) / 2
    student = _student(max(count / 3, 3)) * (math.sqrt(np.mean(scores**2)) + 1e-12)
    return (count * found + PRIOR_SAMPLES * student) / (count + PRIOR_SAMPLES)
