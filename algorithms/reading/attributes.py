"""The other fields of a layer, which may say what its values mean."""

from __future__ import annotations

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsFeatureRequest

from ...core.arrays import Flags
from ...core.messages import advance
from ...core.tables.controls import control_rows, names_sample_types
from ..running.job import Job
from .dates import label_of

MOST_SEARCHED = 20_000  # rows in whose every text control samples are sought; any more are a sensor's

_READ: WeakKeyDictionary[Job, dict[tuple[str, str], list[object]]] = WeakKeyDictionary()


def read_labels(job: Job, layer: str, names: Sequence[str]) -> dict[str, list[object]]:
    """The values of these fields in every feature. A job reads each once."""
    source, known = job.source(layer), _READ.setdefault(job, {})
    wanted = {name: source.fields().lookupField(name) for name in names if (layer, name) not in known}
    if wanted:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        columns: dict[int, list[object]] = {index: [] for index in wanted.values()}
        for number, feature in enumerate(source.getFeatures(request.setSubsetOfAttributes(list(columns)))):
            if number % 2000 == 0:
                advance(job.log, 0.0)
            for index, column in columns.items():
                column.append(label_of(feature.attribute(index)))
        known |= {(layer, name): columns[index] for name, index in wanted.items()}
    return {name: known[layer, name] for name in names}


def read_controls(job: Job, layer: str, count: int, own: Sequence[int]) -> Flags:
    """Which of the `count` features are control samples. The run's `own` fields may hold any classes."""
    names = [
        field.name()
        for index, field in enumerate(job.source(layer).fields())
        if not (field.isNumeric() or field.isDateOrTime() or index in own)
        and (count <= MOST_SEARCHED or names_sample_types(field.name()))
    ]
    return control_rows(read_labels(job, layer, names), count, job.log) if names else np.zeros(count, bool)
