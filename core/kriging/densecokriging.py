"""Cokriging with a second variable that has too many readings for one system.

The nearest of such readings are all alike, so weights that sum to 0 would learn nothing from them. Instead the first
variable is kriged from the readings alone, at the targets and at its own samples, and what that misses at the samples
is kriged and added. With the exact covariance of those residuals, that would be cokriging from all the data.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import logsumexp

from ..arrays import Flags, Floats, Integers, compact_order, subset
from ..grid import Grid
from ..messages import tr
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples
from ..validation.crossvalidation import MOST_CHECKED
from ..validation.holdout import matched_radii, surveyed_places
from ..variograms.coregionalisation import Coregionalisation
from .covariance import Covariance
from .neighbours import MOST_FOR_AN_AREA, Neighbourhood, NeighbourSearch
from .ordinary import POLYGON_NODES, OrdinaryKriging, with_log_mean
from .readings import Readings

LEAST_UNKNOWN = 1e-7  # of the shared variance
WIDER = (1.0, 1.3, 1.6, 2.0)


def error_covariances(shared: Covariance, first: Floats, second: Floats) -> Floats:
    """Of the errors in kriging a `shared` part, between places (..., 3) that end with their kriging variance.

    With u that variance's share of the sill, q² = 1 - u, and r the correlation, it is u u' r / (1 - q q' r) times the
    sill. This approximation has the right variances, the part's own variogram at short lags, and its whole covariance
    far from the readings. As a series in powers of q q' r, it is positive definite.
    """
    sill, covariances = shared.variance, shared.between(first, second)
    if not sill:
        return covariances
    rows, columns = (np.clip(places[..., 2] / sill, LEAST_UNKNOWN, 1) for places in (first, second))
    known = (np.sqrt(1 - rows) / sill)[..., :, None] * np.sqrt(1 - columns)[..., None, :]
    return rows[..., :, None] * columns[..., None, :] * covariances / (1 - known * covariances)


@dataclass(frozen=True)
class ResidualCovariance(Covariance):
    """Of the first variable's `own` part, plus the error in its `shared` part. The `model` is that of the whole.

    Places have x, y, the kriging variance of the shared part, and how much of the shared nugget is unknown.
    """

    parts: tuple[Covariance, ...] = ()

    @property
    def reach(self) -> float:
        return np.inf

    def between(self, first: Floats, second: Floats, nugget: bool = True) -> Floats:
        own, shared, same_place = self.parts
        total = own.between(first, second, nugget) + error_covariances(shared, first, second)
        if nugget and first[..., 3].any():
            total += same_place.between(first, second) * first[..., 3:]
        return total

    def variances(self, places: Floats) -> Floats:
        return self.between(places[:, None], places[:, None])[:, 0, 0]


class _PlanarSearch(NeighbourSearch):
    """For places that have more than x and y."""

    def sets(self, xy: Floats) -> tuple[Integers, Integers]:
        return super().sets(xy[:, :2])

    def around(self, nodes: Floats, most: int = MOST_FOR_AN_AREA) -> Integers:
        return super().around(nodes[:, :2], most)


class _ResidualKriging(OrdinaryKriging):
    def __init__(self, residuals: Samples, covariance: ResidualCovariance, neighbourhood: Neighbourhood) -> None:
        self.samples, self.model, self.known_mean = residuals, covariance.model, None
        self.logs, self.block_size = False, None
        self._prepare(covariance, _PlanarSearch(residuals.xy[:, :2], neighbourhood))


class DenseCokriging:
    """A `Predictor` of the first variable. The neighbourhood applies to each variable separately."""

    def __init__(
        self,
        first: Samples,
        second: Samples,
        model: Coregionalisation,
        neighbourhood: Neighbourhood = Neighbourhood(),
        logs: bool = False,
    ) -> None:
        extent, self.logs = np.vstack([first.xy, second.xy]), logs
        self.readings = Readings(second, model.direct(1), neighbourhood, extent)
        own, self.nugget_slope, self.slopes = model.regression()
        parts = (
            Covariance.over(own, extent),
            self.readings.sum_of(self.slopes),
            Covariance.over(replace(own, nugget=1.0, structures=()), extent),
        )
        whole = Covariance.over(model.direct(0), extent)
        self.covariance = ResidualCovariance(whole.model, whole.tolerance, whole.constant, parts)
        self._shared_nugget = self.nugget_slope**2 * self.readings.model.nugget
        trend, places = self._from_readings(first.xy)
        self.residuals = _ResidualKriging(
            Samples(places, first.values - trend, first.errors), self.covariance, neighbourhood
        )

    def describe(self) -> str:
        return tr(
            "Cokriging in two steps: from {readings:,} readings as {means:,} local means, and then from {samples}.",
            readings=len(self.readings.deviations),
            means=len(self.readings.means),
            samples=self.residuals.search.describe(),
        )

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        order = compact_order(xy)
        trend, places = self._from_readings(xy[order])
        residual = self.residuals.solver.solve(places, self.covariance, variance or self.logs)
        return Estimate.gather(len(xy), [(order, self._sum(trend, places, residual))])

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        return self.at_points(tile.centres(wanted), variance)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        nodes = Polygons([polygon]).nodes(POLYGON_NODES)
        trend, places = self._without_nugget(nodes)
        residual = self.residuals.over_nodes(places)
        estimate = replace(residual, mean=residual.mean + trend.mean())
        if not self.logs:
            return estimate
        points = self.at_points(nodes).log_mean
        points = np.where(np.isnan(points), estimate.log_mean, points)  # nodes beyond the search radius
        with np.errstate(invalid="ignore"):
            return with_log_mean(estimate, logsumexp(points, b=1 / len(points)))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Where the samples lie nearer to readings than the map's cells do, those readings are held out too."""
        samples, reaches = self._reading_radii
        trend, places = self._without_nugget(xy, reaches[samples.query(xy)[1]])
        return self._sum(trend, places, self.residuals.from_sets(places, self.residuals.search.beyond(xy, radii)))

    @cached_property
    def _reading_radii(self) -> tuple[cKDTree, Floats]:
        """Some samples, and the radius of the readings to hold out around each."""
        xy, least = self.residuals.search.xy, self.covariance.tolerance
        some, cells = xy[subset(len(xy), MOST_CHECKED)], surveyed_places(xy)
        radii = matched_radii(some, self.readings.search.tree, cells)
        if radii.any():
            # A hole in a track has readings on both sides, so it must be wider to be as hard as a place beside one.
            wanted = self.readings.krige(cells, self.slopes)[1].mean()
            found = [self.readings.krige(some, self.slopes, radii * factor + least)[1].mean() for factor in WIDER]
            radii = radii * np.interp(wanted, np.maximum.accumulate(found), WIDER) if wanted else radii
        return cKDTree(some), radii + least

    def _without_nugget(self, xy: Floats, radii: Floats | None = None) -> tuple[Floats, Floats]:
        """What the readings say of the first variable, and the places as `ResidualCovariance` needs them."""
        trend, variance = self.readings.krige(xy, self.slopes, radii)
        return trend, np.column_stack([xy, variance, np.full(len(xy), self._shared_nugget)])

    def _from_readings(self, xy: Floats) -> tuple[Floats, Floats]:
        """The same, where a reading at the very place also tells its nugget: itself, less the other components."""
        trend, places = self._without_nugget(xy)
        if self.nugget_slope:
            deviations = self.readings.deviations_at(xy)
            read = np.flatnonzero(np.isfinite(deviations))
            rest, places[read, 2] = self.readings.krige(xy[read], self.slopes - self.nugget_slope)
            trend[read], places[read, 3] = rest + self.nugget_slope * deviations[read], 0.0
        return trend, places

    def _sum(self, trend: Floats, places: Floats, residual: Estimate) -> Estimate:
        """The solvers start from the whole variance, of which the readings have explained a part."""
        explained = self.covariance.variance - self.covariance.variances(places)
        variance = residual.variance - explained
        variance[variance < 1e-9 * self.covariance.variance] = 0.0  # rounding error, at a sample
        return replace(residual, mean=residual.mean + trend, variance=variance)
