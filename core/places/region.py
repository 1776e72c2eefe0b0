"""Where to predict, and checks that the inputs lie in one place."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely import geometry

from ..arrays import Floats
from ..grid import Bounds, Grid, bounds_of
from ..mapping import Mask
from ..messages import Feedback, Label, SoilGeostatError, tr
from ..polygons import Polygons
from .notsoil import NotSoil, SoilOnly, soil_parts
from .sampledarea import SampledArea

COVERS = ("box", "sampled area")
MOST_UNSAMPLED = 0.15
EVERYWHERE = (-1e12, -1e12, 1e12, 1e12)


@dataclass(frozen=True)
class Region:
    """Where to predict. `bounds` is where the data are, and `samples` (n, 2) are given if the grid is just their box.

    A `fixed` region was chosen by the user, who may then want a single cell.
    """

    grid: Grid
    mask: Mask | None
    bounds: Bounds
    samples: Floats | None = None
    fixed: bool = True

    @property
    def area(self) -> Polygons | None:
        mask = self.mask.within if isinstance(self.mask, SoilOnly) else self.mask
        return mask if isinstance(mask, Polygons) else None

    @property
    def share(self) -> float:
        """About what part of the grid is within the mask."""
        area = self.area.areas.sum() if self.area else math.inf
        return min(1.0, area / (self.grid.size * self.grid.cell_size**2))

    def check_for_maps(self, feedback: Feedback) -> None:
        """Before a grid is computed: refuse a single cell that was not asked for, and warn of much guesswork."""
        if self.grid.size == 1 and not self.fixed:
            cause = tr("Use smaller cells.")
            if looks_like_degrees(self.bounds):
                cause = tr("The coordinates look like degrees: assign the layer its CRS, such as EPSG:4326.")
            fault = tr("The map would be one cell of {size:g}, since the data span only {span:.3g}.")
            span = max(self.bounds[2] - self.bounds[0], self.bounds[3] - self.bounds[1])
            raise SoilGeostatError(f"{fault.format(size=self.grid.cell_size, span=span)} {cause}")
        if self.samples is not None:
            whole = geometry.box(*with_some_width(self.bounds))
            share = 1 - SampledArea(self.samples).outline().intersection(whole).area / whole.area
            if share > MOST_UNSAMPLED:
                feedback.warn(
                    tr(
                        "{share:.0%} of the map lies outside the sampled area, where it is guesswork. Set COVER to the "
                        "sampled area, or give a MASK.",
                        share=share,
                    )
                )


def make_region(
    samples: Floats | None,
    mapped: Mask | None = None,
    extent: Bounds | None = None,
    mask: Polygons | None = None,
    cell_size: float | None = None,
    cover: str = "box",
    label: Label = str,
    not_soil: NotSoil | None = None,
    zones: Polygons | None = None,
) -> Region:
    """Without an `extent` or a `mask`: the `zones`, or what the map covers, or one of `COVERS` of the samples (n, 2).

    What is `not_soil` is always left out, but does not change the grid.
    """
    data = data_bounds(samples, mapped)
    if extent:
        check_extent(label("EXTENT"), extent, data)
    if mask:
        check_near(label("MASK"), mask.bounds, data)
        if extent:
            check_overlap(label("MASK"), mask.bounds, label("EXTENT"), extent)
    if zones:
        check_near(label("ZONES"), zones.bounds, data)
        if mask or extent:
            name, box = ("MASK", mask.bounds) if mask else ("EXTENT", extent or data)
            check_overlap(label("ZONES"), zones.bounds, label(name), box)
    covered = mask or (None if extent else zones or mapped)
    open_ended = samples is not None and not (extent or covered)
    if samples is not None and open_ended and cover == "sampled area":
        covered = Polygons([SampledArea(samples).outline()])
    box = extent or (covered.bounds if covered else with_some_width(data))
    if not_soil and isinstance(mapped, Polygons) and covered is mapped:
        box = bounds_of(np.reshape([box, not_soil.bounds], (-1, 2)))
    grid = Grid.covering(box, cell_size)
    if not_soil and (mask or extent):
        _check_soil_within(mask or Polygons([geometry.box(*box)]), not_soil, "MASK" if mask else "EXTENT", label)
    fixed = bool(extent) or not (open_ended or looks_like_degrees(data))
    return Region(
        grid,
        SoilOnly(covered, not_soil, box) if not_soil else covered,
        data,
        None if extent or covered else samples,
        fixed,
    )


def _check_soil_within(area: Polygons, not_soil: NotSoil, name: str, label: Label) -> None:
    if not_soil.at_points(area.nodes(10_000)).all() and not any(soil_parts(area.geometries, not_soil)):
        fault = tr("{area} holds no soil, only units of {parameter}. Choose another area.")
        raise SoilGeostatError(fault.format(area=label(name), parameter=label("NOT_SOIL")))


def data_bounds(samples: Floats | None, mapped: Mask | None) -> Bounds:
    boxes = [one for one in (None if samples is None else bounds_of(samples), mapped.bounds if mapped else None) if one]
    return bounds_of(np.reshape(boxes, (-1, 2))) if boxes else EVERYWHERE


def check_extent(label: str, extent: Bounds, data: Bounds) -> None:
    if not (extent[2] > extent[0] and extent[3] > extent[1]):
        raise SoilGeostatError(tr("The extent has no size. Give an extent that covers an area."))
    check_near(label, extent, data)


def check_near(label: str, box: Bounds, data: Bounds) -> None:
    """Refuse places to predict that lie further from the data than those are wide."""
    check_overlap(label, box, tr("the data"), data, slack=1)


def check_overlap(label: str, box: Bounds, other_label: str, other: Bounds, slack: float = 0.0) -> None:
    """Refuse two extents that are further apart than `slack` times the diagonal of the other."""
    gap = max(box[0] - other[2], other[0] - box[2], box[1] - other[3], other[1] - box[3])
    if gap > slack * math.hypot(other[2] - other[0], other[3] - other[1]):
        raise SoilGeostatError(
            tr(
                "{one} does not overlap {other}: the extents are {box} and {other_box}. Check the CRS of both.",
                one=label,
                other=other_label,
                box=extent_text(box),
                other_box=extent_text(other),
            )
        )


def looks_like_degrees(box: Bounds) -> bool:
    return max(-box[0], box[2]) <= 180 and max(-box[1], box[3]) <= 90


def extent_text(box: Bounds) -> str:
    return f"x {box[0]:.9g} to {box[2]:.9g}, y {box[1]:.9g} to {box[3]:.9g}"


def with_some_width(box: Bounds) -> Bounds:
    """Samples on a line along an axis still get a map."""
    west, south, east, north = box
    least = math.hypot(east - west, north - south) / 50
    wider, taller = max(least - (east - west), 0) / 2, max(least - (north - south), 0) / 2
    return west - wider, south - taller, east + wider, north + taller
