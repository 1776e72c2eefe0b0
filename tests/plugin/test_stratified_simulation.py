"""Gaussian simulation in which each class is drawn apart."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

import soilgeostat as sg
from helpers.layers import make_points, make_polygons, run, write_raster
from helpers.square import CORNER, EXTENT, SOUTH, WEST
from soilgeostat.core.messages import SoilGeostatError

RNG = np.random.default_rng(0)
ROWS, COLUMNS = np.divmod(RNG.choice(400, 50, replace=False), 20)
XY = np.column_stack([COLUMNS + 0.5, 19.5 - ROWS]) * 50 + CORNER
XY[25:] += RNG.uniform(-20, 20, (25, 2))  # the others lie at centres
VALUES = np.where(COLUMNS < 10, 20 + RNG.normal(0, 1, 50), 30 + RNG.normal(0, 4, 50))
HALVES = [box(WEST + west, SOUTH, WEST + west + 500, SOUTH + 1000) for west in (0, 500)]
MODELS = "a: 0.2 Nug + 1 Sph(500); b: 1 Nug + 16 Exp(80)"
COUNT = 400


def inputs(shapes=HALVES, units="ab", **changes):
    given = {"INPUT": make_points(XY, z=VALUES), "FIELD": "z", "EXTENT": EXTENT, "CELL_SIZE": 50, "VARIOGRAM": MODELS}
    return given | {"MAP": make_polygons(shapes, unit=list(units)), "MAP_FIELD": "unit"} | changes


def draw(*outputs, count=COUNT, **changes):
    return run("gaussiansimulation", "STACK", *outputs, STRATIFIED=True, REALISATIONS=count, **inputs(**changes))


def in_the_library(count):
    given = {"realisations": count, "cell_size": 50, "variogram": MODELS, "stratified": True}
    return sg.simulate(XY, VALUES, HALVES, ["a", "b"], **given)


def few_batches(monkeypatch):
    for module in ("batches", "tiles"):
        monkeypatch.setattr(f"soilgeostat.core.simulation.{module}.batch_size", lambda *_: 200)


def assert_like(stack, mean, variance):
    """Within the error of so many draws, where there is any."""
    free = variance > 1e-4
    errors, ratios = (stack.mean(axis=0) - mean)[free], stack.var(axis=0)[free] / variance[free]
    assert np.abs(errors / np.sqrt(variance[free] / len(stack))).max() < 4.5
    assert np.abs(np.log(ratios)).max() < 5 * np.sqrt(2 / len(stack))
    assert ratios.mean() == pytest.approx(1, abs=0.04)


@pytest.mark.parametrize("tiled", [False, True])
def test_it_agrees_with_stratified_kriging_and_the_strata_are_independent(tiled, monkeypatch):
    if tiled:
        monkeypatch.setattr("soilgeostat.core.methods.draws.MOST_WHOLE", 0)
        monkeypatch.setattr("soilgeostat.core.simulation.tiles.SIDE", 16)
    few_batches(monkeypatch)
    kriged = run("stratifiedkriging", "PREDICTION", "VARIANCE", **inputs())
    stack = in_the_library(COUNT).values
    assert_like(stack, kriged.cells(), kriged.cells("VARIANCE"))
    assert np.abs(stack[:, ROWS[:25], COLUMNS[:25]] - VALUES[:25]).max() < 1e-3
    scores = (stack - stack.mean(axis=0)) / (stack.std(axis=0) + 1e-3)
    assert abs(np.mean(scores[..., 9] * scores[..., 10])) < 0.05
    assert np.mean(scores[..., 8] * scores[..., 9]) > 0.15


def test_with_a_covariate_it_is_universal_kriging_with_a_covariance_by_class(tmp_path, monkeypatch):
    few_batches(monkeypatch)
    height = np.random.default_rng(1).normal(size=(20, 20))
    stack = draw(COVARIATES=[write_raster(tmp_path / "c.tif", height, WEST, SOUTH + 1000, 50)]).cells("STACK")
    rows, columns = np.indices((20, 20)).reshape(2, -1)
    xy = np.vstack([XY, np.column_stack([columns + 0.5, 19.5 - rows]) * 50 + CORNER])
    west, h = np.append(COLUMNS, columns) < 10, np.linalg.norm(xy[:, None] - xy, axis=-1)
    calm = 0.2 * (h == 0) + 1 - 1.5 * np.minimum(h / 500, 1) + 0.5 * np.minimum(h / 500, 1) ** 3
    covariances = np.outer(west, west) * calm + np.outer(~west, ~west) * ((h == 0) + 16 * np.exp(-h / 80))
    terms = np.column_stack([west, ~west, np.append(height[ROWS, COLUMNS], height)])
    right = np.vstack([covariances[:50, 50:], terms[50:].T])
    weights = np.linalg.solve(np.block([[covariances[:50, :50], terms[:50]], [terms[:50].T, np.zeros((3, 3))]]), right)
    variance = covariances.diagonal()[50:] - (weights * right).sum(axis=0)
    assert_like(stack.reshape(COUNT, -1), VALUES @ weights[:50], variance)


@pytest.mark.parametrize("tiled", [False, True])
def test_each_realisation_of_classes_gets_their_own_fields(tiled, small_tiles, tmp_path):
    edges = np.tile([6, 14], 10)[:, None, None]
    codes = np.where(np.indices((20, 20, 20))[2] < edges, 1, 2)
    codes[:, ROWS, COLUMNS] = np.where(COLUMNS < 10, 1, 2)
    classes = write_raster(tmp_path / "classes.tif", codes, WEST, SOUTH + 1000, 50)
    models = MODELS.replace("a:", "1:").replace("b:", "2:")
    given = {"count": 20, "MAP": None, "CLASS_STACK": classes, "VARIOGRAM": models, "TILED": tiled}
    stack, free = (draw(CONDITIONAL=one, **given).cells("STACK") for one in (True, False))
    calm, rough = (free[..., 6:14][codes[..., 6:14] == code] for code in (1, 2))
    assert (calm.mean(), rough.mean()) == pytest.approx((20, 30), abs=1.5)
    assert (calm.std(), rough.std()) == pytest.approx((1.1, 4.1), rel=0.25)
    assert np.abs(stack[:, ROWS[:25], COLUMNS[:25]] - VALUES[:25]).max() < 1e-3


def test_unconditional_draws_have_each_variogram():
    stack = draw(count=100, CONDITIONAL=False).cells("STACK")
    calm, rough = (np.mean(np.diff(half, axis=2) ** 2) / 2 for half in (stack[..., :10], stack[..., 10:]))
    assert (calm, rough) == pytest.approx((0.2 + 0.1495, 1 + 16 * (1 - np.exp(-50 / 80))), rel=0.05)


@pytest.mark.parametrize("tiled", [False, True])
def test_classes_without_samples_and_samples_without_a_class(tiled, small_tiles):
    shapes = [HALVES[0], box(WEST + 500, SOUTH, WEST + 840, SOUTH + 1000), box(WEST, SOUTH - 100, WEST + 840, SOUTH)]
    extent = f"{WEST},{WEST + 1000},{SOUTH - 100},{SOUTH + 1000}"
    changes = {"shapes": shapes, "units": "abc", "EXTENT": extent, "VARIOGRAM": None, "POOLING": 1, "TRANSFORM": 1}
    outcome = draw(*[] if tiled else ["REPORT"], count=20, TILED=tiled, **changes)
    stack = outcome.cells("STACK")
    kriged = run("stratifiedkriging", "PREDICTION", **inputs(shapes, "abc", EXTENT=extent)).cells()
    assert (np.isnan(stack) == np.isnan(kriged)).all()
    assert np.isnan(kriged).any()
    assert (stack[..., :17] > 0).all()
    assert stack[:, 20:, :17].mean(axis=(1, 2)).std() > 5 * stack[:, :20, :10].mean(axis=(1, 2)).std()
    for words in ("The pooled variogram is used for", "No sample lies in 'c'", "lie off the map"):
        assert words in outcome.warnings
    assert outcome["MODEL"].count(":") == 3
    assert tiled or "Variograms within classes" in outcome.report()


def test_a_raster_map_and_the_library_give_the_same(tmp_path):
    expected, codes = draw(count=3).cells("STACK"), np.tile(np.repeat([1, 2], 10), (20, 1))
    raster = write_raster(tmp_path / "map.tif", codes, WEST, SOUTH + 1000, 50)
    models = MODELS.replace("a:", "1:").replace("b:", "2:")
    np.testing.assert_array_equal(draw(count=3, MAP=None, MAP_RASTER=raster, VARIOGRAM=models).cells("STACK"), expected)
    drawn = in_the_library(3)
    np.testing.assert_allclose(drawn.values, expected, rtol=1e-5)
    assert str(drawn.variograms["b"]) == "1 Nug + 16 Exp(80)"
    with pytest.raises(SoilGeostatError, match="give 'polygons'"):
        sg.simulate(XY, VALUES, stratified=True)


def test_a_mask_may_leave_a_stratum_out():
    stack = draw(count=2, MASK=make_polygons([box(WEST + 610, SOUTH + 10, WEST + 790, SOUTH + 990)])).cells("STACK")
    assert np.isfinite(stack).all(axis=(0, 1)).tolist() == [12 <= column < 16 for column in range(20)]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"MAP": None}, "needs samples and classes"),
        ({"INPUT": None}, "needs samples and classes"),
        ({"KNOWN_MEAN": 20}, "Clear KNOWN_MEAN"),
        ({"STANDARDISE": True}, "Clear STANDARDISE"),
        ({"VARIOGRAM": "a: 1 Sph(300); b: 0.1 Pow(1)", "CONDITIONAL": False}, "'b' needs a variogram with a sill"),
    ],
)
def test_what_makes_no_sense_is_refused(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        draw(count=2, **changes)
