"""A property as a function of depth: a monotone curve, the equal-area spline (Bishop et al. 1999), or plain steps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solveh_banded

from ..arrays import Flags, Floats, Integers

ABRUPT = 6.0  # a horizon with over so many times its neighbour's value is another material


@dataclass(frozen=True)
class Horizons:
    """Layers that do not overlap, sorted by their `profile` and then from the top down."""

    profile: Integers
    top: Floats
    bottom: Floats
    values: Floats

    def __getitem__(self, which: Integers) -> Horizons:
        return Horizons(*(column[which] for column in vars(self).values()))


@dataclass(frozen=True)
class Curves:
    """Pieces of the `profile`s. At d below its `top`, a piece is the polynomial in d with these `terms` (3, n)."""

    profile: Integers
    top: Floats
    bottom: Floats
    terms: Floats

    def integrals(self, count: int, top: float, bottom: float) -> tuple[Floats, Floats]:
        """For each of so many profiles, the integral over what it has of an interval, and the length of that."""
        start, end = (np.clip(depth, self.top, self.bottom) - self.top for depth in (top, bottom))
        pieces = sum(term * (end**k - start**k) / k for k, term in enumerate(self.terms, start=1))
        return np.bincount(self.profile, pieces, count), np.bincount(self.profile, end - start, count)

    def means(self, count: int, top: float, bottom: float) -> Floats:
        """Over what each profile has of an interval; NaN for nothing."""
        sums, lengths = self.integrals(count, top, bottom)
        return np.divide(sums, lengths, out=np.full(count, np.nan), where=lengths > 0)

    def drawn(self, profile: int) -> tuple[Floats, Floats]:
        """Depths and values along one profile."""
        own = np.flatnonzero(self.profile == profile)
        own = own[np.argsort(self.top[own])]
        below = np.linspace(0, (self.bottom - self.top)[own], 12)
        return (self.top[own] + below).T.ravel(), sum(t[own] * below**k for k, t in enumerate(self.terms)).T.ravel()


def steps(horizons: Horizons) -> Curves:
    return Curves(horizons.profile, horizons.top, horizons.bottom, horizons.values * np.eye(3, 1))


def splines(horizons: Horizons, smoothing: float) -> Curves:
    """With `smoothing` (lambda) 0, each horizon keeps its mean. Across a gap the curve is straight.

    What lies wholly above depth 0, such as litter, has a spline of its own: it would bend that of the soil.
    """
    top, bottom, values = horizons.top, horizons.bottom, horizons.values
    thickness, gaps = bottom - top, top[1:] - bottom[:-1]
    joined = _neighbours(horizons)
    slopes = np.zeros(len(values) + 1)  # at the boundaries; 0 at the two ends of a curve
    curve = np.cumsum(np.append(0, ~joined))[: len(values)]
    penalty = smoothing * np.bincount(curve)[curve]
    if joined.any():
        # With s the fitted means: R b = 6 Q s and s = y - n lambda Q'b. That is one tridiagonal system for all curves.
        diagonal = np.where(joined, 2 * (thickness[:-1] + thickness[1:]) + 6 * gaps + 12 * penalty[1:], 1.0)
        beside = np.append(0, (thickness - 6 * penalty)[1:-1] * (joined[:-1] & joined[1:]))
        right = 6 * np.diff(values) * joined
        slopes[1:-1] = solveh_banded(np.array([beside, diagonal]), right) if len(right) > 1 else right / diagonal
    above, below = slopes[:-1], slopes[1:]
    bend = (below - above) / (2 * thickness)
    start = values + penalty * (below - above) - above * thickness / 2 - bend * thickness**2 / 3
    apart = np.flatnonzero(joined & (gaps > 0))
    bridges = [start[apart + 1] - below[apart] * gaps[apart], below[apart], 0 * apart]
    return Curves(
        np.append(horizons.profile, horizons.profile[apart]),
        np.append(top, bottom[apart]),
        np.append(bottom, top[apart + 1]),
        np.hstack([[start, above, bend], bridges]),
    )


def monotone_curves(horizons: Horizons, lowest: float = -np.inf, highest: float = np.inf) -> Curves:
    """A parabola in each horizon, which keeps its mean and only rises or only falls. Across a gap it is straight.

    It is the slope of a monotone cubic through the running sum (Fritsch and Butland 1984), with the limiter of the
    piecewise parabolic method (Colella and Woodward 1984).
    """
    values, thickness = horizons.values, horizons.bottom - horizons.top
    at_top, at_bottom = _boundary_values(horizons)
    # A horizon that itself lies beyond the possible range stays level.
    at_top, at_bottom = (
        np.clip(end, np.minimum(lowest, values), np.maximum(highest, values)) for end in (at_top, at_bottom)
    )
    upper, lower = _without_turns(at_top - values, at_bottom - values)
    terms = [values + upper, -(4 * upper + 2 * lower) / thickness, 3 * (upper + lower) / thickness**2]

    gaps = horizons.top[1:] - horizons.bottom[:-1]
    apart = np.flatnonzero(_neighbours(horizons) & (gaps > 0))
    start, end = (values + lower)[apart], (values + upper)[apart + 1]
    return Curves(
        np.append(horizons.profile, horizons.profile[apart]),
        np.append(horizons.top, horizons.bottom[apart]),
        np.append(horizons.bottom, horizons.top[apart + 1]),
        np.hstack([terms, [start, (end - start) / gaps[apart], np.zeros(len(apart))]]),
    )


def _neighbours(horizons: Horizons) -> Flags:
    """Whether each horizon is of one profile with the next, and both are soil or both litter."""
    in_soil = horizons.bottom > 0
    return (np.diff(horizons.profile) == 0) & (in_soil[:-1] == in_soil[1:])


def _boundary_values(horizons: Horizons) -> tuple[Floats, Floats]:
    """At the top and at the bottom of each horizon. Between two horizons they lie between their means."""
    values, thickness = horizons.values, horizons.bottom - horizons.top
    size = np.abs(values)
    alike = (np.sign(values[:-1]) == np.sign(values[1:])) & (size[1:] > 0)
    alike &= np.maximum(size[:-1], size[1:]) <= ABRUPT * np.minimum(size[:-1], size[1:])
    above = np.flatnonzero(_neighbours(horizons) & alike)
    below = above + 1

    weight = (thickness[above] + 2 * thickness[below]) / (3 * (thickness[above] + thickness[below]))
    between = 1 / (weight / values[above] + (1 - weight) / values[below])
    gap = horizons.top[below] - horizons.bottom[above]
    at_top, at_bottom = values.copy(), values.copy()
    for ends, own in ((at_bottom, above), (at_top, below)):
        ends[own] += (between - values[own]) * thickness[own] / (thickness[own] + gap)

    # With a like neighbour on one side only, the parabola levels off towards the other.
    first, last = np.setdiff1d(above, below), np.setdiff1d(below, above)
    at_top[first] += (values[first] - at_bottom[first]) / 2
    at_bottom[last] += (values[last] - at_top[last]) / 2
    pairs = np.flatnonzero(_neighbours(horizons))
    least, most = np.sort([values[pairs], values[pairs + 1]], axis=0)
    at_bottom[pairs] = np.clip(at_bottom[pairs], least, most)
    at_top[pairs + 1] = np.clip(at_top[pairs + 1], least, most)
    return at_top, at_bottom


def _without_turns(upper: Floats, lower: Floats) -> tuple[Floats, Floats]:
    """The two ends of parabolas, less their means, drawn in until none has a peak or a dip inside."""
    sloping = np.sign(upper) == -np.sign(lower)
    upper, lower = np.where(sloping, upper, 0.0), np.where(sloping, lower, 0.0)
    return np.clip(upper, -2 * np.abs(lower), 2 * np.abs(lower)), np.clip(lower, -2 * np.abs(upper), 2 * np.abs(upper))


def without_overlaps(profile: Integers, top: Floats, bottom: Floats, values: Floats) -> tuple[Horizons, Integers]:
    """From rows in any order. Where they overlap, their mean counts. Also gives the profiles in which they do."""
    rows = Horizons(profile, top, bottom, values)[np.lexsort((bottom, top, profile))]
    faulty = np.unique(rows.profile[1:][(np.diff(rows.profile) == 0) & (rows.top[1:] < rows.bottom[:-1])])
    parts = [rows[np.flatnonzero(~np.isin(rows.profile, faulty))]]
    for number, first, last in zip(faulty, *np.searchsorted(rows.profile, [faulty, faulty + 1])):
        own = rows[np.arange(first, last)]
        cuts, position = np.unique([own.top, own.bottom], return_inverse=True)
        enter, leave = position.reshape(2, -1)
        counts, sums = (
            np.cumsum(np.bincount(enter, weights, len(cuts)) - np.bincount(leave, weights, len(cuts)))[:-1]
            for weights in (np.ones(len(enter)), own.values)
        )
        kept = counts > 0.5
        parts.append(Horizons(np.full(kept.sum(), number), cuts[:-1][kept], cuts[1:][kept], sums[kept] / counts[kept]))
    whole = Horizons(*(np.concatenate(columns) for columns in zip(*(vars(part).values() for part in parts))))
    return whole[np.argsort(whole.profile, kind="stable")], faulty
