"""The area that a run is about, so that no more of a large map need be read."""

from __future__ import annotations

import math

from ...core.grid import Bounds
from ...core.messages import SoilGeostatError, tr
from ...core.places.ground import LARGER, VAST, ground_of, times_larger
from ...core.places.region import check_extent, check_overlap
from ..running.crs import bounds, crs_of, transform_box
from ..running.job import Job


def read_ground(job: Job, samples: Bounds | None, mapped: Bounds) -> Bounds | None:
    """The box around the samples and the places that are asked for, if it is a small part of what is `mapped`."""
    wanted = [layer_box(job, "TARGETS")] if job.given("TARGETS") and job.given("OUTPUT") else []
    if job.given("VALIDATION"):
        wanted.append(layer_box(job, "VALIDATION"))
    if job.given("EXTENT"):
        wanted.append(read_extent(job, ground_of(mapped, samples or mapped)))
    elif job.given("MASK"):
        wanted.append(layer_box(job, "MASK"))
    elif _maps_all(job):
        if samples and (times := times_larger(mapped, ground_of(samples))) > VAST and not job.given("COMPONENT_FIELD"):
            fault = tr("The map spans {times:,.0f} times the area of the samples, so most of the result is guesswork.")
            job.log.warn(f"{fault.format(times=times)} {tr('To map only a part, give a MASK or an EXTENT.')}")
        return None
    boxes = [*wanted, samples] if samples else wanted
    if not boxes or not all(math.isfinite(sum(box)) for box in boxes):
        return None
    ground = ground_of(*boxes)
    if not times_larger(mapped, ground) > (LARGER if wanted else VAST):
        return None
    job.log.info(tr("Of the large map, only the part at the samples and the places to predict is used."))
    return ground


def layer_box(job: Job, layer: str) -> Bounds:
    """In the job's CRS. NaN if it has none there."""
    source = job.source(layer)
    box, crs = source.sourceExtent(), crs_of(source)
    if crs.isValid() and job.crs.isValid() and crs != job.crs and not box.isNull():
        try:
            box = transform_box(box, crs, job.crs, job.context.transformContext())
        except SoilGeostatError:
            return (math.nan,) * 4
    return (math.nan,) * 4 if box.isNull() else bounds(box)


def _maps_all(job: Job) -> bool:
    """Whether a raster is asked for, which then covers the whole map."""
    outputs = job.algorithm.destinationParameterDefinitions()
    return any(one.type() == "rasterDestination" and job.given(one.name()) for one in outputs)


def read_extent(job: Job, data: Bounds) -> Bounds:
    """EXTENT, which must lie near the `data`."""
    box = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, job.crs)
    try:
        check_extent(job.label("EXTENT"), bounds(box), data)
    except SoilGeostatError as error:
        if box.isEmpty():
            raise
        # Numbers without a CRS may be in that of the layer, when the job works in another.
        own = crs_of(job.source("INPUT" if job.given("INPUT") else "MAP"))
        try:
            box = transform_box(box, own, job.crs, job.context.transformContext())
            check_overlap("", bounds(box), "", data)
        except SoilGeostatError:
            raise error from None
    return bounds(box)
