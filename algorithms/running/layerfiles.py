"""Which file a layer shows, and the source that makes a layer of one band of a file."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProviderRegistry

_BAND_SOURCE = re.compile(r"vrt://(.+)\?bands=(\d+)")
_BAND_FILE = re.compile(r"(.+\.tiff?)\.band(\d+)\.vrt")


class LayerFile(NamedTuple):
    """`path` is empty for a layer that is no file. `band` counts from 1, and is 0 for all bands."""

    path: str
    table: str = ""
    band: int = 0

    def is_file(self, other: str | os.PathLike[str]) -> bool:
        return os.path.isfile(self.path) and os.path.isfile(other) and os.path.samefile(self.path, other)


def band_source(path: str, band: int) -> str:
    """GDAL's view of one band. It needs no file of its own, and a project can store it."""
    return f"vrt://{path}?bands={band}"


def band_layer_source(path: str, band: int) -> str:
    """QGIS only warns that a layer is temporary if its source is a file in the temporary folder, so then it is one."""
    if not Path(path).is_relative_to(QgsProcessingUtils.tempFolder()):
        return band_source(path, band)
    view = f"{path}.band{band}.vrt"
    gdal.Translate(view, path, format="VRT", bandList=[band])
    return view


def band_of(source: str) -> LayerFile | None:
    """The reverse of `band_source` and `band_layer_source`; None for any other source."""
    match = _BAND_SOURCE.fullmatch(source) or _BAND_FILE.fullmatch(source)
    return LayerFile(match[1], band=int(match[2])) if match else None


def file_of(layer: QgsMapLayer) -> LayerFile:
    band = band_of(layer.source())
    if band:
        return band
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, table = parts.get("path"), parts.get("layerName")
    return LayerFile(path if isinstance(path, str) else "", table if isinstance(table, str) else "")
