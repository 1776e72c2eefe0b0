"""What is known of a place before looking at its neighbours: the class proportions, a map, and covariates."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers, groups
from ..grid import Bounds, Grid
from ..kriging.design import Covariate
from ..labels import Legend
from ..mapping import UnitLookup
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from .componentprior import ComponentPrior
from .covariateeffects import CovariateEffects
from .observations import Observations

LEAST_FOR_A_PATTERN = 30  # samples
LEGEND_WORTH = 10.0  # samples, in the mixture of classes that a unit's unlisted soils are taken to have
LEAST_PROPORTION = 1e-4


@dataclass(frozen=True)
class RasterLookup:
    """A `UnitLookup` for a raster of codes, and the `Mask` of where it has any."""

    grid: Grid
    codes: Integers

    def at_points(self, xy: Floats) -> Integers:
        rows, columns, inside = self.grid.cells_at(xy)
        west, south, east, north = self.grid.bounds  # the outer edge counts as inside, as it does for polygons
        inside |= (xy[:, 0] >= west) & (xy[:, 0] <= east) & (xy[:, 1] >= south) & (xy[:, 1] <= north)
        return np.where(inside, self.codes[rows, columns], -1).astype(np.intp)

    def at_samples(self, xy: Floats) -> Integers:
        return self.at_points(xy)

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers:
        return self.at_points(tile.centres(wanted))

    @property
    def bounds(self) -> Bounds:
        return self.grid.bounds

    def touched(self, grid: Grid) -> Flags:
        return self.at_points(grid.centres()).reshape(grid.shape) >= 0


@dataclass(frozen=True)
class ClassMap:
    """A map whose units need not be the observed classes. `areas` are those of its units where it was
    surveyed, and `bounds` those of that part.

    `components` (units, classes) are the shares that its legend gives; a row of zeros if it gives none.
    """

    legend: Legend
    lookup: UnitLookup
    areas: Floats | None = None
    components: Floats | None = None
    bounds: Bounds | None = None


@dataclass(frozen=True)
class CovariatePrior:
    """The covariates' `layers`, their `values` at the observations, and their `effects`, if they have any.

    Each exact observation is in one of the `folds`, and each of those has effects that were learned `without` it.
    """

    layers: Sequence[Covariate]
    values: Floats
    effects: CovariateEffects | None
    folds: Integers | None = None
    without: Sequence[CovariateEffects | None] = ()


class Prior:
    """`table` (units + 1, classes) gives the probability of each class in each map unit; its last row is off the map.

    `counts` (units, classes) is the table of mapped against observed class (Eq. 6.18), in which the samples count by
    their declustering weights for all but the report. Each unit gets `smoothing` more observations, spread as expected,
    or one empty entry would forbid a class for ever.

    A unit that is `described` by components has their shares instead, which the samples `update` or not.
    `share_errors` is the variance of such a row's share p over p (1 - p), and 1 for other rows.

    With `covariates`, the places in a unit have priors of their own, which average to its row.
    """

    def __init__(
        self,
        observations: Observations,
        class_map: ClassMap | None = None,
        smoothing: float = 1.0,
        feedback: Feedback = SILENT,
        update: bool = True,
    ) -> None:
        self.map, self.proportions = class_map, observations.proportions
        self.covariates: CovariatePrior | None = None
        self.units, self._codes = self.units_at(observations.xy), observations.codes
        self._xy, self._weights = observations.exact_xy, observations.plots.weights
        names = class_map.legend.names if class_map else ()
        self.components = np.zeros((len(names), len(observations.legend)))
        if class_map and class_map.components is not None:
            self.components = class_map.components
        self.counts, self.described = self._tally(None).astype(np.intp), self.components.sum(axis=1) > 0
        self.named = np.where(self.described, -1, observations.legend.codes(names))
        self._declustered = self._tally(self._weights)
        self._areas = np.ones(len(names)) if class_map is None or class_map.areas is None else class_map.areas
        if class_map:
            self._check(class_map.legend, int((self.units[: len(self._codes)] < 0).sum()), feedback)
        if self.described.any():
            listed = np.average(self.components, axis=0, weights=(self._areas + 1e-9) * self.described)
            self.proportions = _possible(observations.counts + LEGEND_WORTH * listed)
        elif len(far := np.setdiff1d(self.named[(self.named >= 0) & (self._areas == 0)], self._codes)):
            self.proportions[far] = 0  # however many classes the rest of a large map has
            self.proportions = _possible(self.proportions)
        self._smoothed = self._declustered + max(smoothing, 1e-9) * self._expected()
        rows = np.where(self.described[:, None], self.components, self._smoothed / self._smoothed.sum(axis=1)[:, None])
        self.share_errors = np.append(np.where(self.described, 0.0, 1.0), 1.0)
        self._updating: ComponentPrior | None = None
        if class_map and self.described.any() and update and len(self._codes):
            updated = self._update(class_map.legend, feedback)
            rows[self.described], self.share_errors[:-1][self.described] = updated
        self.proportions = self._overall(rows)
        self.table = np.vstack([rows, self.proportions])

    @property
    def lacks_samples(self) -> bool:
        """Whether it rests on components, and the samples are too few or too alike to show a spatial pattern."""
        few = self._weights.sum() < LEAST_FOR_A_PATTERN or not np.ptp(self._codes)
        return bool(few and self.described.any())

    @property
    def sizes(self) -> Floats:
        """The samples behind each row of the table, declustered."""
        return np.append(self._declustered.sum(axis=1), self._weights.sum())

    @property
    def meaning(self) -> Integers:
        """The class that each unit stands for: the one of its name, or else its commonest."""
        return np.where(self.named >= 0, self.named, self.table[:-1].argmax(axis=1))

    @property
    def purity(self) -> float:
        """The share of the samples on the map that are of the class their unit stands for."""
        counts = self._declustered
        return float(counts[np.arange(len(counts)), self.meaning].sum() / max(counts.sum(), 1e-9))

    def units_at(self, xy: Floats) -> Integers:
        return self.map.lookup.at_points(xy) if self.map else np.full(len(xy), -1)

    def units_on(self, tile: Grid, wanted: Flags) -> Integers:
        return self.map.lookup.on_tile(tile, wanted) if self.map else np.full(int(wanted.sum()), -1)

    def with_covariates(self, covariates: CovariatePrior) -> Prior:
        prior = copy.copy(self)
        prior.covariates = covariates
        return prior

    def values_at(self, xy: Floats) -> Floats:
        """Of the covariates (n, variables). This reads their files, so it must run on this machine."""
        return values_of(self.covariates.layers if self.covariates else (), xy)

    def at(self, units: Integers, values: Floats) -> Floats:
        """The prior (n, classes) of places in these units, with these values of the covariates."""
        return self._changed(self.table[units], units, values)

    def at_observations(self, which: Integers) -> Floats:
        """The prior (n, classes) at some observations."""
        units = self.units[which]
        return self.at(units, self.covariates.values[which]) if self.covariates else self.table[units]

    def held_out(self, which: Integers, radii: Floats | None = None) -> Iterator[tuple[Integers, Prior, Floats]]:
        """Some exact observations by fold: their positions in `which`, a prior whose covariates were learned without
        them, and what that gives at their places when they are `left_out`."""
        priors, covariates = self.left_out(which, radii), self.covariates
        if covariates is None or covariates.folds is None:
            yield np.arange(len(which)), self, priors
            return
        for fold, rows in groups(covariates.folds[which]):
            prior, own = self.with_covariates(replace(covariates, effects=covariates.without[fold])), which[rows]
            yield rows, prior, prior._changed(priors[rows], self.units[own], covariates.values[own])

    def table_of(self, known: Flags) -> Floats:
        """The table, had only some exact observations been counted."""
        rest = np.maximum(self._smoothed - self._tally(np.where(known, 0.0, self._weights)), 1e-300)
        rows = np.where(self.described[:, None], self.table[:-1], rest / rest.sum(axis=1, keepdims=True))
        if self._updating:
            units, votes = np.flatnonzero(self.described), self._tally(np.where(known, self._votes, 0.0))
            rows[units] = self._updating.updated(units, votes[units])[0]
        return np.vstack([rows, self.proportions])

    def _changed(self, priors: Floats, units: Integers, values: Floats) -> Floats:
        effects = self.covariates.effects if self.covariates else None
        return effects.applied(priors, units, values) if effects else priors

    def left_out(self, which: Integers, radii: Floats | None = None) -> Floats:
        """The table's row (n, classes) at some exact observations, had each not been counted, nor those within its
        radius."""
        units, priors = self.units[which], self.table[self.units[which]]
        if not self.map:
            return priors
        rows, held = self._held(which, np.zeros(len(which)) if radii is None else radii)

        def taken(weights: Floats) -> Floats:
            entries = rows * priors.shape[1] + self._codes[held]
            return np.bincount(entries, weights[held], priors.size).reshape(priors.shape)

        rest = np.maximum(self._smoothed[units] - taken(self._weights), 1e-300)[units >= 0]
        priors[units >= 0] = rest / rest.sum(axis=1, keepdims=True)
        described = np.append(self.described, False)[units]
        priors[described] = self.table[units[described]]
        if self._updating and described.any():
            rest = self._tally(self._votes)[units] - taken(self._votes)
            priors[described] = self._updating.updated(units[described], rest[described].clip(0))[0]
        return priors

    def _held(self, which: Integers, radii: Floats) -> tuple[Integers, Integers]:
        """Pairs of a position in `which`, and a sample of the same unit that is left out with it."""
        if not radii.any():
            return np.arange(len(which)), which
        found = cKDTree(self._xy).query_ball_point(self._xy[which], radii)
        rows, held = np.repeat(np.arange(len(which)), [len(own) for own in found]), np.concatenate(found)
        same = self.units[held] == self.units[which[rows]]
        return rows[same], held[same]

    def _tally(self, weights: Floats | None) -> Floats:
        """The samples (units, classes) on the map."""
        (units, classes), mapped = self.components.shape, self.units[: len(self._codes)]
        counts = np.bincount((mapped + 1) * classes + self._codes, weights, (units + 1) * classes)
        return counts.reshape(-1, classes)[1:].astype(float)

    def _expected(self) -> Floats:
        """The shares in a unit without samples. One that is named after a class is about as pure as the others."""
        expected, same = np.tile(self.proportions, (len(self.named), 1)), np.flatnonzero(self.named >= 0)
        purity = (self._declustered[same, self.named[same]].sum() + 1) / (self._declustered[same].sum() + 2)
        expected[same] = purity * np.eye(len(self.proportions))[self.named[same]] + (1 - purity) * self.proportions
        return expected

    def _update(self, legend: Legend, feedback: Feedback) -> tuple[Floats, Floats]:
        """The shares in the described units given the samples, and their errors."""
        self._votes, spread = self._weights.copy(), np.flatnonzero(self._weights == 1)
        self._votes[spread] = _shared_votes(self._xy[spread], self.units[spread], float(self._areas.sum()))
        counts, units = self._tally(self._votes) * self.described[:, None], np.flatnonzero(self.described)
        self._updating, counts = ComponentPrior(self.components, counts, self.proportions), counts[units]
        refuted = counts.any(axis=1) & (self._updating.grades(units, counts)[:, -1] > 0.9)
        if refuted.any():
            feedback.warn(
                tr(
                    "The samples contradict the components of {units}, and overrule them. Check that both use the "
                    "same class names.",
                    units=legend.listing(units[refuted]),
                )
            )
        return self._updating.updated(units, counts)

    def _overall(self, rows: Floats) -> Floats:
        """The class proportions. The samples cannot speak for the area of components, or of a class they lack."""
        if self.described.any():
            return _possible(self._areas @ rows)
        unseen = (self.named >= 0) & ~np.isin(self.named, self._codes)
        if unseen.any() and self.map and self.map.areas is not None:
            return _possible(self._areas[unseen] @ rows[unseen] + self._areas[~unseen].sum() * self.proportions)
        return self.proportions

    def _check(self, legend: Legend, off_map: int, feedback: Feedback) -> None:
        if not (self.counts.any() or self.described.any()):
            raise SoilGeostatError(tr("No sample lies on the map. Check the CRS of both layers."))
        if off_map:
            feedback.info(tr("{count} samples lie off the map. There, only the samples are used.", count=off_map))
        empty = np.flatnonzero((self.counts.sum(axis=1) == 0) & ~self.described)
        if len(empty):
            feedback.warn(
                tr(
                    "No sample lies in the map units {units}. Such a unit is taken to be as pure as the others if it "
                    "is named after a class, and otherwise tells nothing.",
                    units=legend.listing(empty),
                )
            )


def values_of(covariates: Sequence[Covariate], xy: Floats) -> Floats:
    """As (n, variables); NaN where there is none."""
    if not len(xy):
        return np.empty((0, sum(len(covariate.names) for covariate in covariates)))
    return np.hstack([np.empty((len(xy), 0)), *(covariate.at(xy) for covariate in covariates)])


def _possible(amounts: Floats) -> Floats:
    """As proportions, of which none is 0."""
    proportions = np.maximum(amounts / amounts.sum(), LEAST_PROPORTION)
    return proportions / proportions.sum()


def _shared_votes(xy: Floats, units: Integers, area: float) -> Floats:
    """Samples of one unit that lie far closer than an even spacing share one vote: they are likely in one patch."""
    radius = float(np.sqrt(area / len(xy))) / 4
    places = np.column_stack([xy, 2 * radius * units])
    return 1 / cKDTree(places).query_ball_point(places, radius, return_length=True)
