"""Units of one kind, such as mg/kg and µg/kg, and the factor between them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

ACRE = 4046.8564224  # m²
POUND = 453.59237  # g


class Measure(NamedTuple):
    """A unit's `kind`, such as 'mass/mass', and its `size` in grams, litres, metres, moles and siemens."""

    kind: str
    size: float


_PREFIXES = {"k": 1e3, "": 1.0, "d": 0.1, "c": 0.01, "m": 1e-3, "u": 1e-6, "n": 1e-9}
_BASES = {"g": "mass", "l": "volume", "m": "length", "mol": "amount", "eq": "amount", "s": "conductance", "bq": "decay"}
_SIMPLE = {
    prefix + base: Measure(kind, factor) for base, kind in _BASES.items() for prefix, factor in _PREFIXES.items()
} | {
    **dict.fromkeys(("t", "tonne", "tonnes"), Measure("mass", 1e6)),
    **dict.fromkeys(("lb", "lbs"), Measure("mass", POUND)),
    **dict.fromkeys(("ac", "acre"), Measure("area", ACRE)),
    **dict.fromkeys(("cm3", "cc"), Measure("volume", 1e-3)),
    "dt": Measure("mass", 1e5),
    "mcg": Measure("mass", 1e-6),
    "dag": Measure("mass", 10.0),
    "ha": Measure("area", 1e4),
    "m2": Measure("area", 1.0),
    "m3": Measure("volume", 1e3),
    "dm3": Measure("volume", 1.0),
}
_SHARES = {"%": 0.01, "percent": 0.01, "pct": 0.01, "‰": 1e-3, "ppm": 1e-6, "ppb": 1e-9}
_OF_DRY_SOIL = re.compile(r"[\s_,(-]*(dry( ?(wt|weight|matter|soil))?|d\.?[swm]|t[sm]|\bm\.?s|soil)\.?\)?$")
_RATIO = re.compile(r"(\w+?)(?:c|\+|\(\+\))? ?(?:(?:/|per ) ?(100 ?)?(\w+)|[ .·](100 ?)?([a-z]+)\^?-([123]))")


def measure_of(unit: str) -> Measure | None:
    """None for a unit that is not known here."""
    text = re.sub(r"^Mg(?= ?/? ?(ha|m))", "t", unicodedata.normalize("NFKC", unit).strip())
    text = text.casefold().replace("μ", "u").replace("\N{MINUS SIGN}", "-")
    text = _OF_DRY_SOIL.sub("", text) or text
    if text in _SHARES:
        return Measure("mass/mass", _SHARES[text])
    ratio = _RATIO.fullmatch(text)
    if not ratio:
        return _SIMPLE.get(text)
    top, bottom = _SIMPLE.get(ratio[1]), _SIMPLE.get(ratio[3] or ratio[5] + ratio[6].strip("1"))
    if top is None or bottom is None:
        return None
    hundreds = 100 if ratio[2] or ratio[4] else 1
    return Measure(f"{top.kind}/{bottom.kind}", top.size / (hundreds * bottom.size))


def factor_between(source: str, target: str) -> float | None:
    """What turns a value in the `source` unit into one in the `target`; None if nothing does."""
    one, other = measure_of(source), measure_of(target)
    if one is None or other is None:
        return 1.0 if source.casefold().split() == target.casefold().split() else None
    return float(f"{one.size / other.size:.12g}") if one.kind == other.kind else None
