"""The inputs in tests/meaning, as they are and spelled in other ways."""

import re

import numpy as np
from osgeo import gdal

from .data import ROOT
from .layers import read_raster, run

FOLDER = ROOT / "tests/meaning"
WEST, SOUTH = 500_000.0, 5_700_000.0


def respelled(folder, name, changes=()):
    """A copy of a text file, after each of the regular expressions in `changes` is replaced."""
    text = (FOLDER / name).read_text(encoding="utf-8")
    for pattern, replacement in dict(changes).items():
        text, count = re.subn(pattern, replacement, text, flags=re.MULTILINE)
        assert count, pattern
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def imported(folder, name, changes=()):
    return run("importsamples", "OUTPUT", INPUT=respelled(folder, name, changes), CRS="EPSG:32631")["OUTPUT"]


def restored(path, name, change=lambda values: values, kind=gdal.GDT_Float32, scale=None):
    """A copy of a raster with other values or of another type. It declares no no-data."""
    source = read_raster(FOLDER / name)
    return plain_raster(path, change(source.values), source.transform[1], kind, scale)


def plain_raster(path, values, size, kind=gdal.GDT_Float32, scale=None):
    rows, columns = np.shape(values)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind)
    dataset.SetGeoTransform((WEST, size, 0, SOUTH + size * rows, 0, -size))
    dataset.SetProjection(read_raster(FOLDER / "aspect.tif").wkt)
    dataset.WriteRaster(0, 0, columns, rows, np.asarray(values, float).tobytes(), buf_type=gdal.GDT_Float64)
    if scale:
        dataset.GetRasterBand(1).SetScale(scale)
    return str(path)
