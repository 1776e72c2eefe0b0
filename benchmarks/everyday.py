"""The runs that users make most: no typed model, and with the report. Times are less the start of QGIS."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

from . import surveys
from .harness import Result, path_of
from .process import best_calls, released

VERSION_0_2 = "0876ff8"


def defaults_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        run = {"INPUT": path_of("ebergoetzen/samples"), "FIELD": "sand", **_maps(name)}
        full, typed = best_calls(
            ("ordinarykriging", run | {"REPORT": Path(name, "report.html")}, None),
            ("ordinarykriging", run | {"VARIOGRAM": "80 Nug + 250 Exp(500)"}, None),
        )
    ratio = full.seconds / typed.seconds
    yield Result(
        f"Ebergötzen sand: {full}, {ratio:.2f} times a typed model without report, {typed} (limit 2)", ratio <= 2
    )


def monitor_case() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        run = {"INPUT": surveys.write_log(Path(name, "log.gpkg"), 15_000)[0], "FIELD": "z"}
        yield _halved("15,000 readings on tracks", "ordinarykriging", run, name, 3)


def methods_case() -> Iterator[Result]:
    run = {"INPUT": path_of("ebergoetzen/samples"), "FIELD": "sand", "AUTOMATIC": "false"}
    run |= {"MAP": path_of("ebergoetzen/parent_material"), "MAP_FIELD": "zone"}
    with tempfile.TemporaryDirectory() as name:
        yield _halved("the same 17 methods on Ebergötzen sand", "comparemethods", run, name, 1)


def _halved(what: str, algorithm: str, run: dict[str, object], folder: str, repeats: int) -> Result:
    run = {**run, **_maps(folder), "REPORT": Path(folder, "report.html")}
    earlier = released(Path(folder), VERSION_0_2)
    now, before = best_calls((algorithm, run, None), (algorithm, run, earlier), repeats=repeats)
    share = now.seconds / before.seconds
    return Result(f"{what}: {now}, {share:.2f} of version 0.2's {before} (limit 0.5)", share <= 0.5)


def _maps(folder: str) -> dict[str, Path]:
    return {name: Path(folder, f"{name}.tif") for name in ("PREDICTION", "VARIANCE")}
