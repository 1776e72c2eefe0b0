"""Variograms as results in their own right: figures, files, tables of lags and the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.kriging.automatic import VariogramChoice
from ...core.messages import tr
from ...core.methods.variograms import SurveyVariograms
from ...core.sampling.pairvariogram import PairFit, PairLag
from ...core.soilmaps.classvariograms import ClassVariograms
from ...core.surveys.survey import Survey
from ...core.transforms import Transform, octile_skew, skewness
from ...core.variograms.storage import SavedVariogram
from ...core.variograms.text import format_models
from ..reports import openings
from ..reports.samples import distribution_section, validation_section
from ..reports.variograms import candidates_section, classes_section, estimators_section, model_section
from ..running.job import Job
from .models import write_pair_model
from .tables import publish
from .validation import write_cross_validation
from .vectors import write_table


def write_variograms(job: Job, survey: Survey, found: SurveyVariograms) -> None:
    overall, within, values = found.overall, found.within, survey.samples.values
    classes, pooled = within.models if within else {}, within.pooled.model if within and within.pooled else None
    job.headline("MODEL", format_models(classes) if within else str(overall.model))
    if pooled:
        job.headline("POOLED_MODEL", str(pooled))
    job.headline("ESTIMATOR_USED", overall.chosen.estimator)
    job.headline("RMSE", overall.chosen.validation.rmse)
    job.headline("MEDIAN_THETA", overall.chosen.validation.median_theta)
    job.headline("SKEWNESS", skewness(values))
    job.headline("OCTILE_SKEW", octile_skew(values))
    if job.given("OUTPUT_FILE"):
        saved = SavedVariogram(overall.model, survey.field, survey.transform, job.unit, pooled, classes)
        job.write_text("OUTPUT_FILE", saved.to_json())
    for name in filter(job.given, ("OUTPUT", "DIRECTIONAL")):
        _write_lags(job, name, within.fitted if within else [(None, overall)], bool(within))
    if job.given("CROSS_VALIDATION"):
        every = np.arange(len(values))
        write_cross_validation(job, survey, found.kriging.leave_out_each(every, job.stage(0.82, 0.85)), 0.0 * every)
    if job.given("REPORT"):
        _report(job, survey, overall, within)


def write_pair_variogram(job: Job, transform: Transform, fit: PairFit, lags: Sequence[PairLag]) -> None:
    write_pair_model(job, fit, lags)
    job.report.opening = openings.of_pairs(job.text("FIELD"), fit, lags)
    job.headline("LACK_OF_FIT_F", fit.f_ratio)
    job.headline("LACK_OF_FIT_P", fit.p_value)
    rows = [
        {
            "distance": lag.distance,
            "pairs": len(lag.halves),
            "gamma": lag.gamma.value,
            "gamma_var": lag.gamma.variance,
            "direction": lag.direction,
        }
        for lag in lags
    ]
    publish(job, "OUTPUT", rows, tr("The mean of half the squared differences, and its sampling variance."))
    if job.given("COVARIANCE"):
        write_table(job, "COVARIANCE", {"parameter": list(fit.names), **dict(zip(fit.names, fit.covariance))})
    if job.given("OUTPUT_FILE"):
        job.write_text("OUTPUT_FILE", SavedVariogram(fit.model, job.text("FIELD"), transform, job.unit).to_json())


def _report(job: Job, survey: Survey, overall: VariogramChoice, within: ClassVariograms | None) -> None:
    chosen, unit, families = overall.chosen, job.unit, overall.every_family(job.stage(0.85, 0.95))
    job.report.opening = openings.of_variogram(survey, overall, unit)
    job.report.add(lambda: distribution_section(survey.field, survey.measured.values, survey.transform))
    job.report.add(lambda: model_section(overall.model, overall.lags, chosen.estimator, unit))
    if families:
        job.report.add(lambda: candidates_section(families, chosen, unit))
    job.report.add(lambda: estimators_section(overall))
    job.report.add(lambda: validation_section(chosen.validation, survey.transform))
    if within:
        job.report.add(lambda: classes_section(within.models, within.fitted, unit))


def _write_lags(job: Job, name: str, choices: list[tuple[str | None, VariogramChoice]], with_class: bool) -> None:
    directional = name == "DIRECTIONAL"
    tables = [choice.lags.estimate(choice.chosen.estimator, directional) for _, choice in choices]
    fields = ["direction", "pairs", "distance", "gamma"] if directional else ["pairs", "distance", "gamma"]
    columns: dict[str, object] = {
        field: np.concatenate([getattr(table, field) for table in tables]) for field in fields
    }
    if with_class:
        columns["class"] = [label for (label, _), table in zip(choices, tables) for _ in range(len(table))]
    write_table(job, name, columns)
