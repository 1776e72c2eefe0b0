"""All the outputs of a simulation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable

import numpy as np

from ...core import memory
from ...core.arrays import Flags, Floats
from ...core.classes.bme import BmeClasses
from ...core.classes.prediction import ClassPredictor, class_layers
from ...core.grid import Grid
from ...core.mapping import Layers
from ...core.messages import Feedback, tr
from ...core.methods.classes import ClassSurvey, score_classes
from ...core.methods.classsimulation import map_agreement, units_on
from ...core.methods.draws import AnySimulator, Draws
from ...core.methods.propertymodel import PropertyModel, PropertySetting
from ...core.simulation.batches import batch_size
from ...core.simulation.gaussian import GaussianSimulator
from ...core.simulation.summary import ClassTally, ValueTally
from ...core.simulation.tiles import MOST_COARSE
from ...core.tasks import run_task, run_tasks
from ..reports import openings
from ..reports.classes import reproduction_section, scores_section
from ..reports.simulations import realisations_section
from ..running.job import Job
from .classes import class_bands, report_covariates, report_map_table
from .covariates import show_reach
from .models import write_class_models, write_coefficients, write_model, write_trend
from .rastersets import Bands, RasterSet, check_bands, write_tiles


class StackOutput:
    """STACK, with a band for each realisation. Making it plans the run's memory and disk space."""

    def __init__(
        self, job: Job, rasters: RasterSet, draws: Draws, samples: int, item_bytes: int, cell_bytes: int
    ) -> None:
        self.job, self.rasters, self.draws = job, rasters, draws
        check_bands(draws.count)
        self.bands = rasters.asked({"STACK": [str(n + 1) for n in range(draws.count)]})
        cells = MOST_COARSE if draws.tiling else draws.grid.size
        batch = min(batch_size(cells, item_bytes), draws.count) * item_bytes * cells
        rasters.plan(memory.for_samples(samples) + memory.for_realisations(cells, batch, cell_bytes))
        job.report.facts[tr("Realisations")] = tr("{count:,}, from seed {seed}", count=draws.count, seed=draws.seed)

    def write(
        self,
        simulator: AnySimulator,
        feedback: Feedback,
        summarise: Callable[[Grid, Flags, Iterator[Floats]], Iterable[tuple[Grid, Layers]]],
        summaries: Bands,
        offset: int = 0,
    ) -> None:
        """Draw and write the realisations, plus `offset`; and the `summaries` that `summarise` makes of each tile's."""

        def passed_on(tile: Grid, realisations: Iterator[Floats]) -> Iterator[Floats]:
            for number, values in enumerate(realisations):
                for writer in stack.values():
                    writer.write(tile, values + offset, first_band=number)
                yield values

        with self.rasters.opened(self.bands) as stack, self.rasters.opened(summaries) as writers:
            for tile, wanted, realisations in self.draws.by_tile(simulator, feedback, self.job.executor):
                write_tiles(writers, summarise(tile, wanted, passed_on(tile, realisations)))


class ClassRealisations:
    """Make this before the simulator, so that a run that is too large is refused at once. Then call `write`."""

    def __init__(self, job: Job, survey: ClassSurvey, draws: Draws, item_bytes: int, class_bytes: int = 0) -> None:
        """The simulator takes `item_bytes` for a cell of a realisation, and `class_bytes` for each class in a cell."""
        self.job, self.survey, self.draws, self.legend = job, survey, draws, survey.observations.legend
        self.rasters = RasterSet(job, draws.region, survey.field, self.legend)
        self.bands = self.rasters.asked(class_bands(self.legend))
        cell_bytes = len(self.legend) * (class_bytes + (2 if self.bands else 0))
        self.stack = StackOutput(job, self.rasters, draws, len(survey.observations), item_bytes, cell_bytes)
        report_map_table(job, survey)

    def write(self, simulator: AnySimulator, method: ClassPredictor, start: float = 0.2) -> None:
        job, grid, prior = self.job, self.draws.grid, self.survey.prior
        tally = ClassTally(grid, self.draws.wanted, len(self.legend), bool(self.bands), job.given("REPORT"))
        agreement = map_agreement(prior)

        def summarise(tile: Grid, wanted: Flags, realisations: Iterator[Floats]) -> Iterable[tuple[Grid, Layers]]:
            tally.move_to(wanted)
            if agreement:
                agreement.move_to(units_on(prior, tile, job.stage(start, start)), wanted)
            for codes in realisations:
                tally.add(codes)
                if agreement:
                    agreement.add(codes)
            stage = job.stage(0.92, 0.97) if tile == grid else job.stage(start, start)
            parts = tile.tiles() if self.bands else []
            return run_tasks(lambda part: (part, class_layers(tally.frequencies(tile.slices(part)))), parts, stage)

        self.rasters.sampled_at(self.survey.places if self.draws.conditional else None)
        self.rasters.check_reach()
        self.stack.write(simulator, job.stage(start, 0.92), summarise, self.bands, offset=1)
        if agreement:
            job.headline("MAP_AGREEMENT", agreement.found)
            job.headline("IMPLIED_AGREEMENT", agreement.implied)
        self.rasters.present(self.survey.places, self.survey.outlines)
        two_point = method.two_point if isinstance(method, BmeClasses) else None
        job.report.add(lambda: reproduction_section(tally, prior, self.survey.observations, two_point, job.unit))
        judged = self.draws.conditional and job.given("REPORT")
        scores = run_task(lambda: score_classes(method), job.stage(0.97, 0.97)) if judged else None
        job.report.opening = openings.of_class_realisations(
            self.survey.field, self.draws.count, scores, bool(prior.map), bool(prior.described.any())
        )
        if scores:
            job.report.add(lambda: scores_section(*scores, self.legend, bool(prior.map)))
        report_covariates(job, self.survey, self.draws.region)


class PropertyRealisations:
    """Make this before the model is fitted, so that a run that is too large is refused at once."""

    def __init__(self, job: Job, setting: PropertySetting, draws: Draws, field_bytes: int = 0) -> None:
        """The field itself takes `field_bytes` a cell."""
        self.job, self.grid, degree = job, draws.grid, setting.trend.degree
        self.rasters = RasterSet(job, draws.region, job.text("FIELD") or tr("Simulation"))
        self.rasters.read_units()
        self.bands = self.rasters.asked({"MEAN": ["mean"], "VARIANCE": ["variance"]})
        terms = sum(len(covariate.names) for covariate in setting.trend.covariates) + degree * (degree + 3) // 2
        samples = len(setting.survey.samples) if setting.survey else 0
        cell_bytes = (
            field_bytes + 4 * terms + (32 if self.bands else 0) + (len(setting.legend) if setting.strata else 0)
        )
        self.stack = StackOutput(job, self.rasters, draws, samples, GaussianSimulator.item_bytes, cell_bytes)

    def write_model(self, fitted: PropertyModel) -> None:
        if fitted.strata and fitted.trend:
            write_class_models(self.job, fitted.setting.legend, fitted.strata)
            write_coefficients(self.job, fitted.trend)
        elif fitted.settled:
            write_model(self.job, fitted.settled)
            if fitted.trend:  # a constant mean, whose residuals have the variogram just shown
                write_coefficients(self.job, fitted.trend)
        elif fitted.trend:
            write_trend(self.job, fitted.trend)

    def write(self, simulator: AnySimulator, fitted: PropertyModel) -> None:
        job, grid, survey, soil_map = self.job, self.grid, fitted.setting.survey, fitted.setting.soil_map
        tally = ValueTally(grid, fitted.transform.working, bool(self.bands), kept=10 if job.given("REPORT") else 0)
        lowest = np.array(np.inf)

        def summarise(tile: Grid, _: Flags, realisations: Iterator[Floats]) -> Iterable[tuple[Grid, Layers]]:
            tally.move_on()
            for values in realisations:
                tally.add(values)
                np.fmin(lowest, np.fmin.reduce(values, axis=None), out=lowest)
            return ((part, tally.layers(tile.slices(part))) for part in tile.tiles() if self.bands)

        self.rasters.sampled_at(survey.samples.xy if survey and self.stack.draws.conditional else None)
        self.rasters.check_reach()
        self.stack.write(simulator, job.stage(0.3, 0.95), summarise, self.bands)
        fitted.check_sign(float(lowest), job.log)
        self.rasters.present(fitted.samples.xy, soil_map.outlines if soil_map else None)
        draws = self.stack.draws
        job.report.opening = openings.of_realisations(
            self.rasters.subject, draws.count, draws.conditional and bool(survey)
        )
        measured = survey.measured.values if survey else None
        job.report.add(lambda: realisations_section(tally, measured, fitted.samples, fitted.model, job.unit))
        if survey:
            show_reach(job, survey.samples.xy, self.rasters.region)
