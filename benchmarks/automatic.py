"""Automatic kriging through qgis_process, with its report: a farm's survey, a region's, and how the time grows."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

from .harness import SHARED, Cost, Result, path_of, within
from .process import call
from .surveys import EXTENT, SIDE, write_covariates, write_properties

PROPERTIES, COVARIATES = 12, 5


def automatic_case() -> Iterator[Result]:
    yield within("12 properties, 150 samples, 5 covariates, 250,000 cells", _farm(150, PROPERTIES, 500), 60, 1e9)
    layers = {"INPUT": path_of("ebergoetzen/samples"), "MAP": path_of("ebergoetzen/parent_material")}
    rasters = [SHARED / f"data/ebergoetzen/{name}.tif" for name in ("elevation", "wetness")]
    for name, field in (("parent_material", "zone"), ("soil_map", "soil")):
        given = layers | {"MAP": path_of(f"ebergoetzen/{name}"), "MAP_FIELD": field, "COVARIATES": rasters}
        yield within(f"Ebergötzen sand, {name}, 2 rasters", _run(given | {"FIELDS": "sand"}), 30, 1e9)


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
        path = write_properties(Path(folder, "samples.gpkg"), samples, properties, COVARIATES)
        given = {"INPUT": path, "FIELDS": [f"p{number}" for number in range(properties)], "EXTENT": EXTENT}
        return _run(
            given | {"COVARIATES": write_covariates(Path(folder, "x.tif"), COVARIATES), "CELL_SIZE": SIDE / side}
        )


def _run(given: dict) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        outputs = {name: Path(folder, f"{name}.tif") for name in ("PREDICTION", "VARIANCE")}
        return call("automatickriging", given | outputs | {"REPORT": Path(folder, "report.html")}).cost
