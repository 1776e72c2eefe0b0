"""The terms of a trend: a constant, map classes, covariates and a polynomial in x and y."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, tr


class Covariate(Protocol):
    """One or more variables that are known everywhere."""

    @property
    def names(self) -> Sequence[str]: ...

    def at(self, xy: Floats) -> Floats:
        """Values (n, variables) at points; NaN where there are none."""


class Design:
    """Built from the samples at `xy`, with their class `codes` if there is a `legend`.

    `usable` says which samples have all covariates, and `matrix` (usable, p) is theirs. Terms that the earlier ones
    already explain are dropped. Places off the map are one more class. A class without samples gets the average level.
    """

    def __init__(
        self,
        xy: Floats,
        covariates: Sequence[Covariate] = (),
        degree: int = 0,
        legend: Legend = Legend(()),
        codes: Integers | None = None,
        feedback: Feedback = SILENT,
    ) -> None:
        self.covariates, self.legend = covariates, legend
        self._powers = [(total - j, j) for total in range(1, degree + 1) for j in range(total + 1)]
        self._middle, self._reach = (xy.min(axis=0) + xy.max(axis=0)) / 2, float(np.ptp(xy, axis=0).max()) / 2 or 1.0
        raw = self._raw(xy)
        self.usable = _complete(raw, feedback)
        raw = raw[self.usable]
        self.codes = np.full(len(raw), -1) if codes is None else codes[self.usable]
        self._centres, spreads = raw.mean(axis=0), raw.std(axis=0)
        self._spreads = np.where(spreads > 1e-12 * np.abs(raw).max(axis=0), spreads, np.inf)
        self.levels, level_names = _levels(legend, self.codes, feedback)
        terms, names = (raw - self._centres) / self._spreads, self._term_names()
        self._kept = _independent(self.levels[self.codes], terms)
        _warn_of_dropped([name for number, name in enumerate(names) if number not in self._kept], feedback)
        self.names = level_names + [names[number] for number in self._kept]
        self.matrix = np.hstack([self.levels[self.codes], terms[:, self._kept]])
        if len(self.matrix) <= len(self.names):
            raise SoilGeostatError(
                tr(
                    "A trend of {terms} terms needs more than {count} samples. Use fewer terms.",
                    terms=len(self.names),
                    count=len(raw),
                )
            )

    def continuous(self, xy: Floats) -> Floats:
        """The columns after the levels, standardised; NaN where a covariate has no value."""
        return ((self._raw(xy) - self._centres) / self._spreads)[:, self._kept]

    def at(self, xy: Floats, codes: Integers) -> Floats:
        return np.hstack([self.levels[codes], self.continuous(xy)])

    def in_own_units(self, coefficients: Floats, covariance: Floats) -> tuple[Floats, Floats]:
        """Coefficients and their standard errors for covariates as they are, and x and y scaled to -1..1."""
        levels, change = self.levels.shape[1], np.eye(len(coefficients))
        change[levels:, levels:] /= self._spreads[self._kept]
        change[:levels, levels:] = -(self._centres / self._spreads)[self._kept]
        return change @ coefficients, np.sqrt(np.einsum("ij,jk,ik->i", change, covariance, change))

    def _term_names(self) -> list[str]:
        return [name for covariate in self.covariates for name in covariate.names] + [
            " ".join(f"{axis}^{n}".removesuffix("^1") for axis, n in zip("xy", power) if n) for power in self._powers
        ]

    def _raw(self, xy: Floats) -> Floats:
        x, y = ((xy - self._middle) / self._reach).T
        columns = [covariate.at(xy) for covariate in self.covariates] + [
            (x**i * y**j)[:, None] for i, j in self._powers
        ]
        return np.hstack([np.empty((len(xy), 0)), *columns])


def _complete(raw: Floats, feedback: Feedback) -> Flags:
    """Which samples have all covariates."""
    usable = np.isfinite(raw.sum(axis=1))
    if usable.sum() < 3:
        raise SoilGeostatError(tr("Fewer than 3 samples have values for all covariates. Check their extent and CRS."))
    if not usable.all():
        feedback.warn(tr("Skipped {count} samples where a covariate has no value.", count=int((~usable).sum())))
    return usable


def _levels(legend: Legend, codes: Integers, feedback: Feedback) -> tuple[Floats, list[str]]:
    """A row for each class and one for no class, in a column for each that has samples or else the constant; and the
    columns' names."""
    counts = np.bincount(codes + 1, minlength=len(legend) + 1)[1:]
    sampled = np.flatnonzero(counts)
    if len(sampled) < len(legend):
        feedback.warn(
            tr(
                "No sample lies in {classes}: given the average level, with the variance between classes.",
                classes=legend.listing(np.flatnonzero(counts == 0)),
            )
        )
    if not len(sampled):
        return np.ones((len(legend) + 1, 1)), [tr("constant")]
    levels = np.tile(counts[sampled] / counts.sum(), (len(legend) + 1, 1))
    levels[sampled] = np.eye(len(sampled))
    names = [legend.names[code] for code in sampled]
    if (codes < 0).any():  # with the average level, these samples would draw all other levels towards theirs
        levels = np.pad(levels, ((0, 0), (0, 1)))
        levels[-1] = np.eye(len(sampled) + 1)[-1]
        names.append(tr("off the map"))
    return levels, names


def _warn_of_dropped(names: Sequence[str], feedback: Feedback) -> None:
    if names:
        feedback.warn(
            tr(
                "Left {terms} out of the trend: at the samples, the other terms already say the same.",
                terms=", ".join(f"'{name}'" for name in names),
            )
        )


def _independent(levels: Floats, columns: Floats) -> list[int]:
    """The columns that add something to the levels and to the columns before them."""
    basis, kept = np.linalg.qr(levels)[0], []
    for number, column in enumerate(columns.T):
        rest = column - basis @ (basis.T @ column)
        if rest @ rest > 1e-7 * len(rest):  # above the rounding error of rasters in single precision
            basis = np.column_stack([basis, rest / np.linalg.norm(rest)])
            kept.append(number)
    return kept
