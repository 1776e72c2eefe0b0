import numpy as np
import pytest
from shapely.geometry import box

import soilgeostat as sg
from helpers.square import CENTRES, SOUTH, SQUARE_OF_CELL, SQUARES, WEST, smooth_field
from soilgeostat.core.validation.arealimits import AreaDistribution

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")

SOILS = {
    "normal": lambda field: 25 + 5 * field,
    "lognormal": lambda field: 10 * np.exp(0.9 * field),
    "skewed to the left": lambda field: 100 - 10 * np.exp(0.7 * field),
}


def survey(seed, kind):
    rng = np.random.default_rng(seed)
    z, drawn = (
        SOILS[kind](0.9 * smooth_field(rng, 50) + rng.normal(0, 0.44, 10_000)),
        rng.choice(10_000, 100, replace=False),
    )
    return z, drawn


@pytest.mark.parametrize("kind", SOILS)
@pytest.mark.slow
def test_limits_hold_also_for_the_squares_at_the_long_end(kind):
    rows = []
    for seed in range(16):
        z, drawn = survey(seed, kind)
        found, truth = sg.krige(CENTRES[drawn], z[drawn]).at(SQUARES), np.bincount(SQUARE_OF_CELL, z) / 400
        held, order = (found.lower <= truth) & (truth <= found.upper), np.argsort(found.prediction)
        rows.append((held.mean(), held[order[:5] if "left" in kind else order[-5:]].mean()))
    every, extreme = np.mean(rows, axis=0)
    assert 0.85 < every < 0.95
    assert extreme > 0.75


@pytest.mark.parametrize("transform", [None, "log"])
def test_blocks_get_the_limits_of_the_same_squares_as_polygons(transform):
    z, drawn = survey(0, "lognormal")
    given = {"xy": CENTRES[drawn], "values": z[drawn], "transform": transform}
    polygons = sg.krige(**given).at(SQUARES)
    blocks = sg.krige(**given, block_size=200).grid(200, extent=(WEST, SOUTH, WEST + 1000, SOUTH + 1000))
    normal = sg.krige(**given, limits="normal").at(SQUARES)
    ratios = (blocks.upper - blocks.lower).ravel() / (polygons.upper - polygons.lower)
    assert ratios == pytest.approx(1, abs=0.2)
    assert normal.variance == pytest.approx(polygons.variance)
    assert not np.allclose(normal.upper, polygons.upper, rtol=0.02)


def test_a_mean_that_is_given_exactly_has_limits_without_width():
    z, drawn = survey(1, "lognormal")
    halves = [box(WEST + x, SOUTH, WEST + x + 500, SOUTH + 1000) for x in (0, 500)]
    found = sg.krige_with_areas(CENTRES[drawn], z[drawn], halves, area_values=[14, 16], cell_size=50).at(halves)
    assert (found.lower, found.upper) == (pytest.approx([14, 16], abs=1e-4), pytest.approx([14, 16], abs=1e-4))


@pytest.mark.parametrize("side", [1.0, -1.0])
def test_exceedance_is_the_inverse_of_the_limits(side):
    spread = AreaDistribution(np.array([10.0]), np.array([3.0]), np.array([0.6]), side)
    for chance in (0.01, 0.3, 0.95):
        assert spread.above(float(spread.quantile(chance)[0])) == pytest.approx(1 - chance)
    assert (spread.above(-1e9), spread.above(1e9)) == (pytest.approx(1), pytest.approx(0, abs=1e-9))
    assert side * (spread.quantile(0.95) + spread.quantile(0.05) - 20) > 0
