"""Every method with its defaults, learned from one set of samples."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Callable, ClassVar, cast

import numpy as np

from ..arrays import Floats, Integers
from ..averaging.data import PropertySamples
from ..averaging.fitting import fit_posterior
from ..averaging.places import Covariates
from ..averaging.posterior import Posterior
from ..grid import Grid
from ..kriging.design import Covariate, Design
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.trend import fit_trend
from ..kriging.universal import UniversalKriging
from ..labels import Legend
from ..mapping import Quantities
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..methods.delineations import MapLines
from ..methods.models import settle_model
from ..methods.posteriorverdict import PosteriorJudge
from ..methods.verdict import Judge
from ..polygons import Polygons
from ..samples import Samples, all_equal
from ..soilmaps.areakriging import AreaKriging, without_double_counting
from ..soilmaps.arealdata import ArealData, areal_data_from_samples
from ..soilmaps.arealevels import fit_levels
from ..soilmaps.arearange import WithinRange
from ..soilmaps.boundaries import Boundary, Pair
from ..soilmaps.classkriging import GRADUAL, ClassKriging
from ..soilmaps.delineations import Finding
from ..soilmaps.okpd import fit_okpd_pooling, krige_with_delineations
from ..soilmaps.pooling import fit_pooling
from ..soilmaps.residualkriging import Choropleth, krige_residuals, residuals_of
from ..soilmaps.samplemeans import SampleMeans
from ..soilmaps.soilmap import Lookup, SoilMap
from ..soilmaps.zones import in_zones
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..transforms import NO_TRANSFORM, Transform
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.models import Variogram
from . import simple

PARTS = ("uncertainty_zones", "near_gradual", "rest")
CELLS_FOR_POINTS = 40_000  # to average over areas; only a map that must keep their means needs its own cells
LOGS = Transform(True)
AUTOMATIC = "automatickriging"
Fit = Callable[["Learner"], CheckedPredictor]


@dataclass(frozen=True)
class Setting:
    """All that is known without the samples, and so may be shared among folds.

    `limits` is one of `LIMITS`, and `area` is what the map will cover, if that is known. Predictions stay within what
    is `possible`. Without `automatic`, that method is left out. `quick` saves time on one of many splits.
    """

    grid: Grid
    soil_map: SoilMap | None = None
    boundaries: dict[Pair, Boundary] = field(default_factory=dict)
    areal: ArealData | None = None
    covariates: Sequence[Covariate] = ()
    limits: str = "automatic"
    area: Polygons | None = None
    possible: ValueRange = ValueRange()
    automatic: bool = True
    quick: bool = False


class Learner:
    """Fits methods to these samples alone, and keeps what several of them need."""

    def __init__(self, samples: Samples, setting: Setting, feedback: Feedback = SILENT, for_maps: bool = False) -> None:
        self.samples, self.setting, self.feedback, self.for_maps = samples, setting, feedback, for_maps
        self.findings: dict[Pair, Finding] | None = None
        self._model: Variogram | None = None
        self._areal = setting.areal

    @property
    def soil_map(self) -> SoilMap:
        if self.setting.soil_map is None:
            raise SoilGeostatError(tr("It needs a soil map."))
        return self.setting.soil_map

    @property
    def codes(self) -> Integers:
        return self.soil_map.classes_of_samples(self.samples.xy)

    def ordinary(self) -> CheckedPredictor:
        return OrdinaryKriging(self.samples, self._point_model())

    def lognormal(self) -> CheckedPredictor:
        if self.samples.values.min() <= 0:
            raise SoilGeostatError(tr("Some values are zero or negative, and have no logarithm."))
        logs = LOGS.apply(self.samples)
        return OrdinaryKriging(logs, self._fit(logs), logs=True)

    def universal(self) -> CheckedPredictor:
        """With the covariates and the map's classes, or without either a plane."""
        soil_map, covariates = self.setting.soil_map, self.setting.covariates
        legend, codes = (soil_map.legend, self.codes) if soil_map else (Legend(()), None)
        design = Design(self.samples.xy, covariates, int(not (soil_map or covariates)), legend, codes, self.feedback)
        trend = fit_trend(self.samples, design, feedback=self.feedback)
        return UniversalKriging(trend, classes=Lookup(soil_map, soil_map.codes) if soil_map else None)

    def stratified(self) -> CheckedPredictor:
        found = fit_pooling(self.samples, self.codes, self.soil_map.legend, feedback=self.feedback)
        return ClassKriging(self.samples, self.soil_map, found.models, feedback=self.feedback)

    def residual(self) -> CheckedPredictor:
        areal = self._areal_data()
        trend = Choropleth(self.soil_map, areal)
        residuals = residuals_of(self.samples, trend, self.feedback)
        return krige_residuals(trend, areal, residuals, self._fit(residuals))

    def okpd(self) -> CheckedPredictor:
        samples, soil_map = self.samples, self.soil_map
        lines = MapLines(soil_map, samples.xy, boundaries=self.setting.boundaries)
        self.findings = lines.judge(
            samples, lines.default_tolerance(self.setting.grid.cell_size), feedback=self.feedback
        )
        delineations = {pair: finding.delineation for pair, finding in self.findings.items()}
        found = fit_okpd_pooling(samples, self.codes, soil_map.legend, delineations, feedback=self.feedback)
        return krige_with_delineations(
            samples, soil_map, found.models, delineations, unknown_sills=found.unknown_sills, feedback=self.feedback
        )

    def area_and_point(self) -> CheckedPredictor:
        areal, grid, possible = self._areal_data(), self.setting.grid, self.setting.possible
        model, levels = run_task(lambda: fit_levels(areal, self.samples, self._point_model()), self.feedback)
        if not self.for_maps and grid.size > CELLS_FOR_POINTS:
            grid = Grid.covering(grid.bounds, grid.cell_size * math.sqrt(grid.size / CELLS_FOR_POINTS))
        kriging = AreaKriging(areal, model, grid, self.samples, level_variance=levels, feedback=self.feedback)
        predictor = without_double_counting(kriging)
        return WithinRange(predictor, kriging.cells, possible, self.feedback) if possible else predictor

    def automatic(self, with_map: bool) -> CheckedPredictor:
        """On a scale of its own choice, which is its `transform`."""
        maps = [Lookup(self.soil_map, self.soil_map.codes)] if with_map else []
        known = Covariates(self.setting.covariates, maps, [tr("the soil map") for _ in maps], soil_map=with_map)
        data = PropertySamples.exact(self.samples, known.at_rows(self.samples.xy))
        return fit_posterior(data, known, self.setting.quick, self.feedback)

    def parts(self, xy: Floats) -> Integers:
        """Each place's position in `PARTS`, by what `okpd` found; -1 if that has not run.

        Near means within the spacing that these samples would have on a grid.
        """
        if self.findings is None:
            return np.full(len(xy), -1)
        surveyed = self.soil_map.surveyed(self.samples.xy).polygons.areas.sum()
        spacing, parts = math.sqrt(surveyed / len(self.samples)), np.full(len(xy), 2)
        codes = self.soil_map.classes_at(xy)
        for pair, finding in self.findings.items():
            if finding.ramp is not None and finding.delineation.type in GRADUAL:
                parts[np.isin(codes, pair) & (finding.delineation.boundary.distance(xy, spacing) < spacing)] = 1
        parts[in_zones({pair: finding.delineation for pair, finding in self.findings.items()}, xy, codes)] = 0
        return parts

    def _fit(self, samples: Samples) -> Variogram:
        if len(samples) < 3 or all_equal(samples.values):
            raise SoilGeostatError(tr("Too few samples differ in value to fit a variogram."))
        return settle_model(samples, None, self.feedback).model

    def _point_model(self) -> Variogram:
        self._model = self._model or self._fit(self.samples)
        return self._model

    def _areal_data(self) -> ArealData:
        if self._areal is None:
            means = SampleMeans(self.samples, self.soil_map, self.feedback)
            self._areal = areal_data_from_samples(means, feedback=self.feedback)
        return self._areal


@dataclass(frozen=True)
class Method:
    """A kriging method that has a `fit`, or a yardstick that can only `interpolate`."""

    name: str
    uses_map: bool
    fit: Fit | None = None
    interpolate: simple.Interpolator = simple.mean
    transform: Transform = NO_TRANSFORM
    judge: ClassVar[Judge] = Judge()

    def quantities(self, predictor: CheckedPredictor, asked: Quantities) -> Quantities:
        """On the scale and within the range that the method's own algorithm would use."""
        return replace(asked, transform=self.transform)


class AutomaticMethod(Method):
    """It chooses its own scale."""

    judge = PosteriorJudge()

    def quantities(self, predictor: CheckedPredictor, asked: Quantities) -> Quantities:
        posterior = cast(Posterior, predictor)
        possible = posterior.within(asked.possible.for_values(posterior.data.samples.values))
        return replace(asked, transform=posterior.transform, possible=possible)


YARDSTICKS: Mapping[str, simple.Interpolator] = {
    "nearest_neighbour": simple.nearest,
    "moving_average": simple.moving_average,
    "inverse_squared_distance": simple.inverse_squared_distance,
    "smoothing_spline": simple.smoothing_spline,
}


def methods_for(setting: Setting) -> list[Method]:
    """Those that the given layers allow, the simplest first."""
    mapped = setting.soil_map is not None
    methods = [
        Method("global_mean", False),
        Method("mapunitmeans", True),
        *(
            Method(name + ending, uses_map, interpolate=interpolate)
            for name, interpolate in YARDSTICKS.items()
            for ending, uses_map in (("", False), ("_stratified", True))
        ),
        Method("ordinarykriging", False, Learner.ordinary),
        Method("lognormalkriging", False, Learner.lognormal, transform=LOGS),
        Method("universalkriging", mapped, Learner.universal),
        Method("stratifiedkriging", True, Learner.stratified),
        Method("residualkriging", True, Learner.residual),
        Method("okpd", True, Learner.okpd),
        Method("aapkriging", True, Learner.area_and_point),
    ]
    if setting.automatic and mapped:
        methods.append(AutomaticMethod(f"{AUTOMATIC}_no_map", False, partial(Learner.automatic, with_map=False)))
    if setting.automatic:
        methods.append(AutomaticMethod(AUTOMATIC, mapped, partial(Learner.automatic, with_map=mapped)))
    return [method for method in methods if mapped or not method.uses_map]
