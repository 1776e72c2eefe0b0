"""Means of an area and its parts from a probability sample, and what other designs would have given."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..arrays import Flags, Floats, Integers
from ..messages import SILENT, Feedback, advance, tr
from ..soilmaps.soilmap import SoilMap
from .designs import ALLOCATIONS
from .estimation import Row, allocated_sizes, planned_variance, with_limits
from .probability import ProbabilitySample, units_at


@dataclass(frozen=True)
class MeanEstimates:
    """`rows` start with the whole area. `relative_precision` is over that of simple random sampling."""

    rows: list[Row]
    relative_precision: float
    other_designs: list[Row]


def estimate_means(
    sample: ProbabilitySample,
    maps: Mapping[str, SoilMap],
    confidence: float,
    threshold: float | None = None,
    feedback: Feedback = SILENT,
) -> MeanEstimates:
    """For the area, the recorded strata, and each unit of the `maps`, whose keys name their level."""
    codes = {level: units_at(units, sample.xy) for level, units in maps.items()}
    rows = []
    for level, name, domain in _parts(sample, maps, codes):
        advance(feedback, 0.3)
        rows.append({"level": level, "name": name, **_estimates(sample, domain, confidence, threshold)})
    simple, error = rows[0]["spatial_var"] / len(sample.values), rows[0]["se"]  # Eq. 3.8
    others = [
        {"strata": level, **row}
        for level, units in maps.items()
        for row in _other_designs(*sample.units_in_area(units, codes[level]), len(sample.values), simple)
    ]
    return MeanEstimates(rows, simple / error**2 if error else math.nan, others)


def _parts(
    sample: ProbabilitySample, maps: Mapping[str, SoilMap], codes: Mapping[str, Integers]
) -> Iterator[tuple[str, str, Flags | None]]:
    yield "area", tr("whole area"), None
    yield from (("stratum", name, sample.design.codes == code) for code, name in enumerate(sample.recorded))
    for level, units in maps.items():
        yield from ((level, name, codes[level] == code) for code, name in enumerate(units.legend.names))


def _estimates(sample: ProbabilitySample, domain: Flags | None, confidence: float, threshold: float | None) -> Row:
    design, values = sample.design, sample.values
    mean = with_limits("", design.mean(values, domain), confidence)
    found: Row = {"n": len(values) if domain is None else int(domain.sum())}
    found |= dict(zip(("mean", "se", "lower", "upper"), mean.values()))
    found["spatial_var"] = design.spatial_variance(values, domain)
    if threshold is not None:
        found |= with_limits("fraction", design.share(values > threshold, domain), confidence)
    return found


def _other_designs(shares: Floats, variances: Floats, size: int, simple: float) -> Iterator[Row]:
    for allocation in ALLOCATIONS[:3]:
        variance = planned_variance(shares, variances, allocated_sizes(shares, variances, size, allocation))
        yield {
            "allocation": allocation,
            "se": math.sqrt(variance),
            "relative_precision": simple / (variance or math.nan),
        }
