"""The one fitted model behind automatic kriging, automatic simulation and change. `model.py` states the model."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..kriging.neighbours import NeighbourSearch
from ..kriging.ordinary import POLYGON_NODES
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..surveys.valuerange import ValueRange
from ..transforms import CurvedScale, NormalScores
from .data import PropertySamples
from .draws import ModelDraw, ModelDraws
from .kriging import ModelKriging
from .model import Model
from .places import Covariates, Places, Scaling
from .unseen import UnseenCovariates


@dataclass
class Posterior:
    """The `draws` of the model, given the `data`. The trend comes from the rows `used`.

    It is a `CheckedPredictor` on the working scale of its `transform`. Cross-validation sets the `inflation` of its
    variances, which holds for predictions and realisations alike.
    """

    data: PropertySamples
    scaling: Scaling
    draws: ModelDraws
    used: Integers
    covariates: Covariates = Covariates()
    inflation: float = 1.0
    _kriging: ModelKriging | None = field(default=None, init=False, repr=False)

    def __post_init__(self) -> None:
        self.unseen = UnseenCovariates(self.data, self.scaling, self.model)

    @property
    def model(self) -> Model:
        return self.draws.mean

    @property
    def transform(self) -> CurvedScale:
        return self.model.transform

    @property
    def floor(self) -> float | None:
        """The lowest value, such as zero, if so many samples have it that they count as censored."""
        scale = self.transform
        return scale.floor if isinstance(scale, NormalScores) and scale.floor > -math.inf else None

    @property
    def kriging(self) -> ModelKriging:
        """Made on first use, since realisations do without it."""
        if self._kriging is None:
            self._kriging = ModelKriging(self.data, self.draws, self.scaling, self.used)
        return self._kriging

    @property
    def search(self) -> NeighbourSearch:
        return self.kriging.search

    @property
    def measured(self) -> Samples:
        """The samples, with a likely value for each censored one."""
        return self.kriging.imputed

    def within(self, possible: ValueRange) -> ValueRange:
        """What is possible, and not below any floor."""
        if self.floor is None or not possible.ends[0] < self.floor < possible.ends[1]:
            return possible
        return replace(possible, minimum=self.floor)

    def predict(self, places: Places, spacing: float | None = None) -> Estimate:
        """With a `spacing`, the places are cells of a raster."""
        found = self.kriging.solver.at(places, spacing)
        mean, variance = found.mean, found.variance
        if self.floor is not None:  # at a sample on the floor the value is known, though its score is not
            tolerance = same_place(self.data.samples.xy)
            distance, nearest = self.search.tree.query(places.xy, distance_upper_bound=2 * tolerance)
            known = (distance <= tolerance) & np.append(self.data.censored, False)[nearest]
            mean, variance = np.where(known, self.transform.forward(self.floor), mean), np.where(known, 0.0, variance)
        extra = (self.inflation - 1) * variance + np.where(variance > 0, self.unseen.variance(places), 0.0)
        return Estimate(mean, variance, np.zeros(len(mean))).widened(extra)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """At samples: each without those within its radius, and without its influence on the model."""
        rows = self.search.tree.query(xy)[1]
        return self.held_out_as(rows, self.data.places[rows], radii)

    def held_out_as(self, rows: Integers, places: Places, radii: Floats) -> Estimate:
        """The samples in these rows, as if they had the covariates of `places`."""
        found = self.draws.influence.removed_from(self.kriging.solver.held_out(places, radii), rows)
        return found.widened((self.inflation - 1) * found.variance)

    def draw(self, count: int, rng: np.random.Generator) -> list[ModelDraw]:
        """All the likely models come about as often, each time with a new sill and new coefficients."""
        drawn, freedom = [], self.draws.freedom
        for number in np.resize(rng.permutation(len(self.draws.likely)), count).tolist():
            one, factor = self.draws.likely[number], 1.0
            if 4 < freedom < math.inf:
                factor = (freedom - 2) / rng.chisquare(freedom)
            variances, axes = np.linalg.eigh(factor * one.covariance)
            error = axes @ (np.sqrt(variances.clip(0)) * rng.standard_normal(len(variances)))
            drawn.append(replace(one, model=one.model.scaled(factor), coefficients=one.coefficients + error))
        return drawn

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self.predict(self.covariates.at(xy))

    def read_tile(self, tile: Grid, wanted: Flags) -> Floats:
        return self.covariates.numbers_at(tile.centres(wanted))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True, numbers: Floats | None = None) -> Estimate:
        return self.predict(self.covariates.on_tile(tile, wanted, numbers), tile.cell_size)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The mean on the working scale. For that on the original scale, see `simulation/polygonmeans.py`."""
        nodes = self.covariates.at(Polygons([polygon]).nodes(POLYGON_NODES))
        found = self.kriging.solver.over(nodes, np.full(len(nodes), 1 / len(nodes)))
        return Estimate(found.mean, found.variance, np.zeros(1)).widened((self.inflation - 1) * found.variance)
