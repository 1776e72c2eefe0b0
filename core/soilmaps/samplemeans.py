"""Areal values that are the class means of the samples themselves, and so must not be counted as further data."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, groups
from ..grid import Grid
from ..kriging.design import Design
from ..kriging.extension import estimation_variance
from ..kriging.neighbours import Neighbourhood
from ..kriging.trend import fit_trend, variance_ratios
from ..kriging.universal import UniversalKriging
from ..messages import SILENT, Feedback, Stage, tr
from ..polygons import Geometry
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import checkpoint, run_task
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.fitting import fit_model
from ..variograms.lags import make_lags
from ..variograms.models import Variogram
from .soilmap import Lookup, SoilMap
from .unitmeans import UnitMeans, unit_means

LEAST_PAIRS = 30
NODES = 20_000


class SampleMeans:
    """The class `means` of samples, with `errors`: variances that allow for where in its class each sample lies.

    Those of `means` are for independent samples, and are far too small where the samples lie in clusters.
    """

    def __init__(self, samples: Samples, soil_map: SoilMap, feedback: Feedback = SILENT) -> None:
        self.samples, self.soil_map = samples, soil_map
        self.means: UnitMeans = unit_means(samples, soil_map, Stage(feedback, 0, 0.5))
        self.models, self.errors = run_task(self._errors, Stage(feedback, 0.5, 1))

    def warn_of_clusters(self, feedback: Feedback) -> None:
        """For callers that also give the variances for independent samples."""
        clustered = np.flatnonzero(self.errors > 2 * self.means.mean_variance)
        if len(clustered):
            feedback.warn(
                tr(
                    "The samples cover {classes} unevenly, so mean_var is far too small there. Use error_var.",
                    classes=self.soil_map.legend.listing(clustered),
                )
            )

    def polygon_errors(self) -> Floats:
        """For each polygon, the error variance of its class's mean as an estimate of the polygon's own."""
        codes, areas = self.soil_map.codes, self.soil_map.polygons.areas
        errors, lengths = np.append(self.errors, np.nan)[codes], np.array([0.2, 0.4, 0.6, 0.9])  # in a unit square
        for code, members in groups(codes):
            within = self.models[code].gamma(np.sqrt(areas[members, None]) * lengths).mean(axis=1)
            between = np.maximum(self.means.sd[code] ** 2 + self.errors[code] - within, 0)
            errors[members] += between * (1 - areas[members] / areas[members].sum())
        return errors

    def shifts(self, xy: Floats, radii: Floats) -> Floats:
        """How each class's mean moves (n, classes + 1) without the samples within each radius; last for no class."""
        means, result = self.means, np.zeros((len(xy), len(self.errors) + 1))
        codes, deviations = means.codes % result.shape[1], self.samples.values - means.mean[means.codes]
        to_overall = np.append(self.samples.values.mean() - means.mean, 0.0)
        for row, held in zip(result, cKDTree(self.samples.xy, balanced_tree=False).query_ball_point(xy, radii)):
            left = 1 - np.bincount(codes[held], means.weights[held], len(row))
            lost = np.bincount(codes[held], means.weights[held] * deviations[held], len(row))
            row[:] = np.where(left > 1e-6, -lost / np.maximum(left, 1e-6), to_overall)
        return result

    def _errors(self) -> tuple[list[Variogram], Floats]:
        means, classes = self.means, len(self.soil_map.legend)
        models, errors = [Variogram(float(sd**2)) for sd in means.sd], means.mean_variance.copy()
        lags = make_lags(self.samples, strata=means.codes).estimate()
        if lags.pairs.sum() >= LEAST_PAIRS and len(lags) >= 3 and lags.gamma.any():
            pooled = fit_model(lags, "exponential").model
            models = [pooled.scaled(ratio) for ratio in variance_ratios(self.samples.values, means.codes, classes)]
        for code, members in groups(means.codes):
            checkpoint()
            nodes = self.soil_map.polygons_of(code).nodes(NODES)
            errors[code] = estimation_variance(models[code], self.samples.xy[members], means.weights[members], nodes)
        return models, errors


@dataclass(frozen=True)
class SameSamples:
    """A `Predictor` that gives the predictions of `method`, which uses the samples and their class means.

    Under the model, the `best` prediction from those samples has an error that is independent of them. So that of any
    other has the best one's variance, plus the square of the difference between the two.
    Where `method` cannot hold a sample out of its means, `best` is cross-validated in its place.
    """

    method: CheckedPredictor
    best: CheckedPredictor
    holds_out: bool = True

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        found = self.method.at_points(xy, False)
        return _beside(found, self.best.at_points(xy)) if variance else found

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        found = self.method.on_tile(tile, wanted, False)
        return _beside(found, self.best.on_tile(tile, wanted)) if variance else found

    def over_polygon(self, polygon: Geometry) -> Estimate:
        return _beside(self.method.over_polygon(polygon), self.best.over_polygon(polygon))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        best = self.best.held_out(xy, radii)
        return _beside(self.method.held_out(xy, radii), best) if self.holds_out else best


def with_class_levels(
    method: CheckedPredictor,
    means: SampleMeans,
    model: Variogram,
    neighbourhood: Neighbourhood,
    holds_out: bool = False,
) -> CheckedPredictor:
    """A method that steps with the samples' own class means, with true variances. `model` holds within classes."""
    soil_map, on_map = means.soil_map, np.flatnonzero(means.means.codes >= 0)
    if len(on_map) <= max(int(np.count_nonzero(means.means.count)), 2):  # every sample is its class's mean
        return method
    samples = means.samples[on_map]
    trend = fit_trend(samples, Design(samples.xy, legend=soil_map.legend, codes=means.means.codes[on_map]), model)
    best = UniversalKriging(trend, replace(neighbourhood, max_distance=None), Lookup(soil_map, soil_map.codes))
    return SameSamples(method, best, holds_out)


def own_means(
    samples: Samples, soil_map: SoilMap, values: Floats, with_errors: bool, feedback: Feedback = SILENT
) -> SampleMeans | None:
    """The samples' class means, if a map's `values` are just those and come `with_errors`, as from Map unit means."""
    codes = soil_map.codes
    if not len(soil_map.legend) or any(np.ptp(values[members]) != 0 for _, members in groups(codes)):
        return None
    if (soil_map.classes_at(samples.xy) < 0).all():
        return None
    quiet = Stage(feedback, log=SILENT)
    gaps = (unit_means(samples, soil_map, quiet).mean[codes] - values)[codes >= 0]
    if np.abs(gaps).max() > 1e-4 * samples.values.std():
        return None
    if with_errors:
        feedback.info(tr("The areal values are the class means of these same samples, so they are not counted twice."))
        return SampleMeans(samples, soil_map, quiet)
    feedback.warn(
        tr(
            "The areal values are the class means of these same samples, but are taken as exact, so the variances are "
            "too small. Clear the areal value field, or give their error variances."
        )
    )
    return None


def _beside(found: Estimate, best: Estimate) -> Estimate:
    return replace(found, variance=best.variance + (found.mean - best.mean) ** 2)
