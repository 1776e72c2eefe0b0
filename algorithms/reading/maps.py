"""Polygon maps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...core.arrays import Floats, Integers
from ...core.classes.prior import RasterLookup
from ...core.grid import Bounds
from ...core.labels import Legend
from ...core.messages import tr
from ...core.methods.unitmap import UnitMap
from ...core.places.region import check_overlap
from ...core.polygons import Geometry, checked_polygons
from ...core.soilmaps.soilmap import MapDetails, SoilMap, ValuedMap, make_map
from ...core.tasks import run_task
from ..running.job import Job
from .features import each_feature, field_index, labels_of, numbers_of, read_polygons
from .rasters import patches_of, read_raster_map

CLASS_FIELDS = ("MAP_FIELD", "COMPONENT_FIELD")
NUMBER_FIELDS = ("AREA_FIELD", "AREA_ERROR_FIELD", "SHARE_FIELD")


def read_map(job: Job, samples: Bounds | None) -> SoilMap:
    """MAP and MAP_FIELD. The map must overlap the box around the samples."""
    return read_valued_map(job, samples, needed="MAP_FIELD").soil_map


def read_valued_map(job: Job, samples: Bounds | None, needed: str = "") -> ValuedMap:
    """MAP, with those of its fields that are given or `needed`."""
    names = [name for name in (*CLASS_FIELDS, *NUMBER_FIELDS) if job.given(name) or name == needed]
    polygons, found = read_polygons(job, "MAP", [field_index(job, "MAP", name) for name in names])
    columns = dict(zip(names, found))
    labels, components = (labels_of(columns[name]) if name in columns else None for name in CLASS_FIELDS)
    values, errors, shares = (
        _of_polygons(job, polygons, columns[name], name) if name in columns else None for name in NUMBER_FIELDS
    )
    offered = [name for name in ("SHARE_FIELD", "COMPONENT_FIELD") if job.algorithm.parameterDefinition(name)]
    details = MapDetails(shares, components, job.flag("MATCH_CASE"), offered)
    mapped = make_map(polygons, labels, values, errors, samples, job.label, job.stage(0.03, 0.05), details)
    soil_map, layer = mapped.soil_map, job.source("MAP").sourceName()
    job.report.facts[tr("Map")] = tr("{count:,} polygons in '{layer}'", count=len(soil_map.polygons), layer=layer) + (
        tr(", {count} classes of '{field}'", count=len(soil_map.legend), field=job.text("MAP_FIELD")) if labels else ""
    )
    return mapped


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
    return make_map(polygons, [legend.names[code] for code in codes], feedback=job.stage(0.03, 0.05))


def _read_raster(job: Job, samples: Bounds | None) -> tuple[Legend, RasterLookup]:
    if job.given("MAP"):
        job.log.info(tr("The raster map is used, and not the polygons."))
    legend, lookup = read_raster_map(job, "MAP_RASTER")
    if samples:
        check_overlap(job.label("MAP_RASTER"), lookup.bounds, job.label("INPUT"), samples)
    return legend, lookup


def read_units(job: Job, layer: str, field: str, near: Bounds | None = None, each: bool = False) -> SoilMap:
    """Polygons with the classes of a field. Without it they are one unit or, with `each`, one unit each."""
    polygons, columns = read_polygons(job, layer, [field_index(job, layer, field)] if job.given(field) else [])
    labels = labels_of(columns[0]) if columns else [tr("area")] * len(polygons)
    details = MapDetails(match_case=job.flag("MATCH_CASE"))
    units = make_map(polygons, labels, feedback=job.log.creep(0.0), details=details).soil_map
    if each and not columns:
        numbers = {id(polygon): number + 1 for number, polygon in enumerate(polygons)}
        names = tuple(str(numbers[id(polygon)]) for polygon in units.polygons.geometries)
        units = SoilMap(units.polygons, Legend(names), np.arange(len(names)))
    if near:
        check_overlap(job.label(layer), units.polygons.bounds, tr("the samples"), near)
    return units


def read_polygon_values(job: Job, layer: str, field: str) -> Floats | None:
    """If the field is given: its number for each polygon that `read_units` keeps."""
    if not job.given(field):
        return None
    polygons, (column,) = read_polygons(job, layer, [field_index(job, layer, field)])
    return make_map(polygons, values=_of_polygons(job, polygons, column, field)).values


def read_feature_classes(job: Job, legend: Legend) -> tuple[list[QgsFeature], Integers]:
    """Every feature of MAP, with the code of its class."""
    features, field = list(each_feature(job, "MAP")), field_index(job, "MAP", "MAP_FIELD")
    return features, legend.codes(labels_of([feature.attribute(field) for feature in features]))


def _of_polygons(job: Job, polygons: Sequence[Geometry | None], column: Sequence[Any], field: str) -> Floats:
    """A feature without an area may hold anything."""
    return numbers_of(job, [None if polygon is None else v for polygon, v in zip(polygons, column)], job.text(field))
