"""Probability samples in polygons, and the allocation of points to strata (Brus 1993, chapter 3)."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers, groups
from ..grid import Grid, round_cell_size
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..soilmaps.soilmap import SoilMap
from ..tasks import checkpoint

ALLOCATIONS = ("proportional", "near-optimum", "optimum", "equal")


def stratum_areas(soil_map: SoilMap) -> Floats:
    """The area of each class. Where polygons overlap, each place counts once, for the smallest."""
    polygons, areas = soil_map.polygons, soil_map.polygons.areas
    if polygons.overlap_share() > 1e-4:
        grid = Grid.covering(polygons.bounds, round_cell_size(polygons.bounds, 4_000_000))
        areas = np.bincount(polygons.rasterise(grid).ravel() + 1, minlength=len(polygons) + 1)[1:] * grid.cell_size**2
    return np.bincount(soil_map.codes + 1, areas, len(soil_map.legend) + 1)[1:]


def random_points(polygons: Polygons, members: Integers, count: int, rng: np.random.Generator) -> Floats:
    """Independent points (count, 2), spread evenly over some of the polygons."""
    boxes = polygons.boxes[members]
    sizes = (boxes[:, 2:] - boxes[:, :2]).prod(axis=1)
    batch, found = int(min(1.3 * count * sizes.sum() / polygons.areas[members].sum() + 20, 500_000)), [np.empty((0, 2))]
    while sum(map(len, found)) < count:
        checkpoint()
        if len(found) > 2000:
            raise SoilGeostatError(tr("A stratum has hardly any area of its own. Remove slivers and covered polygons."))
        box = rng.choice(len(members), batch, p=sizes / sizes.sum())
        xy = boxes[box, :2] + rng.random((batch, 2)) * (boxes[box, 2:] - boxes[box, :2])
        found.append(xy[polygons.locate(xy) == members[box]])
    return np.concatenate(found)[:count]


def stratified_points(soil_map: SoilMap, sizes: Integers, rng: np.random.Generator) -> Floats:
    """A simple random sample of the given size in each class, class after class."""
    return np.concatenate(
        [random_points(soil_map.polygons, members, sizes[code], rng) for code, members in groups(soil_map.codes)]
    )


def shares_above(claims: Floats, floors: Floats, total: float) -> Floats:
    """Amounts that add up to `total` and are proportional to `claims`, but never under `floors`."""
    free = claims > 0
    while True:
        amounts = np.where(free, claims * (total - floors[~free].sum()) / max(claims[free].sum(), 1e-300), floors)
        if (amounts >= floors - 1e-9).all():
            return np.maximum(amounts, floors)
        free &= amounts >= floors


def allocate(
    areas: Floats, size: int, sds: Floats | None = None, least: int = 0, taken: Integers | None = None
) -> Integers:
    """Exactly `size` new points over the strata: by area, or with `sds` by area times standard deviation (Eq. 3.13).

    With the points already `taken`, it is the whole sample that is so allocated, with at `least` so many a stratum.
    """
    taken = np.zeros(len(areas), int) if taken is None else taken
    floors = np.maximum(taken, np.where(areas > 0, least, 0))
    if (floors - taken).sum() > size:
        raise SoilGeostatError(
            tr(
                "{least} points in every stratum need a sample size of {needed}. Raise SIZE, or merge strata.",
                least=least,
                needed=int((floors - taken).sum()),
            )
        )
    claims = areas * sds if sds is not None and (areas * sds).any() else areas
    exact = shares_above(claims, floors.astype(float), size + taken.sum()) - taken
    whole = np.floor(exact + 1e-9).astype(int)
    whole[np.argsort(whole - exact, kind="stable")[: size - whole.sum()]] += 1
    return whole


def pilot_deviations(values: Floats, codes: Integers, strata: int, feedback: Feedback = SILENT) -> Floats:
    """The standard deviation in each stratum; the pooled one where a stratum has under two points."""
    variances, freedom = np.zeros((2, strata))
    for code, members in groups(codes):
        if len(members) > 1:
            variances[code], freedom[code] = values[members].var(ddof=1), len(members) - 1
    if not freedom.any():
        raise SoilGeostatError(tr("No stratum holds two points of the pilot sample. Give a larger one."))
    if not freedom.all():
        feedback.warn(
            tr(
                "{count} strata hold under two pilot points, and get the pooled standard deviation.",
                count=int((freedom == 0).sum()),
            )
        )
    return np.sqrt(np.where(freedom > 0, variances, variances @ freedom / freedom.sum()))
