"""Totals, shares and change through QGIS: their outputs, their reports, and awkward settings."""

import html
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely import wkt
from shapely.affinity import translate
from shapely.geometry import box

import soilgeostat as sg
from helpers.layers import (
    ON_THE_GROUND,
    Feedback,
    load_results,
    make_points,
    make_polygons,
    reproject,
    run,
    write_raster,
)
from helpers.square import CORNER, EXTENT, SOUTH, SQUARES, WEST

RNG = np.random.default_rng(0)
XY = RNG.uniform(0, 1000, (30, 2)) + CORNER
CARBON = 2 + 0.5 * np.sin(XY[:, 0] / 150) + RNG.normal(0, 0.1, 30)
DENSITY = 1.6 - 0.15 * CARBON + RNG.normal(0, 0.03, 30)
NOISE = RNG.normal(0, 0.1, 30)
ZONES = [SQUARES[0], SQUARES[12], SQUARES[12].buffer(130)]
AMOUNTS = ["mean", "var", "lower", "upper", "p_exceed", "area", "total", "total_lo", "total_hi"]
AMOUNTS += ["share", "share_lo", "share_hi"]


def simulate(*outputs, **changes):
    given = {"INPUT": make_points(XY, carbon=CARBON, density=DENSITY), "FIELDS": ["carbon", "density"]}
    return run("automaticsimulation", *outputs, **given | {"CELL_SIZE": 50, "REALISATIONS": 20} | changes)


def surveys(gain):
    values = np.concatenate([CARBON, CARBON + gain + NOISE - NOISE.mean(), CARBON - 1])
    return {"INPUT": make_points(np.tile(XY, (3, 1)), z=values, year=np.repeat([2015, 2025, 2005], 30)), "FIELD": "z"}


def change(*outputs, gain=0.5, **changes):
    given = surveys(gain) | {"GROUP_FIELD": "year", "BEFORE": "2015", "CELL_SIZE": 50, "REALISATIONS": 100}
    return run("soilchange", *outputs, **given | changes)


def opening(outcome):
    return html.unescape(outcome.report().split('class="opening">')[1].split("</p>")[0])


def test_a_formulas_totals_are_those_of_its_stack_and_of_the_library():
    zones, settings = make_polygons(ZONES, name=["<b>", "=1", "c"]), {"THRESHOLD": 80, "UNITS": "t/ha"}
    found = simulate("OUTPUT", "STACK", "MEAN", "REPORT", FORMULA="carbon * density * 30", ZONES=zones, **settings)
    table, stack = found.table(), found.raster("STACK")
    assert list(table) == ["wkt", "name", "cells", *AMOUNTS]
    assert stack.bands == [str(number) for number in range(1, 21)]
    assert stack.transform[::3] == (WEST, SOUTH + 1000)  # the grid covers the zones
    np.testing.assert_allclose(table["area"], [zone.area * ON_THE_GROUND / 1e4 for zone in ZONES])
    np.testing.assert_allclose(found.cells("MEAN"), stack.values.mean(axis=0), rtol=1e-6)
    summary = run("summariserealisations", "OUTPUT", "REPORT", INPUT=found["STACK"], ZONES=zones, THRESHOLD=80)
    values, formula = {"carbon": CARBON, "density": DENSITY}, "carbon * density * 30"
    library = sg.simulate_automatically(
        XY, values, formula=formula, zones=ZONES, threshold=80, cell_size=50, realisations=20
    )
    for name in AMOUNTS:
        planar = table[name] / (ON_THE_GROUND if name.startswith(("area", "total")) else 1)  # the library has no CRS
        np.testing.assert_allclose([summary.table()[name], library.zones[name]], [table[name], planar], rtol=1e-4)
    for one in (found, summary):
        assert opening(one).startswith("The total of carbon * density * 30 on 23.7 ha is 1,")
        assert " t (90% limits " in opening(one)
        assert one.report().index('alt="Histogram') < one.report().index("<table")
        assert "1 &lt;b&gt;" in one.report()
        assert "could not be drawn" not in one.warnings


def test_several_fields_have_their_own_bands_and_fields_and_the_whole_map_is_one_zone():
    found = simulate("OUTPUT", "STACK", "MEAN", "EXCEEDANCE", THRESHOLDS="density=1.3", EXTENT=EXTENT, REALISATIONS=2)
    table = found.table()
    assert found.raster("STACK").bands == ["carbon_1", "carbon_2", "density_1", "density_2"]
    assert (found.raster("MEAN").bands, found.raster("EXCEEDANCE").bands) == (["carbon", "density"], ["density"])
    np.testing.assert_allclose(found.cells("EXCEEDANCE"), (found.cells("STACK")[2:] > 1.3).mean(axis=0))
    assert {"carbon_total", "density_share"} <= set(table)
    assert "carbon_share" not in table
    assert wkt.loads(table["wkt"][0]).area == 1e6
    np.testing.assert_allclose(table["carbon_total"], 100 * ON_THE_GROUND * found.cells("MEAN")[0].mean(), rtol=1e-5)
    assert "so few realisations" in found.warnings
    with pytest.raises(QgsProcessingException, match="several fields"):
        run("summariserealisations", "MEAN", INPUT=found["STACK"])


def test_each_group_has_its_own_total():
    fields = {
        "carbon": np.append(CARBON, 2 * CARBON),
        "density": [*DENSITY.tolist(), *DENSITY[:20].tolist(), *[None] * 10],
    }
    samples = make_points(np.tile(XY, (2, 1)), **fields, year=np.repeat([2015, 2025], 30))
    table = simulate(
        "OUTPUT", INPUT=samples, FIELDS=["density", "carbon"], GROUP_FIELD="year", FORMULA="carbon / density"
    ).table()
    assert table["value_2015_mean"] == pytest.approx(np.mean(CARBON / DENSITY), rel=0.1)
    assert table["value_2025_total"] == pytest.approx(2 * table["value_2015_total"], rel=0.05)


def test_a_formula_may_take_a_covariate_and_cells_without_a_result_are_counted(tmp_path):
    depth = write_raster(tmp_path / "depth.tif", [[10, 20], [30, 0]], WEST, SOUTH + 1000, 500)
    given = {"COVARIATES": [depth], "EXTENT": EXTENT, "FIELDS": ["carbon"]}
    plain, found = (simulate("MEAN", "OUTPUT", FORMULA=text, **given) for text in (None, "carbon / depth"))
    np.testing.assert_allclose(found.cells("MEAN")[0, 0], plain.cells("MEAN")[0, 0] / 10, rtol=1e-6)
    assert "25.0% of the cells" in found.warnings
    assert found.table()["area"] == pytest.approx([75 * ON_THE_GROUND])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"FORMULA": "carbon * densty"}, "character 10: carbon \\* ►densty"),
        ({"FORMULA": "3 * 4"}, "none of the fields"),
        ({"FORMULA": "carbon", "THRESHOLDS": "carbon=2"}, "clear THRESHOLDS"),
        ({"STACK": "TEMPORARY_OUTPUT", "REALISATIONS": 40_000}, "65,535"),
        ({"EXCEEDANCE": "TEMPORARY_OUTPUT"}, "needs a threshold"),
        ({"REALISATIONS": 10**9}, "GB of memory"),
        ({"CONFIDENCE": 90}, "between 0 and 1"),
    ],
)
def test_a_slip_is_refused_before_any_fitting(changes, message):
    feedback = Feedback()
    with pytest.raises(QgsProcessingException, match=message):
        simulate("OUTPUT", feedback=feedback, **changes)
    assert "Kriging of" not in feedback.notes


def test_a_stack_that_would_not_fit_the_disk_is_refused_but_totals_need_none(monkeypatch):
    usage = shutil.disk_usage(".")._replace(free=20_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    feedback = Feedback()
    with pytest.raises(QgsProcessingException, match="Free some disk space"):
        simulate("STACK", feedback=feedback)
    assert "Kriging of" not in feedback.notes
    assert simulate("OUTPUT", FIELDS=["carbon"]).table()["total"][0] > 0


def test_zones_elsewhere_are_refused():
    with pytest.raises(QgsProcessingException, match="ZONES.*does not overlap"):
        simulate("OUTPUT", ZONES=make_polygons([translate(SQUARES[0], 50_000)]))


@pytest.mark.parametrize(
    ("crs", "corner", "size", "hectares"),
    [
        ("EPSG:2263", (10**6, 200_000), 100, 0.3048006**2 * 100),
        ("EPSG:4326", (3, 60.005), 0.001, 558.0 * 1114.1 / 1e4),  # a hundredth of a degree each way, at 60° north
        ("EPSG:3857", (0, 8_400_238), 100, 25.1),
    ],
)
def test_the_area_of_a_stack_is_that_on_the_ground(crs, corner, size, hectares, tmp_path):
    stack = write_raster(tmp_path / "s.tif", np.full((3, 10, 10), 2.5), *corner, size, crs)
    table = run("summariserealisations", "OUTPUT", INPUT=stack).table()
    np.testing.assert_allclose([table["area"], table["total"] / 2.5], hectares, rtol=2e-3)


def test_a_rise_is_shown_and_mapped_as_in_the_library():
    zones = reproject(make_polygons(ZONES), "EPSG:4326")
    found = change("OUTPUT", "PREDICTION", "EXCEEDANCE", "LOWER", "MEDIAN", "REPORT", ZONES=zones, UNITS="t/ha")
    table, prediction = found.table(), found.cells()
    assert list(table) == ["wkt", "cells", *AMOUNTS, "detectable"]
    assert np.nanmax(np.abs([prediction - 0.5, found.cells("MEDIAN") - 0.5])) < 0.15
    assert np.nanmin(found.cells("EXCEEDANCE")) > 0.95
    assert np.nanmin(prediction - found.cells("LOWER")) > 0
    assert opening(found).startswith("From 2015 to 2025, the mean of z on 23.7 ha changed by 0.")
    assert opening(found).endswith("So a rise is shown.")
    assert "30 and 30 samples, which share 30 places" in found.report()
    assert "could not be drawn" not in found.warnings
    values, years = np.append(CARBON, CARBON + 0.5 + NOISE - NOISE.mean()), np.repeat([2015, 2025], 30)
    library = sg.map_change(np.tile(XY, (2, 1)), values, years, zones=ZONES, cell_size=50, realisations=100)
    np.testing.assert_allclose(table["total"], library.zones["total"], rtol=1e-3)


def test_without_a_change_the_report_says_how_large_one_would_have_had_to_be():
    found = change("OUTPUT", "REPORT", gain=0, EXTENT=EXTENT)
    assert "no change is shown: to be seen four times in five, one would have to be at least 0.0" in opening(found)
    # A paired test at the same level finds 2.5 standard errors four times in five.
    assert found.table()["detectable"][0] == pytest.approx(2.5 * NOISE.std(ddof=1) / np.sqrt(30), rel=0.35)


def test_by_default_the_first_survey_is_compared_with_the_last():
    found = change("PREDICTION", BEFORE=None, MASK=make_polygons([box(*CORNER, *CORNER + 500)]))
    assert (found.raster().metadata["BEFORE"], found.raster().metadata["AFTER"]) == ("2005", "2025")
    assert found.cells().mean() == pytest.approx(1.5, abs=0.1)


def test_a_change_is_drawn_in_colours_that_part_at_zero(tmp_path):
    layers, _ = load_results(
        "soilchange", {"PREDICTION": tmp_path / "c.tif"}, **surveys(0.5), GROUP_FIELD="year", CELL_SIZE=200
    )
    stops = layers["PREDICTION"][2].shader().rasterShaderFunction().colorRampItemList()
    assert stops[0].value == -stops[-1].value < 0


@pytest.mark.parametrize(
    ("years", "changes", "message"),
    [
        ([2015] * 30, {}, "needs two surveys"),
        ([2015, 2025] * 15, {"BEFORE": "2010"}, "No sample is of '2010'.*2015, 2025"),
        ([2015, 2025] * 15, {"BEFORE": "2025", "AFTER": "2025"}, "both '2025'"),
        ([2015] * 28 + [2025] * 2, {}, "2025: Only 2 samples"),
    ],
)
def test_surveys_that_cannot_be_compared_are_refused(years, changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "soilchange",
            "OUTPUT",
            INPUT=make_points(XY, z=CARBON, year=years),
            FIELD="z",
            GROUP_FIELD="year",
            **changes,
        )
