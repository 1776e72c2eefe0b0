"""Covariance functions, and how one is made of parts.

A place is a row of coordinates: x and y, and then whatever else the parts look at, such as covariates, class codes or
the number of a variable. `averaging/layout.py` names those of the automatic methods.
 `Covariance` is the part for space, and a whole kernel where there is no other.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable, ClassVar, NamedTuple, Protocol

import numpy as np

from ..arrays import Floats, chunks
from ..products import product_on_thread
from ..tasks import checkpoint
from ..variograms.shapes import SHAPES

CovariatesOf = Callable[[Floats], Floats]
"""Gives the covariates (..., p) of places (..., d). It must be hashable."""


class Part(Protocol):
    """A factor of a kernel. Equal parts give equal values, so those can be kept."""

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        """Values (..., n, m) between places (..., n, d) and (..., m, d). The mean of an area has no `nugget`."""


class Kernel:
    """What likelihoods, kriging and simulation ask of a covariance function. A subclass gives `between`."""

    two_variables: ClassVar[bool] = False

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        raise NotImplementedError

    @property
    def reach(self) -> float:
        """The distance beyond which there is no covariance."""
        return math.inf

    def among(self, xy: Floats) -> Floats:
        """The covariance matrix of places (n, d), built without large temporaries."""
        matrix = np.empty((len(xy), len(xy)))
        for rows in chunks(len(xy), len(xy)):
            checkpoint()
            matrix[rows] = self.between(xy[rows], xy)
        return matrix

    def averaged(self, xy: Floats, nodes: Floats, weights: Floats | None = None, nugget: bool = True) -> Floats:
        """Covariance (n,) of each place with the mean, or the weighted sum, of the values at `nodes`."""
        total = np.zeros(len(xy))
        weights = np.full(len(nodes), 1 / len(nodes)) if weights is None else weights
        for some in chunks(len(nodes), 16):
            low, high = nodes[some, :2].min(axis=0) - self.reach, nodes[some, :2].max(axis=0) + self.reach
            near = np.flatnonzero(((xy[:, :2] >= low) & (xy[:, :2] <= high)).all(axis=1))
            for rows in chunks(len(near), some.stop - some.start):
                checkpoint()
                covariances = self.between(xy[near[rows]], nodes[some], nugget)
                total[near[rows]] += np.einsum("ij,j->i", covariances, weights[some])
        return total


class Term(NamedTuple):
    """A variance times the product of some parts."""

    variance: float
    parts: tuple[Part, ...]


class SumOfTerms(Kernel):
    """Independent terms, and a `nugget` that places within `tolerance` of each other share.

    `variance` is that of a place where every part is 1. Only `Lines` and `Variables` have other values there.
    """

    def __init__(self, terms: list[Term], nugget: float = 0.0, tolerance: float = 0.0) -> None:
        self.terms, self.nugget, self.tolerance = [term for term in terms if term.variance], nugget, tolerance
        self.variance = nugget + sum(term.variance for term in self.terms)

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        total = self.assemble(self.parts_between(first, second, nugget))
        if nugget and self.nugget:
            total[SamePlace(self.tolerance).between(first, second)] += self.nugget
        return total

    def parts_between(
        self, first: Floats, second: Floats, nugget: bool = True, known: Mapping[Part, Floats] | None = None
    ) -> dict[Part, Floats]:
        """The values of each part. Some may be `known` from another kernel, between the same places."""
        parts, known = {part for term in self.terms for part in term.parts}, known or {}
        return {part: known[part] if part in known else part.between(first, second, nugget) for part in parts}

    def assemble(self, values: Mapping[Part, Floats]) -> Floats:
        """The sum of the terms, without the nugget."""
        products = (_product(term.variance, [values[part] for part in term.parts]) for term in self.terms)
        total = next(products)
        for product in products:
            total += product
        return total

    def variances(self, places: Floats) -> Floats:
        """Of each place (n, d)."""
        return self.between(places[:, None], places[:, None])[:, 0, 0]


@dataclass(frozen=True)
class SamePlace:
    """The correlation of a nugget: 1 for places within `tolerance` of each other, and 0 for others."""

    tolerance: float

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        close = np.abs(first[..., :, None, 0] - second[..., None, :, 0]) <= (self.tolerance if nugget else -1.0)
        if close.any():
            close &= np.abs(first[..., :, None, 1] - second[..., None, :, 1]) <= self.tolerance
        return close


@dataclass(frozen=True)
class SameClass:
    """1 for places with the same code in a `column`, and `across` for others. A code may be a class or a date."""

    column: int
    across: float = 0.0

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        same = first[..., :, None, self.column] == second[..., None, :, self.column]
        return np.where(same, 1.0, self.across) if self.across else same


@dataclass(frozen=True)
class Variables:
    """The `sills` of the first variable, of both together, and of the second. A third coordinate of 1 is the second."""

    sills: tuple[float, ...]

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        rows, columns = (places[..., 2:].sum(axis=-1).astype(np.intp) for places in (first, second))
        if first.shape[-1] == 2:  # targets, for which one row serves all
            return np.array(self.sills)[columns[..., None, :]]
        return np.array(self.sills)[rows[..., :, None] + columns[..., None, :]]


@dataclass(frozen=True)
class Lines:
    """A straight line in each covariate, whose slopes have these `variances`."""

    covariates: CovariatesOf
    variances: tuple[float, ...]

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        weighted = self.covariates(first) * np.array(self.variances, first.dtype)
        return product_on_thread(weighted, self.covariates(second).swapaxes(-1, -2))


@dataclass(frozen=True)
class Curve:
    """A smooth curve in all covariates: Matérn's correlation of smoothness 1.5, in each times its relevance."""

    covariates: CovariatesOf
    relevances: tuple[float, ...]
    single: bool = False

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        first, second = (
            self.covariates(places) * np.array(self.relevances, places.dtype) for places in (first, second)
        )
        squares = product_on_thread(-2 * first, second.swapaxes(-1, -2))
        squares += (first**2).sum(axis=-1)[..., :, None]
        squares += (second**2).sum(axis=-1)[..., None, :]
        squares = squares.astype(np.float32, copy=False) if self.single else squares
        return SHAPES["Mat"].correlation(np.sqrt(np.abs(squares, out=squares), out=squares), 1.5)


def _product(variance: float, factors: list[Floats]) -> Floats:
    result = float(variance) * factors[0]
    for factor in factors[1:]:
        result *= factor
    return result
