"""Tables that go both to an output and to the report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.messages import tr
from ..reports.names import heading
from ..reports.page import Percent, Plot, Section, Table, rounded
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
    # Columns without any figure, such as those of blocks in a run without blocks, would only widen the page.
    fields = [f for f in rows[0] if any(row[f] == row[f] and row[f] != "" for row in rows)]
    limited = [field for field in fields if f"{field}_lower" in rows[0]]
    fields = [field for field in fields if field.rpartition("_")[0] not in limited]
    cells = [[_with_limits(row, f) if f in limited else _shown(f, row[f]) for f in fields] for row in rows[:500]]
    title, table = job.algorithm.parameterDefinition(name).description(), Table(list(map(heading, fields)), cells)
    job.report.add(lambda: Section(title, [text, *plots, table]))


def _with_limits(row: Mapping[str, Any], field: str) -> str:
    value, lower, upper = (rounded(row[field + end]) for end in ("", "_lower", "_upper"))
    return tr("{value} ({lower} to {upper})", value=value, lower=lower, upper=upper)


def _shown(field: str, value: object) -> object:
    if isinstance(value, float) and field.startswith(("coverage", "wins_", "misclassified")):
        return Percent(value)
    return heading(str(value)) if field in ("part", "strategy", "measure") else value
