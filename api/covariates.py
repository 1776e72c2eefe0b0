"""Covariates as a caller gives them: a table, or a function from places to one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

from numpy.typing import ArrayLike

from ..core.arrays import Floats
from ..core.meaning.directions import Directions
from ..core.meaning.nodata import BandScreen
from ..core.messages import Feedback
from .arguments import matched_table, table


@dataclass(frozen=True)
class CovariateColumns:
    """How tables of covariates are read: by the names `given` at the samples, and as their values there showed."""

    given: Sequence[str]
    screens: Sequence[BandScreen]
    directions: Directions

    @classmethod
    def of(cls, at_samples: Any, rows: int, log: Feedback) -> CovariateColumns:
        names, values = table("covariates", at_samples, rows)
        screens = [BandScreen(name, column, log) for name, column in zip(names, values.T)]
        return cls(names, screens, Directions.of_table(names, _blanked(values, screens), log))

    @property
    def names(self) -> list[str]:
        return self.directions.names(self.given)

    def read(self, columns: Any, rows: int) -> Floats:
        return self.directions.resolved(_blanked(matched_table("covariates", columns, rows, self.given), self.screens))


@dataclass(frozen=True)
class CovariateFunction:
    """A `Covariate` that the caller computes."""

    compute: Callable[[Floats], ArrayLike]
    columns: CovariateColumns

    @classmethod
    def of(cls, compute: Callable[[Floats], ArrayLike], samples: Floats, log: Feedback) -> CovariateFunction:
        return cls(compute, CovariateColumns.of(compute(samples), len(samples), log))

    @property
    def names(self) -> list[str]:
        return self.columns.names

    def at(self, xy: Floats) -> Floats:
        return self.columns.read(self.compute(xy), len(xy))


def _blanked(values: Floats, screens: Sequence[BandScreen]) -> Floats:
    for column, screen in zip(values.T, screens):
        screen.blank(column)
    return values
