"""The verdict on automatic kriging where it stands beside other methods."""

from __future__ import annotations

from typing import cast

from ..averaging.assessment import calibrate, exceedance_scores, on_original_scale
from ..averaging.posterior import Posterior
from ..messages import Feedback, Stage
from ..polygons import Polygons
from ..surveys.survey import Survey
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from ..validation.crossvalidation import CheckedPredictor
from ..validation.scores import ExceedanceScores
from .verdict import Judge, LimitSettings, Verdict


class PosteriorJudge(Judge):
    """A posterior chooses its scale itself, so it is judged on the original one. That also calibrates it."""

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
        posterior = cast(Posterior, predictor)
        working, errors = calibrate(posterior, area, most, Stage(feedback, 0, 0.9))
        found = run_task(lambda: on_original_scale(posterior, working, ValueRange()), Stage(feedback, 0.9, 1))
        return Verdict(found, errors if settings.learned else None)

    def exceedance(self, predictor: CheckedPredictor, verdict: Verdict, threshold: float) -> ExceedanceScores:
        return exceedance_scores(cast(Posterior, predictor), verdict.found, verdict.errors, threshold)
