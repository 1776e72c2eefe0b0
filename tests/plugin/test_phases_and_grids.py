"""Standard errors of a survey in two phases, and of one on a grid."""

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely.geometry import box

from helpers.layers import make_points, make_polygons, places, run
from helpers.square import SOUTH, WEST, smooth_field
from soilgeostat.core.sampling.estimation import StratifiedSample

KEPT = ("stratum", "weight", "design", "strat_area")


def strata():
    halves = [box(WEST + x, SOUTH, WEST + x + 500, SOUTH + 1000) for x in (0, 500)]
    return {"MAP": make_polygons(halves, unit=["a", "b"]), "MAP_FIELD": "unit"}


def value_at(xy):
    return np.where(xy[:, 0] < WEST + 500, 10 + np.sin(xy[:, 1]), 30 + 9 * np.sin(xy[:, 1]))


def measured(*drawn, **changes):
    xy, tables = np.vstack([places(one["OUTPUT"]) for one in drawn]), [one.table() for one in drawn]
    kept = {name: np.concatenate([table[name] for table in tables]) for name in KEPT}
    return make_points(xy, z=value_at(xy), **kept | changes), xy


@pytest.mark.parametrize("first_design", [0, 1])
@pytest.mark.parametrize("with_map", [False, True])
def test_merged_phases_are_one_stratified_sample(first_design, with_map):
    pilot = run("probabilitysample", "OUTPUT", **strata(), SIZE=20, DESIGN=first_design)
    more = {"PILOT": measured(pilot)[0], "PILOT_FIELD": "z", "SECOND_PHASE": True, "ALLOCATION": 1}
    layer, xy = measured(pilot, run("probabilitysample", "OUTPUT", **strata(), SIZE=60, **more))
    found = run("estimatemeans", "OUTPUT", INPUT=layer, FIELD="z", **strata() if with_map else {})
    halves = value_at(xy)[xy[:, 0] < WEST + 500], value_at(xy)[xy[:, 0] >= WEST + 500]
    assert found["MEAN"] == pytest.approx(np.mean([one.mean() for one in halves]))
    assert found["STANDARD_ERROR"] == pytest.approx(np.sqrt(sum(one.var(ddof=1) / len(one) for one in halves)) / 2)
    assert not found.warnings


def test_weights_of_the_users_own_are_kept():
    drawn = run("probabilitysample", "OUTPUT", **strata(), SIZE=20)
    weights = drawn.table()["weight"] * np.tile([0.77, 1.23], 10)
    layer, xy = measured(drawn, weight=weights)
    assert run("estimatemeans", "OUTPUT", INPUT=layer, FIELD="z")["MEAN"] == pytest.approx(
        np.average(value_at(xy), weights=weights)
    )


@pytest.mark.parametrize("design", [0, 1, 2])
def test_a_second_phase_with_the_same_seed_has_new_points(design):
    given = strata() | {"SIZE": 30, "DESIGN": design}
    pilot, xy = measured(run("probabilitysample", "OUTPUT", **given))
    second = run("probabilitysample", "OUTPUT", **given, PILOT=pilot, PILOT_FIELD="z", SECOND_PHASE=True)
    assert cKDTree(xy).query(places(second["OUTPUT"]))[0].min() > 0.1


@pytest.mark.parametrize(("scale", "most"), [(0.01, 1.1), (30, 1.6), (120, 2.0)])
def test_the_error_of_a_grid_is_neither_understated_nor_far_overstated(scale, most):
    rng, rows = np.random.default_rng(0), []
    xy, plain = np.indices((10, 10)).reshape(2, -1).T * 100.0, StratifiedSample(np.zeros(100, int), np.ones(1))
    for _ in range(30):
        z = (smooth_field(rng, scale) + rng.normal(0, 0.3, 10_000)).reshape(100, 100)
        for row, column in rng.integers(0, 10, (20, 2)):
            mean = plain.on_a_grid(xy).mean(z[row::10, column::10].ravel())
            rows.append((mean.variance, (mean.value - z.mean()) ** 2))
    assert 0.9 < np.sqrt(np.divide(*np.mean(rows, axis=0))) < most


def test_a_recorded_grid_is_known_and_can_be_taken_as_random():
    drawn = run("probabilitysample", "OUTPUT", **strata(), SIZE=64, DESIGN=2)
    xy = places(drawn["OUTPUT"])
    kept = {name: drawn.table()[name] for name in KEPT}
    layer = make_points(xy, z=(xy[:, 1] - SOUTH) / 100 + np.sin(xy[:, 0] * xy[:, 1]), **kept)
    gridded, random = (run("estimatemeans", "OUTPUT", INPUT=layer, FIELD="z", DESIGN=design) for design in (0, 1))
    assert gridded["MEAN"] == pytest.approx(random["MEAN"])
    assert gridded["STANDARD_ERROR"] < 0.4 * random["STANDARD_ERROR"]
