"""Sample points and plans, and estimates from a probability sample."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.labels import Legend
from ...core.messages import tr
from ...core.polygons import Polygons
from ...core.sampling.coverage import Coverage
from ...core.sampling.density import SampleGrid
from ...core.sampling.densityplan import DensitySettings
from ...core.sampling.drawing import DrawnPoints
from ...core.sampling.estimation import Row
from ...core.sampling.means import MeanEstimates
from ...core.sampling.pairplan import PairPoints
from ...core.soilmaps.soilmap import SoilMap
from ..reports import colours, coverage, openings
from ..reports.sampling import density_plot
from ..running.job import Job
from . import styles
from .tables import publish
from .vectors import write_points

HEADLINES = {
    "MEAN": "mean",
    "STANDARD_ERROR": "se",
    "LOWER_LIMIT": "lower",
    "UPPER_LIMIT": "upper",
    "SPATIAL_VARIANCE": "spatial_var",
    "FRACTION_ABOVE": "fraction",
}


def write_drawn_points(job: Job, drawn: DrawnPoints, legend: Legend, design: str) -> None:
    columns = {"stratum": [legend.names[code] for code in drawn.codes], "weight": drawn.weights}
    write_points(job, "OUTPUT", drawn.xy, columns | {"design": [design] * len(drawn.xy), "strat_area": drawn.areas})
    palette = dict(zip(legend.names, colours.of_classes(len(legend))))
    styles.present(job, "OUTPUT", job.source("MAP").sourceName(), styles.categorised("stratum", palette))


def write_coverage(job: Job, found: Coverage, units: SoilMap) -> None:
    """The field `name` is what a GPS receiver shows."""
    numbers, kinds = np.arange(1, len(found.xy) + 1), ["close" if close else "spread" for close in found.close]
    columns = {"number": numbers, "name": [str(number).zfill(len(str(len(numbers)))) for number in numbers]}
    write_points(
        job, "OUTPUT", found.xy, columns | {"unit": [units.legend.names[code] for code in found.codes], "kind": kinds}
    )
    style = styles.categorised("kind", {"spread": colours.DATA, "close": colours.MODEL})
    styles.present(job, "OUTPUT", job.source("MAP").sourceName(), styles.labelled("number", style))
    job.headline("MEAN_VARIANCE", found.after.variance)
    job.report.opening = coverage.opening(found, job.unit)
    job.report.add(lambda: coverage.coverage_section(found, units.polygons, job.unit))


def write_drawn_pairs(job: Job, drawn: PairPoints, legend: Legend) -> None:
    names = (*legend.names, "")
    columns = {"pair": drawn.pair, "lag": drawn.lag, "direction": drawn.direction}
    write_points(
        job, "OUTPUT", drawn.xy, columns | {"stratum": [names[code] for code in drawn.stratum], "weight": drawn.weight}
    )


def write_means(job: Job, found: MeanEstimates, confidence: float) -> None:
    for output, field in HEADLINES.items():
        job.headline(output, found.rows[0].get(field, math.nan))
    job.report.opening = openings.of_means(job.text("FIELD"), found.rows[0], confidence)
    job.headline("RELATIVE_PRECISION", found.relative_precision)
    publish(job, "OUTPUT", found.rows, tr("Limits are of the {level:.0%} confidence interval.", level=confidence))
    text = tr(
        "What other designs of this size would have given. Relative precision is the variance of simple random "
        "sampling over theirs."
    )
    publish(job, "DESIGNS", found.other_designs, text)


def write_qualities(job: Job, rows: Sequence[Row], settings: DensitySettings) -> None:
    text = tr(
        "At the place furthest from all samples. With logs, the limits at points "
        "are factors on the predicted median. Those of blocks are of the estimated median over the true one, so divide "
        "an estimate by them. The excess is the share by which a block's estimate must exceed a threshold, for the "
        "true "
        "median to do so with a probability of {chance:g}. The figure as published is larger.",
        chance=settings.probability,
    )
    publish(job, "OUTPUT", rows, text, [density_plot(rows, settings)])


def write_sampling_grid(job: Job, grid: SampleGrid, area: Polygons) -> None:
    """POINTS. The grid's spacing is NaN if none was found."""
    if math.isnan(grid.spacing):
        job.log.warn(tr("No grid is written. That needs a target that can be met, or a single spacing."))
        return
    xy = grid.within(area)
    write_points(job, "POINTS", xy, {"number": np.arange(1, len(xy) + 1)})
    job.log.info(tr("The grid has {count:,} points in the area.", count=len(xy)))
