"""The dialog of Processing, with the rarer outputs folded away and fields that start on a likely one."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsFields, QgsProcessingParameterDefinition
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ..core.messages import tr

KEYS = re.compile(r"(ogc_|object|o|f)?id|gid|[xyz]|lon|lat|epsg|shape_\w+|area|perimeter")
BY_NAME = {"TOP_FIELD": "top|upper|from|boven", "BOTTOM_FIELD": "bot|lower|^to$|onder"}
FLAG = QgsProcessingParameterDefinition.Flag


def make_dialog(algorithm: Any, parent: QWidget | None) -> QWidget:
    dialog = AlgorithmDialog(algorithm.create(), False, parent)
    wrappers = dialog.mainWidget().wrappers
    _fold(
        [wrappers[one.name()] for one in algorithm.destinationParameterDefinitions() if one.flags() & FLAG.FlagAdvanced]
    )
    for one in algorithm.parameterDefinitions():
        if one.type() == "source" and not one.flags() & FLAG.FlagOptional:
            _fill(wrappers[one.name()].wrappedWidget().findChild(QComboBox))
        if one.type() == "field" and not (one.allowMultiple() or one.flags() & FLAG.FlagOptional):
            classes = one.parentLayerParameterName().endswith("MAP") or algorithm.TAKES_CLASSES
            choose = partial(_choose, wrappers[one.name()].wrappedWidget(), classes, BY_NAME.get(one.name()))
            wrappers[one.parentLayerParameterName()].widgetValueHasChanged.connect(choose)
            choose()
    return dialog


def likely_field(every: QgsFields, classes: bool = False, words: str | None = None) -> str:
    """The first that is no key or coordinate: text for `classes`, and else a number. Empty if there is none."""
    fields = [field for field in every if not KEYS.fullmatch(field.name().lower()) or field.name() == "z"]
    named = [field for field in fields if words and re.search(words, field.name().lower())]
    suited = [field for field in fields if field.isNumeric() != classes]
    return next((field.name() for field in (*named, *suited, *fields)), "")


def _fill(box: QComboBox | None) -> None:
    """QGIS leaves it empty where the active layer is of another kind."""
    if box is not None and box.currentIndex() < 0 < box.count():
        layers = sip.cast(box, QgsMapLayerComboBox)
        layers.setLayer(layers.layer(0))  # unlike a new index, this tells the fields that depend on it


def _choose(box: Any, classes: bool, words: str | None, *_: object) -> None:
    """QGIS has put it on the layer's first field, unless the layer has the one that was chosen before."""
    # Processing hands out its widgets as plain Qt ones.
    if box.inherits("QgsFieldComboBox") and (box := sip.cast(box, QgsFieldComboBox)).currentIndex() == 0:
        box.setField(likely_field(box.fields(), classes, words) or box.currentField())


def _fold(wrappers: list[Any]) -> None:
    if not wrappers:
        return
    page, box = wrappers[0].wrappedWidget().parentWidget(), QgsCollapsibleGroupBoxBasic(tr("More outputs"))
    inner, outer = QVBoxLayout(box), page.layout()
    for widget in (part for wrapper in wrappers for part in (wrapper.wrappedLabel(), wrapper.wrappedWidget()) if part):
        outer.removeWidget(widget)
        inner.addWidget(widget)
    outer.insertWidget(outer.count() - 1, box)
    box.setCollapsed(True)
