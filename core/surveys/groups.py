"""Rows that are treated apart, such as those of each year."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..labels import class_key, class_name
from ..messages import SILENT, Feedback, SoilGeostatError, listed, tr
from .dates import read_dates

MOST_GROUPS = 200


@dataclass(frozen=True)
class Groups:
    """The `labels` of the groups in order, and each row's position among them in `codes`: -1 if it has no group.

    Surveys are not `in_order` if nothing tells which came first.
    """

    labels: tuple[str, ...]
    codes: Integers
    in_order: bool = True

    def __len__(self) -> int:
        return len(self.labels)

    def rows(self, code: int) -> Integers:
        return np.flatnonzero(self.codes == code)

    def places(self, xy: Floats) -> Floats:
        """Those of the rows, with NaN for a row that has no group."""
        return np.where(self.codes[:, None] >= 0, xy, np.nan)

    def name(self, field: str, code: int) -> str:
        """Of a field's band or column for one group."""
        return f"{field}_{self.labels[code]}" if field else self.labels[code]


def make_groups(field: str, values: Sequence[object], feedback: Feedback = SILENT) -> Groups:
    """From a value for each row. 2010 and 2010.0 are one group, as are 'Wet ' and 'wet'. Dates go in order of time."""
    counts = Counter(values)
    _check_count(field, len(counts) // 4, len(values))  # before any work on each of very many values
    spellings: dict[str, str] = {}
    for value, _ in counts.most_common():
        if class_key(value):
            spellings.setdefault(class_key(value), class_name(value))
    if not spellings:
        raise SoilGeostatError(tr("The field '{field}' is empty. Choose another GROUP_FIELD, or none.", field=field))
    _check_count(field, len(spellings), len(values))
    labels = _in_order(list(spellings.values()))
    by_key = {class_key(label): code for code, label in enumerate(labels)}
    by_value = {value: by_key.get(class_key(value), -1) for value in counts}
    codes = np.array([by_value.get(value, -1) for value in values], np.intp)
    sizes = np.bincount(codes + 1, minlength=len(labels) + 1)
    each = listed([f"{label} ({size:,})" for label, size in zip(labels, sizes[1:])])
    feedback.info(tr("The groups of '{field}', with their rows: {groups}.", field=field, groups=each))
    if sizes[0]:
        fault = tr("{count:,} rows have no value in '{field}'. They belong to no group, and are left out.")
        feedback.warn(fault.format(count=sizes[0], field=field))
    return Groups(tuple(labels), codes)


def _check_count(field: str, groups: int, rows: int) -> None:
    if groups > MOST_GROUPS or groups > max(rows / 2, 12):
        raise SoilGeostatError(
            tr(
                "The field '{field}' has too many different values to be GROUP_FIELD. Choose one with a few, such as "
                'the year. The field calculator makes that of a date, with year("{field}").',
                field=field,
            )
        )


def _in_order(labels: list[str]) -> list[str]:
    labels = sorted(labels, key=_natural)
    dates = read_dates("season", labels)
    if dates is None or np.isnan(dates.readings[0]).any():
        return labels
    return [labels[position] for position in np.argsort(min(dates.readings, key=np.ptp), kind="stable")]


def _natural(label: str) -> list[tuple[float, str]]:
    """Numbers count by their value, so 'visit 2' comes before 'visit 10'."""
    parts = re.split(r"((?:^-)?\d+(?:\.\d+)?)", label.casefold())
    return [(float(part), "") if position % 2 else (0.0, part) for position, part in enumerate(parts)]
