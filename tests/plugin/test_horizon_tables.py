"""Tables of horizons as surveys have them, from the file to standard depths."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import soilgeostat as sg
from helpers.layers import make_points, run
from helpers.site import SOUTH, WEST

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")


@pytest.fixture
def depths(tmp_path):
    """Imports three pits with these rows, and harmonises them. The header ends with top, bottom and a property."""

    def harmonise(header, rows, *outputs, **parameters):
        lines = [f"{pit},{WEST + 50 * pit},{SOUTH},{row}" for pit in (1, 2, 3) for row in rows.split("; ")]
        (tmp_path / "pits.csv").write_text("\n".join([f"pit,x,y,{header}", *lines]), encoding="utf-8")
        layer = run("importsamples", "OUTPUT", INPUT=tmp_path / "pits.csv", CRS="EPSG:32631")["OUTPUT"]
        top, bottom, field = ["", *header.split(",")][-3:]
        given = {"INPUT": layer, "FIELDS": [field], "TOP_FIELD": top, "BOTTOM_FIELD": bottom}
        outcome = run("profiledepths", "OUTPUT", *outputs, **given | parameters)
        outcome.first = [column[0] for name, column in outcome.table().items() if name.startswith(f"{field}_")]
        return outcome

    return harmonise


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("depth,clay", "0-25,12; 25-70,20; 70+,35"),
        ("depth,clay", "0-25,12; 25-70,20; >70,35"),
        ("top,bottom,clay", "0,25,12; 25,70,20; 70,,35"),
        ("top,bottom,clay", "0,25,12; 25,70,20; 70,70+,35"),
        ("top,bottom,clay", "0,25,12; 25,70,20; 70,>70,35"),
    ],
)
def test_an_open_bottom_costs_only_its_horizon(depths, header, rows):
    ranges = {"TOP_FIELD": "depth_top", "BOTTOM_FIELD": "depth_bottom"} if header.startswith("depth") else {}
    outcome = depths(header, rows, DEPTHS="0,25,70,100", **ranges)
    np.testing.assert_allclose(outcome.first, [12, 20, np.nan])
    assert "3 horizons have an open bottom" in outcome.warnings


def test_an_open_bottom_in_a_text_field():
    layer = make_points([(WEST, SOUTH)] * 2, top=["0", "25"], bottom=["25", "60 +"], clay=[12, 35])
    given = {"INPUT": layer, "FIELDS": ["clay"], "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    outcome = run("profiledepths", "OUTPUT", **given)
    np.testing.assert_allclose([outcome.table()[name][0] for name in ("clay_5_15", "clay_30_60")], [12, np.nan])
    assert "1 horizons have an open bottom" in outcome.warnings


@pytest.mark.parametrize(
    ("rows", "wanted", "expected"),
    [
        ("0,8,40; 8,30,4; 30,70,1", "15,30,60", [4, 1]),  # a forest floor
        ("0,35,42; 35,50,0.8; 50,120,0.5", "0,5,35,40", [42, 42, 0.8]),  # peat over sand
        ("0,3,45; 3,10,30; 10,40,2; 40,90,1.5", "10,15,30,60", [2, 2, 1.7]),
        ("0,100,400; 100,200,9000; 200,300,5000", "0,5,30,60", [400, 400, 400]),  # a buried layer
        ("0,100,9000; 100,200,20; 200,300,20", "0,5,100,130,200", [9000, 9000, 20, 20]),
        ("0,40,0; 40,50,800; 50,90,15", "0,30,45,50,60", [0, 800 / 3, 800, 15]),
    ],
)
def test_an_abrupt_boundary_does_not_bend_its_neighbours(depths, rows, wanted, expected):
    np.testing.assert_allclose(depths("top,bottom,z", rows, DEPTHS=wanted).first, expected, rtol=0.15)


def test_a_percentage_stays_under_100_and_keeps_its_mean(depths):
    upper, lower = depths("top,bottom,sand", "0,30,98; 30,60,55", DEPTHS="0,5,30").first
    assert 98 < upper <= 100
    assert (5 * upper + 25 * lower) / 30 == pytest.approx(98)


def test_the_spline_is_given_when_it_is_named_or_smoothed(depths):
    table = "top,bottom,z", "0,8,40; 8,30,4; 30,70,1"
    arrays = [[WEST, SOUTH]] * 3, [0, 8, 30], [8, 30, 70], [40, 4, 1]
    assert depths(*table, METHOD=0).first[2] == 0 < depths(*table).first[2]
    np.testing.assert_array_equal(depths(*table, LAMBDA=1).first, depths(*table, LAMBDA=1, METHOD=0).first)
    for options, parameters in (
        ({}, {}),
        ({"method": "monotone"}, {"METHOD": 2}),
        ({"method": "spline"}, {"METHOD": 0}),
        ({"smoothing": 1}, {"LAMBDA": 1}),
        ({"method": "sum"}, {"METHOD": 3}),
        ({"depth_unit": "inches"}, {"DEPTH_UNIT": 4}),
    ):
        ours = np.ravel(list(sg.profile_depths(*arrays, **options).values.values()))
        np.testing.assert_allclose(ours, depths(*table, **parameters).first)


@pytest.mark.parametrize("name", ["stock_t_ha", "SOCstock", "N (kg/ha)"])
def test_amounts_per_layer_are_added_up(depths, name):
    table = f"top,bottom,{name}", "0,10,30; 10,20,20; 20,30,10"
    assert "METHOD" in depths(*table, DEPTHS="0,30").warnings
    summed = depths(*table, DEPTHS="0,30", METHOD=3)
    assert (summed.first, summed.warnings) == ([pytest.approx(60)], "")


def test_a_sum_splits_layers_and_is_never_of_a_part(depths):
    outcome = depths("top,bottom,C %", "0,10,30; 10,20,20; 22,40,9", "REPORT", DEPTHS="0,15,30,40,42", METHOD=3)
    np.testing.assert_allclose(outcome.first, [40, np.nan, 5, np.nan])
    assert "from 15 to 30 cm for 3 profiles" in outcome.warnings
    assert "a sum of contents" in outcome.warnings
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize(
    ("names", "centimetres", "stated", "words"),
    [
        ("top_ft,bottom_ft", 30.48, 0, "feet, by the name 'top_ft'"),
        ("From (in),To (in)", 2.54, 0, "inches, by the name"),
        ("TopM,BaseM", 100, 0, "metres, by the name"),
        ("top_mm,bottom", 0.1, 0, "millimetres, by the name"),
        ("top,bottom", 100, 0, "read as metres"),
        ("top,bottom", 0.1, 0, "read as millimetres"),
        ("top,bottom", 1, 0, "read as centimetres"),
        ("top,bottom", 30.48, 5, "feet, as DEPTH_UNIT says"),
        ("top_ft,bottom_ft", 1, 1, "centimetres, as DEPTH_UNIT says"),
    ],
)
def test_depths_in_other_units(depths, names, centimetres, stated, words):
    horizons = ((0, 20, 300), (20, 50, 200), (50, 110, 100))
    rows = "; ".join(f"{top / centimetres:.9f},{bottom / centimetres:.9f},{z}" for top, bottom, z in horizons)
    outcome = depths(f"{names},lead", rows, DEPTHS="0,20,50,110", DEPTH_UNIT=stated)
    np.testing.assert_allclose(outcome.first, [300, 200, 100], rtol=1e-6)
    assert words in outcome.notes + outcome.warnings


def test_borings_in_feet_and_units_in_doubt(depths):
    rows = "0,5,300; 5,10,200; 10,15,100; 15,20,50"
    assert depths("top_ft,bottom_ft,lead", rows).first[1] == pytest.approx(300, rel=0.12)
    assert "could be inches" in depths("top,bottom,z", "0,6,3; 6,12,2; 12,24,1").warnings
    with pytest.raises(QgsProcessingException, match="different units.*DEPTH_UNIT"):
        depths("top_ft,bottom_m,lead", rows)


@pytest.mark.parametrize(
    ("field", "first", "second", "profile"),
    [
        ("year", 2010, 2020, "pit"),
        ("season", "spring 2021", "autumn 2021", None),
        ("date", "2011-04-02", "2019-05-01", "pit"),
    ],
)
def test_two_visits_are_kept_apart(depths, field, first, second, profile):
    table = f"{field},top,bottom,c", f"{second},0,15,2; {second},15,30,2; {first},0,15,1; {first},15,30,1"
    pooled = depths(*table, DEPTHS="0,30", PROFILE_FIELD=profile).warnings
    assert f"'{field}'" in pooled
    assert "GROUP_FIELD" in pooled
    apart = depths(*table, "REPORT", DEPTHS="0,30", PROFILE_FIELD=profile, GROUP_FIELD=field)
    assert list(apart.table()[field]) == [first, second] * 3
    np.testing.assert_allclose(apart.table()["c_0_30"], [1, 2] * 3)
    assert apart.warnings == ""
    assert f"<td>{second}</td>" in apart.report()


def test_a_later_visit_may_be_at_another_place_and_a_row_without_a_group_is_left_out():
    xy = [[WEST, SOUTH], [WEST + 90, SOUTH], [WEST, SOUTH]]
    found = sg.profile_depths(xy, [0] * 3, [30] * 3, {"c": [1, 2, 9]}, profile=["a"] * 3, group=[2010, 2020, None])
    assert (found.names, found.groups, found.values["c_0_5"].tolist()) == (["a", "a"], ["2010", "2020"], [1, 2])
    np.testing.assert_array_equal(found.xy, xy[:2])
