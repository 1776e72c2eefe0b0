"""The parts of automatic simulation under fixed models, against dense solutions and gstat."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.data import exponential, reference
from soilgeostat.core.averaging import solvers
from soilgeostat.core.averaging.blur import blurs_of
from soilgeostat.core.averaging.data import PropertySamples
from soilgeostat.core.averaging.draws import ModelDraws
from soilgeostat.core.averaging.model import DateEffects, Model
from soilgeostat.core.averaging.places import Places, Scaling
from soilgeostat.core.averaging.posterior import Posterior
from soilgeostat.core.grid import Grid
from soilgeostat.core.samples import Samples
from soilgeostat.core.simulation import completion
from soilgeostat.core.simulation.completion import LinkedProperty, complete
from soilgeostat.core.simulation.joint import JointSimulator
from soilgeostat.core.simulation.modelfield import FieldPlaces, ModelField
from soilgeostat.core.simulation.waves import Waves
from soilgeostat.core.soilmaps.soilmap import Lookup, SoilMap
from soilgeostat.core.transforms import NormalScores, PowerTransform
from soilgeostat.core.variograms.models import Structure, Variogram

GRID = Grid(0, 1000, 200, 5, 5)
EVERY = np.ones(GRID.shape, bool)
DRAWS = 1500
NONE = np.empty(0)
STRUCTURES = (Structure("Exp", 0.6, 60, 30, 0.4), Structure("Mat", 0.9, 150, 30, 0.4, 1.5))
RICH = Model(
    PowerTransform(), Variogram(0.3, STRUCTURES), np.array([0.5]), np.array([0.6]), *np.array([[0.2, 0.1], [1.2, 0.4]])
)
RICH = replace(RICH, curve=0.8, local=0.5, ranked=0.3)
HALVES = Lookup(SoilMap.of([box(0, 0, 500, 1000), box(500, 0, 1000, 1000)], ["a", "b"]), np.arange(2))


def plain(nugget, sill, scale):
    return Model(PowerTransform(), Variogram(nugget, (Structure("Exp", sill, scale),)), *[NONE] * 4)


def linked(xy, values, model, coefficients=(), errors=0.0, limits=np.nan, dates=None):
    kept = np.flatnonzero(np.isfinite(values))
    samples, places = Samples(xy, values, errors + np.zeros(len(xy))), replace(Places.bare(xy), dates=dates)
    data = PropertySamples(samples, places, limits + np.zeros((len(xy), 2)))[kept]
    posterior = Posterior(data, Scaling(data.places, []), ModelDraws.of_one(model, coefficients), np.arange(len(data)))
    return LinkedProperty(posterior, tuple(range(len(coefficients))))


def on_grid(properties):
    return JointSimulator(properties, DRAWS, 0).on_tile(GRID, EVERY, Places.bare(GRID.centres()))


def assert_moments(drawn, mean, covariance):
    """To within 4.5 standard errors of each of them."""
    sd = np.sqrt(covariance.diagonal())
    assert np.abs((drawn.mean(axis=0) - mean) / sd).max() < 4.5 / np.sqrt(len(drawn))
    errors = np.sqrt((np.outer(sd, sd) ** 2 + covariance**2) / len(drawn))
    assert np.abs((np.cov(drawn.T) - covariance) / errors).max() < 4.5


def conditional(covariance, means, values, errors=0.0):
    """Of the places after the data. Each has one of some unknown `means`, given as columns of zeros and ones."""
    count = len(values)
    among = np.block(
        [[covariance[:count, :count] + errors * np.eye(count), means[:count]], [means[:count].T, 0 * means[:2]]]
    )
    with_targets = np.vstack([covariance[:count, count:], means[count:].T])
    weights = np.linalg.solve(among, with_targets)
    return values @ weights[:count], covariance[count:, count:] - with_targets.T @ weights


@pytest.mark.parametrize("dated", [None, DateEffects(0.4, 0.3, 0.7, 0.5)])
@pytest.mark.slow
def test_fields_have_the_covariance_of_the_kernel(dated):
    rng, model = np.random.default_rng(0), replace(RICH, dated=dated)
    xy, numbers = rng.uniform(400, 600, (8, 2)), rng.normal(size=(8, 2))
    coordinates = np.column_stack([xy, numbers, numbers**3, HALVES.at_points(xy)])
    where, dates = FieldPlaces(coordinates, np.zeros(2)), 2 if dated else 1
    drawn = np.array([ModelField(model, rng).at(where, rng.normal(size=(dates, 8))).ravel() for _ in range(DRAWS)])
    dated = np.column_stack([np.tile(coordinates, (dates, 1)), np.arange(dates).repeat(8)])
    assert_moments(drawn, 0, model.kernel().between(dated, dated))


def test_a_blurred_line_is_sharp_in_each_field_and_has_about_the_blurs_covariance():
    rng, blur = np.random.default_rng(0), blurs_of(HALVES, np.array([[0.0, 0], [1000, 1000]]))[1]
    model = replace(plain(1e-9, 1e-9, 100), levels=np.ones(1), stops=np.zeros(1), blurs={0: blur})
    xy = np.column_stack([np.linspace(400, 600, 9), np.full(9, 500.0)])
    coordinates = np.column_stack([xy, HALVES.at_points(xy)])
    drawn = np.array(
        [ModelField(model, rng).at(FieldPlaces(coordinates, np.zeros(2)), np.zeros((1, 9)))[0] for _ in range(800)]
    )
    located = model.with_chances(coordinates)
    assert max(np.count_nonzero(np.diff(np.sort(one)) > 1e-3) for one in drawn) == 1
    np.testing.assert_allclose(np.corrcoef(drawn.T), model.kernel().between(located, located), atol=0.17)


def test_waves_are_the_same_on_a_grid_and_at_points():
    waves, grid = Waves.in_space(STRUCTURES, 200, np.random.default_rng(0)), Grid(5e5, 57e5, 7, 30, 40, 3, 11)
    origin = np.array([5e5, 57e5])
    expected = waves.at(grid.centres() - origin, 2)
    np.testing.assert_allclose(waves.on_grid(grid, origin, 2).reshape(2, -1), expected, atol=1e-4)


@pytest.mark.parametrize("in_blocks", [False, True])
def test_joint_draws_agree_with_a_dense_solution_and_with_gstats_cokriging(in_blocks, monkeypatch):
    if in_blocks:
        monkeypatch.setattr(completion, "MOST_TOGETHER", 0)
        monkeypatch.setattr(completion, "BLOCK", 8)
    samples, gstat = reference("linked_samples"), reference("linked_cokriging")
    xy, values = np.column_stack([samples["x"], samples["y"]]), (samples["first"], samples["second"])
    first, second = on_grid(
        [linked(xy, values[0], plain(1, 3, 200)), linked(xy, values[1], plain(0.1, 0.6, 60), [-0.8])]
    )

    known = [np.isfinite(own) for own in values]
    places = np.vstack([xy[known[0]], xy[known[1]], GRID.centres(), GRID.centres()])
    is_second = np.repeat([0, 1, 0, 1], [known[0].sum(), known[1].sum(), 25, 25])
    slopes = np.where(is_second, -0.8, 1)
    covariance = np.outer(slopes, slopes) * exponential(places, places, 1, 3, 200)
    covariance += np.outer(is_second, is_second) * exponential(places, places, 0.1, 0.6, 60)
    data = np.append(values[0][known[0]], values[1][known[1]])
    mean, covariance = conditional(covariance, np.eye(2)[is_second], data)

    np.testing.assert_allclose(mean, np.append(gstat["first"], gstat["second"]), rtol=1e-6)
    np.testing.assert_allclose(covariance.diagonal(), np.append(gstat["first_var"], gstat["second_var"]), rtol=1e-6)
    np.testing.assert_allclose(covariance.diagonal(25), gstat["covariance"], rtol=1e-6)
    assert_moments(np.hstack([first[0], second[0]]), mean, covariance)


def test_two_dates_with_errors_agree_with_a_dense_solution():
    rng = np.random.default_rng(1)
    xy = np.vstack([GRID.centres()[:2], rng.uniform(0, 1000, (28, 2))])[np.r_[0:20, 1:2, 10:29]]
    dates, values = np.repeat([0, 1], 20), rng.normal(10, 2, 40)
    model = replace(plain(1, 3, 200), dated=DateEffects(1e4, 0.2, 0.6, 0.5))
    (drawn,) = on_grid([linked(xy, values, model, errors=0.4, dates=dates)])

    places, dates = np.vstack([xy, GRID.centres(), GRID.centres()]), np.append(dates, np.repeat([0, 1], 25))
    apart, same = cdist(places, places), dates[:, None] == dates
    covariance = 3 * np.exp(-apart / 200) * np.where(same, 1, 0.8) + (apart == 0) * np.where(same, 1, 0.4)
    assert_moments(np.hstack(drawn), *conditional(covariance, np.eye(2)[dates], values, 0.4))


def test_censored_values_are_drawn_as_rejection_gives_them():
    rng = np.random.default_rng(2)
    xy, values, limits = rng.uniform(0, 300, (10, 2)), rng.normal(10, 2, 10), np.full((10, 2), np.nan)
    limits[7:] = (-np.inf, 11), (-np.inf, 11), (9, 13)
    drawn = complete([linked(xy, values, plain(0.5, 3, 200), limits=limits)], DRAWS, rng)[1][0].values
    assert (drawn[:7] == values[:7, None]).all()

    two_means = np.column_stack([np.ones(11), np.arange(11) == 0])  # the second is that of a datum that says nothing
    covariance = np.eye(11)
    covariance[1:, 1:] = exponential(xy, xy, 0.5, 3, 200)
    tried = rng.multivariate_normal(*conditional(covariance, two_means, np.append(0, values[:7])), 2_000_000)
    kept = tried[((tried > limits[7:, 0]) & (tried < limits[7:, 1])).all(axis=1)]
    assert len(kept) > 10 * DRAWS
    assert_moments(drawn[7:].T, kept.mean(axis=0), np.cov(kept.T))


@pytest.mark.parametrize("dated", [None, DateEffects(20, 0.3, 0.7, 0.5)])
def test_the_nearest_samples_give_nearly_what_all_give(dated, monkeypatch):
    rng, model = np.random.default_rng(3), replace(RICH, dated=dated, local=0.0)
    xy = rng.uniform(0, 1000, (500, 2))
    dates = rng.integers(2, size=500) if dated else None
    places = Places(xy, np.sin(xy / 90) + rng.normal(0, 0.3, (500, 2)), HALVES.at_points(xy)[:, None], dates)
    scaling = Scaling(places[:400], ["a", "b", "map"])
    values = np.linalg.cholesky(model.kernel().among(scaling.coordinates(places))) @ rng.normal(size=(500, 40))
    from_all = solvers.solver_of_sets(model, scaling, places[:400], values[:400]).sets_at(places).T
    monkeypatch.setattr(solvers, "ALL_UP_TO", 0)
    nearest = solvers.solver_of_sets(model, scaling, places[:400], values[:400]).sets_at(places).T
    np.testing.assert_allclose(nearest[:400], values[:400], atol=1e-4)
    assert 0 < np.std(nearest[400:] - from_all[400:]) < 0.25 * np.std(values[400:] - from_all[400:])


@pytest.mark.parametrize("zeros", [0, 60])
def test_a_histograms_scale_is_undone_and_gives_back_the_histogram(zeros):
    rng = np.random.default_rng(0)
    values = np.append(np.zeros(zeros), np.exp(2 * rng.normal(size=100 - zeros)))
    scale = NormalScores.smoothed(values, on_a_floor=zeros > 0)
    for one in (scale, *(scale.resampled(rng) for _ in range(50))):
        np.testing.assert_allclose(one.back(one.working(values)), values, atol=1e-9)
    limits, drawn = np.array([0.1, 1, 5]), scale.back(rng.normal(size=100_000))
    shares = [np.mean(own[:, None] > limits, axis=0) for own in (drawn, values)]
    np.testing.assert_allclose(*shares, atol=0.04)  # about half of the samples between two knots in the middle
