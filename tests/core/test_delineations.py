import numpy as np
import pytest
from shapely.geometry import box

import soilgeostat as sg
from helpers.boundaries import landscape
from helpers.data import gaussian_field
from helpers.square import CENTRES, mosaic, names, smooth_field
from soilgeostat.core.samples import make_samples
from soilgeostat.core.soilmaps.boundaries import find_boundaries, signed_distances
from soilgeostat.core.soilmaps.classkriging import linked_classes
from soilgeostat.core.soilmaps.delineations import characterise
from soilgeostat.core.soilmaps.ramps import Profile
from soilgeostat.core.soilmaps.soilmap import SoilMap
from soilgeostat.core.soilmaps.zones import GRADUAL, TYPES, Delineation, memberships


@pytest.mark.slow
def test_planted_types_and_zone_widths_are_recovered():
    right, errors, covered = [], [], []
    for seed in range(48):
        kind = TYPES[seed % 4]
        land = landscape(kind, seed)
        soil_map = SoilMap.of(land.shapes, ["a", "b"])
        finding = characterise(make_samples(land.xy, land.values), soil_map, find_boundaries(soil_map), 14.0)[0, 1]
        right.append(finding.delineation.type == kind)
        if kind == "inaccurate":
            errors.append(abs((finding.ramp.d_b - finding.ramp.d_a) / land.zone_width - 1))
            covered.append(finding.width_interval[0] <= land.zone_width <= finding.width_interval[1])
    print(f"typed correctly {np.mean(right):.2f}, median error in width {np.median(errors):.2f}")
    assert np.mean(right) >= 0.85
    assert np.median(errors) < 0.3
    assert np.mean(covered) >= 0.7


def test_the_ramp_is_the_global_least_squares_one():
    distance = np.linspace(-300, 300, 400)
    values = 10 + 5 * np.clip((distance - 40) / 110, 0, 1) + np.sin(distance / 9)  # the waves make local minima
    ramp = Profile(distance, values).least_squares()
    assert (ramp.d_a, ramp.d_b) == pytest.approx((40, 150), abs=16)
    assert (ramp.z_a, ramp.z_b) == pytest.approx((10, 15), abs=0.2)


@pytest.mark.parametrize(
    ("east", "between"),
    [(100, None), (101, None), (98, None), (100.6, "c"), (101, "")],
    ids=["exact", "gap", "overlap", "sliver of a third class", "sliver without a class"],
)
def test_a_boundary_is_found_once_across_gaps_and_slivers(east, between):
    shapes, classes = [box(0, 0, 100, 60), box(0, 60, 100, 200), box(east, 0, 190, 200)], ["a", "a", "b"]
    if between is not None:
        shapes, classes = [*shapes, box(100, 0, east, 200)], [*classes, between]
    boundaries = find_boundaries(SoilMap.of(shapes, classes))
    assert list(boundaries) == [(0, 1)]  # neither the outer edge, nor the edge within class a
    assert boundaries[0, 1].line.length == pytest.approx(200, abs=5)
    _, distance = signed_distances(boundaries, np.array([[70, 33.3], [150, 190]]), np.array([0, 1]))[0, 1]
    assert distance == pytest.approx([-30, 50], abs=2.01 if east == 98 else 1e-9)


def test_classes_that_meet_at_a_corner_or_over_a_wide_gap_are_not_adjacent():
    squares = [box(0, 0, 100, 100), box(100, 100, 200, 200), box(0, 130, 70, 200)]
    assert not find_boundaries(SoilMap.of(squares, "abc"))
    assert (0, 2) in find_boundaries(SoilMap.of(squares, "abc"), gap=31)


def test_gradual_is_not_transitive():
    types = {(0, 1): "gradual_similar", (1, 2): "gradual_different", (0, 2): "accurate", (2, 3): "gradual_similar"}
    delineations = {pair: Delineation(None, kind) for pair, kind in types.items()}
    assert [sorted(linked_classes(delineations, code, GRADUAL)) for code in range(4)] == [
        [0, 1],
        [0, 1, 2, 3],
        [1, 2, 3],
        [0, 1, 2, 3],
    ]


def test_memberships_sum_to_one_at_a_junction_and_follow_a_shifted_line():
    soil_map = SoilMap.of([box(0, 0, 100, 200), box(100, 0, 200, 100), box(100, 100, 200, 200)], "abc")
    boundaries = find_boundaries(soil_map)
    zones = {(0, 1): (-20, 20), (0, 2): (-40, 40), (1, 2): (10, 10)}
    delineations = {pair: Delineation(boundaries[pair], "inaccurate", *zones[pair]) for pair in zones}
    xy = np.array([[90.0, 100], [180, 105], [180, 95], [20, 20]])
    shares, inside = memberships(delineations, xy, soil_map.classes_at(xy))
    table = np.zeros((3, 4))
    for code, (points, chance) in shares.items():
        table[code, points] = chance
    assert pytest.approx(np.array([[0.5, 0.2, 0.3], [0, 1, 0], [0, 1, 0], [1, 0, 0]])) == table.T
    assert inside.tolist() == [True, True, False, False]


@pytest.mark.parametrize("kind", ["normal", "lognormal", "outliers"])
@pytest.mark.slow
def test_lines_through_one_stationary_field_are_seldom_taken_for_real(kind):
    rng, types = np.random.default_rng(0), []
    soil_map = SoilMap.of([box(x, y, x + 500, y + 500) for x in (0, 500) for y in (0, 500)], "abcd")
    boundaries = find_boundaries(soil_map)
    for _ in range(10):
        xy = rng.uniform(0, 1000, (300, 2))
        values = gaussian_field(xy, rng, 0.03, 1, 400)
        values = np.exp(values) if kind == "lognormal" else values
        values += (kind == "outliers") * (rng.random(300) < 0.02) * rng.normal(0, 4, 300)
        types += [f.delineation.type for f in characterise(make_samples(xy, values), soil_map, boundaries, 3).values()]
    print(kind, np.unique(types, return_counts=True))
    assert types.count("gradual_similar") >= 0.95 * len(types)


def test_a_sharp_line_that_is_shifted_is_called_that():
    rng, soil_map = np.random.default_rng(0), SoilMap.of([box(0, 0, 500, 1000), box(500, 0, 1000, 1000)], "ab")
    xy = rng.uniform(0, 1000, (600, 2))
    samples = make_samples(xy, gaussian_field(xy, rng) + 8 * (xy[:, 0] > 570))
    finding = characterise(samples, soil_map, find_boundaries(soil_map), 14)[0, 1]
    assert finding.delineation.type == "inaccurate"
    assert finding.delineation.depths == pytest.approx((0, 70), abs=15)
    assert "is shifted" in finding.reason
    assert "both levels" not in finding.reason


def small_survey(seed, off):
    """Five classes whose lines are all so far off, and too few samples to judge a line alone."""
    rng = np.random.default_rng(seed)
    shapes, codes, polygon_at = mosaic(rng, 14, 5)
    moved = CENTRES + off * np.column_stack([smooth_field(rng, 80), smooth_field(rng, 80)])
    z = 8 * rng.permutation(5)[codes[polygon_at(moved)]] + 2 * smooth_field(rng, 60) + rng.normal(size=10_000)
    drawn = rng.choice(10_000, 130, replace=False)
    return z, sg.krige_with_delineations(CENTRES[drawn], z[drawn], shapes, names(codes), cell_size=10, limits="normal")


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
@pytest.mark.slow
def test_lines_that_are_all_a_little_off_get_one_zone_and_a_better_map(monkeypatch):
    def errors():
        fits = [small_survey(seed, 30) for seed in range(5)]
        kinds = [kind for _, fitted in fits for kind in fitted.delineations.values()]
        return np.mean([np.std(fitted.at(CENTRES[::7]).prediction - z[::7]) for z, fitted in fits]), kinds

    together, kinds = errors()
    monkeypatch.setattr("soilgeostat.core.soilmaps.delineations.LEAST_SUPPORT", np.inf)
    alone, own_kinds = errors()
    assert together < 0.97 * alone
    assert kinds.count("accurate") < 0.25 * own_kinds.count("accurate")


@pytest.mark.filterwarnings("ignore::soilgeostat.SoilGeostatWarning")
def test_exact_lines_get_no_zone():
    kinds = [kind for seed in range(5) for kind in small_survey(seed, 0)[1].delineations.values()]
    assert kinds.count("inaccurate") == 0 < kinds.count("accurate")
