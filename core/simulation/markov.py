"""A Gaussian Markov random field on the cells, plus a nugget (Brus and Heuvelink 2007, chapter 4).

Its precision matrix is (k² I + L)^order, with L the Laplacian of the lattice: a proper conditional autoregression,
in which a cell depends on those up to `order` steps away. The lattice is wrapped into a torus beyond the grid. The
Fourier transform then diagonalises the matrix, so realisations are exact and independent, with no Gibbs sampler.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, optimize

from ..arrays import Floats, chunks
from ..grid import Grid
from ..kriging.cholesky import whitener
from ..products import product
from ..samples import Samples
from ..tasks import checkpoint, paced
from ..variograms.fitting import lag_weights
from ..variograms.lags import SampleVariogram
from .fields import add_white_noise

ORDERS = (1, 2, 3)
MOST_SAMPLES = 4000


@dataclass(frozen=True)
class MarkovModel:
    """A field on a torus of `shape` cells, with variance `sill` and a `kappa` per cell."""

    shape: tuple[int, int]
    cell_size: float
    order: int
    kappa: float
    sill: float
    nugget: float

    def spectrum(self) -> Floats:
        """Eigenvalues of the covariance matrix, laid out for the real Fourier transform."""
        down, across = (2 - 2 * np.cos(2 * np.pi * f) for f in (fft.fftfreq(self.shape[0]), fft.fftfreq(self.shape[1])))
        inverse = 1 / (self.kappa**2 + down[:, None] + across)
        values = inverse.copy()
        for _ in range(self.order - 1):
            values *= inverse
        return values[:, : self.shape[1] // 2 + 1] * (self.sill / values.mean())

    def gamma(self, distance: Floats) -> Floats:
        """The variogram along a row."""
        covariance = fft.irfft(self.spectrum().mean(axis=0), self.shape[1])[: self.shape[1] // 2]
        return self.nugget + self.sill - np.interp(distance / self.cell_size, np.arange(len(covariance)), covariance)


def calibrate_markov(lags: SampleVariogram, lattice: Grid) -> MarkovModel:
    """The order, kappa, sill and nugget whose variogram fits the lags best, by weighted least squares."""
    longest = float(lags.distance.max()) / lattice.cell_size
    rows, columns = (
        fft.next_fast_len(max(side + math.ceil(1.5 * longest), math.ceil(2 * longest) + 4), True)
        for side in lattice.shape
    )
    roots, height = np.sqrt(lag_weights(lags)), float(lags.gamma.max())
    stride = max(1, math.ceil(max(rows, columns) / 1024))  # on a large lattice, kappa is sought on a coarser one

    def fit(order: int, log_range: float, stride: int) -> tuple[float, MarkovModel]:
        checkpoint()
        shape, kappa = (rows // stride, columns // stride), stride / math.exp(log_range)
        unit = MarkovModel(shape, lattice.cell_size * stride, order, kappa, 1, 0)
        design = np.column_stack([roots, unit.gamma(lags.distance) * roots])
        (nugget, sill), norm = optimize.nnls(design, lags.gamma / height * roots)
        return round(float(norm), 10), replace(unit, sill=max(sill, 1e-9) * height, nugget=max(nugget, 1e-6) * height)

    trials = [
        (order, log_range)
        for order in (ORDERS if stride == 1 else ORDERS[1:])
        for log_range in np.linspace(math.log(0.3), math.log(max(longest / 2, 0.6)), 16)
    ]
    order, start = min(trials, key=lambda trial: fit(trial[0], trial[1], stride)[0])
    best = min(start + np.linspace(-0.25, 0.25, 11), key=lambda log_range: fit(order, log_range, stride)[0])
    return fit(order, best, 1)[1]


class MarkovField:
    """A `Field` on `grid`, a window of `lattice`. The samples lie at centres of the lattice's cells."""

    def __init__(self, model: MarkovModel, lattice: Grid, grid: Grid, samples: Samples) -> None:
        self.model, self.samples, self._window, self._spectrum = model, samples, lattice.slices(grid), model.spectrum()
        rows, columns, _ = lattice.cells_at(samples.xy)
        self._places, self._size, self._span = (rows, columns), grid.size, lattice.shape
        covariance, among = fft.irfft2(self._spectrum, model.shape), np.empty((len(samples), len(samples)))
        for part in chunks(len(samples), len(samples)):
            among[part] = covariance[rows[part, None] - rows, columns[part, None] - columns]
        self.whitener = whitener(among + np.diag(model.nugget + samples.errors)) if len(samples) else among

    def draw(self, runs: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        cells, measured = np.empty((self._size, runs), np.float32), np.empty((len(self.samples), runs))
        roots = np.sqrt(self._spectrum).astype(np.float32)
        for run in paced(range(runs)):
            white = fft.rfft2(rng.standard_normal(self.model.shape, np.float32))
            field = fft.irfft2(white * roots, self.model.shape)[: self._span[0], : self._span[1]]
            add_white_noise(field, self.model.nugget, rng)
            cells[:, run], measured[:, run] = field[self._window].ravel(), field[self._places]
        return cells, measured + np.sqrt(self.samples.errors)[:, None] * rng.standard_normal(measured.shape)

    def add_kriged(self, cells: Floats, residuals: Floats) -> None:
        spikes = np.zeros(self.model.shape)
        for run, dual in enumerate(product(self.whitener.T, product(self.whitener, residuals)).T):
            checkpoint(run / residuals.shape[1])
            spikes[self._places] = dual
            kriged = fft.irfft2(fft.rfft2(spikes) * (self._spectrum + self.model.nugget), spikes.shape)
            cells[:, run] += kriged[self._window].ravel()
