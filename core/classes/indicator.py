"""Indicator kriging (Brus and Heuvelink 2007, chapter 5).

With a map, the indicators less the map's priors are kriged (5.2.1). The only valid model for cokriging gives all
classes one correlation function (Eq. 5.22). Every indicator is known at every sample, so the other classes then get
no weight, and cokriging is kriging with that one function.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers
from ..kriging.covariance import Covariance
from ..kriging.crossvalidation import stabilise
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import POLYGON_NODES
from ..kriging.solvers import factor_samples
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..polygons import Geometry, Polygons
from ..samples import Samples
from ..tasks import run_task, run_tasks
from ..variograms.models import Variogram
from .correlation import LEAST_NUGGET, IndicatorVariograms, PointPairs
from .observations import Observations
from .prediction import cross_validate
from .prior import Prior
from .search import search_of, weights_at
from .tableerror import indicator_variances, row_errors, unit_sums

METHODS = ("automatic", "simple", "ordinary", "simple cokriging", "ordinary cokriging")
DEFAULT_NEIGHBOURS = 16
LEAST_OCCURRENCES = 15


class IndicatorKriging:
    """A `ClassPredictor`, with a model for each indicator. If the classes are `ordered`, indicators are cumulative.

    `scales` are what each model must be multiplied by to give its indicator's variance.
    """

    def __init__(
        self,
        observations: Observations,
        prior: Prior,
        models: Sequence[Variogram],
        neighbourhood: Neighbourhood = Neighbourhood(),
        ordinary: bool = False,
        ordered: bool = False,
        scales: Floats | float = 1.0,
    ) -> None:
        if not ordinary and not all(model.bounded for model in models):
            raise SoilGeostatError(tr("Simple indicator kriging needs variograms with a sill. Use bounded models."))
        self.observations, self.prior, self.models = observations, prior, list(models)
        self.ordinary, self.ordered, self.scales = ordinary, ordered, scales
        self.count = DEFAULT_NEIGHBOURS if neighbourhood.count is None else neighbourhood.count
        self.search = search_of(observations, neighbourhood.or_default(DEFAULT_NEIGHBOURS))
        self.residuals = residual_indicators(observations, prior, np.arange(len(observations)), ordered)
        self.systems = [
            (Covariance.over(model, observations.xy), [n for n, other in enumerate(models) if other == model])
            for model in dict.fromkeys(models)
        ]

    def probabilities(self, xy: Floats, priors: Floats, left_out: bool = False, radii: Floats | None = None) -> Floats:
        if not len(self.observations):
            return priors
        estimates = indicator_form(priors, self.ordered).copy()
        for covariance, columns in self.systems:
            weights = weights_at(self.search, covariance, xy, self._noise(covariance), self.ordinary, left_out, radii)
            estimates[:, columns] += weights.matrix(len(self.residuals)) @ self.residuals[:, columns]
        return valid_probabilities(estimates.T, self.ordered).T

    def under(self, prior: Prior) -> IndicatorKriging:
        if prior is self.prior:
            return self
        other, every = copy.copy(self), np.arange(len(self.observations))
        other.prior, other.residuals = prior, residual_indicators(self.observations, prior, every, self.ordered)
        return other

    def fractions(self, polygon: Geometry) -> tuple[Floats, Floats]:
        """The share of each class in a polygon and its standard error, by block kriging (Brus 1993, chapter 2).

        That error takes the prior's table as known. `shares` does not.
        """
        _, estimates, variances, _ = self._block(polygon)
        variances = variances * self.scales
        if self.ordered:
            relative = variances / np.maximum(np.mean(self.residuals**2, axis=0), 1e-300)
            variances = np.mean(np.diff(self.residuals, axis=1, prepend=0, append=0) ** 2, axis=0) * _by_class(relative)
        return estimates, np.sqrt(variances)

    def shares(self, polygon: Geometry) -> tuple[Floats, Floats]:
        """As `fractions`. What kriging leaves to a row of the table brings that row's sampling error with it."""
        units, estimates, variances, left = self._block(polygon)
        # A model's sill is an average over the map. Here each class varies as it does in this polygon's own units.
        kriged, tabled, spreads = variances / self._sills, left**2 * self._row_errors, indicator_variances(self.prior)
        if self.ordered:
            kriged, tabled = _by_class(kriged), _by_class(tabled)
        return estimates, np.sqrt(np.minimum(kriged * (units @ spreads) + (tabled * spreads.T).sum(axis=1), 0.25))

    def _block(self, polygon: Geometry) -> tuple[Floats, Floats, Floats, Floats]:
        """The polygon's share in each unit, and of each class; and for each indicator the kriging variance, and the
        weight that is left to each row of the table."""
        nodes, prior = Polygons([polygon]).nodes(POLYGON_NODES), self.prior
        mapped = prior.units_at(nodes)
        units = unit_sums(prior, mapped, np.full(len(nodes), 1 / len(nodes)))
        expected = prior.at(mapped, prior.values_at(nodes)).mean(axis=0) if prior.covariates else units @ prior.table
        estimates, near = indicator_form(expected, self.ordered), self.search.around(nodes)
        variances, left, xy = np.zeros(len(estimates)), np.tile(units, (len(estimates), 1)), self.observations.xy[near]
        for covariance, columns in self.systems:
            variances[columns] = within = covariance.averaged(nodes, nodes, nugget=False).mean()
            if len(near):
                data = Samples(xy, np.zeros(len(xy)), self._noise(covariance)[near])
                system = factor_samples(data, covariance, None if self.ordinary else 0.0)
                with_area = covariance.averaged(xy, nodes, nugget=False)[None]
                weights = system.weights(with_area)[0]
                estimates[columns] += weights @ self.residuals[near][:, columns]
                variances[columns] = system.solve(with_area, within).variance[0]
                left[columns] -= unit_sums(prior, prior.units[near], weights)
        return units, valid_probabilities(estimates[:, None], self.ordered)[:, 0], variances, left

    @cached_property
    def _sills(self) -> Floats:
        """Each model's sill or, if it has none, its indicator's variance."""
        exact, weights = self.residuals[: len(self.observations.codes)], self.observations.plots.weights
        variances = weights @ exact**2 / max(weights.sum(), 1) + 1e-12
        return np.array([model.sill if model.bounded else own for model, own in zip(self.models, variances)])

    @cached_property
    def _row_errors(self) -> Floats:
        errors = {c.model: row_errors(self.observations, self.prior, c) for c, _ in self.systems}
        return np.array([errors[model] for model in self.models])

    def _noise(self, covariance: Covariance) -> Floats:
        return self.observations.noise * (covariance.model.sill if covariance.model.bounded else 0.25)


def _by_class(relative: Floats) -> Floats:
    """An ordered class is the difference of two cumulative indicators, and gets the mean of their relative errors."""
    return (np.concatenate([relative[:1], relative]) + np.concatenate([relative, relative[-1:]])) / 2


def indicator_form(probabilities: Floats, ordered: bool) -> Floats:
    """Class probabilities (..., classes) as the indicators that are kriged: themselves, or cumulated (Eq. 5.2)."""
    return np.cumsum(probabilities, axis=-1)[..., :-1] if ordered else probabilities


def residual_indicators(observations: Observations, prior: Prior, which: Integers, ordered: bool) -> Floats:
    """Indicators less their priors. An uncertain observation gets the residual that, with its `noise`, moves the prior
    at its own place to the posterior."""
    priors = prior.at_observations(which)
    posteriors = observations.indicators(which) * np.maximum(priors, 1e-20)
    residuals = posteriors / posteriors.sum(axis=-1, keepdims=True) - priors
    return indicator_form(residuals * (1 + observations.noise[which, None]), ordered)


def valid_probabilities(estimates: Floats, ordered: bool) -> Floats:
    """Kriged indicators (indicators, ...) as probabilities (classes, ...) that lie in 0 to 1 and sum to 1."""
    estimates = np.where(estimates < 1e-12, 0.0, np.minimum(estimates, 1))
    if ordered:  # the mean of an upward and a downward pass
        rising = (np.maximum.accumulate(estimates) + np.minimum.accumulate(estimates[::-1])[::-1]) / 2
        return np.diff(rising, axis=0, prepend=0, append=1)
    totals = estimates.sum(axis=0)
    return np.where(totals > 0, estimates / np.where(totals > 0, totals, 1), 1 / len(estimates))


def fit_indicator_kriging(
    observations: Observations,
    prior: Prior,
    method: str = "automatic",
    neighbourhood: Neighbourhood = Neighbourhood(),
    ordered: bool = False,
    given: Sequence[Variogram | None] = (),
    feedback: Feedback = SILENT,
) -> tuple[IndicatorKriging, IndicatorVariograms]:
    """Indicator kriging by one of `METHODS`; automatic is the one with the best Brier score in cross-validation.

    Models that are not `given` are fitted. An indicator that is seldom 1, or seldom 0, shares the model of all.
    """

    def variograms() -> IndicatorVariograms:
        pairs = PointPairs.among(observations.exact_xy, feedback, observations.plots)
        return IndicatorVariograms(
            pairs, residual_indicators(observations, prior, pairs.used, ordered), observations.in_clean_patches
        )

    found = run_task(variograms, Stage(feedback, 0, 0.2))
    counts = indicator_form(observations.counts, ordered)
    given = list(given) or [None] * len(counts)
    _check_method(method, given)
    given = _stabilised(observations, prior, ordered, given, found.variances, Stage(feedback, 0.2, 0.2))
    scales = np.where([model is None for model in given], found.variances, 1.0)
    common = found.fit() if None in given else Variogram(1)
    shared = own = [model or common for model in given]
    if "cokriging" not in method:
        frequent = np.minimum(counts, observations.counts.sum() - counts) >= LEAST_OCCURRENCES
        columns, stage = range(len(counts)), Stage(feedback, 0.2, 0.6)
        own = list(run_tasks(lambda n: given[n] or (found.fit(n) if frequent[n] else common), columns, stage))

    def make(name: str) -> IndicatorKriging:
        models = shared if "cokriging" in name else own
        return IndicatorKriging(observations, prior, models, neighbourhood, "ordinary" in name, ordered, scales)

    if method != "automatic":
        return make(method), found
    names = [
        name
        for name in METHODS[:0:-1]
        if ("cokriging" not in name or len(set(shared)) == 1) and ("ordinary" in name or all(m.bounded for m in own))
    ]
    scores = list(run_tasks(lambda name: cross_validate(make(name))[0].brier, names, Stage(feedback, 0.6, 1)))
    # A model per class has many more parameters to flatter its score with.
    charged = [score * (1.0 if "cokriging" in name else 1.01) for name, score in zip(names, scores)]
    best = names[int(np.argmin(np.round(charged, 9)))]
    feedback.info(tr("The method is '{method}', which cross-validates best.", method=best))
    return make(best), found


def modelled_indicator_kriging(
    observations: Observations,
    prior: Prior,
    method: str,
    neighbourhood: Neighbourhood,
    ordered: bool,
    models: Sequence[Variogram],
) -> IndicatorKriging:
    """With these `models` and nothing fitted, for few samples or none. The automatic method is simple kriging."""
    _check_method(method, models)
    if not all(model.bounded for model in models):
        raise SoilGeostatError(tr("With so few samples, the variograms need a sill. Use bounded models."))
    models = [replace(model, nugget=max(model.nugget, LEAST_NUGGET * model.sill)) for model in models]
    return IndicatorKriging(observations, prior, models, neighbourhood, "ordinary" in method, ordered)


def _check_method(method: str, given: Sequence[Variogram | None]) -> None:
    if "cokriging" in method and len(set(given)) > 1:
        raise SoilGeostatError(tr("Cokriging needs one variogram for all classes. Give one, or choose another method."))


def _stabilised(
    observations: Observations,
    prior: Prior,
    ordered: bool,
    given: Sequence[Variogram | None],
    variances: Floats,
    feedback: Feedback,
) -> list[Variogram | None]:
    """Each given model with the nugget that the most variable of its indicators needs (see `stabilise`)."""
    exact, stable = np.arange(len(observations.codes)), {}
    for model in dict.fromkeys(filter(None, given)):
        column = max((n for n, other in enumerate(given) if other == model), key=lambda n: variances[n])
        values = residual_indicators(observations, prior, exact, ordered)[:, column]
        samples = Samples(observations.exact_xy, values, np.zeros(len(exact)))
        stable[model] = stabilise(samples, model, feedback) if np.ptp(values) else model
    return [stable[model] if model else None for model in given]
