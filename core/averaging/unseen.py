"""The variance that is due to covariates which had to be interpolated, or which lie beyond the samples'."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .model import Model
from .places import Places, Scaling, levelled

SLOPE_DOUBT = 0.5  # beyond the samples, a covariate's slope is unsure by this share of its usual size
MOST_BEYOND = 6.0  # standard deviations of a covariate, past which limits widen no more


class UnseenCovariates:
    """For a `model` of samples with these `values`, on its working scale."""

    def __init__(self, scaling: Scaling, model: Model, values: Floats) -> None:
        # A model that is sure of a strong effect may still give it a small prior variance.
        explained = values.var() - model.variogram.sill
        self._scaling, self._effects = scaling, model.effects * max(explained / (model.effects.sum() or np.inf), 1)

    def variance(self, places: Places) -> Floats:
        beyond = np.minimum(np.abs(self._scaling.beyond(places)), MOST_BEYOND)
        shares = self._scaling.missing(places) / 2 + (SLOPE_DOUBT * beyond) ** 2 + (beyond - levelled(beyond)) ** 2
        return (shares * self._effects[: shares.shape[1]]).sum(axis=1)
