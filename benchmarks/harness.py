"""Data, timing and results for the benchmarks."""

from __future__ import annotations

import os
import re
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
from osgeo import ogr
from shapely import wkb

from ..core.samples import Samples, make_samples
from ..core.soilmaps.soilmap import SoilMap

ROOT = Path(__file__).resolve().parents[1]
SHARED = Path(os.environ.get("SOILGEOSTAT_SHARED", ROOT.parent / "shared"))
T = TypeVar("T")

ogr.UseExceptions()


class MissingData(Exception):
    pass


@dataclass(frozen=True)
class Result:
    text: str
    met: bool

    def __str__(self) -> str:
        return self.text + ("" if self.met else "  ** MISSED **")


@dataclass(frozen=True)
class Cost:
    """Time, and the `peak` of the resident memory of the whole process in bytes."""

    seconds: float
    peak: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s in {self.peak / 1e9:.2f} GB"


def within(what: str, cost: Cost, limit: float, memory: float = 2e9) -> Result:
    return Result(f"{what}: {cost} (limit {limit:g} s)", cost.seconds < limit and cost.peak < memory)


def timed(work: Callable[[], T], repeats: int = 3) -> tuple[T, Cost]:
    """The result, and the least time and highest memory of some runs."""
    times = []
    Path("/proc/self/clear_refs").write_text("5")  # Linux then forgets the earlier peak
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    (peak,) = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    return result, Cost(min(times), int(peak) * 1024)


def path_of(name: str) -> Path:
    """The file of a layer such as "jura/samples"."""
    path = (ROOT / "examples" if name.startswith("jura") else SHARED / "data") / f"{name}.gpkg"
    if not path.exists():
        raise MissingData(f"{name}.gpkg is not in the data folder (see docs/development.md)")
    return path


def read_layer(name: str, field: str) -> tuple[list[Any], list[Any]]:
    """Geometries and one field of a layer."""
    dataset = ogr.Open(str(path_of(name)))
    features = list(dataset.GetLayer(0))
    return [wkb.loads(bytes(f.GetGeometryRef().ExportToWkb())) for f in features], [f[field] for f in features]


def read_samples(name: str, field: str) -> Samples:
    points, values = read_layer(name, field)
    return make_samples([(point.x, point.y) for point in points], np.array(values, float))


def read_map(name: str, field: str) -> SoilMap:
    return SoilMap.of(*read_layer(name, field))
