"""Probability sample."""

from __future__ import annotations

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class ProbabilitySampleAlgorithm(running.Algorithm):
    ID = "probabilitysample"
    GROUP = "sampling"
    TAGS = "random,stratified,systematic,allocation,survey"

    def displayName(self) -> str:
        return tr("Probability sample")

    def shortHelpString(self) -> str:
        return tr(
            "Places sample points at random in an area, with or without strata. Use it when you want means, or the "
            "accuracy of a map, with errors that hold whatever the model. Give a new seed for each survey, and never "
            "move or drop a point afterwards."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.soil_map(optional_field=True),
            define.count(
                "SIZE",
                tr("Number of points"),
                tr("Exact, but for a systematic sample, where it is the expected number."),
                100,
                1,
                advanced=False,
            ),
            parameters.design(),
            define.choice(
                "ALLOCATION",
                tr("Allocation to strata"),
                tr(
                    "Optimum gives more points where the property varies more. Near-optimum also gives every stratum "
                    "two. Equal suits a comparison of the strata."
                ),
                [tr("Proportional"), tr("Near-optimum"), tr("Optimum"), tr("Equal")],
            ),
            define.field(
                "SD_FIELD", tr("Standard deviation field"), tr("Expected within each stratum."), "MAP", optional=True
            ),
            define.layer(
                "PILOT",
                tr("Pilot sample"),
                tr("To estimate the standard deviations from instead."),
                [define.POINTS],
                optional=True,
            ),
            define.field(
                "PILOT_FIELD", tr("Its measured field"), tr("The property of the survey."), "PILOT", optional=True
            ),
            define.flag(
                "SECOND_PHASE",
                tr("Add to the pilot sample"),
                tr("Allocate the new points so that both samples together are optimal. Weights are then for both."),
                False,
            ),
            parameters.seed(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Sample points"),
                tr("With their stratum, as weight the area that each stands for, the design, and the stratum's area."),
                define.POINTS,
                by_default=True,
            ),
        ]

    def execute(self, job: running.Job) -> None:
        strata, design = reading.read_units(job, "MAP", "MAP_FIELD"), core.DESIGNS[job.choice("DESIGN")]
        allocation = reading.read_allocation(job) if design == "stratified" or job.given("PILOT") else core.Allocation()
        size, seed = job.count("SIZE") or 1, job.count("SEED")
        drawn = core.draw_points(strata, size, design, allocation, seed, job.stage(0.1, 0.8))
        if job.given("OUTPUT"):
            writing.write_drawn_points(job, drawn, strata.legend, design)
