"""Bayesian Maximum Entropy for a continuous property (Brus and Heuvelink 2007, chapter 3).

The prior is Gaussian, and the posterior is that prior times the uncertain data. In place of the report's multiple
integrals, expectation propagation finds for each uncertain datum the value and error variance that have the same
effect on means and variances. Prediction is then simple kriging with measurement errors.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, Integers, diameter, subset
from ..lazy import released_names
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, advance, step, tr
from ..places.representative import fair_subset
from ..samples import Samples
from ..tasks import run_task
from ..variograms.fitting import fit_model, rounded
from ..variograms.lags import Lags, Pairs, default_max_lag, lag_limits, pair_numbers
from ..variograms.models import Structure, Variogram
from .automatic import SIMPLE_FAMILIES
from .covariance import Covariance
from .neighbours import Neighbourhood
from .ordinary import OrdinaryKriging
from .softdata import SoftData
from .solvers import factor_samples

MOST_FOR_FITTING = 1200
MOST_SWEEPS = 60
FITTING_ROUNDS, MOST_ROUNDS = 10, 30
UNSETTLED = 0.1  # the change of a stand-in in a sweep, in standard deviations
DRIFTING = 0.01  # the change of the semivariances in a round, as a share of the greatest
VAGUEST = 1e6  # an error variance, in units of the variance without the datum, that says nothing


@dataclass(frozen=True)
class Sites:
    """Exact samples, and after them a stand-in for each of the `soft` data; and the mean of the property."""

    samples: Samples
    soft: SoftData
    mean: float

    @classmethod
    def start(cls, exact: Samples, soft: SoftData) -> tuple[Sites, float]:
        """Sites and the variance, by maximum likelihood as if there were no spatial correlation."""
        known = np.concatenate([exact.values, soft.lower[np.isfinite(soft.lower)], soft.upper[np.isfinite(soft.upper)]])
        if len(exact) + len(soft) < 3 or np.ptp(known) == 0:
            raise SoilGeostatError(
                tr("At least 3 samples are needed, and their values or limits must not all be equal.")
            )
        mean, variance, count = float(known.mean()), float(known.var()), len(exact) + len(soft)
        for _ in range(100 if len(soft) < 50_000 else 20):
            first, second = soft.moments(np.full(len(soft), mean), np.full(len(soft), variance))
            mean = float(exact.values.sum() + first.sum()) / count
            variance = max(
                float((np.append(exact.values, first) - mean) @ (np.append(exact.values, first) - mean) + second.sum())
                / count,
                1e-6 * known.var(),
            )
        vague = Samples(soft.xy, np.full(len(soft), mean), np.full(len(soft), VAGUEST * variance))
        return cls(exact + vague, soft, mean).updated(np.full(len(soft), mean), np.full(len(soft), variance), 1.0)[
            0
        ], variance

    @property
    def uncertain(self) -> Integers:
        return np.arange(len(self.samples) - len(self.soft), len(self.samples))

    @property
    def exact(self) -> Samples:
        return self.samples[np.arange(len(self.samples) - len(self.soft))]

    def plausible(self, kriging: OrdinaryKriging) -> Samples:
        """The samples, with a value drawn from each uncertain one's posterior under a `kriging` from these sites.

        Cross-validation at the exact values alone would see only one end of a censored distribution.
        """
        values, errors = self.samples.values.copy(), self.samples.errors.copy()
        if len(self.soft):
            found = kriging.leave_one_out(self.uncertain)
            sill = kriging.model.sill
            mean, variance = np.nan_to_num(found.mean, nan=self.mean), np.nan_to_num(found.variance, nan=sill)
            first, second = self.soft.moments(mean, variance.clip(1e-9 * sill))
            values[self.uncertain] = np.random.default_rng(0).normal(first, np.sqrt(second))
            errors[self.uncertain] = 0.0
        return Samples(self.samples.xy, values, errors)

    def __getitem__(self, which: Integers) -> Sites:
        first = len(self.samples) - len(self.soft)
        return Sites(self.samples[which], self.soft[which[which >= first] - first], self.mean)

    def updated(self, mean: Floats, variance: Floats, damping: float) -> tuple[Sites, float]:
        """New stand-ins from what the other data say at each place, and the largest change in standard deviations."""
        first, second = self.soft.moments(mean, variance)
        precision = np.maximum(1 / second - 1 / variance, 1 / (VAGUEST * variance))
        pull = (first - mean) * (precision + 1 / variance)  # precision times the stand-in's distance from the mean
        old_precision = 1 / self.samples.errors[self.uncertain]
        old_pull = (self.samples.values[self.uncertain] - mean) * old_precision
        change = np.abs(first - mean - old_pull / (old_precision + 1 / variance)) / np.sqrt(variance)
        change += np.abs(1 / (precision * variance + 1) - 1 / (old_precision * variance + 1))
        precision, pull = old_precision + damping * (precision - old_precision), old_pull + damping * (pull - old_pull)
        values, errors = self.samples.values.copy(), self.samples.errors.copy()
        values[self.uncertain], errors[self.uncertain] = mean + pull / precision, 1 / precision
        return replace(self, samples=Samples(self.samples.xy, values, errors)), float(change.max(initial=0.0))


def propagate(
    sites: Sites,
    model: Variogram,
    neighbourhood: Neighbourhood,
    known_mean: float | None = None,
    feedback: Feedback = SILENT,
) -> Sites:
    """The stand-ins for a model. Without a `known_mean`, the mean is the most likely one given all the data."""
    if not model.bounded:
        raise SoilGeostatError(tr("BME needs a variogram with a sill. Use a bounded model, such as Sph or Exp."))
    some, covariance = fair_subset(sites.samples.xy, MOST_FOR_FITTING), Covariance.over(model, sites.samples.xy)
    sweeps = MOST_SWEEPS if len(sites.soft) < 20_000 else 12
    for sweep in range(sweeps):
        advance(feedback, sweep / sweeps)

        def prepare(sites: Sites = sites, fresh: bool = sweep < 6 or sweep % 3 == 0) -> OrdinaryKriging:
            mean = sites.mean if known_mean is None else known_mean
            if known_mean is None and (fresh or len(some) < 500):
                mean = float(factor_samples(sites.samples[some], covariance, None).means[0])
            return OrdinaryKriging(sites.samples, model, replace(neighbourhood, max_distance=None), known_mean=mean)

        kriging, stage = run_task(prepare, Stage(feedback, 0, 0)), Stage(feedback, sweep / sweeps, (sweep + 1) / sweeps)
        others = kriging.leave_out_each(sites.uncertain, stage)
        sites = replace(sites, mean=kriging.known_mean or 0.0)
        sites, change = sites.updated(others.mean, np.clip(others.variance, 1e-9 * model.sill, model.sill), 0.7)
        if change < 2e-3:
            return sites
    if change > UNSETTLED:
        feedback.warn(
            tr("The uncertain data did not fully settle. Give the variogram a nugget, or widen narrow intervals.")
        )
    return sites


def fit_soft_variogram(
    sites: Sites, variance: float, known_mean: float | None = None, feedback: Feedback = SILENT
) -> tuple[Variogram, Lags]:
    """A variogram that allows for the uncertain data, by expectation-maximisation.

    Each round fits a model to the squared differences that the last model and all the data lead one to expect.
    """
    sites = sites[subset(len(sites.samples), MOST_FOR_FITTING)]
    xy, cutoff = sites.samples.xy, default_max_lag([sites.samples.xy])
    if len(xy) < 50:
        feedback.warn(tr("The variogram is unreliable: it rests on {count} samples.", count=len(xy)))
    first, second = pair_numbers(xy, cutoff)
    dx, dy = (xy[first] - xy[second]).T
    distance, direction = np.hypot(dx, dy), np.degrees(np.arctan2(dx, dy)) % 180
    model = Variogram(variance / 3, (Structure("Exp", variance * 2 / 3, diameter(xy) / 15),))

    def improve(sites: Sites, model: Variogram) -> tuple[Sites, Variogram, Lags]:
        system = factor_samples(sites.samples, Covariance.over(model, xy), known_mean)
        inverse, errors, which = system.inverse, sites.samples.errors, sites.uncertain
        means = sites.samples.values - errors * system.dual[:, 1]
        covariances = np.diag(errors) - errors[:, None] * inverse * errors
        squares = (
            (means[first] - means[second]) ** 2
            + covariances.diagonal()[first]
            + covariances.diagonal()[second]
            - 2 * covariances[first, second]
        )
        lags = Lags(Pairs(distance, direction, np.sqrt(np.maximum(squares, 0))), lag_limits(distance, cutoff))
        observed, alone = lags.estimate(), 1 / inverse.diagonal()[which]
        others = sites.samples.values[which] - system.dual[which, 1] * alone
        sites = sites.updated(others, np.clip(alone - errors[which], 1e-9 * model.sill, model.sill), 0.8)[0]
        if len(observed) > 2 and observed.gamma.any():
            model = min((fit_model(observed, family) for family in SIMPLE_FAMILIES), key=lambda fit: fit.aic).model
        return sites, replace(model, nugget=max(model.nugget, 1e-4 * model.sill)), lags

    before = np.zeros(1)
    for number in range(MOST_ROUNDS):
        sites, model, lags = run_task(partial(improve, sites, model), step(feedback, number, MOST_ROUNDS))
        gamma = lags.estimate().gamma
        if number + 1 >= FITTING_ROUNDS and (np.abs(gamma - before) <= DRIFTING * gamma.max(initial=0)).all():
            return rounded(model), lags
        before = gamma
    feedback.warn(tr("The variogram is unreliable: its fit to the uncertain values did not settle. Give a variogram."))
    return rounded(model), lags


released_names(__name__, "bme", "WithMap")
