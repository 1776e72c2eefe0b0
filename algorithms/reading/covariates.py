"""Rasters as covariates."""

from __future__ import annotations

from collections import Counter
from functools import cached_property

import numpy as np
from osgeo import gdal, osr

from ...core.arrays import Floats, Integers, groups
from ...core.grid import Bounds, Grid
from ...core.kriging.design import Covariate
from ...core.meaning.directions import Directions
from ...core.places.region import check_overlap
from ...core.tasks import checkpoint
from ..running.crs import bounds, transform_box, wkt_of
from ..running.inputs import RasterInput
from ..running.job import Job
from .bands import StoredBand
from .rasters import RasterSource

WINDOW_ENTRIES = 4_000_000


class RasterCovariate:
    """A `Covariate`: each band's value in the cell under a point. It reads by window, and from any thread."""

    def __init__(self, job: Job, layer: RasterInput, near: Bounds | None) -> None:
        self.source = RasterSource(layer, job.log)
        dataset = self.source.open()
        # An alpha band only says where the others have values.
        alpha = dataset.GetRasterBand(dataset.RasterCount).GetColorInterpretation() == gdal.GCI_AlphaBand
        self.count = max(dataset.RasterCount - 1 if alpha else dataset.RasterCount, 1)
        self.shape = dataset.RasterYSize, dataset.RasterXSize
        self.names = [layer.name + (f" {number + 1}" if self.count > 1 else "") for number in range(self.count)]
        self.first_band, self._by_band = (
            StoredBand.of(dataset, 1),
            dataset.GetMetadataItem("METHOD") == "automatickriging",
        )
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

    @cached_property
    def bands(self) -> list[StoredBand]:
        dataset = self.source.open()
        return [StoredBand.of(dataset, number + 1) for number in range(self.count)]

    @property
    def titles(self) -> list[str]:
        """A band's own name says more than its number. Of a single band, only that which automatic kriging gives it."""
        own = [
            band.meaning.name() if band.description == band.meaning.property else band.description
            for band in self.bands
        ]
        return own if (self.count > 1 or self._by_band) and all(own) and len(set(own)) == len(own) else self.names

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


class WithDirections:
    """A raster as a `Covariate` in which each direction is its sine and cosine."""

    def __init__(self, raster: RasterCovariate, directions: Directions) -> None:
        self._raster, self._directions, self.names = raster, directions, directions.names(raster.names)

    def at(self, xy: Floats) -> Floats:
        return self._directions.resolved(self._raster.at(xy))


def read_rasters(job: Job, name: str, near: Bounds | None = None) -> list[RasterCovariate]:
    """Layers of one name, as those of a model's steps are, go by what they hold."""
    rasters = [RasterCovariate(job, layer, near) for layer in job.rasters(name)]
    counts = Counter(raster.source.name for raster in rasters)
    for raster in rasters:
        if counts[raster.source.name] > 1 and raster.count == 1 and raster.first_band.meaning.property:
            raster.names = [raster.first_band.meaning.name()]
    return rasters


def read_covariates(job: Job, near: Bounds | None, titled: bool = False) -> list[Covariate]:
    """COVARIATES, by the names of their layers or, if `titled`, of their bands."""
    covariates: list[Covariate] = []
    formula = job.text("FORMULA").casefold()
    for raster in read_rasters(job, "COVARIATES", near):
        titles = raster.titles
        raster.names = titles if titled else raster.names
        directions = Directions()
        if not any(title.casefold() in formula for title in titles):  # a formula needs the degrees themselves
            windows = [raster.source.sample(number + 1) for number in range(raster.count)]
            directions = Directions.of(titles, windows, job.log)
        covariates.append(WithDirections(raster, directions) if directions.circles else raster)
    return covariates
