"""The units of the properties that a run maps."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import listed, tr
from ...core.tables.units import StatedUnits, split_unit
from ..running.job import Job


def read_property_units(job: Job, fields: Sequence[str], stored: str = "") -> list[str]:
    """Of each field: from UNITS, or else its name or alias, or what a raster has `stored`. Empty if it is unknown."""
    stated, units = StatedUnits(job.text("UNITS")), []
    for field in fields:
        known = stored or split_unit(field)[1] or split_unit(_alias(job, field))[1]
        if len(fields) == 1 and stated.for_all:  # it can only be meant for this one
            known = stated.for_all
        units.append(stated.of(field, known))
    unused = set(stated.named) - {stated.entry_for(field) for field in fields}
    if unused and not all(units):
        job.log.warn(
            tr(
                "UNITS names {unused}, which is not among the mapped fields: {fields}.",
                unused=listed(sorted(unused)),
                fields=listed(fields),
            )
        )
    return units


def _alias(job: Job, field: str) -> str:
    for layer in filter(job.inputs.vectors.get, ("INPUT", "MAP")):
        fields = job.source(layer).fields()
        if fields.lookupField(field) >= 0:
            return fields.at(fields.lookupField(field)).alias()
    return ""
