"""A map of classes, whether of polygons or a raster."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..labels import Legend
from ..mapping import Mask, UnitLookup
from ..messages import SILENT, Feedback, tr
from ..soilmaps.components import Components
from ..soilmaps.soilmap import Lookup, SoilMap, checked_classes


@dataclass(frozen=True)
class UnitMap:
    """`mask` is what it covers, and `components` are the classes within each unit, if the map gives them."""

    legend: Legend
    lookup: UnitLookup
    mask: Mask
    soil_map: SoilMap | None = None
    components: Components | None = None

    @classmethod
    def of_polygons(cls, soil_map: SoilMap, components: Components | None = None) -> UnitMap:
        return cls(soil_map.legend, Lookup(soil_map, soil_map.codes), soil_map.polygons, soil_map, components)

    @property
    def outlines(self) -> Floats | None:
        return self.soil_map.polygons.edges if self.soil_map else None

    def classes_of_samples(self, xy: Floats, feedback: Feedback = SILENT) -> Integers:
        if self.soil_map:
            return self.soil_map.classes_of_samples(xy, feedback)
        return checked_classes(self.lookup.at_points(xy), feedback)

    def warn_of_sparse_classes(self, xy: Floats, feedback: Feedback) -> None:
        counts = np.bincount(self.classes_of_samples(xy, feedback) + 1, minlength=len(self.legend) + 1)[1:]
        if (counts < 2).any():
            feedback.warn(
                tr(
                    "Too few samples lie in {classes} to tell the level there, so it stays near the mean.",
                    classes=self.legend.listing(np.flatnonzero(counts < 2)),
                )
            )
