"""Earlier steps of judging delineations and kriging with them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import fdtri

from ..arrays import Floats, Integers
from ..labels import Legend
from ..messages import SILENT, Feedback
from ..samples import Samples
from ..soilmaps.classvariograms import ClassVariograms, fit_class_variograms
from ..soilmaps.okpd import sure_and_alike
from ..soilmaps.ramps import LEAST_A_SIDE, Ramp
from ..soilmaps.variogramtest import LikelihoodTable, likelihood_tables
from ..soilmaps.zones import Delineations


def has_jumps(xy: Floats, distance: Floats, values: Floats, ramp: Ramp) -> bool:
    """Whether close samples differ clearly more inside the ramp than outside, once the ramp is taken off.

    They do where a step winds through it. This can show even if the two levels are too close for a mixture to.
    """
    first, second = np.repeat(np.arange(len(xy)), 2), cKDTree(xy).query(xy, [2, 3])[1].ravel()
    residuals, middle = values - ramp.mean(distance), (distance[first] + distance[second]) / 2
    squares, below, above = (residuals[first] - residuals[second]) ** 2, middle <= ramp.d_a, middle >= ramp.d_b
    inside = ~below & ~above
    if min(below.sum(), above.sum(), inside.sum()) < 2 * LEAST_A_SIDE:
        return False
    expected = np.where(middle[inside] < 0, squares[below].mean(), squares[above].mean()).mean()
    # Pairs share samples, so each counts for less than half a degree of freedom.
    limit = fdtri(0.4 * inside.sum(), 0.4 * min(below.sum(), above.sum()), 0.995)
    return bool(squares[inside].mean() > max(limit, 1.7) * expected)


def fit_okpd_variograms(
    samples: Samples, codes: Integers, legend: Legend, delineations: Delineations, feedback: Feedback = SILENT
) -> ClassVariograms:
    """From the samples outside uncertainty zones. Classes that were found similar share a variogram."""
    codes, alike = sure_and_alike(samples, codes, legend, delineations)
    return fit_class_variograms(samples, codes, legend, feedback=feedback, alike=alike, always_pool=False)


def likelihood_table(samples: Samples, ranges: Floats) -> LikelihoodTable:
    return likelihood_tables(samples.xy, [samples.values], ranges)[0]
