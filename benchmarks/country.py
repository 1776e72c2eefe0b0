"""Two realisations of 100,000,000 cells through qgis_process, and whether their tiles can be told apart.

With $SEAM_PICTURES set to a folder, a picture of the place where four tiles meet goes there.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..core.arrays import Floats
from ..core.simulation.tiles import SIDE
from . import surveys
from .harness import Result
from .process import call, seconds_to_cancel
from .scale import LONGEST_CANCEL, LONGEST_STALL, MOST_BYTES

CELLS_A_SIDE = 10_000


def classes_case() -> Iterator[Result]:
    return _case("bmesimulation", {"FIELD": "soil", "MAP_FIELD": "soil"}, "CLASSES")


def property_case() -> Iterator[Result]:
    """Without a nugget, which would hide a seam."""
    return _case("gaussiansimulation", {"FIELD": "z", "VARIOGRAM": "9 Exp(600)"}, "MEAN")


def _case(algorithm: str, run: dict[str, Any], summary: str) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder, classes = Path(name), "MAP_FIELD" in run
        run |= {"MAP": surveys.write_map(folder / "map.gpkg", 1500)} if classes else {}
        run |= {"INPUT": surveys.write_samples(folder / "samples.gpkg", 2000), "EXTENT": surveys.EXTENT}
        run |= {"CELL_SIZE": surveys.SIDE / CELLS_A_SIDE, "REALISATIONS": 2, "REPORT": folder / "report.html"}
        run |= {"STACK": folder / "stack.tif", summary: folder / "summary.tif"}
        done = call(algorithm, run)
        yield Result(f"2,000 samples, 100,000,000 cells x 2: {done.cost} (limit 2)", done.cost.peak < MOST_BYTES)
        yield Result(f"progress stood still for {done.stall:.1f} s at most", done.stall < LONGEST_STALL)
        stack = gdal.Open(str(run["STACK"]))
        yield from _seams(stack, classes)
        _picture(stack, algorithm)
        wait = max(seconds_to_cancel(algorithm, run, after) for after in (4, 7, 0.15 * done.cost.seconds))
        yield Result(f"ended {wait:.1f} s after Ctrl+C at most", wait < LONGEST_CANCEL)


def _seams(stack: gdal.Dataset, classes: bool) -> Iterator[Result]:
    """Pairs of cells that straddle the tiles' edges, against those that straddle lines within them.

    The path repeats every 32 cells, so those lines lie a multiple of that away.
    """
    edges, reach = range(SIDE, CELLS_A_SIDE, SIDE), 496
    by_line = {lag: np.zeros(2 * reach - lag) for lag in (1, 4, 16)}
    for edge in edges:
        down = _read(stack, 0, edge - reach, CELLS_A_SIDE, 2 * reach)
        for strip in (down, _read(stack, edge - reach, 0, 2 * reach, CELLS_A_SIDE).swapaxes(1, 2)):
            for lag, total in by_line.items():
                step = strip[:, lag:] - strip[:, :-lag]
                total += (step != 0 if classes else step**2 / 2).mean(axis=(0, 2), dtype=float) / (2 * len(edges))
    for lag, total in by_line.items():
        straddling = np.convolve(total, np.full(lag, 1 / lag), "valid")[(reach - lag) % 32 :: 32]
        across, others = straddling[(reach - lag) // 32], np.delete(straddling, (reach - lag) // 32)
        what = "share of unlike pairs" if classes else "semivariance"
        yield Result(
            f"{what} at {lag} cells: {across:.4g} across edges, {others.mean():.4g} ± {others.std():.2g} within tiles",
            abs(across - others.mean()) < 3.5 * others.std(),
        )


def _read(stack: gdal.Dataset, left: int, top: int, width: int, height: int) -> Floats:
    cells = stack.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float32)
    return np.frombuffer(cells, np.float32).reshape(-1, height, width)


def _picture(stack: gdal.Dataset, name: str) -> None:
    if "SEAM_PICTURES" in os.environ:
        from matplotlib.image import imsave

        corner = 4 * SIDE - 400
        imsave(
            Path(os.environ["SEAM_PICTURES"], f"{name}.png"), np.hstack(list(_read(stack, corner, corner, 800, 800)))
        )
