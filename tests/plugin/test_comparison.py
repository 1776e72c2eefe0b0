"""Comparing methods."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.data import gaussian_field
from helpers.layers import run
from helpers.site import CLASSES, SHAPES, SOUTH, VALUES, WEST, XY, run_on_site, samples, soil_map
from helpers.trial import definition
from soilgeostat.algorithms.reports.names import ids
from soilgeostat.core.comparison.methods import Learner, Method, Setting
from soilgeostat.core.comparison.scores import Scores
from soilgeostat.core.comparison.validation import (
    Comparison,
    Outcome,
    compare,
    fold_numbers,
    fold_splits,
)
from soilgeostat.core.grid import Grid
from soilgeostat.core.samples import make_samples
from soilgeostat.core.soilmaps.boundaries import find_boundaries
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.validation.folds import matched_fold_numbers


def compared(*outputs, **options):
    site = {"INPUT": samples(), "FIELD": "z", "MAP": soil_map(), "MAP_FIELD": "unit", "CELL_SIZE": 50, "FOLDS": 2}
    return run("comparemethods", "OUTPUT", *outputs, **site | options)


def test_no_fold_leaks():
    units, folds = SoilMap.of(SHAPES, CLASSES), fold_numbers(XY, 2)
    setting = Setting(Grid.covering(units.polygons.bounds, 50), units, find_boundaries(units))
    own = np.arange(90) < (folds == 0).sum()  # the first fold's predictions come first
    plain, changed = (
        compare(fold_splits(make_samples(XY, values), folds), setting).outcomes
        for values in (VALUES, VALUES + (folds == 0) * np.linspace(1, 9, 90))
    )
    assert len(plain) == 19
    for before, after in zip(plain, changed):
        assert np.isfinite(before.predicted).all()
        np.testing.assert_allclose(before.predicted[own], after.predicted[own], rtol=1e-12)
        assert not np.allclose(before.predicted[~own], after.predicted[~own])


@pytest.mark.parametrize(("lead", "best"), [(0.0, "ordinarykriging"), (0.005, "ordinarykriging"), (0.1, "aapkriging")])
def test_a_lead_within_one_standard_error_goes_to_the_simpler_method(lead, best):
    errors = np.random.default_rng(0).normal(size=90)
    other = errors + 0.2 * np.roll(errors, 1)
    other *= (1 - lead) * np.linalg.norm(errors) / np.linalg.norm(other)
    outcomes = [
        Outcome(Method(name, False, Learner.ordinary), VALUES + own, own**2)
        for name, own in (("ordinarykriging", errors), ("aapkriging", other))
    ]
    scores = Scores(Comparison(make_samples(XY, VALUES), outcomes, np.zeros(90)))
    assert scores.best.method.name == best
    assert lead == 0 or ("the simpler method" in scores.why(scores.best)) == (best == "ordinarykriging")


def test_blocks_hold_out_neighbours_together():
    neighbour = np.argsort(cdist(XY, XY))[:, 1]
    random, blocks = (fold_numbers(XY, 5, blocks) for blocks in (False, True))
    assert np.bincount(random).tolist() == [18] * 5
    assert (blocks == blocks[neighbour]).mean() > 0.6 > 0.35 > (random == random[neighbour]).mean()


def test_the_rows_and_maps_are_those_of_the_algorithms_themselves():
    known, held = samples(XY[:60], VALUES[:60]), samples(XY[60:], VALUES[60:])
    outcome = compared("PREDICTION", "VARIANCE", INPUT=known, VALIDATION=held, THRESHOLD=22)
    table = outcome.table()
    rows = {name: number for number, name in enumerate(table["method"])}
    for name in [name for name in rows if name.endswith(("kriging", "okpd")) and name != "automatickriging"]:
        algorithm, logs = ("ordinarykriging", 1) if name == "lognormalkriging" else (name, None)
        options = {"INPUT": known, "TARGETS": held, "AREA_FIELD": None, "TRANSFORM": logs}
        extent = f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}"
        alone = run_on_site(algorithm, "OUTPUT", "VARIANCE", EXTENT=extent, **options)
        found = alone.table()
        errors = found["pred"] - VALUES[60:]
        theta = (np.log(found["median"] / VALUES[60:]) if logs else errors) ** 2 / found["var"]
        expected = {
            "me": errors.mean(),
            "mae": np.abs(errors).mean(),
            "rmse": np.sqrt(np.mean(errors**2)),
            "rv": theta.mean(),
            "median_theta": np.median(theta),
            "coverage": np.mean((found["lower"] <= VALUES[60:]) & (VALUES[60:] <= found["upper"])),
            "misclassified": np.mean((found["pred"] > 22) != (VALUES[60:] > 22)),
        }
        assert {field: table[field][rows[name]] for field in expected} == pytest.approx(expected), name
        if name == outcome["BEST"]:
            np.testing.assert_allclose(
                [outcome.cells(), outcome.cells("VARIANCE")], [alone.cells(), alone.cells("VARIANCE")]
            )
    nearest = VALUES[cdist(XY[60:], XY[:60]).argmin(axis=1)]
    assert table["me"][rows["nearest_neighbour"]] == pytest.approx(np.mean(nearest - VALUES[60:]))
    assert (table["diff_upper"][np.isfinite(table["rv"])] >= 0).all()
    assert table["rmse_diff"] == pytest.approx(table["rmse"] - table["rmse"][rows[outcome["BEST"]]])
    assert table["diff_lower"][rows["global_mean"]] > 0


@pytest.mark.parametrize("step", [6, 0])
def test_a_map_helps_if_it_marks_a_real_step(step):
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (400, 2)) + (WEST, SOUTH)
    values = 20 + gaussian_field(xy, rng) + step * (xy[:, 0] > WEST + 500)
    outcome = compared(
        "REPORT", "BY_PART", INPUT=samples(xy[:150], values[:150]), VALIDATION=samples(xy[150:], values[150:])
    )
    assert outcome["MAP_HELPED"] == bool(step)
    assert ("The soil map helped" if step else "The soil map did not help") in outcome.report()
    (chosen,) = re.findall(r"and ([^<.]*) was chosen", outcome.report())
    assert chosen == (ids().get(outcome["BEST"]) or definition(outcome["BEST"]).displayName())
    assert not step or outcome["BEST"] not in ("ordinarykriging", "lognormalkriging")
    parts = outcome.table("BY_PART")
    assert parts["n"][np.array(parts["method"]) == "okpd"].sum() == 250
    assert "could not be drawn" not in outcome.warnings


def test_automatic_kriging_is_scored_by_the_limits_that_it_delivers():
    rng = np.random.default_rng(1)
    xy = rng.uniform(0, 1000, (330, 2)) + (WEST, SOUTH)
    values = np.exp(gaussian_field(xy, rng))
    known, held = samples(xy[:30], values[:30]), samples(xy[30:], values[30:])
    table = compared(INPUT=known, VALIDATION=held, MAP=None, CONFIDENCE=0.7).table()
    alone = run("automatickriging", "OUTPUT", INPUT=known, FIELDS=["z"], TARGETS=held, CONFIDENCE=0.7).table()
    row = table["method"].index("automatickriging")
    assert table["rmse"][row] == pytest.approx(np.sqrt(np.mean((alone["z_pred"] - alone["z"]) ** 2)))
    within = (alone["z_lower"] <= alone["z"]) & (alone["z"] <= alone["z_upper"])
    assert table["coverage"][row] == pytest.approx(within.mean())


def test_a_method_that_is_truly_much_better_takes_the_place_of_automatic_kriging():
    """Each field has a level of its own, which only the methods with areal values are told."""
    rng = np.random.default_rng(0)
    fields = [
        box(WEST + x, SOUTH + y, WEST + x + 125, SOUTH + y + 125) for x, y in np.indices((8, 8)).reshape(2, -1).T * 125
    ]
    levels = rng.normal(20, 4, 64)
    values = levels[((XY - (WEST, SOUTH)) // 125 @ (8, 1)).astype(int)] + gaussian_field(XY, rng)
    outcome = compared(
        INPUT=samples(values=values), MAP=soil_map(fields, ["clay", "sand"] * 32, levels), AREA_FIELD="mean"
    )
    assert outcome["BEST"] in ("residualkriging", "aapkriging")
    assert "clearly better than automatickriging" in outcome["REASON"]
    assert outcome["MAP_HELPED"]


def test_very_many_samples_are_compared_on_a_subset_and_mapped_from_all(monkeypatch):
    monkeypatch.setattr("soilgeostat.core.comparison.choice.MOST_COMPARED", 40)
    xy = np.vstack([np.unique(XY // 50, axis=0) * 50 + 25])
    values = np.sin(xy[:, 0] / 150) + np.random.default_rng(0).normal(0, 0.1, len(xy))
    outcome = compared(
        "VARIANCE", INPUT=samples(xy, values), MAP=None, EXTENT=f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}"
    )
    assert "subset of 40" in outcome.warnings
    assert outcome.table()["n"].max() == 40
    assert (outcome.cells("VARIANCE") < 1e-9).sum() == len(xy)


def test_a_method_that_cannot_run_is_listed_and_sizes_are_compared():
    outcome = compared(
        "BY_SIZE", "REPORT", INPUT=samples(values=VALUES - 20), MAP=None, SIZES="10, 45", REPEATS=3, SPATIAL_BLOCKS=True
    )
    table, sizes = outcome.table(), outcome.table("BY_SIZE")
    assert (table["method"][-1], np.isnan(table["rmse"][-1])) == ("lognormalkriging", True)
    assert "no logarithm" in table["note"][-1]
    few, many = sizes["rmse"][np.array(sizes["method"]) == "ordinarykriging"]
    assert many < few
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [({"SIZES": "500"}, "from 3 to 89"), ({"VALIDATION": True}, "apart from the samples")],
)
def test_validation_that_cannot_work_is_refused(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        compared(**{name: samples() if value is True else value for name, value in options.items()})


def test_sizes_follow_the_confidence_and_the_threshold_and_share_out_the_wins():
    options = {"MAP": None, "SIZES": "30", "REPEATS": 4, "THRESHOLD": 22}
    wide, narrow = (compared("BY_SIZE", CONFIDENCE=level, **options).table("BY_SIZE") for level in (0.9, 0.5))
    assert np.nanmean(narrow["coverage"]) == pytest.approx(0.5, abs=0.12)
    assert np.nanmean(wide["coverage"]) == pytest.approx(0.9, abs=0.08)
    assert np.isfinite(wide["misclassified"]).all()
    for name in ("wins_mae", "wins_rmse", "wins_rv", "wins_miscl"):
        assert np.nansum(wide[name]) == pytest.approx(1)
    assert wide["wins_mae"][wide["method"].index("global_mean")] == 0


@pytest.mark.parametrize("lead", np.linspace(0, 0.08, 9))
def test_a_map_method_is_best_only_if_the_map_helped(lead):
    errors = np.random.default_rng(0).normal(size=90)
    other = errors + 0.2 * np.roll(errors, 1)
    other *= (1 - lead) * np.linalg.norm(errors) / np.linalg.norm(other)
    outcomes = [
        Outcome(Method(name, name == "okpd", Learner.ordinary), VALUES + own, own**2)
        for name, own in (("ordinarykriging", errors), ("okpd", other))
    ]
    scores = Scores(Comparison(make_samples(XY, VALUES), outcomes, np.zeros(90)))
    assert scores.best.method.uses_map == scores.map_verdict()[0]
    assert scores.map_verdict()[0] == (lead > 0) or 0 < lead < 0.07


def test_clusters_are_held_out_together_and_scattered_samples_at_random():
    clustered = np.repeat(XY[:40], 5, axis=0) + np.random.default_rng(0).normal(0, 2, (200, 2))
    assert np.mean(np.ptp(matched_fold_numbers(clustered, 5).reshape(40, 5), axis=1) == 0) > 0.5
    assert np.array_equal(matched_fold_numbers(XY, 5), fold_numbers(XY, 5))


def test_targets_do_not_take_the_place_of_the_comparison(tmp_path):
    outcome = compared("PREDICTION", MAP=None, MAP_FIELD=None, TARGETS=samples(), OUTPUT=tmp_path / "methods.gpkg")
    assert "ordinarykriging" in outcome.table()["method"]
    assert "The targets are not used" in outcome.warnings
