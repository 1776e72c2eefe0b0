"""Probability samples, pilot samples and pairs of points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, Integers
from ...core.grid import bounds_of
from ...core.labels import Legend
from ...core.meaning.bands import VARIANCES
from ...core.messages import SoilGeostatError, tr
from ...core.places.region import check_near
from ...core.sampling.accuracy import MapAtSamples
from ...core.sampling.designs import ALLOCATIONS
from ...core.sampling.drawing import Allocation
from ...core.sampling.pairplan import PairPoints, pair_lags
from ...core.sampling.pairvariogram import PairLag
from ...core.sampling.probability import ProbabilitySample, make_probability_sample, usable_points
from ...core.sampling.recorded import DESIGNS, RecordedDesign
from ...core.soilmaps.soilmap import SoilMap
from ...core.surveys.strays import without_strays
from ...core.transforms import Transform
from ..running.job import Job
from .bands import warn_unless_estimate
from .covariates import RasterCovariate, read_rasters
from .features import field_index, labels_of, read_points
from .maps import read_not_soil, read_units, read_valued_units
from .measurements import measured_values
from .numbers import numbers_of

DRAWN = ("stratum", "weight", "design", "strat_area")


def read_probability(
    job: Job, layer: str = "MAP", field: str = "MAP_FIELD", classes: bool = False
) -> ProbabilitySample:
    """INPUT and FIELD, in the strata of a layer or of their own fields. Without strata, the layer bounds the area."""
    xy, values, used, columns = _read_rows(job, "INPUT", "FIELD", classes)
    strata = read_units(job, layer, field, bounds_of(xy[used])) if job.given(layer) else None
    read_not_soil(job)  # refuses it without a map
    kind = DESIGNS[job.choice("DESIGN")]
    return make_probability_sample(xy, values, used, strata, _read_record(job, columns), kind, job.log)


def read_judged_maps(job: Job) -> tuple[ProbabilitySample, list[MapAtSamples]]:
    """A probability sample, and the first bands of PREDICTIONS and VARIANCES at its points."""
    rasters, variances = (read_rasters(job, name) for name in ("PREDICTIONS", "VARIANCES"))
    classes = job.choice("KIND") == 2 or (job.choice("KIND") == 0 and any(r.source.class_names() for r in rasters))
    sample = read_probability(job, classes=classes)
    if variances and len(variances) != len(rasters):
        raise SoilGeostatError(tr("Give a variance raster for each map, in the same order, or none."))

    for raster in () if classes else rasters:
        warn_unless_estimate(job, raster.source.name, raster.first_band)
    for raster in variances:
        meaning = raster.first_band.meaning
        if meaning.quantity not in ("", *VARIANCES):
            fault = tr("'{layer}' holds {what}, and no variance. Choose another raster for VARIANCES.")
            raise SoilGeostatError(fault.format(layer=raster.source.name, what=meaning.in_words()))

    def at_samples(raster: RasterCovariate) -> Floats:
        return raster.values(raster.cells(sample.xy), [1])[:, 0]

    return sample, [
        MapAtSamples(
            raster.source.name,
            at_samples(raster),
            at_samples(variances[number]) if variances else None,
            raster.source.class_names() if classes else None,
            job.flag("MATCH_CASE"),
        )
        for number, raster in enumerate(rasters)
    ]


def read_allocation(job: Job) -> Allocation:
    """ALLOCATION, with PILOT, SD_FIELD and SECOND_PHASE."""
    rule, pilot = ALLOCATIONS[job.choice("ALLOCATION")], None
    if job.given("PILOT"):
        xy, values, known, _ = _read_rows(job, "PILOT", "PILOT_FIELD", False)
        pilot = xy[known], values[known]
    sds = read_valued_units(job, "MAP", "MAP_FIELD", "SD_FIELD").values if Allocation(rule).by_spread else None
    return Allocation(rule, sds, pilot, job.flag("SECOND_PHASE"))


def read_existing(job: Job, units: SoilMap) -> Floats:
    """The places of EXISTING, if it is given."""
    if not job.given("EXISTING"):
        return np.empty((0, 2))
    xy, feature, _ = read_points(job, "EXISTING", [])
    xy = without_strays(xy, feature + 1, job.log)
    placed = xy[np.isfinite(xy).all(axis=1)]
    if len(placed):
        check_near(job.label("EXISTING"), bounds_of(placed), units.polygons.bounds)
    return xy


def read_pairs(job: Job, layer: str, field: str, transform: Transform) -> list[PairLag]:
    """Points with the field pair and, as Random pairs writes them, perhaps lag, direction, stratum and weight."""
    fields = job.source(layer).fields()
    if fields.lookupField("pair") < 0:
        raise SoilGeostatError(
            tr("{layer} needs a field 'pair' with one number for both points of a pair.", layer=job.label(layer))
        )
    names = [name for name in ("pair", "lag", "direction", "stratum", "weight") if fields.lookupField(name) >= 0]
    xy, feature, (measured, *found) = read_points(
        job, layer, [field_index(job, layer, field), *map(fields.lookupField, names)]
    )
    columns, values = dict(zip(names, found)), measured_values(job, layer, job.text(field), measured)[feature]

    def codes(name: str) -> Integers:
        labels = labels_of(columns.get(name, [None] * len(measured)))
        return Legend.of(labels).codes(labels)[feature]

    def numbers(name: str) -> Floats:
        return numbers_of(job, columns.get(name, [None] * len(measured)), name)[feature]

    points = PairPoints(xy, codes("pair"), codes("lag"), numbers("direction"), codes("stratum"), numbers("weight"))
    return pair_lags(points, values, transform, job.label(layer), job.log)


def _read_rows(job: Job, layer: str, field: str, classes: bool) -> tuple[Floats, Any, Flags, dict[str, list[Any]]]:
    """All points, their values, which have both, and those fields of a drawn sample that they have."""
    fields = job.source(layer).fields()
    names = [name for name in DRAWN if fields.lookupField(name) >= 0 and name != job.text(field).lower()]
    xy, feature, (column, *drawn) = read_points(
        job, layer, [field_index(job, layer, field), *map(fields.lookupField, names)]
    )
    values = np.array(labels_of(column), object) if classes else measured_values(job, layer, job.text(field), column)
    values = values[feature]
    known = usable_points(xy, values, classes, job.label(layer), job.log)
    return xy, values, known, {name: [column[n] for n in feature.tolist()] for name, column in zip(names, drawn)}


def _read_record(job: Job, columns: dict[str, list[Any]]) -> RecordedDesign | None:
    """What the fields of Probability sample say of the design."""
    if "stratum" not in columns or "weight" not in columns:
        if "weight" in columns:
            job.log.warn(
                tr("The field 'weight' is not used: as the weight of a point, it needs a field 'stratum' too.")
            )
        return None
    weights = numbers_of(job, columns["weight"], "weight")
    areas = numbers_of(job, columns.get("strat_area", [None] * len(weights)), "strat_area")
    strata, designs = labels_of(columns["stratum"]), labels_of(columns.get("design", []))
    return RecordedDesign.of(strata, weights, areas, designs, job.flag("MATCH_CASE"))
