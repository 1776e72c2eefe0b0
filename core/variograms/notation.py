"""The terms of a model as text, such as `12.5 Sph(1180)`, with the names and conventions of R gstat."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..messages import SoilGeostatError, tr
from .shapes import SHAPES

EXAMPLE = "1.3 Nug + 12.5 Sph(1180)"
_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_TERM = re.compile(rf"\s*({_NUMBER})\s*\*?\s*([A-Za-z]+)\s*(?:\(([^()]*)\)\s*)?([-+]|\Z)")
_ARGUMENT = re.compile(rf"\s*(?:([A-Za-z]+)\s*=\s*)?({_NUMBER})\s*")
WITHOUT_RANGE = ("Nug", "Step")
_ARGUMENTS = {"Nug": ("range",), "Step": ("range",), "Lin": ("angle", "ratio"), "Pow": ("exponent", "angle", "ratio")}


def read_terms(text: str) -> list[tuple[float, str, dict[str, float]]]:
    """The partial sill, which may be negative, the shape and the arguments of each term of a sum."""
    terms, position, sign = [], 0, "+"
    while sign:
        term = _TERM.match(text, position)
        if not term:
            raise unreadable(text[position:] or text, tr("expected a partial sill and a shape"))
        sill, shape = float(term[1]) * (-1 if sign == "-" else 1), term[2].capitalize()
        terms.append((sill, shape, _read_arguments(shape, term[3] or "", term[0])))
        position, sign = term.end(), term[4]
    return terms


def write_terms(terms: Iterable[tuple[float, str]]) -> str:
    """A sum, from partial sills and `write_shape`s."""
    return " + ".join(f"{_number(sill)} {shape}" for sill, shape in terms).replace("+ -", "- ")


def write_shape(shape: str, length: float, angle: float, ratio: float, smoothness: float) -> str:
    arguments = [_number(value) for value in {"Lin": [], "Pow": [smoothness]}.get(shape, [length])]
    if ratio != 1:
        arguments += [_number(angle), _number(ratio)]
    if shape == "Mat":
        arguments.append(f"kappa={_number(smoothness)}")
    return f"{shape}({', '.join(arguments)})" if arguments else shape


def unreadable(text: str, reason: str) -> SoilGeostatError:
    return SoilGeostatError(
        tr(
            "Cannot read the variogram at '{text}': {reason}. Write it like {example}.",
            text=text.strip(" +")[:80],
            reason=reason,
            example=EXAMPLE,
        )
    )


def _read_arguments(shape: str, text: str, term: str) -> dict[str, float]:
    if shape not in (*WITHOUT_RANGE, *SHAPES):
        raise unreadable(term, tr("the shape must be one of {shapes}", shapes=", ".join(["Nug", *SHAPES])))
    order = _ARGUMENTS.get(shape, ("range", "angle", "ratio"))
    found = [_ARGUMENT.fullmatch(piece) for piece in text.split(",")] if text.strip() else []
    if shape == "Lin" and len(found) in (1, 3):
        order = ("range", *order)  # gstat writes Lin(0) for the unbounded model
    given: dict[str, float] = {}
    for position, argument in enumerate(found):
        if not argument:
            raise unreadable(term, tr("expected numbers between the brackets"))
        name = argument[1].lower() if argument[1] else order[position] if position < len(order) else ""
        if name in given or not (name in order or (shape, name) == ("Mat", "kappa")):
            raise unreadable(term, tr("{shape} takes {arguments}", shape=shape, arguments=", ".join(order)))
        given[name] = float(argument[2])
    if shape in (*WITHOUT_RANGE, "Lin"):
        if given.pop("range", 0.0):
            raise unreadable(term, tr("{shape} has no range", shape=shape))
    elif order[0] not in given:
        raise unreadable(term, tr("{shape} needs its {argument} in brackets", shape=shape, argument=order[0]))
    if ("angle" in given) != ("ratio" in given):
        raise unreadable(term, tr("anisotropy needs both an angle and a ratio, and decimals need a point"))
    if shape in ("Mat", "Pow"):
        given["smoothness"] = given.pop("kappa" if shape == "Mat" else "exponent", 0.5)
    return given


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")
