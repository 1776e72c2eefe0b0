"""What a user does in the variogram explorer. `desktop.py` runs this, inside QGIS."""

import sys
import time

import numpy as np
import processing
from mouse import click, drag
from osgeo import gdal
from qgis.core import QgsApplication, QgsFeatureRequest, QgsField, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer, QVariant
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QLineEdit
from qgis.utils import iface


def explore(samples, folder, wait_until, picture):
    """Leaves the window open, in the middle of a fit."""
    iface.setActiveLayer(samples)
    iface.mainWindow().findChild(QAction, "soilgeostat_explorer").trigger()
    window = sys.modules["qgis.utils"].plugins["soilgeostat"].menu.explorer
    QTest.qWaitForWindowExposed(window)

    def settled():
        wait_until(lambda: not (window.after_edits.isActive() or any(one.busy for one in workers)))
        return window.model

    workers = window.loading, window.trying, window.selecting
    assert window.fields.currentField() == "Cd"
    window.fields.setField("Co")
    assert window.loading.busy and window.model is None  # the call came back before the fit
    fitted, given = settled(), {"INPUT": samples, "FIELD": "Co", "CELL_SIZE": 100}
    assert str(fitted) == krige(given)[1]
    picture(window, "explorer")
    shape_the_model(window, settled, fitted)
    picture(window, "explorer_changed")
    hand_it_on(window, given, folder / "by hand.json")
    select_samples(window, settled, samples)
    survive_the_layer(window, settled, samples)
    window.layers.setLayer(samples)
    window.fields.setField("Ni")
    assert window.loading.busy
    click(window.buttons["close"])
    assert not (window.isVisible() or window.loading.busy)
    until = time.monotonic() + 1
    wait_until(lambda: time.monotonic() > until)
    iface.mainWindow().findChild(QAction, "soilgeostat_explorer").trigger()
    assert settled() is not None
    window.fields.setField("Zn")


def krige(given):
    found = processing.run("soilgeostat:ordinarykriging", given | {"PREDICTION": "TEMPORARY_OUTPUT"})
    return gdal.Open(found["PREDICTION"]).ReadRaster(), found["MODEL"]


def shape_the_model(window, settled, fitted):
    plot, form, first = window.plot, window.form, window.attempt
    drag(plot, plot.handles()[-1], 0, -40)
    assert window.model.nugget > fitted.nugget + 0.05 * fitted.sill  # at once
    assert abs(window.model.sill / fitted.sill - 1) < 1e-5
    drag(plot, plot.handles()[-2], 0, 30)
    assert window.model.sill < 0.95 * fitted.sill
    drag(plot, plot.handles()[0], -60, 0)
    assert window.model.structures[0].range < 0.95 * fitted.structures[0].range
    model = settled()
    assert window.attempt.model == model
    assert f"{window.attempt.validation.rmse:.4g}" in window.figures.text()
    assert np.abs(window.attempt.preview - first.preview).max() > 0.5
    reach = model.structures[0].practical_range
    QTest.keyClick(form.rows[0].shape, Qt.Key.Key_End)
    assert window.model.structures[0].shape == "Mat"
    assert abs(window.model.structures[0].practical_range / reach - 1) < 1e-4
    for widget in (form.add, form.anisotropic, window.directions):
        click(widget)
    assert [structure.ratio for structure in settled().structures] == [0.5] * (len(model.structures) + 1)
    assert plot.lags.direction is not None


def hand_it_on(window, given, path):
    def answer():
        name = QgsApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit")
        name.setText(str(path))
        QTest.keyClick(name, Qt.Key.Key_Return)

    QgsApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(300, answer)
    click(window.buttons["save"])
    click(window.buttons["copy"])
    text = QgsApplication.clipboard().text()
    from_file = krige(given | {"VARIOGRAM_FILE": str(path)})
    assert from_file == krige(given | {"VARIOGRAM": text}) != krige(given)
    assert from_file[1] == str(window.model)
    grid = window.loaded.exploration.grid
    extent = ",".join(repr(grid.bounds[side]) for side in (0, 2, 1, 3))
    cells = krige(given | {"VARIOGRAM_FILE": str(path), "EXTENT": extent, "CELL_SIZE": grid.cell_size})[0]
    np.testing.assert_allclose(np.frombuffer(cells, np.float32), window.attempt.preview.ravel(), rtol=1e-6)
    click(window.buttons["krige"])
    filled = window.kriging.createProcessingParameters()
    assert (filled["VARIOGRAM"], filled["FIELD"]) == (text, "Co")
    window.kriging.close()


def select_samples(window, settled, samples):
    click(window.directions)
    plot, scatter = window.plot, window.scatter
    click(plot, plot.pixels(plot.lags.distance[0], plot.lags.gamma[0]))
    settled()
    xy = np.array([[*feature.geometry().asPoint()] for feature in samples.getFeatures()])
    apart = np.hypot(*(xy[:, None] - xy).T) + 1e9 * np.eye(len(xy))
    limit = np.sort(apart.ravel())[2 * plot.lags.pairs[0] - 1]
    expected = np.array([feature.id() for feature in samples.getFeatures()])[apart.min(axis=1) <= limit]
    assert sorted(samples.selectedFeatureIds()) == sorted(expected) != sorted(samples.allFeatureIds())
    worst = np.abs(window.attempt.validation.standardised).argmax()
    click(scatter, scatter.pixels(*scatter.xy[:, worst]))
    assert [feature["Co"] for feature in samples.selectedFeatures()] == [window.attempt.validation.observed[worst]]
    samples.removeSelection()


def survive_the_layer(window, settled, samples):
    layer = QgsProject.instance().addMapLayer(samples.materialize(QgsFeatureRequest()))
    window.layers.setLayer(layer)
    settled()
    drag(window.plot, window.plot.handles()[-1], 0, -40)
    by_hand = settled()
    layer.startEditing()
    layer.deleteFeatures(layer.allFeatureIds()[:59])
    assert settled() == by_hand
    assert len(window.loaded.exploration.samples) == 200
    layer.addAttribute(QgsField("flat", QVariant.Double))
    for number in layer.allFeatureIds():
        layer.changeAttributeValue(number, layer.fields().lookupField("flat"), 7.0)
    window.fields.setField("flat")
    assert settled() is None
    assert "All values are equal" in window.status.text()
    drag(window.plot, (100, 100), 20, 20)
    layer.rollBack()
    window.fields.setField("Cr")
    assert window.loading.busy
    QgsProject.instance().removeMapLayer(layer)
    assert settled() is not None
    assert window.layers.currentLayer() is samples
