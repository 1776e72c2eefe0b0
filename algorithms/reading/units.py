"""The units of the properties that a run maps."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import listed, tr
from ...core.surveys.units import StatedUnits, split_unit
from ..running.job import Job
from .measurements import unit_of_rows


def read_property_units(job: Job, fields: Sequence[str], stored: str = "", bands: Sequence[str] = ()) -> list[str]:
    """Of each field: from UNITS, or else what a raster has `stored`, its rows' units, its name or its alias; or empty.

    A field stands once for each of its `bands`, which UNITS may name too.
    """
    stated, units = StatedUnits(job.text("UNITS")), []
    bands = bands or fields
    for field, band in zip(fields, bands):
        known = stored or unit_of_rows(job, field) or split_unit(field)[1] or split_unit(_alias(job, field))[1]
        if len(set(fields)) == 1 and stated.for_all:  # it can only be meant for this one
            known = stated.for_all
        own = band != field and band.casefold() in map(str.casefold, stated.named)
        units.append(stated.of(band if own else field, known))
    unused = set(stated.named) - {stated.entry_for(name) for name in (*fields, *bands)}
    if unused and not all(units):
        job.log.warn(
            tr(
                "UNITS names {unused}, which is not among the mapped fields: {fields}.",
                unused=listed(sorted(unused)),
                fields=listed(list(dict.fromkeys(fields))),
            )
        )
    return units


def _alias(job: Job, field: str) -> str:
    for layer in filter(job.inputs.vectors.get, ("INPUT", "MAP")):
        fields = job.source(layer).fields()
        if fields.lookupField(field) >= 0:
            return fields.at(fields.lookupField(field)).alias()
    return ""
