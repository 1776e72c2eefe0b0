"""A coarse raster as an old map: each cell is an area, and its value the mean there."""

from __future__ import annotations

import numpy as np
from shapely.geometry import Polygon

from ..arrays import Floats
from ..grid import Grid
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..tasks import paced
from .arealdata import ArealData
from .soilmap import SoilMap

MOST_COARSE_CELLS = 250_000
BLOCK = 4  # coarse cells a side that share their kriging system


def coarse_areas(corners: Floats, values: Floats, feedback: Feedback = SILENT) -> tuple[SoilMap, ArealData]:
    """From `values` (rows, columns), NaN in gaps, and the cells' `corners` (rows + 1, columns + 1, 2).

    The cells of a raster in another CRS are no squares here. They keep their shape, so no value is resampled.
    """
    rings = np.stack([corners[:-1, :-1], corners[:-1, 1:], corners[1:, 1:], corners[1:, :-1]], axis=2)
    known = np.isfinite(values) & np.isfinite(rings).all(axis=(2, 3))
    if not known.any():
        raise SoilGeostatError(tr("The coarse raster has no value in the area to map. Check its CRS and its no-data."))
    polygons = Polygons([Polygon(ring) for ring in paced(rings[known].tolist())])
    (rows, columns), count = np.nonzero(known), len(polygons)
    blocks = rows // BLOCK * values.shape[1] + columns // BLOCK
    feedback.info(tr("Each of the {count:,} areal values is the mean of a coarse cell.", count=count))
    areal = ArealData(polygons, np.arange(count), values[known], np.zeros(count), blocks=blocks)
    return SoilMap(polygons, Legend(()), np.full(count, -1)), areal


def check_finer(grid: Grid, areal: ArealData) -> None:
    """Refuse cells that would not downscale a raster."""
    side = float(np.sqrt(np.median(areal.sizes)))
    if areal.blocks is not None and grid.cell_size > 0.75 * side:
        raise SoilGeostatError(
            tr(
                "Cells of {size:g} are hardly finer than those of the coarse raster, which are {side:.4g} wide. Use a "
                "cell size such as {better:.1g}.",
                size=grid.cell_size,
                side=side,
                better=side / 5,
            )
        )
