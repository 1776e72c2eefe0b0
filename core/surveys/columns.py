"""A property as a survey's table has it, before any check."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers


@dataclass(frozen=True)
class Column:
    """A property in every row of a survey, NaN for none: `values`, and if known `errors` and `limits` (2, n).

    One that could not even be read has its `fault`. `rows` are the numbers that the user knows the rows by.
    """

    name: str
    values: Floats
    errors: Floats | None = None
    limits: Floats | None = None
    fault: str = ""
    rows: Integers | None = None

    def __getitem__(self, rows: Integers) -> Column:
        errors = None if self.errors is None else self.errors[rows]
        limits = None if self.limits is None else self.limits[:, rows]
        return replace(self, values=self.values[rows], errors=errors, limits=limits, rows=self.row_numbers[rows])

    @property
    def row_numbers(self) -> Integers:
        return np.arange(len(self.values)) if self.rows is None else self.rows

    @property
    def variances(self) -> Floats:
        """The errors, or else zeros."""
        return np.zeros(len(self.values)) if self.errors is None else self.errors

    @property
    def ends(self) -> tuple[Floats, Floats]:
        """The lower and the upper limits, NaN for none."""
        lower, upper = np.full((2, len(self.values)), np.nan) if self.limits is None else self.limits
        return lower, upper

    @property
    def present(self) -> Flags:
        """Which rows have a value or a limit."""
        return np.isfinite(self.values) | (self.limits is not None and np.isfinite(self.limits).any(axis=0))
