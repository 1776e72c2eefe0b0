"""A table of samples as points."""

from __future__ import annotations

from ...core.surveys.units import with_unit
from ...core.tables.columns import SampleTable
from ..running.job import Job
from .vectors import write_points


def write_sample_table(job: Job, table: SampleTable) -> None:
    write_points(job, "OUTPUT", table.xy, table.columns)
    # Only a temporary layer is sure to keep an alias.
    if temporary := job.context.temporaryLayerStore().mapLayer(job.results["OUTPUT"]):
        for name, unit in table.units.items():
            temporary.setFieldAlias(temporary.fields().lookupField(name), with_unit(name, unit))
