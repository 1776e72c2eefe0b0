"""Whether contents and bulk densities can be in the units that a stock takes them for."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Flags, Floats
from ..labels import plain_words
from ..messages import Feedback, SoilGeostatError, tr
from ..surveys.columns import Column
from .units import content_unit_in, is_amount

WHOLE_SOIL = {"%": 100.0, "g/kg": 1000.0, "mg/kg": 1e6, "fraction": 1.0}  # of a pure substance
LIGHTEST, DENSEST = 0.01, 2.65  # g/cm³: under any moss peat, and solid quartz
MOST_CARBON = 0.12  # g in a cm³ of soil; peat and dark topsoils have about half of that
LEAST_CARBON = 0.1  # % in a topsoil, below which there are only bare dunes
# Organic matter and minerals each keep their own bulk density in a mixture (Adams 1973). These are the most that each
# has, in g/cm³: Adams has 0.224 and 1.64 as the usual ones.
DENSEST_ORGANIC, DENSEST_MINERAL = 0.3, 1.9
CARBON_IN_ORGANIC_MATTER = 0.58
RICH = 0.03  # of carbon, from which it surely lightens a soil

_FRACTION = re.compile(r"\b(frac|fraction|fractie|fraktion|fraccion|fracao|\w*anteil|proportion|mass ?frac\w*)\b")
_RATIO_OF_MASSES = re.compile(r"\b(g (per )?g|kg (per )?kg)\b")
_OTHER_ELEMENT = re.compile(
    r"\b(t?[nps]|[nps]tot\w*|k|ca|mg|na|nitro\w+|sti[ck]+stoff?|azote|(ph|f)os(ph|f)\w+|sul(ph|f)\w+)\b"
)

# The usual densities of soil in other units, and what makes g/cm³ of those.
_OTHER_DENSITY_UNITS = (
    (0.00001, 0.003, "kg/cm³", "* 1000"),
    (5, 26, "kN/m³", "/ 9.81"),
    (26, 115, "lb/ft³", "/ 62.43"),
    (115, 200, "cg/cm³", "/ 100"),
    (200, 2650, "kg/m³", "/ 1000"),
)


def check_density(density: Column) -> None:
    known = _known(density)
    impossible = known[(known < LIGHTEST) | (known > DENSEST)]
    if not len(impossible):
        return
    fault = tr(
        "{count:,} values of '{field}', such as {value:g}, cannot be a bulk density in g/cm³.",
        count=len(impossible),
        field=density.name,
        value=impossible[0],
    )
    usual = np.median(impossible)
    for least, most, unit, conversion in _OTHER_DENSITY_UNITS:
        if least <= usual < most:
            remedy = tr("They look like {unit}: convert them, with {conversion}.", unit=unit, conversion=conversion)
            raise SoilGeostatError(f"{fault} {remedy}")
    raise SoilGeostatError(fault + " " + tr("Correct them, or set them to NULL if they stand for no value."))


def content_unit(content: Column, unit: str, topsoil: Flags, feedback: Feedback) -> str:
    """The stated `unit`; but a fraction instead of %, if the name says so and no topsoil has that little."""
    known, words = _known(content), plain_words(content.name)
    if unit != "%" or content_unit_in(content.name) == "%" or not len(known) or known.max() > 1:
        return unit
    upper = content.values[topsoil & np.isfinite(content.values)]
    too_little = np.median(upper if len(upper) else known) < LEAST_CARBON and not _OTHER_ELEMENT.search(words)
    if _RATIO_OF_MASSES.search(words) or (too_little and _FRACTION.search(words)):
        feedback.warn(tr("By its name '{field}' is a fraction and no percentage, and is read so.", field=content.name))
        return "fraction"
    if too_little or _FRACTION.search(words):
        told = tr(
            "'{field}' is read as %, but may be a fraction: no value is over {value:.2g}. If it is, set CONTENT_UNIT "
            "to fraction."
        )
        feedback.warn(told.format(field=content.name, value=known.max()))
    return unit


def check_content(content: Column, unit: str, density: Floats, feedback: Feedback) -> None:
    known, named = _known(content), content_unit_in(content.name)
    if named and named != unit:
        fault = tr("By its name '{field}' is in {named}, but CONTENT_UNIT is {unit}. Set CONTENT_UNIT to {named}.")
        raise SoilGeostatError(fault.format(field=content.name, named=named, unit=unit))
    if (known < 0).any():
        fault = tr(
            "{count:,} values of '{field}' are negative, such as {value:g}. Set them to NULL if they stand for no "
            "value. If they are detection limits, import the table with NEGATIVE_IS_LIMIT."
        )
        raise SoilGeostatError(fault.format(count=(known < 0).sum(), field=content.name, value=known.min()))
    highest = known.max(initial=0.0)
    if highest > WHOLE_SOIL[unit]:
        fault = tr("'{field}' goes up to {value:g}, which cannot be in {unit}.")
        fault = fault.format(field=content.name, value=highest, unit=unit)
        others = " or ".join(other for other, whole in WHOLE_SOIL.items() if highest <= whole)
        remedy = tr("If it is in {units}, set CONTENT_UNIT.", units=others) if others else tr("Correct the values.")
        raise SoilGeostatError(f"{fault} {remedy}")
    if is_amount(content.name):
        warning = tr("By its name '{field}' is already an amount. Profile depths adds up such layers, with METHOD 3.")
        feedback.warn(warning.format(field=content.name))
    carbon = content.values / WHOLE_SOIL[unit]
    organic = np.minimum(carbon / CARBON_IN_ORGANIC_MATTER, 1.0)
    densest = 1 / (organic / DENSEST_ORGANIC + (1 - organic) / DENSEST_MINERAL)
    too_dense = (carbon * density > MOST_CARBON) | ((carbon > RICH) & (density > densest))
    if not named and too_dense.sum() > np.isfinite(carbon * density).sum() / 4:
        warning = tr(
            "Read as {unit}, '{field}' is more than a soil of this density holds of organic carbon. If it is carbon, "
            "it is probably in {smaller}: set CONTENT_UNIT."
        )
        feedback.warn(warning.format(unit=unit, field=content.name, smaller="mg/kg" if unit == "g/kg" else "g/kg"))


def _known(column: Column) -> Floats:
    return column.values[np.isfinite(column.values)]
