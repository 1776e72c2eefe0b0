"""The samples of a layer, read in the background just as the algorithms read them."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from scipy.spatial import cKDTree

from ..algorithms.prepare.variogram import VariogramAlgorithm
from ..algorithms.reading.features import each_feature, read_points
from ..algorithms.reading.samples import read_survey
from ..algorithms.running.crs import working_crs
from ..algorithms.running.inputs import Inputs
from ..algorithms.running.job import Job
from ..core.arrays import Integers
from ..core.messages import SILENT, Feedback, SoilGeostatError, Stage
from ..core.methods.exploring import Exploration
from ..core.samples import same_place


@dataclass(frozen=True)
class Loaded:
    """The features `ids` that were used, and the number of the sample that each went into."""

    exploration: Exploration
    unit: str
    ids: Integers
    samples: Integers

    def ids_of(self, samples: Integers) -> list[int]:
        return np.unique(self.ids[np.isin(self.samples, samples)]).tolist()


class Snapshot:
    """A layer as it is now, with its edits. It can be read on any thread, also once the layer is gone."""

    def __init__(self, layer: QgsVectorLayer, field: str, logs: bool) -> None:
        self.algorithm, self.transforms = VariogramAlgorithm().create(), QgsProject.instance().transformContext()
        parameters = {"INPUT": layer, "FIELD": field, "TRANSFORM": int(logs)}
        self.inputs = Inputs(self.algorithm, parameters, QgsProcessingContext())
        # A CRS loses its definition when the thread that first made it ends, so this one makes any local one.
        with suppress(SoilGeostatError):
            working_crs(None, [source for source in self.inputs.vectors.values() if source], self.transforms, SILENT)

    def load(self, feedback: Feedback) -> Loaded:
        context = QgsProcessingContext()
        context.setTransformContext(self.transforms)
        with Job(self.algorithm, self.inputs, context, _Relay(Stage(feedback, 0, 0.3))) as job:
            survey, unit, (xy, feature, _) = read_survey(job), job.unit, read_points(job, "INPUT", [])
            ids = np.array([one.id() for one in each_feature(job, "INPUT", [])], np.int64)
            job.log.replay(feedback)
        placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
        distance, sample = cKDTree(survey.samples.xy).query(xy[placed])
        used = distance <= 2 * same_place(survey.samples.xy)
        return Loaded(Exploration(survey, Stage(feedback, 0.3, 1)), unit, ids[feature[placed][used]], sample[used])


class _Relay(QgsProcessingFeedback):
    """Passes a job's progress on, and lets it be cancelled."""

    def __init__(self, feedback: Feedback) -> None:
        super().__init__()
        self._feedback = feedback

    def setProgress(self, percent: float) -> None:
        self._feedback.progress(percent / 100)

    def isCanceled(self) -> bool:
        return self._feedback.cancelled()
