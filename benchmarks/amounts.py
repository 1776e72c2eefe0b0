"""Automatic simulation and change through qgis_process, with the report, and gstat's co-simulation beside them."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats
from ..core.grid import Grid
from .harness import Cost, Result, within
from .process import call
from .simulation import gstat_cost
from .surveys import CORNER, EXTENT, NOISE, SIDE, covariate, write_layer

SAMPLES, CELLS_A_SIDE = 150, 500
WHAT = "two fields of 150 samples, 250,000 cells x 200"


def amounts_case() -> Iterator[Result]:
    small = _stock(CELLS_A_SIDE)
    yield within(WHAT, small, 60, 1e9)
    large = _stock(1581)
    ratio = large.seconds / small.seconds
    yield Result(
        f"ten times the cells: {large}, {ratio:.1f} times as long (limit 13)", ratio <= 13 and large.peak < 2e9
    )


def cosimulation_case() -> Iterator[Result]:
    """Ours includes all fitting, and writes every realisation of both fields. gstat is given its model."""
    ours, (xy, values) = _stock(CELLS_A_SIDE, stack=True), _survey()
    grid = Grid(CORNER[0], CORNER[1] + SIDE, SIDE / CELLS_A_SIDE, CELLS_A_SIDE, CELLS_A_SIDE)
    peer, (correlation,) = gstat_cost("cosimulation", xy, np.log(values), grid, repeats=1)
    np.testing.assert_allclose(correlation, np.corrcoef(np.log(values).T)[0, 1], atol=0.1)
    ratio = peer.seconds / ours.seconds
    yield within(f"{WHAT}, with the stack", ours, 60, 1e9)
    yield Result(f"the same: {ratio:.1f} times faster than gstat's {peer} (target 5)", ratio >= 5)


def change_case() -> Iterator[Result]:
    xy, values = _survey()
    later = values[:, 0] + np.random.default_rng(0).normal(0.2, 0.1, SAMPLES)
    columns = {"z": np.append(values[:, 0], later), "year": np.repeat([2015.0, 2025.0], SAMPLES)}
    given = {"FIELD": "z", "GROUP_FIELD": "year", "CELL_SIZE": SIDE / CELLS_A_SIDE}
    with tempfile.TemporaryDirectory() as folder:
        files = _files(Path(folder), np.tile(xy, (2, 1)), columns, ["PREDICTION", "EXCEEDANCE"])
        cost = call("soilchange", given | files).cost
    yield within("two surveys of 150 samples, 250,000 cells x 400", cost, 60, 1e9)


def _survey() -> tuple[Floats, Floats]:
    """Carbon, and a density that falls as it rises."""
    rng = np.random.default_rng(SAMPLES)
    xy = CORNER + rng.uniform(0, SIDE, (SAMPLES, 2))
    first, second = (covariate(xy, number) - 20 + rng.normal(0, NOISE, SAMPLES) for number in (0, 1))
    return xy, np.column_stack([3 * np.exp(first / 10), 1.2 * np.exp((second / 2 - first) / 30)])


def stock_parameters(folder: Path, side: int, stack: bool = False) -> dict:
    xy, values = _survey()
    columns = dict(zip(("carbon", "density"), values.T))
    given = {"FIELDS": list(columns), "CELL_SIZE": SIDE / side}
    if stack:
        return given | _files(folder, xy, columns, ["MEAN", "VARIANCE", "STACK"])
    return given | {"FORMULA": "carbon*density*30"} | _files(folder, xy, columns, ["MEAN", "VARIANCE"])


def _stock(side: int, stack: bool = False) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        return call("automaticsimulation", stock_parameters(Path(folder), side, stack)).cost


def _files(folder: Path, xy: Floats, columns: dict[str, Floats], rasters: list[str]) -> dict:
    points = (f"POINT({x} {y})" for x, y in xy.tolist())
    files = {name: folder / f"{name}.tif" for name in rasters}
    files |= {"OUTPUT": folder / "zones.gpkg", "REPORT": folder / "report.html"}
    return files | {"INPUT": write_layer(folder / "samples.gpkg", ogr.wkbPoint, points, columns), "EXTENT": EXTENT}
