"""How well predictions agree with what was observed: of a property, and of classes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers

RELIABILITY_BINS = 10
LEAST_ON_EACH_SIDE = 5  # samples above and below a threshold


def root_mean_square(errors: Floats) -> float:
    return math.sqrt(np.mean(errors**2)) if len(errors) else math.nan


@dataclass(frozen=True)
class CrossValidation:
    """Observed and predicted values, and the variance that the model expects of their difference."""

    observed: Floats
    predicted: Floats
    variance: Floats

    @property
    def errors(self) -> Floats:
        return self.predicted - self.observed

    @property
    def standardised(self) -> Floats:
        return self.errors / np.sqrt(np.maximum(self.variance, 1e-30 * self.observed.var() + 1e-300))

    @property
    def rmse(self) -> float:
        return root_mean_square(self.errors)

    @property
    def mean_theta(self) -> float:
        return float(np.mean(self.standardised**2))

    @property
    def median_theta(self) -> float:
        return float(np.median(self.standardised**2))

    @property
    def coverage(self) -> float:
        """The share of observations inside their 90% interval."""
        return float(np.mean(np.abs(self.standardised) <= 1.6448536269514722))

    @property
    def too_narrow(self) -> bool:
        """Whether those intervals hold too few, by more than chance and by enough to matter."""
        return self.coverage < 0.9 - max(0.05, 2 * 0.3 / len(self.observed) ** 0.5)


def rank_correlation(first: Floats, second: Floats) -> float:
    """Spearman's, with mean ranks for ties; 0 if either is constant."""
    a, b = (_ranks(values) - len(values) / 2 for values in (first, second))
    return float(a @ b / (math.sqrt((a @ a) * (b @ b)) or 1.0))


def _ranks(values: Floats) -> Floats:
    ordered = np.sort(values)
    return (np.searchsorted(ordered, values) + np.searchsorted(ordered, values, side="right")) / 2


@dataclass(frozen=True)
class ExceedanceScores:
    """Whether samples lie `above` a `threshold`, beside the `chances` that were stated without them."""

    threshold: float
    above: Flags
    chances: Floats

    @property
    def judged(self) -> bool:
        return min(int(self.above.sum()), int((~self.above).sum())) >= LEAST_ON_EACH_SIDE

    @property
    def gains(self) -> Floats:
        """In squared error at each sample, over always stating the share that is above."""
        return (self.above - self.above.mean()) ** 2 - (self.above - self.chances) ** 2

    @property
    def skill(self) -> float:
        """Brier's: 1 is perfect, and 0 is no better than that share."""
        return float(self.gains.mean() / self.above.var()) if self.judged else math.nan


@dataclass(frozen=True)
class ClassScores:
    """Probabilities (n, classes) beside the observed `codes`."""

    probabilities: Floats
    codes: Integers

    @property
    def purity(self) -> float:
        """How often the most likely class is right."""
        return float(np.mean(self.probabilities.argmax(axis=1) == self.codes))

    @property
    def brier(self) -> float:
        """The mean over samples of the squared errors summed over classes: 0 is perfect."""
        truth = np.eye(self.probabilities.shape[1])[self.codes]
        return float(((self.probabilities - truth) ** 2).sum(axis=1).mean())

    def reliability(self) -> tuple[Floats, Floats, Integers]:
        """For each bin of probability that has any: the mean stated, the share that came true, and their count."""
        stated, true = self.probabilities.ravel(), np.eye(self.probabilities.shape[1])[self.codes].ravel()
        which = np.minimum(stated * RELIABILITY_BINS, RELIABILITY_BINS - 1).astype(np.intp)
        counts = np.bincount(which)
        stated, true = (np.bincount(which, values)[counts > 0] / counts[counts > 0] for values in (stated, true))
        return stated, true, counts[counts > 0]

    @property
    def confusion(self) -> Integers:
        """Counts (predicted, observed)."""
        count = self.probabilities.shape[1]
        entries = self.probabilities.argmax(axis=1) * count + self.codes
        return np.bincount(entries, minlength=count**2).reshape(count, count)


def clearly_better(gains: Floats, standard_errors: float = 2.0, least: float = 0.0) -> bool:
    """Whether the mean gain of one method over another, sample by sample, is more than chance and than the `least`."""
    return bool(gains.mean() > max(least, standard_errors * gains.std() / np.sqrt(len(gains))))
