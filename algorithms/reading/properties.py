"""Several properties of one survey, and all the covariates that they may be mapped with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.averaging.places import Covariates, Places
from ...core.grid import bounds_of
from ...core.labels import Legend
from ...core.meaning.directions import Directions
from ...core.meaning.nodata import without_codes
from ...core.messages import SoilGeostatError, tr
from ...core.methods.automatic import sampled_places
from ...core.methods.covariates import CovariateReach, check_at_targets, check_covariates
from ...core.methods.groups import fields_by_map
from ...core.methods.unitmap import UnitMap
from ...core.places.region import Region, check_overlap
from ...core.places.targets import Targets
from ...core.polygons import Polygons
from ...core.surveys.columns import Column
from ...core.surveys.groups import Groups
from ...core.surveys.thresholds import parse_thresholds, thresholds_by_map
from ...core.tasks import run_task
from ..running.crs import crs_name
from ..running.job import Job
from .columns import ColumnFields
from .covariates import read_covariates
from .features import field_indices, labels_of, one_per_place, read_sample_points
from .groups import group_fields, read_groups, read_surveys
from .maps import read_unit_map
from .numbers import mostly_numbers, numbers_of
from .places import read_region, read_targets
from .rasters import classes_of_raster


@dataclass(frozen=True)
class Properties:
    """The `columns` to map, and the `rows` of the survey with their covariates.

    `target_fields` are the covariates that the targets have as fields. `thresholds` are by the name of the map.
    """

    columns: list[Column]
    rows: Places
    covariates: Covariates
    soil_map: UnitMap | None
    region: Region
    targets: Targets | None
    target_fields: Places | None
    groups: Groups | None
    thresholds: dict[str, float]
    reach: CovariateReach | None


def read_properties(job: Job, zones: Polygons | None = None) -> Properties:
    """INPUT with FIELDS or FIELD, their limits and errors; the covariates of all kinds; and where to predict."""
    xy, columns, given, groups = _read_rows(job)
    named = parse_thresholds(job.text("THRESHOLDS"))
    thresholds = thresholds_by_map(fields_by_map(columns, groups), named, job.number("THRESHOLD"))
    placed = sampled_places(groups.places(xy) if groups else xy, columns)
    box = bounds_of(placed)
    units, layers, rasters = (
        read_unit_map(job, box),
        read_covariates(job, box, titled=True),
        job.rasters("CLASS_COVARIATES"),
    )
    lookups = [classes_of_raster(job, layer)[1] for layer in rasters]
    for raster, lookup in zip(rasters, lookups):
        check_overlap(f"'{raster.name}'", lookup.bounds, job.label("INPUT"), box)
    if units:
        units.warn_of_sparse_classes(placed, job.log)
    region = read_region(job, placed, units.mask if units else None, zones=zones)
    targets = read_targets(job, region.bounds) if job.algorithm.parameterDefinition("TARGETS") else None
    classes = [(raster.name, lookup) for raster, lookup in zip(rasters, lookups)]
    reach = check_covariates(layers, placed, region, job.stage(0.05, 0.06), automatic=True, classes=classes)
    number_fields, class_fields, own, theirs = _covariate_fields(job, xy, given, targets)
    if theirs is not None:
        used = np.any([column.present for column in columns], axis=0)
        check_at_targets(number_fields, own.numbers[used], theirs.numbers, job.log)
    names = ([tr("the soil map")] if units else []) + [layer.name for layer in rasters]
    covariates = Covariates(
        layers, [units.lookup, *lookups] if units else lookups, names, number_fields, class_fields, bool(units)
    )
    rows = run_task(lambda: covariates.at_rows(xy), job.stage(0.06, 0.08)).beside(own)
    job.report.facts[tr("Samples")] = tr(
        "{count:,} in '{layer}'", count=len(placed), layer=job.source("INPUT").sourceName()
    )
    job.report.facts |= {tr("Covariates"): ", ".join(covariates.names) or tr("none"), tr("CRS"): crs_name(job.crs)}
    return Properties(columns, rows, covariates, units, region, targets, theirs, groups, thresholds, reach)


def _read_rows(job: Job) -> tuple[Floats, list[Column], dict[str, list[Any]], Groups | None]:
    """The places, the properties, the raw values of COVARIATE_FIELDS by name, and the groups."""
    given = ColumnFields(job)
    fields, mapped = given.fields, given.indices
    extra, errors = (
        field_indices(job, "INPUT", name) if job.given(name) else [] for name in ("COVARIATE_FIELDS", "ERROR_FIELD")
    )
    if set(extra) & set(mapped):
        name = fields[min(set(extra) & set(mapped))].name()
        raise SoilGeostatError(tr("'{name}' cannot be its own covariate. Take it out of COVARIATE_FIELDS.", name=name))
    if len(errors) == 1 < len(mapped):
        job.log.warn(
            tr("The one error field is used for all the fields. That is only right if they share their units.")
        )
        errors *= len(mapped)
    if errors and len(errors) != len(mapped):
        raise SoilGeostatError(tr("Give one error field for each of the fields to map, in the same order."))
    if set(group_fields(job)) & set(mapped):
        name = job.text("GROUP_FIELD")
        raise SoilGeostatError(tr("'{name}' is GROUP_FIELD, so it cannot be mapped. Take it out of FIELDS.", name=name))
    wanted = sorted({*given.wanted, *extra, *errors, *group_fields(job)})
    xy, feature, found = read_sample_points(job, "INPUT", wanted)
    raw, names = dict(zip(wanted, found)), job.fields("COVARIATE_FIELDS")
    covariates = {name: [raw[index][row] for row in feature.tolist()] for name, index in zip(names, extra)}
    of_surveys = job.algorithm.parameterDefinition("BEFORE")
    groups = read_surveys(job, raw, feature, xy) if of_surveys else read_groups(job, raw, feature)
    return xy, given.columns(raw, feature, errors), covariates, groups


def _covariate_fields(
    job: Job, xy: Floats, given: dict[str, list[Any]], targets: Targets | None
) -> tuple[list[str], list[str], Places, Places | None]:
    """The names of those with numbers and with classes, and their values at the samples and at the targets."""
    if not given:
        return [], [], Places.bare(xy), None
    if targets is None:
        raise SoilGeostatError(
            tr(
                "Covariate fields are not known between the samples, so they need TARGETS that have them too, and "
                "OUTPUT. For a map, give the covariates as rasters."
            )
        )
    indices = field_indices(job, "TARGETS", "COVARIATE_FIELDS")
    rows = [[feature.attribute(index) for index in indices] for feature in one_per_place(job)]
    theirs = {name: [row[position] for row in rows] for position, name in enumerate(job.fields("COVARIATE_FIELDS"))}
    numeric = [name for name, column in given.items() if mostly_numbers(column)]
    classes = [name for name in given if name not in numeric]
    numbers = np.reshape(
        [without_codes(numbers_of(job, given[name] + theirs[name], name), name, job.log) for name in numeric],
        (len(numeric), len(xy) + len(rows)),
    ).T
    directions = Directions.of_table(numeric, numbers, job.log)
    codes = np.reshape([_codes(job, given[name] + theirs[name]) for name in classes], (len(classes), len(numbers))).T
    both = Places(np.vstack([xy, np.zeros((len(rows), 2))]), directions.resolved(numbers), codes.astype(np.intp))
    return directions.names(numeric), classes, both[: len(xy)], both[len(xy) :]


def _codes(job: Job, column: Sequence[Any]) -> Integers:
    labels = labels_of(column)
    return Legend.of(labels, job.log, job.flag("MATCH_CASE")).codes(labels)
