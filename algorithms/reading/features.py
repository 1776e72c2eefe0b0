"""From the features of a layer to arrays and Shapely polygons, in the job's CRS."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPoint, QgsRectangle, QgsWkbTypes
from shapely import wkb
from shapely.errors import ShapelyError

from ...core.arrays import Floats, Integers
from ...core.grid import Bounds
from ...core.messages import SoilGeostatError, advance, listed, tr
from ...core.places.ground import part_within
from ...core.polygons import Geometry, checked_polygons
from ...core.surveys.repeats import repeated_places, warn_of_repeats
from ...core.surveys.strays import without_strays
from ...core.tasks import run_task
from ..running.crs import GLOBE, check_label, crs_of
from ..running.job import Job
from .attributes import read_controls
from .dates import DateWatch, can_group, group_index, label_of

POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry


def geometry_kind(job: Job, layer: str, allowed: Sequence[Any]) -> Any:
    """Whether a layer has points, lines or polygons; an error if it is none of the `allowed`."""
    source = job.source(layer)
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if kind == QgsWkbTypes.GeometryType.NullGeometry:
        raise SoilGeostatError(
            tr(
                "{layer} is a table without geometry. Make points of it first, with Import samples (importsamples).",
                layer=job.label(layer),
            )
        )
    if kind == QgsWkbTypes.GeometryType.UnknownGeometry:
        kind = next((f.geometry().type() for f in each_feature(job, layer, []) if f.hasGeometry()), allowed[0])
    if kind not in allowed:
        names = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}
        raise SoilGeostatError(
            tr(
                "{layer} must have {wanted}, but '{name}' has not. Choose another layer.",
                layer=job.label(layer),
                wanted=tr(" or ").join(names[one] for one in allowed),
                name=source.sourceName(),
            )
        )
    return kind


def field_index(job: Job, layer: str, parameter: str) -> int:
    """The position of the field that a parameter names."""
    return _position(job, layer, parameter, job.text(parameter))


def field_indices(job: Job, layer: str, parameter: str) -> list[int]:
    """The same for a parameter that names one or more."""
    return [_position(job, layer, parameter, name) for name in job.fields(parameter) or [""]]


def _position(job: Job, layer: str, parameter: str, name: str) -> int:
    fields = job.source(layer).fields()
    if not name:
        raise SoilGeostatError(tr("Choose {field} of {layer}.", field=job.label(parameter), layer=job.label(layer)))
    if fields.lookupField(name) < 0:
        raise SoilGeostatError(
            tr(
                "{layer} has no field '{name}'. Set {field} to one of: {names}.",
                layer=job.label(layer),
                name=name,
                field=parameter,
                names=", ".join(fields.names()[:30]),
            )
        )
    if name.lower() == "fid":  # the dialog starts on a layer's first field
        job.log.warn(
            tr("{field} is 'fid', which only numbers the rows. Check that choice.", field=job.label(parameter))
        )
    return fields.lookupField(name)


def each_feature(
    job: Job,
    layer: str,
    fields: Sequence[int] | None = None,
    ids: Sequence[int] | None = None,
    near: Bounds | None = None,
) -> Iterator[QgsFeature]:
    """The features in the job's CRS, invalid ones too, with some or all of their fields.

    `ids` choose some, and so does a box that they must be `near`.
    """
    source, request = job.source(layer), QgsFeatureRequest()
    if near:
        request.setFilterRect(QgsRectangle(*near))
    check_label(source, job.log)
    if ids is not None:
        request.setFilterFids(list(ids))
    if fields is not None:
        request.setSubsetOfAttributes(list(fields))
    if crs_of(source).isValid() and crs_of(source) != job.crs:
        request.setDestinationCrs(job.crs, job.context.transformContext())
        job.log.info(tr("Reprojected '{name}'.", name=source.sourceName()))
    count = max(source.featureCount(), 1)
    stage = job.log.creep(min(0.02, count / 2e6))
    for number, feature in enumerate(source.getFeatures(request)):
        if number % 500 == 0:
            advance(stage, min(number / count, 1.0))
        yield feature


def points_of(geometry: QgsGeometry) -> list[tuple[float, float]]:
    """The places of a point or multipoint; one place of NaNs if it has none."""
    point = geometry.constGet()
    if isinstance(point, QgsPoint):  # an empty one has NaNs
        return [(point.x(), point.y())]
    if geometry.type() != POINT or geometry.isEmpty():
        return [(math.nan, math.nan)]
    points = geometry.asMultiPoint() if geometry.isMultipart() else [geometry.asPoint()]
    return [(point.x(), point.y()) for point in points]


def read_points(job: Job, layer: str, fields: Sequence[int]) -> tuple[Floats, Integers, list[list[Any]]]:
    """Places (n, 2), the number of the feature that each belongs to, and a column of values per feature per field.

    Control samples get no place and no values. It warns if the others are of several seasons, within any group of
    GROUP_FIELD.
    """
    geometry_kind(job, layer, [POINT])
    dates = DateWatch(job, layer, fields)
    places: list[float] = []
    counts = []
    columns: list[list[Any]] = [[] for _ in fields]
    for feature in dates.watch(each_feature(job, layer, dates.wanted)):
        points = points_of(feature.geometry())
        counts.append(len(points))
        for point in points:
            places += point
        for column, field in zip(columns, fields):
            column.append(feature.attribute(field))
    xy, feature = np.reshape(places, (-1, 2)), np.repeat(np.arange(len(counts)), counts)
    controls = read_controls(job, layer, len(counts), fields) if fields else np.zeros(len(counts), bool)
    if not controls.any():
        return xy, feature, columns
    columns = [[None if control else value for value, control in zip(column, controls)] for column in columns]
    return xy[~controls[feature]], feature[~controls[feature]], columns


def read_sample_points(job: Job, layer: str, fields: Sequence[int]) -> tuple[Floats, Integers, list[list[Any]]]:
    """As `read_points`, with a warning of stray places, and of a field that tells samples at one place apart."""
    xy, feature, columns = read_points(job, layer, fields)
    xy = without_strays(xy, feature + 1, job.log)
    _name_impossible_places(job, layer)
    rows, places = repeated_places(xy)
    if len(rows):
        names, wanted = job.source(layer).fields().names(), set(feature[rows].tolist())
        others = [number for number in range(len(names)) if number not in fields]
        some = itertools.islice(enumerate(each_feature(job, layer)), max(wanted) + 1)
        found = {number: labels_of(one.attributes()) for number, one in some if number in wanted}
        table, group = list(zip(*(found[row] for row in feature[rows].tolist()))), group_index(job, layer)
        groups = table[group] if group >= 0 else ()
        warn_of_repeats(places, {names[n]: table[n] for n in others}, job.log, can_group(job, layer), groups)
    return xy, feature, columns


def _name_impossible_places(job: Job, layer: str) -> None:
    """Such as a latitude of 175. Reprojected, they only look like rows without a place."""
    source = job.source(layer)
    if crs_of(source).isGeographic() and not GLOBE.contains(source.sourceExtent()):
        places = (points_of(one.geometry())[0] for one in source.getFeatures(QgsFeatureRequest().setNoAttributes()))
        rows = [row for row, (x, y) in enumerate(places, start=1) if abs(x) > 360 or abs(y) > 90]
        if rows:
            fault = tr("Row {rows} of '{name}' cannot be a place on Earth. Are x and y swapped, or did a digit slip?")
            job.log.warn(fault.format(rows=listed(rows), name=source.sourceName()))


def read_polygons(job: Job, layer: str, fields: Sequence[int]) -> tuple[list[Geometry | None], list[list[Any]]]:
    """A valid polygon or None for each feature, and a column of values per field."""
    geometry_kind(job, layer, [POLYGON])
    shapes = []
    columns: list[list[Any]] = [[] for _ in fields]
    for feature in each_feature(job, layer, fields):
        shapes.append(to_shapely(feature.geometry()))
        for column, field in zip(columns, fields):
            column.append(feature.attribute(field))
    label, name = job.label(layer), job.source(layer).sourceName()
    return run_task(lambda: checked_polygons(shapes, label, name, job.log), job.log.creep(0.0)), columns


def read_polygons_within(
    job: Job, layer: str, fields: Sequence[int], ground: Bounds
) -> tuple[list[Geometry | None], list[list[Any]]]:
    """As `read_polygons`, of those on the ground unless there are none.

    The other rows are given too, without a polygon, if a message may need their units or a row's true number.
    """
    geometry_kind(job, layer, [POLYGON])
    near = list(each_feature(job, layer, fields, near=ground))
    shapes = {one.id(): to_shapely(one.geometry()) for one in near}
    label, name = job.label(layer), job.source(layer).sourceName()

    def on_ground() -> dict[int, Geometry]:
        checked = checked_polygons(list(shapes.values()), label, name, job.log) if any(shapes.values()) else []
        return {key: one for key, one in zip(shapes, checked) if one and part_within(one, ground)}

    kept = run_task(on_ground, job.log.creep(0.0))
    if not kept:
        return read_polygons(job, layer, fields)
    features: Iterable[QgsFeature] = near
    if job.given("NOT_SOIL") or len({polygon.bounds for polygon in kept.values()}) < len(kept):
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(list(fields))
        features = job.source(layer).getFeatures(request)
    rows = [(one.id(), one.attributes()) for one in features]
    return [kept.get(key) for key, _ in rows], [[row[field] for _, row in rows] for field in fields]


def one_per_place(job: Job) -> Iterator[QgsFeature]:
    for feature in each_feature(job, "TARGETS"):
        geometry = feature.geometry()
        if geometry.type() != POINT or geometry.isEmpty() or geometry.constGet().partCount() < 2:
            yield feature
            continue
        for part in geometry.asGeometryCollection():
            single, copy = QgsGeometry(part), QgsFeature(feature)
            single.convertToMultiType()
            copy.setGeometry(single)
            yield copy


def to_shapely(geometry: QgsGeometry) -> Geometry | None:
    """A flat geometry with straight edges."""
    if geometry.isNull() or geometry.isEmpty():
        return None
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    try:
        return wkb.loads(bytes(flat.asWkb()))
    except ShapelyError:  # a ring that is open or too short
        mended = QgsGeometry(flat).makeValid()
        return None if mended.isNull() else wkb.loads(bytes(mended.asWkb()))


def labels_of(column: Sequence[Any]) -> list[object]:
    """Field values as class labels."""
    return [label_of(value) for value in column]
