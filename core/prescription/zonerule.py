"""A plan from zones that have their rates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
from shapely.geometry import Polygon
from shapely.ops import unary_union

from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons, parts
from ..zoning.edges import FINEST, joined, patches_between, smoothed
from ..zoning.patches import Borders
from .merging import RateMerging
from .plan import Plan, PlanSettings, finished_plan, rate_for_missing
from .rates import check_rates

NODES = 100_000
SLIVER = 0.001  # of the minimum area: a smaller piece of rate 0 is a slip in drawing
FEWEST_STAIRS = 12
LARGEST_STAIR = 0.03  # of the side of the field; larger ones are plots


@dataclass(frozen=True)
class ZoneRule:
    """Each of the `shapes` has one of the `rates`, or NaN. Where they overlap, the smaller one counts."""

    shapes: Sequence[Geometry]
    rates: Floats

    def plan(self, settings: PlanSettings, feedback: Feedback = SILENT) -> Plan:
        check_rates(self.rates, "RATE_FIELD")
        zones, covered, known = Polygons(self.shapes), unary_union(list(self.shapes)), np.isfinite(self.rates)
        field = settings.field or _without_slivers(covered, settings.least(covered.area))
        rated = list(compress(self.shapes, known))
        areas, least = np.array([shape.intersection(field).area for shape in rated]), settings.least(field.area)
        if not areas.any():
            raise SoilGeostatError(tr("No zone in the field has a rate. Check RATE_FIELD, the mask, and each CRS."))
        held, missing = settings.limits.held(self.rates[known]), field.difference(unary_union(rated)).area
        mean, told = float(np.average(held, weights=areas)), feedback if missing > 1e-6 * field.area else SILENT
        # The last is for places in no zone.
        rates = np.full(len(known) + 1, rate_for_missing(mean, missing, settings.limits, settings, told))
        rates[:-1][known] = held
        if zones.overlap_share() > 0.001:
            feedback.warn(tr("Some zones overlap. There the rate is that of the smaller one."))
        levels, codes = np.unique(rates, return_inverse=True)
        lines = _lines_of(self.shapes, covered, least)
        settings.limits.check_step(self.rates[known], feedback)
        # Overlaps make the sum of the zones' areas too large, so they are measured on a lattice.
        owners = zones.locate(Polygons([field]).nodes(NODES))
        exact = np.append(np.where(known, settings.limits.clipped(self.rates), rates[-1]), rates[-1])

        def rezone(faces: Polygons, own: Integers, borders: Borders) -> Integers:
            merging = RateMerging.of(levels, float(np.average(levels[own], weights=faces.areas)), settings.missing)
            drawn = np.append(known, False)[zones.locate(faces.inner_points())]
            return merging.zones(
                faces.areas, own, borders, least, drawn & (levels[own] == 0) & (faces.areas > SLIVER * least)
            )

        patches = patches_between(lines, field, lambda xy: codes[zones.locate(xy)], least, rezone)
        return finished_plan(patches, levels, float(exact[owners].mean()), least, settings, feedback)


def _without_slivers(covered: Geometry, least: float) -> Geometry:
    """Zones that were drawn by hand leave small gaps between them."""
    filled = (
        Polygon(part.exterior, [ring for ring in part.interiors if Polygon(ring).area >= least])
        for part in parts(covered)
    )
    return unary_union(list(filled))


def _lines_of(shapes: Sequence[Geometry], covered: Geometry, least: float) -> list[Geometry]:
    """The zones' edges, without the stairs of those that were made from a raster."""
    inner = unary_union([shape.boundary for shape in shapes]).difference(covered.boundary)
    lines = list(parts(inner, "LineString"))
    sides = np.abs(np.vstack([np.empty((0, 2)), *(np.diff(np.array(line.coords)[:, :2], axis=0) for line in lines)]))
    lengths = sides.max(axis=1)
    if len(sides) >= FEWEST_STAIRS and np.mean(sides.min(axis=1) < 1e-6 * lengths) > 0.95:
        cell = float(np.quantile(lengths, 0.2))
        if cell < LARGEST_STAIR * covered.area**0.5:
            return [covered.boundary, *smoothed(lines, cell, least)]
    return [covered.boundary, *(line.simplify(FINEST * least**0.5 / 4) for line in joined(lines))]
