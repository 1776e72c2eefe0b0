"""Flags such as U and < beside the values of a layer that was joined elsewhere, and so never passed the import."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..labels import class_name
from ..messages import SILENT, listed
from .cells import Notation, read_marked
from .companions import find_companions, may_qualify
from .detection import DetectionLimits, read_values

_OF_A_LAYER = Notation({"."}, "", True, ())


@dataclass(frozen=True)
class FlaggedLimits:
    """The lower and upper `limits` (2, n) that the columns with these `names` make of a field's values."""

    names: str
    limits: Floats


def flagged_limits(field: str, values: Floats, table: Mapping[str, Sequence[object]]) -> FlaggedLimits | None:
    """As the import would read them, from all columns of the `table`. None if no value is flagged."""
    texts = {name: list(map(class_name, column)) for name, column in table.items()}
    texts[field] = ["" if np.isnan(value) else np.format_float_positional(value) for value in values]
    prefixes = ["", *(field[: end + 1] for end, letter in enumerate(field[:-1]) if letter == "_")]
    return next(filter(None, (_behind(prefix, field, texts) for prefix in prefixes)), None)


def _behind(prefix: str, field: str, every: Mapping[str, Sequence[str]]) -> FlaggedLimits | None:
    """Among the columns whose names have this `prefix`, which a join gave them."""
    texts = {name[len(prefix) :]: column for name, column in every.items() if name.startswith(prefix)}
    own, rows = field[len(prefix) :], range(len(every[field]))
    marked = {
        name: read_marked(name, column, rows, _OF_A_LAYER, name == own, SILENT)
        for name, column in texts.items()
        if name == own or not may_qualify(name, column)
    }
    numeric = {name: column for name, column in marked.items() if column}
    companions = find_companions(texts, numeric, SILENT).get(own)
    if not (companions and companions.qualifiers):
        return None
    found = read_values(numeric[own], companions, DetectionLimits(), False, SILENT)
    if found is None or np.isnan(found[1:]).all():
        return None
    return FlaggedLimits(listed([f"'{prefix}{name}'" for name in companions.qualifiers]), found[1:])
