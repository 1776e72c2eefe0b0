"""A table of horizons."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from ...core.arrays import Floats, Integers
from ...core.messages import SoilGeostatError
from ...core.profiles.depths import METHODS, DepthSettings
from ...core.profiles.horizons import HorizonTable, is_open_depth
from ...core.profiles.stocks import BASES, CONTENT_UNITS, StockSettings
from ...core.profiles.stones import STONES_UNITS
from ...core.profiles.units import DEPTH_UNITS
from ...core.surveys.columns import Column
from ...core.surveys.strays import without_strays
from ..running.crs import in_metres
from ..running.job import Job
from .columns import ColumnFields
from .features import POINT, field_index, geometry_kind, labels_of, read_points
from .groups import group_fields, read_groups, read_surveys
from .numbers import numbers_of
from .places import read_range


class _StockFields(ColumnFields):
    """The content, the density and perhaps the stones, in the place of FIELDS."""

    LEAVES_OUT_CODES = False  # a stock refuses them, since missing stones would count as none

    def __init__(self, job: Job) -> None:
        self.job, self.fields = job, job.source("INPUT").fields()
        names = ["FIELD", "DENSITY_FIELD", *filter(job.given, ["STONES_FIELD"])]
        self.indices = [field_index(job, "INPUT", name) for name in names]
        self._limits = [self._limit_fields(self.fields[index].name()) for index in self.indices]
        self.wanted = {*self.indices, *(index for pair in self._limits for index in pair)} - {-1}


def read_horizons(job: Job) -> tuple[HorizonTable, list[Column]]:
    """The rows, and their properties of FIELDS."""
    geometry_kind(job, "INPUT", [POINT])
    return _with_columns(job, ColumnFields(job))


def read_stock_horizons(job: Job) -> tuple[HorizonTable, Column, Column, Column | None]:
    """The rows, and their content, density and stones."""
    geometry_kind(job, "INPUT", [POINT])
    table, (content, density, *stones) = _with_columns(job, _StockFields(job))
    return table, content, density, stones[0] if stones else None


def read_depth_settings(job: Job) -> DepthSettings:
    """DEPTHS, METHOD, LAMBDA, LEAST_SHARE and the range."""
    depths, method = job.numbers("DEPTHS") or DepthSettings.depths, METHODS[job.choice("METHOD")]
    smoothing, share = job.number("LAMBDA") or 0.0, job.number("LEAST_SHARE") or 0.0
    return DepthSettings(depths, method, smoothing, share, read_range(job))


def read_stock_settings(job: Job) -> StockSettings:
    return StockSettings(
        job.numbers("DEPTHS") or StockSettings.depths,
        CONTENT_UNITS[job.choice("CONTENT_UNIT")],
        BASES[job.choice("BASIS")],
        job.flag("ENDS_ON_ROCK"),
        job.numbers("REFERENCE_MASS"),
        STONES_UNITS[job.choice("STONES_UNIT")],
    )


def _with_columns(job: Job, fields: ColumnFields) -> tuple[HorizonTable, list[Column]]:
    table, raw, feature = _read_table(job, fields.wanted)
    columns = fields.columns(raw, feature)
    for column in columns:
        if column.fault:
            raise SoilGeostatError(column.fault)
    return table, columns


def _read_table(job: Job, others: Collection[int]) -> tuple[HorizonTable, dict[int, list[Any]], Integers]:
    """Also the values by field, with some `others` among them, and the feature of each row."""
    names = ["TOP_FIELD", "BOTTOM_FIELD", *filter(job.given, ["PROFILE_FIELD"])]
    own = {name: field_index(job, "INPUT", name) for name in names}
    wanted = sorted({*own.values(), *group_fields(job), *others})
    xy, feature, found = read_points(job, "INPUT", wanted)
    raw = dict(zip(wanted, found))
    top, bottom = (_depths(job, raw[own[name]], job.text(name))[feature] for name in names[:2])
    labels = None
    if "PROFILE_FIELD" in own:
        labels = labels_of([raw[own["PROFILE_FIELD"]][row] for row in feature.tolist()])
    table = HorizonTable(
        without_strays(xy, feature + 1, job.log),
        top,
        bottom,
        labels,
        read_surveys(job, raw, feature, xy)
        if job.algorithm.parameterDefinition("BASIS")
        else read_groups(job, raw, feature),
        DEPTH_UNITS[job.choice("DEPTH_UNIT")],
        (job.text("TOP_FIELD"), job.text("BOTTOM_FIELD")),
        in_metres(job.crs),
    )
    return table, raw, feature


def _depths(job: Job, column: Sequence[Any], field: str) -> Floats:
    closed = [None if isinstance(value, str) and is_open_depth(value) else value for value in column]
    return numbers_of(job, closed, field)
