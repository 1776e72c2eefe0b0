"""Scenes in which a user does something else while a run is under way."""

import gc

import processing
import qgis.utils
from osgeo import gdal, ogr
from qgis.core import QgsRasterLayer
from qgis.utils import iface

from stage import (
    BOUNDARY,
    EXAMPLES,
    GEOLOGY,
    JURA,
    PROJECT,
    SENSOR,
    TASKS,
    TYPED,
    action,
    add,
    batch_dialog,
    check_raster,
    close_dialogs,
    collect,
    finish,
    in_memory,
    loaded,
    model_of,
    pause,
    run,
    start,
    visible,
    wait_until,
    when_writing,
)

SLOW = {"INPUT": JURA, "FIELDS": ["Co"], "CELL_SIZE": 8}


def _unload():
    assert qgis.utils.unloadPlugin("soilgeostat")
    gc.collect()


def _load():
    assert qgis.utils.loadPlugin("soilgeostat") and qgis.utils.startPlugin("soilgeostat")


def _slow_model():
    first = ("variogram", {"INPUT": JURA, "FIELD": "Co"}, "OUTPUT")
    return model_of(first=first, second=("automatickriging", SLOW, "PREDICTION"))


def _interrupted(folder, act, algorithm, **parameters):
    done = when_writing(folder, act)
    start(algorithm, **parameters)
    finish()
    assert done()
    collect()


def the_dialog_is_closed(folder):
    _interrupted(folder, close_dialogs, "automatickriging", **SLOW, PREDICTION=loaded(folder / "co.tif"))
    check_raster(visible()[0], folder / "co.tif")


def the_dialog_of_a_model_is_closed(folder):
    _interrupted(folder, close_dialogs, _slow_model(), **{"second:out": loaded(folder / "co.tif")})
    check_raster(visible()[0], folder / "co.tif")


def the_inputs_are_removed(folder):
    """The targets are read again at the very end, and the covariate for every tile."""
    samples, sensor, mask = in_memory(str(EXAMPLES / "farm/augerings.gpkg")), add(SENSOR), add(BOUNDARY)
    given = {"INPUT": samples.id(), "FIELDS": ["clay"], "COVARIATES": [sensor.id()], "MASK": mask.id()}
    outputs = {"PREDICTION": loaded(folder / "clay.tif"), "OUTPUT": str(folder / "at.gpkg")}
    dialog = start("automatickriging", **given, TARGETS=samples.id(), CELL_SIZE=20, **outputs)
    PROJECT.removeMapLayers([samples.id(), sensor.id(), mask.id()])
    collect()
    assert TASKS.countActiveTasks()
    finish()
    dialog.close()
    written = ogr.Open(str(folder / "at.gpkg"))
    assert sum(feature["clay_pred"] > 0 for feature in written[0]) == 400
    check_raster(visible()[0], folder / "clay.tif")


def the_project_is_closed(folder):
    samples, geology = add(JURA), add(GEOLOGY)
    given = {"INPUT": samples.id(), "FIELD": "Rock", "MAP": geology.id(), "MAP_FIELD": "Rock", "CELL_SIZE": 25}
    given |= {"REALISATIONS": 30, "STACK": loaded(folder / "stack.tif")}
    _interrupted(folder, lambda: iface.newProject(False), "bmesimulation", **given)
    assert gdal.Open(str(folder / "stack.tif")).RasterCount == 30


def the_plugin_is_unloaded(folder):
    for algorithm, output in (("automatickriging", "PREDICTION"), (_slow_model(), "second:out")):
        waiting = processing.createAlgorithmDialog("soilgeostat:ordinarykriging", {"INPUT": JURA, "FIELD": "Co"})
        _interrupted(folder, _unload, algorithm, **SLOW, **{output: loaded(folder / "co.tif")})
        assert list(folder.iterdir()) == []
        _load()
        assert waiting.algorithm().id() == "soilgeostat:ordinarykriging"
        assert "unloaded" in waiting.algorithm().canExecute()[1]
        close_dialogs()
    run("ordinarykriging", INPUT=JURA, FIELD="Co", **TYPED, CELL_SIZE=200, PREDICTION=loaded(folder / "co.tif"))
    check_raster(visible()[0], folder / "co.tif")


def a_batch_loses_its_input_and_its_window(folder):
    """In QGIS 3.22 a batch runs on the main thread, which handles events meanwhile."""
    samples = in_memory(JURA)
    row = {"INPUT": samples.id(), "FIELD": "Co", "CELL_SIZE": 10, "PREDICTION": str(folder / "co.tif")}
    dialog = batch_dialog("ordinarykriging", [row | {"TARGETS": samples.id(), "OUTPUT": str(folder / "at.gpkg")}])

    done = when_writing(folder, lambda: (PROJECT.removeMapLayer(samples.id()), dialog.close()))
    dialog.runButton().click()
    finish()
    assert done()
    collect()
    written = ogr.Open(str(folder / "at.gpkg"))
    assert written[0].GetFeatureCount() == 259
    assert any(isinstance(layer, QgsRasterLayer) for layer in PROJECT.mapLayers().values())


def the_explorer_is_fitting(_):
    def fitting():
        iface.setActiveLayer(add(EXAMPLES / "farm/augerings.gpkg"))
        action("explorer").trigger()
        window = qgis.utils.plugins["soilgeostat"].menu.explorer
        assert window.loading.busy
        return window

    window = fitting()
    iface.newProject(False)
    collect()
    wait_until(lambda: not window.loading.busy)
    assert window.model is None
    window.close()
    del window
    fitting()
    _unload()
    pause(1)
    _load()
    PROJECT.clear()
    window = fitting()
    wait_until(lambda: window.attempt is not None)
    window.close()
