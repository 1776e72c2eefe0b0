"""Joint realisations of linked properties, each under its own draw of model and transform.

A realisation is an unconditional field of its own model, plus the kriging of what that field misses at the samples.
The weights are those of the mean model, so all realisations share their cost.
Over all the models, the variance of those errors is the kriging variance of the mean model.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, chunks, groups
from ..averaging.places import Places
from ..averaging.solvers import solver_of_sets
from ..grid import Grid
from ..kriging.support import Supports
from ..samples import same_place
from ..tasks import checkpoint, paced, portion
from .completion import LinkedProperty, complete
from .modelfield import FieldPlaces, ModelField

SAMPLES, MODELS, CELLS = range(3)  # what random numbers are for
BATCH = 70_000  # values that are transformed at once


class JointSimulator:
    """Draws `count` realisations on any tile. If `mirrored`, each pair has one model and opposite errors."""

    def __init__(self, properties: Sequence[LinkedProperty], count: int, seed: int, mirrored: bool = False) -> None:
        self.count, self.seed = count, seed
        with portion(0, 0.3):
            places, completed = complete(properties, count, np.random.default_rng([seed, SAMPLES]))
        self._simulators: list[_PropertySimulator] = []
        with portion(0.3, 1):
            for number in paced(range(len(properties))):
                own, regressors = completed[number], []
                for other in properties[number].predictors:
                    values = completed[other].values[np.searchsorted(completed[other].rows, own.rows)]
                    regressors.append(properties[other].posterior.transform.working(properties[other].clip(values)))
                rng = np.random.default_rng([seed, MODELS, number])
                self._simulators.append(
                    _PropertySimulator(properties[number], places[own.rows], own.values, regressors, mirrored, rng)
                )

    def on_tile(self, tile: Grid, wanted: Flags, places: Places) -> list[Floats]:
        """Each property (dates, realisations, m) at the wanted cells, which are these `places`."""
        corner = tile.first_row % 2**32, tile.first_column % 2**32
        return self._drawn(places, lambda number: _Cells(tile, wanted, [self.seed, CELLS, number, *corner]))

    def in_areas(self, nodes: Places, owners: Integers) -> list[Floats]:
        """The same at nodes that stand for some areas, in the order of their `owners`."""
        return self._drawn(nodes, lambda number: _AreaNodes(owners, [self.seed, CELLS, number]))

    def _drawn(self, places: Places, layout_of: Callable[[int], _Cells | _AreaNodes]) -> list[Floats]:
        drawn: list[Floats] = []
        for number, simulator in enumerate(paced(self._simulators)):
            predictors = [(self._simulators[other].linked, drawn[other]) for other in simulator.linked.predictors]
            drawn.append(simulator.at(places, layout_of(number), predictors))
        return drawn


class _Cells:
    """The `wanted` cells of a `tile`. Each has a nugget of its own."""

    def __init__(self, tile: Grid, wanted: Flags, seed: Sequence[int]) -> None:
        self.tile, self.wanted, self._rng = tile, wanted, np.random.default_rng(seed)

    def noise(self, dates: int, count: int) -> Floats:
        return self._rng.standard_normal((dates, count), np.float32)


class _AreaNodes:
    """Nodes whose nuggets cancel in each area, as those of all its points do. No area depends on the others."""

    tile = wanted = None

    def __init__(self, owners: Integers, seed: Sequence[int]) -> None:
        self._owners, self._support, self._seed = owners, Supports.of_groups(owners, owners[-1] + 1), seed
        self._position, self._draws = np.arange(len(owners)) - np.searchsorted(owners, owners), 0

    def noise(self, dates: int, count: int) -> Floats:
        self._draws += 1
        rng = np.random.default_rng([*self._seed, self._draws])
        noise = rng.standard_normal((self._position.max() + 1, dates))[self._position]
        return (noise - self._support.means(noise)[self._owners]).T.astype(np.float32)


class _PropertySimulator:
    """From true `values` (n, realisations) at some `places`, and each of the `regressors` in the same shape."""

    def __init__(
        self,
        linked: LinkedProperty,
        places: Places,
        values: Floats,
        regressors: Sequence[Floats],
        mirrored: bool,
        rng: np.random.Generator,
    ) -> None:
        self.linked, self.scaling, posterior = linked, linked.posterior.scaling, linked.posterior
        self._sharing, count = 2 if mirrored else 1, values.shape[1]
        self._draws = posterior.draw(-(-count // self._sharing), rng)
        self._fields = [ModelField(draw.model, rng) for draw in self._draws]
        self._dates = self._fields[0].dates
        # The two dates of a place share its noise, and so does a cell whose centre is there.
        xy, at_place = np.unique(places.xy, axis=0, return_inverse=True)
        self._origin, self._tree, self._tolerance = xy.mean(axis=0), cKDTree(xy), same_place(xy)
        self._noise = rng.standard_normal((len(self._fields), self._dates, len(xy)), np.float32)

        where, rows = FieldPlaces(self.scaling.coordinates(places), self._origin), np.arange(len(places))
        dates = np.zeros(len(places), np.intp) if places.dates is None else places.dates
        fields = np.array(
            [
                self._fields[number].at(where, self._noise[number][:, at_place.ravel()])[dates, rows]
                for number in paced(range(len(self._fields)))
            ]
        )
        residuals = np.empty((count, len(places)))
        for number, own in enumerate(residuals):
            draw = self._draws[number // self._sharing]
            own[:] = draw.model.transform.working(values[:, number])
            for coefficient, regressor in zip(draw.coefficients, regressors):
                own -= coefficient * regressor[:, number]
        self._members, self._spread = [], math.sqrt(posterior.inflation)
        for member, own in groups(np.array([draw.member for draw in self._draws])):
            sets = [
                residuals[number] - sign * self._spread * fields[draw]
                for draw in own.tolist()
                for number, sign in zip(self._realisations_of(draw, count), (1, -1))
            ]
            model = posterior.draws.members[member]
            self._members.append((own, solver_of_sets(model, self.scaling, places, np.transpose(sets))))

        each = [self._draws[number // self._sharing] for number in range(count)]
        self._coefficients = np.array([draw.coefficients for draw in each], np.float32)
        self._by_scale = [
            (each[numbers[0]].model.transform, numbers)
            for _, numbers in groups(np.array([id(draw.model.transform) for draw in each]))
        ]
        measured = posterior.data.samples.values[posterior.data.representative]
        usual = posterior.transform.working(measured)
        self._unseen, self._count = posterior.unseen, count
        scales = [draw.model.transform.working(measured).std() / (usual.std() or 1.0) for draw in self._draws]
        self._unseen_scores = scales * rng.standard_normal(len(self._draws))

    def at(
        self, places: Places, layout: _Cells | _AreaNodes, predictors: Sequence[tuple[LinkedProperty, Floats]]
    ) -> Floats:
        precision = np.float32 if self._dates == 1 else np.float64  # a change is a small difference of large values
        result = np.empty((self._dates, self._count, len(places)), precision)
        with portion(0, 0.7):
            self._fill_with_residuals(result, places, layout)
        for scale, numbers in self._by_scale:  # several at once, or threads would mostly wait for the interpreter lock
            for some in (numbers[part] for part in chunks(len(numbers), len(places), BATCH)):
                checkpoint()
                working = result[:, some]
                for coefficients, (other, values) in zip(self._coefficients[some].T, predictors):
                    working += coefficients[:, None] * other.posterior.transform.working(values[:, some])
                result[:, some] = self.linked.clip(scale.back(working))
        return result

    def _fill_with_residuals(self, result: Floats, places: Places, layout: _Cells | _AreaNodes) -> None:
        """Each realisation on its own working scale, less what its predictors add."""
        where = FieldPlaces(self.scaling.coordinates(places), self._origin, layout.tile, layout.wanted)
        distance, nearest = self._tree.query(places.xy, p=np.inf, distance_upper_bound=2 * self._tolerance)
        sampled, unseen = np.flatnonzero(distance <= self._tolerance), np.sqrt(self._unseen.variance(places))
        unseen[sampled] = 0.0
        beyond = unseen.any()
        dated = [places] if self._dates == 1 else [places.at_date(0), places.at_date(1)]
        for draws, kriging in paced(self._members):
            kriged = zip(*(kriging.sets_at(own) for own in dated))
            for position, draw in enumerate(draws.tolist()):
                checkpoint(position / len(draws))
                noise = layout.noise(self._dates, len(places))
                noise[:, sampled] = self._noise[draw][:, nearest[sampled]]
                field = self._spread * self._fields[draw].at(where, noise)
                if beyond:
                    field += self._unseen_scores[draw] * unseen
                for number, combine in zip(self._realisations_of(draw, self._count), (np.add, np.subtract)):
                    for date, own in enumerate(next(kriged)):
                        combine(own, field[date], out=result[date, number])

    def _realisations_of(self, draw: int, count: int) -> range:
        return range(self._sharing * draw, min(self._sharing * (draw + 1), count))
