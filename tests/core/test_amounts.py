"""Automatic simulation and change through the library, on soils with a known truth."""

import numpy as np
import pytest
from scipy import stats
from shapely.geometry import box

import soilgeostat as sg
from helpers.square import CENTRES, SOUTH, SQUARE_OF_CELL, SQUARES, WEST, smooth_field
from soilgeostat.core import tasks
from soilgeostat.core.methods import automaticsimulation, jointruns
from soilgeostat.core.surveys.units import per_area

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
SITE = (WEST, SOUTH, WEST + 1000, SOUTH + 1000)
COARSE = np.arange(10_000).reshape(100, 100)[2::5, 2::5].ravel()  # the cells of 10 m at the centres of those of 50 m
GRID = {"extent": SITE, "cell_size": 50}


def soil(rng, scale=80, nugget=0.15):
    return np.sqrt(1 - nugget) * smooth_field(rng, scale) + np.sqrt(nugget) * rng.normal(size=10_000)


def in_squares(values):
    return np.bincount(SQUARE_OF_CELL, values) / np.bincount(SQUARE_OF_CELL)


def held(zones, truth, lower="lower", upper="upper"):
    return np.mean((zones[lower] - 1e-9 <= truth) & (truth <= zones[upper] + 1e-9))


@pytest.mark.parametrize("case", ["plain", "lognormal", "map and covariate", "censored"])
@pytest.mark.slow
def test_the_mean_and_variance_of_realisations_are_those_of_automatic_kriging(case):
    rng, given = np.random.default_rng(1), {}
    scores, drawn = soil(rng), rng.choice(10_000, 100, replace=False)
    truth = 10 * np.exp(0.5 * scores) if case == "lognormal" else 20 + 3 * scores
    if case == "map and covariate":
        given = {"polygons": SQUARES, "classes": np.arange(25) % 2, "covariates": lambda xy: np.sin(xy[:, 0] / 70)}
        truth = truth + 4 * (SQUARE_OF_CELL % 2) + 3 * np.sin(CENTRES[:, 0] / 70)
    values = truth[drawn]
    if case == "censored":
        given, values = {"upper": np.where(values < 18, 18, np.nan)}, np.where(values < 18, np.nan, values)
    kriged = sg.krige_automatically(CENTRES[drawn], values, **given).grid(**GRID)
    found = sg.simulate_automatically(CENTRES[drawn], values, **given, **GRID, realisations=400, stack=False)
    # 400 realisations alone put a mean 0.05 standard deviations off, and a variance 7%.
    assert np.sqrt(np.mean((found.mean - kriged.prediction) ** 2) / kriged.variance.mean()) < 0.15
    assert found.variance.mean() == pytest.approx(kriged.variance.mean(), rel=0.12)
    assert np.corrcoef(found.variance.ravel(), kriged.variance.ravel())[0, 1] > 0.7


def test_realisations_honour_the_samples_and_keep_the_correlation_where_one_field_is_missing():
    rng = np.random.default_rng(2)
    first, rest, drawn = soil(rng), soil(rng), rng.permutation(400)[:110]
    carbon, density = 3 * np.exp(0.3 * first), 1.2 * np.exp(-0.2 * (0.9 * first + 0.436 * rest))
    values = {"density": density[COARSE[drawn]], "carbon": carbon[COARSE[drawn]]}
    values["density"][45:] = values["carbon"][:10] = np.nan
    found = sg.simulate_automatically(CENTRES[COARSE[drawn]], values, **GRID, realisations=50)
    assert found.names == ("density", "carbon")
    cells, measured = found.values.reshape(50, 400, 2), np.column_stack(list(values.values()))
    assert np.nanmax(np.abs(cells[:, drawn] / measured - 1)) < 1e-4
    correlation = np.mean([stats.spearmanr(one)[0] for one in cells])
    assert correlation == pytest.approx(stats.spearmanr(carbon, density)[0], abs=0.06)
    for rows, column, truth in ((drawn[45:], 0, density), (drawn[:10], 1, carbon)):  # each tells the other
        assert np.std(cells[:, rows, column].mean(axis=0) - truth[COARSE[rows]]) < 0.55 * truth.std()


def test_fields_that_are_measured_far_apart_are_drawn_apart_with_a_warning():
    rng = np.random.default_rng(0)
    xy, values = rng.uniform(0, 1000, (40, 2)), rng.normal(20, 2, (40, 2))
    values[xy[:, 0] < 500, 0] = values[xy[:, 0] >= 500, 1] = np.nan
    with pytest.warns(sg.SoilGeostatWarning, match="drawn apart"):
        assert np.isfinite(sg.simulate_automatically(xy, values, cell_size=200, realisations=4).whole["mean"]).all()


@pytest.mark.parametrize("kind", ["hot spots", "mostly zero"])
@pytest.mark.slow
def test_shares_hold_on_soils_that_no_power_makes_normal(kind):
    rng, coverage, ratios = np.random.default_rng(3), [], []
    for _ in range(3):
        truth, drawn = 12 * np.maximum(soil(rng) - 0.5, 0), rng.choice(10_000, 100, replace=False)
        if kind == "hot spots":
            apart = np.linalg.norm(CENTRES[:, None] - CENTRES[rng.choice(10_000, 5)], axis=-1)
            truth = 20 * np.exp(0.3 * soil(rng)) + 600 * np.exp(-((apart / 55) ** 2)).sum(axis=1)
        limit = np.quantile(truth, 0.8)
        found = sg.simulate_automatically(CENTRES[drawn], truth[drawn], zones=SQUARES, threshold=limit, cell_size=25)
        coverage.append(held(found.zones, in_squares(truth > limit), "share_lo", "share_hi"))
        ratios.append([found.whole["share"] / np.mean(truth[drawn] > limit), found.whole["mean"] / truth[drawn].mean()])
        assert found.values.min() >= 0
        if kind == "mostly zero":
            assert np.mean(found.values == 0) == pytest.approx(np.mean(truth[drawn] == 0), abs=0.08)
    assert np.mean(coverage) > 0.78
    np.testing.assert_allclose(np.mean(ratios, axis=0), 1, atol=0.25)


@pytest.mark.parametrize("positive", [1, 3, 8])
def test_a_few_values_among_zeros_give_no_wild_total(positive):
    rng = np.random.default_rng(positive)
    values = np.append(rng.lognormal(size=positive), np.zeros(40 - positive))
    found = sg.simulate_automatically(rng.uniform(0, 1000, (40, 2)), values, cell_size=100, realisations=100)
    assert found.whole["lower"] < values.mean() < found.whole["upper"] < values.max()
    if positive > 1:  # one value says nothing of how large others are
        assert 0.4 < found.whole["mean"] / values.mean() < 2.5


def test_zones_have_the_means_totals_and_shares_of_their_cells():
    rng = np.random.default_rng(4)
    xy = CENTRES[rng.choice(10_000, 30, replace=False)]
    values = {"a": rng.normal(10, 1, 30), "b": rng.normal(3, 0.2, 30)}
    zones = [
        SQUARES[0],
        None,
        box(WEST + 100, SOUTH + 600, WEST + 400, SOUTH + 1100),
        box(WEST + 1, SOUTH + 1, WEST + 11, SOUTH + 21),
    ]
    settings = {"zones": zones, "realisations": 21, **GRID}
    apart = sg.simulate_automatically(xy, values, **settings).values
    with pytest.warns(sg.SoilGeostatWarning, match="1 zones lie partly"):
        found = sg.simulate_automatically(xy, values, formula="A * b^2", threshold=90, **settings)
    np.testing.assert_allclose(found.values, apart[..., 0] * apart[..., 1] ** 2, rtol=1e-6)
    np.testing.assert_allclose(found.zones["area"], [4, np.nan, 12, 0.02])
    assert found.whole["area"] == pytest.approx(4 + 12 - 2 + 0.02)
    for row, cells in ((0, found.values[:, :4, :4]), (2, found.values[:, :8, 2:8]), (3, found.values[:, 19:, :1])):
        means, shares, area = cells.mean(axis=(1, 2)), (cells > 90).mean(axis=(1, 2)), found.zones["area"][row]
        for name, each in (("total", area * means), ("share", shares)):
            stated = [found.zones[name + ending][row] for ending in ("", "_lo", "_hi")]
            np.testing.assert_allclose(stated, [each.mean(), *np.quantile(each, [0.05, 0.95])], rtol=1e-5)


def test_a_seed_fixes_the_result_and_pieces_have_no_seams(monkeypatch):
    rng = np.random.default_rng(5)
    xy = rng.uniform(0, 1000, (40, 2))
    values = 20 + 5 * np.sin(xy[:, 0] / 150) * np.cos(xy[:, 1] / 200)
    monkeypatch.setattr(jointruns, "SIDES", (16,))

    def drawn(seed):
        return sg.simulate_automatically(xy, values, cell_size=10, extent=(0, 0, 1000, 1000), realisations=6, seed=seed)

    first = drawn(1).values
    monkeypatch.setattr(tasks, "worker_count", lambda: 1)
    np.testing.assert_array_equal(drawn(1).values, first)
    assert not np.allclose(drawn(2).values, first)
    steps = (np.diff(first, axis=2) ** 2).mean(axis=(0, 1))
    assert steps[15::16].mean() == pytest.approx(steps.mean(), rel=0.2)


def test_parts_keep_their_total_and_a_large_survey_is_thinned(monkeypatch):
    monkeypatch.setattr(automaticsimulation, "MOST_SAMPLES", 25)
    rng = np.random.default_rng(6)
    with pytest.warns(sg.SoilGeostatWarning, match="honour 25 of the 30"):
        found = sg.simulate_automatically(
            rng.uniform(0, 1000, (30, 2)), 100 * rng.dirichlet([4, 6, 9], 30), total=100, cell_size=200, realisations=9
        )
    sums = found.values.sum(axis=-1)
    np.testing.assert_allclose(sums[np.isfinite(sums)], 100, rtol=1e-5)


@pytest.mark.parametrize("again", [40, 20, 0])
@pytest.mark.slow
def test_change_is_found_whatever_share_of_the_places_is_sampled_again(again):
    rng, rows = np.random.default_rng(7), []
    for _ in range(4):
        before, change = 60 + 12 * soil(rng), 6 + 3 * soil(rng, 120, 0.4)
        drawn = rng.choice(10_000, 80 - again, replace=False)
        xy, values = (
            CENTRES[np.append(drawn[:40], drawn[-40:])],
            np.append(before[drawn[:40]], (before + change)[drawn[-40:]]),
        )
        xy[40:] += rng.normal(0, 1, (40, 2))  # as a GPS errs
        found = sg.map_change(xy, values, np.repeat([2015, 2025], 40), zones=SQUARES, cell_size=40)
        rows.append(
            [
                held(found.zones, in_squares(change)),
                found.whole["upper"] - found.whole["lower"],
                found.whole["mean"] - change.mean(),
            ]
        )
    coverage, widths, errors = np.transpose(rows)
    # The paired t test's limits are 1.6 wide with 40 pairs and 2.3 with 20, and the unpaired one's are 8.9 wide.
    most = {40: 2, 20: 3, 0: 8.9}[again]
    assert coverage.mean() > 0.78
    assert widths.mean() < most
    assert np.abs(errors).max() < most


def test_change_follows_the_units_of_a_map_and_turns_with_the_dates():
    rng = np.random.default_rng(8)
    before, drawn, treated = 60 + 12 * soil(rng), rng.choice(10_000, 50, replace=False), SQUARE_OF_CELL % 2
    values = np.append(before[drawn], (before + 6 * treated + rng.normal(0, 1, 10_000))[drawn])
    given = np.tile(CENTRES[drawn], (2, 1)), values, np.repeat(["spring", "autumn"], 50), SQUARES, np.arange(25) % 2
    rise = sg.map_change(*given, before="Spring ", after="autumn", **GRID)
    assert np.abs(rise.mean.ravel() - 6 * treated[COARSE]).mean() < 0.8
    assert rise.exceedance.ravel()[treated[COARSE] == 1].mean() > 0.95
    fall = sg.map_change(*given, before="autumn", after="spring", **GRID)
    assert fall.whole["mean"] == pytest.approx(-rise.whole["mean"], abs=0.1)


def test_the_unit_of_a_total():
    units = ["t/ha", "Mg C ha-1", "kg/m²", "kg m-2", "lb/acre", "t CO2e / ha", "mg/kg", "g/m3", "mS/m", "%", ""]
    totals = [("t", 1), ("Mg C", 1), ("kg", 1e4), ("kg", 1e4), ("lb", pytest.approx(2.47105, 1e-5)), ("t CO2e", 1)]
    assert [per_area(unit) for unit in units] == totals + [None] * 5
