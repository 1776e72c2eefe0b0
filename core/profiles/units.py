"""The unit of the depths, and what the name of a property says of its kind."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..labels import plain_words
from ..messages import Feedback, SoilGeostatError, tr
from ..surveys.units import split_unit

DEPTH_UNITS = ("automatic", "cm", "m", "mm", "inches", "feet")
CENTIMETRES = {"cm": 1.0, "m": 100.0, "mm": 0.1, "inches": 2.54, "feet": 30.48}

_SPELLINGS = {
    "cm": r"cms?|[cz]entimet\w+",
    "mm": r"mm|mill?imet\w+",
    "m": r"m|met(er|re|ro)s?",
    "inches": r"inch(es)?|ins|pulgadas?|polegadas?|zoll",
    "feet": r"ft|feet|foot|pies|pes|voet",
}
_END = r"top|bottom|base|depth|dep|from|to|upper|lower|start|end"
_BELOW_GROUND = r"bg[sl]|bls|mv"
_PER_AREA = re.compile(r"\b(k?g|mg|t|tons?|tonnes?|lbs?|k?mol)( ?[cnpk])? (per )?(ha|hectare|ac|acre|m 2|sqm)\b")
_AMOUNT = re.compile(
    r"(?<!live)(?<!root)stocks?\b|storage|voorraad|vorrat|estoque|\b(tc?|kg[cn]?|mgc)ha\b|\b(awc|paw|water)\b.* mm\b"
)


def is_amount(name: str) -> bool:
    """Whether a property is named as an amount per layer, such as 'SOC stock' or 'N (kg/ha)'."""
    words = plain_words(name)
    return bool(_PER_AREA.search(words) or _AMOUNT.search(words))


def content_unit_in(name: str) -> str:
    """'%', 'g/kg' or 'mg/kg', if a property's name states one of those in any spelling."""
    words = plain_words(name)
    if re.search(r"\b(mg ?kg|ppm|[uμ]g g)\b", words) or re.match("[µμ]g/g", split_unit(name)[1]):
        return "mg/kg"
    if re.search(r"\b(g ?kg|mg g)\b", words) or "‰" in name:
        return "g/kg"
    return "%" if "%" in name or re.search(r"\b(pct|perc|percent)\b", words) else ""


def depth_unit_in(name: str) -> str:
    """Such as 'feet' for top_ft, TopFt, DEPTHFT and 'From (ft bgs)'. Empty if the name has none."""
    words = plain_words(name)
    for unit, spellings in _SPELLINGS.items():
        if re.search(rf"\b({_END})?({spellings})({_BELOW_GROUND})?\b", words):
            return unit
    if re.search(rf"(\w |\b({_END}))in( ({_END}|{_BELOW_GROUND}))?$", words) or re.search(r'[(\[]["″][)\]]', name):
        return "inches"
    return "feet" if re.search(r"[(\[]['′][)\]]", name) else ""


def in_centimetres(
    ends: tuple[Floats, Floats], fields: Sequence[str], unit: str, deepest_wanted: float, feedback: Feedback
) -> tuple[Floats, Floats]:
    """Tops and bottoms as depths in cm. An automatic `unit` goes by the names of the `fields`, or else by value."""
    top, bottom = (np.where(np.isfinite(end), end, np.nan) for end in ends)
    known = np.isfinite(top + bottom)
    if (bottom < top).sum() > known.sum() / 2:
        if (bottom < 0).sum() <= known.sum() / 2:
            raise SoilGeostatError(tr("Most horizons have their bottom above their top. Swap the two fields."))
        feedback.warn(tr("The depths fall below 0 down the profiles, so they are read as heights."))
        top, bottom = -top, -bottom
    sound = bottom > top
    if unit != "automatic":
        feedback.info(tr("The depths are read as {unit}, as DEPTH_UNIT says.", unit=_in_words(unit)))
    elif sound.any():
        unit = _recognise(top[sound], bottom[sound], fields, deepest_wanted, feedback)
    factor = CENTIMETRES.get(unit, 1.0)
    return np.round(factor * top, 6), np.round(factor * bottom, 6)


def _in_words(unit: str) -> str:
    return {"cm": tr("centimetres"), "m": tr("metres"), "mm": tr("millimetres")}.get(unit, unit)


def _recognise(top: Floats, bottom: Floats, fields: Sequence[str], deepest_wanted: float, feedback: Feedback) -> str:
    named = {unit: field for field in reversed(fields) if (unit := depth_unit_in(field))}
    if len(named) > 1:
        fault = tr("By their names, '{top}' and '{bottom}' have different units. Make them alike, and set DEPTH_UNIT.")
        raise SoilGeostatError(fault.format(top=fields[0], bottom=fields[1]))
    likely, deepest = _unit_of_values(top, bottom, deepest_wanted), bottom.max()
    if named:
        ((unit, field),) = named.items()
        told = tr("The depths are read as {unit}, by the name '{field}'.", unit=_in_words(unit), field=field)
        if (likely == "m" and unit in ("cm", "mm")) or (unit == "m" and np.median(bottom - top) >= 10):
            feedback.warn(told + " " + tr("Their values do not look it. If the name is wrong, set DEPTH_UNIT."))
        else:
            feedback.info(told)
        return unit
    remedy = tr("If that is wrong, set DEPTH_UNIT.")
    if likely == "m":
        told = tr("No horizon is deeper than {depth:g}, so the depths are read as metres.", depth=deepest)
        feedback.warn(f"{told} {remedy}")
    elif likely == "mm":
        told = tr(
            "Most horizons are over 100 thick, down to {depth:g}, so the depths are read as millimetres.", depth=deepest
        )
        feedback.warn(f"{told} {remedy}")
    elif other := _other_possible_unit(top, bottom):
        told = tr("The depths are read as centimetres, though they could be {unit}.", unit=_in_words(other))
        feedback.warn(f"{told} {remedy}")
    else:
        feedback.info(tr("The depths are read as centimetres."))
    return likely


def _unit_of_values(top: Floats, bottom: Floats, deepest_wanted: float) -> str:
    thickness, deepest = np.median(bottom - top), bottom.max()
    if deepest_wanted > 10 and ((thickness < 1 and deepest <= 15) or (thickness <= 1 and deepest <= 4)):
        return "m"
    # A deep boring in cm also has thick layers, but those are all alike.
    if thickness > 100 and 500 <= deepest <= 3000 and deepest_wanted <= 200 and np.ptp(bottom - top) > 0:
        return "mm"
    return "cm"


def _other_possible_unit(top: Floats, bottom: Floats) -> str:
    if np.median(bottom - top) >= 100:
        return "mm"
    if (bottom % 6 == 0).all() and (bottom % 5 != 0).any() and bottom.max() <= 72:
        return "inches"
    return ""
