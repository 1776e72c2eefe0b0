"""The samples of a layer, read in the background just as the algorithms read them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from scipy.spatial import cKDTree

from ..algorithms.prepare.variogram import VariogramAlgorithm
from ..algorithms.reading.features import read_points
from ..algorithms.reading.samples import read_survey
from ..algorithms.running.job import Job
from ..core.arrays import Integers
from ..core.messages import Feedback, Stage, advance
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
        self.source, self.field, self.logs = QgsVectorLayerFeatureSource(layer), field, logs
        self.index, self.count, self.fields = (
            layer.fields().lookupField(field),
            max(layer.featureCount(), 1),
            QgsFields(),
        )
        self.fields.append(layer.fields().field(self.index))
        self.described = layer.name(), self.fields, layer.wkbType(), layer.crs()
        self.transforms = QgsProject.instance().transformContext()

    def load(self, feedback: Feedback) -> Loaded:
        copy, ids = self._copy(Stage(feedback, 0, 0.2))
        algorithm, context = VariogramAlgorithm().create(), QgsProcessingContext()
        context.setTransformContext(self.transforms)
        parameters = {"INPUT": copy, "FIELD": self.field, "TRANSFORM": int(self.logs)}
        with Job(algorithm, parameters, context, QgsProcessingFeedback()) as job:
            survey, unit, (xy, feature, _) = read_survey(job), job.unit, read_points(job, "INPUT", [])
            job.log.replay(feedback)
        placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
        distance, sample = cKDTree(survey.samples.xy).query(xy[placed])
        used = distance <= 2 * same_place(survey.samples.xy)
        return Loaded(Exploration(survey, Stage(feedback, 0.3, 1)), unit, ids[feature[placed][used]], sample[used])

    def _copy(self, feedback: Feedback) -> tuple[QgsVectorLayer, Integers]:
        copy = QgsMemoryProviderUtils.createMemoryLayer(*self.described)
        ids: list[int] = []
        for feature in self.source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([self.index])):
            if len(ids) % 500 == 0:
                advance(feedback, min(len(ids) / self.count, 1.0))
            own = QgsFeature(self.fields)
            own.setGeometry(feature.geometry())
            own.setAttributes([feature.attribute(self.index)])
            ids += [feature.id()] * copy.dataProvider().addFeature(own)
        copy.updateExtents()
        return copy, np.array(ids, np.int64)
