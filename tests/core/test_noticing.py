"""Composites, typing errors, verdicts, thresholds and the nugget of a dense survey, through the library."""

import warnings

import numpy as np
import pytest
from scipy import stats
from scipy.spatial import cKDTree

import soilgeostat as sg
from helpers.data import gaussian_field
from soilgeostat.core.kriging.automatic import Fitter, fit_variogram
from soilgeostat.core.messages import Recorder
from soilgeostat.core.samples import make_samples
from soilgeostat.core.surveys.columns import Column
from soilgeostat.core.surveys.composites import composite_numbers
from soilgeostat.core.surveys.screening import screened_samples
from soilgeostat.core.surveys.slips import slipped_decimals
from soilgeostat.core.surveys.thresholds import parse_thresholds, thresholds_by_map
from soilgeostat.core.validation.scores import ExceedanceScores, rank_correlation


def clusters(rng, count, sizes, width):
    owner = rng.permutation(np.repeat(np.arange(count), rng.integers(*sizes, count)))
    return rng.uniform(0, 1000, (count, 2))[owner] + rng.uniform(-width, width, (len(owner), 2)), owner


def smooth(xy):
    return np.sin(xy[:, 0] / 170) + np.cos(xy[:, 1] / 230)


@pytest.mark.parametrize("sizes", [(3, 4), (4, 16), (20, 21)])
def test_a_composite_is_one_sample_at_its_centre_unless_it_has_errors(sizes):
    rng, log = np.random.default_rng(0), Recorder()
    xy, owner = clusters(rng, 20, sizes, 15)
    values = rng.normal(20, 4, 20).round(2)
    found = screened_samples(xy, Column("", values[owner]), log)
    centres = np.array([xy[owner == number].mean(axis=0) for number in range(20)])
    distance, nearest = cKDTree(found.xy).query(centres)
    assert len(found) == 20 and distance.max() < 1e-9 and (found.values[nearest] == values).all()
    assert "20 composite" in log.warnings[0] and "ERROR_FIELD" in log.warnings[0]
    assert len(screened_samples(xy, Column("", values[owner], np.full(len(xy), 0.1)), log)) == len(xy)
    assert "kept apart" in log.warnings[1]


@pytest.mark.parametrize("seed", range(5))
def test_other_equal_values_are_no_composites(seed):
    rng = np.random.default_rng(seed)
    spread, dense, (grouped, _) = (
        rng.uniform(0, 1000, (200, 2)),
        rng.uniform(0, 1000, (3000, 2)),
        clusters(rng, 30, (5, 6), 15),
    )
    polygons = cKDTree(rng.uniform(0, 1000, (25, 2)))
    tracks = np.array([(x, y) for y in range(0, 1000, 100) for x in range(0, 1000, 5)], float)
    rough = gaussian_field(grouped, rng)
    for name, xy, values in (
        ("rounded", spread, (3 * smooth(spread)).round()),
        ("dense", dense, smooth(dense).round(1)),
        ("rounded clusters", grouped, smooth(grouped).round(1)),
        ("zeros or a limit", grouped, np.maximum(rough, np.quantile(rough, 0.6))),
        ("polygon means", spread, rng.normal(20, 5, 25)[polygons.query(spread)[1]]),
        ("class means", grouped, rng.normal(20, 5, 6)[polygons.query(grouped)[1] % 6]),
        ("a sensor that holds its value", tracks, rng.normal(20, 5, len(tracks) // 4).repeat(4)),
    ):
        assert (composite_numbers(xy, values) == np.arange(len(xy))).all(), name


@pytest.mark.parametrize("factor", [10, 100, 1000, 0.1, 0.001])
def test_a_slipped_decimal_is_found_with_its_factor(factor):
    rng = np.random.default_rng(1)
    xy = rng.uniform(0, 1000, (80, 2))
    values = 30 + 4 * gaussian_field(xy, rng)
    values[[7, 40]] *= factor
    values[3] = np.nan
    which, factors = slipped_decimals(xy, values)
    assert which.tolist() == [7, 40] and factors == pytest.approx(factor)


def test_skewed_values_and_hot_spots_are_seldom_accused():
    rng, accused = np.random.default_rng(2), []
    for _ in range(40):
        xy = rng.uniform(0, 1000, (150, 2))
        field, distance = gaussian_field(xy, rng), cKDTree(rng.uniform(0, 1000, (4, 2))).query(xy)[0]
        spots = 20 * np.exp(0.3 * field) + 800 * np.exp(-((distance / 55) ** 2))
        soils = (np.exp(field), np.exp(2 * field), np.maximum(field, 0), spots)
        accused.append([len(slipped_decimals(xy, values)[0]) > 0 for values in soils])
    assert np.mean(accused, axis=0).max() <= 0.05


def test_the_scores_are_spearmans_and_briers():
    a, b = np.random.default_rng(0).integers(0, 6, (2, 50))
    assert rank_correlation(a, a + b) == pytest.approx(stats.spearmanr(a, a + b)[0])
    above = np.arange(20) < 5
    assert ExceedanceScores(1, above, np.where(above, 0.8, 0.2)).skill == pytest.approx(1 - 0.04 / (0.25 * 0.75))
    assert np.isnan(ExceedanceScores(1, above[1:], above[1:] * 1.0).skill)


def test_noise_is_seldom_praised():
    rng, praised = np.random.default_rng(3), []
    for number in range(24):
        xy = clusters(rng, 15, (4, 5), 20)[0] if number % 2 else rng.uniform(0, 1000, (60, 2))
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            sg.krige(xy, np.exp(rng.normal(0, 0.1 + number // 8, 60)))
        praised.append(not any("no better than the mean" in str(one.message) for one in said))
    assert sum(praised) <= 2


def test_thresholds_go_by_map_then_field_then_the_common_one():
    named = parse_thresholds("pb = 85; Cd=0,8, Pb_2020=50;")
    fields = {"Pb_2010": "Pb", "Pb_2020": "Pb", "Cd (mg/kg)": "Cd (mg/kg)", "Zn": "Zn"}
    assert thresholds_by_map(fields, named, None) == {"Pb_2010": 85, "Pb_2020": 50, "Cd (mg/kg)": 0.8}
    assert thresholds_by_map(fields, named, 0)["Zn"] == 0
    for text in ("85", "Pb=", "Pb=high", "Pb=nan", "Pb=1,000", "Pb=1; Pb=2", "Ni=3"):
        with pytest.raises(sg.SoilGeostatError, match="THRESHOLDS|not mapped"):
            thresholds_by_map(fields, parse_thresholds(text), None)


@pytest.mark.slow
def test_the_library_takes_a_threshold_each_and_warns_beyond_a_covariate():
    rng = np.random.default_rng(4)
    xy = rng.uniform(0, 1000, (50, 2))
    a, b = 20 + 5 * smooth(xy) + rng.normal(0, 1, (2, 50))
    fitted = sg.krige_automatically(xy, {"a": a, "b": b}, covariates=xy[:, 0], thresholds={"b": 20})
    first, second = fitted.summary
    assert np.isnan(first["skill"]) and second["skill"] > 0.3 and "exceeding 20" in second["verdict"]
    found, same = (fitted.at(xy + 9, covariates=xy[:, 0], threshold=one).exceedance for one in (None, 20))
    assert np.isnan(found[:, 0]).all() and (found[:, 1] == same[:, 1]).all() and np.isfinite(same).all()
    with pytest.warns(Warning, match="outside its range at the samples"):
        fitted.at(xy, covariates=xy[:, 0] + 400)


def test_a_dense_smooth_survey_gets_its_nugget_and_a_small_one_no_second_fit(monkeypatch):
    rng = np.random.default_rng(5)
    xy = rng.uniform(0, 1000, (5000, 2))
    values = smooth(xy) + rng.normal(0, 0.05, len(xy))
    chosen = fit_variogram(make_samples(xy, values)).chosen
    assert chosen.model.nugget == pytest.approx(0.05**2, rel=0.2)
    assert chosen.validation.rmse < 1.1 * 0.05 and 0.8 < chosen.validation.mean_theta < 1.25
    monkeypatch.delattr(Fitter, "true_to_short_lags")
    fit_variogram(make_samples(xy[:500], values[:500]))
