"""All the outputs of a method for a continuous property, from its predictor."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ...core import memory
from ...core.arrays import Floats
from ...core.grid import Grid
from ...core.kriging.system import MOST_DATA
from ...core.mapping import Layers, Quantities, predict_tiles
from ...core.messages import Feedback, tr
from ...core.methods.verdict import check_sign, lowest_of
from ...core.places.reach import check_targets_in_reach
from ...core.places.targets import Targets, predict_targets
from ...core.prediction import Predictor
from ...core.samples import Samples
from ...core.soilmaps.areacells import window_over
from ...core.validation.crossvalidation import UNJUDGED, CheckedPredictor, verdict_text
from ..reading.features import one_per_place
from ..reading.places import RASTERS, Request
from ..reports import openings
from ..running.job import Job
from . import styles
from .covariates import show_reach
from .rastersets import Bands, RasterSet
from .validation import write_verdict
from .vectors import write_extended


@dataclass(frozen=True)
class Extras:
    """What one method adds to the common outputs.

    `bands` gives the band names of its own rasters, whose values are the estimate's extras of that name in lower case.
    `fields` names those that go into OUTPUT too. `watch` is shown every tile of the prediction.
    `areal_values` are data beside the samples. `checked` are the samples to cross-validate at, if not the survey's.
    """

    bands: Mapping[str, Sequence[str]] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)
    watch: Callable[[Grid, Floats], None] | None = None
    areal_values: Floats = field(default_factory=lambda: np.empty(0))
    checked: Samples | None = None


class Predictions:
    """Make this before the method is fitted, so that a run that is too large is refused at once. Then call `write`."""

    def __init__(self, job: Job, request: Request, on_cells: bool = False) -> None:
        """With `on_cells`, the method holds the whole map as cells."""
        self.job, self.request, self.grid = job, request, request.region.grid
        of_areas = job.raster("AREA_RASTER").name if job.given("AREA_RASTER") else job.text("AREA_FIELD")
        self.rasters = RasterSet(job, request.region, job.text("FIELD") or of_areas)
        self.rasters.read_units()
        self._plan(on_cells)
        transform = request.quantities.transform
        self.rasters.metadata["TRANSFORM"] = f"log(value + {transform.shift:g})" if transform.log else "none"
        if transform.log:
            self.rasters.variance_of_logs = True
            self.rasters.titles["VARIANCE"] = tr("Prediction variance of the logs")

    def write(self, predictor: CheckedPredictor, extras: Extras | None = None, start: float = 0.25) -> None:
        """Compute and write what is asked for, while the progress bar goes from `start` to its end."""
        job, request, extras = self.job, self.request, extras or Extras()
        survey, targets, quantities = request.survey, request.targets, request.quantities
        if survey:
            checked = replace(survey, samples=extras.checked or survey.samples)
            verdict = write_verdict(job, request, checked, predictor, job.stage(start, start + 0.05), self.rasters.unit)
            quantities, start = replace(quantities, errors=verdict.errors), start + 0.05
            found, scores = verdict.found, verdict.exceedance
            self.rasters.verdicts = {self.rasters.subject: (found.grade(scores), found.verdict(scores))}
            show_reach(self.job, survey.samples.xy, self.request.region)
        elif request.soil_map:
            self.rasters.verdicts = {self.rasters.subject: (UNJUDGED, verdict_text(UNJUDGED))}
            job.report.opening = openings.of_areas_alone(self.rasters.subject, len(request.soil_map.polygons))
        bands = self.rasters.asked({**{name: [name.lower()] for name in RASTERS}, **extras.bands})
        self.rasters.sampled_at(survey.samples.xy if survey else None)
        if bands:
            self.rasters.check_reach()
        middle = 0.97 if not targets else (start + 0.97) / 2 if bands else start
        lowest = np.full(2, np.inf)
        if bands or (extras.watch and (job.given("REPORT") or not targets)):
            lowest = self._write_rasters(predictor, quantities, bands, extras, job.stage(start, middle))
        if targets:
            layers = self._write_targets(predictor, targets, quantities, extras, job.stage(middle, 0.97))
            lowest = np.minimum(lowest, lowest_of(layers))
        data = np.append(extras.areal_values, survey.measured.values if survey else [])
        transform = quantities.transform if job.algorithm.parameterDefinition("TRANSFORM") else None
        check_sign(lowest[0], data, transform, job.log, lowest[1])

    def _plan(self, on_cells: bool) -> None:
        job, survey, soil_map = self.job, self.request.survey, self.request.soil_map
        rasters = [d.name() for d in job.algorithm.destinationParameterDefinitions() if d.type() == "rasterDestination"]
        several = {"MEMBERSHIP": soil_map.legend.names if soil_map else (), "WEIGHTS": ("",) * 3}
        self.rasters.asked({name: several.get(name, [name]) for name in rasters})
        count, neighbours = len(survey.samples) if survey else 0, job.count("NEIGHBOURS")
        # The solver refuses a larger system in its own words, and within classes it may well be smaller.
        needed = memory.for_samples(count, None if (neighbours or count) > MOST_DATA else neighbours)
        if soil_map and on_cells:
            needed += memory.for_areas(window_over(self.grid, soil_map.polygons.bounds).size)
        self.rasters.plan(needed)

    def _write_rasters(
        self, predictor: Predictor, quantities: Quantities, bands: Bands, extras: Extras, feedback: Feedback
    ) -> Floats:
        """Gives the `lowest_of` all tiles."""
        request, lowest = self.request, np.full(2, np.inf)
        quantities = replace(quantities, names=tuple({"prediction", *(name.lower() for name in bands)}))

        def tiles() -> Iterator[tuple[Grid, Layers]]:
            mask, executor = request.region.mask, self.job.executor
            for tile, layers in predict_tiles(predictor, self.grid, quantities, mask, feedback, executor):
                np.minimum(lowest, lowest_of(layers), out=lowest)
                if extras.watch:
                    extras.watch(tile, layers["prediction"])
                yield tile, layers

        self.rasters.write(bands, tiles())
        self.rasters.present(
            request.survey.samples.xy if request.survey else None,
            request.soil_map.polygons.edges if request.soil_map else None,
        )
        return lowest

    def _write_targets(
        self, predictor: Predictor, targets: Targets, quantities: Quantities, extras: Extras, feedback: Feedback
    ) -> Layers:
        """Write OUTPUT, and give its quantities."""
        fields = {"pred": "prediction", "var": "variance", "lower": "lower", "upper": "upper"}
        fields |= {"median": "median"} if quantities.transform.log else {}
        fields |= {"p_exceed": "exceedance"} if quantities.threshold is not None else {}
        fields |= extras.fields
        check_targets_in_reach(self.rasters.reaches, targets, self.job.log)
        layers = predict_targets(predictor, targets, replace(quantities, names=tuple(fields.values())), feedback)
        columns = {field: layers[name] for field, name in fields.items()}
        if "in_zone" in columns:
            columns["in_zone"] = np.ma.array(columns["in_zone"] > 0, int, mask=np.isnan(columns["pred"]))
        write_extended(self.job, "OUTPUT", "TARGETS", one_per_place(self.job), columns)
        styles.present(self.job, "OUTPUT", self.rasters.subject, styles.graduated(len(columns), self.rasters.unit))
        return layers
