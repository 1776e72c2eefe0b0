"""Kriging with areal values: from them alone, with samples beside them, or about them as a trend."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..grid import Grid
from ..kriging.neighbours import Neighbourhood
from ..messages import SILENT, Feedback, Label, SoilGeostatError, Stage, tr
from ..samples import Samples
from ..soilmaps.areacells import AreaCells, AreaMeans
from ..soilmaps.areachecks import warn_of_contradiction
from ..soilmaps.areakriging import AreaKriging, without_double_counting
from ..soilmaps.arealdata import ArealData, areal_data, areal_data_from_samples
from ..soilmaps.arealevels import fit_levels, legend_model
from ..soilmaps.arearange import WithinRange
from ..soilmaps.areaspread import WithSpread
from ..soilmaps.coarsegrid import check_finer
from ..soilmaps.deconvolution import Deconvolution, deconvolve
from ..soilmaps.residualkriging import Choropleth, krige_residuals, residuals_of
from ..soilmaps.samplemeans import SampleMeans, own_means
from ..soilmaps.soilmap import SoilMap, ValuedMap
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..validation.crossvalidation import CheckedPredictor
from ..validation.remedies import is_classical, of_a_remedy
from ..variograms.models import Variogram
from .models import SettledModel, settle_model

AREA_NEIGHBOURS = {"automatic": None, "all": 0, "first-order": 1, "second-order": 2}
"""Each choice as an order of adjacency."""


STEPS = ("automatic", "none")


@dataclass(frozen=True)
class OldMap:
    """A map with its areal values, and the variance between each polygon's components if it has those."""

    soil_map: SoilMap
    areal: ArealData
    spreads: Floats | None = None

    def with_spread(self, predictor: CheckedPredictor, fitted_to: Samples | None) -> CheckedPredictor:
        """For a predictor whose variogram was perhaps fitted to samples."""
        return predictor if self.spreads is None else WithSpread(predictor, self.soil_map, self.spreads, fitted_to)


@dataclass(frozen=True)
class AreaSettings:
    """A `given` variogram, the `order` of adjacency of the areas and the count of samples to use, and one of `STEPS`.

    With `weights`, estimates have the summed kriging weights as an extra.
    """

    given: Variogram | None = None
    order: int | None = None
    neighbours: int | None = None
    steps: str = STEPS[0]
    weights: bool = False


@dataclass(frozen=True)
class AreaModel:
    """The variogram `within` areas, and the variance of their levels. Without samples it rests on a `deconvolution`."""

    within: SettledModel
    level_variance: float = 0.0
    deconvolution: Deconvolution | None = None

    @property
    def variogram(self) -> Variogram:
        """With the levels, so that it gives the same map when it is typed in."""
        return replace(self.within.model, steps=self.level_variance)

    @property
    def level_share(self) -> float:
        return self.level_variance / (self.level_variance + self.within.model.sill)


@dataclass(frozen=True)
class AreaFit:
    predictor: CheckedPredictor
    cells: AreaCells
    model: AreaModel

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
) -> OldMap:
    """With the map's values, by one of `SUPPORTS`; or without any, the samples' class means."""
    return OldMap(mapped.soil_map, _areal_data(mapped, survey, support, label, feedback), mapped.spreads)


def _areal_data(mapped: ValuedMap, survey: Survey | None, support: str, label: Label, feedback: Feedback) -> ArealData:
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


def settle_area_model(
    areal: ArealData, samples: Samples | None, settings: AreaSettings, feedback: Feedback = SILENT
) -> AreaModel:
    """A given variogram has the levels that it states. Without one or samples, it is inferred from the areas."""
    settings = replace(settings, steps="none") if is_classical() else settings
    if settings.given:
        within, levels = replace(settings.given, steps=0.0), 0.0 if settings.steps == "none" else settings.given.steps
        return AreaModel(settle_model(samples, within, feedback) if samples else SettledModel(within), levels)
    if samples:
        settled = settle_model(samples, None, Stage(feedback, 0, 0.6))
        if settings.steps == "none":
            return AreaModel(settled)
        return with_fitted_levels(areal, samples, settled, Stage(feedback, 0.6, 1))
    found = deconvolve(areal, feedback)
    feedback.warn(
        tr(
            "Areal values do not show how much the soil varies within an area, so the variance and the limits are a "
            "guess. Give samples or a variogram."
        )
    )
    if settings.steps == "none" or not found.of_legend:
        return AreaModel(SettledModel(found.model), deconvolution=found)
    feedback.info(
        of_a_remedy(tr("The values are those of map units, so half of the variance is taken to be a level per unit."))
    )
    within, level_variance = legend_model(areal, found.model)
    return AreaModel(SettledModel(within), level_variance, found)


def with_fitted_levels(areal: ArealData, samples: Samples, settled: SettledModel, feedback: Feedback) -> AreaModel:
    """From the variogram that was fitted to the samples alone."""
    within, level_variance = run_task(lambda: fit_levels(areal, samples, settled.model), feedback)
    if within == settled.model:
        return AreaModel(settled)
    feedback.info(of_a_remedy(tr("Fitted the variogram anew, to the samples and the areal values together.")))
    if not level_variance:
        return AreaModel(replace(settled, model=within))
    note = tr("Each area has a level of its own, with a variance of {variance:.3g}.")
    feedback.info(of_a_remedy(note.format(variance=level_variance)))
    own = areal.area_at(samples.xy)
    residuals = samples.with_values(samples.values - areal.values[own])[np.flatnonzero(own >= 0)]
    return AreaModel(SettledModel(within, residuals), level_variance)


def krige_from_areas(
    old: OldMap, survey: Survey | None, settings: AreaSettings, grid: Grid, feedback: Feedback = SILENT
) -> AreaFit:
    """Area-to-point kriging. Samples serve only to fit the model."""
    return _krige(old, survey.samples if survey else None, False, settings, grid, feedback)


def krige_areas_and_points(
    old: OldMap, survey: Survey, settings: AreaSettings, grid: Grid, feedback: Feedback = SILENT
) -> AreaFit:
    return _krige(old, survey.samples, True, settings, grid, feedback)


def _krige(
    old: OldMap, samples: Samples | None, honoured: bool, settings: AreaSettings, grid: Grid, feedback: Feedback
) -> AreaFit:
    check_finer(grid, old.areal)
    if samples:
        run_task(lambda: warn_of_contradiction(old.areal, samples, feedback), Stage(feedback, 0, 0.02))
    model = settle_area_model(old.areal, samples, settings, Stage(feedback, 0.02, 0.3))
    kriging = AreaKriging(
        old.areal,
        model.within.model,
        grid,
        samples if honoured else None,
        order=settings.order,
        count=settings.neighbours,
        weights=settings.weights,
        level_variance=model.level_variance,
        feedback=Stage(feedback, 0.3, 1),
    )
    if kriging.cells.pieces.overlapping:
        feedback.info(tr("Where areas overlap, a cell counts towards the mean of each."))

    def finished() -> CheckedPredictor:
        predictor: CheckedPredictor = kriging
        if honoured and kriging.source is not None and not is_classical():
            note = tr("The areal values come from the same samples, so the variance counts those only once.")
            feedback.info(of_a_remedy(note))
            predictor = without_double_counting(kriging, settings.neighbours)
        return old.with_spread(predictor, None if settings.given else samples)

    return AreaFit(run_task(finished, Stage(feedback, 1, 1)), kriging.cells, model)


def krige_about_areas(
    survey: Survey,
    old: OldMap,
    given: Variogram | None,
    smooth: SmoothTrend | None,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> tuple[CheckedPredictor, SettledModel, SettledModel | None]:
    """Residual kriging, with the variogram of the residuals, and that of the trend if it is `smooth`."""
    if given and not given.bounded:
        raise SoilGeostatError(tr("The variogram of the residuals needs a sill. Use a bounded model, such as Sph."))
    trend: CheckedPredictor = Choropleth(old.soil_map, old.areal)
    of_trend = None
    if smooth:
        check_finer(smooth.grid, old.areal)
        of_trend, stage = (
            settle_model(survey.samples, smooth.given, Stage(feedback, 0, 0.15)),
            Stage(feedback, 0.15, 0.5),
        )
        trend = AreaKriging(old.areal, of_trend.model, smooth.grid, order=smooth.order, feedback=stage)
    residuals = residuals_of(survey.samples, trend, Stage(feedback, 0.5, 0.6), old.areal.blocks is not None)
    settled = settle_model(residuals, given, Stage(feedback, 0.6, 0.85))

    def krige() -> CheckedPredictor:
        kriging = krige_residuals(trend, old.areal, residuals, settled.model, neighbourhood, feedback)
        return old.with_spread(kriging, None if given else residuals)

    return run_task(krige, Stage(feedback, 0.85, 1)), settled, of_trend


def warn_of_incoherence(means: AreaMeans, feedback: Feedback) -> None:
    exact = means.cells.errors == 0
    missed = np.abs(means.means - means.cells.values)[exact] > 1e-5 * np.abs(means.cells.values).max()
    if missed.any():
        feedback.warn(
            tr(
                "{count} exact areal values could not be kept: samples or other areas fill or overlap those areas, or "
                "the variogram is too smooth. Use smaller cells, a nugget or areal error variances.",
                count=int(missed.sum()),
            )
        )
