"""The design of a probability sample: from a map of strata, or from what its points record of how they were drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers, groups
from ..labels import Legend, class_key
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..soilmaps.soilmap import SoilMap
from .designs import stratum_areas
from .estimation import StratifiedSample

DESIGNS = ("stratified", "simple", "systematic")
SAME_AREA = 0.01  # reprojecting and redrawing change areas by less


@dataclass(frozen=True)
class RecordedDesign:
    """For each point its stratum's code, its weight and its stratum's area, or NaN; and the designs that are named."""

    legend: Legend
    codes: Integers
    weights: Floats
    areas: Floats
    designs: frozenset[str]

    @classmethod
    def of(
        cls,
        strata: Sequence[object],
        weights: Floats,
        areas: Floats,
        designs: Sequence[object] = (),
        match_case: bool = False,
    ) -> RecordedDesign:
        legend = Legend.of(strata, match_case=match_case)
        codes, named = legend.codes(strata), frozenset(map(class_key, designs)) & set(DESIGNS)
        if named and "systematic" not in named:
            weights = _of_merged_phases(codes, weights, areas)
        return cls(legend, codes, weights, areas, named)

    @property
    def unequal(self) -> bool:
        return not _alike(self.weights)

    @property
    def stratified(self) -> bool:
        """Other designs also write strata. Without the design's name, only unequal weights tell."""
        return self.designs == {"stratified"} or self.unequal

    def fits(self, codes: Integers) -> bool:
        """Whether points had equal chances within each of these other strata."""
        return all(_alike(self.weights[members]) for _, members in groups(codes))

    def contradicts(self, strata: SoilMap) -> bool:
        """Whether the recorded areas are of other ground than a map's. Another unit of area is no contradiction."""
        stated = np.array([np.fmax.reduce(self.areas[members]) for _, members in groups(self.codes)])
        if len(stated) < len(self.legend) or not len(stated) or not (stated > 0).all():
            return False
        mapped, same = stratum_areas(strata), strata.legend.codes(self.legend.names)
        if (same >= 0).all() and np.abs(mapped[same] / mapped.sum() - stated / stated.sum()).max() <= SAME_AREA:
            return False
        if (same >= 0).all():  # a stratum may have lost all its points
            return not np.allclose(mapped[same], stated, rtol=SAME_AREA)
        return bool(abs(mapped.sum() / stated.sum() - 1) > 5 * SAME_AREA)

    def design(self, used: Flags) -> tuple[StratifiedSample, Floats]:
        """For the points `used`, with the strata's areas. Those not used still count towards the areas."""
        lacking = int((used & ((self.codes < 0) | ~(self.weights > 0))).sum())
        if lacking:
            raise SoilGeostatError(
                tr(
                    "{count} samples lack a stratum or a weight above 0. Fill in those fields, or give the map of the "
                    "strata.",
                    count=lacking,
                )
            )
        areas = np.zeros(len(self.legend))
        for code, members in groups(self.codes):
            stated = self.areas[members][self.areas[members] > 0]
            areas[code] = stated[0] if len(stated) and _alike(stated) else np.nansum(self.weights[members])
        return StratifiedSample(self.codes[used], areas, self.weights[used]), areas


def settle_design(
    used: Flags,
    codes: Integers,
    strata: SoilMap | None,
    record: RecordedDesign | None = None,
    stratified: bool = True,
    feedback: Feedback = SILENT,
) -> tuple[StratifiedSample, tuple[str, ...]]:
    """The design of the points `used`, whose `codes` are in `strata`; and its strata's names if they are the record's.

    A map with classes goes first, unless the weights or the areas show that the points were not drawn from it.
    """
    simple = StratifiedSample(np.zeros(int(used.sum()), np.intp), np.ones(1))
    if not stratified:
        if record and record.unequal:
            feedback.warn(tr("The field 'weight' shows unequal chances, which this design ignores. Choose stratified."))
        return simple, ()
    with_classes = strata is not None and len(strata.legend) > 1
    other_ground = bool(record and strata and with_classes and record.contradicts(strata))
    if record and (
        other_ground or (record.stratified and not (with_classes and record.fits(np.where(used, codes, -1))))
    ):
        if other_ground:
            feedback.warn(
                tr(
                    "The map's areas are not those that the points record in 'strat_area', so the map is not used as "
                    "the strata. To weigh by it all the same, remove the field 'weight'."
                )
            )
        elif with_classes:
            feedback.warn(tr("The weights differ within the map's classes, so the points were not drawn from those."))
        feedback.info(tr("The strata and their areas are taken from the fields 'stratum' and 'weight'."))
        design, areas = record.design(used)
        _warn_of_sparse_strata(design, record.legend, areas, feedback)
        return design, record.legend.names
    if strata is None:
        feedback.info(tr("Without strata, the points are taken to be a simple random sample."))
        return simple, ()
    areas = stratum_areas(strata)
    design = StratifiedSample(codes[used], areas)
    _warn_of_sparse_strata(design, strata.legend, areas, feedback)
    return design, ()


def _of_merged_phases(codes: Integers, weights: Floats, areas: Floats) -> Floats:
    """Each phase records a weight by the count of points at its time, but all in a stratum had the same chance.

    Such weights are the area of the stratum, or of all, over a whole number. Any others are the user's own.
    """
    strata = [members for _, members in groups(codes)]
    if not all((areas[members] > 0).all() and _alike(areas[members]) for members in strata) or not (weights > 0).all():
        return weights
    counts = np.array([areas, np.full(len(areas), sum(areas[members[0]] for members in strata))]) / weights
    whole, merged = (np.abs(counts - counts.round()) <= 1e-3 * counts).any(axis=0), weights.copy()
    for members in strata:
        if whole[members].all() and not _alike(weights[members]):
            merged[members] = areas[members] / len(members)
    return merged


def _alike(values: Floats) -> bool:
    """Up to the rounding of a table."""
    known = values[np.isfinite(values)]
    return not len(known) or bool(np.ptp(known) <= 1e-3 * np.abs(known).max())


def _warn_of_sparse_strata(design: StratifiedSample, legend: Legend, areas: Floats, feedback: Feedback) -> None:
    empty, lonely = np.flatnonzero(design.sizes == 0), np.flatnonzero(design.sizes == 1)
    if len(empty):
        feedback.warn(
            tr(
                "No point lies in {strata}, {share:.1%} of the area. It is taken to be like the rest, which may bias "
                "the estimates.",
                strata=legend.listing(empty),
                share=areas[empty].sum() / areas.sum(),
            )
        )
    if len(lonely):
        feedback.warn(
            tr(
                "Only one point lies in {strata}: given the pooled variance of the others.",
                strata=legend.listing(lonely),
            )
        )
