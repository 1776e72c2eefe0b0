"""The last stretch of a Gaussian path: samples that lie between the centres of cells."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial.distance import cdist

from ..arrays import Flags, Floats, Integers, chunks
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.weights import set_weights
from ..products import row_matrix
from ..tasks import checkpoint


class OffGrid:
    """Draws the points `xy` in turn, each from its `count` nearest among the `drawn` cells and the earlier points.

    The points `before` are drawn already. Had `xy` been too, every cell near one would need a system of its own.
    """

    def __init__(
        self, grid: Grid, drawn: Flags, before: Floats, xy: Floats, covariance: Covariance, count: int
    ) -> None:
        self._order = np.random.default_rng(0).permutation(len(xy))
        xy, first = xy[self._order], grid.size + len(before)
        every = np.vstack([before, xy])
        (cells, to_cells), (points, to_points) = _cells_around(grid, drawn, xy, count), _earlier(every, count)
        distance = np.hstack([to_cells, to_points[len(before) :]])
        picks = np.argsort(distance, axis=1, kind="stable")[:, :count]
        nodes = np.take_along_axis(np.hstack([cells, grid.size + points[len(before) :]]), picks, axis=1)
        present, are_cells = np.isfinite(np.take_along_axis(distance, picks, axis=1)), nodes < grid.size
        places = np.empty((*nodes.shape, 2))
        places[are_cells], places[~are_cells] = grid.centres_at(nodes[are_cells]), every[nodes[~are_cells] - grid.size]
        weights, covariances = set_weights(covariance, places, present, np.arange(len(xy)), xy)
        self._sd = np.sqrt(np.maximum(covariance.variance - (weights * covariances).sum(axis=1), 0))
        self._known, columns = np.unique(np.where(nodes < first, nodes, 0), return_inverse=True)
        self._of_known = row_matrix(np.where(nodes < first, weights, 0.0), columns, len(self._known))
        of_others = row_matrix(np.where(nodes < first, 0.0, weights), np.maximum(nodes - first, 0), len(xy))
        self._chain = (sparse.identity(len(xy)) - of_others).tocsc()

    def draw(self, known: Floats, rng: np.random.Generator) -> Floats:
        """Values (points, runs), given those (nodes, runs) of the cells and then of the points before."""
        noise = self._sd[:, None] * rng.standard_normal((len(self._sd), known.shape[1]))
        # The chain is triangular, so solving it is drawing the points one after the other.
        solver = splu(self._chain, "NATURAL", diag_pivot_thresh=0)
        return solver.solve(self._of_known @ known[self._known] + noise)[np.argsort(self._order)]


def _cells_around(grid: Grid, drawn: Flags, xy: Floats, count: int) -> tuple[Integers, Floats]:
    """The cells in a square around each point, and their distances; infinite for those that are not drawn."""
    margin = math.ceil(math.sqrt(count / 2))
    moves = np.indices((2 * margin + 1,) * 2).reshape(2, 1, -1) - margin
    position = np.subtract(grid.position(xy), [[grid.first_row], [grid.first_column]])[..., None]
    rows, columns = near = np.floor(position).astype(np.intp) + moves
    inside = (rows >= 0) & (rows < grid.rows) & (columns >= 0) & (columns < grid.columns)
    cells = np.where(inside, rows * grid.columns + columns, 0)
    return cells, np.where(inside & drawn.take(cells), np.hypot(*(near + 0.5 - position)) * grid.cell_size, np.inf)


def _earlier(xy: Floats, count: int) -> tuple[Integers, Floats]:
    """The nearest of the points before each, and their distances; infinite where there are too few."""
    count = min(count, len(xy))
    points, distance = np.empty((len(xy), count), np.intp), np.empty((len(xy), count))
    for rows in chunks(len(xy), len(xy), 500_000):
        checkpoint()
        gaps = cdist(xy[rows], xy[: max(rows.stop, count)])
        gaps[np.arange(gaps.shape[1]) >= np.arange(rows.start, rows.stop)[:, None]] = np.inf
        points[rows] = np.argpartition(gaps, count - 1, axis=1)[:, :count]
        distance[rows] = np.take_along_axis(gaps, points[rows], axis=1)
    return points, distance
