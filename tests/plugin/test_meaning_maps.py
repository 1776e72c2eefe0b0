"""Rasters and polygons with codes, directions, horizons and invisible characters."""

import hashlib

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsDistanceArea, QgsProcessingException, QgsRasterLayer
from shapely.geometry import box

from helpers.layers import make_points, make_polygons, read_raster, reproject, run
from helpers.meaning import FOLDER, SOUTH, WEST, plain_raster, respelled, restored

SAMPLES = FOLDER / "samples.geojson"
GRID = {"CELL_SIZE": 10, "EXTENT": f"{WEST},{WEST + 500},{SOUTH},{SOUTH + 500} [EPSG:32631]"}


def with_code(code, factor=1):
    return lambda values: np.where(values < -999, code, values * factor)


def universal(field, *covariates):
    return run("universalkriging", "PREDICTION", INPUT=SAMPLES, FIELD=field, COVARIATES=list(covariates), **GRID)


@pytest.mark.parametrize(
    ("code", "factor", "storage"),
    [
        (-9999, 1, {}),
        (-32768, 10_000, {"kind": gdal.GDT_Int16, "scale": 1e-4}),
        (65535, 10_000, {"kind": gdal.GDT_UInt16}),
    ],
)
def test_an_undeclared_code_in_a_covariate_is_a_gap(tmp_path, code, factor, storage):
    found = universal("clay", restored(tmp_path / "ndvi.tif", "ndvi_gap.tif", with_code(code, factor), **storage))
    declared = universal("clay", restored(tmp_path / "gap.tif", "ndvi_gap.tif", with_code(np.nan)))
    assert f"values of {code}" in found.warnings and "missing-value" not in declared.warnings
    np.testing.assert_allclose(found.cells(), declared.cells(), atol=0.05)


def test_a_code_is_found_in_a_large_raster_where_no_sample_of_it_has_one(tmp_path):
    values = np.random.default_rng(0).normal(6, 0.2, (400, 400))
    values[50, 50] = -9999
    found = run("prescription", LAYERS=[plain_raster(tmp_path / "pH.tif", values, 1)], FORMULA="(7 - pH) * 100")
    assert found["PRODUCT_NEEDED"] == pytest.approx(1600, rel=0.02) and "values of -9999" in found.warnings


@pytest.mark.parametrize(("name", "factor"), [("aspect", 1), ("terrain_3", 1), ("Exposition", np.pi / 180)])
def test_aspect_counts_by_its_sine_and_cosine(tmp_path, name, factor):
    found = universal("soc", restored(tmp_path / f"{name}.tif", "aspect.tif", lambda values: values * factor))
    waves = (
        restored(tmp_path / f"{f.__name__}.tif", "aspect.tif", lambda v, f=f: f(np.radians(v)))
        for f in (np.sin, np.cos)
    )
    assert "sine and cosine" in found.notes
    np.testing.assert_allclose(found.cells(), universal("soc", *waves).cells(), atol=1e-3)


@pytest.mark.parametrize(
    ("code", "kind"), [(-32768, gdal.GDT_Int16), (255, gdal.GDT_Byte), (9.96921e36, gdal.GDT_Float32)]
)
def test_coarse_cells_with_a_code_are_gaps(tmp_path, code, kind):
    raster = restored(tmp_path / "coarse.tif", "coarse_gap.tif", with_code(code), kind)
    found = run("atpkriging", "PREDICTION", AREA_RASTER=raster, CELL_SIZE=25)
    assert np.nanmean(found.cells()) == pytest.approx(20, abs=1) and "missing-value code" in found.warnings


HORIZONS = [
    ({}, "hzdept_r"),
    ({"hzdept_r": "Obergrenze_cm"}, "Obergrenze_cm"),
    ({r'"hzdept_r": (\d+)': r'"depth": "\1-150"'}, "depth"),
]


@pytest.mark.parametrize(("changes", "field"), HORIZONS)
def test_a_share_counts_once_for_all_horizons_of_a_component(tmp_path, changes, field):
    given = {"MAP": respelled(tmp_path, "horizon_join.geojson", changes), "MAP_FIELD": "mukey", "CELL_SIZE": 25}
    found = run("bmeclasses", "PROBABILITIES", COMPONENT_FIELD="compname", SHARE_FIELD="comppct_r", **given)
    assert np.nanmean(found.cells("PROBABILITIES"), axis=(1, 2)) == pytest.approx([0.7, 0.3], abs=0.02)
    assert f"'{field}'" in found.warnings
    found = run("atpkriging", "PREDICTION", AREA_FIELD="claytotal_r", SHARE_FIELD="comppct_r", **given)
    assert np.nanmean(found.cells()) == pytest.approx(16.5, abs=0.01) and f"'{field}'" in found.warnings


def test_a_join_that_dropped_its_depths_shows_in_the_shares(tmp_path):
    layer = respelled(tmp_path, "horizon_join.geojson", {r'"hzdept_r": \d+, ': ""})
    found = run(
        "bmeclasses", "PROBABILITIES", MAP=layer, COMPONENT_FIELD="compname", SHARE_FIELD="comppct_r", CELL_SIZE=25
    )
    assert "add up to more than the whole" in found.warnings


@pytest.mark.parametrize(
    ("changes", "named"),
    [({}, "-1, -7, -9"), ({r'": -\d': '": -3'}, "3 polygons have -3"), ({r'": -\d': '": -99'}, "3 values are -99")],
)
def test_negative_codes_of_a_legend_are_named(tmp_path, changes, named):
    layer = respelled(tmp_path, "negative_codes.geojson", changes)
    warnings = run("atpkriging", "PREDICTION", MAP=layer, AREA_FIELD="clay", CELL_SIZE=25).warnings
    assert named in warnings and warnings.count("missing-value code") == 1


@pytest.mark.parametrize("character", ["00ad", "200b", "feff"])
def test_an_invisible_character_makes_no_class(tmp_path, character):
    layer = respelled(tmp_path, "soft_hyphen.geojson", {r"\\u00ad|\xad": rf"\\u{character}"})
    found = run("mapunitmeans", "OUTPUT", INPUT=SAMPLES, FIELD="clay", MAP=layer, MAP_FIELD="unit")
    assert len(set(found.table()["mean"])) == 2 and "Merged" in found.warnings


@pytest.mark.parametrize("form", ["file", "nested", "view", "calculator"])
def test_an_output_never_replaces_the_source_of_a_virtual_raster(tmp_path, form):
    source = restored(tmp_path / "coarse.tif", "coarse_gap.tif", with_code(20))
    layer = str(tmp_path / "first.vrt")
    gdal.Translate(layer, source, format="VRT")
    if form == "nested":
        gdal.BuildVRT(str(tmp_path / "second.vrt"), [layer])
        layer = str(tmp_path / "second.vrt")
    elif form == "view":
        layer = QgsRasterLayer(f"vrt://{layer}?bands=1", "view")
    elif form == "calculator":
        corners = f"{WEST},{SOUTH},{WEST + 500},{SOUTH + 500}"
        address = (
            f"?crs=EPSG:32631&extent={corners}&width=10&height=10&formula=%22a@1%22*2&a:uri={source}&a:provider=gdal"
        )
        layer = QgsRasterLayer(address, "twice", "virtualraster")
    before = hashlib.sha256((tmp_path / "coarse.tif").read_bytes()).digest()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("atpkriging", AREA_RASTER=layer, PREDICTION=source, CELL_SIZE=25)
    assert hashlib.sha256((tmp_path / "coarse.tif").read_bytes()).digest() == before


@pytest.mark.parametrize("algorithm", ["aapkriging", "atpkriging"])
def test_the_model_of_a_map_with_steps_gives_that_map_again(algorithm):

    rng, levels = np.random.default_rng(0), np.array([10.0, 40, 20, 60])
    xy = rng.uniform(0, 400, (60, 2))
    strips = make_polygons([box(WEST + 100 * n, SOUTH, WEST + 100 * n + 100, SOUTH + 400) for n in range(4)], z=levels)
    values = levels[(xy[:, 0] // 100).astype(int)] + 3 * np.sin(xy[:, 1] / 60) + rng.normal(0, 1, 60)
    samples = {"INPUT": make_points(xy + (WEST, SOUTH), z=values), "FIELD": "z", "CELL_SIZE": 20}
    given = samples | {"MAP": strips, "AREA_FIELD": "z"}
    first = run(algorithm, "PREDICTION", **given)
    again = run(algorithm, "PREDICTION", VARIOGRAM=first["MODEL"], **given)
    assert first["MODEL"].endswith(" Step") and again["MODEL"] == first["MODEL"]
    np.testing.assert_allclose(again.cells(), first.cells(), atol=1e-4)
    plain = run("ordinarykriging", "PREDICTION", VARIOGRAM=first["MODEL"], **samples)
    assert plain["MODEL"] == first["MODEL"].rpartition(" + ")[0] and "Step" in plain.notes


@pytest.mark.parametrize("crs", ["EPSG:3395", "EPSG:3034", "EPSG:32631"])
def test_areas_are_those_on_the_ellipsoid_and_totals_follow_their_unit(tmp_path, crs):

    rng, site = np.random.default_rng(0), make_polygons([box(WEST, SOUTH, WEST + 1000, SOUTH + 1000)])
    measure = QgsDistanceArea()
    measure.setSourceCrs(site.crs(), QgsCoordinateTransformContext())
    measure.setEllipsoid("EPSG:7030")
    hectares = measure.measureArea(next(site.getFeatures()).geometry()) / 1e4
    samples = reproject(make_points(rng.uniform(0, 1000, (30, 2)) + (WEST, SOUTH), z=rng.normal(60, 1, 30)), crs)
    given = {"INPUT": samples, "FIELDS": ["z"], "ZONES": site, "CELL_SIZE": 100, "REALISATIONS": 20}
    found = run("automaticsimulation", "OUTPUT", "MEAN", UNITS="t/acre", **given)
    table = found.table()
    assert table["area"][0] == pytest.approx(hectares, rel=1e-5)
    assert table["total"][0] == pytest.approx(table["mean"][0] * hectares / 0.40468564, rel=1e-5)
    zones = run("managementzones", "OUTPUT", LAYERS=[found["MEAN"]], MASK=site, ZONES=2, MINIMUM_AREA=0)
    assert zones.table()["area"].sum() == pytest.approx(1e4 * hectares, rel=1e-4)
    assert read_raster(found["MEAN"]).crs == crs[5:]
