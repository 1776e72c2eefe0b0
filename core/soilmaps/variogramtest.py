"""Whether two classes have different variograms, by a likelihood-ratio test.

Sample variograms at neighbouring lags are too strongly correlated to compare one by one. The restricted likelihood of
an exponential model takes that into account. It is tabulated once per class, and any two tables then give a test.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import chdtrc

from ..arrays import Floats, diameter, subset
from ..kriging.likelihood import Spectrum, profile_deviance, restricted_likelihood
from ..lazy import released_names
from ..tasks import checkpoint

MOST_SAMPLES = 400
LEAST_SAMPLES = 20
NUGGET_SHARES = np.array([0.002, 0.01, 0.025, 0.05, 0.1, 0.15, 0.22, 0.3, 0.4, 0.5, 0.65, 0.8, 0.999])


@dataclass(frozen=True)
class LikelihoodTable:
    """For each of `ranges` and `NUGGET_SHARES`: the weighted sum of `squares` and the log determinants.

    `tails` is how many times more a variance varies from sample to sample than it would with normal values.
    """

    ranges: Floats
    squares: Floats
    determinants: Floats
    freedom: int
    tails: float = 1.0

    def __add__(self, other: LikelihoodTable) -> LikelihoodTable:
        return LikelihoodTable(
            self.ranges,
            self.squares + other.squares,
            self.determinants + other.determinants,
            self.freedom + other.freedom,
        )

    @property
    def deviance(self) -> Floats:
        """Minus twice the log likelihood, at the best sill."""
        return profile_deviance(self.squares, self.determinants, self.freedom)

    def gamma(self, distance: Floats) -> Floats:
        """The most likely variogram."""
        row, column = np.unravel_index(self.deviance.argmin(), self.squares.shape)
        shape = 1 - (1 - NUGGET_SHARES[column]) * np.exp(-distance / self.ranges[row])
        return self.squares[row, column] / self.freedom * shape


@dataclass(frozen=True)
class VariogramTest:
    """The test's `p_value`, and the largest `ratio` of the two variograms at the distances that kriging uses."""

    p_value: float
    ratio: float

    @property
    def different(self) -> bool:
        """Both clearly and by enough to matter."""
        return self.p_value < 0.001 and self.ratio > 1.5


def sample_spacing(xy: Floats) -> float:
    """The typical distance to a sample's fourth neighbour, which twin samples do not shrink."""
    return float(np.median(cKDTree(xy).query(xy[subset(len(xy), 2000)], [min(5, len(xy))])[0]))


def trial_ranges(xy: Floats) -> Floats:
    return np.geomspace(sample_spacing(xy) / 4, diameter(xy) / 2, 10)


def exponential_models(xy: Floats, ranges: Floats, nugget_shares: Floats) -> Iterator[Spectrum]:
    """For each range, the correlations among some places with each nugget."""
    distance = cdist(xy, xy)
    for scale in ranges:
        checkpoint()
        yield Spectrum.of(np.exp(-distance / scale), 1 - nugget_shares, nugget_shares)


def likelihood_tables(xy: Floats, variables: Sequence[Floats], ranges: Floats) -> list[LikelihoodTable]:
    """A table for each of some variables at the same places."""
    used = subset(len(xy), MOST_SAMPLES)
    columns, ones = (
        np.column_stack([values[used] - values[used].mean() for values in variables]),
        np.ones((len(used), 1)),
    )
    found = [restricted_likelihood(one, ones, columns) for one in exponential_models(xy[used], ranges, NUGGET_SHARES)]
    squares, determinants = np.array([one.squares for one in found]), np.array([one.log_determinant for one in found])
    tables = [LikelihoodTable(ranges, own, determinants, len(used) - 1) for own in np.moveaxis(squares, -1, 0)]
    gaps, nearest = (column[:, 0] for column in cKDTree(xy[used]).query(xy[used], [2]))
    return [replace(t, tails=_tails((v - v[nearest]) ** 2 / t.gamma(gaps))) for t, v in zip(tables, columns.T)]


def _tails(squares: Floats) -> float:
    """From squared differences of neighbours, whose excess kurtosis is half that of the values. Up to 1 is chance."""
    return max(float(np.mean(squares**2) / max(np.mean(squares) ** 2, 1e-300)) - 3, 1.0)


def compare_variograms(first: LikelihoodTable, second: LikelihoodTable, spacing: float) -> VariogramTest:
    """One variogram for both classes, against one for each."""
    gain = (first + second).deviance.min() - first.deviance.min() - second.deviance.min()
    distance = spacing * np.array([0.5, 1.0, 2.0])
    ratio = np.exp(np.abs(np.log(first.gamma(distance) / second.gamma(distance))).max())
    return VariogramTest(float(chdtrc(3, max(gain, 0.0) / max(first.tails, second.tails))), float(ratio))


released_names(__name__, "delineations", "likelihood_table")
