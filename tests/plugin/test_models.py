"""The example models give what their algorithms give when run one by one."""

import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm

from helpers.data import JURA, ROOT
from helpers.layers import places, read_raster, read_table, run

SAMPLES = {"INPUT": JURA["samples"], "FIELD": "Co"}
GEOLOGY = {"MAP": JURA["geology"], "MAP_FIELD": "Rock"}
FARM = {"INPUT": "laboratory.csv", "MASK": "boundary.gpkg", "COVARIATES": "conductivity.tif"}


def run_model(name, **parameters):
    """Its results by the last word of their names."""
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / f"examples/{name}.model3"))
    assert model.validate()[0]
    outputs = {one.name(): "TEMPORARY_OUTPUT" for one in model.destinationParameterDefinitions()}
    results = processing.run(model, SAMPLES | GEOLOGY | outputs | parameters)
    return {name.split(":")[-1]: results[name] for name in outputs}


def test_area_and_point_kriging_from_unit_means():
    found = run_model("area_and_point")  # with the default cells
    alone = run("aapkriging", "PREDICTION", "VARIANCE", **SAMPLES, **GEOLOGY, STEPS=1)  # as with a given variogram
    for name in ("PREDICTION", "VARIANCE"):
        np.testing.assert_allclose(read_raster(found[name.lower()]).values, alone.cells(name), rtol=1e-5)
    assert len(read_table(found["means"])["mean"]) == 81


def test_okpd_from_delineations():
    found = run_model("delineations_okpd", CELL_SIZE=100)
    alone = run("okpd", "PREDICTION", **SAMPLES, **GEOLOGY, CELL_SIZE=100)
    np.testing.assert_allclose(read_raster(found["prediction"]).values, alone.cells(), rtol=1e-6)
    assert "gradual_similar" in read_table(found["delineations"])["type"]


def test_uncertainty_per_zone():
    found = run_model("zone_uncertainty", CLASS_FIELD="Rock", ZONES=JURA["geology"], CELL_SIZE=100, REALISATIONS=10)
    classes = run(
        "bmesimulation", "STACK", INPUT=JURA["samples"], FIELD="Rock", **GEOLOGY, CELL_SIZE=100, REALISATIONS=10
    )
    stack = run("gaussiansimulation", "STACK", **SAMPLES, CLASS_STACK=classes["STACK"], SEED=2).cells("STACK")
    np.testing.assert_allclose(read_raster(found["mean"]).values, stack.mean(axis=0), rtol=1e-5)
    zones = read_table(found["summary"])
    assert (zones["lower"] < zones["upper"]).all()
    assert np.average(zones["mean"], weights=zones["cells"]) == pytest.approx(np.nanmean(stack), rel=0.02)


def test_from_a_laboratory_table_to_the_next_samples():
    farm = {name: str(ROOT / f"examples/farm/{file}") for name, file in FARM.items()}
    columns = {"PROFILE_FIELD": "profile", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    found = run_model("survey_loop", FIELDS="clay;pH", DEPTH=30, SIZE=5, CELL_SIZE=10, **farm, **columns)
    maps, zones = read_raster(found["properties"]), read_table(found["zones"])
    assert maps.bands == ["clay_0_30", "pH_0_30"]
    check = read_table(ROOT / "examples/farm/validation.gpkg")["clay"]
    columns, rows = ((places(ROOT / "examples/farm/validation.gpkg") - maps.transform[::3]) // (10, -10)).astype(int).T
    assert np.median(np.abs(maps.values[0, rows.clip(0, 99), columns] - check)) < 2
    assert zones["clay_0_30_mean"][0] < 12 < 25 < zones["clay_0_30_mean"][-1]
    assert sorted(read_table(found["samples"])["unit"]) == sorted([f"{zone:g}" for zone in set(zones["zone"])] * 5)


def test_from_two_surveys_to_the_change_in_carbon():
    folder = ROOT / "examples/carbon"
    given = {"INPUT": str(folder / "cores.csv"), "ZONES": str(folder / "fields.gpkg"), "MAP_FIELD": "field"}
    columns = {"FIELD": "carbon", "DENSITY_FIELD": "density", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    surveys = {"PROFILE_FIELD": "core", "GROUP_FIELD": "year", "BEFORE": "2015", "AFTER": "2025"}
    found = run_model("carbon_change", DEPTH=30, CELL_SIZE=50, **given, **columns, **surveys)
    truth = np.genfromtxt(folder / "truth.csv", delimiter=",", names=True)
    assert read_table(found["stocks"])["mass_0_30"] == pytest.approx(truth["mass"][0], abs=1)
    for output, name in (("change", "change"), ("tonnes", "stock_2025")):
        fields = read_table(found[output])
        # Of eight 90% limits some may miss, but none by far, and the farm's mean is known better than any field's.
        errors, deviations = fields["total"] / truth["hectares"] - truth[name], np.sqrt(fields["var"])
        assert (np.abs(errors) < 3 * deviations).all()
        assert abs(np.average(errors, weights=truth["hectares"])) < deviations.min() < 1.5
    assert np.nanmean(read_raster(found["change_map"]).values) == pytest.approx(
        np.average(truth["change"], weights=truth["hectares"]), abs=1
    )


def test_the_two_surveys_and_their_truth_are_those_of_the_script(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts/carbon.py", tmp_path], check=True)
    for name in ("cores.csv", "truth.csv"):
        assert (tmp_path / name).read_text() == (ROOT / "examples/carbon" / name).read_text()
