"""Area-to-point and area-and-point kriging (Goovaerts 2011)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, chunks, compact_order, groups
from ..grid import Grid
from ..kriging.covariance import Covariance
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.solvers import PATCH, covariances_with, within_reach
from ..kriging.system import KrigingSystem
from ..messages import SILENT, Feedback, Stage
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import checkpoint, paced, run_task
from ..validation.crossvalidation import CheckedPredictor
from ..variograms.models import Variogram
from .areacells import AreaCells, CellSet, window_over
from .areacovariance import UNIT, DataCovariances, DataNumbers, area_covariances, covariance_field
from .areaheldout import krige_held_out
from .arealdata import ArealData
from .areaneighbours import choose_data, thin_samples
from .samplemeans import SameSamples, with_class_levels

MOST_ENTRIES = 12_000_000  # area-to-cell covariances that one task holds at a time
Pieces = Iterator[tuple[Integers, Estimate]]


class AreaKriging:
    """A `Predictor` from areal data (Eq. 5) or, with `samples`, from both kinds of data (Eq. 8).

    The cells of `grid` stand for the areas, and tiles must come from that grid. `order` and `count` set the
    neighbourhood, as in `choose_data`. With `weights`, estimates have the extra "weights" (3, n): the summed weights
    of the samples, of the target's own area and of the other areas. With a `level_variance`, each area has a level of
    its own beside the variation of the `model`, so the map steps at the boundaries.
    """

    def __init__(
        self,
        areal: ArealData,
        model: Variogram,
        grid: Grid,
        samples: Samples | None = None,
        *,
        order: int | None = None,
        count: int | None = None,
        weights: bool = False,
        level_variance: float = 0.0,
        feedback: Feedback = SILENT,
    ) -> None:
        self.cells = AreaCells(areal, grid, Stage(feedback, 0, 0.05))
        self.weights, self.source = weights, areal.source
        self.samples = self.cells.specks
        if samples is not None:
            self.samples += thin_samples(self.cells, samples, feedback)
        corners = np.reshape(self.cells.lattice.bounds, (2, 2))
        self.covariance = Covariance.over(model, np.vstack([corners, self.samples.xy]))
        self._data = choose_data(self.cells, self.samples, order, count, Stage(feedback, 0.05, 0.2))
        self.level_variance = level_variance
        self._known = self._covariances(self._data, Stage(feedback, 0.2, 0.95))
        self._shared = None
        if len(self._data) == 1:
            self._shared = run_task(lambda: self._known.system(self._data[0]), Stage(feedback, 0.95, 1))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        rows, columns = np.nonzero(wanted)
        cells = np.column_stack([rows + tile.first_row, columns + tile.first_column])
        order = compact_order(tile.centres(wanted), tile.cell_size)
        return Estimate.gather(len(cells), self._on_cells(cells, order, variance))

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        order = compact_order(xy)
        return Estimate.gather(len(xy), self._at_points(xy, order, variance))

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The mean of the cells whose centres the polygon holds; if none, the value at a point inside it."""
        outline = Polygons([polygon])
        window = window_over(self.cells.lattice, outline.bounds)
        target = CellSet(window, outline.rasterise(window) == 0)
        nodes = target.centres()
        if not len(nodes):
            return self.at_points(outline.inner_points())
        used = [self._data[number] for number, _ in self._by_system(nodes)]
        areas, points = (np.unique(np.concatenate(kind)) for kind in zip(*used))
        data = areas, points
        known = self._known if len(used) == 1 else self._covariances([data])
        covariances = np.append(
            area_covariances(target, self.cells, areas, self.covariance),
            self.covariance.averaged(self.samples.xy[points], nodes),
        )
        variance = float(covariance_field(target, window, self.covariance)[target.mask].mean())
        if self.level_variance:
            units, counts = np.unique(self.cells.unit_at(nodes, of_cells=True), return_counts=True)
            shares = np.vstack([self.cells.shares(areas, units), known.units[points, None] == units])
            covariances += self.level_variance * shares @ counts / len(nodes)
            variance += self.level_variance * float(np.sum((counts / len(nodes)) ** 2))
        return (self._shared or known.system(data)).solve(covariances[None], variance)

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Class means that came from the samples lose those held out too. NaN at samples that were thinned out."""
        classes, shifts = np.zeros(len(self.cells) + 1, np.intp), np.zeros((len(xy), 1))
        if self.source:
            classes[self.cells.area_of[:-1]], classes[-1] = self.source.soil_map.codes, -1
            shifts = self.source.shifts(xy, radii)
        if len(self.samples) > len(self.cells.specks):
            pieces = (
                (some, krige_held_out(self._known, self._data[number], xy[some], radii[some], shifts[some], classes))
                for number, some in self._by_system(xy)
            )
            return Estimate.gather(len(xy), pieces)
        cells = np.floor(self.cells.lattice.position(xy)).astype(np.intp).T
        own = self.cells.label_at(xy)
        inside = np.flatnonzero(own >= 0)
        found = Estimate.gather(len(xy), self._on_cells(cells, inside, True) if len(inside) else ())
        return Estimate(found.mean + shifts[np.arange(len(xy)), classes[own]], found.variance, found.multiplier)

    def _covariances(self, systems: list[DataNumbers], feedback: Feedback = SILENT) -> DataCovariances:
        return DataCovariances(self.cells, self.samples, self.covariance, systems, feedback, self.level_variance)

    def _by_system(self, xy: Floats) -> list[tuple[int, Integers]]:
        if self._shared:
            return list(groups(np.zeros(len(xy), np.intp)))
        return list(groups(self.cells.systems[self.cells.nearest_to(xy)]))

    def _places(self, xy: Floats, of_cells: bool) -> Floats:
        """With their units, if those matter."""
        return np.column_stack([xy, self.cells.unit_at(xy, of_cells)]) if self.level_variance else xy

    def _on_cells(self, cells: Integers, which: Integers, variance: bool) -> Pieces:
        rows, columns = cells[which].T
        xy = self.cells.lattice.centres_of(rows, columns)
        members = self._by_system(xy)
        if sum(len(some) * len(self._data[number][0]) for number, some in members) > MOST_ENTRIES and len(which) > 1:
            for half in paced(np.array_split(which, 2)):
                yield from self._on_cells(cells, half, variance)
            return
        # One convolution for each area, over all the cells whose systems have it.
        tables = [np.empty((len(self._data[number][0]), len(some))) for number, some in members]
        users: dict[int, list[tuple[int, int]]] = {}
        for group, (number, _) in enumerate(members):
            for position, area in enumerate(self._data[number][0].tolist()):
                users.setdefault(area, []).append((group, position))
        for done, (area, uses) in enumerate(users.items()):
            checkpoint(0.5 * done / len(users))
            needed = np.concatenate([members[group][1] for group, _ in uses])
            down, across = rows[needed], columns[needed]
            top, left = down.min(), across.min()
            window = self.cells.lattice.window(top, left, down.max() - top + 1, across.max() - left + 1)
            values = covariance_field(self.cells[area], window, self.covariance)[down - top, across - left]
            start = 0
            for group, position in uses:
                tables[group][position] = values[start : start + tables[group].shape[1]]
                start += tables[group].shape[1]
        own, places = self.cells.label_at(xy), self._places(xy, of_cells=True)
        for done, ((number, some), table) in enumerate(zip(members, tables)):
            checkpoint(0.5 + 0.5 * done / len(members))
            yield which[some], self._solve(self._data[number], places[some], table.T, own[some], variance)

    def _at_points(self, xy: Floats, which: Integers, variance: bool) -> Pieces:
        xy = xy[which]
        own, places = self.cells.area_at(xy), self._places(xy, of_cells=False)
        # A point between the cell centres stands in for a cell of its area, so it shares the nugget as a cell does.
        lattice = self.cells.lattice
        nearest_centres = lattice.centres_of(*np.floor(lattice.position(xy)))
        apart = np.hypot(*(xy - nearest_centres).T) > self.covariance.tolerance
        if len(self.samples):
            apart &= cKDTree(self.samples.xy).query(xy)[0] > self.covariance.tolerance
        for number, some in self._by_system(xy):
            areas = self._data[number][0]
            table = np.array([self.covariance.averaged(xy[some], self.cells[area].centres()) for area in areas]).T
            inside = (self.cells.shares(areas, own[some]) > 0).T & apart[some, None]
            table += np.where(inside, self.covariance.model.nugget / self.cells.counts[areas], 0.0)
            yield which[some], self._solve(self._data[number], places[some], table, own[some], variance)

    def _solve(self, data: DataNumbers, places: Floats, with_areas: Floats, own: Integers, variance: bool) -> Estimate:
        known, system = self._known, self._shared or self._known.system(data)
        areas, samples = data[0], known.places[data[1]]
        pieces = []
        for patch in chunks(len(places), 1, PATCH):
            checkpoint()
            targets, to_areas = places[patch], with_areas[patch]
            near = within_reach(samples, targets[:, :UNIT], self.covariance.reach) if len(samples) > 100 else None
            if self.level_variance:
                to_areas = to_areas + self.level_variance * self.cells.shares(areas, targets[:, UNIT].astype(np.intp)).T
                if near is not None:
                    near = np.union1d(near, np.flatnonzero(np.isin(samples[:, UNIT], targets[:, UNIT])))
            active = None if near is None else np.append(np.arange(len(areas)), len(areas) + near)
            with_samples = covariances_with(known.kernel, targets, samples if near is None else samples[near])
            covariances = np.hstack([to_areas, with_samples])
            estimate = system.solve(covariances, known.variance if variance else None, active)
            if self.weights:
                sums = self._weight_sums(system, data, covariances, active, own[patch])
                estimate = replace(estimate, extras={"weights": sums})
            pieces.append((patch, estimate))
        return Estimate.gather(len(places), pieces)

    def _weight_sums(
        self, system: KrigingSystem, data: DataNumbers, covariances: Floats, active: Integers | None, own: Integers
    ) -> Floats:
        areas, points = data
        owners, owner = np.unique(own, return_inverse=True)
        is_sample = np.append(np.zeros(len(areas)), points >= len(self.cells.specks))
        is_owner = np.append(areas, np.full(len(points), -2))[:, None] == owners
        sums = system.weight_sums(covariances, np.column_stack([is_sample, is_owner]), active)
        of_samples, of_own = sums[:, 0], sums[np.arange(len(own)), owner + 1]
        return np.array([of_samples, of_own, 1 - of_samples - of_own])


def without_double_counting(kriging: AreaKriging, count: int | None = None) -> CheckedPredictor:
    """Area-and-point kriging, with true variances also if its areal values came from its own samples."""
    if kriging.source is None:
        return kriging
    if kriging.level_variance:
        return with_class_levels(kriging, kriging.source, kriging.covariance.model, Neighbourhood(count), True)
    return SameSamples(kriging, OrdinaryKriging(kriging.source.samples, kriging.covariance.model, Neighbourhood(count)))
