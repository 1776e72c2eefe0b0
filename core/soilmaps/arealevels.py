"""How much of a property's variance is a level for each map unit, and how much varies within the units.

A smooth model cannot step at a boundary, so it overshoots to keep the means. The samples and the areal values are
therefore weighed together, by restricted likelihood, under models with and without levels.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import logsumexp, softmax

from ..arrays import Floats, Integers, diameter, subset
from ..kriging.covariance import Covariance
from ..kriging.kernel import SameClass
from ..kriging.likelihood import Likelihood, restricted_likelihood
from ..kriging.support import Supports
from ..places.representative import for_variogram
from ..polygons import Polygons
from ..samples import Samples
from ..tasks import checkpoint, paced
from ..variograms.fitting import rounded
from ..variograms.models import Structure, Variogram
from .arealdata import ArealData
from .patches import typical_size

MOST_AREAS, MOST_SAMPLES, NODES = 120, 250, 1000
LEAST_SAMPLES = 5
SMALLEST = 0.2  # of the typical size; a smaller area is often an oddity, such as a hollow
SHAPES = (Structure("Exp", 1.0, 1 / 3), Structure("Sph", 1.0), Structure("Mat", 1.0, 1 / 4.74, smoothness=1.5))
RANGES = np.geomspace(0.04, 1.3, 7)  # practical ranges, in diagonals of the data
NUGGETS = np.array([0.01, 0.07, 0.2, 0.4, 0.7])  # shares of the variance within units
LEVEL_SHARES = np.array([0, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.85, 0.92, 0.96, 0.99])
CHANCE_OF_LEVELS = 0.5  # beforehand
CLEARLY_BETTER = 6.0  # in deviance, for three more parameters


class SteppedModel(NamedTuple):
    """The variogram `within` units, and the variance of their levels."""

    within: Variogram
    level_variance: float = 0.0


def legend_model(areal: ArealData, inferred: Variogram) -> SteppedModel:
    """For a legend of unit means and no samples. Nothing tells how much units vary within, so it is as much again."""
    sizes = areal.sizes
    weights = np.minimum(sizes / typical_size(sizes), 1) ** 2
    variance = float(np.cov(areal.values, aweights=weights))
    return SteppedModel(rounded(inferred.scaled(variance / inferred.sill)), variance)


def fit_levels(areal: ArealData, samples: Samples, fitted: Variogram) -> SteppedModel:
    """The variogram that was `fitted` to the samples stays, unless the data show levels or a clearly better one."""
    data = _Data.chosen(areal, for_variogram(samples))
    if data is None:
        return SteppedModel(fitted)
    shares = LEVEL_SHARES if areal.blocks is None else LEVEL_SHARES[:1]  # the edges of a raster's cells are no steps
    ranges = RANGES * diameter(data.nodes)
    found = [
        data.likelihoods(replace(shape, range=shape.range * reach), shares / (1 - shares))
        for shape in paced(SHAPES)
        for reach in ranges
    ]
    deviances, sills = np.moveaxis(np.reshape(found, (len(SHAPES), len(ranges), 2, len(NUGGETS), len(shares))), 2, 0)

    smooth, stepped = -deviances[..., :1] / 2, -deviances[..., 1:] / 2
    with_levels = stepped.size and _evidence(stepped) - _evidence(smooth) > np.log(1 / CHANCE_OF_LEVELS - 1)
    if not with_levels and data.deviance_of(fitted) < deviances[..., 0].min() + CLEARLY_BETTER:
        return SteppedModel(fitted)

    logs, used = (stepped, slice(1, None)) if with_levels else (smooth, slice(0, 1))
    best = int(np.argmax(logsumexp(logs, axis=(1, 2, 3)).round(6)))
    chances = softmax(logs[best])
    reach = float(np.exp(chances.sum(axis=(1, 2)) @ np.log(ranges)))
    nugget, share = float(chances.sum(axis=(0, 2)) @ NUGGETS), shares[used]
    sill = float(np.exp(np.sum(chances * np.log(sills[best][..., used]))))
    ratio = float(np.exp(chances.sum(axis=(0, 1)) @ np.log(share / (1 - share)))) if with_levels else 0.0
    structure = replace(SHAPES[best], sill=(1 - nugget) * sill, range=SHAPES[best].range * reach)
    return SteppedModel(rounded(Variogram(nugget * sill, (structure,))), float(f"{ratio * sill:.6g}"))


def _evidence(logs: Floats) -> float:
    """The log of the mean likelihood."""
    return float(logsumexp(logs) - np.log(logs.size))


@dataclass(frozen=True)
class _Data:
    """Areal values and samples, each the mean of some `nodes` by its `supports`.

    `errors` are in units of the variance within areas, and `units` (data, u) are each datum's shares of the map units.
    """

    values: Floats
    errors: Floats
    nodes: Floats
    supports: Supports
    units: Floats
    is_sample: Floats

    @classmethod
    def chosen(cls, areal: ArealData, samples: Samples) -> _Data | None:
        """Of a large survey, those around its middle. None if too few samples lie on the map."""
        own = areal.area_at(samples.xy)
        if (own >= 0).sum() < LEAST_SAMPLES:
            return None
        areas = _areas_around(areal, samples.xy[own >= 0], own[own >= 0])
        inside = np.flatnonzero(np.isin(own, areas))
        inside = inside[np.lexsort(samples.xy[inside].T)][subset(len(inside), MOST_SAMPLES)]
        samples, sizes = samples[inside], areal.sizes
        variance = float(np.var(samples.values - areal.values[own[inside]])) or float(samples.values.var()) or 1.0
        # The samples' own class means are no further data.
        areas = areas[:0] if areal.source else areas[sizes[areas] >= SMALLEST * typical_size(sizes)]
        each = [_nodes(areal, area, min(NODES // len(areas), 200)) for area in areas]
        counts = np.array([len(nodes) for nodes in each] + [1] * len(samples))
        nodes, datum = np.vstack([*each, samples.xy]), np.repeat(np.arange(len(counts)), counts)
        supports = Supports.of_groups(datum, len(counts))
        units = areal.area_at(nodes)[:, None]
        return cls(
            np.append(areal.values[areas], samples.values),
            np.append(areal.errors[areas], samples.errors) / variance,
            nodes,
            supports,
            supports.means(SameClass(0).between(units, np.unique(units)[:, None]).astype(float)),
            np.append(np.zeros(len(areas)), np.ones(len(samples))),
        )

    def likelihoods(self, structure: Structure, level_variances: Floats) -> Floats:
        """Deviances and best sills (2, nuggets, level variances). The variances are in units of that sill."""
        spatial = self._spatial(Variogram(0.0, (structure,)))
        found = [
            self._likelihood((1 - nugget) * spatial, nugget, self.units).with_random_effects(
                self.units.shape[1], level_variances
            )
            for nugget in NUGGETS
        ]
        return np.array([[one.deviance[:, 0] for one in found], [one.squares[:, 0] / one.freedom for one in found]])

    def deviance_of(self, model: Variogram) -> float:
        """At its best sill."""
        model = model.scaled(1 / float(model.gamma(np.array([diameter(self.nodes)]))[0]))
        return float(self._likelihood(self._spatial(model), model.nugget, self.units[:, :0]).deviance[0])

    def _spatial(self, model: Variogram) -> Floats:
        among = Covariance.over(replace(model, nugget=0.0), self.nodes).among(self.nodes)
        return self.supports.covariances(among)

    def _likelihood(self, spatial: Floats, nugget: float, terms: Floats) -> Likelihood:
        checkpoint()
        # A few nodes only approximate an area, and its mean may follow from others.
        matrix = spatial + np.diag(nugget * self.is_sample + self.errors + 1e-4)
        values = self.values - self.values.mean()
        return restricted_likelihood(matrix, np.ones((len(values), 1)), np.column_stack([terms, values]))


def _areas_around(areal: ArealData, xy: Floats, own: Integers) -> Integers:
    """Those of the samples nearest to the survey's middle, and the areas nearest to those."""
    if len(areal) <= MOST_AREAS:
        return np.arange(len(areal))
    order = np.argsort(np.hypot(*(xy - np.median(xy, axis=0)).T), kind="stable")
    first = order[np.sort(np.unique(own[order], return_index=True)[1])[: MOST_AREAS * 2 // 3]]
    distance = np.full(len(areal), np.inf)
    middles = (areal.valued.boxes[:, :2] + areal.valued.boxes[:, 2:]) / 2
    np.minimum.at(distance, areal.valued_areas, cKDTree(xy[first]).query(middles)[0])
    distance[own[first]] = 0.0
    return np.sort(np.argsort(distance, kind="stable")[:MOST_AREAS])


def _nodes(areal: ArealData, area: int, count: int) -> Floats:
    polygons = [areal.valued.geometries[number] for number in np.flatnonzero(areal.valued_areas == area)]
    return Polygons(polygons).nodes(count)
