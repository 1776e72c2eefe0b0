"""A polygon map in continuous BME: it sets the prior mean at every place, also at the samples.

Multiplying the kriged posterior by the map's value at the target alone would count the map again in every neighbour
that agrees with it, and the overall mean once more.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import logsumexp

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..kriging.bme import Sites, propagate
from ..kriging.covariance import Covariance
from ..kriging.heldout import krige_without
from ..kriging.likelihood import Spectrum, restricted_likelihood
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import POLYGON_NODES, OrdinaryKriging, with_log_mean
from ..kriging.regression import Regression, least_squares
from ..kriging.solvers import factor_samples
from ..kriging.trend import for_coefficients
from ..linalg.factorisations import inverse
from ..messages import SILENT, Feedback, Stage, tr
from ..places.representative import thinned
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import checkpoint, run_task
from ..variograms.models import Variogram
from .arealdata import ArealData
from .soilmap import Lookup, SoilMap

MOST_FOR_FITTING = 700
SHARES = np.geomspace(0.02, 1, 18)  # of the spatial variance, that may be left to the residuals
CLASS_VARIANCES = np.append(1e-6, np.geomspace(0.01, 4, 14))  # in sills
SLOPE, SLOPE_VARIANCE = 0.5, 0.25  # beforehand, a map's values may be anything from useless to right


@dataclass(frozen=True)
class MapPrior:
    """In unit u, the last being off the map, the property is `offsets[u]`, plus `terms[u]` times coefficients with
    mean 0 and this `variance`, plus `scales[u]` times a field with this `model`, plus noise of variance `noise[u]`.

    `spreads[u]` is a variance between components, which counts at points and averages out over areas.
    """

    lookup: Lookup
    offsets: Floats
    terms: Floats
    variance: float
    scales: Floats
    noise: Floats
    model: Variogram
    spreads: Floats | None = None


def prior_of_classes(soil_map: SoilMap, sites: Sites, model: Variogram, estimate_mean: bool = True) -> MapPrior:
    """A level for each class, drawn towards the mean as far as the classes turn out alike."""
    count = len(soil_map.legend)
    start = _plain(Lookup(soil_map, soil_map.codes), count, np.eye(count + 1, count), sites.mean, model)
    return _fitted(start, sites.samples, CLASS_VARIANCES * model.sill, estimate_mean)


def prior_of_values(
    soil_map: SoilMap, areal: ArealData, sites: Sites, model: Variogram, estimate_mean: bool = True
) -> MapPrior:
    """The samples tell how far the property follows the map's values."""
    sizes = np.bincount(areal.area_of + 1, soil_map.polygons.areas)[1:]
    centred = np.append(areal.values - np.average(areal.values, weights=sizes), 0.0)
    start = _plain(Lookup(soil_map, areal.area_of), len(areal), centred[:, None], sites.mean, model)
    start = replace(start, offsets=start.offsets + SLOPE * centred)
    return _fitted(start, sites.samples, np.array([SLOPE_VARIANCE]), estimate_mean)


def prior_of_known_errors(
    soil_map: SoilMap, areal: ArealData, sites: Sites, model: Variogram, feedback: Feedback = SILENT
) -> MapPrior:
    """The map's values, with their error variances at a point. One that errs as much as the mean does says nothing."""
    start = _plain(Lookup(soil_map, areal.area_of), len(areal), np.zeros((len(areal) + 1, 1)), sites.mean, model)
    useful = np.append(areal.errors < model.sill, False)
    if not useful[:-1].all():
        feedback.info(
            tr("{count} mapped values err by more than the mean does, and are not used.", count=(~useful[:-1]).sum())
        )
    scales = np.where(useful, np.sqrt(np.append(areal.errors, 0) / model.sill), 1.0)
    units = start.lookup.at_points(sites.samples.xy)
    # A sample's residual is divided by its scale, so one that is tiny beside the others would swamp them.
    scales = np.maximum(scales, max(0.1 * scales[units].max(), 1e-3))
    offsets = np.where(useful, np.append(areal.values, 0), sites.mean)
    misses = ((sites.samples.values - offsets[units]) ** 2 / (scales[units] ** 2 * model.sill + sites.samples.errors))[
        useful[units]
    ]
    if len(misses) >= 10 and misses.mean() > 2:
        feedback.warn(
            tr(
                "The samples differ {factor:.2g} times more from the map than its error variances say, so the "
                "variances are too small. Clear that field, and the samples will tell the map's error.",
                factor=misses.mean(),
            )
        )
    return replace(start, offsets=offsets, scales=scales)


def with_spreads(prior: MapPrior, spreads: Floats, samples: Floats, nugget: float) -> MapPrior:
    """With each unit's variance between components, less what the `nugget` already holds of that at the `samples`."""
    spreads = np.append(spreads, 0.0)
    counted = min(nugget, float(spreads[prior.lookup.at_points(samples)].mean()))
    return replace(prior, spreads=np.maximum(spreads - counted, 0.0))


class BmeWithMap:
    """A `Predictor`: the prior mean, plus the kriged residuals, with the variance of the prior's coefficients."""

    def __init__(
        self,
        sites: Sites,
        prior: MapPrior,
        neighbourhood: Neighbourhood = Neighbourhood(),
        logs: bool = False,
        feedback: Feedback = SILENT,
    ) -> None:
        self.prior, self.logs = prior, logs
        self._units = units = prior.lookup.at_points(sites.samples.xy)
        self._terms = prior.terms / prior.scales[:, None]
        self._trend = run_task(lambda: self._posterior(sites.samples), Stage(feedback, 0, 0.2))
        self._means = prior.offsets + prior.terms @ self._trend.coefficients
        soft, of_bins = sites.soft, units[sites.uncertain][sites.soft.owner]
        lower, upper = ((end - self._means[of_bins]) / prior.scales[of_bins] for end in (soft.lower, soft.upper))
        residuals = Sites(self._scaled(sites.samples, self._means), replace(soft, lower=lower, upper=upper), 0.0)
        settled = propagate(residuals, prior.model, neighbourhood, 0.0, Stage(feedback, 0.2, 0.9)).samples
        samples = replace(settled, companions=self._terms[units])
        self.kriging = run_task(
            lambda: OrdinaryKriging(samples, prior.model, neighbourhood, known_mean=0.0), Stage(feedback, 0.9, 1)
        )

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._with_prior(self.kriging.at_points(xy, variance), self.prior.lookup.at_points(xy))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self._with_prior(self.kriging.on_tile(tile, wanted, variance), self.prior.lookup.on_tile(tile, wanted))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        nodes = Polygons([polygon]).nodes(POLYGON_NODES)
        units = self.prior.lookup.at_points(nodes)
        scales = self.prior.scales[units]
        residual = self.kriging.over_nodes(nodes, scales / scales.sum())
        parts = (
            part[units].mean(axis=0, keepdims=True)
            for part in (self.prior.offsets, self.prior.terms, self.prior.scales)
        )
        found = self._sum(residual, *parts).widened(float(np.sqrt(self.prior.noise[units]).mean()) ** 2)
        return with_log_mean(found, logsumexp(self.at_points(nodes).log_mean, b=1 / len(nodes))) if self.logs else found

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        kriging, prior, units = self.kriging, self.prior, self.prior.lookup.at_points(xy)
        if not kriging.holds_out_exactly:
            return self._with_prior(kriging.held_out(xy, radii), units)
        # With few samples the coefficients must not see those held out, so they become a part of the covariance.
        known, terms, targets = kriging.samples, self._terms[self._units], self._terms[units]
        among = kriging.covariance.among(known.xy) + np.diag(known.errors) + prior.variance * terms @ terms.T
        found, _ = krige_without(
            inverse(among),
            known.values + terms @ self._trend.coefficients,
            terms[:, :0],
            kriging.covariance.between(xy, known.xy) + prior.variance * targets @ terms.T,
            kriging.covariance.variance + prior.variance * (targets**2).sum(axis=1),
            targets[:, :0],
            kriging.search.within(xy, radii),
        )
        scales = prior.scales[units]
        variance = scales**2 * found.variance + prior.noise[units]
        return self._with_spread(Estimate(prior.offsets[units] + scales * found.mean, variance, 0 * variance), units)

    def _scaled(self, samples: Samples, means: Floats) -> Samples:
        scales = self.prior.scales[self._units]
        return Samples(samples.xy, (samples.values - means[self._units]) / scales, samples.errors / scales**2)

    def _posterior(self, samples: Samples) -> Regression:
        prior = self.prior
        used = for_coefficients(self._units if prior.terms.shape[1] > 1 else 0 * self._units, xy=samples.xy)
        known = self._scaled(samples, prior.offsets)[used]
        white = factor_samples(known, Covariance.over(prior.model, samples.xy), 0.0).whitener
        variances = np.full(prior.terms.shape[1], prior.variance)
        estimator, covariance = least_squares(white, self._terms[self._units[used]], variances)
        return Regression(estimator @ known.values, covariance, has_prior=True)

    def _with_prior(self, residual: Estimate, units: Integers) -> Estimate:
        found = self._sum(residual, self.prior.offsets[units], self.prior.terms[units], self.prior.scales[units])
        noise = np.where(residual.variance != 0, self.prior.noise[units], 0.0)
        return self._with_spread(replace(found, variance=found.variance + noise), units, residual.variance != 0)

    def _with_spread(self, found: Estimate, units: Integers, unsampled: Flags | bool = True) -> Estimate:
        if self.prior.spreads is None:
            return found
        return found.widened(np.where(unsampled, self.prior.spreads[units], 0.0))

    def _sum(self, residual: Estimate, offsets: Floats, terms: Floats, scales: Floats) -> Estimate:
        found = self._trend.plus(residual, terms, scales)
        return replace(found, mean=offsets + found.mean)


def _plain(lookup: Lookup, units: int, terms: Floats, mean: float, model: Variogram) -> MapPrior:
    return MapPrior(lookup, np.full(units + 1, mean), terms, 1.0, np.ones(units + 1), np.zeros(units + 1), model)


def _fitted(start: MapPrior, samples: Samples, variances: Floats, estimate_mean: bool) -> MapPrior:
    """With the likeliest of the coefficients' `variances`, and the share of the model that the map leaves unexplained.

    The nugget stays, since a map cannot explain it. The share is relative to the likeliest one without the map.
    """
    samples = samples[thinned(samples.xy)]
    model, units = start.model, start.lookup.at_points(samples.xy)
    used = for_coefficients(units if start.terms.shape[1] > 1 else 0 * units, MOST_FOR_FITTING)
    samples, units = samples[used], units[used]
    roots = np.sqrt(samples.errors + max(model.nugget, 1e-6 * model.sill))
    spatial = Covariance.over(replace(model, nugget=0.0), samples.xy).among(samples.xy)
    shares, terms = np.append(SHARES, 1 / SHARES[-2:-9:-1]), start.terms[units]
    matrices = Spectrum.of(spatial / roots / roots[:, None], shares, np.ones(len(shares)))

    def likeliest(values: Floats, terms: Floats, variances: Floats) -> tuple[float, float, float]:
        """The variance of the coefficients, the share, and the shift of the mean."""
        checkpoint()
        columns = np.column_stack([terms, np.ones(len(used)), values]) / roots[:, None]
        found = restricted_likelihood(matrices, columns[:, :0], columns).with_random_effects(terms.shape[1], variances)
        deviance = (found.with_fixed_effects(1) if estimate_mean else found).deviance_at_unit_sill[..., -1]
        variance, share = np.unravel_index(deviance.round(3).argmin(), deviance.shape)
        ones, with_values = found.sums[variance, share, 0]
        return float(variances[variance]), float(shares[share]), with_values / ones if estimate_mean else 0.0

    _, before, _ = likeliest(samples.values - start.offsets[-1], terms[:, :0], np.zeros(1))
    variance, share, shift = likeliest(samples.values - start.offsets[units], terms[:, terms.any(axis=0)], variances)
    left = min(share / before, 1.0) if model.structures else 1.0
    noise = np.append(start.noise[:-1], (1 - left) * (model.sill - model.nugget))
    residual = replace(model.scaled(left), nugget=model.nugget)
    return replace(start, offsets=start.offsets + shift, variance=variance, noise=noise, model=residual)
