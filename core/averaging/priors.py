"""What automatic kriging believes of a soil before it has seen the samples.

Each quantity is given by a standard normal score: at 0 it has its median, and each unit moves its logarithm, or
its logit, by the spread. Variances are relative, and are divided by their sum.
"""

from __future__ import annotations

from math import exp, log
from typing import NamedTuple


def expit(logit: float) -> float:
    return 1 / (1 + exp(-logit))


class LogNormal(NamedTuple):
    median: float
    spread: float

    def at(self, score: float) -> float:
        return self.median * exp(self.spread * score)


class LogitNormal(NamedTuple):
    """Of a share."""

    median: float
    spread: float

    def at(self, score: float) -> float:
        return expit(log(self.median / (1 - self.median)) + self.spread * score)


PRIORS: dict[str, LogNormal | LogitNormal] = {
    # name: (median, spread)
    "spatial_variance": LogNormal(1.0, 0.7),
    "nugget_variance": LogNormal(exp(-1.1), 1.0),  # 0.33
    "level_variance": LogNormal(exp(-1.0), 2.0),  # 0.37, between the classes of each map
    "line_variance": LogNormal(exp(-1.0), 1.7),  # 0.37, of the straight lines in all covariates
    "weak_variance": LogNormal(exp(-1.0), 1.7),  # 0.37, of a slight line in each, where the covariates are many
    "curve_variance": LogNormal(exp(-1.0), 1.7),  # 0.37
    "smooth_share": LogitNormal(expit(-0.5), 2.0),  # 0.38 of the long structure is Matérn's, and the rest exponential
    "short_share": LogitNormal(expit(-1.2), 1.5),  # 0.23 of the spatial variance has the short range
    "short_range": LogNormal(exp(-1.8), 0.7),  # 0.17 of the practical range
    "boundary_share": LogitNormal(expit(-1.0), 2.0),  # 0.27 of the spatial correlation ends at a class's boundary
    "curve_frequency": LogNormal(1.0, 0.6),  # per standard deviation of the covariates
    "local_share": LogitNormal(expit(-1.0), 1.5),  # 0.27 of the curve fades with distance
    "ranked_share": LogitNormal(expit(0.8), 1.5),  # 0.69 of the way from the covariates to their normal scores
    # Of two dates, the share of each part that they do not have in common:
    "unshared_spatial": LogitNormal(0.15, 2.0),
    "unshared_nugget": LogitNormal(0.6, 2.5),  # much of it is the error of coring and of the laboratory
    "unshared_trend": LogitNormal(0.1, 2.0),
}

DATE_LEVEL = 10.0  # times all other variance, so that the samples alone decide on the mean change

# The practical range is lognormal too, but by the layout of the samples.
SHORTEST_RANGE, LONGEST_RANGE = 1.5, 2.0  # in spacings of the samples, and in their diameters
RANGE_SPAN = 3.3  # standard deviations between those two, so that they hold about nine in ten
RANGE_SHIFT = exp(0.3)  # 1.35, the median over their geometric mean

# Most soils have little anisotropy, and a few much: minus the log of its ratio is this times a chi-square of 2 degrees.
ANISOTROPY = 0.18

SHARP_LINES = 0.4  # the chance that the lines of a map are where it draws them

# Many covariates tend to be noisy measures of the same few things, so all then get a slight line.
FEW_COVARIATES = 20
FEW_MAPS = 2  # more of them share the variance, and the boundaries, that so many would have

# Each covariate has a spike-and-slab prior. It is left out unless its score exceeds a threshold that all share, and its
# weight grows with the excess. So a few may count, or all, or none.
THRESHOLD, THRESHOLD_RISE = -0.5, 0.6  # for one covariate, and its rise with the log of their number
EXCESS_POWER = 6  # of the weights, so that the largest excess counts by far the most
EXCESS_RATE = 3.0  # how fast the covariates get their full variance as the largest excess grows
NUGGET_WITH_COVARIATES = exp(0.5)  # 1.65 times as much, so that it keeps its share beside them

SLOPE_ERROR = 0.5  # the coefficient of variation of a covariate's slope, beyond its range at the samples
MOST_BEYOND = 6.0  # standard deviations of a covariate, past which that adds no more


def range_prior(spacing: float, diameter: float) -> LogNormal:
    shortest, longest = SHORTEST_RANGE * spacing, LONGEST_RANGE * diameter
    return LogNormal(RANGE_SHIFT * (shortest * longest) ** 0.5, log(longest / shortest) / RANGE_SPAN)
