"""Units in the names of columns, and as users state them."""

import pytest

from soilgeostat import SoilGeostatError
from soilgeostat.core.surveys.units import StatedUnits, split_unit


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("Pb (mg/kg)", "Pb", "mg/kg"),
        ("Pb [mg/kg ds]", "Pb", "mg/kg ds"),
        ("Cu (MG/KG)", "Cu", "MG/KG"),
        ("P (Olsen) (mg P/kg)", "P (Olsen)", "mg P/kg"),
        ("clay (<2 µm) [%]", "clay (<2 µm)", "%"),
        ("CEC (cmol(+)/kg)", "CEC", "cmol(+)/kg"),
        ("density (g/cm³)", "density", "g/cm³"),
        ("clay %", "clay", "%"),
        ("Pb, mg/kg", "Pb", "mg/kg"),
        ("Pb mg kg-1", "Pb", "mg kg-1"),
        ("Zn ppm", "Zn", "ppm"),
        ("Pb_mg_kg", "Pb", "mg/kg"),
        ("OM_pct", "OM", "%"),
        ("Pb (mg/kg)_0_30", "Pb_0_30", "mg/kg"),
    ],
)
def test_a_unit_is_found_in_a_header(header, name, unit):
    assert split_unit(header) == (name, unit)


@pytest.mark.parametrize(
    "header", ["pH (H2O)", "pH (KCl)", "K (M3)", "P (Mehlich)", "N (total)", "clay (0-30 cm)", "Mg", "Ca/Mg", "Ca_Mg"]
)
def test_a_method_a_depth_or_magnesium_is_no_unit(header):
    assert split_unit(header) == (header, "")


def test_stated_units():
    stated = StatedUnits("mg/kg; Clay = %, pH=")
    fields = ["Pb", "clay_0_30", "pH", "carbon (g/kg)", "clay (g/kg)"]
    assert [stated.of(field) for field in fields] == ["mg/kg", "%", "", "g/kg", "%"]
    with pytest.raises(SoilGeostatError, match="several units without a field"):
        StatedUnits("mg/kg; %")
