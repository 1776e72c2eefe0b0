"""Scenes in which a new user finds the way."""

import sys
from pathlib import Path

import processing
from osgeo import gdal
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QGroupBox
from qgis.utils import iface, plugins

from stage import (
    JURA,
    PROJECT,
    TYPED,
    action,
    check_raster,
    collect,
    finish,
    loaded,
    named,
    pause,
    run,
    visible,
    wait_until,
)


def _open_step(name):
    action(name).trigger()
    collect()
    windows = [one for one in QgsApplication.topLevelWidgets() if one.isVisible() and hasattr(one, "algorithm")]
    (dialog,) = windows
    assert dialog.algorithm().name() == name
    return dialog


def _do_step(name, **parameters):
    """With what the dialog has filled in, as a user who changes only these would."""
    dialog = _open_step(name)
    dialog.setParameters(parameters)
    dialog.runButton().click()
    finish()
    assert dialog.wasExecuted()
    dialog.close()


def the_menu_leads_through_a_survey(_):
    (menu,) = [one.menu() for one in iface.pluginMenu().actions() if "Soil Geostatistics" in one.text()]
    steps = ["importsamples", "automatickriging", "managementzones", "prescription", "coveragesample"]
    assert menu.actions()[:5] == list(map(action, steps))
    action("example_farm").trigger()
    assert [layer.name() for layer in visible()] == ["boundary", "conductivity"]
    assert Path(named("boundary").source()).is_relative_to(Path.home())
    _do_step("importsamples")
    assert visible()[0].featureCount() == 212
    _do_step("automatickriging", FIELDS=["clay", "pH"], MASK=named("boundary").id(), CELL_SIZE=40)
    _do_step("managementzones", LAYERS=[named("clay: Prediction").id()], ZONES=2)
    zones = visible()[1]
    assert zones.fields().names() == ["zone", "area", "clay_mean"]
    _do_step(
        "prescription", LAYERS=[named("pH: Prediction").id()], FORMULA="pH", RATES=[6.5, 2000, "", 0], PRODUCT="Lime"
    )
    assert {one["rate"] for one in named("Lime: Prescription").getFeatures()} == {0, 2000}
    _do_step("coveragesample", MAP=zones.id(), SIZE=6)
    assert visible()[0].featureCount() == 6


def a_pause_between_two_steps_loses_no_crs(folder):
    """Each of these CRSs is first made off the main thread: by a run, or by the explorer for a layer in degrees."""
    rows = [f"{20 + n % 7 / 999},{50 + n // 7 / 999},{n * n % 11}" for n in range(35)]
    (folder / "lab.csv").write_text("\n".join(["lon,lat,z", *rows]))
    run("importsamples", INPUT=str(folder / "lab.csv"), OUTPUT=loaded(folder / "degrees.gpkg"))
    given = {"INPUT": visible()[0].id(), "FIELD": "z", "CELL_SIZE": 50, **TYPED}
    action("explorer").trigger()
    window = plugins["soilgeostat"].menu.explorer
    wait_until(lambda: window.attempt is not None)
    window.close()
    (folder / "lab.csv").write_text("x,y,epsg\n500000,5000000,32635\n500100,5000100,32635\n")
    run("importsamples", INPUT=str(folder / "lab.csv"), OUTPUT=loaded(folder / "metres.gpkg"))
    metres = visible()[0]
    pause(32)
    assert "UTM zone 35N" in metres.crs().toWkt()
    run("ordinarykriging", **given, PREDICTION=loaded(folder / "z.tif"))
    assert "UTM zone 34N" in gdal.Open(str(folder / "z.tif")).GetProjection()


def the_dialog_of_stocks_finds_its_fields(folder):
    (folder / "cores.csv").write_text("x,y,epsg,C,depth,BD\n500000,5000000,32631,2.1,0-30,1.3\n")
    run("importsamples", INPUT=str(folder / "cores.csv"), OUTPUT=loaded(folder / "cores.gpkg"))
    dialog = processing.createAlgorithmDialog("soilgeostat:soilstocks")
    chosen = dialog.createProcessingParameters()
    dialog.close()
    assert [chosen[f"{name}FIELD"] for name in ("", "DENSITY_", "TOP_", "BOTTOM_")] == [
        "C",
        "BD",
        "depth_top",
        "depth_bottom",
    ]


def the_jura_opens_in_view(_):
    action("example_jura").trigger()
    finish()
    assert [layer.name() for layer in visible()] == ["samples", "geology"]
    assert PROJECT.crs().authid() == "EPSG:21781"
    view, box = iface.mapCanvas().extent(), named("geology").extent()
    assert view.contains(box) and min(view.width() / box.width(), view.height() / box.height()) < 1.5
    assert not PROJECT.isDirty()


def a_dialog_that_cannot_be_tidied_is_that_of_qgis(folder):
    def folded():
        dialog = processing.createAlgorithmDialog("soilgeostat:ordinarykriging")
        titles = [box.title() for box in dialog.findChildren(QGroupBox)]
        dialog.close()
        return "More outputs" in titles

    def fail(*_):
        raise AttributeError("on purpose")

    assert folded()
    tidying = sys.modules["soilgeostat.gui.tidying"]
    choose, tidying._choose = tidying._choose, fail  # half-way, when the outputs have been moved
    try:
        assert not folded()
        run("ordinarykriging", INPUT=JURA, FIELD="Co", CELL_SIZE=200, **TYPED, PREDICTION=loaded(folder / "co.tif"))
        check_raster(visible()[0], folder / "co.tif")
    finally:
        tidying._choose = choose


def the_two_surveys_open_with_their_table(_):
    action("example_carbon").trigger()
    assert [layer.name() for layer in visible()] == ["fields"]
    assert (Path(PROJECT.homePath()) / "carbon_change.model3").exists()
    _do_step("importsamples")
    assert visible()[0].featureCount() == 600
