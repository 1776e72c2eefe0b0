"""Cokriging with many readings, against the system of all data and against known soils."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box

from soilgeostat.core.kriging.automatic import fit_variogram
from soilgeostat.core.kriging.cokriging import Cokriging, fit_dense_model
from soilgeostat.core.kriging.densecokriging import DenseCokriging
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.samples import make_samples
from soilgeostat.core.validation.crossvalidation import validate
from soilgeostat.core.variograms.coregionalisation import Coregionalisation

MODEL = Coregionalisation.parse(
    "1: 0.2 Nug + 1 Exp(150) + 0.2 Sph(60); 2: 30 Nug + 100 Exp(150); 1x2: 1.5 Nug - 9 Exp(150)"
)


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


def waves(rng, length):
    """A smooth soil with a variance of 1."""
    numbers, phases = rng.normal(0, 1 / length, (2, 100)), rng.uniform(0, 2 * np.pi, 100)
    return lambda xy: np.cos(xy @ numbers + phases).sum(axis=1) / np.sqrt(50)


def tracks(count, gap=20):
    lines = np.arange(gap / 2, 1000, gap)
    return np.array(np.meshgrid(lines, np.linspace(0, 1000, count // len(lines)))).reshape(2, -1).T


def drawn_from_the_model(width):
    """50 samples and 900 readings up to x = `width`, of which 20 share a place; and 200 targets, 20 at readings."""
    rng = np.random.default_rng(0)
    read = rng.uniform(0, (width, 1000), (900, 2))
    xy, targets = (np.vstack([read[n : n + 20], rng.uniform(0, 1000, (m, 2))]) for n, m in ((0, 30), (20, 180)))
    distance, kind = cdist(*[np.vstack([xy, read])] * 2), np.repeat([0, 1], [50, 900])
    pair, r = kind[:, None] + kind, np.minimum(distance / 60, 1)
    matrix = np.array([0.2, 1.5, 30])[pair] * (distance == 0) + np.array([1, -9, 100])[pair] * np.exp(-distance / 150)
    matrix += np.array([0.2, 0, 0])[pair] * (1 - 1.5 * r + 0.5 * r**3)
    values = np.linalg.cholesky(matrix) @ rng.standard_normal(950)
    return make_samples(xy, 5 + values[:50]), make_samples(read, 40 + values[50:]), targets


@pytest.mark.parametrize("width", [1000, 500])
@pytest.mark.parametrize("logs", [False, True])
def test_two_steps_come_close_to_the_system_of_all_data(width, logs):
    first, second, targets = drawn_from_the_model(width)
    both = DenseCokriging(first, second, MODEL, logs=logs), Cokriging(first, second, MODEL, Neighbourhood(0), logs)
    found, exact = (kriging.at_points(targets) for kriging in both)
    assert rms((found.mean - exact.mean) / np.sqrt(exact.variance)) < 0.2  # so 2% more error at most
    np.testing.assert_allclose(np.sqrt(found.variance), np.sqrt(exact.variance), rtol=0.08)
    for polygon in (box(100, 100, 160, 160), box(300, 200, 800, 700)):
        found, exact = (kriging.over_polygon(polygon) for kriging in both)
        assert abs(found.log_mean - exact.log_mean) < 0.5 * np.sqrt(exact.variance)
        np.testing.assert_allclose(np.sqrt(found.variance), np.sqrt(exact.variance), rtol=0.2)


@pytest.mark.parametrize("neighbourhood", [Neighbourhood(), Neighbourhood(8), Neighbourhood(None, 150)])
def test_samples_are_honoured(neighbourhood):
    first, second, _ = drawn_from_the_model(500)
    found = DenseCokriging(first, second, MODEL, neighbourhood).at_points(first.xy)
    np.testing.assert_allclose([found.mean, found.variance], [first.values, np.zeros(50)], atol=1e-7)


@pytest.mark.parametrize("shape", ["Sph(300)", "Lin"])
def test_without_cross_terms_it_is_ordinary_kriging(shape):
    first, second, targets = drawn_from_the_model(1000)
    model = Coregionalisation.parse(f"1: 0.2 Nug + 1 {shape}; 2: 3 Nug + 9 {shape}; 1x2: 0 Nug")
    found, plain = (
        kriging.at_points(targets)
        for kriging in (DenseCokriging(first, second, model), OrdinaryKriging(first, model.direct(0)))
    )
    np.testing.assert_allclose([found.mean, found.variance], [plain.mean, plain.variance], rtol=1e-6)


def test_a_sample_that_is_held_out_has_no_say():
    first, second, _ = drawn_from_the_model(1000)
    spoilt = first.with_values(first.values + 100 * (np.arange(50) == 3))
    before, after = (validate(DenseCokriging(s, second, MODEL), s).alone.mean for s in (first, spoilt))
    assert after[3] == pytest.approx(before[3])
    assert np.abs(after - before).max() > 1


def surveyed(seed, correlation, noise, readings, cores=None):
    """The RMSE of cokriging with each set of readings, of ordinary kriging, and the last one's coverage and check."""
    rng = np.random.default_rng(seed)
    sensed, own = waves(rng, 70), waves(rng, 70)
    xy = rng.uniform(0, 1000, (540, 2))
    xy[:40] = xy[:40] if cores is None else rng.choice(cores, 40, replace=False)
    z = correlation * sensed(xy) + np.sqrt(1 - correlation**2) * own(xy) + rng.normal(0, 0.1, 540)
    first, errors = make_samples(xy[:40], z[:40]), []
    for places in readings:
        second = make_samples(places, sensed(places) + rng.normal(0, noise, len(places)))
        model = fit_dense_model(first, second)
        assert Coregionalisation.parse(str(model)) == model
        kriging = DenseCokriging(first, second, model)
        found = kriging.at_points(xy[40:])
        errors.append(rms(found.mean - z[40:]))
    plain = OrdinaryKriging(first, fit_variogram(first).model).at_points(xy[40:]).mean
    checked, held = validate(kriging, first), np.abs(found.mean - z[40:]) < 1.645 * np.sqrt(found.variance)
    return [*errors, rms(plain - z[40:]), held.mean(), checked.rmse(checked.matched.mean)]


@pytest.mark.slow
def test_more_noisy_readings_give_a_better_map_with_honest_limits():
    sets = [tracks(count) for count in (600, 4000, 40_000)]
    few, more, most, plain, coverage, _ = np.mean([surveyed(seed, -0.95, 1, sets) for seed in range(3)], axis=0)
    assert most < 0.9 * more < 0.81 * few < 0.81 * plain
    assert most < np.sqrt(1 - 0.95**2 + 0.1**2)  # the error of a regression on perfect readings
    assert 0.84 < coverage < 0.96


@pytest.mark.slow
def test_useless_readings_do_no_harm():
    both, plain, _, _ = np.mean([surveyed(seed, 0, 0.2, [tracks(3000)]) for seed in range(5)], axis=0)
    assert both < 1.03 * plain


@pytest.mark.slow
def test_samples_on_wide_tracks_do_not_flatter_the_map():
    places = tracks(3000, 200)
    error, _, _, checked = np.mean([surveyed(seed, 0.98, 0.1, [places], places) for seed in range(4)], axis=0)
    assert 0.75 < checked / error < 1.33
