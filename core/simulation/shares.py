"""The share of each class in each map unit, which is itself uncertain, and so is drawn anew for every realisation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers, groups
from ..classes.correlation import IndicatorVariograms, PointPairs, unit_sill
from ..classes.indicator import residual_indicators, valid_probabilities
from ..classes.observations import Observations
from ..classes.prior import Prior
from ..classes.tableerror import row_errors, unit_sums
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.extension import estimation_variance
from ..kriging.neighbours import NeighbourSearch
from ..kriging.weights import neighbour_weights
from ..tasks import paced
from ..variograms.models import Variogram

MOST_UNITS = 40  # whose shape is allowed for; smaller ones get the error of the table alone
MOST_ERROR = 0.5


@dataclass(frozen=True)
class UnitShares:
    """The `expected` shares (units + 1, classes), and for each unit the variance of a share p over p (1 - p).

    The last row is for places off the map: the proportions that the classes tend to, far from any observation.
    """

    expected: Floats
    errors: Floats

    @classmethod
    def of(
        cls,
        observations: Observations,
        prior: Prior,
        covariance: Covariance,
        search: NeighbourSearch | None,
        grid: Grid,
        cells: Integers,
        units: Integers,
    ) -> UnitShares:
        """At `cells` that stand for the grid, in these `units`. Without a `search`, observations fix no place."""
        expected, errors = prior.table.copy(), row_errors(observations, prior, covariance)
        if search is None:
            errors[-1] = 0.0
        if not (prior.map and len(observations.codes)):
            return cls(expected, errors)
        model = unit_sill(covariance.model) if prior.lacks_samples else _residual_model(observations, prior)
        covariance, exact = Covariance.over(model, observations.xy), len(observations.codes)
        errors[:-1] = row_errors(observations, prior, covariance)[:-1]
        away = ~grid.cells_at(observations.exact_xy)[2] * observations.plots.weights
        away = (unit_sums(prior, prior.units[:exact], away) + 1e-9) / (prior.sizes + 1e-9)
        largest_first = sorted(groups(units), key=lambda group: -len(group[1]))
        for rank, (unit, members) in enumerate(paced(largest_first)):
            nodes, weights = grid.centres_at(cells[members]), np.zeros(len(observations))
            if search is None:
                errors[unit] += estimation_variance(model, nodes[:0], weights[:0], nodes) if rank < MOST_UNITS else 0
                continue
            found = neighbour_weights(search, covariance, nodes, observations.noise)
            weights = np.bincount(found.neighbours.ravel(), found.weights.ravel(), len(weights)) / len(nodes)
            weights[:exact] *= away[unit]  # as far as a unit's samples lie on the grid, the table speaks for them
            used = np.flatnonzero(weights)
            expected[unit] += weights[used] @ residual_indicators(observations, prior, used, False)
            if rank < MOST_UNITS and prior.sizes[unit]:
                # What kriging leaves to the table falls evenly on the samples behind each of its rows.
                left = -unit_sums(prior, prior.units, weights)
                left[unit] += 1
                left /= np.where(prior.sizes > 0, prior.sizes, 1)
                own = np.where(prior.units[:exact] >= 0, left[prior.units[:exact]], 0)
                weights[:exact] += (own + left[-1]) * observations.plots.weights
                errors[unit] = estimation_variance(model, observations.xy, weights, nodes)
                errors[unit] += weights**2 @ observations.noise
        # Components are shares of the unit's own area, so its shape adds nothing to their error.
        return cls(valid_probabilities(expected.T, False).T, np.minimum(errors, prior.share_errors))

    def draw(self, runs: int, rng: np.random.Generator) -> Floats:
        """Shares (units + 1, classes, runs), from Dirichlet distributions."""
        concentration = np.exp(-np.log(self.errors.clip(1e-9, MOST_ERROR)).round(2)) - 1
        drawn = rng.standard_gamma((self.expected * concentration[:, None])[..., None], (*self.expected.shape, runs))
        drawn += 1e-30 * self.expected[..., None]
        return drawn / drawn.sum(axis=1, keepdims=True)


def _residual_model(observations: Observations, prior: Prior) -> Variogram:
    pairs = PointPairs.among(observations.exact_xy, plots=observations.plots)
    return IndicatorVariograms(pairs, residual_indicators(observations, prior, pairs.used, False)).fit()
