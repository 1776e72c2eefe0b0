"""The data that each area's cells are kriged from. All cells of an area share them, or its mean would be off."""

from __future__ import annotations

import numpy as np

from ..arrays import Integers, groups, subset
from ..kriging.neighbours import DEFAULT_COUNT, Neighbourhood, NeighbourSearch
from ..messages import SILENT, Feedback, Stage, tr
from ..samples import Samples
from ..tasks import paced, run_task, run_tasks
from .areacells import AreaCells
from .areacovariance import DataNumbers

ALL_AREAS_UP_TO = 150
MOST_SECOND_ORDER = 48
MOST_SAMPLES_INSIDE = 3000
MOST_SAMPLES_AROUND = 1000


def choose_data(
    cells: AreaCells, samples: Samples, order: int | None, count: int | None, feedback: Feedback = SILENT
) -> list[DataNumbers]:
    """The data of each of the cells' `systems`, or a single entry if all areas use all data.

    Areas are taken up to the `order` of adjacency (0: all; None: all if few, else 2). Samples are those in the area,
    and the `count` nearest to any part of it (0: all; None: all if few, else 32).
    """
    order = (0 if len(cells) <= ALL_AREAS_UP_TO else 2) if order is None else order
    near = Neighbourhood(count).or_default(DEFAULT_COUNT) if order else Neighbourhood(count)
    search = NeighbourSearch(samples.xy, near) if len(samples) else None
    reach = (
        tr("all areas"),
        tr("each area and those next to it"),
        tr("each area's first- and second-order neighbours"),
    )
    if search is None:
        feedback.info(tr("Kriging from {areas}.", areas=reach[order]))
    else:
        feedback.info(tr("Kriging from {areas} and {samples}.", areas=reach[order], samples=search.describe()))
    every_area, every_sample = np.arange(len(cells)), np.arange(len(samples))
    members, areas = [own for _, own in groups(cells.systems)], [every_area] * (cells.systems.max() + 1)
    if order:
        areas = run_task(lambda: _adjacent(cells, members, order), Stage(feedback, 0, 0.3))
    if search is None or search.is_global:
        return [(some, every_sample) for some in areas[: None if order else 1]]
    inside = dict(groups(cells.systems[cells.nearest_to(samples.xy)]))

    def samples_of(system: int) -> Integers:
        nodes, own = cells.labelled(members[system]).centres(), inside.get(system, every_sample[:0])
        if not len(nodes):  # smaller areas fill it
            return own
        nodes = nodes[subset(len(nodes), 48 + 2 * len(own))]
        return np.union1d(own, search.around(nodes, len(own) + MOST_SAMPLES_AROUND))

    points = list(run_tasks(samples_of, range(len(members)), Stage(feedback, 0.3, 1)))
    return list(zip(areas, points))


def thin_samples(cells: AreaCells, samples: Samples, feedback: Feedback = SILENT) -> Samples:
    """The samples, or a seeded subset where areas hold more than one kriging system can."""
    if len(samples) <= MOST_SAMPLES_INSIDE:
        return samples
    members = [some for _, some in groups(cells.nearest_to(samples.xy))]
    sizes, quota = np.array([len(some) for some in members]), MOST_SAMPLES_INSIDE
    while np.minimum(sizes, quota).sum() > max(10_000, 8 * len(cells)):
        quota = int(0.9 * quota)
    if sizes.max() <= quota:
        return samples
    kept = np.sort(np.concatenate([some[subset(len(some), quota)] for some in members]))
    feedback.warn(
        tr(
            "All samples in an area go into one system, so {kept:,} of the {count:,} were used, at most {quota:,} an "
            "area. With this many samples the areal values add little: consider ordinary kriging.",
            kept=len(kept),
            count=len(samples),
            quota=quota,
        )
    )
    return samples[kept]


def _adjacent(cells: AreaCells, members: list[Integers], order: int) -> list[Integers]:
    """For the `members` of each system."""
    adjacency = cells.adjacency()
    next_to = np.split(adjacency.indices, adjacency.indptr[1:-1])
    first = [np.unique(np.concatenate([next_to[area] for area in own])) for own in members]
    if order == 1:
        return first
    middles = (cells.boxes[:, :2] + cells.boxes[:, 2:]) / 2
    chosen = []
    for own, adjacent in zip(members, paced(first)):
        # A small area beside a sprawling one has second-order neighbours all over the map: keep the nearest.
        second = np.setdiff1d(np.concatenate([next_to[other] for other in adjacent]), adjacent)
        gaps = middles[second] - middles[second].clip(
            cells.boxes[own, :2].min(axis=0), cells.boxes[own, 2:].max(axis=0)
        )
        chosen.append(np.union1d(adjacent, second[np.argsort(np.hypot(*gaps.T), kind="stable")[:MOST_SECOND_ORDER]]))
    return chosen
