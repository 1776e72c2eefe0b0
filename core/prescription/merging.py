"""Patches under the minimum area are merged, such that the field still gets the product that the rule asks for."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..tasks import checkpoint
from ..zoning.patches import Borders, Merger


@dataclass(frozen=True)
class RateMerging:
    """A patch's zone is its position among the rising rates of `levels`. The rule's `mean` rate is to be kept.

    A patch of the minimum area keeps its rate if that is `firm`: the lowest, the highest, or that for no value.
    """

    levels: Floats
    mean: float
    firm: Flags

    @classmethod
    def of(cls, levels: Floats, mean: float, missing: float | None) -> RateMerging:
        return cls(levels, mean, np.isin(levels, [levels[0], levels[-1], np.nan if missing is None else missing]))

    def zones(
        self, sizes: Floats, zones: Integers, borders: Borders, least: float, kept: Flags, rates: Floats | None = None
    ) -> Integers:
        """The new zone of each patch, or still -1. Those that are `kept` stay as they are, however small.

        `rates` are the patches' true means, where those are not their zones'.
        """
        rates = self.levels[zones] if rates is None else rates
        merger = Merger(sizes.tolist(), {patch: dict(own) for patch, own in borders.items()})
        merger.join_alike(zones.tolist())
        whole = merger.wholes()
        kept = np.bincount(whole, kept, len(sizes)) > 0
        large = (np.array(merger.sizes) >= least) | kept
        fixed = np.where(large & self.firm[zones] & (zones >= 0), zones, -1)
        amounts = np.bincount(whole, rates * sizes, len(sizes))
        self._merge_small(merger, amounts, fixed, least, kept)
        whole, field = merger.wholes(), zones >= 0
        groups, position = np.unique(whole[field], return_inverse=True)
        areas = np.array(merger.sizes)[groups]
        result = np.full(len(sizes), -1)
        result[field] = self._rounded(amounts[groups] / areas, areas, fixed[groups])[position]
        return result

    def _merge_small(self, merger: Merger, amounts: Floats, fixed: Integers, least: float, kept: Flags) -> None:
        """From the smallest up, each joins the neighbour with which the least rate changes (Ward 1963)."""
        sizes, borders = merger.sizes, merger.borders
        small = sorted((size, patch) for patch, size in enumerate(sizes) if 0 < size < least and not kept[patch])

        def cost(patch: int, other: int) -> tuple[bool, float]:
            rate, its_rate = amounts[patch] / sizes[patch], amounts[other] / sizes[other]
            # Product that goes to ground where the rate stays 0 is lost, so that is the last choice.
            lost = bool(rate > 0 and fixed[other] >= 0 and self.levels[fixed[other]] == 0)
            return lost, (rate - its_rate) ** 2 * sizes[other] / (sizes[patch] + sizes[other])

        while small:
            checkpoint()
            size, patch = heapq.heappop(small)
            if size != sizes[patch] or not borders.get(patch):
                continue
            other = min(borders[patch], key=lambda other: (*cost(patch, other), -borders[patch][other]))
            merger.join(patch, other)
            amounts[other] += amounts[patch]
            if sizes[other] < least and not kept[other]:
                heapq.heappush(small, (sizes[other], other))

    def _rounded(self, rates: Floats, areas: Floats, fixed: Integers) -> Integers:
        """Each rate goes to the level below or above it. Those nearest to halfway make up what the total lacks."""
        position = np.interp(rates, self.levels, np.arange(len(self.levels)))
        zones = np.where(fixed >= 0, fixed, np.rint(position)).astype(np.intp)
        lacking = self.mean * areas.sum() - self.levels[zones] @ areas
        direction = 1 if lacking > 0 else -1
        pull = np.where(fixed >= 0, 0.0, direction * (position - zones))
        for patch in np.argsort(-pull, kind="stable")[: np.count_nonzero(pull > 1e-6)].tolist():
            change = (self.levels[zones[patch] + direction] - self.levels[zones[patch]]) * areas[patch]
            if abs(lacking - change) < abs(lacking):
                zones[patch] += direction
                lacking -= change
        return zones
