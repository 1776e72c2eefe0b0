"""The observations, the map and the settings of the class methods."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.classes.indicator import METHODS
from ...core.classes.observations import Observations, make_observations
from ...core.classes.softfields import probability_fields, with_the_rest
from ...core.grid import bounds_of
from ...core.labels import Legend, class_key, class_name
from ...core.messages import SoilGeostatError, tr
from ...core.methods.classes import (
    BmeSettings,
    ClassSurvey,
    IndicatorSettings,
    classes_by_thresholds,
    make_class_survey,
)
from ...core.places.region import check_overlap
from ...core.tasks import run_task
from ..running.crs import crs_name
from ..running.job import Job
from .features import field_index, labels_of, numbers_of, read_sample_points
from .maps import read_unit_map
from .models import read_class_variograms, read_neighbourhood, read_typed_model


def read_class_survey(job: Job) -> ClassSurvey:
    """The samples, the uncertain observations, and the map as polygons or as a raster."""
    observations = _read_observations(job)
    soil_map, smoothing = read_unit_map(job, bounds_of(observations.xy)), job.number("MAP_SMOOTHING") or 0.0
    return make_class_survey(job.text("FIELD"), observations, soil_map, smoothing, job.stage(0.05, 0.06))


def read_bme_settings(job: Job) -> BmeSettings:
    """VARIOGRAM, SOLVER and the neighbourhood."""
    return BmeSettings(read_typed_model(job, "VARIOGRAM"), read_neighbourhood(job), job.choice("SOLVER") == 1)


def read_indicator_settings(job: Job, survey: ClassSurvey) -> IndicatorSettings:
    """METHOD, VARIOGRAM, the order of the classes and the neighbourhood."""
    ordered = job.given("THRESHOLDS") or job.given("CLASS_ORDER") or job.flag("ORDERED")
    indicators = Legend(survey.observations.legend.names[: -1 if ordered else None])
    given = read_class_variograms(job, indicators, survey.field).given
    return IndicatorSettings(indicators, given, ordered, METHODS[job.choice("METHOD")], read_neighbourhood(job))


def _read_observations(job: Job) -> Observations:
    xy, feature, (column,) = read_sample_points(job, "INPUT", [field_index(job, "INPUT", "FIELD")])
    labels, legend = labels_of(column), None
    if job.given("THRESHOLDS"):
        thresholds, values = job.numbers("THRESHOLDS"), numbers_of(job, column, job.text("FIELD"))
        legend, labels = classes_by_thresholds(values, thresholds, job.log)
    elif job.given("CLASS_ORDER"):
        legend = _ordered_legend(job, labels)
    soft_xy, soft, soft_labels = _read_soft(job, legend or Legend.of(labels), legend is not None)
    each = [labels[number] for number in feature.tolist()]
    observations = run_task(
        lambda: make_observations(xy, each, soft_xy, soft, soft_labels, job.log, legend), job.stage(0, 0.03)
    )
    if len(observations.soft):
        exact, uncertain = bounds_of(observations.exact_xy), bounds_of(observations.xy[len(observations.codes) :])
        check_overlap(job.label("SOFT"), uncertain, job.label("INPUT"), exact, slack=1)
    job.report.facts[tr("Samples")] = tr(
        "{exact:,} exact and {soft:,} uncertain, in {classes} classes of '{field}'",
        exact=len(observations.codes),
        soft=len(observations.soft),
        classes=len(observations.legend),
        field=job.text("FIELD"),
    )
    job.report.facts[tr("CRS")] = crs_name(job.crs)
    return observations


def _ordered_legend(job: Job, labels: list[object]) -> Legend:
    text = job.text("CLASS_ORDER")
    legend = Legend(
        tuple(
            {
                class_key(name): class_name(name) for name in text.split(";" if ";" in text else ",") if name.strip()
            }.values()
        )
    )
    found = Legend.of(labels)
    unlisted = np.flatnonzero(legend.codes(found.names) < 0)
    if len(unlisted):
        raise SoilGeostatError(
            tr(
                "{order} lacks {classes}. List every class.",
                order=job.label("CLASS_ORDER"),
                classes=found.listing(unlisted),
            )
        )
    return legend


def _read_soft(job: Job, legend: Legend, closed: bool) -> tuple[Floats | None, Floats | None, list[str]]:
    """Places, probabilities, and the class of each of SOFT_FIELDS: the one it is named after, perhaps behind p_."""
    if not job.given("SOFT"):
        return None, None, []
    fields = job.source("SOFT").fields()
    names = (
        job.algorithm.parameterAsFields(job.parameters, "SOFT_FIELDS", job.context) if job.given("SOFT_FIELDS") else []
    )
    absent = [name for name in names if fields.lookupField(name) < 0]
    if absent:
        raise SoilGeostatError(
            tr("{layer} has no field '{name}'. Correct SOFT_FIELDS.", layer=job.label("SOFT"), name=absent[0])
        )

    names, labels = probability_fields(names, fields.names(), legend, closed, job.label("SOFT"), job.log)
    xy, feature, columns = read_sample_points(job, "SOFT", [fields.lookupField(name) for name in names])
    chances = np.column_stack([numbers_of(job, column, name)[feature] for column, name in zip(columns, names)])
    return (xy, *with_the_rest(chances, labels, legend, job.label("SOFT")))
