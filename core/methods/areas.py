"""Kriging with areal values: from them alone, with samples beside them, or about them as a trend."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..grid import Grid
from ..kriging.neighbours import Neighbourhood
from ..messages import SILENT, Feedback, Label, SoilGeostatError, Stage, tr
from ..soilmaps.areacells import AreaCells, AreaMeans
from ..soilmaps.areakriging import AreaKriging, without_double_counting
from ..soilmaps.arealdata import ArealData, areal_data, areal_data_from_samples
from ..soilmaps.arearange import WithinRange
from ..soilmaps.deconvolution import Deconvolution, deconvolve
from ..soilmaps.residualkriging import Choropleth, krige_residuals, residuals_of
from ..soilmaps.samplemeans import SampleMeans, own_means
from ..soilmaps.soilmap import SoilMap, ValuedMap
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.models import Variogram
from .models import SettledModel, settle_model

AREA_NEIGHBOURS = {"automatic": None, "all": 0, "first-order": 1, "second-order": 2}
"""Each choice as an order of adjacency."""


@dataclass(frozen=True)
class AreaFit:
    """Without samples or a given model, the `model` is that of the `deconvolution`."""

    predictor: CheckedPredictor
    cells: AreaCells
    model: SettledModel
    deconvolution: Deconvolution | None = None

    def within(self, possible: ValueRange, feedback: Feedback = SILENT) -> AreaFit:
        """For a map that is to be cut off at that range, and must still keep the areal means."""
        if not possible:
            return self
        return replace(self, predictor=WithinRange(self.predictor, self.cells, possible, feedback))


@dataclass(frozen=True)
class SmoothTrend:
    """A trend by area-to-point kriging on this grid, with a `given` variogram of the property or a fitted one."""

    grid: Grid
    given: Variogram | None = None
    order: int | None = None


def settle_areal_data(
    mapped: ValuedMap, survey: Survey | None, support: str, label: Label = str, feedback: Feedback = SILENT
) -> ArealData:
    """The map's values, by one of `SUPPORTS`; or without any, the samples' class means."""
    soil_map, values, errors = mapped.soil_map, mapped.values, mapped.errors
    if values is not None:
        source = own_means(survey.samples, soil_map, values, errors is not None, feedback) if survey else None
        if source:
            return areal_data_from_samples(source, support, Stage(feedback, log=SILENT))
        return areal_data(soil_map, values, errors, support, feedback)
    if errors is not None or survey is None or not len(soil_map.legend):
        raise SoilGeostatError(
            tr(
                "The map has no areal values. Choose {field}; or give samples and {classes} alone, to use class means.",
                field=label("AREA_FIELD"),
                classes=label("MAP_FIELD"),
            )
        )
    return areal_data_from_samples(SampleMeans(survey.samples, soil_map, feedback), support, feedback)


def krige_from_areas(
    areal: ArealData,
    survey: Survey | None,
    given: Variogram | None,
    grid: Grid,
    order: int | None,
    feedback: Feedback = SILENT,
) -> AreaFit:
    """Area-to-point kriging. Samples serve only to fit the variogram, which is otherwise inferred from the areas."""
    found, stage = None, Stage(feedback, 0, 0.3)
    if survey:
        settled = settle_model(survey.samples, given, stage)
    elif given:
        settled = SettledModel(given)
    else:
        found = deconvolve(areal, stage)
        settled = SettledModel(found.model)
    kriging = AreaKriging(areal, settled.model, grid, order=order, feedback=Stage(feedback, 0.3, 1))
    return AreaFit(kriging, kriging.cells, settled, found)


def krige_areas_and_points(
    areal: ArealData,
    survey: Survey,
    given: Variogram | None,
    grid: Grid,
    order: int | None,
    neighbours: int | None,
    weights: bool = False,
    feedback: Feedback = SILENT,
) -> AreaFit:
    """With `weights`, estimates have the summed kriging weights as an extra."""
    settled, stage = settle_model(survey.samples, given, Stage(feedback, 0, 0.3)), Stage(feedback, 0.3, 1)
    kriging = AreaKriging(
        areal, settled.model, grid, survey.samples, order=order, count=neighbours, weights=weights, feedback=stage
    )
    predictor = run_task(lambda: without_double_counting(kriging, neighbours), Stage(feedback, 1, 1))
    return AreaFit(predictor, kriging.cells, settled)


def krige_about_areas(
    survey: Survey,
    soil_map: SoilMap,
    areal: ArealData,
    given: Variogram | None,
    smooth: SmoothTrend | None,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> tuple[CheckedPredictor, SettledModel, SettledModel | None]:
    """Residual kriging, with the variogram of the residuals, and that of the trend if it is `smooth`."""
    if given and not given.bounded:
        raise SoilGeostatError(tr("The variogram of the residuals needs a sill. Use a bounded model, such as Sph."))
    fit = None
    if smooth:
        fit = krige_from_areas(areal, survey, smooth.given, smooth.grid, smooth.order, Stage(feedback, 0, 0.5))
    trend = fit.predictor if fit else Choropleth(soil_map, areal)
    residuals = residuals_of(survey.samples, trend, Stage(feedback, 0.5, 0.6))
    settled = settle_model(residuals, given, Stage(feedback, 0.6, 0.85))
    kriging = run_task(
        lambda: krige_residuals(trend, areal, residuals, settled.model, neighbourhood, feedback),
        Stage(feedback, 0.85, 1),
    )
    return kriging, settled, fit.model if fit else None


def warn_of_incoherence(means: AreaMeans, feedback: Feedback) -> None:
    exact = means.cells.errors == 0
    missed = np.abs(means.means - means.cells.values)[exact] > 1e-5 * np.abs(means.cells.values).max()
    if missed.any():
        feedback.warn(
            tr(
                "{count} exact areal values could not be kept: samples fill those areas and disagree, or the variogram "
                "is too smooth. Use smaller cells, a nugget or areal error variances.",
                count=int(missed.sum()),
            )
        )
