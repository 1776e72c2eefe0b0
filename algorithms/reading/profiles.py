"""A table of horizons."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.columns import Column
from ...core.messages import SoilGeostatError
from ...core.profiles.depths import METHODS, DepthSettings
from ...core.strays import without_strays
from ..running.crs import in_metres
from ..running.job import Job
from .columns import ColumnFields
from .features import POINT, field_index, geometry_kind, labels_of, numbers_of, read_points
from .places import read_range


def read_horizons(job: Job) -> tuple[Floats, list[object] | None, tuple[Floats, Floats], list[Column]]:
    """Each row's place, the label of its profile, its top and bottom, and the properties."""
    geometry_kind(job, "INPUT", [POINT])
    names = ["TOP_FIELD", "BOTTOM_FIELD", *["PROFILE_FIELD"] * job.given("PROFILE_FIELD")]
    own, fields = {name: field_index(job, "INPUT", name) for name in names}, ColumnFields(job)
    wanted = sorted({*own.values(), *fields.wanted})
    xy, feature, found = read_points(job, "INPUT", wanted)
    raw = dict(zip(wanted, found))
    columns = fields.columns(raw, feature)
    for column in columns:
        if column.fault:
            raise SoilGeostatError(column.fault)
    top, bottom = (numbers_of(job, raw[own[name]], job.text(name))[feature] for name in names[:2])
    labels = labels_of([raw[own["PROFILE_FIELD"]][row] for row in feature.tolist()]) if len(own) > 2 else None
    return without_strays(xy, feature + 1, job.log), labels, (top, bottom), columns


def read_depth_settings(job: Job) -> DepthSettings:
    """DEPTHS, METHOD, LAMBDA, LEAST_SHARE and the range."""
    depths, method = job.numbers("DEPTHS") or DepthSettings.depths, METHODS[job.choice("METHOD")]
    smoothing, share = job.number("LAMBDA") or 0.0, job.number("LEAST_SHARE") or 0.0
    return DepthSettings(depths, method, smoothing, share, read_range(job), in_metres(job.crs))
