"""Management zones from layers on one grid, with all checks and defaults."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import MultiPolygon, box
from shapely.ops import unary_union

from ..arrays import Flags, Floats, Integers, subset
from ..grid import Grid
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..polygons import Geometry, Polygons, parts
from ..tasks import paced, run_task
from .clusters import Cells, ElbowCurve, find_zones
from .edges import nearest_where, smooth_patches
from .patches import clipped, outlines, sieved, with_small_holes

MOST_ZONES, MOST_CELLS = 30, 40_000_000
DEFAULT_SHARE = 0.01  # of the whole area, for the least of a patch
WEAK = 0.15  # of the variance


@dataclass(frozen=True)
class ZoneSettings:
    """`minimum_area` is in square metres, and the unit of length is so many `metres`.

    Edges are `smooth`, or else those of the cells.
    """

    count: int | None = None
    minimum_area: float | None = None
    mask: Polygons | None = None
    seed: int | None = None
    metres: float = 1.0
    smooth: bool = False


@dataclass(frozen=True)
class Zones:
    """Connected `polygons`, each with its `zone` from 0, its area in square metres, and the `means` of the layers.

    `cells` has each cell's zone, or -1. `zone_means` are (zones, layers), and `explained` is by layer.
    """

    names: list[str]
    polygons: list[Geometry]
    zone: Integers
    areas: Floats
    means: Floats
    cells: Integers
    zone_means: Floats
    explained: Floats
    elbow: ElbowCurve
    minimum_area: float

    @property
    def legend(self) -> Legend:
        return Legend(tuple(str(number + 1) for number in range(len(self.zone_means))))

    @property
    def weak(self) -> bool:
        return bool(self.explained.max() < WEAK)


def check_cells(grid: Grid) -> None:
    if grid.size > MOST_CELLS:
        raise SoilGeostatError(
            tr(
                "The layers have {cells:,} cells, and the limit is {limit:,}. Give a mask, or a cell size such as "
                "{size:.2g}.",
                cells=grid.size,
                limit=MOST_CELLS,
                size=grid.cell_size * math.sqrt(grid.size / 4e6),
            )
        )


def make_zones(
    layers: Floats, names: Sequence[str], grid: Grid, settings: ZoneSettings, feedback: Feedback = SILENT
) -> Zones:
    """From `layers` (k, rows, columns) on the `grid`, with NaN for no value. All count alike."""
    if not 2 <= (settings.count or 2) <= MOST_ZONES:
        raise SoilGeostatError(tr("Ask for 2 to {most} zones, or leave the number empty.", most=MOST_ZONES))
    cell_area, mask = (grid.cell_size * settings.metres) ** 2, settings.mask
    within = run_task(lambda: mask.touched(grid) if mask else np.ones(grid.shape, bool), Stage(feedback, 0, 0.02))
    kept = _varying(layers, names, within, feedback)
    layers, names = layers if len(kept) == len(layers) else layers[kept], [names[number] for number in kept]
    used = within & (np.isfinite(layers).any(axis=0) if mask else np.isfinite(layers).all(axis=0))
    least = DEFAULT_SHARE * used.sum() if settings.minimum_area is None else settings.minimum_area / cell_area
    if used.sum() < max(2 * least, 4 * (settings.count or 2)):
        fault = tr(
            "The layers share only {cells:,} cells, or {area:,.0f} m², which is too little for these zones. Check the "
            "layers, or lower the minimum area."
        )
        raise SoilGeostatError(fault.format(cells=used.sum(), area=used.sum() * cell_area))
    used = within & with_small_holes(used, max(least, DEFAULT_SHARE * used.sum()))
    width = max(min(math.sqrt(least), math.sqrt(used.sum()) / 7) / 2, 3 if least > 1 else 0)
    cells = run_task(lambda: Cells(_standardised(layers, used), used, width), Stage(feedback, 0.02, 0.1))
    found, elbow = run_task(lambda: _workable(cells, least, settings), Stage(feedback, 0.1, 0.8))

    def finish() -> Zones:
        outline = unary_union(mask.geometries) if mask else None
        if settings.smooth:
            within_grid = outline and MultiPolygon(list(parts(outline.intersection(box(*grid.bounds)))))
            patches, outline = smooth_patches(found, grid, within_grid, least * grid.cell_size**2), None
        else:
            patches = outlines(found, grid)
        patches, lost = clipped(patches, outline, least * grid.cell_size**2)
        if not patches:
            raise SoilGeostatError(tr("No connected part is as large as the minimum area. Lower it."))
        if lost:
            fault = tr("{area:,.0f} m² in separate parts under the minimum area are in no zone.")
            feedback.warn(fault.format(area=lost * settings.metres**2))
        return _described(patches, layers, names, grid, elbow, least * cell_area, settings.metres)

    zones = run_task(finish, Stage(feedback, 0.8, 1))
    if len(zones.legend) < (settings.count or 2):
        fault = tr("Only {count} zones are left, since the others had no patch of the minimum area.")
        feedback.warn(fault.format(count=len(zones.legend)))
    if zones.weak:
        fault = tr("The zones explain at most {share:.0%} of a layer's variance. Treating them apart will gain little.")
        feedback.warn(fault.format(share=zones.explained.max()))
    return zones


def _workable(cells: Cells, least: float, settings: ZoneSettings) -> tuple[Integers, ElbowCurve]:
    """Zones without small patches. If that loses some that were asked for, they are drawn with a broader brush."""
    attempts = []
    for widening in (1, 2, 4):
        zones, elbow = find_zones(replace(cells, width=cells.width * widening), settings.count, settings.seed)
        zones = sieved(np.where(cells.used, zones, np.int16(-1)), least)
        attempts.append((np.count_nonzero(np.bincount(zones[cells.used])), zones, elbow))
        if attempts[-1][0] >= (settings.count or 0):
            break
    return max(attempts, key=lambda attempt: attempt[0])[1:]


def _varying(layers: Floats, names: Sequence[str], within: Flags, feedback: Feedback) -> list[int]:
    kept = []
    for number, layer in enumerate(layers):
        values = layer[within & np.isfinite(layer)]
        if len(values) and np.ptp(values) > 1e-7 * np.abs(values).max():
            kept.append(number)
        else:
            feedback.warn(tr("'{name}' is not used: it has one value in the area, or none.", name=names[number]))
    if not kept:
        raise SoilGeostatError(tr("No layer varies within the area. Check the layers and the mask."))
    return kept


def _standardised(layers: Floats, used: Flags) -> Floats:
    """Spikes are cut off, and a missing value is that of the nearest cell."""
    result = np.zeros(layers.shape, np.float32)
    for layer, own in zip(paced(list(layers)), result):
        known = np.isfinite(layer) & used
        if not known.any():
            continue
        if (used & ~known).any():
            layer = nearest_where(known, layer)
        values = layer[used]
        values = np.clip(values, *np.quantile(values[subset(len(values), 200_000)], [0.003, 0.997])).astype(float)
        own[used] = (values - values.mean()) / (values.std() or 1.0)
    return result


def _described(
    patches: list[tuple[Geometry, int]],
    layers: Floats,
    names: Sequence[str],
    grid: Grid,
    elbow: ElbowCurve,
    least: float,
    metres: float,
) -> Zones:
    """The zones are numbered by their mean of the first layer."""
    shapes, zone = [shape for shape, _ in patches], np.unique([own for _, own in patches], return_inverse=True)[1]
    polygons, patch = Polygons(shapes), np.empty(grid.shape, np.int32)
    for tile in paced(grid.tiles(1024)):
        patch[grid.slices(tile)] = polygons.rasterise(tile)
    (counts, sums), explained = np.empty((2, len(shapes), len(layers))), np.empty(len(layers))
    members = np.eye(zone.max() + 1)[zone].T
    for number, layer in enumerate(layers):
        known = (patch >= 0) & np.isfinite(layer)
        values, own = layer[known].astype(float), patch[known]
        counts[:, number], sums[:, number] = (np.bincount(own, weights, len(shapes)) for weights in (None, values))
        sizes, totals = members @ counts[:, number], members @ sums[:, number]
        between = ((totals - sizes * values.mean()) ** 2 / np.maximum(sizes, 1)).sum() if len(values) else 0.0
        explained[number] = between / (values.var() * len(values) + 1e-300) if between else 0.0
    with np.errstate(invalid="ignore"):
        means, zone_means = sums / counts, (members @ sums) / (members @ counts)
    rank = np.argsort(zone_means[:, 0], kind="stable")
    zone = np.argsort(rank)[zone]
    order, cells = np.lexsort((-polygons.areas, zone)), np.append(zone, -1).astype(np.int16)[patch]
    described = zone[order], polygons.areas[order] * metres**2, means[order], cells, zone_means[rank], explained
    return Zones(list(names), [shapes[number] for number in order], *described, elbow, least)
