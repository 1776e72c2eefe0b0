"""What the layers of an output are called, and how they are drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProject,
    QgsRasterLayer,
)

from .layerfiles import LayerFile, band_layer_source

Style = Callable[[QgsMapLayer], None]

# Properties of a layer, which a project stores.
SUBJECT, GIVEN_NAME = "soilgeostat/subject", "soilgeostat/name"


@dataclass(frozen=True)
class Look:
    """What a layer is of, and its style."""

    subject: str
    style: Style | None = None
    heading: str = ""  # of a raster's legend, if that says more than the subject


@dataclass(frozen=True)
class Output:
    """An output that was written. A raster with several `looks` is shown as a layer for each band."""

    file: LayerFile
    title: str
    looks: Sequence[Look]

    @property
    def by_band(self) -> bool:
        return len(self.looks) > 1

    def source(self, number: int) -> str:
        """Of the raster layer for one of the looks."""
        return band_layer_source(self.file.path, number + 1) if self.by_band else self.file.path

    def name(self, number: int = 0) -> str:
        subject = self.looks[number].subject if self.looks else ""
        return f"{subject}: {self.title}" if subject else self.title

    def rename(self, layer: QgsMapLayer, number: int) -> None:
        layer.setName(self.name(number))
        layer.setCustomProperty(GIVEN_NAME, layer.name())

    def dress(self, layer: QgsMapLayer, number: int, project: QgsProject | None) -> None:
        """Give a layer one of the looks."""
        if not self.looks:
            return
        look = self.looks[number]
        layer.setCustomProperty(SUBJECT, look.subject)
        if look.style:
            look.style(layer)
        node = project.layerTreeRoot().findLayer(layer.id()) if project else None
        if node is not None and isinstance(layer, QgsRasterLayer):  # in place of "Band 1: variance (Gray)"
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, look.heading or look.subject or self.title)
        layer.legendChanged.emit()
        layer.triggerRepaint()


def set_source(layer: QgsMapLayer, source: str) -> None:
    """Open a layer anew. It keeps its id, and with that its place in layouts, themes and open dialogs."""
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions(), False)
