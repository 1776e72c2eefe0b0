"""Covariates in the prior of classes, against soils whose truth is known."""

import functools
from dataclasses import dataclass, replace

import numpy as np
import pytest
from scipy import ndimage, optimize
from scipy.special import log_softmax
from shapely.geometry import box

import soilgeostat as sg
from soilgeostat.core.classes.clusterfolds import cluster_folds
from soilgeostat.core.classes.covariateeffects import LEVEL_SD, Logit
from soilgeostat.core.classes.covariatefit import _Learner
from soilgeostat.core.classes.observations import make_observations
from soilgeostat.core.classes.prediction import class_points
from soilgeostat.core.classes.prior import RasterLookup
from soilgeostat.core.grid import Grid
from soilgeostat.core.labels import Legend
from soilgeostat.core.messages import Recorder, SoilGeostatError
from soilgeostat.core.methods import classes as methods
from soilgeostat.core.methods.classsimulation import markov_classes, sequential_classes
from soilgeostat.core.methods.draws import Draws
from soilgeostat.core.methods.unitmap import UnitMap
from soilgeostat.core.places.region import Region
from soilgeostat.core.simulation import classpart
from soilgeostat.core.simulation.tiles import Tiling

GRID = Grid(0, 1000, 12.5, 80, 80)
CELLS = GRID.centres()
LEGEND = Legend(tuple("0123"))


def field(rng, cells):
    values = ndimage.gaussian_filter(rng.normal(size=(200, 200)), cells, mode="wrap")[:80, :80]
    return (values - values.mean()) / values.std()


@dataclass
class Rasters:
    bands: np.ndarray

    @property
    def names(self):
        return [f"band {number}" for number in range(len(self.bands))]

    def at(self, xy):
        rows, columns, _ = GRID.cells_at(xy)
        return self.bands[:, rows, columns].T


def soil(seed, effect, count=150, clustered=False, mapped=False):
    """A survey, six rasters and the true classes, of which the last is rare. Only the first two rasters matter."""
    rng = np.random.default_rng(seed)
    a, b, *noise = (field(rng, cells) for cells in (4, 2, 0, 5, 10, 20))
    effects = {
        "none": [0 * a] * 2,
        "slope": [1.5 * a, 1.5 * b],
        "hump": [2 - 2 * a**2, 0 * a],
        "pair": [2 * a * b, -2 * a * b],
    }
    odds = np.array([0.8 * field(rng, 6) + 0.6 * field(rng, 1) + level for level in (0, 0, 0.4, -1)])
    odds[:2] += effects[effect]
    truth, xy = odds.argmax(axis=0), rng.uniform(0, 1000, (count, 2))
    if clustered:
        xy = (xy[: count // 10].repeat(10, axis=0) + rng.normal(0, 20, (count, 2))).clip(1, 999)
    units = RasterLookup(GRID, ndimage.gaussian_filter(odds, (0, 5, 5)).argmax(axis=0))
    observations = make_observations(xy, truth[GRID.cells_at(xy)[:2]].tolist(), legend=LEGEND)
    survey = methods.make_class_survey("", observations, UnitMap(LEGEND, units, units) if mapped else None, 1.0)
    return survey, Rasters(np.array([a, b, *noise])), truth.ravel()


@functools.cache
def fitted(effect, mapped=False):
    plain, rasters, truth = soil(0, effect, 200, mapped=mapped)
    return plain, methods.add_covariates(plain, [rasters], None), rasters, truth


def method_of(survey, name):
    if name == "indicator":
        return methods.fit_indicators(survey, methods.IndicatorSettings(LEGEND, [None] * 4, False, "simple cokriging"))[
            0
        ]
    return methods.fit_bme(survey, methods.BmeSettings(exact=name == "exact"))


def brier(probabilities, truth):
    return ((probabilities.T - np.eye(4)[truth]) ** 2).sum(axis=1).mean()


def test_the_logit_is_the_one_that_a_plain_search_finds():
    rng = np.random.default_rng(0)
    columns, units, weights = rng.normal(size=(60, 2)), rng.integers(0, 2, 60), rng.uniform(0.5, 1, 60)
    codes, shares = (columns @ rng.normal(size=(2, 3)) + rng.gumbel(size=(60, 3))).argmax(axis=1), [0.5, 0.3, 0.2]

    def cost(point):
        slopes, levels = point[:6].reshape(2, 3), point[6:].reshape(3, 3)
        logs = log_softmax(np.log(shares) + columns @ slopes + levels[units] + levels[2], axis=1)
        return (slopes**2).sum() / 4 + (levels**2).sum() / (2 * LEVEL_SD**2) - weights @ logs[np.arange(60), codes]

    expected = optimize.minimize(cost, np.zeros(15)).x[:6].reshape(2, 3)
    np.testing.assert_allclose(
        Logit(columns, units, codes, weights, np.array(shares)).coefficients(2), expected, atol=0.02
    )


@pytest.mark.parametrize(
    ("effect", "mapped", "name"),
    [("slope", False, "fast"), ("slope", True, "fast"), ("hump", False, "indicator"), ("pair", False, "exact")],
)
@pytest.mark.slow
def test_useful_covariates_help_about_as_much_as_is_stated(effect, mapped, name):
    plain, survey, _, truth = fitted(effect, mapped)
    without, with_them = method_of(plain, name), method_of(survey, name)
    before, after = (brier(class_points(one, CELLS[::7]), truth[::7]) for one in (without, with_them))
    assert after < before - 0.05
    assert {name for term in survey.trial.used for name in term} <= {"band 0", "band 1"}
    assert methods.score_classes(with_them)[0].brier == pytest.approx(after, abs=0.1)  # two standard errors
    assert methods.score_classes(with_them)[1].brier == methods.score_classes(without)[1].brier
    observations = survey.observations
    np.testing.assert_allclose(class_points(with_them, observations.xy).T, np.eye(4)[observations.codes], atol=1e-3)


@pytest.mark.parametrize("layout", [(30, False, False), (150, False, True), (60, True, False), (200, True, False)])
def test_useless_covariates_change_nothing(layout):
    for seed in range(5):
        survey, rasters, _ = soil(seed, "none", *layout)
        assert methods.add_covariates(survey, [rasters], None).prior is survey.prior


def test_a_held_out_sample_has_no_part_in_its_own_prior():
    plain, survey, rasters, _ = fitted("slope", True)
    covariates, observations = survey.prior.covariates, plain.observations
    held = covariates.folds == 0
    codes = observations.codes.copy()
    codes[held] = codes[held][::-1]  # which keeps the proportions
    other = replace(observations, codes=codes)
    learner = _Learner(other, type(plain.prior)(other, plain.prior.map), [rasters], covariates.values)
    own = _Learner(observations, plain.prior, [rasters], covariates.values)
    terms = covariates.without[0].terms
    first, second = (one.effects(~held, terms, [1.0])[0] for one in (own, learner))
    np.testing.assert_allclose(first.coefficients[0], second.coefficients[0], atol=1e-9)
    np.testing.assert_allclose(first.levels, second.levels, atol=0.05)
    for rows, prior, _ in survey.prior.held_out(np.arange(len(codes))):
        assert {id(covariates.without[fold]) for fold in covariates.folds[rows]} == {id(prior.covariates.effects)}
        assert prior.covariates.effects is not covariates.effects


def test_a_cluster_stays_in_one_fold():
    rng = np.random.default_rng(0)
    xy = 200.0 * np.indices((3, 2)).reshape(2, -1).T.repeat(10, axis=0) + rng.normal(0, 8, (60, 2))
    folds, clustered = cluster_folds(xy, 10)
    assert clustered
    assert not np.ptp(folds.reshape(6, 10), axis=1).any()
    assert not cluster_folds(rng.uniform(0, 400, (60, 2)), 10)[1]


def test_without_a_value_the_prior_is_that_without_the_covariate():
    plain, rasters, truth = soil(1, "slope", 250, mapped=True)
    rasters.bands[:, :, :16], rasters.bands[0, :, :32], log = np.nan, np.nan, Recorder()
    prior = methods.add_covariates(plain, [rasters], Region(GRID, None, GRID.bounds), log).prior
    units, column = prior.units_at(CELLS), np.arange(GRID.size) % 80
    found, partly = prior.at(units, prior.values_at(CELLS)), (column >= 16) & (column < 32)
    np.testing.assert_array_equal(found[column < 16], plain.prior.table[units[column < 16]])
    assert brier(found[partly].T, truth[partly]) < brier(plain.prior.table[units[partly]].T, truth[partly])
    assert "40% of the map lie where 'band 0' has no value" in " ".join(log.warnings)


@pytest.mark.parametrize("how", ["fast", "indicator", "markov", "tiled", "part"])
@pytest.mark.slow
def test_realisations_follow_the_covariates_and_keep_the_shares(how, monkeypatch):
    _, survey, _, _ = fitted("slope", how != "fast")
    method, grid = method_of(survey, how), GRID.window(0, 0, 50, 50) if how == "part" else GRID
    count = 3 if how in ("tiled", "part") else 8
    draws = Draws.over(Region(grid, None, GRID.bounds), count, 1, True, False)
    if how == "tiled":
        draws = replace(draws, tiling=Tiling.over(grid))
    if how == "part":
        monkeypatch.setattr(classpart, "MOST_WHOLE", 0)
    simulator = markov_classes(method, draws, 3, 1, 1) if how == "markov" else sequential_classes(method, draws)
    stack = np.array([list(drawn) for _, _, drawn in draws.by_tile(simulator)]).reshape(count, -1).astype(int)
    xy, prior = grid.centres(), survey.prior
    priors, predicted = (
        prior.at(prior.units_at(xy), prior.values_at(xy)),
        class_points(method_of(survey, "indicator"), xy).T,
    )
    if how != "part":  # which has shares of its own in each realisation
        np.testing.assert_allclose(
            np.bincount(stack.ravel(), minlength=4) / stack.size, predicted.mean(axis=0), atol=0.05
        )
    # How much likelier the covariates make the drawn class, which would be about 0 if they were ignored.
    gains = priors - prior.table[prior.units_at(xy)]
    found, expected = gains[np.arange(len(xy)), stack].mean(), (gains * predicted).sum(axis=1).mean()
    assert found / expected == pytest.approx(1, abs=0.4 if count == 3 else 0.15)


def test_components_keep_their_shares_and_the_covariates_place_them():
    rng = np.random.default_rng(0)
    height = Rasters(field(rng, 2)[None])
    xy = rng.uniform(0, 1000, (60, 2))
    observed = np.where(height.at(xy)[:, 0] > 0.25, "dry", "wet")
    given = {"components": ["dry", "wet"], "shares": [40, 60], "covariates": height.at}
    polygons, low = [box(0, 0, 1000, 1000)] * 2, height.bands[0] < -0.25
    wet = sg.predict_classes(xy, observed, polygons, **given).grid(12.5).probabilities[1]
    drawn = sg.simulate_classes(xy, observed, polygons, cell_size=12.5, realisations=2, **given).values == 2
    for found in (wet, drawn.mean(axis=0)):
        assert found.mean() == pytest.approx(0.6, abs=0.04)
        assert found[low].mean() > 0.9


def test_covariates_that_cannot_be_used_are_explained():
    survey, rasters, _ = soil(0, "slope", 12)
    log = Recorder()
    assert methods.add_covariates(survey, [rasters], None, log) is survey
    assert "takes 20 samples" in log.warnings[0]
    plain = fitted("slope")[0]
    with pytest.raises(SoilGeostatError, match="No covariate has a value"):
        methods.add_covariates(plain, [Rasters(rasters.bands * np.nan)], None)
    assert (
        methods.add_covariates(
            plain, [Rasters(rasters.bands * [[[0]], [[0]], [[0]], [[0]], [[0]], [[np.nan]]])], None
        ).prior
        is plain.prior
    )
    with pytest.raises(SoilGeostatError, match="must be a function"):
        sg.predict_classes(plain.observations.xy, plain.observations.codes, covariates=np.ones(200))
