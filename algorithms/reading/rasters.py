"""Raster layers as inputs."""

from __future__ import annotations

import json
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
)
from shapely import wkb

from ...core.arrays import Floats
from ...core.classes.prior import RasterLookup
from ...core.grid import Grid
from ...core.labels import Legend, class_name
from ...core.meaning.nodata import BandScreen
from ...core.messages import Feedback, SoilGeostatError, advance, tr
from ...core.polygons import Geometry
from ..running.crs import known_crs, wkt_of
from ..running.gdalerrors import gdal_errors
from ..running.inputs import RasterInput
from ..running.job import Job

MOST_MAP_CELLS = 200_000_000
MOST_UNITS = 30_000
MOST_PATCHES = 20_000
MOST_SAMPLED = 65_536  # cells
SAMPLE_SIDE, SAMPLE_WINDOWS = 32, 5  # cells of a window, and windows along a raster


class RasterSource:
    """A raster layer, as it is or seen on another grid. A dataset belongs to the thread that opened it.

    It has the no-data that QGIS shows: the file's own unless that is switched off, the user's, and mask bands. Codes
    that the file does not declare count too. A raster of `classes` may have any positive number.
    """

    def __init__(self, layer: RasterInput, log: Feedback, classes: bool = False) -> None:
        self.name, self.crs = layer.name, known_crs(layer.crs)
        self._log, self._classes = log, classes
        self._screens: dict[int, BandScreen] = {}
        self._wkt, self._options = wkt_of(self.crs), []
        if layer.copy is None:
            parts = QgsProviderRegistry.instance().decodeUri("gdal", layer.source)
            self._options = parts.pop("openOptions", [])
            self.path = QgsProviderRegistry.instance().encodeUri("gdal", parts) if self._options else layer.source
        else:
            self.path = self._saved(layer.copy)
        self._ignored = layer.no_data_ignored
        self._missing = {band: list(ranges) for band, ranges in layer.no_data_ranges.items()}

    def _saved(self, layer: QgsRasterLayer) -> str:
        """A layer that only QGIS can read, such as a virtual raster of its calculator, as a temporary file."""
        provider = layer.dataProvider()
        path, pipe = QgsProcessingUtils.generateTempFilename("layer.tif"), QgsRasterPipe()
        if not 0 < provider.xSize() * provider.ySize() <= MOST_MAP_CELLS:
            raise self.unreadable(tr("it is not a file, and has no grid of its own or too large a one"))
        pipe.set(provider.clone())
        size = provider.xSize(), provider.ySize(), provider.extent(), provider.crs()
        if QgsRasterFileWriter(path).writeRaster(pipe, *size, layer.transformContext()) != 0:
            raise self.unreadable(tr("QGIS could not make a file of it"))
        return path

    def unreadable(self, reason: str) -> SoilGeostatError:
        return SoilGeostatError(
            tr(
                "Cannot read the raster '{name}': {reason}. Save it as a GeoTIFF.",
                name=self.name,
                reason=reason.strip(" ."),
            )
        )

    def open(self) -> Any:
        with gdal_errors(self.unreadable):
            return gdal.OpenEx(self.path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=self._options)

    def warped(self, wkt: str, grid: Grid | None = None, resampling: str = "near") -> Any:
        """A view in the CRS `wkt`, on a grid or else with square cells of about its own size. No-data is NaN."""
        options = {"format": "VRT", "outputType": gdal.GDT_Float64, "dstNodata": np.nan, "resampleAlg": resampling}
        options |= {"srcSRS": self._wkt, "dstSRS": wkt} if self._wkt and wkt else {}
        source = self.open()
        band = source.GetRasterBand(1)
        masked, missing = not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA), band.GetNoDataValue()
        options |= {"srcNodata": "None"} if masked or 1 in self._ignored else {}
        if masked and 1 not in self._ignored and missing is not None and not np.isnan(missing):
            self._missing[1].append((missing, missing))  # given both, a recent GDAL warps without the mask
        with gdal_errors(self.unreadable):
            if grid is None:
                suggested = gdal.Warp("", source, **options)
                _, width, _, _, _, height = suggested.GetGeoTransform()
                options |= {"xRes": min(width, -height), "yRes": min(width, -height)}
            else:
                options |= {"outputBounds": grid.bounds, "width": grid.columns, "height": grid.rows}
            return gdal.Warp("", source, errorThreshold=0, **options)

    def read(self, dataset: Any, window: Grid, bands: list[int] | None = None) -> Floats:
        """Values (bands, rows, columns) in a window of the dataset's own grid; NaN for no-data."""
        bands = bands or list(range(1, dataset.RasterCount + 1))
        values = self._stored(dataset, window, bands)
        for number, band in zip(bands, values):
            self._shown(dataset, number, band)
        return values

    def sample(self, number: int) -> list[Floats]:
        """A band's values in a few windows that are spread over it."""
        dataset = self.open()
        windows = [self._stored(dataset, window, [number])[0] for window in _sample_windows(dataset)]
        return [self._shown(dataset, number, window, windows) for window in windows]

    def _shown(self, dataset: Any, number: int, stored: Floats, sample: Sequence[Floats] = ()) -> Floats:
        """In place: without undeclared codes, and scaled."""
        if self._screened and number not in self._ignored:
            self._screen(number, sample).blank(stored)
        band = dataset.GetRasterBand(number)
        stored *= band.GetScale() or 1.0
        stored += band.GetOffset() or 0.0
        return stored

    def _stored(self, dataset: Any, window: Grid, bands: list[int]) -> Floats:
        """Before their scale and offset; NaN for the no-data that is declared."""
        with gdal_errors(self.unreadable):
            place = (window.first_column, window.first_row, window.columns, window.rows)
            data = dataset.ReadRaster(*place, buf_type=gdal.GDT_Float64, band_list=bands)
        values = np.frombuffer(data, float).reshape(len(bands), *window.shape).copy()
        for number, band in zip(bands, values):
            source = dataset.GetRasterBand(number)
            missing, flags = source.GetNoDataValue(), source.GetMaskFlags()
            if missing is not None and number not in self._ignored:
                band[band == (float(np.float32(missing)) if source.DataType == gdal.GDT_Float32 else missing)] = np.nan
            if not flags & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
                with gdal_errors(self.unreadable):
                    valid = source.GetMaskBand().ReadRaster(*place, buf_type=gdal.GDT_Byte)
                band[np.frombuffer(valid, np.uint8).reshape(window.shape) == 0] = np.nan
            for low, high in self._missing.get(number, ()):  # NaN is an open end, and cells may be single precision
                shown = band * (source.GetScale() or 1.0) + (source.GetOffset() or 0.0)
                band[~(shown < low - 1e-7 * abs(low)) & ~(shown > high + 1e-7 * abs(high))] = np.nan
        values[np.abs(values) >= 3.4e38] = np.nan  # the ends of Float32 mean no-data, also where no tag says so
        return values

    @cached_property
    def _screened(self) -> bool:
        """Our own rasters declare their no-data."""
        return not {"METHOD", "QUANTITY"} <= set(self.open().GetMetadata())

    def _screen(self, number: int, sample: Sequence[Floats]) -> BandScreen:
        if number not in self._screens:
            if not sample:
                dataset = self.open()
                sample = [self._stored(dataset, window, [number]) for window in _sample_windows(dataset)]
            cells = np.concatenate([window.ravel() for window in sample])
            self._screens[number] = BandScreen(self.name, cells, self._log, self._classes)
        return self._screens[number]

    def grid_of(self, dataset: Any) -> Grid:
        west, width, skew_x, north, skew_y, height = dataset.GetGeoTransform()
        if skew_x or skew_y or abs(width + height) > 1e-6 * abs(width):
            raise SoilGeostatError(
                tr(
                    "The cells of '{name}' are not upright squares. Resample it first, with Warp (reproject).",
                    name=self.name,
                )
            )
        return Grid(west, north, width, dataset.RasterYSize, dataset.RasterXSize)

    def class_names(self) -> dict[int, str]:
        """The names that the raster keeps for its values: ours, or GDAL's categories."""
        dataset = self.open()
        try:
            return dict(enumerate(map(str, json.loads(dataset.GetMetadataItem("CLASS_NAMES"))), start=1))
        except (TypeError, ValueError):
            return {code: name for code, name in enumerate(dataset.GetRasterBand(1).GetCategoryNames() or ()) if name}


def _sample_windows(dataset: Any) -> list[Grid]:
    """All of a small raster. Of a large one, so few blocks that reading them takes no noticeable time."""
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    if rows * columns <= MOST_SAMPLED:
        return [Grid(0, 0, 1, rows, columns)]
    height, width = min(rows, SAMPLE_SIDE), min(columns, SAMPLE_SIDE)
    tops, lefts = (
        np.unique(np.linspace(0, end, SAMPLE_WINDOWS).astype(int)) for end in (rows - height, columns - width)
    )
    return [Grid(0, 0, 1, height, width, top, left) for top in tops.tolist() for left in lefts.tolist()]


def read_raster_map(job: Job, name: str, match_case: bool = False) -> tuple[Legend, RasterLookup]:
    layer = job.raster(name)
    legend, lookup = classes_of_raster(job, layer, match_case)
    job.report.facts[tr("Map")] = tr("{count} classes in '{layer}'", count=len(legend), layer=layer.name)
    return legend, lookup


def classes_of_raster(job: Job, layer: RasterInput, match_case: bool = False) -> tuple[Legend, RasterLookup]:
    """Its first band as a map of classes, in the job's CRS."""
    source = RasterSource(layer, job.log, classes=True)
    view = source.warped(wkt_of(job.crs))
    grid = source.grid_of(view)
    if grid.size > MOST_MAP_CELLS:
        raise SoilGeostatError(
            tr("'{name}' has over {limit:,} cells. Clip it to your area first.", name=source.name, limit=MOST_MAP_CELLS)
        )
    codes = np.full(grid.shape, -1, np.int16)
    seen: dict[float, int] = {}
    for tile in grid.tiles(1024):
        advance(job.log, 0.0)
        values = source.read(view, tile, [1])[0]
        known = ~np.isnan(values)
        distinct, position = np.unique(values[known], return_inverse=True)
        numbers = np.array([seen.setdefault(value, len(seen)) for value in distinct.tolist()], int)
        if len(seen) > MOST_UNITS or (distinct % 1).any():
            raise SoilGeostatError(
                tr("'{name}' holds measurements, not classes. Reclassify it to whole numbers.", name=source.name)
            )
        codes[grid.slices(tile)][known] = numbers[position]
    names = source.class_names()
    labels = [names.get(int(value), class_name(value)) for value in seen]
    legend = Legend.of(labels, job.log, match_case or job.flag("MATCH_CASE"))
    return legend, RasterLookup(grid, np.append(legend.codes(labels), -1).astype(np.int16)[codes])


def patches_of(lookup: RasterLookup) -> tuple[list[Geometry | None], list[int]]:
    """The polygons of cells that have one class, and their codes."""
    grid, (west, _, _, north) = lookup.grid, lookup.grid.bounds
    raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, gdal.GDT_Int16)
    raster.SetGeoTransform((west, grid.cell_size, 0, north, 0, -grid.cell_size))
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, grid.columns, grid.rows, lookup.codes.astype(np.int16).tobytes())
    band.SetNoDataValue(-1)
    store = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory").CreateDataSource("")
    layer = store.CreateLayer("patches")
    layer.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
    gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
    if layer.GetFeatureCount() > MOST_PATCHES:
        raise SoilGeostatError(
            tr(
                "The raster map has over {limit:,} patches. Clip it, or remove the specks with Sieve.",
                limit=MOST_PATCHES,
            )
        )
    found = [(wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb())), feature["code"]) for feature in layer]
    return [polygon for polygon, _ in found], [code for _, code in found]
