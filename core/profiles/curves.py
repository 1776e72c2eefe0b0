"""A property as a function of depth: the equal-area quadratic spline (Bishop et al. 1999), or plain steps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solveh_banded

from ..arrays import Floats, Integers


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

    def means(self, count: int, top: float, bottom: float) -> Floats:
        """For each of so many profiles, over what it has of an interval; NaN for nothing."""
        ends = [np.clip(end, self.top, self.bottom) - self.top for end in (top, bottom)]
        integrals = sum(term * (ends[1] ** k - ends[0] ** k) / k for k, term in enumerate(self.terms, start=1))
        sums, lengths = (np.bincount(self.profile, part, count) for part in (integrals, ends[1] - ends[0]))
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
    joined = (np.diff(horizons.profile) == 0) & ((bottom[:-1] > 0) == (bottom[1:] > 0))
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
