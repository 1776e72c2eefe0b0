"""Old maps as they come: components, water, letter case and class codes."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import Polygon, box

from helpers.layers import make_polygons, run
from soilgeostat.core.soilmaps.soilmap import MapDetails, make_map

WEST, SOUTH = 500_000, 5_700_000
STRIPS = [box(WEST + 200 * n, SOUTH, WEST + 200 * (n + 1), SOUTH + 600) for n in range(5)]
MODEL = "20 Exp(300)"


def redrawn(shape, start, step=1):
    corners = shape.exterior.coords[:-1][::step]
    return Polygon(corners[start:] + corners[:start])


def joined():
    """Three components in each strip. The weighted means average 27.9, and the last components 47.7."""
    shapes = [one for shape in STRIPS for one in (shape, redrawn(shape, 1), redrawn(shape, 2, -1))]
    clay = np.add.outer([21.7, 30.7, 24.7, 33.7, 27.7], [0, -8, 20]).ravel()
    return make_polygons(shapes, unit=np.repeat(list("ABCDE"), 3), comppct=[85.0, 10.0, 5.0] * 5, clay=clay)


def test_components_that_disagree_are_refused_and_named():
    with pytest.raises(QgsProcessingException, match=r"5 polygons.* 1 \(21.7\), 2 \(13.7\), 3 \(41.7\).*SHARE_FIELD"):
        run("atpkriging", "PREDICTION", MAP=joined(), AREA_FIELD="clay", CELL_SIZE=20)


def test_components_give_their_weighted_mean():
    given = {"AREA_FIELD": "clay", "SHARE_FIELD": "comppct", "VARIOGRAM": MODEL}
    cells = run("atpkriging", "PREDICTION", MAP=joined(), CELL_SIZE=20, **given).raster().values
    assert cells.mean() == pytest.approx(27.9)
    assert cells[..., :10].mean() == pytest.approx(21.9)


def test_a_component_without_a_value_is_left_out_of_mean_and_spread():
    values, shares = np.array([10, np.nan, 30, 7]), np.array([0.6, 0.2, 0.2, np.nan])
    mapped = make_map([STRIPS[0]] * 3 + [STRIPS[1]], values=values, details=MapDetails(shares))
    assert mapped.values == pytest.approx([15, 7])
    assert mapped.spreads == pytest.approx([0.75 * 5**2 + 0.25 * 15**2, 0])


def test_polygons_in_one_box_are_not_repeats():
    halves = [Polygon([(0, 0), (1, 0), (1, 1)]), Polygon([(0, 0), (0, 1), (1, 1)])]
    assert make_map(halves * 2, values=np.array([1.0, 2, 1, 2])).values.tolist() == [1, 2]


@pytest.mark.parametrize(
    ("units", "names"),
    [
        (["a", "a", "a", "a", "a", "a", "b"], ["a", "a", "a (2)", "b"]),
        (None, ["Sand 75% + Loam 25%", "Sand 75% + Loam 25%", "Loam", None]),
    ],
)
def test_a_unit_is_the_polygons_with_one_composition(units, names):
    shapes = [STRIPS[n] for n in (0, 0, 1, 1, 1, 2, 3)]
    classes = ["Sand", "Loam", "Loam", "Sand", "sand", "Loam", None]
    mapped = make_map(shapes, units, details=MapDetails(np.array([3.0, 1, 25, 50, 25, 9, 1]), classes))
    soil_map, components = mapped.soil_map, mapped.components
    assert [soil_map.legend.names[code] if code >= 0 else None for code in soil_map.codes] == names
    assert components.legend.names == ("Loam", "Sand")
    assert components.shares[soil_map.codes[:3]].tolist() == [[0.25, 0.75], [0.25, 0.75], [1, 0]]
