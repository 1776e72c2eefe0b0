"""Management zones as polygons and as a raster."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.messages import tr
from ...core.places.region import Region
from ...core.zoning.zones import Zones
from ..reading.zones import Zoning
from ..reports import colours
from ..reports.maps import MapPanel, map_section
from ..reports.zones import choice_section, opening, zones_section
from ..running.job import Job
from . import styles
from .rastersets import RasterSet
from .vectors import write_shapes


def write_zones(job: Job, zones: Zones, given: Zoning) -> None:
    grid, noise = given.grid, given.noise
    if given.reach and (beyond := given.reach.beyond(zones.polygons, given.settings.metres)):
        told = tr("{part} of the zones lie beyond the reach of the samples, where the maps are guesswork.", part=beyond)
        job.report.cautions.append(told)
        job.log.warn(f"{told} " + tr("Take samples there, or leave that part out with a MASK."))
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
