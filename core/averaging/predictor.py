"""The `Predictor` of one property, and its cross-validation with models that never saw the sample held out."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks, groups
from ..grid import Grid
from ..kriging.bme import UNSETTLED, VAGUEST, Sites
from ..kriging.neighbours import NeighbourSearch
from ..kriging.ordinary import POLYGON_NODES
from ..kriging.softdata import SoftData
from ..places.representative import on_scale
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..tasks import paced
from .data import PropertySamples, draw_between, working_limits
from .learning import Learned
from .places import Covariates, Places, Scaling
from .solvers import AllSamples, Mixture, NearestSamples, Solver
from .unseen import UnseenCovariates

SWEEPS = 12
CENSORED_DOUBT = 0.6  # of how far a prediction lies past a limit of detection, where the scale is a guess
MOST_DEVIATIONS = 5.0  # of a held-out error, lest one outlier on a stretched scale widen all limits


class ModelKriging:
    """Kriging of the `data` under what was `learned`, whose trend comes from the samples `used`.

    Censored samples get stand-ins by expectation propagation, as in BME.
    """

    def __init__(
        self, data: PropertySamples, learned: Learned, scaling: Scaling, search: NeighbourSearch, used: Integers
    ) -> None:
        self.model, self.transform = learned.mean, learned.mean.transform
        self.settled = True

        def solver(samples: Samples) -> Solver:
            if not search.is_global:
                return NearestSamples(samples, data.places, self.model, scaling, search, used)
            members = [AllSamples(samples, data.places, model, scaling, search) for model in learned.members]
            return Mixture(members, learned.weights)

        samples, censored = on_scale(self.transform, data.samples), np.flatnonzero(data.censored)
        if not len(censored):
            self.solver = solver(samples)
            return
        soft = SoftData.of_intervals(samples.xy[censored], *working_limits(data.limits[censored], self.transform).T)
        usual = samples.values[data.representative]
        variance = np.full(len(soft), usual.var())
        sites = Sites(
            replace(samples, errors=np.where(data.censored, VAGUEST * variance[0], samples.errors)), soft, 0.0
        )
        sites, change = sites.updated(np.full(len(soft), usual.mean()), variance, 1.0)
        for sweep in paced(range(SWEEPS)):
            self.solver, self.settled = solver(sites.samples), change <= UNSETTLED
            if change < 0.01 or (self.settled and not search.is_global and sweep + 1 >= SWEEPS // 3):
                break
            others = self.alone(data, censored)
            sites, change = sites.updated(others.mean, np.maximum(others.variance, 1e-9 * variance), 0.8)

    def alone(self, data: PropertySamples, which: Integers) -> Estimate:
        """Some samples, each from the others."""
        least, parts = same_place(data.samples.xy), paced(list(chunks(len(which), 1, 4096)))
        pieces = [(p, self.solver.held_out(data.places[which[p]], np.full(len(which[p]), least))) for p in parts]
        return Estimate.gather(len(which), pieces)

    def plausible(self, data: PropertySamples) -> Samples:
        """The samples on the original scale, with a value drawn for each censored one.

        Cross-validation at the exact values alone would see only one end of the distribution.
        """
        censored, values = np.flatnonzero(data.censored), data.samples.values.copy()
        others, limits = self.alone(data, censored), data.limits[censored]
        chances, working = np.random.default_rng(0).random(len(censored)), working_limits(limits, self.transform)
        drawn = draw_between(others.mean, np.sqrt(others.variance) + 1e-150, working, chances)
        values[censored] = np.clip(self.transform.back(drawn), *limits.T)
        return data.samples.with_values(values)


class AveragedKriging:
    """A `CheckedPredictor` on the working scale of its `transform`.

    `kriging` has the model of all the `data`. Each sample has one of the `folds`, and `others` have the models that
    were learned without each fold. Variances are `variance_factor` times those of the model.
    """

    def __init__(
        self,
        data: PropertySamples,
        covariates: Covariates,
        scaling: Scaling,
        search: NeighbourSearch,
        kriging: ModelKriging,
        folds: Integers,
        others: Sequence[ModelKriging],
    ) -> None:
        self.data, self.covariates, self.scaling, self.search = data, covariates, scaling, search
        self.kriging, self.folds, self.others = kriging, folds, others
        self.model, self.transform, self.variance_factor = kriging.model, kriging.transform, 1.0
        working = self.transform.working(data.samples.values[data.representative])
        self._unknown = UnseenCovariates(scaling, self.model, working).variance
        self.measured = kriging.plausible(data) if data.censored.any() else data.samples
        self._seen = data.seen_range(self.transform)

    def for_maps(self) -> AveragedKriging:
        """Without what only cross-validation needs, which a cluster would be sent too."""
        lean = copy.copy(self)
        lean.others = ()
        return lean

    def at_places(self, places: Places, spacing: float | None = None) -> Estimate:
        return self._widened(self.kriging.solver.at(places, spacing), self._unknown(places))

    def over_places(self, nodes: Places) -> Estimate:
        """The mean, on the original scale, of an area that the nodes stand for."""
        each = self.transform.prediction(self.at_places(nodes))
        weights = 1 / self.transform.slope(np.maximum(each, each.mean() / 100))  # what a change at a node is worth
        found = self.kriging.solver.over(nodes, weights / weights.sum())
        found = self._widened(found, self._unknown(nodes).mean(keepdims=True))
        return self.transform.moved_to(found, each.mean(keepdims=True))

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self.at_places(self.covariates.at(xy))

    def read_tile(self, tile: Grid, wanted: Flags) -> Floats:
        return self.covariates.numbers_at(tile.centres(wanted))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True, numbers: Floats | None = None) -> Estimate:
        return self.at_places(self.covariates.on_tile(tile, wanted, numbers), tile.cell_size)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        return self.over_places(self.covariates.at(Polygons([polygon]).nodes(POLYGON_NODES)))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """At samples. The extras "prediction" and "variance" are on the original scale, without the variance factor."""
        rows = self.search.tree.query(xy)[1]
        return self.held_out_as(rows, self.data.places[rows], radii)

    def held_out_as(self, rows: Integers, places: Places, radii: Floats) -> Estimate:
        """The samples in these rows, as if they had the covariates of `places`."""
        pieces = []
        # A censored sample's value was drawn from the map's own model, so it cannot test another.
        models = [*self.others, self.kriging]
        for fold, some in groups(np.where(self.data.censored[rows], len(self.others), self.folds[rows])):
            own, measured = models[fold], self.measured.values[rows[some]]
            found = own.solver.held_out(places[some], radii[some])
            found = Estimate(found.mean, found.variance, 0 * found.mean)
            prediction = own.transform.prediction(found)
            extras = {"prediction": prediction, "variance": own.transform.variance(found)}
            # The fold has a power of its own. On this scale the error is as many standard deviations as on that.
            level = np.clip(prediction, *np.quantile(self.measured.values[:: len(self.data) // 5000 + 1], [0, 1]))
            ratio = self.transform.slope(level) / own.transform.slope(level)
            most = MOST_DEVIATIONS * np.sqrt(found.variance + own.transform.apply(self.measured[rows[some]]).errors)
            mean = self.transform.working(measured) - ratio * np.clip(
                own.transform.working(measured) - found.mean, -most, most
            )
            moved = Estimate(mean, found.variance * ratio**2, found.multiplier, extras)
            pieces.append((some, moved.widened((self.variance_factor - 1) * moved.variance)))
        return Estimate.gather(len(rows), pieces)

    def _widened(self, found: Estimate, unknown: Floats) -> Estimate:
        plain = Estimate(found.mean, found.variance, np.zeros(len(found.mean)))
        unknown = unknown + (CENSORED_DOUBT * (found.mean - np.clip(found.mean, *self._seen))) ** 2
        return plain.widened((self.variance_factor - 1) * found.variance + np.where(found.variance > 0, unknown, 0.0))
