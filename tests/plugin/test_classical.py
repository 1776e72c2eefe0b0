"""CLASSICAL gives the published methods: against naive solutions, on a survey with a dense plot."""

import numpy as np
import pytest
from scipy import optimize, special, stats
from scipy.spatial.distance import cdist, pdist
from shapely.geometry import box

import soilgeostat as sg
from helpers.data import dense_kriging, gaussian_field
from helpers.layers import make_points, make_polygons, run
from helpers.site import SOUTH, WEST
from helpers.trial import RESULTS, Trial

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
_rng = np.random.default_rng(0)
CORNER = np.array([WEST, SOUTH], float)
XY = np.vstack([_rng.uniform(0, 1000, (200, 2)), _rng.uniform((150, 600), (230, 680), (120, 2))]) + CORNER
VALUES = 20 + 2 * gaussian_field(XY, _rng, 0.2, 0.8, 120)
TARGETS = _rng.uniform(0, 1000, (150, 2)) + CORNER
WITH_A_SWITCH = [
    "variogram",
    "delineations",
    "ordinarykriging",
    "universalkriging",
    "cokriging",
    "bmecontinuous",
    "modelassistedkriging",
    "stratifiedkriging",
    "okpd",
    "atpkriging",
    "aapkriging",
    "residualkriging",
    "bmeclasses",
    "indicatorkriging",
    "gaussiansimulation",
    "mrfcontinuous",
    "indicatorsimulation",
    "bmesimulation",
    "mrfclasses",
]


def covariances(model, first, second):
    """Written out from the definitions of the shapes."""
    total = model.nugget * (cdist(first, second) == 0)
    for one in model.structures:
        sine, cosine = np.sin(np.radians(one.angle)), np.cos(np.radians(one.angle))
        axes = np.array([[sine, cosine / one.ratio], [cosine, -sine / one.ratio]])
        r, kappa = (
            np.maximum(cdist((first - CORNER) @ axes, (second - CORNER) @ axes) / one.range, 1e-20),
            one.smoothness,
        )
        shapes = {
            "Exp": lambda r=r: np.exp(-r),
            "Sph": lambda r=r: np.where(r < 1, 1 - 1.5 * r + 0.5 * r**3, 0),
            "Mat": lambda r=r, k=kappa: 2 ** (1 - k) / special.gamma(k) * r**k * special.kv(k, r),
        }
        total = total + one.sill * shapes[one.shape]()
    return total


def kriged(model, xy, values):
    return dense_kriging(covariances(model, xy, xy), covariances(model, xy, TARGETS), model.sill, values)[:2]


def assert_equal_with_normal_limits(table, mean, variance):
    reach = stats.norm.ppf(0.95) * np.sqrt(variance)
    found = [table[name] for name in ("pred", "var", "lower", "upper")]
    np.testing.assert_allclose(found, [mean, variance, mean - reach, mean + reach], rtol=1e-7)


def test_the_variogram_is_the_weighted_least_squares_fit_to_all_pairs():
    distances, halves = pdist(XY), pdist(VALUES[:, None]) ** 2 / 2
    lags = [(distances > start) & (distances <= start + 40) for start in range(0, 400, 40)]
    h, gamma, pairs = np.transpose([(distances[lag].mean(), halves[lag].mean(), lag.sum()) for lag in lags])
    expected, _ = optimize.curve_fit(
        lambda h, nugget, sill, scale: nugget + sill * (1 - np.exp(-h / scale)),
        h,
        gamma,
        (1, 3, 100),
        (h / pairs) ** 0.5,
        bounds=(0, np.inf),
    )
    settings = {
        "estimator": "Matheron",
        "model_type": "exponential",
        "anisotropy": False,
        "lag_width": 40,
        "max_lag": 400,
    }
    classical, ours = (sg.fit_variogram(XY, VALUES, classical=flag, **settings) for flag in (True, False))
    (structure,) = classical.structures
    np.testing.assert_allclose([classical.nugget, structure.sill, structure.range], expected, rtol=2e-3, atol=1e-6)
    assert ours.structures[0].range != pytest.approx(structure.range, rel=0.02)


def test_ordinary_kriging_with_a_fitted_variogram_equals_the_textbook():
    given = {"INPUT": make_points(XY, z=VALUES), "FIELD": "z", "TARGETS": make_points(TARGETS), "CELL_SIZE": 100}
    found, ours = (run("ordinarykriging", "OUTPUT", "REPORT", CLASSICAL=flag, **given) for flag in (True, False))
    model = sg.Variogram.parse(found["MODEL"])
    assert model == sg.fit_variogram(XY, VALUES, classical=True) != sg.Variogram.parse(ours["MODEL"])
    assert_equal_with_normal_limits(found.table(), *kriged(model, XY, VALUES))
    np.testing.assert_allclose(sg.krige(XY, VALUES, classical=True).at(TARGETS).upper, found.table()["upper"])
    remedies = ours.report().split("Remedies that acted")[1].split("<h2>")[0]
    assert "crowd a plot" in remedies
    assert "times as wide as normal ones" in remedies


def test_okpd_equals_the_equations_of_boucneau():
    """The true line zigzags 120 m to each side of the mapped one."""
    x, y = (XY - CORNER).T
    values = VALUES + 12 * (x - 500 > 240 * (np.abs(2 * (y / 170 % 1) - 1) - 0.5))
    halves = [box(WEST + west, SOUTH, WEST + west + 500, SOUTH + 1000) for west in (0, 500)]
    given = {"INPUT": make_points(XY, z=values), "FIELD": "z", "MAP": make_polygons(halves, unit=["a", "b"])}
    given |= {"MAP_FIELD": "unit", "CLASSICAL": True, "TOLERANCE": 10}
    line = run("delineations", "OUTPUT", **given).table()
    assert line["type"][0].startswith("inaccurate")
    found = run("okpd", "OUTPUT", TARGETS=make_points(TARGETS), CELL_SIZE=100, **given)

    (d_a,), (d_b,) = line["d_a"], line["d_b"]
    models = [sg.Variogram.parse(text.split(":")[1]) for text in found["MODEL"].split(";")]
    sides = x - 500 <= min(d_a, 0), x - 500 >= max(d_b, 0)  # samples in the zone are left out
    (z_a, var_a), (z_b, var_b) = (kriged(model, XY[side], values[side]) for model, side in zip(models, sides))
    p_b = np.clip((TARGETS[:, 0] - WEST - 500 - d_a) / (d_b - d_a), 0, 1)  # Eq. 5
    p_a = 1 - p_b
    assert (p_a * p_b > 0).sum() > 10
    variance = p_a**2 * var_a + p_b**2 * var_b + p_a * p_b * ((z_a - z_b) ** 2 + models[0].sill + models[1].sill)  # A7
    assert_equal_with_normal_limits(found.table(), p_a * z_a + p_b * z_b, variance)


def test_only_the_published_methods_have_the_switch():
    assert {name for name in RESULTS if Trial(name).has("CLASSICAL")} == set(WITH_A_SWITCH)


@pytest.mark.parametrize("algorithm", WITH_A_SWITCH)
def test_no_remedy_acts_and_the_result_stays_within_the_data(algorithm):
    trial = Trial(algorithm, mapped=True)
    classical, ours = trial("REPORT", CLASSICAL=True), trial()
    assert "as published, without remedies" in classical.report()
    assert "Remedies that acted" not in classical.report()
    assert np.nanmean(classical.numbers) == pytest.approx(np.nanmean(ours.numbers), rel=0.2)
