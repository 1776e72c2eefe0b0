"""The rows under the header: which are samples, and which hold units or limits."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ..labels import visible
from ..messages import Feedback, SoilGeostatError, listed, tr
from ..surveys.units import split_unit
from .angles import decimal_coordinates
from .layout import Header, Rows
from .marks import DETECTION_LIMIT, QUANTIFICATION_LIMIT, Mark, read_cell
from .names import CENTIMETRES, claim, words_of
from .numerals import NUMBER, value_of

SUMMARIES = frozenset(("total", "totals", "sum", "mean", "average", "median"))
_LIMIT_ROW = re.compile(f"{DETECTION_LIMIT}|{QUANTIFICATION_LIMIT}|detection")


@dataclass(frozen=True)
class Body:
    """The cells of each column in the rows that have a place, those rows' `numbers`, and if places were `degrees`.

    `units` and `limits` are by column, from rows between the header and the first sample.
    """

    columns: dict[str, Sequence[str]]
    numbers: list[int]
    degrees: bool
    units: dict[str, str]
    limits: dict[str, float]


def read_body(rows: Rows, header: Header, missing: Collection[str], feedback: Feedback) -> Body:
    numbered = {
        number: cells
        for number, row in enumerate(rows[header.row + 1 :], start=header.row + 2)
        if any(cells := [visible(cell).strip().replace("\N{MINUS SIGN}", "-").replace("\xa0", " ") for cell in row])
    }
    titles = [" ".join(visible(cell).split()) for cell in rows[header.row]] if header.row >= 0 else []
    titles = titles or [""] * max(map(len, numbered.values()))
    for cells in numbered.values():
        cells += [""] * (len(titles) - len(cells))
        for column in (header.x, header.y, *range(len(titles), len(cells))):
            if cells[column] in missing:
                cells[column] = ""
    units, limits = _take_subheadings(numbered, header, feedback)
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
    names = [claim(title or f"field_{number}", taken) for number, title in enumerate(titles, start=1)]
    for title, name in zip(titles, names):
        if title != name and header.row >= 0:
            feedback.warn(tr("The column '{old}' is named '{new}'.", old=title, new=name))
    named_units = {name: unit for name, unit in zip(names, units) if unit}
    named_limits = {name: limit for name, limit in zip(names, limits) if limit > 0}
    return Body(dict(zip(names, zip(*body))), kept, degrees, named_units, named_limits)


def _take_subheadings(
    numbered: dict[int, list[str]], header: Header, feedback: Feedback
) -> tuple[list[str], list[float]]:
    """Remove a row of units and one of limits from the top, and give their cells."""
    units: list[str] = []
    limits: list[float] = []
    for number in list(numbered)[:4]:
        cells = numbered[number]
        if all(re.search(r"\d", cells[column]) for column in (header.x, header.y)):
            break
        found, label = [_unit(cell) for cell in cells], "".join(words_of(next(filter(None, cells), "")))
        if not limits and _LIMIT_ROW.fullmatch(label):
            stated = map(read_cell, numbered.pop(number))
            limits = [value_of(cell.first) if cell.mark in (Mark.NUMBER, Mark.LESS) else 0.0 for cell in stated]
            feedback.info(tr("Row {row} holds limits, which are used for marks that state none.", row=number))
        elif not units and any(found) and not any(map(NUMBER.fullmatch, cells)):
            units = found
            del numbered[number]
            feedback.info(tr("Row {row} holds units.", row=number))
    return units, limits


def _unit(cell: str) -> str:
    bare = cell[1:-1].strip() if cell.startswith(("(", "[")) else cell
    return bare if bare in CENTIMETRES else split_unit(f"z [{bare}]")[1]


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
        if not (NUMBER.fullmatch(cells[header.x]) and NUMBER.fullmatch(cells[header.y])):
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
