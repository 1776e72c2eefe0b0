"""What a dense plot may tell a variogram: only what the rest of the survey leaves open, near the origin."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Integers, subset
from ..places.representative import surplus, usual_spacing
from ..samples import Samples
from ..tasks import paced
from ..validation.scores import CrossValidation
from ..variograms.fitting import rounded
from ..variograms.models import Structure, Variogram
from .crossvalidation import CrossValidator

MOST_FROM_PLOTS = 300
SHIFTS = (0.02, 0.05, 0.1, 0.2, 0.3)  # of the semivariance at the usual spacing, to the nugget or from it
ERROR_MARGIN, VARIANCE_MARGIN = 1.01, 1.1  # what the rest of the survey may lose by that


def with_plots(model: Variogram, samples: Samples, kept: Integers, strata: Integers | None = None) -> Variogram:
    """A `model` of the samples `kept`, with the nugget that suits the plots best among those that suit the kept.

    Without that, kriging might take a plot's noise for its pattern, or all its samples for independent ones.
    """
    others = surplus(samples, kept)
    if not len(others) or len(kept) < 3 or (strata is not None and len(np.unique(strata[kept])) == len(kept)):
        return model
    both = np.union1d(kept, others[subset(len(others), MOST_FROM_PLOTS)])
    at_kept, at_both = (CrossValidator(samples[one], None if strata is None else strata[one]) for one in (kept, both))
    plain, scores = at_kept(model), {}
    for trial in paced([model, *_with_other_nuggets(model, usual_spacing(samples.xy[kept]))]):
        found = at_kept(trial)
        widening = found.variance.mean() / plain.variance.mean()
        if trial is model or (
            found.rmse <= ERROR_MARGIN * plain.rmse and max(widening, 1 / widening) <= VARIANCE_MARGIN
        ):
            scores[trial] = _deviance(at_both(trial))
    return min(scores, key=scores.__getitem__)


def _with_other_nuggets(model: Variogram, spacing: float) -> list[Variogram]:
    """Models with the same semivariance at this spacing."""
    level, trials = float(model.gamma(np.array([spacing]))[0]), []
    for shift in (share * level for share in SHIFTS):
        if shift <= model.nugget:
            trials.append(Variogram(model.nugget - shift, (*model.structures, Structure("Sph", shift, spacing))))
        if shift < (level - model.nugget) / 2:
            trials.append(replace(model.scaled(1 - shift / (level - model.nugget)), nugget=model.nugget + shift))
    return [rounded(trial) for trial in trials]


def _deviance(found: CrossValidation) -> float:
    return round(float(np.sum(found.standardised**2 + np.log(np.maximum(found.variance, 1e-300)))), 4)
