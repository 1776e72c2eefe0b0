"""Folds that keep clusters of samples whole."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers
from ..linalg.links import linked_groups
from ..validation.folds import matched_fold_numbers
from ..validation.holdout import are_nearer, surveyed_places

LINKS = 24  # of a sample
LARGEST = 0.5  # the share of the samples in one cluster, beyond which it must be split


def cluster_folds(xy: Floats, folds: int) -> tuple[Integers, bool]:
    """A fold for each place, and whether they lie in clusters. Those are chains of places that are nearer to each
    other than most cells are to any. Within one, a smooth covariate would pass for useful by telling which it is."""
    tree = cKDTree(xy)
    from_cells = tree.query(surveyed_places(xy))[0]
    distance, near = tree.query(xy, min(LINKS + 1, len(xy)))
    if are_nearer(distance[:, 1], from_cells):
        first, rank = np.nonzero(distance <= np.median(from_cells))
        cluster = linked_groups(first, near[first, rank], len(xy))
        sizes = np.bincount(cluster)
        if sizes.max() <= LARGEST * len(xy):
            return np.argsort(np.argsort(-sizes, kind="stable"))[cluster] % folds, True
    return np.unique(matched_fold_numbers(xy, folds), return_inverse=True)[1], False
