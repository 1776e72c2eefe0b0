"""Vector and table outputs."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.arrays import Floats
from ...core.classes.softfields import SHAPEFILE_NAME
from ...core.messages import Feedback, SoilGeostatError, advance, tr
from ...core.polygons import Geometry
from ..reading.features import each_feature
from ..running.job import Job
from ..running.staging import cannot_write

Columns = Mapping[str, Any]
"""New fields by name. Each is an array of floats or integers, or a list of texts."""

MOST_INDEXED = 300_000  # rows; an index takes as long as the writing, and cannot be cancelled
_FORMULA = re.compile(r"\s*(=|@|[-+](?![\d.,]+$).)", re.DOTALL)
_NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
_READ_BACK = (".gpkg", ".shp", ".geojson", ".csv", ".fgb", ".sqlite", ".gpx")


def write_table(job: Job, name: str, columns: Columns) -> None:
    """An output without geometry."""
    rows = len(next(iter(columns.values())))
    _write(job, name, QgsWkbTypes.Type.NoGeometry, QgsFields(), (QgsFeature() for _ in range(rows)), columns)


def write_points(job: Job, name: str, xy: Floats, columns: Columns) -> None:
    points: Iterable[QgsPointXY] = (QgsPointXY(x, y) for x, y in xy.tolist())
    if _for_gps(job, name):
        to_degrees = QgsCoordinateTransform(job.crs, _degrees(job), job.context.transformContext())
        points = map(to_degrees.transform, points)
        columns = {"name": [str(number + 1) for number in range(len(xy))], **columns}
    _write(
        job,
        name,
        QgsWkbTypes.Type.Point,
        QgsFields(),
        (_feature(QgsGeometry.fromPointXY(p)) for p in points),
        columns,
        in_degrees=_for_gps(job, name),
    )


def write_shapes(job: Job, name: str, kind: Any, shapes: Sequence[Geometry], columns: Columns) -> None:
    """Shapely geometries as features of one multi-part `kind`."""
    _write(job, name, kind, QgsFields(), (_feature(_converted(shape, True)) for shape in shapes), columns)


def write_for_terminals(job: Job, name: str, polygons: Sequence[Geometry], columns: Columns) -> None:
    """Single polygons in WGS 84. A shapefile's numbers are no wider than dBase III allows."""
    features = (_feature(_converted(polygon, False)) for polygon in polygons)
    _write(job, name, QgsWkbTypes.Type.Polygon, QgsFields(), features, columns, for_terminals=True)


def write_extended(job: Job, name: str, layer: str, features: Iterable[QgsFeature], columns: Columns) -> None:
    """Features of an input layer with new fields. A name that the layer already has gets a number."""
    source = job.source(layer)
    rows, key = list(features), source.fields().lookupField("fid")
    fields = _fields_of(job, layer, [feature.attribute(key) for feature in rows] if key >= 0 else [])
    _write(job, name, source.wkbType(), fields, rows, columns)


def write_selection(job: Job, name: str, layer: str, ids: Sequence[int], columns: Columns, stage: Feedback) -> None:
    """As `write_extended`, for the features with these `ids` of a layer that is too large to hold."""
    source, key = job.source(layer), job.source(layer).fields().lookupField("fid")
    # A GeoPackage's own key needs no pass over the layer.
    keyed = key >= 0 and all(one.attribute(key) == one.id() for one in itertools.islice(each_feature(job, layer), 1000))
    keys = ids if keyed else [feature.attribute(key) for feature in each_feature(job, layer, [key])] if key >= 0 else []
    if len(ids) < source.featureCount() / 10 and list(ids) == sorted(ids):
        features: Iterable[QgsFeature] = sorted(each_feature(job, layer, ids=ids), key=QgsFeature.id)
    else:
        wanted = set(ids)
        features = (feature for feature in each_feature(job, layer) if feature.id() in wanted)
    _write(job, name, source.wkbType(), _fields_of(job, layer, keys), features, columns, len(ids), stage)


def _for_gps(job: Job, name: str) -> bool:
    return str(job.file_destination(name)).lower().endswith(".gpx")


def _degrees(job: Job) -> QgsCoordinateReferenceSystem:
    if not job.crs.isValid():
        raise SoilGeostatError(tr("A GPX file needs longitude and latitude. Assign the layers their CRS first."))
    return QgsCoordinateReferenceSystem("EPSG:4326")


def _converted(shape: Geometry, multi: bool) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shape.wkb)
    if multi:
        geometry.convertToMultiType()
    return geometry


def _feature(geometry: QgsGeometry) -> QgsFeature:
    feature = QgsFeature()
    feature.setGeometry(geometry)
    return feature


def _fields_of(job: Job, layer: str, keys: Sequence[Any]) -> QgsFields:
    """A GeoPackage would take a field fid for its key, and then refuse or reorder rows whose `keys` do not rise."""
    fields = job.source(layer).fields()
    if not (all(isinstance(value, int) for value in keys) and all(a < b for a, b in zip(keys, keys[1:]))):
        fields.rename(fields.lookupField("fid"), _free_name(job, "fid", fields))
    return fields


def _write(
    job: Job,
    name: str,
    kind: Any,
    old: QgsFields,
    rows: Iterable[QgsFeature],
    columns: Columns,
    total: int = 0,
    stage: Feedback | None = None,
    in_degrees: bool = False,
    for_terminals: bool = False,
) -> None:
    if _for_gps(job, name) and not in_degrees:
        raise SoilGeostatError(tr("{output} cannot be saved as GPX. Use .gpkg.", output=job.label(name)))
    fields = QgsFields(old)
    for field, values in columns.items():
        added = _new_field(_free_name(job, field, fields), values)
        if for_terminals:
            added.setLength(17)  # the decimal point comes on top
            added.setPrecision(6)
        fields.append(added)
    count, total, stage = 0, total or len(next(iter(columns.values()), ())), stage or job.log.creep(0.02)
    as_text = str(job.file_destination(name)).lower().endswith((".csv", ".tsv"))
    for position, field in enumerate(fields.names() if as_text else ()):
        fields.rename(position, _attribute(job, field, ".csv"))
    sink, written, destination = _open(job, name, kind, fields, total, _degrees(job) if for_terminals else job.crs)
    suffix = Path(destination or "").suffix.lower()
    _warn_of_cut_names(job, fields, suffix)
    new = zip(*(values.tolist() if isinstance(values, np.ndarray) else values for values in columns.values()))
    try:
        for count, (feature, more) in enumerate(zip(rows, new if columns else itertools.repeat(())), start=1):
            if more or suffix in (".csv", ".tsv"):
                feature.setAttributes([_attribute(job, value, suffix) for value in (*feature.attributes(), *more)])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise cannot_write(destination or name, sink.lastError())
            if count % 2000 == 0:
                advance(stage, count / total)
    finally:
        del sink  # closes the file
    # A writer does not report a failure while it closes, as on a full disk.
    if suffix in _READ_BACK and count and QgsVectorLayer(written, "", "ogr").featureCount() != count:
        raise cannot_write(destination, tr("the file came out incomplete"))
    job.results[name] = destination or written


def _open(
    job: Job, name: str, kind: Any, fields: QgsFields, rows: int, crs: QgsCoordinateReferenceSystem
) -> tuple[QgsFeatureSink, str, str | None]:
    """The sink, where it writes now, and the file that this will become, if it is one."""
    parameters, destination, options = job.parameters, None, {}
    if job.file_destination(name):
        destination = job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context)
        if not Path(destination).suffix:
            destination += "." + job.algorithm.parameterDefinition(name).defaultFileExtension()
        staged = QgsProcessingOutputLayerDefinition(str(job.staging.path_for(Path(destination))))
        staged.createOptions = getattr(job.parameters[name], "createOptions", {})
        parameters = {name: staged}
    if _for_gps(job, name):
        crs, options = _degrees(job), {"datasourceOptions": ["GPX_USE_EXTENSIONS=YES"]}
    if (destination or "").lower().endswith(".gpkg"):
        # Without a CRS, a GeoPackage would claim to be in degrees, and so would a temporary layer.
        crs = crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(_NO_CRS)
        if rows > MOST_INDEXED:
            options = {"layerOptions": ["SPATIAL_INDEX=NO"]}
            job.log.info(tr("So large a GeoPackage gets no spatial index. Create spatial index adds one."))
    try:
        sink, written = job.algorithm.parameterAsSink(parameters, name, job.context, fields, kind, crs, **options)
    except QgsProcessingException as error:
        raise cannot_write(destination or name, error) from error
    if not crs.isValid() and (temporary := job.context.temporaryLayerStore().mapLayer(written)):
        temporary.setCrs(crs)
    return sink, written, destination


def _warn_of_cut_names(job: Job, fields: QgsFields, suffix: str) -> None:
    cut = [field for field in fields.names() if len(field.encode()) > SHAPEFILE_NAME]
    if cut and suffix in (".shp", ".dbf"):
        job.log.warn(
            tr(
                "A shapefile cuts field names to 10 letters, such as '{name}'. To keep all {count} whole, use .gpkg.",
                name=cut[0],
                count=len(cut),
            )
        )


def _attribute(job: Job, value: Any, suffix: str) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if suffix in (".csv", ".tsv") and isinstance(value, str) and _FORMULA.match(value):
        job.log.info(tr("In the CSV file, text that a spreadsheet would take for a formula starts with an apostrophe."))
        return "'" + value
    return value


def _free_name(job: Job, wanted: str, fields: QgsFields) -> str:
    taken, name, number = {name.lower() for name in fields.names()}, wanted, 1
    while name.lower() in taken:
        number += 1
        name = f"{wanted}_{number}"
    if name != wanted:
        job.log.warn(tr("The field name '{old}' is taken, so the output has '{new}'.", old=wanted, new=name))
    return name


def _new_field(name: str, values: Any) -> QgsField:
    position = {"f": 0, "i": 1, "u": 1}[values.dtype.kind] if isinstance(values, np.ndarray) else 2
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, (QMetaType.Type.Double, QMetaType.Type.Int, QMetaType.Type.QString)[position])
    return QgsField(name, (QVariant.Double, QVariant.Int, QVariant.String)[position])
