"""Holding samples out, and the limits that follow from it."""

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.data import dense_kriging, exponential, gaussian_field
from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging.design import Design
from soilgeostat.core.kriging.extension import estimation_variance
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.kriging.trend import fit_trend
from soilgeostat.core.kriging.universal import UniversalKriging
from soilgeostat.core.mapping import Quantities, predict_points
from soilgeostat.core.messages import Recorder
from soilgeostat.core.samples import make_samples
from soilgeostat.core.soilmaps.areakriging import AreaKriging
from soilgeostat.core.soilmaps.arealdata import areal_data
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.validation.crossvalidation import validate
from soilgeostat.core.validation.holdout import matched_radii, nearest_beyond, surveyed_places
from soilgeostat.core.validation.limits import ErrorDistribution
from soilgeostat.core.variograms.text import parse_model

PARAMETERS, MODEL = (0.1, 1.0, 150.0), parse_model("0.1 Nug + 1 Exp(150)")
RNG = np.random.default_rng(0)
XY = RNG.uniform(0, 1000, (30, 2))
SAMPLES = make_samples(XY, gaussian_field(XY, RNG))
TRACKS = np.array([(x, y) for x in range(0, 401, 40) for y in range(0, 300, 3)]) + RNG.normal(0, 0.2, (1100, 2))


def ordinary(samples):
    return OrdinaryKriging(samples, MODEL)


def simple(samples):
    return OrdinaryKriging(samples, MODEL, known_mean=0.3)


def local(samples):
    return OrdinaryKriging(samples, MODEL, Neighbourhood(8))


def universal(samples):
    return UniversalKriging(fit_trend(samples, Design(samples.xy, degree=1), MODEL))


def with_areas(samples):
    soil_map = SoilMap.of([box(0, 0, 500, 1000), box(500, 0, 1000, 1000)])
    areal = areal_data(soil_map, np.array([0.2, -0.1]), np.array([0.0, 0.05]))
    return AreaKriging(areal, MODEL, Grid.covering(soil_map.polygons.bounds, 10), samples)


@pytest.mark.parametrize("method", [ordinary, simple, local, universal, with_areas])
def test_holding_out_equals_kriging_without_those_samples(method):
    radii = np.array([1e-6, 120, 250])
    found = method(SAMPLES).held_out(XY[:3], radii)
    for number, radius in enumerate(radii):
        rest = SAMPLES[np.flatnonzero(cdist(XY, XY[[number]])[:, 0] > radius)]
        expected = method(rest).at_points(XY[[number]])
        tolerance = 1e-3 if method is with_areas else 1e-7  # a point off the cells shares a little nugget with its area
        for name in ("mean", "variance", "multiplier"):
            assert getattr(found, name)[number] == pytest.approx(getattr(expected, name)[0], abs=tolerance)


def test_tracks_are_held_out_until_they_are_as_far_as_cells_and_scattered_samples_alone():
    tree, cells = cKDTree(TRACKS), surveyed_places(TRACKS)
    distance = nearest_beyond(tree, TRACKS, matched_radii(TRACKS, tree, cells) + 1e-6, 1)[0]
    levels = [0.25, 0.5, 0.75]
    assert np.quantile(distance, levels) == pytest.approx([5, 10, 15], abs=2)  # evenly from 0 to half the gap
    scattered = np.random.default_rng(1).uniform(0, 1000, (300, 2))
    assert not matched_radii(scattered, cKDTree(scattered), surveyed_places(scattered)).any()


def test_cross_validation_of_tracks_gives_the_error_of_the_map():
    rng = np.random.default_rng(2)
    cells = rng.uniform(0, (400, 300), (900, 2))
    values = gaussian_field(np.vstack([TRACKS, cells]), rng, 0.01, 1, 30)
    kriging = OrdinaryKriging(make_samples(TRACKS, values[:1100]), parse_model("0.01 Nug + 1 Exp(30)"))
    found, rmse = validate(kriging, kriging.samples), np.std(kriging.at_points(cells).mean - values[1100:])
    assert found.rmse(found.matched.mean) == pytest.approx(rmse, rel=0.2)
    assert found.rmse(found.alone.mean) < 0.6 * rmse


def test_limits_hold_on_a_skewed_field_and_agree_with_exceedance():
    rng, held = np.random.default_rng(3), []
    for _ in range(5):
        xy = rng.uniform(0, 1000, (1100, 2))
        values = np.exp(gaussian_field(xy, rng))
        kriging = ordinary(make_samples(xy[:300], values[:300]))  # whose variance is far too small
        errors = ErrorDistribution.of(validate(kriging, kriging.samples))
        found = predict_points(kriging, xy[300:], Quantities(("lower", "upper"), errors=errors))
        held.append([np.mean(values[300:] < found["lower"]), np.mean(values[300:] > found["upper"])])
    assert np.mean(held, axis=0) == pytest.approx([0.05, 0.05], abs=0.02)
    for name, chance in (("lower", 0.95), ("upper", 0.05)):
        quantities = Quantities(("exceedance",), threshold=found[name][0], errors=errors)
        assert predict_points(kriging, xy[300:301], quantities)["exceedance"] == pytest.approx(chance)
    at_samples = predict_points(kriging, xy[:9], Quantities(("lower", "upper"), errors=errors))
    np.testing.assert_allclose([at_samples["lower"], at_samples["upper"]], [values[:9]] * 2)


@pytest.mark.parametrize("structured", [True, False])
def test_a_map_that_is_no_better_than_the_mean_says_so(structured):
    rng, log = np.random.default_rng(4), Recorder()
    xy = rng.uniform(0, 1000, (120, 2))
    samples = make_samples(xy, gaussian_field(xy, rng) if structured else rng.normal(size=120))
    validate(ordinary(samples), samples).tell("values", log)
    assert any("no better than the mean" in text for text in log.warnings) != structured


def test_the_estimation_variance_of_kriging_weights_is_the_kriging_variance():
    nodes = Grid.covering((200, 200, 700, 600), 12.5).centres()
    within = exponential(nodes, nodes, 0, *PARAMETERS[1:]).mean()
    links = exponential(XY, nodes, 0, *PARAMETERS[1:]).mean(axis=1, keepdims=True)
    _, variance, weights, _ = dense_kriging(exponential(XY, XY, *PARAMETERS), links, within, SAMPLES.values)
    assert estimation_variance(MODEL, XY, weights[:, 0], nodes) == pytest.approx(variance[0], rel=0.02)
