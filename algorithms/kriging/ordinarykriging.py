"""Ordinary kriging."""

from __future__ import annotations

from ... import core
from ...core.messages import SoilGeostatError, tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class OrdinaryKrigingAlgorithm(running.Algorithm):
    ID = "ordinarykriging"
    GROUP = "kriging"
    TAGS = "kriging,interpolation,simple,block,lognormal"

    def displayName(self) -> str:
        return tr("Ordinary kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a property from point samples alone, with the variance of each prediction. Use it to set the model "
            "yourself, or to have a map that other methods must beat. It also gives the means of blocks and polygons, "
            "and with the log transform the prediction is back on the original scale while the variance is of the "
            "logs."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.transform(),
            *parameters.grid(),
            define.distance(
                "BLOCK_SIZE",
                tr("Block size"),
                tr("Predict the mean of a square of this side around each cell centre or target point."),
                advanced=False,
            ),
            parameters.known_mean(),
            *parameters.variogram(),
            *parameters.neighbourhood(),
            *parameters.predictions(),
            define.raster(
                "BLOCK_MEDIAN",
                tr("Median within the block"),
                tr("For blocks and logs: the value that half of a block exceeds."),
            ),
            define.raster("BLOCK_LOWER", tr("Lower limit of the block's median"), tr("At the confidence level.")),
            define.raster("BLOCK_UPPER", tr("Upper limit of the block's median"), tr("At the confidence level.")),
            parameters.cross_validation(),
            parameters.classical(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey, block, medians = reading.read_survey(job), job.number("BLOCK_SIZE"), core.EXTRAS
        request, asked = reading.read_request(job, survey), any(job.given(name.upper()) for name in medians)
        if asked and not (block and survey.transform.log):
            raise SoilGeostatError(tr("The median within a block needs a block size and the log transform."))
        predictions = writing.Predictions(job, request)
        given, near = reading.read_given_model(job, survey.field, survey.transform), reading.read_neighbourhood(job)
        kriging, model = core.krige_ordinary(survey, given, near, job.number("KNOWN_MEAN"), block, job.stage(0.05, 0.2))
        writing.write_model(job, model)
        if asked or (block and survey.transform.log and request.targets):
            extras = writing.Extras({name.upper(): [name] for name in medians}, {name: name for name in medians})
            predictions.write(core.WithBlockMedians(kriging, survey.transform, request.quantities.confidence), extras)
        else:
            predictions.write(kriging)
        job.report.add(lambda: reports.distribution_section(survey.field, survey.measured.values, survey.transform))
