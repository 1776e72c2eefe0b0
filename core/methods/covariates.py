"""Warnings about covariates that would spoil a trend."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, subset
from ..grid import Grid
from ..kriging.design import Covariate
from ..messages import SILENT, Feedback, tr
from ..places.region import Region
from ..tasks import paced, run_task

MOST_CODES = 12
FAR, WILD = 0.5, 5.0  # of a covariate's range at the samples
NODES = 40_000


def check_covariates(
    covariates: Sequence[Covariate], xy: Floats, region: Region, feedback: Feedback = SILENT, automatic: bool = False
) -> None:
    """For samples at `xy`. The region is looked at on a coarse lattice.

    `automatic` kriging holds a covariate within its sampled range, so only a wild value is worth a warning there.
    """
    parameter, far = ("CLASS_COVARIATES", WILD) if automatic else ("MAP_RASTER", FAR)

    def check() -> None:
        grid, places = region.grid, xy[subset(len(xy), NODES)]
        if grid.size > NODES:
            grid = Grid.covering(grid.bounds, grid.cell_size * math.sqrt(grid.size / NODES))
        nodes = grid.centres(region.mask.touched(grid) if region.mask else None)
        for covariate in paced(covariates):
            for name, sampled, mapped in zip(covariate.names, covariate.at(places).T, covariate.at(nodes).T):
                sampled, mapped = sampled[np.isfinite(sampled)], mapped[np.isfinite(mapped)]
                if len(sampled) and len(mapped) and np.ptp(sampled):
                    _warn_of_classes(name, np.append(sampled, mapped), parameter, feedback)
                    _warn_of_extrapolation(name, sampled, mapped, far, feedback)

    if covariates:
        run_task(check, feedback)


def _warn_of_classes(name: str, values: Floats, parameter: str, feedback: Feedback) -> None:
    """Two values are as good as two classes."""
    distinct = np.unique(values)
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


def _warn_of_extrapolation(name: str, sampled: Floats, mapped: Floats, far: float, feedback: Feedback) -> None:
    excess = np.maximum(sampled.min() - mapped, mapped - sampled.max()) / np.ptp(sampled)
    if excess.max() > far:
        feedback.warn(
            tr(
                "In {share:.1%} of the map, '{name}' lies far outside its range at the samples ({low:.4g} to "
                "{high:.4g}), as far as {value:.4g}. The trend is guesswork there: mask that part, or check the "
                "raster's no-data value.",
                share=max(np.mean(excess > far), 0.001),
                name=name,
                low=sampled.min(),
                high=sampled.max(),
                value=mapped[excess.argmax()],
            )
        )
