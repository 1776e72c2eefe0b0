"""Short ways to define Processing parameters and outputs. Every one takes its help text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ...core.messages import tr

Definition = Any

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


def described(parameter: Definition, text: str, advanced: bool = False) -> Definition:
    """The parameter with its help, on the front page or among the advanced ones."""
    parameter.setHelp(text)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def layer(
    name: str, label: str, text: str, kinds: Sequence[Any], optional: bool = False, advanced: bool = False
) -> Definition:
    return described(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), text, advanced)


def field(name: str, label: str, text: str, parent: str, optional: bool = False, advanced: bool = False) -> Definition:
    """A field of any type, since numbers often arrive as text."""
    parameter = QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=optional)
    return described(parameter, text, advanced)


def fields(name: str, label: str, text: str, parent: str, optional: bool = False, advanced: bool = False) -> Definition:
    parameter = field(name, label, text, parent, optional, advanced)
    parameter.setAllowMultiple(True)
    return parameter


def number(
    name: str, label: str, text: str, default: float | None = None, advanced: bool = True, least: float | None = None
) -> Definition:
    parameter = QgsProcessingParameterNumber(name, label, QgsProcessingParameterNumber.Type.Double, default, True)
    if least is not None:
        parameter.setMinimum(least)
    return described(parameter, text, advanced)


def count(
    name: str, label: str, text: str, default: int | None = None, least: int = 0, advanced: bool = True
) -> Definition:
    kind = QgsProcessingParameterNumber.Type.Integer
    return described(QgsProcessingParameterNumber(name, label, kind, default, True, least), text, advanced)


def distance(name: str, label: str, text: str, parent: str = "INPUT", advanced: bool = True) -> Definition:
    parameter = QgsProcessingParameterDistance(name, label, None, parent, optional=True, minValue=0.0)
    return described(parameter, text + " " + tr("In metres if the layers are in degrees."), advanced)


def choice(
    name: str, label: str, text: str, options: Sequence[str], advanced: bool = False, default: int = 0
) -> Definition:
    """Models store positions, so new options go at the end."""
    return described(QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), text, advanced)


def flag(name: str, label: str, text: str, default: bool, advanced: bool = False) -> Definition:
    return described(QgsProcessingParameterBoolean(name, label, default), text, advanced)


def text(name: str, label: str, help_text: str, advanced: bool = False) -> Definition:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text, advanced)


def rasters(name: str, label: str, text: str, optional: bool = True) -> Definition:
    kind = QgsProcessing.SourceType.TypeRaster
    return described(QgsProcessingParameterMultipleLayers(name, label, kind, optional=optional), text)


def raster(name: str, label: str, text: str, by_default: bool = False) -> Definition:
    return described(QgsProcessingParameterRasterDestination(name, label, None, True, by_default), text)


def features(name: str, label: str, text: str, kind: Any, by_default: bool = False) -> Definition:
    return described(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), text)


def later(parameter: Definition) -> Definition:
    """A choice or flag that an algorithm got after its release. QGIS refuses stored models that lack a required one."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter
