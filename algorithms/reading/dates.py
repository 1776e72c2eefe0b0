"""The fields of a layer that may hold dates, noted while the layer is read for its values."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.labels import class_key
from ...core.surveys.dates import may_hold_dates
from ...core.surveys.seasons import warn_of_seasons
from ..running.inputs import is_null
from ..running.job import Job

FIRST_ROWS = 100  # by which a field is chosen
MOST_ROWS = 4000  # that are noted, spread over the layer


def label_of(value: Any) -> object:
    """A field's value as a number, a text or None. Dates are written as in ISO 8601."""
    if isinstance(value, (str, int, float)):
        return value
    if isinstance(value, QDateTime):
        return value.toString("yyyy-MM-ddTHH:mm:ss").removesuffix("T00:00:00") or None
    if isinstance(value, (QDate, QTime)):
        return value.toString("yyyy-MM-dd" if isinstance(value, QDate) else "HH:mm:ss") or None
    return None if is_null(value) else str(value)


def group_index(job: Job, layer: str) -> int:
    """The position of GROUP_FIELD in a layer; -1 if it has none."""
    if layer != "INPUT" or not job.given("GROUP_FIELD"):
        return -1
    return job.source(layer).fields().lookupField(job.text("GROUP_FIELD"))


def can_group(job: Job, layer: str) -> bool:
    return layer == "INPUT" and job.algorithm.parameterDefinition("GROUP_FIELD") is not None


def date_fields(job: Job, layer: str, but: Collection[int]) -> list[int]:
    """Those that may hold dates, by their names and first values."""
    source = job.source(layer)
    fields = source.fields()
    others = [index for index in range(len(fields)) if index not in but]
    if not others:
        return []
    first = [feature.attributes() for feature in source.getFeatures(QgsFeatureRequest().setLimit(FIRST_ROWS))]
    return [
        index
        for index in others
        if fields[index].isDateOrTime() or may_hold_dates(fields[index].name(), [label_of(row[index]) for row in first])
    ]


class DateWatch:
    """Ask a layer for the fields `wanted`, and pass its features through `watch`. `measured` are the run's own."""

    def __init__(self, job: Job, layer: str, measured: Sequence[int]) -> None:
        self.job, self.layer, self._group = job, layer, group_index(job, layer)
        self._measured = [index for index in measured if index != self._group]
        self._dated = date_fields(job, layer, [*self._measured, self._group]) if self._measured else []
        self.wanted = sorted({*measured, *self._dated, self._group} - {-1})

    def watch(self, features: Iterable[QgsFeature]) -> Iterator[QgsFeature]:
        """The same features. After the last, it warns if they are of several seasons."""
        if not self._dated:
            yield from features
            return
        count = self.job.source(self.layer).featureCount()
        # Uneven steps, since rows may take turns between the years.
        steps = np.random.default_rng(0).integers(1, max(2 * (count // MOST_ROWS), 1) + 1, 997).tolist()
        rows, due = [], 0
        for number, feature in enumerate(features):
            if number == due:
                rows.append([label_of(feature.attribute(index)) for index in self.wanted])
                due += steps[len(rows) % len(steps)]
            yield feature
        if rows:
            self._warn(dict(zip(self.wanted, zip(*rows))))

    def _warn(self, columns: dict[int, Sequence[object]]) -> None:
        """Only rows that have a value for the same field, and are of one group, are pooled."""
        fields = self.job.source(self.layer).fields()
        filled = np.unique([[class_key(value) != "" for value in columns[index]] for index in self._measured], axis=0)
        pools = list(filled)
        if self._group >= 0:
            keys = np.array([class_key(value) for value in columns[self._group]])
            pools = [rows & (keys == key) for rows in filled for key in sorted(set(keys) - {""})]
        dated = {fields[index].name(): columns[index] for index in self._dated}
        warn_of_seasons(dated, pools, can_group(self.job, self.layer), self.job.log)
