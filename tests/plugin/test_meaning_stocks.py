"""Stocks from contents, stones and layers in the forms that laboratories give them."""

import pytest

from helpers.layers import run
from helpers.meaning import imported

FIELDS = {"DENSITY_FIELD": "bd", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "PROFILE_FIELD": "core", "FIELD": "soc"}


def stocks(layer, column="stock_0_30", **options):
    found = run("soilstocks", "OUTPUT", INPUT=layer, **(FIELDS | options))
    assert len(found.table()[column]) > 1
    return found.table()[column], found.warnings


@pytest.mark.parametrize(
    ("name", "options"), [("fraction_carbon", {}), ("OC (g/g)", {}), ("Corg", {"CONTENT_UNIT": 3})]
)
def test_carbon_as_a_fraction(tmp_path, name, options):
    layer = imported(tmp_path, "carbon_fraction.csv", {"fraction_carbon": name})
    assert stocks(layer, FIELD=name, **options)[0] == pytest.approx(57)


def test_a_fraction_without_such_a_name_is_noticed_and_nitrogen_is_not(tmp_path):
    layer = imported(tmp_path, "carbon_fraction.csv", {"fraction_carbon": "soc"})
    assert "set CONTENT_UNIT" in stocks(layer)[1]
    layer = imported(tmp_path, "carbon_fraction.csv", {"fraction_carbon": "N_total"})
    assert not stocks(layer, FIELD="N_total")[1]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, 30.15), ({r"9\.0,1\.3": "7,1.45", r"6\.0,1\.4": "4,1.55"}, 24.525), ({r"9\.0": "22", r"6\.0": "14"}, 72.3)],
)
def test_carbon_in_grams_per_kilogram_is_noticed(tmp_path, changes, expected):
    layer = imported(tmp_path, "carbon_per_mille.csv", changes)
    assert "CONTENT_UNIT" in stocks(layer)[1]
    found, warnings = stocks(layer, CONTENT_UNIT=1)
    assert found == pytest.approx(expected) and not warnings


@pytest.mark.parametrize(
    ("name", "value", "options"),
    [("gravel_wt_pct", 30, {}), ("Skelett (g/kg)", 300, {}), ("stones", 30, {"STONES_UNIT": 2})],
)
def test_stones_by_weight(tmp_path, name, value, options):
    layer = imported(tmp_path, "stones_by_weight.csv", {"gravel_wt_pct": name, ",30$": f",{value}"})
    # A kilogram of soil has 700 g of fine earth, in 0.7 / density + 0.3 / 2.65 litres.
    expected = sum(15 * carbon * 0.7 / (0.7 / density + 0.3 / 2.65) for carbon, density in ((2, 1.2), (1, 1.4)))
    assert stocks(layer, STONES_FIELD=name, **options)[0] == pytest.approx(expected)
    assert expected == pytest.approx(47.3, abs=0.05)


@pytest.mark.parametrize(
    ("changes", "options"),
    [
        ({}, {}),
        ({r"^(.*),0,10,3\.0,1\.2$": r"\1,0,20,2.0,1.1\n\1,0,10,3.0,1.0"}, {}),
        ({}, {"BASIS": 1, "REFERENCE_MASS": "3600"}),
    ],
)
def test_cores_that_all_start_at_the_surface(tmp_path, changes, options):
    found, warnings = stocks(imported(tmp_path, "nested_cores.csv", changes), **options)
    assert found == pytest.approx(54) and "difference" in warnings and "their mean counts" not in warnings


def test_the_layer_between_two_cores_is_their_difference(tmp_path):
    layer = imported(tmp_path, "nested_cores.csv")
    assert stocks(layer, "stock_10_30", DEPTHS="0,10,30")[0] == pytest.approx(54 - 36)
    columns = {name: field for name, field in FIELDS.items() if name not in ("FIELD", "DENSITY_FIELD")}
    found = run("profiledepths", "OUTPUT", INPUT=layer, FIELDS=["soc"], DEPTHS="0,10,30", **columns)
    assert found.table()["soc_10_30"] == pytest.approx(0.75)
    found, warnings = stocks(imported(tmp_path, "nested_cores.csv", {r"3\.0": "5.0"}))
    assert found == pytest.approx(54) and "holds more than a longer one" in warnings


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 51),
        ({r"^.*,15,30,,1\.4\n": "", r"0,15,,1\.2": "0,40,,1.3"}, 1.3 * (20 + 20)),
        ({r"0,15,,1\.2": "0,5,,1.0", r"15,30,,1\.4": "5,30,,1.5"}, 10 + 15 + 30),
    ],
)
def test_density_from_other_layers_than_carbon(tmp_path, changes, expected):
    found, warnings = stocks(imported(tmp_path, "density_other_layers.csv", changes))
    assert found == pytest.approx(expected) and not warnings


@pytest.mark.parametrize(("first", "second", "warned"), [("voor", "na", False), ("A2", "A10", False), ("Z", "A", True)])
def test_the_earlier_survey_sets_the_reference_mass(tmp_path, first, second, warned):
    later = rf"\1,0,15,2.0,1.2,{first}\n\1,0,50,2.0,1.5,{second}"
    changes = {
        "gravel_wt_pct": "visit",
        r"^(.*),0,15,2\.0,1\.2,30$": later,
        r"15,30,1\.0,1\.4,30$": f"15,50,1.0,1.4,{first}",
    }
    layer = imported(tmp_path, "stones_by_weight.csv", changes)
    masses, warnings = stocks(layer, "mass_0_30", GROUP_FIELD="visit", BASIS=1)
    assert masses == pytest.approx(4500 if warned else 3900) and ("Nothing tells the order" in warnings) == warned
