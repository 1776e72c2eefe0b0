"""What automatic kriging, automatic simulation and the map of change share."""

from __future__ import annotations

from ...core.messages import tr
from . import define
from .define import Definition
from .inputs import soil_map


def mapped_fields() -> Definition:
    return define.fields("FIELDS", tr("Fields to map"), tr("Each may have missing values of its own."), "INPUT")


def error_fields() -> Definition:
    return define.fields(
        "ERROR_FIELD",
        tr("Measurement-error variance fields"),
        tr("One for each field to map, in the same order. The maps are then of the error-free properties."),
        "INPUT",
        optional=True,
        advanced=True,
    )


def all_covariates() -> list[Definition]:
    text = tr("Rasters of any resolution and CRS, such as sensor maps. Each band counts, and useless ones do no harm.")
    return [
        define.rasters("COVARIATES", tr("Covariates"), text),
        *soil_map(optional=True),
        define.rasters("CLASS_COVARIATES", tr("Rasters of classes"), tr("Such as land use, or a soil map.")),
    ]


def total(advanced: bool = False) -> Definition:
    text = tr("Such as 100 for sand, silt and clay. The predictions then add up to it everywhere.")
    return define.number("TOTAL", tr("The fields are parts of this sum"), text, advanced=advanced)


def thresholds() -> Definition:
    text = tr("Such as Pb=85; Zn=140. They overrule the threshold.")
    return define.text("THRESHOLDS", tr("Threshold of each field"), text, True)


def zones() -> Definition:
    text = tr("Fields or plots to give totals for. They may overlap. When empty, the whole map is one zone.")
    return define.layer("ZONES", tr("Zones"), text, [define.POLYGONS], optional=True)


def realisations(default: int) -> Definition:
    text = tr("With more, limits depend less on the seed.")
    return define.count("REALISATIONS", tr("Number of realisations"), text, default, 1)


def zone_amounts() -> Definition:
    text = tr("The zones with their mean, their total and their share over the threshold, each with limits.")
    return define.features("OUTPUT", tr("Summary per zone"), text, define.POLYGONS, by_default=True)
