"""Simulating classes."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import Integers
from ..classes.bme import BmeClasses
from ..classes.indicator import IndicatorKriging
from ..classes.observations import Observations
from ..classes.prior import Prior
from ..grid import Grid
from ..messages import SILENT, Feedback, tr
from ..simulation.classes import cell_units
from ..simulation.classpart import PartSimulator
from ..simulation.potts import PottsSimulator
from ..simulation.summary import MapAgreement
from ..simulation.tiledclasses import TiledClasses
from ..tasks import run_task
from ..validation.remedies import is_classical, of_a_remedy
from .draws import AnySimulator, Draws


def sequential_classes(
    method: BmeClasses | IndicatorKriging, draws: Draws, feedback: Feedback = SILENT, trust_models: bool = False
) -> AnySimulator:
    """With `trust_models`, the pattern to reproduce is that of the indicator variograms, and not the samples' own."""
    _warn_of_shared_cells(method.observations, draws, feedback)
    if not is_classical():
        note = tr(
            "The probabilities of every cell are calibrated, so that realisations keep the shares and the pattern."
        )
        feedback.info(of_a_remedy(note))
    if draws.tiling:
        return run_task(partial(TiledClasses, method, draws.tiling, draws.conditional, trust_models), feedback)
    return run_task(lambda: PartSimulator(method, draws.grid, draws.wanted, draws.conditional, trust_models), feedback)


def markov_classes(
    bme: BmeClasses, draws: Draws, burn_in: int, thinning: int, per_chain: int, feedback: Feedback = SILENT
) -> PottsSimulator:
    _warn_of_shared_cells(bme.observations, draws, feedback)
    return PottsSimulator(
        bme,
        draws.grid,
        draws.wanted,
        draws.conditional,
        burn_in=burn_in,
        thinning=thinning,
        per_chain=per_chain,
        seed=draws.seed,
        feedback=feedback,
    )


def map_agreement(prior: Prior) -> MapAgreement | None:
    """To move to each tile and add its realisations to, if there is a map."""
    return MapAgreement(np.empty(0, int), np.empty(0, bool), prior.table, prior.meaning) if prior.map else None


def units_on(prior: Prior, tile: Grid, feedback: Feedback = SILENT) -> Integers:
    return run_task(partial(cell_units, prior.map.lookup if prior.map else None, tile), feedback).reshape(tile.shape)


def _warn_of_shared_cells(observations: Observations, draws: Draws, feedback: Feedback) -> None:
    if not (draws.conditional and len(observations.codes)):
        return
    classes, (rows, columns) = len(observations.legend), np.floor(draws.grid.position(observations.exact_xy))
    cells = np.unique(rows + 1j * columns, return_inverse=True)[1]
    clashes = int((np.bincount(np.unique(cells * classes + observations.codes) // classes) > 1).sum())
    if clashes:
        feedback.warn(
            tr(
                "{count} cells hold samples of different classes, and take the one nearest their centre. Smaller "
                "cells would honour all.",
                count=clashes,
            )
        )
