"""Classes: a dense plot, a larger map or a smaller extent change nothing on the same ground."""

import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import box

from soilgeostat.core.classes.correlation import IndicatorVariograms, PointPairs
from soilgeostat.core.classes.observations import make_observations
from soilgeostat.core.classes.prediction import class_points
from soilgeostat.core.classes.prior import RasterLookup
from soilgeostat.core.classes.search import search_of
from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging.neighbours import Neighbourhood
from soilgeostat.core.labels import Legend
from soilgeostat.core.methods import classes as methods
from soilgeostat.core.methods.unitmap import UnitMap
from soilgeostat.core.simulation import classpart
from soilgeostat.core.simulation.batches import realisations
from soilgeostat.core.simulation.potts import PottsSimulator
from soilgeostat.core.soilmaps.soilmap import MapDetails, make_map

GRID, LEGEND = Grid(0, 1000, 5, 200, 200), Legend(("a", "b", "c"))
XY, rng = GRID.centres(), np.random.default_rng
FROM_PLOT = np.hypot(*(XY - (300, 700)).T)
PLOT = np.flatnonzero(FROM_PLOT < 50)


def soil(seed):
    """Patches of three classes, with one of 'c' about the plot; a map with errors; and 150 random cells."""
    random = rng(seed)
    fields, errors = (ndimage.gaussian_filter(random.normal(size=(3, 200, 200)), (0, 12, 12)) for _ in range(2))
    truth = np.where(FROM_PLOT < 150, 2, fields.argmax(axis=0).ravel())
    raster = RasterLookup(GRID, (fields + 0.5 * errors).argmax(axis=0))
    return truth, UnitMap(LEGEND, raster, raster), random.choice(GRID.size, 150, replace=False)


def survey(truth, cells, soil_map=None):
    observations = make_observations(XY[cells], [LEGEND.names[code] for code in truth[cells]], legend=LEGEND)
    return methods.make_class_survey("", observations, soil_map, 1.0)


def bme(surveyed):
    return methods.fit_bme(surveyed, methods.BmeSettings())


def indicators(surveyed):
    return methods.fit_indicators(surveyed, methods.IndicatorSettings(LEGEND, [None] * 3, method="simple"))[0]


def test_a_plot_sets_neither_proportions_nor_table_nor_lags():
    truth, soil_map, drawn = soil(0)
    drawn = drawn[FROM_PLOT[drawn] > 100]  # any on the plot would lose weight too
    few, many = (survey(truth, cells, soil_map) for cells in (drawn, np.union1d(drawn, PLOT)))
    np.testing.assert_allclose(many.prior.table, few.prior.table, atol=0.04)
    observations = many.observations
    pairs = PointPairs.among(observations.xy, plots=observations.plots)
    lags = IndicatorVariograms(pairs, np.eye(3)[observations.codes] - observations.proportions)
    assert lags.pairs.sum() == pytest.approx(len(PointPairs.among(few.observations.xy).distance), rel=0.1)
    assert lags.distance[0] > 15  # the plot's own are 5 m


def test_a_plot_crowds_out_no_neighbours_and_is_used_within_itself():
    truth, _, drawn = soil(0)
    cells = np.union1d(drawn, PLOT)
    search = search_of(survey(truth, cells).observations, Neighbourhood(12))
    sets, member = search.sets(np.array([[300.0, 500.0], [301.0, 701.0]]))
    beyond, within = np.isin(cells[sets[member]], PLOT).sum(axis=1)
    assert beyond <= 4
    assert within >= 8


@pytest.mark.parametrize("fit", [bme, indicators])
@pytest.mark.parametrize("layout", ["plot", "clusters"])
@pytest.mark.slow
def test_the_stated_purity_is_that_of_the_area(fit, layout):
    gaps = []
    for seed in range(4):
        truth, soil_map, drawn = soil(seed)
        cells = np.union1d(drawn, PLOT)
        if layout == "clusters":
            cells = np.unique((drawn[:50, None] + [0, 2, 4, 400, 402, 404]) % GRID.size)
        method = fit(survey(truth, cells, soil_map))
        true = np.mean(class_points(method, XY[::13]).argmax(axis=0) == truth[::13])
        gaps.append(methods.score_classes(method)[0].purity - true)
    assert abs(np.mean(gaps)) < 0.06  # two standard errors, with 200 clusters


def test_the_proportions_come_from_the_surveyed_part_of_a_map():
    xy = rng(0).uniform(0, 1000, (20, 2))
    observations = make_observations(xy, np.where(xy[:, 0] < 500, "a", "b").tolist(), legend=LEGEND)
    farm, found = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000)], []
    for shapes in (farm, [*farm, box(1000, 0, 30_000, 20_000)]):
        mapped = make_map(shapes, None, details=MapDetails(None, list("abc")[: len(shapes)], False, ("", "")))
        surveyed = methods.make_class_survey(
            "", observations, UnitMap.of_polygons(mapped.soil_map, mapped.components), 1
        )
        found.append((*surveyed.prior.proportions, bme(surveyed).two_point.model.practical_range / 1000))
    np.testing.assert_allclose(*found, atol=0.06)


def unlike(simulator, part):
    stack = np.array(list(realisations(simulator, 30, 1)))[(slice(None), *simulator.grid.slices(part))]
    return np.mean(stack[..., 1:] != stack[..., :-1])


@pytest.mark.parametrize("how", ["bme", "indicators", "markov", "map", "mask", "blocks", "tile"])
@pytest.mark.slow
def test_a_part_in_one_patch_keeps_its_texture(how, monkeypatch):
    truth, soil_map, drawn = soil(1)
    method = (indicators if how == "indicators" else bme)(survey(truth, drawn, soil_map if how == "map" else None))
    side = 320 if how in ("blocks", "tile") else 80
    whole = Grid(0, 1000, 1000 / side, side, side)
    part, kind = whole.around((150, 550, 450, 850)), PottsSimulator if how == "markov" else classpart.PartSimulator
    within = unlike(kind(method, whole, np.ones(whole.shape, bool)), part)
    grid = whole if how == "mask" else part
    wanted = np.zeros(grid.shape, bool)
    wanted[grid.slices(part)] = True
    if how == "tile":
        monkeypatch.setattr(classpart, "MOST_WHOLE", 0)
    assert unlike(kind(method, grid, wanted), part) == pytest.approx(within, rel=0.2)
