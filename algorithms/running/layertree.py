"""Where the layers of a run go in the layer panel: above all other maps, and below the samples."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)

OUR_GROUP = "soilgeostat/group"  # a property of a group, which a project stores

_turns = itertools.count(1)
_turn_of: dict[str, int] = {}  # by layer id. QGIS loads the results of a model's steps in any order


class RunLayers:
    """The layers of one run, in a `group` if that has a name. Only the first is switched on.

    QGIS adds them in any order, so each newcomer places them all anew. `samples` is the id of the run's input layer.
    """

    def __init__(self, group: str, samples: str) -> None:
        self._group, self._samples, self._turn = group, samples, next(_turns)
        self._ranks: dict[str, tuple[int, int]] = {}

    def add(self, root: QgsLayerTreeGroup, ranks: Mapping[str, tuple[int, int]]) -> None:
        """Layers that are in the tree, by id."""
        self._ranks.update(ranks)
        _turn_of.update(dict.fromkeys(ranks, self._turn))
        nodes = [root.findLayer(name) for name in sorted(self._ranks, key=self._ranks.__getitem__)]
        nodes = [node for node in nodes if node is not None]
        top, covers = _results_group(root, nodes[0]), _covers(nodes[0].layer())
        parent, position = self._place(top) if covers else (top, 0)
        first = _move(nodes, parent, position, self._group)
        if covers:
            self._raise_samples(root, first)
        for group in root.findGroups(True):
            if group.customProperty(OUR_GROUP) and not group.children():
                group.parent().removeChildNode(group)

    def _place(self, group: QgsLayerTreeGroup) -> tuple[QgsLayerTreeGroup, int]:
        """Right above the highest older map. Without any, at the end, which is below all points and lines."""
        for position, child in enumerate(group.children()):
            older = [layer for layer in _layers_in(child) if self._is_older(layer)]
            if not any(map(_covers, older)):
                continue
            points_first = QgsLayerTree.isGroup(child) and not _covers(older[0])
            if points_first and child.isVisible() and not child.customProperty(OUR_GROUP):
                return self._place(child)
            return group, position
        return group, len(group.children())

    def _is_older(self, layer: QgsMapLayer) -> bool:
        return layer.isSpatial() and _turn_of.get(layer.id(), 0) < self._turn

    def _raise_samples(self, root: QgsLayerTreeGroup, first: QgsLayerTreeNode) -> None:
        """If they lay under an older map, the new one would hide them too."""
        node, siblings = root.findLayer(self._samples), first.parent().children()
        if node in siblings[siblings.index(first) :] and not _covers(node.layer()):
            first.parent().insertChildNode(siblings.index(first), node.clone())
            node.parent().removeChildNode(node)


def _move(nodes: list[QgsLayerTreeLayer], parent: QgsLayerTreeGroup, position: int, group: str) -> QgsLayerTreeNode:
    """Gives the highest of the new nodes."""
    copies = [node.clone() for node in nodes]  # a layer is dropped from the project with its last node
    highest = copies[0]
    if group:
        highest = parent = parent.insertGroup(position, group)
        parent.setCustomProperty(OUR_GROUP, True)
        position = 0
    for number, copy in enumerate(copies):
        parent.insertChildNode(position + number, copy)
        copy.setItemVisibilityChecked(number == 0)
        copy.setExpanded(number == 0)
    for node in nodes:
        node.parent().removeChildNode(node)
    return highest


def _results_group(root: QgsLayerTreeGroup, node: QgsLayerTreeLayer) -> QgsLayerTreeGroup:
    """The group that the user has set for all results of Processing, or else the root."""
    name = QgsSettings().value("Processing/Configuration/RESULTS_GROUP_NAME", "")
    group = root.findGroup(name) if name else None
    return group if group is not None and group.findLayer(node.layerId()) is not None else root


def _layers_in(node: QgsLayerTreeNode) -> list[QgsMapLayer]:
    nodes = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
    return [one.layer() for one in nodes if isinstance(one, QgsLayerTreeLayer) and one.layer() is not None]


def _covers(layer: QgsMapLayer) -> bool:
    """Whether it hides what lies below, as points and lines do not."""
    return not isinstance(layer, QgsVectorLayer) or layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
