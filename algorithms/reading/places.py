"""Where to predict, and which quantities."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import defaults
from ...core.arrays import Floats
from ...core.grid import Bounds
from ...core.mapping import Mask, Quantities
from ...core.messages import tr
from ...core.methods.draws import Draws
from ...core.methods.verdict import Judge, LimitSettings
from ...core.places.region import COVERS, Region, data_bounds, make_region
from ...core.places.targets import Targets, check_targets, on_soil
from ...core.polygons import Polygons, present_polygons
from ...core.soilmaps.soilmap import SoilMap
from ...core.surveys.survey import Survey
from ...core.surveys.valuerange import ValueRange
from ...core.tasks import run_task
from ...core.transforms import NO_TRANSFORM, Transform
from ...core.validation.limits import LIMITS
from ..running.job import Job
from .features import POINT, POLYGON, geometry_kind, read_points, read_polygons
from .ground import read_extent
from .maps import read_not_soil

RASTERS = ("PREDICTION", "VARIANCE", "MEDIAN", "LOWER", "UPPER", "EXCEEDANCE")


@dataclass(frozen=True)
class Request:
    """What is asked of a method for a continuous property, and the data that its maps are drawn with."""

    survey: Survey | None
    soil_map: SoilMap | None
    region: Region
    targets: Targets | None
    quantities: Quantities
    limits: LimitSettings
    judge: Judge = Judge()


def read_request(
    job: Job,
    survey: Survey | None,
    soil_map: SoilMap | None = None,
    with_targets: bool = True,
    mapped: Mask | None = None,
) -> Request:
    region = read_region(job, survey.samples.xy if survey else None, soil_map.polygons if soil_map else mapped)
    targets = read_targets(job, region.bounds) if with_targets else None
    names = tuple(name.lower() for name in RASTERS if job.given(name))
    quantities = read_quantities(job, names, survey.transform if survey else NO_TRANSFORM)
    if survey:
        quantities.possible.check(survey.measured.values, job.log)
    typed = job.given("VARIOGRAM") or job.given("VARIOGRAM_FILE")
    limits = LimitSettings(LIMITS[job.choice("LIMITS")], typed)
    return Request(survey, soil_map, region, targets, quantities, limits)


def read_quantities(job: Job, names: tuple[str, ...] = (), transform: Transform = NO_TRANSFORM) -> Quantities:
    """CONFIDENCE, THRESHOLD and the range."""
    return Quantities(names, transform, job.number("CONFIDENCE") or 0.0, job.number("THRESHOLD"), None, read_range(job))


def read_range(job: Job) -> ValueRange:
    """MINIMUM and MAXIMUM."""
    return ValueRange(job.number("MINIMUM"), job.number("MAXIMUM"))


def read_region(
    job: Job,
    samples: Floats | None,
    mapped: Mask | None = None,
    cell_size: float | None = None,
    zones: Polygons | None = None,
) -> Region:
    """EXTENT, CELL_SIZE, MASK, COVER and NOT_SOIL, given the places of the samples and what the map covers."""
    extent = read_extent(job, data_bounds(samples, mapped)) if job.given("EXTENT") else None
    mask = present_polygons(read_polygons(job, "MASK", [])[0]) if job.given("MASK") else None
    cell_size, cover = job.number("CELL_SIZE") or cell_size, COVERS[job.choice("COVER")]
    return make_region(samples, mapped, extent, mask, cell_size, cover, job.label, read_not_soil(job), zones)


def read_targets(job: Job, data: Bounds) -> Targets | None:
    """TARGETS, if both they and OUTPUT are given."""
    if not (job.given("TARGETS") and job.given("OUTPUT")):
        if job.given("TARGETS"):
            job.log.warn(tr("The targets are not used, because {output} is empty.", output=job.label("OUTPUT")))
        elif job.given("OUTPUT") and job.file_destination("OUTPUT"):
            job.log.info(tr("{output} is not written, because there are no targets.", output=job.label("OUTPUT")))
        return None
    if geometry_kind(job, "TARGETS", [POINT, POLYGON]) == POLYGON:
        targets = Targets(None, read_polygons(job, "TARGETS", [])[0])
    else:
        xy, feature, _ = read_points(job, "TARGETS", [])
        targets = Targets(xy, [])
        if len(xy) > len(np.unique(feature)):
            job.log.info(tr("Each point of a multipoint target gets a feature of its own."))
    check_targets(targets, data, job.label)
    not_soil = read_not_soil(job)
    return run_task(lambda: on_soil(targets, not_soil, job.log), job.log.creep(0.0)) if not_soil else targets


def read_draws(job: Job, region: Region, count: int = defaults.REALISATIONS) -> Draws:
    """REALISATIONS, or else so many; SEED, CONDITIONAL and, if the algorithm has it, TILED."""
    count, seed = job.count("REALISATIONS") or count, job.count("SEED") or 0
    return Draws.over(region, count, seed, job.flag("CONDITIONAL"), job.flag("TILED"), job.stage(0.05, 0.06))
