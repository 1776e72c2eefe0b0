"""Design-based estimates from a stratified simple random sample (Brus 1993, chapters 3 to 5; Cochran 1977)."""

from __future__ import annotations

import copy
import math
from dataclasses import astuple, dataclass
from typing import Any, cast

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree
from scipy.special import ndtri, stdtrit

from ..arrays import Flags, Floats, Integers
from .designs import shares_above

LEAST_ON_A_GRID = 12  # points
LOCAL_FREEDOM = 0.6  # of a point, since neighbouring differences overlap

Row = dict[str, Any]
"""The fields of one row of a table."""


@dataclass(frozen=True)
class Mean:
    """An estimate, its sampling variance, and that variance's degrees of freedom."""

    value: float
    variance: float
    freedom: float

    @property
    def standard_error(self) -> float:
        return math.sqrt(self.variance)

    def interval(self, confidence: float) -> tuple[float, float]:
        margin = float(stdtrit(self.freedom, (1 + confidence) / 2)) * self.standard_error
        return self.value - margin, self.value + margin


@dataclass(frozen=True)
class Share(Mean):
    """A fraction of an area, from points that would count as `size` if they were independent and of equal weight."""

    size: float = math.nan

    def interval(self, confidence: float) -> tuple[float, float]:
        """Wilson's, for the size that would give this variance (Korn and Graubard 1998)."""
        quantile, spread = float(ndtri((1 + confidence) / 2)), self.value * (1 - self.value)
        if math.isnan(self.value):
            return math.nan, math.nan
        size = spread / self.variance if self.variance > 1e-20 and spread > 1e-12 else self.size
        return score_limits(min(max(self.value, 0.0), 1.0), size, quantile)


class PositiveMean(Mean):
    """The mean of something that is never negative, and as a rule skewed, such as a squared error."""

    def interval(self, confidence: float) -> tuple[float, float]:
        """Symmetric in the logarithm."""
        if not self.value > 0:
            return super().interval(confidence)
        factor = math.exp(min(super().interval(confidence)[1] / self.value - 1, 50))
        return self.value / factor, self.value * factor


def with_limits(name: str, mean: Mean, confidence: float) -> Row:
    low, high = mean.interval(confidence)
    return {name: mean.value, f"{name}_se": mean.standard_error, f"{name}_lower": low, f"{name}_upper": high}


def score_limits(share: float, size: float, quantile: float) -> tuple[float, float]:
    """Wilson's (1927) limits of a share among `size` independent draws. They stay within 0 to 1, and never meet."""
    pull = quantile**2 / size
    margin = math.sqrt(pull * share * (1 - share) + pull**2 / 4)
    return max((share + pull / 2 - margin) / (1 + pull), 0.0), min((share + pull / 2 + margin) / (1 + pull), 1.0)


class StratifiedSample:
    """Points with their stratum's `codes`, in strata of these `areas`. One stratum makes it a simple random sample.

    A stratum without points is taken to be like the rest, and one with a single point gets the pooled variance.
    `weights` are for points that had unequal chances within their strata.
    """

    def __init__(self, codes: Integers, areas: Floats, weights: Floats | None = None) -> None:
        self.codes, self.sizes = codes, np.bincount(codes, minlength=len(areas))
        self.shares = np.where(self.sizes > 0, areas, 0.0) / areas[self.sizes > 0].sum()
        self._relative = 1.0 if weights is None else weights * self.sizes[codes] / np.bincount(codes, weights)[codes]
        self.weights = (self.shares / np.maximum(self.sizes, 1))[codes] * self._relative
        self._neighbours: sparse.csr_matrix | None = None

    def on_a_grid(self, xy: Floats) -> StratifiedSample:
        """The same estimates for a systematic sample, with variances from the differences between neighbours.

        A grid covers the area evenly, so only what varies between its nodes is an error (Grafström and Schelin 2014).
        """
        if len(xy) < LEAST_ON_A_GRID:
            return self
        distance, near = cKDTree(xy).query(xy, 5)
        # The four at one spacing, or those that a point on the edge has.
        adjacent = distance[:, 1:] <= 1.2 * np.maximum(np.median(distance[:, 1]), distance[:, 1:2])
        point = np.nonzero(adjacent)[0]
        gridded = copy.copy(self)
        entries = np.ones(len(point)), (point, near[:, 1:][adjacent])
        gridded._neighbours = sparse.coo_matrix(entries, shape=(len(xy), len(xy))).tocsr()
        return gridded

    def mean(self, values: Floats, domain: Flags | None = None) -> Mean:
        """The mean over the area or, by the ratio estimator, over a domain that may cut across strata."""
        inside = np.ones(len(values), bool) if domain is None else domain
        if not inside.any():
            return Mean(math.nan, math.nan, math.nan)
        values, size = np.where(inside, values, 0.0), float(self.weights[inside].sum())
        mean = float(self.weights @ values) / size
        linear, counts = np.where(inside, values - mean, 0.0) * self._relative / size, np.maximum(self.sizes, 1)
        deviations = linear - (np.bincount(self.codes, linear, len(counts)) / counts)[self.codes]
        if self._neighbours is not None and inside.sum() > 1:
            return Mean(mean, self._local_variance(deviations), max(LOCAL_FREEDOM * (inside.sum() - 1), 1))
        variances = np.bincount(self.codes, deviations**2, len(counts)) / np.maximum(counts - 1, 1)
        lonely = (self.sizes == 1) & (np.bincount(self.codes, inside, len(counts)) > 0)
        if lonely.any():
            variances[lonely] = self._pooled(values, inside) / size**2
        terms = self.shares**2 * variances / counts
        variance = float(terms.sum()) if inside.sum() > 1 or lonely.any() else math.nan
        # Satterthwaite's degrees of freedom.
        freedom = variance**2 / float((terms**2 / np.maximum(counts - 1, 1)).sum()) if variance > 0 else 1.0
        return Mean(mean, variance, min(freedom, max(inside.sum() - 1, 1)))

    def share(self, hits: Flags, domain: Flags | None = None) -> Share:
        """The fraction of the area, or of a domain, where something holds."""
        mean, weights = self.mean(hits.astype(float), domain), self.weights if domain is None else self.weights[domain]
        return Share(mean.value, mean.variance, mean.freedom, weights.sum() ** 2 / (weights @ weights or math.nan))

    def positive_mean(self, values: Floats, domain: Flags | None = None) -> PositiveMean:
        """As `mean`, of values that are never negative."""
        return PositiveMean(*astuple(self.mean(values, domain)))

    def spatial_variance(self, values: Floats, domain: Flags | None = None) -> float:
        """The variance of the property itself (Eq. 3.4)."""
        mean = self.mean(values, domain)
        return self.mean((values - mean.value) ** 2, domain).value + mean.variance

    def unit_variances(self, values: Floats, units: Integers, count: int) -> Floats:
        """The spatial variance within each unit of any map. One with under two points gets the mean of the others."""
        sizes = np.bincount(units[units >= 0], minlength=count)
        variances = np.array(
            [self.spatial_variance(values, units == unit) if size > 1 else np.nan for unit, size in enumerate(sizes)]
        )
        known = np.isfinite(variances)
        usual = np.average(variances[known], weights=sizes[known]) if known.any() else self.spatial_variance(values)
        return np.where(known, variances, usual)

    def _local_variance(self, deviations: Floats) -> float:
        """Of each point from the mean of its neighbours. For independent values it is that of a random sample."""
        neighbours, sizes = cast(sparse.csr_matrix, self._neighbours), self.sizes[self.codes]
        counts = np.diff(neighbours.indptr)
        # A stratum's own mean takes up one degree of freedom.
        weighted = deviations * self.shares[self.codes] / np.sqrt(sizes * np.maximum(sizes - 1, 1))
        return float(np.sum(counts / (counts + 1) * (weighted - neighbours @ weighted / counts) ** 2))

    def _pooled(self, values: Floats, inside: Flags) -> float:
        """The variance within strata, from those that have two points or more; failing that, over all points."""
        means = np.bincount(self.codes, values, len(self.sizes)) / np.maximum(self.sizes, 1)
        freedom = int(np.maximum(self.sizes - 1, 0).sum())
        if inside.all() and freedom:
            return float(((values - means[self.codes]) ** 2).sum() / freedom)
        return float(values[inside].var(ddof=1)) if inside.sum() > 1 else math.nan


def allocated_sizes(shares: Floats, variances: Floats, size: float, allocation: str) -> Floats:
    """Points per stratum, not rounded, by one of `ALLOCATIONS`; NaN if there are too few for two in each."""
    least = 2.0 if allocation == "near-optimum" else 0.0
    claims, floors = shares * np.sqrt(variances), np.where(shares > 0, least, 0.0)
    if floors.sum() > size:
        return shares * np.nan
    return shares_above(shares if allocation == "proportional" or not claims.any() else claims, floors, size)


def planned_variance(shares: Floats, variances: Floats, sizes: Floats) -> float:
    """The sampling variance of the mean that a design would have (Eq. 3.9)."""
    return float(np.sum(shares**2 * variances / np.where(sizes == 0, np.inf, sizes)))


def point_error(shares: Floats, variances: Floats, sizes: Floats) -> float:
    """The mean squared error when every place gets its stratum's sample mean (Eqs. 5.7 and 5.8)."""
    return float(np.sum(shares * variances * (1 + 1 / np.maximum(sizes, 1))))
