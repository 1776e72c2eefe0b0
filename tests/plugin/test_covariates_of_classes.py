"""COVARIATES in the dialogs of the methods for classes."""

import numpy as np
import pytest

import soilgeostat as sg
from helpers.layers import make_points, make_polygons, run, write_raster
from helpers.square import CORNER, EXTENT, SOUTH, SQUARES, WEST

RNG = np.random.default_rng(0)
HEIGHT, NOISE = RNG.normal(size=(2, 25, 25)).astype(np.float32)
XY = RNG.uniform(0, 1000, (90, 2)) + CORNER


def height_at(xy):
    columns, rows = ((xy - CORNER) // 40).astype(int).clip(0, 24).T
    return HEIGHT[24 - rows, columns]


OBSERVED = np.where(np.abs(height_at(XY)) < 0.7, "middle", "other")
MIDDLE = np.abs(HEIGHT) < 0.7


def given(folder, *rasters):
    layers = [write_raster(folder / f"c{n}.tif", one, WEST, SOUTH + 1000, 40) for n, one in enumerate(rasters)]
    samples = make_points(XY, soil=OBSERVED.tolist())
    return {"INPUT": samples, "FIELD": "soil", "EXTENT": EXTENT, "CELL_SIZE": 40, "COVARIATES": layers or None}


@pytest.mark.parametrize(
    "algorithm", ["bmeclasses", "indicatorkriging", "bmesimulation", "indicatorsimulation", "mrfclasses"]
)
def test_useful_ones_are_followed(algorithm, tmp_path):
    more = {} if algorithm in ("bmeclasses", "indicatorkriging") else {"REALISATIONS": 2}
    useful = run(algorithm, "PROBABILITIES", **given(tmp_path, NOISE, HEIGHT), **more)
    assert "The covariates help" in useful.notes
    assert "Used are 'c1" in useful.notes
    assert np.abs(useful.cells("PROBABILITIES")[0] - MIDDLE).mean() < 0.2


def test_useless_ones_change_nothing(tmp_path):
    useless, plain = (run("bmeclasses", "PROBABILITIES", **given(tmp_path, *own)) for own in ([NOISE], []))
    assert "they are not used" in useless.notes
    np.testing.assert_array_equal(useless.cells("PROBABILITIES"), plain.cells("PROBABILITIES"))


def test_the_report_says_so_and_the_library_agrees(tmp_path):
    outcome = run("bmeclasses", "PROBABILITIES", "REPORT", **given(tmp_path, HEIGHT))
    assert "The covariates help" in outcome.report()
    assert "Without covariates" in outcome.report()
    found = sg.predict_classes(XY, OBSERVED, covariates=height_at).grid(40, extent=(*CORNER, *(CORNER + 1000)))
    np.testing.assert_allclose(outcome.cells("PROBABILITIES"), found.probabilities, atol=1e-5)


def test_shares_of_polygons_follow_them(tmp_path):
    inputs = given(tmp_path, HEIGHT) | {"TARGETS": make_polygons(SQUARES)}
    shares = run("indicatorkriging", "OUTPUT", **inputs).table()["p_middle"]
    assert np.corrcoef(shares, MIDDLE.reshape(5, 5, 5, 5).mean(axis=(1, 3)).ravel())[0, 1] > 0.8
