import numpy as np
import pytest
from scipy.spatial import Voronoi
from shapely.geometry import Polygon, box

from helpers.data import gridded_field
from soilgeostat.core.grid import Grid
from soilgeostat.core.soilmaps.arealdata import areal_data
from soilgeostat.core.soilmaps.deconvolution import deconvolve
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.variograms.text import parse_model

SIDE = 240


def simulated_areas(seed, model, count=250):
    rng = np.random.default_rng(seed)
    corners = np.array([[-9, -9], [-9, 9], [9, -9], [9, 9]]) * SIDE
    cells = Voronoi(np.vstack([rng.uniform(0, SIDE, (count, 2)), corners]))
    shapes = [
        Polygon(cells.vertices[cells.regions[n]]).intersection(box(0, 0, SIDE, SIDE))
        for n in cells.point_region[:count]
    ]
    soil_map = SoilMap.of(shapes)
    labels = soil_map.polygons.rasterise(Grid(0, SIDE, 1, SIDE, SIDE)).ravel()
    field = gridded_field(rng, SIDE, lambda distance: model.sill - model.gamma(distance))
    return areal_data(soil_map, np.bincount(labels, field.ravel()) / np.bincount(labels))


@pytest.mark.parametrize("text", ["4 Sph(35)", "4 Sph(60)", "4 Exp(15)"])
@pytest.mark.slow
def test_sill_and_range_are_recovered(text):
    truth = parse_model(text)
    found = [deconvolve(simulated_areas(seed, truth)) for seed in range(11)]
    errors = np.array([[f.model.sill / truth.sill, f.model.practical_range / truth.practical_range] for f in found]) - 1
    print(text, "median error", np.median(errors, axis=0), "median absolute error", np.median(np.abs(errors), axis=0))
    assert (np.abs(np.median(errors, axis=0)) < 0.25).all()
    assert all(f.model.sill > f.regularised.max() for f in found)
