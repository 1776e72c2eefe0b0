"""The report's picture of where covariates say little."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.messages import SILENT, Stage, tr
from ...core.methods.covariates import CovariateReach, check_covariates
from ...core.places.region import Region
from ..reading.covariates import read_covariates
from ..reports.maps import MapPanel, map_section
from ..reports.page import Section
from ..running.job import Job

COLOURS = ("#e8eef2", "#d95f02", "#7f7f7f")


def show_reach(job: Job, xy: Floats, region: Region) -> None:
    """Of the run's `COVARIATES`, which the method has warned of already."""
    if job.given("REPORT") and job.given("COVARIATES"):
        quiet = Stage(job.log.creep(0.0), log=SILENT)
        add_reach(job, check_covariates(read_covariates(job, None), xy, region, quiet), xy)


def add_reach(job: Job, reach: CovariateReach | None, xy: Floats) -> None:
    """With the samples at `xy`."""
    if reach is None:
        return
    classes = (tr("within"), tr("beyond"), tr("no value"))
    panel = MapPanel(tr("Sampled range of the covariates"), reach.cells + 1, COLOURS, classes=classes)
    text = tr(
        "Where a covariate lies beyond its range at the samples, or has no value, the map is less sure than "
        "cross-validation says. More samples there would help most."
    )

    def section() -> Section:
        picture = map_section([panel], reach.grid.bounds, xy, None, job.unit)
        return Section(tr("Beyond the samples"), [text, *picture.blocks])

    job.report.add(section)
