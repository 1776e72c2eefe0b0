"""The layers that most methods start from."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.messages import tr
from . import define
from .define import Definition


def probability_sample() -> list[Definition]:
    about = tr("The points of a random design. Each counts once, also where two fell at one place.")
    return [
        define.layer("INPUT", tr("Samples"), about, [define.POINTS]),
        define.field("FIELD", tr("Measured field"), tr("Numbers may be stored as text."), "INPUT"),
    ]


def samples(optional: bool = False) -> list[Definition]:
    return [
        define.layer(
            "INPUT",
            tr("Samples"),
            tr("Sample points. Those without a value are skipped, and those at one place are averaged."),
            [define.POINTS],
            optional,
        ),
        define.field(
            "FIELD", tr("Measured field"), tr("The property to map. Numbers may be stored as text."), "INPUT", optional
        ),
        define.field(
            "ERROR_FIELD",
            tr("Measurement-error variance field"),
            tr(
                "The error variance of each sample, in the squared units of the measured field. The map is then of "
                "the error-free property, and a typed variogram must not include this error in its nugget."
            ),
            "INPUT",
            optional=True,
            advanced=True,
        ),
    ]


def group_field(text: str = "") -> Definition:
    """`text` adds what the algorithm does with the groups."""
    general = tr("Such as the year or the season. The rows with each of its values are treated apart.")
    return define.field("GROUP_FIELD", tr("Group field"), f"{general} {text}".strip(), "INPUT", optional=True)


def soil_map(optional: bool = False, optional_field: bool = False) -> list[Definition]:
    return [
        define.layer(
            "MAP",
            tr("Soil map"),
            tr("Polygons. A cell belongs to the polygon under its centre; of overlapping polygons, to the smallest."),
            [define.POLYGONS],
            optional,
        ),
        define.field(
            "MAP_FIELD",
            tr("Class field"),
            tr("The class of each polygon. Letter case and outer spaces are ignored, and 1 equals 1.0."),
            "MAP",
            optional or optional_field,
        ),
        define.text(
            "NOT_SOIL",
            tr("Units that are not soil"),
            tr("Such as: W; Urban. They give no datum, and their cells have no value."),
        ),
        match_case(),
    ]


def match_case() -> Definition:
    text = tr("Then Ldc and LDc are two classes.")
    return define.later(define.flag("MATCH_CASE", tr("Letter case tells classes apart"), text, False, advanced=True))


def share_field() -> Definition:
    text = tr("Where a polygon is repeated for each of its components: their shares, in any unit.")
    return define.field("SHARE_FIELD", tr("Component share field"), text, "MAP", optional=True, advanced=True)


def map_raster(text: str = "") -> Definition:
    return define.described(
        QgsProcessingParameterRasterLayer("MAP_RASTER", tr("Soil map as a raster"), optional=True),
        text or tr("A raster of classes, used instead of the polygons."),
    )


def areal_values() -> list[Definition]:
    return [
        define.field(
            "AREA_FIELD",
            tr("Areal value field"),
            tr(
                "The mean of the property in each polygon or class. When empty, the class means of the samples are "
                "used, with their variances as errors."
            ),
            "MAP",
            optional=True,
        ),
        define.field(
            "AREA_ERROR_FIELD",
            tr("Areal error variance field"),
            tr("How uncertain each areal value is. With it, the map's mean in an area may differ from the value."),
            "MAP",
            optional=True,
        ),
        share_field(),
        define.choice(
            "SUPPORT",
            tr("An areal value is the mean of"),
            tr(
                "Automatic is the class if there is a class field and values are constant within classes, else the "
                "polygon."
            ),
            [tr("Automatic"), tr("Its polygon"), tr("Its whole class")],
        ),
    ]
