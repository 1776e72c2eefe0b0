"""Residual kriging (Goovaerts 2011, Eqs. 1 to 3): a trend from the areal values, plus its kriged residuals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import POLYGON_NODES, OrdinaryKriging
from ..mapping import Quantities, predict_points
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons
from ..prediction import Estimate, Predictor
from ..samples import Samples
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.models import Variogram
from .arealdata import ArealData
from .samplemeans import with_class_levels
from .soilmap import Lookup, SoilMap


class Choropleth:
    """A `Predictor` that gives each place the value of its area, with that value's error variance."""

    def __init__(self, soil_map: SoilMap, areal: ArealData) -> None:
        self.areal, self.lookup = areal, Lookup(soil_map, areal.area_of)

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._of(self.lookup.at_points(xy))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self._of(self.lookup.on_tile(tile, wanted))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        areas = self.lookup.at_points(Polygons([polygon]).nodes(POLYGON_NODES))
        if (areas < 0).all():
            return Estimate.gather(1, [])
        shares = np.bincount(areas[areas >= 0], minlength=len(self.areal))[None] / (areas >= 0).sum()
        return Estimate(shares @ self.areal.values, shares**2 @ self.areal.errors, np.zeros(1))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return self.at_points(xy)

    def _of(self, areas: Integers) -> Estimate:
        values, errors = (np.append(column, np.nan)[areas] for column in (self.areal.values, self.areal.errors))
        return Estimate(values, errors, np.zeros(len(areas)))


@dataclass(frozen=True)
class ResidualKriging:
    """A `Predictor` that adds two others. Their errors are taken to be independent, so their variances add (Eq. 3)."""

    trend: CheckedPredictor
    residuals: CheckedPredictor

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return _add(self.trend.at_points(xy, variance), self.residuals.at_points(xy, variance))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return _add(self.trend.on_tile(tile, wanted, variance), self.residuals.on_tile(tile, wanted, variance))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        return _add(self.trend.over_polygon(polygon), self.residuals.over_polygon(polygon))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        return _add(self.trend.held_out(xy, radii), self.residuals.held_out(xy, radii))


def krige_residuals(
    trend: CheckedPredictor,
    areal: ArealData,
    residuals: Samples,
    model: Variogram,
    neighbourhood: Neighbourhood = Neighbourhood(),
    feedback: Feedback = SILENT,
) -> CheckedPredictor:
    """Residual kriging. Eq. 3 gives its variance, unless the `areal` values behind the trend came from the samples.

    A published raster is often off by a constant, so the mean of its residuals is estimated, and not taken to be 0.
    """
    kriging = OrdinaryKriging(residuals, model, neighbourhood, known_mean=0.0 if areal.blocks is None else None)
    feedback.info(kriging.describe())
    method = ResidualKriging(trend, kriging)
    return with_class_levels(method, areal.source, model, neighbourhood) if areal.source else method


def residuals_of(samples: Samples, trend: Predictor, feedback: Feedback = SILENT, free_mean: bool = False) -> Samples:
    """The samples less the trend, where there is one. With a `free_mean`, their kriging will correct a bias."""
    residuals = samples.values - predict_points(trend, samples.xy, Quantities(("prediction",)), feedback)["prediction"]
    known = np.flatnonzero(np.isfinite(residuals))
    if len(known) < 3:
        raise SoilGeostatError(tr("Fewer than 3 samples lie in polygons with a value. Check the CRS of both layers."))
    if len(known) < len(samples):
        feedback.warn(
            tr("Skipped {count} samples that lie in no polygon with a value.", count=len(samples) - len(known))
        )
    residuals = residuals[known]
    if free_mean:
        feedback.info(tr("The samples differ from the trend by {bias:.3g} on average.", bias=residuals.mean()))
    elif abs(residuals.mean()) > 0.5 * residuals.std():
        feedback.warn(
            tr(
                "The samples differ from the trend by {bias:.3g} on average, and far from samples the map falls back "
                "on the trend. Check that the areal values have the samples' units.",
                bias=residuals.mean(),
            )
        )
    return samples[known].with_values(residuals)


def _add(trend: Estimate, residual: Estimate) -> Estimate:
    mean = trend.mean + residual.mean
    return Estimate(mean, trend.variance + residual.variance, 0 * mean, {"trend_map": trend.mean})
