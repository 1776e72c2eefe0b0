"""Styles for the layers that QGIS loads after a run."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCategorizedSymbolRenderer,
    QgsClassificationEqualInterval,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..reports.colours import VALUES, of_classes
from ..running.job import Job
from ..running.looks import Look, Style


def present(job: Job, output: str, subject: str, style: Style) -> None:
    """Have an output styled, and named after its subject, if it is to be loaded."""
    job.loading.looks[output] = [Look(subject, style)]


def continuous(colours: Sequence[str], lowest: float, highest: float, band: int = 1) -> Style:
    """A band of a file on a ramp of colours. The layer may have that band alone."""

    def style(layer: QgsMapLayer) -> None:
        top = highest if highest > lowest else lowest + (abs(lowest) or 1.0)
        values = [lowest + (top - lowest) * number / (len(colours) - 1) for number in range(len(colours))]
        ramp = QgsColorRampShader(lowest, top, _ramp(colours))
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, QColor(colour), f"{v:.4g}") for v, colour in zip(values, colours)]
        )
        ramp.setLegendSettings(_rounded_legend(lowest, top))
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), min(band, layer.bandCount()), shader)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(top)
        layer.setRenderer(renderer)

    return style


def paletted(names: Sequence[str]) -> Style:
    """The first band of a raster of class codes, with their names."""

    def style(layer: QgsMapLayer) -> None:
        entries = enumerate(zip(of_classes(len(names)), names), start=1)
        classes = [QgsPalettedRasterRenderer.Class(code, QColor(colour), name) for code, (colour, name) in entries]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))

    return style


def graduated(position_from_end: int, unit: str = "") -> Style:
    """Features in five classes of a new field. It is found by position, since its name may have been changed."""

    def style(layer: QgsMapLayer) -> None:
        renderer = QgsGraduatedSymbolRenderer(layer.fields().names()[-position_from_end])
        renderer.setSourceSymbol(QgsSymbol.defaultSymbol(layer.geometryType()))
        renderer.setSourceColorRamp(_ramp(VALUES))
        renderer.setClassificationMethod(QgsClassificationEqualInterval())
        renderer.updateClasses(layer, 5)
        for number, part in enumerate(renderer.ranges()):
            renderer.updateRangeLabel(number, f"{part.label()} {unit}".strip())
        layer.setRenderer(renderer)

    return style


def categorised(field: str | int, colours: Mapping[str, str], opacity: float = 1.0) -> Style:
    """Features coloured by the value of a field, given by its name or its position."""

    def style(layer: QgsMapLayer) -> None:
        categories = []
        for value, colour in colours.items():
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(colour))
            symbol.setOpacity(opacity)
            if isinstance(symbol, QgsLineSymbol):
                symbol.setWidth(0.8)
            categories.append(QgsRendererCategory(value, symbol, value))
        name = layer.fields().names()[field] if isinstance(field, int) else _stored_name(layer, field)
        if name:
            layer.setRenderer(QgsCategorizedSymbolRenderer(name, categories))

    return style


def by_value(field: str, values: Sequence[float], colours: Sequence[str], unit: str) -> Style:
    """Features coloured by a number that takes only these values."""

    def style(layer: QgsMapLayer) -> None:
        middles = [(one + other) / 2 for one, other in zip(values, values[1:])]
        ranges = []
        for value, colour, low, high in zip(values, colours, [values[0] - 1, *middles], [*middles, values[-1] + 1]):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(colour))
            ranges.append(QgsRendererRange(low, high, symbol, f"{value:.9g} {unit}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return style


def labelled(field: str, symbols: Style) -> Style:
    def style(layer: QgsMapLayer) -> None:
        symbols(layer)
        labels = QgsPalLayerSettings()
        labels.fieldName = _stored_name(layer, field) or "name"
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)

    return style


def _stored_name(layer: QgsMapLayer, field: str) -> str:
    """A GPX file puts ogr_ before the fields that it does not know. Empty if the layer has lost the field."""
    return next((name for name in (field, f"ogr_{field}") if layer.fields().lookupField(name) >= 0), "")


def _rounded_legend(lowest: float, highest: float) -> QgsColorRampLegendNodeSettings:
    """With about three digits of the span."""
    numbers, settings = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
    numbers.setNumberDecimalPlaces(max(0, 2 - math.floor(math.log10(highest - lowest))))
    settings.setNumericFormat(numbers)
    return settings


def _ramp(colours: Sequence[str]) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(n / (len(colours) - 1), QColor(colours[n])) for n in range(1, len(colours) - 1)]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops)
