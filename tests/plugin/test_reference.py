"""Results through QGIS against R gstat, and against definitions."""

import itertools

import numpy as np
import pytest
from scipy.spatial import cKDTree

from helpers.data import COBALT, JURA, reference, shared
from helpers.layers import places, read_table, run

SAMPLES = {"INPUT": JURA["samples"], "FIELD": "Co"}


@pytest.mark.parametrize(
    ("name", "parameters", "tolerance"),
    [
        ("ordinary", {"VARIOGRAM": COBALT}, 1e-6),
        ("simple", {"VARIOGRAM": COBALT, "KNOWN_MEAN": 9.3}, 1e-6),
        ("block_250", {"VARIOGRAM": COBALT, "BLOCK_SIZE": 250}, 0.01),
        ("nested_anisotropic", {"VARIOGRAM": "1 Nug + 4 Sph(400) + 9 Exp(900, 45, 0.5)"}, 1e-6),
        ("matern", {"VARIOGRAM": "1.3 Nug + 12.5 Mat(300, kappa=1.5)"}, 1e-6),
        ("linear", {"VARIOGRAM": "1.5 Nug + 0.009 Lin"}, 1e-6),
    ],
)
def test_jura_kriging(name, parameters, tolerance):
    found = run("ordinarykriging", "OUTPUT", **SAMPLES, TARGETS=JURA["validation"], **parameters).table()
    for column in ("pred", "var"):
        np.testing.assert_allclose(found[column], reference(f"jura_co_{name}")[column], rtol=tolerance)


def test_jura_leave_one_out():
    found = run("ordinarykriging", "CROSS_VALIDATION", **SAMPLES, VARIOGRAM=COBALT).table("CROSS_VALIDATION")
    for column in ("pred", "var"):
        np.testing.assert_allclose(found[column], reference("jura_co_leave_one_out")[column], rtol=1e-6)


@pytest.mark.parametrize(("name", "estimator"), [("jura_co_lags", 1), ("jura_co_lags_cressie", 2)])
def test_jura_lags(name, estimator):
    found = run("variogram", "OUTPUT", **SAMPLES, ESTIMATOR=estimator, LAG_WIDTH=150, MAX_LAG=1800).table()
    for ours, theirs in (("pairs", "np"), ("distance", "dist"), ("gamma", "gamma")):
        np.testing.assert_allclose(found[ours], reference(name)[theirs], rtol=1e-6)


def test_dowd_and_genton_follow_their_definitions():
    points = sorted(zip(map(tuple, places(JURA["samples"])), read_table(JURA["samples"])["Co"]))
    lags = [[], [], []]
    for (west, first), (east, second) in itertools.combinations(points, 2):
        distance = np.hypot(east[0] - west[0], east[1] - west[1])
        if distance <= 450:
            lags[int(np.ceil(distance / 150)) - 1].append(second - first)
    dowd, genton = [], []
    for lag in map(np.array, lags):
        gaps, half = np.sort(np.abs(lag[:, None] - lag)[np.triu_indices(len(lag), 1)]), len(lag) // 2 + 1
        dowd.append(2.198 * np.median(np.abs(lag)) ** 2 / 2)
        genton.append((2.219 * gaps[half * (half - 1) // 2 - 1]) ** 2 / 2)
    for estimator, expected in ((3, dowd), (4, genton)):
        found = run("variogram", "OUTPUT", **SAMPLES, ESTIMATOR=estimator, LAG_WIDTH=150, MAX_LAG=450).table()
        np.testing.assert_allclose(found["gamma"], expected, rtol=1e-10)


def test_ebergoetzen_nearest_24():
    samples, targets = shared("data/ebergoetzen/samples.gpkg"), shared("data/ebergoetzen/validation.gpkg")
    found = run(
        "ordinarykriging",
        "OUTPUT",
        INPUT=samples,
        FIELD="sand",
        TARGETS=targets,
        VARIOGRAM="80 Nug + 250 Exp(500)",
        NEIGHBOURS=24,
    ).table()
    distance = cKDTree(places(samples)[np.isfinite(read_table(samples)["sand"])]).query(places(targets), [24, 25])[0]
    untied = distance[:, 0] < distance[:, 1]
    assert untied.mean() > 0.99
    for column in ("pred", "var"):
        np.testing.assert_allclose(
            found[column][untied], reference("ebergoetzen_sand_nearest_24")[column][untied], rtol=1e-6
        )


def test_defaults_predict_as_well_as_gstat():
    ebergoetzen = {name: shared(f"data/ebergoetzen/{name}.gpkg") for name in ("samples", "validation")}
    ratios, gstat = [], reference("gstat_rmse")
    for field in gstat.dtype.names:
        data = ebergoetzen if field == "sand" else JURA
        found = run("ordinarykriging", "OUTPUT", INPUT=data["samples"], FIELD=field, TARGETS=data["validation"]).table()
        ratios.append(np.sqrt(np.nanmean((found["pred"] - found[field]) ** 2)) / gstat[field])
    assert np.mean(ratios) <= 1.01
    assert max(ratios) <= 1.05


def test_the_map_that_a_comparison_chooses_beats_gstat():
    """It chooses by folds of the samples, so the validation points have no say."""
    ebergoetzen = {name: shared(f"data/ebergoetzen/{name}.gpkg") for name in ("samples", "validation")}
    ebergoetzen |= {"map": shared("data/ebergoetzen/parent_material.gpkg"), "classes": "zone"}
    ratios, gstat = [], reference("gstat_rmse")
    for field in gstat.dtype.names:
        data = ebergoetzen if field == "sand" else JURA | {"map": JURA["geology"], "classes": "Rock"}
        given = {"INPUT": data["samples"], "FIELD": field, "MAP": data["map"], "MAP_FIELD": data["classes"]}
        outcome = run("comparemethods", "PREDICTION", **given)
        raster = outcome.raster()
        west, size, _, north, _, _ = raster.transform
        columns, rows = ((places(data["validation"]) - (west, north)) / (size, -size)).astype(int).T
        truth = read_table(data["validation"])[field]
        errors = (raster.values[rows, columns] - truth)[np.isfinite(truth)]
        ratios.append(np.sqrt(np.mean(errors**2)) / gstat[field])
        print(field, outcome["BEST"], f"{ratios[-1]:.3f}")
    assert np.mean(ratios) <= 0.99
