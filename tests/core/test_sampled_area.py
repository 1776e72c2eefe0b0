"""The area that samples cover, and neighbours for samples that lie in tracks or clusters."""

import numpy as np
import pytest
from shapely.geometry import Point

import soilgeostat as sg
from helpers.logs import tracks
from soilgeostat.core.kriging.neighbours import Neighbourhood, NeighbourSearch
from soilgeostat.core.places.sampledarea import SampledArea

_rng = np.random.default_rng(0)
SCATTERED = _rng.uniform(0, 400, (3000, 2))
TRACKS = tracks(_rng, 30, 1, 150)
CLUSTERS = (np.indices((6, 6)).reshape(2, -1).T[:, None] * 70 + _rng.normal(0, 3, (36, 50, 2))).reshape(-1, 2)


@pytest.mark.parametrize(
    ("xy", "inside", "outside"),
    [
        (SCATTERED[(SCATTERED < 130).any(axis=1)], (60, 300), (200, 200)),
        (SCATTERED[np.abs(np.hypot(*(SCATTERED - 200).T) - 150) < 40][:150], (200, 50), (200, 200)),
        (np.vstack([TRACKS, TRACKS + (900, 500)]), (945, 570), (500, 300)),
        (np.vstack([SCATTERED[:900] / 4, SCATTERED[1000:1060]]), (250, 250), (480, 200)),
        (CLUSTERS, (105, 105), (450, 100)),
        (SCATTERED[:40, [0, 0]], (200, 200), (100, 200)),
        (SCATTERED[:3], SCATTERED[:3].mean(axis=0), (900, 900)),
    ],
    ids=["an L", "a ring", "two fields of tracks", "a dense part", "clusters", "a line", "three"],
)
def test_the_sampled_area(xy, inside, outside):
    outline = SampledArea(xy).outline()
    assert outline.is_valid and all(outline.contains(Point(place)) for place in [*xy[::7], inside])
    assert not outline.contains(Point(outside))


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
@pytest.mark.parametrize("xy", [TRACKS @ [[0.8, 0.6], [-0.6, 0.8]], CLUSTERS], ids=["slanting tracks", "clusters"])
def test_the_default_neighbours_predict_nearly_as_all_samples_do(xy):
    values = xy[:, 0] / 4 + 6 * np.sin(xy[:, 1] / 60) + np.random.default_rng(1).normal(0, 0.5, len(xy))
    targets = SampledArea(xy).places(300) if len(xy) < 1000 else SCATTERED[:300] * 0.85
    default, nearest, every = (
        sg.krige(xy, values, variogram="0.25 Nug + 900 Exp(2000)", neighbours=count).at(targets).prediction
        for count in (None, 32, 0)
    )
    assert np.std(default - every) < 0.4 * np.std(nearest - every)


def test_scattered_samples_keep_their_nearest_and_spread_sets_have_no_sample_twice():
    sets, member = NeighbourSearch(SCATTERED, Neighbourhood()).sets(TRACKS)
    np.testing.assert_array_equal(
        sets[member], np.sort(NeighbourSearch(SCATTERED, Neighbourhood(32)).nearest(TRACKS, 32))
    )
    search, targets = NeighbourSearch(TRACKS, Neighbourhood()), SCATTERED[:300] / 3
    sets, member = search.sets(targets)
    assert "spread" in search.describe() and (np.diff(np.sort(sets), axis=1) > 0).all()
    assert (sets[member] == search.nearest(targets, 1)).any(axis=1).all()
