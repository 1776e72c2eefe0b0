"""Variogram."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define

ESTIMATORS = ("Matheron", "Cressie-Hawkins", "Dowd", "Genton", "REML")


class VariogramAlgorithm(running.Algorithm):
    ID = "variogram"
    GROUP = "prepare"
    TAGS = "semivariogram,kriging,anisotropy,robust,cross-validation"

    def displayName(self) -> str:
        return tr("Variogram")

    def shortHelpString(self) -> str:
        return tr(
            "Shows how a property varies with distance, and fits the model that kriging needs. The kriging algorithms "
            "fit one by themselves, so use this to see the evidence, to steer the fit, or to save a model for reuse. "
            "With a soil map it also fits a variogram within each class, and one pooled over the classes."
        )

    def definitions(self) -> list[define.Definition]:
        automatic = tr("Automatic")
        return [
            *parameters.samples(),
            *parameters.transform(),
            *parameters.soil_map(optional=True),
            define.choice(
                "ESTIMATOR",
                tr("Estimator"),
                tr(
                    "Cressie-Hawkins, Dowd and Genton resist outliers, and REML fits without lags. Automatic picks by "
                    "the median standardised error of cross-validation."
                ),
                [automatic, *ESTIMATORS],
            ),
            define.choice(
                "MODEL_TYPE",
                tr("Model"),
                tr("The family to fit, always with a nugget. Automatic picks by AIC and cross-validation."),
                [automatic, *reports.family_names().values()],
            ),
            define.choice(
                "ANISOTROPY",
                tr("Anisotropy"),
                tr("Automatic lets the range differ by direction only if that clearly cross-validates better."),
                [automatic, tr("None"), tr("Fit an ellipse")],
            ),
            define.distance(
                "LAG_WIDTH",
                tr("Lag width"),
                tr("When empty, 15 lags, and finer ones near 0 where pairs allow."),
                advanced=False,
            ),
            define.distance(
                "MAX_LAG", tr("Maximum lag"), tr("When empty, a third of the samples' diagonal."), advanced=False
            ),
            parameters.target_crs(),
            parameters.variogram_file_output(),
            define.features(
                "OUTPUT",
                tr("Sample variogram"),
                tr("A row per lag: pairs, distance and gamma. With a map also class, which is empty for pooled lags."),
                define.TABLE,
            ),
            define.features(
                "DIRECTIONAL",
                tr("Directional sample variograms"),
                tr("A row per lag in each of four directions, in degrees clockwise from north."),
                define.TABLE,
            ),
            parameters.cross_validation(),
            parameters.classical(),
            parameters.report(),
            parameters.model_output(),
            QgsProcessingOutputString("POOLED_MODEL", tr("Pooled variogram within classes")),
            QgsProcessingOutputString("ESTIMATOR_USED", tr("Estimator used")),
            QgsProcessingOutputNumber("RMSE", tr("Cross-validation RMSE")),
            QgsProcessingOutputNumber("MEDIAN_THETA", tr("Median standardised squared error")),
            QgsProcessingOutputNumber("SKEWNESS", tr("Skewness")),
            QgsProcessingOutputNumber("OCTILE_SKEW", tr("Octile skew")),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        soil_map = reading.read_map(job, survey.bounds) if job.given("MAP") else None
        reading.read_not_soil(job)  # refuses it without a map
        settings = core.FitSettings(
            (None, *ESTIMATORS)[job.choice("ESTIMATOR")],
            (None, *reports.family_names())[job.choice("MODEL_TYPE")],
            (None, False, True)[job.choice("ANISOTROPY")],
            job.number("LAG_WIDTH") or None,
            job.number("MAX_LAG") or None,
        )
        writing.write_variograms(job, survey, core.fit_variograms(survey, soil_map, settings, job.stage(0.05, 0.82)))
