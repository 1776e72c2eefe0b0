"""Cokriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class CokrigingAlgorithm(running.Algorithm):
    ID = "cokriging"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,coregionalisation,secondary,multivariate"

    def displayName(self) -> str:
        return tr("Cokriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a property from its own samples and those of a second, correlated one. Use it when the second is "
            "cheaper and known at more places, such as a sensor's readings along tracks; if it is a raster, use "
            "universal kriging. With both at the same places only, it gains little over ordinary kriging."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            define.layer(
                "SECONDARY",
                tr("Samples of the second variable"),
                tr("At the same places or others. It may be the same layer."),
                [define.POINTS],
            ),
            define.field("SECONDARY_FIELD", tr("Second field"), tr("The second variable."), "SECONDARY"),
            *parameters.transform(),
            define.choice(
                "SECONDARY_TRANSFORM",
                tr("Transform of the second variable"),
                tr("Logs suit values that are skewed to the right."),
                [tr("None"), tr("Natural logarithm")],
                advanced=True,
            ),
            define.number("SECONDARY_SHIFT", tr("Shift of the second variable"), tr("Added before taking logs."), 0.0),
            *parameters.grid(),
            parameters.variogram_text(
                tr(
                    "Here three are needed, as in 1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + "
                    "3 Sph(700)."
                )
            ),
            parameters.model_output(),
            *parameters.neighbourhood(),
            parameters.classical(),
            *parameters.predictions(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        second, names = reading.read_secondary(job, survey), (survey.field, job.text("SECONDARY_FIELD"))
        predictions = writing.Predictions(job, reading.read_request(job, survey))
        given = core.Coregionalisation.parse(job.text("VARIOGRAM")) if job.given("VARIOGRAM") else None
        neighbourhood, classical = reading.read_neighbourhood(job), job.flag("CLASSICAL")
        kriging, model = core.cokrige(survey, second, given, neighbourhood, job.stage(0.05, 0.25), classical)
        job.headline("MODEL", str(model))
        predictions.write(kriging)
        job.report.add(
            lambda: reports.coregionalisation_section(
                model, core.CrossVariograms.of(survey.samples, second), names, job.unit
            )
        )
