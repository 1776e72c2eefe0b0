"""All the outputs of a method that predicts classes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import memory
from ...core.arrays import Floats
from ...core.classes.prediction import ClassPredictor, ClassScores, class_layers, class_tiles
from ...core.labels import Legend
from ...core.methods.classes import ClassSurvey, class_targets, covariate_verdict, score_classes
from ...core.places.reach import check_targets_in_reach
from ...core.places.region import Region
from ...core.places.targets import Targets
from ...core.tasks import run_task
from ..reading.features import one_per_place
from ..reports import colours, openings
from ..reports.classes import covariates_section, map_table_section, scores_section
from ..running.job import Job
from . import styles
from .covariates import show_reach
from .rastersets import RasterSet
from .vectors import write_extended


def class_bands(legend: Legend) -> dict[str, Sequence[str]]:
    return {"CLASSES": ["class"], "PROBABILITIES": legend.names, "ENTROPY": ["entropy"]}


def class_columns(legend: Legend, probabilities: Floats) -> dict[str, object]:
    """The fields class, p_max and p_<class> for probabilities (classes, n)."""
    layers = class_layers(probabilities)
    names = [None if np.isnan(code) else legend.names[int(code) - 1] for code in layers["classes"]]
    return {"class": names, "p_max": layers["p_max"]} | {
        "p_max_" if name == "max" else f"p_{name}": values for name, values in zip(legend.names, probabilities)
    }


def present_classes(job: Job, subject: str, legend: Legend, columns: int) -> None:
    """Colour OUTPUT by the first of its last so many fields."""
    palette = dict(zip(legend.names, colours.of_classes(len(legend))))
    styles.present(job, "OUTPUT", subject, styles.categorised(-columns, palette))


def report_map_table(job: Job, survey: ClassSurvey) -> None:
    class_map = survey.prior.map
    if class_map:
        job.report.add(lambda: map_table_section(survey.prior, survey.observations.legend, class_map.legend))


def report_covariates(job: Job, survey: ClassSurvey, region: Region) -> None:
    """After the report has its opening."""
    trial = survey.trial
    if trial:
        made, good, *advice = job.report.opening
        job.report.opening = [made, good, covariate_verdict(trial), *advice]
        job.report.add(lambda: covariates_section(trial))
    if survey.prior.covariates:
        show_reach(job, survey.observations.exact_xy, region)


class ClassPredictions:
    """Make this before the method is fitted, so that a run that is too large is refused at once. Then call `write`."""

    def __init__(self, job: Job, survey: ClassSurvey, region: Region, targets: Targets | None) -> None:
        self.job, self.survey, self.legend, self.targets = job, survey, survey.observations.legend, targets
        self.rasters = RasterSet(job, region, survey.field, self.legend)
        above = [f"above {name}" for name in self.legend.names[:-1]]
        self.bands = self.rasters.asked(class_bands(self.legend) | {"EXCEEDANCE": above})
        self.rasters.plan(memory.for_samples(len(survey.observations)))
        report_map_table(job, survey)

    def write(self, predictor: ClassPredictor) -> None:
        job, region = self.job, self.rasters.region
        self.rasters.sampled_at(self.survey.places)
        if self.bands:
            self.rasters.check_reach()
        if self.targets:
            check_targets_in_reach(self.rasters.reaches, self.targets, job.log)
        self._write_scores(run_task(lambda: score_classes(predictor), job.stage(0.15, 0.2)))
        report_covariates(job, self.survey, region)
        middle = 0.97 if not self.targets else 0.6 if self.bands else 0.2
        if self.bands:
            self.rasters.write(
                self.bands, class_tiles(predictor, region.grid, region.mask, job.stage(0.2, middle), job.executor)
            )
            self.rasters.present(self.survey.places, self.survey.outlines)
        if self.targets:
            probabilities, errors = class_targets(predictor, self.targets, job.stage(middle, 0.97))
            columns = class_columns(self.legend, probabilities)
            columns |= {} if errors is None else {f"se_{name}": row for name, row in zip(self.legend.names, errors)}
            write_extended(job, "OUTPUT", "TARGETS", one_per_place(job), columns)
            present_classes(job, self.survey.field, self.legend, len(columns))

    def _write_scores(self, scores: tuple[ClassScores, ClassScores] | None) -> None:
        job, with_map = self.job, bool(self.survey.prior.map)
        if scores is None:
            for name in ("PURITY", "BRIER_SCORE", "MAP_PURITY", "MAP_BRIER_SCORE"):
                job.headline(name, np.nan)
            job.report.opening = openings.of_components(self.survey.field)
            return
        found, prior = scores
        job.headline("PURITY", found.purity)
        job.headline("BRIER_SCORE", found.brier)
        if with_map:
            job.headline("MAP_PURITY", prior.purity)
            job.headline("MAP_BRIER_SCORE", prior.brier)
        job.report.opening = openings.of_classes(
            self.survey.field, len(self.survey.observations), found, prior, with_map
        )
        job.report.add(lambda: scores_section(found, prior, self.legend, with_map))
