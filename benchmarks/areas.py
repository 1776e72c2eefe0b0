"""Area-and-point kriging of very many areas through qgis_process: polygons, and the cells of a coarse raster."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.grid import Grid
from . import surveys
from .harness import Result
from .libraries import VERSION_0_3
from .process import best_calls, call, released

SIDE, COARSE_SIDE = 2000, 200  # in cells
MOST_OVER_RELEASE, MOST_SECONDS, MOST_BYTES = 1.3, 120, 1e9


def many_polygons_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run = _run(folder) | {"MAP": surveys.write_map(folder / "map.gpkg", 15_000), "AREA_FIELD": "mean"}
        now, before = best_calls(
            ("aapkriging", run, None), ("aapkriging", run, released(folder, VERSION_0_3)), repeats=1
        )
    share = now.seconds / before.seconds
    yield Result(
        f"15,000 polygons: {now}, {share:.2f} of version 0.3's {before} (limit {MOST_OVER_RELEASE})",
        share <= MOST_OVER_RELEASE,
    )


def coarse_raster_case() -> Iterator[Result]:
    grid = Grid(surveys.CORNER[0], surveys.CORNER[1] + surveys.SIDE, surveys.SIDE / SIDE, SIDE, SIDE)
    truth = surveys.truth(grid.centres()).reshape(grid.shape)
    means = _block_means(truth)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run = _run(folder) | {"AREA_RASTER": surveys.write_grid(folder / "coarse.tif", means[None])}
        cost, mapped = call("aapkriging", run).cost, gdal.Open(str(run["PREDICTION"])).ReadAsArray().astype(float)
    yield Result(
        f"40,000 coarse cells onto 4,000,000: {cost} (limits {MOST_SECONDS} s and 1 GB)",
        cost.seconds < MOST_SECONDS and cost.peak < MOST_BYTES,
    )
    gap = np.abs(_block_means(mapped) / means - 1).max()
    error, blocky = (np.std(one - truth) for one in (mapped, np.kron(means, np.ones((SIDE // COARSE_SIDE,) * 2))))
    yield Result(
        f"means kept to {gap:.0e}; RMSE {error:.2f}, and {blocky:.2f} for the raster", gap < 1e-6 and error < blocky
    )


def _run(folder: Path) -> dict[str, object]:
    return {
        "INPUT": surveys.write_samples(folder / "samples.gpkg", 8000),
        "FIELD": "z",
        "EXTENT": surveys.EXTENT,
        "CELL_SIZE": surveys.SIDE / SIDE,
        "PREDICTION": folder / "prediction.tif",
        "VARIANCE": folder / "variance.tif",
        "REPORT": folder / "report.html",
    }


def _block_means(cells: np.ndarray) -> np.ndarray:
    return cells.reshape(COARSE_SIDE, SIDE // COARSE_SIDE, COARSE_SIDE, -1).mean(axis=(1, 3))
