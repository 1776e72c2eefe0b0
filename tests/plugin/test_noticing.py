"""What a run notices in its input, and what it says of its maps."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from helpers.data import JURA, ROOT, gaussian_field
from helpers.layers import make_points, run
from helpers.square import CORNER

SURVEYS = ROOT / "tests/surveys"
METHODS = ["automatickriging", "ordinarykriging", "bmecontinuous"]


def mapped(algorithm, samples, field, *outputs, **options):
    if isinstance(samples, str):
        samples = run("importsamples", "OUTPUT", INPUT=SURVEYS / f"{samples}.csv", CRS="EPSG:32631")["OUTPUT"]
    options |= {"FIELDS": [field]} if algorithm == "automatickriging" else {"FIELD": field}
    return run(algorithm, "PREDICTION", *outputs, INPUT=samples, **({"CELL_SIZE": 20} | options))


def by_band(path, item):
    dataset = gdal.Open(path)
    return [dataset.GetRasterBand(number + 1).GetMetadataItem(item) for number in range(dataset.RasterCount)]


@pytest.mark.parametrize("algorithm", METHODS)
def test_composites_count_once_and_a_typing_error_is_named_and_kept(algorithm):
    rng = np.random.default_rng(0)
    centres = CORNER + rng.uniform(0, 1000, (30, 2))
    values = (30 + 3 * gaussian_field(centres, rng)).round(2) * np.where(np.arange(30) == 10, 10, 1)
    around = np.array([[-8, 0], [8, 0], [0, 8], [0, -8]])
    cores = make_points([CORNER, *(centres[:, None] + around).reshape(-1, 2)], z=[None, *values.repeat(4).tolist()])
    extent = f"{CORNER[0]},{CORNER[0] + 1000},{CORNER[1]},{CORNER[1] + 1000}"
    copied, single = (mapped(algorithm, one, "z", EXTENT=extent) for one in (cores, make_points(centres, z=values)))
    assert "120 points look like the cores of 30 composite" in copied.warnings and "composite" not in single.warnings
    assert f"Row 42 has {values[10]:g}" in copied.warnings and "Row 11 has" in single.warnings
    assert copied.cells() == pytest.approx(single.cells(), rel=1e-3)
    assert single.cells().mean() > np.delete(values, 10).mean() + 1


def test_a_map_that_finds_the_polluted_half_is_not_called_useless():
    outcome = mapped("automatickriging", "hot_spots", "lead", "SUMMARY", "REPORT", THRESHOLD=50)
    summary = outcome.table("SUMMARY")
    assert summary["grade"] == by_band(outcome["PREDICTION"], "VERDICT_CODE") == ["pattern"]
    assert summary["rank_corr"][0] > 0.55 and summary["skill"][0] > 0.3
    for text in (summary["verdict"][0], outcome.report()):
        assert "does not predict the peaks" in text and "exceeding 50 is a good guide" in text
    assert "act on its pattern" not in (outcome.warnings + outcome.report()) and "Row " not in outcome.warnings
    ordinary = mapped("ordinarykriging", "hot_spots", "lead", THRESHOLD=50, TRANSFORM=1)
    assert "exceeding 50 is a good guide" in by_band(ordinary["PREDICTION"], "VERDICT")[0]


@pytest.mark.parametrize("algorithm", METHODS[:2])
def test_a_map_of_noise_says_so(algorithm):
    path = mapped(algorithm, "noise", "P")["PREDICTION"]
    assert by_band(path, "VERDICT_CODE") == ["no_skill"] and "No better" in by_band(path, "VERDICT")[0]


def test_zoning_warns_of_a_map_of_noise():
    path = mapped("automatickriging", "noise", "P")["PREDICTION"]
    zones = run("managementzones", "OUTPUT", "REPORT", LAYERS=[path])
    assert "may be noise" in zones.warnings and "may be noise" in zones.report()
    assert "They explain" not in zones.report()


def test_each_band_has_its_own_verdict_and_threshold():
    rng = np.random.default_rng(1)
    xy = rng.uniform(0, 1000, (60, 2))
    samples = make_points(CORNER + xy, P=rng.normal(40, 5, 60), Pb=50 + xy[:, 0] / 10 + rng.normal(0, 5, 60))
    given = {"INPUT": samples, "FIELDS": ["P", "Pb"], "CELL_SIZE": 50, "TARGETS": samples}
    one = run("automatickriging", "PREDICTION", "EXCEEDANCE", "OUTPUT", THRESHOLDS="pb=85", **given)
    both = run("automatickriging", "EXCEEDANCE", THRESHOLDS="Pb=85", THRESHOLD=40, **given)
    assert by_band(one["PREDICTION"], "VERDICT_CODE") == ["no_skill", "good"]
    assert one.raster("EXCEEDANCE").bands == ["Pb"] and "P_p_exceed" not in one.table()
    assert np.mean((one.table()["Pb_p_exceed"] > 0.5) == (xy[:, 0] > 350)) > 0.85
    assert by_band(both["EXCEEDANCE"], "THRESHOLD") == ["40", "85"]
    np.testing.assert_array_equal(both.cells("EXCEEDANCE")[1], one.cells("EXCEEDANCE"))
    assert 0.3 < np.nanmean(both.cells("EXCEEDANCE")[0]) < 0.7
    for band, noise in ((1, True), (2, False)):
        zones = run(
            "managementzones", "OUTPUT", LAYERS=[QgsRasterLayer(f"vrt://{one['PREDICTION']}?bands={band}", "map")]
        )
        assert ("may be noise" in zones.warnings) == noise
    with pytest.raises(QgsProcessingException, match="threshold for Zn"):
        run("automatickriging", "EXCEEDANCE", THRESHOLDS="Zn=85", **given)


@pytest.mark.parametrize("algorithm", ["automatickriging", "universalkriging"])
def test_the_shares_off_a_covariate_are_stated(algorithm):
    outcome = mapped(algorithm, "part_covered", "clay", COVARIATES=[str(SURVEYS / "part_covered.tif")])
    raster = outcome.raster()
    on_map = np.isfinite(raster.values.ravel()) | (algorithm == "universalkriging")
    places = raster.centres()[on_map] - (500_000, 5_700_000)
    share = np.mean(((places < 0) | (places > (300, 500))).any(axis=1))
    assert f"36 of 80 samples (45%) and {share:.0%} of the map" in outcome.warnings


@pytest.mark.parametrize("algorithm", ["automatickriging", "universalkriging"])
def test_ground_beyond_the_sampled_range_is_warned_of_and_shown(algorithm):
    given = {"COVARIATES": [str(SURVEYS / "beyond_range.tif")], "EXTENT": "500000,500500,5700000,5700500"}
    outcome = mapped(algorithm, "beyond_range", "clay", "REPORT", **given)
    assert "outside its range at the samples" in outcome.warnings and "Beyond the samples" in outcome.report()


@pytest.mark.parametrize("algorithm", ["automatickriging", "universalkriging"])
def test_limits_are_wider_beyond_the_sampled_range(algorithm):
    covariate, extent = str(SURVEYS / "beyond_range.tif"), "500000,500500,5700000,5700500"
    given = {"COVARIATES": [covariate], "EXTENT": extent, "CELL_SIZE": 10}
    outcome = mapped(algorithm, "beyond_range", "clay", "LOWER", "UPPER", **given)
    widths = outcome.cells("UPPER") - outcome.cells("LOWER")
    sampled, beyond = np.hsplit(widths, [40])  # the covariate jumps by 20 in the eastern fifth
    assert np.median(beyond) > 2 * np.median(sampled)


def test_a_simulation_shows_the_ground_beyond_the_sampled_range_too():
    samples = run("importsamples", "OUTPUT", INPUT=SURVEYS / "beyond_range.csv", CRS="EPSG:32631")["OUTPUT"]
    given = {"COVARIATES": [str(SURVEYS / "beyond_range.tif")], "EXTENT": "500000,500500,5700000,5700500"}
    outcome = run("gaussiansimulation", "MEAN", "REPORT", INPUT=samples, FIELD="clay", CELL_SIZE=20, **given)
    assert "Beyond the samples" in outcome.report()


@pytest.mark.parametrize("field", ["Cd", "Cu", "Pb"])
def test_the_skewed_metals_of_the_jura_are_not_accused(field):
    warnings = run("variogram", INPUT=JURA["samples"], FIELD=field).warnings
    assert "Row " not in warnings and "composite" not in warnings
