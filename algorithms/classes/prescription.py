"""Prescription for a spreader."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination, QgsProcessingParameterMatrix

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class PrescriptionAlgorithm(running.Algorithm):
    ID = "prescription"
    GROUP = "classes"
    TAGS = "variable rate,application map,isoxml,isobus,taskdata,spreader,sprayer,seeding,lime,fertiliser,terminal"

    def displayName(self) -> str:
        return tr("Prescription for a spreader")

    def shortHelpString(self) -> str:
        return tr(
            "Turns maps and your own rule into rates that a spreader, sprayer or drill can follow. The rule is a "
            "formula or a table over rasters, or a field of zones. It writes polygons and an ISOXML task for the "
            "terminal, and says how much of the product is needed."
        )

    def definitions(self) -> list[define.Definition]:
        headers = [tr("Upper limit"), tr("Rate")]
        table = QgsProcessingParameterMatrix("RATES", tr("Table of rates"), 3, False, headers, optional=True)
        task = QgsProcessingParameterFileDestination("ISOXML", tr("ISOXML task"), "ZIP (*.zip)", None, True, True)
        formula = tr("Of the bands or layers, such as (6.5 - pH) * 2000. With a table, it gives the value to look up.")
        return [
            define.rasters("LAYERS", tr("Layers"), tr("Rasters of any resolution and CRS.")),
            define.text("FORMULA", tr("Formula"), formula),
            define.described(table, tr("A value gets the rate of the first limit that it does not exceed.")),
            define.layer("MAP", tr("Zones with rates"), tr("Instead of the layers."), [define.POLYGONS], True),
            define.field("RATE_FIELD", tr("Rate field"), tr("Numbers may be stored as text."), "MAP", optional=True),
            define.layer(
                "MASK", tr("Mask"), tr("The field. When empty, where all layers have values."), [define.POLYGONS], True
            ),
            define.text("PRODUCT", tr("Product"), tr("Its name, for the terminal and the report.")),
            define.choice(
                "RATE_UNIT",
                tr("Unit of the rates"),
                tr("They are never converted."),
                ["kg/ha", "l/ha", tr("seeds/ha"), "lb/acre"],
            ),
            define.number("MINIMUM", tr("Lowest rate"), tr("A lower one is raised to this."), advanced=False),
            define.number("MAXIMUM", tr("Highest rate"), tr("A higher one is cut to this."), advanced=False),
            define.number(
                "STEP",
                tr("Step"),
                tr("Rates are its multiples. When empty, a formula gets about eight."),
                advanced=False,
            ),
            define.number(
                "MINIMUM_AREA",
                tr("Minimum area (m²)"),
                tr("Of a polygon. When empty, 1,000 m², or a hundredth of a small field."),
                advanced=False,
                least=0,
            ),
            define.number("MISSING_RATE", tr("Rate where there is no value"), tr("When empty, the mean rate.")),
            define.number("FLAT_RATE", tr("Flat rate to compare with"), tr("What you would spread otherwise.")),
            define.number(
                "GRID_SIZE", tr("Cell size of the task (m)"), tr("When empty, 2 m, or more in a large field."), least=0
            ),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Prescription"),
                tr("Polygons in WGS 84 with the field rate. For a terminal, save them as a shapefile."),
                define.POLYGONS,
                by_default=True,
            ),
            define.described(task, tr("Unpack it onto the terminal's USB stick.")),
            parameters.report(),
            QgsProcessingOutputNumber("PRODUCT_NEEDED", tr("Product needed")),
        ]

    def execute(self, job: running.Job) -> None:
        given = reading.read_rule(job)
        plan = core.run_task(lambda: given.rule.plan(given.settings, job.log), job.stage(0.3, 0.85))
        writing.write_prescription(job, plan, given)
