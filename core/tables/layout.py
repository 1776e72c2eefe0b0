"""From the bytes of a file to a header and rows of text."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

from ..messages import SILENT, Feedback, SoilGeostatError, tr
from .datums import datum_words, names_grid, without_datum

Rows = Sequence[Sequence[str]]

DELIMITERS = ("\t", ";", ",", " ")
HEADER_WITHIN = 100  # rows
_PROJECTED = (
    "x|easting|east|xcoord|xcoordinate|coordx|pointx|xloc|xm|utmx|xutm|utme|rdx|xrd|rechtswert|este|leste",
    "y|northing|north|ycoord|ycoordinate|coordy|pointy|yloc|ym|utmy|yutm|utmn|rdy|yrd|hochwert|norte",
)
_DEGREES = "lon|long|lng|longitude|longitud|lengtegraad", "lat|latitude|latitud|breedtegraad"
_IN_DEGREES = "dd|deg|degrees|dms|wgs|wgs84"
_QUALIFIERS = rf"(?:{_IN_DEGREES}|dec|decimal|gps|gnss|utm|rd|coords?|coordinates?|pos|m|ft|epsg\d*|\d+)"
_NUMERIC = re.compile(r"\s*[-+(]?[\d.,]+(?:[eE][-+]?\d+)?[NSEW)]?\s*")


@dataclass(frozen=True)
class Wanted:
    """What the user says of the layout. `header_row` counts from 1, and `degrees` puts longitude before x."""

    x: str = ""
    y: str = ""
    header_row: int | None = None
    degrees: bool = True


@dataclass(frozen=True)
class Header:
    """The position of the header among the rows, or -1 for none, and those of the coordinates in it."""

    row: int
    x: int
    y: int
    degrees: bool


def decode(data: bytes, encoding: str = "", feedback: Feedback = SILENT) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        guesses = ["utf-16"]
    elif data[:200].count(0) > len(data[:200]) / 4:
        guesses = ["utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"]
    else:
        guesses = ["utf-8", "windows-1252"]
    for name in [encoding] if encoding else guesses:
        try:
            text = data.decode(name)
        except (UnicodeError, LookupError):
            continue
        if "\0" not in text.rstrip("\0"):
            feedback.info(tr("Encoding: {name}.", name=name))
            if name == "windows-1252" and not encoding:
                feedback.warn(
                    tr("The file is not UTF-8, and was read as Windows-1252. If letters look wrong, set ENCODING.")
                )
            return text.strip("\ufeff\0\x1a")
    raise SoilGeostatError(
        tr(
            "The file is not text in {names}. Set ENCODING, or save it as CSV in UTF-8, XLSX or ODS.",
            names=encoding or ", ".join(guesses),
        )
    )


def split_rows(text: str, delimiter: str = "", wanted: Wanted = Wanted(), feedback: Feedback = SILENT) -> Rows:
    """The cells of each row. The delimiter is that of a `sep=` line, or else one that shows the coordinates."""
    stated = re.match(r'"?sep=([^\r\n"])', text, re.IGNORECASE)

    def merit(mark: str) -> tuple[bool, int]:
        lines = text[:200_000].splitlines()
        rows = [line.split() if mark == " " else line.split(mark) for line in lines]
        if mark == " ":  # any text has spaces, so these count only between numbers
            spaced = [
                len(row) > 1 and sum(map(is_number, row)) > 1 and not re.search(r";|, ", line)
                for row, line in zip(rows, lines)
            ]
            if 2 * sum(spaced) < sum(map(bool, rows)) - 3 or not any(spaced):
                return False, -1
        return _search(rows, wanted) is not None, sum(len(row) > 2 for row in rows)

    listed_names = None if delimiter.strip() else _geoeas(text)
    if listed_names:
        feedback.info(tr("The file is in the format of GeoEAS and GSLIB."))
        return listed_names
    delimiter = delimiter or (stated[1] if stated else max(DELIMITERS, key=merit))
    feedback.info(tr("Delimiter: {mark}", mark={"\t": tr("tab"), " ": tr("spaces")}.get(delimiter, delimiter)))
    if delimiter == " ":
        return _spaced(text, wanted)
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise SoilGeostatError(tr("The table cannot be read ({reason}). Check its quotes.", reason=error)) from error
    for number, row in enumerate(rows, start=1):
        # An open quote swallows the rows after it, which then show as lines of delimiters within one cell.
        if any(line.count(delimiter) >= 2 for cell in row if "\n" in cell for line in cell.splitlines()[1:]):
            feedback.warn(tr("Row {row} seems to have a quote that is not closed, and to hide rows.", row=number))
    return rows


def is_number(cell: str) -> bool:
    return bool(_NUMERIC.fullmatch(cell))


def _geoeas(text: str) -> Rows | None:
    """A title, the number of variables, a line for the name of each, and then the numbers."""
    lines = text.splitlines()
    first = lines[1].split() if len(lines) > 1 else []
    count = int(first[0]) if first and re.fullmatch(r"\d{1,4}", first[0], re.ASCII) else 0
    names, body = [line.strip() for line in lines[2 : 2 + count]], [line.split() for line in lines[2 + count :]]
    start = next(filter(None, body), [])
    if (
        count < 2
        or len(start) != count
        or not all(map(is_number, start))
        or any(is_number(n.split()[0]) if n else True for n in names)
    ):
        return None
    return [*[[]] * (count + 1), names, *body]


def _spaced(text: str, wanted: Wanted) -> Rows:
    """A cell may be in quotes, and a unit in brackets stays with its name. No cell may be empty, or others shift."""
    cell = re.compile(r'"([^"]*)"(?=\s|$)|(\S+(?:\s+[(\[][^\d\s)\]][^)\]]*[)\]])?)')
    rows = [[quoted or plain for quoted, plain in cell.findall(line)] for line in text.splitlines()]
    header = _search(rows, wanted)
    if header:
        first = max(header.row, 0)
        numeric = [n for n in range(first, len(rows)) if sum(map(is_number, rows[n])) > 1]
        width = len(rows[header.row]) if header.row >= 0 else max((len(rows[n]) for n in numeric), default=0)
        short = next((n for n in numeric if len(rows[n]) < width), None)
        if short is not None:
            raise SoilGeostatError(
                tr(
                    "Row {row} has {count} cells for {width} columns, and with spaces between them it is unknown "
                    "which is missing. Write NA for no value, and put names with spaces in quotes.",
                    row=short + 1,
                    count=len(rows[short]),
                    width=width,
                )
            )
    return rows


def find_header(rows: Rows, wanted: Wanted = Wanted()) -> Header:
    """The first row that names both coordinates."""
    header = _search(rows, wanted)
    if header:
        return header
    raise no_header_error({"": rows}, wanted)


def no_header_error(sheets: Mapping[str, Rows], wanted: Wanted) -> SoilGeostatError:
    """It lists what seem to be the names of the columns, of every sheet."""
    first, last = (wanted.header_row - 1, wanted.header_row) if wanted.header_row else (0, HEADER_WITHIN)
    filled = {
        sheet: [cells for row in rows[first:last] if (cells := [cell.strip()[:30] for cell in row if cell.strip()])]
        for sheet, rows in sheets.items()
    }
    if not any(filled.values()):
        return SoilGeostatError(tr("The table is empty there. Check the file, the sheet and HEADER_ROW."))
    named = {
        sheet: max(rows, key=lambda row: sum(not is_number(cell) for cell in row))
        for sheet, rows in filled.items()
        if rows
    }
    found = [
        " | ".join(row[:30]) + (f" ({sheet})" if sheet else "")
        for sheet, row in named.items()
        if sum(map(is_number, row)) < 2
    ]
    if not found:
        return SoilGeostatError(
            tr("The table has no header. Set X_FIELD and Y_FIELD to the numbers of their columns, such as 1 and 2.")
        )
    return SoilGeostatError(
        tr("No coordinate columns were found. Set X_FIELD and Y_FIELD to two of: {names}.", names="; ".join(found))
    )


def _search(rows: Rows, wanted: Wanted) -> Header | None:
    first, last = (wanted.header_row - 1, wanted.header_row) if wanted.header_row else (0, HEADER_WITHIN)
    by_number = wanted.x.strip().isdecimal() and wanted.y.strip().isdecimal()
    for number, row in enumerate(rows[first:last], start=first):
        if by_number and (number > first or all(map(is_number, row))):
            break
        for usual in (_DEGREES, _PROJECTED) if wanted.degrees else (_PROJECTED, _DEGREES):
            pairs = [
                (x, y) for x in _columns(row, wanted.x, usual[0]) for y in _columns(row, wanted.y, usual[1]) if x != y
            ]
            if pairs:
                x, y = min(pairs, key=lambda pair: _unlikeness(row[pair[0]], row[pair[1]]))
                return Header(number, x, y, _names_degrees(row[x]))
    return _by_number(rows, wanted) if by_number else None


def _unlikeness(x: str, y: str) -> tuple[bool, bool, bool]:
    """Partners have one datum, and are written alike. Of X and x the latter: R puts its row numbers in a column X."""
    return datum_words(x) != datum_words(y), x.isupper() != y.isupper(), x.isupper()


def _by_number(rows: Rows, wanted: Wanted) -> Header | None:
    """The header is the last row with text in both columns, before the first with digits in both."""
    x, y, above = int(wanted.x) - 1, int(wanted.y) - 1, -1
    for number, row in enumerate(rows[:HEADER_WITHIN]):
        if x != y and min(x, y) >= 0 and max(x, y) < len(row) and row[x].strip() and row[y].strip():
            if all(re.match(r"\W*[NSEW]?\W*\d", row[column]) for column in (x, y)):
                return Header(wanted.header_row - 1 if wanted.header_row else above, x, y, False)
            above = number if above < 0 or len(row) > len(rows[above]) else above
    return None


def _columns(row: Sequence[str], given: str, usual: str) -> list[int]:
    """Those with the best match: the very name, then in any case and spacing, without a unit, qualifiers or datum."""
    ways: list[Callable[[str], str]] = [_squeezed, _bare, _unqualified, _without_datum]
    if given:
        ways = [str.strip, _squeezed, _bare]
    for plain in ways:
        cells = [plain(cell) for cell in row]
        for name in [given.strip() if plain is str.strip else _squeezed(given)] if given else usual.split("|"):
            if name and name in cells:
                return [number for number, cell in enumerate(cells) if cell == name]
    return []


def _names_degrees(name: str) -> bool:
    longitude = {_bare(name), _unqualified(name), _without_datum(name)} & set(_DEGREES[0].split("|"))
    in_degrees = set(_words(name)) & set(_IN_DEGREES.split("|")) and not names_grid(name)
    return bool(longitude or "°" in name or in_degrees)


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _bare(name: str) -> str:
    """Without a unit, as in 'Easting (m)' or 'x, m'."""
    return _squeezed(re.split(r"[(\[]|, ", name)[0])


def _unqualified(name: str) -> str:
    """As in x_dd, GPS_Lat or decimalLongitude."""
    return "".join(word for word in _words(name) if not re.fullmatch(_QUALIFIERS, word))


def _without_datum(name: str) -> str:
    """As in LONWGS84 or x_ETRS89. Beside a datum, E and N are enough."""
    rest = _unqualified(without_datum(name))
    return {"e": "east", "n": "north"}.get(rest, rest)


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())
