"""Kriging of a grid with the distant samples interpolated, against a naive dense solution."""

import numpy as np
import pytest

from soilgeostat.core.grid import Grid
from soilgeostat.core.kriging import farfield
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.samples import Samples
from soilgeostat.core.variograms.text import parse_model

RNG = np.random.default_rng(0)
CORNER = np.array([553_300.0, 5_223_700.0])
TILE = Grid(*(CORNER + (1000, 2000)), 4, 150, 201)
XY = np.vstack([CORNER + RNG.uniform(0, 3000, (240, 2)), TILE.centres_at(np.array([0, 9000]))])
XY = np.vstack([XY, XY[:20] + RNG.normal(0, 3, (20, 2))])
VALUES = RNG.lognormal(2, 0.5, len(XY))


def dense(model, targets, errors):
    def gamma(first, second):
        dx, dy = np.moveaxis(first[:, None] - second, -1, 0)
        return model.gamma(np.hypot(dx, dy), np.degrees(np.arctan2(dx, dy)))

    matrix = np.pad(gamma(XY, XY) - np.diag(errors), (0, 1), constant_values=1)
    matrix[-1, -1] = 0
    right = np.vstack([gamma(XY, targets), np.ones(len(targets))])
    weights = np.linalg.solve(matrix, right)
    return VALUES @ weights[:-1], (weights * right).sum(axis=0)


@pytest.fixture
def verdicts(monkeypatch):
    found, holds = [], farfield.FarField._holds
    monkeypatch.setattr(farfield.FarField, "_holds", lambda *given: found.append(holds(*given)) or found[-1])
    return found


def assert_as_dense(text, wanted, errors=0.0):
    model, errors = parse_model(text), np.full(len(XY), errors)
    found = OrdinaryKriging(Samples(XY, VALUES, errors), model).on_tile(TILE, wanted)
    some = np.union1d(np.arange(0, wanted.sum(), 7), np.flatnonzero(found.variance < 1e-6))
    mean, variance = dense(model, TILE.centres(wanted)[some], errors)
    np.testing.assert_allclose(found.mean[some], mean, rtol=1e-7, atol=1e-7)
    np.testing.assert_allclose(found.variance[some], variance, rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "1.3 Nug + 12.5 Exp(500)",
        "12 Exp(500)",
        "1 Nug + 12 Exp(20)",
        "1 Nug + 12 Exp(900, 40, 0.3)",
        "1 Nug + 4 Sph(300) + 8 Exp(900)",
        "1 Nug + 4 Cir(300) + 8 Exp(900)",
        "0.1 Nug + 12 Gau(400)",
        "1 Nug + 12 Mat(200, kappa=1.5)",
        "1 Nug + 0.01 Lin",
    ],
)
def test_every_shape(text, verdicts):
    assert_as_dense(text, np.ones(TILE.shape, bool))
    assert np.mean(verdicts) > 0.7


def test_with_a_mask_and_errors(verdicts):
    rows, columns = np.indices(TILE.shape)
    assert_as_dense("1 Nug + 12 Exp(500)", (rows + 20 > columns) | (columns == 200), errors=0.5)
    assert verdicts


def test_a_patch_that_is_not_exact_enough_is_kriged_plainly(verdicts, monkeypatch):
    monkeypatch.setattr(farfield, "NEAR", 1.1)
    assert_as_dense("1 Nug + 12 Exp(900, 40, 0.3)", np.ones(TILE.shape, bool))
    assert not all(verdicts)
