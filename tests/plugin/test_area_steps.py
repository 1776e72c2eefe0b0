"""Area kriging on old maps as they come: with steps, dissolved, with oddities and components, or as a coarse raster."""

import numpy as np
import pytest
from osgeo import osr
from qgis.core import QgsProcessingException
from shapely.geometry import box
from shapely.ops import unary_union

from helpers.layers import make_points, make_polygons, run, write_raster
from helpers.square import CENTRES, EXTENT, SOUTH, WEST, mosaic, names, smooth_field

GRID = {"CELL_SIZE": 10, "EXTENT": EXTENT}


class Legend:
    """Six units in 40 polygons, with their true means. `steps` is the standard deviation of their levels."""

    def __init__(self, seed, steps, count=80):
        rng = np.random.default_rng(seed)
        self.shapes, self.codes, polygon_at = mosaic(rng, 40, 6)
        self.polygon = polygon_at(CENTRES)
        self.unit = self.codes[self.polygon]
        self.z = 30 + steps * rng.normal(size=6)[self.unit] + 2 * smooth_field(rng, 70) + rng.normal(0, 0.5, 10_000)
        self.means = np.bincount(self.unit, self.z) / np.bincount(self.unit)
        self.drawn = rng.choice(10_000, count, replace=False)
        self.samples = {"INPUT": make_points(CENTRES[self.drawn], z=self.z[self.drawn]), "FIELD": "z"}
        layer = make_polygons(self.shapes, unit=names(self.codes), mean=self.means[self.codes])
        self.map = {"MAP": layer, "MAP_FIELD": "unit", "AREA_FIELD": "mean"}

    def rmse(self, outcome):
        return np.sqrt(np.mean((outcome.cells().ravel() - self.z) ** 2))


@pytest.mark.parametrize("seed", [0, 1])
def test_samples_show_the_steps_and_the_map_then_matches_residual_kriging(seed):
    soil = Legend(seed, steps=8)
    given = {**soil.samples, **soil.map, **GRID}
    ours, published = (run("aapkriging", "PREDICTION", STEPS=steps, **given) for steps in (None, 1))
    assert ours["STEP_SHARE"] > 0.7
    assert published["STEP_SHARE"] == 0
    assert soil.rmse(ours) < min(
        0.5 * soil.rmse(published), 1.1 * soil.rmse(run("residualkriging", "PREDICTION", **given))
    )
    cells = ours.cells().ravel()
    assert np.bincount(soil.unit, cells) / np.bincount(soil.unit) == pytest.approx(soil.means, rel=1e-6)
    assert cells[soil.drawn] == pytest.approx(soil.z[soil.drawn], rel=1e-6)
    assert "contradict" not in ours.warnings


def test_a_soil_without_steps_and_a_typed_variogram_get_none():
    smooth, stepped = Legend(0, steps=0), Legend(0, steps=8)
    assert run("aapkriging", "PREDICTION", **smooth.samples, **smooth.map, CELL_SIZE=20)["STEP_SHARE"] == 0
    typed = run("aapkriging", "PREDICTION", **stepped.samples, **stepped.map, CELL_SIZE=20, VARIOGRAM="50 Exp(100)")
    assert typed["STEP_SHARE"] == 0


def test_the_samples_own_class_means_step_too_and_their_limits_hold():
    soil = Legend(2, steps=8)
    given = {**soil.samples, **soil.map, **GRID, "AREA_FIELD": None, "LIMITS": 1}
    ours = run("aapkriging", "PREDICTION", "LOWER", "UPPER", **given)
    assert soil.rmse(ours) < 0.6 * soil.rmse(run("aapkriging", "PREDICTION", STEPS=1, **given))
    assert 0.82 < np.mean((ours.cells("LOWER").ravel() <= soil.z) & (soil.z <= ours.cells("UPPER").ravel())) < 0.98


@pytest.mark.parametrize("steps", [0, 1])
def test_a_dissolved_map_gives_the_same_map(steps):
    soil = Legend(3, steps=8)
    whole = [unary_union([shape for shape, own in zip(soil.shapes, soil.codes) if own == code]) for code in range(6)]
    layers = soil.map["MAP"], make_polygons(whole[::-1], unit=names(range(6))[::-1], mean=soil.means[::-1])
    apart, joined = (run("atpkriging", "PREDICTION", STEPS=steps, **soil.map | {"MAP": one}, **GRID) for one in layers)
    np.testing.assert_allclose(apart.cells(), joined.cells(), rtol=1e-4)
    assert "are a guess" in apart.warnings
    if not steps:
        assert apart["STEP_SHARE"] == pytest.approx(0.5, abs=1e-4)
        assert soil.rmse(apart) < 1.1 * np.std(soil.z - soil.means[soil.unit])


@pytest.mark.parametrize("side", [10, 30, 50])
def test_a_small_hollow_does_not_rule_the_variogram(side):
    soil, hollow = Legend(4, steps=0), box(WEST + 500, SOUTH + 500, WEST + 500 + side, SOUTH + 500 + side)
    means = (np.bincount(soil.polygon, soil.z) / np.bincount(soil.polygon)).tolist()
    layers = (
        make_polygons(soil.shapes, mean=means),
        make_polygons([*(shape - hollow for shape in soil.shapes), hollow], mean=[*means, 40.0]),
    )
    plain, odd = (run("atpkriging", "VARIANCE", MAP=layer, AREA_FIELD="mean", **GRID) for layer in layers)
    assert plain["STEP_SHARE"] == odd["STEP_SHARE"] == 0
    assert np.median(odd.cells("VARIANCE") / plain.cells("VARIANCE")) == pytest.approx(1, abs=0.4)


def test_the_spread_between_components_enters_the_variance_at_points():
    halves = [box(WEST + x, SOUTH, WEST + x + 500, SOUTH + 1000) for x in (0, 500)]
    repeated = make_polygons([halves[0], halves[0], halves[1]], clay=[10.0, 30, 25], share=[75.0, 25, 100])
    given = {"AREA_FIELD": "clay", "VARIOGRAM": "9 Exp(200)", "CELL_SIZE": 50}
    merged = run("atpkriging", "PREDICTION", "VARIANCE", MAP=make_polygons(halves, clay=[15.0, 25]), **given)
    found = run("atpkriging", "PREDICTION", "VARIANCE", MAP=repeated, SHARE_FIELD="share", **given)
    np.testing.assert_allclose(found.cells(), merged.cells(), rtol=1e-6)
    added = found.cells("VARIANCE") - merged.cells("VARIANCE")
    assert (added[:, :10], added[:, 10:]) == (pytest.approx(75, abs=1e-3), pytest.approx(0, abs=1e-3))


def coarse(soil):
    return soil.z.reshape(10, 10, 10, 10).mean(axis=(1, 3))


@pytest.mark.parametrize("algorithm", ["atpkriging", "aapkriging"])
def test_a_coarse_raster_with_gaps_is_downscaled_and_keeps_its_means(tmp_path, algorithm):
    soil = Legend(5, steps=0)
    values = coarse(soil)
    values[2, 3] = values[7:, :2] = np.nan
    samples = soil.samples if algorithm == "aapkriging" else {}
    path = write_raster(tmp_path / "clay.tif", values, WEST, SOUTH + 1000, 100)
    found = run(algorithm, "PREDICTION", "REPORT", AREA_RASTER=path, CELL_SIZE=10, **samples)
    cells, blocky = found.cells(), np.kron(values, np.ones((10, 10)))
    np.testing.assert_allclose(cells.reshape(10, 10, 10, 10).mean(axis=(1, 3)), values, rtol=1e-6)
    assert np.nanstd(cells.ravel() - soil.z) < 0.85 * np.nanstd(blocky.ravel() - soil.z)
    assert (found["STEP_SHARE"], found.raster().crs) == (0, "32631")
    assert "contradict" not in found.warnings


def test_a_large_raster_in_degrees_keeps_the_means_of_its_own_cells(tmp_path):
    soil, systems = Legend(6, steps=0), [osr.SpatialReference(), osr.SpatialReference()]
    for system, code in zip(systems, (32631, 4326)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    lon, lat, _ = np.transpose(osr.CoordinateTransformation(*systems).TransformPoints(CENTRES.tolist()))
    cell = ((52 - lat) // 0.002 * 600 + (lon - 2.5) // 0.002).astype(int)
    counts = np.bincount(cell, minlength=360_000)
    values = np.where(counts > 0, np.bincount(cell, soil.z, 360_000) / counts.clip(1), 30)
    path = write_raster(tmp_path / "world.tif", values.reshape(600, 600), 2.5, 52, 0.002, "EPSG:4326")
    found = run("aapkriging", "PREDICTION", AREA_RASTER=path, **soil.samples, **GRID)
    rim = np.ones((100, 100), bool)
    rim[1:-1, 1:-1] = False
    whole = np.setdiff1d(cell, cell[rim.ravel()])
    assert len(whole) > 10
    assert np.bincount(cell, found.cells().ravel())[whole] / counts[whole] == pytest.approx(values[whole], rel=1e-6)
    around = run("aapkriging", "PREDICTION", AREA_RASTER=path, **soil.samples, CELL_SIZE=40)
    assert "around the samples" in around.notes
    assert max(around.cells().shape) < 100
    with pytest.raises(QgsProcessingException, match="smaller EXTENT"):
        run("atpkriging", "PREDICTION", AREA_RASTER=path)


@pytest.mark.parametrize(
    ("wrong", "fault"), [(lambda v: v + 4, "on average"), (lambda v: 30 + 3 * (v - 30), "where those change by 1")]
)
def test_samples_that_contradict_a_raster_lead_to_residual_kriging(tmp_path, wrong, fault):
    soil = Legend(7, steps=0)
    path = write_raster(tmp_path / "clay.tif", wrong(coarse(soil)), WEST, SOUTH + 1000, 100)
    kept = run("aapkriging", "PREDICTION", AREA_RASTER=path, **soil.samples, **GRID)
    assert fault in kept.warnings
    assert "residualkriging" in kept.warnings
    assert soil.rmse(run("residualkriging", "PREDICTION", AREA_RASTER=path, **soil.samples, **GRID)) < soil.rmse(kept)


def test_a_raster_that_cannot_be_downscaled_is_refused(tmp_path):
    soil = Legend(7, steps=0)
    for values, west, size, fault in [
        (coarse(soil), WEST, 100, "hardly finer"),
        (coarse(soil), WEST + 50_000, 10, "does not overlap"),
        (coarse(soil) * np.nan, WEST, 10, "has no value"),
    ]:
        path = write_raster(tmp_path / f"{fault}.tif", values, west, SOUTH + 1000, 100)
        with pytest.raises(QgsProcessingException, match=fault):
            run("aapkriging", "PREDICTION", AREA_RASTER=path, CELL_SIZE=size, **soil.samples)
    with pytest.raises(QgsProcessingException, match="AREA_RASTER"):
        run("aapkriging", "PREDICTION", **soil.samples)
