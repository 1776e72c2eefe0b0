"""Depths as surveyors write them: 0-25, 25 to 70 cm, 70+."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ..arrays import Floats
from ..messages import Feedback, tr
from .cells import MarkedColumn
from .marks import WITHOUT_VALUE, Mark
from .names import CENTIMETRES, is_depth, length_unit
from .numerals import UNSIGNED

OPEN_ENDS = (Mark.MORE, Mark.OPEN, Mark.UNFINISHED)
_NOT_MEASURED = (Mark.UNDETECTED, Mark.UNQUANTIFIED, Mark.UNCLEAR)
_PLAIN_LIMITS = re.compile(rf"(?:[<>≤≥]=? ?)?[-+]?{UNSIGNED}(?: ?[-\N{{EN DASH}}] ?{UNSIGNED})?", re.ASCII)


def holds_horizons(column: MarkedColumn) -> bool:
    """Whether it has ranges of depths. A depth to rock has mostly single numbers."""
    ranges = np.isfinite(column.second).sum()
    return bool((is_depth(column.name) or any(column.units)) and ranges > column.has(Mark.NUMBER).sum())


def has_plain_limits(column: MarkedColumn) -> bool:
    """Whether it has no other forms than 10, <10, >10 and 10-15. Stored models expect the limits of such a column."""
    texts = {column.texts[row] for row in np.flatnonzero(np.isfinite(column.first)).tolist()}
    return all(map(_PLAIN_LIMITS.fullmatch, texts)) and not (column.first > column.second).any()


def read_horizons(column: MarkedColumn, unit: str, feedback: Feedback) -> tuple[Floats, Floats] | None:
    """Tops and bottoms; None if some ranges run upwards. `unit` is that in a row of units."""
    ranged, opened, shallow = column.has(Mark.RANGE), column.has(*OPEN_ENDS), column.has(Mark.LESS)
    litter = ranged & (column.first > 0) & (column.second == 0)
    if (column.first > column.second)[~litter].any():
        return None
    top = np.select([litter, ranged | opened, shallow], [-column.first, column.first, 0.0], np.nan)
    bottom = np.select([ranged, shallow], [column.second, column.first], np.nan)
    column.tell_missing(feedback)
    column.tell(tr("are no value."), column.has(*_NOT_MEASURED), feedback)
    column.tell(tr("are ranges of depth."), ranged, feedback)
    column.tell(tr("start at the surface."), shallow, feedback)
    column.tell(tr("lie above the surface, and got a negative top."), litter, feedback, warn=True)
    column.tell(tr("have an open bottom, which is left empty."), opened, feedback, warn=True)
    single = ~column.has(Mark.RANGE, Mark.LESS, *OPEN_ENDS, *WITHOUT_VALUE, *_NOT_MEASURED)
    column.tell(tr("are no range, and got no top or bottom."), single, feedback, warn=True)
    scale = length_scale(column, unit, feedback)
    return top * scale, bottom * scale


def length_scale(column: MarkedColumn, unit: str, feedback: Feedback) -> Floats:
    """What brings each cell to the unit in the column's name, or else to centimetres."""
    written, named = Counter(filter(None, column.units)), length_unit(column.name)
    usual = named or length_unit(unit) or (written.most_common(1)[0][0] if written else "cm")
    target = named or "cm"
    scale = np.array([CENTIMETRES[own or usual] / CENTIMETRES[target] for own in column.units])
    converted = (scale != 1) & np.isfinite(column.first)
    column.tell(tr("were converted to {unit}.", unit=target), converted, feedback, warn=True)
    return scale
