"""Realisations that are drawn by tile have no seams, and are like those that are drawn whole."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point, box

import soilgeostat as sg
from helpers.square import CENTRES, mosaic
from soilgeostat.core.grid import Grid
from soilgeostat.core.methods import draws
from soilgeostat.core.simulation import shelf, tiles

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
RNG = np.random.default_rng(0)
XY = RNG.uniform(-50, 1050, (150, 2))
XY[:10] = np.floor(RNG.uniform(0, 250, (10, 2))) * 4 + 2  # at the centres of cells
VALUES = 20 + 4 * np.sin(XY[:, 0] / 120) * np.cos(XY[:, 1] / 90) + RNG.normal(0, 0.5, len(XY))
CLASSES = np.digitize(VALUES, [19, 22])
GRID = {"cell_size": 4, "extent": (0, 0, 1000, 1000)}
HALVES = {"polygons": [box(-50, -50, 400, 1050), box(400, -50, 1050, 1050)], "classes": ["west", "east"]}
SIDE = 100


@pytest.fixture
def by_tile(monkeypatch):
    """Sets the side of the tiles. The cells that stand for the grid stay the same."""
    over = tiles.Tiling.over

    def use(side):
        def cut(grid, mask, feedback):
            touched = [tile for tile in grid.tiles(side) if not mask or mask.touched(tile).any()]
            return replace(over(grid, mask, feedback), tiles=touched, side=side)

        monkeypatch.setattr(draws, "MOST_WHOLE", 0)
        monkeypatch.setattr(tiles.Tiling, "over", cut)

    return use


def at_samples(stack, count=10):
    return stack[:, (250 - XY[:count, 1] / 4).astype(int), (XY[:count, 0] / 4).astype(int)]


@pytest.mark.parametrize("model", ["9 Exp(300)", "1 Nug + 9 Sph(60)", "9 Mat(40, kappa=1.5)", "9 Exp(200, 30, 0.3)"])
@pytest.mark.slow
def test_a_field_does_not_depend_on_the_tiles_and_has_its_variogram_across_their_edges(model, by_tile):
    def drawn(side):
        by_tile(side)
        return sg.simulate(XY, VALUES, variogram=model, known_mean=0, conditional=False, realisations=16, **GRID).values

    one, many = drawn(1024), drawn(SIDE)
    for axis, direction in ((1, 0), (2, 90)):
        steps, gamma = np.moveaxis(np.diff(many, axis=axis), axis, 0), sg.Variogram.parse(model).gamma([4], direction)
        assert np.mean((one - many) ** 2) < 1e-3 * gamma
        assert np.mean(steps**2) / 2 == pytest.approx(gamma, rel=0.05)
        assert np.mean(steps[SIDE - 1 :: SIDE] ** 2) / 2 == pytest.approx(gamma, rel=0.1)


@pytest.mark.parametrize("trend", [{}, {"known_mean": 25}], ids=["ordinary", "simple"])
@pytest.mark.slow
def test_realisations_have_the_mean_and_variance_of_kriging(trend, by_tile):
    by_tile(SIDE // 2)
    settings, grid = {"variogram": "0.3 Nug + 6 Exp(150)", **trend}, {"cell_size": 4, "extent": (0, 0, 400, 400)}
    stack = sg.simulate(XY, VALUES, realisations=200, **settings, **grid).values
    kriged = sg.krige(XY, VALUES, **settings).grid(**grid)
    known = kriged.variance > 1e-6
    scores = (stack.mean(axis=0) - kriged.prediction)[known] / np.sqrt(kriged.variance[known] / len(stack))
    assert np.mean(scores**2) < 1.5
    assert np.mean(stack.var(axis=0, ddof=1)[known] / kriged.variance[known]) == pytest.approx(1, abs=0.04)
    assert (~known).sum() > 0
    np.testing.assert_allclose(stack[:, ~known], np.tile(kriged.prediction[~known], (200, 1)), atol=1e-3)


def test_a_trend_of_classes_a_mask_and_samples_off_it(by_tile):
    by_tile(SIDE)
    values, mask = VALUES + 30 * (XY[:, 0] > 400), Point(400, 500).buffer(200)
    given = {"variogram": "0.3 Nug + 6 Exp(150)", "realisations": 3, **HALVES, **GRID}
    whole, masked = (sg.simulate(XY, values, mask=one, **given).values for one in (None, [mask]))
    assert np.diff(whole, axis=2)[..., 99].mean() == pytest.approx(30, abs=3)
    assert np.isfinite(masked).mean() == pytest.approx(mask.area / 1e6, rel=0.05)
    np.testing.assert_allclose(masked[np.isfinite(masked)], whole[np.isfinite(masked)], atol=1e-3)


def test_a_pure_nugget_and_a_single_row(by_tile):
    by_tile(SIDE)
    noise = sg.simulate(XY, VALUES, variogram="4 Nug", realisations=2, **GRID).values
    assert np.mean(np.diff(noise) ** 2) / 2 == pytest.approx(4, rel=0.02)
    np.testing.assert_allclose(at_samples(noise), [VALUES[:10]] * 2, atol=1e-4)
    row = {"cell_size": 4, "extent": (0, 500, 1000, 504), "realisations": 2}
    assert np.isfinite([sg.simulate(XY, VALUES, **row).values, sg.simulate_classes(XY, CLASSES, **row).values]).all()


@pytest.mark.parametrize("soil_map", [{}, HALVES], ids=["samples", "map"])
@pytest.mark.slow
def test_classes_do_not_depend_on_the_tiles_and_are_like_those_drawn_whole(soil_map, by_tile):
    def drawn():
        return sg.simulate_classes(XY, CLASSES, realisations=8, **soil_map, **GRID).values

    whole, _ = drawn(), by_tile(1024)
    one, _ = drawn(), by_tile(SIDE)
    many = drawn()
    assert np.mean(one != many) < 1e-4
    np.testing.assert_array_equal(at_samples(many), [CLASSES[:10] + 1] * 8)
    for lag in (1, 2, 4, 8, 16):
        ours, theirs = (np.mean(stack[:, lag:] != stack[:, :-lag]) for stack in (many, whole))
        assert ours == pytest.approx(theirs, rel=0.1)
    np.testing.assert_allclose(*([np.mean(s == code) for code in (1, 2, 3)] for s in (many, whole)), atol=0.04)


@pytest.mark.slow
def test_classes_agree_with_a_fine_map_as_often_as_when_drawn_whole_and_do_not_follow_the_lattice(by_tile):
    rng = np.random.default_rng(1)
    shapes, codes, polygon_at = mosaic(rng, 150, 4)
    xy = CENTRES[rng.choice(len(CENTRES), 600, replace=False)]
    observed = codes[polygon_at(xy + 25 * np.sin(xy[:, ::-1] / 40))]  # the map's lines are displaced

    def drawn():
        return sg.simulate_classes(xy, observed, shapes, codes, realisations=6, cell_size=2.5)

    whole, _ = drawn(), by_tile(1024)
    tiled = drawn()
    mapped = codes[polygon_at(Grid.covering(tiled.bounds, 2.5).centres())].reshape(tiled.values.shape[1:]) + 1
    assert np.mean(tiled.values == mapped) == pytest.approx(np.mean(whole.values == mapped), abs=0.02)
    by_row = (np.diff(tiled.values, axis=1) != 0).mean(axis=(0, 2))[:392].reshape(-1, 8).mean(axis=0)
    assert by_row.max() < 1.25 * by_row.min()


def test_a_mask_beside_the_grid_is_refused():
    with pytest.raises(sg.SoilGeostatError, match="touches no cell"):
        tiles.Tiling.over(Grid(0, 100, 1, 100, 100), sg.core.polygons.Polygons([box(200, 0, 300, 100)]))


def test_the_coarse_lattice_stays_small_up_to_the_largest_grid():
    for side in (2001, 11_000, 12_000, 44_000):
        grid = Grid(0, 0, 1, side, side)
        batch = tiles.Batch(grid, tiles.coarse_step(grid), range(1), 0)
        assert batch.coarse.size < 1.01 * tiles.MOST_COARSE
        node = batch.coarse.centres_at(np.array([batch.coarse.size - 1]))
        assert grid.cells_at(node)[2] and not np.any((node - 0.5) % 1)


def test_a_full_disk_is_explained():
    with open("/dev/full", "r+b", buffering=0) as file, pytest.raises(sg.SoilGeostatError, match="Free some space"):
        shelf.Shelf(file).put("key", np.zeros(3))
