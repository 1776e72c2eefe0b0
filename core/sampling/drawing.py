"""Drawing a probability sample by one of the `DESIGNS`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..soilmaps.soilmap import SoilMap
from ..tasks import run_task
from .density import MOST_POINTS, SampleGrid
from .designs import allocate, pilot_deviations, random_points, stratified_points, stratum_areas
from .probability import units_at


@dataclass(frozen=True)
class Allocation:
    """One of `ALLOCATIONS`, with each polygon's standard deviation in `sds`, or else a `pilot` sample's places and
    values. In a `second_phase`, the pilot's points count with the new ones."""

    rule: str = "proportional"
    sds: Floats | None = None
    pilot: tuple[Floats, Floats] | None = None
    second_phase: bool = False

    @property
    def by_spread(self) -> bool:
        return self.rule in ("near-optimum", "optimum")


@dataclass(frozen=True)
class DrawnPoints:
    """Each point's stratum, the area that it stands for as its weight, and the area of its stratum."""

    xy: Floats
    codes: Integers
    weights: Floats
    areas: Floats


def check_size(size: int) -> None:
    if size > MOST_POINTS:
        raise SoilGeostatError(tr("At most {limit:,} can be drawn. Lower SIZE.", limit=MOST_POINTS))


def draw_points(
    strata: SoilMap, size: int, design: str, allocation: Allocation, seed: int | None, feedback: Feedback = SILENT
) -> DrawnPoints:
    check_size(size)
    areas, rng = stratum_areas(strata), np.random.default_rng(seed)
    if allocation.pilot and seed is not None:  # which may well have drawn the pilot too
        rng = np.random.default_rng([seed, len(allocation.pilot[0])])
    if design == "stratified":
        sizes, taken = _sizes(strata, areas, size, allocation, feedback)
        xy = run_task(lambda: stratified_points(strata, sizes, rng), feedback)
        codes = np.repeat(np.arange(len(sizes)), sizes)
        weights = (areas / np.maximum(sizes + taken, 1))[codes]
    else:
        if design == "simple":
            draw = partial(random_points, strata.polygons, np.flatnonzero(strata.codes >= 0), size, rng)
        else:
            draw = partial(SampleGrid(math.sqrt(areas.sum() / size)).within, strata.polygons, rng)
        xy = run_task(draw, feedback)
        codes = strata.classes_at(xy)
        xy, codes, weights = xy[codes >= 0], codes[codes >= 0], np.full((codes >= 0).sum(), areas.sum() / size)
    feedback.info(tr("Drew {count:,} points.", count=len(xy)))
    return DrawnPoints(xy, codes, weights, areas[codes])


def _sizes(
    strata: SoilMap, areas: Floats, size: int, allocation: Allocation, feedback: Feedback
) -> tuple[Integers, Integers]:
    """New points for each stratum, and those of the pilot sample that count with them."""
    by_spread, taken, sds = allocation.by_spread, np.zeros(len(areas), int), None
    if allocation.pilot:
        xy, values = allocation.pilot
        codes = units_at(strata, xy)
        sds = pilot_deviations(values, codes, len(areas), feedback) if by_spread else None
        if allocation.second_phase:
            taken = np.bincount(codes[codes >= 0], minlength=len(areas))
    if allocation.sds is not None and by_spread:
        sds = _stratum_deviations(strata, allocation.sds)
    if sds is None and by_spread:
        feedback.warn(tr("Without standard deviations or a pilot sample, all strata are taken to vary alike."))
    claims = np.where(areas > 0, 1.0, 0.0) if allocation.rule == "equal" else areas
    sizes = allocate(claims, size, sds, 2 if allocation.rule == "near-optimum" else 0, taken)
    if ((sizes + taken) < 2).any():
        feedback.warn(
            tr(
                "Under two points go to {strata}, too few for a standard error. Near-optimum allocation avoids that.",
                strata=strata.legend.listing(np.flatnonzero(sizes + taken < 2)),
            )
        )
    return sizes, taken


def _stratum_deviations(strata: SoilMap, of_polygons: Floats) -> Floats:
    classed = strata.codes >= 0
    if not (of_polygons[classed] >= 0).all():
        raise SoilGeostatError(tr("Every polygon needs a standard deviation of 0 or more. Fill in that field."))
    codes, sizes = strata.codes[classed], strata.polygons.areas[classed]
    return np.sqrt(np.bincount(codes, sizes * of_polygons[classed] ** 2) / np.bincount(codes, sizes))
