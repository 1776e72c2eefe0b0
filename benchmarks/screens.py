"""What the screens for the meaning of values cost, and how often they warn of sound data."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np
from scipy import ndimage
from shapely.geometry import box

from ..core.arrays import Floats
from ..core.meaning.directions import Directions
from ..core.meaning.nodata import BandScreen, likely_codes, negative_codes, without_codes
from ..core.messages import Recorder
from ..core.places.reach import Reach
from ..core.profiles.plausibility import check_content, content_unit
from ..core.surveys.columns import Column
from ..core.surveys.slips import other_unit
from .harness import SHARED, Result, path_of
from .libraries import VERSION_0_4
from .process import best_calls, released

RUNS = 1000


def screens_case() -> Iterator[Result]:
    """Beside the last release without them, in methods that have not changed since."""
    rasters = [SHARED / f"data/ebergoetzen/{name}.tif" for name in ("elevation", "wetness")]
    runs: dict[str, tuple[str, dict[str, object]]] = {
        "ordinary kriging of Jura cobalt": ("ordinarykriging", {"INPUT": path_of("jura/samples"), "FIELD": "Co"}),
        "universal kriging of Ebergötzen sand, 2 rasters": (
            "universalkriging",
            {"INPUT": path_of("ebergoetzen/samples"), "FIELD": "sand", "COVARIATES": rasters},
        ),
    }
    with tempfile.TemporaryDirectory() as name:
        earlier = released(Path(name), VERSION_0_4)
        files = {output: Path(name, f"{output}.tif") for output in ("PREDICTION", "VARIANCE")}
        for what, (algorithm, given) in runs.items():
            given = {**given, **files, "REPORT": Path(name, "report.html")}
            now, before = best_calls((algorithm, given, None), (algorithm, given, earlier), repeats=7)
            ratio = now.seconds / before.seconds
            yield Result(f"{what}: {now}, {ratio:.3f} times version 0.4's {before} (limit 1.05)", ratio <= 1.05)


def false_alarms_case() -> Iterator[Result]:
    kinds: dict[str, Callable[[np.random.Generator], bool]] = {
        "10 to 300 samples or polygons: normal, lognormal, signed, mostly zero or rounded": _of_samples,
        "rasters of the same kinds": _of_raster,
        "carbon in % with its density, from sand to peat": _of_carbon,
    }
    for what, alarms in kinds.items():
        share = _share(alarms)
        yield Result(f"{what}: {share:.1%} of {RUNS} (limit 5%)", share <= 0.05)
    # These have no limit: a corner that random samples leave empty is truly beyond them.
    for fewest, most in ((10, 30), (30, 300)):
        share = _share(partial(_of_reach, fewest, most))
        yield Result(
            f"{fewest} to {most} random samples, mapped to the edge of their field: {share:.1%} of {RUNS}", True
        )


def _share(alarms: Callable[[np.random.Generator], bool]) -> float:
    return float(np.mean([alarms(np.random.default_rng(seed)) for seed in range(RUNS)]))


def _soil(rng: np.random.Generator, scores: Floats) -> Floats:
    """Of any size from 0.1 to 1,000, and with the digits that a laboratory reports."""
    shapes = [1 + 0.2 * scores, np.exp(scores), np.exp(2 * scores), scores, np.maximum(scores - 0.5, 0)]
    size = 10 ** rng.uniform(-1, 3)
    return np.round(size * shapes[rng.integers(len(shapes))], int(rng.integers(1, 4) - np.floor(np.log10(size))))


def _of_samples(rng: np.random.Generator) -> bool:
    values, log = _soil(rng, rng.standard_normal(rng.integers(10, 301))), Recorder()
    without_codes(values, "", log)
    return bool(log.warnings or len(likely_codes(values)) or len(negative_codes(values)) or other_unit(values)[0])


def _of_raster(rng: np.random.Generator) -> bool:
    scores = ndimage.gaussian_filter(rng.standard_normal((60, 60)), rng.uniform(0, 8))
    values, log = _soil(rng, (scores - scores.mean()) / scores.std()), Recorder()
    BandScreen("", values.ravel(), log).blank(values)
    return bool(Directions.of([""], [[values]], log).circles or log.warnings)


def _of_carbon(rng: np.random.Generator) -> bool:
    """The density is that of Alexander (1980), or of a peat, with an error of a tenth."""
    carbon = np.minimum(10 ** rng.uniform(-0.5, 1.6) * np.exp(0.3 * rng.standard_normal(30)), 55)
    density = np.maximum(1.66 - 0.308 * np.sqrt(carbon), 0.12) * np.exp(0.1 * rng.standard_normal(30))
    content, log = Column("carbon", carbon), Recorder()
    check_content(content, content_unit(content, "%", np.ones(30, bool), log), density, log)
    return bool(log.warnings)


def _of_reach(fewest: int, most: int, rng: np.random.Generator) -> bool:
    count = rng.integers(fewest, most + 1)
    width = 1000 * rng.uniform(1, 3)
    reach = Reach.of(rng.uniform(0, (width, 1000), (count, 2)))
    return bool(reach and reach.beyond([box(0, 0, width, 1000)]))
