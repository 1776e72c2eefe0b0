"""The support of a value: the places that it is a weighted mean of."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers


@dataclass(frozen=True)
class Supports:
    """`weights` (values, places), whose rows sum to 1. A core has one place, and a zone has many."""

    weights: sparse.csr_matrix

    @classmethod
    def of_groups(cls, owners: Integers, count: int) -> Supports:
        """Each place belongs to one of so many values, and all of a value's places count alike."""
        shares = 1 / np.bincount(owners, minlength=count)[owners]
        return cls(sparse.csr_matrix((shares, (owners, np.arange(len(owners)))), shape=(count, len(owners))))

    def __len__(self) -> int:
        return self.weights.shape[0]

    def means(self, values: Floats) -> Floats:
        """From values (places, ...) to one for each support."""
        return self.weights @ values

    def covariances(self, among: Floats) -> Floats:
        """Of the values, from those `among` the places."""
        return self.means(self.means(among).T)
