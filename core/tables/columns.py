"""From rows of text to places and typed columns."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, Feedback, SoilGeostatError, advance, listed, tr
from ..strays import remoteness
from .angles import decimal_coordinates
from .layout import Header, Rows

MISSING = frozenset(("", "na", "n.a.", "n/a", "#n/a", "nd", "n.d.", "n.d", "-", "\N{EN DASH}", "nan", "null"))
MISSING_IN_TEXT = frozenset(("", "NA", "n.d.", "-"))  # the others may be class names
SUMMARIES = frozenset(("total", "totals", "sum", "mean", "average", "median"))
_UNSIGNED = r"(?:(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,2})?|[1-9]\d{0,2}(?:[., ']\d{3})+(?:[.,]\d+)?)"
_NUMBER = re.compile(rf"[-+]?{_UNSIGNED}", re.ASCII)
_VALUE = re.compile(rf"(?:([<>≤≥])=? ?)?([-+]?{_UNSIGNED})(?: ?[-\N{{EN DASH}}] ?({_UNSIGNED}))?", re.ASCII)
_BRACKETED = re.compile(rf"\({_UNSIGNED}\)", re.ASCII)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_IDENTIFIER = re.compile(r"0\d+(-\d+)?|\d+-0\d+|\d{16,}")


@dataclass(frozen=True)
class SampleTable:
    """Places (n, 2), and for each field an array of numbers or a list of texts. Angles show `degrees`."""

    xy: Floats
    columns: dict[str, Any]
    degrees: bool = False


@dataclass(frozen=True)
class Reading:
    """What the user says of the cells. In a `spreadsheet`, numbers arrive with a decimal point in any language."""

    decimal: str = ""
    missing: Sequence[str] = ()
    texts: Sequence[str] = ()
    spreadsheet: bool = False


def read_columns(rows: Rows, header: Header, reading: Reading = Reading(), feedback: Feedback = SILENT) -> SampleTable:
    names, body, numbers, degrees = _body(rows, header, reading, feedback)
    unknown = {name.casefold() for name in reading.texts} - {name.casefold() for name in names}
    if unknown:
        raise SoilGeostatError(tr("There is no column '{name}'. Correct TEXT_FIELDS.", name=min(unknown)))
    in_file = _marks(cell for row in body[:2000] for cell in row if _NUMBER.fullmatch(cell))
    columns: dict[str, Any] = {}
    taken, places = [*names], {}
    for position, (name, cells) in enumerate(zip(names, zip(*body))):
        advance(feedback, position / len(names))
        placing = position in (header.x, header.y)
        as_text = not placing and (
            name.casefold() in map(str.casefold, reading.texts) or any(map(_IDENTIFIER.fullmatch, cells))
        )
        found = None if as_text else _numbers(name, _signed(name, cells, feedback), reading, in_file, feedback)
        if found is None:
            columns[name] = [None if cell in MISSING_IN_TEXT else cell for cell in cells]
            continue
        places[position], lower, upper = found
        whole = (found[0] == np.round(found[0])).all() and np.abs(found[0]).max() < 2**31
        columns[name] = found[0].astype(int) if whole else found[0]
        limited = int((np.isfinite(lower) | np.isfinite(upper)).sum())
        if limited:
            low, high = _claim(f"{name}_lower", taken), _claim(f"{name}_upper", taken)
            columns |= {low: lower, high: upper}
            feedback.warn(
                tr(
                    "{count} values of '{name}' are limits or ranges, and went to '{low}' and '{high}'. Only "
                    "automatickriging, bmecontinuous and profiledepths use those; other methods skip these samples, "
                    "which biases "
                    "their maps.",
                    count=limited,
                    name=name,
                    low=low,
                    high=high,
                )
            )
    texts = [name for name, column in columns.items() if isinstance(column, list)]
    feedback.info(tr("Read {count:,} samples. Text fields: {names}.", count=len(body), names=", ".join(texts) or "-"))
    xy = np.column_stack([places[header.x], places[header.y]])
    strays = np.flatnonzero(remoteness(xy))
    if len(strays):
        rows_named = listed([numbers[row] for row in strays])
        feedback.warn(tr("Row {rows} of the table lies far from all others. Check its coordinates.", rows=rows_named))
    return SampleTable(xy, columns, degrees)


def _body(
    rows: Rows, header: Header, reading: Reading, feedback: Feedback
) -> tuple[list[str], list[list[str]], list[int], bool]:
    """The field names; the rows that have a place, all of one width; their numbers; and whether those were angles."""
    numbered = {
        number: ["" if cell in reading.missing else cell for cell in cells]
        for number, row in enumerate(rows[header.row + 1 :], start=header.row + 2)
        if any(cells := [cell.strip().replace("\N{MINUS SIGN}", "-").replace("\xa0", " ") for cell in row])
    }
    titles = [" ".join(cell.split()) for cell in rows[header.row]] if header.row >= 0 else []
    titles = titles or [""] * max(map(len, numbered.values()))
    for cells in numbered.values():
        cells += [""] * (len(titles) - len(cells))
    degrees = _make_decimal(list(numbered.values()), header, feedback)
    kept = _placed(numbered, header, len(titles), feedback)
    x, y, body = titles[header.x] or header.x + 1, titles[header.y] or header.y + 1, [numbered[n] for n in kept]
    if not body:
        raise SoilGeostatError(tr("No row has numbers in both '{x}' and '{y}'. Give decimal coordinates.", x=x, y=y))
    if header.row >= 0:
        feedback.info(tr("Header in row {row}, with coordinates in '{x}' and '{y}'.", row=header.row + 1, x=x, y=y))
    while not titles[-1] and not any(row[len(titles) - 1] for row in body):
        titles.pop()
    taken = ["fid"]  # a GeoPackage would take that field for its key
    names = [_claim(title or f"field_{number}", taken) for number, title in enumerate(titles, start=1)]
    for title, name in zip(titles, names):
        if title != name and header.row >= 0:
            feedback.warn(tr("The column '{old}' is named '{new}'.", old=title, new=name))
    return names, [row[: len(names)] for row in body], kept, degrees


def _make_decimal(body: Sequence[list[str]], header: Header, feedback: Feedback) -> bool:
    """Rewrite the coordinates, and say whether they were angles. Their letters may have columns of their own."""
    columns = []
    for column, letters in ((header.x, {"E", "W"}), (header.y, {"N", "S"})):
        beside = ["".join(row[column + 1 : column + 2]) for row in body]
        lettered = header.degrees and any(beside) and set(beside) <= {*letters, ""}
        cells = [re.sub(r"^\((.*)\)$", r"-\1", row[column]) for row in body]
        columns.append([cell + letter for cell, letter in zip(cells, beside)] if lettered else cells)
    xs, ys, angles = decimal_coordinates(columns[0], columns[1], header.degrees, feedback)
    for row, x, y in zip(body, xs, ys):
        row[header.x], row[header.y] = x, y
    return angles


def _placed(numbered: dict[int, list[str]], header: Header, width: int, feedback: Feedback) -> list[int]:
    kept, skipped = [], []
    for number, cells in numbered.items():
        if not (_NUMBER.fullmatch(cells[header.x]) and _NUMBER.fullmatch(cells[header.y])):
            skipped.append(number)
        elif cells[0].casefold().rstrip(":") in SUMMARIES:
            feedback.warn(tr("Skipped row {row}, which starts with '{label}'.", row=number, label=cells[0]))
        elif any(cells[width:]):
            raise SoilGeostatError(
                tr(
                    "Row {row} has more cells than the header, so its values would shift. If it has decimal commas, "
                    "save the table with semicolons.",
                    row=number,
                )
            )
        else:
            kept.append(number)
    if skipped and kept:
        feedback.warn(tr("Skipped {count} rows without coordinates: {rows}.", count=len(skipped), rows=listed(skipped)))
    return kept


def _signed(name: str, cells: Sequence[str], feedback: Feedback) -> Sequence[str]:
    """Accountants and some loggers put negative numbers in brackets."""
    rows = [row for row, cell in enumerate(cells) if cell[:1] == "(" and _BRACKETED.fullmatch(cell)]
    if not rows:
        return cells
    signed = list(cells)
    for row in rows:
        signed[row] = "-" + cells[row][1:-1]
    if all(cell.casefold() in MISSING or _VALUE.fullmatch(cell) for cell in signed):
        feedback.warn(
            tr(
                "In '{name}', {count} numbers in brackets, such as {example}, were read as negative. If they mean "
                "something else, add the column to TEXT_FIELDS.",
                name=name,
                count=len(rows),
                example=cells[rows[0]],
            )
        )
    return signed


def _claim(wanted: str, taken: list[str]) -> str:
    name, number = wanted, 1
    while name.casefold() in map(str.casefold, taken):
        number += 1
        name = f"{wanted}_{number}"
    taken.append(name)
    return name


def _marks(numbers: Iterable[str]) -> set[str]:
    """The decimal marks that these numbers prove."""
    return {mark for number in numbers if not _AMBIGUOUS.fullmatch(number) and (mark := _mark(number))}


def _mark(number: str) -> str:
    marks = re.findall("[.,]", number)
    return "" if not marks else marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def _numbers(name: str, cells: Sequence[str], reading: Reading, in_file: set[str], feedback: Feedback) -> Floats | None:
    """Values, lower and upper limits (3, n); None if the column is text."""
    present = {row: _VALUE.fullmatch(cell) for row, cell in enumerate(cells) if cell.casefold() not in MISSING}
    parsed = {row: match.groups() for row, match in present.items() if match and not (match[1] and match[3])}
    if len(parsed) < len(present):
        if len(parsed) >= len(present) / 2:
            feedback.warn(
                tr(
                    "'{name}' stays text, because of values such as '{example}'. If that means no value, add it to "
                    "MISSING.",
                    name=name,
                    example=next(cells[row] for row in present if row not in parsed)[:40],
                )
            )
        return None
    numbers = [number for _, *both in parsed.values() for number in both if number]
    decimals = _settle_marks(name, numbers, reading, _marks(numbers) or in_file, feedback)
    found = np.full((3, len(cells)), math.nan)
    for row, (sign, first, second) in parsed.items():
        found[1 if second or sign in (">", "≥") else 2 if sign else 0, row] = _value(first, decimals)
        if second:
            found[2, row] = _value(second, decimals)
    if (found[1] > found[2]).any():
        feedback.warn(tr("'{name}' stays text, because some of its ranges run from high to low.", name=name))
        return None
    return found


def _settle_marks(name: str, numbers: list[str], reading: Reading, proven: set[str], feedback: Feedback) -> set[str]:
    """Which marks are decimal in numbers such as 1,234. Where nothing proves it, the user is told."""
    decimals = {reading.decimal} if reading.decimal else set(proven or ".,")
    decimals |= {"."} if reading.spreadsheet else set()
    for mark in ".,":
        example = next((number for number in numbers if mark in number and _AMBIGUOUS.fullmatch(number)), None)
        sure = proven == {mark} or (mark == "." and (reading.spreadsheet or not proven))
        if example and not sure and not reading.decimal:
            feedback.warn(
                tr(
                    "In '{name}', '{example}' is ambiguous, and was read as {value:g}. If that is wrong, set DECIMAL.",
                    name=name,
                    example=example,
                    value=_value(example, decimals),
                )
            )
    if "," in decimals and any("," in number for number in numbers):
        feedback.info(tr("'{name}' has decimal commas.", name=name))
    return decimals


def _value(number: str, decimals: set[str]) -> float:
    mark = _mark(number)
    if mark not in decimals and _AMBIGUOUS.fullmatch(number):
        mark = ""
    return float("".join("." if c == mark else "" if c in ".,' " else c for c in number))
