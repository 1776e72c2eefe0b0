"""Sequential simulation of classes, by BME or by indicator kriging (Brus and Heuvelink 2007, 5.3 and 6.3).

Left alone, such a simulation drifts. Drawn neighbours have already absorbed the map, so using it again counts it
twice; products of ratios, like clipped indicators, wear rare classes away; and both leave stray cells. So the
probabilities of each group of cells are calibrated before they are drawn from (`Calibration`).
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Flags, Floats, Integers, chunks, subset
from ..classes.bme import BmeClasses, powers
from ..classes.correlation import IndicatorVariograms, PointPairs
from ..classes.indicator import IndicatorKriging, indicator_form, valid_probabilities
from ..classes.maxentropy import check_exact_size
from ..classes.plots import DensePlots
from ..grid import Grid
from ..kriging.weights import Weights
from ..mapping import UnitLookup
from ..products import row_matrix
from ..tasks import checkpoint
from ..validation.remedies import is_classical
from .calibration import Calibration
from .facets import Facets, FacetShares
from .fixedcalibration import FixedCalibration
from .path import MASKED_FROM, Leg, Path, cells_holding, check_neighbours, leg_weights
from .shares import UnitShares
from .uncertain import uncertain_leg

ENTRIES = 300_000
LEAST_COMPONENT = 0.01  # the share under which a class counts as hardly there
UNCLIPPED = 0.01  # of its prior, which a class keeps whatever its neighbours

Chances = Callable[[slice, Integers, Floats], Floats]
"""Unscaled probabilities (classes, m, r) for a run of a leg's cells, given their neighbours' classes (m, r, k) and the
priors (m, k + 1, classes) of the cells and then their neighbours."""


class SequentialClasses:
    """What a whole grid and a tiled one share. `cells` stand for the `count` wanted ones.

    If it is `conditional`, the cell that holds a sample takes the sample's class. With `trust_models`, the pattern to
    reproduce is that of the indicator variograms, and not that of the samples.

    The `lookup` gives each cell's row of the `table` of priors: its map unit or, with covariates, its facet.
    """

    item_bytes = 2

    def __init__(
        self,
        method: BmeClasses | IndicatorKriging,
        grid: Grid,
        cells: Integers,
        count: int,
        conditional: bool,
        trust_models: bool,
    ) -> None:
        self.method, self.grid, self.calibrated = method, grid, not is_classical()
        observations, prior = method.observations, method.prior
        if isinstance(method, BmeClasses) and method.exact:
            check_exact_size(len(observations.legend), method.count, count // 4)
        check_neighbours(method.count)
        used, places = len(observations) if conditional else 0, grid.centres_at(cells)
        facets = Facets(prior, prior.covariates, places) if prior.covariates else None
        self.lookup: UnitLookup | None = facets or (prior.map.lookup if prior.map else None)
        self.table: Floats = facets.table if facets else prior.table
        observed_units = facets.observed if facets else prior.units
        self.codes, self.xy = observations.codes[:used], observations.xy[:used].copy()
        self.plots = observations.plots if used == len(observations.codes) else DensePlots.among(self.xy)
        self.fixed, self.fixed_by = cells_holding(grid, self.xy[: len(self.codes)])
        self.xy[self.fixed_by], self.observed_units = (
            grid.centres_at(self.fixed),
            observed_units[:used].astype(np.int32),
        )
        self.from_map = np.log((self.table + 1e-4) / (prior.table[-1] + 1e-4)).astype(np.float32)
        if isinstance(method, BmeClasses):
            self._covariance = method.covariance
        else:  # that of the most indicators
            self._covariance = max(method.systems, key=lambda system: len(system[1]))[0]
            self._disagreement = _disagreement(method, grid, trust_models)
        # An uncertain observation gets a class in each realisation, and is exact from then on.
        self._uncertain = None
        if used > len(self.codes):
            self._uncertain = uncertain_leg(observations, self.xy, method.count, self._covariance, prior.proportions)
        search = method.search if conditional else None
        shares = UnitShares.of(observations, prior, self._covariance, search, grid, cells, prior.units_at(places))
        self.shares: UnitShares | FacetShares = shares
        if facets:
            self.shares = FacetShares.of(facets, shares, observations, self._covariance, search, places)

    def start(self, runs: int, rng: np.random.Generator) -> tuple[Integers, Floats]:
        """The classes (observations, runs), and the shares that each run is to have."""
        observed, shares = np.zeros((len(self.xy), runs), np.uint8), self.shares.draw(runs, rng)
        observed[: len(self.codes)] = self.codes[:, None]
        if self._uncertain:
            leg, likelihoods = self._uncertain
            self.walk(leg, observed, self.observed_units, Calibration(shares, held=False), rng, likelihoods)
        return observed, shares

    def walk(
        self,
        leg: Leg,
        state: Integers,
        node_units: Integers,
        calibration: Calibration | FixedCalibration,
        chance: np.random.Generator | Floats,
        likelihoods: Floats | None = None,
    ) -> None:
        """Draw the cells of a leg into `state` (nodes, runs), by a generator or by the cells' own uniform numbers."""
        runs, width, table = state.shape[1], self.method.count, self.table.astype(np.float32)
        weights = leg_weights(leg, self._covariance)
        chances, linear = self._chances(leg, weights), weights.weights.astype(np.float32)
        agreement = (linear * self._agreement(np.linalg.norm(leg.offsets, axis=-1))).sum(axis=1)
        left = 1 - linear.sum(axis=1)
        tiled_bme = isinstance(calibration, FixedCalibration) and isinstance(self.method, BmeClasses)
        for run in leg.groups(ENTRIES // (runs * max(len(table[0]), width))):
            cells, neighbours, pattern = leg.cells[run], leg.neighbours[run], leg.pattern[run]
            classes = np.ascontiguousarray(state.take(neighbours, axis=0).transpose(0, 2, 1))
            units = node_units.take(np.column_stack([cells, neighbours]))
            priors, own = table.take(units[:, :1] if tiled_bme else units, axis=0), linear.take(pattern, axis=0)
            votes = row_matrix(np.repeat(own, runs, axis=0), classes.reshape(-1, width), len(table[0]))
            found = chances(run, classes, priors)
            votes = votes.toarray().T.copy().reshape(found.shape)
            if isinstance(calibration, FixedCalibration):
                absorbed = (1 - left[pattern]) * self.from_map.T.take(units[:, 0], axis=1)
                edges = absorbed - (row_matrix(own, units[:, 1:] % len(table), len(table)) @ self.from_map).T
                if tiled_bme:  # BME would count the map again, though the neighbours have absorbed it
                    found *= np.exp(-absorbed)[..., None]
                calibration.apply(found, votes, edges, units[:, 0], agreement[pattern].mean())
            elif self.calibrated:
                trend = np.einsum("mk,mkc->mc", own, priors[:, :1] - priors[:, 1:])
                calibration.apply(found, votes, trend, units[:, 0], agreement[pattern].mean(), left[pattern])
            if likelihoods is not None:
                found = (found + np.float32(1e-6)) * likelihoods[:, run, None]
            uniform = chance[cells] if isinstance(chance, np.ndarray) else chance.random(found.shape[1:], np.float32)
            state[cells] = _picked(found, uniform)

    def _agreement(self, distance: Floats) -> Floats:
        """The probability that two places have the same class."""
        if isinstance(self.method, BmeClasses):
            return self.method.two_point.agreement[self.method.two_point.steps(distance)]
        return 1 - np.interp(distance, *self._disagreement)

    def _chances(self, leg: Leg, weights: Weights) -> Chances:
        if isinstance(self.method, IndicatorKriging):
            return _indicator_chances(self.method, leg)
        return _exact_chances(self.method, leg) if self.method.exact else _fast_chances(self.method, leg, weights)


class ClassSimulator(SequentialClasses):
    """A `Simulator` of class codes.

    If only some cells are wanted `in_detail`, the finest levels are drawn there alone, and keep the shares they find.
    """

    def __init__(
        self,
        method: BmeClasses | IndicatorKriging,
        grid: Grid,
        wanted: Flags,
        conditional: bool = True,
        trust_models: bool = False,
        in_detail: Flags | None = None,
    ) -> None:
        cells = np.flatnonzero(wanted)
        super().__init__(method, grid, cells[subset(len(cells), 20_000)], len(cells), conditional, trust_models)
        self.wanted = wanted if in_detail is None else in_detail
        self._held_above = 0 if np.array_equal(self.wanted, wanted) else MASKED_FROM
        self.path = Path(grid, self.wanted, method.count, self.xy, self.fixed, self.plots)
        self.units = np.append(cell_units(self.lookup, grid), self.observed_units)

    def draw(self, numbers: range, rng: np.random.Generator) -> Integers:
        state = np.zeros((self.path.nodes, len(numbers)), np.uint8)
        state[self.grid.size :], shares = self.start(len(numbers), rng)
        state[self.fixed] = self.codes[self.fixed_by, None]
        calibration = Calibration(shares)
        for leg in self.path.legs(rng):
            calibration.held = leg.step > self._held_above
            self.walk(leg, state, self.units, calibration, rng)
        return state[: self.grid.size]


def cell_units(lookup: UnitLookup | None, grid: Grid) -> Integers:
    """The map unit of every cell, row by row."""
    units = np.full(grid.shape, -1, np.int32)
    if lookup is None:
        return units.ravel()
    for tile in grid.tiles(512):
        checkpoint()
        units[grid.slices(tile)] = lookup.on_tile(tile, np.ones(tile.shape, bool)).reshape(tile.shape)
    return units.ravel()


def draw_classes(chances: Floats, rng: np.random.Generator) -> Integers:
    """A class for each place, from unscaled probabilities (classes, ...), which are overwritten."""
    return _picked(chances, rng.random(chances.shape[1:], np.float32))


def _picked(chances: Floats, uniform: Floats) -> Integers:
    for code in range(1, len(chances)):
        chances[code] += chances[code - 1]
    point = uniform * chances[-1]
    drawn = np.zeros(chances.shape[1:], np.uint8)
    for cumulative in chances[:-1]:
        drawn += cumulative <= point
    return drawn


def _fast_chances(bme: BmeClasses, leg: Leg, weights: Weights) -> Chances:
    count = len(bme.observations.legend)
    rows = (bme.two_point.steps(np.linalg.norm(leg.offsets, axis=-1)) * count).astype(np.int32)
    power, table = powers(weights).astype(np.float32), bme.log_ratios.reshape(-1, count).astype(np.float32)

    def chances(run: slice, classes: Integers, priors: Floats) -> Floats:
        pattern, width = leg.pattern[run], classes.shape[-1]
        shares = np.repeat(power[pattern], classes.shape[1], axis=0)
        logs = row_matrix(shares, (rows[pattern, None] + classes).reshape(-1, width), len(table)) @ table
        logs = np.ascontiguousarray(logs.T).reshape(count, *classes.shape[:2])
        logs += np.log(priors[:, 0].T + 1e-20)[..., None]
        logs -= logs.max(axis=0)
        return np.exp(logs, out=logs)

    return chances


def _exact_chances(bme: BmeClasses, leg: Leg) -> Chances:
    count, width = len(bme.observations.legend), leg.offsets.shape[1]
    places, present = np.insert(leg.offsets, 0, 0.0, axis=1), np.insert(leg.present, 0, True, axis=1)
    entries = count ** (width + 1)

    def tables_of(patterns: Integers) -> Floats:
        parts = (patterns[part] for part in chunks(len(patterns), entries, 200_000))
        solved = [bme.tables(places[p], present[p], 1e-4).reshape(count, -1, len(p)) for p in parts]
        tables = np.concatenate(solved, axis=2) + 1e-200
        return (tables / tables.sum(axis=0)).astype(np.float32)

    every = tables_of(np.arange(len(places))) if len(places) * entries <= 10_000_000 else None

    def chances(run: slice, classes: Integers, priors: Floats) -> Floats:
        combination, pattern = classes.astype(np.intp) @ count ** np.arange(width)[::-1], leg.pattern[run]
        result = np.empty((count, *classes.shape[:2]), np.float32)
        patterns, number = np.unique(pattern, return_inverse=True)
        for part in chunks(len(patterns), entries, 10_000_000):
            some = np.flatnonzero((number >= part.start) & (number < part.stop))
            tables, own = (tables_of(patterns[part]), number - part.start) if every is None else (every, pattern)
            result[:, some] = tables[:, combination[some], own[some, None]]
        return (result + 1e-12) * (priors[:, 0] / bme.two_point.proportions).T[..., None].astype(np.float32)

    return chances


def _indicator_chances(kriging: IndicatorKriging, leg: Leg) -> Chances:
    indicators = indicator_form(np.eye(len(kriging.observations.legend), dtype=np.float32), kriging.ordered)
    systems = [
        (leg_weights(leg, c, kriging.ordinary).weights.astype(np.float32), columns) for c, columns in kriging.systems
    ]

    with_components = kriging.prior.described.any()

    def chances(run: slice, classes: Integers, priors: Floats) -> Floats:
        means, (cells, runs, width) = indicator_form(priors, kriging.ordered), classes.shape
        estimates = np.empty((means.shape[-1], cells, runs), np.float32)
        for all_weights, columns in systems:
            weights = all_weights[leg.pattern[run]]
            matrix = row_matrix(np.repeat(weights, runs, axis=0), classes.reshape(-1, width), len(indicators))
            trend = means[:, 0, columns] - np.einsum("mk,mkc->mc", weights, means[:, 1:, columns])
            estimates[columns] = (matrix @ indicators[:, columns]).T.reshape(-1, cells, runs) + trend.T[..., None]
        found = valid_probabilities(estimates, kriging.ordered)
        if with_components:  # no neighbour brings in a class that a unit lacks, and clipping rules out none that it has
            own = priors[:, 0].T[..., None]
            found = found * np.minimum(own / LEAST_COMPONENT, 1) + UNCLIPPED * own
        return found.astype(np.float32)

    return chances


def _disagreement(kriging: IndicatorKriging, grid: Grid, trust_models: bool) -> tuple[Floats, Floats]:
    """Distances, and the probability that the classes differ at each, from the variogram of all classes together."""
    observations = kriging.observations
    distance, shares = np.linspace(0, 1, 1000) ** 2 * max(grid.shape) * grid.cell_size * 2, kriging.prior.proportions
    if (trust_models or kriging.prior.lacks_samples) and all(model.bounded for model in kriging.models):
        gammas = [np.mean([model.gamma(distance, a) for a in range(0, 180, 15)], axis=0) for model in kriging.models]
        means = indicator_form(shares, kriging.ordered)
        gamma = np.average([g / m.sill for g, m in zip(gammas, kriging.models)], axis=0, weights=means * (1 - means))
    else:
        pairs = PointPairs.among(observations.exact_xy, plots=observations.plots)
        residuals = observations.indicators(pairs.used) - observations.proportions
        gamma = IndicatorVariograms(pairs, residuals, observations.in_clean_patches).fit().gamma(distance)
    return distance, gamma * (1 - shares @ shares)
