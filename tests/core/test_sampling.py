import numpy as np
import pytest
from scipy import ndimage, optimize
from shapely.geometry import Polygon, box

from helpers.data import dense_kriging, exponential, gaussian_field, gridded_field
from soilgeostat.core.kriging.blockmedian import WithBlockMedians
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.samples import Samples, make_samples
from soilgeostat.core.sampling.density import SampleGrid, grid_quality, standard_draws
from soilgeostat.core.sampling.designs import allocate
from soilgeostat.core.sampling.estimation import StratifiedSample
from soilgeostat.core.sampling.modelassisted import ModelAssistedKriging, bootstrap_models
from soilgeostat.core.sampling.pairs import optimal_lags, sample_pairs
from soilgeostat.core.sampling.pairvariogram import PairFitter, PairLag
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.transforms import Transform
from soilgeostat.core.variograms.text import parse_model

LOGS, PARAMETERS = parse_model("0.05 Nug + 0.3 Exp(400)"), (0.05, 0.3, 400)


@pytest.mark.slow
def test_block_median_limits_match_the_ten_step_procedure():
    rng, grid, steps = np.random.default_rng(0), SampleGrid(500), np.linspace(-125, 125, 7)
    samples, nodes = grid.around_worst_place(16), np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    weights = dense_kriging(
        exponential(samples, samples, *PARAMETERS), exponential(samples, nodes, *PARAMETERS), 0.35, np.zeros(16)
    )[2]
    errors = []
    for _ in range(20):  # new random points in the block for every 2,000 realisations
        field = gaussian_field(np.vstack([samples, rng.uniform(-125, 125, (1000, 2))]), rng, *PARAMETERS, 2000)
        errors.append(weights.T @ field[:16] - field[16:].mean(axis=0))
    errors = np.hstack(errors)
    scaled = np.exp(errors).sum(axis=0) / np.exp((errors**2).mean(axis=1) / 2).sum()
    low, high, quartile = np.quantile(scaled, [0.05, 0.95, 0.25])
    found = grid_quality(LOGS, grid, 250, standard_draws(50_000, 1), neighbours=16)
    assert (found.block_lower, found.block_upper, 1 + found.excess_eq14) == pytest.approx(
        (low, high, 1 / quartile), rel=0.015
    )
    # An estimate that much above a threshold has the truth above it whenever estimate over truth is smaller.
    assert np.mean(scaled < 1 + found.excess) == pytest.approx(0.75, abs=0.015)
    assert np.mean(scaled < 1 + found.excess_eq14) > 0.8


@pytest.mark.parametrize("count", [0, 12])
@pytest.mark.slow
def test_the_block_median_is_unbiased_and_its_limits_hold(count):
    rng, runs, steps = np.random.default_rng(1), 600, (np.arange(15) - 7) * 20.0
    xy = np.vstack([rng.uniform(-600, 600, (20, 2)), np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)])
    logs, found = gaussian_field(xy, rng, *PARAMETERS, runs), []
    for values in logs[:20].T:
        kriging = OrdinaryKriging(
            Samples(xy[:20], values, np.zeros(20)), LOGS, Neighbourhood(count), block_size=300, logs=True
        )
        found.append(
            np.ravel(list(WithBlockMedians(kriging, Transform(True)).at_points(np.zeros((1, 2))).extras.values()))
        )
    (median, lower, upper), truth = np.transpose(found), np.exp(logs[20:].mean(axis=0))
    assert np.mean(median / truth) == pytest.approx(1, abs=3 * np.std(median / truth) / np.sqrt(runs))
    assert np.mean((lower < truth) & (truth < upper)) == pytest.approx(0.9, abs=3 * 0.3 / np.sqrt(runs))


def test_allocations():
    areas, sds = np.array([60.0, 39, 1]), np.array([1.0, 4, 1])
    assert allocate(areas, 20).tolist() == [12, 8, 0]
    assert allocate(areas, 20, sds).tolist() == [6, 14, 0]
    assert allocate(areas, 20, sds, 2).tolist() == [5, 13, 2]
    assert allocate(areas, 10, sds, 2, np.array([9, 1, 0])).tolist() == [0, 8, 2]


def test_the_optimal_lags_are_those_of_table_7_2():
    assert np.round([optimal_lags(5, 1000, 184), optimal_lags(5, 1000, 228)]).tolist() == [
        [5, 185, 1000],
        [5, 220, 1000],
    ]


@pytest.mark.parametrize("stratified", [False, True])
@pytest.mark.slow
def test_pairs_are_unbiased_in_a_narrow_concave_area(stratified):
    shapes = [box(0, 0, 12, 100), Polygon([(12, 0), (100, 0), (100, 100), (88, 100), (88, 12), (12, 12)])]
    soil_map, lag, rng = SoilMap.of(shapes, "ab"), 30.0, np.random.default_rng(0)

    def halves(first, second):
        return (np.hypot(*first.T) ** 2 - np.hypot(*second.T) ** 2) ** 2 / 2e6

    def inside(xy):
        return (xy > 0).all(axis=1) & (xy < 100).all(axis=1) & ((np.abs(xy[:, 0] - 50) > 38) | (xy[:, 1] < 12))

    cells = np.stack(np.meshgrid(*[np.arange(0.25, 100, 0.5)] * 2), axis=-1).reshape(-1, 2)
    cells, exhaustive = cells[inside(cells)], []
    for angle in np.radians(np.arange(0.5, 360)):
        second = cells + lag * np.array([np.sin(angle), np.cos(angle)])
        exhaustive.append(halves(cells, second)[inside(second)])
    estimates = []
    for _ in range(60 if stratified else 400):
        pairs = sample_pairs(soil_map, lag, 100, rng, stratified=stratified)
        gamma = PairLag.of(lag, np.nan, halves(pairs.ends[:, 0], pairs.ends[:, 1]), pairs.strata, pairs.weights).gamma
        estimates.append((gamma.value, gamma.variance))
    values, variances = np.transpose(estimates)
    assert values.mean() == pytest.approx(
        np.concatenate(exhaustive).mean(), abs=3 * values.std() / np.sqrt(len(values))
    )
    assert variances.mean() == pytest.approx(values.var(ddof=1), rel=3 * np.sqrt(2 / len(values)))


def chi_square_lags(model, distances, size, rng):
    return [
        PairLag.of(h, np.nan, model.gamma([h]) * rng.chisquare(1, size), np.zeros(size, int), np.ones(size))
        for h in distances
    ]


def test_the_gamma_fit_is_the_most_likely_and_its_errors_and_test_are_calibrated():
    truth, distances, rng = parse_model("1 Nug + 4 Exp(100)"), [5.0, 30, 70, 140, 300, 900], np.random.default_rng(0)
    runs = [chi_square_lags(truth, distances, 1500, rng) for _ in range(80)]
    fits = [(PairFitter(lags).fit(lags), lags) for lags in runs]
    fits = [(fit, lags) for fit, lags in fits if fit.model.structures[0].shape == "Exp"]
    found = np.array(
        [[fit.model.nugget, fit.model.structures[0].sill, fit.model.structures[0].range] for fit, _ in fits]
    )

    def likelihood(p):
        means = p[0] + p[1] * (1 - np.exp(-np.array(distances) / p[2]))
        return sum((lag.halves / mean + np.log(mean)).sum() for lag, mean in zip(fits[0][1], means))

    assert found[0] == pytest.approx(optimize.minimize(likelihood, [1, 4, 100], method="Nelder-Mead").x, rel=1e-3)
    assert np.sqrt(np.mean([fit.covariance.diagonal() for fit, _ in fits], axis=0)) == pytest.approx(
        found.std(axis=0), rel=0.25
    )
    assert np.mean([fit.p_value < 0.1 for fit, _ in fits]) < 0.2
    wrong = [*runs[0][:3], *chi_square_lags(truth.scaled(0.3), distances[3:4], 1500, rng), *runs[0][4:]]
    assert PairFitter(wrong).fit(wrong).p_value < 0.001


def test_the_bootstrap_variance_brings_the_deviation_ratio_nearer_to_1():
    area, ratios = SoilMap.of([box(0, 0, 199, 199)], "a"), []
    for seed in range(40):
        rng = np.random.default_rng(seed)
        field = gridded_field(rng, 200, lambda h: np.exp(-h / 15))

        def measure(xy, field=field, rng=rng):
            return ndimage.map_coordinates(field, xy.T, order=0) + rng.normal(0, 0.4, len(xy))

        drawn = [(lag, sample_pairs(area, lag, 20, rng)) for lag in optimal_lags(2, 80, 15)]
        lags = [
            PairLag.of(h, np.nan, (measure(p.ends[:, 0]) - measure(p.ends[:, 1])) ** 2 / 2, p.strata, p.weights)
            for h, p in drawn
        ]
        xy, targets = SampleGrid(17).within(area.polygons), rng.uniform(0, 199, (200, 2))
        kriging = ModelAssistedKriging(
            make_samples(xy, measure(xy)), PairFitter(lags).fit(lags).model, bootstrap_models(lags, 40, seed)
        )
        found = kriging.at_points(targets)
        squares = (found.mean - measure(targets)) ** 2
        ratios.append(
            [
                np.mean(squares / (found.variance - found.extras["bootstrap_variance"])),
                np.mean(squares / found.variance),
            ]
        )
    plain, assisted = np.mean(ratios, axis=0)
    print(f"mean squared deviation ratio {plain:.2f}, with the bootstrap variance {assisted:.2f}")
    assert abs(assisted - 1) < abs(plain - 1)


@pytest.mark.parametrize("triangular", [False, True])
def test_a_block_of_many_spacings_has_the_variance_of_one_large_system(triangular):
    def variance(spacing, neighbours=None):
        return grid_quality(LOGS, SampleGrid(spacing, triangular), 500, neighbours=neighbours).block_variance

    assert variance(70) == pytest.approx(variance(70, neighbours=230), rel=0.05)
    # On a very dense grid only the nugget is left, over the samples in the block.
    assert variance(2) == pytest.approx(PARAMETERS[0] * SampleGrid(2, triangular).area_per_sample / 500**2, rel=0.15)
    assert (np.diff([variance(spacing) for spacing in (2, 6, 15, 40, 100, 150)]) > 0).all()


def test_limits_of_a_small_fraction_stay_within_0_and_1_and_never_meet():
    design = StratifiedSample(np.zeros(40, int), np.ones(1))
    # Wilson's limits for 0 and for 1 of 40; the second for 39 points, as the variance has 39 degrees of freedom.
    assert design.share(np.zeros(40, bool)).interval(0.95) == pytest.approx((0, 0.0876), abs=1e-4)
    assert design.share(np.arange(40) == 0).interval(0.95) == pytest.approx((0.0044, 0.1308), abs=2e-4)
    assert design.positive_mean((np.arange(40) == 0) * 9.0).interval(0.95)[0] > 0
