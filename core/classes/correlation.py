"""The spatial correlation of class indicators, as a variogram with a sill of 1."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers, chunks
from ..messages import SILENT, Feedback, tr
from ..tasks import checkpoint
from ..variograms.fitting import fit_model, rounded
from ..variograms.lags import ALL_PAIRS_UP_TO, SampleVariogram, default_max_lag, lag_limits, layout_doubts, pair_numbers
from ..variograms.models import Structure, Variogram
from .plots import DensePlots

LEAST_NUGGET = 1e-4  # keeps the systems of close cells well conditioned


@dataclass(frozen=True)
class PointPairs:
    """Pairs up to `cutoff` apart. `first` and `second` are positions in `used`, the points in any pair.

    Where there are dense plots, a pair counts by the product of its points' `weights`.
    """

    used: Integers
    first: Integers
    second: Integers
    distance: Floats
    cutoff: float
    weights: Floats | None = None

    @classmethod
    def among(cls, xy: Floats, feedback: Feedback = SILENT, plots: DensePlots | None = None) -> PointPairs:
        count = len(xy) if plots is None else round(plots.weights.sum())
        if count < 50:
            feedback.warn(tr("The spatial pattern is unreliable: it rests on {count} samples.", count=count))
        numbers, weights = np.arange(len(xy)), None
        if plots is not None and (plots.weights < 1).any():
            numbers, weights = plots.subset(max(ALL_PAIRS_UP_TO, 2 * count))
        xy = xy[numbers]
        cutoff = default_max_lag([xy])
        first, second = pair_numbers(xy, cutoff, feedback=feedback)
        used = np.flatnonzero(np.bincount(np.append(first, second), minlength=len(xy)) | (len(xy) <= 3000))
        position = np.zeros(len(xy), np.intp)
        position[used] = np.arange(len(used))
        distance = np.hypot(*(xy[first] - xy[second]).T)
        weights = None if weights is None else weights[used]
        pairs = cls(numbers[used], position[first], position[second], distance, cutoff, weights)
        for reason in layout_doubts(xy, distance, pairs.lag_limits()):
            feedback.warn(tr("The spatial pattern is unreliable: {reason}.", reason=reason))
        return pairs

    def pair_weights(self) -> Floats:
        if self.weights is None:
            return np.ones(len(self.distance))
        return self.weights[self.first] * self.weights[self.second]

    def lag_limits(self) -> Floats:
        """For as many pairs as these count for, so that a plot gets no short lags of its own."""
        if self.weights is None:
            return lag_limits(self.distance, self.cutoff)
        order = np.argsort(self.distance)
        counted = np.diff(np.floor(np.cumsum(self.pair_weights()[order])), prepend=0) > 0
        return lag_limits(self.distance[order[counted]], self.cutoff)


class IndicatorVariograms:
    """Sample variograms of the columns of `residuals` (used points, columns): indicators less their priors.

    For `clean` patches the models get no nugget, which least squares would otherwise use to mend their shape.
    """

    def __init__(self, pairs: PointPairs, residuals: Floats, clean: bool = False) -> None:
        self.clean = clean
        limits, weights = pairs.lag_limits(), pairs.pair_weights()
        lag = np.minimum(np.searchsorted(limits * (1 + 1e-10), pairs.distance), len(limits) - 1)
        sums = np.zeros((len(limits), residuals.shape[1]))
        for part in chunks(len(lag), residuals.shape[1], 2**21):
            checkpoint()
            count = part.stop - part.start
            into = sparse.csc_matrix((weights[part], lag[part], np.arange(count + 1)), shape=(len(limits), count))
            sums += into @ (residuals[pairs.first[part]] - residuals[pairs.second[part]]) ** 2
        counts = np.bincount(lag, weights, len(limits))
        self.cutoff, self.pairs = pairs.cutoff, counts[counts > 0]
        self.distance = np.bincount(lag, weights * pairs.distance, len(limits))[counts > 0] / self.pairs
        self.gamma = sums[counts > 0] / (2 * self.pairs[:, None])
        self.variances = np.average(residuals**2, axis=0, weights=pairs.weights)

    def lags(self, column: int | None = None) -> SampleVariogram:
        """One column's variogram over its variance; by default that of all columns together."""
        which = slice(None) if column is None else [column]
        scale = max(float(self.variances[which].sum()), 1e-12)
        return SampleVariogram(self.pairs, self.distance, self.gamma[:, which].sum(axis=1) / scale)

    def fit(self, column: int | None = None) -> Variogram:
        """The model with the lowest AIC. Its sill is held at 1, since an indicator's variance is known."""
        lags = self.lags(column)
        if len(lags) < 3:
            return rounded(Variogram(1 / 3, (Structure("Exp", 2 / 3, self.cutoff / 6),)))
        # One more lag of overwhelming weight, at which every structure has reached its sill.
        weights = np.append(lags.pairs, 1e3 * (lags.pairs / lags.distance).sum() * lags.distance[-1])
        held = SampleVariogram(weights, np.append(lags.distance, lags.distance[-1]), np.append(lags.gamma, 1.0))

        def response(structure: Structure | None) -> Floats:
            if self.clean and structure is None:
                return np.zeros(len(held))
            return np.append((Variogram(0, (structure,)) if structure else Variogram(1)).gamma(lags.distance), 1.0)

        families = ("exponential", "spherical", "double_spherical")[: 3 if len(lags) > 6 else 2]
        return unit_sill(min((fit_model(held, family, response) for family in families), key=lambda fit: fit.aic).model)


def unit_sill(model: Variogram) -> Variogram:
    """The model scaled to a sill of 1, with at least the `LEAST_NUGGET`."""
    nugget = max(model.nugget / model.sill, LEAST_NUGGET) if model.structures else 1.0
    return rounded(Variogram(nugget, model.scaled((1 - nugget) / (model.sill - model.nugget or 1.0)).structures))
