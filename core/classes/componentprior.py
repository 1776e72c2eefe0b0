"""A legend's component shares as a prior for the samples to update.

A unit's true shares have a Dirichlet distribution about the legend's. How well a unit was described is not known, so
that is a mixture of a few grades. A unit's own samples and those of all units decide between them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import gammaln, softmax

from ..arrays import Floats, Integers


class Grade(NamedTuple):
    """The legend is `worth` so many samples, leaves a share to `unlisted` classes, and has this `chance`."""

    worth: float
    unlisted: float
    chance: float


GRADES = (
    Grade(200, 0.005, 0.45),
    Grade(50, 0.03, 0.3),
    Grade(20, 0.18, 0.12),  # many inclusions
    Grade(6, 0.06, 0.115),  # the right soils, in rough shares
    Grade(3, 1.0, 0.015),  # wrong
)
FIRMNESS = 5.0  # the sampled units that those chances count for
ROUNDS = 30


class ComponentPrior:
    """Learns how common each grade is from `counts` of samples (units, classes) beside the legend's `shares`.

    What a unit does not list is spread over the classes as in the `background`.
    """

    def __init__(self, shares: Floats, counts: Floats, background: Floats) -> None:
        self._shares, self._background = shares, background
        imagined, sampled = (
            FIRMNESS * np.array([grade.chance for grade in GRADES]),
            counts.sum(axis=1, keepdims=True) > 0,
        )
        logs, self._votes = self._log_likelihoods(shares, counts), np.tile(imagined, (len(shares), 1))
        for _ in range(ROUNDS):  # a unit has no vote on its own grade, or its samples would count twice
            grades = softmax(logs + np.log(self._votes), axis=1) * sampled
            self._votes = imagined + grades.sum(axis=0) - grades

    def updated(self, units: Integers, counts: Floats) -> tuple[Floats, Floats]:
        """The shares (n, classes) in some units given these counts, and the variance of a share p over p (1 - p)."""
        means, squares = np.zeros(counts.shape), np.zeros(len(units))
        for grade, chance in zip(GRADES, self.grades(units, counts).T):
            both = self._imagined(grade, self._shares[units]) + counts
            total = both.sum(axis=1, keepdims=True)
            means += chance[:, None] * both / total
            squares += chance * (both * (both + 1) / (total * (total + 1))).sum(axis=1)
        sameness = (means**2).sum(axis=1)
        return means, ((squares - sameness) / (1 - sameness)).clip(0, 1)

    def grades(self, units: Integers, counts: Floats) -> Floats:
        """The probability (n, grades) of each."""
        return softmax(self._log_likelihoods(self._shares[units], counts) + np.log(self._votes[units]), axis=1)

    def _imagined(self, grade: Grade, shares: Floats) -> Floats:
        return grade.worth * ((1 - grade.unlisted) * shares + grade.unlisted * self._background)

    def _log_likelihoods(self, shares: Floats, counts: Floats) -> Floats:
        """Of the Dirichlet-multinomial distribution, as (n, grades)."""
        logs = np.empty((len(shares), len(GRADES)))
        for column, grade in zip(logs.T, GRADES):
            imagined = self._imagined(grade, shares)
            column[:] = (gammaln(imagined + counts) - gammaln(imagined)).sum(axis=1)
            column -= gammaln(grade.worth + counts.sum(axis=1)) - gammaln(grade.worth)
        return logs
