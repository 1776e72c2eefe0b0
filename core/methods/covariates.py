"""Warnings about covariates that would spoil a trend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, subset
from ..grid import Grid
from ..kriging.design import Covariate
from ..mapping import UnitLookup
from ..messages import SILENT, Feedback, listed, tr
from ..places.region import Region
from ..tasks import paced, run_task

MOST_CODES = 12
BEYOND, FAR, WILD = 0.05, 0.5, 5.0  # of a covariate's range at the samples
NOTABLE = 0.05  # a share of the samples or the map
BY_CHANCE = 5  # over the count of samples: a share of the map that a random survey seldom leaves beyond its range
NODES = 40_000


@dataclass(frozen=True)
class CovariateReach:
    """The `cells` of a coarse `grid`: 1 beyond a covariate's sampled range, 2 off one, NaN off the map, else 0."""

    grid: Grid
    cells: Floats


def check_covariates(
    covariates: Sequence[Covariate],
    xy: Floats,
    region: Region,
    feedback: Feedback = SILENT,
    automatic: bool = False,
    classes: Sequence[tuple[str, UnitLookup]] = (),
) -> CovariateReach | None:
    """For samples at `xy`, on a coarse lattice over the region. Gives where the trouble lies, if there is any.

    In `automatic` kriging a few odd cells do little harm, so only wild ones are worth a warning. `classes` are named.
    """
    parameter, far = ("CLASS_COVARIATES", WILD) if automatic else ("MAP_RASTER", FAR)

    def check() -> CovariateReach | None:
        grid, places = region.grid, xy[subset(len(xy), NODES)]
        if grid.size > NODES:
            grid = Grid.covering(grid.bounds, grid.cell_size * math.sqrt(grid.size / NODES))
        wanted = region.mask.touched(grid) if region.mask else np.ones(grid.shape, bool)
        nodes = grid.centres(wanted)
        beyond, off = np.zeros((2, len(nodes)), bool)
        if not len(nodes):
            return None
        for covariate in paced(covariates):
            at_samples, at_nodes = covariate.at(places), covariate.at(nodes)
            off |= _tell_of_gaps(covariate.names, ~np.isfinite(at_samples), ~np.isfinite(at_nodes), feedback)
            for name, sampled, mapped in zip(covariate.names, at_samples.T, at_nodes.T):
                _warn_of_classes(name, np.append(sampled, mapped), parameter, feedback)
                beyond |= _warn_of_extrapolation(name, sampled, mapped, far, feedback)
        for name, lookup in classes:
            off |= _tell_of_gaps(
                [name], lookup.at_points(places)[:, None] < 0, lookup.at_points(nodes)[:, None] < 0, feedback
            )
        cells = np.full(grid.shape, np.nan)
        cells[wanted] = np.select([beyond, off], [1, 2])
        return CovariateReach(grid, cells) if (beyond | off).any() else None

    return run_task(check, feedback) if covariates or classes else None


def check_at_targets(names: Sequence[str], sampled: Floats, mapped: Floats, feedback: Feedback) -> None:
    """The same for automatic kriging's covariates (places, names) at the samples and at the targets."""
    if len(mapped):
        _tell_of_gaps(names, ~np.isfinite(sampled), ~np.isfinite(mapped), feedback)
        for name, known, wanted in zip(names, sampled.T, mapped.T):
            _warn_of_extrapolation(name, known, wanted, WILD, feedback)


def _tell_of_gaps(names: Sequence[str], at_samples: Flags, mapped: Flags, feedback: Feedback) -> Flags:
    """From where each variable is missing. Those that miss alike are named together. Gives the places warned of."""
    alike: dict[tuple[int, int], list[int]] = {}
    for column, counts in enumerate(zip(at_samples.sum(axis=0).tolist(), mapped.sum(axis=0).tolist())):
        if any(counts):
            alike.setdefault(counts, []).append(column)
    warned = np.zeros(len(mapped), bool)
    for (samples, places), columns in alike.items():
        message = tr(
            "{count:,} of {total:,} samples ({share:.0%}) and {area:.0%} of the map lie where {names} has no value.",
            count=samples,
            total=len(at_samples),
            share=samples / len(at_samples),
            area=places / len(mapped),
            names=listed([f"'{names[column]}'" for column in columns]),
        )
        if max(samples / len(at_samples), places / len(mapped)) < NOTABLE:
            feedback.info(message)
        else:
            feedback.warn(f"{message} " + tr("It cannot help there: use one that covers the area, or mask that part."))
            warned |= mapped[:, columns].any(axis=1)
    return warned


def _warn_of_classes(name: str, values: Floats, parameter: str, feedback: Feedback) -> None:
    """Two values are as good as two classes."""
    distinct = np.unique(values[np.isfinite(values)])
    if 2 < len(distinct) <= MOST_CODES and not (distinct % 1).any():
        feedback.warn(
            tr(
                "The covariate '{name}' looks like classes: it has only {count} whole values. It is used as a number. "
                "If those are codes, give it as {parameter} instead.",
                parameter=parameter,
                name=name,
                count=len(distinct),
            )
        )


def _warn_of_extrapolation(name: str, sampled: Floats, mapped: Floats, far: float, feedback: Feedback) -> Flags:
    """Gives the places warned of."""
    sampled, none = sampled[np.isfinite(sampled)], np.zeros(len(mapped), bool)
    if not len(sampled) or not np.ptp(sampled):
        return none
    low, high = sampled.min(), sampled.max()
    excess = np.nan_to_num(np.maximum(low - mapped, mapped - high) / (high - low))
    beyond = excess > BEYOND
    if excess.max() > far or np.mean(excess > FAR) > NOTABLE:
        share = np.mean(excess > FAR)
        message = tr(
            "In {share:.1%} of the map, '{name}' lies far outside its range at the samples ({low:.4g} to "
            "{high:.4g}), as far as {value:.4g}. The trend is guesswork there: mask that part, or check the "
            "raster's no-data value."
        )
    elif beyond.mean() > max(NOTABLE / 2, BY_CHANCE / len(sampled)):
        share = beyond.mean()
        message = tr(
            "In {share:.1%} of the map, '{name}' lies outside its range at the samples ({low:.4g} to {high:.4g}), "
            "as far as {value:.4g}. The map is less sure there: take samples in that part."
        )
    else:
        return none
    feedback.warn(message.format(share=max(share, 0.001), name=name, low=low, high=high, value=mapped[excess.argmax()]))
    return beyond
