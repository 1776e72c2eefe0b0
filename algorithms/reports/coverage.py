"""The report on a sample that covers an area."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.grid import bounds_of
from ...core.messages import tr
from ...core.polygons import Polygons
from ...core.sampling.coverage import Coverage
from ...core.sampling.route import walk_length
from .colours import DATA, GUIDE, MODEL
from .maps import MOST_EDGES_SHOWN, draw_edges, frame, map_height
from .page import Plot, Section, Table, rounded


def opening(found: Coverage, unit: str) -> list[str]:
    made = tr("{count:,} points were spread over the area.", count=len(found.xy))
    if len(found.existing):
        made = tr(
            "{count:,} points were added to the {old:,} that are there.", count=len(found.xy), old=len(found.existing)
        )
    reach = tr(
        "No place is then more than {furthest} {unit} from a sample, and the walk past the new ones is {walk} {unit}.",
        furthest=rounded(found.after.furthest),
        walk=rounded(walk_length(found.xy)),
        unit=unit,
    )
    return [made, reach, tr("If samples are typically further apart than half the variogram's range, take more.")]


def coverage_section(found: Coverage, area: Polygons, unit: str) -> Section:
    bounds = bounds_of(np.vstack([area.boxes.reshape(-1, 2), found.existing]))

    def draw(axes: Any) -> None:
        if len(area.edges) <= 5 * MOST_EDGES_SHOWN:
            draw_edges(axes, area.edges, color="black", linewidth=0.5)
        axes.plot(*found.xy.T, color=GUIDE, linewidth=0.6)
        kinds = (found.existing, "x", GUIDE, tr("Existing")), (found.xy[~found.close], "o", DATA, tr("New"))
        for xy, marker, colour, label in (*kinds, (found.xy[found.close], "D", MODEL, tr("Close"))):
            if len(xy):
                axes.scatter(*xy.T, s=18 if len(xy) < 500 else 3, marker=marker, color=colour, label=label, zorder=3)
        for number, place in enumerate(found.xy if len(found.xy) <= 120 else (), start=1):
            axes.annotate(str(number), place, xytext=(3, 3), textcoords="offset points", fontsize=7)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
        frame(axes, bounds, tr("The points in walking order"), unit)

    header = ["", tr("Mean distance to a sample ({unit})", unit=unit), tr("Furthest"), tr("Mean kriging variance")]
    stages = ((tr("Existing samples alone"), found.before), (tr("With the new points"), found.after))
    rows = [[name, one.mean_distance, one.furthest, one.variance] for name, one in stages if one]
    width = 3 if math.isnan(found.after.variance) else 4
    table = Table(header[:width], [row[:width] for row in rows])
    return Section(tr("Sample points"), [table, Plot(tr("Sample points"), [draw], 1, 1.5 * map_height(bounds))])
