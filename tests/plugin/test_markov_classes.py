"""Rare classes, edges and long chains in the Markov random field of classes."""

import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import Point

from helpers.layers import make_points, make_polygons, run
from helpers.square import CENTRES, CORNER, EXTENT, names, smooth_field

RARE = 4
MIDDLE = Point(CORNER + 500)
RING = MIDDLE.buffer(490).difference(MIDDLE.buffer(200))


def survey(seed):
    """300 samples of three classes in ragged patches, of which three are of a fourth class."""
    rng = np.random.default_rng(seed)
    codes = np.argmax([smooth_field(rng, 40) + rng.normal(0, 0.4, 10_000) for _ in range(3)], axis=0)
    cells = rng.choice(10_000, 300, replace=False)
    codes[cells[:3]] = RARE - 1
    return {"INPUT": make_points(CENTRES[cells], soil=names(codes[cells])), "FIELD": "soil", "CELL_SIZE": 10}


@pytest.mark.parametrize(("seed", "masked"), [(0, False), (1, True)])
def test_a_rare_class_stays_rare_also_at_the_edge(seed, masked):
    area = {"MASK": make_polygons([RING])} if masked else {"EXTENT": EXTENT}
    found = []
    for algorithm in ("bmesimulation", "mrfclasses"):
        stack = run(algorithm, "STACK", REALISATIONS=20, **survey(seed), **area).cells("STACK")
        inside = np.isfinite(stack[0])
        edge = inside & ~ndimage.binary_erosion(inside)
        found.append([np.mean(stack[:, where] == RARE) for where in (inside, edge)])
    assert found[1][0] == pytest.approx(found[0][0], rel=0.25)
    assert found[1][1] == pytest.approx(found[0][1], rel=0.5)


def test_a_long_chain_shows_no_squares_and_keeps_its_pattern():
    def changes(burn_in):
        """How often the class changes across each line between columns, and between rows."""
        stack = run("mrfclasses", "STACK", REALISATIONS=12, BURN_IN=burn_in, EXTENT=EXTENT, **survey(2)).cells("STACK")
        return np.array([(np.diff(view, axis=2) != 0).mean(axis=(0, 1)) for view in (stack, stack.swapaxes(1, 2))])

    short, long = changes(10), changes(80)
    assert long.mean() == pytest.approx(short.mean(), rel=0.05)
    for side in range(4, 26):
        for first in range(side):
            assert long[:, first::side].mean() < 1.2 * long.mean()
