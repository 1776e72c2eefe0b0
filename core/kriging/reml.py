"""Variograms by restricted maximum likelihood (REML), which allows for the trend being estimated too."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import linalg

from ..arrays import Floats, Integers, diameter, subset
from ..samples import Samples
from ..tasks import checkpoint
from ..variograms.fitting import FAMILIES, Fit, parameter_count, rounded
from ..variograms.models import Structure, Variogram
from .covariance import Covariance
from .likelihood import profile_deviance, restricted_likelihood

REML = "REML"
MOST_SAMPLES = 1000


class RestrictedLikelihood:
    """For samples with a `design` matrix (n, p) of their trend, by default a constant.

    With `strata`, each has its own mean and is independent of the others. Of many samples a seeded subset is used.
    """

    def __init__(self, samples: Samples, design: Floats | None = None, strata: Integers | None = None) -> None:
        used = subset(len(samples), MOST_SAMPLES)
        self.samples, self._together = samples[used], None
        design = np.ones((len(used), 1)) if design is None else design[used]
        if strata is not None:
            design = (strata[used, None] == np.unique(strata[used])).astype(float)
            self._together = strata[used, None] == strata[used]
        basis = linalg.orth(design)
        self._unit = float(self.samples.values.var()) or 1.0
        residuals = self.samples.values - basis @ (basis.T @ self.samples.values)
        self._basis, self._residuals = basis, residuals[:, None] / math.sqrt(self._unit)
        self._freedom = max(len(used) - basis.shape[1], 1)

    def deviance(self, model: Variogram) -> tuple[float, float]:
        """Minus twice the log likelihood, up to a constant, of the model times a factor; and that factor.

        That is the best factor if the samples have no errors, and otherwise 1.
        """
        checkpoint()
        matrix = Covariance.over(model, self.samples.xy).among(self.samples.xy)
        matrix[np.diag_indices(len(matrix))] += self.samples.errors
        if self._together is not None:
            matrix[~self._together] = 0.0
        try:
            found = restricted_likelihood(matrix / self._unit, self._basis, self._residuals)
        except np.linalg.LinAlgError:
            return math.inf, 1.0
        if self.samples.errors.any():
            return float(found.deviance_at_unit_sill[0]), 1.0
        squares = np.maximum(found.squares[0], 1e-20)
        deviance = profile_deviance(squares, found.log_determinant, self._freedom) + self._freedom
        return float(deviance), float(squares / self._freedom)

    def maximise(self, start: Fit) -> Fit:
        """The most likely model of the family of `start`. Its AIC is the deviance plus twice the parameters."""
        span = diameter(self.samples.xy)
        near = _Nearby(_starting_model(start, self._unit, span), span, bool(self.samples.errors.any()))
        best = near.model(_lowest(lambda point: round(self.deviance(near.model(point))[0], 7), near))
        deviance, factor = self.deviance(best)
        aic = deviance + 2 * parameter_count(start.family, near.turned)
        return Fit(start.family, rounded(best.scaled(factor)), math.nan, aic)


class _Nearby:
    """The models around a `base`, as points: logs of factors on the ranges, then on the nugget and the sills, then
    changes to the ellipse. The last sill stays, since the likelihood settles the scale, unless that is `free`."""

    def __init__(self, base: Variogram, span: float, free: bool) -> None:
        self.base, self.span, self.turned = base, span, not base.isotropic
        self.ranged = [n for n, structure in enumerate(base.structures) if structure.shape != "Lin"]
        sills = len(base.structures) + 1 if free else len(base.structures)
        self._sills = slice(len(self.ranged), len(self.ranged) + sills)
        self.size = self._sills.stop + 2 if self.turned else self._sills.stop

    def model(self, point: Floats) -> Variogram:
        factors = np.exp(np.clip(point, -12, 8))
        sills, changed = [*factors[self._sills], 1.0], []
        for n, s in enumerate(self.base.structures):
            stretch = factors[self.ranged.index(n)] if n in self.ranged else 1.0
            if s.shape == "Pow":
                s = replace(s, smoothness=min(s.smoothness * stretch, 1.9))
            else:
                s = replace(s, range=min(s.range * stretch, 2 * self.span) if s.bounded else 1.0)
            if self.turned:
                ratio = float(np.clip(s.ratio * factors[-1], 0.1, 1))
                s = replace(s, angle=(s.angle + 60 * point[-2]) % 180, ratio=ratio)
            changed.append(replace(s, sill=s.sill * sills[n + 1]))
        return Variogram(self.base.nugget * sills[0], tuple(changed))


def _starting_model(start: Fit, variance: float, span: float) -> Variogram:
    """With every structure of its family and some nugget, since a factor cannot move what is 0."""
    shapes, structures = FAMILIES[start.family], start.model.structures
    if len(structures) < len(shapes):  # least squares dropped one
        structures = tuple(
            Structure(shape, variance / 2, span / 10 / 3**n, smoothness=1.0)
            if shape not in ("Lin", "Pow")
            else Structure(shape, variance / span, smoothness=float(shape == "Pow"))
            for n, shape in enumerate(shapes)
        )
    return Variogram(max(start.model.nugget, 0.1 * float(start.model.gamma(np.array([span / 3]))[0])), structures)


def _lowest(cost: Callable[[Floats], float], near: _Nearby) -> Floats:
    """From the best of several ranges, since the likelihood of a compact shape has local maxima along the range."""
    from scipy import optimize  # late, since a run with a given variogram does not need it

    size, ranges = near.size, len(near.ranged)
    if not size:
        return np.zeros(0)
    trials = [np.r_[[shift] * ranges, np.zeros(size - ranges)] for shift in np.log([1, 0.3, 0.5, 0.7, 1.4, 2, 3])]
    first = min(trials, key=cost)
    options = {"initial_simplex": np.vstack([first, first + 0.3 * np.eye(size)]), "xatol": 0.01, "fatol": 0.003}
    return optimize.minimize(cost, first, method="Nelder-Mead", options=options | {"maxfev": 60 * size}).x
