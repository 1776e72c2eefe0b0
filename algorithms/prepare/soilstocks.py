"""Soil stocks."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class SoilStocksAlgorithm(running.Algorithm):
    ID = "soilstocks"
    GROUP = "prepare"
    TAGS = "carbon,stock,soc,bulk density,equivalent soil mass,esm,horizon,t/ha"

    def displayName(self) -> str:
        return tr("Soil stocks")

    def shortHelpString(self) -> str:
        return tr(
            "Turns the content, bulk density and stones of horizons into a stock in t/ha for each profile. To compare "
            "dates, use an equivalent soil mass, which compaction does not change. A profile that is too shallow, or "
            "lacks a density, gets no stock."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            parameters.horizon_layer(),
            define.field("FIELD", tr("Content field"), tr("Such as organic carbon, in the dry fine earth."), "INPUT"),
            define.choice(
                "CONTENT_UNIT",
                tr("Unit of the content"),
                tr("By mass. 10 g/kg is 1%."),
                ["%", "g/kg", "mg/kg", tr("Fraction")],
            ),
            define.field("DENSITY_FIELD", tr("Bulk density field"), tr("Of the dry fine earth, in g/cm³."), "INPUT"),
            define.field("STONES_FIELD", tr("Stones field"), tr("When empty, there are none."), "INPUT", True),
            define.later(
                define.choice(
                    "STONES_UNIT",
                    tr("Unit of the stones"),
                    tr("Automatic goes by the field's name, and else is % by volume."),
                    [tr("Automatic"), tr("% by volume"), tr("% by weight"), "g/kg"],
                )
            ),
            *parameters.horizon_fields((0, 30)),
            define.choice(
                "BASIS",
                tr("Basis"),
                tr("An equivalent soil mass takes the same mass of fine earth from every profile and date."),
                [tr("Fixed depth"), tr("Equivalent soil mass")],
            ),
            define.flag(
                "ENDS_ON_ROCK",
                tr("Shallow profiles end on rock"),
                tr("Then nothing is stored below their last horizon. Otherwise they get no stock there."),
                False,
            ),
            define.text(
                "REFERENCE_MASS",
                tr("Reference mass (t/ha)"),
                tr("Of fine earth, from the surface to each depth. When empty, it follows the first group's mean."),
                advanced=True,
            ),
            parameters.target_crs(),
            define.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Stocks"), define.POINTS),
                tr("A point per profile and group, with fields such as stock_0_30 and mass_0_30, in t/ha."),
            ),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        settings = reading.read_stock_settings(job)
        writing.write_stocks(job, core.soil_stocks(*reading.read_stock_horizons(job), settings, job.stage(0.2, 0.8)))
