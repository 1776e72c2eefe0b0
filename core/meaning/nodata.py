"""Codes for no value that a layer does not declare, such as -9999. Points, polygons and rasters share these rules."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..messages import Feedback, tr

_NINES = (-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, -9999999)
NEGATIVE_CODES = (*_NINES, -888, -8888, -7777, -32767, -32768, -2147483647, -2147483648)
# These can also be measured, and so need more evidence.
POSITIVE_CODES = (255, 999, 999.9, 9999, 9999.9, 32767, 65535, 99999, 999999, 2147483647, 4294967295)
BEYOND_ANY_QUANTITY = 1e19  # fill values such as 1e20 and netCDF's 9.97e36
FAR = 3  # times the range of all other values
LEAST_DISTINCT = 8  # values, to be measurements and not the levels of a few zones
MOST_CODES = 5


@dataclass(frozen=True)
class Spread:
    """The values that are no customary code: their ends, and whether they are many different ones."""

    lowest: float
    highest: float
    continuous: bool

    @classmethod
    def of(cls, values: Floats) -> Spread | None:
        """None if there are no such values."""
        others = values[np.isfinite(values) & ~is_customary_code(values)]
        if not len(others):
            return None
        return cls(float(others.min()), float(others.max()), len(np.unique(others[:5000])) >= LEAST_DISTINCT)

    def is_far(self, values: Floats) -> Flags:
        margin = FAR * (self.highest - self.lowest)
        return (values < self.lowest - margin) | (values > self.highest + margin)

    def is_code(self, values: Floats, positive: bool) -> Flags:
        """Which of some values surely stand for none. A `positive` code counts only where that is allowed."""
        far = self.is_far(values)
        codes = _among(values, NEGATIVE_CODES) & (far | (self.lowest >= 0))
        codes |= far & (np.abs(values) >= BEYOND_ANY_QUANTITY)
        if positive and self.continuous:
            codes |= far & _among(values, POSITIVE_CODES)
        return codes


def is_customary_code(values: Floats) -> Flags:
    return _among(values, (*NEGATIVE_CODES, *POSITIVE_CODES)) | (np.abs(values) >= BEYOND_ANY_QUANTITY)


def without_codes(values: Floats, name: str, feedback: Feedback) -> Floats:
    """The values of a field, with NaN for those that surely stand for none. A hot spot may well have 9999."""
    suspects = np.flatnonzero(is_customary_code(values))
    spread = Spread.of(values) if len(suspects) else None
    if spread is None:
        return values
    coded = suspects[spread.is_code(values[suspects], positive=False)]
    for code, count in zip(*np.unique(values[coded], return_counts=True)):
        told = tr(
            "{count} values are {code:.10g}, far from all others. That is a missing-value code: they are left out."
        )
        feedback.warn((f"{name}: " if name else "") + told.format(count=count, code=code))
    values = values.copy()
    values[coded] = np.nan
    return values


def likely_codes(values: Floats) -> Floats:
    """Customary codes that lie apart from the other values, whether or not that makes them certain."""
    suspects = np.unique(values[is_customary_code(values)])
    spread = Spread.of(values) if len(suspects) else None
    if spread is None:
        return suspects[:0]
    gap = np.minimum(3 * values[~is_customary_code(values)].std(), np.abs(suspects) / 2)
    below = (suspects < 0) & (spread.lowest - suspects > gap)
    # A lone 999 is as likely as a lone 998.
    repeated = np.array([np.count_nonzero(values == code) > 1 or code > 1000 for code in suspects])
    return suspects[below | (spread.is_far(suspects) & repeated)]


def negative_codes(values: Floats) -> Floats:
    """A few negative whole numbers among positive amounts, as legends have for water, rock and towns."""
    codes, others = np.unique(values[values < 0]), values[values >= 0]
    if not 0 < len(codes) <= MOST_CODES or (codes % 1).any() or len(np.unique(others)) < 3:
        return codes[:0]
    apart = others.min() - codes.max() > 3 * others.std()
    unlike = np.mean(others % 1 != 0) > 0.5 and np.count_nonzero(values < 0) > 2
    return codes if apart or unlike else codes[:0]


def isolated_ends(values: Floats) -> Floats:
    """A lowest or highest value that fills many cells, and lies further from the others than those are wide."""
    levels, counts = np.unique(values, return_counts=True)
    if len(levels) <= LEAST_DISTINCT:
        return levels[:0]
    low = counts[0] > 1 and levels[1] - levels[0] > levels[-1] - levels[1]
    high = counts[-1] > 1 and levels[-1] - levels[-2] > levels[-2] - levels[0]
    return levels[[0, -1]][[low, high]]


class BandScreen:
    """Blanks the codes in any window of a raster's band, by a `sample` of its cells. Values are as they are stored.

    A band of `classes` may have any positive number.
    """

    def __init__(self, name: str, sample: Floats, feedback: Feedback, classes: bool = False) -> None:
        self._name, self._feedback = name, feedback
        sample = sample[np.isfinite(sample)]
        self._spread = Spread.of(sample) or Spread(0.0, 0.0, False)
        seen = np.unique(sample[is_customary_code(sample)])
        # A sample may miss the highest values, so a positive code must be seen in it.
        self._seen = seen[:0] if classes else seen[self._spread.is_code(seen, positive=True)]
        rest = sample[~self._is_code(sample)]
        suspects = np.union1d(likely_codes(rest), isolated_ends(rest))
        for code in () if classes else suspects.tolist():
            told = tr(
                "In '{name}', several values are exactly {code:.10g}, far from all others. That looks like a "
                "missing-value code, but it is used as a value. If it is one, make it the layer's no-data value."
            )
            feedback.warn(told.format(name=name, code=code))

    def blank(self, window: Floats) -> None:
        outside = (window < self._spread.lowest) | (window > self._spread.highest)
        values = window[outside]
        coded = self._is_code(values)
        if coded.any():
            window[outside] = np.where(coded, np.nan, values)
            for code in np.unique(values[coded])[:MOST_CODES].tolist():
                told = tr(
                    "'{name}' has values of {code:.10g}, far from all others. That is an undeclared missing-value "
                    "code: they count as no-data."
                )
                self._feedback.warn(told.format(name=self._name, code=float(f"{code:.7g}") if code % 1 else code))

    def _is_code(self, values: Floats) -> Flags:
        return self._spread.is_code(values, positive=False) | np.isin(values, self._seen)


def _among(values: Floats, codes: tuple[float, ...]) -> Flags:
    """A raster holds -999.9 in single precision."""
    found = np.abs(values) >= min(map(abs, codes))
    found[found] = np.isin(values[found], np.append(codes, np.array(codes, np.float32)))
    return found
