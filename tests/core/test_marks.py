"""A laboratory's marks, depths and names of coordinates are read as they are meant."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from soilgeostat.core.messages import Recorder, SoilGeostatError
from soilgeostat.core.samples import coded_limits, make_samples
from soilgeostat.core.tables.columns import Reading, read_columns
from soilgeostat.core.tables.layout import find_header
from soilgeostat.core.tables.names import likely_depth_end

NONE = np.nan


def read(columns, **options):
    """The fields, the notes and the warnings. The cells of a column are parted by bars."""
    cells = zip(*(column.split("|") for column in columns.values()))
    rows = [["x", "y", *columns], *([str(n), str(n % 2), *row] for n, row in enumerate(cells))]
    log = Recorder()
    table = read_columns(rows, find_header(rows), Reading(**options), log)
    return table.columns, "\n".join(log.notes), "\n".join(log.warnings)


BELOW = (
    "ND|nd|N.D.|N D|BDL|b.d.l.|bdl|<LOD|< LOQ|<l.o.d.|<DL|<MDL|< RL|LOD|U|not detected|Non-detect|Below Detection Limit"
    "|below LOQ|trace|niet aangetoond|Niet aantoonbaar|< d.g.|<RG|onder de detectiegrens|< rapportagegrens|n.n.|NN"
    "|nicht nachweisbar|< NWG|<BG|u.B.G.|unter der Nachweisgrenze|kleiner Bestimmungsgrenze|non détecté|NON DETECTE"
    "|<LD|< L.Q.|inférieur à la limite de détection|inf. LQ|no detectado|<LC|bajo el límite de detección|no detectable"
    "|menor al límite de cuantificación|não detectado|NAO DETETADO|abaixo do limite de detecção|<LQ|traços"
)
ABSENT = (
    ".|-|NA|n.a.|N/A|<NA>|#DIV/0!|#N/A|#VALUE!|#DEEL/0!|#N/B|#WAARDE!|#NV|#WERT!|#VALEUR!|#¡DIV/0!|#¡VALOR!|#N/D|#REF!"
    "|#¿NOMBRE?|Err:502|not analysed|Not Analyzed|not determined|n.b.|niet bepaald|niet geanalyseerd|nicht bestimmt"
    "|non analysé|non déterminé|no analizado|no determinado|não analisado|não determinado|s/d"
)


@pytest.mark.parametrize("mark", BELOW.split("|"))
def test_a_mark_is_below_the_typed_limit_or_else_the_lowest_value(mark):
    fields, _, warnings = read({"lead": f"120|{mark}|85"})
    assert_array_equal([fields["lead"], fields["lead_upper"]], [[120, NONE, 85], [NONE, 85, NONE]])
    assert f"1 cells, such as '{mark[:30]}'" in warnings and "DETECTION_LIMITS" in warnings
    fields, _, warnings = read({"Pb (mg/kg)": f"120|{mark}|85"}, detection_limits="PB = 2,5")
    assert (fields["Pb (mg/kg)_upper"][1], "DETECTION_LIMITS" in warnings) == (2.5, False)


@pytest.mark.parametrize("mark", ABSENT.split("|"))
def test_other_marks_are_no_value(mark):
    fields, notes, warnings = read({"lead": f"120|{mark}|85"})
    assert_array_equal(fields["lead"], [120, NONE, 85])
    assert (list(fields), f"1 cells, such as '{mark}'" in notes, warnings) == (["x", "y", "lead"], True, "")


@pytest.mark.parametrize(
    "cell", ["0.5 U", "0.5U", "0,5 uj", "0.5 (U)", "<0.5 U", "U 0.5", "ND (0.5)", "ND<0.5", "<LOQ (0.5)", "< ,5"]
)
def test_a_cell_may_state_its_limit(cell):
    fields, _, _ = read({"lead": f"0.2|{cell}|2.5 J|3J"}, detection_limits="lead=9")
    assert_array_equal([fields["lead"], fields["lead_upper"]], [[0.2, NONE, 2.5, 3], [NONE, 0.5, NONE, NONE]])


@pytest.mark.parametrize(
    ("name", "cells", "options", "limit"),
    [
        ("Cd", "4|n.d.|3", {}, 3),
        ("Cd", "4|n.d.|<3", {}, NONE),
        ("Cd", "4|n.d.|<3|ND", {}, 3),
        ("Cd", "4|n.d.|<3", {"detection_limits": "Cd=1"}, 1),
        ("clay", "4|n.d.|3", {}, NONE),
    ],
)
def test_the_log_says_how_nd_was_read(name, cells, options, limit):
    fields, _, warnings = read({name: cells}, **options)
    assert_array_equal(fields.get(f"{name}_upper", fields[name])[1], limit)
    assert ("read as not determined" if np.isnan(limit) else "read as not detected") in warnings


def test_missing_overrules_and_some_properties_have_no_limit():
    fields, notes, warnings = read(
        {"Cd": "4|nd|-9999.0", "pH": "6|BDL|7", "Zn": "1|BDL|2"}, missing=["ND", "-9999"], detection_limits="0.1"
    )
    assert_array_equal([fields["Cd"], fields["pH"]], [[4, NONE, NONE], [6, NONE, 7]])
    assert ([name for name in fields if "upper" in name], fields["Zn_upper"][1]) == (["Zn_upper"], 0.1)
    assert "In 'Cd', 2 cells" in notes and "In 'pH', 1 cells" in warnings


@pytest.mark.parametrize("text", ["Cd", "Cd=low", "Cd=-1", "Zn=1"])
def test_wrong_limits_are_refused(text):
    with pytest.raises(SoilGeostatError, match="DETECTION_LIMITS"):
        read({"Cd": "1|ND"}, detection_limits=text)


def test_classes_stay_text():
    columns = {
        "soil": "U|Ls|ND",
        "drainage_class": "1|ND|3",
        "map": "1U|2J|3U",
        "slope": "0-2|2-6|6+",
        "Hg": "ND|ND|ND",
    }
    columns |= {"tillage": "NT|NT|NT", "trench": "TR 1|TR 2|TR 3"}
    fields, _, warnings = read(columns)
    assert {name: "|".join(fields[name]) for name in columns} == columns
    assert "In 'Hg', 3 cells" in warnings and "'soil'" not in warnings
    assert_array_equal(read(columns, detection_limits="Hg=0.02")[0]["Hg_upper"], [0.02] * 3)


@pytest.mark.parametrize("cells", ["1|2|lost|4", "1|lost|lost|lost", "ND|ND|1,2,3|4", "10|2|07|4", "1|2|9-3|4"])
def test_an_odd_cell_is_told(cells):
    fields, _, warnings = read({"lead": cells})
    assert (fields["lead"], "'lead' stays text" in warnings) == (cells.split("|"), True)


@pytest.mark.parametrize(
    "columns",
    [
        {"Pb": "7|0.5|3", "Pb_flag": "|U|J", "Zn": "1|2|3"},
        {"Q_Pb": "|ND|", "Zn": "1|2|3", "Pb": "7|0.5|3"},
        {"Pb": "7|0.5|3", "Qualifier": "|uj|", "Zn": "1|2|3", "qualifier": "||"},
        {"Zn": "1|2|3", "teken": "|<|", "Pb": "7|0.5|3"},
        {"Pb": "7|0.5|3", "flag": "|<|", "Zn": "1|2|3", "Flag": "||"},
        {"Pb": "7|0.5|3", "Pb_detected": "Y|N|Y", "Zn": "1|2|3"},
        {"Pb": "7|0.5|3", "PbCen": "FALSE|TRUE|FALSE", "Zn": "1|2|3"},
        {"Pb": "7|ND|3", "Zn": "1|2|3", "Pb LOD (mg/kg)": "0.4|0.5|0.4"},
        {"Pb": "7|<LOQ|3", "MDL": "0.1|0.1|0.1", "RL": "0.5|0.5|0.5", "Zn": "1|2|3"},
        {"Pb": "7||3", "Pb_limit": "|0.5|", "Zn": "1|2|3"},
        {"Pb": "7|0|3", "Pb_DL": "0.5|0.5|0.5", "Zn": "1|2|3"},
        {"Pb": "7||3", "Pb_qual": "|U|", "Pb detection limit": "0.5|0.5|0.5", "Zn": "1|2|3"},
    ],
)
def test_columns_of_qualifiers_and_limits(columns):
    fields, _, _ = read(columns)
    assert_array_equal([fields["Pb"], fields["Pb_upper"], fields["Zn"]], [[7, NONE, 3], [NONE, 0.5, NONE], [1, 2, 3]])


def test_a_legal_limit_and_a_class_beside_a_number_are_left_alone():
    fields, _, _ = read({"Pb": "7|ND|3", "Pb_limit": "85|85|85", "clay": "5|9|30", "texture": "U|U|T"})
    assert_array_equal([fields["Pb_upper"], fields["clay"]], [[NONE, 3, NONE], [5, 9, 30]])
    assert_array_equal(read({"Pb": "2|3|9", "remarks": "trace|near a road|"})[0]["Pb"], [2, 3, 9])
    assert_array_equal(read({"P": "2|3|9", "P_DL": "5|6|8"})[0]["P"], [2, 3, 9])


def test_each_analyte_of_a_long_table_has_its_own_limit():
    columns = {"Analyte": "As|As|As|Hg|Hg|Hg", "Result": "12|ND|5|0.3|ND|0.1", "dilution": "1|1|1|1|1|1"}
    columns["lab_qualifier"] = "||U|J||"
    assert_array_equal(read(columns)[0]["Result_upper"], [NONE, 5, 5, NONE, 0.1, NONE])
    assert_array_equal(
        read(columns, detection_limits="As=2, Hg=0.02")[0]["Result_upper"], [NONE, 2, 5, NONE, 0.02, NONE]
    )


def test_negative_limits_leave_signed_properties_alone():
    signed = dict.fromkeys(["elevation", "Top (cm)", "z", "Eh_mV", "d13C", "Pb_change"], "-10|25|-10|40|31|12")
    columns = signed | {"As": "-10|25|-10|40|31|12", "Cu": "-9999|-2|3|4|5|6", "tilt": "-1.3|0.2|-0.4|2|-2.2|1"}
    _, _, warnings = read(columns)
    assert [name for name in columns if f"'{name}'" in warnings] == ["As", "Cu"] and "NEGATIVE_IS_LIMIT" in warnings
    fields, notes, warnings = read(columns, negative_is_limit=True)
    assert [name for name in fields if name.endswith("_upper")] == ["As_upper", "Cu_upper"]
    assert_array_equal([fields["As_upper"][:3], fields["Cu_upper"][:3]], [[10, NONE, 10], [NONE, 2, NONE]])
    assert all(f"'{name}'" in notes for name in signed) and "'tilt'" in warnings and "MISSING" in warnings
    assert read({"lead level": "-5|8"}, negative_is_limit=True)[0]["lead level_upper"][0] == 5
    assert read(columns, negative_is_limit=True, detection_limits="z=1")[0]["z_upper"][0] == 10


def test_coded_limits_are_told_from_signed_values():
    rng = np.random.default_rng(1)
    contents = rng.lognormal(3, 0.8, (100, 80))
    assert all(len(coded_limits(np.where(row < 10, -10, row))) for row in contents)
    assert all(len(coded_limits(np.where(row < 12, rng.choice([-5, -12], 80), row))) for row in contents)
    for digits in (0, 1, 3):
        signed = rng.normal(rng.uniform(-5, 8, (300, 1)), 3, (300, 80)).round(digits)
        assert np.mean([len(coded_limits(row)) > 0 for row in signed]) < 0.1
    log = Recorder()
    make_samples(rng.uniform(size=(80, 2)), np.where(contents[0] < 10, -10, contents[0]), feedback=log)
    assert "NEGATIVE_IS_LIMIT" in log.warnings[0]


@pytest.mark.parametrize(
    ("name", "cells", "last_top"),
    [
        ("depth", "0-25|25-70|70+", 70),
        ("Diepte", "00-25|25 - 70|70-", 70),
        ("Tiefe (cm)", "0 bis 25|25–70|> 70", 70),
        ("horizon", "0 to 25|25 TO 70|70-120+", 70),
        ("slice", "0-25 cm|25cm-70cm|70+ cm", 70),
        ("profundidade", "0-0,25 m|0,25 a 0,70 m|0,8 m+", 80),
    ],
)
def test_ranges_of_depth_give_a_top_and_a_bottom(name, cells, last_top):
    fields, _, warnings = read({name: cells})
    np.testing.assert_allclose([fields[f"{name}_top"], fields[f"{name}_bottom"]], [[0, 25, last_top], [25, 70, NONE]])
    assert "open bottom" in warnings
    assert [likely_depth_end(list(fields), end) for end in ("top", "bottom")] == [f"{name}_top", f"{name}_bottom"]


def test_depths_keep_their_fields_of_limits():
    fields, _, _ = read({"depth": "0-25|25-70|>70", "bottom": "25|70|>90", "depth_to_rock": "40|120+|60-80"})
    assert_array_equal([fields["depth_lower"], fields["depth_upper"]], [[0, 25, 70], [25, 70, NONE]])
    assert_array_equal([fields["bottom_lower"], fields["depth_to_rock_lower"]], [[NONE, NONE, 90], [NONE, 120, 60]])
    assert "depth_to_rock_top" not in fields


@pytest.mark.parametrize(("name", "cell"), [("bottom", "70+"), ("Depth to (cm)", "70 +"), ("onderkant", ">70")])
def test_an_open_bottom_in_its_own_column_is_empty(name, cell):
    assert_array_equal(read({name: f"25|70|{cell}"})[0][name], [25, 70, NONE])


@pytest.mark.parametrize(
    ("names", "top", "bottom"),
    [
        ("Pb Pb_lower Pb_upper topsoil_pH upper_depth lower_depth", "upper_depth", "lower_depth"),
        ("depth depth_lower depth_upper", "depth_lower", "depth_upper"),
        ("depth_lower depth_upper", "depth_upper", "depth_lower"),
        ("depth_to_rock total From To", "From", "To"),
        ("bottom bottom_lower bottom_upper top", "top", "bottom"),
        ("hzdept_r hzdepb_r", "hzdept_r", "hzdepb_r"),
        ("bovengrens ondergrens", "bovengrens", "ondergrens"),
    ],
)
def test_the_likely_top_and_bottom(names, top, bottom):
    assert [likely_depth_end(names.split(), end) for end in ("top", "bottom")] == [top, bottom]
