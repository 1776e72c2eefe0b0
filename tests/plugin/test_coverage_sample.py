"""Points that cover an area."""

from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely import wkt
from shapely.affinity import rotate, translate
from shapely.geometry import MultiPolygon, Point, box
from shapely.ops import unary_union
from shapely.prepared import prep
from sklearn.cluster import KMeans

import soilgeostat as sg
from helpers.data import JURA, dense_kriging, exponential
from helpers.layers import make_points, make_polygons, places, read_table, reproject, run
from helpers.site import CLASSES, SHAPES, SOUTH, WEST, soil_map

CORNER, SQUARE = np.array([WEST, SOUTH]), box(WEST, SOUTH, WEST + 1000, SOUTH + 1000)
MODEL = "0.1 Nug + 1 Exp(200)"


def sample(shapes, *outputs, **parameters):
    outcome = run("coveragesample", "OUTPUT", *outputs, MAP=make_polygons(shapes), **parameters)
    outcome.xy = places(outcome["OUTPUT"])
    return outcome


def lattice(shape, side):
    west, south, east, north = shape.bounds
    xy, inside = (
        (west, south) + (np.indices((side, side)).reshape(2, -1).T + 0.5) / side * (east - west, north - south),
        prep(shape),
    )
    return xy[[inside.contains(Point(*place)) for place in xy]]


def kriging_variance(xy, nodes):
    return dense_kriging(exponential(xy, xy, 0.1, 1, 200), exponential(xy, nodes, 0.1, 1, 200), 1.1, 0 * xy[:, 0])[
        1
    ].mean()


@pytest.mark.parametrize("size", [12, 60])
@pytest.mark.parametrize("area", ["square", "jura"])
def test_it_is_as_even_as_the_best_k_means(area, size):
    shape = (
        SQUARE if area == "square" else unary_union([wkt.loads(text) for text in read_table(JURA["geology"])["wkt"]])
    )
    nodes = lattice(shape, 110)
    theirs = KMeans(size, n_init=10, random_state=0).fit(nodes - nodes[0]).inertia_ / len(nodes)
    ours = np.mean(cKDTree(sample([shape], SIZE=size).xy).query(nodes)[0] ** 2)
    print(f"Mean squared distance over scikit-learn's: {ours / theirs:.3f}")
    assert ours < 1.03 * theirs


def test_new_points_fill_the_gaps_and_a_variogram_lowers_the_variance():
    rng, nodes = np.random.default_rng(0), lattice(SQUARE, 60)
    old = CORNER + rng.uniform(0, (450, 700), (30, 2))
    even, fitted = (
        sample([SQUARE], "REPORT", SIZE=20, EXISTING=make_points(old), VARIOGRAM=model) for model in (None, MODEL)
    )
    even_variance, fitted_variance = (kriging_variance(np.vstack([old, one.xy]), nodes) for one in (even, fitted))
    chance = np.mean(
        [kriging_variance(np.vstack([old, CORNER + rng.uniform(0, 1000, (20, 2))]), nodes) for _ in range(20)]
    )
    print(f"Over that of random points: {even_variance / chance:.3f}, with the model {fitted_variance / chance:.3f}")
    assert fitted_variance < even_variance < 0.85 * chance
    assert fitted["MEAN_VARIANCE"] == pytest.approx(fitted_variance, rel=2e-3)
    assert even["MEAN_VARIANCE"] is None
    assert "20 points were added to the 30" in even.report()


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
def test_an_anisotropic_variogram_changes_the_layout():
    model = sg.Variogram.parse("1 Sph(900, 0, 0.2)")
    even, fitted = (sg.coverage_sample(SQUARE, 25, variogram=given) for given in (None, model))
    blind = sg.krige(even.xy, np.arange(25), variogram=model, limits="normal").at(lattice(SQUARE, 60)).variance.mean()
    assert fitted.mean_variance < 0.93 * blind


AWKWARD = {
    "ring": [Point(500, 500).buffer(400).difference(Point(500, 500).buffer(370))],
    "islands": [MultiPolygon([box(900 * n, 0, 900 * n + 30, 30) for n in range(9)])],
    "strip": [rotate(box(0, 0, 3000, 0.5), 3)],
}


@pytest.mark.parametrize("size", [1, 24])
@pytest.mark.parametrize("name", AWKWARD)
def test_all_points_lie_inside(name, size):
    shapes = [translate(shape, WEST, SOUTH) for shape in AWKWARD[name]]
    xy = sample(shapes, SIZE=size, VARIOGRAM=MODEL, CLOSE_SHARE=0.25).xy
    assert len(np.unique(xy, axis=0)) == size
    assert all(shapes[0].contains(Point(*place)) for place in xy)


def test_a_number_in_each_class_or_polygon_with_close_pairs():
    given = {"MAP": soil_map(), "SIZE": 10, "PER_UNIT": True, "CLOSE_SHARE": 0.2}
    by_class, by_polygon = (run("coveragesample", "OUTPUT", MAP_FIELD=field, **given) for field in ("unit", None))
    assert sorted(by_class.table()["unit"]) == ["clay"] * 10 + ["sand"] * 10
    xy, close = places(by_polygon["OUTPUT"]), np.array(by_polygon.table()["kind"]) == "close"
    assert [sum(shape.contains(Point(*place)) for place in xy) for shape in SHAPES] == [10] * 4
    assert close.sum() == 8
    assert (
        cdist(xy[close], xy[~close]).min(axis=1).max() < 40 < 100 < cKDTree(xy[~close]).query(xy[~close], [2])[0].min()
    )
    same = sg.coverage_sample(SHAPES, 10, classes=CLASSES, per_unit=True, close_share=0.2)
    np.testing.assert_allclose(same.xy, places(by_class["OUTPUT"]))


def test_the_walk_is_short():
    outcome = sample([SQUARE], SIZE=150)
    assert outcome.table()["number"].tolist() == list(range(1, 151))
    least = minimum_spanning_tree(cdist(outcome.xy, outcome.xy)).sum()  # no walk is shorter
    assert np.hypot(*np.diff(outcome.xy, axis=0).T).sum() < 1.15 * least


@pytest.mark.parametrize("algorithm", ["coveragesample", "probabilitysample"])
def test_gpx_has_named_waypoints_in_degrees(algorithm, tmp_path):
    given = {"MAP": make_polygons([SQUARE]), "SIZE": 12}
    run(algorithm, OUTPUT=tmp_path / "walk.gpx", **given)
    points = ElementTree.parse(tmp_path / "walk.gpx").findall("{*}wpt")
    expected = places(reproject(run(algorithm, "OUTPUT", **given)["OUTPUT"], "EPSG:4326"))
    np.testing.assert_allclose(
        [[float(point.get(axis)) for axis in ("lon", "lat")] for point in points], expected, atol=1e-7
    )
    assert [int(point.findtext("{*}name")) for point in points] == list(range(1, 13))
    with pytest.raises(QgsProcessingException, match="needs longitude and latitude"):
        run(algorithm, OUTPUT=tmp_path / "walk.gpx", MAP=make_polygons([SQUARE], None))


def test_bad_settings_are_refused():
    far = make_points([[WEST + 90_000, SOUTH]])
    for changes, message in (
        ({"CLOSE_SHARE": 10}, "between 0 and 0.5"),
        ({"SIZE": 10**6}, "Lower SIZE"),
        ({"EXISTING": far}, "does not overlap"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            sample([SQUARE], **changes)


def test_equal_allocation():
    strata = make_polygons(
        [box(WEST, SOUTH, WEST + 900, SOUTH + 100), box(WEST, SOUTH + 100, WEST + 100, SOUTH + 200)], unit=["a", "b"]
    )
    table = run("probabilitysample", "OUTPUT", MAP=strata, MAP_FIELD="unit", SIZE=20, ALLOCATION=3).table()
    assert (table["stratum"], table["weight"].tolist()) == (["a"] * 10 + ["b"] * 10, [9000] * 10 + [1000] * 10)
