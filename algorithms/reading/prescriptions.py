"""The rule of a prescription, and what it is worked out from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from shapely.ops import unary_union

from ...core.grid import Bounds
from ...core.meaning.conversion import factor_between
from ...core.messages import SoilGeostatError, tr
from ...core.places.reach import Reach
from ...core.places.region import check_overlap
from ...core.polygons import present_polygons
from ...core.prescription.plan import PlanSettings
from ...core.prescription.rasterrule import RasterRule, rule_grid
from ...core.prescription.rates import UNITS, RateLimits, RateTable, check_rates
from ...core.prescription.zonerule import ZoneRule
from ...core.surveys.columns import Column
from ...core.surveys.units import split_unit
from ...core.tables.rowunits import may_tell_units
from ...core.tasks import run_task
from ..running.crs import BoxSource, wkt_of
from ..running.ground import ground_metres
from ..running.inputs import is_null
from ..running.job import Job
from .bands import StoredBand, read_reach
from .covariates import read_rasters
from .features import field_index, labels_of, read_polygons
from .measurements import in_one_unit, unit_of_rows
from .numbers import numbers_of, warn_of_points
from .rulebands import bands_of, read_formula
from .zones import common_box


class GivenRule(NamedTuple):
    """`without_skill` names the maps in it that are no better than the mean, and `reach` is that of their samples.

    `stand_ins` are the limits, chances and the like that it uses, in words.
    """

    rule: RasterRule | ZoneRule
    settings: PlanSettings
    without_skill: Sequence[str] = ()
    stand_ins: Sequence[str] = ()
    reach: Reach | None = None


def read_rule(job: Job) -> GivenRule:
    table = _read_table(job)
    if job.given("MAP") and not job.given("LAYERS") and not (table or job.given("FORMULA")):
        return _from_zones(job)
    if job.given("MAP") or not job.given("LAYERS"):
        raise SoilGeostatError(tr("Give either LAYERS with FORMULA or RATES, or else MAP with RATE_FIELD."))
    if not (table or job.text("FORMULA").strip()):
        raise SoilGeostatError(tr("There is no rule: the table RATES is empty, and so is FORMULA. Fill in one."))
    return _from_rasters(job, table)


def _from_zones(job: Job) -> GivenRule:
    if not job.given("RATE_FIELD"):
        raise SoilGeostatError(tr("Choose {parameter}.", parameter=job.label("RATE_FIELD")))
    fields, own = job.source("MAP").fields(), field_index(job, "MAP", "RATE_FIELD")
    name, telling = fields[own].name(), list(filter(may_tell_units, fields.names()))
    shapes, (column, *others) = read_polygons(job, "MAP", [own, *map(fields.lookupField, telling)])
    zones, present = present_polygons(shapes), [shape is not None for shape in shapes]
    settings = _read_settings(job, zones.bounds)
    warn_of_points(job, column, f"'{name}'")
    about_units = dict(zip(telling, map(labels_of, others)))
    rates = in_one_unit(
        job, "MAP", Column(name, numbers_of(job, column, name)), about_units, wanted=settings.unit
    ).values
    if (unit := unit_of_rows(job, name) or split_unit(name)[1]) and factor_between(unit, settings.unit) not in (
        None,
        1,
    ):
        told = tr(
            "'{field}' seems to be in {unit}, but its numbers are taken as {taken}. Convert them, or set RATE_UNIT."
        )
        job.log.warn(told.format(field=name, unit=unit, taken=settings.unit))
    if settings.field:
        check_overlap(job.label("MAP"), zones.bounds, job.label("MASK"), settings.field.bounds)
    return GivenRule(ZoneRule(zones.geometries, rates[present]), settings)


def _from_rasters(job: Job, table: RateTable | None) -> GivenRule:
    layers = job.rasters("LAYERS")
    job.crs = job.crs_for([BoxSource(layer.crs, layer.extent, layer.name) for layer in layers])
    bands = [one for raster in read_rasters(job, "LAYERS") for one in bands_of(raster)]
    formula, named = read_formula(job, bands)
    used = named or {bands[0].title: bands[0]}  # a constant rate still needs the field's cells
    rasters = list(dict.fromkeys(band.raster for band in used.values()))
    grids = [raster.source.grid_of(raster.source.warped(wkt_of(job.crs))) for raster in rasters]
    boxes: list[tuple[str, Bounds]] = [(f"'{one.source.name}'", own.bounds) for one, own in zip(rasters, grids)]
    settings = _read_settings(job, grids[0].bounds)
    box = common_box([*boxes, (job.label("MASK"), settings.field.bounds)] if settings.field else boxes)
    grid, side = rule_grid(min(grids, key=lambda own: own.cell_size), settings.field.bounds if settings.field else box)
    if side > 1:
        job.log.info(tr("The rule is worked out every {size:g} {unit}.", size=grid.cell_size, unit=job.unit))

    def read() -> dict[str, np.ndarray]:
        cells = {raster: raster.cells(grid.centres()) for raster in rasters}
        return {
            name: band.raster.values(cells[band.raster], [band.number]).reshape(grid.shape)
            for name, band in used.items()
        }

    rule = RasterRule(run_task(read, job.stage(0.05, 0.3)), grid, formula, table)
    stored = {name: band.stored for name, band in named.items()}
    without_skill = [name for name, band in stored.items() if band.without_skill]
    return GivenRule(rule, settings, without_skill, _stand_ins(job, stored), read_reach(job, list(stored.values())))


def _stand_ins(job: Job, bands: Mapping[str, StoredBand]) -> list[str]:
    words = []
    for name, band in bands.items():
        meaning = band.meaning
        if meaning.quantity and meaning.in_words() != meaning.property:
            words.append(meaning.in_words())
        if meaning.quantity == "exceedance" and name == meaning.property:
            told = tr("In the formula, {name} is {what}, from 0 to 1. If that is meant, write {own}.")
            job.log.warn(told.format(name=name, what=meaning.in_words(), own=meaning.name()))
    return words


def _read_settings(job: Job, box: Bounds) -> PlanSettings:
    """For layers that cover this `box`."""
    if not job.crs.isValid():
        raise SoilGeostatError(tr("A terminal needs longitude and latitude. Assign the layers their CRS first."))
    for name in ("MISSING_RATE", "FLAT_RATE"):
        check_rates(np.array([job.number(name) or 0.0]), name)
    limits = RateLimits(job.number("MINIMUM"), job.number("MAXIMUM"), job.number("STEP") or None)
    field = unary_union(present_polygons(read_polygons(job, "MASK", [])[0]).geometries) if job.given("MASK") else None
    unit, metres = UNITS[job.choice("RATE_UNIT")].name, ground_metres(job, field.bounds if field else box)
    return PlanSettings(limits, field, job.number("MINIMUM_AREA"), job.number("MISSING_RATE"), metres, unit)


def _read_table(job: Job) -> RateTable | None:
    """None if it has no filled cell."""
    given = job.plain("RATES")
    cells = given.split(",") if isinstance(given, str) else [] if is_null(given) else np.ravel(np.array(given, object))
    texts = ["" if is_null(cell) else str(cell).strip() for cell in cells]
    warn_of_points(job, texts[1::2], "RATES")
    return RateTable.of(texts) if any(texts) else None
