"""Scenes in which results are loaded, and then replaced."""

import shutil

import processing
from osgeo import ogr
from qgis.core import QgsPalettedRasterRenderer, QgsProcessingException
from qgis.utils import iface

from stage import (
    BOUNDARY,
    GEOLOGY,
    JURA,
    PROJECT,
    SENSOR,
    TYPED,
    add,
    batch_dialog,
    check_raster,
    drawn,
    finish,
    legend,
    loaded,
    model_of,
    named,
    run,
    visible,
)


def _krige(field, size, path, **more):
    run("ordinarykriging", INPUT=JURA, FIELD=field, CELL_SIZE=size, PREDICTION=path, VARIANCE=None, **TYPED, **more)


def _map_all(fields, size, path, **more):
    given = {"INPUT": JURA, "FIELDS": fields, "CELL_SIZE": size, "VARIANCE": None, "REPORT": None}
    run("automatickriging", **given | more, PREDICTION=path)


def every_layer_of_a_raster_follows(folder):
    path = folder / "map.tif"
    _krige("Co", 200, loaded(path))
    own = add(path)
    own.setName("mine")
    finish()
    again = {"INPUT": JURA, "FIELD": "Ni", "UNITS": "mg/kg", "EXTENT": "554000,557000,219000,222000"}
    processing.run("soilgeostat:ordinarykriging", again | {"CELL_SIZE": 100, "PREDICTION": str(path)})  # loads nothing
    assert len(PROJECT.mapLayers()) == 2
    for layer in PROJECT.mapLayers().values():
        check_raster(layer, path)
        assert legend(layer)[0] == "Ni (mg/kg)"
        assert "Co" not in layer.name()
    assert own.name() == "mine"


def zones_follow_in_any_format(folder):
    for name in ("zones.gpkg", "zones.shp", "zones.geojson"):
        PROJECT.clear()
        for count in (2, 4):
            outputs = {"OUTPUT": loaded(folder / name), "CLASSES": loaded(folder / "zones.tif"), "REPORT": None}
            run("managementzones", LAYERS=[SENSOR], ZONES=count, CELL_SIZE=20, **outputs)
            if count == 2:
                add(folder / name)
                finish()
        stored = ogr.Open(str(folder / name))
        for layer in PROJECT.mapLayers().values():
            assert legend(layer)[-4:] == ["1", "2", "3", "4"], layer.name()
            if isinstance(layer.renderer(), QgsPalettedRasterRenderer):
                check_raster(layer, folder / "zones.tif")
                continue
            assert layer.featureCount() == stored[0].GetFeatureCount()
            assert [one["area"] for one in drawn(layer)] == [one["area"] for one in stored[0]]


def a_table_within_a_geopackage_follows(folder):
    path = shutil.copy(BOUNDARY, folder)
    other, table = add(path), f"ogr:dbname='{path}' table=\"next\" (geom)"
    for size in (5, 9):
        run("coveragesample", MAP=BOUNDARY, SIZE=size, OUTPUT=loaded(table), REPORT=None)
    for layer in PROJECT.mapLayers().values():
        assert len(drawn(layer)) == (1 if layer is other else 9)


def a_class_map_and_a_stack_follow(folder):
    outputs = {"STACK": loaded(folder / "stack.tif"), "CLASSES": loaded(folder / "classes.tif"), "REPORT": None}
    for field, count, size in (("Rock", 2, 200), ("Landuse", 3, 150)):
        run("indicatorsimulation", INPUT=JURA, FIELD=field, REALISATIONS=count, CELL_SIZE=size, **outputs)
    layers = [node.layer() for node in PROJECT.layerTreeRoot().findLayers()]
    assert [layer.bandCount() for layer in layers] == [3, 1]
    for layer, name in zip(layers, ("stack.tif", "classes.tif")):
        check_raster(layer, folder / name)
        assert legend(layer) == ["Landuse", "Forest", "Meadow", "Pasture", "Tillage"]


def a_property_keeps_its_layer(folder):
    path = folder / "metals.tif"
    _map_all(["Co", "Ni", "Cr"], 300, loaded(path))
    nickel = named("Ni: Prediction").id()
    _map_all(["Ni", "Zn"], 250, loaded(path), UNITS="Zn=mg/kg")
    (group,) = PROJECT.layerTreeRoot().children()
    assert [node.name() for node in group.children()] == ["Ni: Prediction", "Zn: Prediction"]
    assert (len(PROJECT.mapLayers()), named("Ni: Prediction").id()) == (2, nickel)
    for band, node in enumerate(group.children(), start=1):
        assert node.layer().bandCount() == 1
        check_raster(node.layer(), path, band)
    assert [legend(node.layer())[0] for node in group.children()] == ["Ni", "Zn (mg/kg)"]
    _krige("Cd", 200, loaded(path))
    (node,) = PROJECT.layerTreeRoot().children()
    check_raster(node.layer(), path)
    assert legend(node.layer())[0] == "Cd"


def other_tools_read_the_property_and_the_project_keeps_it(folder):
    (folder / "job/maps").mkdir(parents=True)
    path = folder / "job/maps/metals.tif"
    _map_all(["Co", "Ni"], 300, loaded(path))
    nickel = named("Ni: Prediction")

    def means(raster, band):
        given = {"INPUT": GEOLOGY, "INPUT_RASTER": raster, "RASTER_BAND": band, "OUTPUT": "memory:"}
        return [row["_mean"] for row in processing.run("native:zonalstatisticsfb", given)["OUTPUT"].getFeatures()]

    assert means(nickel.id(), 1) == means(str(path), 2) != means(str(path), 1)
    zones = processing.run("soilgeostat:managementzones", {"LAYERS": [nickel.id()], "ZONES": 2, "OUTPUT": "memory:"})
    assert zones["OUTPUT"].fields().names() == ["zone", "area", "Ni_mean"]
    try:
        processing.run("soilgeostat:managementzones", {"LAYERS": [nickel.id()], "CLASSES": str(path)})
        raise AssertionError("the input was overwritten")
    except QgsProcessingException as error:
        assert "would overwrite the input" in str(error)
    assert PROJECT.write(str(folder / "job/saved.qgz"))
    PROJECT.clear()
    shutil.move(folder / "job", folder / "sent")
    assert PROJECT.read(str(folder / "sent/saved.qgz"))
    check_raster(named("Ni: Prediction"), folder / "sent/maps/metals.tif", 2)
    assert legend(named("Ni: Prediction"))[0] == "Ni"


def a_model_replaces_its_maps(folder):
    for fields, size in ((["Co", "Ni"], 300), (["Zn", "Cr"], 250)):
        settings = {"INPUT": JURA, "CELL_SIZE": size}
        model = model_of(
            one=("ordinarykriging", settings | {"FIELD": fields[0]}, "PREDICTION"),
            all=("automatickriging", settings | {"FIELDS": fields}, "PREDICTION"),
        )
        run(model, **{"one:out": loaded(folder / "one.tif"), "all:out": loaded(folder / "all.tif")})
    assert len(PROJECT.mapLayers()) == 3
    check_raster(named("Zn: Prediction"), folder / "all.tif", 1)
    check_raster(named("Cr: Prediction"), folder / "all.tif", 2)
    (single,) = [layer for layer in PROJECT.mapLayers().values() if layer.source().endswith("one.tif")]
    check_raster(single, folder / "one.tif")


def a_batch_replaces_its_maps(folder):
    for fields, size in ((["Co", "Ni"], 200), (["Zn", "Cr"], 100)):
        rows = [
            {"INPUT": JURA, "FIELD": field, "CELL_SIZE": size, "PREDICTION": str(folder / f"{number}.tif")}
            for number, field in enumerate(fields)
        ]
        dialog = batch_dialog("ordinarykriging", rows)
        dialog.runButton().click()
        finish()
        dialog.close()
    assert [legend(layer)[0] for layer in visible()] == ["Cr", "Zn"]
    for layer, name in zip(visible(), ("1.tif", "0.tif")):
        check_raster(layer, folder / name)


def the_newest_map_lies_on_top_and_below_the_samples(folder):
    samples = add(JURA)
    geology = add(GEOLOGY)
    assert visible() == [geology, samples]
    _map_all(["Co", "Ni"], 300, loaded(folder / "a.tif"))
    iface.setActiveLayer(geology)  # QGIS adds a layer above the active one
    _krige("Zn", 200, loaded(folder / "b.tif"))
    assert [legend(layer)[0] for layer in visible()[1:3]] == ["Zn", "Co"]
    assert (visible()[0], visible()[3]) == (samples, geology)
    _map_all(["Co", "Ni"], 300, loaded(folder / "a.tif"))
    assert [legend(layer)[0] for layer in visible()[1:3]] == ["Co", "Zn"]
    assert len(PROJECT.layerTreeRoot().children()) == 4
    assert PROJECT.layerTreeRoot().findLayer(visible()[1].id()).isExpanded()


def waypoints_are_drawn_and_numbered(folder):
    for size in (5, 8):
        run("coveragesample", MAP=BOUNDARY, SIZE=size, OUTPUT=loaded(folder / "next.gpx"), REPORT=None)
        layer = visible()[0]
        assert [one[layer.labeling().settings().fieldName] for one in drawn(layer)] == list(range(1, size + 1))
    run("probabilitysample", MAP=GEOLOGY, MAP_FIELD="Rock", SIZE=20, OUTPUT=loaded(folder / "random.gpx"))
    assert len(drawn(visible()[0])) == 20
