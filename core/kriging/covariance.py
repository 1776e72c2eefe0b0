"""Covariances between places, from a variogram model."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Floats, diameter
from ..samples import same_place
from ..variograms.models import Variogram
from .kernel import Kernel


@dataclass(frozen=True)
class Covariance(Kernel):
    """The covariance function of a model. Places within `tolerance` of each other share the nugget.

    An unbounded model has no covariance. Ordinary kriging gives the same answer for `constant` minus the variogram
    whatever the constant, so one is taken that keeps the matrices positive definite.
    """

    model: Variogram
    tolerance: float
    constant: float = 0.0
    two_variables: ClassVar[bool] = False
    single: ClassVar[bool] = False

    @classmethod
    def over(cls, model: Variogram, xy: Floats) -> Covariance:
        """The covariance for data that lie within the box around `xy`."""
        constant = 0.0
        for structure in model.structures:
            if not structure.bounded:
                exponent = structure.smoothness or 1.0
                constant += structure.sill * ((diameter(xy) or 1.0) / structure.ratio) ** exponent * 2 / (2 - exponent)
        return cls(model, same_place(xy), constant)

    @property
    def variance(self) -> float:
        """The covariance of a place with itself."""
        return self.constant + self.model.nugget + sum(s.sill for s in self.model.structures if s.bounded)

    @property
    def reach(self) -> float:
        return self.model.reach + self.tolerance

    def at(self, dx: Floats, dy: Floats, nugget: bool = True) -> Floats:
        """Covariance at lags (dx, dy), which are broadcast together. The mean of an area has no `nugget`."""
        distance = _length(dx, dy)
        terms = (structure.covariance(dx, dy, distance) for structure in self.model.structures)
        return self._sum(terms, distance, nugget)

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        """Covariances (..., n, m) between points (..., n, 2) and points (..., m, 2)."""
        structures = self.model.structures
        alike = len({(one.angle, one.ratio) for one in structures}) == 1
        if not alike or not second.size or (structures[0].ratio == 1 and not self.single):
            return self.at(*_lags(first, second), nugget)
        # With one anisotropy, it is far cheaper to stretch the points than the lags between them.
        angle, ratio, origin = math.radians(structures[0].angle), structures[0].ratio, second[(0,) * (second.ndim - 1)]
        sine, cosine = math.sin(angle), math.cos(angle)

        def stretched(points: Floats) -> tuple[Floats, Floats]:
            x, y = points[..., 0] - origin[0], points[..., 1] - origin[1]
            return x * sine + y * cosine, (x * cosine - y * sine) / ratio

        rows = stretched(first)
        columns = rows if first is second else stretched(second)
        distance, across = (one[..., :, None] - other[..., None, :] for one, other in zip(rows, columns))
        distance *= distance
        distance += np.square(across, out=across)
        np.sqrt(distance, out=distance)
        return self._sum((structure.along(distance, self.single) for structure in structures), distance, nugget)

    def _sum(self, terms: Iterator[Floats], distance: Floats, nugget: bool) -> Floats:
        total = next(terms) if self.model.structures else np.zeros_like(distance)
        for term in terms:
            total += term
        if self.constant:
            total += self.constant
        if nugget and self.model.nugget and distance.size and distance.min() <= self.tolerance:
            total[distance <= self.tolerance] += self.model.nugget
        return total


class SingleCovariance(Covariance):
    """In single precision, which is several times as quick."""

    single = True


def _lags(first: Floats, second: Floats) -> tuple[Floats, Floats]:
    return first[..., :, None, 0] - second[..., None, :, 0], first[..., :, None, 1] - second[..., None, :, 1]


def _length(dx: Floats, dy: Floats) -> Floats:
    squares = np.square(dx, dtype=float) + np.square(dy, dtype=float)
    return np.sqrt(squares, out=squares)
