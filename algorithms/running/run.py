"""The steps around every algorithm's own."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ... import core
from ...core.messages import SoilGeostatError, tr
from .destinations import check_destinations
from .inputs import Inputs
from .job import Job


def run_job(
    algorithm: Any, inputs: Inputs, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> dict[str, Any]:
    """Check the destinations, execute, and put the files in place. A failure leaves earlier files as they were."""
    try:
        with Job(algorithm, inputs, context, feedback) as job, job.remedies:
            check_destinations(job)
            if job.given("SCHEDULER"):
                job.executor = core.Cluster(job.text("SCHEDULER").strip(), job.log)
            algorithm.execute(job)
            return job.finish()
    except SoilGeostatError as error:
        message = str(error)
    except MemoryError:
        message = tr("The computer ran out of memory. Use larger cells or fewer neighbours.")
    raise QgsProcessingException(message)
