"""What the methods for a continuous property say of their own error."""

import numpy as np
import pytest
from scipy.stats import norm
from shapely.geometry import box

from helpers.data import JURA, gaussian_field, shared
from helpers.layers import make_points, make_polygons, read_table, run, write_raster
from helpers.site import MAP_MAKERS, PROPERTY_SIMULATORS, SHAPES, SOUTH, VALUES, WEST, XY, run_on_site, samples
from helpers.soils import Soil
from helpers.square import CENTRES, CORNER, EXTENT, mosaic, names
from soilgeostat.core.simulation import fields

MODEL = "0.4 Nug + 4 Exp(150)"
PLACES = np.random.default_rng(0).uniform(0, 1000, (40, 2)) + CORNER


def strips(edges, units):
    shapes = [box(WEST + west, SOUTH, WEST + east, SOUTH + 1000) for west, east in zip(edges, edges[1:])]
    return {"MAP": make_polygons(shapes, unit=list(units)), "MAP_FIELD": "unit"}


def coverage(table, truth):
    return np.mean(((table["lower"] <= truth) & (truth <= table["upper"]))[np.isfinite(truth)])


@pytest.mark.parametrize("algorithm", MAP_MAKERS)
def test_limits_are_normal_for_a_typed_model_and_learned_for_a_fitted_one(algorithm):
    def are_normal(**options):
        table = run_on_site(algorithm, "OUTPUT", TARGETS=make_points(PLACES), **options).table()
        return np.allclose(table["upper"] - table["pred"], norm.ppf(0.95) * np.sqrt(table["var"]))

    assert are_normal(VARIOGRAM=MODEL)
    assert are_normal(LIMITS=1)
    assert not are_normal()
    assert not are_normal(VARIOGRAM=MODEL, LIMITS=2)


def test_limits_on_cells_are_those_at_points_and_few_samples_fall_back_with_a_warning():
    cells = run_on_site("ordinarykriging", "UPPER", "EXCEEDANCE", THRESHOLD=np.float64(22))
    targets = make_points(cells.raster().centres())
    table = run_on_site("ordinarykriging", "OUTPUT", TARGETS=targets, THRESHOLD=22).table()
    np.testing.assert_allclose(cells.cells("UPPER").ravel(), table["upper"], rtol=1e-6)
    np.testing.assert_allclose(cells.cells("EXCEEDANCE").ravel(), table["p_exceed"], atol=1e-6)
    assert "need 20 samples" in run_on_site("ordinarykriging", "UPPER", INPUT=samples(XY[:15], VALUES[:15])).warnings


@pytest.mark.parametrize(("site", "field"), [("jura", "Cu"), ("ebergoetzen", "sand")])
def test_default_limits_hold_on_real_surveys(site, field):
    known, held = (JURA[n] if site == "jura" else shared(f"data/{site}/{n}.gpkg") for n in ("samples", "validation"))
    outcome = run("ordinarykriging", "OUTPUT", "CROSS_VALIDATION", INPUT=known, FIELD=field, TARGETS=held)
    assert coverage(outcome.table(), read_table(held)[field]) == pytest.approx(0.9, abs=0.04)
    assert (outcome.table("CROSS_VALIDATION")["held_out"] > 0).mean() > 0.3  # both surveys are clustered


def test_log_and_report_say_when_a_map_is_no_better_than_the_mean():
    outcome = run_on_site("ordinarykriging", "REPORT", INPUT=samples(values=np.random.default_rng(0).normal(size=90)))
    assert "no better than the mean" in outcome.warnings
    assert "no better than the mean" in outcome.report()
    assert "no better" not in run_on_site("ordinarykriging").warnings


def test_okpd_stops_at_real_steps_that_few_samples_show():
    rng, squares, held = np.random.default_rng(0), [], []
    for _ in range(3):
        shapes, codes, polygon_at = mosaic(rng, 25, 7)
        xy = rng.uniform(0, 1000, (600, 2)) + CORNER
        values = 3 * rng.normal(size=7)[codes[polygon_at(xy)]] + gaussian_field(xy, rng)
        given = {"INPUT": samples(xy[:150], values[:150]), "FIELD": "z", "TARGETS": make_points(xy[150:])}
        given |= {"MAP": make_polygons(shapes, unit=names(codes)), "MAP_FIELD": "unit"}
        tables = [run(name, "OUTPUT", **given).table() for name in ("okpd", "stratifiedkriging")]
        squares.append([np.mean((table["pred"] - values[150:]) ** 2) for table in tables])
        held.append(coverage(tables[0], values[150:]))
    assert np.divide(*np.mean(squares, axis=0)) < 1.2
    assert np.mean(held) == pytest.approx(0.9, abs=0.04)


def test_the_samples_in_a_zone_are_honoured_and_show_where_the_line_runs():
    def east(xy):
        return xy[:, 0] - WEST > 500 + 80 * np.sin((xy[:, 1] - SOUTH) * 2 * np.pi / 700)

    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (400, 2)) + CORNER
    values = 5 * east(xy) + gaussian_field(xy, rng)
    given = {"INPUT": samples(xy, values), "FIELD": "z", "CELL_SIZE": 10, **strips([0, 500, 1000], "ab")}
    used, paper = (
        run("okpd", "MEMBERSHIP", "OUTPUT", TARGETS=make_points(xy), ZONE_SAMPLES=n, **given) for n in (0, 1)
    )
    np.testing.assert_allclose(used.table()["pred"], values, atol=1e-6)
    found, ramp = (np.mean((one.cells("MEMBERSHIP")[1].ravel() - east(CENTRES)) ** 2) for one in (used, paper))
    assert found < 0.5 * ramp


@pytest.mark.parametrize(
    ("algorithm", "support", "peer"),
    [
        ("aapkriging", 0, "ordinarykriging"),
        ("aapkriging", 1, "ordinarykriging"),
        ("residualkriging", 0, "universalkriging"),
    ],
)
def test_class_means_of_the_same_samples_never_lower_the_variance(algorithm, support, peer):
    soil = Soil(0)
    given = soil.samples() | soil.soil_map() | {"VARIOGRAM": "30 Nug + 200 Sph(400)", "CELL_SIZE": 20}
    for targets in (given["MAP"], make_points(PLACES)):
        ours, best = (
            run(name, "OUTPUT", TARGETS=targets, SUPPORT=support, **given).table() for name in (algorithm, peer)
        )
        np.testing.assert_allclose(ours["var"], best["var"] + (ours["pred"] - best["pred"]) ** 2, rtol=1e-6)


def test_the_error_of_a_class_mean_allows_for_clusters():
    rng, scores = np.random.default_rng(0), []
    for _ in range(12):
        xy = np.vstack(
            [(rng.uniform(100, 900, (6, 1, 2)) + rng.normal(0, 20, (6, 12, 2))).reshape(-1, 2), CENTRES[::13] - CORNER]
        )
        values = gaussian_field(xy, rng)
        outcome = run(
            "mapunitmeans", "OUTPUT", INPUT=samples(xy[:72] + CORNER, values[:72]), FIELD="z", **strips([0, 1000], "a")
        )
        table = outcome.table()
        scores.append([(table["mean"][0] - values[72:].mean()) ** 2, table["error_var"][0], table["mean_var"][0]])
    squares, stated, naive = np.mean(scores, axis=0)
    assert stated / 2 < squares < 2 * stated
    assert squares > 3 * naive
    assert "Use error_var" in outcome.warnings


@pytest.mark.parametrize(
    "options",
    [{"AREA_FIELD": "flat"}, {"AREA_FIELD": "flat", "AREA_ERROR_FIELD": "error"}, {"MAP_FIELD": "one"}],
    ids=["values", "with errors", "classes"],
)
def test_in_bme_a_map_that_says_nothing_changes_nothing(options):
    given = {"INPUT": samples(), "FIELD": "z", "TARGETS": make_points(PLACES), "VARIOGRAM": MODEL}
    flat = make_polygons(SHAPES, flat=[float(VALUES.mean())] * 4, error=[4.4] * 4, one=["a"] * 4)
    plain, mapped = (run("bmecontinuous", "OUTPUT", **given, **more).table() for more in ({}, options | {"MAP": flat}))
    np.testing.assert_allclose(mapped["var"], plain["var"], rtol=0.02)
    np.testing.assert_allclose(mapped["pred"], plain["pred"], atol=0.05)


def test_in_bme_the_geology_does_not_spoil_jura_cobalt():
    given = {"INPUT": JURA["samples"], "FIELD": "Co", "TARGETS": JURA["validation"]}
    means = run("mapunitmeans", "OUTPUT", **given, MAP=JURA["geology"], MAP_FIELD="Rock")["OUTPUT"]
    maps = {}, {"MAP": JURA["geology"], "MAP_FIELD": "Rock"}, {"MAP": means, "AREA_FIELD": "mean"}
    tables = [run("bmecontinuous", "OUTPUT", **given, **more).table() for more in maps]
    figures = np.array([[np.mean((t["pred"] - t["Co"]) ** 2 / scale) for scale in (1, t["var"])] for t in tables])
    assert (figures[1:] < 1.05 * figures[0]).all()


@pytest.mark.parametrize("term", ["MAP", "COVARIATES"])
@pytest.mark.parametrize("algorithm", PROPERTY_SIMULATORS)
def test_a_sample_that_is_moved_across_a_boundary_makes_no_bulls_eye(algorithm, term, tmp_path, monkeypatch):
    monkeypatch.setattr(fields, "MOST_OFF_GRID", 10)
    xy = np.vstack([XY, [WEST + 505, SOUTH + 525]])  # west of the line at 510, in a cell whose centre is east of it
    layer = samples(xy, np.append(VALUES, 22) + 100 * (xy[:, 0] > WEST + 510))
    trend = strips([0, 510, 1000], "ab")
    if term == "COVARIATES":
        trend = {
            term: [write_raster(tmp_path / "c.tif", np.tile(np.arange(100) > 50, (100, 1)), WEST, SOUTH + 1000, 10)]
        }
    given = {"INPUT": layer, "FIELD": "z", "CELL_SIZE": 50, "EXTENT": EXTENT, "VARIOGRAM": MODEL, **trend}
    kriged = run("universalkriging", "PREDICTION", **given).cells()
    assert np.abs(run(algorithm, "MEAN", **given).cells("MEAN") - kriged).max() < 3


def test_a_class_without_samples_has_the_variance_between_classes():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, (750, 1000), (120, 2))
    layer = samples(xy + CORNER, 10 + 20 * (xy[:, 0] // 250) + rng.normal(size=120))
    given = {"INPUT": layer, "FIELD": "z", "CELL_SIZE": 125, **strips(range(0, 1001, 250), "abcd")}
    expected = np.var([10, 30, 50], ddof=1) * (1 + 1 / 3)
    outcome = run("universalkriging", "VARIANCE", "OUTPUT", TARGETS=given["MAP"], **given)
    assert outcome.cells("VARIANCE")[:, 6:] == pytest.approx(expected, rel=0.05)
    assert outcome.cells("VARIANCE")[:, :6].max() < 2
    assert outcome.table()["var"][3] == pytest.approx(expected, rel=0.05)
    for algorithm in PROPERTY_SIMULATORS:
        drawn = run(algorithm, "VARIANCE", REALISATIONS=400, **given).cells("VARIANCE")
        assert drawn[:, 6:].mean() == pytest.approx(expected, rel=0.25)
