"""The non-ergodic variogram from independent pairs, and its fit by gamma likelihood (Brus 1993, chapter 6)."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import fdtrc

from ..arrays import Floats, Integers, groups
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..variograms.fitting import rounded
from ..variograms.models import Structure, Variogram
from .estimation import Mean, StratifiedSample

RANGES, NUGGETS = 48, 21


@dataclass(frozen=True)
class PairLag:
    """Half the squared differences of the pairs at one lag, and their design. A NaN `direction` is a random one."""

    distance: float
    direction: float
    halves: Floats
    design: StratifiedSample

    @classmethod
    def of(cls, distance: float, direction: float, halves: Floats, strata: Integers, weights: Floats) -> PairLag:
        codes = np.unique(strata, return_inverse=True)[1]
        return cls(distance, direction, halves, StratifiedSample(codes, np.bincount(codes, weights)))

    @property
    def gamma(self) -> Mean:
        """Eqs. 6.3 to 6.6."""
        return self.design.mean(self.halves)

    def resampled(self, rng: np.random.Generator) -> PairLag:
        halves = self.halves.copy()
        for _, members in groups(self.design.codes):
            halves[members] = rng.choice(self.halves[members], len(members))
        return replace(self, halves=halves)


@dataclass(frozen=True)
class PairFit:
    """A model, the `covariance` of its parameters by their `names`, and the F test of its lack of fit."""

    model: Variogram
    names: tuple[str, ...]
    covariance: Floats
    f_ratio: float
    p_value: float


class PairFitter:
    """Exponential and spherical models, with and without nugget, and anisotropic if directions are fixed.

    Squared differences have a variance in proportion to their mean squared, hence the gamma likelihood. The best sill
    has a closed form, so all other parameters are tried on one grid, which serves every resample.
    """

    def __init__(self, lags: Sequence[PairLag]) -> None:
        self.distance, self.direction = np.array([[lag.distance, lag.direction] for lag in lags]).reshape(-1, 2).T
        if len(np.unique(self.distance)) < 2 or not any(lag.halves.any() for lag in lags):
            raise SoilGeostatError(tr("A variogram needs pairs at two lags or more, with values that differ."))
        self.counts = np.array([len(lag.halves) for lag in lags])
        angles = np.unique(self.direction % 180) if np.isfinite(self.direction).all() else np.empty(0)
        ellipses = [(0.0, 1.0)]
        if len(angles) > 1:  # two directions can only be the axes themselves
            axes = angles.tolist() if len(angles) == 2 else range(0, 180, 15)
            ellipses += itertools.product(axes, (0.8, 0.6, 0.45, 0.3, 0.2))
        self._ellipse_parameters = 2 if len(angles) > 2 else 1
        ranges = np.geomspace(self.distance.min() / 2, 2 * self.distance.max(), RANGES).tolist()
        self._structures = [
            Structure(shape, 1.0, scale / (3 if shape == "Exp" else 1), *ellipse)
            for ellipse, shape, scale in itertools.product(ellipses, ("Exp", "Sph"), ranges)
        ]
        self._nuggets = np.linspace(0, 1, NUGGETS) ** 2
        shapes = np.array([self._values(Variogram(0, (structure,))) for structure in self._structures])
        self._shapes = np.maximum(self._nuggets[:, None, None] + (1 - self._nuggets[:, None, None]) * shapes, 1e-12)
        of_ellipse = np.array([self._ellipse_parameters if one.ratio < 1 else 0 for one in self._structures])
        nuggets = self._nuggets[:, None]
        self._parameters = np.where(nuggets == 1, 1, np.where(nuggets > 0, 3, 2) + of_ellipse)

    def choose(self, lags: Sequence[PairLag]) -> tuple[Variogram, float]:
        """The model on the grid with the lowest AIC, with a sill of 1; and the sill."""
        gamma = self._gamma(lags)
        sills = (gamma / self._shapes) @ self.counts / self.counts.sum()
        deviance = 2 * (np.log(self._shapes) @ self.counts + self.counts.sum() * np.log(sills))
        scores = np.where(self._parameters <= len(lags), deviance / _dispersion(lags) + 2 * self._parameters, np.inf)
        row, column = np.unravel_index(np.round(scores - scores.min(), 9).argmin(), scores.shape)
        nugget = float(self._nuggets[row])
        structures = (replace(self._structures[column], sill=1 - nugget),) if nugget < 1 else ()
        return Variogram(nugget, structures), float(sills[row, column])

    def fit(self, lags: Sequence[PairLag]) -> PairFit:
        """That model, refined."""
        from scipy import optimize  # late, since it is slow to load

        unit, sill = self.choose(lags)
        start, gamma, dispersion = unit.scaled(sill), self._gamma(lags), _dispersion(lags)
        first = start.structures[0] if start.structures else None
        values = {"nugget": start.nugget} if start.nugget else {}
        values |= {"sill": first.sill, "range": first.range} if first else {}
        values |= {"ratio": first.ratio} if first and first.ratio < 1 else {}
        scale, limit = np.array(list(values.values())), math.log(3)

        def model(logs: Floats) -> Variogram:
            named = dict(zip(values, (scale * np.exp(logs)).tolist()))
            nugget = named.pop("nugget", 0.0)
            named |= {"ratio": min(named["ratio"], 1.0)} if "ratio" in named else {}
            return Variogram(nugget, (replace(first, **named),) if first else ())

        def deviance(logs: Floats) -> float:
            ratio = gamma / self._values(model(np.clip(logs, -limit, limit)))
            return float(2 * self.counts @ (ratio - 1 - np.log(ratio)))

        options = {"initial_simplex": np.vstack([0 * scale, 0.1 * np.eye(len(scale))]), "xatol": 1e-6, "fatol": 1e-10}
        best = np.clip(optimize.minimize(deviance, 0 * scale, method="Nelder-Mead", options=options).x, -limit, limit)
        steps = 1e-5 * np.eye(len(best))
        slopes = np.log([self._values(model(best + d)) / self._values(model(best - d)) for d in steps]) / 2e-5
        estimates = scale * np.exp(best)
        covariance = dispersion * np.linalg.pinv((slopes * self.counts) @ slopes.T) * np.outer(estimates, estimates)
        spare = len(lags) - len(best) - (self._ellipse_parameters - 1 if "ratio" in values else 0)
        f_ratio = deviance(best) / spare / dispersion if spare > 0 else math.nan
        p_value = float(fdtrc(max(spare, 1), max(self.counts.sum() - len(lags), 1), f_ratio))
        return PairFit(rounded(model(best)), tuple(values), covariance, f_ratio, p_value)

    def _values(self, model: Variogram) -> Floats:
        return model.gamma(self.distance, np.nan_to_num(self.direction))

    def _gamma(self, lags: Sequence[PairLag]) -> Floats:
        gamma = np.array([lag.design.weights @ lag.halves for lag in lags])
        return np.maximum(gamma, 1e-4 * gamma.max() or 1e-300)


def _dispersion(lags: Sequence[PairLag]) -> float:
    """The squared coefficient of variation within lags. It is 2 for normal differences, which is the fallback."""
    usable = [lag.halves for lag in lags if len(lag.halves) > 1 and lag.halves.any()]
    squares = sum(float(((halves / halves.mean() - 1) ** 2).sum()) for halves in usable)
    return squares / sum(len(halves) - 1 for halves in usable) if squares > 1e-12 else 2.0


def fit_pair_model(lags: Sequence[PairLag], feedback: Feedback = SILENT) -> PairFit:
    """The fit, with a warning if it is not to be trusted."""
    fit = PairFitter(lags).fit(lags)
    if min(len(lag.halves) for lag in lags) < 5:
        feedback.warn(tr("The variogram is unreliable: a lag has under 5 pairs."))
    if fit.p_value < 0.05:
        feedback.warn(tr("The model fits the lags poorly (p = {p:.2g}).", p=fit.p_value))
    return fit
