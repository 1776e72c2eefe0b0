"""Sampling density."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import SoilGeostatError, tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class SamplingDensityAlgorithm(running.Algorithm):
    ID = "samplingdensity"
    GROUP = "sampling"
    TAGS = "grid,spacing,plan,survey,kriging,lognormal"

    def displayName(self) -> str:
        return tr("Sampling density")

    def shortHelpString(self) -> str:
        return tr(
            "Shows how good a kriged map will be for a range of grid spacings, and finds the widest that meets your "
            "target. Use it before a survey, with a variogram from a similar area or from earlier samples. For a "
            "skewed property choose the log transform, and the limits become shares of the value."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.variogram(advanced=False),
            *parameters.samples(optional=True)[:2],
            *parameters.transform(),
            define.choice(
                "GRID",
                tr("Grid"),
                tr("A triangular grid is slightly better at the same density."),
                [tr("Square"), tr("Triangular")],
            ),
            define.text(
                "SPACINGS",
                tr("Spacings"),
                tr("Such as: 50, 100, 200. When empty, 20 spacings up to beyond the variogram's range."),
            ),
            define.distance(
                "BLOCK_SIZE",
                tr("Block size"),
                tr("Judge the means, or with logs the medians, of squares of this side."),
                "MAP",
                advanced=False,
            ),
            define.choice(
                "TARGET_MEASURE",
                tr("Measure of quality"),
                tr("The variance is that of blocks if there is a block size."),
                [
                    tr("Kriging variance, at most"),
                    tr("Lower limit at points, at least"),
                    tr("Upper limit at points, at most"),
                    tr("Lower limit for blocks, at least"),
                    tr("Upper limit for blocks, at most"),
                    tr("Excess over a threshold, at most"),
                ],
            ),
            define.number(
                "TARGET",
                tr("Target"),
                tr("What that measure must meet, such as a lower limit of 0.75 with logs."),
                advanced=False,
            ),
            define.layer(
                "MAP",
                tr("Area"),
                tr("Polygons to fill with the grid that meets the target."),
                [define.POLYGONS],
                optional=True,
            ),
            parameters.limit_settings()[0],
            define.number(
                "PROBABILITY", tr("Probability of exceedance to act on"), tr("For the excess over a threshold."), 0.75
            ),
            define.count(
                "NEIGHBOURS", tr("Nearest samples to use"), tr("When empty, 64, or enough to cover the block."), least=1
            ),
            define.count(
                "REALISATIONS", tr("Number of realisations"), tr("For the limits of block medians."), 50_000, 100
            ),
            parameters.seed(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Quality by spacing"),
                tr("A row per spacing, with its density per square kilometre."),
                define.TABLE,
                by_default=True,
            ),
            define.features("POINTS", tr("Sampling grid"), tr("Centred on the area."), define.POINTS, by_default=True),
            parameters.report(),
            QgsProcessingOutputNumber("SPACING", tr("Widest spacing that meets the target")),
        ]

    def execute(self, job: running.Job) -> None:
        transform = reading.read_transform(job)
        settings = core.DensitySettings(
            job.numbers("SPACINGS"),
            triangular=job.choice("GRID") == 1,
            block_size=job.number("BLOCK_SIZE"),
            logs=transform.log,
            confidence=job.number("CONFIDENCE") or 0.0,
            probability=job.number("PROBABILITY") or 0.0,
            neighbours=job.count("NEIGHBOURS"),
            realisations=job.count("REALISATIONS") or 1,
            seed=job.count("SEED") or 0,
        )
        given = reading.read_given_model(job, job.text("FIELD"), transform)
        if given:
            settled = core.SettledModel(given)
        elif job.given("INPUT"):
            settled = core.settle_model(reading.read_survey(job).samples, None, job.stage(0.05, 0.2))
        else:
            raise SoilGeostatError(tr("Give a variogram, or samples of an earlier survey to fit one to."))
        writing.write_model(job, settled)
        rows = core.quality_by_spacing(settled.model, settings, running.in_metres(job.crs), job.stage(0.2, 0.9))
        writing.write_qualities(job, rows, settings)
        spacing = core.widest_spacing(rows, core.MEASURES[job.choice("TARGET_MEASURE")], job.number("TARGET"), job.log)
        job.headline("SPACING", spacing)
        job.report.opening = reports.of_density(spacing, job.unit)
        if job.given("MAP") and job.given("POINTS"):
            area = reading.read_units(job, "MAP", "MAP_FIELD").polygons
            writing.write_sampling_grid(job, core.SampleGrid(spacing, settings.triangular), area)
