"""What a continuous property is simulated from."""

from __future__ import annotations

from dataclasses import replace

from ...core import defaults
from ...core.messages import SoilGeostatError, tr
from ...core.methods.covariates import check_covariates
from ...core.methods.draws import Draws
from ...core.methods.propertymodel import PropertySetting
from ..running.job import Job
from .maps import read_unit_map
from .models import read_class_variograms, read_given_model, read_trend
from .places import read_draws, read_range, read_region
from .samples import read_survey, read_transform
from .stacks import ClassStackFile


def read_property_simulation(job: Job) -> tuple[PropertySetting, Draws]:
    """By default, a class stack also gives the cell size and the number of realisations."""
    _check_choices(job)
    survey = read_survey(job) if job.given("INPUT") else None
    transform, near = read_transform(job), survey.bounds if survey else None
    stack = ClassStackFile(job, near) if near and job.given("CLASS_STACK") else None
    soil_map = None if stack else read_unit_map(job, near)
    field, stratified = job.text("FIELD"), job.flag("STRATIFIED")
    given = None if stratified else read_given_model(job, field, transform, pooled=bool(stack or soil_map))
    scores, mean, trend = job.choice("TRANSFORM") == 2, job.number("KNOWN_MEAN"), read_trend(job, near)
    setting = PropertySetting(survey, transform, scores, given, mean, trend, soil_map, stack, read_range(job))
    if stratified:
        setting = replace(setting, strata=read_class_variograms(job, setting.legend, field, transform))
    xy, cell_size = survey.samples.xy if survey else None, stack.mask.grid.cell_size if stack else None
    region = read_region(job, xy, setting.mapped, cell_size)
    if xy is not None:
        check_covariates(trend.covariates, xy, region, job.stage(0.05, 0.05))
    return setting, read_draws(job, region, stack.count if stack else defaults.REALISATIONS)


def _check_choices(job: Job) -> None:
    def any_of(*names: str) -> bool:
        return any(map(job.given, names))

    scores, trend = (
        job.choice("TRANSFORM") == 2,
        any_of("COVARIATES", "MAP", "MAP_RASTER", "CLASS_STACK") or job.count("DEGREE"),
    )
    if job.flag("STRATIFIED") and not (job.given("INPUT") and any_of("MAP", "MAP_RASTER", "CLASS_STACK")):
        fault = tr("{stratified} needs samples and classes. Choose {samples} and a {map}, or untick it.")
        raise SoilGeostatError(
            fault.format(stratified=job.label("STRATIFIED"), samples=job.label("INPUT"), map=job.label("MAP"))
        )
    enough = any_of("VARIOGRAM", "VARIOGRAM_FILE") and any_of("EXTENT", "MASK")
    if not job.given("INPUT") and (trend or scores or not enough):
        raise SoilGeostatError(
            tr(
                "Without samples, give a variogram and an extent or a mask, and no trend or normal scores. Or give "
                "samples."
            )
        )
    if scores and job.given("VARIOGRAM_FILE"):
        raise SoilGeostatError(
            tr("A variogram file is not fitted on normal scores. Clear it, or choose another transform.")
        )
