"""The field that a user most likely wants."""

from __future__ import annotations

import re

from qgis.core import QgsFields

from ..core.tables.names import likely_depth_end

KEYS = re.compile(r"(ogc_|object|o|f)?id|gid|[xyz]|lon|lat|epsg|shape_\w+|area|perimeter")
DENSITIES = re.compile(r"(?i)dens|dicht|bulk|rho|^bd|^db")


def likely_field(every: QgsFields, classes: bool = False, meaning: str | None = None) -> str:
    """The first that is no key or coordinate: text for `classes`, and else a number. Empty if there is none.

    With a `meaning` of 'top', 'bottom' or 'density', a field of such a name goes first.
    """
    if meaning == "density":
        named = next(filter(DENSITIES.search, every.names()), None)
    else:
        named = likely_depth_end(every.names(), meaning) if meaning else None
    if named:
        return named
    fields = [field for field in every if not KEYS.fullmatch(field.name().lower()) or field.name() == "z"]
    suited = [field for field in fields if field.isNumeric() != classes]
    return next((field.name() for field in (*suited, *fields)), "")
