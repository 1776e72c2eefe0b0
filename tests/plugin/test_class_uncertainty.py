"""What the methods for classes say of their own error."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.layers import make_points, make_polygons, run, write_raster
from helpers.site import CLASS_METHODS, CLASS_SIMULATORS, SOUTH, WEST
from helpers.square import CENTRES, CORNER, EXTENT, mosaic, names, smooth_field
from soilgeostat.core.simulation import batches

HALVES = [box(WEST + x, SOUTH, WEST + x + 500, SOUTH + 1000) for x in (0, 500)]


def patches(rng, classes=3):
    return np.argmax([smooth_field(rng, 80) for _ in range(classes)], axis=0)


def observed(cells, codes):
    return {"INPUT": make_points(CENTRES[cells], soil=names(codes[cells])), "FIELD": "soil"}


@pytest.mark.parametrize("solver", [0, 1])
def test_neighbours_that_only_repeat_the_map_add_no_confidence(solver, tmp_path):
    rng = np.random.default_rng(0)
    mapped = patches(rng, 4)
    truth = np.where(rng.random(10_000) < 0.7, mapped, rng.integers(0, 4, 10_000))
    drawn, others = np.split(rng.permutation(10_000)[:900], [400])
    given = observed(drawn, truth) | {"TARGETS": make_points(CENTRES[others]), "SOLVER": solver}
    given["MAP_RASTER"] = write_raster(tmp_path / "map.tif", mapped.reshape(100, 100), WEST, SOUTH + 1000, 10)
    outcome, published = (
        run("bmeclasses", "OUTPUT", "REPORT", **given),
        run("bmeclasses", "OUTPUT", DISCOUNT_MAP=False, **given),
    )
    assert outcome.table()["p_max"].mean() == pytest.approx(0.775, abs=0.05)
    assert (outcome.table()["p_max"] > 0.9).mean() < 0.05 < 0.3 < (published.table()["p_max"] > 0.9).mean()
    assert outcome["BRIER_SCORE"] < 1.01 * outcome["MAP_BRIER_SCORE"]
    assert 'alt="Reliability"' in outcome.report()
    assert "could not be drawn" not in outcome.warnings


def unrelated_neighbours():
    """50 samples in each half. The west is pure; in the east 30 are of one class, with no spatial pattern."""
    rng = np.random.default_rng(0)
    xy = np.vstack([rng.uniform((x, 0), (x + 500, 1000), (50, 2)) for x in (0, 500)]) + CORNER
    layer = make_points(xy, soil=["a"] * 70 + ["b"] * 30)
    return {"INPUT": layer, "FIELD": "soil", "MAP": make_polygons(HALVES, unit=["w", "e"]), "MAP_FIELD": "unit"}


def test_the_error_of_a_share_is_that_of_the_table_and_never_0():
    given = unrelated_neighbours()
    errors = run("indicatorkriging", "OUTPUT", TARGETS=given["MAP"], VARIOGRAM="0.12 Nug", **given).table()["se_b"]
    assert errors[1] == pytest.approx(np.sqrt(0.6 * 0.4 / 50), rel=0.05)
    assert 0.01 < errors[0] < 0.03


@pytest.mark.parametrize("batch_bytes", [batches.BATCH_BYTES, 1], ids=["together", "one by one"])
@pytest.mark.parametrize("algorithm", CLASS_SIMULATORS)
def test_simulated_shares_vary_as_the_table_does_in_any_size_of_batch(algorithm, batch_bytes, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_BYTES", batch_bytes)
    stack = run(algorithm, "STACK", CELL_SIZE=31.25, REALISATIONS=40, **unrelated_neighbours()).cells("STACK")
    shares = (stack[..., 16:] == 2).mean(axis=(1, 2))
    assert shares.mean() == pytest.approx(0.6, abs=0.05)
    assert shares.std() == pytest.approx(np.sqrt(0.6 * 0.4 / 50), rel=0.35)


@pytest.mark.parametrize("algorithm", CLASS_METHODS)
def test_uncertain_observations_that_say_nothing_change_nothing(algorithm):
    rng = np.random.default_rng(0)
    given = observed(rng.choice(10_000, 60, replace=False), patches(rng)) | {"EXTENT": EXTENT, "CELL_SIZE": 25}
    vague = make_points(rng.uniform(0, 1000, (600, 2)) + CORNER, **{f"p_c{code}": [1 / 3] * 600 for code in range(3)})
    if algorithm not in CLASS_SIMULATORS:
        plain, more = (run(algorithm, "PROBABILITIES", SOFT=soft, METHOD=3, **given) for soft in (None, vague))
        np.testing.assert_allclose(more.cells("PROBABILITIES"), plain.cells("PROBABILITIES"), atol=1e-5)
        return
    stacks = [run(algorithm, "STACK", SOFT=soft, **given).cells("STACK") for soft in (None, vague)]
    plain, more = ((stack == 1).reshape(-1, 4, 10, 4, 10).mean(axis=(2, 4)).var(axis=0).mean() for stack in stacks)
    assert np.sqrt(more / plain) == pytest.approx(1, abs=0.2)


def test_many_weak_observations_that_agree_are_strong_together():
    rng = np.random.default_rng(0)
    west = np.flatnonzero(CENTRES[:, 0] < WEST + 500)
    given = observed(rng.choice(west, 80, replace=False), patches(rng)) | {"EXTENT": EXTENT, "CELL_SIZE": 25}
    soft = make_points(
        rng.uniform((800, 400), (1000, 600), (100, 2)) + CORNER, p_c0=[0.2] * 100, p_c1=[0.2] * 100, p_c2=[0.6] * 100
    )
    assert (
        run("bmesimulation", "PROBABILITIES", SOFT=soft, **given).cells("PROBABILITIES")[2, 17:23, 33:39].mean() > 0.9
    )


@pytest.mark.parametrize("algorithm", CLASS_SIMULATORS)
def test_clean_patches_get_no_stray_cells_unless_the_model_says_so(algorithm):
    def strays(**options):
        stack = run(algorithm, "STACK", EXTENT=EXTENT, CELL_SIZE=10, REALISATIONS=4, **given, **options).cells("STACK")
        sides = [np.roll(stack, step, axis) != stack for step in (1, -1) for axis in (1, 2)]
        return np.all(sides, axis=0).mean()

    rng = np.random.default_rng(0)
    for _ in range(3):
        _, codes, polygon_at = mosaic(rng, 30, 4)
        given = observed(rng.choice(10_000, 1000, replace=False), codes[polygon_at(CENTRES)])
        assert strays() < 0.005
    assert strays(VARIOGRAM="0.08 Nug + 0.12 Sph(300)") > 0.01


def test_bme_refuses_a_model_that_has_no_tables():
    with pytest.raises(QgsProcessingException, match="with a sill and without anisotropy"):
        run("bmesimulation", "STACK", VARIOGRAM="1 Lin", **unrelated_neighbours())
