"""Whole calls of qgis_process: start-up, reading, computing and writing."""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.grid import Grid
from .harness import Cost, Result, path_of, within


@dataclass(frozen=True)
class Call:
    """Its cost and its log, and the longest that its progress bar stood still, in seconds."""

    cost: Cost
    log: str
    stall: float


def call(algorithm: str, parameters: Mapping[str, object]) -> Call:
    with tempfile.TemporaryDirectory() as folder:
        log, moves = Path(folder, "log"), Path(folder, "moves")
        start, process = time.perf_counter(), _start(algorithm, parameters, log, moves)
        if process.wait():
            raise RuntimeError(log.read_text())
        seconds, (times, peaks) = time.perf_counter() - start, np.loadtxt(moves).T
        return Call(Cost(seconds, peaks[-1] * 1024), log.read_text(), float(np.diff(times).max()))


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


def _start(algorithm: str, parameters: Mapping[str, object], log: Path, moves: Path) -> subprocess.Popen[bytes]:
    command = [os.environ["QGIS_PROCESS"], "run", f"soilgeostat:{algorithm}", "--"]
    watch = {"PYQGIS_STARTUP": str(Path(__file__).with_name("watch.py")), "PROGRESS_MOVES": str(moves)}
    with log.open("w") as file:
        settings = [
            f"{name}={one}"
            for name, value in parameters.items()
            for one in (value if isinstance(value, list) else [value])
        ]
        return subprocess.Popen([*command, *settings], stdout=file, stderr=file, env=os.environ | watch)


def whole_call(
    algorithm: str, layer: str, grid: Grid, outputs: Sequence[str], limit: float = 60, /, **settings: object
) -> Result:
    """A case of the core once more, as a user runs it."""
    west, south, east, north = grid.bounds
    with tempfile.TemporaryDirectory() as folder:
        settings |= {"INPUT": path_of(layer), "EXTENT": f"{west},{east},{south},{north}", "CELL_SIZE": grid.cell_size}
        cost = call(algorithm, settings | {name: Path(folder, f"{name}.tif") for name in outputs}).cost
    return within("the same through qgis_process, with files", cost, limit)
