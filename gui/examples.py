"""The example data, each in a project of its own."""

from __future__ import annotations

import glob
import os
import shutil
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QStandardPaths, QTimer

from ..algorithms.reports.colours import of_classes
from ..algorithms.running.base import shipped
from ..core.messages import tr

# From the top down, with whether each is switched on.
LAYERS = {
    "carbon": {"fields.gpkg": True},
    "farm": {"boundary.gpkg": True, "conductivity.tif": True, "soil_map.gpkg": False},
    "jura": {"samples.gpkg": True, "validation.gpkg": False, "geology.gpkg": True},
}
CLASS_FIELDS = {"fields": "field", "soil_map": "soil", "geology": "Rock"}
MODELS = {"carbon": "carbon_change.model3", "farm": "survey_loop.model3", "jura": "zone_uncertainty.model3"}
TABLES = {"carbon": "cores.csv", "farm": "laboratory.csv"}


def open_example(iface: Any, name: str) -> None:
    """QGIS first asks whether to save the open project, and the user may then call this off."""
    if not iface.newProject(True):
        return
    folder, project = _copied(name), QgsProject.instance()
    for file, visible in LAYERS[name].items():
        layer = project.addMapLayer(_layer(os.path.join(folder, file)), False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(visible)
    project.setCrs(layer.crs())
    project.setPresetHomePath(folder)
    if name in TABLES:
        project.writeEntry("soilgeostat", "table", os.path.join(folder, TABLES[name]))
    iface.mapCanvas().setExtent(layer.extent().buffered(layer.extent().width() / 30))
    iface.mapCanvas().refresh()
    QTimer.singleShot(0, lambda: project.setDirty(False))  # after QGIS has taken note of the new layers
    iface.messageBar().pushInfo(tr("Example data"), tr("The files are in '{folder}'.", folder=folder))


def example_table() -> str:
    """The laboratory's table of the open project, if that is an example with one."""
    return QgsProject.instance().readEntry("soilgeostat", "table")[0]


def _copied(name: str) -> str:
    """The plugin's own folder is hidden and goes with an upgrade, which Windows would refuse while a file is open."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    try:
        return _copy_missing(name, os.path.join(documents, "Soil Geostatistics examples", name))
    except OSError:
        return _copy_missing(name, os.path.join(QgsProcessingUtils.tempFolder(), name))


def _copy_missing(name: str, folder: str) -> str:
    os.makedirs(folder, exist_ok=True)
    files = [*glob.glob(os.path.join(glob.escape(shipped("examples", name)), "*")), shipped("examples", MODELS[name])]
    for file in files:
        copy = os.path.join(folder, os.path.basename(file))
        if file.endswith((".gpkg", ".tif", ".csv", ".model3")) and not os.path.exists(copy):
            shutil.copyfile(file, copy)
    return folder


def _layer(path: str) -> QgsMapLayer:
    name, ending = os.path.splitext(os.path.basename(path))
    if ending == ".tif":
        return QgsRasterLayer(path, name)
    layer = QgsVectorLayer(path, name, "ogr")
    if name in CLASS_FIELDS:
        classes = sorted(layer.uniqueValues(layer.fields().lookupField(CLASS_FIELDS[name])))
        fills = [QgsFillSymbol.createSimple({"color": colour}) for colour in of_classes(len(classes))]
        categories = [QgsRendererCategory(label, fill, label) for label, fill in zip(classes, fills)]
        layer.setRenderer(QgsCategorizedSymbolRenderer(CLASS_FIELDS[name], categories))
    elif name == "boundary":
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.5"})))
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple({"color": "white", "size": "1.6"})))
    return layer
