"""Automatic kriging through QGIS."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject

import soilgeostat as sg
from helpers.data import JURA, gaussian_field, reference, shared
from helpers.layers import load_into_project, make_points, make_polygons, run, write_raster
from helpers.site import CLASSES, SHAPES, SOUTH, VALUES, WEST, XY, soil_map
from helpers.square import CORNER, mosaic, names

GRID = {"EXTENT": f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}", "CELL_SIZE": 50}
ENDINGS = {"PREDICTION": "pred", "VARIANCE": "var", "LOWER": "lower", "UPPER": "upper", "EXCEEDANCE": "p_exceed"}
_rng = np.random.default_rng(5)
SENSOR = _rng.normal(size=(20, 20)).round(2)
USE = _rng.integers(1, 4, (20, 20))
_CELLS = tuple(((XY - (WEST, SOUTH + 1000)) // (50, -50)).astype(int).T[::-1])
CLAY = (VALUES + 3 * SENSOR[_CELLS]).round(2)
SILT = (30 + 6 * USE[_CELLS] + _rng.normal(size=len(XY))).round(2)


def automatic(*outputs, **parameters):
    return run("automatickriging", *outputs, **parameters)


@pytest.fixture
def rasters(tmp_path):
    made = {
        name: write_raster(tmp_path / f"{name}.tif", cells, WEST, SOUTH + 1000, 50)
        for name, cells in (("sensor", SENSOR), ("use", USE))
    }
    return {"COVARIATES": [made["sensor"]], "CLASS_COVARIATES": [made["use"]]}


def test_the_reference_cases_beat_gstat_with_honest_limits():
    ebergoetzen = {name: shared(f"data/ebergoetzen/{name}.gpkg") for name in ("samples", "validation")}
    gstat, ratios, held = reference("gstat_rmse"), [], []
    for data, fields in ((JURA, gstat.dtype.names[:-1]), (ebergoetzen, ["sand"])):
        found = automatic("OUTPUT", INPUT=data["samples"], FIELDS=list(fields), TARGETS=data["validation"]).table()
        for field in fields:
            known = np.isfinite(found[field])
            truth, pred, lower, upper = (found[field + end][known] for end in ("", "_pred", "_lower", "_upper"))
            ratios.append(np.sqrt(np.mean((pred - truth) ** 2)) / gstat[field])
            held.append(np.mean((lower <= truth) & (truth <= upper)))
            assert lower.min() >= 0
    print("RMSE over gstat's:", np.round(ratios, 3), np.mean(ratios).round(3), "coverage:", np.round(held, 2))
    assert np.mean(ratios) <= 0.99
    assert 0.85 <= min(held) <= max(held) <= 0.95


def test_real_steps_are_mapped_as_well_as_by_stratified_kriging():
    rng, squares = np.random.default_rng(0), []
    for _ in range(5):
        shapes, codes, polygon_at = mosaic(rng, 25, 7)
        xy = CORNER + rng.uniform(0, 1000, (800, 2))
        z = 20 + 3 * rng.normal(size=7)[codes[polygon_at(xy)]] + gaussian_field(xy, rng, 0.2, 0.8, 100)
        given = {"INPUT": make_points(xy[:200], z=z[:200]), "TARGETS": make_points(xy[200:]), "MAP_FIELD": "unit"}
        given["MAP"] = make_polygons(shapes, unit=names(codes))
        ours = automatic("OUTPUT", FIELDS=["z"], **given).table()["z_pred"]
        theirs = run("stratifiedkriging", "OUTPUT", FIELD="z", **given).table()["pred"]
        squares.append([np.mean((pred - z[200:]) ** 2) for pred in (ours, theirs)])
    ours, theirs = np.sqrt(np.mean(squares, axis=0))
    print(f"RMSE over that of stratified kriging: {ours / theirs:.3f}")
    assert ours < 1.1 * theirs


def test_rasters_equal_the_predictions_at_their_centres_and_parts_sum_to_the_total(rasters):
    gaps = np.where(np.arange(len(XY)) % 9, SILT, np.nan)
    given = {"INPUT": make_points(XY, clay=CLAY, silt=gaps, sand=100 - CLAY - SILT), "FIELDS": ["clay", "silt", "sand"]}
    given |= {"TOTAL": 100, "THRESHOLD": 30, "MAP": soil_map(), "MAP_FIELD": "unit", **GRID, **rasters}
    mapped = automatic(*ENDINGS, "SUMMARY", "REPORT", **given)
    table = automatic("OUTPUT", TARGETS=make_points(mapped.raster().centres()), **given).table()
    for output, ending in ENDINGS.items():
        raster = mapped.raster(output)
        assert raster.bands == given["FIELDS"]
        at_points = [table[f"{field}_{ending}"] for field in raster.bands]
        np.testing.assert_allclose(raster.values.reshape(3, -1), at_points, rtol=2e-7, atol=1e-7)
    np.testing.assert_allclose(mapped.cells().sum(axis=0), 100, rtol=2e-7)
    assert ((mapped.cells("LOWER") <= mapped.cells()) & (mapped.cells() <= mapped.cells("UPPER"))).all()
    summary = mapped.table("SUMMARY")
    assert summary["samples"].tolist() == [90, 80, 90]
    assert [helped.split(", ")[0] for helped in summary["helped"][:2]] == ["sensor", "use"]
    assert all(verdict.startswith("Good") for verdict in summary["verdict"])
    assert (np.abs(summary["coverage"] - 0.9) < 0.08).all()
    report = mapped.report()
    assert report.index("What helped") < report.index("Covariates") < report.index("<img")


def test_a_field_that_cannot_be_mapped_is_reported_and_the_others_are_made():
    noise = np.random.default_rng(0).normal(size=len(XY))
    columns = {"flat": 0 * VALUES, "z": VALUES, "text": ["deep"] * 90, "few": [1, 2] + [None] * 88, "noise": noise}
    outcome = automatic(
        "PREDICTION", "SUMMARY", "REPORT", INPUT=make_points(XY, **columns), FIELDS=list(columns), **GRID
    )
    assert outcome.raster().bands == ["z", "noise"]
    alone = automatic("PREDICTION", INPUT=make_points(XY, z=VALUES), FIELDS=["z"], **GRID)
    np.testing.assert_array_equal(outcome.cells()[0], alone.cells())
    verdicts = dict(zip(columns, outcome.table("SUMMARY")["verdict"]))
    for field, words in (("flat", "All values are equal"), ("text", "not numbers"), ("few", "at least 3")):
        assert words in verdicts[field]
        assert f"{field}: Not mapped." in outcome.warnings
    assert verdicts["noise"].startswith("No better than the mean")
    assert "noise: The map is no better than the mean" in outcome.warnings
    assert "Do not act on the pattern of noise" in outcome.report()
    assert "There is no map of flat, text, few." in outcome.report()


def test_values_below_a_detection_limit_come_straight_from_the_import(tmp_path):
    rows = [f"{x},{y},{'<21' if value < 21 else value}" for (x, y), value in zip(XY, VALUES)]
    (tmp_path / "lab.csv").write_text("\n".join(["x,y,Cd", *rows]))
    samples = run("importsamples", "OUTPUT", INPUT=tmp_path / "lab.csv", CRS="EPSG:32631")["OUTPUT"]
    outcome = automatic("OUTPUT", "SUMMARY", INPUT=samples, FIELDS=["Cd"], TARGETS=make_points(XY))
    summary, found = outcome.table("SUMMARY"), outcome.table()["Cd_pred"]
    assert (summary["samples"][0], summary["censored"][0]) == (90, (VALUES < 21).sum())
    assert (found[VALUES < 21] < 21).all()
    np.testing.assert_allclose(found[VALUES >= 21], VALUES[VALUES >= 21], rtol=1e-7)
    # The limits of an earlier map are no data.
    earlier = make_points(XY, z=VALUES, z_pred=VALUES, z_lower=VALUES - 1, z_upper=VALUES + 1)
    assert automatic("SUMMARY", INPUT=earlier, FIELDS=["z"]).table("SUMMARY")["censored"][0] == 0


def test_covariate_fields_give_what_the_same_rasters_do(rasters):
    fields = {"sensor": SENSOR[_CELLS].astype(np.float32).astype(float), "use": names(USE[_CELLS])}
    samples, targets = (
        make_points(XY[some], z=(CLAY + SILT)[some], **{name: values[some] for name, values in fields.items()})
        for some in (slice(70), slice(70, None))
    )
    given = {"INPUT": samples, "FIELDS": ["z"], "TARGETS": targets}
    by_field = automatic("OUTPUT", "PREDICTION", COVARIATE_FIELDS=["use", "sensor"], **given)
    np.testing.assert_allclose(by_field.table()["z_pred"], automatic("OUTPUT", **given, **rasters).table()["z_pred"])
    assert "No rasters are written" in by_field.warnings
    for changes, message in (
        ({"TARGETS": None}, "they need TARGETS"),
        ({"TARGETS": make_points(XY)}, "has no field 'sensor'"),
        ({"COVARIATE_FIELDS": ["z"]}, "cannot be its own covariate"),
        ({"ERROR_FIELD": ["z", "sensor"]}, "one error field for each"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            automatic("OUTPUT", **given | {"COVARIATE_FIELDS": ["sensor"]} | changes)


def test_it_covers_the_sampled_area_and_is_never_negative():
    near = (XY - CORNER).sum(axis=1) < 1000
    values = np.where(VALUES < 22, 0, VALUES - 22)[near]
    outcome = automatic("PREDICTION", "LOWER", INPUT=make_points(XY[near], z=values), FIELDS=["z"], CELL_SIZE=20)
    assert 0.35 < np.isnan(outcome.cells()).mean() < 0.6
    assert np.nanmin(outcome.cells()) >= np.nanmin(outcome.cells("LOWER")) == 0


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
def test_the_library_gives_the_same(rasters):
    def sensor(xy):
        return SENSOR.astype(np.float32)[tuple(((xy - (WEST, SOUTH + 1000)) // (50, -50)).astype(int).T[::-1])]

    errors = np.linspace(0.125, 1.5, len(XY)).round(3)
    fitted = sg.krige_automatically(
        XY, {"clay": CLAY, "silt": SILT}, SHAPES, CLASSES, covariates=sensor, errors=np.c_[errors, errors], maximum=45
    )
    given = {"INPUT": make_points(XY, clay=CLAY, silt=SILT, e=errors), "FIELDS": fitted.names, "ERROR_FIELD": "e"}
    given |= {"MAP": soil_map(), "MAP_FIELD": "unit", "COVARIATES": rasters["COVARIATES"], "MAXIMUM": 45}
    outcome = automatic("PREDICTION", "UPPER", "OUTPUT", CELL_SIZE=50, TARGETS=make_polygons(SHAPES), **given)
    grid, areas = fitted.grid(50), fitted.at(SHAPES)
    np.testing.assert_allclose(np.moveaxis(grid.prediction, -1, 0), outcome.cells(), rtol=2e-7)
    np.testing.assert_allclose(np.moveaxis(grid.upper, -1, 0), outcome.cells("UPPER"), rtol=2e-7)
    np.testing.assert_allclose(areas.lower[:, 1], outcome.table()["silt_lower"], rtol=1e-7)


def test_each_property_loads_as_a_styled_layer_in_one_group():
    given = {"INPUT": make_points(XY, clay=CLAY, silt=SILT), "FIELDS": ["clay", "silt"], **GRID}
    (group,) = load_into_project("automatickriging", ["VARIANCE", "PREDICTION"], **given).children()
    nodes = group.children()
    assert group.name() == "Soil properties"
    assert [(node.name(), node.layer().bandCount(), node.isVisible()) for node in nodes] == [
        ("clay: Prediction", 1, True),
        ("silt: Prediction", 1, False),
        ("clay: Prediction variance", 1, False),
        ("silt: Prediction variance", 1, False),
    ]
    assert nodes[1].layer().renderer().classificationMin() > 30 > nodes[0].layer().renderer().classificationMin()
    assert len(QgsProject.instance().mapLayers()) == 4
    QgsProject.instance().clear()


def test_the_comparison_chooses_it_where_covariates_act_in_a_curve(rasters):
    given = {"INPUT": make_points(XY, z=VALUES / 3 + 6 * np.abs(SENSOR[_CELLS])), "FIELD": "z", **GRID}
    given["COVARIATES"] = rasters["COVARIATES"]
    outcome = run("comparemethods", "OUTPUT", "PREDICTION", "UPPER", "REPORT", **given)
    assert outcome["BEST"] == "automatickriging"
    alone = automatic("PREDICTION", "UPPER", FIELDS=["z"], **{k: v for k, v in given.items() if k != "FIELD"})
    np.testing.assert_allclose([outcome.cells(), outcome.cells("UPPER")], [alone.cells(), alone.cells("UPPER")], 1e-6)
    assert "automatickriging" not in run("comparemethods", "OUTPUT", AUTOMATIC=False, **given).table()["method"]
