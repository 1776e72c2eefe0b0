"""Stocks in t/ha, against calculations by hand."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject

import soilgeostat as sg
from helpers.layers import load_into_project, make_points, run
from helpers.site import SOUTH, WEST

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
NAMES = ("pit", "top", "bottom", "carbon", "density", "stones", "year")
FIELDS = {"FIELD": "carbon", "DENSITY_FIELD": "density", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
PIT = [(1, 0, 20, 2.0, 1.2, 10), (1, 20, 50, 1.0, 1.5, 40)]


def parameters(rows, **more):
    """From rows with as many of `NAMES` as they need."""
    columns = dict(zip(NAMES, map(list, zip(*rows))))
    layer = make_points([(WEST + 40 * pit, SOUTH) for pit in columns["pit"]], **columns | more)
    optional = {"PROFILE_FIELD": "pit", "STONES_FIELD": "stones", "GROUP_FIELD": "year"}
    return {"INPUT": layer, **FIELDS} | {name: field for name, field in optional.items() if field in columns}


def stocks(rows, *outputs, **changes):
    return run("soilstocks", "OUTPUT", *outputs, **parameters(rows) | changes)


@pytest.mark.parametrize(("unit", "factor"), [(0, 1), (1, 10), (2, 1e4)])
def test_fixed_depths(unit, factor):
    outcome = stocks([(*row[:3], row[3] * factor, *row[4:]) for row in PIT], DEPTHS="0,30,50", CONTENT_UNIT=unit)
    table = outcome.table()
    assert table["stock_0_30"] == pytest.approx([2 * 1.2 * 20 * 0.9 + 1 * 1.5 * 10 * 0.6])
    assert table["stock_30_50"] == pytest.approx([1 * 1.5 * 20 * 0.6])
    assert table["mass_0_30"] == pytest.approx([2160 + 900])
    assert outcome.warnings == ""


def test_an_equivalent_mass_is_the_first_survey_s_mean():
    rows = [(1, 0, 30, 2.0, 1.0, 0, 2010), (1, 30, 60, 1.0, 1.5, 0, 2010)]
    rows += [(2, 0, 30, 3.0, 1.4, 0, 2010), (2, 30, 60, 1.0, 1.5, 0, 2010)]
    rows += [(1, 0, 10, 4.0, 1.5, 20, 2020), (1, 10, 60, 1.0, 1.5, 0, 2020)]
    outcome = stocks(rows, "REPORT", BASIS=1)
    by_hand = [3000 * 0.02 + 600 * 0.01, 1200 * 0.04 + 2400 * 0.01, 3600 * 0.03]
    assert outcome.table()["stock_0_30"] == pytest.approx(by_hand)
    assert outcome.table()["mass_0_30"] == pytest.approx([3600] * 3)
    assert "The reference mass to 30 cm is 3600.0 t/ha" in outcome.notes
    assert "3600.0" in outcome.report()
    stated = stocks(rows, BASIS=1, DEPTHS="10,30", REFERENCE_MASS="1000, 3500").table()["stock_10_30"]
    assert stated == pytest.approx([2000 * 0.02 + 500 * 0.01, 200 * 0.04 + 2300 * 0.01, 2500 * 0.03])


@pytest.mark.parametrize("squeeze", [0.8, 0.95, 1.2])
def test_compaction_alone_changes_no_stock(squeeze):
    rng, rows = np.random.default_rng(0), []
    for pit in range(12):
        thickness, carbon = rng.uniform(15, 30, 5), np.sort(rng.uniform(0.3, 4, 5))[::-1]
        density = rng.uniform(1.0, 1.4, 5)
        for year, factor in ((2010, np.ones(5)), (2020, np.array([squeeze, squeeze, 1, 1, 1]))):
            ends = np.cumsum([0, *(thickness * factor)]).tolist()
            rows += zip([pit] * 5, ends, ends[1:], carbon.tolist(), (density / factor).tolist(), [0] * 5, [year] * 5)
    by_mass, by_depth = stocks(rows, BASIS=1, DEPTHS="0,30,60").table(), stocks(rows, "REPORT")
    for name in ("stock_0_30", "stock_30_60"):
        assert by_mass[name][1::2] == pytest.approx(by_mass[name][::2], rel=1e-6)
    before, after = by_depth.table()["stock_0_30"].reshape(-1, 2).T
    assert (np.abs(after / before - 1) > 0.01).all()
    assert "choose the equivalent soil mass" in by_depth.report()


def test_cores_that_stop_at_the_depth_lower_the_reference_but_a_peat_does_not():
    rows = [(pit, 0, 30, 2.0, density) for pit, density in enumerate([1.2, 1.4, 1.5, 1.5, 0.3])]
    rows += [(pit, 0, 30, 2.0, 1.5) for pit in range(5, 10)]
    outcome = stocks(rows, BASIS=1)
    np.testing.assert_allclose(outcome.table()["stock_0_30"], [72] * 4 + [np.nan] + [72] * 5)
    assert "since '0' holds no more" in outcome.notes
    assert "'4': it is not sampled deep enough" in outcome.warnings


@pytest.mark.parametrize(("depths", "masses"), [("0,10,30", [1250, 1750]), ("0,27,30", [2750, 250])])
def test_a_lowered_reference_spares_the_depths_above_unless_an_interval_would_be_emptied(depths, masses):
    table = stocks([(0, 0, 30, 2.0, 1.0), (1, 0, 30, 2.0, 1.5)], BASIS=1, DEPTHS=depths).table()
    assert [column[1] for name, column in table.items() if name.startswith("mass_")] == pytest.approx(masses)


@pytest.mark.parametrize("basis", [{}, {"BASIS": 1, "REFERENCE_MASS": "3000"}])
def test_no_stock_is_made_up(basis):
    rows = [(0, 0, 40, 2.0, 1.0, 0), (1, 0, 28, 2.0, 1.0, 0), (2, 0, 20, 2.0, 1.0, 0), (2, 20, 40, 2.0, None, 0)]
    rows += [(3, 0, 10, 2.0, 1.0, 0), (3, 12, 40, 2.0, 1.0, 0), (4, 0, 10, None, 1.0, 0), (4, 10, 40, 2.0, 1.0, 0)]
    rows += [(5, 0, 20, 2.0, 1.0, 0), (5, 20, None, 2.0, 1.0, 0), (6, 0, 20, 2.0, 1.0, 0), (6, 20, None, None, None, 0)]
    rows += [(7, 0, 20, 2.0, 1.0, 0), (7, 20, 25, 2.0, None, 0), (8, 5, 40, 2.0, 1.0, 0)]
    outcome, none = stocks(rows, "REPORT", **basis), np.nan
    np.testing.assert_allclose(outcome.table()["stock_0_30"], [60, *[none] * 8])
    for words in (
        "('1', '5', '6'): it ends above 30 cm (if on rock, set ENDS_ON_ROCK)",
        "('2', '7'): a horizon has no 'density'",
        "('3', '8'): its horizons leave a gap",
        "'4': a horizon has no 'carbon'",
    ):
        assert words in outcome.warnings
    assert "Profiles that lack a stock" in outcome.report()
    on_rock = stocks(rows, ENDS_ON_ROCK=True, **basis).table()["stock_0_30"]
    np.testing.assert_allclose(on_rock, [60, 56, none, none, none, none, 40, none, none])


@pytest.mark.parametrize("basis", [0, 1])
def test_below_rock_there_is_nothing_and_litter_and_stones_alone_do_not_count(basis):
    rows = [
        (0, -4, 0, 40.0, 0.1, 0),
        (0, 0, 10, 2.0, 1.0, None),
        (0, 10, 15, None, None, 100),
        (0, 15, 40, 1.0, 1.0, 0),
    ]
    outcome = stocks(rows, "REPORT", BASIS=basis, ENDS_ON_ROCK=True, DEPTHS="0,30,60,100")
    found = [outcome.table()[name][0] for name in ("stock_0_30", "stock_30_60", "stock_60_100")]
    assert found == pytest.approx([35, 10, 0])
    assert "1 horizons have no value of 'stones'" in outcome.warnings
    with pytest.raises(QgsProcessingException, match="No profile has a stock: it ends above 60"):
        stocks(rows, BASIS=basis, DEPTHS="0,60")


@pytest.mark.parametrize(
    ("row", "changes", "message"),
    [
        ((2, 1350, 0), {}, "g/cm³.*kg/m³"),
        ((2, 84, 0), {}, "lb/ft³"),
        ((2, 13.2, 0), {}, "kN/m³"),
        ((2, 135, 0), {}, "cg/cm³"),
        ((2, 0, 0), {}, "NULL"),
        ((2, -9999, 0), {}, "NULL"),
        ((180, 1.3, 0), {}, "cannot be in %.*g/kg.*CONTENT_UNIT"),
        ((15000, 1.3, 0), {"CONTENT_UNIT": 1}, "mg/kg.*CONTENT_UNIT"),
        ((-9999, 1.3, 0), {}, "negative"),
        ((2, 1.3, 250), {}, "stones in %"),
        ((2, 1.3, 0), {"BASIS": 1, "DEPTHS": "-5,30"}, "For litter"),
        ((2, 1.3, 0), {"BASIS": 1, "REFERENCE_MASS": "100,200"}, "needs 1 rising"),
        ((2, 1.3, 0), {"REFERENCE_MASS": "100"}, "Set BASIS"),
    ],
)
def test_what_cannot_be_is_refused(row, changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        stocks([(1, 0, 30, *row)], **changes)


def test_doubtful_units_are_named():
    assert "probably in g/kg" in stocks([(1, 0, 30, 18, 1.3)]).warnings
    assert stocks([(1, 0, 30, 45, 0.15)]).warnings == ""
    assert "fractions" in stocks([(1, 0, 30, 2, 1.3, 0.25)]).warnings
    with pytest.raises(QgsProcessingException, match="Set CONTENT_UNIT to g/kg"):
        run("soilstocks", "OUTPUT", **parameters(PIT, soc_g_kg=[20, 10]) | {"FIELD": "soc_g_kg"})


def test_a_detection_limit_counts_as_half():
    given = parameters([(1, 0, 20, 2.0, 1.0), (1, 20, 30, None, 1.5)], carbon_upper=[None, 0.2])
    outcome = run("soilstocks", "OUTPUT", **given)
    assert outcome.table()["stock_0_30"] == pytest.approx([40 + 0.1 * 1.5 * 10])
    assert "are limits or ranges" in outcome.warnings


def test_the_library_gives_the_same():
    rows = [(*row, 2010) for row in PIT] + [(1, 0, 9, 3.0, 1.4, 5, 2020), (2, 0, 40, 2.5, 1.1, 0, 2020)]
    pit, top, bottom, carbon, density, stones, year = np.transpose(rows)
    arrays = np.column_stack([WEST + 40 * pit, np.full(4, SOUTH)]), top, bottom, carbon, density
    for options, changes in (
        ({}, {}),
        ({"content_unit": "g/kg", "depth_unit": "inches"}, {"CONTENT_UNIT": 1, "DEPTH_UNIT": 4}),
        ({"basis": "equivalent soil mass", "ends_on_rock": True}, {"BASIS": 1, "ENDS_ON_ROCK": True}),
        ({"basis": "equivalent soil mass", "reference_mass": [900]}, {"BASIS": 1, "REFERENCE_MASS": "900"}),
    ):
        ours = sg.soil_stocks(*arrays, stones=stones, profile=pit, group=year, **options)
        theirs = stocks(rows, **changes).table()
        assert ours.groups == ["2010", "2020", "2020"]
        for name in ("stock_0_30", "mass_0_30"):
            np.testing.assert_allclose(ours.values[name], theirs[name])
    assert ours.reference_mass == [900]


def test_many_profiles_lose_no_stock_to_rounding():
    rng, pit = np.random.default_rng(0), np.arange(30_000) // 3
    top, xy = np.tile([0, 10, 20], 10_000), np.column_stack([WEST + pit % 100, SOUTH + pit // 100])
    density = rng.uniform(1.1, 1.5, len(pit))
    found = sg.soil_stocks(xy, top, top + 10, np.full(len(pit), 2), density, basis="equivalent soil mass")
    np.testing.assert_allclose(found.values["stock_0_30"], 0.02 * 1000 * density.reshape(-1, 3).sum(axis=1).min())


def test_a_map_of_the_loaded_stocks_is_in_tonnes():
    rows = [(pit, 0, 30, 2 + np.sin(pit / 3).item(), 1.3) for pit in range(20)]
    (node,) = load_into_project("soilstocks", ["OUTPUT"], **parameters(rows)).findLayers()
    layer = node.layer()
    assert layer.renderer().classAttribute() == "stock_0_30"
    assert layer.renderer().ranges()[0].label().endswith("t/ha")
    mapped = run("ordinarykriging", "PREDICTION", INPUT=layer, FIELD="stock_0_30", CELL_SIZE=100)
    assert "t/ha" in mapped.raster().metadata["UNITS"]
    QgsProject.instance().clear()
