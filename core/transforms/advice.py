"""Whether values call for logs."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import tr
from .base import suggested_shift


def skewness(values: Floats) -> float:
    """The third standardised moment."""
    return float(np.mean(((values - values.mean()) / values.std()) ** 3))


def octile_skew(values: Floats) -> float:
    """Asymmetry of the outer octiles about the median (Brys et al. 2003), which outliers do not move."""
    low, median, high = np.quantile(values, [0.125, 0.5, 0.875])
    return float((high + low - 2 * median) / (high - low)) if high > low else 0.0


def transform_advice(values: Floats) -> str:
    """Whether untransformed values call for logs, by the limits in Lark and Lapworth (2012)."""
    skew, octile = skewness(values), octile_skew(values)
    if octile > 0.2 and values.min() > 0:
        return tr("The bulk of the values is skewed to the right. Try the log transform.")
    if octile > 0.2:
        return tr(
            "The bulk of the values is skewed to the right. Try the log transform with a shift of {shift:g}.",
            shift=suggested_shift(values),
        )
    if octile < -0.2:
        return tr("The values are skewed to the left. The log transform would make that worse.")
    if abs(skew) > 1:
        return tr(
            "The bulk of the values is symmetric, and the skewness comes from a few outliers. "
            "A robust estimator suits that better than the log transform."
        )
    return tr("The values are nearly symmetric. The log transform is not needed.")
