"""Rasters of any grids and CRSs, brought onto one grid."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.grid import Bounds, Grid
from ...core.meaning.directions import full_circle
from ...core.messages import SoilGeostatError, advance, listed, tr
from ...core.places.reach import Reach
from ...core.places.region import check_overlap
from ...core.polygons import present_polygons
from ...core.zoning.zones import ZoneSettings, check_cells
from ..running.crs import BoxSource, wkt_of
from ..running.ground import ground_metres
from ..running.job import Job
from ..running.resources import check_memory
from .bands import read_reach, warn_unless_estimate
from .covariates import read_rasters
from .features import read_polygons


class Zoning(NamedTuple):
    """The `layers` by their `names`. `noise` names those that are maps without skill, and `reach` is their samples'."""

    layers: Floats
    names: list[str]
    grid: Grid
    settings: ZoneSettings
    noise: list[str]
    reach: Reach | None


def read_zoning(job: Job) -> Zoning:
    """All bands of LAYERS and their names, where they overlap within MASK, on the grid of the finest."""
    layers = job.rasters("LAYERS")
    if not layers:
        raise SoilGeostatError(tr("Cannot open {parameter}. Choose raster layers.", parameter=job.label("LAYERS")))
    job.crs = job.crs_for([BoxSource(layer.crs, layer.extent, layer.name) for layer in layers])
    mask = present_polygons(read_polygons(job, "MASK", [])[0]) if job.given("MASK") else None
    rasters, wkt = read_rasters(job, "LAYERS"), wkt_of(job.crs)
    grids = [raster.source.grid_of(raster.source.warped(wkt)) for raster in rasters]
    boxes = [(f"'{layer.name}'", own.bounds) for layer, own in zip(layers, grids)]
    box = common_box([*boxes, (job.label("MASK"), mask.bounds)] if mask else boxes)
    size = job.number("CELL_SIZE")
    grid = Grid.covering(box, size) if size else min(grids, key=lambda own: own.cell_size).around(box)
    grid = Grid(grid.bounds[0], grid.bounds[3], grid.cell_size, grid.rows, grid.columns)
    check_cells(grid)
    names = [name for raster in rasters for name in raster.titles]
    check_memory(grid.size * (60.0 + 16 * len(names)))
    values, first, stage = np.empty((len(names), *grid.shape), np.float32), 0, job.stage(0.02, 0.2)
    for raster in rasters:
        tiles = grid.tiles(512)
        for number, tile in enumerate(tiles):
            advance(stage, (first + raster.count * number / len(tiles)) / len(names))
            own = Grid(
                tile.bounds[0], tile.bounds[3], grid.cell_size, *tile.shape
            )  # a view of all would fill GDAL's cache
            bands = raster.source.read(raster.source.warped(wkt, own), own, list(range(1, raster.count + 1)))
            values[(slice(first, first + raster.count), *grid.slices(tile))] = bands
        first += raster.count
    settings = ZoneSettings(
        job.count("ZONES") or None,
        job.number("MINIMUM_AREA"),
        mask,
        job.count("SEED"),
        ground_metres(job, box),
        job.choice("EDGES") == 1,
    )
    stored = [band for raster in rasters for band in raster.bands]
    for name, band, layer in zip(names, stored, values):
        warn_unless_estimate(job, name, band)
        if full_circle(name, [layer[:: len(layer) // 32 + 1]]):
            told = tr("'{name}' is a direction, so 359° and 1° would seem far apart. Give its sine and cosine instead.")
            job.log.warn(told.format(name=name))
    noise = [name for name, band in zip(names, stored) if band.without_skill]
    if noise:
        job.log.warn(
            tr(
                "In cross-validation the map of {names} was no better than the mean, so zones drawn from it may be "
                "noise, however much of it they explain. Leave it out, or take more samples.",
                names=listed(noise),
            )
        )
    return Zoning(values, names, grid, settings, noise, read_reach(job, stored))


def common_box(boxes: Sequence[tuple[str, Bounds]]) -> Bounds:
    for number, (label, box) in enumerate(boxes):
        for other in boxes[:number]:
            check_overlap(label, box, *other, slack=-1e-9)
    corners = np.array([box for _, box in boxes])
    (west, south), (east, north) = corners[:, :2].max(axis=0).tolist(), corners[:, 2:].min(axis=0).tolist()
    return west, south, east, north
