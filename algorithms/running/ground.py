"""Longitude, latitude and true areas, from places in a run's CRS."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString

from ...core.arrays import Floats
from ...core.grid import Bounds
from ...core.places.areas import area_scale
from .crs import in_metres
from .job import Job

STEP = 100.0  # metres, over which a projection's scale is measured


def in_degrees(job: Job, xy: Floats) -> Floats:
    """On WGS 84, by the project's own transformation, so that it is where the canvas shows it. NaN if there is none."""
    return reprojected(job, xy, job.crs, QgsCoordinateReferenceSystem("EPSG:4326"))


def reprojected(
    job: Job, xy: Floats, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> Floats:
    line = QgsLineString(*xy.T.tolist())
    try:
        line.transform(QgsCoordinateTransform(source, target, job.context.transformContext()))
    except QgsCsException:
        return np.full(xy.shape, np.nan)
    return np.array([(line.xAt(number), line.yAt(number)) for number in range(len(xy))]).reshape(xy.shape)


def square_metres(job: Job, xy: Floats) -> Floats:
    """The true area of a square of side 1 at places (n, 2). A CRS without a place on Earth is taken as flat."""
    flat = np.full(len(xy), in_metres(job.crs) ** 2)
    if not job.crs.isValid() or not job.crs.ellipsoidAcronym():
        return flat
    with np.errstate(invalid="ignore"):
        scale = area_scale(xy, STEP / in_metres(job.crs), lambda places: in_degrees(job, places))
    return np.where(np.isfinite(scale) & (scale > 0), scale, flat)


def ground_metres(job: Job, box: Bounds) -> float:
    """The length of a unit in the middle of a box, such that its square is a true area."""
    return math.sqrt(square_metres(job, np.reshape(box, (2, 2)).mean(axis=0, keepdims=True))[0])
