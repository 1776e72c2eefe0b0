"""Automatic kriging on soils that suit no model, against their known truths."""

import numpy as np
import pytest
from scipy.optimize import approx_fprime
from scipy.special import ndtr
from shapely.geometry import box

import soilgeostat as sg
from helpers.data import gaussian_field
from soilgeostat.core.averaging.blur import LikelySameClass, blurs_of
from soilgeostat.core.averaging.data import PropertySamples
from soilgeostat.core.averaging.draws import ModelDraws
from soilgeostat.core.averaging.fitting import fit_posterior
from soilgeostat.core.averaging.kriging import ModelKriging
from soilgeostat.core.averaging.model import Model
from soilgeostat.core.averaging.places import Covariates, Places, Scaling
from soilgeostat.core.averaging.start import StartCost
from soilgeostat.core.classes.prior import RasterLookup
from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging.neighbours import Neighbourhood, NeighbourSearch
from soilgeostat.core.samples import Samples
from soilgeostat.core.transforms import PowerTransform

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
STRIPS = RasterLookup(Grid(0, 1000, 250, 4, 4), np.tile([0, 1, 2, 1], (4, 1)))
MAP = Covariates(classes=[STRIPS], class_names=["map"], soil_map=True)


def data_of(places, values):
    return PropertySamples.exact(Samples(places.xy, values, np.zeros(len(values))), places)


def quickly(places, values, covariates=Covariates()):
    return fit_posterior(data_of(places, values), covariates, quickly=True)


def rmse(predictor, places, truth):
    return np.sqrt(np.mean((predictor.transform.prediction(predictor.predict(places)) - truth) ** 2))


def held(found, truth):
    return np.mean((found.lower <= truth) & (truth <= found.upper))


def hot_spots(xy, rng):
    squares = ((xy[:, None] - rng.uniform(0, 1000, (8, 2))) ** 2).sum(axis=-1)
    return np.exp(rng.normal(2, 0.3, len(xy))) + 200 * np.exp(-squares / 1500).sum(axis=1)


def mostly_zero(xy, rng):
    return np.maximum(gaussian_field(xy, rng, 0.2, 0.8, 80) - 0.6, 0)


@pytest.mark.parametrize("soil", [hot_spots, mostly_zero])
@pytest.mark.slow
def test_a_map_keeps_the_mass_and_its_samples(soil):
    """The mean of random samples is unbiased."""
    ratios = []
    for seed in range(10):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (700, 2))
        values = soil(xy, rng)[:100]
        fitted = sg.krige_automatically(xy[:100], values)
        mapped, whole = fitted.at(xy).prediction, fitted.at([box(0, 0, 1000, 1000)]).prediction[0]
        np.testing.assert_allclose(mapped[:100], values, atol=1e-5)
        ratios.append(np.array([mapped[100:].mean(), whole]) / values.mean())
    np.testing.assert_allclose(np.mean(ratios, axis=0), 1, atol=0.08)


def test_beyond_a_covariates_range_the_trend_goes_on_and_the_limits_widen():
    rng = np.random.default_rng(0)
    xy, height = rng.uniform(0, 1000, (60, 2)), rng.uniform(0, 10, 60)
    fitted = sg.krige_automatically(xy, 50 + 2 * height + rng.normal(size=60), covariates=height)
    asked = np.array([9.5, 12, 16, 1e6])
    found = fitted.at(np.full((4, 2), 500.0), covariates=asked)
    assert found.prediction[1] == pytest.approx(74, abs=2)
    assert (np.diff(found.upper - found.lower) > 0).all()
    assert found.lower[2] < 82 < found.upper[2]
    assert found.prediction[3] < 80


def test_samples_just_off_the_map_do_not_raise_the_class_beside_them():
    rng = np.random.default_rng(0)
    xy = np.vstack([rng.uniform(0, 1000, (70, 2)), np.column_stack([np.full(5, 703), np.arange(100, 1000, 200)])])
    values = np.array([10, 20, 90])[np.searchsorted([350, 700], xy[:, 0])] + rng.normal(size=75)
    fitted = sg.krige_automatically(
        xy, values, polygons=[box(0, 0, 350, 1000), box(350, 0, 700, 1000)], classes=["a", "b"]
    )
    np.testing.assert_allclose(fitted.at(xy[-5:] - (10, 0)).prediction, 20, atol=2)


@pytest.mark.slow
def test_the_limits_of_mostly_censored_values_hold_as_stated():
    shares = []
    for seed in range(5):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (500, 2))
        truth = np.exp(gaussian_field(xy, rng, 0.2, 0.8, 150))
        limit = np.quantile(truth, 0.7)
        below = truth[:80] < limit
        fitted = sg.krige_automatically(
            xy[:80], np.where(below, np.nan, truth[:80]), upper=np.where(below, limit, np.nan)
        )
        shares.append(fitted.summary[0]["coverage"] - held(fitted.at(xy[80:]), truth[80:]))
    assert abs(np.mean(shares)) < 0.06


def test_a_blurred_line_has_the_chances_of_a_normal_error():
    xy = np.column_stack([np.linspace(150, 350, 41), np.full(41, 500.0)])
    places = np.column_stack([xy, STRIPS.at_points(xy)])
    for blur in blurs_of(STRIPS, np.array([[0.0, 0], [1000, 1000]]))[:3]:
        chances = blur.at(xy, places[:, 2])
        np.testing.assert_allclose(chances[:, 0], ndtr((250 - xy[:, 0]) / blur.width), atol=0.08)
        located = np.hstack([places, chances])
        covariances = LikelySameClass(2, 3, blur).between(located, located)
        np.testing.assert_allclose(covariances.diagonal(), 1, atol=1e-6)
        assert np.linalg.eigvalsh(covariances).min() > -1e-9


@pytest.mark.parametrize("error", [0, 50])
def test_lines_are_blurred_only_if_they_are_off(error):
    rng = np.random.default_rng(0)
    places = MAP.at(rng.uniform(0, 1000, (1200, 2)))
    moved = places.xy + error * np.sin(places.xy[:, ::-1] / 25)
    values = np.array([10, 20, 35])[STRIPS.at_points(moved.clip(1, 999))] + rng.normal(0, 2, 1200)
    found = quickly(places[:200], values[:200], MAP)
    sharp = quickly(places[:200], values[:200], Covariates(class_fields=["map"]))
    assert bool(found.model.blurs) == bool(error)
    assert rmse(found, places[200:], values[200:]) < (0.98 if error else 1.02) * rmse(sharp, places[200:], values[200:])


def test_a_blurred_map_is_the_same_model_in_a_trend_with_local_residuals():
    rng = np.random.default_rng(0)
    places = MAP.at(rng.uniform(0, 1000, (80, 2)))
    known, none = places[:40], np.empty(0)
    variogram, blurs = sg.Variogram.parse("0.4 Nug + 1 Exp(200)"), {0: blurs_of(STRIPS, known.xy)[-1]}
    model = Model(PowerTransform(), variogram, np.array([2.0]), np.array([0.5]), none, none, blurs=blurs)
    given = data_of(known, rng.gamma(5, size=40)), ModelDraws.of_one(model), Scaling(known, ["map"])
    exact, local = (
        ModelKriging(*given, np.arange(40), NeighbourSearch(known.xy, near)).solver.at(places[40:])
        for near in (Neighbourhood(0), Neighbourhood(40, 1e9))
    )
    np.testing.assert_allclose([local.mean, local.variance], [exact.mean, exact.variance], rtol=1e-5)


def test_the_gradient_that_leads_to_the_start_is_that_of_its_cost():
    rng = np.random.default_rng(0)
    cost = StartCost(rng.uniform(0, 1000, (2, 30, 2)), rng.normal(size=(2, 30, 3)), rng.normal(size=(2, 30)))
    parameters = np.array([-1, -0.5, 0.2, -0.7, 0.3, 1.1, 0.6])
    np.testing.assert_allclose(cost(parameters)[1], approx_fprime(parameters, lambda at: cost(at)[0], 1e-6), atol=1e-5)


def test_few_of_many_covariates_that_interact_are_found_and_local_kriging_loses_nothing():
    rng = np.random.default_rng(0)
    places = Places(rng.uniform(0, 1000, (900, 2)), rng.normal(size=(900, 20)), np.empty((900, 0), int))
    a, b, c = places.numbers[:, -3:].T
    truth = a * b + np.sin(2 * c)
    values, fields = truth + rng.normal(0, 0.3, 900), Covariates(number_fields=[str(n) for n in range(20)])
    predictor = quickly(places[:501], values[:501], fields)
    local, every = rmse(predictor, places[501:], truth[501:]), NeighbourSearch(places.xy[:501], Neighbourhood(0))
    assert not predictor.search.is_global
    assert local < 0.3 * truth.std()
    exact = ModelKriging(predictor.data, ModelDraws.of_one(predictor.model), predictor.scaling, np.arange(501), every)
    errors = predictor.transform.prediction(exact.solver.at(places[501:])) - truth[501:]
    assert local < 1.03 * np.sqrt(np.mean(errors**2))
