"""Very many areas through qgis_process: polygons, the cells of a coarse raster, and a county around a farm."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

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


def county_case() -> Iterator[Result]:
    """A farm of 1 km² with 200 samples, on a map of 100 km² and on that map clipped to the farm."""
    with tempfile.TemporaryDirectory() as name:
        folder, corner = Path(name), surveys.CORNER + 4000
        xy, box = corner + np.random.default_rng(0).uniform(0, 1000, (200, 2)), [*corner, *(corner + 1000)]
        columns = {"z": surveys.truth(xy) + surveys.true_classes(xy), "soil": surveys.true_classes(xy)}
        points = (f"POINT({x} {y})" for x, y in xy.tolist())
        run = {
            "INPUT": surveys.write_layer(folder / "samples.gpkg", ogr.wkbPoint, points, columns),
            "MAP_FIELD": "soil",
            "EXTENT": f"{box[0]},{box[2]},{box[1]},{box[3]}",
            "CELL_SIZE": 5,
        }
        county, farm = surveys.write_map(folder / "county.gpkg", 50_000), folder / "farm.gpkg"
        gdal.VectorTranslate(str(farm), str(county), options=["-clipsrc", *map(str, box)])
        mapped = {"FIELD": "z", "PREDICTION": folder / "map.tif"}
        for algorithm, own in {
            "stratifiedkriging": mapped,
            "okpd": mapped,
            "aapkriging": mapped,
            "automatickriging": mapped | {"FIELDS": "z"},
            "bmeclasses": {"FIELD": "soil", "CLASSES": folder / "map.tif"},
        }.items():
            whole, clipped = best_calls(*((algorithm, run | own | {"MAP": one}, None) for one in (county, farm)))
            times = whole.seconds / clipped.seconds
            yield Result(
                f"{algorithm} on 50,000 polygons: {whole}, {times:.1f} times the clipped map's {clipped} (limit 3)",
                times <= 3,
            )
