"""Kriging from point samples: ordinary, universal, with a second variable, and with a variogram from pairs."""

from __future__ import annotations

from collections.abc import Sequence

from ..kriging.automatic import tell_of_left_out
from ..kriging.cokriging import Cokriging, fit_cokriging_model, fit_dense_model, stabilise_both
from ..kriging.densecokriging import DenseCokriging
from ..kriging.neighbours import ALL_UP_TO, Neighbourhood
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.trend import Trend
from ..kriging.universal import UniversalKriging
from ..labels import Legend
from ..messages import SILENT, Feedback, Stage, tr
from ..places.representative import representative
from ..samples import Samples
from ..sampling.modelassisted import ModelAssistedKriging, bootstrap_models
from ..sampling.pairvariogram import PairFit, PairLag, fit_pair_model
from ..surveys.survey import Survey
from ..tasks import run_task
from ..variograms.coregionalisation import Coregionalisation
from ..variograms.models import Variogram
from .models import SettledModel, TrendSettings, settle_model, settle_trend
from .unitmap import UnitMap

MOST_FOR_LIKELIHOOD = 1000  # samples; more give a good cross-variogram


def krige_ordinary(
    survey: Survey,
    given: Variogram | None,
    neighbourhood: Neighbourhood,
    known_mean: float | None,
    block_size: float | None,
    feedback: Feedback = SILENT,
) -> tuple[OrdinaryKriging, SettledModel]:
    samples, logs = survey.samples, survey.transform.log
    settled = settle_model(samples, given, Stage(feedback, 0, 0.8))
    if known_mean is not None and not samples.values.min() <= known_mean <= samples.values.max():
        feedback.warn(tr("The known mean lies outside the range of the {scale}.", scale=survey.transform.describe()))
    kriging = run_task(
        lambda: OrdinaryKriging(
            samples, settled.model, neighbourhood, known_mean=known_mean, block_size=block_size, logs=logs
        ),
        Stage(feedback, 0.8, 1),
    )
    feedback.info(kriging.describe())
    return kriging, settled


def krige_universal(
    survey: Survey,
    soil_map: UnitMap | None,
    settings: TrendSettings,
    given: Variogram | None,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> tuple[UniversalKriging, Trend]:
    legend, codes, lookup = Legend(()), None, None
    if soil_map:
        legend, lookup = soil_map.legend, soil_map.lookup
        codes = soil_map.classes_of_samples(survey.samples.xy, feedback)
    trend = settle_trend(survey.samples, settings, legend, codes, given, Stage(feedback, 0, 0.8))
    kriging = run_task(
        lambda: UniversalKriging(trend, neighbourhood, lookup, survey.transform.log), Stage(feedback, 0.8, 1)
    )
    feedback.info(tr("Residuals are kriged from {samples}.", samples=kriging.kriging.search.describe()))
    return kriging, trend


def cokrige(
    survey: Survey,
    second: Samples,
    given: Coregionalisation | None,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
    classical: bool = False,
) -> tuple[Cokriging | DenseCokriging, Coregionalisation]:
    """The `classical` way fits sample variograms and takes the nearest data, however dense the second variable is."""
    first, stage = survey.samples, Stage(feedback, 0, 0.75)
    many = not classical and len(second) > max(len(first), ALL_UP_TO)
    model = stabilise_both(first, second, given, stage) if given else _fit_both(first, second, classical, stage)
    all_at_once = neighbourhood.count == 0 or (neighbourhood.count or 0) >= len(second)
    method = DenseCokriging if many and not all_at_once else Cokriging
    kriging = run_task(
        lambda: method(first, second, model, neighbourhood, survey.transform.log), Stage(feedback, 0.75, 1)
    )
    feedback.info(kriging.describe())
    return kriging, model


def _fit_both(first: Samples, second: Samples, classical: bool, feedback: Feedback) -> Coregionalisation:
    kept = representative(first, for_lags=True)
    tell_of_left_out(len(first) - len(kept), feedback)
    first, second = first[kept], second[representative(second, for_lags=True)]
    denser = not classical and len(second) > len(first)
    if denser and len(first) <= MOST_FOR_LIKELIHOOD and (len(second) > ALL_UP_TO or len(second) >= 2 * len(first)):
        return fit_dense_model(first, second, feedback)
    return fit_cokriging_model(first, second, feedback)


def krige_model_assisted(
    survey: Survey,
    lags: Sequence[PairLag],
    resamples: int,
    seed: int,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> tuple[ModelAssistedKriging, PairFit]:
    fit, logs = fit_pair_model(lags, feedback), survey.transform.log
    kriging = run_task(
        lambda: ModelAssistedKriging(
            survey.samples, fit.model, bootstrap_models(lags, resamples, seed), neighbourhood, logs
        ),
        feedback,
    )
    feedback.info(kriging.kriging.describe())
    return kriging, fit
