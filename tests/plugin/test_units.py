"""The unit of a property, from its header or UNITS to rasters, legends and reports."""

import numpy as np
import pytest
from osgeo import gdal

from helpers.layers import load_results, make_points, run
from helpers.site import MAP_MAKERS, VALUES, XY, samples
from helpers.trial import Trial


def units_of(path):
    dataset = gdal.Open(str(path))
    return [dataset.GetRasterBand(number + 1).GetUnitType() for number in range(dataset.RasterCount)]


@pytest.mark.parametrize(
    "algorithm",
    [*MAP_MAKERS, "modelassistedkriging", "automatickriging", "comparemethods", "gaussiansimulation", "mrfcontinuous"],
)
def test_every_map_of_a_property_has_its_unit(algorithm):
    outcome = Trial(algorithm)("PREDICTION", "MEAN", "VARIANCE", "REPORT", UNITS="<b>g/kg")
    main = "PREDICTION" if "PREDICTION" in outcome else "MEAN"
    assert (units_of(outcome[main]), units_of(outcome["VARIANCE"])) == (["<b>g/kg"], ["(<b>g/kg)²"])
    assert outcome.raster(main).metadata["UNITS"] == "<b>g/kg"
    assert "<td>&lt;b&gt;g/kg</td>" in outcome.report()
    assert "<b>" not in outcome.report()


def test_probabilities_and_the_variance_of_logs_have_no_unit():
    outcome = Trial("ordinarykriging")("VARIANCE", "EXCEEDANCE", "UPPER", UNITS="%", TRANSFORM=1, THRESHOLD=22)
    assert [units_of(outcome[name]) for name in ("VARIANCE", "EXCEEDANCE", "UPPER")] == [[""], [""], ["%"]]


def test_a_header_s_unit_goes_from_the_table_through_depths_to_the_map(tmp_path):
    rows = np.column_stack([XY, 0 * VALUES, 0 * VALUES + 30, VALUES, VALUES / 4, VALUES + 9])
    fields = ["Pb (mg/kg)", "pH (KCl)", "clay"]
    np.savetxt(tmp_path / "lab.csv", rows, "%.2f", ",", header=",".join(["x,y,top,bottom", *fields]), comments="")
    horizons = run("importsamples", "OUTPUT", INPUT=tmp_path / "lab.csv", CRS="EPSG:32631")["OUTPUT"]
    depths = {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "DEPTHS": "0,30"}
    topsoil = run("profiledepths", "OUTPUT", INPUT=horizons, FIELDS=fields, **depths)["OUTPUT"]
    given = {"INPUT": topsoil, "FIELDS": [f"{field}_0_30" for field in fields], "CELL_SIZE": 200}
    outcome = run("automatickriging", "PREDICTION", "REPORT", **given, UNITS="clay=%")
    assert units_of(outcome["PREDICTION"]) == ["mg/kg", "", "%"]
    assert outcome.raster().metadata["UNITS"] == "Pb_0_30=mg/kg; clay_0_30=%"
    assert "<td>clay_0_30 (%)</td>" in outcome.report()


def test_a_summary_takes_the_unit_of_its_stack():
    stack = Trial("gaussiansimulation", name="SOC [t/ha]")()["STACK"]
    assert units_of(run("summariserealisations", "MEAN", INPUT=stack)["MEAN"]) == ["t/ha"]


def test_an_alias_gives_the_unit_and_a_slip_a_warning():
    layer = make_points(XY, z=VALUES)
    assert "UNITS names zz" in Trial("ordinarykriging")(INPUT=layer, UNITS="zz=%").warnings
    layer.setFieldAlias(0, "Zinc (ppm)")
    outcome = Trial("ordinarykriging")("REPORT", INPUT=layer)
    assert units_of(outcome["PREDICTION"]) == ["ppm"]
    assert " ppm, against " in outcome.report()


def test_the_legend_of_targets_has_the_unit(tmp_path):
    given = {"INPUT": samples(), "FIELD": "z", "TARGETS": samples(), "UNITS": "%"}
    layers, _ = load_results("ordinarykriging", {"OUTPUT": tmp_path / "at.gpkg"}, **given)
    assert [part.label()[-2:] for part in layers["OUTPUT"][2].ranges()] == [" %"] * 5
