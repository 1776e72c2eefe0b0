"""Stones as a share of the soil's volume, from the units that laboratories give them in."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Floats
from ..labels import plain_words
from ..messages import Feedback, SoilGeostatError, tr
from ..surveys.columns import Column
from .units import content_unit_in

STONES_UNITS = ("automatic", "% by volume", "% by weight", "g/kg")
ROCK = 2.65  # g/cm³

_BY_WEIGHT = re.compile(
    r"\b(wt\w*|wgt|w w|m m|\w*weight\w*|mass[ae]?|massique|massen\w+|gew|gewicht\w*"
    r"|poids|ponderal\w*|peso|gravim\w+)\b"
)
_BY_VOLUME = re.compile(r"\b(vol\w*|v v)\b|\bcfvo\b")


def stones_unit(stones: Column, unit: str, feedback: Feedback) -> str:
    """One of `STONES_UNITS`, which an automatic one takes from the name. The values must be possible in it."""
    words, named = plain_words(stones.name), ""
    if content_unit_in(stones.name) == "g/kg" and "‰" not in stones.name:
        named = "g/kg"
    elif _BY_VOLUME.search(words) or _BY_WEIGHT.search(words):
        named = "% by volume" if _BY_VOLUME.search(words) else "% by weight"
    if unit == "automatic":
        unit = named or "% by volume"
        if unit != "% by volume":
            told = tr("By its name '{field}' is in {unit}, and is converted to a volume. If not, set STONES_UNIT.")
            feedback.warn(told.format(field=stones.name, unit=unit))
    elif named not in ("", unit):
        told = tr("By its name '{field}' is in {named}, but it is read as {unit}, as STONES_UNIT says.")
        feedback.warn(told.format(field=stones.name, named=named, unit=unit))
    _check(stones, unit, feedback)
    return unit


def fine_share(stones: Floats, unit: str, density: Floats) -> Floats:
    """The part of the volume between the stones, for fine earth of this `density`. NaN stones are none."""
    share = np.nan_to_num(stones) / _whole(unit)
    if unit == "% by volume":
        return 1 - share
    with np.errstate(invalid="ignore", divide="ignore"):
        fine = (1 - share) / density
        return np.select([share == 0, share == 1], [1.0, 0.0], fine / (fine + share / ROCK))


def _whole(unit: str) -> float:
    return 1000.0 if unit == "g/kg" else 100.0


def _check(stones: Column, unit: str, feedback: Feedback) -> None:
    known = stones.values[np.isfinite(stones.values)]
    impossible = known[(known < 0) | (known > _whole(unit))]
    if len(impossible):
        fault = tr(
            "{count:,} values of '{field}', such as {value:g}, cannot be stones in {unit}. Set STONES_UNIT if they "
            "are in g/kg, convert them if they are in ‰, or set them to NULL if they stand for no value."
        )
        raise SoilGeostatError(fault.format(count=len(impossible), field=stones.name, value=impossible[0], unit=unit))
    if known.max(initial=0.0) <= 1 and ((known > 0) & (known < 1)).any():
        told = tr(
            "No value of '{field}' is over 1. They are read as {unit}: if they are fractions, multiply them by "
            "{whole:g}."
        )
        feedback.warn(told.format(field=stones.name, unit=unit, whole=_whole(unit)))
