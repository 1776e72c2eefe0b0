"""Ordinary and simple kriging of points, square blocks and polygons."""

from __future__ import annotations

import copy
from dataclasses import replace

import numpy as np
from scipy.special import logsumexp

from ..arrays import Flags, Floats, Integers, chunks, compact_order
from ..grid import Grid
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import run_tasks
from ..variograms.models import Variogram
from . import heldout
from .blocks import BlockCovariance
from .covariance import Covariance
from .farfield import FarField
from .neighbours import Neighbourhood, NeighbourSearch, search_for
from .solvers import GlobalSolver, LocalSolver, covariances_with, factor_samples
from .system import KrigingSystem

POLYGON_NODES = 900


class OrdinaryKriging:
    """A `Predictor`. With a `known_mean` it is simple kriging.

    With a `block_size`, points and cells stand for the mean of the square around them. Say that the values are
    `logs`, and the estimate for a block or polygon transforms back to its arithmetic mean, not its geometric one.
    """

    def __init__(
        self,
        samples: Samples,
        model: Variogram,
        neighbourhood: Neighbourhood = Neighbourhood(),
        *,
        known_mean: float | None = None,
        block_size: float | None = None,
        logs: bool = False,
    ) -> None:
        if known_mean is not None and not model.bounded:
            raise SoilGeostatError(
                tr("Simple kriging needs a variogram with a sill. Use a bounded model, or leave the known mean empty.")
            )
        self.samples, self.model, self.known_mean, self.logs = samples, model, known_mean, logs
        self.block_size = block_size
        self._prepare(Covariance.over(model, samples.xy), search_for(samples, model, neighbourhood))

    def _prepare(self, covariance: Covariance, search: NeighbourSearch) -> None:
        self.covariance, self.search = covariance, search
        self.block = BlockCovariance(covariance, self.block_size) if self.block_size else None
        self.solver = (
            GlobalSolver(self.samples, covariance, self.known_mean)
            if search.is_global
            else LocalSolver(self.samples, covariance, self.known_mean, search)
        )

    def with_covariance(self, covariance: Covariance) -> OrdinaryKriging:
        """The same kriging under another model, which shares this one's neighbour search."""
        other = copy.copy(self)
        other.model = covariance.model
        other._prepare(covariance, self.search)
        return other

    def of_points(self) -> OrdinaryKriging:
        """The same kriging without blocks."""
        other = copy.copy(self)
        other.block_size = other.block = None
        return other

    def describe(self) -> str:
        kind = (
            tr("Ordinary kriging")
            if self.known_mean is None
            else tr("Simple kriging about {mean:g}", mean=self.known_mean)
        )
        support = tr("blocks of {size:g}", size=self.block.size) if self.block else tr("points")
        return tr("{kind} of {support}, from {samples}.", kind=kind, support=support, samples=self.search.describe())

    def at_points(self, xy: Floats, variance: bool = True, spacing: float | None = None) -> Estimate:
        """Points on a grid are kriged faster if its `spacing` is given."""

        def plainly(some: Floats) -> Estimate:
            return self._in_order(some, compact_order(some, spacing), variance)

        if self.block or self.covariance.two_variables or not (spacing and isinstance(self.solver, GlobalSolver)):
            return plainly(xy)
        far = FarField(self.solver.system, self.samples.xy, self.covariance)
        return far.solve(xy, spacing, variance or self.logs, lambda some: plainly(xy[some]))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self.at_points(tile.centres(wanted), variance, tile.cell_size)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        return self.over_nodes(Polygons([polygon]).nodes(POLYGON_NODES))

    def over_nodes(self, nodes: Floats, weights: Floats | None = None) -> Estimate:
        """The mean of an area that `nodes` (n, 2) stand for, with `weights` that sum to 1."""
        weights = np.full(len(nodes), 1 / len(nodes)) if weights is None else weights
        if isinstance(self.solver, GlobalSolver):
            near, system = self.samples, self.solver.system
        else:
            near = self.samples[self.search.around(nodes)]
            if not len(near):
                return Estimate.gather(1, [])
            system = factor_samples(near, self.covariance, self.known_mean)
        variance = float(weights @ self.covariance.averaged(nodes, nodes, weights, nugget=False))
        estimate = system.solve(self.covariance.averaged(near.xy, nodes, weights, nugget=False)[None], variance)
        if not self.logs:
            return estimate
        points = system.solve(covariances_with(self.covariance, nodes, near.xy), self.covariance.variance)
        return with_log_mean(estimate, logsumexp(points.log_mean, b=weights))

    def leave_one_out(self, which: Integers | None = None) -> Estimate:
        """Point estimates at the samples, or at some of them, each from the others."""
        return self.solver.leave_one_out(np.arange(len(self.samples)) if which is None else which)

    def leave_out_each(self, which: Integers, feedback: Feedback = SILENT) -> Estimate:
        """As `leave_one_out`, on all threads."""
        parts = list(chunks(len(which), 1, 10**9 if self.search.is_global else 4096))
        return Estimate.gather(
            len(which), run_tasks(lambda part: (part, self.leave_one_out(which[part])), parts, feedback)
        )

    @property
    def holds_out_exactly(self) -> bool:
        return self.search.is_global and len(self.samples) <= heldout.MOST_DATA

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Point estimates at `xy`, each from the samples beyond its radius."""
        if self.holds_out_exactly:
            mean, terms = self.known_mean or 0.0, int(self.known_mean is None)
            found = self.without(
                xy, radii, self.samples.values - mean, *(np.ones((len(p), terms)) for p in (self.samples, xy))
            )
            return replace(found, mean=found.mean + mean)
        return self.from_sets(xy, self.search.beyond(xy, radii))

    def without(self, xy: Floats, radii: Floats, values: Floats, terms: Floats, target_terms: Floats) -> Estimate:
        """As `held_out`, from all the samples, for other `values` and with a trend in any `terms`."""
        return heldout.krige_without(
            self.system().inverse,
            values,
            terms,
            covariances_with(self.covariance, xy, self.samples.xy),
            self.covariance.variance,
            target_terms,
            self.search.within(xy, radii),
        )[0]

    def system(self) -> KrigingSystem:
        """The system of all the samples."""
        if isinstance(self.solver, GlobalSolver):
            return self.solver.system
        return factor_samples(self.samples, self.covariance, self.known_mean)

    def from_sets(self, xy: Floats, sets: Integers) -> Estimate:
        """Point estimates, each from its own row of samples."""
        solver = LocalSolver(self.samples, self.covariance, self.known_mean, self.search)
        return solver.solve_sets(xy, sets, np.arange(len(xy)), self.covariance, True)

    def _in_order(self, xy: Floats, order: Integers, variance: bool) -> Estimate:
        targets = xy[order]
        estimate = self.solver.solve(targets, self.block or self.covariance, variance or self.logs)
        if self.block and self.logs:
            points = np.array(
                [self.solver.solve(targets + n, self.covariance, True).log_mean for n in self.block.nodes()]
            )
            points = np.where(np.isnan(points), estimate.log_mean, points)  # nodes beyond the search radius
            with np.errstate(invalid="ignore"):
                estimate = with_log_mean(estimate, logsumexp(points, axis=0, b=1 / len(points)))
        return Estimate.gather(len(xy), [(order, estimate)])


def with_log_mean(estimate: Estimate, log_mean: Floats) -> Estimate:
    """An area's estimate, moved so that it transforms back to the mean of its points' unbiased predictions.

    That is Eq. 6 of Lark and Lapworth (2012). The variance stays that of the area's mean log.
    """
    return replace(estimate, mean=estimate.mean + log_mean - estimate.log_mean)
