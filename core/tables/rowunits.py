"""A column that gives the unit of each row's value, as a laboratory's long table has."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..labels import class_key, class_name
from ..meaning.conversion import factor_between, measure_of
from ..messages import Feedback, SoilGeostatError, listed, tr
from ..surveys.units import split_unit
from .companions import is_result, names_analytes, plain_name

_UNIT_NAME = re.compile(
    r"(.*?)(?:units?(?:code|ofmeasure)?|uom|eenhe(?:id|den)|einheit(?:en)?|unites?|unidade?(?:es|s)?)\d*"
)


@dataclass(frozen=True)
class RowUnits:
    """The `factors` that bring each row to one `unit`. That is empty if each analyte keeps its own."""

    unit: str
    factors: Floats


def may_tell_units(name: str) -> bool:
    """Whether `row_units` needs this column."""
    return bool(_UNIT_NAME.fullmatch(plain_name(name))) or names_analytes(name)


def row_units(
    field: str,
    present: Flags,
    names: Sequence[str],
    columns: Mapping[str, Sequence[object]],
    group: str,
    wanted: str,
    feedback: Feedback,
) -> RowUnits | None:
    """Of a field's `present` rows; None if no column tells them. `names` are all those of the table, in order.

    Mixed units become the `wanted` one, or that in the field's name, or the commonest. Analytes that the `group`
    field parts keep their own.
    """
    _warn_of_analytes(field, present, columns, group, feedback)
    candidates = [name for name in columns if _UNIT_NAME.fullmatch(plain_name(name)) and _holds_units(columns[name])]
    own = next((name for name in candidates if _belongs_to(field, name, names)), None)
    if own is None:
        _warn_of_unowned(field, present, {name: columns[name] for name in candidates}, names, feedback)
        return None
    units = np.array([class_name(one) for one in columns[own]], object)
    pools = np.array([class_key(one) for one in columns[group]]) if group in columns and names_analytes(group) else None
    factors, targets = np.ones(len(units)), set()
    for pool in [present] if pools is None else [present & (pools == key) for key in np.unique(pools)]:
        counts = Counter(filter(None, units[pool].tolist()))
        if counts:
            target = _target(counts, [wanted, split_unit(field)[1]])
            for unit, count in counts.items():
                factors[pool & (units == unit)] = _factor(field, own, unit, target, count, feedback)
            targets.add(target)
    return RowUnits(targets.pop() if len(targets) == 1 else "", factors)


def _holds_units(values: Sequence[object]) -> bool:
    """A soil map has units too, and those may be called M or L."""
    texts = set(map(class_name, set(values))) - {""}
    measures = [measure for text in texts if (measure := measure_of(text))]
    return any("/" in measure.kind for measure in measures) or (
        0 < len(measures) == len(texts) and min(map(len, texts)) > 1
    )


def _subject(name: str) -> str:
    """What the name of a column of units says that they are of."""
    found = _UNIT_NAME.fullmatch(plain_name(name))
    return found[1] if found else ""


def _belongs_to(field: str, name: str, names: Sequence[str]) -> bool:
    subject = _subject(name)
    if subject == plain_name(field) or (is_result(field) and (not subject or is_result(subject))):
        return True
    # What both names start with is a join's prefix.
    return plain_name(field).startswith(subject) and names.index(name) == names.index(field) + 1


def _target(counts: Counter[str], preferred: Sequence[str]) -> str:
    commonest = counts.most_common(1)[0][0]
    if all(factor_between(unit, commonest) == 1 for unit in counts):
        return commonest
    return next((unit for unit in preferred if unit and factor_between(commonest, unit)), commonest)


def _factor(field: str, column: str, unit: str, target: str, count: int, feedback: Feedback) -> float:
    factor = factor_between(unit, target)
    facts = {"column": column, "count": count, "field": field, "unit": unit, "target": target}
    if factor is None:
        fault = tr(
            "By '{column}', {count} values of '{field}' are in {unit} and others in {target}, which cannot be "
            "converted. Filter the layer to one of them."
        )
        raise SoilGeostatError(fault.format(**facts))
    if factor != 1:
        feedback.warn(
            tr("By '{column}', {count} values of '{field}' are in {unit}. They are converted to {target}.", **facts)
        )
    return factor


def _warn_of_unowned(
    field: str, present: Flags, columns: Mapping[str, Sequence[object]], names: Sequence[str], feedback: Feedback
) -> None:
    """Of a table's one column of units, if that could be of this field as well as of another."""
    for name, values in columns.items() if len(columns) == 1 and not any(map(is_result, names)) else ():
        units = sorted({class_name(values[row]) for row in np.flatnonzero(present).tolist()} - {""})
        if plain_name(field).startswith(_subject(name)) and any(factor_between(one, units[0]) != 1 for one in units):
            told = tr(
                "'{name}' has several units ({units}), but '{field}' is used as it is. If they are its units, rename "
                "that field to '{field}_unit'."
            )
            feedback.warn(told.format(name=name, units=listed(units), field=field))


def _warn_of_analytes(
    field: str, present: Flags, columns: Mapping[str, Sequence[object]], group: str, feedback: Feedback
) -> None:
    for name, values in columns.items() if is_result(field) and not names_analytes(group) else ():
        analytes = {class_key(one): class_name(one) for one, used in zip(values, present) if used and class_key(one)}
        if names_analytes(name) and len(analytes) > 1:
            told = tr(
                "By '{name}', '{field}' holds several analytes ({analytes}), which are mixed. Filter the layer to one."
            )
            feedback.warn(told.format(name=name, field=field, analytes=listed(sorted(analytes.values()))))
