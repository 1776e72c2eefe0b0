"""Prescriptions through QGIS, read back by an independent reader of ISOXML."""

import html
import struct

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsGeometry, QgsProcessingException, QgsProject
from shapely import wkt
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union
from xsdata.exceptions import ParserError

from helpers.layers import load_results, make_points, make_polygons, places, read_table, reproject, run, write_raster
from helpers.taskdata import Task, validate
from soilgeostat.core.polygons import Polygons

# Germany, Brazil, New Zealand, and the United States in feet.
SITES = {
    0: ("EPSG:32632", 700_000, 5_700_000, 1),
    1: ("EPSG:32722", 300_000, 7_400_000, 1),
    2: ("EPSG:2193", 1_550_000, 5_170_000, 1),
    3: ("EPSG:3436", 2_300_000, 1_200_000, 1 / 0.3048006096),
}
# The data dictionary's entry for each unit, and a rate of 1 in its unit.
ENTRIES = {0: (6, 100), 1: (1, 100), 2: (11, 1e-4), 3: (6, 112.085116)}
X, Y = np.meshgrid(np.arange(2.5, 600, 5), np.arange(397.5, 0, -5))
PH = 5 + X / 500 + Y / 300 + 0.3 * np.sin(X / 60)
FIELD = MultiPolygon([Point(200, 200).buffer(190) - Point(150, 220).buffer(40), box(420, 13, 587, 391)])
WEST, SOUTH = 500_000, 5_700_000


@pytest.fixture
def given(tmp_path):
    layer = write_raster(tmp_path / "pH.tif", PH, WEST, SOUTH + 400, 5)
    return {"LAYERS": [layer], "MASK": make_polygons([translate(FIELD, WEST, SOUTH)]), "ISOXML": tmp_path / "task.zip"}


def hectares(text):
    measure = QgsDistanceArea()
    measure.setSourceCrs(QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance().transformContext())
    measure.setEllipsoid("EPSG:7030")
    return measure.measureArea(QgsGeometry.fromWkt(text)) / 1e4


def opening(outcome):
    return html.unescape(outcome.report().split('class="opening">')[1].split("</p>")[0])


@pytest.mark.parametrize("unit", SITES)
def test_the_grid_the_polygons_and_the_rule_agree(unit, tmp_path):
    (crs, west, south, scale), (ddi, factor) = SITES[unit], ENTRIES[unit]
    layer = write_raster(tmp_path / "pH.tif", PH, west, south + 400 * scale, 5 * scale, crs)
    field = MultiPolygon(
        [
            Polygon(
                np.array(p.exterior.coords) * scale + (west, south),
                [np.array(h.coords) * scale + (west, south) for h in p.interiors],
            )
            for p in FIELD.geoms
        ]
    )
    mask, path = make_polygons([field], crs), tmp_path / "task.zip"
    rule = {"FORMULA": "(7 - ph) * 2000", "MINIMUM": 0, "MAXIMUM": 3200, "STEP": 500, "MINIMUM_AREA": 300}
    found = run("prescription", "OUTPUT", LAYERS=[layer], MASK=mask, RATE_UNIT=unit, ISOXML=path, **rule)
    table, task = found.table(), Task(path)
    shapes = [wkt.loads(text) for text in table["wkt"]]

    def wanted(xy):
        return np.clip(
            np.round((7 - 5 - xy[:, 0] / 500 - xy[:, 1] / 300 - 0.3 * np.sin(xy[:, 0] / 60)) * 4) * 500, 0, 3000
        )

    xy = np.random.default_rng(0).uniform(0, (600, 400), (4000, 2))
    around = [wanted(xy + 8 * np.array([np.cos(turn), np.sin(turn)])) for turn in np.arange(8) * np.pi / 4]
    xy = xy[(np.ptp(around, axis=0) == 0) & (Polygons([FIELD.buffer(-8)]).locate(xy) >= 0)][:1000]
    degrees = places(reproject(make_points(xy * scale + (west, south), crs), "EPSG:4326"))
    assert len(xy) == 1000
    assert len(set(wanted(xy))) > 5
    np.testing.assert_array_equal(table["rate"][Polygons(shapes).locate(degrees)], wanted(xy))
    assert task.entity.ddi == ddi
    np.testing.assert_allclose(task.at(degrees), wanted(xy) * factor, rtol=1e-5)
    assert float(task.data.value_presentations[0].scale) * factor / task.entity.bit_resolution == pytest.approx(
        1, rel=1e-6
    )

    areas = np.array([hectares(text) for text in table["wkt"]])
    assert found["PRODUCT_NEEDED"] == pytest.approx(areas @ table["rate"] * (2.471054 if unit == 3 else 1), rel=1e-4)
    assert areas.min() > 0.0299
    outline = wkt.loads(read_table(reproject(mask, "EPSG:4326"))["wkt"][0])
    assert all(shape.is_valid for shape in shapes)
    assert sum(shape.area for shape in shapes) == pytest.approx(outline.area, rel=1e-4)
    assert unary_union(shapes).symmetric_difference(outline).area < 1e-4 * outline.area
    (part,) = task.data.partfields
    rings = [
        [[(float(p.east), float(p.north)) for p in line.points] for line in one.line_strings] for one in part.polygons
    ]
    assert (
        MultiPolygon([Polygon(own[0], own[1:]) for own in rings]).symmetric_difference(outline).area
        < 1e-4 * outline.area
    )
    assert (part.area, task.task.status.value) == (pytest.approx(1e4 * areas.sum(), abs=2), "1")  # planned


def test_the_grid_reaches_the_fields_edge_and_is_zero_outside(given):
    run("prescription", **given, FORMULA="100 + 0 * pH", GRID_SIZE=10)
    task, edge = Task(given["ISOXML"]), np.vstack([np.array(part.exterior.coords) for part in FIELD.buffer(-0.1).geoms])
    degrees = places(reproject(make_points(np.vstack([edge, [(150, 220), (405, 30)]]) + (WEST, SOUTH)), "EPSG:4326"))
    assert task.at(degrees).tolist() == [10_000] * len(edge) + [0, 0]
    lost, outside = task.task.position_lost_treatment_zone_code, task.task.out_of_field_treatment_zone_code
    assert (task.zones[lost].process_data_value, task.zones[outside].process_data_value) == (10_000, 0)


def test_a_product_stays_text_and_the_validation_can_fail(given):
    name = '<a & "b">'
    found = run("prescription", "REPORT", **given, RATES=[6, 2000, "", 500], PRODUCT=name, FLAT_RATE=1000)
    task = Task(given["ISOXML"])
    assert task.data.products[0].designator == name
    assert name not in found.report()
    assert f"kg of {name} for 17.15 ha, at 500 to 2,000 kg/ha. One flat rate of 1,000 kg/ha would take 17,1" in opening(
        found
    )
    assert "could not be drawn" not in found.warnings
    for right, wrong in (
        ('A="PDT1"', 'A="P1"'),
        ('G="1"', 'G="9"'),
        ('B="Farm"', f'B="{"x" * 33}"'),
        ("<CTR", '<CTR Z="1"'),
    ):
        with pytest.raises((AssertionError, ParserError)):
            validate(task.text.replace(right, wrong))
    found = run("prescription", **given, FORMULA="pH", PRODUCT="Kohlensaurer\x07 Düngekalk, körnig, 50 %")
    assert Task(given["ISOXML"]).data.products[0].designator == "Kohlensaurer Düngekalk, körnig"
    assert "short names" in found.warnings


def test_a_shapefile_has_plain_polygons_in_degrees_and_one_number(given, tmp_path):
    run("prescription", **given, RATES="5.5,3000,6.5,1234.5", OUTPUT=tmp_path / "lime.shp")
    assert struct.unpack("<2i", (tmp_path / "lime.shp").read_bytes()[28:36]) == (1000, 5)
    header = (tmp_path / "lime.dbf").read_bytes()[32:65]
    assert (header[:5], header[11:12], header[16] <= 19, header[32]) == (b"rate\0", b"N", True, 13)
    dataset = ogr.Open(str(tmp_path / "lime.shp"))
    assert dataset.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "4326"
    assert {one["rate"] for one in dataset.GetLayer(0)} == {3000, 1234.5}


def test_bands_go_by_their_descriptions_and_a_map_without_skill_comes_first(given, tmp_path):
    path = write_raster(tmp_path / "two.tif", [PH, X], WEST, SOUTH + 400, 5)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number, name in enumerate(("acidity", "clay (%)"), start=1):
        dataset.GetRasterBand(number).SetDescription(name)
    dataset.GetRasterBand(2).SetMetadataItem("VERDICT_CODE", "no_skill")
    del dataset
    given["LAYERS"].append(path)
    good, poor = (
        run("prescription", "REPORT", **given, FORMULA=f"100 * pH + {name}") for name in ("two@1", '"clay (%)"')
    )
    assert opening(good).startswith("You need")
    assert opening(poor).startswith("A flat rate is as good: in cross-validation the map of clay (%)")
    with pytest.raises(QgsProcessingException, match="Name one of these in FORMULA: pH, acidity, clay"):
        run("prescription", **given, RATES=[6, 1])


def test_zones_in_degrees_give_their_rates_and_a_gap_gets_a_stated_one(tmp_path):
    plots = [box(WEST + 100 * n, SOUTH, WEST + 100 * n + 100, SOUTH + 100) for n in range(3)]
    zones = {"MAP": reproject(make_polygons(plots, kg=["120,5", None, "300"]), "EPSG:4326"), "RATE_FIELD": "kg"}
    found = run("prescription", "OUTPUT", **zones, MAXIMUM=250, MISSING_RATE=50)
    assert sorted(found.table()["rate"]) == [50, 120.5, 250]
    assert found["PRODUCT_NEEDED"] == pytest.approx(420.5, rel=0.002)
    assert "1 ha of the field have no value. They get 50 kg/ha" in found.warnings
    layers, warnings = load_results("prescription", {"OUTPUT": tmp_path / "rates.gpkg"}, **zones)
    assert [one.label() for one in layers["OUTPUT"][2].ranges()] == ["120.5 kg/ha", "210 kg/ha", "300 kg/ha"]


def elsewhere():
    return {"FORMULA": "pH", "MASK": make_polygons([translate(FIELD, WEST + 5000, SOUTH)])}


def negative_zone():
    return {"LAYERS": None, "MAP": make_polygons([translate(FIELD, WEST, SOUTH)], kg=[-9999]), "RATE_FIELD": "kg"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"FORMULA": "6 - pH"}, "negative rate.*MINIMUM to 0"),
        ({"RATES": [6, -5, 9, 0]}, "RATES has -5"),
        ({"FORMULA": "pH", "MINIMUM": -1}, "MINIMUM has -1"),
        (negative_zone, "RATE_FIELD has -9999"),
        ({"RATES": []}, "RATES is empty"),
        ({"RATES": ["", "", None, None]}, "RATES is empty"),
        ({"RATES": [6, "2,500", 7, 0]}, "Row 1 of RATES has '2,500'"),
        ({"RATES": [6, 100, 7]}, "in each row"),
        ({"FORMULA": "2 * lime"}, "►lime.*Use one of: pH"),
        ({"FORMULA": "ln(-pH)"}, "no result in the field"),
        ({"FORMULA": "pH * 1e5", "RATE_UNIT": 1}, "holds at most 214,748 l/ha"),
        (elsewhere, "does not overlap"),
        ({"LAYERS": None}, "Give either"),
    ],
)
def test_a_slip_gets_a_clear_error_and_nothing_is_written(changes, message, given, tmp_path):
    outputs = {"OUTPUT": tmp_path / "rates.shp", "REPORT": tmp_path / "page.html"}
    with pytest.raises(QgsProcessingException, match=message):
        run("prescription", **given | outputs | (changes() if callable(changes) else changes))
    assert [path.name for path in tmp_path.iterdir()] == ["pH.tif"]


def test_rasters_without_values_in_the_field_or_without_a_crs_are_refused(given, tmp_path):
    empty = write_raster(tmp_path / "empty.tif", np.where((X > 400) & (X < 410), PH, np.nan), WEST, SOUTH + 400, 5)
    with pytest.raises(QgsProcessingException, match="no values within the field"):
        run("prescription", **given | {"LAYERS": [empty]}, FORMULA="empty")
    with pytest.raises(QgsProcessingException, match="Assign the layers their CRS"):
        run("prescription", "OUTPUT", LAYERS=[write_raster(tmp_path / "bare.tif", PH, 0, 400, 5, "")], FORMULA="bare")
