"""Variograms that are typed or in a file, and the other settings of a model."""

from __future__ import annotations

from pathlib import Path

from ...core.grid import Bounds
from ...core.kriging.neighbours import Neighbourhood
from ...core.kriging.trend import FITTINGS
from ...core.labels import Legend
from ...core.messages import SoilGeostatError, tr
from ...core.methods.models import TrendSettings, class_models
from ...core.methods.strata import ClassVariogramSettings
from ...core.soilmaps.pooling import POOLINGS
from ...core.transforms import NO_TRANSFORM, Transform
from ...core.variograms.models import Variogram
from ...core.variograms.storage import SavedVariogram
from ..running.job import Job
from .covariates import read_covariates


def read_saved(job: Job, field: str, transform: Transform | None) -> SavedVariogram | None:
    """VARIOGRAM_FILE, if it is given and suits this run. Without a `transform`, one on any scale does."""
    if not job.given("VARIOGRAM_FILE"):
        return None
    if job.given("VARIOGRAM"):
        raise SoilGeostatError(tr("Both a typed variogram and a variogram file are given. Clear one of them."))
    path = job.algorithm.parameterAsFile(job.parameters, "VARIOGRAM_FILE", job.context)
    try:
        saved = SavedVariogram.from_json(Path(path).read_bytes())
    except OSError as error:
        raise SoilGeostatError(
            tr("Cannot read the variogram file '{path}': {reason}. Check the path.", path=path, reason=error.strerror)
        ) from error
    saved.check_use(transform or saved.transform, job.unit)
    if field and saved.field_name.casefold() != field.casefold():
        job.log.warn(
            tr("The variogram file was fitted to '{fitted}', not to '{field}'.", fitted=saved.field_name, field=field)
        )
    return saved


def read_given_model(
    job: Job, field: str, transform: Transform | None = NO_TRANSFORM, pooled: bool = False
) -> Variogram | None:
    """The one model in VARIOGRAM or VARIOGRAM_FILE, if either is given. Of a file, perhaps the `pooled` one."""
    saved = read_saved(job, field, transform)
    if saved:
        return saved.pooled if pooled and saved.pooled else saved.model
    return read_typed_model(job, "VARIOGRAM")


def read_typed_model(job: Job, name: str) -> Variogram | None:
    return Variogram.parse(job.text(name)) if job.given(name) else None


def read_class_variograms(
    job: Job, legend: Legend, field: str, transform: Transform = NO_TRANSFORM
) -> ClassVariogramSettings:
    """POOLING, and the models of VARIOGRAM or VARIOGRAM_FILE."""
    saved, pooling = read_saved(job, field, transform), POOLINGS[job.choice("POOLING")]
    if saved is None:
        given = class_models(legend, job.text("VARIOGRAM") or None, feedback=job.log)
    elif pooling in ("pooled", "standardised") or not saved.classes:
        given = class_models(legend, saved.pooled or saved.model)
    else:
        given = class_models(legend, saved.classes, saved.pooled, job.log)
    return ClassVariogramSettings(given, pooling)


def read_neighbourhood(job: Job) -> Neighbourhood:
    """NEIGHBOURS and MAX_DISTANCE."""
    return Neighbourhood(job.count("NEIGHBOURS"), job.number("MAX_DISTANCE") or None)


def read_trend(job: Job, near: Bounds | None) -> TrendSettings:
    """COVARIATES, DEGREE, STANDARDISE and FITTING."""
    covariates, fitting = read_covariates(job, near), FITTINGS[job.choice("FITTING")]
    degree, all_samples = job.count("DEGREE") or 0, job.count("NEIGHBOURS") == 0
    return TrendSettings(covariates, degree, job.flag("STANDARDISE"), fitting, all_samples)
