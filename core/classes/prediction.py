"""What every method for classes offers, and the outputs and scores that follow from its probabilities."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Protocol

import numpy as np
from scipy.special import entr

from ..arrays import Flags, Floats, Integers, chunks, compact_order
from ..grid import Grid
from ..mapping import Layers, Mask, map_tiles
from ..messages import SILENT, Feedback
from ..polygons import Geometry, Polygons
from ..tasks import THREADS, Executor, paced, run_tasks
from ..validation.scores import ClassScores
from .heldout import HeldOut, WeightedScores
from .observations import Observations
from .prior import Prior

POLYGON_NODES = 400
BATCH = 8192


class ClassPredictor(Protocol):
    """A fitted method for classes."""

    observations: Observations
    prior: Prior

    def probabilities(self, xy: Floats, priors: Floats, left_out: bool = False, radii: Floats | None = None) -> Floats:
        """Probabilities (n, classes) at points with these priors.

        `left_out` skips each one's nearest observation, and any others within its radius.
        """

    def under(self, prior: Prior) -> ClassPredictor:
        """The same fit, with other effects of the covariates at the observations."""


def class_layers(probabilities: Floats) -> Layers:
    """From probabilities (classes, ...): the most likely class counted from 1, its probability, and entropy in nats."""
    known = np.where(np.isnan(probabilities[0]), np.nan, 1.0)
    return {
        "probabilities": probabilities,
        "classes": known * (probabilities.argmax(axis=0) + 1),
        "p_max": probabilities.max(axis=0),
        "entropy": entr(probabilities).sum(axis=0),
        "exceedance": np.clip(np.cumsum(probabilities[::-1], axis=0)[-2::-1], 0, 1),
    }


def probabilities_at(
    predictor: ClassPredictor, xy: Floats, units: Integers, spacing: float | None = None, values: Floats | None = None
) -> Floats:
    """Probabilities (classes, n) at points in these map units. The covariates' `values` are read if not given."""
    values = predictor.prior.values_at(xy) if values is None else values
    result, order = np.empty((len(predictor.observations.legend), len(xy))), compact_order(xy, spacing)
    for part in paced(list(chunks(len(xy), 1, BATCH))):
        some = order[part]
        result[:, some] = predictor.probabilities(xy[some], predictor.prior.at(units[some], values[some])).T
    return result


def class_tiles(
    predictor: ClassPredictor,
    grid: Grid,
    mask: Mask | None = None,
    feedback: Feedback = SILENT,
    executor: Executor = THREADS,
) -> Iterator[tuple[Grid, Layers]]:
    """Each tile that the mask touches, with its `class_layers`."""

    def read(tile: Grid, wanted: Flags) -> Floats:
        return predictor.prior.values_at(tile.centres(wanted))

    def predict(tile: Grid, wanted: Flags, values: Floats | None = None) -> Layers:
        units = predictor.prior.units_on(tile, wanted)
        return class_layers(probabilities_at(predictor, tile.centres(wanted), units, tile.cell_size, values))

    return map_tiles(predict, grid, mask, feedback, executor, read if predictor.prior.covariates else None)


def class_points(predictor: ClassPredictor, xy: Floats, feedback: Feedback = SILENT) -> Floats:
    """Probabilities (classes, n) at points; NaN for a point without coordinates."""
    located = np.flatnonzero(np.isfinite(xy).all(axis=1))
    batches = [located[part] for part in chunks(len(located), 1, BATCH)]
    result = np.full((len(predictor.observations.legend), len(xy)), np.nan)
    found = run_tasks(lambda b: probabilities_at(predictor, xy[b], predictor.prior.units_at(xy[b])), batches, feedback)
    for probabilities, batch in zip(found, batches):
        result[:, batch] = probabilities
    return result


def mean_probabilities(predictor: ClassPredictor, polygon: Geometry) -> Floats:
    """The expected share (classes,) of each class in a polygon."""
    nodes = Polygons([polygon]).nodes(POLYGON_NODES)
    return probabilities_at(predictor, nodes, predictor.prior.units_at(nodes)).mean(axis=1)


def cross_validate(predictor: ClassPredictor, most: int = 2000) -> tuple[ClassScores, ClassScores]:
    """Leave-one-out scores of a method, and of its map alone, at the exact observations or a seeded subset."""
    observations = predictor.observations
    held = HeldOut.among(observations, most)
    priors, codes = predictor.prior.left_out(held.which, held.radii), observations.codes[held.which]
    found, xy = np.empty(priors.shape), observations.xy[held.which]
    for rows, prior, own in predictor.prior.held_out(held.which, held.radii):
        found[rows] = predictor.under(prior).probabilities(xy[rows], own, True, held.radii[rows])
    return WeightedScores(found, codes, held.weights), WeightedScores(priors, codes, held.weights)
