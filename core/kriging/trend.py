"""A trend and the variogram of its residuals, fitted together (Brus and Heuvelink 2007, chapter 2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers, groups, subset
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, step, tr
from ..places.representative import representative, thinned
from ..samples import Samples
from ..tasks import run_task
from ..variograms.fitting import fit_model
from ..variograms.lags import Lags
from ..variograms.models import Variogram
from .automatic import SIMPLE_FAMILIES, FitSettings, fit_variogram, mostly_equal, tell_of_left_out
from .covariance import Covariance
from .crossvalidation import stabilise
from .design import Design
from .plots import with_plots
from .regression import least_squares
from .reml import MOST_SAMPLES, RestrictedLikelihood
from .solvers import factor_samples

FITTINGS = ("automatic", "REML", "GLS")
REML_UP_TO = 500
MOST_FOR_COEFFICIENTS = 3000
PRIOR_FREEDOM = 3  # the weight of the pooled variance in a class's own, which steadies small classes


@dataclass(frozen=True)
class Trend:
    """Values are the `design` times the `coefficients`, plus a residual times its class's entry of `scales`.

    `samples` and `matrix` are already divided by those scales, and `model` is the variogram of the residuals. The
    coefficients are `estimator` (p, m) times the values of the samples `used`, and have this `covariance`.
    """

    design: Design
    samples: Samples
    matrix: Floats
    scales: Floats
    model: Variogram
    used: Integers
    estimator: Floats
    covariance: Floats

    @property
    def coefficients(self) -> Floats:
        return self.estimator @ self.samples.values[self.used]

    @property
    def residuals(self) -> Samples:
        return self.samples.with_values(self.samples.values - self.matrix @ self.coefficients)

    @property
    def standardised(self) -> bool:
        return bool((self.scales != 1).any())

    @property
    def level_variances(self) -> Floats:
        """For each class, and last for no class: the variance of its level about the average that it is given.

        That is 0 for a class with samples. Any other is taken to be one more draw from the levels of those.
        """
        unknown = np.bincount(self.design.codes % len(self.scales), minlength=len(self.scales)) == 0
        levels = self.coefficients[: self.design.levels.shape[1]]
        spread = levels.var(ddof=1) if len(levels) > 1 else (self.samples.values * self.scales[self.design.codes]).var()
        return np.where(unknown, spread * (1 + (self.design.levels**2).sum(axis=1)), 0.0)


def fit_trend(
    samples: Samples,
    design: Design,
    model: Variogram | None = None,
    fitting: str = "automatic",
    standardise: bool = False,
    most: int = MOST_FOR_COEFFICIENTS,
    feedback: Feedback = SILENT,
) -> Trend:
    """Generalised least squares from at most `most` samples, with a given model or one by one of `FITTINGS`.

    Dense plots are thinned for it, unless `most` asks for just all the samples.
    """
    samples, matrix = samples[np.flatnonzero(design.usable)], design.matrix
    kept = _to_fit(samples, matrix, design.codes)
    residuals = samples.values - matrix @ np.linalg.lstsq(matrix[kept], samples.values[kept], rcond=None)[0]
    if model is None and residuals.std() < 1e-6 * samples.values.std():
        raise SoilGeostatError(
            tr("The trend explains the samples exactly, so there is nothing to krige. Check the covariates.")
        )
    if model is None and not mostly_equal(residuals):  # a trend hides equal values from the variogram's own check
        for reason in mostly_equal(samples.values):
            feedback.warn(tr("The variogram is unreliable: {reason}.", reason=reason))
    scales = np.ones(len(design.levels))
    if standardise:
        scales[:-1] = np.sqrt(variance_ratios(residuals[kept], design.codes[kept], len(design.legend)))
    own = scales[design.codes]
    samples, matrix = Samples(samples.xy, samples.values / own, samples.errors / own**2), matrix / own[:, None]
    scaled = samples.with_values(residuals / own)
    used = for_coefficients(design.codes, most, None if most == len(samples) else samples.xy)
    if most < len(samples):
        used = np.union1d(used, kept) if len(kept) <= most else used
        feedback.info(tr("The trend's coefficients come from a seeded subset of {count:,} samples.", count=len(used)))

    def with_model(model: Variogram) -> Trend:
        if standardise and not model.bounded:
            raise SoilGeostatError(tr("Standardised residuals need a variogram with a sill. Use a bounded model."))
        white = factor_samples(samples[used], Covariance.over(model, samples.xy), 0.0).whitener
        return Trend(design, samples, matrix, scales, model, used, *least_squares(white, matrix[used]))

    if model is None and (fitting == "REML" or (fitting == "automatic" and len(kept) <= REML_UP_TO)):
        tell_of_left_out(len(samples) - len(kept), feedback)
        start = fit_variogram(scaled[kept], FitSettings("Matheron", None, False), feedback=Stage(feedback, 0, 0.2))
        model = run_task(
            lambda: with_plots(_by_reml(samples[kept], matrix[kept], start.lags) or start.model, scaled, kept),
            Stage(feedback, 0.2, 0.9),
        )
        feedback.info(
            tr(
                "Fitted the trend and the variogram by REML, on {count:,} samples.",
                count=min(len(kept), MOST_SAMPLES),
            )
        )
    elif model is None:
        first = fit_variogram(scaled, FitSettings("Matheron", None, False), feedback=step(feedback, 0, 2)).model
        scaled = run_task(lambda: with_model(first), Stage(feedback, 0.5, 0.5)).residuals
        model = fit_variogram(scaled, FitSettings("Matheron"), feedback=step(feedback, 1, 2)).model
        feedback.info(tr("Fitted the trend and the variogram by iterated generalised least squares."))
    stable = stabilise(scaled, model, Stage(feedback, 0.9, 0.9))
    return run_task(lambda: with_model(stable), Stage(feedback, 0.9, 1))


def _to_fit(samples: Samples, matrix: Floats, codes: Integers) -> Integers:
    """The representative samples, and a few of each class that has none. All, if those cannot tell the terms apart."""
    kept = representative(samples, for_lags=True)
    if len(kept) == len(samples):
        return kept
    lacking = np.flatnonzero(~np.isin(codes, codes[kept]))
    kept = np.union1d(kept, lacking[for_coefficients(codes[lacking], 1)]) if len(lacking) else kept
    return kept if len(kept) >= matrix.shape[1] + 8 else np.arange(len(samples))


def variance_ratios(values: Floats, codes: Integers, classes: int) -> Floats:
    """The variance of each class over the pooled variance within classes."""
    squares, freedom = np.zeros((2, classes))
    for code, members in groups(codes):
        squares[code], freedom[code] = values[members].var() * len(members), len(members) - 1
    if not squares.any():
        return np.ones(classes)
    return (squares / (squares.sum() / freedom.sum()) + PRIOR_FREEDOM) / (freedom + PRIOR_FREEDOM)


def _by_reml(samples: Samples, matrix: Floats, lags: Lags) -> Variogram | None:
    observed = lags.estimate()
    if len(samples) < matrix.shape[1] + 8 or len(observed) < 3 or not observed.gamma.any():
        return None
    likelihood = RestrictedLikelihood(samples, matrix)
    return min(
        (likelihood.maximise(fit_model(observed, family)) for family in SIMPLE_FAMILIES), key=lambda fit: fit.aic
    ).model


def for_coefficients(codes: Integers, most: int = MOST_FOR_COEFFICIENTS, xy: Floats | None = None) -> Integers:
    """A subset in which no class is left without samples. Given their places, dense plots are thinned."""
    pool = np.arange(len(codes)) if xy is None else thinned(xy, for_lags=True)
    chosen = pool[subset(len(pool), most)]
    pool = np.union1d(pool, np.flatnonzero(~np.isin(codes, codes[pool])))
    classes = groups(codes[pool] + 1) if (codes >= 0).any() else ()  # beside a map, the samples off it are a class too
    each = [pool[members[subset(len(members), 10)]] for _, members in classes]
    return np.unique(np.concatenate([chosen, *each]))
