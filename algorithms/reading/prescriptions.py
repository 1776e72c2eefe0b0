"""The rule of a prescription, and what it is worked out from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.ops import unary_union

from ...core.formula import Formula
from ...core.grid import Bounds
from ...core.messages import SoilGeostatError, listed, tr
from ...core.places.region import check_overlap
from ...core.polygons import present_polygons
from ...core.prescription.plan import PlanSettings
from ...core.prescription.rasterrule import RasterRule, rule_grid
from ...core.prescription.rates import UNITS, RateLimits, RateTable, check_rates
from ...core.prescription.zonerule import ZoneRule
from ...core.tasks import run_task
from ...core.validation.crossvalidation import NO_SKILL
from ..running.crs import BoxSource, in_metres, wkt_of
from ..running.inputs import is_null
from ..running.job import Job
from .covariates import RasterCovariate
from .features import field_index, numbers_of, read_polygons
from .zones import common_box


class GivenRule(NamedTuple):
    """`without_skill` names the maps in it that are no better than the mean."""

    rule: RasterRule | ZoneRule
    settings: PlanSettings
    without_skill: Sequence[str] = ()


class Band(NamedTuple):
    """One of a `raster`, counted from 1. A formula may call it by any of its `names`."""

    raster: RasterCovariate
    number: int
    names: list[str]
    without_skill: bool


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
    settings = _read_settings(job)
    shapes, (column,) = read_polygons(job, "MAP", [field_index(job, "MAP", "RATE_FIELD")])
    rates, present = numbers_of(job, column, job.text("RATE_FIELD")), [shape is not None for shape in shapes]
    zones = present_polygons(shapes)
    if settings.field:
        check_overlap(job.label("MAP"), zones.bounds, job.label("MASK"), settings.field.bounds)
    return GivenRule(ZoneRule(zones.geometries, rates[present]), settings)


def _from_rasters(job: Job, table: RateTable | None) -> GivenRule:
    layers = job.rasters("LAYERS")
    job.crs = job.crs_for([BoxSource(layer.crs, layer.extent, layer.name) for layer in layers])
    settings, bands = (
        _read_settings(job),
        [one for layer in layers for one in _bands_of(RasterCovariate(job, layer, None))],
    )
    formula, used = _read_formula(job, bands)
    rasters = list(dict.fromkeys(band.raster for band in used.values()))
    grids = [raster.source.grid_of(raster.source.warped(wkt_of(job.crs))) for raster in rasters]
    boxes: list[tuple[str, Bounds]] = [(f"'{one.source.name}'", own.bounds) for one, own in zip(rasters, grids)]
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
    return GivenRule(rule, settings, [name for name, band in used.items() if band.without_skill])


def _read_settings(job: Job) -> PlanSettings:
    if not job.crs.isValid():
        raise SoilGeostatError(tr("A terminal needs longitude and latitude. Assign the layers their CRS first."))
    for name in ("MISSING_RATE", "FLAT_RATE"):
        check_rates(np.array([job.number(name) or 0.0]), name)
    limits = RateLimits(job.number("MINIMUM"), job.number("MAXIMUM"), job.number("STEP") or None)
    field = unary_union(present_polygons(read_polygons(job, "MASK", [])[0]).geometries) if job.given("MASK") else None
    unit = UNITS[job.choice("RATE_UNIT")].name
    return PlanSettings(limits, field, job.number("MINIMUM_AREA"), job.number("MISSING_RATE"), in_metres(job.crs), unit)


def _read_table(job: Job) -> RateTable | None:
    """None if it has no filled cell."""
    given = job.plain("RATES")
    cells = given.split(",") if isinstance(given, str) else [] if is_null(given) else np.ravel(np.array(given, object))
    texts = ["" if is_null(cell) else str(cell).strip() for cell in cells]
    return RateTable.of(texts) if any(texts) else None


def _bands_of(raster: RasterCovariate) -> list[Band]:
    dataset, layer, bands = raster.source.open(), raster.source.name, []
    for number in range(1, raster.count + 1):
        band = dataset.GetRasterBand(number)
        names = [band.GetDescription(), layer if raster.count == 1 else "", f"{layer}@{number}"]
        without_skill = band.GetMetadataItem("VERDICT_CODE") == NO_SKILL
        bands.append(
            Band(raster, number, list({name.casefold(): name for name in names if name}.values()), without_skill)
        )
    return bands


def _read_formula(job: Job, bands: Sequence[Band]) -> tuple[Formula | None, dict[str, Band]]:
    """With the bands that the rule uses, by name."""
    titles = listed([band.names[0] for band in bands])
    if not job.text("FORMULA").strip():
        if len(bands) > 1:
            raise SoilGeostatError(tr("RATES is for one band. Name one of these in FORMULA: {names}.", names=titles))
        return None, {bands[0].names[0]: bands[0]}
    # The first names come first, since a slip lists only some.
    named = [(band.names[rank], band) for rank in range(3) for band in bands if rank < len(band.names)]
    formula = Formula.parse(job.text("FORMULA"), [name for name, _ in named], job.log)
    job.report.facts[tr("Formula")] = formula.text
    used = {name: band for name, band in named if name in formula.names}
    return formula, used or {bands[0].names[0]: bands[0]}  # a constant rate still needs the field's cells
