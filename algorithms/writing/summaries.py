"""The summaries of a stack of realisations, per cell and per zone."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Integers
from ...core.labels import Legend
from ...core.mapping import Layers
from ...core.messages import tr
from ...core.places.region import Region
from ...core.simulation.stacks import StackSummary
from ..reading.features import each_feature
from ..reading.stacks import StackFile
from ..reports import openings
from ..running.job import Job
from . import styles
from .classes import class_bands, class_columns, present_classes
from .rastersets import RasterSet
from .vectors import write_extended

VALUE_OUTPUTS = ("MEAN", "VARIANCE", "LOWER", "UPPER", "EXCEEDANCE")


def write_summary(job: Job, stack: StackFile, summary: StackSummary) -> None:
    legend, totals = summary.legend, summary.totals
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
    bands, zones = rasters.asked(own), len(totals.zones) if totals else 0
    rasters.plan(32.0 * (stack.window_entries + zones * stack.count * max(len(stack.names), 1)))
    rasters.write(bands, summary.tiles(bool(bands)))
    rasters.present(None, totals.zones.edges if totals else None)
    job.report.opening = openings.of_summary(stack.subject, stack.count)
    if totals:
        _write_zones(job, rasters, *summary.of_zones(totals))


def _write_zones(job: Job, rasters: RasterSet, cells: Integers, layers: Layers) -> None:
    subject, legend = rasters.subject, rasters.legend
    if legend:
        columns = class_columns(legend, layers["mean"])
        for prefix, values in {"sd": np.sqrt(layers["variance"]), "lo": layers["lower"], "hi": layers["upper"]}.items():
            columns |= {f"{prefix}_{name}": row for name, row in zip(legend.names, values)}
    else:
        fields = {"mean": "mean", "variance": "var", "lower": "lower", "upper": "upper", "exceedance": "p_exceed"}
        columns = {fields[name]: values[0] for name, values in layers.items()}
    write_extended(job, "OUTPUT", "ZONES", each_feature(job, "ZONES"), {"cells": cells, **columns})
    if legend:
        present_classes(job, subject, legend, len(columns))
    else:
        styles.present(job, "OUTPUT", subject, styles.graduated(len(columns), rasters.unit))
