"""What one cell of a laboratory's table says, in English, Dutch, German, French, Spanish and Portuguese."""

from __future__ import annotations

import re
from enum import IntEnum, auto
from typing import NamedTuple

from .names import CENTIMETRES, folded
from .numerals import NUMBER, UNSIGNED


class Mark(IntEnum):
    """The kinds of cell."""

    EMPTY = auto()
    NO_VALUE = auto()  # NA, not analysed
    STATED_MISSING = auto()  # one of the user's own marks
    SHEET_ERROR = auto()  # #DIV/0!
    NUMBER = auto()
    BRACKETED = auto()  # (1.5)
    ESTIMATED = auto()  # 2.5 J
    LESS = auto()  # <0.5
    UNDETECTED = auto()  # ND, <LOD, 0.5 U
    UNQUANTIFIED = auto()  # <LOQ, trace
    UNCLEAR = auto()  # n.d.
    MORE = auto()  # >120
    RANGE = auto()  # 10-15
    OPEN = auto()  # 70+, 25-70+
    UNFINISHED = auto()  # 70-
    TEXT = auto()


class Cell(NamedTuple):
    """Its kind, up to two numbers as they are written, and a unit of length."""

    mark: Mark
    first: str = ""
    second: str = ""
    unit: str = ""


WITHOUT_VALUE = (Mark.EMPTY, Mark.NO_VALUE, Mark.STATED_MISSING, Mark.SHEET_ERROR)

# Words are matched in lower case, without accents, dots and spaces.
DETECTION_LIMIT = (
    r"l?lod|[mi]?dl|ld[lm]?|nw?g|dg|(?:method|reporting)?(?:detect\w*|detek\w*|nachweis|aantoon\w*)(?:limit|grens|grenze)e?[sn]?"
    r"|(?:limite?s?|seuil)(?:of|de)?dete[ck]\w+"
)
QUANTIFICATION_LIMIT = (
    r"l?loq|lor|[pm]?ql|m?rl|lqm?|lc|bg|rg|(?:method|practical)?(?:quanti\w+|report\w*|rapportage|bestimmungs|bepalings)"
    r"(?:limit|grens|grenze)e?[sn]?|(?:limite?s?|seuil)(?:of|de)?(?:[qc]uanti|report)\w+"
)
_UNDER = (
    r"below|under|lessthan|lt|b|onder|beneden|(?:kleiner|lager)(?:dan|als)?|unter(?:halb)?|u|inferieure?s?|inferior"
    r"|inf|sous|(?:en|au)dessous|menor|bajo|(?:por)?debajo|abaixo"
)
_UNDER_THE = rf"(?:{_UNDER})(?:the|de[lr]?|d[ao]|a[lou]?|l[ae]|el|du|que|o){{0,3}}"
_NOT = r"(?:not?|none?|un|in|niet|nicht|nao|pas)"
_WORDS = {
    Mark.NO_VALUE: re.compile(
        r"na|nan|null|none|nb|nm|nt|ns|nr|ng|nvt|ka|sd|is|ins|lnr|missing|nodata|nosample|novalue|insufficient\w*"
        r"|ontbreekt|geen(?:data|monster|waarde)|fehlt|keine(?:angabe|daten|probe)|manquante?|s(?:in|em)da[td]os?"
        rf"|{_NOT}(?:anal[iy][sz]\w+|determin(?:ed|ee?|ad[oa])|measured|tested|sampled|reported|available|applicable"
        r"|requested|geanalyseerd|bepaald|gemeten|onderzocht|vantoepassing|bestimmt|gemessen|untersucht|mesuree?"
        r"|dosee?|disponi\w+|medid[oa]|realizad[oa]|avaliad[oa])"
    ),
    Mark.UNQUANTIFIED: re.compile(
        rf"nq|tr|traces?|spoor|sporen|spur|spuren|trazas?|tracos?|(?:{_UNDER_THE})?(?:{QUANTIFICATION_LIMIT})"
        rf"|{_UNDER_THE}[qc]uanti\w+|{_NOT}(?:[qc]uantifi\w+|kwantificeerbaar|bestimmbar)"
    ),
    Mark.UNDETECTED: re.compile(
        rf"nd|nn|nnachw\w*|nnw?b|nnw|bd|uj?|absent|ausente|afwezig|(?:{_UNDER_THE})?(?:{DETECTION_LIMIT})"
        rf"|{_UNDER_THE}(?:dete[ck]\w+|limite?s?|grens|grenze|seuil)"
        rf"|{_NOT}(?:dete[ck]?t\w*|decel\w+|gedetecteerd|aangetoond|aantoonbaar|nachweisbar|nachgewiesen)"
    ),
}
_UNCLEAR = re.compile(r"n\. ?d\.?|(?i:n/d)")
_SHEET_ERROR = re.compile(
    r"#{3,}|err: ?\d{3}|#[¡¿]?(?:(?:div|deel|deling)/0|n/?[abdv]|n/disp|value|waarde|wert|valeur|valor|ref|verw|bezug"
    r"|name|naam|nom|nombre|nome|num|getal|zahl|null?|nulo|leeg|spill|calc|error)[!?]?"
)
_SIGNED = rf"[-+]?{UNSIGNED}"
_LENGTH = rf"(?: ?({'|'.join(CENTIMETRES)})\.?)?"
_TO = r"(?:--?|\.{2,3}|to|tot|t/m|bis|a|ate|hasta)"
_LESS = r"<|≤|=<|less than|below|kleiner(?: dan| als)?|inferi(?:eur|or) a|menor(?: que| a| de)?"
_COMPARED = re.compile(rf"(?:(?:({_LESS})|(>|≥))=? ?)?({_SIGNED}){_LENGTH}(?: ?(\+)| ?(-\??))?{_LENGTH}", re.ASCII)
_RANGE = re.compile(rf"({_SIGNED}){_LENGTH} ?{_TO} ?(> ?)?({UNSIGNED}){_LENGTH}( ?\+)?{_LENGTH}", re.ASCII)
_BRACKETED = re.compile(rf"\(({UNSIGNED})\)", re.ASCII)
_NUMBER_FIRST = re.compile(rf"(<=? ?)?({UNSIGNED}) ?[(\[]?([a-z<][a-z .,+-]*)[)\]]?", re.ASCII)
_WORD_FIRST = re.compile(rf"([^\d]+?)(?: ?[(\[=:<] ?<? ?| )({UNSIGNED})[)\]]?", re.ASCII)
_DASHES = str.maketrans(dict.fromkeys("\N{EN DASH}\N{EM DASH}\N{HYPHEN}\N{NON-BREAKING HYPHEN}", "-"))


def read_cell(text: str) -> Cell:
    if NUMBER.fullmatch(text):
        return Cell(Mark.NUMBER, text)
    plain = " ".join(folded(text).translate(_DASHES).split())
    if NUMBER.fullmatch(plain):
        return Cell(Mark.NUMBER, plain)
    if not plain:
        return Cell(Mark.EMPTY)
    if is_sheet_error(text):
        return Cell(Mark.SHEET_ERROR)
    if _UNCLEAR.fullmatch(text):
        return Cell(Mark.UNCLEAR)
    if re.search(r"\d", plain):
        return _with_numbers(plain)
    return Cell(_word(plain))


def is_sheet_error(text: str) -> bool:
    return text.startswith(("#", "Err", "ERR", "err")) and bool(_SHEET_ERROR.fullmatch(folded(text)))


def read_flag(flag: str) -> Mark:
    """A qualifier, such as U, UJ, J, < or ND. TEXT if it says nothing of limits or estimates."""
    plain = folded(flag).strip()
    letters = re.sub(r"[\s.,;*+()-]", "", plain)
    if re.fullmatch(r"[jb]?u[jblmx]?", letters):
        return Mark.UNDETECTED
    if re.fullmatch(r"[bn]?j[bdhl]?", letters):
        return Mark.ESTIMATED
    if plain in (">", ">=", "≥", "gt"):
        return Mark.MORE
    if plain in ("≤", "lt"):
        return Mark.UNDETECTED
    mark = _word(plain)
    return mark if mark in (Mark.UNDETECTED, Mark.UNQUANTIFIED) else Mark.TEXT


def _word(plain: str) -> Mark:
    if re.fullmatch(r"[-.?/*_]+|<(?:na|null)>", plain):
        return Mark.NO_VALUE
    letters = re.sub(r"[\s./_'’()\[\]*-]", "", plain)
    less = re.fullmatch(r"[<≤]=?([a-z]*)", letters)
    if less:
        return Mark.UNQUANTIFIED if _WORDS[Mark.UNQUANTIFIED].fullmatch(less[1]) else Mark.UNDETECTED
    return next((mark for mark, words in _WORDS.items() if words.fullmatch(letters)), Mark.TEXT)


def _with_numbers(plain: str) -> Cell:
    if found := _COMPARED.fullmatch(plain):
        less, more, number, unit, plus, dash, last_unit = found.groups("")
        signs = {Mark.LESS: less, Mark.MORE: more, Mark.OPEN: plus, Mark.UNFINISHED: dash}
        return Cell(next((mark for mark, sign in signs.items() if sign), Mark.NUMBER), number, "", unit or last_unit)
    if found := _RANGE.fullmatch(plain):
        first, first_unit, more, second, unit, plus, last_unit = found.groups("")
        units = {first_unit, unit, last_unit} - {""}
        if len(units) < 2:
            return Cell(Mark.OPEN if more or plus else Mark.RANGE, first, second, "".join(units))
    if found := _BRACKETED.fullmatch(plain):
        return Cell(Mark.BRACKETED, f"-{found[1]}")
    if found := _NUMBER_FIRST.fullmatch(plain):
        mark = read_flag(found[3])
        if mark in (Mark.UNDETECTED, Mark.UNQUANTIFIED, Mark.ESTIMATED):
            return Cell(Mark.UNDETECTED if found[1] else mark, found[2])
    if found := _WORD_FIRST.fullmatch(plain):
        mark = read_flag(found[1])
        if mark in (Mark.UNDETECTED, Mark.UNQUANTIFIED, Mark.ESTIMATED):
            return Cell(mark, found[2])
    return Cell(Mark.TEXT)
