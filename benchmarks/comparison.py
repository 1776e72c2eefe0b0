"""Compare methods with its defaults, through qgis_process: its time, and its map at points that it never saw."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal

from .harness import ROOT, Cost, Result, path_of, read_samples, within
from .process import call


def comparison_case() -> Iterator[Result]:
    ratios, gstat = [], np.genfromtxt(ROOT / "tests/reference/gstat_rmse.csv", delimiter=",", names=True)
    for field in gstat.dtype.names or ():
        name, rmse, cost = _choose(field)
        ratios.append(rmse / gstat[field])
        yield within(f"{field}: {name}, RMSE {ratios[-1]:.3f} of gstat's", cost, 120 if field == "sand" else 30)
    yield Result(f"mean RMSE over gstat's: {np.mean(ratios):.3f} (limit 0.99)", bool(np.mean(ratios) <= 0.99))


def _choose(field: str) -> tuple[str, float, Cost]:
    site, layer, classes = (
        ("ebergoetzen", "parent_material", "zone") if field == "sand" else ("jura", "geology", "Rock")
    )
    validation = read_samples(f"{site}/validation", field)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "best.tif")
        layers = {"INPUT": path_of(f"{site}/samples"), "FIELD": field, "MAP": path_of(f"{site}/{layer}")}
        done = call(
            "comparemethods", {**layers, "MAP_FIELD": classes, "PREDICTION": path, "REPORT": Path(folder, "r.html")}
        )
        dataset = gdal.Open(str(path))
        west, size, _, north, _, _ = dataset.GetGeoTransform()
        cells = np.frombuffer(dataset.ReadRaster(), np.float32).reshape(dataset.RasterYSize, -1)
    columns, rows = ((validation.xy - (west, north)) / (size, -size)).astype(int).T
    errors = cells[rows, columns] - validation.values
    return re.findall(r"BEST:\s*(\w+)", done.log)[0], float(np.sqrt(np.mean(errors**2))), done.cost
