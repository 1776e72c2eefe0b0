import numpy as np
import pytest
from scipy import integrate, stats

from helpers.data import exponential, gaussian_field
from soilgeostat.core.kriging.automatic import fit_variogram
from soilgeostat.core.kriging.bme import Sites, fit_soft_variogram, propagate
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.kriging.softdata import SoftData
from soilgeostat.core.samples import Samples, make_samples
from soilgeostat.core.variograms.text import parse_model


def normal_moments_between(low, high):
    """By the midpoint rule, since SciPy 1.5 gives a truncated normal a negative variance."""
    z = low + (np.arange(100_000) + 0.5) * (high - low) / 100_000
    weights = np.exp(((z**2).min() - z**2) / 2)
    mean = np.average(z, weights=weights)
    return mean, np.average((z - mean) ** 2, weights=weights)


def test_moments_hold_in_far_tails_and_for_histograms():
    soft = SoftData.of_intervals(np.zeros((4, 2)), np.array([np.nan, 30, -1, 2]), np.array([-25, np.nan, 0.5, 2.001]))
    found = soft.moments(np.zeros(4), np.ones(4))
    expected = np.transpose([normal_moments_between(*ends) for ends in ((-28, -25), (30, 33), (-1, 0.5))])
    np.testing.assert_allclose(np.array(found)[:, :3], expected, rtol=1e-4)
    assert (found[0][3], found[1][3]) == pytest.approx((2.0005, 1e-6 / 12), rel=0.02)
    mass = [
        sum(
            p * integrate.quad(lambda z, n=n: z**n * stats.norm.pdf(z, 1, 2), a, b)[0]
            for a, b, p in ((-2, 0, 0.1), (0, 4, 0.2))
        )
        for n in range(3)
    ]
    found = SoftData.of_histograms(np.zeros((1, 2)), ["-2..0: 0.2; 0-4: 0.8"]).moments(np.ones(1), np.full(1, 4.0))
    assert np.ravel(found) == pytest.approx([mass[1] / mass[0], mass[2] / mass[0] - (mass[1] / mass[0]) ** 2])


def test_the_posterior_agrees_with_rejection_sampling():
    xy = np.array(
        [[0, 0], [200, 50], [60, 40], [100, 0], [120, 90], [30, 120], [150, 150], [80, 60], [60, 40], [140, 110.0]]
    )
    exact, lower, upper = (
        np.array([0.5, -0.3]),
        np.array([np.nan, np.nan, 0.2, -0.5]),
        np.array([-0.2, 0.0, np.nan, 1.0]),
    )
    covariances = exponential(xy, xy, 0.1, 1, 150)
    gain = np.linalg.solve(covariances[:2, :2], covariances[:2, 2:]).T
    rng = np.random.default_rng(0)
    draws = rng.multivariate_normal(gain @ exact, covariances[2:, 2:] - gain @ covariances[:2, 2:], 3_000_000)
    kept = ~((draws[:, :4] < lower) | (draws[:, :4] > upper)).any(axis=1)
    density = np.select([draws[:, 4] < -1, draws[:, 4] < 0, draws[:, 4] < 2], [0, 0.3, 0.35], 0)
    draws = draws[kept & (rng.uniform(0, 0.35, len(draws)) < density), 5:]
    soft = SoftData.of_intervals(xy[2:6], lower, upper) + SoftData.of_histograms(xy[6:7], ["-1..0: 0.3; 0..2: 0.7"])
    model = parse_model("0.1 Nug + 1 Exp(150)")
    sites = propagate(Sites.start(Samples(xy[:2], exact, np.zeros(2)), soft)[0], model, Neighbourhood(), known_mean=0.0)
    found, sd = OrdinaryKriging(sites.samples, model, known_mean=0.0).at_points(xy[7:]), draws.std(axis=0)
    assert len(draws) > 50_000
    assert (np.abs(found.mean - draws.mean(axis=0)) < 0.02 * sd).all()
    assert np.sqrt(found.variance) == pytest.approx(sd, rel=0.02)


@pytest.mark.slow
def test_with_40_percent_censored_it_beats_substituting_and_dropping():
    errors, means, sills = [], [], []
    for seed in range(8):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (600, 2))
        truth = 4 + gaussian_field(xy, rng, 0.1, 1, 100)
        places, values, limit = xy[:200], truth[:200], np.quantile(truth[:200], 0.4)
        low = values < limit
        soft = SoftData.of_intervals(places[low], np.full(low.sum(), np.nan), np.full(low.sum(), limit))
        sites, variance = Sites.start(make_samples(places[~low], values[~low]), soft)
        model = fit_soft_variogram(sites, variance)[0]
        sites = propagate(sites, model, Neighbourhood())
        rivals = [make_samples(places, np.where(low, stand_in, values)) for stand_in in (limit, limit / 2, np.nan)]
        krigings = [
            OrdinaryKriging(sites.samples, model, known_mean=sites.mean),
            *(OrdinaryKriging(s, fit_variogram(s).model) for s in rivals),
        ]
        errors.append([np.sqrt(np.mean((k.at_points(xy[200:]).mean - truth[200:]) ** 2)) for k in krigings])
        means.append(sites.mean - values.mean())
        sills.append(model.gamma([200])[0] / (1.1 - np.exp(-2)))
    ours, *others = np.mean(errors, axis=0)
    print(f"RMSE {ours:.3f}; with the limit, half of it, and dropped: {np.round(others, 3)}")
    assert ours < min(others)
    assert abs(np.mean(means)) < 0.1
    assert np.mean(sills) == pytest.approx(1, abs=0.2)
