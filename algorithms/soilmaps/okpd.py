"""Kriging with delineations (OKPD)."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class OkpdAlgorithm(running.Algorithm):
    ID = "okpd"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,okpd,boundary,boundaries,membership"

    def displayName(self) -> str:
        return tr("Kriging with delineations (OKPD)")

    def shortHelpString(self) -> str:
        return tr(
            "Kriges across the boundaries of a soil map that are gradual, stops at those that are sharp, and mixes "
            "the two sides where a sharp one is badly placed. Use it when the property steps at some boundaries and "
            "you are not sure which. Its gain is greatest near misplaced boundaries, where other methods are "
            "confidently wrong, but finding those takes some hundreds of samples."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.soil_map(),
            define.layer(
                "DELINEATIONS",
                tr("Delineations (empty: characterise them now)"),
                tr("The lines from Characterise delineations, perhaps with edited fields type, d_a and d_b."),
                [define.LINES],
                optional=True,
            ),
            *parameters.transform(),
            *parameters.grid(),
            *parameters.delineation_settings(),
            define.later(
                define.choice(
                    "ZONE_SAMPLES",
                    tr("Samples in uncertainty zones"),
                    tr(
                        "When used, each goes to its likelier side, and together they show where the line really runs. "
                        "Automatic uses them unless cross-validation is clearly against it."
                    ),
                    [tr("Automatic"), tr("Left out, as in the paper"), tr("Used")],
                    advanced=True,
                )
            ),
            define.later(parameters.pooling(advanced=True)),
            *parameters.class_variograms(),
            *parameters.neighbourhood(),
            *parameters.predictions(),
            define.raster(
                "MEMBERSHIP",
                tr("Membership"),
                tr("A band per class: the probability that a cell is truly of that class."),
            ),
            parameters.classical(),
            parameters.report(),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        soil_map = reading.read_map(job, survey.bounds)
        predictions, legend = writing.Predictions(job, reading.read_request(job, survey, soil_map)), soil_map.legend
        variograms = reading.read_class_variograms(job, legend, survey.field, survey.transform)
        settings, cell_size = reading.read_delineation_settings(job, legend), predictions.grid.cell_size
        near, zone_samples = reading.read_neighbourhood(job), core.ZONE_SAMPLES[job.choice("ZONE_SAMPLES")]
        lines = core.settle_delineations(
            survey.samples, soil_map, settings, cell_size, job.label, job.stage(0.05, 0.15)
        )
        kriging, models = core.krige_okpd(
            survey, soil_map, lines, variograms, near, zone_samples, job.given("MEMBERSHIP"), job.stage(0.15, 0.4)
        )
        writing.report_delineations(job, survey, soil_map, lines)
        writing.write_class_models(job, legend, models)
        predictions.write(kriging, writing.Extras({"MEMBERSHIP": legend.names}, {"in_zone": "in_zone"}), start=0.4)
