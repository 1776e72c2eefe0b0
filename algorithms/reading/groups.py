"""GROUP_FIELD. Read the `group_fields` with the others, and give their values to `read_groups`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...core.arrays import Floats, Integers
from ...core.surveys.groups import Groups, make_groups
from ...core.surveys.order import make_surveys
from ..running.job import Job
from .attributes import read_labels
from .dates import date_fields
from .features import field_index, labels_of


def group_fields(job: Job) -> list[int]:
    """The position of GROUP_FIELD in INPUT; none if it is not given."""
    return [field_index(job, "INPUT", "GROUP_FIELD")] if job.given("GROUP_FIELD") else []


def read_groups(job: Job, raw: Mapping[int, Sequence[Any]], feature: Integers | None = None) -> Groups | None:
    """From the `raw` values by field, for rows that belong to these features. None without GROUP_FIELD."""
    if not job.given("GROUP_FIELD"):
        return None
    groups = make_groups(job.text("GROUP_FIELD"), labels_of(raw[group_fields(job)[0]]), job.log)
    return groups if feature is None else replace(groups, codes=groups.codes[feature])


def read_surveys(job: Job, raw: Mapping[int, Sequence[Any]], feature: Integers, xy: Floats) -> Groups | None:
    """The same for groups that are surveys, in order of time. The rows lie at `xy`."""
    if not job.given("GROUP_FIELD"):
        return None
    fields, rows = job.source("INPUT").fields(), feature.tolist()
    dated = read_labels(job, "INPUT", [fields[index].name() for index in date_fields(job, "INPUT", raw)])
    dates = {name: [column[row] for row in rows] for name, column in dated.items()}
    labels = labels_of([raw[group_fields(job)[0]][row] for row in rows])
    return make_surveys(job.text("GROUP_FIELD"), labels, xy, dates, job.log, [job.text("BEFORE"), job.text("AFTER")])
