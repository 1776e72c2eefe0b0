"""Random fields as sums of waves (the spectral method; Shinozuka and Jan 1972).

Such a field is known at any place, so tiles need no margins and samples keep their own places. Over many fields the
covariance is exact. Short waves are drawn more often than their variance asks, and are lower by as much, since they are
all that remains between close samples.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaincinv

from ..arrays import Floats, chunks
from ..grid import Grid
from ..products import product_on_thread
from ..variograms.models import Structure

GOLDEN = (math.sqrt(5) - 1) / 2  # steps of this share of a turn spread any run of directions evenly
FREQUENCIES = np.geomspace(1e-4, 1e7, 400)  # per the longest range


@dataclass(frozen=True)
class Waves:
    """`frequencies` (w, d) in turns per unit, `phases` (w,) in turns, and `heights` (w,).

    Their cosines sum to one field of variance 1, and their sines to a second, which is uncorrelated with it.
    """

    frequencies: Floats
    phases: Floats
    heights: Floats

    @classmethod
    def in_space(cls, structures: Sequence[Structure], count: int, rng: np.random.Generator) -> Waves:
        """For exponential and Matérn structures of one anisotropy."""
        tails, heights = _strata(count, rng)
        frequencies = FREQUENCIES / max(one.range for one in structures)
        above = sum(
            one.sill * (1 + (frequencies * one.range) ** 2) ** -(one.smoothness if one.shape == "Mat" else 0.5)
            for one in structures
        ) / sum(one.sill for one in structures)
        sizes = np.exp(np.interp(-np.log(tails), -np.log(above), np.log(frequencies))) / (2 * math.pi)
        turns, angle = 2 * math.pi * (rng.random() + GOLDEN * np.arange(count)), math.radians(structures[0].angle)
        along, across = sizes * np.cos(turns), sizes * np.sin(turns) / structures[0].ratio
        axes = np.array([[math.sin(angle), math.cos(angle)], [math.cos(angle), -math.sin(angle)]])
        return cls(np.column_stack([along, across]) @ axes, rng.random(count), heights)

    @classmethod
    def in_covariates(cls, relevances: Floats, count: int, rng: np.random.Generator) -> Waves:
        """For a `Curve`, whose spectrum is Student's t with 3 degrees of freedom."""
        tails, heights = _strata(count, rng)
        scales = np.sqrt(2 * gammaincinv(1.5, tails))[:, None]
        frequencies = relevances * rng.standard_normal((count, len(relevances))) / scales
        return cls(frequencies / (2 * math.pi), rng.random(count), heights)

    def at(self, places: Floats, fields: int = 1) -> Floats:
        """The first field or both, as (fields, m), at places (m, d)."""
        values = np.empty((fields, len(places)), np.float32)
        for some in chunks(len(places), len(self.phases)):
            angles = _angles(product_on_thread(places[some], self.frequencies.T) + self.phases)
            for own, wave in zip(values, (np.cos, np.sin)):
                own[some] = np.einsum("mw,w->m", wave(angles), self.heights.astype(np.float32))
        return values

    def on_grid(self, grid: Grid, origin: Floats, fields: int = 1) -> Floats:
        """The same (fields, rows, columns) at the centres of cells, less the `origin`.

        As a complex number, a wave is the product of a row and a column, so all waves together are one matrix product.
        """
        west, north = grid.centres_at(np.zeros(1, np.intp))[0] - origin
        east_west, north_south = self.frequencies.T
        across = _phasors(-east_west * west, -east_west * grid.cell_size, grid.columns)
        down = _phasors(north_south * north + self.phases, -north_south * grid.cell_size, grid.rows, self.heights)
        # The real part of one number times another's conjugate is their dot product, as pairs of real numbers.
        left = down if fields == 1 else np.vstack([down, down * np.complex64(-1j)])
        return product_on_thread(left.view(np.float32), across.view(np.float32).T).reshape(fields, *grid.shape)


def _phasors(first: Floats, step: Floats, count: int, heights: Floats | float = 1.0) -> np.ndarray:
    """Complex numbers (count, waves) whose angles rise from the `first` by a `step`, in turns.

    Those that are known are doubled in number by one turn of them all, so few need a sine.
    """
    strides = 2 ** np.arange((count - 1).bit_length())
    angles = _angles(np.vstack([first, step * strides[:, None]]))
    turns, found = np.empty(angles.shape, np.complex64), np.empty((count, len(step)), np.complex64)
    turns.real, turns.imag = np.cos(angles), np.sin(angles)
    found[0] = turns[0] * heights
    for stride, turn in zip(strides.tolist(), turns[1:]):
        np.multiply(found[: min(stride, count - stride)], turn, out=found[stride : 2 * stride])
    return found


def _strata(count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """For each wave, the share of the variance that shorter ones have, and its height."""
    roots = (np.arange(1, count + 1) - rng.random(count)) / count
    return np.minimum(roots**3, 1 - 1e-12), roots * math.sqrt(6 / count)


def _angles(turns: Floats) -> Floats:
    """In single precision, whose cosines are many times quicker. That is enough once the whole turns are gone."""
    turns -= np.rint(turns)
    return turns.astype(np.float32) * np.float32(2 * math.pi)
