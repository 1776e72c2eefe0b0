"""The change of a property across a boundary: Eq. 1 of Boucneau et al. (1998), and two ways to read it.

A gradual transition and a misplaced step have the same mean, a ramp between two levels. They differ inside the ramp:
the first has values in between, the second a mixture of the two levels. Both are fitted by maximum likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..lazy import released_names
from ..products import product
from ..tasks import checkpoint

ENDS = 41  # places tried for each end, since the fit has local minima
PLATEAU = 0.2  # the share of each side's samples that stays outside the ramp
LEAST_A_SIDE = 8
MOST_IMPURITY = 0.1
RESAMPLES = 200


@dataclass(frozen=True)
class Ramp:
    """Level `z_a` up to signed distance `d_a`, level `z_b` from `d_b`, and the spread about each.

    A share `impurity` of the samples has the other class's level wherever it lies, as inclusions do.
    """

    d_a: float
    d_b: float
    z_a: float
    z_b: float
    sd_a: float
    sd_b: float
    impurity: float = 0.01
    log_likelihood: float = -np.inf

    @property
    def contrast(self) -> float:
        """The difference of the levels in standard deviations. Above 2, their mixture has two modes."""
        return float(abs(self.z_b - self.z_a) / np.sqrt((self.sd_a**2 + self.sd_b**2) / 2))

    def mean(self, distance: Floats) -> Floats:
        return self.z_a + (self.z_b - self.z_a) * share_of_b(distance, self.d_a, self.d_b)


def share_of_b(distance: Floats, d_a: Floats | float, d_b: Floats | float) -> Floats:
    """How far up the ramp each distance is, from 0 to 1 (Eq. 5). The sign of a zero says which side it is on."""
    width = np.subtract(d_b, d_a)
    step = (distance > d_a) | ((distance == d_a) & ~np.signbit(distance))
    return np.where(width > 0, np.clip((distance - d_a) / np.where(width > 0, width, 1.0), 0, 1), step)


class Profile:
    """Values against their signed distance to a boundary."""

    def __init__(self, distance: Floats, values: Floats) -> None:
        self.distance, self.values = distance, values
        self._least_sd = 0.02 * float(values.std())  # or tied values would give an infinite likelihood
        sides = np.sort(-distance[np.signbit(distance)]), np.sort(distance[~np.signbit(distance)])
        # Steps that grow with distance, because zones are mostly narrow beside the band.
        steps = np.linspace(0, 1, ENDS // 2 + 1)[1:] ** 1.5
        reach = [side[-max(LEAST_A_SIDE, int(PLATEAU * len(side)))] for side in sides]
        places = np.concatenate([-reach[0] * steps[::-1], [0.0], reach[1] * steps])
        ends = places[np.column_stack(np.triu_indices(len(places)))]
        self.ends = ends[np.lexsort((np.abs(ends.sum(axis=1)), np.diff(ends).ravel()))]  # ties go to the narrowest
        self._shares = share_of_b(distance, self.ends[:, :1], self.ends[:, 1:])

    def least_squares(self) -> Ramp:
        """Eq. 1 by least squares."""
        best = int(self._explained(np.full((len(self.values), 1), 1 / len(self.values))).argmax())
        share = self._shares[best]
        rise = float(np.cov(share, self.values)[0, 1] / share.var(ddof=1))
        z_a = float(self.values.mean() - rise * share.mean())
        sd = max(float(np.std(self.values - rise * share)), self._least_sd)
        return Ramp(self.ends[best, 0], self.ends[best, 1], z_a, z_a + rise, sd, sd)

    def step(self) -> Ramp:
        """The best step that lies right on the boundary."""
        sides = self.values[np.signbit(self.distance)], self.values[~np.signbit(self.distance)]
        levels, spreads = [float(np.median(s)) for s in sides], [max(float(s.std()), self._least_sd) for s in sides]
        return self._fit_levels(Ramp(0.0, 0.0, levels[0], levels[1], spreads[0], spreads[1]), True)

    def fit(self, mixed: bool) -> Ramp:
        """The most likely ramp with a mixture inside it, or with values in between."""
        fits = []
        for ramp in (self._fit_levels(self.least_squares(), mixed), self.step()):
            for _ in range(4):
                checkpoint()
                log_likelihoods = np.log(sum(self._components(ramp, self._shares, mixed))).sum(axis=1)
                d_a, d_b = self.ends[_first_best(log_likelihoods)].tolist()
                if (d_a, d_b) == (ramp.d_a, ramp.d_b):
                    break
                ramp = self._fit_levels(replace(ramp, d_a=d_a, d_b=d_b), mixed)
            fits.append(ramp)
        return max(fits, key=lambda ramp: round(ramp.log_likelihood, 6))

    def sides(self, ramp: Ramp) -> Floats:
        """For a ramp with a mixture inside it: 1 for each sample that is likelier of level b, and otherwise 0."""
        of_a, of_b = self._components(ramp, share_of_b(self.distance, ramp.d_a, ramp.d_b), True)[:2]
        return np.where(of_b > of_a, 1.0, 0.0)

    def width_interval(self, ramp: Ramp) -> tuple[float, float]:
        """A 90% bootstrap interval for the width, widened if need be to hold that of `ramp`.

        Resamples are fitted by least squares. The likelihood's ends rest on the outermost stray samples, which no
        resample can move outwards, so its interval would be far too narrow.
        """
        count = len(self.values)
        draws = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), RESAMPLES).T / count
        low, high = np.quantile(np.diff(self.ends[self._explained(draws).argmax(axis=0)]), [0.05, 0.95]).tolist()
        return min(low, ramp.d_b - ramp.d_a), max(high, ramp.d_b - ramp.d_a)

    def _explained(self, weights: Floats) -> Floats:
        """The share of the variance (ends, k) that each ramp explains under each column of `weights` (n, k)."""
        values = (self.values - self.values.mean()) / self.values.std()
        means = product(self._shares, weights)
        covariances = product(self._shares * values, weights) - means * (values @ weights)
        return np.round(covariances**2 / np.maximum(product(self._shares**2, weights) - means**2, 1e-9), 10)

    def _components(self, ramp: Ramp, share: Floats, mixed: bool) -> list[Floats]:
        """Each sample's density as one of level a, of level b, in between, and as an inclusion of a or of b."""
        at_a, at_b = _normal(self.values, ramp.z_a, ramp.sd_a**2), _normal(self.values, ramp.z_b, ramp.sd_b**2)
        pure = 1 - 2 * ramp.impurity
        inclusions = [ramp.impurity * at_a, ramp.impurity * at_b]
        if mixed:
            return [pure * (1 - share) * at_a, pure * share * at_b, np.zeros(1), *inclusions]
        variance = ramp.sd_a**2 + (ramp.sd_b**2 - ramp.sd_a**2) * share
        between = _normal(self.values, ramp.z_a + (ramp.z_b - ramp.z_a) * share, variance)
        return [np.zeros(1), np.zeros(1), pure * between, *inclusions]

    def _fit_levels(self, ramp: Ramp, mixed: bool) -> Ramp:
        """Levels, spreads and impurity for given ends, by expectation-maximisation."""
        share = share_of_b(self.distance, ramp.d_a, ramp.d_b)
        places = np.concatenate([np.zeros(len(share)), np.ones(len(share)), share])
        design, values = np.array([1 - places, places]), np.tile(self.values, 3)
        for _ in range(25):
            components = np.array(np.broadcast_arrays(*self._components(ramp, share, mixed)))
            total = components.sum(axis=0)
            ramp, before = replace(ramp, log_likelihood=float(np.log(total).sum())), ramp.log_likelihood
            if abs(ramp.log_likelihood - before) < 1e-3:
                break
            of_a, of_b, between, stray_a, stray_b = components / total
            weights = np.concatenate([of_a + stray_a, of_b + stray_b, between]) + 1e-12
            variances = np.square([ramp.sd_a, ramp.sd_b])
            weighted = design * weights / (variances @ design)
            levels = np.linalg.solve(weighted @ design.T, weighted @ values)
            scaled = (values - levels @ design) ** 2 / (variances @ design)
            spreads = np.maximum(np.sqrt(variances * (weighted @ scaled) / weighted.sum(axis=1)), self._least_sd)
            impurity = float(np.clip((stray_a + stray_b).mean() / 2, 1e-4, MOST_IMPURITY))
            ramp = replace(ramp, z_a=levels[0], z_b=levels[1], sd_a=spreads[0], sd_b=spreads[1], impurity=impurity)
        return ramp


def _normal(values: Floats, mean: Floats | float, variance: Floats | float) -> Floats:
    return np.exp(-0.5 * np.minimum((values - mean) ** 2 / variance, 200)) / np.sqrt(2 * np.pi * variance)


def _first_best(scores: Floats) -> int:
    return int(np.argmax(scores >= scores.max() - 1e-7))


released_names(__name__, "delineations", "has_jumps")
