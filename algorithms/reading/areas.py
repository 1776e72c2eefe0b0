"""Areal values: those of a map's polygons, or the cells of a coarse raster."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import QgsRectangle

from ...core.arrays import Floats
from ...core.grid import Bounds, Grid, bounds_of
from ...core.messages import SoilGeostatError, tr
from ...core.methods.areas import AREA_NEIGHBOURS, STEPS, AreaSettings, OldMap, settle_areal_data
from ...core.places.region import check_overlap
from ...core.soilmaps.arealdata import SUPPORTS
from ...core.soilmaps.coarsegrid import MOST_COARSE_CELLS, coarse_areas
from ...core.surveys.survey import Survey
from ...core.tasks import run_task
from ..running.crs import BoxSource, bounds, crs_of, transform_box, wkt_of
from ..running.job import Job
from .bands import StoredBand, warn_unless_estimate
from .covariates import transformed
from .maps import read_valued_map
from .models import read_given_model
from .rasters import RasterSource

MARGIN = 4  # coarse cells around the area to map
MOST_BY_DEFAULT = 50_000  # coarse cells, beyond which only those at the samples are mapped


def read_old_map(job: Job, survey: Survey | None) -> OldMap:
    """AREA_RASTER, or else MAP with its fields and SUPPORT."""
    if job.given("AREA_RASTER"):
        return _read_coarse_raster(job, survey.bounds if survey else None)
    if not job.given("MAP"):
        fault = tr("Give the old map as {polygons} or as {raster}.")
        raise SoilGeostatError(fault.format(polygons=job.label("MAP"), raster=job.label("AREA_RASTER")))
    # Without samples, the variogram needs all the areas.
    mapped = read_valued_map(job, survey.bounds if survey else None, whole=survey is None)
    return settle_areal_data(mapped, survey, SUPPORTS[job.choice("SUPPORT")], job.label, job.stage(0.05, 0.08))


def read_area_settings(job: Job, survey: Survey | None) -> AreaSettings:
    """The variogram, AREA_NEIGHBOURS, NEIGHBOURS, STEPS, and whether WEIGHTS are wanted."""
    given, steps = read_given_model(job, survey.field if survey else ""), STEPS[job.choice("STEPS")]
    return AreaSettings(given, read_area_order(job), job.count("NEIGHBOURS"), steps, job.given("WEIGHTS"))


def read_area_order(job: Job) -> int | None:
    return list(AREA_NEIGHBOURS.values())[job.choice("AREA_NEIGHBOURS")]


def _read_coarse_raster(job: Job, samples: Bounds | None) -> OldMap:
    layer = job.raster("AREA_RASTER")
    source = RasterSource(layer, job.log)
    dataset = source.open()
    unused = [name for name in ("MAP", "AREA_FIELD", "AREA_ERROR_FIELD", "SHARE_FIELD", "NOT_SOIL") if job.given(name)]
    if unused:
        job.log.warn(tr("The coarse raster is used, and not {names}.", names=", ".join(map(job.label, unused))))
    if dataset.RasterCount > 1:
        job.log.info(tr("Only the first band of '{name}' is used.", name=layer.name))
    warn_unless_estimate(job, layer.name, StoredBand.of(dataset, 1))
    wanted = _wanted_box(job, source)
    if not (job.given("INPUT") or job.given("MASK")):
        job.crs = job.crs_for([BoxSource(source.crs, layer.extent if wanted is None else wanted, layer.name)])
    reprojected = source.crs.isValid() and job.crs.isValid() and source.crs != job.crs

    boxes = [] if wanted is None else [bounds(wanted)]
    if samples:
        box = QgsRectangle(*samples)
        box = transform_box(box, job.crs, source.crs, job.context.transformContext()) if reprojected else box
        check_overlap(job.label("AREA_RASTER"), bounds(layer.extent), job.label("INPUT"), bounds(box))
        if not boxes and dataset.RasterXSize * dataset.RasterYSize > MOST_BY_DEFAULT:
            job.log.info(tr("Of the large raster, only the part around the samples is mapped. EXTENT can change that."))
            boxes.append(bounds(box))
        elif boxes:
            boxes.append(bounds(box))
    window = _window(job, dataset, bounds_of(np.reshape(boxes, (-1, 2))) if boxes else None)
    corners, values = _corners(dataset, window), source.read(dataset, window, [1])[0]
    if reprojected:
        corners = transformed(corners.reshape(-1, 2), wkt_of(source.crs), wkt_of(job.crs)).reshape(corners.shape)
    old = OldMap(*run_task(lambda: coarse_areas(corners, values, job.log), job.stage(0.03, 0.08)))
    job.report.facts[tr("Map")] = tr("{count:,} coarse cells of '{layer}'", count=len(old.areal), layer=layer.name)
    return old


def _wanted_box(job: Job, source: RasterSource) -> QgsRectangle | None:
    """Of EXTENT or MASK, in the raster's CRS."""
    if job.given("EXTENT"):
        box = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context)
        crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
        if not crs.isValid() and (job.given("INPUT") or job.given("MASK")):
            crs = job.crs
    elif job.given("MASK"):
        box, crs = job.source("MASK").sourceExtent(), crs_of(job.source("MASK"))
    else:
        return None
    if crs.isValid() and source.crs.isValid() and crs != source.crs:
        return transform_box(box, crs, source.crs, job.context.transformContext())
    return box


def _window(job: Job, dataset: gdal.Dataset, box: Bounds | None) -> Grid:
    """The rows and columns that cover a box in the raster's CRS, or all."""
    first, last = np.zeros(2, int), np.array([dataset.RasterXSize, dataset.RasterYSize])
    if box:
        inverse = gdal.InvGeoTransform(dataset.GetGeoTransform())
        cells = np.array([gdal.ApplyGeoTransform(inverse, x, y) for x in box[::2] for y in box[1::2]])
        first, last = np.clip([np.floor(cells.min(axis=0)) - MARGIN, np.ceil(cells.max(axis=0)) + MARGIN], first, last)
    columns, rows = (int(side) for side in last - first)
    if not rows * columns:
        fault = tr("{raster} does not overlap the area to map. Check the CRS of both.")
        raise SoilGeostatError(fault.format(raster=job.label("AREA_RASTER")))
    if rows * columns > MOST_COARSE_CELLS:
        raise SoilGeostatError(
            tr(
                "The area to map has {count:,} coarse cells, and the limit is {limit:,}. Give a smaller EXTENT, or "
                "use the raster as a covariate of automatic kriging.",
                count=rows * columns,
                limit=MOST_COARSE_CELLS,
            )
        )
    return Grid(0, 0, 1, rows, columns, int(first[1]), int(first[0]))


def _corners(dataset: gdal.Dataset, window: Grid) -> Floats:
    """Of the window's cells, as (rows + 1, columns + 1, 2)."""
    rows, columns = np.indices((window.rows + 1, window.columns + 1))
    positions = np.dstack([np.ones(rows.shape), columns + window.first_column, rows + window.first_row])
    return np.einsum("rck,dk->rcd", positions, np.reshape(dataset.GetGeoTransform(), (2, 3)))
