import numpy as np
import pytest
from scipy import optimize
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.data import exponential, gaussian_field
from soilgeostat.core.kriging.automatic import FitSettings, fit_variogram
from soilgeostat.core.kriging.cokriging import Cokriging, fit_cokriging_model
from soilgeostat.core.kriging.design import Design
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.kriging.reml import RestrictedLikelihood
from soilgeostat.core.kriging.trend import fit_trend
from soilgeostat.core.kriging.universal import UniversalKriging
from soilgeostat.core.labels import Legend
from soilgeostat.core.messages import SoilGeostatError
from soilgeostat.core.samples import Samples, make_samples
from soilgeostat.core.soilmaps.soilmap import Lookup, SoilMap
from soilgeostat.core.variograms.coregionalisation import Coregionalisation
from soilgeostat.core.variograms.fitting import fit_model
from soilgeostat.core.variograms.lags import make_lags
from soilgeostat.core.variograms.text import parse_model

RNG = np.random.default_rng(0)
XY, TARGETS = RNG.uniform(0, 1000, (120, 2)), RNG.uniform(0, 1000, (15, 2))
VALUES = gaussian_field(XY, RNG) * np.where(XY[:, 0] > 500, 2, 1) + XY[:, 1] / 300 + 2 * (XY[:, 0] > 500)
MODEL, HALVES = parse_model("0.1 Nug + 1 Exp(150)"), SoilMap.of([box(0, 0, 500, 1000), box(500, 0, 1000, 1000)], "ab")


def constrained(among, cross, drift, target_drift):
    """Weights and multipliers of the bordered system."""
    size = drift.shape[1]
    solution = np.linalg.solve(
        np.block([[among, drift], [drift.T, np.zeros((size, size))]]), np.vstack([cross, target_drift.T])
    )
    return solution[:-size], solution[-size:]


@pytest.mark.parametrize("standardise", [False, True])
def test_universal_kriging_equals_the_bordered_system(standardise):
    design = Design(XY, degree=1, legend=HALVES.legend, codes=HALVES.classes_at(XY))
    trend = fit_trend(make_samples(XY, VALUES), design, MODEL, standardise=standardise)
    found = UniversalKriging(trend, classes=Lookup(HALVES, HALVES.codes)).at_points(TARGETS)
    own, scale = trend.scales[HALVES.classes_at(XY)], trend.scales[HALVES.classes_at(TARGETS)]
    among, cross = (
        exponential(XY, XY, 0.1, 1, 150) * np.outer(own, own),
        exponential(XY, TARGETS, 0.1, 1, 150) * np.outer(own, scale),
    )
    drift, target = (np.column_stack([p[:, 0] < 500, p[:, 0] >= 500, p]) for p in (XY, TARGETS))
    weights, multipliers = constrained(among, cross, drift, target)
    spread = np.einsum("ij,ik,kj->j", weights, among, weights)
    np.testing.assert_allclose(found.mean, VALUES @ weights, atol=1e-9)
    np.testing.assert_allclose(found.variance, 1.1 * scale**2 - 2 * (weights * cross).sum(axis=0) + spread, atol=1e-9)
    np.testing.assert_allclose(
        found.log_mean - found.mean, (1.1 * scale**2 - spread) / 2, atol=1e-9
    )  # unbiased for logs
    assert (trend.scales[1] > 1.2 * trend.scales[0]) == standardise


def test_with_only_a_constant_it_is_ordinary_kriging_also_locally():
    samples = make_samples(XY, VALUES)
    ours = UniversalKriging(fit_trend(samples, Design(XY), MODEL), Neighbourhood(9))
    theirs = OrdinaryKriging(samples, MODEL, Neighbourhood(9))
    for one, other in (
        (ours.at_points(TARGETS), theirs.at_points(TARGETS)),
        (ours.leave_out_each(np.arange(120)), theirs.leave_one_out()),
    ):
        np.testing.assert_allclose([one.mean, one.variance], [other.mean, other.variance], atol=1e-9)


@pytest.mark.parametrize("error", [0.0, 0.05])
def test_reml_agrees_with_a_direct_maximisation(error):
    values, drift = (
        gaussian_field(XY, np.random.default_rng(1), 0.3) + XY[:, 0] / 200,
        np.column_stack([np.ones(120), XY[:, 0]]),
    )

    def deviance(logs):
        matrix = exponential(XY, XY, *np.exp(logs)) + error * np.eye(120)
        inverse = np.linalg.inv(matrix)
        information = drift.T @ inverse @ drift
        residuals = values - drift @ np.linalg.solve(information, drift.T @ inverse @ values)
        return np.linalg.slogdet(matrix)[1] + np.linalg.slogdet(information)[1] + residuals @ inverse @ residuals

    direct = optimize.minimize(deviance, np.log([0.3, 1, 150]), method="BFGS")
    samples = make_samples(XY, values, np.full(120, error))
    model = RestrictedLikelihood(samples, drift).maximise(fit_model(make_lags(samples).estimate(), "exponential")).model
    found = [model.nugget, model.structures[0].sill, model.structures[0].range]
    assert deviance(np.log(found)) == pytest.approx(direct.fun, abs=0.01)
    assert found == pytest.approx(np.exp(direct.x), rel=0.05, abs=1e-3)  # a nugget may be 0


def test_reml_recovers_simulated_parameters():
    found = []
    for seed in range(9):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (250, 2))
        model = fit_variogram(
            make_samples(xy, gaussian_field(xy, rng, 0.3, 1, 100)), FitSettings("REML", "exponential")
        ).model
        found.append([model.nugget, model.structures[0].sill, model.structures[0].range])
    assert np.median(found, axis=0) == pytest.approx([0.3, 1, 100], rel=0.25)


@pytest.mark.parametrize("count", [0, 7])
def test_cokriging_equals_the_bordered_system(count):
    model = Coregionalisation.parse("1: 0.1 Nug + 1 Exp(150); 2: 4000 Nug + 90000 Exp(150); 1x2: 5 Nug - 200 Exp(150)")
    first, second = make_samples(XY[:60], VALUES[:60]), make_samples(XY[40:], 5000 - 300 * VALUES[:80])
    found = Cokriging(first, second, model, Neighbourhood(count)).at_points(TARGETS)
    for number, target in enumerate(TARGETS[:, None]):
        a, b = (s[np.argsort(cdist(target, s.xy)[0])[: count or None]] for s in (first, second))
        link = exponential(a.xy, b.xy, 5, -200, 150)
        among = np.block(
            [[exponential(a.xy, a.xy, 0.1, 1, 150), link], [link.T, exponential(b.xy, b.xy, 4000, 90000, 150)]]
        )
        cross = np.vstack([exponential(a.xy, target, 0.1, 1, 150), exponential(b.xy, target, 5, -200, 150)])
        weights, multipliers = constrained(
            among, cross, np.repeat(np.eye(2), [len(a), len(b)], axis=0), np.array([[1.0, 0.0]])
        )
        expected = [
            np.append(a.values, b.values) @ weights,
            1.1 - cross.T[0] @ weights - multipliers[0],
            -multipliers[0],
        ]
        np.testing.assert_allclose(
            [found.mean[number], found.variance[number], found.multiplier[number]], np.ravel(expected), atol=1e-8
        )
    assert Coregionalisation.parse(str(model)) == model


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1: 1 Sph(9); 2: 4 Sph(9); 1x2: 2.1 Sph(9)", "at most 2 in size"),
        ("1: 1 Sph(9); 2: 4 Sph(9); 1x2: 1 Sph(8)", r"1 Sph\(8\).*at most 0"),
        ("1: 1 Sph(9); 2: 4 Sph(9)", "three variograms"),
        ("1: -1 Sph(9); 2: 4 Sph(9); 1x2: 0 Nug", "0 or more"),
    ],
)
def test_an_invalid_coregionalisation_is_refused_with_the_reason(text, reason):
    with pytest.raises(SoilGeostatError, match=reason):
        Coregionalisation.parse(text)


@pytest.mark.parametrize("shared", [True, False])
def test_a_fitted_model_gains_from_a_denser_second_variable(shared):
    ratios = []
    for seed in range(4):
        rng = np.random.default_rng(seed)
        xy = rng.uniform(0, 1000, (800, 2))
        one, other = gaussian_field(xy, rng, 0.05, 1, 100, 2).T
        first, second = (
            make_samples(xy[:80], one[:80]),
            make_samples(xy, 40 - 9 * one + 4 * other)[np.arange(0 if shared else 80, 500)],
        )
        model = fit_cokriging_model(first, second)
        assert sum(sills[2] for sills in model.sills) < 0
        both, alone = Cokriging(first, second, model), OrdinaryKriging(first, model.direct(0))
        ratios.append(np.divide(*(np.std(k.at_points(xy[500:]).mean - one[500:]) for k in (both, alone))))
    assert np.mean(ratios) < 0.92


def test_samples_off_the_map_have_a_level_of_their_own():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 900, (120, 2))
    codes = np.array([0, 1, -1])[(xy[:, 0] // 300).astype(int)]
    samples = Samples(xy, np.array([10.0, 40, 100])[codes] + rng.normal(size=120), np.zeros(120))
    design = Design(xy, legend=Legend(("a", "b", "unsampled")), codes=codes)
    trend = fit_trend(samples, design, parse_model("0.5 Nug + 0.5 Exp(100)"))
    assert design.names == ["a", "b", "off the map"]
    np.testing.assert_allclose(trend.coefficients, [10, 40, 100], atol=0.6)
    assert 10 < (design.levels @ trend.coefficients)[2] < 40
    assert (trend.level_variances > 0).tolist() == [False, False, True, False]
