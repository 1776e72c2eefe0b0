"""How far samples reach. Cross-validation speaks only for ground about as near to them as their neighbours."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon, box
from shapely.prepared import prep

from ..arrays import Flags, Floats
from ..grid import Grid, round_cell_size
from ..messages import Feedback, listed, tr
from ..polygons import Geometry, Polygons, parts
from .areas import HECTARE
from .region import Region
from .sampledarea import SampledArea
from .targets import Targets

NOTABLE = 0.005  # of a map; less would be stated as 0%
NODES = 40_000


@dataclass(frozen=True)
class Beyond:
    """The part of an area that lies beyond the samples' reach. It is false if there is none worth a word."""

    share: float = 0.0
    hectares: float = 0.0

    def __bool__(self) -> bool:
        return self.share >= NOTABLE

    def __str__(self) -> str:
        area = f"{self.hectares:,.0f}" if self.hectares >= 100 else f"{self.hectares:.3g}"
        return tr("{area} ha ({share:.0%})", area=area, share=self.share)

    def of_map(self) -> str:
        """The sentence for its verdict."""
        return (
            tr("{part} of the map lie beyond the reach of the samples, and are guesswork.", part=self) if self else ""
        )


@dataclass(frozen=True)
class Reach:
    """The ground within the `outline`."""

    outline: Geometry

    @classmethod
    def of(cls, xy: Floats) -> Reach | None:
        """None if there are under two places."""
        xy = xy[np.isfinite(xy).all(axis=1)]
        return cls(SampledArea(xy).reach()) if len(xy) and np.ptp(xy, axis=0).any() else None

    @classmethod
    def shared(cls, reaches: Iterable[Reach | None]) -> Reach | None:
        """The ground within all that are known."""
        distinct = list({id(one): one for one in reaches if one}.values())
        if len(distinct) < 2:
            return distinct[0] if distinct else None
        common = reduce(lambda one, other: one.intersection(other), [one.outline for one in distinct])
        return cls(MultiPolygon(list(parts(common))))

    @classmethod
    def parse(cls, text: str) -> Reach | None:
        """None for a text that is damaged."""
        try:
            return cls(MultiPolygon(list(parts(wkt.loads(text).buffer(0)))))
        except (ShapelyError, ValueError):
            return None

    def __str__(self) -> str:
        """As WKT, to about seven digits of its size."""
        decimals = 7 - math.ceil(math.log10(self.outline.length or 1.0))
        return str(wkt.dumps(self.outline, rounding_precision=max(decimals, 0)))

    def misses(self, xy: Floats) -> Flags:
        return np.ones(len(xy), bool) if self.outline.is_empty else self._polygons.locate(xy) < 0

    def beyond(self, ground: Sequence[Geometry], metres: float = 1.0) -> Beyond:
        """Of polygons that do not overlap. A unit of length is so many `metres`."""
        within = prep(self.outline)
        area = sum(shape.difference(self.outline).area for shape in ground if not within.contains(shape))
        return Beyond(area / sum(shape.area for shape in ground), area * metres**2 / HECTARE) if area else Beyond()

    def beyond_in(self, region: Region, metres: float = 1.0) -> Beyond:
        """Of the ground that is mapped, on a lattice."""
        bounds, mask = region.grid.bounds, region.mask
        if self.outline.contains(box(*bounds)):
            return Beyond()
        lattice = Grid.covering(bounds, round_cell_size(bounds, NODES))
        if isinstance(mask, Polygons):
            mapped = mask.rasterise(lattice) >= 0
        else:
            mapped = mask.touched(lattice) if mask else np.ones(lattice.shape, bool)
        mapped &= Polygons([box(*bounds)]).rasterise(lattice) >= 0
        missed = mapped if self.outline.is_empty else mapped & (self._polygons.rasterise(lattice) < 0)
        count = int(missed.sum())
        return Beyond(count / max(int(mapped.sum()), 1), count * (lattice.cell_size * metres) ** 2 / HECTARE)

    @cached_property
    def _polygons(self) -> Polygons:
        return Polygons([self.outline])


def reaches_of(places: Mapping[str, Floats]) -> dict[str, Reach]:
    """By the name of each map. Those with the same places share one."""
    return shared_reaches({name: [xy] for name, xy in places.items()})


def shared_reaches(places: Mapping[str, Sequence[Floats]]) -> dict[str, Reach]:
    """The same, for maps that each need several sets of samples, as a change needs two surveys."""
    distinct = {xy.tobytes(): xy for sets in places.values() for xy in sets}
    each = {key: Reach.of(xy) for key, xy in distinct.items()}
    found = {name: Reach.shared(each[xy.tobytes()] for xy in sets) for name, sets in places.items()}
    return {name: reach for name, reach in found.items() if reach}


def check_maps(
    reaches: Mapping[str, Reach], region: Region, feedback: Feedback, metres: float = 1.0
) -> dict[str, Beyond]:
    """Warn of the ground that lies beyond each map's reach, and give it."""
    found: dict[str, Beyond] = {}
    for reach, names in _alike(reaches):
        beyond = reach.beyond_in(region, metres)
        found |= dict.fromkeys(names, beyond)
        if beyond:
            whose = f"{listed(names)}: " if len(names) < len(reaches) else ""
            feedback.warn(f"{whose}{beyond.of_map()} " + tr("Take samples there, or leave that part out with a MASK."))
    return found


def check_zones(reaches: Mapping[str, Reach], zones: Sequence[Geometry | None], feedback: Feedback) -> None:
    """Name those of several zones whose totals rest on ground beyond the reach of any map, counting from 1."""
    reach = Reach.shared(reaches.values())
    if reach is None or len(zones) < 2:
        return
    within = prep(reach.outline)
    outer = {row: reach.beyond([zone]) for row, zone in enumerate(zones, start=1) if zone and not within.contains(zone)}
    named = [f"{row} ({beyond.share:.0%})" for row, beyond in outer.items() if beyond]
    if named:
        told = tr(
            "Zones {zones} lie beyond the reach of the samples, by those shares. Their totals are guesswork there."
        )
        feedback.warn(told.format(zones=listed(named)))


def check_targets_in_reach(reaches: Mapping[str, Reach], targets: Targets, feedback: Feedback) -> None:
    """A polygon counts by a point within it."""
    shapes = [shape for shape in targets.polygons if shape is not None]
    if targets.xy is None and not shapes:
        return
    xy = Polygons(shapes).inner_points() if targets.xy is None else targets.xy[np.isfinite(targets.xy).all(axis=1)]
    for reach, names in _alike(reaches):
        count = int(reach.misses(xy).sum())
        if count and count >= NOTABLE * len(xy):
            whose = f"{listed(names)}: " if len(names) < len(reaches) else ""
            told = tr(
                "{count:,} targets ({share:.0%}) lie beyond the reach of the samples. Their values are guesswork."
            )
            feedback.warn(whose + told.format(count=count, share=count / len(xy)))


def _alike(reaches: Mapping[str, Reach]) -> list[tuple[Reach, list[str]]]:
    distinct = {id(reach): reach for reach in reaches.values()}.values()
    return [(reach, [name for name, own in reaches.items() if own is reach]) for reach in distinct]
