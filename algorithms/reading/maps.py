"""Polygon maps."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsFeature

from ...core.arrays import Floats, Integers
from ...core.classes.prior import RasterLookup
from ...core.grid import Bounds
from ...core.labels import Legend
from ...core.meaning.nodata import without_codes
from ...core.messages import SoilGeostatError, tr
from ...core.methods.unitmap import UnitMap
from ...core.places.notsoil import NotSoil, NotSoilCells, check_some_soil, named_units, soil_parts, warn_of_samples
from ...core.places.region import check_overlap
from ...core.polygons import Geometry, checked_polygons
from ...core.soilmaps.arealdata import SUPPORTS, on_ground
from ...core.soilmaps.horizonjoin import deeper_horizons, names_depths
from ...core.soilmaps.mapchecks import warn_of_class_codes, warn_of_empty_units, warn_of_missing_values
from ...core.soilmaps.soilmap import MapDetails, SoilMap, ValuedMap, make_map
from ...core.surveys.columns import Column
from ...core.tables.rowunits import may_tell_units
from ...core.tasks import run_task
from ..running.inputs import is_null
from ..running.job import Job
from .features import each_feature, field_index, labels_of, points_of, read_polygons, read_polygons_within
from .ground import layer_box, read_ground
from .measurements import in_one_unit
from .numbers import numbers_of
from .rasters import patches_of, read_raster_map

CLASS_FIELDS = ("MAP_FIELD", "COMPONENT_FIELD")
NUMBER_FIELDS = ("AREA_FIELD", "AREA_ERROR_FIELD", "SHARE_FIELD")
MEASURED_FIELDS = ("FIELD", "LOWER_FIELD", "UPPER_FIELD", "HISTOGRAM_FIELD")

_NOT_SOIL: WeakKeyDictionary[Job, NotSoil] = WeakKeyDictionary()
"""What reading a job's map found, so that its region and its targets need not read the map again."""


def read_map(job: Job, samples: Bounds | None, whole: bool = False) -> SoilMap:
    """MAP and MAP_FIELD. The map must overlap the box around the samples."""
    return read_valued_map(job, samples, "MAP_FIELD", whole).soil_map


def read_valued_map(job: Job, samples: Bounds | None, needed: str = "", whole: bool = False) -> ValuedMap:
    """MAP, with those of its fields that are given or `needed`. Of a large map only a part, unless `whole`."""
    names = [name for name in (*CLASS_FIELDS, *NUMBER_FIELDS) if job.given(name) or name == needed]
    fields, ground = [field_index(job, "MAP", name) for name in names], None
    if not whole and math.isfinite(sum(box := layer_box(job, "MAP"))):
        ground = read_ground(job, samples, box)
    telling = _telling_fields(job, names)
    fields += map(job.source("MAP").fields().lookupField, telling)
    polygons, found = read_polygons_within(job, "MAP", fields, ground) if ground else read_polygons(job, "MAP", fields)
    columns, others = dict(zip(names, found)), dict(zip(telling, map(labels_of, found[len(names) :])))
    polygons = _uppermost_horizons(job, polygons, columns, others)
    labels, components = (labels_of(columns[name]) if name in columns else None for name in CLASS_FIELDS)
    values, errors, shares = (
        _of_polygons(job, polygons, columns[name], name) if name in columns else None for name in NUMBER_FIELDS
    )
    if values is not None:
        values, errors = _screened(job, values, errors, others)
    offered = [name for name in ("SHARE_FIELD", "COMPONENT_FIELD") if job.algorithm.parameterDefinition(name)]
    details = MapDetails(shares, components, job.flag("MATCH_CASE"), offered, _not_soil_text(job))
    mapped = make_map(polygons, labels, values, errors, samples, job.label, job.stage(0.03, 0.05), details)
    if ground:
        mapped = run_task(lambda: on_ground(mapped, ground, SUPPORTS[job.choice("SUPPORT")]), job.stage(0.05, 0.05))
    soil_map, layer = mapped.soil_map, job.source("MAP").sourceName()
    _keep(job, mapped.not_soil)
    if mapped.values is not None:
        steps = job.algorithm.parameterDefinition("TREND") and not job.choice("TREND")  # the values are the trend
        remedy = tr("If they are not soil, name their units in {parameter}.", parameter=job.label("NOT_SOIL"))
        warn_of_missing_values(mapped.values, not steps, remedy, job.log)
        warn_of_empty_units(soil_map, mapped.values, lambda: _sample_places(job), job.label, job.log)
        warn_of_class_codes(soil_map, mapped.values, job.text("AREA_FIELD"), job.label, job.log)
    job.report.facts[tr("Map")] = tr("{count:,} polygons in '{layer}'", count=len(soil_map.polygons), layer=layer) + (
        tr(", {count} classes of '{field}'", count=len(soil_map.legend), field=job.text("MAP_FIELD")) if labels else ""
    )
    return mapped


def _telling_fields(job: Job, own: Sequence[str]) -> list[str]:
    """Those of MAP, beside the run's `own`, that may tell the depth or the unit of a row."""
    taken = {job.text(name).casefold() for name in own}
    names = [name for name in job.source("MAP").fields().names() if name.casefold() not in taken]
    return [name for name in names if names_depths(name) or ("AREA_FIELD" in own and may_tell_units(name))]


def _uppermost_horizons(
    job: Job,
    polygons: list[Geometry | None],
    columns: Mapping[str, Sequence[Any]],
    others: Mapping[str, Sequence[object]],
) -> list[Geometry | None]:
    depths = {name: column for name, column in others.items() if names_depths(name)}
    if not depths:
        return polygons
    components = [labels_of(columns[name]) for name in ("COMPONENT_FIELD", "SHARE_FIELD") if name in columns]
    deeper = deeper_horizons(polygons, components, depths, job.log)
    return [None if skip else polygon for polygon, skip in zip(polygons, deeper)]


def _screened(
    job: Job, values: Floats, errors: Floats | None, others: Mapping[str, Sequence[object]]
) -> tuple[Floats, Floats | None]:
    fields = job.source("MAP").fields()
    field = fields[fields.lookupField(job.text("AREA_FIELD"))].name()
    column = in_one_unit(job, "MAP", Column(field, without_codes(values, field, job.log), errors), others)
    return column.values, column.errors


def read_unit_map(job: Job, samples: Bounds | None) -> UnitMap | None:
    """MAP_RASTER, or else MAP, if either is given."""
    if job.given("MAP_RASTER"):
        legend, lookup = _read_raster(job, samples)
        return UnitMap(legend, lookup, lookup)
    if not job.given("MAP"):
        return None
    mapped = read_valued_map(job, samples, needed="" if job.given("COMPONENT_FIELD") else "MAP_FIELD")
    return UnitMap.of_polygons(mapped.soil_map, mapped.components)


def read_map_as_polygons(job: Job, samples: Bounds) -> ValuedMap | None:
    """As `read_unit_map`, for methods that need the boundaries."""
    if not job.given("MAP_RASTER"):
        return read_valued_map(job, samples, needed="MAP_FIELD") if job.given("MAP") else None
    legend, lookup = _read_raster(job, samples)
    polygons, codes = patches_of(lookup)
    polygons = run_task(lambda: checked_polygons(polygons, job.label("MAP_RASTER"), ""), job.stage(0.03, 0.03))
    labels, details = [legend.names[code] for code in codes], MapDetails(match_case=legend.match_case)
    return make_map(polygons, labels, feedback=job.stage(0.03, 0.05), details=details)


def read_not_soil(job: Job) -> NotSoil | None:
    """The ground of the units in NOT_SOIL, if it is given."""
    if _not_soil_text(job) and job not in _NOT_SOIL:
        read_unit_map(job, None)
    return _NOT_SOIL.get(job)


def _not_soil_text(job: Job) -> str:
    text = job.text("NOT_SOIL").strip()
    if text and not (job.given("MAP_RASTER") or (job.given("MAP") and any(map(job.given, CLASS_FIELDS)))):
        raise SoilGeostatError(
            tr(
                "{parameter} names units of a map. Choose {map} and {field}, or clear it.",
                parameter=job.label("NOT_SOIL"),
                map=job.label("MAP"),
                field=job.label("MAP_FIELD"),
            )
        )
    return text


def _keep(job: Job, not_soil: NotSoil | None) -> None:
    if not_soil and job not in _NOT_SOIL:
        _NOT_SOIL[job] = not_soil
        warn_of_samples(not_soil, _sample_places(job), job.log)


def _sample_places(job: Job) -> Floats:
    """Of the points of INPUT that have a value."""
    if not job.given("INPUT"):
        return np.empty((0, 2))
    names = [*map(job.text, filter(job.given, MEASURED_FIELDS)), *job.fields("FIELDS")]
    fields = [index for index in map(job.source("INPUT").fields().lookupField, names) if index >= 0]
    measured = (one for one in each_feature(job, "INPUT", fields) if not all(is_null(one[field]) for field in fields))
    xy = np.reshape([point for feature in measured for point in points_of(feature.geometry())], (-1, 2))
    return xy[np.isfinite(xy).all(axis=1)]


def _read_raster(job: Job, samples: Bounds | None) -> tuple[Legend, RasterLookup]:
    if job.given("MAP"):
        job.log.info(tr("The raster map is used, and not the polygons."))
    legend, lookup = read_raster_map(job, "MAP_RASTER")
    if samples:
        check_overlap(job.label("MAP_RASTER"), lookup.bounds, job.label("INPUT"), samples)
    unused = np.zeros(len(legend), bool)
    if _not_soil_text(job):
        unused = named_units(_not_soil_text(job), legend, job.label("NOT_SOIL"), job.log).codes(legend.names) >= 0
        check_some_soil(unused, job.label("NOT_SOIL"))
        _keep(job, NotSoilCells(lookup.grid, np.append(unused, False)[lookup.codes]))
    if ground := read_ground(job, samples, lookup.bounds):
        (top, bottom), (left, right), _ = lookup.grid.cells_at(
            np.array([(ground[0], ground[3]), (ground[2], ground[1])])
        )
        window = lookup.grid.window(top, left, bottom - top + 1, right - left + 1)
        lookup = RasterLookup(window, lookup.codes[lookup.grid.slices(window)])
        unused |= ~np.isin(np.arange(len(legend)), lookup.codes)
    if not unused.any():
        return legend, lookup
    soil = Legend(tuple(name for name, gone in zip(legend.names, unused) if not gone), legend.match_case)
    return soil, RasterLookup(lookup.grid, np.append(soil.codes(legend.names), -1).astype(np.int16)[lookup.codes])


def read_units(job: Job, layer: str, field: str, near: Bounds | None = None, each: bool = False) -> SoilMap:
    """Polygons with the classes of a field. Without it they are one unit or, with `each`, one unit each."""
    return read_valued_units(job, layer, field, "", near, each).soil_map


def read_valued_units(
    job: Job, layer: str, field: str, value_field: str, near: Bounds | None = None, each: bool = False
) -> ValuedMap:
    """As `read_units`, with the numbers of another field if that is given. Any layer loses what is not soil on MAP."""
    names = list(filter(job.given, (field, value_field)))
    polygons, found = read_polygons(job, layer, [field_index(job, layer, name) for name in names])
    if layer != "MAP" and (not_soil := read_not_soil(job)):
        polygons = soil_parts(polygons, not_soil)
    columns = dict(zip(names, found))
    labels = labels_of(columns[field]) if field in columns else [tr("area")] * len(polygons)
    values = _of_polygons(job, polygons, columns[value_field], value_field) if value_field in columns else None
    details = MapDetails(match_case=job.flag("MATCH_CASE"), not_soil=_not_soil_text(job) if layer == "MAP" else "")
    mapped = make_map(polygons, labels, values, label=job.label, feedback=job.log.creep(0.0), details=details)
    _keep(job, mapped.not_soil)
    distinct = mapped.soil_map.polygons
    if near:
        check_overlap(job.label(layer), distinct.bounds, tr("the samples"), near)
    if not each or field in columns:
        return mapped
    rows = {id(polygon): row for row, polygon in enumerate(polygons, start=1)}
    legend = Legend(tuple(str(rows[id(polygon)]) for polygon in distinct.geometries))
    return replace(mapped, soil_map=SoilMap(distinct, legend, np.arange(len(legend))))


def read_feature_classes(job: Job, legend: Legend) -> tuple[list[QgsFeature], Integers]:
    """Every feature of MAP, with the code of its class."""
    features, field = list(each_feature(job, "MAP")), field_index(job, "MAP", "MAP_FIELD")
    return features, legend.codes(labels_of([feature.attribute(field) for feature in features]))


def _of_polygons(job: Job, polygons: Sequence[Geometry | None], column: Sequence[Any], field: str) -> Floats:
    """A feature without an area may hold anything."""
    return numbers_of(job, [None if polygon is None else v for polygon, v in zip(polygons, column)], job.text(field))
