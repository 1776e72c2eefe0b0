"""Pictures of the rasters that a run wrote."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.grid import Bounds
from ...core.messages import tr
from .page import Plot, Section, Table, literal

MOST_POINTS_SHOWN = 3000
MOST_EDGES_SHOWN = 20_000


@dataclass(frozen=True)
class MapPanel:
    title: str
    preview: Floats
    colours: Sequence[str]
    lowest: float = math.nan
    mean: float = math.nan
    highest: float = math.nan
    classes: Sequence[str] = ()
    ends: tuple[float, float] | None = None  # of its colours, if not those of its values


def map_section(
    panels: Sequence[MapPanel], bounds: Bounds, xy: Floats | None, edges: Floats | None, unit: str
) -> Section:
    """The rasters, with the samples and the map's boundaries where they are few enough to leave them visible."""
    table = Table(
        [tr("Raster"), tr("Lowest"), tr("Mean"), tr("Highest")],
        [(p.title, p.lowest, p.mean, p.highest) for p in panels if not p.classes],
    )
    drawers = [partial(_draw, panel, bounds, xy, edges, unit) for panel in panels]
    columns = 2 if len(panels) <= 6 else 3
    plot = Plot(tr("Maps"), drawers, columns, map_height(bounds) * (1 if columns == 2 else 0.72))
    return Section(tr("Maps"), [plot, table] if table.rows else [plot])


def map_height(bounds: Bounds) -> float:
    """Inches for a map that is half a page wide."""
    return float(np.clip(4.0 * (bounds[3] - bounds[1]) / (bounds[2] - bounds[0]) + 0.5, 2.0, 6.0))


def draw_edges(axes: Any, edges: Floats, **style: Any) -> None:
    """Straight edges (n, 4) as one line with breaks."""
    x, y = (np.column_stack([edges[:, axis::2], np.full(len(edges), np.nan)]).ravel() for axis in (0, 1))
    axes.plot(x, y, **style)


def frame(axes: Any, bounds: Bounds, title: str, unit: str) -> None:
    """A map's title, and a scale bar below it. North is up."""
    west, south, east, north = bounds
    margin = max(east - west, north - south) / 60
    axes.set(xlim=(west - margin, east + margin), ylim=(south - 4 * margin, north + margin), aspect="equal")
    axes.set_title(literal(textwrap.shorten(title, 60, placeholder="…")), fontsize=10)
    axes.axis("off")
    power = 10 ** math.floor(math.log10((east - west) / 3))
    length, level = max(n * power for n in (1, 2, 5) if n * power <= (east - west) / 2.999), south - 2.5 * margin
    axes.plot([west, west + length], [level, level], color="black", linewidth=2, solid_capstyle="butt")
    shown = {"metres": f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"}.get(unit, f"{length:,g} {unit}")
    axes.annotate(shown, (west + length, level), xytext=(4, 0), textcoords="offset points", va="center", fontsize=8)


def _draw(panel: MapPanel, bounds: Bounds, xy: Floats | None, edges: Floats | None, unit: str, axes: Any) -> None:
    from matplotlib.colors import LinearSegmentedColormap, ListedColormap

    scale = {"cmap": LinearSegmentedColormap.from_list("", panel.colours)}
    if panel.ends:
        scale |= {"vmin": panel.ends[0], "vmax": panel.ends[1]}
    if panel.classes:
        scale = {"cmap": ListedColormap(panel.colours), "vmin": 0.5, "vmax": len(panel.classes) + 0.5}
    image = axes.imshow(panel.preview, extent=(*bounds[::2], *bounds[1::2]), interpolation="nearest", **scale)
    bar = axes.figure.colorbar(image, ax=axes, shrink=0.85)
    if 0 < len(panel.classes) <= 30:
        bar.set_ticks(range(1, len(panel.classes) + 1))
        bar.set_ticklabels([literal(name[:18]) for name in panel.classes])
        bar.ax.tick_params(labelsize=7)
    if edges is not None and len(edges) <= MOST_EDGES_SHOWN:
        draw_edges(axes, edges, color="black", linewidth=0.3, alpha=0.6)
    if xy is not None and len(xy) <= MOST_POINTS_SHOWN:
        axes.scatter(*xy.T, s=6 if len(xy) < 500 else 2, c="white", edgecolors="black", linewidths=0.3, zorder=3)
    frame(axes, bounds, panel.title, unit)
