"""Kriging within the classes of a soil map: strictly so, or as its delineations allow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Integers
from ..kriging.neighbours import Neighbourhood
from ..labels import Legend
from ..messages import SILENT, Feedback, Stage
from ..samples import Samples
from ..soilmaps.classkriging import ClassKriging
from ..soilmaps.okpd import fit_okpd_pooling, krige_with_delineations
from ..soilmaps.pooling import Pooling, fit_pooling
from ..soilmaps.soilmap import SoilMap
from ..soilmaps.zones import in_zones
from ..surveys.survey import Survey
from ..variograms.models import Variogram
from .delineations import SettledLines
from .models import complete_class_models


@dataclass(frozen=True)
class ClassVariogramSettings:
    """A `given` model or None for each class, and one of `POOLINGS`."""

    given: Sequence[Variogram | None]
    pooling: str = "automatic"


def settle_class_models(
    samples: Samples, codes: Integers, legend: Legend, variograms: ClassVariogramSettings, feedback: Feedback
) -> Pooling:
    if any(variograms.given):
        return complete_class_models(variograms.given, samples, codes, legend, variograms.pooling, feedback)
    return fit_pooling(samples, codes, legend, variograms.pooling, feedback)


def krige_strata(
    survey: Survey,
    soil_map: SoilMap,
    variograms: ClassVariogramSettings,
    neighbourhood: Neighbourhood,
    feedback: Feedback = SILENT,
) -> tuple[ClassKriging, Pooling]:
    samples, codes = survey.samples, soil_map.classes_of_samples(survey.samples.xy, feedback)
    found = settle_class_models(samples, codes, soil_map.legend, variograms, Stage(feedback, 0, 0.85))
    logs, stage = survey.transform.log, Stage(feedback, 0.85, 1)
    return ClassKriging(samples, soil_map, found.models, neighbourhood, logs=logs, feedback=stage), found


def krige_okpd(
    survey: Survey,
    soil_map: SoilMap,
    lines: SettledLines,
    variograms: ClassVariogramSettings,
    neighbourhood: Neighbourhood,
    zone_samples: str,
    membership: bool = False,
    feedback: Feedback = SILENT,
) -> tuple[ClassKriging, Pooling]:
    """By one of `ZONE_SAMPLES`. With `membership`, estimates have each class's probability as an extra."""
    samples, legend, delineations, stage = survey.samples, soil_map.legend, lines.delineations, Stage(feedback, 0, 0.6)
    if any(variograms.given):
        sure = np.where(in_zones(delineations, samples.xy, lines.codes), -1, lines.codes)
        found = complete_class_models(variograms.given, samples, sure, legend, variograms.pooling, stage)
    else:
        found = fit_okpd_pooling(samples, lines.codes, legend, delineations, variograms.pooling, stage)
    kriging = krige_with_delineations(
        samples,
        soil_map,
        found.models,
        delineations,
        neighbourhood,
        zone_samples,
        unknown_sills=found.unknown_sills,
        logs=survey.transform.log,
        membership=membership,
        feedback=Stage(feedback, 0.6, 1),
    )
    return kriging, found
