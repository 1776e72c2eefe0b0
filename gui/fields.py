"""The field that a user most likely wants."""

from __future__ import annotations

import re

from qgis.core import QgsFields

KEYS = re.compile(r"(ogc_|object|o|f)?id|gid|[xyz]|lon|lat|epsg|shape_\w+|area|perimeter")


def likely_field(every: QgsFields, classes: bool = False, words: str | None = None) -> str:
    """The first that is no key or coordinate: text for `classes`, and else a number. Empty if there is none."""
    fields = [field for field in every if not KEYS.fullmatch(field.name().lower()) or field.name() == "z"]
    named = [field for field in fields if words and re.search(words, field.name().lower())]
    suited = [field for field in fields if field.isNumeric() != classes]
    return next((field.name() for field in (*named, *suited, *fields)), "")
