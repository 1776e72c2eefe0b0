"""The model of a property that the automatic methods share, and its kernel.

At a place s with covariates x(s) and classes c_1(s), ..., c_q(s) on q maps, the property Z is

    g(Z(s)) = mean + S(s) + sum_j L_j(c_j(s)) + b . x(s) + F(x(s), s) + e(s)

g     a Box-Cox power with sinh-arcsinh tails or, for hot spots and zeros, normal scores
mean  unknown, with a flat prior
S     a Gaussian field with the structures of the variogram. Between places in two classes of map j, its covariance is
      multiplied by 1 - stops[j]
L_j   a level for each class, normal with the variance levels[j]
b     a slope for each covariate, normal with the variances in slopes
F     a smooth curve, whose covariance is curve (1 + r) exp(-r) (1 - local + local rho), where r is the distance in
      covariates times their relevances, and rho is the correlation of the variogram's structures
e     the nugget

All parts are independent. A sample measures Z, with any known error, or is known only to lie between bounds. Two dates
each have a mean, and share only a part of S, of the trend and of e. `priors.py` has the priors of all parameters.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import takewhile

import numpy as np

from ..arrays import Floats
from ..kriging.covariance import Covariance, SingleCovariance
from ..kriging.kernel import Curve, Lines, SameClass, SamePlace, SumOfTerms, Term
from ..transforms import CurvedScale
from ..variograms.models import Variogram
from .blur import Blur, LikelySameClass
from .layout import Layout, ScaledCovariates


@dataclass(frozen=True)
class DateEffects:
    """How two dates differ: by the variance of their `level`, and by the shares of the other parts that each has alone.

    The `trend` is all that goes with maps and covariates.
    """

    level: float
    spatial: float
    nugget: float
    trend: float


@dataclass(frozen=True)
class Model:
    """All variances are on the working scale of the `transform`. The structures of the `variogram` have one anisotropy.

    For q maps of classes, `levels` (q,) are the variances between classes, and `stops` (q,) the shares of the spatial
    correlation that end at a class's boundary. For p covariates, `slopes` (p,) are the variances of the coefficients.
    The curve has the variance `curve`, of which the share `local` also fades with distance. Its correlation is
    Matérn's in the covariates times their `relevances` (p,). `ranked` is for `ScaledCovariates`.

    `blurs` has the maps whose lines are not sharp, by their position. The levels of those `in_trend` are left out.
    A model of two dates is `dated`.
    """

    transform: CurvedScale
    variogram: Variogram
    levels: Floats
    stops: Floats
    slopes: Floats
    relevances: Floats
    curve: float = 0.0
    local: float = 0.0
    ranked: float = 0.0
    blurs: Mapping[int, Blur] = field(default_factory=dict)
    in_trend: tuple[int, ...] = ()
    dated: DateEffects | None = None

    @property
    def spatial(self) -> float:
        return self.variogram.sill - self.variogram.nugget

    @property
    def effects(self) -> Floats:
        """The variance that is put down to each covariate, and then to each map."""
        weights = self.relevances**2
        return np.append(self.slopes + self.curve * weights / (weights.sum() or 1.0), self.levels)

    @property
    def layout(self) -> Layout:
        return Layout(len(self.slopes), len(self.levels), self.dated is not None)

    @property
    def covariates(self) -> ScaledCovariates:
        return ScaledCovariates(self.layout, self.ranked)

    @property
    def class_columns(self) -> range:
        """Of the maps, in `Scaling.coordinates`."""
        columns = self.layout.columns("classes")
        return range(columns.start, columns.stop)

    @property
    def date_column(self) -> int:
        return self.layout.columns("date").start

    @property
    def curve_part(self) -> Curve:
        return Curve(self.covariates, tuple(self.relevances.tolist()))

    def with_chances(self, coordinates: Floats) -> Floats:
        """`Scaling.coordinates`, and then the chances of the classes of each blurred map."""
        if not self.blurs:
            return coordinates
        xy, codes = coordinates[..., :2], coordinates[..., self.class_columns]
        chances = [blur.at(xy, codes[..., number]) for number, blur in self.blurs.items()]
        return np.concatenate([coordinates, *chances], axis=-1)

    def chance_columns(self, number: int) -> slice:
        """Of one blurred map, in `with_chances`."""
        earlier = takewhile(lambda other: other != number, self.blurs)
        start = self.layout.size + sum(len(self.blurs[other].codes) for other in earlier)
        return slice(start, start + len(self.blurs[number].codes))

    def kernel(self, tolerance: float = 0.0, single: bool = False) -> SumOfTerms:
        """For coordinates `with_chances`. Places within `tolerance` share the nugget. `single` is for precision."""
        structures, lines = self.variogram.structures, float(self.slopes.sum())
        shares = _shares((one.sill for one in structures), self.spatial)
        unit = Variogram(0.0, tuple(one.with_sill(share) for one, share in zip(structures, shares)))
        space = (SingleCovariance if single else Covariance)(unit, 0.0)
        spatial, trend = [Term(self.spatial, (space,))], []
        for number, (column, level, stop) in enumerate(zip(self.class_columns, self.levels, self.stops.tolist())):
            if number in self.blurs:  # as two terms, so that the costly part stays the same when the share changes
                same = LikelySameClass(column, self.chance_columns(number).start, self.blurs[number])
                within = [Term(variance * stop, (*parts, same)) for variance, parts in spatial]
                spatial = [Term(variance * (1 - stop), parts) for variance, parts in spatial] + within
                trend.append(Term(float(level), (replace(same, expected=number not in self.in_trend),)))
            else:
                spatial = [Term(variance, (*parts, SameClass(column, 1 - stop))) for variance, parts in spatial]
                trend.append(Term(0.0 if number in self.in_trend else float(level), (SameClass(column),)))
        if self.curve:
            curve = Curve(self.covariates, tuple(self.relevances.tolist()), single)
            trend += [Term(self.curve * (1 - self.local), (curve,)), Term(self.curve * self.local, (curve, space))]
        if lines:
            trend.append(Term(lines, (Lines(self.covariates, _shares(self.slopes.tolist(), lines)),)))
        if self.dated is None:
            return SumOfTerms(spatial + trend, self.variogram.nugget, tolerance)
        dated, nugget = self.dated, [Term(self.variogram.nugget, (SamePlace(tolerance),))]
        terms_of_both = [
            Term(variance, (*parts, SameClass(self.date_column, 1 - unshared)))
            for terms, unshared in ((spatial, dated.spatial), (trend, dated.trend), (nugget, dated.nugget))
            for variance, parts in terms
        ]
        return SumOfTerms([*terms_of_both, Term(dated.level, (SameClass(self.date_column),))])

    def scaled(self, factor: float) -> Model:
        return replace(
            self,
            variogram=self.variogram.scaled(factor),
            levels=self.levels * factor,
            slopes=self.slopes * factor,
            curve=self.curve * factor,
            dated=self.dated and replace(self.dated, level=self.dated.level * factor),
        )


def _shares(variances: Iterable[float], total: float) -> tuple[float, ...]:
    """Rounded, so that a part stays equal to itself when only its total variance changes."""
    return tuple(round(variance / total, 13) for variance in variances)
