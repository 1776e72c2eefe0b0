"""Points spread evenly over an area, beside those that are already there."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..samples import place_numbers
from ..soilmaps.soilmap import SoilMap
from ..tasks import portion, run_task, run_tasks
from ..variograms.models import Variogram
from ..zoning.kmeans import k_means
from .designs import random_points
from .leastvariance import lower_variance, mean_variance
from .route import walking_order

MOST_POINTS = 10_000
WORK = 200_000  # nodes times starts


@dataclass(frozen=True)
class CoverageSettings:
    """`size` counts all the new points, or those `per_unit`. The `close_share` of them lie beside another."""

    size: int
    per_unit: bool = False
    variogram: Variogram | None = None
    close_share: float = 0.0
    seed: int | None = None


@dataclass(frozen=True)
class CoverageScores:
    """Of a set of points, over the area: the distances to the nearest, and the mean kriging variance or NaN."""

    mean_distance: float
    furthest: float
    variance: float


@dataclass(frozen=True)
class Coverage:
    """The new points in walking order, their units' `codes`, and which are `close` to another.

    `after` are the scores with them, and `before` those of the `existing` points alone.
    """

    xy: Floats
    codes: Integers
    close: Flags
    existing: Floats
    after: CoverageScores
    before: CoverageScores | None


class Area:
    """One unit of a map or, without a `code`, all that has a class."""

    def __init__(self, units: SoilMap, code: int | None = None) -> None:
        self.units, self.code = units, code
        self.polygons = units.polygons if code is None else units.polygons_of(code)
        self.size = float(self.polygons.areas.sum())

    def holds(self, xy: Floats) -> Flags:
        codes = self.units.classes_at(xy)
        return codes >= 0 if self.code is None else codes == self.code

    def nodes(self, count: int) -> Floats:
        """About so many on a lattice."""
        nodes = self.polygons.nodes(count)
        if len(nodes) < count / 3:  # a narrow strip can fall between the rows
            nodes = random_points(self.polygons, np.arange(len(self.polygons)), count, np.random.default_rng(0))
        return nodes[self.holds(nodes)]


def cover(units: SoilMap, existing: Floats, settings: CoverageSettings, feedback: Feedback = SILENT) -> Coverage:
    """By k-means with the `existing` points (n, 2) held fixed."""
    whole, existing = Area(units), _distinct(existing, feedback)
    areas = [Area(units, code) for code in range(len(units.legend))] if settings.per_unit else [whole]
    if not 0 <= settings.close_share <= 0.5:
        raise SoilGeostatError(tr("The share of close points must lie between 0 and 0.5, such as 0.1."))
    if not 0 < settings.size * len(areas) <= MOST_POINTS:
        raise SoilGeostatError(tr("At most {limit:,} can be drawn. Lower SIZE.", limit=MOST_POINTS))

    def place(number: int) -> Floats:
        area, rng = areas[number], np.random.default_rng(None if settings.seed is None else [settings.seed, number])
        fixed = existing[area.holds(existing)] if settings.per_unit else existing
        return _place(area, fixed, settings, WORK // math.ceil(math.sqrt(len(areas))), rng)

    parts = list(run_tasks(place, range(len(areas)), Stage(feedback, 0, 0.8)))
    close = np.concatenate([np.arange(len(part)) >= len(part) - _close_count(settings) for part in parts])
    hidden = [number for number, part in enumerate(parts) if not len(part)]
    if hidden:
        feedback.warn(
            tr("{units} lie wholly under other polygons, and get no points.", units=units.legend.listing(hidden))
        )
    if not len(close):
        raise SoilGeostatError(tr("A stratum has hardly any area of its own. Remove slivers and covered polygons."))

    def finish() -> Coverage:
        xy = np.concatenate(parts)
        order, nodes = walking_order(xy), whole.nodes(max(10_000, 8 * len(xy)))
        before = _scores(existing, nodes, settings.variogram) if len(existing) else None
        after = _scores(np.vstack([existing, xy]), nodes, settings.variogram)
        return Coverage(xy[order], units.classes_at(xy[order]), close[order], existing, after, before)

    return run_task(finish, Stage(feedback, 0.8, 1))


def _close_count(settings: CoverageSettings) -> int:
    return min(int(settings.close_share * settings.size + 0.5), settings.size // 2)


def _distinct(xy: Floats, feedback: Feedback) -> Floats:
    placed = np.isfinite(xy).all(axis=1)
    if not placed.all():
        feedback.warn(tr("Skipped {count} existing samples without a place.", count=int((~placed).sum())))
    return xy[placed][np.unique(place_numbers(xy[placed]), return_index=True)[1]] if placed.any() else xy[placed]


def _place(area: Area, fixed: Floats, settings: CoverageSettings, work: int, rng: np.random.Generator) -> Floats:
    """The spread points, and after them the close ones."""
    close = _close_count(settings)
    count, total = settings.size - close, settings.size + int(area.holds(fixed).sum())
    nodes = area.nodes(int(np.clip(100 * total, 3000, max(30_000, 20 * settings.size))))
    if len(nodes) < count:
        return np.empty((0, 2))
    middle, tree, spacing = nodes.mean(axis=0), cKDTree(nodes), math.sqrt(area.size / total)

    def inside(xy: Floats) -> Floats:
        """The middle of a bent or split part may lie outside it."""
        return np.where(area.holds(xy)[:, None], xy, nodes[tree.query(xy)[1]])

    with portion(0, 0.5 if settings.variogram else 1):
        xy = inside(middle + k_means(nodes - middle, count, rng, max(work // len(nodes), 2), fixed - middle))
    if settings.variogram:
        with portion(0.5, 1):
            xy = lower_variance(xy, fixed, nodes, settings.variogram, spacing, area.holds, rng)
    return np.vstack([xy, _beside(xy[rng.permutation(count)[:close]], spacing, area, rng)])


def _beside(xy: Floats, spacing: float, area: Area, rng: np.random.Generator) -> Floats:
    """A partner for each point, at a thirtieth to a quarter of the spacing: lags that the spread points lack."""
    distances, found, left = spacing * np.geomspace(1 / 30, 1 / 4, len(xy)), xy.copy(), np.arange(len(xy))
    for attempt in range(400):
        if not len(left):
            break
        angles = rng.uniform(0, 2 * np.pi, len(left))
        tried = xy[left] + 0.97**attempt * distances[left, None] * np.column_stack([np.cos(angles), np.sin(angles)])
        held = area.holds(tried)
        found[left[held]], left = tried[held], left[~held]
    return found


def _scores(xy: Floats, nodes: Floats, model: Variogram | None) -> CoverageScores:
    distances = cKDTree(xy).query(nodes)[0]
    variance = mean_variance(xy, nodes, model) if model else math.nan
    return CoverageScores(float(distances.mean()), float(distances.max()), variance)
