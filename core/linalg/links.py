"""Groups of things that are linked, directly or through others."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..arrays import Integers


def linked_groups(first: Integers, second: Integers, count: int) -> Integers:
    """The number of the group of each of so many things, where each of the `first` is linked to its `second`."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]
