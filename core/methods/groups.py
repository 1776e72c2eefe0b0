"""Automatic kriging of each group of a survey's rows apart, such as each year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..averaging.places import Covariates, Places
from ..mapping import Layers
from ..messages import SILENT, Feedback, SoilGeostatError, step
from ..surveys.columns import Column
from ..surveys.groups import Groups
from ..tasks import paced
from .automatic import AutomaticSettings, PropertyResult, krige_automatically, krige_each
from .propertymaps import PropertyMaps


@dataclass(frozen=True)
class GroupedMaps(PropertyMaps):
    """The maps of all groups. Each of the `parts` has those of one group, with its own total."""

    parts: Sequence[PropertyMaps] = ()

    def _layers(self, *arguments: Any) -> Layers:
        each = [replace(part, thresholds=self.thresholds)._layers(*arguments) for part in paced(self.parts)]
        return {name: np.concatenate([layers[name] for layers in each]) for name in each[0]}


def fields_by_map(columns: Sequence[Column], groups: Groups | None) -> dict[str, str]:
    """The name of each map, in order, and the field that it is of."""
    if groups is None:
        return {column.name: column.name for column in columns}
    return {groups.name(column.name, code): column.name for code in range(len(groups)) for column in columns}


def places_by_map(columns: Sequence[Column], groups: Groups | None, xy: Floats) -> dict[str, Floats]:
    """Those of the rows that each map is made from."""
    if groups is None:
        return {column.name: xy[column.present] for column in columns}
    return {
        groups.name(column.name, code): xy[column.present & (groups.codes == code)]
        for code in range(len(groups))
        for column in columns
    }


def krige_groups(
    columns: Sequence[Column],
    groups: Groups | None,
    rows: Places,
    covariates: Covariates,
    settings: AutomaticSettings,
    feedback: Feedback = SILENT,
) -> tuple[PropertyMaps, list[PropertyResult]]:
    """As `krige_automatically`, with a map for each property and group. One that fails does not stop the others."""
    if groups is None:
        return krige_automatically(columns, rows, covariates, settings, feedback)
    parts, outcomes = [], []
    for code in range(len(groups)):
        own = groups.rows(code)
        named = [replace(column[own], name=groups.name(column.name, code)) for column in columns]
        part, found = krige_each(named, rows[own], covariates, settings, step(feedback, code, len(groups)))
        outcomes += found
        if part.maps:
            parts.append(part)
    if not parts:
        raise SoilGeostatError(f"{outcomes[0].name}: {outcomes[0].fault}")
    return GroupedMaps([one for part in parts for one in part.maps], covariates, parts=parts), outcomes
