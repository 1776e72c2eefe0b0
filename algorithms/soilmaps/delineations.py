"""Characterise delineations."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class DelineationsAlgorithm(running.Algorithm):
    ID = "delineations"
    GROUP = "soilmaps"
    TAGS = "boundary,boundaries,discontinuity,transition,accuracy"

    def displayName(self) -> str:
        return tr("Characterise delineations")

    def shortHelpString(self) -> str:
        return tr(
            "Finds out from the samples whether each boundary of a soil map is a sharp step or a gradual change, and "
            "how well it is placed. Use it to judge a map, and before OKPD if you want to see or overrule the "
            "verdicts. To overrule one, edit the fields type, d_a and d_b of the lines, and give the layer to OKPD."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples()[:2],
            *parameters.soil_map(),
            *parameters.transform(),
            parameters.cell_size(),
            *parameters.delineation_settings(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Delineations"),
                tr("A line for each pair of adjacent classes, with its type and the evidence."),
                define.LINES,
                by_default=True,
            ),
            define.features(
                "UNCERTAINTY_ZONES",
                tr("Uncertainty zones"),
                tr("Along each inaccurate delineation, where the true class is uncertain."),
                define.POLYGONS,
                by_default=True,
            ),
            parameters.classical(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        soil_map = reading.read_map(job, survey.bounds)
        settings, cell_size = reading.read_delineation_settings(job, soil_map.legend), job.number("CELL_SIZE")
        lines = core.settle_delineations(survey.samples, soil_map, settings, cell_size, job.label, job.stage(0.05, 0.7))
        job.report.opening = reports.of_delineations(survey.field, lines.delineations)
        writing.report_delineations(job, survey, soil_map, lines)
        writing.write_delineations(job, survey, soil_map, lines.findings)
