"""Very large runs through qgis_process, each beside one with a tenth of the samples or cells."""

from __future__ import annotations

import math
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..core.arrays import Floats
from . import surveys
from .harness import Result
from .process import call, seconds_to_cancel

MOST_BYTES, MOST_GROWTH, LONGEST_STALL, LONGEST_CANCEL = 2e9, 13.0, 5.0, 1.5
CANCEL_AT = (0.08, 0.18, 0.4)  # shares of the run's time: about reading, fitting and mapping


def sensor_case() -> Iterator[Result]:
    return _case("800,000 samples, 1,000,000 cells", "ordinarykriging", 800_000, 1e6, fewer_samples=True)


def cells_case() -> Iterator[Result]:
    return _case("2,000 samples, 50,000,000 cells", "ordinarykriging", 2000, 50e6)


def polygons_case() -> Iterator[Result]:
    return _case("15,000 polygons, 8,000 samples, 4,000,000 cells", "aapkriging", 8000, 4e6, polygons=15_000)


def stack_case() -> Iterator[Result]:
    return _case("7 classes, 8,000 samples, a map, 3,000,000 cells x 20", "bmesimulation", 8000, 3e6, polygons=1500)


def cleaning_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        log, spiked = surveys.write_log(Path(name, "log.gpkg"), 800_000)
        outputs = {output: Path(name, f"{output}.gpkg") for output in ("OUTPUT", "REJECTED")}
        cost = call("cleanreadings", {"INPUT": log, "FIELD": "z", **outputs}).cost
        dataset = ogr.Open(str(outputs["REJECTED"]))
        rejected = np.isin(np.arange(len(spiked)) + 1, [feature.GetFID() for feature in dataset[0]])
    yield Result(f"800,000 readings: {cost} (limits 30 s and 1 GB)", cost.seconds < 30 and cost.peak < 1e9)
    found, lost = rejected[spiked].mean(), rejected[~spiked].mean()
    yield Result(f"found {found:.1%} of the spikes, and lost {lost:.2%} of the others", found > 0.9 and lost < 0.01)


def _case(
    title: str, algorithm: str, samples: int, cells: float, polygons: int = 0, fewer_samples: bool = False
) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder, classes = Path(name), algorithm == "bmesimulation"
        result = folder / "result.tif"
        run: dict[str, Any] = {
            "INPUT": surveys.write_samples(folder / "samples.gpkg", samples),
            "EXTENT": surveys.EXTENT,
        }
        run |= {"CELL_SIZE": surveys.SIDE / math.sqrt(cells), "REPORT": folder / "report.html"}
        if classes:
            run |= {"FIELD": "soil", "REALISATIONS": 20, "CLASSES": result, "STACK": folder / "stack.tif"}
        else:
            run |= {"FIELD": "z", "PREDICTION": result, "VARIANCE": folder / "variance.tif"}
        if polygons:
            run["MAP"] = surveys.write_map(folder / "map.gpkg", polygons)
            run |= {"MAP_FIELD": "soil"} if classes else {"AREA_FIELD": "mean"}
        if fewer_samples:
            tenth = call(algorithm, run | {"INPUT": surveys.write_samples(folder / "fewer.gpkg", samples // 10)})
        else:
            tenth = call(algorithm, run | {"CELL_SIZE": run["CELL_SIZE"] * math.sqrt(10)})
        whole = call(algorithm, run)
        (estimate,) = re.findall(r"about ([\d.]+) GB", whole.log)
        yield Result(f"{title}: {whole.cost} (limit 2; estimated {estimate} beside QGIS)", whole.cost.peak < MOST_BYTES)
        yield _accuracy(result, classes)
        growth = whole.cost.seconds / tenth.cost.seconds
        yield Result(f"{growth:.1f} times as long as a tenth (limit {MOST_GROWTH:g})", growth <= MOST_GROWTH)
        yield Result(f"progress stood still for {whole.stall:.1f} s at most", whole.stall < LONGEST_STALL)
        wait = max(seconds_to_cancel(algorithm, run, 2.5 + share * whole.cost.seconds) for share in CANCEL_AT)
        yield Result(f"ended {wait:.1f} s after Ctrl+C at most", wait < LONGEST_CANCEL)


def _accuracy(path: Path, classes: bool) -> Result:
    """A fast run counts only if its map is right."""
    found, xy = some_cells(path)
    if classes:
        purity = float(np.mean(found == surveys.true_classes(xy)))
        return Result(f"the likeliest class is the true one in {purity:.0%} of the cells", purity > 0.8)
    error = float(np.sqrt(np.mean((found - surveys.truth(xy)) ** 2)))
    return Result(
        f"RMSE {error:.2f} against the truth, where one sample errs by {surveys.NOISE:g}", error < surveys.NOISE
    )


def some_cells(path: Path) -> tuple[Floats, Floats]:
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    rows = np.linspace(0, dataset.RasterYSize - 2, 30).astype(int)
    lines = [dataset.ReadRaster(0, row, dataset.RasterXSize, 1, buf_type=gdal.GDT_Float64) for row in rows.tolist()]
    x, y = np.meshgrid(west + (np.arange(dataset.RasterXSize) + 0.5) * size, north - (rows + 0.5) * size)
    return np.frombuffer(b"".join(lines)), np.column_stack([x.ravel(), y.ravel()])
