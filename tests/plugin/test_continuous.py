"""Universal kriging, cokriging, continuous BME and the simulation of properties."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist

from helpers.data import COBALT, JURA, reference, shared
from helpers.layers import RASTERS, make_points, make_polygons, places, read_table, run, write_raster
from helpers.site import MEANS, PROPERTY_SIMULATORS, SHAPES, SOUTH, VALUES, WEST, XY, run_on_site, samples, soil_map
from soilgeostat.core.variograms.coregionalisation import Coregionalisation
from soilgeostat.core.variograms.text import parse_model

EXTENT, MODEL = f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}", "0.4 Nug + 4 Exp(150)"
ON_GRID = {"EXTENT": EXTENT, "VARIOGRAM": MODEL}


def matches(table, name):
    for column in ("pred", "var"):
        np.testing.assert_allclose(table[column], reference(name)[column], rtol=1e-6)


def test_universal_kriging_matches_gstat():
    data = {name: shared(f"data/ebergoetzen/{name}.gpkg") for name in ("samples", "parent_material", "validation")}
    options = {"MAP": data["parent_material"], "MAP_FIELD": "zone", "TARGETS": data["validation"], "NEIGHBOURS": 0}
    outcome = run(
        "universalkriging", "OUTPUT", INPUT=data["samples"], FIELD="sand", VARIOGRAM="70 Nug + 150 Exp(250)", **options
    )
    matches(outcome.table(), "ebergoetzen_sand_by_zone")


def test_cokriging_matches_gstat_and_its_own_fit_beats_ordinary_kriging():
    layers = JURA["samples"], JURA["validation"]
    nickel = make_points(
        np.vstack([places(layer) for layer in layers]),
        "EPSG:21781",
        Ni=np.concatenate([read_table(layer)["Ni"] for layer in layers]),
    )
    options = {
        "INPUT": JURA["samples"],
        "FIELD": "Cd",
        "SECONDARY": nickel,
        "SECONDARY_FIELD": "Ni",
        "TARGETS": JURA["validation"],
    }
    text = "1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700)"
    matches(run("cokriging", "OUTPUT", VARIOGRAM=text, **options).table(), "jura_cd_cokriging_with_ni")
    fitted = run("cokriging", "OUTPUT", "REPORT", **options)
    assert np.sqrt(np.mean((fitted.table()["pred"] - fitted.table()["Cd"]) ** 2)) < 0.736
    assert Coregionalisation.parse(fitted["MODEL"]).sills
    assert 'alt="Coregionalisation"' in fitted.report()
    with pytest.raises(QgsProcessingException, match="not valid.*at most 5.477"):
        run("cokriging", "OUTPUT", VARIOGRAM=text.replace("3 Sph", "6 Sph"), **options)


def test_cokriging_gains_from_a_sensor_and_its_model_gives_the_same_map():
    rng = np.random.default_rng(0)
    read = np.array(np.meshgrid(np.arange(10, 500, 20.0), np.arange(0, 500, 2.0))).reshape(2, -1).T
    cores, targets = rng.uniform(0, 500, (40, 2)), rng.uniform(0, 500, (200, 2))

    def clay(xy):
        return 25 + 5 * np.sin(xy[:, 0] / 30) * np.cos(xy[:, 1] / 25)

    options = {
        "INPUT": make_points(cores, clay=clay(cores) + rng.normal(0, 0.5, 40)),
        "FIELD": "clay",
        "SECONDARY": make_points(read, ec=2 * clay(read) + rng.normal(0, 2, len(read))),
        "SECONDARY_FIELD": "ec",
        "TARGETS": make_points(targets),
    }
    fitted = run("cokriging", "OUTPUT", "REPORT", **options)
    typed, classical = (
        run("cokriging", "OUTPUT", VARIOGRAM=fitted["MODEL"], CLASSICAL=flag, **options).table()["pred"]
        for flag in (False, True)
    )
    np.testing.assert_allclose(typed, fitted.table()["pred"], rtol=1e-9)
    assert np.std(typed - clay(targets)) < 0.5 < np.std(classical - clay(targets))


def covariate(folder, name="wave", factor=1.0):
    values = factor * np.sin(np.add.outer(np.arange(100) / 7, np.arange(100) / 3))
    values[:10, :10] = np.nan
    at_samples = values[((SOUTH + 1000 - XY[:, 1]) // 10).astype(int), ((XY[:, 0] - WEST) // 10).astype(int)]
    return write_raster(folder / f"{name}.tif", values, WEST, SOUTH + 1000, 10), np.nan_to_num(at_samples)


def test_covariates_of_any_crs_with_no_data_and_collinear_ones(tmp_path):
    path, wave = covariate(tmp_path)
    options = {
        "INPUT": samples(values=VALUES + 30 * wave),
        "FIELD": "z",
        "EXTENT": EXTENT,
        "CELL_SIZE": 30,
        "MAP": soil_map(),
        "MAP_FIELD": "unit",
    }
    plain = run("universalkriging", *RASTERS, "COEFFICIENTS", "REPORT", COVARIATES=[path], NEIGHBOURS=5, **options)
    table = plain.table("COEFFICIENTS")
    assert table["term"] == ["clay", "sand", "wave"]
    assert abs(table["estimate"][2] - 30) < 3 * table["std_error"][2] < 2
    assert "Standard error" in plain.report()
    assert "REML" in plain.notes
    assert np.isnan(plain.cells()[:3, :3]).all()
    assert np.isfinite(plain.cells("VARIANCE")[3:33, :33]).all()  # though most neighbourhoods lack a class
    twice = run(
        "universalkriging",
        "PREDICTION",
        COVARIATES=[path, covariate(tmp_path, "twin", 3.7)[0]],
        NEIGHBOURS=5,
        **options,
    )
    np.testing.assert_allclose(twice.cells(), plain.cells(), rtol=1e-6)
    assert "'twin'" in twice.warnings
    gdal.Warp(str(tmp_path / "degrees.tif"), path, dstSRS="EPSG:4326", width=1500, height=1500)
    warped = run("universalkriging", "PREDICTION", COVARIATES=[str(tmp_path / "degrees.tif")], FITTING=2, **options)
    assert np.nanmedian(np.abs(warped.cells() - plain.cells())) < 0.7


def test_the_variogram_algorithm_offers_reml():
    outcome = run_on_site("variogram", "REPORT", ESTIMATOR=5, MAP=soil_map(), MAP_FIELD="unit")
    assert outcome["ESTIMATOR_USED"] == "REML"
    assert 2 < parse_model(outcome["POOLED_MODEL"]).gamma([400])[0] < 8


def test_bme_with_exact_data_is_simple_kriging():
    options = {"INPUT": JURA["samples"], "FIELD": "Co", "TARGETS": JURA["validation"], "VARIOGRAM": COBALT}
    matches(run("bmecontinuous", "OUTPUT", KNOWN_MEAN=9.3, **options).table(), "jura_co_simple")
    estimated = run("bmecontinuous", "OUTPUT", **options).table()["pred"]
    np.testing.assert_allclose(estimated, reference("jura_co_ordinary")["pred"], rtol=1e-6)


@pytest.mark.parametrize("transform", [0, 1])
def test_censored_jura_cobalt(transform):
    values = read_table(JURA["samples"])["Co"]
    limit, xy = np.quantile(values, 0.4), places(JURA["samples"])
    low, options = values < limit, {"FIELD": "Co", "TARGETS": JURA["validation"], "TRANSFORM": transform}
    texts = ["<" + str(limit) if censored else str(value) for value, censored in zip(values, low)]
    layer = make_points(xy, "EPSG:21781", Co=texts, upper=np.where(low, limit, np.nan))
    outcomes = [run("bmecontinuous", "OUTPUT", "REPORT", INPUT=layer, UPPER_FIELD="upper", **options)]
    for stand_in in (limit, limit / 2, np.nan):
        outcomes.append(
            run(
                "ordinarykriging",
                "OUTPUT",
                INPUT=make_points(xy, "EPSG:21781", Co=np.where(low, stand_in, values)),
                **options,
            )
        )
    errors = [np.sqrt(np.mean((o.table()["pred"] - o.table()["Co"]) ** 2)) for o in outcomes]
    print("transform", transform, "RMSE of BME, limit, half, dropped:", np.round(errors, 2))
    assert errors[0] < min(errors[1], errors[3])
    assert "could not be drawn" not in outcomes[0].warnings


def test_intervals_histograms_and_a_map_pull_the_posterior():
    none = [None] * 87
    layer = make_points(
        XY,
        z=VALUES,
        low=[40, 5, None, *none],
        high=[None, 6, None, *none],
        bins=["", "", "30..31: 1; 31..33: 3", *none],
    )
    fields = {"LOWER_FIELD": "low", "UPPER_FIELD": "high", "HISTOGRAM_FIELD": "bins"}
    found = run_on_site("bmecontinuous", "OUTPUT", INPUT=layer, TARGETS=samples(), VARIOGRAM=MODEL, **fields).table()[
        "pred"
    ]
    assert found[0] > 40
    assert 5 < found[1] < 6
    assert 30 < found[2] < 33
    assert found[3:] == pytest.approx(VALUES[3:])
    with pytest.raises(QgsProcessingException, match="not below the upper"):
        run_on_site("bmecontinuous", INPUT=layer, LOWER_FIELD="high", UPPER_FIELD="low")
    plain = run_on_site("bmecontinuous", "VARIANCE", **ON_GRID)
    valued = make_polygons(SHAPES, value=MEANS, error=[2] * 4)
    mapped = run_on_site(
        "bmecontinuous", "VARIANCE", MAP=valued, MAP_FIELD=None, AREA_FIELD="value", AREA_ERROR_FIELD="error", **ON_GRID
    )
    # The map is the prior mean and its error the prior variance, which is simple kriging of the residuals.
    cells, model = mapped.raster().centres(), parse_model(MODEL)
    prior, at_samples = (np.array(MEANS)[((xy - (WEST, SOUTH)) // 500 @ (2, 1)).astype(int)] for xy in (cells, XY))
    among, cross = (2 - 2 * model.gamma(cdist(XY, xy)) / model.sill for xy in (XY, cells))
    weights = np.linalg.solve(among, cross)
    np.testing.assert_allclose(mapped.cells("VARIANCE").ravel(), 2 - (weights * cross).sum(axis=0), rtol=1e-5)
    np.testing.assert_allclose(mapped.cells().ravel(), prior + (VALUES - at_samples) @ weights, rtol=1e-5)
    shift = run_on_site("bmecontinuous", MAP=soil_map(), MAP_FIELD="unit", **ON_GRID).cells() - plain.cells()
    assert (
        np.sign([shift[:, 9].mean(), shift[:, 10].mean()]).tolist()
        == np.sign([MEANS[0] - MEANS[2], MEANS[2] - MEANS[0]]).tolist()
    )


@pytest.mark.parametrize("case", ["simple", "ordinary", "local", "universal", "log"])
def test_500_realisations_have_the_mean_and_variance_of_kriging(case, tmp_path):
    options = {
        "simple": {"KNOWN_MEAN": 18},
        "local": {"NEIGHBOURS": 16},
        "universal": {
            "COVARIATES": [covariate(tmp_path)[0]],
            "MAP": soil_map(),
            "MAP_FIELD": "unit",
            "DEGREE": 1,
            "STANDARDISE": True,
        },
        "log": {"TRANSFORM": 1, "VARIOGRAM": "0.001 Nug + 0.01 Sph(400)"},
    }.get(case, {})
    options = {"INPUT": samples(XY[:40], VALUES[:40]), "FIELD": "z", "CELL_SIZE": 20} | ON_GRID | options
    kriged = run("universalkriging" if case == "universal" else "ordinarykriging", "MEDIAN", "VARIANCE", **options)
    stack = run("gaussiansimulation", "STACK", REALISATIONS=500, **options).cells("STACK")
    stack, mean = (np.log(values) if case == "log" else values for values in (stack, kriged.cells("MEDIAN")))
    known, variance = np.isfinite(mean), kriged.cells("VARIANCE")
    assert np.array_equal(np.isfinite(stack).all(axis=0), known)
    for scores in (
        (stack.mean(axis=0) - mean) / np.sqrt(variance / 500),
        (stack.var(axis=0, ddof=1) / variance - 1) / np.sqrt(2 / 499),
    ):
        assert np.sqrt(np.mean(scores[known] ** 2)) < 1.2
        assert np.abs(scores[known]).max() < 4.8


@pytest.mark.parametrize(
    "text", ["0.2 Nug + 0.8 Sph(300)", "1 Exp(100)", "0.01 Nug + 0.99 Gau(170)", "1 Sph(300, 90, 0.5)"]
)
def test_unconditional_realisations_reproduce_the_variogram(text):
    options = {
        "VARIOGRAM": text,
        "KNOWN_MEAN": 3,
        "EXTENT": "0,2000,0,2000 [EPSG:32631]",
        "CELL_SIZE": 10,
        "REALISATIONS": 100,
    }
    raster = run("gaussiansimulation", "STACK", "REPORT", **options).raster("STACK")
    lags = np.array([1, 2, 3, 5, 8, 12, 16, 20, 25, 30])
    for direction, stack in ((90, raster.values), (0, raster.values.swapaxes(1, 2))):
        found = [np.mean((stack[..., lag:] - stack[..., :-lag]) ** 2) / 2 for lag in lags]
        print(text, "off by", np.abs(found - parse_model(text).gamma(10.0 * lags, direction)).max().round(3))
        assert found == pytest.approx(parse_model(text).gamma(10.0 * lags, direction), abs=0.05)
    assert (raster.crs, raster.values.mean()) == ("32631", pytest.approx(3, abs=0.05))


@pytest.mark.parametrize("algorithm", PROPERTY_SIMULATORS)
@pytest.mark.parametrize("transform", [0, 1, 2])
def test_samples_at_cell_centres_are_honoured_and_a_seed_repeats(algorithm, transform):
    cells = np.random.default_rng(0).choice(400, 90, replace=False)
    layer = samples(np.column_stack([WEST + 25 + cells % 20 * 50, SOUTH + 975 - cells // 20 * 50]))
    options = {
        "INPUT": layer,
        "EXTENT": EXTENT,
        "TRANSFORM": transform,
        "REALISATIONS": 5,
        "MAP": soil_map(),
        "MAP_FIELD": "unit",
    }
    outcome = run_on_site(algorithm, "REPORT", "MEAN", "VARIANCE", **options)
    stack = outcome.cells("STACK")
    np.testing.assert_allclose(stack.reshape(5, -1)[:, cells], np.tile(VALUES, (5, 1)), rtol=1e-5)
    np.testing.assert_allclose(
        [outcome.cells("MEAN"), outcome.cells("VARIANCE")], [stack.mean(axis=0), stack.var(axis=0, ddof=1)], atol=1e-4
    )
    assert np.array_equal(run_on_site(algorithm, **options).cells("STACK"), stack)
    assert not np.array_equal(run_on_site(algorithm, SEED=2, **options).cells("STACK"), stack)
    assert 'alt="Histograms and variograms of the realisations"' in outcome.report()
    assert transform != 2 or VALUES.min() - 1e-5 <= stack.min() < stack.max() <= VALUES.max() + 1e-5


def test_more_samples_than_can_keep_their_places_are_moved_to_cells(monkeypatch):
    monkeypatch.setattr("soilgeostat.core.simulation.fields.MOST_OFF_GRID", 20)
    outcome = run_on_site("gaussiansimulation", CELL_SIZE=2, **ON_GRID)
    rows, columns = ((SOUTH + 1000 - XY[:, 1]) // 2).astype(int), ((XY[:, 0] - WEST) // 2).astype(int)
    np.testing.assert_allclose(outcome.cells("STACK")[:, rows, columns], [VALUES] * 2, rtol=1e-5)


@pytest.mark.parametrize("algorithm", PROPERTY_SIMULATORS)
def test_each_realisation_takes_its_own_class_map_as_the_trend(algorithm):
    east = XY[:, 0] > WEST + 500
    layer = make_points(XY, z=VALUES + 100 * east, soil=np.where(east, "sand", "clay").tolist())
    classes = run("bmesimulation", "STACK", INPUT=layer, FIELD="soil", EXTENT=EXTENT, CELL_SIZE=20, REALISATIONS=6)
    stack = run(algorithm, "STACK", INPUT=layer, FIELD="z", CLASS_STACK=classes["STACK"]).cells("STACK")
    assert np.array_equal(stack > 70, classes.cells("STACK") == 2)
    assert ((stack > 70).std(axis=0) > 0).any()
    with pytest.raises(QgsProcessingException, match="has 6 realisations"):
        run(algorithm, "STACK", INPUT=layer, FIELD="z", CLASS_STACK=classes["STACK"], REALISATIONS=7)


def test_the_markov_field_matches_the_sample_variogram():
    options = {"INPUT": JURA["samples"], "FIELD": "Co", "CELL_SIZE": 50}
    outcome = run("mrfcontinuous", "STACK", "REPORT", CONDITIONAL=False, **options)
    lags, stack = run("variogram", "OUTPUT", ESTIMATOR=1, **options).table(), outcome.cells("STACK")
    steps = np.rint(lags["distance"][3:12] / 50).astype(int)
    assert [np.mean((stack[..., s:] - stack[..., :-s]) ** 2) / 2 for s in steps] == pytest.approx(
        lags["gamma"][3:12], abs=0.15 * 14
    )
    assert outcome["VARIOGRAM_MISFIT"] < 0.08
    assert 'alt="Calibration of the Markov field"' in outcome.report()


def test_the_report_shows_the_variogram_of_a_constant_mean_once():
    layer = samples(np.random.default_rng(0).uniform(0, 1000, (90, 2)) + (WEST, SOUTH))
    options = {"INPUT": layer, "FIELD": "z", "CELL_SIZE": 50, "REALISATIONS": 2}
    outcome = run("gaussiansimulation", "STACK", "REPORT", **options)
    assert outcome.report().count('alt="Variogram"') == 1
