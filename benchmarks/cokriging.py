"""Cokriging of a few cores with a sensor's readings, through qgis_process."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr

from . import surveys
from .harness import Result
from .process import call
from .scale import some_cells

CORES, TRACKS, READINGS = 100, 100, 200_000


def dense_case() -> Iterator[Result]:
    rng = np.random.default_rng(0)
    lines, along = (np.arange(TRACKS) + 0.5) / TRACKS, np.linspace(0, 1, READINGS // TRACKS)
    xy = surveys.CORNER + surveys.SIDE * np.array(np.meshgrid(lines, along)).reshape(2, -1).T
    xy += rng.normal(0, 0.5, xy.shape)
    readings = {"ec": 2 * (surveys.truth(xy) + rng.normal(0, surveys.NOISE, READINGS))}
    with tempfile.TemporaryDirectory() as name:
        folder, points = Path(name), (f"POINT({x} {y})" for x, y in xy.tolist())
        run = {
            "INPUT": surveys.write_samples(folder / "cores.gpkg", CORES),
            "FIELD": "z",
            "SECONDARY": surveys.write_layer(folder / "readings.gpkg", ogr.wkbPoint, points, readings),
            "SECONDARY_FIELD": "ec",
            "REPORT": folder / "report.html",
        }
        rasters = {output: folder / f"{output}.tif" for output in ("PREDICTION", "VARIANCE", "LOWER", "UPPER")}
        cost = call("cokriging", run | rasters).cost
        found, cells = some_cells(rasters["PREDICTION"])
    yield Result(
        f"{CORES} cores, {READINGS:,} readings: {cost} (limits 120 s and 1 GB)", cost.seconds < 120 and cost.peak < 1e9
    )
    error = float(np.sqrt(np.mean((found - surveys.truth(cells)) ** 2)))
    yield Result(
        f"RMSE {error:.2f} against the truth, where a core or a reading errs by {surveys.NOISE:g}",
        error < surveys.NOISE / 2,
    )
