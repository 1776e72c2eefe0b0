"""Several properties mapped together: on one grid or at the same targets, and with a common total."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks, compact_order
from ..averaging.places import Covariates, Places
from ..averaging.posterior import Posterior
from ..grid import Grid
from ..mapping import Layers, Quantities, map_tiles
from ..messages import SILENT, Feedback, Stage
from ..places.region import Region
from ..places.targets import Targets, warn_of_missing
from ..simulation.polygonmeans import PolygonMeans
from ..simulation.summary import summarise_values
from ..surveys.valuerange import ValueRange, closed
from ..tasks import THREADS, Executor, paced, run_tasks, worker_count
from ..validation.limits import ErrorDistribution

MOST_POLYGONS = 32  # in one task


@dataclass(frozen=True)
class PropertyMap:
    name: str
    posterior: Posterior
    errors: ErrorDistribution
    possible: ValueRange


@dataclass(frozen=True)
class PropertyMaps:
    """Their layers have the properties along the first axis. With a `total`, the predictions sum to it.

    `thresholds` by name overrule that of the quantities, and a property without one then has no exceedance.
    """

    maps: Sequence[PropertyMap]
    covariates: Covariates
    total: float | None = None
    thresholds: Mapping[str, float] = field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        return [one.name for one in self.maps]

    def tiles(
        self, region: Region, quantities: Quantities, feedback: Feedback = SILENT, executor: Executor = THREADS
    ) -> Iterator[tuple[Grid, Layers]]:
        def compute(tile: Grid, wanted: Flags, numbers: Floats) -> Layers:
            places = self.covariates.on_tile(tile, wanted, numbers)
            return self._layers(
                lambda one, own: own.of(one.posterior.predict(places, tile.cell_size), places.xy), quantities
            )

        def read(tile: Grid, wanted: Flags) -> Floats:
            return self.covariates.numbers_at(tile.centres(wanted))

        return map_tiles(compute, region.grid, region.mask, feedback, executor, read)

    def at(
        self, targets: Targets, fields: Places | None, quantities: Quantities, feedback: Feedback = SILENT
    ) -> Layers:
        """`fields` has the covariates that the targets bring along. A polygon's hold throughout it."""

        def at_points(rows: Integers) -> Layers:
            places = self._with_fields(xy[rows], fields, rows)
            return self._layers(lambda one, own: own.of(one.posterior.predict(places), places.xy), quantities)

        def over_polygons(rows: Integers) -> Layers:
            def places_at(nodes: Floats, owners: Integers) -> Places:
                return self._with_fields(nodes, fields, rows[owners])

            shapes = [targets.polygons[row] for row in rows]
            return self._layers(lambda one, own: _summary(areas[one.name].drawn(shapes, places_at), own), quantities)

        if targets.xy is None:
            count, task = len(targets.polygons), over_polygons
            order = np.flatnonzero([polygon is not None for polygon in targets.polygons])
            size = int(np.clip(len(order) / worker_count(), 1, MOST_POLYGONS))
            batches = [order[part] for part in chunks(len(order), 1, size)]
            prepared = run_tasks(
                lambda one: PolygonMeans(one.posterior, one.possible), self.maps, Stage(feedback, 0, 0.2)
            )
            areas, feedback = dict(zip(self.names, list(prepared))), Stage(feedback, 0.2, 1)
        else:
            xy, count, task = targets.xy, len(targets.xy), at_points
            order = np.flatnonzero(np.isfinite(xy).all(axis=1))
            order = order[compact_order(xy[order])]
            batches = [order[part] for part in chunks(len(order), 1, 8192)]
        layers = {name: np.full((len(self.maps), count), np.nan) for name in quantities.names}
        for rows, found in zip(batches, list(run_tasks(task, batches, feedback))):
            for name, values in found.items():
                layers[name][:, rows] = values
        warn_of_missing(layers["prediction"][0], feedback)
        return layers

    def _with_fields(self, xy: Floats, fields: Places | None, rows: Integers) -> Places:
        places = self.covariates.at(xy)
        return places if fields is None else places.beside(fields[rows])

    def _layers(self, compute: Callable[[PropertyMap, Quantities], Layers], asked: Quantities) -> Layers:
        names = asked.names if self.total is None else tuple({*asked.names, "prediction", "variance"})
        each = []
        for one in paced(self.maps):
            own = replace(
                asked, names=names, transform=one.posterior.transform, errors=one.errors, possible=one.possible
            )
            found = compute(one, replace(own, threshold=self.thresholds.get(one.name, asked.threshold)))
            if self.thresholds and one.name not in self.thresholds and "exceedance" in found:
                found["exceedance"] = found["exceedance"] * np.nan
            each.append(found)
        layers = {name: np.array([own[name] for own in each]) for name in names}
        if self.total is not None:
            ends = np.array([one.possible.ends for one in self.maps]).T
            weights = layers["variance"] + 1e-12 * self.total**2  # the least certain give way the most
            layers["prediction"] = closed(layers["prediction"], weights, self.total, *ends)
            for name, outer in (("lower", np.minimum), ("upper", np.maximum)):
                layers |= {name: outer(layers[name], layers["prediction"])} if name in layers else {}
        return {name: layers[name] for name in asked.names}


def _summary(means: Floats, asked: Quantities) -> Layers:
    """Of the realisations (count, polygons) of some polygons' means."""
    found = summarise_values(means, asked.confidence, asked.threshold)
    found |= {"prediction": found["mean"], "median": np.median(means, axis=0)}
    return {name: found[name] for name in asked.names}
