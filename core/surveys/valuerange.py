"""What a property cannot go beyond."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..messages import Feedback, SoilGeostatError, tr


@dataclass(frozen=True)
class ValueRange:
    """On the original scale. None leaves a side open."""

    minimum: float | None = None
    maximum: float | None = None

    def __post_init__(self) -> None:
        if not self.ends[0] < self.ends[1]:
            raise SoilGeostatError(tr("MINIMUM must be below MAXIMUM."))

    def __bool__(self) -> bool:
        return self.minimum is not None or self.maximum is not None

    @property
    def ends(self) -> tuple[float, float]:
        return -math.inf if self.minimum is None else self.minimum, math.inf if self.maximum is None else self.maximum

    def for_values(self, values: Floats, total: float | None = None) -> ValueRange:
        """Where a side is open: a property without negative values cannot be negative, nor a part above its total."""
        natural = self.minimum is None and values.min(initial=0.0) >= 0 and self.ends[1] > 0
        return ValueRange(0.0 if natural else self.minimum, total if self.maximum is None else self.maximum)

    def clip(self, values: Floats) -> Floats:
        return np.clip(values, *self.ends) if self else values

    def beyond(self, values: Floats) -> Flags:
        return (values < self.ends[0]) | (values > self.ends[1])

    def exceedance(self, chances: Floats, threshold: float) -> Floats:
        """The property is surely above a threshold under its minimum, and never above its maximum."""
        if self.ends[0] <= threshold < self.ends[1]:
            return chances
        return np.where(np.isnan(chances), np.nan, 1.0 if threshold < self.ends[0] else 0.0)

    def check(self, values: Floats, feedback: Feedback) -> None:
        beyond = values[self.beyond(values)]
        if len(beyond):
            feedback.warn(
                tr(
                    "{count} samples lie beyond MINIMUM or MAXIMUM, such as {value:g}. They are used as they are.",
                    count=len(beyond),
                    value=beyond[0],
                )
            )


def closed(parts: Floats, weights: Floats, total: float, lowest: Floats, highest: Floats) -> Floats:
    """Parts (k, ...) that sum to the total. Each gives way by its weight, from its `lowest` to its `highest` (k,)."""
    lowest, highest = (np.reshape(end, (-1, *[1] * (parts.ndim - 1))).astype(parts.dtype) for end in (lowest, highest))
    for _ in range(len(parts)):
        excess = parts.sum(axis=0) - total
        movable = np.where(excess > 0, parts > lowest, parts < highest)
        free = np.where(movable, weights, 0)
        free = np.where(free.any(axis=0), free, movable)
        moved = parts - excess * (free / np.maximum(free.sum(axis=0), np.finfo(parts.dtype).tiny))
        parts = np.clip(moved, lowest, highest)
        if not ((moved < lowest) | (moved > highest)).any():
            break
    return parts
