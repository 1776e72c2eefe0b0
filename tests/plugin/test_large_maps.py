"""A farm on a county's map, and polygons that sheet lines have cut."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.layers import make_points, make_polygons, places, reproject, run, write_raster
from helpers.square import CENTRES, EXTENT, SOUTH, SQUARES, WEST, mosaic, smooth_field
from soilgeostat.core.polygons import parts

# Strips of 500 m over 20 km. Two of them cross the farm, and a lake lies far off.
STRIPS = [box(WEST + x, SOUTH - 9000, WEST + x + 500, SOUTH + 11_000) for x in range(-9000, 11_000, 500)]
UNITS = ["W", *["far"] * 17, "a", "b", *["far"] * 20]
XY = CENTRES[np.random.default_rng(0).choice(10_000, 80, replace=False)]
Z = np.where(XY[:, 0] < WEST + 500, 10, 20) + (XY[:, 1] - SOUTH) / 200 + np.sin(XY[:, 0])


def on_county(algorithm, *outputs, **more):
    given = {"INPUT": make_points(XY, z=Z), "FIELD": "z", "MAP": make_polygons(STRIPS, unit=UNITS), "MAP_FIELD": "unit"}
    return run(algorithm, *outputs, **given | more)


def test_only_the_units_of_the_wanted_ground_count_also_in_another_crs():
    farm = make_polygons([box(WEST + x, SOUTH, WEST + x + 500, SOUTH + 1000) for x in (0, 500)], unit=["a", "b"])
    grid = {"EXTENT": EXTENT, "CELL_SIZE": 50}
    clipped = on_county("aapkriging", "PREDICTION", MAP=farm, **grid)
    np.testing.assert_allclose(on_county("aapkriging", "PREDICTION", **grid).cells(), clipped.cells(), rtol=1e-5)
    found = on_county("okpd", "MEMBERSHIP", MAP=reproject(make_polygons(STRIPS, unit=UNITS), "EPSG:4326"), **grid)
    assert {"a", "b"} <= set(found.raster("MEMBERSHIP").bands) <= {"a", "b", "far"}
    assert "only the part" in found.notes


def test_a_raster_map_is_cut_to_the_ground_too(tmp_path):
    codes = np.tile([{"a": 1, "b": 2}.get(unit, 3) for unit in UNITS], (40, 1))
    path = write_raster(tmp_path / "county.tif", codes, WEST - 9000, SOUTH + 11_000, 500)
    inner = f"{WEST + 1},{WEST + 999},{SOUTH + 1},{SOUTH + 999}"
    found = on_county(
        "universalkriging", "PREDICTION", MAP=None, MAP_FIELD=None, MAP_RASTER=path, EXTENT=inner, CELL_SIZE=50
    )
    assert "No sample" not in found.warnings
    expected = on_county("universalkriging", "PREDICTION", EXTENT=inner, CELL_SIZE=50)
    np.testing.assert_allclose(found.cells(), expected.cells(), rtol=1e-5)


def test_targets_far_from_the_samples_keep_their_part_of_the_map():
    targets = make_points([[WEST + 250, SOUTH + 1900], [WEST + 750, SOUTH + 1900]])
    low, high = on_county("stratifiedkriging", "OUTPUT", TARGETS=targets).table()["pred"]
    assert high - low == pytest.approx(10, abs=3)


def test_validation_points_beyond_the_samples_keep_their_part_of_the_map():
    z = Z - (XY[:, 1] - SOUTH) / 200
    given = {"INPUT": make_points(XY, z=z), "VALIDATION": make_points(XY[:20] + np.array([0, 1200]), z=z[:20])}
    table = on_county("comparemethods", "OUTPUT", **given, AUTOMATIC=False).table()
    assert table["rmse"][table["method"].index("stratifiedkriging")] < 1  # the step is 10


def test_a_unit_that_is_not_soil_may_lie_off_the_ground():
    assert "W" not in on_county("stratifiedkriging", "PREDICTION", NOT_SOIL="W", EXTENT=EXTENT, CELL_SIZE=100).warnings


def test_repeated_polygons_are_named_by_their_rows_in_the_whole_layer():
    with pytest.raises(QgsProcessingException, match=r"rows 19 \('a'\), 41 \('c'\)"):
        on_county("okpd", "PREDICTION", MAP=make_polygons([*STRIPS, STRIPS[18]], unit=[*UNITS, "c"]), EXTENT=EXTENT)


def test_mapping_the_whole_county_is_warned_of_and_keeps_the_farms_tolerance():
    found = on_county("okpd", "PREDICTION", CELL_SIZE=200)
    assert "times the area of the samples" in found.warnings
    assert "zones up to 2.828 wide" in found.notes
    assert np.isfinite(found.cells()).all()


def test_unit_means_are_those_of_the_surveyed_part():
    # The most northern and southern samples would otherwise stand for nearly all of each strip.
    table = on_county("mapunitmeans", "OUTPUT", INPUT=make_points(XY, z=np.abs(XY[:, 1] - SOUTH - 500) / 100)).table()
    assert table["mean"][18:20] == pytest.approx([2.5, 2.5], abs=0.3)


def test_points_that_record_no_areas_are_not_weighed_by_a_county_without_a_word():
    assert "all of it weighs in" in on_county("estimatemeans", "OUTPUT").warnings


def test_recorded_areas_overrule_a_map_of_other_ground_but_not_one_in_other_units():
    shapes = [box(WEST, SOUTH, WEST + 200, SOUTH + 1000), box(WEST + 200, SOUTH, WEST + 1000, SOUTH + 1000)]
    farm = {"MAP": make_polygons(shapes, unit=["a", "b"]), "MAP_FIELD": "unit"}
    drawn = run("probabilitysample", "OUTPUT", **farm)
    xy, table = places(drawn["OUTPUT"]), drawn.table()

    def mean(factor, **given):
        record = {name: table[name] * factor for name in ("weight", "strat_area")}
        points = make_points(xy, z=10.0 * (xy[:, 0] < WEST + 200), stratum=table["stratum"], **record)
        return run("estimatemeans", "OUTPUT", INPUT=points, FIELD="z", **farm | given)

    wider = make_polygons([box(WEST - 800, SOUTH, WEST + 200, SOUTH + 1000), shapes[1]], unit=["a", "b"])
    other_ground, other_units = mean(1, MAP=wider), mean(1e-4)
    assert (other_ground["MEAN"], other_units["MEAN"]) == pytest.approx((2, 2))
    assert "strat_area" in other_ground.warnings
    assert "strat_area" not in other_units.warnings


@pytest.mark.parametrize("algorithm", ["atpkriging", "aapkriging", "residualkriging"])
def test_pieces_that_keep_one_value_are_one_area_again(algorithm):
    rng = np.random.default_rng(1)
    shapes, _, polygon_at = mosaic(rng, 20, 20)
    z, polygon = 25 + 5 * smooth_field(rng, 100), polygon_at(CENTRES)
    means = np.bincount(polygon, z) / np.bincount(polygon)
    pieces, theirs = zip(
        *[(part, m) for one, m in zip(shapes, means.tolist()) for s in SQUARES for part in parts(one & s)]
    )
    given = {"AREA_FIELD": "mean", "CELL_SIZE": 25}
    if algorithm != "atpkriging":
        given |= {"INPUT": make_points(CENTRES[::241], z=z[::241]), "FIELD": "z"}
    if algorithm == "residualkriging":
        given["TREND"] = 1
    whole = run(algorithm, "PREDICTION", MAP=make_polygons(shapes, mean=means), **given)
    cut = run(algorithm, "PREDICTION", MAP=make_polygons(pieces, mean=theirs), **given)
    assert np.std(cut.cells() - whole.cells()) < 0.01 * z.std()
    assert "joined" in cut.notes
    apart = run(algorithm, "PREDICTION", MAP=make_polygons(pieces, mean=theirs), SUPPORT=1, **given)
    assert np.std(apart.cells() - whole.cells()) > 0.05 * z.std()
