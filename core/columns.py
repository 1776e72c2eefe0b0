"""A property as a survey's table has it, before any check."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Flags, Floats


@dataclass(frozen=True)
class Column:
    """A property in every row of a survey, NaN for none: `values`, and if known `errors` and `limits` (2, n).

    One that could not even be read has its `fault`.
    """

    name: str
    values: Floats
    errors: Floats | None = None
    limits: Floats | None = None
    fault: str = ""

    @property
    def present(self) -> Flags:
        """Which rows have a value or a limit."""
        return np.isfinite(self.values) | (self.limits is not None and np.isfinite(self.limits).any(axis=0))
