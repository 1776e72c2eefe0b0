"""A Markov random field of classes, drawn by the Gibbs sampler (Brus and Heuvelink 2007, chapter 7).

The probability of a map is proportional to exp(sum of each cell's field + sum over adjacent cells of their classes'
interaction). With symmetric interactions that is a proper joint distribution, a Potts model.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Flags, Floats, Integers, chunks
from ..classes.bme import BmeClasses
from ..classes.prediction import class_tiles
from ..classes.twopoint import with_margins
from ..grid import Grid
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..tasks import checkpoint, paced, portion, run_task
from .batches import batch_size
from .classes import cell_units, draw_classes
from .classpart import PartSimulator
from .path import cells_holding

BURN_IN = 10
THINNING = 10
PER_CHAIN = 1  # realisations; more share their coarse pattern
CALIBRATION_SWEEPS = 15
CALIBRATION_ROUNDS = 8
CALIBRATION_CELLS = 200_000
LAG_WEIGHTS = {1: 0.6, 3: 0.2, 6: 0.2}  # in cells; the tether holds the pattern beyond
STRONGEST_INTERACTION = 2.0  # with more, patches freeze into rectangles
TETHER_WIDTH = 1.25  # in cells: the standard deviation of the moving window
TETHER_FLOOR = 3e-4  # the share of a class that the window lacks, which may still appear
TETHER_GAIN = 0.5  # how hard a unit's lost share is pulled back in one sweep; much more overshoots
TETHER_ENTRIES = 4_000_000
MOST_FIELD_ENTRIES = 150_000_000


class Tether:
    """Holds each chain to the coarse pattern of its start, and to that start's class shares in the map `units`.

    All chains share one field, so sweeps would otherwise draw them together, and shares would seem too certain. So
    each gets a field of its own: half the log of its start's class shares in a moving window.
    """

    def __init__(self, lattice: Lattice, units: Integers, state: Integers, interactions: Floats) -> None:
        self._free, self._units = lattice.free, units
        self._by_unit = np.ones((len(interactions), int(units.max()) + 1, state.shape[1]), np.float32)
        self._start = self._counts(state)
        self._by_cell = lattice.local_shares(state, len(interactions))
        self._by_cell += np.float32(TETHER_FLOOR)
        np.sqrt(self._by_cell, out=self._by_cell)
        # A missing neighbour has the class that the cell starts with. If it counted for nothing, a class that shuns
        # the others would gather along the edge.
        rim = np.flatnonzero(lattice.missing)
        self._by_cell[:, rim] *= np.exp(interactions[:, state[rim]] * lattice.missing[rim, None])

    def factors(self, cells: Integers) -> Floats:
        """On the chances (classes, cells, chains)."""
        return self._by_cell.take(cells, axis=1) * self._by_unit.take(self._units[cells], axis=1)

    def pull(self, state: Integers) -> None:
        self._by_unit *= (self._start / self._counts(state)) ** TETHER_GAIN
        self._by_unit /= self._by_unit.max(axis=0)
        np.maximum(self._by_unit, 1e-6, out=self._by_unit)

    def _counts(self, state: Integers) -> Floats:
        (classes, count, _), units = self._by_unit.shape, self._units[self._free]
        chains = state[self._free].T
        counts = [np.bincount(chain.astype(np.intp) * count + units, minlength=classes * count) for chain in chains]
        return np.transpose(counts).reshape(self._by_unit.shape).astype(np.float32) + 5


class Lattice:
    """The `wanted` cells of a grid, each tied to the four beside it. States are (cells + 1, chains) arrays of codes.

    The last row stands for every missing neighbour, and holds the code after the last class.
    """

    def __init__(self, wanted: Flags, fixed: Integers) -> None:
        numbers = np.arange(wanted.size, dtype=np.int32).reshape(wanted.shape)
        numbers = np.pad(np.where(wanted, numbers, -1), 1, constant_values=-1)
        free = wanted.copy()
        free.flat[fixed] = False
        black = np.add.outer(*map(np.arange, wanted.shape)) % 2 == 0
        sides = numbers[:-2, 1:-1], numbers[2:, 1:-1], numbers[1:-1, :-2], numbers[1:-1, 2:]
        # Cells of one colour of a checkerboard do not touch, so they are all updated at once.
        self.colours = [
            (np.flatnonzero(some), np.array([side[some] for side in sides])) for some in (free & black, free & ~black)
        ]
        self.wanted, self.free = wanted, np.flatnonzero(free)
        self.missing = (np.sum([side < 0 for side in sides], axis=0, dtype=np.uint8) * free).ravel()

    def sweep(
        self,
        state: Integers,
        field: Floats,
        interactions: Floats,
        rng: np.random.Generator,
        tether: Tether | None = None,
    ) -> None:
        """Draw every free cell anew, given its neighbours. `field` is (classes, cells)."""
        count = len(interactions)
        factors = np.pad(np.exp(interactions - interactions.mean()), ((0, 0), (0, 1)), constant_values=1.0)
        two_sides = (factors[:, :, None] * factors[:, None, :]).reshape(count, -1).astype(np.float32)
        for cells, sides in self.colours:
            for part in chunks(len(cells), count * state.shape[1], 300_000):
                checkpoint()
                north, south, west, east = state[sides[:, part]]
                chances = two_sides.take(north.astype(np.intp) * (count + 1) + south, axis=1)
                chances *= two_sides.take(west.astype(np.intp) * (count + 1) + east, axis=1)
                own = field[:, cells[part]]
                chances *= np.exp(own - own.max(axis=0))[..., None]
                if tether:
                    chances *= tether.factors(cells[part])
                state[cells[part]] = draw_classes(chances, rng)
        if tether:
            tether.pull(state)

    def local_shares(self, state: Integers, count: int) -> Floats:
        """Each class's share (classes, cells, chains) of the wanted cells in a Gaussian window about each cell."""
        codes, wanted = state[:-1].reshape(*self.wanted.shape, -1), self.wanted[..., None]
        shares, widths = np.empty((count, *codes.shape), np.float32), (TETHER_WIDTH, TETHER_WIDTH, 0)
        for code, own in enumerate(shares):
            checkpoint()
            ndimage.gaussian_filter((codes == code) & wanted, widths, output=own, mode="constant")
        shares /= np.maximum(shares.sum(axis=0), 1e-12)
        return shares.reshape(count, -1, codes.shape[-1])

    def pair_shares(self, state: Integers, count: int, lag: int = 1) -> Floats:
        """The symmetric table of the classes of cells `lag` apart along rows and columns; zeros if there are none."""
        codes = np.where(self.wanted[..., None], state[:-1].reshape(*self.wanted.shape, -1), count).astype(np.uint16)
        table = np.zeros((count + 1) ** 2)
        for view in (codes, codes.swapaxes(0, 1)):
            table += np.bincount((view[lag:] * np.uint16(count + 1) + view[:-lag]).ravel(), minlength=len(table))
        table = table.reshape(count + 1, -1)[:count, :count]
        return (table + table.T) / max(2 * table.sum(), 1)


@dataclass(frozen=True)
class Parameters:
    """A cell's field is `tempering` times its log probabilities from samples and map, plus its unit's `levels`."""

    interactions: Floats
    levels: Floats
    tempering: float


class PottsSimulator:
    """A `Simulator` of class codes, with parameters calibrated to the two-point probabilities at a few cells' distance.

    Each chain starts from its own sequential realisation. It gives its first realisation after `burn_in` sweeps, and
    up to `per_chain` in all, `thinning` sweeps apart. `traces` collects, for the first realisation's batch, the share
    of adjacent cells that agree and then each class's share, after every sweep.
    """

    item_bytes = 4

    def __init__(
        self,
        bme: BmeClasses,
        grid: Grid,
        wanted: Flags,
        conditional: bool = True,
        *,
        burn_in: int = BURN_IN,
        thinning: int = THINNING,
        per_chain: int = PER_CHAIN,
        seed: int = 0,
        feedback: Feedback = SILENT,
    ) -> None:
        self.grid, self.wanted, self.count = grid, wanted, len(bme.observations.legend)
        if grid.size * self.count > MOST_FIELD_ENTRIES:
            raise SoilGeostatError(
                tr(
                    "A Markov field of {classes} classes on {cells:,} cells needs too much memory. Use larger cells.",
                    classes=self.count,
                    cells=grid.size,
                )
            )
        self.burn_in, self.thinning, self.per_chain = burn_in, thinning, per_chain
        self.start = run_task(lambda: PartSimulator(bme, grid, wanted, conditional), Stage(feedback, 0, 0.05))
        self.item_bytes = max(self.item_bytes, self.start.item_bytes)
        self._table, self.reads_files = self.start.whole.table, self.start.reads_files
        self.lattice = Lattice(wanted, cells_holding(grid, self.start.whole.xy)[0])  # also of uncertain observations
        units = run_task(lambda: cell_units(self.start.whole.lookup, grid), Stage(feedback, 0.05, 0.05))
        self._units = units % len(self._table)
        self.evidence = np.log(self._probabilities(bme, conditional, Stage(feedback, 0.05, 0.4)) + np.float32(1e-4))
        self.targets = bme.two_point.at(grid.cell_size * np.array(list(LAG_WEIGHTS)))
        self.parameters = run_task(
            lambda: self._calibrate(np.random.default_rng([seed, 2**32 - 1])), Stage(feedback, 0.4, 1)
        )
        self.field = self._field(self.parameters)
        self.traces: list[Floats] = []

    def draw(self, numbers: range, rng: np.random.Generator) -> Integers:
        with portion(0, 0.6):
            starts = self._chains(math.ceil(len(numbers) / self.per_chain), rng)
        rounds = math.ceil(len(numbers) / starts.shape[1])
        drawn = np.empty((self.grid.size, rounds, starts.shape[1]), np.uint8)
        with portion(0.6, 1):
            for part in paced(list(chunks(starts.shape[1], self.field.size, TETHER_ENTRIES))):
                traced = numbers.start == 0 and part.start == 0
                drawn[..., part] = self._run(starts[:, part].copy(), rounds, traced, rng)
        return drawn.reshape(self.grid.size, -1)[:, : len(numbers)]

    def _run(self, state: Integers, rounds: int, traced: bool, rng: np.random.Generator) -> Integers:
        """So many realisations of each of some chains, as (cells, rounds, chains)."""
        interactions, drawn = self.parameters.interactions, []
        tether = Tether(self.lattice, self._units, state, interactions)
        for sweep in paced(range(1, self.burn_in + self.thinning * (rounds - 1) + 1)):
            self.lattice.sweep(state, self.field, interactions, rng, tether)
            if traced:
                pairs = self.lattice.pair_shares(state[:, :4], self.count)
                self.traces.append(np.append(np.trace(pairs), pairs.sum(axis=0)))
            if sweep >= self.burn_in and (sweep - self.burn_in) % self.thinning == 0:
                drawn.append(state[:-1].copy())
        return np.stack(drawn, axis=1)

    def _chains(self, count: int, rng: np.random.Generator) -> Integers:
        return np.vstack([self.start.draw(range(count), rng), np.full((1, count), self.count, np.uint8)])

    def _probabilities(self, bme: BmeClasses, conditional: bool, feedback: Feedback) -> Floats:
        result = self._table.T.astype(np.float32)[:, self._units].reshape(-1, *self.grid.shape)
        for tile, layers in class_tiles(bme, self.grid, None, feedback) if conditional else ():
            result[(slice(None), *self.grid.slices(tile))] = layers["probabilities"]
        return result.reshape(self.count, -1)

    def _field(self, parameters: Parameters) -> Floats:
        return np.float32(parameters.tempering) * self.evidence + parameters.levels.astype(np.float32)[:, self._units]

    def _calibrate(self, rng: np.random.Generator) -> Parameters:
        """Run some chains, and after each sweep nudge every parameter against the error in its own statistic."""
        free = self.lattice.free
        levels, tempering = np.zeros((self.count, len(self._table))), 0.3
        if len(free) < 2:
            return Parameters(np.zeros((self.count, self.count)), levels, 1.0)
        with portion(0, 0.1):
            most = batch_size(self.grid.size, self.start.item_bytes) if self.start.is_part else 64
            start = self._chains(int(np.clip(CALIBRATION_CELLS // len(free), 1, most)), rng)
        shares = np.maximum(self.lattice.pair_shares(start, self.count).sum(axis=0), 1e-6)
        targets, small = with_margins(self.targets, shares / shares.sum()), 2.0 / (len(free) * start.shape[1]) + 1e-5
        lags = LAG_WEIGHTS
        if len(self._table) > 1:  # the tables know nothing of which units lie side by side, or of pure ones
            lags, targets = {1: 1.0}, self.lattice.pair_shares(start, self.count)[None]
        elif self.start.is_part:  # nor of a part's own texture
            targets = np.array([self.lattice.pair_shares(start, self.count, lag) for lag in lags])
        target = targets[0]
        # Neighbours alone would give these interactions if four of them were only as telling as two.
        interactions = 0.5 * np.log((target + small) / np.sqrt(np.outer(*[target.diagonal() + small] * 2)))
        centred = self.evidence[:, free] - self.evidence[:, free].mean(axis=1, keepdims=True)
        cells = np.arange(len(free))[:, None]
        fit, spread = float(centred[start[free], cells].mean()), float(centred.std())
        units = self._units[free, None]

        def counts(state: Integers) -> Floats:
            keys = state[free].astype(np.intp) * levels.shape[1] + units
            return np.bincount(keys.ravel(), minlength=levels.size).reshape(levels.shape) + 5.0

        by_unit, history = counts(start), []
        for sweep in paced(range(CALIBRATION_ROUNDS * CALIBRATION_SWEEPS)):
            if sweep % CALIBRATION_SWEEPS == 0:  # chains as young as those that will be drawn from
                state, tether = start.copy(), Tether(self.lattice, self._units, start, interactions)
            field = self._field(Parameters(interactions, levels, tempering))
            self.lattice.sweep(state, field, interactions, rng, tether)
            found = np.array([self.lattice.pair_shares(state, self.count, lag) for lag in lags])
            weights = np.where(found.any(axis=(1, 2)), list(lags.values()), 0.0)
            errors = np.tensordot(weights, np.log((targets + small) / (found + small)), 1)
            interactions = interactions + 0.15 * (errors - (errors.diagonal()[:, None] + errors.diagonal()) / 2)
            interactions = np.clip(interactions, -STRONGEST_INTERACTION, 0)  # above 0, a chequerboard
            levels = levels + 0.25 * np.log(by_unit / counts(state))
            if spread > 1e-3:
                shortfall = fit - centred[state[free], cells].mean()
                tempering = float(np.clip(tempering + 0.5 * shortfall / spread**2, 0, 1.5))
            history.append((interactions, levels, tempering))
        settled = history[len(history) // 2 :]
        interactions, levels, mean_tempering = (np.mean(values, axis=0) for values in zip(*settled))
        return Parameters(interactions, levels, float(mean_tempering))
