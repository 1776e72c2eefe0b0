"""The monotone curve, and what the names of fields say."""

import numpy as np
import pytest
from scipy.interpolate import PchipInterpolator

from soilgeostat.core.profiles.curves import Horizons, monotone_curves
from soilgeostat.core.profiles.horizons import is_open_depth
from soilgeostat.core.profiles.units import content_unit_in, depth_unit_in, is_amount


def curve(ends, values, *possible):
    ends = np.array(ends, float)
    return monotone_curves(
        Horizons(np.zeros(len(values), int), ends[:-1], ends[1:], np.array(values, float)), *possible
    )


@pytest.mark.parametrize("kind", ["gentle", "wild", "zeros", "both signs"])
def test_every_horizon_keeps_its_mean_and_stays_among_its_neighbours(kind):
    rng = np.random.default_rng(0)
    for _ in range(60):
        ends = np.cumsum([0, *rng.integers(1, 60, rng.integers(3, 8))])
        values = rng.lognormal(0, 0.4 if kind == "gentle" else 2, len(ends) - 1)
        values = {"zeros": values.round(), "both signs": values - 1}.get(kind, values)
        found = curve(ends, values, -np.inf if kind == "both signs" else 0)
        np.testing.assert_allclose([found.means(1, *own)[0] for own in zip(ends, ends[1:])], values, atol=1e-10)
        along = found.drawn(0)[1].reshape(len(values), -1)
        around = np.array([values[:-2], values[1:-1], values[2:]])
        assert (along[1:-1].min(axis=1) >= around.min(axis=0) - 1e-9).all()
        assert (along[1:-1].max(axis=1) <= around.max(axis=0) + 1e-9).all()
        slopes = np.diff(along, axis=1)
        assert ((slopes >= -1e-9).all(axis=1) | (slopes <= 1e-9).all(axis=1)).all()
        assert kind == "both signs" or along.min() >= -1e-12


def test_inside_a_smooth_profile_it_is_the_slope_of_scipy_s_monotone_cubic():
    ends, values = np.array([0, 10, 25, 45, 70, 100]), [4.0, 3.0, 2.1, 1.5, 1.1]
    running = PchipInterpolator(ends, np.append(0, np.cumsum(values * np.diff(ends))))
    for top, bottom in ((10, 15), (15, 30), (30, 60), (60, 70)):
        expected = (running(bottom) - running(top)) / (bottom - top)
        assert curve(ends, values).means(1, top, bottom)[0] == pytest.approx(expected)


def test_a_gap_is_bridged_between_its_two_sides():
    top, bottom = np.array([0.0, 40]), np.array([20.0, 60])
    along = monotone_curves(Horizons(np.zeros(2, int), top, bottom, np.array([3.0, 1.0]))).drawn(0)[1]
    assert (np.diff(along) <= 1e-12).all()
    assert 3 > along[11] == pytest.approx(along[12])
    assert 1 < along[23] == pytest.approx(along[24])


@pytest.mark.parametrize(
    ("unit", "names"),
    [
        ("feet", ["top_ft", "TopFt", "DEPTHFT", "From (ft bgs)", "depth in feet", "top (')", "ftbgs"]),
        ("inches", ["top_in", "Top (in)", "depth (in)_top", "TopInches", 'top (")', "TOPIN"]),
        ("m", ["top_m", "From (m)", "depth in m", "mbgl", "van (m-mv)", "top metres"]),
        ("mm", ["top_mm", "Depth [mm]", "TOPMM"]),
        ("cm", ["top_cm", "top in cm", "Tiefe (cm)"]),
        ("", ["top", "bottom", "from", "left", "botm", "hzdept_r", "begin", "depth_in_profile", "min", "depth_top"]),
    ],
)
def test_the_unit_in_the_name_of_a_depth(unit, names):
    assert {name: depth_unit_in(name) for name in names} == dict.fromkeys(names, unit)


def test_amounts_and_contents_are_told_apart_by_name():
    amounts = ["stock_t_ha", "SOCstock", "C (Mg/ha)", "N kg ha-1", "C (kg/m²)", "tC/ha", "N lb/ac", "C-voorraad"]
    others = ["carbon", "Pb (mg/kg)", "livestock", "Stockholm", "density g/cm3", "MWD_mm", "clay %", "C (kg/m3)"]
    assert [name for name in amounts + others if is_amount(name)] == amounts
    names = ["soc_g_kg", "C (g kg-1)", "Pb mg/kg", "P_ppm", "Cd (µg/g)", "OC (%)", "oc_pct", "carbon"]
    assert list(map(content_unit_in, names)) == ["g/kg", "g/kg", "mg/kg", "mg/kg", "mg/kg", "%", "%", ""]


def test_open_depths():
    texts = ["70+", "70 +", " >70", "≥ 0,7", "70cm+", "70+ cm", "70-", "+", "70...", "70(+)"]
    assert [text for text in [*texts, "70", "+70", "-5", "70-90", "Bt"] if is_open_depth(text)] == texts
