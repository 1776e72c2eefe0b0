"""Management zones as polygons and as a raster."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.grid import Grid
from ...core.messages import tr
from ...core.places.region import Region
from ...core.zoning.zones import Zones
from ..reports import colours
from ..reports.maps import MapPanel, map_section
from ..reports.zones import choice_section, opening, zones_section
from ..running.job import Job
from . import styles
from .rastersets import RasterSet
from .vectors import write_shapes


def write_zones(job: Job, zones: Zones, grid: Grid, noise: Sequence[str] = ()) -> None:
    """`noise` names the layers that are maps without skill."""
    legend, palette = zones.legend, colours.of_classes(len(zones.legend))
    if job.given("OUTPUT"):
        columns = {"zone": zones.zone + 1, "area": zones.areas}
        for name, means in zip(zones.names, zones.means.T):
            repeats = [f"{name}_mean", *(f"{name}_mean_{number + 2}" for number in range(len(columns)))]
            columns[next(field for field in repeats if field not in columns)] = means
        write_shapes(job, "OUTPUT", QgsWkbTypes.Type.MultiPolygon, zones.polygons, columns)
        styles.present(job, "OUTPUT", "", styles.categorised("zone", dict(zip(legend.names, palette))))
    if job.given("CLASSES"):
        rasters = RasterSet(job, Region(grid, None, grid.bounds), "", legend)
        tiles = ((tile, {"classes": _codes(zones.cells[grid.slices(tile)])}) for tile in grid.tiles())
        rasters.write({"CLASSES": ["zone"]}, tiles)
        styles.present(job, "CLASSES", "", styles.paletted(legend.names))
    job.headline("ZONE_COUNT", len(legend))
    job.report.opening, step = opening(zones, noise), max(grid.shape) // 800 + 1
    panel = MapPanel(tr("Zones"), _codes(zones.cells[::step, ::step]), palette, classes=legend.names)
    job.report.add(lambda: map_section([panel], grid.bounds, None, None, job.unit))
    job.report.add(lambda: zones_section(zones))
    job.report.add(lambda: choice_section(zones))


def _codes(cells: np.ndarray) -> np.ndarray:
    return np.where(cells < 0, np.nan, cells + 1.0)
