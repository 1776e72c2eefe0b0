"""The variograms of a survey, as evidence in their own right."""

from __future__ import annotations

from dataclasses import dataclass

from ..kriging.automatic import FitSettings, VariogramChoice, fit_variogram
from ..kriging.ordinary import OrdinaryKriging
from ..messages import SILENT, Feedback, Stage
from ..soilmaps.classvariograms import ClassVariograms, fit_class_variograms
from ..soilmaps.soilmap import SoilMap
from ..surveys.survey import Survey
from ..tasks import run_task
from ..transforms import transform_advice
from .verdict import judge_map


@dataclass(frozen=True)
class SurveyVariograms:
    """Of all samples, with the `kriging` that it gives; and `within` the classes of a map."""

    overall: VariogramChoice
    within: ClassVariograms | None
    kriging: OrdinaryKriging


def fit_variograms(
    survey: Survey, soil_map: SoilMap | None, settings: FitSettings, feedback: Feedback = SILENT
) -> SurveyVariograms:
    """Also advises on the transform, and tells how well the model predicts."""
    samples, within = survey.samples, None
    overall = fit_variogram(samples, settings, feedback=Stage(feedback, 0, 0.45 if soil_map else 0.95))
    if soil_map:
        codes = soil_map.classes_of_samples(samples.xy, feedback)
        within = fit_class_variograms(samples, codes, soil_map.legend, settings, Stage(feedback, 0.45, 0.95))
    if not survey.transform.log:
        feedback.info(transform_advice(overall.fitter.samples.values))
    kriging = run_task(lambda: OrdinaryKriging(samples, overall.model), Stage(feedback, 0.95, 0.95))
    judge_map(kriging, survey, with_limits=False, feedback=Stage(feedback, 0.95, 1))
    return SurveyVariograms(overall, within, kriging)
