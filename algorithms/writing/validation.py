"""The cross-validation of a run's predictor: its layer and its part of the report."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.mapping import FROM_ERRORS, Quantities
from ...core.messages import Feedback, Stage
from ...core.methods.verdict import Verdict, beside, hold_out_each, judge_map
from ...core.prediction import Estimate
from ...core.surveys.survey import Survey
from ...core.validation.crossvalidation import CheckedPredictor
from ..reading.places import Request, read_range
from ..reports import openings
from ..reports.samples import validation_section
from ..running.job import Job
from . import styles
from .vectors import write_points


def write_verdict(
    job: Job, request: Request, survey: Survey, predictor: CheckedPredictor, stage: Feedback, unit: str
) -> Verdict:
    """Have the map judged at the samples of `survey`, as closely as the outputs need, and write what was found."""
    targets, area, settings = request.targets, request.region.area, request.limits
    with_limits = bool(targets) or any(name in FROM_ERRORS for name in request.quantities.names)
    in_full, threshold = job.given("REPORT"), request.quantities.threshold
    verdict = judge_map(
        predictor,
        survey,
        area,
        settings,
        with_limits,
        in_full,
        Stage(stage, 0, 0.6),
        threshold=threshold,
        judge=request.judge,
    )
    if with_limits:
        verdict.warn_of_narrow_limits(job.label, job.log)
    if job.given("CROSS_VALIDATION"):
        write_cross_validation(
            job, survey, *hold_out_each(predictor, survey.samples, area, settings, Stage(stage, 0.6, 1))
        )
    job.report.opening = job.report.opening or openings.of_map(survey, verdict, unit)
    if verdict.judged:
        radius, learned = float(verdict.found.radii.max()), verdict.errors is not None
        job.report.add(lambda: validation_section(verdict.scores, verdict.scale, radius, learned))
    return verdict


def write_cross_validation(job: Job, survey: Survey, estimate: Estimate, radii: Floats) -> None:
    """CROSS_VALIDATION, from an estimate at every sample."""
    layers = Quantities(transform=survey.transform, possible=read_range(job)).of(estimate)
    columns = {"observed": survey.measured.values, "pred": layers["prediction"], "var": layers["variance"]}
    scores = beside(survey.samples, estimate).standardised
    write_points(job, "CROSS_VALIDATION", survey.samples.xy, {**columns, "z_score": scores, "held_out": radii})
    styles.present(job, "CROSS_VALIDATION", survey.field, styles.graduated(2))
