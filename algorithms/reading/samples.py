"""Samples of a continuous property."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.grid import bounds_of
from ...core.meaning.nodata import without_codes
from ...core.messages import Feedback, SoilGeostatError, Stage, tr
from ...core.methods.softvalues import SoftSurvey, make_soft_survey
from ...core.places.region import check_overlap
from ...core.samples import Samples, make_samples, warn_of_missing_value_codes
from ...core.surveys.columns import Column
from ...core.surveys.groups import Groups
from ...core.surveys.screening import screen, screened_samples
from ...core.surveys.survey import Survey, choose_transform
from ...core.tasks import run_task
from ...core.transforms import Transform
from ...core.validation.holdout import unseen
from ..running.crs import crs_name
from ..running.inputs import is_null
from ..running.job import Job
from .dates import DateWatch, label_of
from .features import (
    POINT,
    each_feature,
    field_index,
    geometry_kind,
    points_of,
    read_sample_points,
)
from .groups import group_fields, read_groups
from .measurements import measured_values, screened_column
from .numbers import numbers_of

SOFT_FIELDS = ("FIELD", "ERROR_FIELD", "LOWER_FIELD", "UPPER_FIELD", "HISTOGRAM_FIELD")


def read_samples(job: Job, layer: str, names: Sequence[str], feedback: Feedback) -> Samples:
    """A layer of points with a value field and, if that parameter is given too, an error field."""
    names = [names[0], *filter(job.given, names[1:])]
    xy, feature, columns = read_sample_points(job, layer, [field_index(job, layer, name) for name in names])
    values, *errors = (numbers_of(job, column, job.text(name)) for column, name in zip(columns, names))
    column = Column(job.text(names[0]), values, errors[0] if errors else None, rows=np.arange(len(values)) + 1)
    column = screened_column(job, layer, column)[feature]
    return run_task(lambda: screened_samples(xy, column, feedback), feedback)


def read_transform(job: Job, prefix: str = "") -> Transform:
    """TRANSFORM and SHIFT, as far as they ask for logs."""
    return choose_transform(job.choice(f"{prefix}TRANSFORM") == 1, job.number(f"{prefix}SHIFT") or 0.0, job.log)


def read_survey(job: Job) -> Survey:
    """INPUT, FIELD, ERROR_FIELD, TRANSFORM and SHIFT."""
    measured, transform = read_samples(job, "INPUT", ["FIELD", "ERROR_FIELD"], job.stage(0, 0.03)), read_transform(job)
    job.report.facts[tr("Samples")] = tr(
        "{count:,} of '{field}' in '{layer}', {scale}",
        count=len(measured),
        field=job.text("FIELD"),
        layer=job.source("INPUT").sourceName(),
        scale=tr("normal scores") if job.choice("TRANSFORM") == 2 else transform.describe(),
    )
    job.report.facts[tr("CRS")] = crs_name(job.crs)
    return Survey.of(job.text("FIELD"), measured, transform)


def read_secondary(job: Job, survey: Survey) -> Samples:
    """SECONDARY, on its own working scale."""
    stage = Stage(job.log, 0.03, 0.05, tr("Second variable: "))
    second = read_transform(job, "SECONDARY_").apply(read_samples(job, "SECONDARY", ["SECONDARY_FIELD"], stage))
    check_overlap(job.label("SECONDARY"), bounds_of(second.xy), job.label("INPUT"), survey.bounds, slack=0.5)
    return second


def read_soft_survey(job: Job) -> SoftSurvey:
    """INPUT with exact values, limits and histograms. Where a row has one of the latter, FIELD may hold anything."""
    names = [name for name in SOFT_FIELDS if name == "FIELD" or job.given(name)]
    xy, feature, found = read_sample_points(job, "INPUT", [field_index(job, "INPUT", name) for name in names])
    columns, count = dict(zip(names, found)), len(found[0])

    def numbers(name: str, otherwise: float) -> Floats:
        return numbers_of(job, columns[name], job.text(name)) if name in columns else np.full(count, otherwise)

    texts = ["" if is_null(text) else str(text).strip() for text in columns.get("HISTOGRAM_FIELD", [None] * count)]
    ends = np.array([numbers("LOWER_FIELD", np.nan), numbers("UPPER_FIELD", np.nan)])
    limited = np.isfinite(ends).any(axis=0)
    columns["FIELD"] = [None if skip or text else v for v, skip, text in zip(columns["FIELD"], limited, texts)]
    values, errors = numbers("FIELD", np.nan), numbers("ERROR_FIELD", 0.0)
    column = Column(job.text("FIELD"), values, errors, ends if limited.any() else None, rows=np.arange(count) + 1)
    column = screened_column(job, "INPUT", column, takes_limits=True)[feature]
    screened, transform = run_task(lambda: screen(xy, column, job.log), job.stage(0, 0)), read_transform(job)
    column, texts = column[screened.first], [texts[row] for row in feature[screened.first].tolist()]
    rows = Samples(screened.means(xy), column.values, column.variances)
    soft = make_soft_survey(job.text("FIELD"), rows, column.ends, texts, transform, job.stage(0, 0.03))
    job.report.facts[tr("Samples")] = tr(
        "{exact:,} values and {soft:,} intervals or histograms of '{field}', {scale}",
        exact=len(soft.sites.samples) - len(soft.sites.soft),
        soft=len(soft.sites.soft),
        field=job.text("FIELD"),
        scale=transform.describe(),
    )
    job.report.facts[tr("CRS")] = crs_name(job.crs)
    return soft


def read_validation(job: Job, survey: Survey) -> Samples | None:
    """VALIDATION, if it is given."""
    if not job.given("VALIDATION"):
        return None
    name = "VALIDATION_FIELD" if job.given("VALIDATION_FIELD") else "FIELD"
    xy, feature, (column,) = read_sample_points(job, "VALIDATION", [field_index(job, "VALIDATION", name)])
    values = measured_values(job, "VALIDATION", job.text(name), column)[feature]
    points = make_samples(xy, values, feedback=Stage(job.log, prefix=tr("Validation: ")), enough=False)
    points = unseen(points, survey.samples, job.log)
    check_overlap(job.label("VALIDATION"), bounds_of(points.xy), job.label("INPUT"), survey.bounds, slack=1)
    return points


def read_readings(job: Job) -> tuple[Integers, Floats, Floats, Groups | None]:
    """The id, place, value and group of every row of INPUT; NaN for none. A multipoint counts as its first point."""
    geometry_kind(job, "INPUT", [POINT])
    field, ids, column = field_index(job, "INPUT", "FIELD"), [], []
    places: list[float] = []
    dates = DateWatch(job, "INPUT", [field])
    labels: dict[int, list[object]] = {index: [] for index in group_fields(job)}
    for feature in dates.watch(each_feature(job, "INPUT", dates.wanted)):
        ids.append(feature.id())
        places += points_of(feature.geometry())[0]
        column.append(feature.attribute(field))
        for index, found in labels.items():
            found.append(label_of(feature.attribute(index)))
    if not ids:
        raise SoilGeostatError(
            tr("{layer} has no points. Check the selection and the filter.", layer=job.label("INPUT"))
        )
    values = without_codes(numbers_of(job, column, job.text("FIELD")), job.text("FIELD"), job.log)
    warn_of_missing_value_codes(values[np.isfinite(values)], job.log)
    return np.array(ids, np.int64), np.reshape(places, (-1, 2)), values, read_groups(job, labels)
