"""Delineations, as layers and in the report."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.methods.delineations import SettledLines
from ...core.soilmaps.boundaries import Pair
from ...core.soilmaps.delineations import Finding
from ...core.soilmaps.soilmap import SoilMap
from ...core.soilmaps.zones import INACCURATE, zone_polygon
from ...core.surveys.survey import Survey
from ...core.tasks import run_tasks
from ..reading.delineations import EDITABLE
from ..reports import colours
from ..reports.delineations import evidence_sections, overview_section
from ..running.job import Job
from . import styles
from .vectors import write_shapes


def report_delineations(job: Job, survey: Survey, soil_map: SoilMap, lines: SettledLines) -> None:
    if lines.delineations:
        job.report.add(lambda: overview_section(soil_map, lines.delineations, job.unit))
    field = f"ln({survey.field})" if survey.transform.log else survey.field
    if lines.findings:
        for section in evidence_sections(lines.findings, soil_map.legend, survey.samples, lines.codes, field, job.unit):
            job.report.add(section)


def write_delineations(job: Job, survey: Survey, soil_map: SoilMap, findings: dict[Pair, Finding]) -> None:
    """OUTPUT and UNCERTAINTY_ZONES."""
    if job.given("OUTPUT"):
        lines = list(run_tasks(lambda f: f.delineation.boundary.line, list(findings.values()), job.stage(0.7, 0.8)))
        write_shapes(job, "OUTPUT", QgsWkbTypes.Type.MultiLineString, lines, _columns(soil_map, findings))
        styles.present(job, "OUTPUT", survey.field, styles.categorised("type", colours.DELINEATIONS))
    if job.given("UNCERTAINTY_ZONES"):
        zoned = {pair: finding for pair, finding in findings.items() if finding.delineation.type == INACCURATE}
        zones = run_tasks(
            lambda pair: zone_polygon(soil_map, pair, zoned[pair].delineation), list(zoned), job.stage(0.8, 0.95)
        )
        columns = {name: column for name, column in _columns(soil_map, zoned).items() if name in (*EDITABLE, "width")}
        write_shapes(job, "UNCERTAINTY_ZONES", QgsWkbTypes.Type.MultiPolygon, list(zones), columns)
        style = styles.categorised("type", {INACCURATE: colours.DELINEATIONS[INACCURATE]}, opacity=0.35)
        styles.present(job, "UNCERTAINTY_ZONES", survey.field, style)


def _columns(soil_map: SoilMap, findings: dict[Pair, Finding]) -> dict[str, object]:
    found = list(findings.values())

    def numbers(part: str, name: str) -> np.ndarray:
        return np.array([getattr(getattr(finding, part), name, np.nan) for finding in found], float)

    return {
        "class_a": [soil_map.legend.names[first] for first, _ in findings],
        "class_b": [soil_map.legend.names[second] for _, second in findings],
        "type": [finding.delineation.type for finding in found],
        "n": np.array([len(finding.values) for finding in found], int),
        **{name: numbers("ramp", name) for name in ("d_a", "d_b", "z_a", "z_b")},
        "width": numbers("ramp", "d_b") - numbers("ramp", "d_a"),
        "width_low": np.array([finding.width_interval[0] for finding in found], float),
        "width_high": np.array([finding.width_interval[1] for finding in found], float),
        "contrast": numbers("ramp", "contrast"),
        "mixture": np.array([finding.mixture_support for finding in found], float),
        "vgm_p": numbers("variograms", "p_value"),
        "vgm_ratio": numbers("variograms", "ratio"),
        "step": np.array([finding.step_support for finding in found], float),
        "reason": [finding.reason for finding in found],
    }
