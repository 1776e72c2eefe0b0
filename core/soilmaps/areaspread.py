"""The variance between a polygon's components, which a map does not locate, in the variance at points."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..polygons import Geometry
from ..prediction import Estimate
from ..samples import Samples
from ..validation.crossvalidation import CheckedPredictor
from .soilmap import Lookup, SoilMap


class WithSpread:
    """A predictor whose variance at points is larger by the `spreads` of a map's polygons.

    A variogram that was fitted to `samples` already holds the spread at those, so only what is beyond that is added.
    """

    def __init__(
        self, predictor: CheckedPredictor, soil_map: SoilMap, spreads: Floats, samples: Samples | None
    ) -> None:
        self.predictor, self.lookup = predictor, Lookup(soil_map, np.arange(len(spreads)))
        spreads, seen = np.nan_to_num(spreads), 0.0
        sampled = self.lookup.at_points(samples.xy) if samples else np.arange(0)
        if (sampled >= 0).any():
            seen = float(spreads[sampled[sampled >= 0]].mean())
        self.added = np.append(np.maximum(spreads - seen, 0), 0.0)

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._widened(self.predictor.at_points(xy, variance), self.lookup.at_points(xy))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self._widened(self.predictor.on_tile(tile, wanted, variance), self.lookup.on_tile(tile, wanted))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The components average out."""
        return self.predictor.over_polygon(polygon)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return self._widened(self.predictor.held_out(xy, radii), self.lookup.at_points(xy))

    def _widened(self, estimate: Estimate, polygons: Integers) -> Estimate:
        return estimate.widened(np.where(estimate.variance == 0, 0.0, self.added[polygons]))  # a sample stays certain
