"""Covariates that are directions, such as aspect. 359° lies beside 1°, so they count by their sine and cosine."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..labels import plain_words
from ..messages import Feedback, tr

DEGREES, RADIANS = 360.0, 2 * math.pi
FLAT = -1.0  # the aspect of level ground in ArcGIS

_NAME = re.compile(
    r"aspe[ck]t|\basp\b|expos[ie](tion|tie|cion|cao|ure)|orienta(tion|tie|cion|cao)|azimut|richting|richtung"
    r"|\b(direction|bearing)\b"
)
_NO_ANGLE = re.compile(r"\b(sin|cos)|northness|eastness|ratio|index|class|folded")


def full_circle(name: str, windows: Sequence[Floats]) -> float:
    """`DEGREES` or `RADIANS` if a covariate is surely a direction, and else 0.

    `windows` are parts of a raster (rows, columns), or the values at some places (n,).
    """
    values = _known(windows)
    values = values[values != FLAT]
    if not len(values) or values.min() < -DEGREES / 2 or values.max() > DEGREES or not np.ptp(values):
        return 0.0
    words = plain_words(name)
    if _NAME.search(words) and not _NO_ANGLE.search(words):
        if np.abs(values).max() > 16:  # above the numbers of the points of a compass
            return DEGREES
        return RADIANS if 3 < np.ptp(values) <= RADIANS + 1e-6 and (values % 1).any() else 0.0
    return DEGREES if values.min() >= 0 and _wraps(windows) else 0.0


def warn_of_likely_direction(name: str, windows: Sequence[Floats], feedback: Feedback) -> None:
    """Few other quantities run from just above 0 to just under 360."""
    values = _known(windows)
    if len(values) and FLAT <= values.min() < 3 and DEGREES - 3 < values.max() <= DEGREES:
        told = tr(
            "'{name}' runs from 0 to 360, and so looks circular, but is used as a plain number. If it is a direction, "
            "put 'aspect' in its name: its sine and cosine are then used."
        )
        feedback.warn(told.format(name=name))


@dataclass(frozen=True)
class Directions:
    """Which columns of a table of covariates are directions, each with its full circle."""

    circles: Mapping[int, float] = field(default_factory=dict)

    @classmethod
    def of(cls, names: Sequence[str], windows: Sequence[Sequence[Floats]], feedback: Feedback) -> Directions:
        """With the `windows` of each column, as `full_circle` takes them."""
        circles = {}
        for column, (name, own) in enumerate(zip(names, windows)):
            if circle := full_circle(name, own):
                circles[column] = circle
                feedback.info(tr("'{name}' is a direction, so its sine and cosine are used.", name=name))
            else:
                warn_of_likely_direction(name, own, feedback)
        return cls(circles)

    @classmethod
    def of_table(cls, names: Sequence[str], values: Floats, feedback: Feedback) -> Directions:
        return cls.of(names, [[column] for column in values.T], feedback)

    def names(self, names: Sequence[str]) -> list[str]:
        """A sine takes its direction's place, and the cosines come last."""
        first = [f"{name}_sine" if column in self.circles else name for column, name in enumerate(names)]
        return first + [f"{names[column]}_cosine" for column in self.circles]

    def resolved(self, values: Floats) -> Floats:
        """From (n, columns) to the columns of `names`. Level ground faces no way."""
        if not self.circles:
            return values
        columns, circles = list(self.circles), np.array(list(self.circles.values()))
        angles, level = values[:, columns] * (RADIANS / circles), values[:, columns] == FLAT
        result = np.hstack([values, np.where(level, 0.0, np.cos(angles))])
        result[:, columns] = np.where(level, 0.0, np.sin(angles))
        return result


def _known(windows: Sequence[Floats]) -> Floats:
    values = np.concatenate([window.ravel() for window in windows])
    return values[np.isfinite(values)]


def _wraps(windows: Sequence[Floats]) -> bool:
    """Whether neighbouring cells jump by nearly 360 more often than by a little less, as no other surface does."""
    jumps = [np.abs(np.diff(window, axis=axis)) for window in windows if window.ndim == 2 for axis in (0, 1)]
    if not jumps:
        return False
    _, _, lesser, nearly_whole = np.histogram(_known(jumps), [0, 180, 270, 315, DEGREES])[0]
    return bool(nearly_whole >= 5 and nearly_whole > 1.5 * lesser)
