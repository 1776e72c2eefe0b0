"""The CRS in which distances are measured, and checks that layers belong together."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeatureRequest,
    QgsRectangle,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...core.grid import Bounds, bounds_of
from ...core.messages import Feedback, SoilGeostatError, tr
from ...core.places.region import extent_text, looks_like_degrees
from ...core.surveys.strays import STRAY, remoteness
from .inputs import VectorInput

GLOBE = QgsRectangle(-360, -90.001, 360, 90.001)
WIDEST_FOR_UTM = 9  # degrees of longitude


def known_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage without a CRS has a stand-in, which may even claim to be in degrees."""
    undefined = (
        crs.isValid()
        and not crs.authid().startswith("EPSG")
        and re.search(r'(?i)"Undefined[ _](\w+[ _])?SRS"', crs.toWkt())
    )
    return QgsCoordinateReferenceSystem() if undefined else crs


@dataclass(frozen=True)
class BoxSource:
    """What the choice of a CRS asks of a vector source, for a raster or a part of one."""

    crs: QgsCoordinateReferenceSystem
    box: QgsRectangle
    name: str

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self.crs

    def sourceExtent(self) -> QgsRectangle:
        return self.box

    def sourceName(self) -> str:
        return self.name

    def wkbType(self) -> QgsWkbTypes.Type:
        return QgsWkbTypes.Type.Polygon


def crs_of(source: VectorInput) -> QgsCoordinateReferenceSystem:
    return known_crs(source.sourceCrs())


def extent_of(source: VectorInput) -> QgsRectangle:
    """Of points in degrees, that without any strays, which would put the local CRS in the wrong place."""
    box = source.sourceExtent()
    points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    if not (points and crs_of(source).isGeographic() and max(box.width(), box.height()) > 1):
        return box
    boxes = [
        f.geometry().boundingBox() for f in source.getFeatures(QgsFeatureRequest().setNoAttributes()) if f.hasGeometry()
    ]
    xy = np.reshape([(one.xMinimum(), one.yMinimum()) for one in boxes if not one.isNull() and one.isFinite()], (-1, 2))
    kept = xy[remoteness(xy) < STRAY]
    return QgsRectangle(*bounds_of(kept)) if 0 < len(kept) < len(xy) else box


def working_crs(
    chosen: QgsCoordinateReferenceSystem | None,
    sources: Sequence[VectorInput],
    context: QgsCoordinateTransformContext,
    feedback: Feedback,
) -> QgsCoordinateReferenceSystem:
    """The chosen CRS, or that of the first layer that has one; a local one instead of degrees or Web Mercator."""
    if chosen is not None and chosen.isValid():
        if chosen.isGeographic():
            raise SoilGeostatError(
                tr("The target CRS is in degrees, which are no distances. Choose a projected CRS, or leave it empty.")
            )
        if _is_web_mercator(chosen):
            feedback.warn(tr("Web Mercator stretches distances. Leave the target CRS empty to get a local one."))
        return chosen
    source = next((source for source in sources if crs_of(source).isValid()), None)
    if source is None:
        return QgsCoordinateReferenceSystem()
    crs = crs_of(source)
    if not (crs.isGeographic() or _is_web_mercator(crs)):
        return crs
    check_label(source, feedback)
    local = _local_crs(transform_box(extent_of(source), crs, QgsCoordinateReferenceSystem("EPSG:4326"), context))
    feedback.info(
        tr(
            "{old} does not keep distances, so everything is projected to {new}. All lengths are in metres.",
            old=crs_name(crs),
            new=crs_name(local),
        )
    )
    return local


def check_label(source: VectorInput, feedback: Feedback) -> None:
    """Object where a layer's coordinates do not suit the CRS that it claims."""
    crs, box, name = crs_of(source), source.sourceExtent(), source.sourceName()
    if box.isNull() or not box.isFinite():
        return
    if crs.isGeographic() and not GLOBE.contains(box) and not GLOBE.contains(extent_of(source)):
        raise SoilGeostatError(
            tr(
                "The layer '{name}' claims to be in degrees, but its coordinates are not ({extent}). "
                "Assign it its true CRS.",
                name=name,
                extent=extent_text(bounds(box)),
            )
        )
    if not crs.isValid():
        feedback.warn(tr("The layer '{name}' has no CRS, so its coordinates are used as they are.", name=name))
    if not crs.isGeographic() and looks_like_degrees(bounds(box)):
        feedback.warn(
            tr(
                "The coordinates of '{name}' look like degrees of longitude and latitude, but its CRS is not in "
                "degrees. If they are degrees, distances are wrong: assign the layer its true CRS.",
                name=name,
            )
        )


def transform_box(
    box: QgsRectangle,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> QgsRectangle:
    try:
        return QgsCoordinateTransform(source, target, context).transformBoundingBox(box)
    except QgsCsException as error:
        raise SoilGeostatError(
            tr(
                "The extent {extent} does not lie in {crs}. Check the CRS.",
                extent=extent_text(bounds(box)),
                crs=crs_name(source),
            )
        ) from error


def bounds(box: QgsRectangle) -> Bounds:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return tr("no CRS")
    return f"{crs.authid()} ({crs.description()})" if crs.authid() else crs.toProj()


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def in_metres(crs: QgsCoordinateReferenceSystem) -> float:
    """The length of its unit."""
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres) if crs.isValid() else 1.0


def length_unit(crs: QgsCoordinateReferenceSystem) -> str:
    """The unit's name in English, as files store it. Coordinates without a CRS are taken to be in metres."""
    unit = QgsUnitTypes.encodeUnit(crs.mapUnits()) if crs.isValid() else "meters"
    return "metres" if unit == "meters" else "feet" if "feet" in unit.lower() else unit


def _is_web_mercator(crs: QgsCoordinateReferenceSystem) -> bool:
    proj = crs.toProj()
    return "+proj=webmerc" in proj or ("+proj=merc" in proj and "+a=6378137 +b=6378137" in proj)


def _local_crs(degrees: QgsRectangle) -> QgsCoordinateReferenceSystem:
    """The UTM zone or, for a wide or polar area, an azimuthal equidistant projection about its middle."""
    if degrees.isNull() or not degrees.isFinite():
        degrees = QgsRectangle(0, 0, 1, 1)  # a layer without features, which its reader will refuse
    longitude, latitude = degrees.center().x(), degrees.center().y()
    if degrees.width() > 340:  # on both sides of the date line
        longitude = 180.0
    if degrees.width() <= WIDEST_FOR_UTM and abs(latitude) < 80:
        zone = int((longitude + 180) // 6) % 60 + 1
        return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=aeqd +lat_0={latitude:.1f} +lon_0={longitude:.1f} +datum=WGS84 +units=m +no_defs"
    )
