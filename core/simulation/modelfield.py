"""An unconditional realisation of a model of automatic kriging, with all its parts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtr

from ..arrays import Flags, Floats, Integers
from ..averaging.blur import PERSISTENCE, Blur
from ..averaging.model import Model
from ..grid import Grid
from ..products import product
from ..variograms.models import Structure
from .waves import Waves

SPATIAL_WAVES, CURVE_WAVES, LINE_WAVES = 384, 32, 96
LINE_RANGE = 2 / math.pi  # a smooth field, cut at its middle, then changes side as often as a blur's kernel has it


@dataclass(frozen=True)
class FieldPlaces:
    """Places as `Scaling.coordinates`, which may be the `wanted` cells of a `tile`. Waves start at the `origin`."""

    coordinates: Floats
    origin: Floats
    tile: Grid | None = None
    wanted: Flags | None = None
    _chances: dict[Blur, Floats] = field(default_factory=dict)

    def of(self, waves: Waves, fields: int = 1) -> Floats:
        if self.tile is None or self.wanted is None:
            return waves.at(self.coordinates[:, :2] - self.origin, fields)
        values = waves.on_grid(self.tile, self.origin, fields).reshape(fields, -1)
        return values if len(self.coordinates) == self.tile.size else values[:, self.wanted.ravel()]

    def cumulative_chances(self, blur: Blur, column: int) -> Floats:
        """As (classes, m). They are kept, since many models have the same blur."""
        if blur not in self._chances:
            chances = blur.at(self.coordinates[:, :2], self.coordinates[:, column])
            self._chances[blur] = np.ascontiguousarray(chances.T).cumsum(axis=0)
        return self._chances[blur]


class ModelField:
    """Its mean is 0, and over many fields its covariance is the model's kernel."""

    def __init__(self, model: Model, rng: np.random.Generator) -> None:
        self.model, self.dates = model, 2 if model.dated else 1
        self._fields = [_OneDate(model, rng) for _ in range(self.dates)]
        self._levels = math.sqrt(model.dated.level if model.dated else 0.0) * rng.standard_normal((self.dates, 1))

    def at(self, where: FieldPlaces, noise: Floats) -> Floats:
        """As (dates, m). The standard normal `noise` (dates, m) becomes the nugget."""
        nugget, dated = math.sqrt(self.model.variogram.nugget), self.model.dated
        parts = [(*one.at(where), nugget * own) for one, own in zip(self._fields, noise)]
        if dated is None:
            spatial, trend, noise = parts[0]
            return (spatial + trend + noise)[None]
        after = sum(
            (1 - unshared) * old + math.sqrt(1 - (1 - unshared) ** 2) * new
            for unshared, old, new in zip((dated.spatial, dated.trend, dated.nugget), *parts)
        )
        return np.array([sum(parts[0]), after]) + self._levels


class _OneDate:
    """The spatial field and its sine twin turn by an angle for each class, and the curve turns them too.

    The covariance of two places is then that in space, times the mean cosine of the angle between them.
    """

    def __init__(self, model: Model, rng: np.random.Generator) -> None:
        self.model = model
        self._space = Waves.in_space(model.variogram.structures, SPATIAL_WAVES, rng)
        self._slopes = np.sqrt(model.slopes) * rng.standard_normal(len(model.slopes))
        self._curve = Waves.in_covariates(model.relevances, CURVE_WAVES, rng) if model.curve else None
        self._curve_angle = rng.uniform(0, 2 * math.pi)
        self._class_seeds = rng.integers(2**31, size=len(model.levels)).tolist()
        self._lines = {
            number: Waves.in_space(
                [Structure("Mat", 1.0, LINE_RANGE * PERSISTENCE * blur.width, smoothness=1.5)], LINE_WAVES, rng
            )
            for number, blur in model.blurs.items()
        }

    def at(self, where: FieldPlaces) -> Sequence[Floats]:
        """What varies in space, and what goes with maps and covariates."""
        model, turned = self.model, bool(len(self.model.levels) or self._curve)
        space = where.of(self._space, 2 if turned else 1)
        trend, angles = np.zeros((2, space.shape[1]), np.float32)
        for number, seed in enumerate(self._class_seeds):
            codes = self._classes(where, number) + 1
            levels, turns = np.random.default_rng(seed).standard_normal((codes.max() + 1, 2)).T
            trend += math.sqrt(model.levels[number]) * levels[codes]
            angles += math.sqrt(-math.log1p(-min(model.stops[number], 1 - 1e-9))) * turns[codes]
        if self._curve or self._slopes.any():
            covariates = model.covariates(where.coordinates)
            trend += product(covariates, self._slopes)
        if self._curve:
            cosines, sines = self._curve.at(covariates, 2)
            wide = math.cos(self._curve_angle) * cosines + math.sin(self._curve_angle) * sines
            trend += math.sqrt(model.curve * (1 - model.local)) * wide
            trend += math.sqrt(model.curve * model.local / 2) * (space[0] * cosines - space[1] * sines)
        spatial = space[0] * np.cos(angles) - space[1] * np.sin(angles) if self._class_seeds else space[0]
        return math.sqrt(model.spatial) * spatial, trend

    def _classes(self, where: FieldPlaces, number: int) -> Integers:
        """Of one map. If that is blurred, its lines are sharp but take a course of their own."""
        column = self.model.class_columns[number]
        mapped = where.coordinates[:, column].astype(np.intp)
        if number not in self._lines:
            return mapped
        blur = self.model.blurs[number]
        chances = where.cumulative_chances(blur, column)
        passed = np.count_nonzero(chances[:-1] < ndtr(where.of(self._lines[number])[0]) * chances[-1], axis=0)
        return np.where(chances[-1] > 0, blur.codes[passed], mapped)
