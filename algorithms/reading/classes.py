"""The observations, the map and the settings of the class methods."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.classes.indicator import METHODS
from ...core.classes.observations import Observations, make_observations, with_classes
from ...core.classes.softfields import probability_fields, with_the_rest
from ...core.grid import bounds_of
from ...core.labels import Legend, class_key, class_name
from ...core.messages import SoilGeostatError, tr
from ...core.methods.classes import (
    BmeSettings,
    ClassSurvey,
    IndicatorSettings,
    add_covariates,
    class_legend,
    classes_by_thresholds,
    make_class_survey,
)
from ...core.methods.unitmap import UnitMap
from ...core.places.region import Region, check_overlap
from ...core.tasks import run_task
from ..running.crs import crs_name
from ..running.job import Job
from .covariates import read_covariates
from .features import field_index, labels_of, read_sample_points
from .maps import read_unit_map
from .measurements import measured_values
from .models import read_class_variograms, read_neighbourhood, read_typed_model
from .numbers import numbers_of


def read_class_survey(job: Job) -> ClassSurvey:
    """The samples, the uncertain observations, and the map as polygons or as a raster."""
    _check_sources(job)
    xy, labels, fixed = _read_samples(job)
    placed = xy[np.isfinite(xy).all(axis=1)]
    soil_map, smoothing = read_unit_map(job, bounds_of(placed) if len(placed) else None), job.number("MAP_SMOOTHING")
    observations = _observations(job, xy, labels, fixed, soil_map)
    field = job.text("FIELD" if job.given("INPUT") else "COMPONENT_FIELD")
    job.report.facts[tr("Samples")] = tr(
        "{exact:,} exact and {soft:,} uncertain, in {classes} classes of '{field}'",
        exact=len(observations.codes),
        soft=len(observations.soft),
        classes=len(observations.legend),
        field=field,
    )
    job.report.facts[tr("CRS")] = crs_name(job.crs)
    conditional = job.flag("CONDITIONAL") or not job.algorithm.parameterDefinition("CONDITIONAL")
    return make_class_survey(field, observations, soil_map, smoothing or 0.0, job.stage(0.05, 0.06), conditional)


def read_class_covariates(job: Job, survey: ClassSurvey, region: Region) -> ClassSurvey:
    """The survey, with COVARIATES in its prior."""
    near = None if survey.places is None else bounds_of(survey.places)
    return add_covariates(survey, read_covariates(job, near), region, job.stage(0.06, 0.1))


def read_bme_settings(job: Job) -> BmeSettings:
    """VARIOGRAM, SOLVER and the neighbourhood."""
    return BmeSettings(read_typed_model(job, "VARIOGRAM"), read_neighbourhood(job), job.choice("SOLVER") == 1)


def read_indicator_settings(job: Job, survey: ClassSurvey) -> IndicatorSettings:
    """METHOD, VARIOGRAM, the order of the classes and the neighbourhood."""
    ordered = job.given("THRESHOLDS") or job.given("CLASS_ORDER") or job.flag("ORDERED")
    legend = survey.observations.legend
    indicators = replace(legend, names=legend.names[: -1 if ordered else None])
    given = read_class_variograms(job, indicators, survey.field).given
    return IndicatorSettings(indicators, given, ordered, METHODS[job.choice("METHOD")], read_neighbourhood(job))


def _check_sources(job: Job) -> None:
    names = {name.lower(): job.label(name) for name in ("INPUT", "MAP", "MAP_RASTER", "COMPONENT_FIELD")}
    if job.given("COMPONENT_FIELD") and (job.given("MAP_RASTER") or not job.given("MAP")):
        fault = tr("{component_field} is a field of {map}. Choose that layer, and no {map_raster}.")
        raise SoilGeostatError(fault.format(**names))
    if not (job.given("INPUT") or job.given("COMPONENT_FIELD")):
        fault = tr("There is nothing to map. Choose {input}, or a {map} with a {component_field}.")
        raise SoilGeostatError(fault.format(**names))
    if job.given("THRESHOLDS") and not job.given("INPUT"):
        fault = tr("{thresholds} cut the values of {input}. Choose that layer, or clear them.")
        raise SoilGeostatError(fault.format(thresholds=job.label("THRESHOLDS"), **names))


def _read_samples(job: Job) -> tuple[Floats, list[object], Legend | None]:
    """Their places and classes, and the legend if THRESHOLDS or CLASS_ORDER fix it."""
    if not job.given("INPUT"):
        return np.empty((0, 2)), [], _ordered_legend(job, []) if job.given("CLASS_ORDER") else None
    xy, feature, (column,) = read_sample_points(job, "INPUT", [field_index(job, "INPUT", "FIELD")])
    labels, legend = labels_of(column), None
    if job.given("THRESHOLDS"):
        thresholds, values = job.numbers("THRESHOLDS"), measured_values(job, "INPUT", job.text("FIELD"), column)
        legend, labels = classes_by_thresholds(values, thresholds, job.log)
    elif job.given("CLASS_ORDER"):
        legend = _ordered_legend(job, labels)
    return xy, [labels[number] for number in feature.tolist()], legend


def _observations(
    job: Job, xy: Floats, labels: list[object], fixed: Legend | None, soil_map: UnitMap | None
) -> Observations:
    stage, match_case, optional = job.stage(0.05, 0.05), job.flag("MATCH_CASE"), job.given("COMPONENT_FIELD")
    known = fixed or run_task(lambda: class_legend(xy, labels, soil_map, match_case, job.log), stage)
    soft_xy, soft, soft_labels = _read_soft(job, known, fixed is not None)
    legend = fixed or with_classes(known, soft_labels)
    observations = run_task(
        lambda: make_observations(xy, labels, soft_xy, soft, soft_labels, job.log, legend, optional), stage
    )
    if len(observations.soft):
        uncertain = bounds_of(observations.xy[len(observations.codes) :])
        if soil_map and optional:
            check_overlap(job.label("SOFT"), uncertain, job.label("MAP"), soil_map.mask.bounds, slack=1)
        else:
            check_overlap(job.label("SOFT"), uncertain, job.label("INPUT"), bounds_of(observations.exact_xy), slack=1)
    return observations


def _ordered_legend(job: Job, labels: list[object]) -> Legend:
    text, match_case = job.text("CLASS_ORDER"), job.flag("MATCH_CASE")
    names = [name for name in text.split(";" if ";" in text else ",") if name.strip()]
    legend = Legend(tuple({class_key(name, match_case): class_name(name) for name in names}.values()), match_case)
    found = Legend.of(labels, match_case=match_case)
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
