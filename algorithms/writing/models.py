"""The models of a run, as plain outputs and in the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.classes.bme import BmeClasses
from ...core.classes.correlation import IndicatorVariograms
from ...core.classes.indicator import IndicatorKriging
from ...core.kriging.trend import Trend
from ...core.labels import Legend
from ...core.messages import tr
from ...core.methods.classes import IndicatorSettings
from ...core.methods.models import SettledModel
from ...core.places.representative import for_variogram
from ...core.sampling.pairvariogram import PairFit, PairLag
from ...core.soilmaps.pooling import Pooling
from ...core.variograms.lags import make_lags
from ...core.variograms.text import format_models
from ..reports.classes import indicator_section, two_point_section
from ..reports.sampling import pair_section
from ..reports.trends import trend_section
from ..reports.variograms import classes_section, model_section
from ..running.job import Job
from .vectors import write_table


def write_model(job: Job, settled: SettledModel, output: str = "MODEL", steps: float = 0.0) -> None:
    """`steps` is the variance of the areas' levels."""
    job.headline(output, str(replace(settled.model, steps=steps)))
    samples, title = settled.samples, job.algorithm.outputDefinition(output).description()
    if samples:
        job.report.add(
            lambda: model_section(
                settled.model, settled.lags or make_lags(for_variogram(samples)), settled.estimator, job.unit, title
            )
        )


def write_class_models(job: Job, legend: Legend, found: Pooling) -> None:
    named = dict(zip(legend.names, found.models))
    job.headline("MODEL", format_models(named))
    job.report.add(lambda: classes_section(named, found.fitted, job.unit))


def write_trend(job: Job, trend: Trend) -> None:
    """COEFFICIENTS, and the variogram of the residuals."""
    job.headline("MODEL", str(trend.model))
    write_coefficients(job, trend)
    heading = tr("Variogram of the residuals")
    job.report.add(
        lambda: model_section(trend.model, make_lags(for_variogram(trend.residuals)), "Matheron", job.unit, heading)
    )


def write_coefficients(job: Job, trend: Trend) -> None:
    coefficients, errors = trend.design.in_own_units(trend.coefficients, trend.covariance)
    if job.given("COEFFICIENTS"):
        write_table(job, "COEFFICIENTS", {"term": trend.design.names, "estimate": coefficients, "std_error": errors})
    job.report.add(lambda: trend_section(trend, coefficients, errors))


def write_pair_model(job: Job, fit: PairFit, lags: Sequence[PairLag]) -> None:
    job.headline("MODEL", str(fit.model))
    job.report.add(lambda: pair_section(fit, lags, job.unit))


def write_two_point(job: Job, bme: BmeClasses) -> None:
    job.headline("MODEL", str(bme.two_point.model))
    job.report.add(lambda: two_point_section(bme.two_point, bme.observations.legend, job.unit))


def write_indicator_models(
    job: Job, settings: IndicatorSettings, kriging: IndicatorKriging, variograms: IndicatorVariograms | None
) -> None:
    models = dict(zip(settings.indicators.names, kriging.models))
    job.headline("MODEL", format_models(models) if len(kriging.systems) > 1 else str(kriging.models[0]))
    if variograms:
        job.report.add(lambda: indicator_section(variograms, models, settings.ordered, job.unit))
