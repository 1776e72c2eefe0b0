"""What keeps a sequential simulation of classes from drifting."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers

CALIBRATION_ROUNDS = 2


class Calibration:
    """Two corrections that follow the path, each nudged by Newton steps at every group of cells.

    First, in each map unit the classes are reweighted until their mean probabilities equal the mean of unclipped simple
    kriging of the indicators, less the `excess` of earlier groups: over the `expected` shares or, off the map, over
    their own kriged means. Second, the classes of the neighbours are favoured until cells agree with them as often as
    the two-point probabilities say.

    Shares (units, classes, runs) hold for each realisation, and shares (units, classes) for all together. If they are
    not to be `held`, every unit is treated as off the map.
    """

    def __init__(self, expected: Floats, held: bool = True) -> None:
        self.expected, self.held = np.atleast_3d(expected).transpose(1, 0, 2).astype(np.float32), held
        self.levels, self.excess = np.zeros((2, *self.expected.shape), np.float32)
        self.visited, self.cohesion = np.zeros((len(expected), 1), np.float32), 0.0

    def apply(
        self,
        chances: Floats,
        votes: Floats,
        trend: Floats,
        units: Integers,
        agreement: float,
        left: Floats | None = None,
    ) -> None:
        """Correct `chances` (classes, m, r) in place. `votes` sum the kriging weights of each class's neighbours.

        Votes plus `trend` (m, classes) are the kriged indicators, and so is `left` (m,) times the expected shares, if
        it is given. The drawn classes' votes should average `agreement`.
        """
        present, unit = np.unique(units, return_inverse=True)
        into = sparse.csc_matrix((np.ones(len(unit), np.float32), unit, np.arange(len(unit) + 1)))
        together = chances.shape[2] // self.expected.shape[2]

        def sums(values: Floats) -> Floats:
            """As (classes, units, runs)."""
            found = np.einsum("cmr->cr", values)[:, None] if len(present) == 1 else np.array([into @ v for v in values])
            return found if together == 1 else found.sum(axis=2, keepdims=True)

        def spread(values: Floats) -> Floats:
            return values if len(present) == 1 else values.take(unit, axis=1)

        levels, excess, expected = (table[:, present] for table in (self.levels, self.excess, self.expected))
        sizes = together * np.bincount(unit)[:, None].astype(np.float32)
        kriged = sums(votes) + together * (into @ trend).T[..., None]
        if left is not None:
            kriged += together * (into @ left)[:, None] * expected
        wanted = np.maximum(kriged - 2 * sizes * excess, 0)
        wanted *= sizes / np.maximum(wanted.sum(axis=0), 1e-12)
        chances *= np.exp(np.float32(self.cohesion) * votes.clip(-3, 3) + spread(levels))
        for _ in range(CALIBRATION_ROUNDS):
            chances /= chances.sum(axis=0)
            totals = sums(chances)
            slopes = np.maximum(totals - sums(chances * chances), 0)
            # Damped, because what one class gains another loses.
            steps = np.clip(0.6 * (wanted - totals) / (slopes + 0.05), -1.5, 1.5).astype(np.float32)
            chances *= spread(np.exp(steps))
            levels += steps * (slopes / (slopes + 5))  # small groups teach little about the next
        self.levels[:, present] = np.clip(levels - levels.mean(axis=0), -6, 6)
        chances /= chances.sum(axis=0)
        self.visited[present] += sizes
        aim = np.where((present[:, None] >= 0) & self.held, sizes * (expected + excess), kriged)
        self.excess[:, present] += (sums(chances) - aim) / self.visited[present]
        self.cohesion = next_cohesion(self.cohesion, chances, votes, agreement)


def next_cohesion(cohesion: float, chances: Floats, votes: Floats, agreement: float) -> float:
    means = np.einsum("cmr,cmr->mr", chances, votes)
    slope = float(np.einsum("cmr,cmr,cmr->", chances, votes, votes) - np.einsum("mr,mr->", means, means))
    step = 0.5 * (agreement * means.size - float(means.sum())) / (slope + 20)
    return float(np.clip(cohesion + np.clip(step, -0.5, 0.5), -1, 8))
