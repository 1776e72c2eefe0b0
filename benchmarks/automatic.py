"""Automatic kriging through qgis_process, with its report: a farm's survey, a region's, and how the time grows."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr

from .harness import SHARED, Cost, Result, path_of, within
from .libraries import VERSION_0_3
from .process import call, released
from .surveys import CORNER, EXTENT, NOISE, SIDE, covariate, write_covariates, write_layer, write_properties

PROPERTIES, COVARIATES = 12, 5


def automatic_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        given, earlier = farm_survey(Path(folder), 150, PROPERTIES, 500), released(Path(folder), VERSION_0_3)
        rounds = [(_run(given), _run(given, earlier)) for _ in range(2)]  # in turns, since the machine's speed drifts
    now, before = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds))
    yield within("12 properties, 150 samples, 5 covariates, 250,000 cells", now, 60, 1e9)
    ratio = now.seconds / before.seconds
    yield Result(f"the same: {ratio:.2f} times as long as version 0.3's {before} (limit 1.3)", ratio <= 1.3)
    layers = {"INPUT": path_of("ebergoetzen/samples"), "MAP": path_of("ebergoetzen/parent_material")}
    rasters = [SHARED / f"data/ebergoetzen/{name}.tif" for name in ("elevation", "wetness")]
    for name, field in (("parent_material", "zone"), ("soil_map", "soil")):
        given = layers | {"MAP": path_of(f"ebergoetzen/{name}"), "MAP_FIELD": field, "COVARIATES": rasters}
        yield within(f"Ebergötzen sand, {name}, 2 rasters", _run(given | {"FIELDS": "sand"}), 30, 1e9)


def many_covariates_case() -> Iterator[Result]:
    """The property follows five of them, with interactions, which is what makes the trend costly."""
    with tempfile.TemporaryDirectory() as folder:
        path, rasters = (
            _write_interacting(Path(folder, "samples.gpkg"), 2000),
            write_covariates(Path(folder, "x.tif"), 30),
        )
        cost = _run({"INPUT": path, "FIELDS": "z", "COVARIATES": rasters, "EXTENT": EXTENT, "CELL_SIZE": SIDE / 500})
    yield within("2,000 samples, 30 covariates, 250,000 cells", cost, 90, 1e9)


def growth_case() -> Iterator[Result]:
    """Of one property."""
    small, large = _farm(150, 1, 500), _farm(150, 1, 1581)
    yield _grows("250,000 to 2,500,000 cells", small, large)
    before = _farm(80, 1, 500)
    for count in (800, 8000, 80_000, 800_000):
        cost = _farm(count, 1, 500)
        yield _grows(f"{count // 10:,} to {count:,} samples", before, cost)
        before = cost


def _grows(what: str, small: Cost, large: Cost) -> Result:
    ratio = large.seconds / small.seconds
    return Result(f"{what}: {small} to {large}, {ratio:.1f} times as long (limit 13)", ratio <= 13 and large.peak < 1e9)


def _farm(samples: int, properties: int, side: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        return _run(farm_survey(Path(folder), samples, properties, side))


def farm_survey(folder: Path, samples: int, properties: int, side: int) -> dict:
    path = write_properties(folder / "samples.gpkg", samples, properties, COVARIATES)
    given = {"INPUT": path, "FIELDS": [f"p{number}" for number in range(properties)], "EXTENT": EXTENT}
    return given | {"COVARIATES": write_covariates(folder / "x.tif", COVARIATES), "CELL_SIZE": SIDE / side}


def _write_interacting(path: Path, count: int) -> Path:
    rng = np.random.default_rng(count)
    xy = CORNER + rng.uniform(0, SIDE, (count, 2))
    a, b, c, d, e = ((covariate(xy, number) - 20) / 3 for number in range(5))
    values = 20 + 3 * np.tanh(3 * a) * (b > 0) + 2 * np.sin(2 * c) + 1.5 * d * e + rng.normal(0, NOISE, count)
    return write_layer(path, ogr.wkbPoint, (f"POINT({x} {y})" for x, y in xy.tolist()), {"z": values})


def _run(given: dict, plugins: Path | None = None) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        outputs = {name: Path(folder, f"{name}.tif") for name in ("PREDICTION", "VARIANCE")}
        return call("automatickriging", given | outputs | {"REPORT": Path(folder, "report.html")}, plugins).cost
