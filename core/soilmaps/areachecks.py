"""Whether samples bear out the areal values that a map is made to keep."""

from __future__ import annotations

import numpy as np
from scipy.special import stdtrit

from ..messages import Feedback, tr
from ..places.representative import representative
from ..samples import Samples
from .arealdata import ArealData

LEAST_AREAS = 6
LEVEL = 0.002  # of each test
LEAST_BIAS, LEAST_SLIP = 0.25, 0.3  # in the samples' standard deviations; and of the slope from 1


def warn_of_contradiction(areal: ArealData, samples: Samples, feedback: Feedback) -> None:
    """The mean of an area's samples should be its value, on average and for high and low values alike.

    Each area counts once, since the samples in one are not independent.
    """
    samples = samples[representative(samples)]
    own = areal.area_at(samples.xy)
    areas, area = np.unique(own[own >= 0], return_inverse=True)
    if areal.source or len(areas) < LEAST_AREAS:
        return
    mapped, count = areal.values[areas], len(areas)
    gaps = np.bincount(area, samples.values[own >= 0]) / np.bincount(area) - mapped
    centred = mapped - mapped.mean()
    squares, bias = float(centred @ centred), float(gaps.mean())
    slip = float(centred @ gaps) / squares if squares else 0.0
    spread = float(np.sqrt(np.sum((gaps - bias - slip * centred) ** 2) / (count - 2)))
    margin, faults = stdtrit(count - 2, 1 - LEVEL / 2) * spread, []
    stated = float(np.sqrt(areal.errors[areas].mean()))
    if abs(bias) > max(margin / np.sqrt(count), LEAST_BIAS * samples.values.std(), stated):
        faults.append(tr("they differ from them by {bias:+.3g} on average", bias=bias))
    if abs(slip) > LEAST_SLIP and abs(slip) * np.sqrt(squares) > max(margin, stated * np.sqrt(count)):
        faults.append(tr("they change by {slope:.2g} where those change by 1", slope=1 + slip))
    if faults:
        feedback.warn(
            tr(
                "The samples contradict the areal values: {faults}. This map keeps those values all the same, so use "
                "residual kriging (residualkriging) instead, and check the units.",
                faults="; ".join(faults),
            )
        )
