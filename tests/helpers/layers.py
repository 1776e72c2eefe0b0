"""Making layers, running algorithms and reading their outputs, in real QGIS."""

from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

RASTERS = ("PREDICTION", "VARIANCE")


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = "", ""

    def pushInfo(self, text):
        self.notes += text + "\n"

    def pushWarning(self, text):
        self.warnings += text + "\n"

    def reportError(self, text, fatalError=False):
        pass


@dataclass
class Raster:
    values: np.ndarray
    transform: tuple
    crs: str
    metadata: dict
    bands: list
    wkt: str

    def centres(self):
        rows, columns = np.indices(self.values.shape[-2:]) + 0.5
        west, size, _, north, _, _ = self.transform
        return np.column_stack([(west + columns * size).ravel(), (north - rows * size).ravel()])


class Outcome(dict):
    """The results of a run, with what it logged."""

    def raster(self, name="PREDICTION"):
        return read_raster(self[name])

    def cells(self, name="PREDICTION"):
        return self.raster(name).values

    def table(self, name="OUTPUT"):
        return read_table(self[name])

    def report(self):
        with open(self["REPORT"], encoding="utf-8") as file:
            return file.read()


def run(algorithm, *outputs, feedback=None, context=None, **parameters):
    """Run through `processing.run`. Names in `outputs` go to temporary files or layers."""
    import processing

    feedback = feedback or Feedback()
    parameters = dict.fromkeys(outputs, "TEMPORARY_OUTPUT") | {k: v for k, v in parameters.items() if v is not None}
    parameters = {name: str(value) if hasattr(value, "parts") else value for name, value in parameters.items()}
    outcome = Outcome(processing.run(f"soilgeostat:{algorithm}", parameters, feedback=feedback, context=context))
    outcome.notes, outcome.warnings = feedback.notes, feedback.warnings
    return outcome


def read_raster(path):
    dataset = gdal.Open(str(path))
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    values = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64), float).copy()
    values[values == bands[0].GetNoDataValue()] = np.nan
    values = values.reshape(len(bands), dataset.RasterYSize, dataset.RasterXSize)
    crs = dataset.GetSpatialRef()
    return Raster(
        values[0] if len(bands) == 1 else values,
        dataset.GetGeoTransform(),
        crs.GetAuthorityCode(None) if crs else None,
        dataset.GetMetadata(),
        [band.GetDescription() for band in bands],
        dataset.GetProjection(),
    )


def open_layer(source):
    return source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer", "ogr")


def read_table(source):
    """Columns by name: floats with NaN for a numeric field, else a list. Geometries are under "wkt"."""
    layer = open_layer(source)
    features = list(layer.getFeatures())
    table = {"wkt": [feature.geometry().asWkt() for feature in features]}
    for field in layer.fields():
        values = [None if f[field.name()] is None or f[field.name()] == NULL else f[field.name()] for f in features]
        table[field.name()] = np.array(values, float) if field.isNumeric() else values
    return table


def places(source):
    return np.array([[*feature.geometry().asPoint()] for feature in open_layer(source).getFeatures()])


def make_layer(kind, wkts, crs="EPSG:32631", **columns):
    """A memory layer. A column is text if any of its values is."""
    columns = {name: values.tolist() if hasattr(values, "tolist") else values for name, values in columns.items()}
    layer = QgsVectorLayer(f"{kind}?crs={crs}" if crs else kind, "made", "memory")
    if not crs:
        layer.setCrs(type(layer.crs())())
    for name, values in columns.items():
        template = "string" if any(isinstance(value, str) for value in values) else "double"
        field = QgsVectorLayer(f"None?field=f:{template}", "", "memory").fields().at(0)
        field.setName(name)
        field.setLength(0)
        field.setPrecision(0 if template == "string" else 6)
        layer.dataProvider().addAttributes([field])
    layer.updateFields()
    features = [QgsFeature(layer.fields()) for _ in wkts]
    for row, (feature, wkt) in enumerate(zip(features, wkts)):
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([values[row] for values in columns.values()])
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def point_wkts(xy):
    return [f"POINT({x!r} {y!r})" for x, y in np.asarray(xy, float).tolist()]


def make_points(xy, crs="EPSG:32631", **columns):
    return make_layer("Point", point_wkts(xy), crs, **columns)


def make_polygons(shapes, crs="EPSG:32631", **columns):
    return make_layer("MultiPolygon", [getattr(shape, "wkt", shape) for shape in shapes], crs, **columns)


def reproject(layer, crs):
    import processing

    return processing.run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": "memory:"})["OUTPUT"]


def burn(source, raster, field):
    """A field of some polygons on the grid of a raster, by GDAL's rasteriser; NaN elsewhere."""
    rows, columns = raster.values.shape[-2:]
    target = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    target.SetGeoTransform(raster.transform)
    target.GetRasterBand(1).Fill(np.nan)
    dataset = gdal.OpenEx(str(source))
    target.SetSpatialRef(dataset.GetLayer(0).GetSpatialRef())
    gdal.RasterizeLayer(target, [1], dataset.GetLayer(0), options=[f"ATTRIBUTE={field}"])
    return np.frombuffer(target.ReadRaster(), float).reshape(rows, columns)


def save(layer, path):
    import processing

    return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(path)})["OUTPUT"]


def load_results(algorithm, outputs, **parameters):
    """Run, then load and post-process the outputs as the desktop does."""
    context, feedback, layers = QgsProcessingContext(), Feedback(), {}
    context.setProject(QgsProject.instance())
    parameters |= {
        name: QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()) for name, path in outputs.items()
    }
    results, _ = (
        QgsApplication.processingRegistry()
        .createAlgorithmById(f"soilgeostat:{algorithm}")
        .run(parameters, context, feedback)
    )
    assert set(context.layersToLoadOnCompletion()) == {results[name] for name in outputs}
    for name in outputs:
        layer = QgsProcessingUtils.mapLayerFromString(results[name], context)
        details = context.layerToLoadOnCompletionDetails(results[name])
        details.postProcessor().postProcessLayer(layer, context, feedback)
        layers[name] = details.name, layer.isValid(), layer.renderer().clone()
    return layers, feedback.warnings


def load_into_project(algorithm, outputs, **parameters):
    """Run and load as the dialog does, into an empty project. Gives the root of its layer tree."""
    import processing
    from processing.tools.dataobjects import createContext

    QgsProject.instance().clear()
    feedback, chosen = Feedback(), dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    processing.runAndLoadResults(f"soilgeostat:{algorithm}", parameters | chosen, feedback, createContext(feedback))
    assert "default style" not in feedback.warnings
    return QgsProject.instance().layerTreeRoot()


def write_raster(path, values, west, north, size, crs="EPSG:32631"):
    """A Float32 GeoTIFF of values (rows, columns) or (bands, rows, columns); NaN becomes no-data."""
    values = np.nan_to_num(np.array(values, np.float32, ndmin=3), nan=-9999)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], gdal.GDT_Float32)
    dataset.SetGeoTransform((west, size, 0, north, 0, -size))
    dataset.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.WriteRaster(0, 0, *values.shape[:0:-1], values.tobytes())
    return str(path)


ON_THE_GROUND = 1 / 0.9996**2  # the true area of a square metre in the middle of a UTM zone
