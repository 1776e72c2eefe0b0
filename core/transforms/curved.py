"""Scales on which the mean and the variance of the original values have no closed form."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import ndimage

from ..arrays import Floats
from ..prediction import Estimate
from .base import Transform

NODES = np.linspace(-4.5, 4.5, 19)  # evenly spaced, since the scales have kinks
WEIGHTS = np.exp(-(NODES**2) / 2) / np.exp(-(NODES**2) / 2).sum()
STEP = 1 / 8  # of the table, in standard deviations of the samples
MEANS, DEVIATIONS = np.arange(-48, 49) * STEP, np.arange(25) * STEP


class CurvedScale(Transform):
    """The moments are found by quadrature. A subclass gives `working`, `back`, `slope` and `usual`."""

    @property
    def usual(self) -> tuple[float, float]:
        """About the mean and the standard deviation of the samples, on the working scale."""
        raise NotImplementedError

    def observed(self, values: Floats) -> Floats:
        """What would be measured where the working scale has these values."""
        return self.back(values)

    def prediction(self, estimate: Estimate) -> Floats:
        """The mean on the original scale. What `widened` added to the variance leaves it as it is."""
        sd = np.sqrt(np.maximum(estimate.variance - 2 * estimate.multiplier, 0))
        return self.observed(estimate.mean) + sd * self._moment(0, estimate.mean, sd)

    def variance(self, estimate: Estimate) -> Floats:
        """On the original scale, since each property of a survey has a scale of its own."""
        return estimate.variance * self._moment(1, estimate.mean, np.sqrt(np.maximum(estimate.variance, 0))) ** 2

    def _moment(self, which: int, mean: Floats, sd: Floats) -> Floats:
        """One of `_by_quadrature`, from the table where that reaches."""
        centre, unit = self.usual
        rows, columns = ((mean - centre) / unit - MEANS[0]) / STEP, sd / unit / STEP
        within = (rows >= 4) & (rows <= len(MEANS) - 5) & (columns <= len(DEVIATIONS) - 5)
        found, position = np.empty(mean.shape), [rows[within], columns[within]]
        found[within] = ndimage.map_coordinates(self._tables[which], position, prefilter=False, mode="mirror")
        if not within.all():
            found[~within] = self._by_quadrature(mean[~within], sd[~within])[which]
        return found

    @cached_property
    def _tables(self) -> list[Floats]:
        """Coefficients of cubic splines. A map of many cells then needs the quadrature just once."""
        centre, unit = self.usual
        mean, sd = np.meshgrid(centre + unit * MEANS, unit * DEVIATIONS, indexing="ij")
        return [ndimage.spline_filter(table) for table in self._by_quadrature(mean, sd)]

    def _by_quadrature(self, mean: Floats, sd: Floats) -> tuple[Floats, Floats]:
        """The bias of the median and the standard deviation on the original scale, each divided by `sd`."""
        sd = np.maximum(sd, 1e-6 * self.usual[1])[..., None]
        away = (self.observed(mean[..., None] + NODES * sd) - self.observed(mean)[..., None]) / sd
        bias = (away * WEIGHTS).sum(axis=-1)
        return bias, np.sqrt(((away - bias[..., None]) ** 2 * WEIGHTS).sum(axis=-1))
