"""What the methods with areal values write beside their maps."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature

from ...core.arrays import Integers
from ...core.methods.areas import AreaFit, warn_of_incoherence
from ...core.soilmaps.areacells import AreaMeans
from ...core.soilmaps.arealdata import ArealData
from ...core.soilmaps.samplemeans import SampleMeans
from ..reports import openings
from ..reports.soilmaps import coherence_section, deconvolution_section, unit_means_section
from ..running.job import Job
from . import styles
from .models import write_model
from .predictions import Extras, Predictions
from .vectors import write_extended


def write_class_means(job: Job, areal: ArealData) -> None:
    """Report the samples' class means, if those stand in for a field of the map."""
    source = areal.source
    if source and not job.given("AREA_FIELD"):
        job.report.add(lambda: unit_means_section(source, job.text("FIELD")))


def write_area_kriging(
    job: Job, predictions: Predictions, areal: ArealData, fit: AreaFit, areas_alone: bool = False
) -> None:
    """The model, the maps, and how well those keep the areal values. With `areas_alone`, no sample is kriged."""
    found, means = fit.model.deconvolution, AreaMeans(fit.cells)
    write_class_means(job, areal)
    if found:
        job.report.add(lambda: deconvolution_section(found, job.unit))
    write_model(job, fit.model.within, steps=fit.model.level_variance)
    job.headline("STEP_SHARE", fit.model.level_share)
    extras = Extras({"WEIGHTS": ("samples", "own area", "other areas")}, watch=means.add, areal_values=areal.values)
    predictions.write(fit.predictor, extras, start=0.5)
    if areas_alone and (soil_map := predictions.request.soil_map):
        made = openings.from_areas(predictions.rasters.subject, len(soil_map.polygons))
        job.report.opening = [made, *job.report.opening[1:]]
    job.headline("COHERENCE_ERROR", means.coherence_error)
    job.report.add(lambda: coherence_section(means))
    warn_of_incoherence(means, job.log)


def write_unit_means(job: Job, found: SampleMeans, features: Sequence[QgsFeature], codes: Integers) -> None:
    """OUTPUT: the features of MAP, whose classes have these `codes`, with the figures of those."""
    means = found.means
    values = {"mean": means.mean, "mean_var": means.mean_variance, "sd": means.sd, "error_var": found.errors}
    columns = {"n": np.append(means.count, 0)} | {name: np.append(v, np.nan) for name, v in values.items()}
    write_extended(job, "OUTPUT", "MAP", features, {name: column[codes] for name, column in columns.items()})
    styles.present(job, "OUTPUT", job.text("FIELD"), styles.graduated(4))
