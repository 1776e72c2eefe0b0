"""Kriging of a grid from all samples, at about the cost of the few that lie near each patch of cells.

Over a patch, the covariance with a distant sample is smooth. So all that the distant ones add is computed at some
Chebyshev nodes, and interpolated. Each patch is checked against plain kriging, and left to that if it differs.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Flags, Floats, Integers, chunks
from ..grid import TILE, Grid
from ..linalg.factorisations import qr
from ..prediction import Estimate
from ..products import product_on_thread
from ..tasks import paced
from ..variograms.models import stretched_distance
from ..variograms.shapes import SHAPES
from .covariance import Covariance
from .solvers import covariances_with
from .system import KrigingSystem

NODES = 14  # along a side
ON_A_LINE = np.cos(np.pi * (np.arange(NODES) + 0.5) / NODES)  # the nodes, between -1 and 1
NEAR = 2.1  # half-diagonals from a patch's middle; the error then falls about fivefold with each further node
SIDES = (32, 64, 128, 256)
TOLERANCE = 2e-8  # of the variance, and for the mean of the standard deviation
OVERHEAD = 80_000  # of a patch. Costs are in units of one covariance


class FarField:
    """For the `system` of the samples at `xy`."""

    def __init__(self, system: KrigingSystem, xy: Floats, covariance: Covariance) -> None:
        self.system, self.xy, self.covariance = system, xy, covariance

    def solve(
        self, targets: Floats, spacing: float, variance: bool, plainly: Callable[[Integers], Estimate]
    ) -> Estimate:
        """For some cells of a tile, given by their centres. Those where this way does not pay are kriged `plainly`."""
        pieces, left = list(self._pieces(targets, spacing, variance)), np.ones(len(targets), bool)
        for where, _ in pieces:
            left[where] = False
        rest = np.flatnonzero(left)
        if not pieces:
            return plainly(rest)
        return Estimate.gather(len(left), pieces + ([(rest, plainly(rest))] if len(rest) else []))

    def _pieces(self, targets: Floats, spacing: float, variance: bool) -> Iterator[tuple[Integers, Estimate]]:
        reached = np.hypot(*(self.xy - targets[len(targets) // 2]).T) < self.covariance.reach if len(targets) else 0
        plain = _cost(int(np.sum(reached)), variance)
        if len(targets) * plain < 4 * OVERHEAD:
            return
        west, north = targets[:, 0].min(), targets[:, 1].max()
        rows, columns = (np.rint(line / spacing).astype(int) for line in (north - targets[:, 1], targets[:, 0] - west))
        tile = Grid(west - spacing / 2, north + spacing / 2, spacing, int(rows.max()) + 1, int(columns.max()) + 1)
        off_grid = np.abs(tile.centres_of(rows, columns) - targets).max() > self.covariance.tolerance
        if off_grid or tile.size > 16 * TILE**2:
            return
        numbers = np.full(tile.shape, -1)
        numbers[rows, columns] = np.arange(len(targets))
        side = min(SIDES, key=lambda side: self._cost_in_patches(tile, side, variance))
        for patch in paced(tile.tiles(side)):
            own, near = numbers[tile.slices(patch)].ravel(), self._near(_middles([patch]), patch)[0]
            wanted = np.flatnonzero(own >= 0)
            if min(patch.shape) > 1 and self._cost_of(patch, near.sum(), variance) < len(wanted) * plain:
                found = self._on_patch(patch, np.flatnonzero(near), variance)
                if self._holds(patch, found, variance):
                    yield own[wanted], found[wanted]

    def _cost_of(self, patch: Grid, near: float, variance: bool) -> float:
        return OVERHEAD + NODES**2 * _cost(len(self.xy), variance) + patch.size * (4 + 1.5 * _cost(near, variance))

    def _cost_in_patches(self, tile: Grid, side: int, variance: bool) -> float:
        patches = tile.tiles(side)
        near = self._near(_middles(patches[::3]), patches[0]).sum(axis=1).mean()
        return sum(self._cost_of(patch, near, variance) for patch in patches)

    def _near(self, middles: Floats, patch: Grid) -> Flags:
        """For patches of this size at the `middles` (m, 2): the samples (m, n) whose covariance has a kink nearby."""
        dx, dy = np.moveaxis(self.xy - middles[:, None], -1, 0)
        half = max(patch.shape) * patch.cell_size / 2
        near = np.hypot(dx, dy) < 1.5 * half
        for one in self.covariance.model.structures:
            distance = stretched_distance(dx, dy, one.angle, one.ratio)
            corner = stretched_distance(np.array([half, half]), np.array([half, -half]), one.angle, one.ratio).max()
            near |= distance < NEAR * corner
            if SHAPES[one.shape].compact:
                near |= np.abs(distance - one.range) < (NEAR if one.shape == "Cir" else 1) * corner
        return near

    def _on_patch(self, patch: Grid, near: Integers, variance: bool) -> Estimate:
        system, width = self.system, self.system.dual.shape[1]
        x, y = (
            line + (np.arange(n) - (n - 1) / 2) * step
            for line, n, step in zip(_middles([patch])[0], patch.shape[::-1], (patch.cell_size, -patch.cell_size))
        )
        nodes = np.meshgrid(*((line[0] + line[-1]) / 2 + (line[-1] - line[0]) / 2 * ON_A_LINE for line in (x, y)))
        far = covariances_with(self.covariance, np.column_stack([axis.ravel() for axis in nodes]), self.xy)
        far[:, near] = 0.0
        smooth, of_near = product_on_thread(far, system.dual), system.dual[near]
        if variance:
            # Whitened, the near samples span few directions. Only in those do they add to the distant ones.
            white = product_on_thread(far, system.whitener.T)
            basis, triangle = qr(system.whitener[:, near]) if len(near) else (white.T[:, :0], np.eye(0))
            along = product_on_thread(white, basis)
            white -= product_on_thread(along, basis.T)
            smooth = np.column_stack([smooth, along, np.einsum("ij,ij->i", white, white)])
            of_near = np.hstack([of_near, triangle.T])
        total = _interpolated(smooth, patch)
        for rows in chunks(patch.rows if len(near) else 0, len(near) * patch.columns):
            lags = x - self.xy[near, 0, None, None], y[rows, None] - self.xy[near, 1, None, None]
            exact = self.covariance.at(*lags).reshape(len(near), -1)
            cells = slice(rows.start * patch.columns, rows.stop * patch.columns)
            total[: of_near.shape[1], cells] += product_on_thread(exact.T, of_near).T
        explained = np.einsum("ij,ij->j", total[width:-1], total[width:-1]) + total[-1] if variance else None
        return system.estimate(total[:width].T, self.covariance.variance if variance else None, explained)

    def _holds(self, patch: Grid, found: Estimate, variance: bool) -> bool:
        """At the corners, the middles of the sides, and the centre."""
        rows, columns = (np.array([0, side // 2, side - 1]) for side in patch.shape)
        cells = np.add.outer(rows * patch.columns, columns).ravel()
        prior, covariances = self.covariance.variance, self.covariance.between(patch.centres_at(cells), self.xy)
        plain, ours = self.system.solve(covariances, prior if variance else None), found[cells]
        scale = plain.variance.min() if variance else prior
        return bool(
            np.abs(ours.mean - plain.mean).max() <= TOLERANCE * np.sqrt(scale)
            and not np.abs(ours.variance - plain.variance).max() > TOLERANCE * scale
        )


def _cost(samples: float, variance: bool) -> float:
    """Of one place."""
    return samples * (1 + samples / 200) if variance else samples


def _middles(patches: list[Grid]) -> Floats:
    return np.reshape([patch.bounds for patch in patches], (-1, 2, 2)).mean(axis=1)


@cache
def _weights(cells: int) -> Floats:
    """Of the nodes (cells, NODES) for a line of cells."""
    return chebvander(np.linspace(-1, 1, cells), NODES - 1) @ np.linalg.inv(chebvander(ON_A_LINE, NODES - 1))


def _interpolated(values: Floats, patch: Grid) -> Floats:
    """From functions at the nodes (NODES², f) to the same at the cells (f, cells)."""
    by_column = values.reshape(NODES, NODES, -1).transpose(2, 1, 0).reshape(-1, NODES)
    by_row = product_on_thread(by_column, _weights(patch.rows).T).reshape(-1, NODES, patch.rows).swapaxes(1, 2)
    return product_on_thread(by_row.reshape(-1, NODES), _weights(patch.columns).T).reshape(-1, patch.size)
