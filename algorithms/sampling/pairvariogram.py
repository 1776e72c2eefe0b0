"""Variogram from pairs."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class PairVariogramAlgorithm(running.Algorithm):
    ID = "pairvariogram"
    GROUP = "sampling"
    TAGS = "variogram,pairs,non-ergodic,design-based"

    def displayName(self) -> str:
        return tr("Variogram from pairs")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the variogram of the very area from random pairs, with a standard error at each lag, and fits "
            "a model. Use it on the points of Random pairs, once they have their values. The report tests the fit and "
            "gives the covariance of the parameters."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.probability_sample(),
            *parameters.transform(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Sample variogram"),
                tr("A row per lag: distance, pairs, gamma, its sampling variance gamma_var, and direction."),
                define.TABLE,
                by_default=True,
            ),
            define.features(
                "COVARIANCE", tr("Covariance of the parameters"), tr("A row and a field for each."), define.TABLE
            ),
            parameters.variogram_file_output(),
            parameters.report(),
            parameters.model_output(),
            QgsProcessingOutputNumber("LACK_OF_FIT_F", tr("F for lack of fit")),
            QgsProcessingOutputNumber("LACK_OF_FIT_P", tr("Its p-value")),
        ]

    def execute(self, job: running.Job) -> None:
        transform = reading.read_transform(job)
        lags = reading.read_pairs(job, "INPUT", "FIELD", transform)
        writing.write_pair_variogram(job, transform, core.fit_pair_model(lags, job.log), lags)
