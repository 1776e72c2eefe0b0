import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.data import COBALT, JURA, shared
from helpers.layers import RASTERS, burn, make_points, make_polygons, places, read_table, run, save

SAMPLES = {"INPUT": JURA["samples"], "FIELD": "Co"}


def with_means(folder, samples, field, soil_map, classes, crs):
    """The map with class means, and a number for each polygon."""
    table = run("mapunitmeans", "OUTPUT", INPUT=samples, FIELD=field, MAP=soil_map, MAP_FIELD=classes).table()
    columns = {name: table[name] for name in (classes, "mean", "mean_var")}
    return save(make_polygons(table["wkt"], crs, **columns, number=np.arange(len(table["wkt"]))), folder / "means.gpkg")


@pytest.fixture(scope="module")
def geology(tmp_path_factory):
    return with_means(tmp_path_factory.mktemp("jura"), JURA["samples"], "Co", JURA["geology"], "Rock", "EPSG:21781")


def gaps(outcome, soil_map, by):
    """Relative differences between each area's value and the mean of the written raster there."""
    raster = outcome.raster()
    values, areas = burn(soil_map, raster, "mean"), burn(soil_map, raster, by)
    inside = np.isfinite(values)
    area = np.unique(areas[inside], return_inverse=True)[1]
    return np.abs(np.bincount(area, raster.values[inside]) / np.bincount(area, values[inside]) - 1)


@pytest.mark.parametrize("algorithm", ["atpkriging", "aapkriging"])
@pytest.mark.parametrize(
    ("options", "areas"),
    [
        ({"MAP_FIELD": "Rock"}, 5),
        ({"SUPPORT": 2}, 5),
        ({}, 81),
        ({"MAP_FIELD": "Rock", "SUPPORT": 1, "AREA_NEIGHBOURS": 3}, 81),
    ],
)
def test_jura_means_are_kept_in_the_written_raster(geology, algorithm, options, areas):
    outcome = run(
        algorithm, *RASTERS, **SAMPLES, MAP=geology, AREA_FIELD="mean", CELL_SIZE=25, VARIOGRAM=COBALT, **options
    )
    found = gaps(outcome, geology, "mean" if areas == 5 else "number")
    assert len(found) == areas
    assert found.max() < 1e-5
    assert outcome["COHERENCE_ERROR"] < 1e-10
    assert np.isfinite(outcome.cells("VARIANCE")).sum() == 23_828
    if areas == 5:
        assert gaps(outcome, geology, "number").max() > 0.1  # single polygons are free to differ


@pytest.mark.parametrize("algorithm", ["atpkriging", "aapkriging"])
def test_1402_ebergoetzen_polygons_keep_their_means(tmp_path, algorithm):
    samples = shared("data/ebergoetzen/samples.gpkg")
    soil_map = with_means(tmp_path, samples, "sand", shared("data/ebergoetzen/soil_map.gpkg"), "soil", "EPSG:31467")
    options = {"AREA_FIELD": "mean", "SUPPORT": 1, "CELL_SIZE": 25, "VARIOGRAM": "80 Nug + 250 Exp(500)"}
    found = gaps(run(algorithm, "PREDICTION", INPUT=samples, FIELD="sand", MAP=soil_map, **options), soil_map, "number")
    assert len(found) == 1402
    assert found.max() < 1e-5


def test_samples_are_honoured_and_the_weights_sum_as_they_must(geology):
    outcome = run(
        "aapkriging",
        "OUTPUT",
        "WEIGHTS",
        "REPORT",
        **SAMPLES,
        MAP=geology,
        AREA_FIELD="mean",
        CELL_SIZE=50,
        TARGETS=JURA["samples"],
    )
    table, weights = outcome.table(), outcome.raster("WEIGHTS")
    assert table["pred"] == pytest.approx(table["Co"], rel=1e-9)
    assert table["var"] == pytest.approx(0, abs=1e-9)
    assert weights.bands == ["samples", "own area", "other areas"]
    one_area = burn(geology, weights, "number") == np.nanmedian(burn(geology, weights, "number"))
    assert weights.values[:, one_area].mean(axis=1) == pytest.approx([0, 1, 0], abs=1e-5)
    assert 'alt="Coherence"' in outcome.report()


def test_a_pure_nugget_gives_back_the_choropleth_map(geology):
    raster = run("atpkriging", "PREDICTION", MAP=geology, AREA_FIELD="mean", CELL_SIZE=25, VARIOGRAM="5 Nug").raster()
    np.testing.assert_allclose(raster.values, burn(geology, raster, "mean"), rtol=1e-6)


def test_without_an_areal_field_class_means_are_used_with_their_errors():
    common = {**SAMPLES, "MAP_FIELD": "Rock", "CELL_SIZE": 50, "VARIOGRAM": COBALT}
    derived = run("aapkriging", "PREDICTION", MAP=JURA["geology"], **common)
    geology = run("mapunitmeans", "OUTPUT", **SAMPLES, MAP=JURA["geology"], MAP_FIELD="Rock")["OUTPUT"]
    given = run("aapkriging", "PREDICTION", MAP=geology, AREA_FIELD="mean", AREA_ERROR_FIELD="mean_var", **common)
    np.testing.assert_allclose(derived.cells(), given.cells(), rtol=1e-6)
    assert 1e-3 < given["COHERENCE_ERROR"] < 0.1
    with pytest.raises(QgsProcessingException, match="AREA_FIELD"):
        run("atpkriging", "PREDICTION", MAP=geology, MAP_FIELD="Rock")


def test_steps_do_no_harm_to_the_cobalt_case_of_goovaerts(geology):
    xy, cobalt, errors = places(JURA["samples"]), read_table(JURA["samples"])["Co"], []
    given = {"FIELD": "Co", "MAP": geology, "MAP_FIELD": "Rock", "AREA_FIELD": "mean", "TARGETS": JURA["validation"]}
    for seed in range(8):
        drawn = np.random.default_rng(seed).choice(len(xy), 30, replace=False)
        samples = make_points(xy[drawn], "EPSG:21781", Co=cobalt[drawn])
        tables = [run("aapkriging", "OUTPUT", INPUT=samples, STEPS=n, CELL_SIZE=100, **given).table() for n in (0, 1)]
        errors.append([np.abs(table["pred"] - table["Co"]).mean() for table in tables])
    with_steps, published = np.mean(errors, axis=0)
    assert with_steps <= published


def test_unit_means_keep_the_map_and_add_their_fields():
    outcome = run("mapunitmeans", "OUTPUT", "REPORT", **SAMPLES, MAP=JURA["geology"], MAP_FIELD="Rock")
    table = outcome.table()
    assert table["Rock"] == read_table(JURA["geology"])["Rock"]
    assert sum(dict(zip(table["Rock"], table["n"])).values()) == 259
    assert table["Rock"][table["mean"].argmin()] == "Argovian"  # as Goovaerts (2011) found
    assert table["mean_var"] == pytest.approx(table["sd"] ** 2 / table["n"])
    assert f"{outcome['INTRACLASS_CORRELATION']:.3g}" in outcome.report()
