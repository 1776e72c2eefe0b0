"""A probability sample with its values and its strata."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, bounds_of
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..places.ground import LARGER, ground_of, times_larger
from ..samples import warn_of_missing_value_codes
from ..soilmaps.soilmap import Lookup, SoilMap
from .designs import stratum_areas
from .estimation import StratifiedSample
from .recorded import DESIGNS, RecordedDesign, settle_design

AREA_NODES = 250_000
LEAST_TO_SPAN = 15  # random points; fewer may well miss half of their area


@dataclass(frozen=True)
class ProbabilitySample:
    """A probability sample. Points at one place stay separate draws. `values` are numbers, or class labels.

    `recorded` names the design's strata if they are those of the points' own fields, and not those of a layer.
    """

    xy: Floats
    values: Any
    design: StratifiedSample
    strata: SoilMap | None
    recorded: tuple[str, ...] = ()

    @property
    def bounds(self) -> Bounds:
        return bounds_of(self.xy)

    def drawn_from(self, soil_map: SoilMap) -> SoilMap:
        """The part of a map that the points stand for. That is all of it if its areas are their weights."""
        return soil_map if soil_map is self.strata and not self.recorded else soil_map.surveyed(self.xy)

    def units_in_area(self, units: SoilMap, codes: Integers) -> tuple[Floats, Floats]:
        """Each unit's share of the sampled area and its spatial variance. What no unit covers is one more."""
        count = len(units.legend)
        if units is self.strata or not self.strata:
            areas = np.append(stratum_areas(self.drawn_from(units)), 0.0)
        else:
            strata = self.drawn_from(self.strata)
            nodes = strata.polygons.nodes(AREA_NODES)
            areas = np.bincount(
                units_at(units, nodes[strata.classes_at(nodes) >= 0]) % (count + 1), minlength=count + 1
            )
        return areas / areas.sum(), self.design.unit_variances(self.values, codes % (count + 1), count + 1)


def units_at(units: SoilMap, xy: Floats) -> Integers:
    return Lookup(units, units.codes).at_points(xy)


def usable_points(xy: Floats, values: Any, classes: bool, label: str, feedback: Feedback = SILENT) -> Flags:
    """Which points have a place and a value: a number or, for `classes`, a label."""
    valued = Legend.of(values).codes(list(values)) >= 0 if classes else np.isfinite(values)
    known = np.isfinite(xy).all(axis=1) & valued
    if not known.all():
        feedback.warn(tr("Skipped {count} samples without a value or a place.", count=int((~known).sum())))
    if known.sum() < 2:
        raise SoilGeostatError(
            tr("{layer} has under 2 samples with a value. Check the field and the selection.", layer=label)
        )
    if not classes:
        warn_of_missing_value_codes(values[known], feedback)
    return known


def make_probability_sample(
    xy: Floats,
    values: Any,
    used: Flags,
    strata: SoilMap | None,
    record: RecordedDesign | None = None,
    kind: str = DESIGNS[0],
    feedback: Feedback = SILENT,
) -> ProbabilitySample:
    """Of the `usable_points` in the strata, by one of `DESIGNS`. A map without classes only bounds the area."""
    codes, stratified = np.zeros(len(xy), np.intp), kind == "stratified"
    if strata:
        codes[used] = units_at(strata, xy[used])
        if (codes[used] >= 0).sum() < 2:
            raise SoilGeostatError(tr("Under 2 samples lie in the strata. Check the CRS of both layers."))
        if (codes < 0).any():
            feedback.warn(tr("Skipped {count} samples that lie in no stratum.", count=int((codes < 0).sum())))
        used = used & (codes >= 0)
    design, recorded = settle_design(used, codes, strata, record, stratified, feedback)
    if kind == "systematic" or (stratified and record and record.designs == {"systematic"}):
        feedback.info(tr("The points lie on a grid, so standard errors come from the differences between neighbours."))
        design = design.on_a_grid(xy[used])
    times = times_larger(strata.polygons.bounds, ground_of(bounds_of(xy[used]))) if strata else 1.0
    if stratified and not recorded and times > LARGER and used.sum() >= LEAST_TO_SPAN:
        feedback.warn(
            tr(
                "The map spans {times:,.0f} times the area of the points, and all of it weighs in. Clip it to the area "
                "that they were drawn from.",
                times=times,
            )
        )
    return ProbabilitySample(xy[used], values[used], design, strata, recorded)
