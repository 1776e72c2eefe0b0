"""Laboratory marks, datums and depths, from the table to the layer and the map."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from helpers.data import ROOT
from helpers.layers import open_layer, places, run
from soilgeostat.gui.fields import likely_field
from soilgeostat.gui.tidying import BY_NAME

SURVEYS, NONE = ROOT / "tests/surveys", np.nan


@pytest.fixture(params=["as it is", "semicolons and decimal commas", "utf-16 in lower case"])
def survey(request, tmp_path):
    def imported(name, **options):
        text, encoding = (SURVEYS / name).read_text(), "utf-8"
        if request.param.startswith("semicolons"):
            text = text.replace(",", ";").replace(".", ",").replace(";,;", ";.;")
        if request.param.startswith("utf-16"):
            text, encoding = text.replace(",", "\t").lower(), "utf-16"
        (tmp_path / name).write_text(text, encoding)
        return run("importsamples", "OUTPUT", **({"INPUT": tmp_path / name, "CRS": "EPSG:32631"} | options))

    return imported


def test_not_detected_is_below_a_limit(survey):
    outcome = survey("not_detected.csv")
    assert_array_equal(outcome.table()["lead_upper"], [NONE, 85, NONE, 85, 85, NONE])
    assert "In 'lead', 3 cells" in outcome.warnings and "DETECTION_LIMITS" in outcome.warnings
    table = survey("not_detected.csv", DETECTION_LIMITS="lead=10").table()
    assert_array_equal(table["lead_upper"], [NONE, 10, NONE, 10, 10, NONE])


def test_marks_leave_no_column_as_text(survey):
    table = survey("lab_marks.csv").table()
    expected = {
        "sas": [1.2, NONE, 2.2, 3.2, 4.2],
        "excel": [1.3, NONE, 2.3, NONE, 4.3],
        "lod": [1.4, NONE, 2.4, NONE, 4.4],
        "lod_upper": [NONE, 1.4, NONE, 1.4, NONE],
        "flag": [1.5, NONE, 2.5, 3.5, 4.5],
        "flag_upper": [NONE, 0.5, NONE, NONE, NONE],
    }
    assert_array_equal([table[name] for name in expected], list(expected.values()))
    assert "sas_upper" not in table and "excel_upper" not in table


def test_negative_limits_are_told_and_read(survey):
    assert "NEGATIVE_IS_LIMIT" in survey("minus_is_below_limit.csv").warnings
    table = survey("minus_is_below_limit.csv", NEGATIVE_IS_LIMIT=True).table()
    assert ((table["arsenic_upper"] == 10).sum(), np.nanmin(table["arsenic"])) == (36, 10.02)


def test_a_map_of_negative_limits_warns_and_with_the_flag_is_positive():
    table = {"INPUT": SURVEYS / "minus_is_below_limit.csv", "CRS": "EPSG:32631"}
    signed, limited = (run("importsamples", "OUTPUT", **table, NEGATIVE_IS_LIMIT=flag) for flag in (False, True))
    outcome = run("ordinarykriging", "PREDICTION", INPUT=signed["OUTPUT"], FIELD="arsenic", CELL_SIZE=100)
    assert "NEGATIVE_IS_LIMIT" in outcome.warnings
    outcome = run("automatickriging", "PREDICTION", INPUT=limited["OUTPUT"], FIELDS=["arsenic"], CELL_SIZE=20)
    assert np.nanmin(outcome.cells()) > 0 and "NEGATIVE_IS_LIMIT" not in outcome.warnings


def test_coordinates_with_a_datum_are_found(survey):
    layer = survey("datum_in_name.csv", CRS=None)["OUTPUT"]
    assert places(layer).tolist() == [[5, 52], [5.001, 52.001], [5.002, 52], [5.003, 52.001]]
    assert open_layer(layer).crs().authid() == "EPSG:4326"


@pytest.mark.parametrize(
    ("header", "row", "name"),
    [
        ("Long_NAD83,Lat_NAD83", "-93.5,42", "NAD83"),
        ("X_ETRS89,Y_ETRS89", "5,52", "ETRS89"),
        ("LongitudeGDA94,LatitudeGDA94", "147,-35", "GDA94"),
        ("lon_sirgas2000,lat_sirgas2000", "-47,-15", "SIRGAS 2000"),
        ("Longitude (NAD 27),Latitude (NAD 27)", "-93.5,42", "NAD27"),
        ("x_rd,y_rd", "155000,463000", "Amersfoort / RD New"),
        ("RDX,RDY", "155000,463000", "Amersfoort / RD New"),
        ("x_EPSG28992,y_EPSG28992", "155000,463000", "Amersfoort / RD New"),
        ("Easting_UTM31N_WGS84,Northing_UTM31N_WGS84", "500000,5700000", "WGS 84 / UTM zone 31N"),
        ("E_ETRS89_UTM32,N_ETRS89_UTM32", "500000,5700000", "ETRS89 / UTM zone 32N"),
        ("x_utm23s_sirgas2000,y_utm23s_sirgas2000", "500000,8200000", "SIRGAS 2000 / UTM zone 23S"),
        ("Easting_MGA94_Zone55,Northing_MGA94_Zone55", "500000,6100000", "GDA94 / MGA zone 55"),
        ("EastingUTM15NAD83,NorthingUTM15NAD83", "500000,4700000", "NAD83 / UTM zone 15N"),
        ("X_ETRS89,Y_ETRS89", "500000,5700000", ""),
    ],
)
def test_the_names_give_the_crs(header, row, name, tmp_path):
    (tmp_path / "lab.csv").write_text(f"{header},clay\n{row},20\n")
    outcome = run("importsamples", "OUTPUT", INPUT=tmp_path / "lab.csv")
    assert (open_layer(outcome["OUTPUT"]).crs().description(), "no CRS" in outcome.warnings) == (name, not name)
    assert places(outcome["OUTPUT"]).tolist() == [[float(cell) for cell in row.split(",")]]


def test_an_open_bottom_is_empty_and_the_dialog_finds_the_depths(survey):
    outcome = survey("open_bottom.csv")
    top, bottom = (
        likely_field(open_layer(outcome["OUTPUT"]).fields(), False, BY_NAME[name])
        for name in ("TOP_FIELD", "BOTTOM_FIELD")
    )
    assert (top, bottom) == ("depth_top", "depth_bottom")
    assert_array_equal([outcome.table()[top], outcome.table()[bottom]], [[0, 25, 70] * 3, [25, 70, NONE] * 3])


def test_rows_of_units_and_limits(tmp_path):
    (tmp_path / "lab.csv").write_text("id,x,y,Pb,clay\n,m,m,mg/kg,(%)\nLOD,,,2,\na,1,2,ND,20\nb,3,4,30,25\n")
    outcome = run("importsamples", "OUTPUT", INPUT=tmp_path / "lab.csv", CRS="EPSG:32631")
    fields = open_layer(outcome["OUTPUT"]).fields()
    assert [fields.field(name).alias() for name in ("Pb", "clay")] == ["Pb (mg/kg)", "clay (%)"]
    assert "Pb=mg/kg; clay=%" in outcome.notes and "Skipped" not in outcome.warnings
    assert outcome.table()["Pb_upper"][0] == 2
