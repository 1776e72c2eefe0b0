"""The summaries of a stack of realisations, per cell and per zone."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.labels import Legend
from ...core.mapping import Layers
from ...core.messages import tr
from ...core.places.reach import check_zones
from ...core.places.region import Region
from ...core.simulation.stacks import StackSummary
from ..reading.features import each_feature
from ..reading.stacks import StackFile, read_stack_reach
from ..reports import openings
from ..reports.amounts import of_amounts
from ..running.job import Job
from .amounts import warn_of_few, write_amounts
from .classes import class_bands, class_columns, present_classes
from .rastersets import RasterSet
from .vectors import write_extended

VALUE_OUTPUTS = ("MEAN", "VARIANCE", "LOWER", "UPPER", "EXCEEDANCE")


def write_summary(job: Job, stack: StackFile, summary: StackSummary) -> None:
    legend, zones = summary.legend, summary.zones
    rasters = RasterSet(job, Region(stack.grid, None, stack.grid.bounds), stack.subject, legend)
    if not legend:
        rasters.read_units(stored=stack.unit)
    own = class_bands(legend) if legend else {name: [name.lower()] for name in VALUE_OUTPUTS}
    others = [name for name in (*VALUE_OUTPUTS, *class_bands(Legend(()))) if name not in own and job.given(name)]
    if others:
        kind = tr("classes") if legend else tr("continuous values")
        job.log.info(
            tr("The stack holds {kind}, so these are not written: {outputs}.", kind=kind, outputs=", ".join(others))
        )
    bands = rasters.asked(own)
    rasters.plan(32.0 * (stack.window_entries + len(zones.polygons) * stack.count * max(len(stack.names), 1)))
    reach, covered = read_stack_reach(job, stack.grid)
    if reach:
        rasters.reaches = {stack.subject: reach}
        rasters.check_reach(covered)
        check_zones(rasters.reaches, zones.polygons, job.log)
    rasters.write(bands, summary.tiles(bool(bands)))
    rasters.present(None, zones.present.edges if zones.polygons else None)
    job.report.opening = openings.of_summary(stack.subject, stack.count)
    if not legend:
        amounts, units = [summary.amounts(stack.subject)], {stack.subject: rasters.unit}
        write_amounts(job, zones, amounts, units)
        if amounts[0].cells[-1]:
            job.report.opening = [*of_amounts(amounts, units, summary.quantities.confidence), job.report.opening[0]]
            warn_of_few(job, stack.count)
    elif job.given("OUTPUT") and (shares := summary.class_shares()):
        _write_class_shares(job, stack.subject, legend, *shares)


def _write_class_shares(job: Job, subject: str, legend: Legend, cells: Integers, area: Floats, layers: Layers) -> None:
    columns = class_columns(legend, layers["mean"])
    for prefix, values in {"sd": np.sqrt(layers["variance"]), "lo": layers["lower"], "hi": layers["upper"]}.items():
        columns |= {f"{prefix}_{name}": row for name, row in zip(legend.names, values)}
    columns["area"] = area
    write_extended(job, "OUTPUT", "ZONES", each_feature(job, "ZONES"), {"cells": cells, **columns})
    present_classes(job, subject, legend, len(columns))
