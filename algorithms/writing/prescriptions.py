"""A prescription as polygons, as a task for a terminal, and as a page for the driver."""

from __future__ import annotations

from functools import partial

from ...core.messages import tr
from ...core.prescription.placed import Prescription
from ...core.prescription.plan import Plan
from ...core.prescription.rates import UNITS
from ...core.prescription.taskdata import task_zip
from ...core.tasks import run_task
from ..reading.prescriptions import GivenRule
from ..reports import colours
from ..reports.prescriptions import beside_the_rule, drivers_section, opening
from ..running.ground import in_degrees
from ..running.job import Job
from . import styles
from .vectors import write_for_terminals

MANY_POLYGONS = 100  # the limit of an older terminal
MOST_EXCESS = 0.05  # of the product that the rule asks, either way


def write_prescription(job: Job, plan: Plan, given: GivenRule) -> None:
    found = Prescription.of(plan, UNITS[job.choice("RATE_UNIT")], partial(in_degrees, job))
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
    job.report.opening = opening(found, product, flat, given.without_skill, given.stand_ins)
    for sentence in job.report.opening:
        job.log.info(sentence)
    if given.without_skill:
        job.log.warn(job.report.opening[0])
    _check(job, plan, found, given)
    job.report.lead = lambda: drivers_section(plan, found, palette, flat, job.unit)


def _check(job: Job, plan: Plan, found: Prescription, given: GivenRule) -> None:
    """Whether it gives what the rule asks, and where the samples tell."""
    if abs(found.excess) > MOST_EXCESS:
        remedy = tr("Rounding the rates and merging small patches did that: try a smaller STEP or MINIMUM_AREA.")
        job.log.warn(f"{beside_the_rule(found)} {remedy}")
    if given.reach and (beyond := given.reach.beyond(plan.polygons, given.settings.metres)):
        told = tr(
            "{part} of the field lie beyond the reach of the samples, where the rates are guesswork.", part=beyond
        )
        job.report.cautions.append(told)
        job.log.warn(f"{told} " + tr("Take samples there, or leave that part out with a MASK."))
