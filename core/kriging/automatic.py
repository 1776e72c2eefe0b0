"""The automatic variogram: fit candidate models, and let cross-validation choose among them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, Integers, diameter
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..places.representative import representative
from ..samples import Samples
from ..tasks import paced, portion, run_task, run_tasks
from ..transforms import octile_skew
from ..validation.crossvalidation import validate
from ..validation.remedies import is_classical, of_a_remedy
from ..validation.scores import clearly_better
from ..variograms.estimators import ESTIMATORS
from ..variograms.fitting import FAMILIES, Fit, fit_model, parameter_count, rounded
from ..variograms.lags import FEW_SAMPLES, Lags, SampleVariogram, layout_doubts, make_lags
from ..variograms.models import Structure, Variogram
from .crossvalidation import EXPECTED_MEDIAN, CrossValidation, CrossValidator
from .neighbours import ALL_UP_TO
from .ordinary import OrdinaryKriging
from .plots import with_plots
from .reml import REML, RestrictedLikelihood

SIMPLE_FAMILIES = ("exponential", "spherical")
RICHER_FAMILIES = ("matern", "double_spherical")
SAMPLES_FOR_ANISOTROPY = 100
ROBUST_MARGIN = 1.01  # the most that a robust estimator may raise the cross-validation RMSE
SHORT_LAGS, MISFIT = 4, 1.3  # a model that misses one of the first lags by this factor is fitted again
ENOUGH_PAIRS = 500  # beyond which a lag's relative error hardly falls
MOST_AT_CELLS = 300  # samples held out as far from the others as cells are
REFIT_GAIN = 0.99  # of the cross-validation RMSE


@dataclass(frozen=True)
class FitSettings:
    """What the user fixed; None leaves it to the data. Names are keys of `ESTIMATORS`, or REML, and of `FAMILIES`."""

    estimator: str | None = None
    family: str | None = None
    anisotropic: bool | None = None
    lag_width: float | None = None
    max_lag: float | None = None


@dataclass(frozen=True)
class Candidate:
    """A model fitted to the lags of one estimator. `model` is the fit less the samples' measurement error."""

    estimator: str
    lags: SampleVariogram
    fit: Fit
    model: Variogram
    validation: CrossValidation


@dataclass(frozen=True)
class VariogramChoice:
    """The `chosen` candidate, the best one of each estimator, and the pairs behind them."""

    chosen: Candidate
    by_estimator: tuple[Candidate, ...]
    fitter: Fitter

    @property
    def model(self) -> Variogram:
        return self.chosen.model

    @property
    def lags(self) -> Lags:
        return self.fitter.lags

    def every_family(self, feedback: Feedback = SILENT) -> list[Candidate]:
        """All families that the chosen estimator's lags can support, without anisotropy, for comparison."""
        name, lags = self.chosen.estimator, self.lags.estimate(self.chosen.estimator)
        families = [family for family in FAMILIES if parameter_count(family) <= len(lags) and lags.gamma.max() > 0]
        return list(
            run_tasks(lambda family: self.fitter.candidate(name, lags, fit_model(lags, family)), families, feedback)
        )


class Fitter:
    """Fits and cross-validates models on the samples that are `kept` as representative.

    With `strata` (n,), on the pairs within strata.
    """

    def __init__(
        self,
        samples: Samples,
        settings: FitSettings = FitSettings(),
        strata: Integers | None = None,
        feedback: Feedback = SILENT,
    ) -> None:
        self.kept = representative(samples, for_lags=True)
        if strata is not None and len(np.unique(strata[self.kept])) == len(self.kept):  # no pair would be left
            self.kept = np.arange(len(samples))
        self.samples, self.settings = samples[self.kept], settings
        within = None if strata is None else strata[self.kept]
        self.lags = make_lags(self.samples, settings.lag_width, settings.max_lag, within, feedback)
        if settings.max_lag and not len(self.lags.pairs.distance):
            raise SoilGeostatError(
                tr("No two samples lie within {lag:g} of each other. Raise the maximum lag.", lag=settings.max_lag)
            )
        self.validate, self._within = CrossValidator(self.samples, within), within

    def candidate(self, estimator: str, lags: SampleVariogram, fit: Fit) -> Candidate:
        """A fit with its cross-validation."""
        least = 0.0 if fit.model.structures else 1e-6 * fit.model.nugget
        nugget = max(fit.model.nugget - self.samples.errors.mean(), least)
        model = rounded(replace(fit.model, nugget=nugget))
        return Candidate(estimator, lags, fit, model, self.validate(model))

    def best_of(self, estimator: str, directional: bool = False) -> Candidate | None:
        """The family with the smallest cross-validation error. One with more parameters must also earn them by AIC."""
        with portion(0, 0.5):
            lags = self.lags.estimate(estimator, directional)
        if not len(lags) or lags.gamma.max() <= 1e-20 * self.samples.values.var():
            return None
        if estimator == REML:
            families = [self.settings.family] if self.settings.family else SIMPLE_FAMILIES
            likelihood = RestrictedLikelihood(self.samples, strata=self._within)
            fit = min((likelihood.maximise(fit_model(lags, family)) for family in families), key=lambda fit: fit.aic)
            return Candidate(estimator, lags, fit, fit.model, self.validate(fit.model))
        if self.settings.family:
            return self.candidate(estimator, lags, fit_model(lags, self.settings.family))
        fits = [fit_model(lags, family) for family in SIMPLE_FAMILIES if parameter_count(family) <= len(lags)]
        if len(self.samples) >= FEW_SAMPLES and len(lags) > 6 and not directional:
            bar = min(fit.aic for fit in fits) + 2
            fits += [fit for family in RICHER_FAMILIES if (fit := fit_model(lags, family)).aic < bar]
        candidates = [self.candidate(estimator, lags, fit) for fit in paced(fits)]
        least = min((candidate.validation.rmse for candidate in candidates), default=0.0)
        return next((c for c in candidates if c.validation.rmse <= least * 1.0001), None)

    def true_to_short_lags(self, chosen: Candidate) -> Candidate:
        """The `chosen` one, or a fit by relative errors if that predicts clearly better.

        In a dense survey of a smooth property the first lags are a thousandth of the last. Plain least squares
        overlooks them, and with them the nugget, though kriging uses no others.
        """
        plain = self.lags.estimate(chosen.estimator)
        if len(plain) <= 6 or plain.gamma.min() <= 0:
            return chosen
        ratios = chosen.fit.model.gamma(plain.distance[:SHORT_LAGS]) / plain.gamma[:SHORT_LAGS]
        if ratios.min() > 1 / MISFIT and ratios.max() < MISFIT:
            return chosen
        families = [self.settings.family] if self.settings.family else [*SIMPLE_FAMILIES, *RICHER_FAMILIES]

        def refitted(lags: SampleVariogram, family: str) -> Candidate:
            weights = np.minimum(lags.pairs, ENOUGH_PAIRS) / np.maximum(lags.gamma, plain.gamma.min()) ** 2
            fit = fit_model(lags, family, weights=weights)
            missed = lags.gamma - fit.model.gamma(lags.distance, lags.direction)
            if (missed > lags.gamma / 2).any() and not self.settings.family:  # a drift, which gaps and areas need
                drift = fit_model(replace(lags, gamma=missed.clip(0)), "gaussian").model.structures
                fit = replace(fit, model=replace(fit.model, structures=(*fit.model.structures, *drift)))
            return self.candidate(chosen.estimator, lags, fit)

        lags = chosen.lags if self.settings.anisotropic else plain
        best = min((refitted(lags, family) for family in paced(families)), key=lambda one: one.validation.rmse)
        if lags is not chosen.lags and chosen.lags.direction is not None:
            directional = refitted(chosen.lags, best.fit.family)
            best = directional if _predicts_better(directional.validation, best.validation) else best
        gains = best.validation.rmse < REFIT_GAIN * chosen.validation.rmse
        if not (gains and _predicts_better(best.validation, chosen.validation)):
            return chosen
        return best if self._suits_the_cells(best.model, chosen.model) else chosen

    def _suits_the_cells(self, model: Variogram, rival: Variogram) -> bool:
        """What is best along a track need not be so between tracks."""
        first, second = (
            validate(OrdinaryKriging(self.samples, one), self.samples, most=MOST_AT_CELLS) for one in (model, rival)
        )
        scores = (
            CrossValidation(one.samples.values, one.matched.mean, one.matched.variance) for one in (first, second)
        )
        return not first.radii.any() or _predicts_better(*scores)

    def rule_of_thumb(self) -> Candidate:
        """For samples that give no variogram to fit: their variance, a third of it nugget."""
        variance = float(self.samples.values.var(ddof=1)) or 1.0
        structure = Structure("Exp", variance * 2 / 3, diameter(self.samples.xy) / 6)
        fit = Fit("exponential", rounded(Variogram(variance / 3, (structure,))), np.nan, np.nan)
        return self.candidate("Matheron", self.lags.estimate(), fit)


def fit_variogram(
    samples: Samples,
    settings: FitSettings = FitSettings(),
    strata: Integers | None = None,
    feedback: Feedback = SILENT,
) -> VariogramChoice:
    """Choose estimator, model and anisotropy, as far as `settings` leaves them open."""
    fitter = run_task(lambda: Fitter(samples, settings, strata, feedback), Stage(feedback, 0, 0.2))
    tell_of_left_out(len(samples) - len(fitter.kept), feedback)
    for reason in _why_unreliable(fitter.samples, fitter.lags):
        feedback.warn(tr("The variogram is unreliable: {reason}.", reason=reason))
    usual = ["Matheron"] if len(fitter.samples) < FEW_SAMPLES else list(ESTIMATORS)
    names = [settings.estimator] if settings.estimator else usual
    found = [best for best in run_tasks(fitter.best_of, names, Stage(feedback, 0.2, 0.9)) if best]
    if not found and settings.estimator not in (None, "Matheron", REML) and len(fitter.lags.estimate()) > 2:
        raise SoilGeostatError(
            tr(
                "The {name} estimator gives 0 at every lag, because most values are equal. Choose Matheron.",
                name=settings.estimator,
            )
        )
    if not found:
        feedback.warn(tr("The variogram is unreliable: too few lags to fit, so it is a rule of thumb."))
        guess = fitter.rule_of_thumb()
        return VariogramChoice(guess, (guess,), fitter)
    chosen = _nearest_expected_median(found, feedback)
    if settings.anisotropic or (
        settings.anisotropic is None and chosen.estimator != REML and len(fitter.samples) >= SAMPLES_FOR_ANISOTROPY
    ):
        directional = run_task(lambda: fitter.best_of(chosen.estimator, True), Stage(feedback, 0.9, 1))
        if directional and (settings.anisotropic or _predicts_better(directional.validation, chosen.validation)):
            chosen = directional
    if len(fitter.samples) > ALL_UP_TO and chosen.estimator != REML and not is_classical():
        plain, chosen = chosen, run_task(partial(fitter.true_to_short_lags, chosen), Stage(feedback, 1, 1))
        if chosen is not plain:
            note = tr("The variogram was fitted again to suit its shortest lags, which lowers the RMSE by {gain:.0%}.")
            feedback.info(of_a_remedy(note.format(gain=1 - chosen.validation.rmse / plain.validation.rmse)))
    if len(fitter.kept) < len(samples) and not settings.family:
        model = run_task(lambda: with_plots(chosen.model, samples, fitter.kept, strata), Stage(feedback, 1, 1))
        if model.nugget != chosen.model.nugget:
            note = tr("To suit the dense plots too, the nugget was changed from {plain:.3g} to {nugget:.3g}.")
            feedback.info(of_a_remedy(note.format(plain=chosen.model.nugget, nugget=model.nugget)))
        chosen = replace(chosen, model=model, validation=fitter.validate(model))
    if chosen.estimator not in ("Matheron", REML) and chosen.validation.coverage < 0.83:
        feedback.warn(
            tr(
                "The {name} variogram describes the bulk of the values, not the extremes, so the kriging variance is "
                "too small on average: normal 90% limits held {share:.0%} of the samples in cross-validation. For "
                "skewed values, try the log transform.",
                name=chosen.estimator,
                share=chosen.validation.coverage,
            )
        )
    return VariogramChoice(chosen, tuple(found), fitter)


def tell_of_left_out(count: int, feedback: Feedback) -> None:
    if count:
        feedback.info(
            of_a_remedy(
                tr(
                    "{count} samples say little or crowd a plot. They are mapped, but left out of the fit.",
                    count=count,
                )
            )
        )


def _nearest_expected_median(candidates: list[Candidate], feedback: Feedback) -> Candidate:
    """Lark's (2000) rule, among the estimators that predict about as well as the first.

    That condition is waived in the case that robust estimators are made for: a symmetric bulk of values, and outliers
    that have plainly inflated the first variogram.
    """
    first = candidates[0].validation
    inflated = first.median_theta < EXPECTED_MEDIAN / 2 and abs(octile_skew(first.observed)) <= 0.2
    ranked = sorted(candidates, key=lambda one: round(abs(one.validation.median_theta - EXPECTED_MEDIAN), 5))
    chosen = next(
        one for one in ranked if inflated or is_classical() or one.validation.rmse <= ROBUST_MARGIN * first.rmse
    )
    if chosen is not ranked[0]:
        note = tr(
            "Lark's rule would take the {name} estimator. It was passed over, since its RMSE is {loss:.1%} higher."
        )
        loss = ranked[0].validation.rmse / chosen.validation.rmse - 1
        feedback.info(of_a_remedy(note.format(name=ranked[0].estimator, loss=loss)))
    return chosen


def _predicts_better(first: CrossValidation, second: CrossValidation) -> bool:
    """Whether the first's squared errors are smaller by more than two standard errors."""
    return bool(clearly_better(second.errors**2 - first.errors**2) and first.rmse < 0.999 * second.rmse)


def mostly_equal(values: Floats) -> list[str]:
    """A reason to warn, if over half of the values are one value."""
    distinct, counts = np.unique(values, return_counts=True)
    share, value = counts.max() / len(values), distinct[counts.argmax()]
    return [tr("{share:.0%} of the values are {value:g}", share=share, value=value)] if share > 0.5 else []


def _why_unreliable(samples: Samples, lags: Lags) -> list[str]:
    reasons = []
    if len(samples) < 50:
        reasons.append(tr("it rests on {count} samples, where 100 or more are advisable", count=len(samples)))
    return reasons + layout_doubts(samples.xy, lags.pairs.distance, lags.limits) + mostly_equal(samples.values)
