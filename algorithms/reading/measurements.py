"""The one screen that a layer's measured values pass: codes for no value, a laboratory's flags, and mixed units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...core.arrays import Floats
from ...core.meaning.nodata import without_codes
from ...core.messages import tr
from ...core.surveys.columns import Column
from ...core.surveys.units import StatedUnits
from ...core.tables.companions import names_flags
from ...core.tables.flagged import flagged_limits
from ...core.tables.rowunits import may_tell_units, row_units
from ..running.job import Job
from .attributes import read_controls, read_labels
from .numbers import numbers_of

_UNITS: WeakKeyDictionary[Job, dict[str, str]] = WeakKeyDictionary()


def measured_values(job: Job, layer: str, field: str, raw: Sequence[Any]) -> Floats:
    """Of each feature, for a method that cannot use limits."""
    return screened_column(job, layer, Column(field, numbers_of(job, raw, field))).values


def screened_column(job: Job, layer: str, column: Column, takes_limits: bool = False, codes: bool = True) -> Column:
    """Of a `column` with a row for each feature. Without `codes`, those for no value are left for the method."""
    fields = job.source(layer).fields()
    field, names = fields[fields.lookupField(column.name)].name(), fields.names()
    if codes:
        column = replace(column, values=without_codes(column.values, field, job.log))
    if column.limits is None and f"{field}_upper" not in names and any(map(names_flags, names)):
        column = _with_flags(job, layer, field, column, takes_limits)
    about_units = read_labels(job, layer, list(filter(may_tell_units, names)))
    if about_units:
        controls = read_controls(job, layer, len(column.values), [fields.lookupField(field)])
        column = in_one_unit(job, layer, replace(column, name=field), about_units, controls)
    return column


def in_one_unit(
    job: Job,
    layer: str,
    column: Column,
    about_units: Mapping[str, Sequence[object]],
    unused: Any = False,
    wanted: str = "",
) -> Column:
    """By the columns that are `about_units`, whatever those say of the `unused` rows."""
    wanted, group = wanted or StatedUnits(job.text("UNITS")).of(column.name), job.text("GROUP_FIELD")
    present, names = column.present & np.logical_not(unused), job.source(layer).fields().names()
    found = row_units(column.name, present, names, about_units, group, wanted, job.log)
    if found is None:
        return column
    _UNITS.setdefault(job, {}).setdefault(column.name, found.unit)
    errors = None if column.errors is None else column.errors * found.factors**2
    limits = None if column.limits is None else column.limits * found.factors
    return replace(column, values=column.values * found.factors, errors=errors, limits=limits)


def unit_of_rows(job: Job, field: str) -> str:
    """That which a column of units gave a field when it was read; empty for none."""
    return _UNITS.get(job, {}).get(field, "")


def _with_flags(job: Job, layer: str, field: str, column: Column, takes_limits: bool) -> Column:
    found = flagged_limits(field, column.values, read_labels(job, layer, job.source(layer).fields().names()))
    if found is None:
        return column
    limited = np.isfinite(found.limits).any(axis=0)
    seen = tr(
        "By {flags}, {count} values of '{field}' are only known by a limit.",
        flags=found.names,
        count=int(limited.sum()),
        field=field,
    )
    if takes_limits:
        job.log.warn(f"{seen} " + tr("They are used as such."))
        return replace(column, values=np.where(limited, np.nan, column.values), limits=found.limits)
    advice = tr(
        "This method takes them for measured values, which biases it. Map soil properties (automatickriging) uses "
        "them as limits."
    )
    job.log.warn(f"{seen} {advice}")
    return column
