"""A dense plot, rough samples and idle limits leave the rest of a map as it was."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.distance import cdist, pdist

from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging import bme
from soilgeostat.core.kriging.automatic import fit_variogram
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.messages import Recorder
from soilgeostat.core.methods.draws import Draws
from soilgeostat.core.methods.propertymodel import PropertySetting, fit_property
from soilgeostat.core.methods.propertysimulation import markov_property, sequential_property
from soilgeostat.core.methods.softvalues import krige_soft, make_soft_survey
from soilgeostat.core.methods.verdict import judge_map
from soilgeostat.core.places.representative import are_rough, thinned
from soilgeostat.core.samples import Samples
from soilgeostat.core.surveys.survey import Survey
from soilgeostat.core.transforms import NO_TRANSFORM
from soilgeostat.core.variograms.lags import PAIRS_IN_A_SPLIT_LAG
from soilgeostat.core.variograms.text import parse_model

MODEL = parse_model("0.1 Nug + 0.9 Exp(100)")


def soil(rng, xy, nugget=0.1):
    matrix = (1 - nugget) * np.exp(-cdist(xy, xy) / 100) + nugget * np.eye(len(xy))
    return Samples(xy, np.linalg.cholesky(matrix) @ rng.standard_normal(len(xy)), np.zeros(len(xy)))


def survey(samples):
    return Survey.of("z", samples, NO_TRANSFORM)


def rmse(kriging, truth):
    return np.sqrt(np.mean((kriging.at_points(truth.xy).mean - truth.values) ** 2))


def with_a_plot(nugget, rise, noise):
    """150 samples; those and 150 on a plot; the truth far from it; and the truth on it."""
    rng = np.random.default_rng(0)
    xy = np.vstack([rng.random((750, 2)) * 1000, 460 + rng.random((450, 2)) * 80])
    every, inside = soil(rng, xy, nugget), np.abs(xy - 500).max(axis=1) < 40
    every = every.with_values(every.values + inside * (rise + noise * rng.standard_normal(len(xy))))
    far = 150 + np.flatnonzero(np.hypot(*(xy[150:750] - 500).T) > 200)
    return every[np.arange(150)], every[np.r_[:150, 750:900]], every[far], every[np.arange(900, 1200)]


@pytest.mark.parametrize(("nugget", "rise", "noise"), [(0.1, 0, 2), (0.1, -3, 0), (1, 3, 0)])
def test_an_unusual_plot_sets_only_its_own_limits(nugget, rise, noise):
    few, many, far, plot = with_a_plot(nugget, rise, noise)
    found = []
    for samples in (few, many):
        kriging = OrdinaryKriging(samples, fit_variogram(samples).model)
        verdict = judge_map(kriging, survey(samples))
        width = verdict.errors.scale(far.xy, kriging.at_points(far.xy).variance).mean()
        width *= verdict.errors.quantile(0.95) - verdict.errors.quantile(0.05)
        found.append((rmse(kriging, far), verdict.scores.rmse, width))
    error, stated, width = np.divide(found[1], found[0])
    assert error < 1.04
    assert (stated, width) == pytest.approx((1, 1), abs=0.1)
    estimate = kriging.at_points(plot.xy)
    scores = (plot.values - estimate.mean) / verdict.errors.scale(plot.xy, estimate.variance)
    assert 0.82 < np.mean((verdict.errors.quantile(0.05) < scores) & (scores < verdict.errors.quantile(0.95))) < 0.97


def test_a_high_plot_does_not_set_the_histogram():
    few, many, _, _ = with_a_plot(0.1, 3, 0)
    scores = fit_property(PropertySetting(survey(many), NO_TRANSFORM, normal_scores=True, given=MODEL)).transform
    assert scores.back(np.array([-0.6745, 0, 0.6745])) == pytest.approx(
        np.quantile(few.values, [0.25, 0.5, 0.75]), abs=0.1
    )


def test_a_design_of_many_clusters_keeps_its_short_lags():
    rng = np.random.default_rng(0)
    centres = np.stack(np.meshgrid([125, 375, 625, 875], [150, 500, 850]), axis=-1).reshape(-1, 1, 2)
    xy = np.vstack([rng.random((150, 2)) * 1000, *(centres + rng.random((12, 20, 2)) * 10)])
    assert (pdist(xy[thinned(xy, for_lags=True)]) < 15).sum() > 5 * PAIRS_IN_A_SPLIT_LAG
    assert (thinned(xy[:170], for_lags=True) >= 150).sum() < 5


@pytest.mark.parametrize(("error", "most"), [(16, 1.01), (0.3, 0.85)])
def test_rough_samples_do_no_harm_and_moderate_ones_help(error, most):
    rng = np.random.default_rng(0)
    every = soil(rng, rng.random((1600, 2)) * 1000)
    exact, rough, truth = (every[some] for some in np.split(np.arange(1600), [100, 1200]))
    both = exact + Samples(rough.xy, rough.values + np.sqrt(error) * rng.standard_normal(1100), np.full(1100, error))
    few, many = (OrdinaryKriging(samples, fit_variogram(samples).model) for samples in (exact, both))
    assert rmse(many, truth) < most * rmse(few, truth)
    assert (many.model == few.model) == (error > 1)


def test_errors_that_are_equal_or_grow_with_the_values_make_no_sample_rough():
    rng = np.random.default_rng(0)
    xy, values = rng.random((300, 2)), np.exp(1.2 * rng.standard_normal(300))
    assert not are_rough(Samples(xy, values, np.full(300, 1000.0))).any()
    for share in (0.05, 0.3, 0.5):
        assert not are_rough(Samples(xy, values, (share * values) ** 2)).any()


def below(limits, feedback):
    """The kriging of a soil whose values under their limit, unless that is NaN, are known only by it."""
    rng = np.random.default_rng(0)
    every = soil(rng, rng.random((500, 2)) * 1000)[np.arange(len(limits))]
    ends = np.full(len(limits), np.nan), np.where(every.values < limits, limits, np.nan)
    soft = make_soft_survey("z", every, ends, [""] * len(limits), NO_TRANSFORM)
    return krige_soft(soft, None, None, None, Neighbourhood(), feedback)


@pytest.mark.parametrize("limit", [3.5, 1000])
def test_limits_that_say_nothing_leave_the_variogram(limit):
    alone, beside = (below(np.r_[[np.nan] * 100, [limit] * count], Recorder()) for count in (0, 400))
    assert beside.model.model == alone.model.model


def test_a_variogram_that_has_not_settled_says_so(monkeypatch):
    def warns():
        log = Recorder()
        below(np.zeros(120), log)
        return "did not settle" in repr(vars(log))

    assert not warns()
    monkeypatch.setattr(bme, "FITTING_ROUNDS", 2)
    monkeypatch.setattr(bme, "MOST_ROUNDS", 2)
    assert warns()


@pytest.mark.parametrize(("markov", "count"), [(False, 150), (False, 3500), (True, 150)])
@pytest.mark.slow
def test_a_part_is_drawn_as_within_the_whole(markov, count):
    rng = np.random.default_rng(0)
    xy = rng.random((count, 2)) * 1000
    xy = xy[np.abs(xy - 500).max(axis=1) > 60]
    samples = Samples(xy, rng.standard_normal(len(xy)), np.zeros(len(xy)))
    fitted, found = fit_property(PropertySetting(survey(samples), NO_TRANSFORM, given=MODEL)), []
    for grid, cut in ((Grid(0.0, 1000.0, 12.5, 80, 80), np.s_[36:44]), (Grid(450.0, 550.0, 12.5, 8, 8), np.s_[:])):
        draws = Draws(SimpleNamespace(grid=grid), np.ones(grid.shape, bool), 400, 0, True)
        simulator = markov_property(fitted, draws)[0] if markov else sequential_property(fitted, draws, Neighbourhood())
        stack = simulator.draw(range(400), rng).reshape(*grid.shape, -1)[cut, cut]
        found.append([stack.var(axis=-1).mean(), *(np.mean((stack[n:] - stack[:-n]) ** 2) for n in (1, 4))])
    assert found[1] == pytest.approx(found[0], rel=0.08)
