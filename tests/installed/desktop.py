"""What a user does on the desktop. QGIS runs this with --code, and what it sees goes to $DESKTOP_FOLDER/seen.json.

With $DESKTOP_PICTURES, a picture of every dialog and of the map goes to that folder.
"""

import faulthandler
import importlib
import json
import os
import sys
import threading
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QEvent, QModelIndex, QTimer, QUrl
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox

HERE = Path(os.environ["DESKTOP_DRIVER"])
sys.path += [str(HERE.parent), str(HERE.parents[1] / "helpers")]
FOLDER, PICTURES = Path(os.environ["DESKTOP_FOLDER"]), os.environ.get("DESKTOP_PICTURES")
registry, seen = QgsApplication.processingRegistry(), {"errors": []}


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        QgsApplication.processEvents()
        time.sleep(0.01)


def picture(widget, name):
    if PICTURES:
        start = time.monotonic()
        wait_until(lambda: time.monotonic() > start + (2 if name == "map" else 0.1))
        widget.grab().save(f"{PICTURES}/{name}.png")


def search(word):
    model = QgsProcessingToolboxProxyModel()
    model.setFilterString(word)

    def ids(parent):
        for row in range(model.rowCount(parent)):
            index = model.index(row, 0, parent)
            yield from ids(index)
            algorithm = model.toolboxModel().algorithmForIndex(model.mapToSource(index))
            yield algorithm.id() if algorithm else ""

    return sorted({name.split(":")[1] for name in ids(QModelIndex()) if name.startswith("soilgeostat:")})


def run_from_the_dialog(jura):
    """Gives the layers that it loaded."""
    base = sys.modules["soilgeostat.algorithms.running.base"].Algorithm
    plain, before = base.processAlgorithm, set(QgsProject.instance().mapLayers())

    def noting(*arguments):
        seen["in_background"] = threading.current_thread() is not threading.main_thread()
        return plain(*arguments)

    base.processAlgorithm = noting
    dialog = processing.createAlgorithmDialog("soilgeostat:aapkriging", jura)
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: len(QgsProject.instance().mapLayers()) >= len(before) + 2)
    dialog.close()
    loaded = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    return {layer.name(): describe(layer) for layer in loaded}


def describe(layer):
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    return {"colours": [items[0].color.name(), items[-1].color.name()], "range": [items[0].value, items[-1].value]}


def main():
    pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
    seen["path"] = sys.modules["soilgeostat"].__file__
    data = Path(seen["path"]).parent / "examples/jura"
    geology, samples = (QgsVectorLayer(str(data / f"{name}.gpkg"), name) for name in ("geology", "samples"))
    QgsProject.instance().addMapLayers([geology, samples])
    jura = {"INPUT": samples.id(), "FIELD": "Co", "MAP": geology.id(), "MAP_FIELD": "Rock"}
    seen["search"] = {word: search(word) for word in ("kriging", "interpolation", "soil")}
    seen.update(dialogs=[], fields={}, filled={}, shown={}, help={})
    for name in [algorithm.name() for algorithm in registry.providerById("soilgeostat").algorithms()]:
        dialog = processing.createAlgorithmDialog(f"soilgeostat:{name}", {})
        dialog.resize(820, 900)
        dialog.show()
        picture(dialog, name)
        wrappers = dialog.mainWidget().wrappers
        seen["fields"][name] = {
            key: wrappers[key].parameterValue() for key in ("FIELD", "MAP_FIELD") if key in wrappers
        }
        seen["filled"][name] = [key for key in ("INPUT", "MAP") if key in wrappers and wrappers[key].parameterValue()]
        seen["shown"][name] = [key for key, one in wrappers.items() if one.wrappedWidget().isVisible()]
        if dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).isVisible():
            seen["help"][name] = QUrl(dialog.algorithm().helpUrl()).toLocalFile()
        seen["dialogs"].append(name)
        dialog.close()
    seen["layers"] = run_from_the_dialog(jura | {"CELL_SIZE": 50})
    if PICTURES:
        automatic = {"FIELDS": ["Co", "Cu", "Ni"], "CELL_SIZE": 50, "PREDICTION": "TEMPORARY_OUTPUT"}
        processing.runAndLoadResults("soilgeostat:automatickriging", jura | automatic)
        picture(qgis.utils.iface.mainWindow(), "map")
    view = qgis.utils.iface.layerTreeView()
    top = next(node for node in QgsProject.instance().layerTreeRoot().children() if node.name().startswith("Co"))
    seen["on_top"] = [top.name(), view.layerTreeModel().layerLegendNodes(top)[0].data(0)]
    importlib.import_module("exploring").explore(samples, FOLDER, wait_until, picture)
    seen["slow_cblas"] = "libgslcblas" in Path("/proc/self/maps").read_text()
    seen["avoids_it"] = sys.modules["soilgeostat.core.linalg.blas"].numpy_is_slow()
    modules = {name: module for name, module in sys.modules.items() if name.startswith("soilgeostat")}
    qgis.utils.unloadPlugin("soilgeostat")
    until = time.monotonic() + 1
    wait_until(lambda: time.monotonic() > until)
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["after_unloading"] = search("soil") + [
        one.text() for one in qgis.utils.iface.mainWindow().findChildren(QAction, "soilgeostat_explorer")
    ]
    qgis.utils.loadPlugin("soilgeostat")
    qgis.utils.startPlugin("soilgeostat")
    QgsProject.instance().removeMapLayers(
        [key for key in QgsProject.instance().mapLayers() if key not in jura.values()]
    )
    seen["stale"] = [name for name, module in modules.items() if sys.modules.get(name) is module]
    seen["layers_after_reloading"] = run_from_the_dialog(jura | {"CELL_SIZE": 50})


def finish():
    try:
        main()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen, default=str))
    os._exit(0)


sys.excepthook = qgis.utils.showException = lambda *error, **_: seen["errors"].append(repr(error[:2]))
faulthandler.dump_traceback_later(float(os.environ.get("DESKTOP_PATIENCE", 300)), exit=True, file=2)
QTimer.singleShot(0, finish)
