"""How the desktop shows a run's outputs: named and styled, with the main result on top and the others switched off."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)

from ...core.messages import tr

Style = Callable[[QgsMapLayer], None]

_alive: list[_Loader] = []  # QGIS loses the override of a post-processor that Python has let go of


@dataclass(frozen=True)
class Look:
    """What a layer is of, and its style."""

    subject: str
    style: Style | None = None


@dataclass
class Loading:
    """The `looks` of outputs. A raster with several gets a layer for each, and a `group` holds them all."""

    looks: dict[str, Sequence[Look]] = field(default_factory=dict)
    group: str = ""

    def attach(self, algorithm: Any, results: Mapping[str, Any], context: QgsProcessingContext) -> None:
        """To the outputs that QGIS will load. The main one is the first in the dialog."""
        tree, outputs = _Tree(self.group), algorithm.destinationParameterDefinitions()
        _alive[:] = [loader for loader in _alive if not loader.done]
        for rank, output in enumerate(outputs):
            destination = results.get(output.name())
            if not (isinstance(destination, str) and context.willLoadLayerOnCompletion(destination)):
                continue
            details, looks = context.layerToLoadOnCompletionDetails(destination), self.looks.get(output.name(), ())
            if looks and looks[0].subject and details.name == output.description():
                details.name = f"{looks[0].subject}: {details.name}"
            _alive.append(_Loader(tree, rank, output.description(), looks, details.project))
            details.setPostProcessor(_alive[-1])


class _Tree:
    """The layers of one run in the layer panel. QGIS adds them in any order, so each newcomer sorts them anew."""

    def __init__(self, group: str) -> None:
        self._name, self._group = group, None
        self._ranks: dict[str, tuple[int, int]] = {}

    def add(self, root: QgsLayerTreeGroup, layers: Sequence[QgsMapLayer], rank: int) -> None:
        own = root.findLayer(layers[0].id())
        if own is None or not layers[0].isSpatial():
            return
        self._ranks |= {layer.id(): (rank, number) for number, layer in enumerate(layers)}
        parent = own.parent()
        for layer in layers[1:]:
            parent.insertLayer(parent.children().index(own), layer)
        nodes = [node for name in sorted(self._ranks, key=self._ranks.__getitem__) if (node := root.findLayer(name))]
        start = min(parent.children().index(node) for node in nodes if node.parent() is parent)
        if self._name:
            self._group = self._group or parent.insertGroup(start, self._name)
            parent, start = self._group, 0
        for number, node in enumerate(nodes):
            moved = node.clone()  # a layer is dropped from the project with its last node
            parent.insertChildNode(start + number, moved)
            node.parent().removeChildNode(node)
            moved.setItemVisibilityChecked(number == 0)
            moved.setExpanded(number == 0)


class _Loader(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, tree: _Tree, rank: int, title: str, looks: Sequence[Look], project: QgsProject | None) -> None:
        super().__init__()
        self.tree, self.rank, self.title, self.looks, self.project = tree, rank, title, looks, project
        self.done = False

    def postProcessLayer(self, layer: QgsMapLayer, _: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        try:
            layers = [layer, *(QgsRasterLayer(layer.source(), "") for _ in self.looks[1:])]
            for one, look in zip(layers, self.looks):
                if len(layers) > 1:
                    one.setName(f"{look.subject}: {self.title}")
                if look.style:
                    look.style(one)
                one.triggerRepaint()
            if self.project and self.project.layerTreeRoot().findLayer(layer.id()):
                self._arrange(self.project, layers)
        except Exception as error:  # whatever goes wrong here, the results must stay
            if feedback:
                feedback.pushWarning(tr("'{name}' keeps the default style: {reason}", name=layer.name(), reason=error))
        self.done = True

    def _arrange(self, project: QgsProject, layers: Sequence[QgsMapLayer]) -> None:
        project.addMapLayers(layers[1:], False)
        self.tree.add(project.layerTreeRoot(), layers, self.rank)
        for layer, look in zip(layers, self.looks):
            if isinstance(layer, QgsRasterLayer):
                _head_legend(project.layerTreeRoot().findLayer(layer.id()), look.subject or self.title)


def _head_legend(node: QgsLayerTreeLayer, text: str) -> None:
    """In place of "Band 1: variance (Gray)"."""
    QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, text)
    node.layer().legendChanged.emit()
