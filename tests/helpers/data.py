"""Real and simulated data for the tests."""

import os
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.distance import cdist

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ.get("SOILGEOSTAT_SHARED", ROOT.parent / "shared"))
JURA = {name: str(ROOT / f"examples/jura/{name}.gpkg") for name in ("samples", "validation", "geology")}
COBALT = "1.3 Nug + 12.5 Sph(1180)"


def shared(name):
    """A file that the project may not distribute."""
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is not distributed with the project; see docs/development.md")
    return str(SHARED / name)


def reference(name):
    path = (
        ROOT / f"tests/reference/{name}.csv"
        if name.startswith(("jura", "sampling", "gstat", "linked"))
        else shared(f"reference/{name}.csv")
    )
    return np.genfromtxt(path, delimiter=",", names=True)


def exponential(a, b, nugget, sill, scale):
    """Covariances of the model `nugget Nug + sill Exp(scale)`."""
    distance = cdist(a, b)
    return sill * np.exp(-distance / scale) + nugget * (distance < 1e-9)


def gaussian_field(xy, rng, nugget=0.1, sill=1.0, scale=150.0, count=None):
    factor = np.linalg.cholesky(exponential(xy, xy, nugget + 1e-10, sill, scale))
    return factor @ rng.normal(size=len(xy) if count is None else (len(xy), count))


def gridded_field(rng, side, covariance):
    """A field on side x side unit cells, by circulant embedding; `covariance` is a function of distance."""
    lags = np.minimum(np.arange(2 * side), 2 * side - np.arange(2 * side))
    spectrum = np.maximum(np.fft.fft2(covariance(np.hypot(*np.meshgrid(lags, lags)))).real, 0)
    return np.fft.ifft2(np.sqrt(spectrum) * np.fft.fft2(rng.normal(size=spectrum.shape))).real[:side, :side]


def dense_kriging(among, with_targets, target_variance, values):
    """Ordinary kriging as a textbook writes it: predictions, variances, weights (k, m), multipliers."""
    count = len(values)
    matrix = np.block([[among, np.ones((count, 1))], [np.ones((1, count)), np.zeros((1, 1))]])
    right = np.vstack([with_targets, np.ones(with_targets.shape[1])])
    solution = np.linalg.solve(matrix, right)
    return values @ solution[:-1], target_variance - (solution * right).sum(axis=0), solution[:-1], solution[-1]
