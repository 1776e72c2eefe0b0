"""A prescription as polygons, as a task for a terminal, and as a page for the driver."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString

from ...core.arrays import Floats
from ...core.messages import SoilGeostatError, tr
from ...core.prescription.placed import Prescription
from ...core.prescription.plan import Plan
from ...core.prescription.rates import UNITS
from ...core.prescription.taskdata import task_zip
from ...core.tasks import run_task
from ..reports import colours
from ..reports.prescriptions import drivers_section, opening
from ..running.job import Job
from . import styles
from .vectors import write_for_terminals

MANY_POLYGONS = 100  # the limit of an older terminal


def write_prescription(job: Job, plan: Plan, without_skill: Sequence[str]) -> None:
    """`without_skill` names the maps that are no better than the mean."""
    found = Prescription.of(plan, UNITS[job.choice("RATE_UNIT")], lambda xy: _in_degrees(job, xy))
    product, flat = " ".join(job.text("PRODUCT").split()), job.number("FLAT_RATE")
    if job.given("ISOXML"):
        field = job.source("MASK").sourceName() if job.given("MASK") else ""
        size = job.number("GRID_SIZE")
        job.write_bytes(
            "ISOXML", run_task(lambda: task_zip(found, product, field, size, job.log), job.stage(0.85, 0.92))
        )
    rates = found.by_rate()[0]
    palette = colours.of_rates(len(rates))
    if job.given("OUTPUT"):
        write_for_terminals(job, "OUTPUT", found.polygons, {"rate": found.rates})
        styles.present(job, "OUTPUT", product, styles.by_value("rate", rates.tolist(), palette, found.unit.name))
    if len(found.polygons) > MANY_POLYGONS:
        note = tr("Some older terminals take {most} polygons at most. A larger STEP or MINIMUM_AREA gives fewer.")
        job.log.info(note.format(most=MANY_POLYGONS))
    job.results["PRODUCT_NEEDED"] = found.needed(found.rates)
    job.report.facts[tr("Polygons")] = len(found.polygons)
    job.report.opening = opening(found, product, flat, without_skill)
    for sentence in job.report.opening:
        job.log.info(sentence)
    if without_skill:
        job.log.warn(job.report.opening[0])
    job.report.lead = lambda: drivers_section(plan, found, palette, flat, job.unit)


def _in_degrees(job: Job, xy: Floats) -> Floats:
    """By the project's own transformation, so that the polygons lie where the canvas shows the field."""
    line, degrees = QgsLineString(*xy.T.tolist()), QgsCoordinateReferenceSystem("EPSG:4326")
    try:
        line.transform(QgsCoordinateTransform(job.crs, degrees, job.context.transformContext()))
    except QgsCsException as error:
        raise SoilGeostatError(
            tr("The field has no place in longitude and latitude. Check the CRS of the layers.")
        ) from error
    return np.array([(line.xAt(number), line.yAt(number)) for number in range(len(xy))])
