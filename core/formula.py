"""Formulas as in QGIS's raster calculator. They are parsed into steps of arithmetic, and never run as code."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Floats
from .labels import visible
from .messages import SILENT, Feedback, SoilGeostatError, listed, tr

MOST_CHARACTERS, MOST_NESTING = 2000, 40

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<word>[^\W\d]\w*(?:@[0-9]+)?)"""
    r"""|(?P<quoted>"(?:[^"]|"")*")|(?P<sign><=|>=|<>|!=|==|\*\*|\S))"""
)
# From the loosest to the tightest. A sign and a power bind tighter still.
_LEVELS = (("or",), ("and",), ("<", "<=", ">", ">=", "=", "==", "!=", "<>"), ("+", "-"), ("*", "/"))
_ARGUMENTS = {"min": 2, "max": 2, "abs": 1, "exp": 1, "ln": 1, "sqrt": 1, "if": 3}


def as_typed(values: Floats) -> Floats:
    """A raster's values to the seven digits that single precision holds, so that its 5.8 is the 5.8 of a formula."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** (6 - np.floor(np.log10(np.abs(values))))
        rounded = np.round(values * scale) / scale
    return np.where(np.isfinite(rounded) & (scale > 1), rounded, values)


def _equal(first: Floats, second: Floats) -> Floats:
    """But for rounding error, as 6.5 - 5.8 and 0.7 are."""
    return np.abs(first - second) <= 1e-12 * np.abs(second)


def _keeping_gaps(operation: Callable[[Floats, Floats], Floats]) -> Callable[[Floats, Floats], Floats]:
    """NumPy would make a test of a missing value false, and its zeroth power 1."""
    return lambda first, second: np.where(np.isnan(first) | np.isnan(second), np.nan, operation(first, second))


_OPERATIONS: dict[str, Callable[..., Floats]] = {
    "or": _keeping_gaps(np.logical_or),
    "and": _keeping_gaps(np.logical_and),
    "<": _keeping_gaps(lambda first, second: (first < second) & ~_equal(first, second)),
    "<=": _keeping_gaps(lambda first, second: (first < second) | _equal(first, second)),
    ">": _keeping_gaps(lambda first, second: (first > second) & ~_equal(first, second)),
    ">=": _keeping_gaps(lambda first, second: (first > second) | _equal(first, second)),
    **dict.fromkeys(("=", "=="), _keeping_gaps(_equal)),
    **dict.fromkeys(("!=", "<>"), _keeping_gaps(lambda first, second: ~_equal(first, second))),
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": _keeping_gaps(np.power),
    "negative": np.negative,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "abs": np.abs,
    "exp": np.exp,
    "ln": np.log,
    "sqrt": np.sqrt,
    "if": lambda test, then, otherwise: np.where(np.isnan(test), np.nan, np.where(test != 0, then, otherwise)),
}


class Operation(NamedTuple):
    name: str
    arguments: int


@dataclass(frozen=True)
class Formula:
    """Its `steps` are in postfix order: numbers, names and operations."""

    text: str
    steps: tuple[float | str | Operation, ...]

    @classmethod
    def parse(cls, text: str, names: Sequence[str], feedback: Feedback = SILENT) -> Formula:
        """With some of these `names`, in any case of letters."""
        if len(text) > MOST_CHARACTERS:
            fault = tr("The formula has {count:,} characters, and the limit is {most:,}. Work it out in steps.")
            raise SoilGeostatError(fault.format(count=len(text), most=MOST_CHARACTERS))
        text = visible(text)
        return cls(" ".join(text.split()), _Parser(text, names, feedback).whole())

    @property
    def numbers(self) -> list[str]:
        """As they are written."""
        return [match["number"] for match in _TOKEN.finditer(self.text) if match["number"]]

    @property
    def names(self) -> list[str]:
        """Those that it uses."""
        return list(dict.fromkeys(step for step in self.steps if isinstance(step, str)))

    def of(self, values: Mapping[str, Floats]) -> Floats:
        """NaN where a value that it needs is, and where it has no result, as in a division by zero."""
        stack: list[Floats] = []
        with np.errstate(all="ignore"):
            for step in self.steps:
                if isinstance(step, Operation):
                    result = _OPERATIONS[step.name](*stack[-step.arguments :])
                    stack[-step.arguments :] = [np.where(np.isfinite(result), result, np.nan)]
                else:
                    stack.append(np.asarray(values[step] if isinstance(step, str) else step, float))
        return stack[0]


class _Token(NamedTuple):
    kind: str
    text: str
    start: int


class _Parser:
    """By recursive descent. Each method reads one part, and adds its steps."""

    def __init__(self, text: str, names: Sequence[str], feedback: Feedback) -> None:
        self.text, self.names, self.feedback, self.position, self.depth = text, names, feedback, 0, 0
        found = ((str(match.lastgroup), match) for match in _TOKEN.finditer(text.replace("\N{MINUS SIGN}", "-")))
        self.tokens = [_Token(kind, match[kind], match.start(kind)) for kind, match in found]
        self.tokens.append(_Token("end", "", len(text)))
        self.steps: list[float | str | Operation] = []

    def whole(self) -> tuple[float | str | Operation, ...]:
        self._level(0)
        if self._next.kind != "end":
            raise self._unexpected()
        return tuple(self.steps)

    @property
    def _next(self) -> _Token:
        return self.tokens[self.position]

    def _take(self, *texts: str) -> str:
        """The next token if it is one of these, and else nothing."""
        text = self._next.text.lower()
        if text not in texts:
            return ""
        self.position += 1
        return text

    def _level(self, level: int) -> None:
        if level == len(_LEVELS):
            self._signed()
            return
        self._level(level + 1)
        while operator := self._take(*_LEVELS[level]):
            self._level(level + 1)
            self.steps.append(Operation(operator, 2))
            if "<" in _LEVELS[level] and self._next.text in _LEVELS[level]:
                raise self._fault(tr("Compare two values at a time, as in: 1 < a and a < 5."))

    def _signed(self, in_exponent: bool = False) -> None:
        self.depth += 1
        if self.depth > MOST_NESTING:
            raise self._fault(tr("It is nested over {most} deep. Work it out in steps.", most=MOST_NESTING))
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign == "-"
        self._operand()
        if self._take("^"):
            if negative or in_exponent:
                self.feedback.warn(
                    tr(
                        "In the formula, -a^b is read as -(a^b), and a^b^c as a^(b^c). Some calculators read them "
                        "otherwise, so use brackets."
                    )
                )
            self._signed(in_exponent=True)
            self.steps.append(Operation("^", 2))
        if negative:
            self.steps.append(Operation("negative", 1))
        self.depth -= 1

    def _operand(self) -> None:
        token = self._next
        if self._take("("):
            self._level(0)
            self._close(token)
        elif token.kind == "word" and self.tokens[self.position + 1].text == "(":
            self._call()
        elif token.kind in ("word", "quoted"):
            self.steps.append(self._known(token.text if token.kind == "word" else token.text[1:-1].replace('""', '"')))
            self.position += 1
        elif token.kind == "number" and np.isfinite(float(token.text)):
            self.steps.append(float(token.text))
            self.position += 1
        elif token.text == '"':
            raise self._fault(tr("This quote is never closed."))
        else:
            raise self._fault(tr("A name, a number or a bracket must come here."))

    def _call(self) -> None:
        token, count, decimal_comma = self._next, 0, None
        name = self._take(*_ARGUMENTS)
        if not name:
            fault = tr("There is no function '{name}'. Use one of: {known}.")
            raise self._fault(fault.format(name=token.text, known=", ".join(_ARGUMENTS)))
        opening = self._next
        while self._take("," if count else "("):
            self._level(0)
            count += 1
            if self._at_decimal_comma():
                decimal_comma = self._next
        self._close(opening)
        if count > _ARGUMENTS[name] and decimal_comma:
            raise self._fault(tr("Write numbers with a decimal point, and put a space after a comma."), decimal_comma)
        if count < _ARGUMENTS[name] or (count > _ARGUMENTS[name] and name not in ("min", "max")):
            fault = tr("'{name}' takes {wanted} between its brackets, and has {count}.")
            raise self._fault(fault.format(name=name, wanted=_ARGUMENTS[name], count=count), token)
        self.steps.append(Operation(name, count))

    def _close(self, opening: _Token) -> None:
        if self._next.kind == "end":
            raise self._fault(tr("This bracket is never closed."), opening)
        if not self._take(")"):
            raise self._unexpected()

    def _known(self, name: str) -> str:
        alike = [known for known in self.names if known == name]
        alike = alike or [known for known in self.names if visible(known).casefold() == name.casefold()]
        if len(alike) == 1:
            return alike[0]
        if alike:
            raise self._fault(tr("Several inputs are named '{name}'. Rename them, or leave one out.", name=name))
        written = [known if re.fullmatch(r"[^\W\d]\w*", known) else f'"{known}"' for known in self.names]
        raise self._fault(tr("The name '{name}' is unknown. Use one of: {known}.", name=name, known=listed(written)))

    def _at_decimal_comma(self) -> bool:
        before = self.tokens[self.position - 1]
        return before.kind == "number" and bool(re.fullmatch(r"\d,\d", self.text[self._next.start - 1 :][:3]))

    def _unexpected(self) -> SoilGeostatError:
        if self._at_decimal_comma():
            return self._fault(tr("Write numbers with a decimal point, and put a space after a comma."))
        if self._next.text == ")":
            return self._fault(tr("This bracket was never opened."))
        return self._fault(tr("An operator must come here, such as + - * / or ^. Put a name with spaces in quotes."))

    def _fault(self, reason: str, token: _Token | None = None) -> SoilGeostatError:
        start = (token or self._next).start
        shown = (
            f"{self.text[max(start - 30, 0) : start]}\N{BLACK RIGHT-POINTING POINTER}{self.text[start : start + 30]}"
        )
        fault = tr("The formula has a slip at character {position}: {shown}", position=start + 1, shown=shown)
        return SoilGeostatError(f"{fault} \N{EM DASH} {reason}")
