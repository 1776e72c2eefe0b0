"""Columns that say something of another: qualifiers, limits, and the analyte of each row of a long table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Integers
from ..messages import Feedback, tr
from ..surveys.units import split_unit
from .cells import MarkedColumn
from .marks import DETECTION_LIMIT, QUANTIFICATION_LIMIT, WITHOUT_VALUE, Mark, read_cell, read_flag
from .names import folded, has_no_limit, in_plain_words, is_label, words_of

# Names are matched in lower case, without accents, spaces and units.
_SOURCE = r"(?:lab|laboratory|result|data|final|validator|interpreted|method|sample|measure)*"
_SIGN = r"sign|prefix|operator|teken|limietsymbool|(?:vor)?zeichen|signe|signo|sinal"
_ROLES = {
    "qualifier": r"q|qual|qualifiers?(?:code)?|qualif|flags?|vlag|rmk|remarks?(?:code)?|kwalificatie|qualifikator"
    rf"|kennung|qualificat(?:if|eur)|[cq]u?alificador|bandera|detectioncondition(?:text)?|{_SIGN}",
    "detected": r"detect(?:ed|flag)?|detectedflag|gedetecteerd|aangetoond|nachgewiesen|detecte|detectado",
    "censored": r"cen|cens|censored|nd|ndflag|nondetect|bdl|belowlod|belowdl",
    "detection": DETECTION_LIMIT,
    "quantification": QUANTIFICATION_LIMIT,
    "limit": r"limite?|lim|limiet|grens|grenze",
}
_RESULT = re.compile(
    r"(?:lab|final|report|numeric)?(?:results?|value|conc|concentrati(?:on|e)|(?:meet)?waarde|resultaat|gehalte?"
    r"|(?:mess)?wert|ergebnis|konzentration|valeur|resultat|teneur|valor|resultado|concentra(?:cion|cao)|teor)"
    r"(?:measure)?(?:value|numeric|num)?"
)
_ANALYTE = re.compile(
    r"(?:anal[iy]t[eo]?|param|paramet(?:er|re|ro)|elemento?|component|compound|chemical|substance|determinand"
    r"|constituent|characteristic|variable|stof|stoff)(?:name|naam|code)?"
)
_YES = frozenset(("y", "yes", "t", "true", "1", "j", "ja", "waar", "wahr", "oui", "vrai", "s", "si", "sim"))
_NO = frozenset(("n", "no", "f", "false", "0", "nee", "nein", "onwaar", "falsch", "non", "faux", "nao", "falso"))


@dataclass
class Companions:
    """Of one column: the `Mark` of each row by qualifier column, limits by their kind, and each row's analyte."""

    qualifiers: dict[str, Integers] = field(default_factory=dict)
    limits: dict[str, tuple[str, Floats]] = field(default_factory=dict)
    analytes: Sequence[str] = ()


def is_result(name: str) -> bool:
    """Of a long table's one column of values."""
    return bool(_RESULT.fullmatch(plain_name(name)))


def names_analytes(name: str) -> bool:
    return bool(_ANALYTE.fullmatch(plain_name(name)))


def names_flags(name: str) -> bool:
    return _role(name)[0] in ("qualifier", "detected", "censored")


def may_qualify(name: str, texts: Sequence[str]) -> bool:
    """Whether a column is one of qualifiers, which stays text though it may hold only ND."""
    role, _ = _role(name)
    return role == "qualifier" and _flags(name, role, texts) is not None


def find_companions(
    texts: Mapping[str, Sequence[str]], numeric: Mapping[str, MarkedColumn], feedback: Feedback
) -> dict[str, Companions]:
    """For each of the `numeric` columns, which are those of `texts` that hold numbers and are no coordinates."""
    roles = {name: _role(name) for name in texts}
    flags = {name: own for name, (role, _) in roles.items() if (own := _flags(name, role, texts[name])) is not None}
    limits = [name for name in numeric if _holds_limits(roles[name][0], numeric[name])]
    measured = [name for name in numeric if name not in (*flags, *limits) and not is_label(name)]
    results = [name for name in measured if is_result(name)]
    found = {name: Companions() for name in numeric}
    for name in (*flags, *limits):
        role, subject = roles[name]
        owner = next((other for other in measured if subject and plain_name(other) == subject), None)
        if not subject:
            nearby = [other for other in measured if not has_no_limit(other)]
            owner = results[0] if len(results) == 1 else _neighbour(name, texts, nearby, [*flags, *limits])
        if name in limits and owner:
            if (role != "limit" and found[owner].qualifiers) or _is_low(numeric[name], numeric[owner]):
                found[owner].limits.setdefault(role, (name, numeric[name].first))
        elif name in flags and (flags[name] != Mark.TEXT).any():
            if owner:
                found[owner].qualifiers[name] = flags[name]
            if not owner or not (subject or len(results) == 1):
                _warn_of_owner(name, owner, feedback)
        if name in flags and (rejected := texts[name].count("R")):
            fault = tr(
                "'{name}' marks {count} results as rejected (R). They keep their value.", name=name, count=rejected
            )
            feedback.warn(fault)
    analytes = next((name for name in texts if name not in numeric and names_analytes(name)), None)
    if analytes:
        for name in results:
            found[name].analytes = texts[analytes]
    return found


def plain_name(name: str) -> str:
    """In lower case, without accents, spaces and a unit."""
    return "".join(words_of(split_unit(in_plain_words(name))[0]))


def _role(name: str) -> tuple[str, str]:
    """The role that a name has at its start or end, and the rest of it, which should be the name of another column."""
    if re.fullmatch(r"field_\d+|[<>/ ]+(_\d+)?", name):
        return "qualifier", ""
    words = words_of(split_unit(in_plain_words(name))[0])
    unnumbered = words[:-1] if words and words[-1].isdigit() else words
    splits: list[tuple[list[str], list[str]]] = [(unnumbered, [])]
    for count in range(len(words) - 1, 0, -1):
        splits += [(words[-count:], words[:-count]), (words[:count], words[count:])]
    for own, rest in splits:
        for role, pattern in _ROLES.items():
            if re.fullmatch(f"{_SOURCE}(?:{pattern})", "".join(own)):
                return role, "".join(rest)
    return "", ""


def _flags(name: str, role: str, texts: Sequence[str]) -> Integers | None:
    """What each row's qualifier says; None if these are no qualifiers."""
    if role not in ("qualifier", "detected", "censored") or name == "Nd":  # neodymium
        return None
    distinct = set(texts) - {""}
    if role == "qualifier":
        marks = {text: read_flag(text) for text in distinct}
        others = [text for text in distinct if marks[text] is Mark.TEXT and text != "="]
        untitled = name.startswith("field_")
        prose = "remark" in folded(name) and any(len(text) > 3 for text in others)
        if prose or any(read_cell(text).first for text in distinct) or (untitled and (others or not distinct)):
            return None
    else:
        below = _NO if role == "detected" else _YES
        marks = {text: Mark.UNDETECTED if folded(text) in below else read_flag(text) for text in distinct}
        marks |= {text: Mark.TEXT for text in distinct if folded(text) in (_YES | _NO) - below}
        if any(mark is Mark.TEXT and folded(text) not in _YES | _NO | {"na", "-"} for text, mark in marks.items()):
            return None
    return np.array([int(marks.get(text, Mark.TEXT)) for text in texts])


def _holds_limits(role: str, column: MarkedColumn) -> bool:
    named = role in ("detection", "quantification", "limit")
    return named and bool(column.has(Mark.NUMBER, Mark.LESS, *WITHOUT_VALUE).all())


def _is_low(limits: MarkedColumn, measured: MarkedColumn) -> bool:
    """Most values are above a limit of detection. They are below a legal one, and P_DL may be another extraction."""
    detected = measured.has(Mark.NUMBER) & (measured.first > 0)
    return bool(2 * (measured.first < limits.first)[detected].sum() <= detected.sum())


def _neighbour(
    name: str, texts: Mapping[str, Sequence[str]], measured: Sequence[str], companions: Sequence[str]
) -> str | None:
    """The column before it; but a sign such as < stands before its number, unless the table ends with such signs."""
    order = [other for other in texts if other == name or other not in companions]
    order = [other for other in order if not re.fullmatch(r"units?\d*|eenheid\d*|einheit\d*", plain_name(other))]
    place = order.index(name)
    before, after = order[max(place - 1, 0)], order[min(place + 1, len(order) - 1)]
    signs = set(texts[name]) <= {"", "<", ">", "=", "<=", ">=", "≤", "≥"}
    last = list(texts)[max(map(list(texts).index, companions)) :][1:2]
    sides = (after, before) if signs and last and last[0] in measured else (before, after)
    return next((other for other in sides if other in measured), None)


def _warn_of_owner(name: str, owner: str | None, feedback: Feedback) -> None:
    if owner:
        fault = tr("'{name}' was taken to qualify '{owner}', which is beside it.", name=name, owner=owner)
    else:
        fault = tr("'{name}' seems to hold qualifiers of an unknown column, and was not used.", name=name)
    feedback.warn(fault + " " + tr("To choose the column, name the qualifiers after it, as in Pb_flag."))
