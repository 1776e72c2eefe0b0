"""Smooth functions of covariates, and which of them say more of the classes than the neighbouring samples do.

A term is a cosine series in the rank of one covariate, or in those of two. Terms enter one by one, by their Bayes
factor in a linear model of the indicators with spatially correlated errors. A raster that only follows the samples'
spatial pattern gains nothing there, and clustered samples count for as little as they say.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from ..arrays import Floats
from ..products import product
from ..tasks import checkpoint

KNOTS = 65
WAVES, WAVES_OF_A_PAIR = 10, 3
VARIANCES = np.geomspace(0.03, 10, 8)  # of a term's effect on a class's log odds; all as likely beforehand
MOST_TERMS = 10
ODDS_AGAINST_PAIRS = 20.0
ALL_PAIRS_UP_TO = 6  # covariates; of more, only those with an effect of their own are paired


@dataclass(frozen=True)
class CovariateTerm:
    """The effect of one or two `variables`, and the `variance` that it is expected to have on the log odds.

    `evidence` is the log of the odds that it has any.
    """

    variables: tuple[int, ...]
    variance: float = 1.0
    evidence: float = 0.0

    def columns(self, ranks: Ranks, values: Floats) -> Floats:
        """For values (n, all variables): (n, waves), scaled for coefficients that are standard normal; NaN without a
        value. Short waves count for less, as in a Matern process."""
        numbers = np.arange(1, (WAVES if len(self.variables) == 1 else WAVES_OF_A_PAIR) + 1)
        first, *others = (np.sqrt(2) * np.cos(np.pi * ranks.of(values, own) * numbers) for own in self.variables)
        shares = 1 / (1 + (numbers / 2) ** 2) ** 1.5
        if others:
            first = (first[:, :, None] * others[0][:, None, :]).reshape(len(values), len(numbers) ** 2)
            shares = np.outer(shares, shares).ravel()
        return first * np.sqrt(self.variance * shares / shares.sum())


class Ranks:
    """Turns values into their ranks among those `sampled` (n, variables), from 0 to 1. So no unit or outlier matters,
    and beyond the sampled range an effect stays as it is at the end."""

    def __init__(self, sampled: Floats) -> None:
        self._curves = []
        for values in sampled.T:
            known = np.sort(values[np.isfinite(values)]) if np.isfinite(values).any() else np.zeros(1)
            knots = np.unique(known[np.linspace(0, len(known) - 1, KNOTS).astype(np.intp)])
            below, up_to = (np.searchsorted(known, knots, side) for side in ("left", "right"))
            self._curves.append((knots, (below + up_to) / (2 * len(known))))

    def of(self, values: Floats, variable: int) -> Floats:
        """As (n, 1)."""
        own = values[:, [variable]]
        return np.where(np.isfinite(own), np.interp(own, *self._curves[variable]), np.nan)


def centred(columns: Floats) -> Floats:
    """Less their means, and 0 where they have no value."""
    known = np.isfinite(columns[:, 0])
    return np.where(known[:, None], columns - columns[known].sum(axis=0) / max(int(known.sum()), 1), 0.0)


def select_terms(
    ranks: Ranks, values: Floats, residuals: Floats, variances: Floats, white: Floats
) -> list[CovariateTerm]:
    """For the `residuals` (n, classes) of indicators with these `variances`, which the matrix `white` decorrelates.

    A term's Bayes factor must exceed the number of candidates of its kind, and that of a pair by far.
    """
    count = values.shape[1]
    chosen: list[CovariateTerm] = []
    rest, basis = product(white, residuals), np.empty((len(residuals), 0))
    columns: dict[tuple[int, ...], Floats] = {}
    while len(chosen) < MOST_TERMS and basis.shape[1] < len(residuals) / 2:
        taken = [term.variables for term in chosen]
        paired = range(count) if count <= ALL_PAIRS_UP_TO else sorted({own for each in taken for own in each})
        singles, pairs, found = [(own,) for own in range(count)], list(itertools.combinations(paired, 2)), []
        for kind, odds in ((singles, 1.0), (pairs, ODDS_AGAINST_PAIRS)):
            for variables in (own for own in kind if own not in taken):
                checkpoint()
                if variables not in columns:
                    columns[variables] = product(white, centred(CovariateTerm(variables).columns(ranks, values)))
                new = columns[variables] - product(basis, product(basis.T, columns[variables]))
                evidence, variance = _evidence(new, rest, variances, len(rest) - basis.shape[1])
                found.append((evidence - np.log(len(kind) * odds), variance, variables, new))
        if not found or (best := max(found, key=lambda one: one[0]))[0] < 0:
            break
        chosen.append(CovariateTerm(best[2], best[1], best[0]))
        vectors, sizes, _ = np.linalg.svd(best[3], full_matrices=False)
        vectors = vectors[:, sizes > 1e-6 * sizes[0]]
        basis, rest = np.hstack([basis, vectors]), rest - product(vectors, product(vectors.T, rest))
    return chosen


def _evidence(columns: Floats, residuals: Floats, variances: Floats, freedom: int) -> tuple[float, float]:
    """The log Bayes factor of a term, and the variance of its effect. That moves an indicator by its own variance."""
    sizes, axes = np.linalg.eigh(product(columns.T, columns))
    sizes = np.maximum(sizes, 1e-9)[:, None]
    noise = (residuals**2).sum(axis=0) / freedom
    noise = np.maximum(noise, 0.5 * variances * noise.sum() / variances.sum()) + 1e-12  # a rare class hardly shows it
    squares = (axes.T @ product(columns.T, residuals)) ** 2 / (sizes * noise)
    ratios = VARIANCES[:, None, None] * sizes * variances**2 / noise
    logs = 0.5 * (squares * ratios / (1 + ratios) - np.log1p(ratios)).sum(axis=(1, 2))
    logs *= 1 - 1 / residuals.shape[1]  # the indicators sum to 1
    total = logsumexp(logs)
    return float(total - np.log(len(logs))), float(np.exp(np.exp(logs - total) @ np.log(VARIANCES)))
