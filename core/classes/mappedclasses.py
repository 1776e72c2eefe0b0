"""Classes that a map has, and no sample."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..labels import Legend

LEAST_CHANCE = 0.01  # that all samples in a unit miss its class, under which it is not named after one


def unsampled_classes(
    units: Legend, classes: Legend, mapped: Integers, observed: Integers, weights: Floats
) -> list[str]:
    """The names of units that are classes too, given the samples' codes in both legends and their weights.

    That takes a map whose units are named after the classes: most samples must lie in a unit that is named after its
    commonest class. Shared names are not enough, since two legends may both be numbers or letters.
    """
    both = (mapped >= 0) & (observed >= 0)
    entries = mapped[both] * len(classes) + observed[both]
    counts = np.bincount(entries, weights[both], len(units) * len(classes)).reshape(len(units), len(classes))
    named, sizes = classes.codes(units.names), counts.sum(axis=1)
    same = np.flatnonzero(named >= 0)
    right = counts[same, named[same]]
    if 2 * sizes[same][right == counts[same].max(axis=1, initial=0)].sum() <= sizes.sum():
        return []
    purity = (right.sum() + 1) / (sizes[same].sum() + 2)
    return [units.names[unit] for unit in np.flatnonzero((named < 0) & ((1 - purity) ** sizes > LEAST_CHANCE))]
