"""The variance that is due to covariates which had to be interpolated, or which lie beyond the samples'."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .data import PropertySamples
from .model import Model
from .places import Places, Scaling, levelled
from .priors import MOST_BEYOND, SLOPE_ERROR


class UnseenCovariates:
    """On the working scale of the `model`."""

    def __init__(self, data: PropertySamples, scaling: Scaling, model: Model) -> None:
        # A model that is sure of a strong effect may still give it a small prior variance.
        values = model.transform.working(data.samples.values[data.representative])
        explained = values.var() - model.variogram.sill
        self._scaling, self._effects = scaling, model.effects * max(explained / (model.effects.sum() or np.inf), 1)

    def variance(self, places: Places) -> Floats:
        beyond = np.minimum(np.abs(self._scaling.beyond(places)), MOST_BEYOND)
        shares = self._scaling.missing(places) / 2 + (SLOPE_ERROR * beyond) ** 2 + (beyond - levelled(beyond)) ** 2
        return (shares * self._effects[: shares.shape[1]]).sum(axis=1)
