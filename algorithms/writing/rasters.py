"""GeoTIFF files, written tile by tile."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.arrays import Floats
from ...core.grid import TILE, Grid
from ...core.labels import Legend
from ...core.messages import SoilGeostatError
from ..reports.colours import of_classes
from ..running.crs import wkt_of
from ..running.gdalerrors import gdal_errors
from ..running.job import Job
from ..running.staging import cannot_write

NO_DATA = float(np.finfo(np.float32).min)
OPTIONS: tuple[str, ...] = (
    "TILED=YES",
    f"BLOCKXSIZE={TILE}",
    f"BLOCKYSIZE={TILE}",
    "INTERLEAVE=BAND",
    "BIGTIFF=IF_SAFER",
)
OPTIONS += ("COMPRESS=DEFLATE", "ZLEVEL=1", "PHOTOMETRIC=MINISBLACK")
PREVIEW_SIDE = 500


class Summary:
    """The statistics of a band, and a small picture of it, collected as its tiles pass."""

    def __init__(self, grid: Grid, pictured: bool = True) -> None:
        self.grid = grid
        self._step = math.ceil(max(grid.shape) / (PREVIEW_SIDE if pictured else 1))
        self.preview = np.full([math.ceil(side / self._step) for side in grid.shape], np.nan, np.float32)
        self.count = 0
        self.lowest, self.highest = math.inf, -math.inf
        self.mean = self._squares = 0.0

    def add(self, tile: Grid, values: Floats) -> None:
        starts = [part.start for part in self.grid.slices(tile)]
        picked = values[-starts[0] % self._step :: self._step, -starts[1] % self._step :: self._step]
        top, left = (math.ceil(start / self._step) for start in starts)
        self.preview[top : top + picked.shape[0], left : left + picked.shape[1]] = picked
        known = values[np.isfinite(values)].astype(float, copy=False)
        if len(known):
            shift, total = float(known.mean()) - self.mean, self.count + len(known)
            self._squares += float(known.var()) * len(known) + shift**2 * self.count * len(known) / total
            self.mean, self.count = self.mean + shift * len(known) / total, total
            self.lowest, self.highest = min(self.lowest, float(known.min())), max(self.highest, float(known.max()))

    @property
    def sd(self) -> float:
        return math.sqrt(self._squares / max(self.count, 1))


class RasterWriter:
    """One output of a job: Float32 or, with a `legend`, bytes with its names and colours.

    Use it in a `with` block. Cells that are never written are no-data.
    """

    def __init__(
        self,
        job: Job,
        name: str,
        grid: Grid,
        bands: Sequence[str],
        metadata: Mapping[str, str],
        legend: Legend | None = None,
        pictured: int = 6,
        units: Sequence[str] = (),
        band_metadata: Sequence[Mapping[str, str]] = (),
    ) -> None:
        self.job, self.name, self.grid, self.bands = job, name, grid, bands
        self.destination = job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context)
        self.summaries = [Summary(grid, number < pictured) for number in range(len(bands))]
        self._no_data, self._type = (0.0, "uint8") if legend else (NO_DATA, "float32")
        virtual = self.destination.startswith("/vsi")
        path = self.destination if virtual else str(job.staging.path_for(Path(self.destination)))
        with self._checked():
            driver, options = gdal.GetDriverByName("GTiff"), [*OPTIONS, f"PREDICTOR={1 if legend else 3}"]
            self._dataset = driver.Create(
                path, grid.columns, grid.rows, len(bands), gdal.GDT_Byte if legend else gdal.GDT_Float32, options
            )
        with self._checked():
            west, _, _, north = grid.bounds
            self._dataset.SetGeoTransform((west, grid.cell_size, 0, north, 0, -grid.cell_size))
            if job.crs.isValid():
                self._dataset.SetProjection(wkt_of(job.crs))
            self._dataset.SetMetadata(dict(metadata))
            for number, description in enumerate(bands, start=1):
                self._dataset.GetRasterBand(number).SetNoDataValue(self._no_data)
                self._dataset.GetRasterBand(number).SetDescription(description)
            for number, unit in enumerate(units, start=1):
                if unit:
                    self._dataset.GetRasterBand(number).SetUnitType(unit)
            for number, items in enumerate(band_metadata, start=1):
                for key, value in items.items():
                    self._dataset.GetRasterBand(number).SetMetadataItem(key, value)
            if legend:
                self._name_classes(legend)

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        try:
            if failure is None:
                self._close()
                self.job.results[self.name] = self.destination
        finally:
            with suppress(SoilGeostatError), self._checked():
                self._dataset = None

    def write(self, tile: Grid, values: Floats, first_band: int = 0) -> None:
        """Write values (rows, columns) or (bands, rows, columns); NaN becomes no-data."""
        rows, columns = self.grid.slices(tile)
        with self._checked():
            for number, band in enumerate(np.clip(values, NO_DATA / 2, -NO_DATA).reshape(-1, *tile.shape), first_band):
                self.summaries[number].add(tile, band)
                data = np.where(np.isnan(band), self._no_data, band).astype(self._type).tobytes()
                self._dataset.GetRasterBand(number + 1).WriteRaster(
                    columns.start, rows.start, tile.columns, tile.rows, data
                )
                # Compressed now, while the next tiles are computed. GDAL's cache would also grow very large.
                self._dataset.GetRasterBand(number + 1).FlushCache()

    def _close(self) -> None:
        with self._checked():
            for number, summary in enumerate(self.summaries, start=1):
                if summary.count:
                    lowest, highest = np.array([summary.lowest, summary.highest], np.float32).tolist()
                    self._dataset.GetRasterBand(number).SetStatistics(lowest, highest, summary.mean, summary.sd)
            self._dataset.FlushCache()
            self._dataset = None

    def _name_classes(self, legend: Legend) -> None:
        self._dataset.SetMetadataItem("CLASS_NAMES", json.dumps(legend.names, ensure_ascii=False))
        band = self._dataset.GetRasterBand(1)
        band.SetCategoryNames(["", *legend.names])
        if len(self.bands) == 1:  # a GeoTIFF of more bands can have no colour table
            table = gdal.ColorTable()
            for code, colour in enumerate(of_classes(len(legend)), start=1):
                table.SetColorEntry(code, (*bytes.fromhex(colour[1:]), 255))
            band.SetColorTable(table)

    def _checked(self) -> AbstractContextManager[None]:
        return gdal_errors(lambda reason: cannot_write(self.destination, reason))
