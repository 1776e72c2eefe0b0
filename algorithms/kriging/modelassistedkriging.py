"""Model-assisted kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class ModelAssistedKrigingAlgorithm(running.Algorithm):
    ID = "modelassistedkriging"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,bootstrap,pairs"

    def displayName(self) -> str:
        return tr("Model-assisted kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Ordinary kriging with a variogram from random pairs, whose variance includes the uncertainty of that "
            "variogram. Use it when the variogram rests on few data, so that the kriging variance alone would be too "
            "hopeful. With the log transform, both variances are of the logs."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            define.layer("PAIRS", tr("Pairs"), tr("The points of Random pairs, with their values."), [define.POINTS]),
            define.field("PAIRS_FIELD", tr("Their measured field"), tr("The same property."), "PAIRS"),
            *parameters.transform(),
            *parameters.grid(),
            define.count("REALISATIONS", tr("Bootstrap resamples"), tr("Each gets a variogram of its own."), 100, 2),
            parameters.seed(),
            define.count(
                "NEIGHBOURS",
                tr("Nearest samples to use (0: all)"),
                tr("When empty, all of up to 150 samples, and otherwise 20."),
            ),
            parameters.neighbourhood()[1],
            *parameters.predictions(),
            define.raster(
                "BOOTSTRAP_VARIANCE",
                tr("Bootstrap variance"),
                tr("The part of the variance that is due to the variogram."),
            ),
            parameters.classical(),
            parameters.report(),
            parameters.model_output(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        predictions = writing.Predictions(job, reading.read_request(job, survey))
        lags, near = reading.read_pairs(job, "PAIRS", "PAIRS_FIELD", survey.transform), reading.read_neighbourhood(job)
        count, seed = job.count("REALISATIONS") or 2, job.count("SEED") or 0
        kriging, fit = core.krige_model_assisted(survey, lags, count, seed, near, job.stage(0.05, 0.15))
        writing.write_pair_model(job, fit, lags)
        extras = writing.Extras({"BOOTSTRAP_VARIANCE": ["bootstrap variance"]}, {"boot_var": "bootstrap_variance"})
        predictions.write(kriging, extras, start=0.15)
