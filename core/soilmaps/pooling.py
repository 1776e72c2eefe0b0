"""The variograms of stratified kriging: separate, pooled, or pooled and standardised, and the choice among them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Integers, subset
from ..kriging.automatic import VariogramChoice, tell_of_left_out
from ..kriging.crossvalidation import MOST_CHECKED, CrossValidator
from ..kriging.plots import with_plots
from ..kriging.trend import variance_ratios
from ..labels import Legend
from ..messages import SILENT, Feedback, Recorder, Stage, step, tr
from ..places.representative import representative
from ..samples import Samples
from ..tasks import run_task
from ..validation.remedies import is_classical
from ..variograms.fitting import rounded
from ..variograms.models import Variogram
from .classvariograms import ClassVariograms, as_kriged, fit_class_variograms, fit_pooled

POOLINGS = ("automatic", "separate", "pooled", "standardised")


@dataclass(frozen=True)
class Pooling:
    """A model for each class code, and the fits behind them by the names of their classes (None: pooled)."""

    name: str
    models: Sequence[Variogram]
    fitted: Sequence[tuple[str | None, VariogramChoice]]
    parameters: int
    unknown_sills: Sequence[int] = ()


def fit_pooling(
    samples: Samples,
    codes: Integers,
    legend: Legend,
    pooling: str = "automatic",
    feedback: Feedback = SILENT,
    alike: Sequence[frozenset[int]] | None = None,
) -> Pooling:
    """Models by one of `POOLINGS`. Automatic takes the best in cross-validation, of errors and variances together.

    `alike` gives for each class the classes, itself included, whose samples are taken together for it.
    """
    alike = alike or [frozenset([code]) for code in range(len(legend))]
    kept = representative(samples, for_lags=True)
    if len(kept) == len(samples) or (codes[kept] >= 0).sum() < 3:
        return _choose(samples, codes, legend, alike, pooling, feedback)
    tell_of_left_out(len(samples) - len(kept), feedback)
    found = _choose(samples[kept], codes[kept], legend, alike, pooling, Stage(feedback, 0, 0.9))

    def for_class(model: Variogram, classes: frozenset[int]) -> Variogram:
        members = np.flatnonzero(np.isin(codes, list(classes)))
        return with_plots(model, samples[members], np.flatnonzero(np.isin(members, kept)))

    models = run_task(lambda: list(map(for_class, found.models, alike)), Stage(feedback, 0.9, 1))
    return replace(found, models=models)


def _choose(
    samples: Samples, codes: Integers, legend: Legend, alike: Sequence[frozenset[int]], pooling: str, feedback: Feedback
) -> Pooling:
    if pooling != "automatic" or is_classical() or (len(set(alike)) == 1 and len(legend) > 1):
        return _fit(samples, codes, legend, alike, pooling.replace("automatic", "separate"), feedback)
    logs = {name: Recorder() for name in ("pooled", "standardised", "separate")}
    fits = [
        _fit(samples, codes, legend, alike, name, step(feedback, n, 4, log=logs[name])) for n, name in enumerate(logs)
    ]
    scores = run_task(lambda: [_score(samples, codes, alike, fit) for fit in fits], Stage(feedback, 0.75, 1))
    best = fits[int(np.argmin(np.round(np.subtract(scores, scores[0]), 4)))]
    names = {"separate": tr("separate"), "pooled": tr("pooled"), "standardised": tr("pooled and standardised")}
    feedback.info(tr("The variograms are {pooling}, which cross-validates best.", pooling=names[best.name]))
    logs[best.name].replay(feedback)
    return best


def standardise(pooled: Variogram, samples: Samples, codes: Integers, classes: int) -> list[Variogram]:
    """A pooled variogram, scaled to the variance of each class."""
    kept = representative(samples)
    return [rounded(pooled.scaled(ratio)) for ratio in variance_ratios(samples.values[kept], codes[kept], classes)]


def _fit(
    samples: Samples, codes: Integers, legend: Legend, alike: Sequence[frozenset[int]], name: str, feedback: Feedback
) -> Pooling:
    if name == "separate":
        found = fit_class_variograms(samples, codes, legend, feedback=feedback, alike=alike, always_pool=False)
        return Pooling(name, list(found.models.values()), found.fitted, 3 * len(found.fitted), found.unknown_sills)
    sets, (samples, strata) = list(dict.fromkeys(alike)), as_kriged(samples, codes, alike)
    ratios = np.ones(len(sets)) if name == "pooled" else variance_ratios(samples.values, strata, len(sets))
    scaled = Samples(samples.xy, samples.values / np.sqrt(ratios[strata]), samples.errors / ratios[strata])
    pooled = fit_pooled(scaled, strata, feedback=feedback)  # standardised as by Van Meirvenne et al. (1994)
    models = [rounded(pooled.model.scaled(ratios[sets.index(classes)])) for classes in alike]
    unknown_sills = ClassVariograms(legend, [pooled] * len(legend), pooled).unknown_sills
    return Pooling(name, models, [(None, pooled)], 3 if name == "pooled" else 2 + len(sets), unknown_sills)


def _score(samples: Samples, codes: Integers, alike: Sequence[frozenset[int]], pooling: Pooling) -> float:
    """Minus twice the log density of the left-out samples, and a charge of 2 a parameter as in AIC.

    Errors count for at most four standard deviations, so that one outlier does not decide.
    """
    score = 2.0 * pooling.parameters
    for classes in dict.fromkeys(alike):
        members = np.isin(codes, list(classes))
        served = np.isin(codes, [code for code, own in enumerate(alike) if own == classes])
        if members.sum() > 1:
            used = np.flatnonzero(members)[subset(members.sum(), 5 * MOST_CHECKED)]
            found = CrossValidator(samples[used])(pooling.models[alike.index(classes)])
            terms = np.minimum(found.standardised**2, 16) + np.log(np.maximum(found.variance, 1e-300))
            score += float(terms.sum()) * served.sum() / members.sum()
    return score
