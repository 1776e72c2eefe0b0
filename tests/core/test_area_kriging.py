import numpy as np
import pytest
from scipy.linalg import block_diag
from shapely.geometry import Point, Polygon, box

from helpers.data import dense_kriging, exponential
from soilgeostat.core.grid import Grid
from soilgeostat.core.mapping import Quantities, predict_grid
from soilgeostat.core.messages import Recorder
from soilgeostat.core.samples import make_samples
from soilgeostat.core.soilmaps import areacovariance, areakriging
from soilgeostat.core.soilmaps.areacells import AreaMeans
from soilgeostat.core.soilmaps.areakriging import AreaKriging
from soilgeostat.core.soilmaps.arealdata import areal_data
from soilgeostat.core.soilmaps.coarsegrid import coarse_areas
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.variograms.text import parse_model

SHAPES = [
    Polygon([(0, 0), (60, 0), (43, 100), (0, 100)]),
    Polygon([(60, 0), (120, 0), (120, 41), (53.03, 41)]),
    box(70, 52, 120, 100),
    box(120, 0, 150, 100),
]
VALUES, GRID = np.array([3.0, 8, 5, 11]), Grid.covering((0, 0, 160, 100), 5)
CELLS = GRID.centres()
INSIDE = np.array([[shape.contains(Point(xy)) for xy in CELLS] for shape in SHAPES])
XY = np.array([[12.5, 82.5], [31, 17], [90, 20], [100, 77], [60, 60], [141, 8]])  # the first is a cell's centre
MEASURED = np.array([1.0, 4, 9, 4, 6, 14])
MAP, MODEL = SoilMap.of(SHAPES, ["a", "b", "a", "c"]), parse_model("0.5 Nug + 4 Exp(30)")


def unit_of(shapes, xy):
    """The smallest shape that holds a place, or else one within a cell's width."""
    gaps = [(round(shape.distance(Point(xy)), 9), shape.area, number) for number, shape in enumerate(shapes)]
    return min(gaps)[2] if min(gaps)[0] <= GRID.cell_size else -1


def dense(averages, values, with_samples, errors, targets, level_variance=0, shapes=SHAPES):
    """Every datum and target is a weighted sum of cells and sample places."""
    places = np.vstack([CELLS, XY])
    units = np.array([unit_of(shapes, xy) for xy in places])
    covariances = exponential(places, places, 0.5, 4, 30) + level_variance * (units[:, None] == units)
    data = block_diag(averages, np.eye(6))[: None if with_samples else len(values)]
    targets = np.hstack([targets, np.zeros((len(targets), 6))])
    noise = np.diag(np.append(errors, np.zeros(6))[: len(data)])
    prior = np.einsum("ij,ij->i", targets @ covariances, targets)
    return dense_kriging(
        data @ covariances @ data.T + noise,
        data @ covariances @ targets.T,
        prior,
        np.append(values, MEASURED)[: len(data)],
    )


def averages(masks):
    return masks / masks.sum(axis=1, keepdims=True)


@pytest.mark.parametrize("with_samples", [False, True])
@pytest.mark.parametrize("errors", [np.zeros(4), np.array([0, 0.5, 2, 0])])
@pytest.mark.parametrize("in_pieces", [False, True])
def test_predictions_variances_and_weights_equal_the_dense_solution(with_samples, errors, in_pieces, monkeypatch):
    if in_pieces:
        monkeypatch.setattr(areacovariance, "BLOCK", 7)
        monkeypatch.setattr(areakriging, "MOST_ENTRIES", 900)
    samples = make_samples(XY, MEASURED) if with_samples else None
    kriging = AreaKriging(areal_data(MAP, VALUES, errors), MODEL, GRID, samples, weights=True)
    found = predict_grid(kriging, GRID, Quantities(("prediction", "variance", "weights")))
    mean, variance, weights, _ = dense(averages(INSIDE), VALUES, with_samples, errors, np.eye(len(CELLS)))
    np.testing.assert_allclose(found["prediction"].ravel(), mean, atol=1e-9)
    np.testing.assert_allclose(found["variance"].ravel(), variance, atol=1e-9)
    sums = [weights[4:].sum(axis=0), (weights[:4] * INSIDE).sum(axis=0), (weights[:4] * ~INSIDE).sum(axis=0)]
    np.testing.assert_allclose(found["weights"].reshape(3, -1), sums, atol=1e-9)
    np.testing.assert_allclose(kriging.at_points(CELLS).mean, mean, atol=1e-9)


# One in another, one in that, and one across a boundary.
OVERLAPPING = [*SHAPES, box(5, 10, 40, 60), box(10, 15, 25, 30), box(105, 60, 135, 90)]


@pytest.mark.parametrize("shapes", [SHAPES, OVERLAPPING], ids=["apart", "overlapping"])
@pytest.mark.parametrize("level_variance", [0, 9])
@pytest.mark.parametrize("with_samples", [False, True])
def test_steps_and_overlaps_equal_the_dense_solution(shapes, level_variance, with_samples):
    values, samples = np.append(VALUES, [6, 2, 9])[: len(shapes)], make_samples(XY, MEASURED) if with_samples else None
    inside = np.array([[shape.contains(Point(xy)) for xy in CELLS] for shape in shapes])
    kriging = AreaKriging(areal_data(SoilMap.of(shapes), values), MODEL, GRID, samples, level_variance=level_variance)
    block, mapped = box(20, 5, 90, 35), inside.any(axis=0)
    targets = np.vstack([np.eye(len(CELLS))[mapped], averages(np.array([[block.contains(Point(xy)) for xy in CELLS]]))])
    given = averages(inside), values, with_samples, np.zeros(len(shapes)), targets, level_variance, shapes
    mean, variance, *_ = dense(*given)
    cells, points, whole = predict_grid(kriging, GRID), kriging.at_points(CELLS[mapped]), kriging.over_polygon(block)
    for found in (cells["prediction"].ravel()[mapped], points.mean):
        np.testing.assert_allclose(np.append(found, whole.mean), mean, atol=1e-9)
    for found in (cells["variance"].ravel()[mapped], points.variance):
        np.testing.assert_allclose(np.append(found, whole.variance), variance, atol=1e-9)
    assert averages(inside) @ cells["prediction"].ravel() == pytest.approx(values, rel=1e-9)


@pytest.mark.parametrize("level_variance", [0, 9])
@pytest.mark.parametrize("side", [20, 5], ids=["a few", "too many to share a system"])
def test_local_neighbourhoods_keep_the_means_of_areas_within_areas(level_variance, side):
    rng, grid = np.random.default_rng(0), Grid.covering((0, 0, 160, 100), 2.5)
    shapes = [box(x, y, x + side, y + side) for x in range(0, 160, side) for y in range(0, 100, side) if x != 40]
    shapes += [box(0, 0, 120, 100), box(120, 0, 160, 100)]  # the last is filled by others
    values = rng.normal(10, 2, len(shapes))
    values[-1] = np.mean([value for shape, value in zip(shapes[:-2], values) if shape.bounds[0] >= 120])
    samples = make_samples(rng.uniform(0, (160, 100), (60, 2)), rng.normal(10, 2, 60))
    areal = areal_data(SoilMap.of(shapes), values)
    kriging = AreaKriging(areal, MODEL, grid, samples, order=1, count=4, level_variance=level_variance)
    cells, means = predict_grid(kriging, grid, Quantities(("prediction",)))["prediction"], AreaMeans(kriging.cells)
    edges = (np.array([shape.bounds for shape in shapes]) / 2.5).astype(int)
    assert [cells[::-1][s:n, w:e].mean() for w, s, e, n in edges] == pytest.approx(values, rel=1e-7)
    means.add(grid, cells)
    assert means.coherence_error < 1e-7


def test_an_area_that_its_parts_contradict_gives_way_and_shows_in_the_coherence_error():
    shapes = [box(0, 0, 80, 100), box(80, 0, 160, 100), box(0, 0, 160, 100)]
    kriging = AreaKriging(areal_data(SoilMap.of(shapes), np.array([4.0, 6, 10])), MODEL, GRID)
    cells, means = predict_grid(kriging, GRID)["prediction"], AreaMeans(kriging.cells)
    means.add(GRID, cells)
    assert means.means == pytest.approx([4, 6, 5], abs=1e-4)
    assert means.coherence_error == pytest.approx(0.5, abs=1e-4)


def test_holding_out_with_steps_equals_kriging_without_the_sample():
    samples, areal = make_samples(XY, MEASURED), areal_data(MAP, VALUES)
    found = AreaKriging(areal, MODEL, GRID, samples, level_variance=9).held_out(XY[:1], np.array([1e-6]))
    without = AreaKriging(areal, MODEL, GRID, samples[np.arange(1, 6)], level_variance=9).at_points(XY[:1])
    assert (found.mean, found.variance) == (pytest.approx(without.mean), pytest.approx(without.variance))


def test_a_raster_with_gaps_equals_the_dense_solution_and_keeps_its_means_in_blocks():
    rng = np.random.default_rng(1)
    values = np.where(rng.random((5, 8)) < 0.2, np.nan, rng.normal(8, 2, (5, 8)))
    corners = np.dstack(np.meshgrid(np.arange(0.0, 161, 20), np.arange(100.0, -1, -20)))
    (_, areal), known = coarse_areas(corners, values), np.isfinite(values)
    inside = np.array([np.kron(one.reshape(5, 8), np.ones((4, 4))).ravel() for one in np.eye(40)[known.ravel()]])
    mean, variance, *_ = dense(averages(inside), values[known], True, np.zeros(known.sum()), np.eye(len(CELLS)))
    krigings = (AreaKriging(areal, MODEL, GRID, make_samples(XY, MEASURED), order=order) for order in (0, 2))
    whole, local = (predict_grid(kriging, GRID)["prediction"].ravel() for kriging in krigings)
    np.testing.assert_allclose(whole, mean, atol=1e-9)
    assert averages(inside) @ local == pytest.approx(values[known], rel=1e-9)
    assert 0 < np.mean((local - whole) ** 2) < 0.01 * variance.mean()  # so blocks add under 1% to the squared error


def test_class_support_and_polygon_means_equal_the_dense_solution():
    areal = areal_data(MAP, np.array([3.0, 8, 3, 11]))
    kriging = AreaKriging(areal, MODEL, GRID, make_samples(XY, MEASURED))
    classes = np.array([INSIDE[0] | INSIDE[2], INSIDE[1], INSIDE[3]])
    mean, variance, *_ = dense(averages(classes), [3, 8, 11], True, np.zeros(3), averages(INSIDE))
    found = [kriging.over_polygon(shape) for shape in SHAPES]
    assert [e.mean[0] for e in found] == pytest.approx(mean, abs=1e-9)
    assert [e.variance[0] for e in found] == pytest.approx(variance, abs=1e-9)
    assert variance[0] > 0.01  # a polygon of a class is not fixed by the class's mean


@pytest.mark.parametrize("text", ["0.5 Nug + 4 Sph(25, 30, 0.5)", "0.1 Lin", "0.1 Nug + 4 Gau(20)"])
@pytest.mark.parametrize(("order", "count"), [(0, 0), (0, 3), (1, 4), (2, None)])
def test_every_neighbourhood_keeps_the_means_and_honours_the_samples(text, order, count):
    rng = np.random.default_rng(0)
    squares = [box(x, y, x + 20, y + 20) for x in range(0, 160, 20) for y in range(0, 100, 20)]
    values, samples = rng.normal(10, 2, 40), make_samples(rng.uniform(0, (160, 100), (120, 2)), rng.normal(10, 2, 120))
    kriging = AreaKriging(
        areal_data(SoilMap.of(squares), values), parse_model(text), GRID, samples, order=order, count=count
    )
    cells = predict_grid(kriging, GRID)["prediction"]
    assert cells[::-1].reshape(5, 4, 8, 4).mean(axis=(1, 3)).T.ravel() == pytest.approx(values, rel=1e-8)
    at_samples = kriging.at_points(samples.xy)
    assert at_samples.mean == pytest.approx(samples.values, rel=1e-8)
    assert at_samples.variance == pytest.approx(0, abs=1e-8)
    two = kriging.over_polygon(box(0, 0, 20, 40))
    assert (two.mean[0], two.variance[0]) == pytest.approx((values[:2].mean(), 0), abs=1e-8)


@pytest.mark.parametrize("order", [0, 1])
def test_a_pure_nugget_gives_back_the_choropleth_map(order):
    kriging = AreaKriging(areal_data(MAP, VALUES), parse_model("2 Nug"), GRID, order=order)
    mapped = INSIDE.any(axis=0)
    assert predict_grid(kriging, GRID)["prediction"].ravel()[mapped] == pytest.approx((VALUES @ INSIDE)[mapped])
    assert kriging.at_points(XY[[1, 2, 3, 5]]).mean == pytest.approx(VALUES)


def test_a_grid_over_part_of_the_map_shows_the_same_values():
    part = Grid.covering((50, 20, 100, 80), 5)
    whole, cut = (predict_grid(AreaKriging(areal_data(MAP, VALUES), MODEL, g), g)["prediction"] for g in (GRID, part))
    np.testing.assert_allclose(cut, whole[4:16, 10:20], atol=1e-9)


def test_an_area_without_a_cell_centre_counts_as_a_point():
    log, soil_map = Recorder(), SoilMap.of([*SHAPES, box(64, 64, 66, 66)])
    kriging = AreaKriging(areal_data(soil_map, np.append(VALUES, 40)), MODEL, GRID, feedback=log)
    assert kriging.at_points(np.array([[65.0, 65.0]])).mean == pytest.approx(40)
    assert "1 areas hold no cell centre" in log.warnings[0]
