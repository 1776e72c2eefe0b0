"""How the desktop shows a run's outputs: named and styled, with the main result on top and the others switched off."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)

from ...core.messages import tr
from .layerfiles import LayerFile, file_of
from .layertree import RunLayers
from .looks import GIVEN_NAME, Look, Output, set_source
from .reloading import layers_of, reload_outputs

_alive: list[_Loader] = []  # QGIS loses the override of a post-processor that Python has let go of


@dataclass
class Loading:
    """The `looks` of outputs by name. A `group` holds all their layers."""

    looks: dict[str, Sequence[Look]] = field(default_factory=dict)
    group: str = ""

    def attach(self, algorithm: Any, results: Mapping[str, Any], context: QgsProcessingContext, samples: str) -> None:
        """Renew the layers that show these results already, and prepare those that QGIS will load.

        The main output is the first in the dialog. `samples` is the id of the layer to keep above it.
        """
        layers, written = RunLayers(self.group, samples), []
        _alive[:] = [loader for loader in _alive if not loader.done]
        for rank, definition in enumerate(algorithm.destinationParameterDefinitions()):
            destination = results.get(definition.name())
            if not isinstance(destination, str):
                continue
            path, _, table = destination.partition("|layername=")
            output = Output(LayerFile(path, table), definition.description(), self.looks.get(definition.name(), ()))
            written.append(output)
            if context.willLoadLayerOnCompletion(destination):
                details = context.layerToLoadOnCompletionDetails(destination)
                if details.name == output.title:
                    details.name = output.name()
                _alive.append(_Loader(output, layers, rank, details.project))
                details.setPostProcessor(_alive[-1])
        if context.project() is not None:
            reload_outputs(context.project(), written)


class _Loader(QgsProcessingLayerPostProcessorInterface):
    """QGIS hands it a new layer of the file, or one that the project had."""

    def __init__(self, output: Output, layers: RunLayers, rank: int, project: QgsProject | None) -> None:
        super().__init__()
        self.output, self.layers, self.rank, self.project = output, layers, rank, project
        self.done = False
        self._spare: QgsMapLayer | None = None

    def postProcessLayer(self, layer: QgsMapLayer, _: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        try:
            self._show(layer)
        except Exception as error:  # whatever goes wrong here, the results must stay
            if feedback:
                feedback.pushWarning(tr("'{name}' keeps the default style: {reason}", name=layer.name(), reason=error))
        self.done = True

    def _show(self, layer: QgsMapLayer) -> None:
        output, project = self.output, self.project
        if project is None or project.layerTreeRoot().findLayer(layer.id()) is None:
            output.dress(layer, 0, None)
            return
        if layer.name() == output.name():
            layer.setCustomProperty(GIVEN_NAME, layer.name())
        layers = self._layer_per_band(layer, project) if output.by_band else [layer]
        for number, one in enumerate(layers):
            output.dress(one, number, project)
        if layers[0].isSpatial():
            ranks = {one.id(): (self.rank, number) for number, one in enumerate(layers)}
            self.layers.add(project.layerTreeRoot(), ranks)

    def _layer_per_band(self, whole: QgsMapLayer, project: QgsProject) -> list[QgsMapLayer]:
        """Those of an earlier run where there are any. The layer of the `whole` file becomes the first, or goes."""
        output, root = self.output, project.layerTreeRoot()
        shown = {file_of(one).band: one for one in layers_of(project, output) if root.findLayer(one.id()) is not None}
        if 1 in shown:
            self._spare = project.takeMapLayer(whole)  # QGIS is not done with it yet
        else:
            set_source(whole, output.source(0))
            output.rename(whole, 0)
            shown[1] = whole
        for number in range(1, len(output.looks)):
            if number + 1 not in shown:
                shown[number + 1] = layer = QgsRasterLayer(output.source(number), "", "gdal")
                output.rename(layer, number)
                project.addMapLayer(layer, False)
                root.findLayer(shown[1].id()).parent().addLayer(layer)
        return [shown[number + 1] for number in range(len(output.looks))]
