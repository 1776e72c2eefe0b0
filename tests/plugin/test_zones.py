"""Management zones."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from scipy import ndimage
from scipy.optimize import linear_sum_assignment
from shapely import wkt
from shapely.geometry import Point, box
from shapely.ops import unary_union

import soilgeostat as sg
from helpers.layers import ON_THE_GROUND, make_polygons, run, write_raster
from helpers.site import SOUTH, WEST, samples
from helpers.square import CELL, CELLS, CENTRES, SIDE, mosaic, smooth_field

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
SQUARE = box(WEST, SOUTH, WEST + SIDE, SOUTH + SIDE)


def planted(seed, count, layers, noise):
    """Zones of two patches each. Their means are at least 1 apart: in a row for one layer, and else anywhere."""
    rng = np.random.default_rng(seed)
    _, codes, polygon_at = mosaic(rng, 2 * count, count)
    truth, means = codes[polygon_at(CENTRES)].reshape(CELLS, CELLS), np.arange(count)[:, None] * 1.0
    if layers > 1:
        corners = np.indices((3,) * layers).reshape(layers, -1).T
        means = corners[rng.permutation(len(corners))[:count]] * 1.0
    return np.moveaxis(means[truth], -1, 0) + rng.normal(0, noise, (layers, CELLS, CELLS)), truth


def agreement(found, truth):
    table = np.zeros((40, 40))
    np.add.at(table, (np.nan_to_num(found).astype(int), truth), 1)
    return table[linear_sum_assignment(-table)].sum() / truth.size


@pytest.fixture
def raster(tmp_path):
    return lambda name, values, size=CELL: write_raster(tmp_path / f"{name}.tif", values, WEST, SOUTH + SIDE, size)


def zones(layers, *outputs, **parameters):
    outcome = run("managementzones", "OUTPUT", "CLASSES", *outputs, LAYERS=layers, **parameters)
    outcome.shapes = [wkt.loads(text) for text in outcome.table()["wkt"]]
    return outcome


def assert_workable(outcome, area, least):
    shapes, table = outcome.shapes, outcome.table()
    assert all(shape.is_valid and len(shape.geoms) == 1 for shape in shapes)
    np.testing.assert_allclose(table["area"], [shape.area * ON_THE_GROUND for shape in shapes])
    assert table["area"].min() >= least
    assert sum(shape.area for shape in shapes) == pytest.approx(area.area, rel=1e-9)
    assert unary_union(shapes).symmetric_difference(area).area < 1e-3
    for first, second in zip(*np.triu_indices(len(shapes), 1)):
        assert table["zone"][first] != table["zone"][second] or not shapes[first].intersection(shapes[second]).length


@pytest.mark.parametrize("layers", [1, 3])
@pytest.mark.parametrize("count", [2, 3, 4, 5, 6])
def test_planted_zones_are_found_under_noise(count, layers, raster):
    values, truth = planted(count, count, layers, 0.7)
    outcome = zones([raster("layers", values)])
    print(f"{outcome['ZONE_COUNT']} zones, {agreement(outcome.cells('CLASSES'), truth):.1%} of the cells")
    assert outcome["ZONE_COUNT"] == count
    assert agreement(outcome.cells("CLASSES"), truth) >= 0.95
    assert_workable(outcome, SQUARE, 10_000)


def test_layers_may_differ_in_grid_and_crs_and_the_figures_are_theirs(raster, tmp_path):
    values, truth = planted(0, 3, 3, 0.5)
    fine, coarse = raster("fine", 1e6 * values[0]), raster("coarse", values[1, ::2, ::2], 2 * CELL)
    gdal.Warp(
        str(tmp_path / "degrees.tif"), raster("wide", np.pad(values[2], ((0, 5), (0, 5)), "edge")), dstSRS="EPSG:4326"
    )
    outcome = zones([fine, coarse, str(tmp_path / "degrees.tif")], "REPORT", CELL_SIZE=CELL)
    cells, table = outcome.cells("CLASSES"), outcome.table()
    assert agreement(cells, truth) >= 0.95
    means = ndimage.mean(1e6 * values[0], np.nan_to_num(cells), [1, 2, 3])
    assert (np.diff(means) > 0).all()
    np.testing.assert_allclose(
        np.bincount(table["zone"].astype(int), table["area"] * table["fine_mean"])[1:],
        means * np.bincount(table["zone"].astype(int), table["area"])[1:],
        rtol=1e-5,
    )
    known = np.isfinite(cells)
    share = np.var(means[cells[known].astype(int) - 1]) / np.var(1e6 * values[0][known])
    assert f'<td>fine</td><td class="number">{share:.0%}' in outcome.report()
    assert zones([str(tmp_path / "degrees.tif")]).raster("CLASSES").crs == "32631"


@pytest.mark.parametrize("least", [0, 3000, 60_000])
def test_smooth_layers_with_holes_fill_a_mask_exactly(least, raster):
    rng = np.random.default_rng(least)
    values = np.array([smooth_field(rng, 25), smooth_field(rng, 60)]).reshape(2, CELLS, CELLS)
    values[0, 40:60, 20:45], values[:, 70:73, 70:73] = np.nan, np.nan
    field = Point(WEST + 500, SOUTH + 500).buffer(470).difference(box(WEST + 480, SOUTH, WEST + 484, SOUTH + 600))
    outcome = zones([raster("layers", values)], MASK=make_polygons([field]), ZONES=4, MINIMUM_AREA=least)
    assert_workable(outcome, field, least)
    assert outcome["ZONE_COUNT"] == 4 or (least > field.area / 20 and "zones are left" in outcome.warnings)


def test_noise_constant_layers_and_islands_are_told(raster):
    rng = np.random.default_rng(0)
    noise = rng.normal(size=(CELLS, CELLS))
    noise[:, 3:6], noise[4:, :3] = np.nan, np.nan
    outcome = zones([raster("noise", noise), raster("flat", np.ones((CELLS, CELLS)))], "REPORT")
    for words in ("Treating them apart will gain little", "'flat' is not used", "1,201 m² in separate parts"):
        assert words in outcome.warnings
    assert "treat the area as one" in outcome.report()


def test_bad_input_is_refused(raster, tmp_path):
    layer = raster("layer", planted(0, 2, 1, 0.5)[0])
    for changes, message in (
        (
            {"LAYERS": [layer, write_raster(tmp_path / "far.tif", np.eye(9), WEST + 9000, SOUTH, 10)]},
            "does not overlap",
        ),
        ({"LAYERS": [raster("flat", np.ones((9, 9)))]}, "No layer varies"),
        ({"ZONES": 1}, "Ask for 2 to 30"),
        ({"MINIMUM_AREA": 900_000}, "lower the minimum area"),
        ({"CELL_SIZE": 0.05}, "cell size such as 0.5"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("managementzones", "OUTPUT", **{"LAYERS": [layer]} | changes)


def test_the_zones_serve_as_a_map_and_the_library_gives_the_same(raster):
    values = planted(1, 3, 3, 0.7)[0].astype(np.float32)
    outcome = zones([raster("layers", values)])
    as_map = {"MAP": outcome["OUTPUT"], "MAP_FIELD": "zone"}
    assert set(run("probabilitysample", "OUTPUT", **as_map).table()["stratum"]) == {"1", "2", "3"}
    assert np.isfinite(
        run("stratifiedkriging", "PREDICTION", INPUT=samples(), FIELD="z", CELL_SIZE=50, **as_map).cells()
    ).all()
    np.testing.assert_array_equal(sg.management_zones(values, SQUARE.bounds).cells, outcome.cells("CLASSES"))
