"""A project stores the layer of one band with its whole path. This finds the file after their folder has moved."""

from __future__ import annotations

import os
import re

from qgis.core import QgsProject

from ..algorithms.running.layerfiles import band_of, band_source


def follow_project(source: str) -> str:
    """For `QgsPathResolver`. The end of the old path is looked for beside the project, the longest end first."""
    layer = band_of(source)
    if layer is None or os.path.exists(layer.path) or not QgsProject.instance().fileName():
        return source
    home, parts = QgsProject.instance().absolutePath(), re.split(r"[\\/]", layer.path)
    paths = ("/".join([home, *parts[start:]]) for start in range(1, len(parts)))
    return next((band_source(path, layer.band) for path in paths if os.path.isfile(path)), source)
