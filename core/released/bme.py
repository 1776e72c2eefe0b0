"""BME with a likelihood at the target alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats
from ..grid import Grid
from ..kriging.ordinary import POLYGON_NODES
from ..polygons import Geometry, Polygons
from ..prediction import Estimate, Predictor


@dataclass(frozen=True)
class WithMap:
    """A `Predictor` whose posterior is multiplied by a Gaussian likelihood at the target itself (section 3.2).

    That is right only for information that neither the prior nor the samples hold. For a soil map, see `BmeWithMap`.
    """

    kriging: Predictor
    mapped: Predictor

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return _combined(self.kriging.at_points(xy), self.mapped.at_points(xy))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return _combined(self.kriging.on_tile(tile, wanted), self.mapped.on_tile(tile, wanted))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The map speaks of single places only, so it moves the mean of an area but does not lower its variance."""
        nodes, whole = Polygons([polygon]).nodes(POLYGON_NODES), self.kriging.over_polygon(polygon)
        return replace(
            whole, mean=whole.mean + np.mean(self.at_points(nodes).mean - self.kriging.at_points(nodes).mean)
        )


def _combined(kriged: Estimate, mapped: Estimate) -> Estimate:
    total = kriged.variance + mapped.variance
    gain = np.divide(kriged.variance, total, out=np.zeros(len(total)), where=np.nan_to_num(total) > 0)
    return replace(
        kriged,
        mean=kriged.mean + gain * np.nan_to_num(mapped.mean - kriged.mean),
        variance=kriged.variance * (1 - gain),
    )
