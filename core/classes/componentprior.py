"""A legend's component shares as a prior for the samples to update.

A unit's true shares have a Dirichlet distribution about the legend's. How well a unit was described is not known, so
that is a mixture of a few grades. A unit's own samples and those of all units decide between them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import gammaln, softmax

from ..arrays import Floats


class Grade(NamedTuple):
    """The legend is `worth` so many samples, leaves a share to `unlisted` classes, and has this `chance`."""

    worth: float
    unlisted: float
    chance: float


GRADES = (Grade(200, 0.005, 0.5), Grade(30, 0.02, 0.3), Grade(6, 0.05, 0.16), Grade(2, 1.0, 0.04))
FIRMNESS = 3.0  # the sampled units that those chances count for
ROUNDS = 30


class ComponentPrior:
    """Learns how common each grade is from `counts` of samples (units, classes) beside the legend's `shares`.

    What a unit does not list is spread over the classes as in the `background`.
    """

    def __init__(self, shares: Floats, counts: Floats, background: Floats) -> None:
        usual, sampled = np.array([grade.chance for grade in GRADES]), counts.any(axis=1)
        self._background, self._chances = background, usual
        logs = self._log_likelihoods(shares[sampled], counts[sampled])
        for _ in range(ROUNDS):  # expectation-maximisation
            self._chances = (self._posterior(logs).sum(axis=0) + FIRMNESS * usual) / (len(logs) + FIRMNESS)

    def updated(self, shares: Floats, counts: Floats) -> tuple[Floats, Floats]:
        """The posterior shares (n, classes), and for each row the variance of a share p over p (1 - p)."""
        means, squares = np.zeros(shares.shape), np.zeros(len(shares))
        for grade, chance in zip(GRADES, self._posterior(self._log_likelihoods(shares, counts)).T):
            both = self._imagined(grade, shares) + counts
            total = both.sum(axis=1, keepdims=True)
            means += chance[:, None] * both / total
            squares += chance * (both * (both + 1) / (total * (total + 1))).sum(axis=1)
        sameness = (means**2).sum(axis=1)
        return means, ((squares - sameness) / (1 - sameness)).clip(0, 1)

    def refuted(self, shares: Floats, counts: Floats) -> Floats:
        """The probability that each row's shares say nothing."""
        return self._posterior(self._log_likelihoods(shares, counts))[:, -1]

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

    def _posterior(self, logs: Floats) -> Floats:
        return softmax(logs + np.log(self._chances), axis=1) if len(logs) else logs
