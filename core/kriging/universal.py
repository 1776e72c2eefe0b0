"""Universal kriging, as the trend plus its kriged residuals."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import logsumexp

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..mapping import UnitLookup
from ..messages import SILENT, Feedback
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from .neighbours import Neighbourhood
from .ordinary import POLYGON_NODES, OrdinaryKriging, with_log_mean
from .regression import Regression
from .trend import Trend


class UniversalKriging:
    """A `Predictor`. `classes` finds the class of targets, if the trend has classes."""

    def __init__(
        self,
        trend: Trend,
        neighbourhood: Neighbourhood = Neighbourhood(),
        classes: UnitLookup | None = None,
        logs: bool = False,
    ) -> None:
        self.trend, self.classes, self.logs = trend, classes, logs
        self.regression = Regression(trend.coefficients, trend.covariance)
        # Scaled by class, the constant is no longer among the terms, so there is no local mean to estimate.
        known_mean = 0.0 if trend.standardised else None
        samples = replace(trend.residuals, companions=trend.matrix)
        self.level_variances = trend.level_variances
        self.kriging = OrdinaryKriging(samples, trend.model, neighbourhood, known_mean=known_mean)

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._at(xy, self._codes(xy), self.trend.design.continuous(xy), variance, None)

    def read_tile(self, tile: Grid, wanted: Flags) -> Floats:
        return self.trend.design.continuous(tile.centres(wanted))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True, continuous: Floats | None = None) -> Estimate:
        xy, continuous = tile.centres(wanted), self.read_tile(tile, wanted) if continuous is None else continuous
        codes = self.classes.on_tile(tile, wanted) if self.classes else self._codes(xy)
        return self._at(xy, codes, continuous, variance, tile.cell_size)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The mean over the part where the covariates have values."""
        nodes = Polygons([polygon]).nodes(POLYGON_NODES)
        codes = self._codes(nodes)
        terms = self.trend.design.at(nodes, codes)
        known = np.isfinite(terms.sum(axis=1))
        if not known.any():
            return Estimate.gather(1, [])
        scales = self.trend.scales[codes[known]]
        residual = self.kriging.over_nodes(nodes[known], scales / scales.sum())
        shares = (
            np.bincount(codes[known] % len(self.level_variances), minlength=len(self.level_variances)) / known.sum()
        )
        estimate = self.regression.plus(residual, terms[known].mean(axis=0)[None], scales.mean(keepdims=True))
        estimate = estimate.widened(shares**2 @ self.level_variances)
        return (
            with_log_mean(estimate, logsumexp(self.at_points(nodes[known]).log_mean, b=1 / known.sum()))
            if self.logs
            else estimate
        )

    def leave_out_each(self, which: Integers, feedback: Feedback = SILENT) -> Estimate:
        """Each sample from the others, with the coefficients of all."""
        scales = self.trend.scales[self.trend.design.codes[which]]
        return self.regression.plus(
            self.kriging.leave_out_each(which, feedback), self.trend.design.matrix[which], scales
        )

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Of few samples the coefficients are estimated anew too. Of many, those held out hardly move them."""
        trend, codes = self.trend, self._codes(xy)
        terms = trend.design.at(xy, codes)
        known = np.flatnonzero(np.isfinite(terms.sum(axis=1)))
        xy, radii, terms, scales = xy[known], radii[known], terms[known], trend.scales[codes[known]]
        if self.kriging.holds_out_exactly:
            found = self.kriging.without(xy, radii, trend.samples.values, trend.matrix, terms / scales[:, None])
            found = Estimate(found.mean * scales, found.variance * scales**2, found.multiplier * scales**2)
        else:
            found = self.regression.plus(self.kriging.held_out(xy, radii), terms, scales)
        return Estimate.gather(len(codes), [(known, found)]).widened(self.level_variances[codes])

    def _codes(self, xy: Floats) -> Integers:
        return self.classes.at_points(xy) if self.classes else np.full(len(xy), -1)

    def _at(self, xy: Floats, codes: Integers, continuous: Floats, variance: bool, spacing: float | None) -> Estimate:
        terms = np.hstack([self.trend.design.levels[codes], continuous])
        known = np.flatnonzero(np.isfinite(terms.sum(axis=1)))
        residual = self.kriging.at_points(xy[known], variance, spacing)
        return Estimate.gather(
            len(xy), [(known, self.regression.plus(residual, terms[known], self.trend.scales[codes[known]]))]
        ).widened(self.level_variances[codes])
