"""Stacks of realisations as inputs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from osgeo import gdal

from ...core.arrays import Flags, Floats, Integers, chunks
from ...core.grid import Bounds, Grid
from ...core.labels import Legend
from ...core.messages import SoilGeostatError, advance, tr
from ...core.places.reach import Reach
from ...core.places.region import Region, check_overlap
from ...core.polygons import present_polygons
from ...core.simulation.amounts import ZonePolygons
from ...core.simulation.stacks import class_codes, classes_in, warn_of_codes
from ..running.job import Job
from .amounts import zones_on
from .bands import read_reach
from .covariates import RasterCovariate
from .features import read_polygons
from .rasters import RasterSource, read_raster_map

STACK_WINDOW = 4_000_000  # values that are read at once


class ClassStackFile:
    """CLASS_STACK, as a `ClassStack`. Its first band tells where it has classes."""

    def __init__(self, job: Job, near: Bounds) -> None:
        self._raster = RasterCovariate(job, job.raster("CLASS_STACK"), near)
        first, self.mask = read_raster_map(job, "CLASS_STACK", match_case=True)
        self._names = self._raster.source.class_names() or {int(float(name)): name for name in first.names}
        self.count, self.legend = self._raster.count, Legend(tuple(self._names.values()))
        asked = job.count("REALISATIONS")
        if asked and asked > self.count:
            raise SoilGeostatError(
                tr(
                    "The class stack has {count} realisations, fewer than the {asked} asked for. Leave REALISATIONS "
                    "empty.",
                    count=self.count,
                    asked=asked,
                )
            )

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return tuple, ()  # a cluster is sent the bands that it needs, and never the raster

    def at_points(self, xy: Floats) -> Integers:
        return self._codes(self._raster.at(xy))

    def on_cells(self, grid: Grid, wanted: Flags) -> Callable[[int], Integers]:
        cells = np.full((2, *grid.shape), -1, np.int32)
        for tile in grid.tiles():
            some = wanted[grid.slices(tile)]
            cells[(slice(None), *grid.slices(tile))][:, some] = self._raster.cells(tile.centres(some))
        return lambda number: self._codes(self._raster.values(cells.reshape(2, -1), [number + 1])[:, 0])

    def _codes(self, values: Floats) -> Integers:
        return np.nan_to_num(class_codes(values, self._names), nan=-1).astype(np.int16)


class StackFile:
    """INPUT, as a `StoredStack`. `names` are those of its values if, by KIND, it holds classes."""

    def __init__(self, job: Job) -> None:
        self._source, self._log = RasterSource(job.raster("INPUT"), job.log), job.log
        job.crs = self._source.crs  # cells are only counted, so even degrees will do
        self._dataset = self._source.open()
        self.grid, self.count = self._source.grid_of(self._dataset), self._dataset.RasterCount
        self.subject = self._dataset.GetMetadataItem("FIELD") or self._source.name
        self.unit = self._dataset.GetRasterBand(1).GetUnitType()
        self._check_one_field()
        self.window_entries, kind = STACK_WINDOW, job.choice("KIND")
        self.names = {} if kind == 1 else self._source.class_names()
        if not self.names and (kind == 2 or (kind == 0 and self._dataset.GetRasterBand(1).DataType == gdal.GDT_Byte)):
            self.names = classes_in(self, job.log)
        if not self.names and kind == 0:
            warn_of_codes(self, job.log)
        job.report.facts[tr("Realisations")] = tr("{count:,} in '{layer}'", count=self.count, layer=self._source.name)

    def _check_one_field(self) -> None:
        bands = (self._dataset.GetRasterBand(number).GetDescription() for number in (1, self.count))
        if self._dataset.GetMetadataItem("QUANTITY") == "stack" and len({one.rpartition("_")[0] for one in bands}) > 1:
            fault = tr("The stack has several fields: {names}. Keep the bands of one, with GDAL's Rearrange bands.")
            raise SoilGeostatError(fault.format(names=self.subject))

    def windows(self, tile: Grid) -> Iterator[tuple[Grid, Floats]]:
        for rows in chunks(tile.rows, tile.columns * self.count, self.window_entries):
            advance(self._log, 0.0)
            window = tile.window(tile.first_row + rows.start, tile.first_column, rows.stop - rows.start, tile.columns)
            yield window, self._source.read(self._dataset, window)
        self._dataset.FlushCache()


class ValuedCells:
    """The `Mask` of where a raster's first band has values."""

    def __init__(self, raster: RasterCovariate, bounds: Bounds) -> None:
        self._raster, self.bounds = raster, bounds

    def touched(self, grid: Grid) -> Flags:
        return np.isfinite(self._raster.values(self._raster.cells(grid.centres()), [1])).reshape(grid.shape)


def read_stack_reach(job: Job, grid: Grid) -> tuple[Reach | None, Region]:
    """What INPUT says of its samples' reach, and the ground that it covers."""
    raster = RasterCovariate(job, job.raster("INPUT"), None)
    return read_reach(job, [raster.first_band]), Region(grid, ValuedCells(raster, grid.bounds), grid.bounds)


def read_zones(job: Job, grid: Grid) -> ZonePolygons:
    """ZONES, for a stack on this grid."""
    polygons = read_polygons(job, "ZONES", [])[0] if job.given("ZONES") else []
    if polygons:
        check_overlap(job.label("ZONES"), present_polygons(polygons).bounds, job.label("INPUT"), grid.bounds)
    return zones_on(job, polygons, grid)
