"""One model of a property, and the covariances that follow from it.

The property, on its working scale, is the sum of a constant and of independent parts: one that varies in space, a level
for each class of each map, a straight line in each covariate, and a smooth curve in all the covariates together.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..arrays import Floats, chunks
from ..products import product_on_thread
from ..samples import same_place
from ..tasks import checkpoint
from ..variograms.models import Variogram
from ..variograms.shapes import SHAPES
from .places import Places, Scaling
from .power import PowerTransform


@dataclass(frozen=True)
class Model:
    """All variances are on the working scale of the `transform`. The structures of the `variogram` have one anisotropy.

    For q maps of classes, `levels` (q,) are the variances between classes, and `stops` (q,) the shares of the spatial
    correlation that end at a class's boundary. For p covariates, `slopes` (p,) are the variances of the coefficients.
    The curve has the variance `curve`, of which the share `local` also fades with distance. Its correlation is
    Matérn's in the covariates times their `relevances` (p,). `ranked` is for `Scaling.scaled`.
    """

    transform: PowerTransform
    variogram: Variogram
    levels: Floats
    stops: Floats
    slopes: Floats
    relevances: Floats
    curve: float = 0.0
    local: float = 0.0
    ranked: float = 0.0

    @property
    def spatial(self) -> float:
        return self.variogram.sill - self.variogram.nugget

    @property
    def effects(self) -> Floats:
        """The variance that is put down to each covariate, and then to each map."""
        weights = self.relevances**2
        return np.append(self.slopes + self.curve * weights / (weights.sum() or 1.0), self.levels)

    def scaled(self, factor: float) -> Model:
        return replace(
            self,
            variogram=self.variogram.scaled(factor),
            levels=self.levels * factor,
            slopes=self.slopes * factor,
            curve=self.curve * factor,
        )


def curve_correlation(first: Floats, second: Floats) -> Floats:
    """Matérn's, of smoothness 1.5, between covariates (..., n, p) and (..., m, p)."""
    squares = product_on_thread(-2 * first, second.swapaxes(-1, -2))
    squares += (first**2).sum(axis=-1)[..., :, None]
    squares += (second**2).sum(axis=-1)[..., None, :]
    return SHAPES["Mat"].correlation(np.sqrt(np.abs(squares, out=squares), out=squares), 1.5)


class Kernel:
    """A model's covariances between `coordinates`, in the manner of `Covariance`, for the kriging solvers.

    `variance` leaves out the straight lines, whose variance differs from place to place.
    """

    two_variables: ClassVar[bool] = False
    reach = math.inf

    def __init__(self, model: Model, scaling: Scaling, xy: Floats) -> None:
        self.model, self.scaling, self._centre = model, scaling, xy[0]
        first = model.variogram.structures[0]
        sine, cosine = math.sin(math.radians(first.angle)), math.cos(math.radians(first.angle))
        self._axes = np.array([[sine, cosine / first.ratio], [cosine, -sine / first.ratio]])
        self._tolerance = same_place(xy) / first.ratio
        self.variance = model.variogram.sill + model.curve + float(model.levels.sum())
        self.numbers = slice(2, 2 + len(scaling.numbers))

    def coordinates(self, places: Places) -> Floats:
        """For each place: x and y without the anisotropy, the scaled covariates, and the class codes."""
        x, y = (places.xy - self._centre).T[..., None]
        scaled = self.scaling.scaled(places, self.model.ranked)
        return np.hstack([x * self._axes[0] + y * self._axes[1], scaled, places.codes[:, self.scaling.classes]])

    def variance_of_lines(self, coordinates: Floats) -> Floats:
        return (coordinates[:, self.numbers] ** 2 * self.model.slopes).sum(axis=1)

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        """Covariances (..., n, m) between coordinates (..., n, d) and (..., m, d)."""
        model = self.model
        distance, across = (first[..., :, None, axis] - second[..., None, :, axis].copy() for axis in (0, 1))
        distance *= distance
        distance += np.square(across, out=across)
        np.sqrt(distance, out=distance)
        total = model.variogram.structures[0].along(distance)
        for structure in model.variogram.structures[1:]:
            total += structure.along(distance)
        ours, theirs, curve = first[..., self.numbers], second[..., self.numbers], None
        if model.curve:
            curve = total * (model.curve * model.local / model.spatial)
            curve += model.curve * (1 - model.local)
            curve *= curve_correlation(ours * model.relevances, theirs * model.relevances)
        same = [first[..., :, None, n] == second[..., None, :, n] for n in range(self.numbers.stop, first.shape[-1])]
        for within, stop in zip(same, model.stops):
            total *= within * stop + (1 - stop)
        for within, level in zip(same, model.levels):
            total += within * level
        if curve is not None:
            total += curve
        if model.slopes.any():
            total += product_on_thread(ours * model.slopes, theirs.swapaxes(-1, -2))
        if nugget and distance.size and distance.min() <= self._tolerance:
            total[distance <= self._tolerance] += model.variogram.nugget
        return total

    def among(self, coordinates: Floats) -> Floats:
        matrix = np.empty((len(coordinates), len(coordinates)))
        for rows in chunks(len(coordinates), len(coordinates)):
            checkpoint()
            matrix[rows] = self.between(coordinates[rows], coordinates)
        return matrix

    def with_mean(self, coordinates: Floats, nodes: Floats, weights: Floats) -> Floats:
        """Covariance (n,) of each place with a weighted mean over `nodes`, in which the nugget averages out."""
        total = np.empty(len(coordinates))
        for rows in chunks(len(coordinates), len(nodes)):
            checkpoint()
            total[rows] = (self.between(coordinates[rows], nodes, nugget=False) * weights).sum(axis=1)
        return total
