"""A prescription gives what its rule asks."""

import numpy as np
import pytest
from osgeo import gdal
from shapely import wkt
from shapely.geometry import box

from helpers.data import gridded_field
from helpers.layers import make_polygons, read_table, reproject, run
from helpers.meaning import FOLDER, SOUTH, WEST, plain_raster, respelled, restored


def prescribed(**options):
    """With the hectares at each rate."""
    found = run("prescription", "OUTPUT", "REPORT", **options)
    flat = read_table(reproject(found["OUTPUT"], "EPSG:32631"))
    areas = np.array([wkt.loads(text).area for text in flat["wkt"]]) / 1e4
    return found, {rate: areas[flat["rate"] == rate].sum() for rate in sorted(set(flat["rate"]))}


def field(width=400, height=400):
    return make_polygons([box(WEST, SOUTH, WEST + width, SOUTH + height)])


def acidity(seed, reach):
    """On 80 by 80 cells."""
    return 6.7 + 0.4 * gridded_field(np.random.default_rng(seed), 80, lambda h: (1 + h / reach) * np.exp(-h / reach))


@pytest.mark.parametrize(
    ("code", "factor", "storage"),
    [
        (-9999, 1, {}),
        (-32768, 100, {"kind": gdal.GDT_Int16, "scale": 0.01}),
        (255, 10, {"kind": gdal.GDT_Byte, "scale": 0.1}),
    ],
)
def test_an_undeclared_code_gets_no_rate_of_its_own(tmp_path, code, factor, storage):
    raster = restored(tmp_path / "pH.tif", "ph_gap.tif", lambda v: np.where(v < 0, code, v * factor), **storage)
    found, hectares = prescribed(LAYERS=[raster], FORMULA="(6.5 - pH) * 2000", MINIMUM=0)
    assert max(hectares) <= 2600 and sum(hectares.values()) == pytest.approx(15, abs=0.1)
    assert f"values of {code}" in found.warnings


def test_a_zero_among_readings_of_six_is_named(tmp_path):
    raster = restored(tmp_path / "pH.tif", "ph_gap.tif", lambda values: np.maximum(values, 0))
    assert "exactly 0" in prescribed(LAYERS=[raster], FORMULA="(6.5 - pH) * 2000", MINIMUM=0)[0].warnings


@pytest.mark.parametrize(
    ("formula", "factor", "storage"),
    [
        ("if(pH <= 5.8, 2000, 0)", 1, {}),
        ("if(pH > 5.8, 0, 2000)", 10, {"kind": gdal.GDT_Int16, "scale": 0.1}),
        ("2000 * (6.5 - pH >= 0.7)", 1, {}),
    ],
)
def test_a_test_agrees_with_the_table_of_rates(tmp_path, formula, factor, storage):
    layers = [restored(tmp_path / "pH.tif", "ph_zones.tif", lambda values: values * factor, **storage)]
    by_table = prescribed(LAYERS=layers, RATES=[5.8, 2000, None, 0])[1]
    assert prescribed(LAYERS=layers, FORMULA=formula)[1] == by_table == pytest.approx({0: 8, 2000: 8}, abs=0.01)


@pytest.mark.parametrize(
    "changes", [{}, {r'"(\d)\.(\d00)"': r'"\1,\2"'}, {'"750"': '" 750\u200b"', '"2.000"': '"2000"'}]
)
def test_a_mark_between_thousands_is_read_so(tmp_path, changes):
    found, _ = prescribed(MAP=respelled(tmp_path, "rate_thousands.geojson", changes), RATE_FIELD="rate")
    assert found["PRODUCT_NEEDED"] == pytest.approx(23_000, rel=0.002) and "thousands" in found.warnings


def test_a_point_that_may_part_thousands_is_named(tmp_path):
    layer = respelled(tmp_path, "rate_thousands.geojson", {'"750"': '"1.000"'})
    assert "'1.500' was read as 1.5" in prescribed(MAP=layer, RATE_FIELD="rate")[0].warnings
    layers = [str(FOLDER / "ph_zones.tif")]
    assert "'2.000' was read as 2" in prescribed(LAYERS=layers, RATES=["5.8", "2.000", "", "0"])[0].warnings
    assert "'2.000' was read as 2" in prescribed(LAYERS=layers, FORMULA="(7 - ph_zones) * 2.000")[0].warnings


@pytest.mark.parametrize("form", ["zones", "rates", "classes"])
def test_a_small_zone_of_rate_zero_gets_no_product(tmp_path, form):
    ditch = np.zeros((200, 200), bool)
    ditch[125:, 100:103] = True
    given = {"MAP": FOLDER / "no_spread_strip.geojson", "RATE_FIELD": "rate"}
    if form == "rates":
        given = {"LAYERS": [plain_raster(tmp_path / "rate.tif", 200.0 * ~ditch, 2)], "FORMULA": "rate"}
    elif form == "classes":
        given = {"LAYERS": [plain_raster(tmp_path / "use.tif", 1 + ditch, 2)], "FORMULA": "if(use = 2, 0, 200)"}
    found, hectares = prescribed(**given)
    assert hectares[0] == pytest.approx(0.09, rel=0.05) and "rate 0 are under the minimum area" in found.warnings


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("reach", [3, 6])
@pytest.mark.parametrize("step", [None, 100])
def test_merging_keeps_the_product_or_the_page_says_what_is_lost(tmp_path, seed, reach, step):
    values = acidity(seed, reach)
    layers = [plain_raster(tmp_path / "pH.tif", values, 5)]
    found, _ = prescribed(LAYERS=layers, FORMULA="(6.5 - pH) * 2000", MINIMUM=0, STEP=step, MASK=field())
    asked = np.maximum(6.5 - values, 0).mean() * 2000 * 16.0128
    assert found["PRODUCT_NEEDED"] == pytest.approx(asked, rel=0.03)
    assert f"The rule asks for {asked:,.0f} kg"[:-4] in found.report() and "The rule asks" not in found.warnings


def test_product_that_cannot_be_kept_is_a_warning(tmp_path):
    values = np.full((80, 80), 7.0)
    values[5::10, 5::10] = values[:20] = 5.0
    values[6::10, 4:7] = values[6::10, 5::10] = values[7::10, 5::10] = 5.0
    found, _ = prescribed(LAYERS=[plain_raster(tmp_path / "pH.tif", values, 5)], RATES=[6, 2000, None, 0])
    lost = 1 - found["PRODUCT_NEEDED"] / ((values < 6).mean() * 2000 * 16.0128)
    assert lost > 0.05 and f"take {lost:.1%} less" in found.warnings


def test_the_lowest_and_the_highest_rate_stay(tmp_path):
    given = {"LAYERS": [plain_raster(tmp_path / "pH.tif", acidity(0, 8), 5)], "FORMULA": "(7 - pH) * 300"}
    hectares = prescribed(MINIMUM=40, MAXIMUM=235, **given)[1]
    assert (min(hectares), max(hectares)) == (40, 235)
    assert "so 40 becomes 100" in prescribed(MINIMUM=40, STEP=100, **given)[0].warnings


@pytest.mark.parametrize("size", [20, 50, 100])
def test_the_missing_rate_holds_on_coarse_cells(tmp_path, size):
    values = np.full((400 // size, 400 // size), 6.0)
    values[:, -1] = np.nan
    layers = [plain_raster(tmp_path / "pH.tif", values, size)]
    hectares = prescribed(LAYERS=layers, FORMULA="(7 - pH) * 300", MASK=field(), MISSING_RATE=70)[1]
    assert hectares == pytest.approx({70: 0.04 * size, 300: 16 - 0.04 * size}, rel=0.01)
