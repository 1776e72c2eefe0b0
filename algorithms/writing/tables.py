"""Tables that go both to an output and to the report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..reports.page import Plot, Section, Table
from ..running.job import Job
from .vectors import write_table


def write_rows(job: Job, name: str, rows: Sequence[Mapping[str, object]]) -> None:
    """Rows that all have the same fields, if the output is asked for."""
    if job.given(name):
        columns = {field: [row[field] for row in rows] for field in rows[0]}
        write_table(job, name, {f: own if isinstance(own[0], str) else np.array(own) for f, own in columns.items()})


def publish(job: Job, name: str, rows: Sequence[Mapping[str, object]], text: str, plots: Sequence[Plot] = ()) -> None:
    """`write_rows`, and put them in the report too."""
    if not rows:
        return
    write_rows(job, name, rows)
    title, table = (
        job.algorithm.parameterDefinition(name).description(),
        Table(list(rows[0]), [list(row.values()) for row in rows[:500]]),
    )
    job.report.add(lambda: Section(title, [text, *plots, table]))
