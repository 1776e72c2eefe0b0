"""Models fitted to a sample variogram by weighted least squares, and compared by AIC.

Partial sills enter linearly, so for given ranges they come from non-negative least squares. Only the ranges are
searched: over a grid first, since the sum of squares has local minima.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Callable, Optional

import numpy as np

from ..arrays import Floats
from ..tasks import checkpoint
from .lags import SampleVariogram
from .models import Structure, Variogram
from .shapes import SHAPES

FAMILIES: dict[str, tuple[str, ...]] = {
    "spherical": ("Sph",),
    "exponential": ("Exp",),
    "gaussian": ("Gau",),
    "circular": ("Cir",),
    "pentaspherical": ("Pen",),
    "matern": ("Mat",),
    "linear": ("Lin",),
    "power": ("Pow",),
    "double_spherical": ("Sph", "Sph"),
    "nugget": (),
}
KAPPAS = (1.0, 1.5, 2.5)
LEAST_RATIO = 0.2


@dataclass(frozen=True)
class Fit:
    """A fitted model, with the weighted sum of squares that it leaves and its AIC (Webster and McBratney 1989)."""

    family: str
    model: Variogram
    sum_of_squares: float
    aic: float


Response = Callable[[Optional[Structure]], Floats]
"""What a structure of unit sill, or for None a unit nugget, adds to each lag."""


def fit_model(
    lags: SampleVariogram,
    family: str,
    response: Response | None = None,
    least_range: float | None = None,
    weights: Floats | None = None,
) -> Fit:
    """The best model of one family. It is anisotropic if the lags are directional.

    A `response` replaces the model's own values at the lags, as when the lags are between areas. Practical
    ranges lie between `least_range`, by default the shortest lag, and four times the longest lag. `weights` replace
    `lag_weights`.
    """
    if response is None and least_range is None and weights is None:
        columns = (lags.pairs, lags.distance, lags.gamma, *([] if lags.direction is None else [lags.direction]))
        return _remembered_fit(np.array(columns, float).tobytes(), len(lags), family)
    return _fit(lags, family, response, least_range, weights)


@lru_cache(maxsize=2048)
def _remembered_fit(columns: bytes, count: int, family: str) -> Fit:
    """The methods of a comparison often fit the same lags, and so do runs that differ only in their grid."""
    return _fit(SampleVariogram(*np.frombuffer(columns).reshape(-1, count)), family, None, None)


def _fit(
    lags: SampleVariogram,
    family: str,
    response: Response | None,
    least_range: float | None,
    weights: Floats | None = None,
) -> Fit:
    problem = _Problem(lags, family, response, least_range or lags.distance.min(), weights)
    fits = [problem.solve(kappa) for kappa in (KAPPAS if family == "matern" else (0.0,))]
    return min(fits, key=lambda fit: fit.sum_of_squares)


def parameter_count(family: str, anisotropic: bool = False) -> int:
    """Numbers that a fit of this family estimates, the nugget included."""
    shapes = FAMILIES[family]
    count = 1 + sum({"Lin": 1, "Mat": 3}.get(shape, 2) for shape in shapes)
    return count + 2 if anisotropic and shapes else count


def lag_weights(lags: SampleVariogram) -> Floats:
    """Pairs over distance, scaled to a mean of 1.

    Short lags matter most to kriging, but dividing by the square, as gstat does, lets a few close pairs rule the fit.
    """
    weights = lags.pairs / lags.distance
    return weights / weights.mean()


def rounded(model: Variogram) -> Variogram:
    """The model to six digits, so that its text is short and still gives the very same map."""

    def short(value: float) -> float:
        return float(f"{value:.6g}")

    structures = [
        Structure(s.shape, *map(short, (s.sill, s.range, s.angle, s.ratio, s.smoothness)))
        for s in model.structures
        if s.sill > 0
    ]
    return Variogram(short(model.nugget), tuple(structures))


class _Problem:
    """The search for one family, in units of the longest lag and the largest semivariance.

    Its point is one number per structure (the log of the practical range, or the exponent), then angle and log ratio.
    """

    def __init__(
        self, lags: SampleVariogram, family: str, response: Response | None, least_range: float, weights: Floats | None
    ) -> None:
        self.family, self.shapes, self.response = family, FAMILIES[family], response
        self.length, self.height = float(lags.distance.max()), float(lags.gamma.max())
        self.distance, self.direction = lags.distance, 0.0 if lags.direction is None else lags.direction
        self.nugget = response(None) if response else np.ones(len(lags))
        if weights is None:
            self.roots = np.sqrt(lag_weights(lags))
        else:  # scaled so that the search's tolerances hold
            self.roots = np.sqrt(weights / np.mean(weights * (lags.gamma / self.height) ** 2))
        self.target = lags.gamma / self.height * self.roots
        self.anisotropic = lags.direction is not None and bool(self.shapes)
        self.limits = [
            (0.05, 1.8) if shape == "Pow" else (math.log(min(least_range / self.length, 0.5)), math.log(4))
            for shape in self.shapes
            if shape != "Lin"
        ]

    def solve(self, kappa: float) -> Fit:
        stretch = [_practical_range(shape, kappa) for shape in self.shapes]

        def columns(points: Floats) -> Floats:
            return self._columns(points, stretch, kappa)

        best = self._search(columns)
        structures = self._structures(best.tolist(), stretch, kappa)
        shares, sizes, norm = self._shares(columns(best[None])[0])
        sills, squares = np.where(shares > 1e-9, shares, 0.0) / sizes * self.height, norm**2
        fitted = sorted((replace(s, sill=sill) for s, sill in zip(structures, sills[1:])), key=lambda s: s.range)
        count = len(self.target)
        aic = count * math.log(max(squares / count, 1e-20)) + 2 * parameter_count(self.family, self.anisotropic)
        return Fit(self.family, rounded(Variogram(sills[0], tuple(fitted))), squares * self.height**2, aic)

    def _search(self, columns: Callable[[Floats], Floats]) -> Floats:
        from scipy import optimize  # late, since a run with a given variogram does not need it

        def cost(point: Floats) -> float:
            return self._shares(columns(point[None])[0])[2] ** 2

        checkpoint()
        if not (self.limits or self.anisotropic):
            return np.empty(0)
        two_ranges = len(self.limits) == 2
        steps = (5 if two_ranges else 6) if self.anisotropic else (14 if two_ranges else 40)
        limits, axes = list(self.limits), [np.linspace(low, high, steps) for low, high in self.limits]
        if self.anisotropic:
            limits += [(-90.0, 270.0), (math.log(LEAST_RATIO), 0.0)]
            axes += [np.arange(0.0, 180.0, 45.0), np.log([0.4, 0.75])]
        points = np.array([p for p in itertools.product(*axes) if not two_ranges or p[0] < p[1]])
        start = points[_least_squares(columns(points) * self.roots, self.target).round(12).argmin()]
        spacing = np.array([axis[1] - axis[0] for axis in axes])
        low, high = np.array(limits).T
        if len(start) == 1:
            around = max(low[0], start[0] - spacing[0]), min(high[0], start[0] + spacing[0])
            found = optimize.minimize_scalar(
                lambda x: cost(np.array([x])), bounds=around, method="bounded", options={"xatol": 1e-8}
            )
        else:
            simplex = np.vstack([start, start + np.diag(np.where(start + spacing / 2 > high, -spacing, spacing) / 2)])
            options = {"initial_simplex": simplex, "xatol": 1e-4, "fatol": 1e-9, "maxfev": 400}
            found = optimize.minimize(
                lambda x: cost(np.minimum(np.maximum(x, low), high)), start, method="Nelder-Mead", options=options
            )
        return np.clip(np.atleast_1d(found.x), low, high) if found.fun < cost(start) - 1e-12 else start

    def _structures(self, point: list[float], stretch: list[float], kappa: float) -> list[Structure]:
        angle, ratio = (point[-2] % 180, math.exp(point[-1])) if self.anisotropic else (0.0, 1.0)
        angle = angle if ratio < 1 else 0.0
        structures = []
        for number, shape in enumerate(self.shapes):
            scale = self.length * math.exp(point[number]) / stretch[number] if SHAPES[shape].bounded else 1.0
            structures.append(Structure(shape, 1.0, scale, angle, ratio, point[number] if shape == "Pow" else kappa))
        return structures

    def _columns(self, points: Floats, stretch: list[float], kappa: float) -> Floats:
        """What a unit nugget and each unit structure add to the lags, as (points, 1 + structures, lags)."""
        columns = np.empty((len(points), 1 + len(self.shapes), len(self.nugget)))
        columns[:, 0] = self.nugget
        if self.response:
            for point, own in zip(points.tolist(), columns if self.shapes else ()):
                own[1:] = [self.response(structure) for structure in self._structures(point, stretch, kappa)]
            return columns
        distance = self.distance[None]
        if self.anisotropic:
            across = np.sin(np.radians(self.direction - points[:, -2:-1])) ** 2
            distance = distance * np.sqrt(1 + across * np.expm1(-2 * points[:, -1:]))
        for number, name in enumerate(self.shapes):
            own = points[:, number : number + 1]
            if SHAPES[name].bounded:
                r = distance * (np.exp(-own) * (stretch[number] / self.length))
                columns[:, number + 1] = 1 - SHAPES[name].correlation(r, kappa)
            else:
                columns[:, number + 1] = distance**own if name == "Pow" else distance
        return columns

    def _shares(self, columns: Floats) -> tuple[Floats, Floats, float]:
        """The best nugget and partial sills for columns scaled to 1, those scales, and the norm of what is left."""
        from scipy.optimize import nnls

        sizes = np.abs(columns).max(axis=1, initial=1e-300)
        shares, norm = nnls((columns / sizes[:, None] * self.roots).T, self.target)
        return shares, sizes, float(norm)


@cache
def _practical_range(shape: str, kappa: float) -> float:
    return Structure(shape, 1.0, smoothness=kappa or 1.0).practical_range


def _least_squares(columns: Floats, target: Floats) -> Floats:
    """The sums of squares that non-negative least squares leaves, for many sets (n, k, lags) of a few columns at once.

    The answer is the best plain fit to any subset of the columns that needs no negative coefficient.
    """
    columns = columns / np.linalg.norm(columns, axis=-1, keepdims=True).clip(1e-300)
    best = np.full(len(columns), target @ target)
    for size in range(1, columns.shape[1] + 1):
        for used in itertools.combinations(range(columns.shape[1]), size):
            some = columns[:, used]
            shares = np.linalg.solve(some @ some.swapaxes(1, 2) + 1e-14 * np.eye(size), some @ target[:, None])
            squares = (((shares * some).sum(axis=1) - target) ** 2).sum(axis=1)
            best = np.where((shares >= 0).all(axis=(1, 2)), np.minimum(best, squares), best)
    return best
