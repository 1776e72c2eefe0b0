"""Summarise realisations."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class SummariseRealisationsAlgorithm(running.Algorithm):
    ID = "summariserealisations"
    GROUP = "simulation"
    TAGS = "stack,zonal,statistics,uncertainty,monte carlo"

    def displayName(self) -> str:
        return tr("Summarise realisations")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a stack of realisations into a mean, limits and probabilities for each cell, and for each zone. "
            "Use it on the output of a simulation, or on the results of a model that you ran on every realisation. "
            "For zones it gives what kriging cannot: the whole distribution of a zone's mean or of its class shares."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            define.described(
                QgsProcessingParameterRasterLayer("INPUT", tr("Realisations")), tr("A raster with a band for each.")
            ),
            parameters.zones(),
            define.choice(
                "KIND",
                tr("The stack holds"),
                tr("Automatic means classes if the raster has class names or is of bytes."),
                [tr("Automatic"), tr("Continuous values"), tr("Classes")],
                advanced=True,
            ),
            parameters.units(),
            *parameters.limit_settings(),
            define.raster("MEAN", tr("Mean"), tr("Of the realisations."), by_default=True),
            define.raster("VARIANCE", tr("Variance"), tr("Of the realisations, on their own scale."), by_default=True),
            *parameters.limit_rasters(),
            *parameters.class_rasters(by_default=True),
            define.features(
                "OUTPUT",
                tr("Summary per zone"),
                tr("The zones with their mean, total and share over the threshold, or with each class's share."),
                define.POLYGONS,
                by_default=True,
            ),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        stack = reading.StackFile(job)
        quantities = reading.read_quantities(
            job, ("exceedance",) if job.given("EXCEEDANCE") and not stack.names else ()
        )
        zones = reading.read_zones(job, stack.grid)
        writing.write_summary(job, stack, core.StackSummary(stack, stack.names, quantities, zones, job.stage(0, 0.95)))
