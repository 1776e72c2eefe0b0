"""A coregionalisation for few samples and many readings.

The readings settle their own variogram. Given the readings, the samples are a regression on the kriged components,
with a correlated residual. Its likelihood gives the cross terms far more surely than a cross-variogram does.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, diameter, subset
from ..samples import Samples
from ..tasks import checkpoint, paced
from ..variograms.coregionalisation import Coregionalisation
from ..variograms.models import Structure, Variogram
from .covariance import Covariance
from .densecokriging import error_covariances
from .likelihood import Likelihood, restricted_likelihood
from .neighbours import Neighbourhood
from .readings import Readings

MOST_SAMPLES = 500
SHAPES = (Structure("Exp", 1.0), Structure("Sph", 1.0), Structure("Mat", 1.0, smoothness=1.5))
ROUNDS = 2
LEAST_NUGGET = 1e-6  # of the samples' variance, for those that the readings explain in full
COMMON, APART = 0.5, 0.15  # prior variances of the slope that components share, and of each one's own, standardised
SPREADS = np.array([2.0, 2.0, 1.2])  # prior standard deviations of the logs of the residual's nugget, sill and range


def fit_to_readings(first: Samples, second: Samples, of_second: Variogram) -> Coregionalisation:
    """The model in which the second variable has this variogram."""
    readings = Readings(second, of_second, Neighbourhood(), np.vstack([first.xy, second.xy]))
    fit = _Regression(first[subset(len(first), MOST_SAMPLES)], readings)
    slopes, spread = np.zeros(fit.terms.shape[1]), fit.priors[-1][1]
    for _ in paced(range(ROUNDS)):
        slopes, spread = fit.slopes(fit.residual(slopes, spread, SHAPES[:1]), slopes)
    own = fit.residual(slopes, spread, SHAPES)
    return Coregionalisation.of_regression(own, of_second, slopes, spread.diagonal())


class _Regression:
    """Of samples on the components of some readings, of which the nugget is the first."""

    def __init__(self, samples: Samples, readings: Readings) -> None:
        self.samples, self.readings, self.variance = samples, readings, float(samples.values.var())
        count = len(readings.parts)
        smooth = np.reshape([readings.krige(samples.xy, one)[0] for one in np.eye(count)], (count, len(samples)))
        nugget = np.nan_to_num(readings.deviations_at(samples.xy) - smooth.sum(axis=0))
        self.terms = np.column_stack([nugget, *smooth])
        self.priors = self._priors(bool(nugget.any()))

    def residual(self, slopes: Floats, spread: Floats, shapes: tuple[Structure, ...]) -> Variogram:
        """The likeliest variogram of the samples' own part, for `slopes` with this covariance.

        A weak prior keeps a few samples from an extreme one.
        """
        from scipy import optimize  # late, since it is slow to load

        values, span = self.samples.values - self.terms @ slopes, diameter(self.samples.xy)
        fixed = self._errors(slopes) + self.terms @ spread @ self.terms.T
        left = max(float(values.var()), 1e-6 * self.variance)
        fits = []
        for shape in shapes:
            usual = np.array([left / 6, left / 2, span / 4 / shape.practical_range])

            def model(point: Floats, shape: Structure = shape, usual: Floats = usual) -> Variogram:
                nugget, sill, reach = (usual * np.exp(point)).tolist()
                return Variogram(nugget + LEAST_NUGGET * self.variance, (replace(shape, sill=sill, range=reach),))

            def cost(point: Floats) -> float:
                found = self._likelihood(model(point), fixed, values[:, None])
                return round(float(found.deviance_at_unit_sill[0] + ((point / SPREADS) ** 2).sum()), 7)

            start = min((np.array([0.0, 0.0, step]) for step in (-3, -2, -1, -0.5, 0, 0.5, 1)), key=cost)
            simplex = np.vstack([start, start - 0.5 * np.eye(3)])
            options = {"initial_simplex": simplex, "xatol": 0.05, "fatol": 0.02, "maxfev": 150}
            best = optimize.minimize(cost, start, method="Nelder-Mead", options=options)
            fits.append((best.fun, model(best.x)))
        return min(fits, key=lambda fit: fit[0])[1]

    def slopes(self, own: Variogram, so_far: Floats) -> tuple[Floats, Floats]:
        """Their posterior mean and covariance, over all the priors. So a chance correlation gets little weight."""
        found = self._likelihood(own, self._errors(so_far), np.column_stack([self.terms, self.samples.values]))
        among, cross, squares = found.sums[:-1, :-1], found.sums[:-1, -1], found.sums[-1, -1]
        means, moments, evidence = [], [], []
        for chance, prior in self.priors:
            widening = np.eye(len(prior)) + prior @ among
            covariance = np.linalg.solve(widening, prior)
            mean = covariance @ cross
            left = max(squares - cross @ mean, 1e-12 * squares)
            means.append(mean)
            moments.append(covariance + np.outer(mean, mean))
            evidence.append(math.log(chance) - (found.freedom * math.log(left) + np.linalg.slogdet(widening)[1]) / 2)
        weights = np.exp(np.array(evidence) - max(evidence))
        mean = np.average(means, axis=0, weights=weights)
        return mean, np.average(moments, axis=0, weights=weights) - np.outer(mean, mean)

    def _priors(self, shared_places: bool) -> list[tuple[float, Floats]]:
        """Chances and covariances of the slopes: none, one for all, or one each. The nugget may be mere noise."""
        model = self.readings.model
        smooth = np.append(0.0, np.ones(len(model.structures)))
        priors = []
        for members in (smooth, np.ones(len(smooth))) if shared_places else (smooth,):
            sill = model.sill if members[0] else max(model.sill - model.nugget, 0.05 * model.sill)
            common, apart = COMMON * np.outer(members, members), APART * np.diag(members)
            priors += [(0.25, common * self.variance / sill), (0.25, (common + apart) * self.variance / sill)]
        return [(sum(chance for chance, _ in priors), 0 * priors[0][1]), *priors]

    def _errors(self, slopes: Floats) -> Floats:
        """The covariances of what the readings miss at the samples, and of the samples' measurement."""
        xy, read = self.samples.xy, self.terms[:, 0] != 0
        variance = self.readings.krige(xy, slopes[1:])[1]
        variance[read] = self.readings.krige(xy[read], slopes[1:] - slopes[0])[1]
        places, nugget = np.column_stack([xy, variance]), np.where(read, 0, slopes[0] ** 2 * self.readings.model.nugget)
        return error_covariances(self.readings.sum_of(slopes[1:]), places, places) + np.diag(
            nugget + self.samples.errors
        )

    def _likelihood(self, own: Variogram, fixed: Floats, columns: Floats) -> Likelihood:
        checkpoint()
        matrix = Covariance.over(own, self.samples.xy).among(self.samples.xy) + fixed
        return restricted_likelihood(matrix, np.ones((len(matrix), 1)), columns - columns.mean(axis=0))
