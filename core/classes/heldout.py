"""Cross-validation of classes whose scores are those of the mapped area, however the samples are clustered."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers
from ..validation.holdout import matched_radii, surveyed_places
from ..validation.scores import RELIABILITY_BINS, ClassScores
from .observations import Observations


@dataclass(frozen=True)
class HeldOut:
    """`which` exact observations to leave out in turn, each with those within its radius, and what each counts for."""

    which: Integers
    weights: Floats
    radii: Floats

    @classmethod
    def among(cls, observations: Observations, most: int) -> HeldOut:
        """Samples on a dense plot stand for its own cells, which have near neighbours too. So they keep theirs."""
        plots, xy = observations.plots, observations.exact_xy
        which, weights = plots.subset(most)
        radii, usual = np.zeros(len(which)), xy[~plots.extra]
        spread = plots.weights[which] == 1
        if spread.any() and len(usual) > 3:
            radii[spread] = matched_radii(xy[which[spread]], cKDTree(usual), surveyed_places(usual))
        return cls(which, weights, radii)


@dataclass(frozen=True)
class WeightedScores(ClassScores):
    """Each sample counts by its weight, but once in the confusion matrix."""

    weights: Floats

    @property
    def purity(self) -> float:
        return float(np.average(self.probabilities.argmax(axis=1) == self.codes, weights=self.weights))

    @property
    def brier(self) -> float:
        errors = self.probabilities - np.eye(self.probabilities.shape[1])[self.codes]
        return float(np.average((errors**2).sum(axis=1), weights=self.weights))

    def reliability(self) -> tuple[Floats, Floats, Integers]:
        classes = self.probabilities.shape[1]
        stated, true = self.probabilities.ravel(), np.eye(classes)[self.codes].ravel()
        which = np.minimum(stated * RELIABILITY_BINS, RELIABILITY_BINS - 1).astype(np.intp)
        weights = self.weights.repeat(classes)
        counts = np.bincount(which, weights)
        stated, true = (np.bincount(which, weights * own)[counts > 0] / counts[counts > 0] for own in (stated, true))
        return stated, true, np.ceil(counts[counts > 0]).astype(np.intp)
