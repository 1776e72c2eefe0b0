"""The bands of input rasters, with what our own say of themselves."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import MultiPolygon

from ...core.meaning.bands import BandMeaning
from ...core.messages import tr
from ...core.places.reach import Reach
from ...core.polygons import moved, parts
from ...core.validation.crossvalidation import NO_SKILL
from ..running.ground import reprojected
from ..running.job import Job


class StoredBand(NamedTuple):
    """`reach` is a WKT in the CRS `reach_crs`, or empty."""

    description: str
    meaning: BandMeaning
    reach: str
    reach_crs: str

    @classmethod
    def of(cls, dataset: Any, number: int) -> StoredBand:
        band, whole = dataset.GetRasterBand(number), dataset.GetMetadata()
        own, description = band.GetMetadata(), band.GetDescription()
        meaning = BandMeaning.of(whole, own, description)
        return cls(description, meaning, *((whole | own).get(key, "") for key in ("REACH", "REACH_CRS")))

    @property
    def without_skill(self) -> bool:
        return self.meaning.grade == NO_SKILL


def read_reach(job: Job, bands: Sequence[StoredBand]) -> Reach | None:
    """The ground that the samples of all these bands reach, in the job's CRS. None if no band tells."""
    return Reach.shared(_placed(job, *stored) for stored in {(band.reach, band.reach_crs) for band in bands})


def warn_unless_estimate(job: Job, layer: str, band: StoredBand) -> None:
    """Of a band that a method takes for the property itself."""
    if band.meaning.quantity and not band.meaning.is_estimate():
        told = tr("'{layer}' holds {what}, and not its prediction. Check that choice.")
        job.log.warn(told.format(layer=layer, what=band.meaning.in_words()))


def _placed(job: Job, text: str, crs_text: str) -> Reach | None:
    reach, crs = Reach.parse(text) if text else None, QgsCoordinateReferenceSystem(crs_text)
    if reach is None or reach.outline.is_empty or not (crs.isValid() and job.crs.isValid()) or crs == job.crs:
        return reach
    outline = MultiPolygon(moved(list(parts(reach.outline)), lambda xy: reprojected(job, xy, crs, job.crs)))
    return Reach(outline) if outline.is_valid else None
