"""Our rasters say what they hold and how far their samples reach, and whatever reads them goes by that."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer
from shapely.geometry import box

from helpers.layers import load_into_project, make_points, make_polygons, run
from helpers.meaning import FOLDER, SOUTH, WEST, respelled

LIME = {"FORMULA": "(7 - pH) * 1000", "MINIMUM": 0}
NEAR, FAR = box(WEST, SOUTH, WEST + 1000, SOUTH + 1000), box(WEST + 2000, SOUTH, WEST + 2600, SOUTH + 600)
BEYOND = "36 ha (26%) of the {} lie beyond the reach of the samples"


def samples():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (60, 2))
    acidity = 6.2 + 0.4 * np.sin(xy[:, 0] / 200) + rng.normal(0, 0.1, 60)
    return make_points(
        xy + (WEST, SOUTH), pH=acidity, clay=20 + xy[:, 1] / 100, soil=np.where(xy[:, 0] < 500, "a", "b")
    )


@pytest.fixture(scope="module", params=["automatickriging", "ordinarykriging"])
def maps(request):
    outputs = "PREDICTION", "VARIANCE", "LOWER", "EXCEEDANCE", "REPORT"
    given = {"FIELDS": ["pH"]} if request.param == "automatickriging" else {"FIELD": "pH"}
    return run(
        request.param, *outputs, INPUT=samples(), THRESHOLD=6, MASK=make_polygons([NEAR, FAR]), CELL_SIZE=25, **given
    )


def prescribed(*layers, **options):
    return run("prescription", "REPORT", LAYERS=list(layers), **(LIME | options))


def test_each_band_says_what_it_is(maps):
    dataset = gdal.Open(maps["VARIANCE"])
    assert dataset.GetRasterBand(1).GetMetadata().items() >= {"PROPERTY": "pH", "QUANTITY": "variance"}.items()


def test_a_name_in_a_rule_never_means_the_variance(maps):
    for layer in (maps["VARIANCE"], QgsRasterLayer(maps["VARIANCE"], "pH")):
        with pytest.raises(QgsProcessingException, match="holds the variance of pH.*pH_variance"):
            prescribed(layer)
    with pytest.raises(QgsProcessingException, match="holds the variance of pH"):
        prescribed(maps["VARIANCE"], FORMULA=None, RATES=[6, 1000, None, 0])
    alone, among = (
        prescribed(maps["PREDICTION"]),
        prescribed(*(maps[name] for name in ("VARIANCE", "LOWER", "PREDICTION"))),
    )
    assert among["PRODUCT_NEEDED"] == alone["PRODUCT_NEEDED"] and "The rule uses" not in among.report()
    assert "The rule uses the variance of pH" in prescribed(maps["VARIANCE"], FORMULA="pH_variance * 1000").report()


def test_a_limit_or_a_chance_may_be_used_and_the_page_says_so(maps):
    cautious = prescribed(maps["LOWER"])
    assert cautious["PRODUCT_NEEDED"] > 1.1 * prescribed(maps["PREDICTION"])["PRODUCT_NEEDED"]
    assert "The rule uses the lower limit of pH" in cautious.report()
    by_chance = prescribed(maps["EXCEEDANCE"], FORMULA="if(pH_exceedance < 0.5, 2000, 0)")
    assert (
        "The rule uses the chance that pH is over 6" in by_chance.report() and "from 0 to 1" not in by_chance.warnings
    )
    assert "from 0 to 1" in prescribed(maps["EXCEEDANCE"]).warnings


def test_a_raster_of_an_earlier_release_is_understood_too(maps, tmp_path):
    dataset = gdal.Translate(str(tmp_path / "pH.tif"), maps["VARIANCE"])
    dataset.GetRasterBand(1).SetMetadata({})
    dataset.SetMetadata({key: dataset.GetMetadataItem(key) for key in ("METHOD", "FIELD", "QUANTITY")})
    del dataset
    with pytest.raises(QgsProcessingException, match="holds the variance of pH"):
        prescribed(str(tmp_path / "pH.tif"))


def test_other_readers_notice_a_variance(maps):
    assert "holds the variance of pH" in run("managementzones", "OUTPUT", LAYERS=[maps["VARIANCE"]]).warnings
    with pytest.raises(QgsProcessingException, match="holds pH, and no variance"):
        run(
            "mapaccuracy",
            "OUTPUT",
            INPUT=samples(),
            FIELD="pH",
            PREDICTIONS=[maps["PREDICTION"]],
            VARIANCES=[maps["PREDICTION"]],
        )


def test_a_field_without_samples_is_stated_by_the_map_and_by_what_is_made_of_it(maps, tmp_path):
    for text in (maps.warnings, maps.raster().metadata["VERDICT"], maps.report().partition("</p>")[0]):
        assert BEYOND.format("map") in text
    assert BEYOND.format("field") in prescribed(maps["PREDICTION"]).warnings
    assert "reach" not in prescribed(maps["PREDICTION"], MASK=make_polygons([NEAR])).warnings
    assert BEYOND.format("zones") in run("managementzones", "OUTPUT", LAYERS=[maps["PREDICTION"]]).warnings
    gdal.Warp(str(tmp_path / "moved.tif"), maps["PREDICTION"], dstSRS="EPSG:3035")
    assert (
        "(26%) of the field lie beyond"
        in prescribed(str(tmp_path / "moved.tif"), MASK=make_polygons([NEAR, FAR])).warnings
    )


def test_totals_and_their_summaries_name_the_zone_without_samples():
    given = {"ZONES": make_polygons([NEAR, FAR])}
    found = run(
        "automaticsimulation", "OUTPUT", "STACK", INPUT=samples(), FIELDS=["pH"], CELL_SIZE=50, REALISATIONS=10, **given
    )
    again = run("summariserealisations", "OUTPUT", INPUT=found["STACK"], **given)
    for warnings in (found.warnings, again.warnings):
        assert BEYOND.format("map") in warnings and "Zones 2 (100%)" in warnings


@pytest.mark.parametrize(
    ("algorithm", "field", "output"),
    [("bmeclasses", "soil", "CLASSES"), ("bmesimulation", "soil", "STACK"), ("gaussiansimulation", "pH", "STACK")],
)
def test_classes_and_realisations_state_it_too(algorithm, field, output):
    given = {"INPUT": samples(), "FIELD": field, "CELL_SIZE": 50}
    assert BEYOND.format("map") in run(algorithm, output, MASK=make_polygons([NEAR, FAR]), **given).warnings
    assert "reach" not in run(algorithm, output, MASK=make_polygons([NEAR]), **given).warnings


def test_each_property_has_the_reach_of_its_own_samples():
    rng = np.random.default_rng(0)
    xy = np.vstack([rng.uniform(0, 1000, (40, 2)), rng.uniform(0, 600, (20, 2)) + (2000, 0)]) + (WEST, SOUTH)
    layer = make_points(xy, clay=rng.normal(20, 2, 60), pH=[*rng.normal(6, 0.2, 40).tolist(), *[None] * 20])
    found = run(
        "automatickriging",
        "PREDICTION",
        "SUMMARY",
        INPUT=layer,
        FIELDS=["clay", "pH"],
        MASK=make_polygons([NEAR, FAR]),
        CELL_SIZE=50,
    )
    assert ["beyond" in verdict for verdict in found.table("SUMMARY")["verdict"]] == [False, True]
    assert "pH: 36 ha" in found.warnings
    band = QgsRasterLayer(f"vrt://{found['PREDICTION']}?bands=2", "second")
    assert "reach" in prescribed(band).warnings
    assert "reach" not in prescribed(found["PREDICTION"], FORMULA="clay * 10").warnings


@pytest.mark.parametrize(
    "changes",
    [{}, {"ordinarykriging": "universalkriging"}, {r"clay\*50\+soc\*100": "&quot;SOC&quot; * 100 + 50 * Clay"}],
)
def test_two_krigings_in_a_model_go_by_their_properties(tmp_path, changes):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(respelled(tmp_path, "two_maps.model3", changes)))
    steps = processing.run(model, {"INPUT": str(FOLDER / "samples.geojson")})["CHILD_RESULTS"]
    (needed,) = [step["PRODUCT_NEEDED"] for step in steps.values() if "PRODUCT_NEEDED" in step]
    clay, carbon = (gdal.Open(steps[name]["PREDICTION"]).ReadAsArray() for name in ("clay", "soc"))
    assert needed == pytest.approx((50 * clay + 100 * carbon).sum() * 0.0625, rel=0.02)


def test_temporary_maps_of_several_properties_are_marked_as_temporary():
    load_into_project("automatickriging", ["PREDICTION"], INPUT=samples(), FIELDS=["pH", "clay"], CELL_SIZE=100)
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    assert sorted(layers) == ["clay: Prediction", "pH: Prediction"]
    assert all(layer.isTemporary() and layer.bandCount() == 1 for layer in layers.values())
    assert "reach" not in prescribed(layers["pH: Prediction"]).warnings
    assert layers["clay: Prediction"].dataProvider().bandStatistics(1).mean == pytest.approx(25, abs=1)
    QgsProject.instance().clear()
