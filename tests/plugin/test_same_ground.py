"""The same ground in another form gives the same result, and more data give no worse one, in every algorithm."""

import functools
from dataclasses import dataclass, replace

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingUtils
from shapely.affinity import scale
from shapely.geometry import box
from shapely.ops import unary_union

from helpers.layers import make_points, make_polygons, places, read_table, run, write_raster
from helpers.square import CENTRES, EXTENT, SOUTH, SQUARES, WEST, mosaic, smooth_field
from helpers.trial import definition
from soilgeostat.core.polygons import parts

FARM = box(WEST, SOUTH, WEST + 1000, SOUTH + 1000)
CELLS = np.arange(10_000).reshape(100, 100)[2::5, 2::5].ravel()  # at the centres of the maps' cells of 50 m
PLOT = np.hypot(*(CENTRES - (WEST + 300, SOUTH + 650)).T)
AWAY = PLOT[CELLS] > 200
SOILS = 3  # whether data do harm is judged over several

rng = np.random.default_rng


@dataclass(frozen=True)
class Ground:
    """Four units in 16 polygons whose lines are a little off, and samples at the cells `drawn`."""

    seed: int
    shapes: list
    codes: list
    z: np.ndarray
    classes: np.ndarray
    means: np.ndarray
    drawn: np.ndarray
    noise: np.ndarray
    names: tuple = ("A", "B", "C", "D")
    backwards: bool = False

    @classmethod
    @functools.cache
    def of(cls, seed):
        random = rng(seed)
        shapes, codes, polygon_at = mosaic(random, 16, 4)
        moved = CENTRES + 20 * np.column_stack([smooth_field(random, 60), smooth_field(random, 60)])
        true, mapped = codes[polygon_at(moved)], codes[polygon_at(CENTRES)]
        z = np.array([20, 26, 29, 35])[true] + 3 * smooth_field(random, 70) + random.normal(size=10_000)
        classes = np.where(smooth_field(random, 30) > 1, (true + 1) % 4, true)
        means, drawn = np.bincount(mapped, z) / np.bincount(mapped), random.choice(10_000, 120, replace=False)
        return cls(seed, shapes, list(codes), z, classes, means, drawn, np.zeros(120))

    def layer(self, make, rows, **columns):
        order = slice(None, None, -1 if self.backwards else 1)
        return make(rows[order], **{name: list(values)[order] for name, values in columns.items()})

    def samples(self):
        values = self.z[self.drawn] + self.noise * rng(self.seed).normal(size=len(self.drawn))
        soil = [self.names[code] for code in self.classes[self.drawn]]
        return self.layer(make_points, CENTRES[self.drawn], z=values.tolist(), v=(self.noise**2).tolist(), soil=soil)

    def soil_map(self):
        units = [self.names[code] for code in self.codes]
        return self.layer(make_polygons, self.shapes, unit=units, mean=self.means[self.codes].tolist())


def dissolved(ground):
    whole = [unary_union([one for one, own in zip(ground.shapes, ground.codes) if own == code]) for code in range(4)]
    return replace(ground, shapes=whole, codes=[0, 1, 2, 3])


def cut(ground):
    pieces = [
        (part, code) for one, code in zip(ground.shapes, ground.codes) for s in SQUARES for part in parts(one & s)
    ]
    return replace(ground, shapes=[part for part, _ in pieces], codes=[code for _, code in pieces])


def unclipped(ground):
    others, codes, _ = mosaic(rng(0), 100, 4)
    around = [
        (part, code)
        for one, code in zip(others, codes)
        for part in parts(scale(one, 12, 12, origin=FARM.centroid) - FARM)
    ]
    return replace(
        ground, shapes=ground.shapes + [part for part, _ in around], codes=ground.codes + [c for _, c in around]
    )


def shuffled(ground):
    return replace(ground, backwards=True)


def renamed(ground):
    return replace(ground, names=("zand", "Veen", "10", "löss"))


def with_a_cluster(ground):
    drawn = np.append(ground.drawn, np.setdiff1d(np.flatnonzero(PLOT < 65), ground.drawn))
    return replace(ground, drawn=drawn, noise=np.zeros(len(drawn)))


def with_rough_samples(ground):
    rough = rng(1).choice(np.setdiff1d(np.arange(10_000), ground.drawn), 250, replace=False)
    return replace(ground, drawn=np.append(ground.drawn, rough), noise=np.append(ground.noise, np.full(250, 25.0)))


# Each of these gives an algorithm's result, and the errors to measure a change in it by.


def a_map(algorithm, ground, given, output="PREDICTION"):
    found = run(algorithm, output, **given).cells(output).ravel()
    return found, found - ground.z[CELLS]


def a_mean_of_realisations(algorithm, ground, given):
    return a_map(algorithm, ground, given, "MEAN")


def a_change(algorithm, ground, given):
    """Every other sample is of a later survey, so there is none."""
    years = (np.arange(len(ground.drawn)) % 2).tolist()
    samples = ground.layer(make_points, CENTRES[ground.drawn], z=ground.z[ground.drawn].tolist(), year=years)
    found = run(algorithm, "PREDICTION", "VARIANCE", **given | {"INPUT": samples, "GROUP_FIELD": "year"})
    return found.cells(), np.sqrt(found.cells("VARIANCE"))


def probabilities(algorithm, ground, given):
    raster = run(algorithm, "PROBABILITIES", **given | {"FIELD": "soil"}).raster("PROBABILITIES")
    found = raster.values[[raster.bands.index(name) for name in ground.names]].reshape(4, -1)
    return found, found - np.eye(4)[ground.classes[CELLS]].T


def unit_means(algorithm, ground, given):
    table = run(algorithm, "OUTPUT", **given).table()
    rows = [table["unit"].index(name) for name in ground.names]
    return table["mean_2"][rows], np.sqrt(table["mean_var"][rows])


def steps_at_lines(algorithm, ground, given):
    table = run(algorithm, "OUTPUT", **given).table()
    steps = np.zeros((4, 4))
    for first, second, a, b in zip(table["class_a"], table["class_b"], table["z_a"], table["z_b"]):
        steps[ground.names.index(first), ground.names.index(second)] = np.nan_to_num(a - b)
    return steps - steps.T, np.std(ground.z - ground.means[ground.classes]) / np.sqrt(10)  # about ten samples a side


def the_variograms_error(algorithm, ground, given):
    found = run(algorithm, **given)["RMSE"]
    return found, found / np.sqrt(2 * len(ground.drawn))


@functools.cache
def probability_sample(seed):
    drawn = run("probabilitysample", "OUTPUT", MAP=Ground.of(seed).soil_map(), MAP_FIELD="unit")["OUTPUT"]
    return places(drawn), read_table(drawn)


def an_estimate(column, error, rows_read=0):
    def result(algorithm, ground, given):
        xy, table = probability_sample(ground.seed)
        columns, rows = ((xy - (WEST, SOUTH + 1000)) // (10, -10)).astype(int).T
        record = {
            name: table[name] if name == "design" else table[name].tolist()
            for name in ("weight", "strat_area", "design")
        }
        strata = [ground.names["ABCD".index(name)] for name in table["stratum"]]
        samples = ground.layer(make_points, xy, z=ground.z[rows * 100 + columns].tolist(), stratum=strata, **record)
        path = QgsProcessingUtils.generateTempFilename("map.tif")
        more = {"PREDICTIONS": [write_raster(path, np.full((2, 2), 25), WEST, SOUTH + 1000, 500)]}
        more |= {"REVISED_MAP": given["MAP"], "REVISED_FIELD": "unit", "REVISED_VALUE_FIELD": "mean", "INPUT": samples}
        found = run(algorithm, "OUTPUT", **given | known_to(algorithm, more)).table()
        return found[column][rows_read], error(found)

    return result


# How to read each algorithm's result, and the share of its error by which another form of the ground may move it.
# Two means of 40 realisations differ by 0.22 of the error by chance alone.
EXACT, SIMULATED = 0.1, 0.4
RESULTS = {
    **dict.fromkeys(["ordinarykriging", "universalkriging", "cokriging", "bmecontinuous"], (a_map, EXACT)),
    **dict.fromkeys(["modelassistedkriging", "stratifiedkriging", "residualkriging", "okpd"], (a_map, EXACT)),
    **dict.fromkeys(["atpkriging", "aapkriging", "automatickriging", "comparemethods"], (a_map, EXACT)),
    **dict.fromkeys(["bmeclasses", "indicatorkriging"], (probabilities, EXACT)),
    **dict.fromkeys(["bmesimulation", "indicatorsimulation", "mrfclasses"], (probabilities, SIMULATED)),
    **dict.fromkeys(
        ["gaussiansimulation", "mrfcontinuous", "automaticsimulation"], (a_mean_of_realisations, SIMULATED)
    ),
    "soilchange": (a_change, EXACT),
    "mapunitmeans": (unit_means, 0.25),
    "delineations": (steps_at_lines, 0.25),
    "variogram": (the_variograms_error, EXACT),
    "estimatemeans": (an_estimate("mean", lambda table: table["se"][0]), EXACT),
    "mapaccuracy": (an_estimate("me", lambda table: table["me_se"][0]), EXACT),
    # An RMSE from 50 points errs by a tenth.
    "updatingstrategies": (an_estimate("point_rmse", lambda table: table["point_rmse"] / 10, slice(None)), 0.25),
}
NEITHER_MAP_NOR_ESTIMATE = {
    *("importsamples", "cleanreadings", "profiledepths", "soilstocks"),  # they prepare rows
    *("probabilitysample", "coveragesample", "pairsample", "samplingdensity", "choosestrategy"),  # they plan a survey
    *(
        "summariserealisations",
        "managementzones",
        "prescription",
        "pairvariogram",
    ),  # they take rasters, or designed pairs
}
OF_CELLS = [name for name, (read, _) in RESULTS.items() if read in (a_map, a_mean_of_realisations, probabilities)]


def known_to(algorithm, given):
    return {name: value for name, value in given.items() if definition(algorithm).parameterDefinition(name)}


@functools.cache
def pairs(seed):
    drawn = run("pairsample", "OUTPUT", MAP=Ground.of(seed).soil_map(), LAGS="20, 80, 250")["OUTPUT"]
    columns, rows = ((places(drawn) - (WEST, SOUTH + 1000)) // (10, -10)).astype(int).T
    return make_points(places(drawn), z=Ground.of(seed).z[rows * 100 + columns], pair=read_table(drawn)["pair"])


@functools.cache
def result(algorithm, form=None, seed=0):
    ground = form(Ground.of(seed)) if form else Ground.of(seed)
    given = {"INPUT": ground.samples(), "FIELD": "z", "FIELDS": ["z"], "MAP": ground.soil_map(), "MAP_FIELD": "unit"}
    given |= {"EXTENT": EXTENT, "CELL_SIZE": 50, "REALISATIONS": 40, "FOLDS": 2, "AUTOMATIC": False}
    if algorithm in ("atpkriging", "aapkriging"):
        given["AREA_FIELD"] = "mean"
    if algorithm == "cokriging":
        given |= {
            "SECONDARY": make_points(CENTRES[::37], z=ground.z[::37] + np.sin(np.arange(271))),
            "SECONDARY_FIELD": "z",
        }
    if algorithm == "modelassistedkriging":
        given |= {"PAIRS": pairs(seed), "PAIRS_FIELD": "z"}
    if ground.noise.any():
        given["ERROR_FIELD"] = "v"
    return RESULTS[algorithm][0](algorithm, ground, known_to(algorithm, given))


def size(values):
    return float(np.sqrt(np.mean(np.square(values))))


def test_no_algorithm_is_left_out():
    every = {one.name() for one in QgsApplication.processingRegistry().providerById("soilgeostat").algorithms()}
    assert every == RESULTS.keys() | NEITHER_MAP_NOR_ESTIMATE


@pytest.mark.parametrize("algorithm", RESULTS)
def test_the_same_ground_gives_the_same_result(algorithm):
    forms = [dissolved, cut, unclipped, shuffled, renamed] if known_to(algorithm, {"MAP": 0}) else [shuffled]
    found, errors = result(algorithm)
    moved = {form.__name__: round(size(result(algorithm, form)[0] - found) / size(errors), 3) for form in forms}
    assert all(share <= RESULTS[algorithm][1] for share in moved.values()), moved


@pytest.mark.parametrize("algorithm", OF_CELLS)
def test_more_data_do_no_harm_elsewhere(algorithm):
    def error(form):
        return size([result(algorithm, form, seed)[1][..., AWAY] for seed in range(SOILS)])

    forms = [with_a_cluster, with_rough_samples] if known_to(algorithm, {"ERROR_FIELD": 0}) else [with_a_cluster]
    ratios = {form.__name__: round(error(form) / error(None), 3) for form in forms}
    assert max(ratios.values()) <= 1.06, ratios


def test_the_order_of_the_rows_does_not_change_the_limits_of_automatic_kriging():
    ground, targets = Ground.of(0), make_points(CENTRES[::97])
    tables = [
        run("automatickriging", "OUTPUT", INPUT=one.samples(), FIELDS=["z"], TARGETS=targets).table()
        for one in (ground, shuffled(ground))
    ]
    np.testing.assert_allclose(*(table["z_upper"] - table["z_lower"] for table in tables), rtol=1e-3)
