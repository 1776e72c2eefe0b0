"""Whole calls of qgis_process: start-up, reading, computing and writing."""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..algorithms.writing.rasters import OPTIONS
from ..core.grid import Grid
from .harness import ROOT, Cost, MissingData, Result, path_of, timed


@dataclass(frozen=True)
class Call:
    """Its cost and its log, the longest that its progress bar stood still, in seconds, and where its NumPy lay."""

    cost: Cost
    log: str
    stall: float
    numpy: Path


def call(
    algorithm: str, parameters: Mapping[str, object], plugins: Path | None = None, libraries: str | None = None
) -> Call:
    """With the plugin in the folder `plugins`, and with the `libraries` on Python's path, if those are given."""
    with tempfile.TemporaryDirectory() as folder:
        log, moves = Path(folder, "log"), Path(folder, "moves")
        start, process = time.perf_counter(), _start(algorithm, parameters, log, moves, plugins, libraries)
        if process.wait():
            raise RuntimeError(log.read_text())
        seconds, (times, peaks) = time.perf_counter() - start, np.loadtxt(moves).T
        numpy = Path(moves.with_name("numpy").read_text())
        return Call(Cost(seconds, peaks[-1] * 1024), log.read_text(), float(np.diff(times).max()), numpy)


@cache
def seconds_to_start() -> float:
    """Of QGIS with its plugins, when it runs nothing."""
    command = [os.environ["QGIS_PROCESS"], "help", "native:centroids"]
    return timed(lambda: subprocess.run(command, capture_output=True, check=True), 5)[1].seconds


def best_calls(*runs: tuple[str, Mapping[str, object], Path | None], repeats: int = 3) -> list[Cost]:
    """Of each, the quickest of some calls, less the start. They take turns, since the machine's speed drifts."""
    rounds = [[call(*run).cost for run in runs] for _ in range(repeats)]
    best = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds))
    return [Cost(cost.seconds - seconds_to_start(), cost.peak) for cost in best]


def released(folder: Path, commit: str) -> Path:
    """A folder of plugins with this one as it was at a commit."""
    found = subprocess.run(["git", "-C", ROOT, "archive", "--prefix=soilgeostat/", commit], capture_output=True)
    if found.returncode:
        raise MissingData(f"this checkout lacks commit {commit}")
    subprocess.run(["tar", "-x", "-C", folder], input=found.stdout, check=True)
    return folder


def seconds_to_cancel(algorithm: str, parameters: Mapping[str, object], after: float) -> float:
    """From Ctrl+C to the end of the process."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        process = _start(algorithm, parameters, log, Path(folder, "moves"))
        time.sleep(after)
        start = time.perf_counter()
        process.send_signal(signal.SIGINT)
        process.wait()
        if "Cancelled" not in log.read_text():
            raise RuntimeError(log.read_text())
        return time.perf_counter() - start


def _start(
    algorithm: str,
    parameters: Mapping[str, object],
    log: Path,
    moves: Path,
    plugins: Path | None = None,
    libraries: str | None = None,
) -> subprocess.Popen[bytes]:
    command = [os.environ["QGIS_PROCESS"], "run", f"soilgeostat:{algorithm}", "--"]
    watch = {"PYQGIS_STARTUP": str(Path(__file__).with_name("watch.py")), "PROGRESS_MOVES": str(moves)}
    watch |= {"QGIS_PLUGINPATH": str(plugins)} if plugins else {}
    watch |= {"PYTHONPATH": libraries} if libraries else {}
    with log.open("w") as file:
        settings = [
            f"{name}={one}"
            for name, value in parameters.items()
            for one in (value if isinstance(value, list) else [value])
        ]
        return subprocess.Popen([*command, *settings], stdout=file, stderr=file, env=os.environ | watch)


def whole_call(
    algorithm: str, layer: str, grid: Grid, outputs: Sequence[str], /, **settings: object
) -> tuple[Cost, float]:
    """A case of the core as a user runs it, less the start; and the seconds that writing its rasters alone takes."""
    west, south, east, north = grid.bounds
    with tempfile.TemporaryDirectory() as folder:
        settings |= {"INPUT": path_of(layer), "EXTENT": f"{west},{east},{south},{north}", "CELL_SIZE": grid.cell_size}
        files = {name: Path(folder, f"{name}.tif") for name in outputs}
        (cost,) = best_calls((algorithm, settings | files, None))
        return cost, sum(map(_seconds_to_write, files.values()))


def beside_peer(what: str, whole: tuple[Cost, float], core: Cost, peer: str, theirs: Cost, target: float) -> Result:
    """The ratio that counts is that of the `whole_call`."""
    (cost, floor), ratio = whole, theirs.seconds / whole[0].seconds
    return Result(
        f"{what}: {ratio:.1f} times faster than {peer} (target {target:g}). Whole call less the start "
        f"({seconds_to_start():.2f} s): {cost}. Core: {core}, {theirs.seconds / core.seconds:.1f} times. "
        f"Writing alone: {floor:.2f} s. Peer: {theirs}",
        ratio >= target,
    )


def _seconds_to_write(path: Path) -> float:
    stored = gdal.Open(str(path))
    options = [*OPTIONS, f"PREDICTOR={1 if stored.GetRasterBand(1).DataType == gdal.GDT_Byte else 3}"]
    held, copy = gdal.GetDriverByName("MEM").CreateCopy("", stored), str(path.with_name("copy.tif"))
    return timed(lambda: gdal.GetDriverByName("GTiff").CreateCopy(copy, held, options=options).FlushCache())[1].seconds
