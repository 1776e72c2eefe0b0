"""A densely sampled plot counts for its area."""

import numpy as np
import pytest

from soilgeostat.core.places.declustering import declustering_weights


def lattice(across, along):
    return np.stack(np.meshgrid(np.arange(0, 1000, across), np.arange(0, 1000, along)), axis=-1).reshape(-1, 2) * 1.0


def disc(rng, count, centre=(400, 600), radius=50):
    angle, distance = rng.uniform(0, 2 * np.pi, count), radius * np.sqrt(rng.random(count))
    return centre + distance[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])


def turned(xy):
    return xy @ [[0.8, 0.6], [-0.6, 0.8]]


SURVEYS = {
    "few": lambda rng: rng.random((25, 2)) * 1000,
    "random": lambda rng: rng.random((150, 2)) * 1000,
    "many": lambda rng: rng.random((20_000, 2)) * 1000,
    "grid": lambda rng: lattice(80, 80),
    "tracks": lambda rng: lattice(100, 2),
    "slanting tracks": lambda rng: turned(lattice(40, 3)),
    "transect": lambda rng: rng.random((200, 1)) * [600, 800],
    "two farms": lambda rng: np.vstack([rng.random((200, 2)) * 1000, rng.random((50, 2)) * 500 + 20_000]),
    "strays": lambda rng: np.vstack([rng.random((200, 2)) * 1000, rng.random((4, 2)) * 50_000]),
}


@pytest.mark.parametrize("name", SURVEYS)
def test_an_even_survey_keeps_its_weights(name):
    for seed in range(10):
        assert (declustering_weights(SURVEYS[name](np.random.default_rng(seed))) == 1).all()


@pytest.mark.parametrize("name", ["random", "grid"])
@pytest.mark.parametrize(("count", "radius"), [(30, 20), (150, 50), (20_000, 50), (400, 200)])
def test_a_plot_counts_for_its_area(name, count, radius):
    rng = np.random.default_rng(1)
    rest = SURVEYS[name](rng)
    xy = np.vstack([rest, disc(rng, count, radius=radius)]) + np.array([500_000, 5_000_000])
    weights, order = declustering_weights(xy), rng.permutation(len(xy))
    distance = np.hypot(*(xy - [500_400, 5_000_600]).T)
    due = len(rest) * np.pi * radius**2 / 1e6
    assert 0.6 * due < weights[distance <= radius].sum() < 1.5 * due + 2
    assert (weights[distance > radius + 200] == 1).all()
    assert np.array_equal(declustering_weights(xy[order]), weights[order])
