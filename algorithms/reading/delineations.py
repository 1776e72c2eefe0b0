"""The settings of delineations, and a layer of them with the user's edits."""

from __future__ import annotations

from qgis.core import QgsUnitTypes

from ...core.labels import Legend
from ...core.messages import SoilGeostatError, tr
from ...core.methods.delineations import DelineationSettings, Types, given_types
from ..running.crs import crs_of
from ..running.job import Job
from .features import each_feature, labels_of
from .numbers import numbers_of

EDITABLE = ("class_a", "class_b", "type", "d_a", "d_b")


def read_delineation_settings(job: Job, legend: Legend) -> DelineationSettings:
    """BAND_WIDTH, TOLERANCE, GAP_WIDTH and DELINEATIONS."""
    types = _read_types(job, legend) if job.given("DELINEATIONS") else None
    return DelineationSettings(job.number("BAND_WIDTH"), job.number("TOLERANCE"), job.number("GAP_WIDTH"), types)


def _read_types(job: Job, legend: Legend) -> Types:
    source = job.source("DELINEATIONS")
    fields = [source.fields().lookupField(name) for name in EDITABLE]
    if min(fields[:3]) < 0:
        raise SoilGeostatError(
            tr(
                "{layer} needs the fields class_a, class_b and type. Make it with Characterise delineations.",
                layer=job.label("DELINEATIONS"),
            )
        )
    features = list(each_feature(job, "DELINEATIONS"))
    columns = [[feature.attribute(field) if field >= 0 else None for feature in features] for field in fields]
    own = crs_of(source)
    metric = own.isValid() and not own.isGeographic() and job.crs.isValid()
    unit = QgsUnitTypes.fromUnitToUnitFactor(own.mapUnits(), job.crs.mapUnits()) if metric else 1.0
    zones = (numbers_of(job, column, name) * unit for column, name in zip(columns[3:], EDITABLE[3:]))
    return given_types(list(zip(*map(labels_of, columns[:3]), *zones)), legend, job.log)
