"""The steps around mapping, through qgis_process and with their reports."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

from ..core.grid import Grid
from .harness import Result, path_of, within
from .process import call
from .surveys import CORNER, SIDE, true_classes, truth, write_grid, write_horizons


def profiles_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        given = {"INPUT": write_horizons(Path(folder, "in.gpkg"), 100_000), "FIELDS": ["a", "b", "c"]}
        given |= {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "PROFILE_FIELD": "profile"}
        yield within("100,000 horizons, 3 properties", call("profiledepths", given | _outputs(folder)).cost, 10)


def stocks_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        given = {"INPUT": _write_cores(Path(folder, "in.gpkg")), "FIELD": "a", "CONTENT_UNIT": 1}
        given |= {"DENSITY_FIELD": "density", "STONES_FIELD": "stones", "DEPTHS": "0,30,60", "GROUP_FIELD": "year"}
        given |= {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "PROFILE_FIELD": "profile"}
        for basis, name in enumerate(("fixed depths", "equivalent soil mass")):
            cost = call("soilstocks", given | {"BASIS": basis} | _outputs(folder)).cost
            yield within(f"100,000 horizons, {name}", cost, 10)


def _write_cores(path: Path) -> Path:
    """The horizons of the profiles case, in two years, with a density and stones."""
    horizons = write_horizons(path.with_name("horizons.gpkg"), 100_000)
    more = "2010 + 10 * (profile % 2) AS year, 1.1 + top / 400.0 AS density, profile % 20 AS stones"
    source = gdal.OpenEx(str(horizons))
    layer = source.GetLayer(0).GetName()
    gdal.VectorTranslate(str(path), str(horizons), SQLStatement=f'SELECT *, {more} FROM "{layer}"', layerName="cores")
    return path


def coverage_case() -> Iterator[Result]:
    for name, more in (("k-means", {}), ("with a variogram", {"VARIOGRAM": "1.3 Nug + 12.5 Sph(1180)"})):
        with tempfile.TemporaryDirectory() as folder:
            given = {"MAP": path_of("jura/geology"), "SIZE": 500, **more}
            yield within(f"500 points in the Jura, {name}", call("coveragesample", given | _outputs(folder)).cost, 20)


def zones_case() -> Iterator[Result]:
    grid, rng = Grid(CORNER[0], CORNER[1] + SIDE, SIDE / 250, 250, 250), np.random.default_rng(0)
    planted = (
        np.minimum(true_classes(CORNER + (grid.centres() - CORNER) / 8), 4)
        .reshape(grid.shape)
        .repeat(8, 0)
        .repeat(8, 1)
        - 1
    )
    layers = np.eye(5, dtype=np.float32)[:, planted] + rng.standard_normal((5, *planted.shape), np.float32)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "zones.tif")
        given = {"LAYERS": write_grid(Path(folder, "in.tif"), layers), "CLASSES": path}
        yield within("4,000,000 cells of 5 layers", call("managementzones", given | _outputs(folder)).cost, 60, 1e9)
        found = np.frombuffer(gdal.Open(str(path)).ReadRaster(), np.uint8)
    right = sum(np.bincount(planted.ravel()[found == zone]).max() for zone in np.unique(found)) / planted.size
    yield Result(f"{found.max()} zones of 4, {right:.1%} of the cells right", found.max() == 4 and right >= 0.95)


def prescription_case() -> Iterator[Result]:
    """A map of 400 ha with cells of 1 m, and the same with noise of a whole step."""
    coarse, rng = Grid(CORNER[0], CORNER[1] + SIDE, SIDE / 250, 250, 250), np.random.default_rng(0)
    smooth = ndimage.zoom(truth(coarse.centres()).reshape(coarse.shape), 8, order=1)
    for name, noise in (("smooth", 0), ("noisy", 2)):
        with tempfile.TemporaryDirectory() as folder:
            path = write_grid(Path(folder, "soil.tif"), (smooth + noise * rng.standard_normal(smooth.shape))[None])
            gdal.Open(str(path), gdal.GA_Update).SetGeoTransform((CORNER[0], 1, 0, CORNER[1] + 2000, 0, -1))
            given = {"LAYERS": path, "FORMULA": "10 * soil", "STEP": 20, "ISOXML": Path(folder, "task.zip")}
            yield within(f"4,000,000 cells, {name}", call("prescription", given | _outputs(folder)).cost, 20, 1e9)


def _outputs(folder: str) -> dict:
    return {"OUTPUT": Path(folder, "out.gpkg"), "REPORT": Path(folder, "report.html")}
