"""The layers of a run, as they were when it started.

The user may edit or remove a layer, or close the project, while a run works in the background. So a run never holds a
layer: all that it needs is taken beforehand, on the thread that owns the layers.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .layerfiles import LayerFile, file_of
from .sources import files_behind


def is_null(value: object) -> bool:
    return value is None or value == NULL


def is_filled(value: object) -> bool:
    if isinstance(value, (str, list)):
        return bool(value.strip() if isinstance(value, str) else value)
    return not is_null(value)


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without QGIS's wrappers."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


class VectorInput:
    """A vector layer with its unsaved edits, under the method names of a `QgsFeatureSource`. Any thread may read it."""

    def __init__(self, layer: QgsVectorLayer, source: QgsProcessingFeatureSource, restricted: bool) -> None:
        """`source` is `restricted` if it has only a selection, the first so many features, or those of a filter."""
        self.file, self.layer_id = file_of(layer), layer.id()
        self._features = QgsVectorLayerFeatureSource(layer)
        self._name, self._crs, self._extent = source.sourceName(), source.sourceCrs(), source.sourceExtent()
        self._fields, self._type, self._count = source.fields(), source.wkbType(), source.featureCount()
        self._ids: set[int] | None = None
        if restricted:
            unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
            self._ids = {feature.id() for feature in source.getFeatures(QgsFeatureRequest(), unchecked)}
            self._count = len(self._ids)

    def sourceName(self) -> str:
        return self._name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem(self._crs)

    def sourceExtent(self) -> QgsRectangle:
        return QgsRectangle(self._extent)

    def fields(self) -> QgsFields:
        return QgsFields(self._fields)

    def wkbType(self) -> Any:
        return self._type

    def featureCount(self) -> int:
        return self._count

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        """Invalid geometries too."""
        if self._ids is not None:
            request, asked = QgsFeatureRequest(request), set(request.filterFids())
            request.setFilterFids(list(self._ids & asked if asked else self._ids))
            request.addOrderBy("$id")  # a selection comes in any order, and seeded results depend on it
        yield from self._features.getFeatures(request)


class RasterInput:
    """A raster layer. GDAL can open its `source`, or else it has a private `copy`."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.file, self.name, self.source = file_of(layer), layer.name(), layer.source()
        self.provider = layer.providerType()
        self.crs, self.extent = layer.crs(), layer.extent()
        provider, bands = layer.dataProvider(), range(1, layer.bandCount() + 1)
        self.copy = None if layer.providerType() == "gdal" else layer.clone()
        self.no_data_ignored = {
            band for band in bands if provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
        }
        self.no_data_ranges = {
            band: [(one.min(), one.max()) for one in provider.userNoDataValues(band)] for band in bands
        }


class LoadedLayer(NamedTuple):
    """A layer of the project. One that is `in_editing` may hold changes that its file lacks."""

    file: LayerFile
    name: str
    in_editing: bool


class Inputs:
    """The layers by parameter, and the other `parameters`. None stands for a layer that cannot be opened."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self.parameters = dict(parameters)
        self.vectors: dict[str, VectorInput | None] = {}
        self.rasters: dict[str, list[RasterInput | None]] = {}
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind not in ("source", "raster", "multilayer"):
                continue
            given = {name: self.parameters.pop(name, None)}
            if not is_filled(plain_value(given[name], context)):
                continue
            if kind == "source":
                self.vectors[name] = _vector(algorithm, given, name, context)
            elif kind == "raster":
                self.rasters[name] = [_raster(algorithm.parameterAsRasterLayer(given, name, context))]
            else:
                self.rasters[name] = _rasters(algorithm, given, name, context)
        layers = context.project().mapLayers().values() if context.project() else ()
        self.loaded = [LoadedLayer(file_of(layer), layer.name(), layer.isEditable()) for layer in layers]

    def has(self, name: str) -> bool:
        return name in self.vectors or name in self.rasters

    def files(self, name: str) -> list[LayerFile]:
        """Those that a parameter's layers are read from, also through a virtual one."""
        rasters = list(filter(None, self.rasters.get(name, ())))
        own = [layer.file for layer in (self.vectors.get(name), *rasters) if layer and layer.file.path]
        behind = [files_behind(file.path) for file in own] + [files_behind(one.source, one.provider) for one in rasters]
        return [*map(LayerFile, sorted(set().union(*behind))), *own]


def _vector(
    algorithm: QgsProcessingAlgorithm, given: dict[str, Any], name: str, context: QgsProcessingContext
) -> VectorInput | None:
    layer = algorithm.parameterAsVectorLayer({name: plain_value(given[name], context)}, name, context)
    source = algorithm.parameterAsSource(given, name, context)
    if layer is None or source is None or not layer.isValid():
        return None
    definition, restricted = given[name], False
    if isinstance(definition, QgsProcessingFeatureSourceDefinition):
        filtered = getattr(definition, "filterExpression", "")  # since QGIS 3.32
        restricted = bool(definition.selectedFeaturesOnly or definition.featureLimit != -1 or filtered)
    return VectorInput(layer, source, restricted)


def _rasters(
    algorithm: QgsProcessingAlgorithm, given: dict[str, Any], name: str, context: QgsProcessingContext
) -> list[RasterInput | None]:
    """QGIS leaves out those that it cannot find, such as one that was removed while a model's earlier steps ran."""
    layers = algorithm.parameterAsLayerList(given, name, context)
    if not layers or (isinstance(given[name], list) and len(layers) < len(given[name])):
        return [None]
    return [_raster(layer) for layer in layers]


def _raster(layer: Any) -> RasterInput | None:
    return RasterInput(layer) if isinstance(layer, QgsRasterLayer) and layer.isValid() else None
