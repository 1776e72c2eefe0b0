"""Codes, units, directions, the order of surveys and the samples' reach, in the core and the library."""

import warnings

import numpy as np
import pytest
from shapely.geometry import box

import soilgeostat as sg
from helpers.data import gaussian_field
from soilgeostat.core.meaning.conversion import factor_between
from soilgeostat.core.meaning.directions import DEGREES, full_circle
from soilgeostat.core.meaning.nodata import BandScreen, without_codes
from soilgeostat.core.messages import Recorder
from soilgeostat.core.places.reach import Reach
from soilgeostat.core.surveys.order import make_surveys
from soilgeostat.core.tables.controls import control_rows

XY = np.random.default_rng(0).uniform(0, 1000, (30, 2))
SOIL = {"clay": 20 + 5 * np.sin(XY[:, 0] / 200), "pH": 6 + np.cos(XY[:, 1] / 200)}


def surveys(labels, xy=None, **options):
    xy = np.arange(2.0 * len(labels)).reshape(-1, 2) if xy is None else xy
    return make_surveys("survey", labels, xy, {}, **options)


@pytest.mark.parametrize(
    "order",
    [
        "before|after", "Pre-liming|Post-liming", "old|new", "baseline|follow-up", "start|mid|end", "initial|final",
        "baseline|monitoring 2|monitoring 10", "voor|na", "nulmeting|herhaling", "oud|nieuw", "vorher|nachher",
        "Erstaufnahme|Wiederholung", "avant|après", "ancien|nouveau", "antes|después", "línea base|seguimiento",
        "antes|depois", "velho|novo", "first|second|third", "T0|T1", "visit 2|visit 10", "original|2024",
        "autumn 2020|spring 2021", "pretreatment|harvest",
    ],
)  # fmt: skip
def test_words_order_surveys(order):
    labels = order.split("|")
    found = surveys(labels[::-1] * 3)
    assert list(found.labels) == labels and found.in_order
    assert [found.labels[code] for code in found.codes] == labels[::-1] * 3


@pytest.mark.parametrize("labels", [["A", "B"], ["spring", "autumn"], ["north", "south"], ["wet", "dry"]])
def test_other_labels_are_in_no_known_order(labels):
    assert not surveys(labels * 3).in_order


def test_days_are_parted_by_a_break_by_a_second_visit_or_by_one_long_pause():
    assert surveys(["2020-05-01", "2020-05-20", "2020-09-01"] * 4).labels == ("2020-05-01", "2020-09-01")
    assert surveys(["2020-05-01", "2020-05-02", "2020-06-01", "2020-06-03"] * 4).labels == ("2020-05-01", "2020-06-01")
    days = ["2020-05-01", "2020-05-02", "2020-05-04", "2020-05-05"]
    assert surveys(np.repeat(days, 15).tolist(), np.tile(XY, (2, 1))).labels == ("2020-05-01", "2020-05-04")
    assert surveys(days * 4).labels == ("2020-05-01",)
    assert len(surveys(days * 4, apart=days[:2])) == 4


@pytest.mark.parametrize(
    ("source", "target", "factor"),
    [
        ("µg/kg", "mg/kg ds", 1e-3), ("%", "g kg-1", 10), ("ppm", "ug/g", 1), ("mg/100 g", "MG/KG", 10),
        ("kg/m²", "Mg/ha", 10), ("lb/acre", "kg/ha", 1.12085), ("mS/m", "dS/m", 0.01), ("meq/100g", "cmolc/kg", 1),
        ("kg/m3", "g/cm³", 1e-3), ("mg/l", "mg/kg", None), ("pH units", "mg/kg", None), ("pH units", "PH UNITS", 1),
    ],
)  # fmt: skip
def test_factors_between_units(source, target, factor):
    assert factor_between(source, target) == (factor and pytest.approx(factor, rel=1e-5))


def test_soil_and_plots_are_no_control_samples():
    columns = {"type": ["MB", "EB", "N", "N", "N"], "treatment": ["control", "blanco", "lime", "lime", "lime"]}
    columns |= {"sample_type": ["Standard", "Duplicate", "Normal", "FD", "Composite"]}
    log = Recorder()
    assert not control_rows(columns, 5, log).any() and not log.warnings


def test_values_that_could_be_measured_stay():
    rng, log = np.random.default_rng(0), Recorder()
    for values in (np.append(rng.normal(0, 300, 50), -999), np.append(rng.lognormal(4, 2, 50), [255, 9999])):
        assert np.array_equal(without_codes(values, "", log), values)
    image = rng.integers(0, 256, 5000).astype(float)
    BandScreen("red", image, log).blank(image)
    assert np.isfinite(image).all() and not log.warnings


def test_a_height_up_to_360_is_no_direction():
    rows, columns = np.indices((60, 60))
    assert not full_circle("dem", [3.0 * (rows + columns)]) and not full_circle("aspect_cos", [np.cos(rows)])
    assert full_circle("band", [np.degrees(np.arctan2(rows - 30.5, columns - 30.5)) % 360]) == DEGREES


@pytest.mark.parametrize("count", [15, 40, 150, 3000])
def test_random_samples_reach_all_of_their_field_and_not_the_next(count):
    rng, field = np.random.default_rng(0), box(0, 0, 1000, 1000)
    reaches = [Reach.of(rng.uniform(0, 1000, (count, 2))) for _ in range(20)]
    assert np.mean([bool(reach.beyond([field])) for reach in reaches]) <= 0.1
    assert all(reach.beyond([box(1800, 0, 2400, 600)]).hectares == pytest.approx(36) for reach in reaches)
    assert Reach.parse(str(reaches[0])).outline.symmetric_difference(reaches[0].outline).area < 10


def test_the_library_warns_of_ground_and_targets_beyond_the_samples():
    fitted = sg.krige(XY, SOIL["clay"], variogram="1 Nug + 10 Exp(200)")
    with pytest.warns(sg.SoilGeostatWarning, match=r"36 ha \(26%\) of the map lie beyond the reach"):
        fitted.grid(50, mask=[box(0, 0, 1000, 1000), box(2000, 0, 2600, 600)])
    with pytest.warns(sg.SoilGeostatWarning, match=r"1 targets \(50%\) lie beyond the reach"):
        fitted.at([[500, 500], [2200, 300]])


def test_the_library_matches_columns_by_name():
    errors = {"pH": np.full(30, 0.01), "clay": np.full(30, 4.0)}
    by_name = sg.krige_automatically(XY, SOIL, errors=errors, covariates={"height": XY[:, 0], "wet": XY[:, 1]})
    in_order = sg.krige_automatically(XY, SOIL, errors=np.tile([4.0, 0.01], (30, 1)), covariates=XY)
    expected = in_order.at(XY[:3] + 3, covariates=XY[:3]).prediction
    assert by_name.at(XY[:3] + 3, covariates={"wet": XY[:3, 1], "height": XY[:3, 0]}).prediction == pytest.approx(
        expected
    )
    with pytest.raises(sg.SoilGeostatError, match="'heigth'.*height, wet"):
        by_name.at(XY[:3], covariates={"wet": XY[:3, 1], "heigth": XY[:3, 0]})
    with pytest.raises(sg.SoilGeostatError, match="'upper' has the column 'Clay'"):
        sg.krige_automatically(XY, SOIL, upper={"Clay": np.full(30, np.nan)})


def test_the_library_reads_aspect_and_codes_as_the_toolbox_does():
    aspect = np.random.default_rng(1).uniform(0, 360, 30)
    values = np.append(-9999, 3 + np.cos(np.radians(aspect[1:])))
    with pytest.warns(sg.SoilGeostatWarning, match="-9999.*left out"):
        fitted = sg.krige_automatically(XY, values, covariates={"aspect": aspect})
    found = fitted.at([[500, 500]] * 3, covariates={"aspect": [2, 180, 358]}).prediction
    assert found == pytest.approx([4, 2, 4], abs=0.15)


@pytest.mark.slow
def test_simulated_parts_keep_their_bounds_and_their_sum():
    rng = np.random.default_rng(0)
    sand, clay = (np.clip(mean + 12 * gaussian_field(XY, rng), 10, 45) for mean in (38, 22))
    sand, clay = np.maximum(sand, 25), np.maximum(clay, 25)
    parts = {"sand": sand, "silt": 100 - sand - clay, "clay": clay}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sg.SoilGeostatWarning)
        drawn = sg.simulate_automatically(XY, parts, total=100, minimum=10, maximum=50, realisations=30, cell_size=50)
    values = drawn.values[np.isfinite(drawn.values).all(axis=-1)]
    assert values.min() >= 10 and values.max() == 50 and values.sum(axis=-1) == pytest.approx(100, abs=1e-3)
