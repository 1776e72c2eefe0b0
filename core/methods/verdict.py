"""How good a map is by cross-validation, which limits it gets, and what its user must be warned of."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats
from ..kriging.blockmedian import WithBlockMedians
from ..kriging.ordinary import OrdinaryKriging
from ..mapping import Layers, Quantities
from ..messages import SILENT, Feedback, Label, Stage, tr
from ..places.representative import representative, surplus
from ..polygons import Polygons
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..surveys.survey import Survey
from ..tasks import run_task
from ..transforms import NO_TRANSFORM, Transform
from ..validation.arealimits import AreaErrors
from ..validation.crossvalidation import LEAST_JUDGED, MOST_CHECKED, CheckedPredictor, Validation, validate
from ..validation.limits import ErrorDistribution, error_distribution
from ..validation.remedies import is_classical, of_a_remedy
from ..validation.scores import CrossValidation, ExceedanceScores

FOR_A_VERDICT = 500  # samples that tell whether a map beats the mean


@dataclass(frozen=True)
class LimitSettings:
    """One of `LIMITS`, and whether the variogram was `typed` or read, and not fitted now."""

    limits: str = "automatic"
    typed: bool = False

    @property
    def learned(self) -> bool:
        """Whether limits come from cross-validation."""
        return self.limits == "cross-validation" or (self.limits == "automatic" and not (self.typed or is_classical()))


@dataclass(frozen=True)
class Verdict:
    """What cross-validation `found` on a `scale`, and the distribution of `errors`, unless it is normal."""

    found: Validation
    errors: ErrorDistribution | None
    scale: Transform = NO_TRANSFORM
    exceedance: ExceedanceScores | None = None

    @property
    def judged(self) -> bool:
        return len(self.found) >= LEAST_JUDGED

    @property
    def scores(self) -> CrossValidation:
        return beside(self.found.samples, self.found.matched)

    def warn_of_narrow_limits(self, label: Label, feedback: Feedback) -> None:
        """For a caller who uses limits."""
        if self.errors is None and self.judged and self.scores.too_narrow:
            feedback.warn(
                tr(
                    "In cross-validation, normal 90% limits held only {share:.0%} of the samples. Let {limits} come "
                    "from cross-validation.",
                    share=self.scores.coverage,
                    limits=label("LIMITS"),
                )
            )


class Judge:
    """Cross-validates a method on the scale of its survey."""

    def cross_validate(
        self,
        predictor: CheckedPredictor,
        survey: Survey,
        area: Polygons | None,
        settings: LimitSettings,
        in_full: bool,
        with_limits: bool,
        most: int,
        feedback: Feedback,
    ) -> Verdict:
        learned = settings.learned and (with_limits or in_full)
        most = most if learned or in_full else min(most, FOR_A_VERDICT)
        samples = survey.samples
        kept = run_task(lambda: representative(samples), Stage(feedback, 0, 0.05))
        found = validate(predictor, samples, area, most, Stage(feedback, 0.05, 0.8), kept).known()
        if not learned:
            return Verdict(found, None, survey.transform)

        def learn() -> ErrorDistribution | None:
            errors = error_distribution(found, settings.limits, feedback)
            if errors is None:
                return None
            note = tr("On average, 90% limits from cross-validation are {ratio:.2f} times as wide as normal ones.")
            feedback.info(of_a_remedy(note.format(ratio=errors.widening(found))))
            observed, held = survey.transform.back(found.samples.values), found.matched.widened(found.samples.errors)
            areas = AreaErrors.of(samples.xy, observed, *survey.transform.moments(held), survey.transform.curved)
            kriging = predictor.kriging if isinstance(predictor, WithBlockMedians) else predictor
            if isinstance(kriging, OrdinaryKriging) and kriging.block_size:
                if areas is None:
                    return None
                areas = areas.for_blocks(kriging.block_size, kriging.of_points())
            return replace(errors.with_plots(predictor, samples[surplus(samples, kept)]), areas=areas)

        return Verdict(found, run_task(learn, Stage(feedback, 0.8, 1)), survey.transform)

    def exceedance(self, predictor: CheckedPredictor, verdict: Verdict, threshold: float) -> ExceedanceScores:
        """Of the chances that the map would state at the held-out samples."""
        found, errors, xy = (
            verdict.found,
            verdict.errors and replace(verdict.errors, areas=None),
            verdict.found.samples.xy,
        )
        radii, above = np.maximum(found.radii, same_place(xy)), found.samples.values > verdict.scale.forward(threshold)
        asked = Quantities(("exceedance",), verdict.scale, threshold=threshold, errors=errors)
        chances = asked.of(found.matched.widened(found.samples.errors), xy, radii)["exceedance"]
        return ExceedanceScores(threshold, above, chances)


def judge_map(
    predictor: CheckedPredictor,
    survey: Survey,
    area: Polygons | None = None,
    settings: LimitSettings = LimitSettings(),
    with_limits: bool = True,
    in_full: bool = False,
    feedback: Feedback = SILENT,
    most: int = MOST_CHECKED,
    threshold: float | None = None,
    judge: Judge = Judge(),
) -> Verdict:
    """Cross-validate at the `most` representative samples, and give the errors for a map's limits.

    That is quicker if neither limits nor the figures `in_full` are wanted. A `threshold`'s exceedance is judged too.
    """
    with_limits = with_limits or threshold is not None
    verdict = judge.cross_validate(predictor, survey, area, settings, in_full, with_limits, most, feedback)
    if threshold is not None and verdict.judged:
        scores = run_task(partial(judge.exceedance, predictor, verdict, threshold), Stage(feedback, 1, 1))
        verdict = replace(verdict, exceedance=scores)
    verdict.found.tell(verdict.scale.describe(), feedback, verdict.exceedance)
    return verdict


def hold_out_each(
    predictor: CheckedPredictor, samples: Samples, area: Polygons | None, settings: LimitSettings, feedback: Feedback
) -> tuple[Estimate, Floats]:
    """An estimate at every sample, as the limits see it, and the radius within which others were held out too."""
    every = validate(predictor, samples, area, len(samples), feedback)
    return (every.matched, every.radii) if settings.learned else (every.alone, np.zeros(len(every)))


def beside(samples: Samples, estimate: Estimate) -> CrossValidation:
    return CrossValidation(samples.values, estimate.mean, estimate.variance + samples.errors)


def check_sign(
    lowest: float, data: Floats, transform: Transform | None, feedback: Feedback, lowest_limit: float = math.inf
) -> None:
    """Warn where a map or its limits go below zero though no data do. Some methods take no `transform`."""
    if data.min() < 0 or min(lowest, lowest_limit) >= -1e-9 * data.max():
        return
    remedy = tr("Set MINIMUM to 0.")
    if transform is None:
        remedy += " " + tr("Or try ordinary kriging with the log transform.")
    else:
        remedy += " " + (tr("Or try a smaller shift.") if transform.log else tr("Or try the log transform."))
    fault = tr("Some mapped values are negative (down to {lowest:.3g}), though no data are.", lowest=lowest)
    if lowest >= -1e-9 * data.max():
        fault = tr("Some lower limits are negative (down to {lowest:.3g}), though no data are.", lowest=lowest_limit)
    feedback.warn(f"{fault} {remedy}")


def lowest_of(layers: Layers) -> Floats:
    """The lowest prediction and the lowest limit, for `check_sign`; infinite if there is none."""
    return np.array([np.fmin.reduce(layers.get(name, ()), None, initial=np.inf) for name in ("prediction", "lower")])
