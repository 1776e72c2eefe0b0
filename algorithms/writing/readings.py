"""A log of readings, parted into the sound ones and the others."""

from __future__ import annotations

from ...core.arrays import Integers
from ...core.surveys.cleaning import REASONS
from ..reports import colours
from ..running.crs import crs_of
from ..running.job import Job
from . import styles
from .vectors import write_selection


def write_cleaned(job: Job, ids: Integers, reasons: Integers) -> None:
    """OUTPUT and REJECTED, from each row's position in `REASONS`."""
    job.crs = crs_of(job.source("INPUT"))  # the rows stay as they were, even one that cannot be projected
    texts = [REASONS[code] for code in reasons[reasons > 0]]
    write_selection(job, "OUTPUT", "INPUT", ids[reasons == 0].tolist(), {}, job.stage(0.5, 0.85))
    if job.given("REJECTED"):
        write_selection(job, "REJECTED", "INPUT", ids[reasons > 0].tolist(), {"reason": texts}, job.stage(0.85, 0.97))
        palette = dict(zip(REASONS[1:], colours.of_classes(len(REASONS) - 1)))
        styles.present(job, "REJECTED", job.text("FIELD"), styles.categorised(-1, palette))
