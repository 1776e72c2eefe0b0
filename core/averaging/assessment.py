"""What cross-validation says of an averaged map: its inflation factor, its limits, how good it is, and what it uses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, groups, subset
from ..mapping import Quantities
from ..messages import SILENT, Feedback, Stage, tr
from ..places.representative import surplus
from ..polygons import Polygons
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..surveys.valuerange import ValueRange
from ..tasks import paced, run_task
from ..validation.crossvalidation import LEAST_JUDGED, MOST_CHECKED, Validation, means_beyond, validate
from ..validation.folds import fold_numbers
from ..validation.limits import ErrorDistribution
from ..validation.scores import ExceedanceScores, clearly_better
from .places import Places
from .posterior import Posterior

PRIOR_SAMPLES = 30  # the weight of the belief that the model's variances need no inflation
FOLDS = 5  # in which the coverage of the limits is measured
HALF_TRUSTED = 200  # samples whose errors shape the limits as much as the model does
MOST_TRIED, MOST_SHUFFLED = 8, 600
LEAST_GAIN = 0.02  # of the squared error


@dataclass(frozen=True)
class Assessment:
    """`found` is on the original scale. `coverage` is the share of the samples within limits from the other folds."""

    found: Validation
    errors: ErrorDistribution
    coverage: float
    helped: list[str]

    @property
    def judged(self) -> bool:
        return len(self.found) >= LEAST_JUDGED

    @property
    def rmse(self) -> float:
        return self.found.rmse(self.found.matched.mean) if self.judged else math.nan


def calibrate(
    posterior: Posterior, area: Polygons | None, most: int = MOST_CHECKED, feedback: Feedback = SILENT
) -> tuple[Validation, ErrorDistribution]:
    """Set the posterior's `inflation`. Gives its cross-validation on the working scale, and its errors."""
    posterior.inflation = 1.0
    working, kept = posterior.transform.apply(posterior.measured), posterior.data.representative
    found = validate(posterior, working, area, most, Stage(feedback, 0, 0.9), kept).known()
    held, samples = found.matched, found.samples
    squares = (samples.values - held.mean) ** 2 / (held.variance + samples.errors + 1e-300)
    # On a floor, the share of the samples there fixes the variance of the scores, and a wider one would raise the mean.
    factor = float(squares.sum() + PRIOR_SAMPLES) / (len(found) + PRIOR_SAMPLES) if posterior.floor is None else 1.0
    posterior.inflation = factor
    alone, matched = (one.widened((factor - 1) * one.variance) for one in (found.alone, held))
    found = replace(found, alone=alone, matched=matched)
    on_plots = working[surplus(posterior.data.samples, kept)]
    return found, run_task(lambda: _errors_of(found).with_plots(posterior, on_plots), Stage(feedback, 0.9, 1))


def _errors_of(found: Validation) -> ErrorDistribution:
    return ErrorDistribution.of(found, len(found) / (len(found) + HALF_TRUSTED))


def assess(
    posterior: Posterior,
    area: Polygons | None,
    possible: ValueRange,
    confidence: float,
    feedback: Feedback = SILENT,
) -> Assessment:
    working, errors = calibrate(posterior, area, feedback=Stage(feedback, 0, 0.5))

    def rest() -> Assessment:
        found = on_original_scale(posterior, working, possible)
        if len(found) < LEAST_JUDGED:
            return Assessment(found, errors, math.nan, [])
        limits = Quantities(("lower", "upper"), posterior.transform, confidence, possible=possible)
        helped = _helped(posterior, found) if found.usable else []
        return Assessment(found, errors, _coverage(posterior, working, limits), helped)

    return run_task(rest, Stage(feedback, 0.5, 1))


def on_original_scale(posterior: Posterior, found: Validation, possible: ValueRange) -> Validation:
    measured, transform = _observed(posterior), posterior.transform
    samples = measured[found.which]

    def back(held: Estimate) -> Estimate:
        return Estimate(possible.clip(transform.prediction(held)), transform.variance(held), 0 * held.mean)

    means = means_beyond(measured[posterior.data.representative], samples, found.radii)
    return Validation(found.which, samples, found.radii, back(found.alone), back(found.matched), means)


def exceedance_scores(
    posterior: Posterior, found: Validation, errors: ErrorDistribution | None, threshold: float
) -> ExceedanceScores:
    """Of the chances that the map would state at the samples that were `found` on the original scale."""
    xy, scale = found.samples.xy, posterior.transform
    radii = np.maximum(found.radii, same_place(xy))
    held = posterior.held_out(xy, radii).widened(scale.apply(posterior.measured)[found.which].errors)
    chances = Quantities(("exceedance",), scale, threshold=threshold, errors=errors).of(held, xy, radii)["exceedance"]
    return ExceedanceScores(threshold, found.samples.values > threshold, chances)


def _observed(posterior: Posterior) -> Samples:
    """As they would be measured: not below any floor."""
    return posterior.data.samples if posterior.floor is not None else posterior.measured


def _coverage(posterior: Posterior, found: Validation, limits: Quantities) -> float:
    """Limits that were fitted to the very errors that they are to hold could not fail."""
    xy, folds, held = found.samples.xy, np.empty(len(found), np.intp), np.zeros(len(found), bool)
    folds[np.lexsort(xy.T)] = fold_numbers(xy, FOLDS)  # dealt by place, so that the order of the rows does not count
    for fold, some in paced(list(groups(folds))):
        others, own = found[np.flatnonzero(folds != fold)], found[some]
        estimate, radii = own.matched.widened(own.samples.errors), np.maximum(own.radii, same_place(others.samples.xy))
        lower, upper = replace(limits, errors=_errors_of(others)).of(estimate, own.samples.xy, radii).values()
        values = _observed(posterior).values[own.which]
        held[some] = (lower <= values) & (values <= upper)
    return float(held.mean())


def _helped(posterior: Posterior, found: Validation) -> list[str]:
    """The covariates whose shuffling makes the held-out predictions clearly worse, the weightiest first."""
    some, scaling, effects = found[subset(len(found), MOST_SHUFFLED)], posterior.scaling, posterior.model.effects
    places, radii = posterior.data.places[some.which], np.maximum(some.radii, same_place(found.samples.xy))
    others = places[np.random.default_rng(0).permutation(len(some))]

    def squares(given: Places) -> Floats:
        held = posterior.held_out_as(some.which, given, radii)
        return np.nan_to_num(posterior.transform.prediction(held) - some.samples.values) ** 2

    plain, gains = squares(places), {}
    for term in paced(np.argsort(-effects)[:MOST_TRIED].tolist()):
        numbers, codes = places.numbers.copy(), places.codes.copy()
        if term < len(scaling.numbers):
            numbers[:, scaling.numbers[term]] = others.numbers[:, scaling.numbers[term]]
        else:
            column = scaling.classes[term - len(scaling.numbers)]
            codes[:, column] = others.codes[:, column]
        gain = squares(Places(places.xy, numbers, codes)) - plain
        if clearly_better(gain, least=LEAST_GAIN * plain.mean()):
            gains[scaling.names[term]] = float(gain.mean())
    model = posterior.model
    nearness = model.spatial > 0.25 * (model.variogram.sill + effects.sum())
    helped = sorted(gains, key=gains.__getitem__, reverse=True)
    return [*helped, tr("nearby samples")] if nearness or not helped else helped
