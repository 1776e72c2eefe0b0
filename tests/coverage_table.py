"""How often the stated 90% limits hold, for every algorithm that states any. Run by scripts/coverage."""

import os
import sys
import tempfile
from collections import defaultdict

import numpy as np
from scipy.stats import norm

from helpers import application
from helpers.boundaries import landscape
from helpers.data import gaussian_field
from helpers.layers import make_points, make_polygons, places, run, write_raster
from helpers.site import SOUTH, WEST
from helpers.soils import Soil
from helpers.square import CELL, CELLS, CENTRES, CORNER, EXTENT, SIDE, SQUARES, mosaic, names, smooth_field

Z = norm.ppf(0.95)
GRID = {"EXTENT": EXTENT, "CELL_SIZE": CELL}


def held(lower, truth, upper):
    return np.mean((lower <= truth) & (truth <= upper))


def raster(values):
    path = os.path.join(tempfile.mkdtemp(dir=os.environ["XDG_RUNTIME_DIR"]), "values.tif")
    return write_raster(path, values.reshape(CELLS, CELLS), WEST, SOUTH + SIDE, CELL)


def measured(soil, layer, *kept):
    """The points of a drawn sample, with the soil's values."""
    table, xy = layer.table(), places(layer["OUTPUT"])
    return make_points(xy, z=soil.values[soil.at(xy)], **{name: table[name] for name in kept})


def kriging(soil):
    with_map, limit, z = soil.soil_map(), float(np.quantile(soil.values, 0.3)), soil.values[soil.drawn]
    dense = soil.rng.choice(len(CENTRES), 400, replace=False)
    pairs = measured(soil, run("pairsample", "OUTPUT", MAP=with_map["MAP"]), "pair", "lag")
    censored = make_points(CENTRES[soil.drawn], z=z, top=[limit if value < limit else None for value in z])
    cases = {
        "ordinarykriging": {},
        "ordinarykriging logs": {"TRANSFORM": 1},
        "ordinarykriging normal": {"LIMITS": 1},
        "universalkriging": with_map | {"COVARIATES": [raster(soil.covariate)]},
        "cokriging": {"SECONDARY": make_points(CENTRES[dense], c=soil.covariate[dense]), "SECONDARY_FIELD": "c"},
        "bmecontinuous": with_map | {"INPUT": censored, "UPPER_FIELD": "top"},
        "modelassistedkriging": {"PAIRS": pairs, "PAIRS_FIELD": "z", "REALISATIONS": 30},
        "okpd": with_map,
        "stratifiedkriging": with_map,
        "residualkriging": with_map,
        "aapkriging": with_map,
        "aapkriging by polygon": with_map | {"SUPPORT": 1},
        "atpkriging": with_map,
        "atpkriging true means": with_map | {"AREA_FIELD": "mean"},
        "atpkriging no samples": with_map | {"AREA_FIELD": "mean", "INPUT": None, "FIELD": None},
    }
    places_checked = (
        ("points", soil.points(soil.checked), soil.values[soil.checked]),
        ("areas", make_polygons(SQUARES), soil.in_squares(soil.values)),
    )
    for name, options in cases.items():
        for where, targets, truth in places_checked:
            given = soil.samples() | {"CELL_SIZE": 2 * CELL} | options
            table = run(name.split()[0], "OUTPUT", TARGETS=targets, **given).table()
            yield name, where, held(table["lower"], truth, table["upper"])
    for name, options in (("", {}), (" with map and covariate", cases["universalkriging"])):
        for where, targets, truth in places_checked:
            given = {"INPUT": soil.points(soil.drawn), "FIELDS": ["z"], "TARGETS": targets} | options
            table = run("automatickriging", "OUTPUT", **given).table()
            yield f"automatickriging{name}", where, held(table["z_lower"], truth, table["z_upper"])
    found = run("comparemethods", "LOWER", "UPPER", **soil.samples(), **with_map, **GRID, FOLDS=3)
    yield (
        "comparemethods",
        "points",
        held(*(v.ravel()[soil.checked] for v in (found.cells("LOWER"), soil.values, found.cells("UPPER")))),
    )
    table = run("mapunitmeans", "OUTPUT", **soil.samples(), **with_map).table()
    truth = (np.bincount(soil.mapped, soil.values) / np.bincount(soil.mapped))[soil.codes]
    for name in ("error_var", "mean_var"):
        yield f"mapunitmeans {name}", "areas", np.mean(np.abs(table["mean_2"] - truth) <= Z * np.sqrt(table[name]))


def simulation(soil):
    for name in ("gaussiansimulation", "mrfcontinuous"):
        for scale, transform in (("", 0), (" logs", 1)):
            stack = run(name, "STACK", **soil.samples(), **GRID, TRANSFORM=transform)["STACK"]
            found = run("summariserealisations", "LOWER", "UPPER", "OUTPUT", INPUT=stack, ZONES=make_polygons(SQUARES))
            lower, upper, table = (*(found.cells(n).ravel()[soil.checked] for n in ("LOWER", "UPPER")), found.table())
            yield name + scale, "points", held(lower, soil.values[soil.checked], upper)
            yield name + scale, "areas", held(table["lower"], soil.in_squares(soil.values), table["upper"])


def amounts(soil):
    """Shares are over the value that a quarter of the soil exceeds. The later survey repeats half of the places."""
    limit, zones = float(np.quantile(soil.values, 0.75)), {"ZONES": make_polygons(SQUARES), "CELL_SIZE": 2 * CELL}
    others = soil.soil_map() | {"COVARIATES": [raster(soil.covariate)]}
    for name, options in (("", {}), (" with map and covariate", others)):
        given = {"INPUT": soil.points(soil.drawn), "FIELDS": ["z"], "THRESHOLD": limit} | zones | options
        table, name = run("automaticsimulation", "OUTPUT", **given).table(), f"automaticsimulation{name}"
        yield name, "areas", held(table["lower"], soil.in_squares(soil.values), table["upper"])
        yield name, "shares", held(table["share_lo"], soil.in_squares(soil.values > limit), table["share_hi"])
    later = soil.values * np.exp(0.1 + 0.1 * smooth_field(soil.rng, 100) + 0.1 * soil.rng.normal(size=len(CENTRES)))
    again = np.append(soil.drawn[::2], soil.checked[:75])
    values, years = np.append(soil.values[soil.drawn], later[again]), np.repeat([2015, 2025], 150)
    samples = make_points(CENTRES[np.append(soil.drawn, again)], z=values, year=years)
    table = run("soilchange", "OUTPUT", INPUT=samples, FIELD="z", GROUP_FIELD="year", **zones).table()
    yield "soilchange", "areas", held(table["lower"], soil.in_squares(later - soil.values), table["upper"])


def classes(soil):
    given, present = soil.samples("soil") | soil.soil_map() | GRID, np.unique(soil.classes[soil.drawn])
    units = make_polygons(soil.shapes)
    truth = np.array([np.bincount(soil.polygon, soil.classes == code) / np.bincount(soil.polygon) for code in present])
    own = np.searchsorted(present, soil.codes).clip(max=len(present) - 1), np.arange(len(soil.codes))
    for name in ("bmeclasses", "indicatorkriging", "bmesimulation", "indicatorsimulation", "mrfclasses"):
        simulated = name not in ("bmeclasses", "indicatorkriging")
        found = run(name, "PROBABILITIES", *["STACK"] * simulated, **given)
        chances = found.cells("PROBABILITIES").reshape(len(present), -1)[:, soil.checked]
        yield name, "stated", chances.max(axis=0).mean()
        yield name, "right", np.mean(present[chances.argmax(axis=0)] == soil.classes[soil.checked])
        if simulated:
            table = run("summariserealisations", "OUTPUT", INPUT=found["STACK"], ZONES=units).table()
            lower, upper = (np.array([table[f"{end}_{one}"] for one in names(present)]) for end in ("lo", "hi"))
            yield name, "areas", held(lower[own], truth[own], upper[own])
        elif name == "indicatorkriging":
            table = run(name, "OUTPUT", TARGETS=units, **given).table()
            shares, errors = (np.array([table[f"{end}_{one}"] for one in names(present)]) for end in ("p", "se"))
            yield name, "areas", np.mean((np.abs(shares - truth) <= Z * errors)[own])


def sampling(soil):
    with_map, high = soil.soil_map(), np.quantile(soil.values, 0.95)
    guess = np.full(len(CENTRES), soil.values.mean()) * np.exp(0.3 * soil.covariate)
    errors, path = guess - soil.values, raster(guess)
    for seed in soil.rng.integers(0, 10**6, 10).tolist():
        drawn = run("probabilitysample", "OUTPUT", **with_map, SIZE=60, ALLOCATION=1, SEED=seed)
        given = {"INPUT": measured(soil, drawn, "stratum", "weight", "design"), "FIELD": "z"}
        row = run("estimatemeans", "OUTPUT", **given, THRESHOLD=high).table()
        yield "estimatemeans", "areas", held(row["lower"][0], soil.values.mean(), row["upper"][0])
        yield "estimatemeans fraction of 0.05", "areas", held(row["fraction_lower"][0], 0.05, row["fraction_upper"][0])
        row = run("mapaccuracy", "OUTPUT", **given, PREDICTIONS=[path]).table()
        for name, truth in (
            ("me", errors.mean()),
            ("mae", np.abs(errors).mean()),
            ("rmse", np.sqrt(np.mean(errors**2))),
        ):
            yield f"mapaccuracy {name}", "areas", held(row[f"{name}_lower"], truth, row[f"{name}_upper"])
        drawn = run("pairsample", "OUTPUT", MAP=with_map["MAP"], LAGS="50, 200", DIRECTIONS="90", SIZE=50, SEED=seed)
        row = run("pairvariogram", "OUTPUT", INPUT=measured(soil, drawn, "pair", "lag"), FIELD="z", TRANSFORM=1).table()
        logs = np.log(soil.values).reshape(CELLS, CELLS)
        truth = [np.mean((logs[:, lag:] - logs[:, :-lag]) ** 2) / 2 for lag in (5, 20)]
        yield "pairvariogram logs", "areas", np.mean(np.abs(row["gamma"] - truth) <= Z * np.sqrt(row["gamma_var"]))


def planning(soil):
    """A grid of 100 m is planned from the clustered survey, then taken, and kriged where it is worst."""
    plan = run("samplingdensity", "OUTPUT", **soil.samples(), TRANSFORM=1, SPACINGS="100")
    rows, columns = np.divmod(np.arange(len(CENTRES)), CELLS)
    nodes, worst = (np.flatnonzero((rows % 10 == offset) & (columns % 10 == offset)) for offset in (2, 7))
    given = {"INPUT": soil.points(nodes), "FIELD": "z", "TRANSFORM": 1, "VARIOGRAM": plan["MODEL"]}
    median, row = run("ordinarykriging", "OUTPUT", TARGETS=soil.points(worst), **given).table()["median"], plan.table()
    yield "samplingdensity logs", "points", held(median * row["lower"], soil.values[worst], median * row["upper"])


def lines(soil):
    """Maps of six large polygons over fields that ignore them, and planted zones."""
    xy = soil.rng.uniform(0, SIDE, (500, 2))
    field, (shapes, codes, _) = gaussian_field(xy, soil.rng, 0.05, 1, 200), mosaic(soil.rng, 6, 5)
    wild = (soil.rng.random(500) < 0.02) * soil.rng.normal(0, 4, 500)
    for name, values in (("normal", field), ("lognormal", np.exp(field)), ("outliers", field + wild)):
        given = {"INPUT": make_points(xy + CORNER, z=values), "MAP": make_polygons(shapes, unit=names(codes))}
        for kind in run("delineations", "OUTPUT", FIELD="z", MAP_FIELD="unit", **given).table()["type"]:
            yield f"delineations {name}", "steps", kind in ("accurate", "inaccurate")
            yield f"delineations {name}", "different", kind == "gradual_different"
    for seed in soil.rng.integers(1000, 10**6, 2).tolist():
        land = landscape("inaccurate", seed)
        given = {
            "INPUT": make_points(land.xy, z=np.exp(land.values / 10)),
            "MAP": make_polygons(land.shapes, unit=["a", "b"]),
        }
        row = run("delineations", "OUTPUT", FIELD="z", MAP_FIELD="unit", **given).table()
        yield "delineations width", "areas", held(row["width_low"], land.zone_width, row["width_high"])


def main(seeds=30, *wanted):
    application.start()
    found = defaultdict(lambda: defaultdict(list))
    for seed in range(int(seeds)):
        for check in (kriging, simulation, amounts, classes, sampling, planning, lines):
            for name, where, value in check(Soil(seed)) if check.__name__ in wanted or not wanted else ():
                found[name][where].append(value)
    for name, columns in found.items():
        print(
            f"{name:34}",
            *(
                f"{where} {np.mean(v):.3f} of {len(v)} ± {np.std(v) / len(v) ** 0.5:.2f} "
                for where, v in columns.items()
            ),
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
    sys.stdout.flush()
    os._exit(0)  # QGIS does not always shut down cleanly
