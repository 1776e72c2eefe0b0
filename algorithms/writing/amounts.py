"""The outputs of joint realisations: rasters, the amounts of the zones, and the report."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping, Sequence

from qgis.core import QgsWkbTypes

from ...core.arrays import Floats
from ...core.formula import Formula
from ...core.grid import Grid
from ...core.mapping import Layers
from ...core.messages import SoilGeostatError, tr
from ...core.methods.automatic import PropertyResult
from ...core.methods.automaticsimulation import quantity_names
from ...core.methods.change import Surveys, detectable
from ...core.methods.groups import fields_by_map, places_by_map
from ...core.methods.jointruns import Asked, JointRun, Simulated, memory_needed
from ...core.places.reach import check_zones, shared_reaches
from ...core.simulation.amounts import Amounts, ZonePolygons
from ...core.surveys.units import StatedUnits
from ...core.tasks import run_task
from ..reading.features import each_feature
from ..reading.properties import Properties
from ..reports import amounts as reports
from ..reports.page import Section
from ..reports.properties import summary_section
from ..running.job import Job
from . import styles
from .covariates import add_reach
from .rastersets import RasterSet, check_bands
from .vectors import write_extended, write_shapes

FEW = 100  # realisations
LAYERS = {
    "PREDICTION": "mean",
    "MEAN": "mean",
    "VARIANCE": "variance",
    "MEDIAN": "median",
    "LOWER": "lower",
    "UPPER": "upper",
    "EXCEEDANCE": "exceedance",
    "STACK": "stack",
}


def write_amounts(
    job: Job, zones: ZonePolygons, amounts: Sequence[Amounts], units: Mapping[str, str], more: Layers | None = None
) -> None:
    """OUTPUT, and the report's histograms and table. With several quantities, fields start with their names.

    A change has `more` fields.
    """
    confidence = job.number("CONFIDENCE") or 0.0
    rows, columns = slice(-1) if zones.polygons else slice(None), {"cells": amounts[0].cells}
    for one in amounts:
        prefix = f"{one.name}_" if len(amounts) > 1 else ""
        fields = one.fields(confidence, units.get(one.name, ""))
        columns |= {name if name == "area" else prefix + name: own for name, own in fields.items()}
    columns = {name: values[rows] for name, values in (columns | (more or {})).items()}
    features = list(each_feature(job, "ZONES")) if zones.polygons else []
    names = [_name(number, feature.attributes()) for number, feature in enumerate(features, start=1)]
    if job.given("OUTPUT") and features:
        write_extended(job, "OUTPUT", "ZONES", features, columns)
    elif job.given("OUTPUT"):
        write_shapes(job, "OUTPUT", QgsWkbTypes.Type.MultiPolygon, [zones.whole], columns)
    first = amounts[0].name
    styles.present(job, "OUTPUT", _short(first), styles.graduated(len(columns) - 1, units.get(first, "")))

    def lead() -> Section:
        blocks = reports.histograms(amounts, units, confidence, bool(more))
        if len(names) > 1:
            blocks += reports.zone_tables(amounts, names, units, confidence, more or {})
        return Section("", blocks)

    job.report.lead = lead


def warn_of_few(job: Job, realisations: int) -> None:
    if realisations < FEW:
        job.log.warn(tr("With so few realisations the limits are rough. Draw 100 or more before you act on them."))


class _JointOutputs:
    """Make this before the fitting, so that a run that is too large is refused at once."""

    def __init__(
        self,
        job: Job,
        given: Properties,
        zones: ZonePolygons,
        names: Sequence[str],
        thresholds: Mapping[str, float],
        maps: int,
    ) -> None:
        """Of the quantities with these `names`, for which each realisation has so many `maps`."""
        self.job, self.given, self.zones, self.names = job, given, zones, names
        self.count, shown = job.count("REALISATIONS") or 1, list(map(_short, names))
        self.rasters = RasterSet(job, given.region, ", ".join(shown), by_band=len(names) > 1)
        self.rasters.thresholds = {_short(name): value for name, value in thresholds.items()}
        self._limited = [number for number, name in enumerate(names) if name in thresholds]
        if job.given("STACK"):
            check_bands(len(names) * self.count)
        prefixes = [f"{name}_" for name in names] if len(names) > 1 else [""]
        numbers = range(1, self.count + 1) if job.given("STACK") else ()
        stack = [f"{prefix}{number}" for prefix in prefixes for number in numbers]
        bands = dict.fromkeys(LAYERS, shown) | {"STACK": stack, "EXCEEDANCE": [shown[n] for n in self._limited]}
        self.bands = self.rasters.asked(bands)
        layers = tuple(dict.fromkeys(LAYERS[name] for name in self.bands))
        warn_of_few(job, self.count)
        self.asked = Asked(layers, job.number("CONFIDENCE") or 0.0, thresholds)
        if not self.bands:  # otherwise the plan does so
            given.region.check_for_maps(job.log)
        stacked = len(names) if job.given("STACK") else 0
        self.rasters.plan(memory_needed(len(given.rows), maps, self.count, len(zones.polygons) + 1, stacked))
        text = tr("{count:,}, from seed {seed}", count=self.count, seed=job.count("SEED") or 0)
        job.report.facts[tr("Realisations")] = text

    @property
    def units(self) -> dict[str, str]:
        return {name: self.rasters.units.get(_short(name), "") for name in self.names}

    def _run(self, simulated: Simulated, places: Sequence[Sequence[Floats]], start: float) -> list[Amounts]:
        """Each quantity rests on samples at one or more sets of `places`, and reaches as far as all of them do."""
        job, given = self.job, self.given
        self.rasters.reaches = run_task(
            lambda: shared_reaches(dict(zip(map(_short, self.names), places))), job.log.creep(0.0)
        )
        self.rasters.check_reach()
        check_zones(self.rasters.reaches, self.zones.polygons, job.log)
        run = JointRun(simulated, given.region, self.zones, self.asked)

        def tiles() -> Iterator[tuple[Grid, Layers]]:
            for tile, layers in run.tiles(job.stage(start, 0.96), job.executor):
                if "exceedance" in layers:
                    layers["exceedance"] = layers["exceedance"][self._limited]
                yield tile, {name.lower(): layers[LAYERS[name]] for name in self.bands}

        self.rasters.write(self.bands, tiles())
        outlines = given.soil_map.outlines if given.soil_map else None
        self.rasters.present(given.rows.xy, self.zones.present.edges if self.zones.polygons else outlines)
        return run.amounts(job.log)


class SimulatedAmounts(_JointOutputs):
    def __init__(self, job: Job, given: Properties, zones: ZonePolygons, formula: Formula | None) -> None:
        fields, names = fields_by_map(given.columns, given.groups), quantity_names(given.columns, given.groups, formula)
        if formula and job.given("THRESHOLDS"):
            raise SoilGeostatError(tr("A formula has one result. Give its limit as THRESHOLD, and clear THRESHOLDS."))
        if formula is None:
            super().__init__(job, given, zones, names, given.thresholds, len(fields))
            self.rasters.read_units(names, fields=list(fields.values()))
        else:
            threshold = job.number("THRESHOLD")
            thresholds = {} if threshold is None else dict.fromkeys(names, threshold)
            super().__init__(job, given, zones, names, thresholds, len(fields))
            self.rasters.units = dict.fromkeys(map(_short, names), StatedUnits(job.text("UNITS")).for_all)
            self.rasters.metadata["FORMULA"] = job.report.facts[tr("Formula")] = formula.text

    def write(self, simulated: Simulated, outcomes: Sequence[PropertyResult]) -> None:
        job, confidence = self.job, self.asked.confidence
        job.loading.group = tr("Soil properties")
        self.rasters.verdicts = {outcome.name: (outcome.grade, outcome.verdict) for outcome in outcomes}
        each = list(places_by_map(self.given.columns, self.given.groups, self.given.rows.xy).values())
        size = len(each) // len(self.names)  # a formula rests on all fields of its group
        amounts = self._run(simulated, [each[first : first + size] for first in range(0, len(each), size)], 0.4)
        write_amounts(job, self.zones, amounts, self.units)
        job.report.opening = reports.of_amounts(amounts, self.units, confidence)
        for sentence in job.report.opening:
            job.log.info(sentence)
        units = {outcome.name: self.units.get(outcome.name, "") for outcome in outcomes}
        title = tr("How well each property is mapped")
        job.report.add(lambda: Section(title, summary_section(outcomes, confidence, units, self.rasters.beyond).blocks))
        add_reach(job, self.given.reach, self.given.rows.xy)


class ChangeAmounts(_JointOutputs):
    def __init__(self, job: Job, given: Properties, zones: ZonePolygons) -> None:
        name = given.columns[0].name
        super().__init__(job, given, zones, [name], {name: job.number("THRESHOLD") or 0.0}, 2)
        self.rasters.read_units([self.rasters.subject], fields=[name])
        self.rasters.signed = True
        if len(zones.polygons) > 1 and not given.covariates.class_names:
            job.log.info(tr("If the zones were managed differently, give them as MAP too. The change may then step."))

    def write(self, simulated: Simulated, surveys: Surveys) -> None:
        job, confidence = self.job, self.asked.confidence
        self.rasters.metadata |= dict(zip(("BEFORE", "AFTER"), surveys.labels))
        (amounts,) = self._run(simulated, [surveys.places], 0.3)
        least = detectable(amounts, confidence)
        write_amounts(job, self.zones, [amounts], self.units, {"detectable": least})
        text = tr("{first:,} and {second:,} samples, which share {paired:,} places")
        counts = text.format(first=surveys.counts[0], second=surveys.counts[1], paired=surveys.paired)
        job.report.facts[tr("Surveys")] = counts
        job.log.info(f"{tr('Surveys')}: {counts}")
        job.report.opening = reports.of_change(amounts, self.units[amounts.name], confidence, surveys, least[-1])
        for sentence in job.report.opening:
            job.log.info(sentence)
        add_reach(job, self.given.reach, self.given.rows.xy)


def _short(name: str) -> str:
    """A long formula would not fit a legend."""
    return name if len(name) <= 80 else f"{name[:79]}\N{HORIZONTAL ELLIPSIS}"


def _name(row: int, attributes: Sequence[object]) -> str:
    """Of a zone: its row, and the first text that it has."""
    return " ".join([str(row), *[textwrap.shorten(one, 40) for one in attributes if isinstance(one, str)][:1]])
