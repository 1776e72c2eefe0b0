"""The automatic methods beside version 0.4, which fitted six models where there is now one, and beside gstat."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats
from ..core.grid import Grid
from .amounts import CELLS_A_SIDE, stock_parameters
from .automatic import PROPERTIES, farm_survey
from .harness import Result
from .libraries import VERSION_0_4
from .process import best_calls, call, released
from .simulation import gstat_cost
from .surveys import CORNER, EXTENT, NOISE, SIDE, covariate, write_layer


def fit_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        earlier, path = released(Path(name), VERSION_0_4), Path(name, "survey.npy")
        for count, covariates, limit in ((40, 0, 0.2), (150, 0, 0.25), (150, 5, 0.4)):
            np.save(path, _survey(count, covariates))
            now, before = (_fit_seconds(path, plugins) for plugins in (os.environ["QGIS_PLUGINPATH"], earlier))
            what = f"{count} samples, {covariates} covariates: {now:.2f} s of processor time"
            ratio = now / before
            yield Result(f"{what}, {ratio:.2f} of version 0.4's {before:.2f} s (limit {limit})", ratio <= limit)


def jobs_case() -> Iterator[Result]:
    """Whole calls with the report."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        earlier, farm = released(folder, VERSION_0_4), farm_survey(folder, 150, PROPERTIES, CELLS_A_SIDE)
        (folder / "stock").mkdir()
        jobs = {
            "12 properties": ("automatickriging", farm | _outputs(folder)),
            "totals of two fields": ("automaticsimulation", stock_parameters(folder / "stock", CELLS_A_SIDE)),
        }
        for what, (algorithm, given) in jobs.items():
            now, before = (call(algorithm, given, plugins).cost for plugins in (None, earlier))
            ratio = now.seconds / before.seconds
            text = f"{what}: {now}, {ratio:.2f} of version 0.4's {before} (limit 0.4, in no more memory)"
            yield Result(text, ratio <= 0.4 and now.peak <= before.peak)


def gstat_case() -> Iterator[Result]:
    """Each fits a model, cross-validates it, and maps prediction and variance from all samples."""
    table, cell_size = _survey(150, 0), SIDE / CELLS_A_SIDE
    with tempfile.TemporaryDirectory() as name:
        points = (f"POINT({x} {y})" for x, y in table[:, :2].tolist())
        path = write_layer(Path(name, "samples.gpkg"), ogr.wkbPoint, points, {"z": table[:, 2]})
        given = {"INPUT": path, "FIELDS": "z", "EXTENT": EXTENT, "CELL_SIZE": cell_size, **_outputs(Path(name))}
        (ours,) = best_calls(("automatickriging", given, None))
    grid = Grid(CORNER[0], CORNER[1] + SIDE, cell_size, CELLS_A_SIDE, CELLS_A_SIDE)
    peer, (mean,) = gstat_cost("automatic", table[:, :2], table[:, 2], grid, repeats=2)
    np.testing.assert_allclose(mean, table[:, 2].mean(), rtol=0.1)
    ratio = peer.seconds / ours.seconds
    text = f"150 samples, 250,000 cells: {ours} less the start, {ratio:.1f} times faster than gstat's {peer}"
    yield Result(f"{text} (target 3.5)", ratio >= 3.5)


def _survey(count: int, covariates: int) -> Floats:
    """Columns of x, y, a skewed property and the covariates, of which the first goes with it."""
    rng = np.random.default_rng(count)
    xy = CORNER + rng.uniform(0, SIDE, (count, 2))
    values = np.exp((covariate(xy, 0) + covariate(xy, 5) + rng.normal(0, NOISE, count)) / 12)
    return np.column_stack([xy, values, *(covariate(xy, number) for number in range(covariates))])


def _outputs(folder: Path) -> dict[str, Path]:
    return {name: folder / f"{name}.tif" for name in ("PREDICTION", "VARIANCE")} | {"REPORT": folder / "report.html"}


def _fit_seconds(survey: Path, plugins: Path | str) -> float:
    """With one thread for BLAS, whose idle threads would count as processor time."""
    script = Path(__file__).with_name("fit_time.py").read_text()
    settings = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    return float(subprocess.check_output([sys.executable, "-c", script, survey], cwd=plugins, env=settings))
