"""The means of polygons in automatic kriging: from the realisations that automatic simulation would draw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Floats, Integers
from ..averaging.places import Places
from ..averaging.posterior import Posterior
from ..defaults import SEED
from ..kriging.ordinary import POLYGON_NODES
from ..kriging.support import Supports
from ..polygons import Geometry, Polygons
from ..surveys.valuerange import ValueRange
from .completion import LinkedProperty
from .joint import JointSimulator

REALISATIONS = 400  # in mirrored pairs; chance then moves a 90% limit by about a twentieth of the half-width
FEWEST_NODES, NODES_PER_SAMPLE = 64, 10  # errors vary over the distance between samples, which nodes must resolve

PlacesAt = Callable[[Floats, Integers], Places]
"""Gives some nodes their covariates. It is told the number of the polygon that each is in."""


@dataclass(frozen=True)
class Nodes:
    """The `places` that stand for some polygons, in the order of their `owners`."""

    places: Places
    owners: Integers
    support: Supports

    @classmethod
    def of(cls, polygons: Sequence[Polygons], counts: Sequence[int], places_at: PlacesAt) -> Nodes:
        each = [polygon.nodes(count) for polygon, count in zip(polygons, counts)]
        owners = np.repeat(np.arange(len(each)), [len(nodes) for nodes in each])
        return cls(places_at(np.vstack(each), owners), owners, Supports.of_groups(owners, len(each)))


class PolygonMeans:
    """Of one property."""

    def __init__(self, posterior: Posterior, possible: ValueRange) -> None:
        self.posterior, self.possible = posterior, possible
        self._simulator = JointSimulator([LinkedProperty.alone(posterior, possible)], REALISATIONS, SEED, mirrored=True)

    def drawn(self, shapes: Sequence[Geometry], places_at: PlacesAt) -> Floats:
        """As (realisations, polygons).

        They are drawn at a few nodes, and centred on the map's own mean, which many nodes give without chance.
        """
        polygons = [Polygons([shape]) for shape in shapes]
        few = Nodes.of(polygons, [self._nodes_for(polygon) for polygon in polygons], places_at)
        means = few.support.means(self._simulator.in_areas(few.places, few.owners)[0][0].T.astype(float)).T
        many = Nodes.of(polygons, [POLYGON_NODES] * len(polygons), places_at)
        centre, drawn = self._mapped(many), means.mean(axis=0)
        if self.possible.minimum == 0:  # in proportion, so that none falls below zero
            return self.possible.clip(np.where(drawn > 0, means * centre / np.where(drawn > 0, drawn, 1), centre))
        return self.possible.clip(means + centre - drawn)

    def _nodes_for(self, polygon: Polygons) -> int:
        west, south, east, north = polygon.bounds
        middle, reach = ((west + east) / 2, (south + north) / 2), max(east - west, north - south) / 2
        samples = self.posterior.search.tree.query_ball_point(middle, reach, p=np.inf, return_length=True)
        return int(np.clip(NODES_PER_SAMPLE * samples, FEWEST_NODES, POLYGON_NODES))

    def _mapped(self, nodes: Nodes) -> Floats:
        predicted = self.posterior.transform.prediction(self.posterior.predict(nodes.places))
        return nodes.support.means(self.possible.clip(predicted))
