import numpy as np
import pytest
from shapely.geometry import box

import soilgeostat as sg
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


@pytest.mark.parametrize(("xy", "observed"), [(None, None), ([[250, 250]], ["loam"])])
def test_the_library_needs_one_sample_or_none(xy, observed):
    given = {"components": ["loam", "sand"], "shares": [7, 3], "variogram": "1 Sph(100)"}
    polygons = [box(0, 0, 1000, 1000)] * 2
    far = sg.predict_classes(xy, observed, polygons, **given).at([[900, 900]])
    assert far.probabilities[:, 0] == pytest.approx([0.7, 0.3], abs=0.03)
    drawn = sg.simulate_classes(xy, observed, polygons, cell_size=25, **given)
    assert np.mean(drawn.values == 1) == pytest.approx(0.7, abs=0.03)
