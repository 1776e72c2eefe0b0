"""The variogram and the trend of a run: given, or fitted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..arrays import Integers
from ..kriging.automatic import fit_variogram
from ..kriging.crossvalidation import stabilise
from ..kriging.design import Covariate, Design
from ..kriging.trend import MOST_FOR_COEFFICIENTS, Trend, fit_trend
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..samples import Samples
from ..soilmaps.classvariograms import fit_pooled
from ..soilmaps.pooling import Pooling, standardise
from ..tasks import run_task
from ..variograms.lags import Lags
from ..variograms.models import Variogram
from ..variograms.text import parse_model, parse_models


@dataclass(frozen=True)
class SettledModel:
    """A variogram and, as its evidence, the `samples` that it is for and the `lags` that it was fitted to, if any."""

    model: Variogram
    samples: Samples | None = None
    lags: Lags | None = None
    estimator: str = "Matheron"


@dataclass(frozen=True)
class TrendSettings:
    """The terms beside a map's classes, and one of `FITTINGS`. Without `all_samples`, a subset may fit them."""

    covariates: Sequence[Covariate] = ()
    degree: int = 0
    standardise: bool = False
    fitting: str = "automatic"
    all_samples: bool = False


def settle_model(samples: Samples, given: Variogram | None, feedback: Feedback = SILENT) -> SettledModel:
    """The given model or else a fitted one, made stable for these samples."""
    if given:
        if given.steps:
            feedback.info(tr("This method has no steps, so the term Step of the variogram is not used."))
        return SettledModel(stabilise(samples, replace(given, steps=0.0), feedback), samples)
    choice = fit_variogram(samples, feedback=Stage(feedback, 0, 0.9))
    feedback.info(tr("Fitted the variogram automatically, with the {name} estimator.", name=choice.chosen.estimator))
    model = stabilise(samples, choice.model, Stage(feedback, 0.9, 1))
    return SettledModel(model, samples, choice.lags, choice.chosen.estimator)


def settle_trend(
    samples: Samples,
    settings: TrendSettings,
    legend: Legend,
    codes: Integers | None,
    given: Variogram | None,
    feedback: Feedback = SILENT,
) -> Trend:
    degree = settings.degree
    if degree > 3:
        raise SoilGeostatError(tr("A polynomial of degree {degree} swings wildly. Use 0 to 3.", degree=degree))
    design = run_task(
        lambda: Design(samples.xy, settings.covariates, degree, legend, codes, feedback), Stage(feedback, 0, 0.15)
    )
    most = len(samples) if settings.all_samples else MOST_FOR_COEFFICIENTS
    return fit_trend(samples, design, given, settings.fitting, settings.standardise, most, Stage(feedback, 0.15, 1))


def class_models(
    legend: Legend,
    given: str | Variogram | Mapping[str, Variogram] | None,
    pooled: Variogram | None = None,
    feedback: Feedback = SILENT,
) -> list[Variogram | None]:
    """A model or None for each class. One model without a name serves all, and a `pooled` one those not named."""
    if isinstance(given, str):
        given = parse_models(given, legend.match_case) if ":" in given else parse_model(given)
    if given is None or isinstance(given, Variogram):
        return [given] * len(legend)
    codes = legend.codes(list(given)).tolist()
    if max(codes, default=-1) < 0:
        raise SoilGeostatError(
            tr(
                "None of the variograms is for a class that is there. Name them {names}.",
                names=legend.listing(range(len(legend))),
            )
        )
    if min(codes) < 0:
        unknown = ", ".join(f"'{name}'" for name, code in zip(given, codes) if code < 0)
        feedback.warn(tr("There is no class {names}, so that variogram is not used.", names=unknown))
    by_code = dict(zip(codes, given.values()))
    return [by_code.get(code, pooled) for code in range(len(legend))]


def complete_class_models(
    given: Sequence[Variogram | None],
    samples: Samples,
    codes: Integers,
    legend: Legend,
    pooling: str,
    feedback: Feedback,
) -> Pooling:
    """The given models, and the pooled variogram for the classes without one. A single one may be standardised."""
    missing, models = [code for code, model in enumerate(given) if model is None], [model for model in given if model]
    if missing:
        classes = legend.listing(missing)
        feedback.warn(tr("No variogram is given for {classes}, so the pooled one is used.", classes=classes))
        pooled = fit_pooled(samples, codes, feedback=feedback).model
        models = [model or pooled for model in given]
    if pooling == "standardised" and len(set(models)) == 1:
        models = standardise(models[0], samples, codes, len(legend))
    return Pooling(pooling, models, [], 0)
