"""What is known of a place before looking at its neighbours: the class proportions, or what the map implies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, Grid
from ..labels import Legend
from ..mapping import UnitLookup
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from .observations import Observations


@dataclass(frozen=True)
class RasterLookup:
    """A `UnitLookup` for a raster of codes, and the `Mask` of where it has any."""

    grid: Grid
    codes: Integers

    def at_points(self, xy: Floats) -> Integers:
        rows, columns, inside = self.grid.cells_at(xy)
        west, south, east, north = self.grid.bounds  # the outer edge counts as inside, as it does for polygons
        inside |= (xy[:, 0] >= west) & (xy[:, 0] <= east) & (xy[:, 1] >= south) & (xy[:, 1] <= north)
        return np.where(inside, self.codes[rows, columns], -1).astype(np.intp)

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers:
        return self.at_points(tile.centres(wanted))

    @property
    def bounds(self) -> Bounds:
        return self.grid.bounds

    def touched(self, grid: Grid) -> Flags:
        return self.at_points(grid.centres()).reshape(grid.shape) >= 0


@dataclass(frozen=True)
class ClassMap:
    """A map whose units need not be the observed classes."""

    legend: Legend
    lookup: UnitLookup


class Prior:
    """`table` (units + 1, classes) gives the probability of each class in each map unit; its last row is off the map.

    `counts` (units, classes) is the table of mapped against observed class (Eq. 6.18). Each unit gets `smoothing`
    more observations, spread as expected, or one empty entry would forbid a class for ever.
    """

    def __init__(
        self,
        observations: Observations,
        class_map: ClassMap | None = None,
        smoothing: float = 1.0,
        feedback: Feedback = SILENT,
    ) -> None:
        self.map, self.proportions = class_map, observations.proportions
        self.units = self.units_at(observations.xy)
        classes, units = len(observations.legend), len(class_map.legend) if class_map else 0
        self._codes, mapped = observations.codes, self.units[: len(observations.codes)]
        entries = (mapped * classes + self._codes)[mapped >= 0]
        self.counts = np.bincount(entries, minlength=units * classes).reshape(units, classes)
        self.named = observations.legend.codes(class_map.legend.names if class_map else ())
        expected = np.tile(self.proportions, (units, 1))
        if class_map:
            self._check(class_map.legend, int((mapped < 0).sum()), feedback)
            same = np.flatnonzero(self.named >= 0)  # a unit named after a class is about as pure as the others
            purity = (self.counts[same, self.named[same]].sum() + 1) / (self.counts[same].sum() + 2)
            expected[same] = purity * np.eye(classes)[self.named[same]] + (1 - purity) * self.proportions
        self._smoothed = self.counts + max(smoothing, 1e-9) * expected
        self.table = np.vstack([self._smoothed / self._smoothed.sum(axis=1, keepdims=True), self.proportions])

    @property
    def sizes(self) -> Integers:
        """The samples behind each row of the table."""
        return np.append(self.counts.sum(axis=1), len(self._codes))

    @property
    def meaning(self) -> Integers:
        """The class that each unit stands for: the one of its name, or else its commonest."""
        return np.where(self.named >= 0, self.named, self.table[:-1].argmax(axis=1))

    @property
    def purity(self) -> float:
        """The share of the samples on the map that are of the class their unit stands for."""
        return float(self.counts[np.arange(len(self.counts)), self.meaning].sum() / max(self.counts.sum(), 1))

    def units_at(self, xy: Floats) -> Integers:
        return self.map.lookup.at_points(xy) if self.map else np.full(len(xy), -1)

    def units_on(self, tile: Grid, wanted: Flags) -> Integers:
        return self.map.lookup.on_tile(tile, wanted) if self.map else np.full(int(wanted.sum()), -1)

    def left_out(self, which: Integers) -> Floats:
        """The prior (n, classes) at some exact observations, had each not been counted."""
        units, priors = self.units[which], self.table[self.units[which]]
        rest = self._smoothed[units[units >= 0]] - np.eye(len(self.proportions))[self._codes[which][units >= 0]]
        priors[units >= 0] = rest / rest.sum(axis=1, keepdims=True)
        return priors

    def _check(self, legend: Legend, off_map: int, feedback: Feedback) -> None:
        if not self.counts.any():
            raise SoilGeostatError(tr("No sample lies on the map. Check the CRS of both layers."))
        if off_map:
            feedback.info(tr("{count} samples lie off the map. There, only the samples are used.", count=off_map))
        empty = np.flatnonzero(self.counts.sum(axis=1) == 0)
        if len(empty):
            feedback.warn(
                tr(
                    "No sample lies in the map units {units}. Such a unit is taken to be as pure as the others if it "
                    "is named after a class, and otherwise tells nothing.",
                    units=legend.listing(empty),
                )
            )
