"""The shapes of variogram, under the names that R gstat gives them.

Each is a correlation function of r = distance / range, and may overwrite r. An unbounded shape is minus its variogram.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import special

from ..arrays import Floats

# Closed forms, far quicker than the Bessel function: for these kappas, a and b in (1 + a r + b r²) exp(-r).
_MATERN_POLYNOMIALS = {0.5: (0.0, 0.0), 1.5: (1.0, 0.0), 2.5: (1.0, 1 / 3)}


def _spherical(r: Floats, _: float) -> Floats:
    np.minimum(r, 1.0, out=r)
    value = r * r  # in place from here: this is the innermost loop of most maps
    value -= 3.0
    r *= 0.5
    value *= r
    value += 1.0
    return value


def _exponential(r: Floats, _: float) -> Floats:
    if r.dtype == np.float32:  # five times as quick as in double precision
        return np.exp(np.negative(r, out=r), out=r)
    r *= -math.log2(math.e)
    return np.exp2(r, out=r)  # a third quicker than exp


def _gaussian(r: Floats, _: float) -> Floats:
    return np.exp(-r * r)


def _circular(r: Floats, _: float) -> Floats:
    np.minimum(r, 1.0, out=r)
    return (np.arccos(r) - r * np.sqrt(1.0 - r * r)) * (2 / math.pi)


def _pentaspherical(r: Floats, _: float) -> Floats:
    square = np.minimum(r, 1.0, out=r) ** 2
    return 1.0 - r * (1.875 - square * (1.25 - 0.375 * square))


def _matern(r: Floats, kappa: float) -> Floats:
    if kappa in _MATERN_POLYNOMIALS:
        linear, quadratic = _MATERN_POLYNOMIALS[kappa]
        factor = r * (r * quadratic + linear) + 1.0 if kappa != 1.5 else r + 1.0
        factor *= _exponential(r, kappa)
        return factor
    np.clip(r, 10 ** (-100 / max(kappa, 1.0)), 1e3, out=r)  # keeps both factors finite
    bessel = special.k1(r) if kappa == 1 else special.kv(kappa, r)
    return 2 ** (1 - kappa) / math.gamma(kappa) * r**kappa * bessel


def _linear(r: Floats, _: float) -> Floats:
    return np.negative(r, out=r)


def _power(r: Floats, exponent: float) -> Floats:
    return -(r**exponent)


@dataclass(frozen=True)
class Shape:
    """A `compact` shape has no correlation beyond its range, and one that is not `bounded` has no sill."""

    correlation: Callable[[Floats, float], Floats]
    compact: bool = False
    bounded: bool = True


SHAPES = {
    "Sph": Shape(_spherical, compact=True),
    "Exp": Shape(_exponential),
    "Gau": Shape(_gaussian),
    "Cir": Shape(_circular, compact=True),
    "Pen": Shape(_pentaspherical, compact=True),
    "Mat": Shape(_matern),
    "Lin": Shape(_linear, bounded=False),
    "Pow": Shape(_power, bounded=False),
}
