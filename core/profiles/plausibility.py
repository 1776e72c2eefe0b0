"""Whether contents, bulk densities and stones can be in the units that a stock takes them for."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import Feedback, SoilGeostatError, tr
from ..surveys.columns import Column
from .units import content_unit_in, is_amount

WHOLE_SOIL = {"%": 100.0, "g/kg": 1000.0, "mg/kg": 1e6}  # the content of a pure substance, in each unit
LIGHTEST, DENSEST = 0.01, 2.65  # g/cm³: under any moss peat, and solid quartz
MOST_CARBON = 0.12  # g in a cm³ of soil; peat and dark topsoils have about half of that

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


def check_stones(stones: Column, feedback: Feedback) -> None:
    known = _known(stones)
    impossible = known[(known < 0) | (known > 100)]
    if len(impossible):
        fault = tr(
            "{count:,} values of '{field}', such as {value:g}, cannot be stones in % by volume. Convert them if they "
            "are in ‰ or g/kg, or set them to NULL if they stand for no value."
        )
        raise SoilGeostatError(fault.format(count=len(impossible), field=stones.name, value=impossible[0]))
    if known.max(initial=0.0) <= 1 and ((known > 0) & (known < 1)).any():
        warning = tr(
            "No value of '{field}' is over 1. They are read as %: if they are fractions, multiply them by 100."
        )
        feedback.warn(warning.format(field=stones.name))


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
    per_volume = content.values / WHOLE_SOIL[unit] * density
    if not named and (per_volume > MOST_CARBON).sum() > np.isfinite(per_volume).sum() / 4:
        warning = tr(
            "Read as {unit}, '{field}' is more than a soil of this density holds of organic carbon. If it is carbon, "
            "it is probably in {smaller}: set CONTENT_UNIT."
        )
        feedback.warn(warning.format(unit=unit, field=content.name, smaller="g/kg" if unit == "%" else "mg/kg"))


def _known(column: Column) -> Floats:
    return column.values[np.isfinite(column.values)]
