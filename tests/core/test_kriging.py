import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import Point, box

from helpers.data import dense_kriging, exponential, gaussian_field
from soilgeostat.core import tasks
from soilgeostat.core.arrays import compact_order
from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging.cholesky import whitener
from soilgeostat.core.kriging.neighbours import Neighbourhood, NeighbourSearch
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.mapping import Quantities, predict_grid, predict_points, predict_polygons
from soilgeostat.core.samples import Samples, make_samples
from soilgeostat.core.transforms import Transform
from soilgeostat.core.variograms.text import parse_model

MODEL, PARAMETERS = parse_model("0.1 Nug + 1 Exp(150)"), (0.1, 1.0, 150.0)
RNG = np.random.default_rng(0)
XY = RNG.uniform(0, 1000, (80, 2))
VALUES, ERRORS = gaussian_field(XY, RNG), RNG.uniform(0, 0.3, 80) * (RNG.random(80) < 0.5)
SAMPLES = make_samples(XY, VALUES)
GRID = Grid.covering((0, 0, 1000, 1000), 40)


def naive(target, count, radius, others=slice(None)):
    xy, values, errors = XY[others], VALUES[others], ERRORS[others]
    distance = cdist([target], xy)[0]
    near = [i for i in np.argsort(distance)[: count or None] if distance[i] <= (radius or np.inf)]
    if not near:
        return np.nan, np.nan, np.nan
    among = exponential(xy[near], xy[near], *PARAMETERS) + np.diag(errors[near])
    mean, variance, _, multiplier = dense_kriging(
        among, exponential(xy[near], [target], *PARAMETERS), 1.1, values[near]
    )
    return mean[0], variance[0], -multiplier[0]


@pytest.mark.parametrize(
    ("count", "radius"), [(0, None), (1, None), (12, None), (79, None), (6, 90), (0, 90), (0, 600)]
)
def test_every_neighbourhood_equals_the_dense_solution(count, radius):
    kriging = OrdinaryKriging(make_samples(XY, VALUES, ERRORS), MODEL, Neighbourhood(count, radius))
    found = kriging.on_tile(GRID, np.ones(GRID.shape, bool))
    expected = np.array([naive(target, count, radius) for target in GRID.centres()]).T
    np.testing.assert_allclose([found.mean, found.variance, found.multiplier], expected, atol=1e-10)
    assert np.isnan(found.mean).any() == (radius == 90)
    left_out = kriging.leave_one_out()
    expected = np.array([naive(XY[i], count, radius, np.arange(80) != i) for i in range(80)]).T
    np.testing.assert_allclose([left_out.mean, left_out.variance, left_out.multiplier], expected, atol=1e-10)


@pytest.mark.parametrize(
    "text", ["0.1 Nug + 1 Sph(150)", "1 Cir(200, 30, 0.5)", "0.01 Pow(1.9)", "1 Nug + 0.1 Lin(10, 0.3)"]
)
def test_compact_and_unbounded_models_equal_the_variogram_form(text):
    model, grid = parse_model(text), Grid.covering((-100, -100, 1100, 1100), 10)

    def minus_gamma(a, b):
        dx, dy = (a[:, None] - b[None]).transpose(2, 0, 1)
        return -model.gamma(np.hypot(dx, dy), np.degrees(np.arctan2(dx, dy)))

    mean, variance, *_ = dense_kriging(minus_gamma(XY, XY), minus_gamma(XY, grid.centres()), 0, VALUES)
    found = predict_grid(OrdinaryKriging(SAMPLES, model), grid)
    np.testing.assert_allclose(found["prediction"].ravel(), mean, atol=1e-7)
    np.testing.assert_allclose(found["variance"].ravel(), variance, rtol=1e-6)


@pytest.mark.parametrize("count", [0, 8])
def test_samples_are_honoured(count):
    quantities = Quantities(("prediction", "variance", "exceedance"), threshold=VALUES[0])
    found = predict_points(OrdinaryKriging(SAMPLES, MODEL, Neighbourhood(count)), XY, quantities)
    assert found["prediction"] == pytest.approx(VALUES, abs=1e-12)
    assert (found["variance"] == 0).all()
    assert (found["exceedance"] == (VALUES[0] < VALUES)).all()


@pytest.mark.parametrize("on_a_lattice", [False, True])
@pytest.mark.parametrize("count", [3, 24])
def test_the_search_by_runs_finds_the_nearest(on_a_lattice, count):
    xy = GRID.centres() if on_a_lattice else np.random.default_rng(2).normal(500, 200, (600, 2))
    targets = Grid.covering((0, 0, 1000, 1000), 8).centres()
    targets = targets[compact_order(targets, 8)]
    sets, member = NeighbourSearch(xy, Neighbourhood(count)).sets(targets)
    distance = cdist(targets, xy)
    found = np.sort(np.take_along_axis(distance, sets[member], axis=1), axis=1)
    np.testing.assert_allclose(found, np.sort(distance, axis=1)[:, :count], rtol=1e-12)
    assert len(sets) < len(targets)


def test_large_and_singular_matrices_are_factored():
    xy = np.random.default_rng(3).uniform(0, 1000, (1700, 2))
    matrix = exponential(xy, xy, *PARAMETERS)
    white = whitener(matrix)
    np.testing.assert_allclose(white @ matrix @ white.T, np.eye(1700), atol=1e-10)
    assert np.isfinite(whitener(np.ones((5, 5)))).all()


def mean_of_nodes(nodes):
    with_area = exponential(XY, nodes, 0, 1, 150).mean(axis=1, keepdims=True)
    among = exponential(XY, XY, *PARAMETERS)
    mean, variance, *_ = dense_kriging(among, with_area, exponential(nodes, nodes, 0, 1, 150).mean(), VALUES)
    return pytest.approx(mean[0], abs=0.005), pytest.approx(variance[0], rel=0.02)


@pytest.mark.parametrize("size", [10, 120, 700])
def test_blocks_and_square_polygons_equal_a_fine_discretisation(size):
    steps = (np.arange(60) - 29.5) * size / 60
    expected = mean_of_nodes(np.stack(np.meshgrid(400 + steps, 500 + steps), axis=-1).reshape(-1, 2))
    block = OrdinaryKriging(SAMPLES, MODEL, block_size=size).at_points(np.array([[400.0, 500.0]]))
    square = box(400 - size / 2, 500 - size / 2, 400 + size / 2, 500 + size / 2)
    polygon = OrdinaryKriging(SAMPLES, MODEL).over_polygon(square)
    assert (block.mean[0], block.variance[0]) == expected
    assert (polygon.mean[0], polygon.variance[0]) == expected


def test_a_large_polygon_uses_the_neighbours_of_all_its_parts():
    ring = Point(500, 500).buffer(400).difference(Point(500, 500).buffer(200))
    nodes = Grid.covering((0, 0, 1000, 1000), 10).centres()
    radius = np.hypot(*(nodes - 500).T)
    found = predict_polygons(OrdinaryKriging(SAMPLES, MODEL, Neighbourhood(16)), [ring, None])
    assert (found["prediction"][0], found["variance"][0]) == mean_of_nodes(nodes[(radius > 200) & (radius < 400)])
    assert np.isnan(found["prediction"][1])


@pytest.mark.parametrize("known_mean", [None, 2.0])
@pytest.mark.parametrize("support", ["point", "block", "polygon"])
@pytest.mark.slow
def test_lognormal_predictions_are_unbiased_and_their_intervals_hold(known_mean, support):
    runs, xy, model = 4000, XY[:5], parse_model("0.05 Nug + 0.6 Exp(150)")
    steps = (np.arange(12) - 5.5) * 25
    nodes = np.stack(np.meshgrid(500 + steps, 500 + steps), axis=-1).reshape(-1, 2)[: 1 if support == "point" else None]
    logs = 2 + gaussian_field(np.vstack([xy, nodes]), np.random.default_rng(4), 0.05, 0.6, count=runs)
    quantities = Quantities(("prediction", "lower", "upper", "exceedance", "median"), Transform(True), 0.8, 9.0)

    def estimate(values):
        kriging = OrdinaryKriging(
            Samples(xy, values, np.zeros(5)),
            model,
            known_mean=known_mean,
            block_size=300 * (support == "block"),
            logs=True,
        )
        square = box(350, 350, 650, 650)
        return kriging.over_polygon(square) if support == "polygon" else kriging.at_points(nodes.mean(axis=0)[None])

    runs = runs if support == "point" else 400
    found = [quantities.of(estimate(values)) for values in logs[:5, :runs].T]
    mean, lower, upper, exceedance, median = (np.concatenate([f[name] for f in found]) for name in quantities.names)
    truth = np.exp(logs[5:, :runs]).mean(axis=0)
    assert abs((mean - truth).mean()) < 3 * (mean - truth).std() / np.sqrt(runs)
    for share, expected in (
        ((lower < truth) & (truth < upper), 0.8),
        (truth > median, 0.5),
        (truth > 9, exceedance.mean()),
    ):
        assert share.mean() == pytest.approx(expected, abs=1.5 / np.sqrt(runs) + 0.01)


def test_the_number_of_threads_does_not_change_a_map(monkeypatch):
    kriging, grid = OrdinaryKriging(SAMPLES, MODEL, Neighbourhood(10)), Grid.covering((0, 0, 1000, 1000), 3)
    maps = []
    for workers in (1, 3):
        monkeypatch.setattr(tasks, "worker_count", lambda workers=workers: workers)
        maps.append(predict_grid(kriging, grid)["prediction"])
    assert np.array_equal(*maps)
