"""The named coordinates of a place, as the kernel of a model reads them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Layout:
    """For so many covariates that are `numbers`, and so many `maps` of classes. A new coordinate goes in `widths`."""

    numbers: int
    maps: int
    dated: bool = False

    @property
    def widths(self) -> dict[str, int]:
        """The columns that each coordinate takes, in their order."""
        return {
            "xy": 2,
            "standardised": self.numbers,
            "normal_scores": self.numbers,
            "classes": self.maps,
            "date": int(self.dated),
        }

    @property
    def size(self) -> int:
        return sum(self.widths.values())

    def columns(self, name: str) -> slice:
        start = 0
        for other, width in self.widths.items():
            if other == name:
                return slice(start, start + width)
            start += width
        raise KeyError(name)

    def joined(self, coordinates: Mapping[str, Floats]) -> Floats:
        """As (n, size), from each coordinate (n, width) by its name."""
        return np.hstack([coordinates[name] for name, width in self.widths.items() if width])


@dataclass(frozen=True)
class ScaledCovariates:
    """Reads the numbers of a `layout`: standardised, and then moved the share `ranked` towards their normal scores."""

    layout: Layout
    ranked: float

    def __call__(self, coordinates: Floats) -> Floats:
        plain, scores = (coordinates[..., self.layout.columns(name)] for name in ("standardised", "normal_scores"))
        return plain + self.ranked * (scores - plain)
