"""The library as a programmer meets it: its examples, its warnings and what it does with awkward arguments."""

import doctest
import inspect
import logging

import numpy as np
import pytest
from shapely.geometry import MultiPolygon, Point, Polygon, box

import soilgeostat as sg

pytestmark = pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
_rng = np.random.default_rng(3)
XY = _rng.uniform(0, 1000, (60, 2))
VALUES = 20 + 5 * np.sin(XY[:, 0] / 200) + _rng.normal(0, 1, 60)
OBSERVED = np.where(XY[:, 0] < 500, "sand", "loam")
HALVES = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000)]
MODEL = "1 Nug + 12 Sph(600)"
FUNCTIONS = [name for name in sg.__all__ if inspect.isfunction(getattr(sg, name))]


def kriged(xy=XY, values=VALUES, **options):
    return sg.krige(xy, values, **({"variogram": MODEL} | options))


@pytest.mark.parametrize("name", [*FUNCTIONS, "Variogram"])
def test_the_example_in_the_docstring(name):
    (example,) = doctest.DocTestFinder(recurse=False).find(getattr(sg, name), globs={})
    failed, tried = doctest.DocTestRunner().run(example)
    assert (failed, tried > 1) == (0, True)


def test_only_the_listed_names_are_there():
    assert set(sg.__all__) <= set(dir(sg))
    assert not hasattr(sg, "make_samples")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: kriged(XY.T), r"'xy' has the shape \(2, 60\), and must have \(n, 2\)"),
        (lambda: kriged(values=VALUES[1:]), r"'values' has the shape \(59,\), and must have \(60,\)"),
        (lambda: kriged(values=["<0.5"] * 60), "'values' must hold numbers only"),
        (lambda: kriged(values=np.ones(60)), "All values are equal"),
        (lambda: kriged(XY[:2], VALUES[:2]), "at least 3"),
        (lambda: kriged(errors=-VALUES), "error variances are negative"),
        (lambda: kriged(values=VALUES - 20, transform="log"), "have no logarithm"),
        (lambda: kriged(transform="normal score"), "'transform' must be one of: None, 'log'"),
        (lambda: kriged(limits=2), "'limits' must be one of: 'automatic', 'normal', 'cross-validation'"),
        (lambda: kriged(neighbours=-1), "'neighbours' must be 0 or more"),
        (lambda: kriged(known_mean=np.nan), "'known_mean' must be a finite number"),
        (lambda: kriged(variogram="1 Sph"), "Sph needs its range"),
        (lambda: kriged(variogram=3.0), "must be a Variogram, or its text"),
        (lambda: kriged().at(XY, confidence=90), "between 0 and 1"),
        (lambda: kriged().at(XY + 1e6), "'targets' does not overlap the data"),
        (lambda: kriged().at([Point(5, 5)]), "'targets' must be Shapely polygons"),
        (lambda: kriged().at([500, 500]), r"must have \(n, 2\)"),
        (lambda: kriged().grid(-5), "'cell_size' must be 0 or more"),
        (lambda: kriged().grid(1e-3), "Use a larger cell size"),
        (lambda: kriged().grid(extent=(0, 1000, 0, 1000)), "The extent has no size"),
        (lambda: kriged().grid(mask=box(1e6, 0, 2e6, 10)), "'mask' does not overlap the data"),
        (lambda: kriged().grid(mask=(0, 0, 10, 10)), "'mask' must be Shapely polygons"),
        (lambda: kriged().grid(mask=5), "'mask' must be Shapely polygons"),
        (lambda: sg.krige_with_delineations(XY, VALUES, HALVES, ["sand"]), "'classes' must be a flat list of 2"),
        (lambda: sg.krige_with_delineations(XY, VALUES, HALVES, None), "'classes' must be a flat list of 2"),
        (lambda: sg.krige_with_delineations(XY + 5000, VALUES, HALVES, "ab"), "'classes' must be a flat list of 2"),
        (lambda: sg.krige_with_delineations(XY + 5000, VALUES, HALVES, [1, 2]), "'polygons' does not overlap 'xy'"),
        (lambda: sg.krige_with_areas(XY, VALUES, HALVES), "Choose 'area_values'; or give samples and 'classes'"),
        (lambda: sg.krige_with_areas(XY, None, HALVES), "both 'xy' and 'values', or neither"),
        (lambda: sg.predict_classes(XY, ["sand"] * 60), "All samples are of one class"),
        (lambda: sg.predict_classes(XY, OBSERVED, HALVES), "both 'polygons' and their 'classes'"),
        (lambda: sg.simulate_classes(XY, OBSERVED, realisations=0), "'realisations' must be 1 or more"),
        (lambda: sg.simulate(XY, VALUES, degree=1, known_mean=20), "no room for a trend"),
        (lambda: sg.simulate(XY, VALUES, cell_size=0.1), "GB as one array. Ask for larger cells"),
    ],
)
def test_bad_arguments_get_their_cause(call, message):
    with pytest.raises(sg.SoilGeostatError, match=message):
        call()


def test_missing_values_are_skipped_in_any_form_with_a_warning_at_the_callers_line():
    expected = kriged(XY[1:], VALUES[1:]).at(XY[:5] + 3).prediction
    for values in ([None, *VALUES[1:]], np.r_[np.nan, VALUES[1:]], np.ma.masked_array(VALUES, np.arange(60) == 0)):
        with pytest.warns(sg.SoilGeostatWarning, match="Skipped 1 samples") as told:
            fitted = sg.krige(XY.tolist(), values, variogram=MODEL)
        assert {one.filename for one in told if one.category is sg.SoilGeostatWarning} == {__file__}
        np.testing.assert_array_equal(fitted.at(XY[:5] + 3).prediction, expected)


def test_a_masked_class_is_skipped_and_numbers_are_classes():
    codes = np.ma.masked_array((OBSERVED == "sand") * 1.0, np.arange(60) == 0)
    with pytest.warns(sg.SoilGeostatWarning, match="Skipped 1 samples"):
        assert sg.predict_classes(XY, codes).at([[100, 500], [np.nan, 0]]).classes.tolist() == ["1", ""]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: kriged(XY / 1e4 + (5, 52)), "look like degrees"),
        (lambda: sg.krige(XY, np.random.default_rng(0).normal(size=60)), "no better than the mean"),
        (lambda: kriged(variogram="0.01 Nug + 0.1 Sph(600)").at(XY + 1), "Let 'limits' come from cross-validation"),
        (lambda: kriged().grid(50, mask=Polygon([(0, 0), (900, 900), (900, 0), (0, 900)])), "Repaired 1 invalid"),
    ],
)
def test_doubts_are_warnings(call, message):
    with pytest.warns(sg.SoilGeostatWarning, match=message):
        call()


def test_notes_go_to_the_logger(caplog):
    with caplog.at_level(logging.INFO, "soilgeostat"):
        kriged()
    assert "Cross-validation of untransformed values: RMSE" in caplog.text


def test_a_fit_does_not_change_with_its_input_or_its_use():
    xy, values = XY.copy(), VALUES.copy()
    fitted = sg.krige(xy, values)
    before = fitted.grid(100)
    xy[:], values[:] = 0, 0
    fitted.grid(100, mask=HALVES[0])
    np.testing.assert_array_equal(fitted.grid(100).upper, before.upper)


def test_a_multipolygon_is_one_target_and_none_is_none():
    parts = [box(0, 0, 100, 100), box(800, 0, 900, 100)]
    whole, each = kriged().at(MultiPolygon(parts)).prediction, kriged().at([parts[0], None, parts[1]]).prediction
    assert np.isnan(each[1])
    np.testing.assert_allclose(whole, [np.nanmean(each)], rtol=0.01)


def test_variograms_by_class_and_the_boundaries_found():
    stepped, models = VALUES + 30 * (XY[:, 0] > 500), {"Sand": MODEL, "loam": sg.Variogram.parse("2 Nug + 9 Exp(300)")}
    fitted = sg.krige_with_delineations(XY, stepped, HALVES, ["sand", "loam"], variogram=models)
    assert fitted.variogram == {"sand": sg.Variogram.parse(MODEL), "loam": models["loam"]}
    assert fitted.delineations == {("loam", "sand"): "accurate"}
