"""Changes to the dialog that QGIS made: the rarer outputs are folded away, and fields start on a likely one."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterDefinition
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..core.messages import tr
from .fields import likely_field

BY_NAME = {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "DENSITY_FIELD": "density"}
FLAG = QgsProcessingParameterDefinition.Flag


def tidy(dialog: QWidget, algorithm: Any) -> None:
    rare = [output for output in algorithm.destinationParameterDefinitions() if output.flags() & FLAG.FlagAdvanced]
    _fold([widget for output in rare for widget in widgets_of(dialog, output)])
    for one in algorithm.parameterDefinitions():
        if one.flags() & FLAG.FlagOptional and one.name() not in algorithm.USUALLY_GIVEN:
            continue
        if one.type() == "source":
            _fill(_box(dialog, one, QgsMapLayerComboBox))
        if one.type() == "field" and not one.allowMultiple():
            parent = one.parentLayerParameterName()
            classes = parent.endswith("MAP") or algorithm.TAKES_CLASSES
            choose = partial(_choose, _box(dialog, one, QgsFieldComboBox), classes, BY_NAME.get(one.name()))
            _box(dialog, algorithm.parameterDefinition(parent), QgsMapLayerComboBox).layerChanged.connect(choose)
            choose()


def widgets_of(dialog: QWidget, parameter: Any) -> list[QWidget]:
    """Its label and its editor. They are known by their tool tip, since the classes that made them are private."""
    tip = parameter.toolTip()
    found = [widget for widget in dialog.findChildren(QWidget) if widget.toolTip() == tip]
    return [widget for widget in found if widget.parentWidget().toolTip() != tip]


def _box(dialog: QWidget, parameter: Any, kind: Any) -> Any:
    """Processing hands out its widgets as plain Qt ones."""
    editor = widgets_of(dialog, parameter)[-1]
    return next(sip.cast(one, kind) for one in (editor, *editor.findChildren(QWidget)) if one.inherits(kind.__name__))


def _fill(layers: QgsMapLayerComboBox) -> None:
    """QGIS leaves it empty where it is optional, or the active layer is of another kind."""
    offered = [layer for row in range(layers.count()) if (layer := layers.layer(row)) is not None]
    if offered and layers.currentLayer() is None:
        layers.setLayer(offered[0])  # unlike a new index, this tells the fields that depend on it


def _choose(fields: QgsFieldComboBox, classes: bool, end: str | None, *_: object) -> None:
    """QGIS has put it on its first entry, or on none, unless the layer has the field that was chosen before."""
    if not sip.isdeleted(fields) and fields.currentIndex() <= 0:
        fields.setField(likely_field(fields.fields(), classes, end) or fields.currentField())


def _fold(widgets: list[QWidget]) -> None:
    if not widgets:
        return
    page = widgets[0].parentWidget()
    box = QgsCollapsibleGroupBoxBasic(tr("More outputs"), page)
    outer, inner = page.layout(), QVBoxLayout(box)
    outer.insertWidget(outer.count() - 1, box)
    for widget in widgets:
        outer.removeWidget(widget)
        inner.addWidget(widget)
    box.setCollapsed(True)
