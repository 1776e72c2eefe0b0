"""The files that a virtual layer reads, which an output must not replace either."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from urllib.parse import parse_qsl

from osgeo import gdal

from ...core.messages import SoilGeostatError
from .gdalerrors import gdal_errors


def files_behind(source: str, provider: str = "gdal") -> set[str]:
    """Those of a VRT, of GDAL's vrt:// or of a virtual raster of the calculator, through any number of them."""
    found: set[str] = set()
    waiting = [source]
    if provider == "virtualraster":
        waiting = [value for key, value in parse_qsl(source.lstrip("?")) if key.endswith(":uri")]
        found.update(waiting)
    while waiting:
        new = _read_by(waiting.pop()) - found
        found |= new
        waiting += new
    return set(filter(os.path.isfile, found))


def _read_by(source: str) -> set[str]:
    if view := re.fullmatch(r"vrt://([^?]+)(\?.*)?", source):
        return {view[1]}
    if source.lower().endswith(".vrt") or source.lstrip().startswith("<VRTDataset"):
        with suppress(SoilGeostatError), gdal_errors(SoilGeostatError):
            dataset = gdal.OpenEx(source)
            return set(dataset.GetFileList() or ()) if dataset else set()
    return set()
