"""The kriging variance of a block that holds too many nodes of a regular grid for one system.

On a grid without end the equations separate by frequency: the samples cannot tell a frequency from its aliases, so
each set of aliases has one equation. Those weights are cut off around the block, and their error is computed exactly.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import fft

from ..kriging.covariance import Covariance
from ..variograms.models import Variogram

PARTS = 6  # of a spacing, on which the block and the covariance are drawn; the error falls as the cube
MOST_SPACINGS = 30  # along a block; in a larger one the errors of its parts are independent
TAPERS = (5.0, 14.0)  # the first suits a large nugget, and the second a smooth model


def covering_radius(size: float, spacing: float) -> float:
    """Of the samples that a block is kriged from."""
    return (size + 4 * spacing) / math.sqrt(2)


def dense_block_variance(model: Variogram, spacing: float, row_spacing: float, shift: float, size: float) -> float:
    """For a square of this `size`, on a grid whose rows each lie `shift` spacings further east than the one before."""
    side = min(size, MOST_SPACINGS * spacing)
    radius = covering_radius(side, spacing)
    periods = fft.next_fast_len(math.ceil(4 * radius / row_spacing) + 1)
    steps = fft.fftfreq(periods * PARTS, 1 / periods)
    x, y = np.broadcast_arrays((steps + shift * steps[:, None]) * spacing, steps[:, None] * row_spacing)
    covariances = Covariance.over(model, np.array([[0, 0], [periods * spacing] * 2])).at(x, y, nugget=False)
    x, y = x - spacing / 2, y - row_spacing / (3 if shift else 2)  # from the place furthest from all samples
    block = np.clip((side / 2 - np.abs(x)) / spacing * PARTS + 0.5, 0, 1)
    block *= np.clip((side / 2 - np.abs(y)) / row_spacing * PARTS + 0.5, 0, 1)
    block /= block.sum()

    near, exact = np.hypot(x, y)[::PARTS, ::PARTS] <= radius, fft.fft2(covariances).real
    whole = fft.fft2(block).reshape(PARTS, periods, PARTS, periods)

    def variance(sharpness: float) -> float:
        taper = np.exp(-0.5 * (steps / periods * sharpness) ** 2)  # or the long lags would meet round the torus
        spectrum = fft.fft2((covariances - covariances.min()) * taper * taper[:, None]).real.reshape(whole.shape)
        linked, seen = ((values * np.maximum(spectrum, 0)).sum(axis=(0, 2)) for values in (whole, 1))
        weights = fft.ifft2(linked / np.maximum(seen + model.nugget * PARTS**2, 1e-12 * seen.max())).real
        weights[~near] = 0.0
        weights[near] += (1 - weights.sum()) / near.sum()
        missed = (whole - fft.fft2(weights)[:, None]).reshape(exact.shape)
        return max(float((np.abs(missed) ** 2 * exact).mean()), 0.0) + model.nugget * float((weights**2).sum())

    return min(map(variance, TAPERS)) * (side / size) ** 2
