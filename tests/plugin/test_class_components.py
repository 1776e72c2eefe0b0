"""Classes from a map's components, and classes that only the map has."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import soilgeostat as sg
from helpers.layers import make_points, make_polygons, run, write_raster
from helpers.site import CLASS_METHODS, CLASS_SIMULATORS
from helpers.square import CENTRES, EXTENT, SOUTH, SQUARE_OF_CELL, SQUARES, WEST, mosaic, names
from soilgeostat.core.methods import draws

PREDICTORS = ["bmeclasses", "indicatorkriging"]
SHARES = np.array([[0.6, 0.3, 0.1, 0], [0, 0.85, 0.05, 0.1], [0.4, 0, 0.25, 0.35], [0, 0, 0, 1]])
SHAPES, CODES, POLYGON_AT = mosaic(np.random.default_rng(0), 24, 4)
UNITS = CODES[POLYGON_AT(CENTRES)]
ROWS = [(shape, unit, code) for shape, unit in zip(SHAPES, CODES) for code in np.flatnonzero(SHARES[unit])]
POLYGONS, COMPONENTS = [row[0] for row in ROWS], names(row[2] for row in ROWS)
PERCENT = [float(100 * SHARES[row[1:]]) for row in ROWS]


def associations():
    layer = make_polygons(POLYGONS, unit=[f"u{row[1]}" for row in ROWS], series=COMPONENTS, percent=PERCENT)
    return {"MAP": layer, "MAP_FIELD": "unit", "COMPONENT_FIELD": "series", "SHARE_FIELD": "percent", "CELL_SIZE": 10}


def samples(count, truth=SHARES, seed=0):
    rng = np.random.default_rng(seed)
    cells = rng.choice(10_000, count, replace=False)
    codes = (rng.random((count, 1)) > truth.cumsum(axis=1)[UNITS[cells]]).sum(axis=1)
    return {"INPUT": make_points(CENTRES[cells], soil=names(codes)), "FIELD": "soil"}


def by_unit(outcome):
    """The mean probability (units, classes)."""
    raster = outcome.raster("PROBABILITIES")
    units, values = CODES[POLYGON_AT(raster.centres())], raster.values.reshape(len(raster.values), -1)
    return np.array([np.nanmean(values[:, units == unit], axis=1) for unit in range(4)])


@pytest.mark.parametrize("algorithm", PREDICTORS)
def test_without_samples_the_probabilities_are_the_shares_and_the_scores_are_empty(algorithm):
    targets = make_polygons(SHAPES)
    outcome = run(algorithm, "PROBABILITIES", "OUTPUT", "REPORT", TARGETS=targets, **associations())
    np.testing.assert_allclose(outcome.cells("PROBABILITIES").reshape(4, -1).T, SHARES[UNITS], atol=1e-6)
    np.testing.assert_allclose(outcome.table()["p_c1"], SHARES[CODES, 1], atol=1e-6)
    assert np.isfinite(outcome.table().get("se_c1", 0)).all()
    assert [outcome[name] for name in ("PURITY", "BRIER_SCORE", "MAP_PURITY", "MAP_BRIER_SCORE")] == [None] * 4
    assert "Without samples the map cannot be checked" in outcome.report()
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize("algorithm", CLASS_SIMULATORS)
@pytest.mark.parametrize("sampled", [False, True], ids=["no samples", "unconditional"])
def test_realisations_reproduce_each_units_shares(algorithm, sampled):
    given = samples(80, SHARES[::-1]) | {"CONDITIONAL": False} if sampled else {}
    outcome = run(algorithm, "PROBABILITIES", "REPORT", REALISATIONS=20, **associations(), **given)
    np.testing.assert_allclose(by_unit(outcome), SHARES, atol=0.03)
    assert ("half the polygons' mean width" in outcome.warnings) != sampled
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize("algorithm", ["bmesimulation", "indicatorsimulation"])
def test_realisations_by_tile_reproduce_them_too(algorithm, monkeypatch):
    monkeypatch.setattr(draws, "MOST_WHOLE", 1000)
    outcome = run(algorithm, "PROBABILITIES", REALISATIONS=10, **associations() | {"CELL_SIZE": 2.5})
    np.testing.assert_allclose(by_unit(outcome), SHARES, atol=0.03)


@pytest.mark.parametrize("algorithm", ["bmesimulation", "indicatorsimulation"])
def test_a_typed_variogram_sets_the_size_of_the_patches(algorithm):
    changes = []
    for reach in (30, 300):
        outcome = run(algorithm, "STACK", REALISATIONS=4, VARIOGRAM=f"1 Sph({reach})", **associations())
        changes.append((np.diff(outcome.cells("STACK")) != 0).mean())
        assert "assumed" not in outcome.warnings
    assert changes[0] > 2 * changes[1]


@pytest.mark.parametrize("algorithm", CLASS_METHODS)
def test_one_sample_of_a_class_that_the_legend_lacks_is_honoured(algorithm):
    cell = np.flatnonzero(UNITS == 0)[500]
    given = {"INPUT": make_points(CENTRES[[cell]], soil=["peat"]), "FIELD": "soil", "REALISATIONS": 20}
    outcome = run(
        algorithm, "PROBABILITIES", *(["REPORT"] if algorithm in PREDICTORS else []), **associations(), **given
    )
    assert outcome.cells("PROBABILITIES")[4].ravel()[cell] == pytest.approx(1)
    assert by_unit(outcome)[:, 4].max() < 0.25
    np.testing.assert_allclose(by_unit(outcome)[1:, :4], SHARES[1:], atol=0.2)
    assert "could not be drawn" not in outcome.warnings


@pytest.mark.parametrize("algorithm", [*PREDICTORS, "bmesimulation"])
def test_uncertain_observations_need_no_exact_ones(algorithm):
    cells = np.flatnonzero(UNITS == 0)[[500, 1500]]
    soft = make_points(CENTRES[cells], p_c0=[0.02, 0.4], p_c2=[0.98, 0.6])
    outcome = run(algorithm, "PROBABILITIES", SOFT=soft, REALISATIONS=20, **associations())
    assert outcome.cells("PROBABILITIES")[2].ravel()[cells[0]] > 0.6


@pytest.mark.parametrize("algorithm", PREDICTORS)
def test_many_samples_overrule_the_one_unit_that_is_wrong(algorithm):
    truth = np.vstack([[0.05, 0.05, 0.2, 0.7], SHARES[1:]])
    outcome = run(algorithm, "PROBABILITIES", **associations(), **samples(400, truth))
    np.testing.assert_allclose(by_unit(outcome)[0], truth[0], atol=0.1)
    assert "contradict the components of 'u0', and" in outcome.warnings


def test_a_few_samples_do_not_spoil_a_right_legend():
    errors = [
        np.abs(by_unit(run("bmeclasses", "PROBABILITIES", **associations(), **samples(10, seed=seed))) - SHARES).mean()
        for seed in range(5)
    ]
    assert max(errors) < 0.03


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"COMPONENT_FIELD": None}, "There is nothing to map"),
        ({"MAP": None}, "is a field of"),
        ({"THRESHOLDS": "1"}, "cut the values"),
        ({"CLASS_ORDER": "c0, c1, c2"}, "'c3' are not among"),
        ({"VARIOGRAM": "1 Lin", "METHOD": 2}, "need a sill"),
    ],
)
def test_what_is_missing_is_named(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("indicatorkriging", "PROBABILITIES", **associations() | changes)


def test_samples_without_their_field_are_refused():
    points = make_points(CENTRES[:5], soil=names(range(5)))
    with pytest.raises(QgsProcessingException, match="Observed class field"):
        run("indicatorkriging", "PROBABILITIES", **associations(), INPUT=points)


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [("bmeclasses", {"SOLVER": 1}), ("indicatorkriging", {"METHOD": 2}), ("indicatorsimulation", {"METHOD": 4})],
)
@pytest.mark.parametrize("count", [0, 2])
def test_units_without_components_and_ground_off_the_map_get_probabilities(algorithm, options, count):
    layer = make_polygons([SQUARES[0], *SQUARES[:2]], unit=list("aab"), series=["c0", "c1", None], percent=[3, 1, 1])
    given = associations() | {"MAP": layer, "EXTENT": EXTENT, "CELL_SIZE": 50, "REALISATIONS": 4}
    if count:
        given |= {"INPUT": make_points(CENTRES[[505, 7070]], soil=["c0", "c1"]), "FIELD": "soil"}
    outcome = run(algorithm, "PROBABILITIES", **given, **options)
    np.testing.assert_allclose(outcome.cells("PROBABILITIES").sum(axis=0), 1, atol=1e-5)
    assert "No sample lies in the map units 'b'" in outcome.warnings


def test_ordered_components_give_exceedance():
    outcome = run("indicatorkriging", "EXCEEDANCE", CLASS_ORDER="c3, c2, c1, c0", **associations())
    np.testing.assert_allclose(outcome.cells("EXCEEDANCE")[0].ravel(), 1 - SHARES[UNITS, 3], atol=1e-6)


@pytest.mark.filterwarnings("ignore:The samples are too few")
def test_the_library_takes_components():
    given = {"components": COMPONENTS, "shares": PERCENT}
    found = sg.predict_classes(None, None, POLYGONS, **given).at(CENTRES[::97])
    np.testing.assert_allclose(found.probabilities.T, SHARES[UNITS[::97]], atol=1e-9)
    drawn = sg.simulate_classes(None, None, POLYGONS, realisations=4, cell_size=10, **given)
    same = run("bmesimulation", "STACK", REALISATIONS=4, **associations() | {"MAP_FIELD": None})
    np.testing.assert_array_equal(drawn.values, same.cells("STACK"))
    with pytest.raises(sg.SoilGeostatError, match="'components'"):
        sg.predict_classes(None, None, SHAPES, CODES)


def unsampled(units=("Loam", "Peat", "Sand"), classes=("Loam", "Peat", "Sand")):
    """A map that is 85% pure, and 120 samples, of which none lies in its second unit or is of its second class."""
    rng, codes = np.random.default_rng(0), np.array([0, 2, 0, 1, 2, 2, 0])[np.arange(25) % 7]
    mapped = codes[SQUARE_OF_CELL]
    cells = rng.choice(np.flatnonzero(mapped != 1), 120, replace=False)
    observed = np.where(rng.random(120) < 0.85, mapped[cells], 2 - mapped[cells])
    given = {"INPUT": make_points(CENTRES[cells], soil=np.take(classes, observed)), "FIELD": "soil", "CELL_SIZE": 10}
    return mapped, given | {"MAP": make_polygons(SQUARES, unit=np.take(units, codes)), "MAP_FIELD": "unit"}


@pytest.mark.parametrize("algorithm", CLASS_METHODS)
def test_a_mapped_class_without_samples_is_about_as_pure_as_the_others(algorithm):
    mapped, given = unsampled()
    outcome = run(algorithm, "PROBABILITIES", REALISATIONS=40, **given)
    assert outcome.raster("PROBABILITIES").bands == ["Loam", "Peat", "Sand"]
    chances = outcome.cells("PROBABILITIES").reshape(3, -1)
    assert [chances[code, mapped == code].mean() for code in range(3)] == pytest.approx([0.85] * 3, abs=0.1)
    assert chances[1, mapped != 1].mean() < 0.02
    assert "No sample is of 'Peat'" in outcome.warnings


def test_a_unit_that_is_not_soil_becomes_no_class():
    outcome = run("bmeclasses", "PROBABILITIES", NOT_SOIL="Peat", **unsampled()[1])
    assert outcome.raster("PROBABILITIES").bands == ["Loam", "Sand"]


def test_a_class_without_samples_stays_on_a_raster_map_too(tmp_path):
    mapped, given = unsampled(classes=(1, 2, 3))
    raster = write_raster(tmp_path / "map.tif", mapped.reshape(100, 100) + 1, WEST, SOUTH + 1000, 10)
    outcome = run("bmeclasses", "PROBABILITIES", MAP_RASTER=raster, **given | {"MAP": None})
    assert outcome.cells("PROBABILITIES")[1].ravel()[mapped == 1].mean() == pytest.approx(0.85, abs=0.1)


@pytest.mark.parametrize(
    ("units", "classes"), [(("Hn21", "Vz", "pZg"), ("Loam", "Peat", "Sand")), ((3, 2, 1), (1, 2, 3))]
)
def test_a_legend_of_its_own_adds_no_class(units, classes):
    assert len(run("bmeclasses", "PROBABILITIES", **unsampled(units, classes)[1]).cells("PROBABILITIES")) == 2


def test_match_case_keeps_classes_apart_in_samples_order_and_uncertain_observations():
    given = unsampled(*[("Ldc", "Peat", "LDc")] * 2)[1] | {"MATCH_CASE": True}
    assert run("bmeclasses", "PROBABILITIES", **given).raster("PROBABILITIES").bands == ["LDc", "Ldc", "Peat"]
    soft = make_points(CENTRES[[0]], p_LDc=[1.0])
    outcome = run("indicatorkriging", "PROBABILITIES", CLASS_ORDER="Ldc, LDc, Peat", SOFT=soft, **given)
    assert outcome.raster("PROBABILITIES").bands == ["Ldc", "LDc", "Peat"]
    assert outcome.cells("PROBABILITIES")[1, 0, 0] == pytest.approx(1, abs=1e-3)
    with pytest.raises(QgsProcessingException, match="one class"):
        run("bmeclasses", "PROBABILITIES", **given | {"MATCH_CASE": False})
