"""Estimate means."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class EstimateMeansAlgorithm(running.Algorithm):
    ID = "estimatemeans"
    GROUP = "sampling"
    TAGS = "design-based,mean,confidence,stratified,domain"

    def displayName(self) -> str:
        return tr("Estimate means")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the mean of an area, of its strata and of other parts, with confidence intervals. Use it on a "
            "probability sample only, with the strata that the sample was drawn from. It also tells how precise other "
            "designs would have been, for the next survey."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.probability_sample(),
            *parameters.soil_map(optional=True),
            parameters.design(),
            define.layer(
                "DOMAINS",
                tr("Domains"),
                tr("Other parts to estimate for. They may cut across strata."),
                [define.POLYGONS],
                optional=True,
            ),
            define.field(
                "DOMAIN_FIELD",
                tr("Domain field"),
                tr("When empty, each polygon is a domain."),
                "DOMAINS",
                optional=True,
            ),
            *parameters.limit_settings(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Estimates"),
                tr("A row for the area, for each stratum and for each domain."),
                define.TABLE,
                by_default=True,
            ),
            define.features(
                "DESIGNS", tr("Other designs"), tr("Their standard error and relative precision."), define.TABLE
            ),
            parameters.report(),
            QgsProcessingOutputNumber("MEAN", tr("Mean")),
            QgsProcessingOutputNumber("STANDARD_ERROR", tr("Standard error")),
            QgsProcessingOutputNumber("LOWER_LIMIT", tr("Lower confidence limit")),
            QgsProcessingOutputNumber("UPPER_LIMIT", tr("Upper confidence limit")),
            QgsProcessingOutputNumber("SPATIAL_VARIANCE", tr("Spatial variance")),
            QgsProcessingOutputNumber("FRACTION_ABOVE", tr("Fraction above the threshold")),
            QgsProcessingOutputNumber("RELATIVE_PRECISION", tr("Precision relative to simple random sampling")),
        ]

    def execute(self, job: running.Job) -> None:
        sample, asked = reading.read_probability(job), reading.read_quantities(job)
        maps = {"stratum": sample.strata} if sample.strata and job.given("MAP_FIELD") and not sample.recorded else {}
        if job.given("DOMAINS"):
            maps["domain"] = reading.read_units(job, "DOMAINS", "DOMAIN_FIELD", sample.bounds, each=True)
        found = core.estimate_means(sample, maps, asked.confidence, asked.threshold, job.log)
        writing.write_means(job, found, asked.confidence)
