"""Compare methods."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class CompareMethodsAlgorithm(running.Algorithm):
    ID = "comparemethods"
    GROUP = "soilmaps"
    TAGS = "kriging,interpolation,validation,cross-validation,best,automatic"

    def displayName(self) -> str:
        return tr("Compare methods")

    def shortHelpString(self) -> str:
        return tr(
            "Tries every method that your layers allow at points that it has not seen. It maps with automatic kriging, "
            "unless another kriging is clearly better. The report says why that one was chosen, which others tie with "
            "it, and whether the soil map helped."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples(),
            *parameters.soil_map(optional=True),
            parameters.map_raster(),
            *(one for one in parameters.areal_values() if one.name() != "SUPPORT"),
            define.rasters("COVARIATES", tr("Covariates"), tr("Rasters for universal and automatic kriging.")),
            define.layer(
                "VALIDATION",
                tr("Validation points"),
                tr("When empty, the samples are held out in folds."),
                [define.POINTS],
                optional=True,
            ),
            define.field(
                "VALIDATION_FIELD",
                tr("Their measured field"),
                tr("When empty, the one with the name of the samples' field."),
                "VALIDATION",
                optional=True,
                advanced=True,
            ),
            define.count("FOLDS", tr("Folds"), tr("Each is predicted from all the others."), 5, 2),
            define.flag(
                "SPATIAL_BLOCKS",
                tr("Hold out blocks of neighbouring samples"),
                tr("Fairer when samples are clustered, and pessimistic when they are not."),
                False,
                True,
            ),
            define.later(
                define.flag(
                    "MATCH_DISTANCES",
                    tr("Hold out clustered samples together"),
                    tr("In blocks just large enough to make a sample as hard to predict as a cell of the map."),
                    True,
                    True,
                )
            ),
            define.later(
                define.flag(
                    "AUTOMATIC",
                    tr("Also try automatic kriging"),
                    tr("It is chosen unless another kriging is clearly better."),
                    True,
                    True,
                )
            ),
            define.text("SIZES", tr("Sample sizes to try"), tr("Such as: 50, 100, 200. It takes much longer."), True),
            define.count("REPEATS", tr("Random subsets of each size"), tr("Their errors are pooled."), 5, 1),
            parameters.seed(),
            *parameters.grid(),
            *(one for one in parameters.predictions(median=False) if one.name() not in ("TARGETS", "OUTPUT")),
            define.features("OUTPUT", tr("Comparison"), tr("A row per method."), define.TABLE, by_default=True),
            define.features(
                "BY_PART",
                tr("Comparison by part of the map"),
                tr("In uncertainty zones, near gradual transitions, and in the rest."),
                define.TABLE,
            ),
            define.features("BY_SIZE", tr("Comparison by sample size"), tr("A row per size and method."), define.TABLE),
            parameters.report(),
            QgsProcessingOutputString("BEST", tr("Best method")),
            QgsProcessingOutputString("REASON", tr("Reason")),
            QgsProcessingOutputBoolean("MAP_HELPED", tr("The soil map helped")),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        mapped = reading.read_map_as_polygons(job, survey.bounds)
        soil_map, covariates = mapped.soil_map if mapped else None, reading.read_covariates(job, survey.bounds)
        request = reading.read_request(job, survey, soil_map, with_targets=False)  # OUTPUT is the comparison
        if job.given("TARGETS"):
            job.log.warn(tr("The targets are not used. To predict there, run the algorithm of the best method."))
        writing.Predictions(job, request)  # refuses maps that are too large before the long work
        trial = core.Trial(
            reading.read_validation(job, survey),
            folds=job.count("FOLDS") or 2,
            blocks=job.flag("SPATIAL_BLOCKS"),
            matched=job.flag("MATCH_DISTANCES"),
            sizes=sorted({round(size) for size in job.numbers("SIZES")}),
            repeats=job.count("REPEATS") or 1,
            seed=job.count("SEED") or 0,
        )
        rules = request.limits.limits, request.quantities.possible, job.flag("AUTOMATIC")
        setting = core.make_setting(survey, mapped, covariates, request.region, *rules, job.stage(0.05, 0.08))
        choice = core.compare_methods(survey.samples, setting, trial, request.quantities, job.stage(0.08, 0.75))
        writing.write_comparison(job, choice)
        if request.quantities.names or job.given("REPORT"):
            predictor, survey, quantities = choice.fit_best(survey, setting, request.quantities, job.stage(0.75, 0.8))
            request = replace(request, survey=survey, quantities=quantities, judge=choice.best.judge)
            writing.Predictions(job, request).write(predictor, start=0.8)
