"""Numbers with decimal points or commas, and with marks between their thousands."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from statistics import median

from ..messages import Feedback, tr

UNSIGNED = r"(?:(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,2})?|[1-9]\d{0,2}(?:[., ']\d{3})+(?:[.,]\d+)?)"
NUMBER = re.compile(rf"[-+]?{UNSIGNED}", re.ASCII)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def proven_marks(numbers: Iterable[str]) -> set[str]:
    """The decimal marks that these numbers prove."""
    return {mark for number in numbers if not _AMBIGUOUS.fullmatch(number) and (mark := _mark(number))}


def settle_marks(
    name: str, numbers: Collection[str], proven: set[str], stated: str, spreadsheet: bool, feedback: Feedback
) -> set[str]:
    """Which marks are decimal in numbers such as 1,234. Where nothing proves or states it, the user is told."""
    decimals = {stated} if stated else set(proven or ".,")
    if spreadsheet:
        decimals.add(".")
    elif not (stated or proven) and (grouping := grouping_mark(numbers)):
        told = tr("In '{name}', '{mark}' was read as parting the thousands. If that is wrong, set DECIMAL.")
        feedback.warn(told.format(name=name, mark=grouping))
        return decimals - {grouping}
    for mark in ".,":
        if stated or proven == {mark} or (mark == "." and (spreadsheet or not proven)):
            continue
        example = next((number for number in numbers if mark in number and _AMBIGUOUS.fullmatch(number)), None)
        if example:
            feedback.warn(
                tr(
                    "In '{name}', '{example}' is ambiguous, and was read as {value:g}. If that is wrong, set DECIMAL.",
                    name=name,
                    example=example,
                    value=value_of(example, decimals),
                )
            )
    if "," in decimals and any("," in number for number in numbers):
        feedback.info(tr("'{name}' has decimal commas.", name=name))
    return decimals


def value_of(number: str, decimals: Collection[str] = ".,") -> float:
    mark = _mark(number)
    if mark not in decimals and _AMBIGUOUS.fullmatch(number):
        mark = ""
    for other in ".,' ":
        if other != mark:
            number = number.replace(other, "")
    return float(number.replace(",", "."))


def _mark(number: str) -> str:
    last = max(number.rfind("."), number.rfind(","))
    if last < 0:
        return ""
    mark = number[last]
    return mark if number.count(mark) == 1 else ".,".replace(mark, "")


def grouping_mark(numbers: Collection[str]) -> str:
    """The mark that surely parts the thousands, as in 1.500 and 2.000 beside 750; or else nothing."""
    marked = [number for number in numbers if _mark(number)]
    plain = [float(number) for number in numbers if number.isdigit() and float(number)]
    if not marked or not plain or len(set(map(_mark, marked))) > 1 or not all(map(_AMBIGUOUS.fullmatch, marked)):
        return ""
    usual = median(plain)
    return _mark(marked[0]) if usual >= 100 and 10 * median(map(value_of, marked)) < usual else ""


def may_be_thousands(number: str) -> bool:
    """Such as 1.500. One who writes decimals seldom ends the third in 0."""
    return bool(_AMBIGUOUS.fullmatch(number)) and number.endswith("0")
