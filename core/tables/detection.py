"""From the marks of a column to its values and limits."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats
from ..meaning.nodata import NEGATIVE_CODES
from ..messages import Feedback, SoilGeostatError, tr
from ..samples import coded_limits
from ..surveys.units import split_unit
from .cells import MarkedColumn
from .companions import Companions
from .intervals import OPEN_ENDS
from .marks import Mark
from .names import folded, has_no_limit, is_always_present, is_analyte, is_label, is_signed
from .numerals import NUMBER, value_of

_BELOW = (Mark.UNDETECTED, Mark.UNQUANTIFIED)


class DetectionLimits:
    """As the user types them: 'As=10; Hg=0.02'. A number without a name is for all other columns."""

    def __init__(self, text: str = "") -> None:
        self.named: dict[str, float] = {}
        for entry in filter(str.strip, re.split(r"[;\n]|(?<=\d), *(?=[^\d=;,][^=;]*=)", text)):
            name, _, number = (part.strip() for part in entry.rpartition("="))
            number = number.lstrip("< ")
            if not NUMBER.fullmatch(number) or value_of(number) <= 0:
                raise SoilGeostatError(
                    tr(
                        "DETECTION_LIMITS has '{entry}'. Give names and numbers above 0, such as: As=10; Hg=0.02",
                        entry=entry.strip(),
                    )
                )
            self.named[name.strip("\"'")] = value_of(number)
        self.for_all = self.named.pop("", None)

    def of(self, column: str) -> float | None:
        """The limit that is stated for this very column, with or without its unit."""
        if column in self.named:
            return self.named[column]
        return next((limit for name, limit in self.named.items() if _is_called(column, name)), None)

    def check(self, columns: Sequence[str]) -> None:
        for name in self.named:
            if not any(_is_called(column, name) for column in columns):
                raise SoilGeostatError(
                    tr(
                        "There is no column '{name}'. Correct DETECTION_LIMITS to name some of: {names}.",
                        name=name,
                        names=", ".join(columns[:40]),
                    )
                )


def read_values(
    column: MarkedColumn, companions: Companions, stated: DetectionLimits, negative_is_limit: bool, feedback: Feedback
) -> Floats | None:
    """Values, lower and upper limits (3, n). None if there are marks alone, and no limit for them."""
    column.tell_missing(feedback)
    column.tell(tr("have the flag J for an estimate, and keep their value."), column.has(Mark.ESTIMATED), feedback)
    column.tell(tr("are below the limit that they state."), _states_limit(column), feedback)
    column.tell(tr("are above the limit that they state."), column.has(*OPEN_ENDS), feedback)
    column.tell(tr("are ranges."), column.has(Mark.RANGE), feedback)
    _warn_of_brackets(column, feedback)
    column = _with_limit_columns(_with_qualifiers(column, companions, feedback), companions, feedback)
    found = np.full((3, len(column.texts)), np.nan)
    for analyte, rows, part in _by_analyte(column, companions.analytes):
        typed = stated.of(analyte) or stated.of(column.name)
        part = _with_negatives(part, analyte, negative_is_limit, typed is not None, feedback)
        part = _with_unclear_marks(part, analyte, typed is not None, feedback)
        part = _with_limits(part, typed or stated.for_all, feedback)
        found[0, rows] = np.where(part.has(Mark.NUMBER, Mark.BRACKETED, Mark.ESTIMATED), part.first, np.nan)
        found[1, rows] = np.where(part.has(Mark.RANGE, *OPEN_ENDS), part.first, np.nan)
        found[2, rows] = np.select(
            [part.has(Mark.LESS, *_BELOW), part.has(Mark.RANGE)], [part.first, part.second], np.nan
        )
    return None if np.isnan(found).all() and column.has(*_BELOW).any() else found


def _is_called(column: str, name: str) -> bool:
    return folded(name) in (folded(column), folded(split_unit(column)[0]))


def _states_limit(column: MarkedColumn) -> Flags:
    return column.has(Mark.LESS, *_BELOW) & np.isfinite(column.first)


def _marked(column: MarkedColumn, rows: Flags, mark: Mark, numbers: Floats | float) -> MarkedColumn:
    return replace(column, marks=np.where(rows, int(mark), column.marks), first=np.where(rows, numbers, column.first))


def _warn_of_brackets(column: MarkedColumn, feedback: Feedback) -> None:
    """Accountants and some loggers put negative numbers in brackets."""
    rows = np.flatnonzero(column.has(Mark.BRACKETED))
    if len(rows):
        feedback.warn(
            tr(
                "In '{name}', {count} numbers in brackets, such as {example}, were read as negative. If they mean "
                "something else, add the column to TEXT_FIELDS.",
                name=column.name,
                count=len(rows),
                example=column.texts[rows[0]],
            )
        )


def _by_analyte(column: MarkedColumn, analytes: Sequence[str]) -> Iterator[tuple[str, Flags, MarkedColumn]]:
    """A long table has many analytes in one column, each with limits of its own."""
    if not analytes:
        yield column.name, np.ones(len(column.texts), bool), column
        return
    names, which = np.unique(analytes, return_inverse=True)
    for number, analyte in enumerate(names.tolist()):
        rows = which == number
        texts = [column.texts[row] for row in np.flatnonzero(rows).tolist()]
        numbers = column.marks[rows], column.first[rows], column.second[rows]
        yield analyte, rows, MarkedColumn(f"{column.name}: {analyte}", texts, *numbers, ())


def _with_qualifiers(column: MarkedColumn, companions: Companions, feedback: Feedback) -> MarkedColumn:
    """The number beside a U is the limit, unless it is 0."""
    for name, flags in companions.qualifiers.items():
        measured = column.has(Mark.NUMBER, Mark.ESTIMATED)
        unmarked = measured | column.has(Mark.EMPTY, Mark.NO_VALUE, Mark.UNCLEAR)
        below, above = np.isin(flags, _BELOW) & unmarked, (flags == Mark.MORE) & measured
        column.tell(tr("are below a limit, as '{name}' says.", name=name), below, feedback)
        column.tell(tr("are above a limit, as '{name}' says.", name=name), above, feedback)
        estimated = (flags == Mark.ESTIMATED) & measured
        column.tell(tr("are estimates, as '{name}' says, and keep their value.", name=name), estimated, feedback)
        for mark in _BELOW:
            column = _marked(column, below & (flags == mark), mark, np.where(column.first, abs(column.first), np.nan))
        column = _marked(column, above, Mark.MORE, column.first)
    return column


def _with_limit_columns(column: MarkedColumn, companions: Companions, feedback: Feedback) -> MarkedColumn:
    """<LOQ takes the limit of quantification if there is one, and other marks that of detection."""
    kinds = [kind for kind in ("detection", "limit", "quantification") if kind in companions.limits]
    for kind in kinds:
        name, limits = companions.limits[kind]
        known, measured = limits > 0, column.has(Mark.NUMBER)
        # A number beside a U that is below the limit of detection is a stand-in, such as half of it.
        wanting = column.has(*_BELOW, Mark.UNCLEAR) & np.isnan(column.first)
        if kind == "detection":
            wanting |= column.has(*_BELOW) & (column.first < limits)
        if kind != "quantification" and "quantification" in kinds:
            wanting &= ~(column.has(Mark.UNQUANTIFIED) & (companions.limits["quantification"][1] > 0))
        if not companions.qualifiers:
            if not (known & measured).any():  # so the limit is given only where nothing was found
                wanting |= column.has(Mark.EMPTY)
            wanting |= measured & (column.first < limits) & ((column.first == 0) | (kind == "detection"))
        rows, reading = wanting & known, tr("are below their limit in '{name}'.", name=name)
        column.tell(reading, rows, feedback, warn=bool((rows & column.has(Mark.NUMBER, Mark.UNCLEAR)).any()))
        column = _marked(column, rows, Mark.LESS, limits)
        kept = column.has(Mark.NUMBER) & (column.first < limits)
        column.tell(tr("are less than '{name}', and keep their value.", name=name), kept, feedback)
    return column


def _with_negatives(
    column: MarkedColumn, analyte: str, negative_is_limit: bool, typed: bool, feedback: Feedback
) -> MarkedColumn:
    """A column whose limit was `typed` is no signed property, whatever its name and values."""
    negative = column.has(Mark.NUMBER) & (column.first < 0)
    if not negative.any():
        return column
    values, by_name = column.first[column.has(Mark.NUMBER)], not typed and (is_signed(analyte) or is_label(analyte))
    if not negative_is_limit:
        if not by_name and len(coded_limits(values)):
            reading = tr("look like detection limits, but stay negative. If -10 means <10, set NEGATIVE_IS_LIMIT.")
            column.tell(reading, negative & ~np.isin(column.first, NEGATIVE_CODES), feedback, warn=True)
        return column
    if by_name or (not typed and not is_analyte(analyte) and _runs_through_zero(values)):
        reason = tr("the column's name") if by_name else tr("the spread of its values")
        reading = tr(
            "stay negative in spite of NEGATIVE_IS_LIMIT, since {reason} shows a signed property. If it is none, "
            "name it in DETECTION_LIMITS.",
            reason=reason,
        )
        column.tell(reading, negative, feedback, warn=not by_name)
        return column
    codes = negative & np.isin(column.first, NEGATIVE_CODES)
    column.tell(tr("look like a code for no value, and stay as they are. Add it to MISSING."), codes, feedback, True)
    column.tell(tr("are below a limit, as NEGATIVE_IS_LIMIT says."), negative & ~codes, feedback)
    return _marked(column, negative & ~codes, Mark.LESS, -column.first)


def _runs_through_zero(values: Floats) -> bool:
    """Limits are few, and the measured values lie above them."""
    values = values[~np.isin(values, NEGATIVE_CODES)]
    sizes, others = np.unique(-values[values < 0]), values[values >= 0]
    if len(sizes) < 3 or len(coded_limits(values)):
        return False
    return len(sizes) > 6 or not len(others) or bool(others.min() < np.median(sizes))


def _with_unclear_marks(column: MarkedColumn, analyte: str, typed: bool, feedback: Feedback) -> MarkedColumn:
    """n.d. means not detected, unless the column writes that as <0.5 alone, or is of something always present."""
    unclear, bare = column.has(Mark.UNCLEAR), column.has(*_BELOW) & np.isnan(column.first)
    if has_no_limit(analyte) and not typed:
        reading = tr("are no value, since such a property has no limit. If it has, give it in DETECTION_LIMITS.")
        column.tell(reading, unclear | bare, feedback, warn=True)
        return _marked(column, unclear | bare, Mark.NO_VALUE, np.nan)
    if not unclear.any():
        return column
    undetermined = _states_limit(column).any() or is_always_present(analyte) or not np.isfinite(column.first).any()
    if undetermined and not typed and not bare.any():
        reading = tr(
            "are ambiguous, and were read as not determined: no value. If they mean not detected, give the limit in "
            "DETECTION_LIMITS."
        )
        column.tell(reading, unclear, feedback, warn=True)
        return _marked(column, unclear, Mark.NO_VALUE, np.nan)
    reading = tr(
        "are ambiguous, and were read as not detected: below a limit. If they mean not determined, add the mark to "
        "MISSING."
    )
    column.tell(reading, unclear, feedback, warn=True)
    return _marked(column, unclear, Mark.UNDETECTED, np.nan)


def _with_limits(column: MarkedColumn, typed: float | None, feedback: Feedback) -> MarkedColumn:
    """A limit for the marks that state none."""
    bare = column.has(*_BELOW) & np.isnan(column.first)
    if not bare.any():
        return column
    if typed:
        column.tell(tr("are below {limit:g}, the limit that is given for them.", limit=typed), bare, feedback)
        return _marked(column, bare, Mark.LESS, typed)
    known = column.first[column.first > 0]
    if not len(known):
        reading = tr("seem to be below a limit, but none is known, so no method can use them. Set DETECTION_LIMITS.")
        column.tell(reading, bare, feedback, warn=True)
        return column
    reading = tr(
        "are below a limit that is not stated. It was taken to be {limit:g}, the lowest value or limit there. Give the "
        "true one in DETECTION_LIMITS.",
        limit=known.min(),
    )
    column.tell(reading, bare, feedback, warn=True)
    return _marked(column, bare, Mark.LESS, float(known.min()))
