"""Samples of several dates are named, and GROUP_FIELD treats them apart."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.data import ROOT
from helpers.layers import make_points, places, run


def survey(name):
    return run("importsamples", "OUTPUT", INPUT=ROOT / "tests/surveys" / name, CRS="EPSG:32631")


def with_field(layer, kind, formula):
    import processing

    options = {"FIELD_NAME": "taken", "FIELD_TYPE": kind, "FORMULA": formula, "OUTPUT": "memory:"}
    return processing.run("native:fieldcalculator", {"INPUT": layer, **options})["OUTPUT"]


def test_two_seasons_are_named_and_then_mapped_apart():
    options = {"INPUT": survey("two_seasons.csv")["OUTPUT"], "FIELDS": ["yield"], "CELL_SIZE": 5}
    warnings = run("cleanreadings", "OUTPUT", INPUT=options["INPUT"], FIELD="yield").warnings
    assert "'year' (2021, 2022)" in warnings and "Set GROUP_FIELD" in warnings
    outcome = run("automatickriging", "PREDICTION", GROUP_FIELD="year", UNITS="yield=t/ha", **options)
    raster = outcome.raster()
    assert raster.bands == ["yield_2021", "yield_2022"] and "GROUP_FIELD" not in outcome.warnings
    assert raster.metadata["UNITS"] == "yield_2021=t/ha; yield_2022=t/ha"
    for band, level in zip(raster.values, (5, 9)):
        assert np.nanmax(np.abs(band - level)) < 0.25


def test_a_field_of_dates_gives_readable_names_and_a_small_group_fails_alone():
    rng = np.random.default_rng(0)
    xy, years = rng.uniform(0, 300, (63, 2)), [2020, 2010] * 30 + [2015, 2015, None]
    values = np.array([(year or 0) - 2000 for year in years]) + rng.normal(0, 0.3, 63)
    layer = with_field(make_points(xy, **{"P (mg/kg)": values}, n=years), 3, "make_date(n, 5, 1)")
    assert "'taken' (2010-05-01, 2015-05-01, 2020-05-01)" in run("variogram", INPUT=layer, FIELD="P (mg/kg)").warnings
    options = {"INPUT": layer, "FIELDS": ["P (mg/kg)"], "TARGETS": make_points(xy[:3] + 1), "CELL_SIZE": 30}
    outcome = run("automatickriging", "OUTPUT", "PREDICTION", "REPORT", GROUP_FIELD="taken", **options)
    np.testing.assert_allclose(outcome.table()["P (mg/kg)_2010-05-01_pred"], 10, atol=0.5)
    np.testing.assert_allclose(outcome.table()["P (mg/kg)_2020-05-01_pred"], 20, atol=0.5)
    assert "2015-05-01: Not mapped" in outcome.warnings and "1 rows have no value in 'taken'" in outcome.warnings
    assert outcome.raster().metadata["UNITS"] == "P_2010-05-01=mg/kg; P_2020-05-01=mg/kg"
    with pytest.raises(QgsProcessingException, match="is GROUP_FIELD"):
        run("automatickriging", "OUTPUT", GROUP_FIELD="P (mg/kg)", **options)


def test_only_rows_that_are_pooled_count():
    rng = np.random.default_rng(1)
    xy, values = np.tile(rng.uniform(0, 300, (30, 2)), (2, 1)), rng.normal(9, 1, 60)
    dates, farms = ["14.03.2021"] * 30 + ["15.03.2022"] * 30, ["north", "south"] * 30
    layer = make_points(xy, z=values, early=[*values[:30].tolist(), *[None] * 30], Datum=dates, farm=farms)
    warnings = run("variogram", INPUT=layer, FIELD="z").warnings
    assert "'Datum'" in warnings and "GROUP_FIELD in Map soil properties (automatickriging)" in warnings
    assert "Datum" not in run("variogram", INPUT=layer, FIELD="early").warnings
    assert "'Datum'" in run("cleanreadings", "OUTPUT", INPUT=layer, FIELD="z", GROUP_FIELD="farm").warnings
    assert "Datum" not in run("cleanreadings", "OUTPUT", INPUT=layer, FIELD="z", GROUP_FIELD="Datum").warnings


@pytest.mark.parametrize("name", ["Zn", "topsoil_P", "bottom_ash"])
def test_a_property_of_duplicates_is_no_field_of_horizons(name):
    imported = survey("duplicates_zinc.csv")
    table = imported.table()
    layer = make_points(places(imported["OUTPUT"]), Cu=table["Cu"], **{name: table["Zn"]})
    outcome = run("variogram", INPUT=layer, FIELD="Cu")
    assert "averaged" in (outcome.notes + outcome.warnings).lower() and name not in outcome.warnings


def test_the_starts_of_passes_and_a_run_of_zeros_are_rejected_in_each_year():
    imported = survey("pass_starts.csv")
    xy, values = places(imported["OUTPUT"]), imported.table()["yield"]
    both = {"yield": np.append(values, 2 * values), "row": range(1200), "year": np.repeat([2021, 2022], 600)}
    layer = make_points(np.vstack([xy, xy]), **both)
    assert "'year'" in run("cleanreadings", "OUTPUT", INPUT=layer, FIELD="yield").warnings
    outcome = run("cleanreadings", "OUTPUT", "REJECTED", INPUT=layer, FIELD="yield", GROUP_FIELD="year")
    reasons, rejected = np.full(1200, "", object), outcome.table("REJECTED")
    reasons[rejected["row"].astype(int)] = rejected["reason"]
    starts = np.arange(600) % 50 < 5
    for found in reasons.reshape(2, 600):
        assert set(found[values == 0]) == {"zero_run"} and set(found[starts & (values < 7)]) == {"pass_start"}
        assert np.mean(found[~starts & (values != 0)] != "") < 0.02
    assert set(outcome.table()["year"]) == {2021, 2022}
