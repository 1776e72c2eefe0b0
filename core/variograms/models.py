"""Variogram models: a nugget plus nested structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import SoilGeostatError, tr
from .notation import EXAMPLE, WITHOUT_RANGE, read_terms, unreadable, write_shape, write_terms
from .shapes import SHAPES

MOST_KAPPA = 20.0


@dataclass(frozen=True)
class Structure:
    """One term of a model.

    `sill` is the partial sill; for Lin and Pow it is the semivariance at distance 1, and `range` stays 1.
    `angle` is that of the longest range in degrees clockwise from north, and `ratio` is shortest over longest.
    `smoothness` is the kappa of Mat or the exponent of Pow.
    """

    shape: str
    sill: float
    range: float = 1.0
    angle: float = 0.0
    ratio: float = 1.0
    smoothness: float = 0.0

    def __post_init__(self) -> None:
        if self.shape not in SHAPES:
            rule = tr("the shape must be one of {shapes}", shapes=", ".join(SHAPES))
        elif not 0 <= self.sill < math.inf:
            rule = tr("a partial sill must be 0 or more")
        elif not 0 < self.range < math.inf:
            rule = tr("a range must be more than 0")
        elif not math.isfinite(self.angle):
            rule = tr("an angle must be a number of degrees")
        elif not 0 < self.ratio <= 1:
            rule = tr("the anisotropy ratio is shortest over longest range: above 0 and at most 1")
        elif self.shape == "Mat" and not 0 < self.smoothness <= MOST_KAPPA:
            rule = tr("kappa must be above 0 and at most 20")
        elif self.shape == "Pow" and not 0 < self.smoothness < 2:
            rule = tr("the exponent must lie between 0 and 2")
        else:
            return
        raise SoilGeostatError(tr("The {shape} term is not valid: {rule}.", shape=self.shape, rule=rule))

    @property
    def notation(self) -> str:
        """As text, without the sill."""
        return write_shape(self.shape, self.range, self.angle, self.ratio, self.smoothness)

    @property
    def bounded(self) -> bool:
        return SHAPES[self.shape].bounded

    @property
    def practical_range(self) -> float:
        """Where correlation ends or, if it never does, falls to 5%; along the longest axis."""
        if not self.bounded:
            return math.inf
        if SHAPES[self.shape].compact:
            return self.range
        r = np.geomspace(1e-3, 30, 2000)
        return self.range * float(np.interp(-0.05, -SHAPES[self.shape].correlation(r.copy(), self.smoothness), r))

    def covariance(self, dx: Floats, dy: Floats, distance: Floats) -> Floats:
        """Covariance at lags (dx, dy) of length `distance`; for an unbounded shape, minus the variogram."""
        return self.along(distance if self.ratio == 1 else stretched_distance(dx, dy, self.angle, self.ratio))

    def with_sill(self, sill: float) -> Structure:
        return Structure(self.shape, sill, self.range, self.angle, self.ratio, self.smoothness)

    def along(self, distance: Floats, single: bool = False) -> Floats:
        """The same at distances along the longest range, perhaps in `single` precision."""
        r = distance * (1 / self.range)
        value = SHAPES[self.shape].correlation(r.astype(np.float32, copy=False) if single else r, self.smoothness)
        value *= self.sill
        return value


def stretched_distance(dx: Floats, dy: Floats, angle: float, ratio: float) -> Floats:
    """Length of lags once the short axis of the anisotropy ellipse is stretched to match the long one."""
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    along, across = dx * sine + dy * cosine, dx * (cosine / ratio) - dy * (sine / ratio)
    return np.sqrt(along * along + across * across)


@dataclass(frozen=True)
class Variogram:
    """A variogram model. Its text has the names and conventions of R gstat.

    `steps` is the variance of a level for each area, written `40 Step`. Only kriging with areas uses it.

    >>> import soilgeostat as sg
    >>> model = sg.Variogram.parse("1.3 Nug + 12.5 Sph(1180)")
    >>> print(model, "has a sill of", model.sill)
    1.3 Nug + 12.5 Sph(1180) has a sill of 13.8
    """

    nugget: float = 0.0
    structures: tuple[Structure, ...] = ()
    steps: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.steps < math.inf:
            raise SoilGeostatError(tr("The variance of the steps must be 0 or more."))
        if not 0 <= self.nugget < math.inf:
            raise SoilGeostatError(tr("The nugget must be 0 or more."))

    @classmethod
    def parse(cls, text: str) -> Variogram:
        """One model from its text."""
        if ":" in text:
            fault = tr("The variogram has a model per class, but one model is needed here, such as {example}.")
            raise SoilGeostatError(fault.format(example=EXAMPLE))
        terms = read_terms(text)
        nugget = sum(cls(sill).nugget for sill, shape, _ in terms if shape == "Nug")
        structures = [Structure(shape, sill, **given) for sill, shape, given in terms if shape not in WITHOUT_RANGE]
        if nugget + sum(structure.sill for structure in structures) == 0:
            raise unreadable(text, tr("its partial sills are all 0"))
        steps = sum(sill for sill, shape, _ in terms if shape == "Step")
        return cls(float(nugget), tuple(structure for structure in structures if structure.sill > 0), float(steps))

    def __str__(self) -> str:
        """The text that `parse` reads back as the same model."""
        nugget = [(self.nugget, "Nug")] if self.nugget or not self.structures else []
        steps = [(self.steps, "Step")] if self.steps else []
        return write_terms([*nugget, *((structure.sill, structure.notation) for structure in self.structures), *steps])

    @property
    def bounded(self) -> bool:
        return all(structure.bounded for structure in self.structures)

    @property
    def isotropic(self) -> bool:
        return all(structure.ratio == 1 for structure in self.structures)

    @property
    def sill(self) -> float:
        """The variance of the property; infinite for an unbounded model."""
        return self.nugget + sum(structure.sill for structure in self.structures) if self.bounded else math.inf

    @property
    def practical_range(self) -> float:
        return max((structure.practical_range for structure in self.structures), default=0.0)

    @property
    def reach(self) -> float:
        """The distance beyond which the covariance is exactly 0; infinite for most shapes."""
        return max((s.range if SHAPES[s.shape].compact else math.inf for s in self.structures), default=0.0)

    def gamma(self, distance: Floats, direction: Floats | float | None = None) -> Floats:
        """Semivariance at some distances, in degrees clockwise from north; by default along the longest range."""
        distance = np.atleast_1d(np.asarray(distance, float))
        if direction is None:
            direction = max(self.structures, key=lambda s: s.practical_range).angle if self.structures else 0.0
        dx, dy = distance * np.sin(np.radians(direction)), distance * np.cos(np.radians(direction))
        gamma = np.where(distance > 0, self.nugget, 0.0)
        for structure in self.structures:
            gamma = gamma + (structure.sill if structure.bounded else 0.0) - structure.covariance(dx, dy, distance)
        return gamma

    def scaled(self, factor: float) -> Variogram:
        """The model with all its variances multiplied."""
        return Variogram(self.nugget * factor, tuple(replace(s, sill=s.sill * factor) for s in self.structures))
