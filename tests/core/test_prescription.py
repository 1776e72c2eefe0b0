"""The polygons of a prescription are valid, fill the field, and are what a machine can follow."""

import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import MultiPolygon, Point, box
from shapely.ops import unary_union

import soilgeostat as sg
from soilgeostat.core.formula import Formula
from soilgeostat.core.grid import Grid
from soilgeostat.core.messages import Recorder, SoilGeostatError
from soilgeostat.core.polygons import Polygons, edges_of
from soilgeostat.core.prescription.plan import PlanSettings
from soilgeostat.core.prescription.rasterrule import RasterRule
from soilgeostat.core.prescription.rates import RateLimits, RateTable
from soilgeostat.core.prescription.zonerule import ZoneRule
from soilgeostat.core.zoning.patches import outlines, patches_of, sieved

WEST, SOUTH = 500_000, 5_700_000
GRID = Grid(WEST, SOUTH + 400, 5, 80, 120)
X, Y = (GRID.centres() - (WEST, SOUTH)).T.reshape(2, *GRID.shape)
PARTS = Point(WEST + 200, SOUTH + 200).buffer(190).difference(Point(WEST + 150, SOUTH + 220).buffer(40))
PARTS = MultiPolygon([PARTS, box(WEST + 420, SOUTH + 13, WEST + 587, SOUTH + 391)])


def planned(values, field=None, least=500, log=None, **limits):
    rule = RasterRule({"a": values}, GRID, Formula.parse("a", ["a"]), None)
    return rule.plan(PlanSettings(RateLimits(**limits), field, least), log or Recorder())


def assert_tiles(polygons, field, least=0):
    assert all(one.is_valid and one.geom_type == "Polygon" and one.area >= least for one in polygons)
    assert sum(one.area for one in polygons) == pytest.approx(field.area, rel=1e-9)
    assert unary_union(polygons).symmetric_difference(field).area < 1e-6 * field.area


def rates_at(plan, xy):
    return plan.rates[Polygons(plan.polygons).locate(np.add(xy, (WEST, SOUTH)))]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("blur", "least"), [(0, 500), (1, 0), (1, 60), (6, 500)])
@pytest.mark.parametrize("field", [PARTS, None], ids=["holes and parts", "the raster"])
@pytest.mark.slow
def test_any_raster_gives_valid_polygons_that_tile_the_field(seed, blur, least, field):
    values = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), blur)
    plan = planned(200 + 30 * values / values.std(), field, least, step=50 if least < 100 else 20)
    assert_tiles(plan.polygons, field or unary_union(plan.polygons), least)
    assert sum(one.area for one in plan.polygons) == pytest.approx((field or box(*GRID.bounds)).area, rel=1e-9)
    assert set(plan.rates % 10) == {0}


def test_edges_have_no_stairs_and_few_vertices_and_real_corners_stay():
    values = np.where(np.hypot(X - 150, Y - 200) < 100, 100.0, np.where(X - 0.3 * Y > 300, 50.0, 0.0))
    values[(X > 500) & (X < 560) & (Y > 100) & (Y < 300)] = 200
    plan = planned(values)
    by_rate = dict(zip(plan.rates.tolist(), plan.polygons))
    assert by_rate[100].hausdorff_distance(Point(WEST + 150, SOUTH + 200).buffer(100)) < 4
    assert by_rate[100].area == pytest.approx(np.pi * 100**2, rel=0.03)
    assert len(edges_of(by_rate[100])) < 25
    assert len(by_rate[50].exterior.coords) < 8
    assert by_rate[200].equals(box(WEST + 500, SOUTH + 100, WEST + 560, SOUTH + 300))


def test_a_narrow_strip_without_product_is_kept_and_a_speck_is_not():
    values = np.where(np.abs(Y - 202.5) < 1, 0.0, 100.0)
    values[10:12, 10:12] = 300
    plan = planned(values)
    assert sorted(plan.rates) == [0, 100, 100]
    assert plan.polygons[-1].area == pytest.approx(600 * 5)


def test_a_part_without_values_gets_a_stated_rate_and_the_rim_its_neighbours():
    values, log = np.where(X < 300, 100.0, 300.0), Recorder()
    field = box(WEST - 3, SOUTH, WEST + 600, SOUTH + 400)
    values[:, 0] = np.nan
    assert sorted(planned(values, field, log=log).rates) == [100, 300]
    assert not log.warnings
    values[30:50, 50:70] = np.nan
    assert rates_at(planned(values, field, log=log, step=50), [[300, 200]]) == [200]
    assert "1 ha of the field have no value. They get 200" in log.warnings[0]


def test_rates_are_multiples_of_the_step_within_the_limits():
    assert RateLimits(12, 95, 10).held(np.array([-5, 14.9, 25, 94, 1e9])).tolist() == [20, 20, 30, 90, 90]
    assert RateLimits(None, 0.3, 0.1).held(np.array([0.26, 7])).tolist() == [0.3, 0.3]
    assert not np.signbit(RateLimits(0, None, 10).held(np.array([-40.0, 2]))).any()
    assert sorted(set(planned(X / 3).rates)) == list(range(0, 225, 25))
    with pytest.raises(SoilGeostatError, match="No multiple of STEP"):
        RateLimits(12, 18, 10)


def test_a_table_gives_the_rate_of_the_first_limit_that_is_not_exceeded():
    table = RateTable.of(["", "0", "6,3", "1500", "5.5", "3000", "", ""])
    assert table.rates[table.rows_of(np.float32([5, 5.5, 5.51, 6.3, 9]).astype(float))].tolist() == [
        3000,
        3000,
        1500,
        1500,
        0,
    ]


def test_zones_keep_drawn_edges_and_lose_a_rasters_stairs():
    drawn = [box(WEST, SOUTH, WEST + 300, SOUTH + 400), box(WEST + 300.2, SOUTH, WEST + 600, SOUTH + 200)]
    drawn.append(box(WEST + 50, SOUTH + 50, WEST + 100, SOUTH + 120))
    log, field = Recorder(), box(*GRID.bounds)
    plan = ZoneRule(drawn, np.array([100, 200, 0.0])).plan(PlanSettings(RateLimits(), field, missing=77), log)
    assert_tiles(plan.polygons, field, 1000)
    assert rates_at(plan, [[10, 10], [400, 10], [60, 60], [400, 300]]).tolist() == [100, 200, 0, 77]
    assert plan.polygons[-1].equals(drawn[-1])
    assert len(log.warnings) == 2

    shapes, zones = zip(*outlines((np.hypot(X - 300, Y - 200) < 150).astype(np.int16), GRID))
    plan = ZoneRule(shapes, 100.0 * np.array(zones)).plan(PlanSettings(RateLimits()))
    assert_tiles(plan.polygons, field)
    assert len(edges_of(plan.polygons[1])) < len(edges_of(shapes[zones.index(1)])) / 4


def test_the_sieve_leaves_no_small_patch_and_changes_only_small_ones():
    zones = np.random.default_rng(0).integers(3, size=GRID.shape).astype(np.int16)
    zones[:20], zones[60:] = 1, -1
    assert len(np.unique(patches_of(zones))) == sum(ndimage.label(zones == zone)[1] for zone in range(-1, 3))
    found = sieved(zones, 12)
    assert np.bincount(patches_of(found).ravel()).min() >= 12
    large = (np.bincount(patches_of(zones).ravel()) >= 12)[patches_of(zones)]
    assert (found[large] == zones[large]).all()


def test_management_zones_may_have_the_same_edges():
    layer = np.hypot(X - 250, Y - 180) + np.random.default_rng(0).normal(0, 10, GRID.shape)
    stairs, smooth = (
        sg.management_zones(layer, GRID.bounds, zones=3, mask=PARTS, minimum_area=2000, edges=edges)
        for edges in ("cells", "smooth")
    )
    assert_tiles(smooth.polygons, PARTS, 2000)
    assert np.mean(smooth.cells == stairs.cells) > 0.97
    assert sum(len(edges_of(one)) for one in smooth.polygons) < sum(len(edges_of(one)) for one in stairs.polygons) / 2
