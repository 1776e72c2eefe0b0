"""Rasters as covariates."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, osr

from ...core.arrays import Floats, Integers, groups
from ...core.grid import Bounds, Grid
from ...core.places.region import check_overlap
from ...core.tasks import checkpoint
from ..running.crs import bounds, transform_box, wkt_of
from ..running.inputs import RasterInput
from ..running.job import Job
from .rasters import RasterSource

WINDOW_ENTRIES = 4_000_000


class RasterCovariate:
    """A `Covariate`: each band's value in the cell under a point. It reads by window, and from any thread."""

    def __init__(self, job: Job, layer: RasterInput, near: Bounds | None) -> None:
        self.source = RasterSource(layer)
        dataset = self.source.open()
        # An alpha band only says where the others have values.
        alpha = dataset.GetRasterBand(dataset.RasterCount).GetColorInterpretation() == gdal.GCI_AlphaBand
        self.count = max(dataset.RasterCount - 1 if alpha else dataset.RasterCount, 1)
        self.shape = dataset.RasterYSize, dataset.RasterXSize
        self.names = [layer.name + (f" {number + 1}" if self.count > 1 else "") for number in range(self.count)]
        # A band's own name says more than its number. Of a single band, only that which automatic kriging gives it.
        named = self.count > 1 or dataset.GetMetadataItem("METHOD") == "automatickriging"
        own = [dataset.GetRasterBand(number + 1).GetDescription() for number in range(self.count)]
        self.titles = own if named and all(own) and len(set(own)) == len(own) else self.names
        self._to_cells = np.reshape(gdal.InvGeoTransform(dataset.GetGeoTransform()), (2, 3))
        self._systems: list[str] = []
        box = layer.extent
        if self.source.crs.isValid() and job.crs.isValid() and self.source.crs != job.crs:
            self._systems = [wkt_of(job.crs), wkt_of(self.source.crs)]
            box = transform_box(box, self.source.crs, job.crs, job.context.transformContext())
        if near:
            check_overlap(f"'{layer.name}'", bounds(box), job.label("INPUT"), near)

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return tuple, ()  # a cluster is sent the values that it needs, and never the raster

    def at(self, xy: Floats) -> Floats:
        return self.values(self.cells(xy), list(range(1, self.count + 1)))

    def cells(self, xy: Floats) -> Integers:
        """Row and column (2, n) under each point; -1 outside the raster."""
        if self._systems and len(xy):
            xy = transformed(xy, *self._systems)
        with np.errstate(invalid="ignore"):
            position, ends = self._to_cells[::-1, :1] + self._to_cells[::-1, 1:] @ xy.T + 1e-7, np.c_[list(self.shape)]
            inside = ((position >= 0) & (position <= ends + 2e-7)).all(axis=0)  # the outer edge too
        return np.where(inside, np.minimum(np.floor(position), ends - 1), -1).astype(np.int32)

    def values(self, cells: Integers, bands: list[int]) -> Floats:
        """Values (n, bands) in those cells."""
        result, dataset = np.full((cells.shape[1], len(bands)), np.nan), self.source.open()
        side = max(16, int(np.sqrt(WINDOW_ENTRIES / len(bands))))
        rows, columns = cells.astype(np.intp)
        for _, some in groups(np.where(rows < 0, -1, rows // side * self.shape[1] + columns // side)):
            checkpoint()
            down, across = rows[some], columns[some]
            top, left = int(down.min()), int(across.min())
            window = Grid(0, 0, 1, int(down.max()) - top + 1, int(across.max()) - left + 1, top, left)
            result[some] = self.source.read(dataset, window, bands)[:, down - top, across - left].T
        return result


def transformed(xy: Floats, source: str, target: str) -> Floats:
    """Points (n, 2) in another CRS. Both are given as WKT, so this works on any thread."""
    systems = [osr.SpatialReference(wkt) for wkt in (source, target)]
    for system in systems:
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(xy.tolist()))[:, :2]


def read_covariates(job: Job, near: Bounds | None, name: str = "COVARIATES") -> list[RasterCovariate]:
    return [RasterCovariate(job, layer, near) for layer in job.rasters(name)]
