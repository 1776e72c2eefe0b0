"""Revising a soil map against sampling its units, at equal cost (Brus 1993, chapter 5)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..messages import SILENT, Feedback, Label, SoilGeostatError, tr
from ..soilmaps.soilmap import SoilMap, ValuedMap
from .estimation import Row, allocated_sizes, planned_variance, point_error
from .probability import AREA_NODES, ProbabilitySample, units_at


@dataclass(frozen=True)
class Costs:
    """Of the `revision` and of `each` sample, and the `budget`, in any one unit."""

    revision: float
    each: float
    budget: float

    @classmethod
    def of(cls, revision: float, each: float, budget: float | None = None) -> Costs:
        costs = cls(revision, each, budget or 2 * revision)
        if each <= 0 or revision < 0 or costs.budget < 2 * each:
            raise SoilGeostatError(tr("The cost of a sample must be above 0, and the budget must pay for two."))
        return costs


def compare_updates(
    sample: ProbabilitySample,
    old: SoilMap,
    revised: ValuedMap,
    costs: Costs,
    label: Label = str,
    feedback: Feedback = SILENT,
) -> list[Row]:
    """A row for each strategy, starting with revision alone."""

    def upgraded(name: str, units: SoilMap, money: float, allocation: str) -> Row:
        count = max(math.floor(money / costs.each + 1e-9), 0)
        shares, variances = sample.units_in_area(units, units_at(units, sample.xy))
        sizes = allocated_sizes(shares, variances, count, allocation) if count > 1 else shares * np.nan
        return {
            "strategy": name,
            "samples": count,
            "cost": costs.budget - money + count * costs.each,
            "point_rmse": math.sqrt(point_error(shares, variances, sizes)),
            "mean_error": math.sqrt(planned_variance(shares, variances, sizes)),
        }

    spare = costs.budget - costs.revision
    point, mean = _revision_errors(sample, revised, label, feedback) if spare >= 0 else (math.nan, math.nan)
    return [
        {"strategy": "revision", "samples": 0, "cost": float(costs.revision), "point_rmse": point, "mean_error": mean},
        upgraded("upgrading", old, costs.budget, "proportional"),
        upgraded("revision_plus_upgrading", revised.soil_map, spare, "proportional"),
        upgraded("two_phase_upgrading", old, costs.budget, "optimum"),
    ]


def best_update(rows: Sequence[Row], measure: str) -> str:
    # One error of a revised mean is a single outcome, not a standard error, so it does not compete.
    able = rows[1:] if measure == "mean_error" else rows
    return str(able[int(np.nanargmin(np.array([row[measure] for row in able], float)))]["strategy"])


def _revision_errors(
    sample: ProbabilitySample, revised: ValuedMap, label: Label, feedback: Feedback
) -> tuple[float, float]:
    if revised.values is None:
        field = label("REVISED_VALUE_FIELD")
        feedback.warn(tr("Revision alone gives estimates only through {field}, which is empty.", field=field))
        return math.nan, math.nan
    values, polygons = np.append(revised.values, np.nan), revised.soil_map.polygons
    area = sample.drawn_from(sample.strata or revised.soil_map).polygons.nodes(AREA_NODES)
    at_samples, everywhere = (values[polygons.locate(xy)] for xy in (sample.xy, area))
    known = np.isfinite(at_samples)
    if not known.any():
        raise SoilGeostatError(tr("No sample lies in a revised polygon with a value. Check that field."))
    squares = sample.design.mean((at_samples - sample.values) ** 2, known).value
    return math.sqrt(squares), abs(float(np.nanmean(everywhere)) - sample.design.mean(sample.values).value)
