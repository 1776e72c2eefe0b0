"""Whether a column holds numbers or text, and the numbers and marks in its cells."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..messages import Feedback, listed, tr
from .marks import WITHOUT_VALUE, Cell, Mark, is_sheet_error, read_cell
from .names import depth_end, is_analyte, is_depth, is_label
from .numerals import NUMBER, proven_marks, settle_marks, value_of

MISSING_IN_TEXT = frozenset(("", "NA", "n.d.", "-", "."))  # other marks may be class names
SURELY_TEXT = 200  # different words, after which the rest of a column is not looked at
_IDENTIFIER = re.compile(r"0\d+(-\d+)?|\d+-0\d+|\d{16,}")
_CLASS_LETTERS = re.compile(r"(?!na$|nan$|null$)[a-z]{2,4}", re.IGNORECASE)
_CLASS_CODE = re.compile(r"\d+[a-z]+|[a-z]+ \d+", re.IGNORECASE)
_OF_A_LABORATORY = {Mark.UNDETECTED, Mark.UNQUANTIFIED, Mark.ESTIMATED, Mark.OPEN}


@dataclass(frozen=True)
class Notation:
    """How a table writes numbers: the decimal marks that it `proves`, the `stated` one, and marks for no value."""

    proves: set[str]
    stated: str
    spreadsheet: bool
    missing: Collection[str]


@dataclass(frozen=True)
class MarkedColumn:
    """For each row its text, its `Mark`, its two numbers or NaN, and its unit of length."""

    name: str
    texts: Sequence[str]
    marks: Integers
    first: Floats
    second: Floats
    units: Sequence[str]

    def has(self, *marks: Mark) -> Flags:
        return np.isin(self.marks, marks)

    def tell(self, reading: str, rows: Flags, feedback: Feedback, warn: bool = False) -> None:
        """Count the cells that were read in one way."""
        if rows.any():
            spellings = list(dict.fromkeys(self.texts[row][:30] for row in np.flatnonzero(rows)[:1000]))[:3]
            (feedback.warn if warn else feedback.info)(
                tr(
                    "In '{name}', {count} cells, such as {examples}, {reading}",
                    name=self.name,
                    count=int(rows.sum()),
                    examples=", ".join(f"'{text}'" for text in spellings),
                    reading=reading,
                )
            )

    def tell_missing(self, feedback: Feedback) -> None:
        self.tell(tr("are no value."), self.has(Mark.NO_VALUE), feedback)
        self.tell(tr("are no value, as MISSING says."), self.has(Mark.STATED_MISSING), feedback)
        self.tell(tr("are errors of a spreadsheet, and no value."), self.has(Mark.SHEET_ERROR), feedback)


def read_marked(
    name: str, texts: Sequence[str], rows: Sequence[int], notation: Notation, has_limit: bool, feedback: Feedback
) -> MarkedColumn | None:
    """None if the column is text. `rows` are the numbers by which the user knows the cells.

    A column that `has_limit` from the user holds no classes, whatever its name.
    """
    counts = Counter(texts)
    cells = _distinct_cells(counts, notation.missing)
    if cells is None or _are_identifiers(name, cells, counts, feedback):
        return None
    of_depths = is_depth(name) or bool(depth_end(name)) or _are_lengths(cells.values())
    odd = {text for text, cell in cells.items() if _is_odd(cell, of_depths)}
    if not odd and not of_depths and not has_limit:
        odd = _classes(name, cells)
    if odd:
        _warn_of_odd_cells(name, texts, rows, cells, odd, feedback)
        return None
    numbers = dict.fromkeys(number for cell in cells.values() for number in (cell.first, cell.second) if number)
    proven = proven_marks(numbers) or notation.proves
    decimals = settle_marks(name, numbers, proven, notation.stated, notation.spreadsheet, feedback)
    values = {number: value_of(number, decimals) for number in numbers} | {"": math.nan}
    position = {text: index for index, text in enumerate(cells)}
    which = np.array([position[text] for text in texts])
    marks = np.array([int(cell.mark) for cell in cells.values()])[which]
    first = np.array([values[cell.first] for cell in cells.values()])[which]
    second = np.array([values[cell.second] for cell in cells.values()])[which]
    # MISSING of -9999 also means -9999.0.
    codes = [value_of(mark, decimals) for mark in notation.missing if NUMBER.fullmatch(mark)]
    coded = (marks == Mark.NUMBER) & np.isin(first, codes)
    marks[coded], first[coded] = Mark.STATED_MISSING, math.nan
    units = [cells[text].unit for text in texts] if of_depths else []
    return MarkedColumn(name, texts, marks, first, second, units)


def read_texts(name: str, texts: Sequence[str], missing: Collection[str], feedback: Feedback) -> list[str | None]:
    blank = {text for text in set(texts) if text in MISSING_IN_TEXT or text in missing or is_sheet_error(text)}
    marks = sorted(blank - {""})
    if marks:
        count = sum(map(texts.count, marks))
        example = marks[0]
        feedback.info(
            tr("In '{name}', {count} cells, such as '{mark}', are no value.", name=name, count=count, mark=example)
        )
    return [None if text in blank else text for text in texts]


def _distinct_cells(texts: Collection[str], missing: Collection[str]) -> dict[str, Cell] | None:
    stated, cells, words = {mark.casefold() for mark in missing}, {}, 0
    for text in texts:
        cells[text] = cell = Cell(Mark.STATED_MISSING) if text.casefold() in stated else read_cell(text)
        if cell.mark is Mark.TEXT:
            words += 1
            if words > SURELY_TEXT and 2 * words > len(cells):
                return None
    return cells


def _are_identifiers(name: str, cells: dict[str, Cell], counts: Counter[str], feedback: Feedback) -> bool:
    """A leading zero marks an identifier, but not in depths such as 00-05, or among numbers with decimals."""
    padded = [text for text, cell in cells.items() if cell.first and _IDENTIFIER.fullmatch(text)]
    if not padded or is_label(name):
        return bool(padded)
    if is_depth(name) or depth_end(name):
        return False
    numbers = [text for text, cell in cells.items() if cell.first]
    if 2 * sum("." in text or "," in text for text in numbers) >= len(numbers):
        return False
    few = 2 * sum(counts[text] for text in padded) < sum(counts[text] for text in numbers)
    numbered_alike = len(padded) > 1 and len({len(text) for text in numbers}) == 1
    is_month = re.fullmatch(r"\d{4}-\d\d", padded[0])
    if few and not numbered_alike and not is_month:
        feedback.warn(
            tr(
                "'{name}' stays text, because '{example}' looks like an identifier. If it is a number, correct it.",
                name=name,
                example=padded[0],
            )
        )
    return True


def _are_lengths(cells: Collection[Cell]) -> bool:
    return any(cell.unit and cell.second for cell in cells)


def _is_odd(cell: Cell, of_depths: bool) -> bool:
    return cell.mark is Mark.TEXT or (not of_depths and (bool(cell.unit) or cell.mark is Mark.UNFINISHED))


def _classes(name: str, cells: dict[str, Cell]) -> set[str]:
    """The cells that look like a laboratory's marks, and yet are classes: ND among class numbers, NT, 1U, or 15+."""
    marked = {text for text, cell in cells.items() if cell.mark in _OF_A_LABORATORY}
    letters = {text for text, cell in cells.items() if cell.mark is Mark.NO_VALUE and _CLASS_LETTERS.fullmatch(text)}
    if is_label(name):
        return marked | letters
    if is_analyte(name) or any(cell.mark in (Mark.NUMBER, Mark.LESS) for cell in cells.values()):
        return set()
    return letters | {text for text in marked if cells[text].mark is Mark.OPEN or _CLASS_CODE.fullmatch(text)}


def _warn_of_odd_cells(
    name: str, texts: Sequence[str], rows: Sequence[int], cells: dict[str, Cell], odd: set[str], feedback: Feedback
) -> None:
    """Unless the column is plainly one of words."""
    numbers = {text for text, cell in cells.items() if cell.first} - odd
    places = [place for place, text in enumerate(texts) if text in odd]
    filled = sum(cells[text].mark not in WITHOUT_VALUE for text in texts)
    if numbers and (len(numbers) >= len(odd) or 2 * len(places) <= filled):
        feedback.warn(
            tr(
                "'{name}' stays text, because of {count} values such as '{example}', in row {rows}. If that means no "
                "value, add it to MISSING.",
                name=name,
                count=len(places),
                example=texts[places[0]][:40],
                rows=listed([rows[place] for place in places[:11]]),
            )
        )
