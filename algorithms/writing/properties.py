"""The outputs for several properties: rasters with a band each, the targets, the summary and the report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core import memory
from ...core.grid import Grid
from ...core.mapping import Layers, Quantities
from ...core.messages import Feedback, tr
from ...core.methods.automatic import PropertyResult
from ...core.methods.groups import fields_by_map, places_by_map
from ...core.methods.propertymaps import PropertyMaps
from ...core.places.reach import check_targets_in_reach
from ...core.places.targets import Targets
from ..reading.features import one_per_place
from ..reading.places import RASTERS, read_quantities
from ..reading.properties import Properties
from ..reports.properties import models_section, opening, summary_section, validation_section
from ..running.job import Job
from . import styles
from .covariates import add_reach
from .rastersets import RasterSet
from .tables import write_rows
from .vectors import write_extended


class PropertyPredictions:
    """Make this before the fitting, so that a run that is too large is refused at once. Then call `write`."""

    def __init__(self, job: Job, given: Properties) -> None:
        self.job, self.given = job, given
        fields = fields_by_map(given.columns, given.groups)
        names = list(fields)
        self.rasters = RasterSet(job, given.region, ", ".join(names), by_band=True)
        self.rasters.read_units(names, fields=list(fields.values()))
        self.outputs = [name for name in RASTERS if job.given(name)]
        threshold, asked = next(iter(given.thresholds.values()), None), tuple(name.lower() for name in self.outputs)
        self.quantities = replace(read_quantities(job), names=asked, threshold=threshold)
        if self.outputs and not given.covariates.everywhere:
            job.log.warn(tr("No rasters are written, since covariate fields are not known between the targets."))
            self.outputs = []
        self.rasters.asked(dict.fromkeys(self.outputs, names))
        columns = 8 + len(given.covariates.names)
        self.rasters.plan(memory.for_samples(len(given.rows)) + 16.0 * columns * len(given.rows) * len(given.columns))

    def write(self, maps: PropertyMaps, outcomes: Sequence[PropertyResult], start: float) -> None:
        """Compute and write what is asked for, while the progress bar goes from `start` to its end."""
        job, given = self.job, self.given
        maps = replace(maps, thresholds=given.thresholds)
        middle = 0.97 if not given.targets else (start + 0.97) / 2 if self.outputs else start
        job.loading.group = tr("Soil properties")
        places = places_by_map(given.columns, given.groups, given.rows.xy)
        self.rasters.sampled_at({name: places[name] for name in maps.names})
        if self.outputs:
            self.rasters.check_reach()
            self.rasters.verdicts = {outcome.name: (outcome.grade, outcome.verdict) for outcome in outcomes}
            self._write_rasters(maps, job.stage(start, middle))
        if given.targets:
            check_targets_in_reach(self.rasters.reaches, given.targets, job.log)
            self._write_targets(maps, given.targets, self.quantities, job.stage(middle, 0.97))
        write_rows(job, "SUMMARY", [outcome.row(self.rasters.beyond.get(outcome.name)) for outcome in outcomes])
        job.report.opening = opening(outcomes, len(given.covariates.names))
        job.report.lead = lambda: summary_section(
            outcomes, self.quantities.confidence, self.rasters.units, self.rasters.beyond
        )
        add_reach(job, given.reach, given.rows.xy)
        job.report.add(lambda: validation_section(outcomes))
        job.report.add(lambda: models_section(outcomes, job.unit))

    def _write_rasters(self, maps: PropertyMaps, feedback: Feedback) -> None:
        """EXCEEDANCE has a band for each property that has a threshold."""
        given, bands = self.given, dict.fromkeys(self.outputs, maps.names)
        limited = [number for number, name in enumerate(maps.names) if name in maps.thresholds]
        if bands.pop("EXCEEDANCE", None) and limited:
            bands["EXCEEDANCE"] = [maps.names[number] for number in limited]

        def tiles() -> Iterator[tuple[Grid, Layers]]:
            for tile, layers in maps.tiles(given.region, self.quantities, feedback, self.job.executor):
                if "exceedance" in layers:
                    layers["exceedance"] = layers["exceedance"][limited]
                yield tile, layers

        self.rasters.thresholds = given.thresholds
        self.rasters.write(bands, tiles())
        self.rasters.present(given.rows.xy, given.soil_map.outlines if given.soil_map else None)

    def _write_targets(self, maps: PropertyMaps, targets: Targets, quantities: Quantities, feedback: Feedback) -> None:
        endings = {"pred": "prediction", "var": "variance", "lower": "lower", "upper": "upper"}
        endings |= {"p_exceed": "exceedance"} if quantities.threshold is not None else {}
        layers = maps.at(
            targets, self.given.target_fields, replace(quantities, names=tuple(endings.values())), feedback
        )
        columns = {
            f"{field}_{ending}": layers[name][number]
            for number, field in enumerate(maps.names)
            for ending, name in endings.items()
            if name != "exceedance" or field in maps.thresholds
        }
        write_extended(self.job, "OUTPUT", "TARGETS", one_per_place(self.job), columns)
        first = maps.names[0]
        styles.present(self.job, "OUTPUT", first, styles.graduated(len(columns), self.rasters.units[first]))
