"""The calibration of tiles: corrections that do not depend on what else is drawn, and how they are found."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers
from .calibration import next_cohesion

CARRIED_ON = 2.0  # times over that a change counts, since later cells follow earlier ones
DAMPING = 30.0  # cells of uncertain class, under which a class in a unit is corrected by less than half


@dataclass
class FixedCalibration:
    """Classes are reweighted by `levels` (classes, units, runs), and the neighbours' by `cohesion`.

    Where the neighbours lie in other map units, what the map says of the difference counts by `edge`.
    """

    levels: Floats
    edge: float
    cohesion: float

    def apply(self, chances: Floats, votes: Floats, edges: Floats, units: Integers, agreement: float) -> None:
        """As `Calibration.apply`. `edges` (classes, m) are the map's log ratios, less those at the neighbours."""
        logs = np.float32(self.cohesion) * votes.clip(-3, 3)
        logs += self.levels.take(units, axis=1)
        logs += np.float32(self.edge) * edges[..., None]
        chances *= np.exp(logs, out=logs)


class TrialCalibration(FixedCalibration):
    """Notes what its corrections do during a trial, and then improves them."""

    def __init__(self, levels: Floats, edge: float, cohesion: float) -> None:
        super().__init__(levels.copy(), edge, cohesion)
        self._slopes = np.zeros((2, *levels.shape))  # of each class's cells in each unit: by its level, and by the edge
        self._cohesions: list[float] = []

    def apply(self, chances: Floats, votes: Floats, edges: Floats, units: Integers, agreement: float) -> None:
        super().apply(chances, votes, edges, units, agreement)
        chances /= chances.sum(axis=0)
        present, unit = np.unique(units, return_inverse=True)
        into = sparse.csc_matrix((np.ones(len(unit), np.float32), unit, np.arange(len(unit) + 1)))
        pulls = edges[..., None] - np.einsum("cmr,cm->mr", chances, edges)
        for slopes, terms in zip(self._slopes, (1 - chances, pulls)):
            slopes[:, present] += [into @ own for own in chances * terms]
        self._cohesions.append(self.cohesion)
        self.cohesion = next_cohesion(self.cohesion, chances, votes, agreement)

    def improved(self, lacking: Floats, from_map: Floats) -> TrialCalibration:
        """Given the cells (classes, units, runs) that were `lacking`, and the map's log ratios (units, classes).

        The edge goes first. Levels alone would hold the agreement with the map by letting one class win at every
        boundary within a unit, and those would then follow the lattice.
        """
        (by_level, by_edge), scores = CARRIED_ON * self._slopes, from_map.T[..., None]
        edge = float(np.clip((lacking * scores).sum() / (max((by_edge * scores).sum(), 0) + DAMPING), -0.5, 0.5))
        steps = np.clip(0.6 * (lacking - edge * by_edge) / (by_level + DAMPING), -1, 1).astype(np.float32)
        return TrialCalibration(self.levels + steps, self.edge + edge, float(np.mean(self._cohesions)))
