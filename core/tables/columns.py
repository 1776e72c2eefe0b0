"""From rows of text to places and typed columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, Feedback, SoilGeostatError, advance, listed, tr
from ..surveys.strays import remoteness
from .body import read_body
from .cells import MarkedColumn, Notation, read_marked, read_texts
from .companions import Companions, find_companions, may_qualify
from .detection import DetectionLimits, read_values
from .intervals import OPEN_ENDS, has_plain_limits, holds_horizons, length_scale, read_horizons
from .layout import Header, Rows
from .marks import WITHOUT_VALUE, Mark
from .names import claim, depth_end
from .numerals import NUMBER, proven_marks, settle_marks, value_of


@dataclass(frozen=True)
class SampleTable:
    """Places (n, 2), and for each field an array of numbers or a list of texts.

    Angles show `degrees`, and `units` are those of a row under the header.
    """

    xy: Floats
    columns: dict[str, Any]
    degrees: bool = False
    units: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Reading:
    """What the user says of the cells. In a `spreadsheet`, numbers arrive with a decimal point in any language."""

    decimal: str = ""
    missing: Sequence[str] = ()
    texts: Sequence[str] = ()
    spreadsheet: bool = False
    detection_limits: str = ""
    negative_is_limit: bool = False


def read_columns(rows: Rows, header: Header, reading: Reading = Reading(), feedback: Feedback = SILENT) -> SampleTable:
    stated, body = DetectionLimits(reading.detection_limits), read_body(rows, header, reading.missing, feedback)
    names, texts = list(body.columns), body.columns
    as_text = {name.casefold() for name in reading.texts}
    if unknown := as_text - {name.casefold() for name in names}:
        raise SoilGeostatError(tr("There is no column '{name}'. Correct TEXT_FIELDS.", name=min(unknown)))
    in_file = proven_marks(cell for cells in texts.values() for cell in cells[:2000] if NUMBER.fullmatch(cell))
    notation = Notation(in_file, reading.decimal, reading.spreadsheet, reading.missing)
    places = {name: _coordinates(name, texts[name], notation, feedback) for name in (names[header.x], names[header.y])}
    numeric: dict[str, MarkedColumn] = {}
    for position, name in enumerate(names):
        advance(feedback, position / len(names))
        if name in places or name.casefold() in as_text or may_qualify(name, texts[name]):
            continue
        if column := read_marked(name, texts[name], body.numbers, notation, stated.of(name) is not None, feedback):
            numeric[name] = column
    companions = find_companions(texts, numeric, feedback)
    stated.check([*names, *dict.fromkeys(analyte for own in companions.values() for analyte in own.analytes)])
    for name, limit in body.limits.items():
        if stated.of(name) is None:
            stated.named[name] = limit
    fields = _Fields([*names], stated, reading.negative_is_limit, feedback)
    for name in names:
        if name in places:
            fields.columns[name] = _typed(places[name])
        elif name in numeric:
            fields.add(numeric[name], companions[name], body.units.get(name, ""))
        if fields.columns.get(name) is None:
            fields.columns[name] = read_texts(name, texts[name], reading.missing, feedback)
    words = ", ".join(name for name, column in fields.columns.items() if isinstance(column, list))
    feedback.info(tr("Read {count:,} samples. Text fields: {names}.", count=len(body.numbers), names=words or "-"))
    xy = np.column_stack(list(places.values()))
    strays = np.flatnonzero(remoteness(xy))
    if len(strays):
        rows_named = listed([body.numbers[row] for row in strays])
        feedback.warn(tr("Row {rows} of the table lies far from all others. Check its coordinates.", rows=rows_named))
    return SampleTable(xy, fields.columns, body.degrees, body.units)


@dataclass
class _Fields:
    """The fields so far. A column that turns out to be text holds its place with None."""

    taken: list[str]
    stated: DetectionLimits
    negative_is_limit: bool
    feedback: Feedback
    columns: dict[str, Any] = field(default_factory=dict)

    def add(self, column: MarkedColumn, companions: Companions, unit: str) -> None:
        self.columns[column.name] = None
        if holds_horizons(column):
            self._add_horizons(column, unit)
            return
        if (column.first > column.second).any():
            self._warn_of_reversed_ranges(column.name)
            return
        if any(column.units):
            scale = length_scale(column, unit, self.feedback)
            column = replace(column, first=column.first * scale, second=column.second * scale)
        if depth_end(column.name) == "bottom" and column.has(*OPEN_ENDS).any():
            self._add_open_bottoms(column)
            return
        found = read_values(column, companions, self.stated, self.negative_is_limit, self.feedback)
        if found is None:
            return
        self.columns[column.name] = _typed(found[0])
        limited = int(np.isfinite(found[1:]).any(axis=0).sum())
        if limited:
            low, high = self._add_pair(column.name, lower=found[1], upper=found[2])
            self.feedback.warn(
                tr(
                    "{count} values of '{name}' are limits or ranges, and went to '{low}' and '{high}'. Only "
                    "automatickriging, bmecontinuous and profiledepths use those; other methods skip these samples, "
                    "which biases their maps.",
                    count=limited,
                    name=column.name,
                    low=low,
                    high=high,
                )
            )

    def _add_horizons(self, column: MarkedColumn, unit: str) -> None:
        ends = read_horizons(column, unit, self.feedback)
        if ends is None:
            self._warn_of_reversed_ranges(column.name)
            return
        top, bottom = self._add_pair(column.name, top=ends[0], bottom=ends[1])
        self.feedback.info(
            tr("The depths of '{name}' went to '{top}' and '{bottom}'.", name=column.name, top=top, bottom=bottom)
        )
        if has_plain_limits(column):
            self._add_plain_limits(column)

    def _add_open_bottoms(self, column: MarkedColumn) -> None:
        column.tell_missing(self.feedback)
        column.tell(tr("are an open bottom, which is left empty."), column.has(*OPEN_ENDS), self.feedback, warn=True)
        others = ~column.has(Mark.NUMBER, *OPEN_ENDS, *WITHOUT_VALUE)
        column.tell(tr("are no depth, and are left empty."), others, self.feedback, warn=True)
        self.columns[column.name] = np.where(column.has(Mark.NUMBER), column.first, np.nan)
        if has_plain_limits(column):
            self._add_plain_limits(column)

    def _add_plain_limits(self, column: MarkedColumn) -> None:
        """Depths as the limits of any other property, for the stored models that take them from there."""
        self.columns[column.name] = np.where(column.has(Mark.NUMBER), column.first, np.nan)
        lower = np.where(column.has(Mark.RANGE, Mark.MORE), column.first, np.nan)
        self._add_pair(column.name, lower=lower, upper=np.where(column.has(Mark.LESS), column.first, column.second))

    def _add_pair(self, name: str, **ends: Floats) -> list[str]:
        added = {claim(f"{name}_{end}", self.taken): values for end, values in ends.items()}
        self.columns |= added
        return list(added)

    def _warn_of_reversed_ranges(self, name: str) -> None:
        self.feedback.warn(tr("'{name}' stays text, because some of its ranges run from high to low.", name=name))


def _coordinates(name: str, numbers: Sequence[str], notation: Notation, feedback: Feedback) -> Floats:
    proven = proven_marks(numbers) or notation.proves
    decimals = settle_marks(name, numbers, proven, notation.stated, notation.spreadsheet, feedback)
    return np.array([value_of(number, decimals) for number in numbers])


def _typed(values: Floats) -> Any:
    whole = (values == np.round(values)).all() and np.abs(values).max() < 2**31
    return values.astype(int) if whole else values
