"""Samples whose other fields say what their values mean: the survey, the unit, a flag, a depth or a blank."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.layers import make_points, places, read_table, run
from helpers.meaning import FOLDER, SOUTH, WEST, imported, respelled

WITH_BLANKS, TOPSOIL = [5, 17, 29], [155, 152, 155]  # points of places.geojson, and what was measured there
QUICK = {"CELL_SIZE": 50, "REALISATIONS": 100}


def change(layer, field, **options):
    found = run("soilchange", "OUTPUT", INPUT=layer, FIELD="stock", GROUP_FIELD=field, **QUICK, **options)
    return found.table()["mean"][0], found


def at_places(layer, field="Pb"):
    found = run("ordinarykriging", "OUTPUT", INPUT=layer, FIELD=field, TARGETS=FOLDER / "places.geojson")
    return found.table()["pred"], found.warnings


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"before": "Vorher", "after": "Nachher"},
        {
            "before": "B",
            "after": "A",
            "stock$": "stock,fecha",
            r"(,B,.*)": r"\1,03/11/2018",
            r"(,A,.*)": r"\1,02/10/2024",
        },
    ],
)
def test_words_or_another_field_order_the_surveys(tmp_path, changes):
    mean, found = change(imported(tmp_path, "before_after.csv", changes), "survey")
    assert mean == pytest.approx(5, abs=0.5) and "order" not in found.warnings


def test_an_order_that_nothing_tells_is_stated_and_one_name_settles_it(tmp_path):
    layer = imported(tmp_path, "before_after.csv", {"before": "Smit", "after": "Jansen"})
    mean, found = change(layer, "survey")
    assert mean < 0 and "from 'Jansen' to 'Smit'" in found.warnings and "BEFORE" in found.warnings
    mean, found = change(layer, "survey", BEFORE="Smit")
    assert mean == pytest.approx(5, abs=0.5) and "order" not in found.warnings


@pytest.mark.parametrize(
    ("changes", "options"),
    [
        ({}, {}),
        ({r"(\d{4})-(\d\d)-(\d\d)": r"\3.\2.\1", "date": "Datum"}, {}),
        ({r"(-\d\d),(\d)(\d)": r"\1 1\2:0\3,\2\3"}, {"BEFORE": "2019"}),
    ],
)
def test_days_that_lie_together_are_one_survey(tmp_path, changes, options):
    layer = imported(tmp_path, "survey_days.csv", changes)
    mean, found = change(layer, layer.fields().names()[2], **options)
    table = found.table()
    assert mean == pytest.approx(5, abs=0.5) and table["upper"][0] - table["lower"][0] < 1.5
    assert "36 and 36 samples" in found.notes and "left out" not in found.warnings


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"Result,Unit": "Messwert,Einheit", "ug/kg": "µg/kg TS"},
        {"Result,Unit": "Pb,Pb_units", "mg/kg": "ppm", "ug/kg": "ppb"},
    ],
)
def test_mixed_units_are_converted(tmp_path, changes):
    layer = imported(tmp_path, "mixed_units.csv", changes)
    found = run("automatickriging", "PREDICTION", INPUT=layer, FIELDS=[layer.fields().names()[4]], CELL_SIZE=25)
    cells = found.cells()
    xy, values = places(layer), read_table(layer)[layer.fields().names()[4]]
    converted = make_points(xy, z=np.where(values > 1000, values / 1000, values))
    np.testing.assert_allclose(
        cells, run("automatickriging", "PREDICTION", INPUT=converted, FIELDS=["z"], CELL_SIZE=25).cells(), 1e-6
    )
    assert np.nanmean(cells) == pytest.approx(105, abs=10)
    assert "12 values" in found.warnings and found.raster().metadata["UNITS"] in ("mg/kg", "ppm")


def test_units_that_cannot_be_converted_are_named_and_those_without_a_column_are_noticed(tmp_path):
    with pytest.raises(QgsProcessingException, match="in mg/l and others in mg/kg"):
        at_places(imported(tmp_path, "mixed_units.csv", {"ug/kg": "mg/l"}), "Result")
    warnings = at_places(imported(tmp_path, "mixed_units.csv", {",(Unit|.g/kg)$": ""}), "Result")[1]
    assert "12 values are about 1,000 times the others" in warnings


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"Sample_Type": "SACODE", "Normal": "N", "Rinsate": "EB", "Trip_B": "TB"},
        {"Sample_Type": "lab", "Normal|Rinsate|Trip_B": "Eurolab", r"^Q(\d+)": r"BLANK-\1"},
    ],
)
def test_blanks_are_left_out(tmp_path, changes):
    predicted, warnings = at_places(imported(tmp_path, "blanks.csv", changes))
    assert predicted[WITH_BLANKS] == pytest.approx(TOPSOIL) and "3 rows are control samples" in warnings
    assert "Averaged" not in warnings and "Skipped" not in warnings


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {r"_0\.0-0\.2": " (0-20 cm)", r"_0\.9-1\.0": " (90-100 cm)"},
        {r"_0\.0-0\.2": "@0.1m", r"_0\.9-1\.0": "@0.95m"},
    ],
)
def test_depths_in_an_id_are_noticed(tmp_path, changes):
    warnings = at_places(imported(tmp_path, "depth_in_id.csv", changes))[1]
    assert "differ in 'Sample', so they seem to be of several depths" in warnings


def test_replicates_in_an_id_are_no_depths(tmp_path):
    layer = imported(tmp_path, "depth_in_id.csv", {r"_0\.0-0\.2": "-1", r"_0\.9-1\.0": "-2"})
    assert "depths" not in at_places(layer)[1]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({}, "PARVAL"),
        (
            {"PARLABEL,PARVAL,PARVQ,REPDL": "ERES_NAME,ERES_RVAL,ERES_DETF,ERES_RDLM", ",ND,": ",N,", ",=,": ",Y,"},
            "ERES_RVAL",
        ),
        (
            {"PARLABEL,PARVAL,PARVQ,REPDL": "ELRG_NAME,ELRG_RVAL,ELRG_LQLF,ELRG_MDLM", ",ND,": ",U,", ",=,": ",,"},
            "ELRG_RVAL",
        ),
    ],
)
def test_the_flags_of_standard_formats_are_read(tmp_path, changes, field):
    table = read_table(imported(tmp_path, "edf_flags.csv", changes))
    assert np.count_nonzero(table[f"{field}_upper"] == 80) == np.isnan(table[field]).sum() == 12
    assert np.nanmin(table[field]) >= 80


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({}, "lab_Pb"),
        ({"lab_Pb_flag": "Sheet1_Qualifier", "lab_Pb": "Sheet1_Result", '"U"': '"<"'}, "Sheet1_Result"),
        ({"lab_Pb_flag": "Pb_detected", "lab_Pb": "Pb", '"U"': '"N"', '""': '"Y"'}, "Pb"),
    ],
)
def test_flags_that_a_join_brought_are_limits(tmp_path, changes, field):
    layer = respelled(tmp_path, "joined_flags.geojson", changes)
    found = run("automatickriging", "SUMMARY", "PREDICTION", INPUT=layer, FIELDS=[field], CELL_SIZE=25)
    assert found.table("SUMMARY")["censored"] == [12] and np.nanmin(found.cells()) < 75
    assert "12 values" in at_places(layer, field)[1] and "takes them for measured values" in at_places(layer, field)[1]


def test_a_code_among_samples_is_left_out_and_a_possible_reading_is_only_named():
    xy = np.random.default_rng(0).uniform(0, 300, (40, 2)) + (WEST, SOUTH)
    lead = 100 + 30 * np.sin(xy[:, 0] / 60)
    without = at_places(make_points(xy[1:], Pb=lead[1:]))[0]
    predicted, warnings = at_places(make_points(xy, Pb=np.append(-99, lead[1:])))
    assert predicted == pytest.approx(without) and "left out" in warnings
    assert "9999, far from all others" in at_places(make_points(xy, Pb=np.append(9999, lead[1:])))[1]


def test_a_header_like_a_formula_stays_text(tmp_path):
    source = respelled(tmp_path, "blanks.csv", {"Pb": "=1+1", "Sample_Type": "@SUM(A1)"})
    run("importsamples", INPUT=source, CRS="EPSG:32631", OUTPUT=tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text().splitlines()[0] == "Sample,x,y,'@SUM(A1),'=1+1"
