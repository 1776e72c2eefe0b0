"""The zones that totals and shares are given for, and the surveys that they come from."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...core.grid import Grid
from ...core.messages import SoilGeostatError, tr
from ...core.methods.change import TwoDates
from ...core.polygons import Geometry, Polygons, present_polygons
from ...core.simulation.amounts import ZonePolygons
from ...core.tasks import run_task
from ..running.ground import square_metres
from ..running.job import Job
from .features import read_polygons
from .properties import Properties, read_properties


def read_zoned_properties(job: Job) -> tuple[Properties, ZonePolygons]:
    """Without a mask or an extent, the region is that of ZONES."""
    polygons = read_polygons(job, "ZONES", [])[0] if job.given("ZONES") else []
    given = read_properties(job, present_polygons(polygons) if polygons else None)
    return given, zones_on(job, polygons, given.region.grid, given.region.area)


def zones_on(job: Job, polygons: Sequence[Geometry | None], grid: Grid, area: Polygons | None = None) -> ZonePolygons:
    sizes = partial(square_metres, job)
    return run_task(lambda: ZonePolygons.of(polygons, grid, area, sizes), job.log.creep(0.0))


def read_two_dates(job: Job, given: Properties) -> TwoDates:
    if given.groups is None:
        raise SoilGeostatError(tr("Choose {parameter}.", parameter=job.label("GROUP_FIELD")))
    return TwoDates.of(given.groups, job.text("BEFORE"), job.text("AFTER"), job.log)
