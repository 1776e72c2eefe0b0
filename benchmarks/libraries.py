"""Whole calls with a NumPy that has no BLAS, as in QGIS on Windows, beside the same version with it."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

from .harness import SHARED, Result, path_of
from .process import best_calls, call, released, seconds_to_start

VERSION_0_3 = "5764e46"
VERSION_0_4 = "25c67b8"
LIMIT = 1.5
NOISE = 1.1  # the best times of the same code differ by as much
TOLERANCE = 1e-5  # of a raster's range. Its cells have single precision


@dataclass(frozen=True)
class Run:
    """`rasters` names the outputs that are compared."""

    what: str
    algorithm: str
    parameters: Mapping[str, object]
    rasters: tuple[str, ...] = ("PREDICTION", "VARIANCE")
    report: bool = True

    def into(self, folder: Path) -> dict[str, object]:
        folder.mkdir(exist_ok=True)
        outputs = {name: folder / f"{name}.tif" for name in self.rasters}
        if self.report:
            outputs["REPORT"] = folder / "report.html"
        return {**self.parameters, **outputs}


def no_blas_case() -> Iterator[Result]:
    return (_without_blas(run, 3) for run in _main_runs())


def no_blas_others_case() -> Iterator[Result]:
    return (_without_blas(run, 2) for run in _other_runs())


def release_case() -> Iterator[Result]:
    """The same runs with the system's libraries, beside version 0.3."""
    return _beside_release(_main_runs(), 5)


def release_others_case() -> Iterator[Result]:
    return _beside_release(_other_runs(), 3)


def _beside_release(runs: list[Run], repeats: int) -> Iterator[Result]:
    for run in runs:
        with tempfile.TemporaryDirectory() as name:
            given, earlier = run.into(Path(name)), released(Path(name), VERSION_0_3)
            now, before = best_calls((run.algorithm, given, None), (run.algorithm, given, earlier), repeats=repeats)
        share = now.seconds / before.seconds
        yield Result(f"{run.what}: {now}, {share:.2f} of version 0.3's {before} (limit {NOISE})", share <= NOISE)


def _main_runs() -> list[Run]:
    sand = {"INPUT": path_of("ebergoetzen/samples"), "FIELD": "sand"}
    typed = sand | {"VARIOGRAM": "80 Nug + 250 Exp(500)", "NEIGHBOURS": 24, "EXTENT": "3570000,3580000,5708000,5718000"}
    automatic = {"INPUT": sand["INPUT"], "FIELDS": "sand", **_soil_map(), **_covariates()}
    simulated = typed | {"CELL_SIZE": 25, "REALISATIONS": 100}
    return [
        Run("ordinary kriging with defaults", "ordinarykriging", sand),
        Run("automatic kriging with a map and 2 rasters", "automatickriging", automatic),
        Run("local kriging of 1,000,000 cells", "ordinarykriging", typed | {"CELL_SIZE": 10}, report=False),
        Run("Gaussian simulation of 160,000 cells x 100", "gaussiansimulation", simulated, ("STACK",), report=False),
    ]


def _other_runs() -> list[Run]:
    sand = {"INPUT": path_of("ebergoetzen/samples"), "FIELD": "sand", **_soil_map()}
    cobalt = {"INPUT": path_of("jura/samples"), "FIELD": "Co"}
    geology = {"MAP": path_of("jura/geology"), "MAP_FIELD": "Rock"}
    automatic = {"INPUT": cobalt["INPUT"], "FIELDS": "Co", **geology}
    return [
        Run("kriging from all Jura samples", "ordinarykriging", cobalt | {"NEIGHBOURS": 0, "CELL_SIZE": 5}),
        Run("automatic kriging of Jura cobalt", "automatickriging", automatic),
        Run("universal kriging", "universalkriging", sand | _covariates()),
        Run("area-and-point kriging", "aapkriging", sand),
        Run("OKPD with its delineations", "okpd", sand),
        Run("BME of classes", "bmeclasses", sand | {"FIELD": "soil"}, ("PROBABILITIES",)),
        Run("comparing methods on Jura cobalt", "comparemethods", cobalt | geology),
    ]


def _soil_map() -> dict[str, object]:
    return {"MAP": path_of("ebergoetzen/parent_material"), "MAP_FIELD": "zone"}


def _covariates() -> dict[str, object]:
    return {"COVARIATES": [SHARED / f"data/ebergoetzen/{name}.tif" for name in ("elevation", "wetness")]}


def _without_blas(run: Run, repeats: int) -> Result:
    """The two take turns. Times are the best of each, less the start of QGIS."""
    plain, wheels = os.environ["WITHOUT_BLAS"], os.environ["WITH_BLAS"]
    with tempfile.TemporaryDirectory() as name:
        folders = Path(name, "without"), Path(name, "with")
        rounds = [
            (_seconds(run, folders[0], [plain, wheels]), _seconds(run, folders[1], [wheels])) for _ in range(repeats)
        ]
        gap = max(_gap(*(folder / f"{raster}.tif" for folder in folders)) for raster in run.rasters)
    slow, fast = np.min(rounds, axis=0) - seconds_to_start()
    return Result(
        f"{run.what}: {slow:.2f} s without BLAS, {slow / fast:.2f} times the {fast:.2f} s with it (limit {LIMIT}). "
        f"The maps differ by {gap:.0e} of their range (limit {TOLERANCE:.0e})",
        slow <= LIMIT * fast and gap <= TOLERANCE,
    )


def _seconds(run: Run, folder: Path, libraries: list[str]) -> float:
    made = call(run.algorithm, run.into(folder), libraries=os.pathsep.join(libraries))
    if not made.numpy.is_relative_to(libraries[0]):
        raise RuntimeError(f"QGIS took NumPy from {made.numpy}, not from {libraries[0]}")
    return made.cost.seconds


def _gap(*paths: Path) -> float:
    """The largest difference between two rasters, over the range of the second. Infinite if other cells are empty."""
    first, second = map(_cells, paths)
    if not np.array_equal(np.isnan(first), np.isnan(second)):
        return np.inf
    return float(np.nanmax(np.abs(first - second)) / (np.nanmax(second) - np.nanmin(second)))


def _cells(path: Path) -> np.ndarray:
    raster = gdal.Open(str(path))
    cells = raster.ReadAsArray()
    return np.where(cells == raster.GetRasterBand(1).GetNoDataValue(), np.nan, cells)
