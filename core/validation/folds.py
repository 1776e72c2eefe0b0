"""Folds and subsets of a survey, to learn a whole method from some samples and try it on others."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, subset
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..samples import Samples
from ..tasks import checkpoint
from .holdout import are_nearer, surveyed_places

Split = tuple[Samples, Samples]
"""The samples to learn from, and those to predict."""

MOST_HELD_OUT = 10_000  # of one fold; more would hardly sharpen the figures
BLOCKS_PER_FOLD = 4


def fold_numbers(xy: Floats, folds: int, blocks: bool = False, seed: int = 0) -> Integers:
    """A fold for each place: at random, or for whole blocks with equal numbers of places."""
    rng, folds = np.random.default_rng(seed), min(folds, len(xy))
    if not blocks:
        return rng.permutation(len(xy)) % folds
    return _block_folds(xy, folds, BLOCKS_PER_FOLD * folds, rng)


def matched_fold_numbers(
    xy: Floats, folds: int, area: Polygons | None = None, seed: int = 0, feedback: Feedback = SILENT
) -> Integers:
    """Random folds or, for clustered samples, folds of the blocks that leave a sample as far from the other folds as
    the map's cells are from all samples (Linnenbrink et al. 2024)."""
    numbers, tree = fold_numbers(xy, folds, False, seed), cKDTree(xy, balanced_tree=False)
    from_cells, levels = tree.query(surveyed_places(xy, area))[0], np.linspace(0.02, 0.98, 49)
    if not are_nearer(tree.query(xy, [2])[0][:, 0], from_cells):
        return numbers

    def mismatch(numbers: Integers) -> float:
        checkpoint()
        gaps = [cKDTree(xy[numbers != fold]).query(xy[numbers == fold])[0] for fold in np.unique(numbers)]
        return float(np.abs(np.quantile(np.concatenate(gaps), levels) - np.quantile(from_cells, levels)).mean())

    folds = min(folds, len(xy))
    counts = [count for count in (BLOCKS_PER_FOLD * folds * 2**n for n in range(7)) if count <= len(xy) / 2]
    best = min([numbers, *(_block_folds(xy, folds, c, np.random.default_rng(seed)) for c in counts)], key=mismatch)
    if best is not numbers:
        feedback.info(tr("The samples are clustered, so neighbours are held out together, lest they flatter the map."))
    return best


def _block_folds(xy: Floats, folds: int, blocks: int, rng: np.random.Generator) -> Integers:
    cells = [np.arange(len(xy))]
    while len(cells) < min(blocks, len(xy)):
        cell = cells.pop(max(range(len(cells)), key=lambda number: len(cells[number])))
        cells += np.array_split(cell[np.argsort(xy[cell, np.ptp(xy[cell], axis=0).argmax()], kind="stable")], 2)
    numbers = np.empty(len(xy), int)
    for cell, fold in zip(cells, rng.permutation(len(cells)) % folds):
        numbers[cell] = fold
    return numbers


def fold_splits(samples: Samples, numbers: Integers, scored: Integers | None = None) -> list[Split]:
    """All samples outside a fold are learned from, but perhaps only some in it are `scored`."""
    scored = np.arange(len(samples)) if scored is None else scored
    splits = [
        (samples[np.flatnonzero(numbers != n)], samples[scored[numbers[scored] == n]])
        for n in np.unique(numbers[scored])
    ]
    return [(known, held[subset(len(held), MOST_HELD_OUT)]) for known, held in splits]


def subset_splits(samples: Samples, validation: Samples | None, size: int, repeats: int, seed: int = 0) -> list[Split]:
    """Random subsets of a size, judged at the `validation` points or else at the other samples."""
    if not 3 <= size <= (len(samples) if validation else len(samples) - 1):
        raise SoilGeostatError(
            tr("A subset of {size} cannot be judged. Use sizes from 3 to {most}.", size=size, most=len(samples) - 1)
        )
    rng = np.random.default_rng([seed, size])
    orders = [rng.permutation(len(samples)) for _ in range(repeats)]
    return [(samples[order[:size]], validation or samples[order[size:][:MOST_HELD_OUT]]) for order in orders]
