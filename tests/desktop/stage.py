"""What scenes need in order to act as a user. It runs inside the QGIS desktop."""

import gc
import glob
import os
import time
from pathlib import Path

import numpy as np
import processing
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import iface

EXAMPLES = Path(os.environ["SCENES_ROOT"]) / "examples"
JURA, GEOLOGY = (str(EXAMPLES / f"jura/{name}.gpkg") for name in ("samples", "geology"))
SENSOR, BOUNDARY = str(EXAMPLES / "farm/conductivity.tif"), str(EXAMPLES / "farm/boundary.gpkg")
PROJECT, TASKS = QgsProject.instance(), QgsApplication.taskManager()
TYPED = {"VARIOGRAM": "1 Nug + 9 Sph(900)", "REPORT": None}


def pause(seconds):
    """In an event loop, which deletes closed windows as the desktop's own does."""
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it takes too long"
        pause(0.02)


def collect():
    """Python does this by itself, sooner or later."""
    for _ in range(3):
        pause(0.02)
        gc.collect()


def finish():
    wait_until(lambda: not TASKS.countActiveTasks())
    pause(0.1)
    iface.mapCanvas().refresh()
    pause(0.1)
    wait_until(lambda: not iface.mapCanvas().isDrawing())


def loaded(path):
    return QgsProcessingOutputLayerDefinition(str(path), PROJECT)


def start(algorithm, **parameters):
    """From the dialog of an algorithm, given by its id, or of a model. An output of None is skipped."""
    dialog = processing.createAlgorithmDialog(
        f"soilgeostat:{algorithm}" if isinstance(algorithm, str) else algorithm, parameters
    )
    dialog.show()
    dialog.runButton().click()
    return dialog


def when_writing(folder, act):
    """Have something done once a raster is being written there. In QGIS 3.22 a batch or a model does not return
    before it ends, but handles events meanwhile. Gives a function that tells whether it was done."""

    def look():
        if glob.glob(f"{folder}/.soilgeostat-*/*.tif"):
            timer.stop()
            act()

    timer = QTimer(interval=0, timeout=look)
    timer.start()
    return lambda: not timer.isActive()


def close_dialogs():
    """And leave them to Python's collector."""
    for window in QgsApplication.topLevelWidgets():
        if hasattr(window, "algorithm"):
            window.close()
    del window
    for _ in range(3):
        gc.collect()


def run(algorithm, **parameters):
    """Gives the results."""
    dialog = start(algorithm, **parameters)
    finish()
    results = dialog.results()
    dialog.close()
    return results


def model_of(**steps):
    """Each step is an algorithm, its settings, and the output that the model has as "<step>:out"."""
    model = QgsProcessingModelAlgorithm("model")
    for name, (algorithm, settings, output) in steps.items():
        child, final = QgsProcessingModelChildAlgorithm(f"soilgeostat:{algorithm}"), QgsProcessingModelOutput("out")
        child.setChildId(name)
        for key, value in settings.items():
            child.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
        final.setChildId(name)
        final.setChildOutputName(output)
        child.setModelOutputs({"out": final})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    return model


def batch_dialog(algorithm, rows):
    """As the button in the dialog opens it. That button would wait until the window is closed."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    chosen = QgsApplication.processingRegistry().createAlgorithmById(f"soilgeostat:{algorithm}")
    dialog = BatchAlgorithmDialog(chosen, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    while panel.batchRowCount() < len(rows):
        panel.addRow()
    for number, row in enumerate(rows):
        for name, value in row.items():
            column = panel.parameter_to_column[name]
            if chosen.parameterDefinition(name).isDestination():
                panel.tblParameters.cellWidget(number + 1, column).setValue(value)
            else:
                panel.wrappers[number][column].setParameterValue(value, processing.tools.dataobjects.createContext())
    panel.checkLoadLayersOnCompletion.setChecked(True)
    return dialog


def add(path):
    kind = QgsRasterLayer if str(path).endswith(".tif") else QgsVectorLayer
    return PROJECT.addMapLayer(kind(str(path), Path(path).stem))


def named(name):
    (layer,) = PROJECT.mapLayersByName(name)
    return layer


def action(name):
    return iface.mainWindow().findChild(QAction, f"soilgeostat_{name}")


def visible():
    """From the top down."""
    return [node.layer() for node in PROJECT.layerTreeRoot().findLayers() if node.isVisible()]


def legend(layer):
    node = PROJECT.layerTreeRoot().findLayer(layer.id())
    return [one.data(0) for one in iface.layerTreeView().layerTreeModel().layerLegendNodes(node) if one.data(0)]


def drawn(layer):
    """The features that have a symbol."""
    context, renderer, found = QgsRenderContext(), layer.renderer().clone(), []
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if renderer.willRenderFeature(feature, context):
            found.append(feature)
    renderer.stopRender(context)
    return found


def check_raster(layer, path, band=1):
    """That the layer draws this band of the file, on a ramp that spans it. A copy of the provider draws the map."""
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    shape, box = (dataset.RasterXSize, dataset.RasterYSize), layer.extent()
    assert (layer.width(), layer.height()) == shape
    assert (box.xMinimum(), box.yMaximum(), round(box.width() / shape[0], 6)) == (west, north, size)
    stored, (shown,) = dataset.GetRasterBand(band).ReadRaster(), layer.renderer().usesBands()
    for provider in (layer.dataProvider(), layer.dataProvider().clone()):
        block = provider.block(shown, box, *shape)
        assert bytes(block.data()) == bytes(stored)
    if layer.renderer().type() == "singlebandpseudocolor":
        ends = layer.renderer().classificationMin(), layer.renderer().classificationMax()
        np.testing.assert_allclose(ends, dataset.GetRasterBand(band).ComputeRasterMinMax(False), rtol=1e-6)


def in_memory(path):
    return PROJECT.addMapLayer(QgsVectorLayer(path, "samples").materialize(QgsFeatureRequest()))
