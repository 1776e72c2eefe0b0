"""Old maps as they come: components, water, letter case and class codes."""

import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely import wkt
from shapely.geometry import Point, Polygon, box

from helpers.layers import make_points, make_polygons, places, run, write_raster
from helpers.site import CLASSES, MEANS, SHAPES, SOUTH, VALUES, WEST, XY, run_on_site, samples, soil_map
from helpers.trial import RESULTS, Trial
from soilgeostat.algorithms import ALGORITHMS
from soilgeostat.core.soilmaps.soilmap import MapDetails, make_map

STRIPS = [box(WEST + 200 * n, SOUTH, WEST + 200 * (n + 1), SOUTH + 600) for n in range(5)]
MODEL = "20 Exp(300)"


def redrawn(shape, start, step=1):
    corners = shape.exterior.coords[:-1][::step]
    return Polygon(corners[start:] + corners[:start])


def joined():
    """Three components in each strip. The weighted means average 27.9, and the last components 47.7."""
    shapes = [one for shape in STRIPS for one in (shape, redrawn(shape, 1), redrawn(shape, 2, -1))]
    clay = np.add.outer([21.7, 30.7, 24.7, 33.7, 27.7], [0, -8, 20]).ravel()
    return make_polygons(shapes, unit=np.repeat(list("ABCDE"), 3), comppct=[85.0, 10.0, 5.0] * 5, clay=clay)


def test_components_that_disagree_are_refused_and_named():
    with pytest.raises(QgsProcessingException, match=r"5 polygons.* 1 \(21.7\), 2 \(13.7\), 3 \(41.7\).*SHARE_FIELD"):
        run("atpkriging", "PREDICTION", MAP=joined(), AREA_FIELD="clay", CELL_SIZE=20)


def test_components_give_their_weighted_mean():
    given = {"AREA_FIELD": "clay", "SHARE_FIELD": "comppct", "VARIOGRAM": MODEL}
    cells = run("atpkriging", "PREDICTION", MAP=joined(), CELL_SIZE=20, **given).raster().values
    assert cells.mean() == pytest.approx(27.9)
    assert cells[..., :10].mean() == pytest.approx(21.9)


def test_a_component_without_a_value_is_left_out_of_mean_and_spread():
    values, shares = np.array([10, np.nan, 30, 7]), np.array([0.6, 0.2, 0.2, np.nan])
    mapped = make_map([STRIPS[0]] * 3 + [STRIPS[1]], values=values, details=MapDetails(shares))
    assert mapped.values == pytest.approx([15, 7])
    assert mapped.spreads == pytest.approx([0.75 * 5**2 + 0.25 * 15**2, 0])


def test_polygons_in_one_box_are_not_repeats():
    halves = [Polygon([(0, 0), (1, 0), (1, 1)]), Polygon([(0, 0), (0, 1), (1, 1)])]
    assert make_map(halves * 2, values=np.array([1.0, 2, 1, 2])).values.tolist() == [1, 2]


@pytest.mark.parametrize(
    ("units", "names"),
    [
        (["a", "a", "a", "a", "a", "a", "b"], ["a", "a", "a (2)", "b"]),
        (None, ["Sand 75% + Loam 25%", "Sand 75% + Loam 25%", "Loam", None]),
    ],
)
def test_a_unit_is_the_polygons_with_one_composition(units, names):
    shapes = [STRIPS[n] for n in (0, 0, 1, 1, 1, 2, 3)]
    classes = ["Sand", "Loam", "Loam", "Sand", "sand", "Loam", None]
    mapped = make_map(shapes, units, details=MapDetails(np.array([3.0, 1, 25, 50, 25, 9, 1]), classes))
    soil_map, components = mapped.soil_map, mapped.components
    assert [soil_map.legend.names[code] if code >= 0 else None for code in soil_map.codes] == names
    assert components.legend.names == ("Loam", "Sand")
    assert components.shares[soil_map.codes[:3]].tolist() == [[0.25, 0.75], [0.25, 0.75], [1, 0]]


def test_repeats_that_agree_give_the_map_of_one():
    twice = run_on_site("aapkriging", MAP=soil_map(SHAPES * 2, CLASSES * 2, MEANS * 2))
    assert twice.cells() == pytest.approx(run_on_site("aapkriging").cells())
    assert "Merged 8 rows into 4 polygons" in twice.notes
    assert "overlap" not in twice.warnings


def test_the_spread_of_components_enters_the_variance_of_bme_at_points_only():
    given = {"MAP_FIELD": "unit", "AREA_FIELD": "mean", "VARIOGRAM": MODEL, "TARGETS": make_polygons(SHAPES)}
    means = [MEANS[0] - 1, *MEANS[1:], MEANS[0] + 3]
    mixed = make_polygons([*SHAPES, SHAPES[0]], unit=[*CLASSES, "clay"], mean=means, share=[3, 1, 1, 1, 1])
    plain = run_on_site("bmecontinuous", "VARIANCE", "OUTPUT", MAP=soil_map(), **given)
    found = run_on_site("bmecontinuous", "VARIANCE", "OUTPUT", MAP=mixed, SHARE_FIELD="share", **given)
    added = np.zeros((20, 20))
    added[10:, :10] = 0.75 * 1**2 + 0.25 * 3**2
    assert found.cells("VARIANCE") - plain.cells("VARIANCE") == pytest.approx(added, abs=1e-4)
    assert found.cells() == pytest.approx(plain.cells())
    assert found.table()["var"] == pytest.approx(plain.table()["var"])


# A lake across two units, and a town in the map's corner. Neither follows the edges of the cells.
LAKE = box(WEST + 330, SOUTH + 130, WEST + 670, SOUTH + 370)
TOWN = box(WEST + 830, SOUTH + 730, WEST + 1000, SOUTH + 1000)
WASTE = LAKE.union(TOWN)
SOIL = [shape.difference(WASTE) for shape in SHAPES]
WIDER = f"{WEST - 100},{WEST + 1100},{SOUTH - 100},{SOUTH + 1100}"
WITH_NOT_SOIL = [one().name() for one in ALGORITHMS if "NOT_SOIL" in [d.name() for d in one().definitions()]]
ON_GRIDS = [name for name in WITH_NOT_SOIL if RESULTS[name][1] is None or name == "comparemethods"]


def wasted(xy):
    return np.array([WASTE.intersects(Point(place)) for place in xy])


def watery(value=0.0, soil=SOIL):
    return make_polygons([*soil, LAKE, TOWN], unit=[*CLASSES, "W", "Urban"], mean=[*MEANS, value, value])


def dry_samples():
    return samples(XY[~wasted(XY)], VALUES[~wasted(XY)])


def assert_only_soil_has_values(raster):
    known = np.isfinite(raster.values).reshape(-1, len(raster.centres()))
    waste = wasted(raster.centres())
    assert waste.sum() > 5
    assert not known[:, waste].any()
    on_map = (np.abs(raster.centres() - (WEST + 500, SOUTH + 500)) < 500).all(axis=1)
    assert known[:, ~waste & on_map].all()


def test_every_algorithm_with_a_soil_map_has_not_soil_and_match_case():
    for algorithm in ALGORITHMS:
        names = {one.name() for one in algorithm().definitions()}
        assert "MAP_FIELD" not in names or {"NOT_SOIL", "MATCH_CASE"} <= names, algorithm


@pytest.mark.parametrize("algorithm", ON_GRIDS)
def test_what_is_not_soil_has_no_value_in_any_output(algorithm):
    trial = Trial(algorithm)
    outputs = ("PREDICTION", "VARIANCE", "LOWER", "CLASSES", "ENTROPY", "TREND_MAP", "MEMBERSHIP")
    rasters = list(filter(trial.has, outputs))
    targets = make_points(np.add([(500, 200), (900, 900), (320, 200)], (WEST, SOUTH)))
    at_targets = trial.has("TARGETS") and algorithm != "comparemethods"
    given = {"NOT_SOIL": "w; Urban", "EXTENT": WIDER, "TARGETS": targets if at_targets else None}
    outcome = trial(*rasters, *(["OUTPUT"] if at_targets else []), "REPORT", polygons=watery(), **given)
    for name in {*rasters, trial.output} - {"OUTPUT"}:
        assert_only_soil_has_values(outcome.raster(name))
    assert f"{wasted(XY).sum()} samples lie in units that are not soil" in outcome.warnings
    if at_targets:
        columns = [column for column in outcome.table().values() if isinstance(column, np.ndarray)]
        assert not np.isfinite(np.array(columns)[:, :2]).any()
        assert np.isfinite(columns[0][2])


@pytest.mark.parametrize("algorithm", sorted({*WITH_NOT_SOIL} - {*ON_GRIDS}))
def test_the_other_algorithms_see_a_map_without_what_is_not_soil(algorithm):
    trial, whole = Trial(algorithm), watery()
    found = trial(polygons=whole, NOT_SOIL="W, Urban")
    expected = trial(polygons=trial.polygons(SOIL)).numbers
    assert found.numbers[: len(expected)] == pytest.approx(expected, nan_ok=True)
    assert np.isnan(found.numbers[len(expected) :]).all()
    with pytest.raises(QgsProcessingException, match="MAP_FIELD"):
        trial(polygons=whole, NOT_SOIL="W", MAP_FIELD=None)


@pytest.mark.parametrize("soil", [SOIL, SHAPES], ids=["cut out", "drawn over"])
def test_water_gives_no_datum_and_means_are_kept_on_the_soil(soil):
    given = {"INPUT": dry_samples(), "SUPPORT": 1, "VARIOGRAM": MODEL}
    outcome = run_on_site("aapkriging", MAP=watery(soil=soil), NOT_SOIL="W; Urban", **given)
    raster = outcome.raster()
    assert_only_soil_has_values(raster)
    quarters = np.nanmean(raster.values[::-1].reshape(2, 10, 2, 10), axis=(1, 3)).T.ravel()
    assert quarters == pytest.approx(MEANS, rel=1e-6)
    assert outcome["COHERENCE_ERROR"] < 1e-6
    assert "NOT_SOIL" not in outcome.warnings


def test_a_unit_of_zeros_without_samples_is_named():
    warnings = run_on_site("aapkriging", INPUT=dry_samples(), MAP=watery()).warnings
    assert re.search(r"No sample lies in 'Urban', 'W', .*NOT_SOIL", warnings)
    assert "NOT_SOIL" not in run_on_site("aapkriging", MAP=watery()).warnings


def test_polygons_without_a_value_are_said_to_be_filled():
    outcome = run_on_site("aapkriging", INPUT=dry_samples(), MAP=watery(None))
    assert re.search(r"2 polygons have no areal value, so they are filled.*NOT_SOIL", outcome.warnings)
    assert "No sample lies in 'Urban', 'W'" in outcome.warnings
    assert np.isfinite(outcome.cells()).all()


def test_residual_kriging_says_that_it_leaves_them_empty():
    outcome = run_on_site("residualkriging", INPUT=dry_samples(), MAP=watery(None))
    assert "2 polygons have no areal value, so they stay empty" in outcome.warnings
    assert np.isnan(outcome.cells()[15, 10])


def raster_map(folder):
    """The map in cells of 10 m, whose edges the lake and the town follow. They have the codes 8 and 9."""
    codes = np.repeat([np.repeat([1, 2], 50)], 100, axis=0)
    codes[63:87, 33:67], codes[:27, 83:] = 8, 9
    return write_raster(str(folder / "map.tif"), codes, WEST, SOUTH + 1000, 10)


@pytest.mark.parametrize("algorithm", ["universalkriging", "bmeclasses", "gaussiansimulation", "comparemethods"])
def test_a_raster_map_and_a_mask_leave_out_what_is_not_soil(algorithm, tmp_path):
    trial = Trial(algorithm)
    given = {"MAP": None, "MAP_RASTER": raster_map(tmp_path), "MASK": soil_map(), "NOT_SOIL": "8; 9"}
    outcome = trial("PREDICTION", **given)
    assert_only_soil_has_values(outcome.raster("PREDICTION" if trial.has("PREDICTION") else trial.output))


@pytest.mark.parametrize("as_raster", [False, True])
def test_a_target_polygon_averages_over_its_soil(as_raster, tmp_path):
    given = {"MAP": watery(), "NOT_SOIL": "W; Urban", "VARIOGRAM": MODEL}
    if as_raster:
        given |= {"MAP": None, "MAP_RASTER": raster_map(tmp_path), "NOT_SOIL": "8; 9"}
    shore = box(WEST + 230, SOUTH + 150, WEST + 650, SOUTH + 350)
    targets = make_polygons([shore, shore.difference(LAKE), LAKE])
    table = run_on_site("universalkriging", "OUTPUT", TARGETS=targets, **given).table()
    assert table["pred"][0] == pytest.approx(table["pred"][1])
    assert np.isnan(table["pred"][2])
    assert wkt.loads(table["wkt"][0]).equals(shore)


@pytest.mark.parametrize("algorithm", ["aapkriging", "automatickriging", "bmeclasses", "indicatorkriging"])
@pytest.mark.parametrize("shape", [LAKE.centroid, LAKE], ids=["point", "polygon"])
def test_targets_may_all_lie_in_a_lake(algorithm, shape):
    targets = make_polygons([shape]) if shape.area else make_points([shape.coords[0]])
    table = Trial(algorithm)("OUTPUT", polygons=watery(), NOT_SOIL="W", TARGETS=targets).table()
    assert np.isnan([column for column in table.values() if isinstance(column, np.ndarray)]).all()


@pytest.mark.parametrize("algorithm", ["aapkriging", "automatickriging", "gaussiansimulation", "mrfclasses"])
def test_a_mask_that_holds_no_soil_is_refused(algorithm):
    with pytest.raises(QgsProcessingException, match="MASK.* no soil.*NOT_SOIL"):
        Trial(algorithm)(polygons=watery(), NOT_SOIL="W", MASK=make_polygons([LAKE.buffer(-20)]))


def test_a_tiled_simulation_leaves_out_what_is_not_soil(small_tiles):
    outcome = Trial("gaussiansimulation")(polygons=watery(), NOT_SOIL="W; Urban", CELL_SIZE=10, TILED=True)
    assert_only_soil_has_values(outcome.raster("STACK"))


def test_no_point_is_drawn_where_there_is_no_soil():
    given = {"MAP": watery(), "MAP_FIELD": "unit", "NOT_SOIL": "W; Urban", "SIZE": 200}
    assert not wasted(places(run("probabilitysample", "OUTPUT", **given)["OUTPUT"])).any()


def test_names_that_are_no_units_are_told_with_the_units():
    with pytest.raises(QgsProcessingException, match="'Water'.*clay; sand; Urban; W"):
        run_on_site("aapkriging", MAP=watery(), NOT_SOIL="Water")
    assert re.search("'Town'.*Urban; W", run_on_site("aapkriging", MAP=watery(), NOT_SOIL="W; Town").warnings)
    with pytest.raises(QgsProcessingException, match="leaves no soil"):
        run_on_site("aapkriging", NOT_SOIL="clay; sand")
    with pytest.raises(QgsProcessingException, match="names units of a map"):
        Trial("automatickriging")(NOT_SOIL="W")


def test_a_component_that_is_not_soil_gives_no_datum():
    shapes, classes = [STRIPS[n] for n in (0, 0, 1, 1)], ["Loam", "Water", "Water", "Peat"]
    details = MapDetails(np.array([70.0, 30, 90, 10]), classes, not_soil="water")
    mapped = make_map(shapes, values=np.array([20.0, 0, 0, 5]), details=details)
    assert (mapped.values.tolist(), mapped.components.legend.names) == ([20], ("Loam",))
    assert mapped.not_soil.at_points(np.add([(100, 100), (300, 100)], (WEST, SOUTH))).tolist() == [False, True]


CASED = ["Ldc", "Ldc", "LDc", "LDc"]


def test_match_case_keeps_classes_apart():
    given = {
        "MAP": soil_map(classes=CASED),
        "INPUT": samples(XY, np.where(XY[:, 0] < WEST + 500, 10, 30) + VALUES % 0.1),
    }
    merged, apart = (run_on_site("mapunitmeans", MATCH_CASE=flag, **given) for flag in (False, True))
    assert re.search("Merged 'Ldc', 'LDc'.*MATCH_CASE", merged.warnings)
    assert "Merged" not in apart.warnings
    assert apart.table()["mean_2"] == pytest.approx([10, 10, 30, 30], abs=0.1)
    assert "MATCH_CASE" not in run_on_site("mapunitmeans", MAP=soil_map(classes=["a", "a ", "b", "b"])).warnings


def test_delineations_between_classes_that_differ_by_case_are_read_back():
    given = {"MAP": soil_map(classes=CASED), "MATCH_CASE": True}
    lines = run_on_site("delineations", **given)
    assert (lines.table()["class_a"], lines.table()["class_b"]) == (["LDc"], ["Ldc"])
    outcome = run_on_site("okpd", "MEMBERSHIP", DELINEATIONS=lines["OUTPUT"], **given)
    assert outcome.raster("MEMBERSHIP").bands == ["LDc", "Ldc"]
    assert "Skipped" not in outcome.warnings


def test_classes_that_differ_by_case_each_take_their_variogram():
    given = {"MAP": soil_map(classes=CASED), "MATCH_CASE": True, "VARIOGRAM": "Ldc: 1 Nug; LDc: 100 Nug"}
    outcome = run_on_site("stratifiedkriging", "VARIANCE", **given)
    variances = outcome.cells("VARIANCE")
    assert [np.median(variances[:, :10]), np.median(variances[:, 10:])] == pytest.approx([1, 100], rel=0.05)
    again = run_on_site("stratifiedkriging", "VARIANCE", **given | {"VARIOGRAM": outcome["MODEL"]})
    assert again.cells("VARIANCE") == pytest.approx(variances)


def test_recorded_strata_and_purity_match_case(tmp_path):
    strata = ["Ldc", "Ldc", "LDc", "LDc"]
    xy, weights = np.add([(50, 50), (50, 950), (150, 50), (250, 950)], (WEST, SOUTH)), [1.0, 1.0, 3.0, 3.0]
    points = make_points(xy, z=[10.0, 12.0, 30.0, 32.0], soil=strata, stratum=strata, weight=weights)
    assert run("estimatemeans", INPUT=points, FIELD="z", MATCH_CASE=True)["MEAN"] == pytest.approx(26)
    given = {"INPUT": points, "FIELD": "soil", "PREDICTIONS": [cased_raster(tmp_path)], "MATCH_CASE": True}
    assert run("mapaccuracy", "OUTPUT", **given).table()["purity"] == pytest.approx([0.25])


def cased_raster(folder):
    dataset = gdal.Open(path := raster_map(folder), gdal.GA_Update)
    dataset.SetMetadataItem("CLASS_NAMES", '["Ldc", "LDc"]')
    return path


def test_a_class_raster_may_have_names_that_differ_by_case(tmp_path):
    path = cased_raster(tmp_path)
    cells = run_on_site("universalkriging", MAP=None, MAP_RASTER=path, MATCH_CASE=True, NOT_SOIL="LDc").cells()
    assert np.isfinite(cells[:, :10]).all()
    assert np.isnan(cells[:10, 10:16]).all()


@pytest.mark.parametrize(("step", "kind", "warned"), [(0, 0, True), (0, 1, False), (0.25, 0, False)])
def test_a_stack_of_class_codes_is_averaged_with_a_warning(step, kind, warned, tmp_path):
    codes = np.random.default_rng(0).choice([1, 7, 23], (4, 10, 10)) + step
    path = write_raster(str(tmp_path / "stack.tif"), codes, WEST, SOUTH, 10)
    gdal.Translate(str(tmp_path / "typed.tif"), path, outputType=gdal.GDT_Float32 if step else gdal.GDT_Int16)
    outcome = run("summariserealisations", "MEAN", INPUT=tmp_path / "typed.tif", KIND=kind)
    assert bool(re.search("1, 7, 23.*KIND", outcome.warnings)) == warned


@pytest.mark.parametrize(
    ("field", "values", "warned"),
    [
        ("z", [3, 1, 2, 4, 5], True),
        ("soil_code", [12, 40, 12, 31, 7], True),
        ("clay", [12, 40, 12, 31, 7], False),
        ("z", [1, 2, 3, 4, 5.5], False),
    ],
)
def test_areal_values_that_look_like_codes_get_a_warning(field, values, warned):
    layer = make_polygons(STRIPS, **{field: values})
    outcome = run("atpkriging", "PREDICTION", MAP=layer, AREA_FIELD=field, CELL_SIZE=50, VARIOGRAM=MODEL)
    assert ("class codes" in outcome.warnings) == warned
