"""Keeping areal means when a map is cut off at what the property cannot go beyond."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..polygons import Geometry
from ..prediction import Estimate
from ..surveys.valuerange import ValueRange
from ..tasks import checkpoint, paced, run_task, run_tasks
from ..validation.crossvalidation import CheckedPredictor
from .areacells import AreaCells


class WithinRange:
    """A predictor with a shift for each area, such that its map has the same areal means once it is cut off.

    Of all maps that have those means and stay within the range, that one is the nearest to the kriged map.
    """

    def __init__(
        self, predictor: CheckedPredictor, cells: AreaCells, possible: ValueRange, feedback: Feedback = SILENT
    ) -> None:
        if possible.beyond(cells.values[cells.errors == 0]).any():
            raise SoilGeostatError(tr("Some areal values lie beyond MINIMUM or MAXIMUM. Correct those, or the values."))
        self.predictor, self.cells, self.shifts = predictor, cells, np.zeros(len(cells) + 1)
        lattice, kriged = cells.lattice, np.empty(cells.lattice.shape)

        def predict(tile: Grid) -> None:
            wanted = cells.labels[lattice.slices(tile)] >= 0
            if wanted.any():
                kriged[lattice.slices(tile)][wanted] = predictor.on_tile(tile, wanted, False).mean

        def shift(area: int) -> float:
            own = cells.labelled(np.array([area]))
            return _shift(kriged[lattice.slices(own.window)][own.mask], possible)

        list(run_tasks(predict, lattice.tiles(), Stage(feedback, 0, 0.9)))
        self.shifts[:-1] = run_task(lambda: [shift(area) for area in paced(range(len(cells)))], Stage(feedback, 0.9, 1))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self._shifted(self.predictor.on_tile(tile, wanted, variance), self.cells.label_at(tile.centres(wanted)))

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._shifted(self.predictor.at_points(xy, variance), self.cells.area_at(xy))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """Shifting and cutting off cancel over an area."""
        return self.predictor.over_polygon(polygon)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return self.predictor.held_out(xy, radii)

    def _shifted(self, estimate: Estimate, areas: Integers) -> Estimate:
        return replace(estimate, mean=estimate.mean + self.shifts[areas])


def _shift(values: Floats, possible: ValueRange) -> float:
    if not possible.beyond(values).any():
        return 0.0
    mean = float(possible.clip(values.mean()))
    low, high = mean - float(values.max()), mean - float(values.min())
    for _ in range(60):
        checkpoint()
        middle = (low + high) / 2
        low, high = (middle, high) if possible.clip(values + middle).mean() < mean else (low, middle)
    return high if mean == possible.maximum else low
