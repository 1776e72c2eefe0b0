"""The arguments that the automatic methods share: a survey's properties, its covariates and its soil map."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Callable, Union

import numpy as np
from numpy.typing import ArrayLike

from ..core.arrays import Floats
from ..core.averaging.places import Covariates, Places
from ..core.grid import bounds_of
from ..core.mapping import Mask
from ..core.messages import SoilGeostatError, tr
from ..core.methods.automatic import sampled_places
from ..core.surveys.columns import Column
from ..core.surveys.groups import Groups, make_groups
from ..core.surveys.order import make_surveys
from ..core.surveys.thresholds import thresholds_by_map
from .arguments import Shapes, class_map_of, matched_table, number, places, screened_table
from .covariates import CovariateColumns, CovariateFunction
from .log import Log

Table = Union[ArrayLike, Mapping[str, ArrayLike]]


@dataclass(frozen=True)
class GivenSurvey:
    """The `columns` of its `rows`, which are `flat` if the values were no table. `mapped` is what a soil map covers.

    Covariates that came as a table are `tabled`.
    """

    columns: list[Column]
    rows: Places
    covariates: Covariates
    groups: Groups | None
    sampled: Floats
    mapped: Mask | None
    flat: bool
    tabled: CovariateColumns | None


def properties_of(
    xy: ArrayLike,
    values: Table,
    soil_map: tuple[Shapes | None, Iterable[object] | None],
    covariates: Table | Callable[[Floats], ArrayLike] | None,
    doubts: tuple[ArrayLike | None, ArrayLike | None, ArrayLike | None],
    groups: Iterable[object] | None,
    log: Log,
    surveys: tuple[object, object] | None = None,
) -> GivenSurvey:
    """`doubts` are the values' error variances, and their lower and upper limits.

    If the groups are `surveys`, those are the labels before and after, or None for each.
    """
    points = places(xy, log)
    names, found = screened_table("values", values, len(points), log)
    flat = not isinstance(values, Mapping) and np.ndim(values) == 1
    variances, *limits = (
        np.full(found.shape, np.nan) if given is None else matched_table(name, given, len(points), names, partial=True)
        for name, given in zip(("errors", "lower", "upper"), doubts)
    )
    columns = [
        Column(
            "" if flat else name, found[:, n], None if doubts[0] is None else variances[:, n], np.array(limits)[..., n]
        )
        for n, name in enumerate(names)
    ]
    grouped = None
    if groups is not None:
        each = _labels_of(groups, len(points))
        grouped = (
            make_groups("groups", each, log)
            if surveys is None
            else make_surveys("groups", each, points, {}, log, surveys)
        )
    sampled = sampled_places(grouped.places(points) if grouped else points, columns)
    units = class_map_of(*soil_map, bounds_of(sampled), log)
    if units:
        units.warn_of_sparse_classes(sampled, log)
    layers, fields, own, tabled = [], list[str](), Places.bare(points), None
    if callable(covariates):
        layers = [CovariateFunction.of(covariates, sampled, log)]
    elif covariates is not None:
        tabled = CovariateColumns.of(covariates, len(points), log)
        fields, own = tabled.names, own.with_numbers(tabled.read(covariates, len(points)))
    known = Covariates(
        layers, [units.lookup] if units else [], [tr("the soil map")] if units else [], fields, soil_map=bool(units)
    )
    rows = known.at_rows(points).beside(own)
    return GivenSurvey(columns, rows, known, grouped, sampled, units.mask if units else None, flat, tabled)


def check_everywhere(covariates: Covariates) -> None:
    if not covariates.everywhere:
        raise SoilGeostatError(tr("A table of covariates cannot give a grid. Give a function of the places instead."))


def thresholds_of(name: str, given: float | Mapping[str, float] | None, fields: Mapping[str, str]) -> dict[str, float]:
    if not isinstance(given, Mapping):
        return thresholds_by_map(fields, {}, number(name, given))
    named = {str(key): value for key, one in given.items() if (value := number(name, one)) is not None}
    return thresholds_by_map(fields, named, None)


def _labels_of(groups: Iterable[object], count: int) -> list[object]:
    labels = list(groups) if np.iterable(groups) and not isinstance(groups, str) else []
    if len(labels) != count or not all(isinstance(label, Hashable) for label in labels):
        raise SoilGeostatError(tr("'groups' must have one label for each of the {count} samples.", count=count))
    return [None if str(label) in ("nan", "NaT", "<NA>") else label for label in labels]
