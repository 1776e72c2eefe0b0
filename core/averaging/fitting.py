"""From the samples of one property to its posterior."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..kriging.automatic import tell_of_left_out
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..places.representative import are_rough, representative
from ..samples import Samples, all_equal
from ..tasks import portion, run_task
from ..transforms import NormalScores
from .blur import Blurs, blurs_of
from .chain import IN_FULL, QUICKLY, Effort, run_chain
from .data import PropertySamples
from .draws import ModelDraws
from .places import Covariates, Scaling
from .posterior import Posterior
from .scales import censored_at, floor_of, stays_skewed


def fit_posterior(
    data: PropertySamples, covariates: Covariates, quickly: bool = False, feedback: Feedback = SILENT
) -> Posterior:
    """Ready to predict. One of many trial fits may be made `quickly`."""
    scaling = run_task(lambda: Scaling(data.places, covariates.names, feedback), Stage(feedback, 0, 0.02))
    effort = QUICKLY if quickly else IN_FULL
    posterior = run_task(lambda: find_posterior(data, scaling, covariates, effort), Stage(feedback, 0.02, 0.85))
    tell_of_left_out(len(data) - len(posterior.used), feedback)
    if not run_task(lambda: posterior.kriging, Stage(feedback, 0.85, 1)).settled:
        feedback.warn(tr("The values that are known only by a limit did not fully settle, so the map is less sure."))
    return posterior


def find_posterior(
    data: PropertySamples, scaling: Scaling, covariates: Covariates, effort: Effort = IN_FULL
) -> Posterior:
    """Over the power transforms or, where none suits the soil, on its normal scores."""
    rows, floor = to_learn_from(data.samples), floor_of(data)
    if all_equal(data.samples.values[rows]):
        raise SoilGeostatError(tr("At least 3 samples are needed, and their values or limits must not all be equal."))
    data = data if floor is None else censored_at(data, floor)
    used, blurs = data[rows], likely_blurs(covariates, scaling, data.samples.xy[rows])
    if floor is None:
        with portion(0, 0.6):
            chain = run_chain(used, scaling, effort, blurs)
        scale = NormalScores.smoothed(chain.likelihood.values, on_a_floor=False) if stays_skewed(chain) else None
    else:
        scale = NormalScores.smoothed(used.samples.values, on_a_floor=True)
    if scale:
        with portion(0.6 if floor is None else 0, 0.85):
            chain = run_chain(used, scaling, effort, blurs, scale)
    with portion(0.85, 1):
        return Posterior(data, scaling, ModelDraws.of(chain, rows), rows, covariates)


def likely_blurs(covariates: Covariates, scaling: Scaling, xy: Floats) -> Blurs:
    """Only a soil map's lines were drawn by hand."""
    found = blurs_of(covariates.classes[0], xy) if covariates.soil_map and 0 in scaling.classes else []
    return {0: found} if found else {}


def to_learn_from(samples: Samples) -> Integers:
    """The representative samples, and the lowest precise one if the scale must make room for it."""
    kept, precise = representative(samples, for_lags=True), np.flatnonzero(~are_rough(samples))
    if all_equal(samples.values[kept]):
        return np.arange(len(samples))
    lowest = precise[samples.values[precise].argmin()]
    if np.sign(samples.values[lowest]) < np.sign(samples.values[kept].min()):
        return np.union1d(kept, [lowest])
    return kept
