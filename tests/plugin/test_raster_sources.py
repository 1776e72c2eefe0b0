"""Rasters have the no-data that QGIS shows, and may come from any source that it reads."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterDataProvider, QgsRasterLayer, QgsRasterRange

from helpers.layers import make_points, run, write_raster
from helpers.site import SOUTH, WEST, XY

SURFACE = np.random.default_rng(1).uniform(0, 50, (20, 20)).round()
HOLE = np.zeros((20, 20), bool)
HOLE[4:9, 3:12] = True
CELLS = tuple(((XY - (WEST, SOUTH + 1000)) // (50, -50)).astype(int).T[::-1])
VALUES = 5 + 0.3 * SURFACE[CELLS] + np.random.default_rng(2).normal(0, 0.1, len(XY))


def raster(path, values, filler):
    return str(write_raster(path, np.where(HOLE, filler, values), WEST, SOUTH + 1000, 50))


def set_by_the_user(path, values):
    layer = QgsRasterLayer(raster(path, values, -3000.1), "layer")
    for band in range(layer.bandCount()):
        layer.dataProvider().setUserNoDataValue(band + 1, [QgsRasterRange(-3000.1, -3000.1)])
    return layer


def with_a_mask_band(path, values):
    dataset = gdal.Open(raster(path, values, 200), gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 20, 20, (~HOLE * 255).astype(np.uint8).tobytes())
    return str(path)


def with_an_alpha_band(path, values):
    source = write_raster(
        path.with_name("both.tif"), [np.where(HOLE, 200, values), ~HOLE * 255], WEST, SOUTH + 1000, 50
    )
    gdal.Translate(str(path), str(source), options="-ot Byte -a_nodata none -colorinterp gray,alpha -co ALPHA=YES")
    return str(path)


def with_an_open_option(path, values):
    return QgsRasterLayer(raster(path, values, np.nan) + "|option:NUM_THREADS=1", "layer")


def of_the_calculator(path, values):
    source, parameters = (
        QgsRasterLayer(raster(path, values, np.nan), "a"),
        QgsRasterDataProvider.VirtualRasterParameters(),
    )
    used = QgsRasterDataProvider.VirtualRasterInputLayers()
    used.name, used.uri, used.provider = "a", source.source(), "gdal"
    parameters.crs, parameters.extent, parameters.width, parameters.height = source.crs(), source.extent(), 20, 20
    parameters.formula, parameters.rInputLayers = '"a@1" + 0', [used]
    return QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(parameters), "layer", "virtualraster")


SOURCES = [set_by_the_user, with_a_mask_band, with_an_alpha_band, with_an_open_option, of_the_calculator]


def universal(**terms):
    extent = f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}"
    given = {"INPUT": make_points(XY, z=VALUES), "FIELD": "z", "CELL_SIZE": 50, "EXTENT": extent}
    return run("universalkriging", "PREDICTION", "COEFFICIENTS", **given, **terms)


@pytest.mark.parametrize("source", SOURCES)
def test_a_covariate(source, tmp_path):
    outcome = universal(COVARIATES=[source(tmp_path / "given.tif", SURFACE)])
    assert outcome.table("COEFFICIENTS")["estimate"][1:] == pytest.approx([0.3], abs=0.005)
    np.testing.assert_array_equal(np.isnan(outcome.cells()), HOLE)


@pytest.mark.parametrize("provider", ["gdal", "not_installed"])
def test_a_broken_layer_is_named(provider, tmp_path):
    layer = QgsRasterLayer(str(tmp_path / "moved.tif"), "layer", provider)
    for terms in ({"COVARIATES": [layer]}, {"MAP_RASTER": layer}):
        with pytest.raises(QgsProcessingException, match=r"Cannot open .* Choose (a )?raster layer"):
            universal(**terms)


@pytest.mark.parametrize("source", SOURCES)
def test_a_map_of_classes(source, tmp_path):
    outcome = universal(MAP_RASTER=source(tmp_path / "given.tif", SURFACE // 26 + 1))
    assert outcome.table("COEFFICIENTS")["term"] == ["1", "2", "off the map"]
    assert f"{HOLE[CELLS].sum()} samples lie off the map" in outcome.warnings


@pytest.mark.parametrize("source", [set_by_the_user, with_a_mask_band, with_an_open_option])
def test_a_stack(source, tmp_path):
    outcome = run("summariserealisations", "MEAN", INPUT=source(tmp_path / "given.tif", [SURFACE, SURFACE + 2]))
    np.testing.assert_array_equal(outcome.cells("MEAN"), np.where(HOLE, np.nan, SURFACE + 1))


def test_the_files_own_no_data_may_be_switched_off(tmp_path):
    layer = QgsRasterLayer(raster(tmp_path / "given.tif", [SURFACE, SURFACE], np.nan), "layer")
    for band in (1, 2):
        layer.dataProvider().setUseSourceNoDataValue(band, False)
    assert (run("summariserealisations", "MEAN", INPUT=layer).cells("MEAN")[HOLE] == -9999).all()
