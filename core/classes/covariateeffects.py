"""How covariates change the prior of a place: a multinomial logit, within the units of any map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers
from ..products import product, product_on_thread
from ..tasks import checkpoint
from .covariateterms import CovariateTerm, Ranks

LEVEL_SD = 1.5  # of a map unit's log odds, while the effects are fitted
RAKINGS, RAKED = 30, 1e-3  # the most rounds, and the gap in a share that ends them
TINY = 1e-20


@dataclass(frozen=True)
class Reference:
    """Places that stand for each row of a prior's table: their `units`, covariate `values` and `weights`."""

    units: Integers
    values: Floats
    weights: Floats


@dataclass(frozen=True)
class CovariateEffects:
    """Each of the `terms` adds its columns times its `coefficients` (waves, classes) to the log of the prior, less its
    mean in the map unit, which is in `means` (terms, rows, classes). The `levels` (rows, classes) then restore each
    unit's shares. So covariates say where in a unit a class lies, and the map's table how much there is of it.

    A term adds nothing where it has no value, and then its part of the levels goes too, by its entry of `shares`.
    """

    ranks: Ranks
    terms: Sequence[CovariateTerm]
    coefficients: Sequence[Floats]
    means: Floats
    shares: Floats
    levels: Floats

    @classmethod
    def keeping(
        cls,
        table: Floats,
        reference: Reference,
        ranks: Ranks,
        terms: Sequence[CovariateTerm],
        coefficients: Sequence[Floats],
    ) -> CovariateEffects:
        """Those under which the mean prior at the `reference` places of each unit is its row of the `table`."""
        rows = reference.units % len(table)
        into = _summing(rows, reference.weights, len(table))
        means, spreads = np.zeros((len(terms), *table.shape)), np.zeros(len(terms))
        for number, (term, slopes) in enumerate(zip(terms, coefficients)):
            effects = product(term.columns(ranks, reference.values), slopes)
            known = np.isfinite(effects[:, :1])
            means[number] = into @ np.nan_to_num(effects) / np.maximum(into @ known, TINY)
            spreads[number] = (into @ (np.nan_to_num(effects - means[number, rows]) ** 2 * table[rows])).sum() + TINY
        found = cls(ranks, terms, coefficients, means, spreads / spreads.sum(), np.zeros(table.shape))
        logs, present = found._logs(rows, reference.values)
        logs += np.log(np.maximum(table[rows], TINY))
        levels, wanted = np.zeros(table.shape), table * np.asarray(into.sum(axis=1))
        for _ in range(RAKINGS):
            checkpoint()
            steps = np.log((wanted + TINY) / (into @ _softmax(logs + present * levels[rows]) + TINY))
            levels += steps
            if np.abs(steps * table).max() < RAKED:
                break
        return replace(found, levels=levels)

    def applied(self, priors: Floats, units: Integers, values: Floats) -> Floats:
        """The `priors` (n, classes) of places in these units, given their covariates' values."""
        logs, present = self._logs(units, values)
        changed = _softmax(np.log(np.maximum(priors, TINY)) + logs + present * self.levels[units])
        return np.where(present > 0, changed, priors)

    def _logs(self, units: Integers, values: Floats) -> tuple[Floats, Floats]:
        """What the terms add (n, classes), and the share (n, 1) of them that has a value."""
        logs, present = np.zeros((len(units), self.levels.shape[1])), np.zeros((len(units), 1))
        for term, slopes, means, share in zip(self.terms, self.coefficients, self.means, self.shares):
            effects = product_on_thread(term.columns(self.ranks, values), slopes) - means[units]
            known = np.isfinite(effects[:, :1])
            logs += np.where(known, effects, 0.0)
            present += np.where(known, share, 0.0)
        return logs, present


class Logit:
    """A multinomial logit of `codes` on `columns`, with a level for each of the `units`, about the `proportions`."""

    def __init__(self, columns: Floats, units: Integers, codes: Integers, weights: Floats, proportions: Floats) -> None:
        present, self._units = np.unique(units, return_inverse=True)
        self._columns = np.column_stack([columns, np.full(len(codes), LEVEL_SD)])
        self._into = _summing(self._units, np.full(len(codes), LEVEL_SD), len(present))
        self._codes, self._weights, self._offsets = codes, weights, np.log(proportions)
        self._start = np.zeros((self._columns.shape[1] + len(present), len(proportions)))

    def coefficients(self, variance: float) -> Floats:
        """The likeliest (columns, classes), if they are normal with this variance. Each fit starts from the last."""
        from scipy import optimize  # late, since a run without covariates may not need it

        count, rows = self._columns.shape[1], np.arange(len(self._codes))
        precisions = np.ones((len(self._start), 1))
        precisions[: count - 1] /= variance
        # Each unknown is scaled by its rough standard error, which saves most of the iterations.
        sizes = np.append(self._weights @ self._columns**2, LEVEL_SD * (self._into @ self._weights))
        scales = 1 / np.sqrt(precisions + np.outer(sizes, np.exp(self._offsets)) / 2)

        def cost(point: Floats) -> tuple[float, Floats]:
            checkpoint()
            both = point.reshape(scales.shape) * scales
            logs = self._offsets + product(self._columns, both[:count]) + LEVEL_SD * both[count:][self._units]
            errors = _softmax(logs)
            misfit = -self._weights @ np.log(errors[rows, self._codes] + 1e-300)
            errors[rows, self._codes] -= 1
            errors *= self._weights[:, None]
            slopes = np.vstack([product(self._columns.T, errors), self._into @ errors]) + precisions * both
            return float(misfit + (precisions * both**2).sum() / 2), (slopes * scales).ravel()

        options = {"maxiter": 300, "gtol": 1e-2}
        found = optimize.minimize(cost, (self._start / scales).ravel(), jac=True, method="L-BFGS-B", options=options)
        self._start = found.x.reshape(scales.shape) * scales
        return self._start[: count - 1]


def _summing(rows: Integers, weights: Floats, count: int) -> sparse.csr_matrix:
    return sparse.coo_matrix((weights, (rows, np.arange(len(rows)))), (count, len(rows))).tocsr()


def _softmax(logs: Floats) -> Floats:
    chances = np.exp(logs - logs.max(axis=1, keepdims=True))
    return chances / chances.sum(axis=1, keepdims=True)
