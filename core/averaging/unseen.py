"""The variance of what no sample can check: covariates beyond their range, and values past a censoring bound."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .data import PropertySamples
from .model import Model
from .places import Places, Scaling, levelled
from .priors import CENSORED_SCALE_ERROR, MOST_BEYOND, SLOPE_ERROR


class Extrapolation:
    """On the working scale of the `model`. Below a floor nothing is measured, so the scale there does not matter."""

    def __init__(self, data: PropertySamples, scaling: Scaling, model: Model, on_a_floor: bool) -> None:
        # A model that is sure of a strong effect may still give it a small prior variance.
        values = model.transform.working(data.samples.values[data.representative])
        explained = values.var() - model.variogram.sill
        self._scaling, self._effects = scaling, model.effects * max(explained / (model.effects.sum() or np.inf), 1)
        self._seen = (-np.inf, np.inf) if on_a_floor else data.seen_range(model.transform)

    def in_covariates(self, places: Places) -> Floats:
        """Of covariates that had to be interpolated, or that lie beyond the samples'."""
        beyond = np.minimum(np.abs(self._scaling.beyond(places)), MOST_BEYOND)
        shares = self._scaling.missing(places) / 2 + (SLOPE_ERROR * beyond) ** 2 + (beyond - levelled(beyond)) ** 2
        return (shares * self._effects[: shares.shape[1]]).sum(axis=1)

    def past_limits(self, values: Floats) -> Floats:
        """Of values past a censoring bound, where the transform is a guess."""
        return (CENSORED_SCALE_ERROR * (values - np.clip(values, *self._seen))) ** 2

    def drawn_past_limits(self, values: Floats, rng: np.random.Generator) -> Floats:
        """The same in realisations (n, count): each stretches that part of the scale by a factor of its own."""
        if np.isinf(self._seen).all():
            return values
        seen, shape = values.clip(*self._seen), CENSORED_SCALE_ERROR**-2
        return seen + (values - seen) * rng.gamma(shape, 1 / shape, values.shape[1])
