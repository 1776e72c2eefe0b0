import numpy as np
import pytest

from soilgeostat.core.classes.componentprior import GRADES, ComponentPrior


@pytest.mark.parametrize("counts", [[0, 0, 0], [3, 1, 0], [1, 2, 3]])
def test_the_posterior_is_that_of_weighing_draws_from_the_prior(counts):
    rng, counts = np.random.default_rng(0), np.array([counts], float)
    shares, background = np.array([[0.7, 0.3, 0.0]]), np.array([0.3, 0.3, 0.4])
    drawn = np.vstack(
        [
            rng.dirichlet(worth * ((1 - unlisted) * shares[0] + unlisted * background), round(600_000 * chance))
            for worth, unlisted, chance in GRADES
        ]
    )
    weights = (drawn**counts).prod(axis=1)
    mean = np.average(drawn, axis=0, weights=weights)
    variance = np.average((drawn - mean) ** 2, axis=0, weights=weights)
    found, error = ComponentPrior(shares, counts, background).updated(np.arange(1), counts)
    assert found[0] == pytest.approx(mean, abs=0.01)
    assert error[0] == pytest.approx(variance.sum() / (mean @ (1 - mean)), rel=0.05)
