"""Profiles at standard depths."""

import numpy as np
import pytest
from mpspline import mpspline
from qgis.core import QgsProcessingException

import soilgeostat as sg
from helpers.data import ROOT
from helpers.layers import make_points, places, run
from helpers.site import SOUTH, WEST

DEPTHS = [0, 5, 15, 30, 60, 100, 200]
INTERVALS = list(zip(DEPTHS, DEPTHS[1:]))


def depths(rows, *outputs, **parameters):
    """From rows of a profile's number, top, bottom and value."""
    profile, top, bottom, z = map(list, zip(*rows))
    layer = make_points(
        [(WEST + 40 * number, SOUTH) for number in profile], id=[f"P{n}" for n in profile], top=top, bottom=bottom, z=z
    )
    given = {"INPUT": layer, "FIELDS": ["z"], "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "PROFILE_FIELD": "id"}
    return run("profiledepths", "OUTPUT", *outputs, **given | parameters)


def values(outcome):
    return np.array([column for name, column in outcome.table().items() if name.startswith("z_")]).T


def varied_profiles():
    """Falling, rising and bulging ones of 2 to 7 horizons, a third of them with a gap."""
    rng, rows = np.random.default_rng(0), []
    for number in range(50):
        ends = np.cumsum([0, *rng.integers(8, 45, rng.integers(2, 8))])
        middles = (ends[1:] + ends[:-1]) / 2
        shape = [0.4 + 3 * np.exp(-middles / 35), 5 + middles / 80, 12 + 20 * np.exp(-(((middles - 60) / 35) ** 2))]
        own = [
            *zip(
                [number] * 9,
                ends.tolist(),
                ends[1:].tolist(),
                (shape[number % 3] * rng.lognormal(0, 0.1, len(middles))).tolist(),
            )
        ]
        rows += own[:1] + own[2:] if len(own) > 3 and rng.random() < 0.5 else own
    return rows


def theirs(rows, scale):
    """By mpspline, which reads the curve at the top of each unit of depth, with `scale` units to the cm."""
    found = []
    for number in range(50):
        horizons = [
            {"upper": top * scale, "lower": bottom * scale, "z": z} for n, top, bottom, z in rows if n == number
        ]
        wanted = [(top * scale, bottom * scale) for top, bottom in INTERVALS]
        wide = mpspline({"horizons": horizons}, "z", wanted, lam=0.1 * scale, output_type="wide")
        found.append([wide[f"z_{top}_{bottom}"] for top, bottom in wanted])
    return np.array(found)


def test_splines_agree_with_mpspline():
    rows = varied_profiles()
    differences = np.abs(values(depths(rows, METHOD=0)) / theirs(rows, 1) - 1)
    print(f"Largest difference from mpspline: {np.nanmax(differences):.2%} in {np.isfinite(differences).sum()} values")
    assert np.isfinite(differences).sum() > 200
    # Its own steps of 1 cm put it up to 2% off on a steep curve. With finer ones the two are the same.
    assert not (differences > np.abs(theirs(rows, 100) / theirs(rows, 1) - 1) + 3e-4).any()
    assert np.nanquantile(differences, 0.99) < 0.02
    np.testing.assert_allclose(values(depths(rows, METHOD=0, LEAST_SHARE=0)), theirs(rows, 100), rtol=3e-4)


@pytest.mark.parametrize(
    ("settings", "tolerance"), [({}, 1e-12), ({"LAMBDA": 0}, 1e-12), ({"LAMBDA": 1e-4}, 1e-3), ({"METHOD": 1}, 1e-12)]
)
def test_each_horizon_keeps_its_mean_without_smoothing(settings, tolerance):
    rows = [(0, 0, 7.5, 4.0), (0, 7.5, 22, 2.5), (0, 22, 70, 0.6), (0, 70, 75, 1.5)]
    outcome = depths(rows, DEPTHS="0, 7.5, 22, 70, 75", **settings)
    np.testing.assert_allclose(values(outcome)[0], [4, 2.5, 0.6, 1.5], rtol=tolerance)
    assert "z_7p5_22" in outcome.table()


def test_the_weighted_mean_with_overlaps_and_gaps():
    rows = [(0, 20, 40, 20.0), (0, 0, 30, 10.0), (0, 50, 60, 50.0), (0, 40, 50, None), (0, 50, 60, 30.0)]
    outcome = depths(rows, DEPTHS="0,40,60,100", METHOD=1)
    np.testing.assert_allclose(values(outcome)[0], [(20 * 10 + 10 * 15 + 10 * 20) / 40, 40, np.nan])
    assert "Horizons overlap in the profile 'P0'" in outcome.warnings
    assert "1 horizons have no value of 'z'" in outcome.warnings


def test_the_order_of_the_rows_and_the_way_to_tell_profiles_do_not_matter():
    rows = varied_profiles()
    plain, shuffled = (
        depths(rows),
        depths([rows[n] for n in np.random.default_rng(0).permutation(len(rows))], PROFILE_FIELD=None),
    )
    np.testing.assert_allclose(
        values(shuffled)[np.argsort(places(shuffled["OUTPUT"])[:, 0])], values(plain), rtol=1e-10
    )


def test_litter_does_not_bend_the_soil_and_nothing_is_extrapolated():
    soil = [(0, 0, 20, 3.0), (0, 20, 65, 1.0)]
    littered = values(depths([(0, -6, -2, 45.0), (0, -2, 0, 30.0), *soil], DEPTHS="-6,0,5,60,100", LAMBDA=0))[0]
    assert littered[0] == pytest.approx(40)
    np.testing.assert_array_equal(littered[1:], values(depths(soil, DEPTHS="0,5,60,100", LAMBDA=0))[0])
    assert np.isnan(littered[3])
    np.testing.assert_allclose(values(depths([(0, 5, 30, 7.0)]))[0], [np.nan, 7, 7, np.nan, np.nan, np.nan])


def test_a_spline_that_overshoots_stays_possible():
    rows, given = [(0, 0, 10, 50.0), (0, 10, 60, 0.1), (0, 60, 100, 0.1)], {"DEPTHS": "0,5,30,45", "METHOD": 0}
    assert values(depths(rows, **given, MINIMUM=-100)).min() < 0
    assert values(depths(rows, **given, MAXIMUM=52))[0, [0, 2]].tolist() == [52, 0]


def test_skipped_profiles_are_named_with_the_reason():
    rows = [(0, 0, 30, 2.0), (1, 0, 30, None), (2, 30, 0, 1.0), (3, 210, 240, 1.0), (4, 0, 20, 1.0), (4, 20, None, 1.0)]
    outcome = depths(rows, "REPORT")
    assert outcome.table()["id"] == ["P0", "P4"]
    assert "Skipped 2 profiles ('P1', 'P2'): no horizon has both depths and a value" in outcome.warnings
    assert "Skipped the profile 'P3': it spans too little" in outcome.warnings
    assert "Left out the horizons of 2 profiles ('P2', 'P4')" in outcome.warnings
    assert "<td>P3</td>" in outcome.report()
    assert "Some profiles" in outcome.report()
    with pytest.warns(sg.SoilGeostatWarning):
        twice = sg.profile_depths(
            [[500, 0], [900, 0], [700, 0]], [0, 20, 0], [20, 40, 30], [1, 2, 3], profile=["a", "a", "b"]
        )
    assert twice.names == ["b"]
    assert "several places" in twice.skipped["a"]


def test_metres_and_heights_are_noticed_and_nonsense_is_refused():
    rows = varied_profiles()[:12]
    for factor, words in ((0.01, "read as metres"), (-1, "read as heights")):
        outcome = depths([(n, top * factor, bottom * factor, z) for n, top, bottom, z in rows])
        np.testing.assert_allclose(values(outcome), values(depths(rows)))
        assert words in outcome.warnings
    for changes, message in (
        ({"TOP_FIELD": "bottom", "BOTTOM_FIELD": "top"}, "Swap the two fields"),
        ({"DEPTHS": "30, 0"}, "from the top down"),
        ({"DEPTHS": "0-30"}, "as numbers"),
        ({"DEPTHS": "500,600"}, "No profile can be used"),
        ({"LAMBDA": -1}, "Lambda must be"),
        ({"FIELDS": ["id"]}, "not numbers"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            depths(rows, **changes)


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
def test_the_library_gives_the_same():
    profile, top, bottom, z = np.transpose(varied_profiles())
    found = sg.profile_depths(np.c_[WEST + 40 * profile, 0 * profile + SOUTH], top, bottom, {"z": z}, smoothing=2)
    np.testing.assert_allclose(np.transpose(list(found.values.values())), values(depths(varied_profiles(), LAMBDA=2)))


def test_a_laboratory_s_limits_count_as_half():
    table = run("importsamples", "OUTPUT", INPUT=ROOT / "examples/farm/laboratory.csv")["OUTPUT"]
    given = {"FIELDS": ["carbon"], "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "DEPTHS": "95,100", "METHOD": 1}
    outcome = run("profiledepths", "OUTPUT", INPUT=table, **given)
    assert np.nanmin(outcome.table()["carbon_95_100"]) == pytest.approx(0.1)
    assert "are limits or ranges" in outcome.warnings
