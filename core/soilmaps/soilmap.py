"""A polygon map and the class of each polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, Grid
from ..labels import Legend
from ..messages import SILENT, Feedback, Label, SoilGeostatError, tr
from ..places.region import check_overlap
from ..polygons import Geometry, Polygons
from ..tasks import portion, run_task


@dataclass(frozen=True)
class SoilMap:
    """Polygons, with each one's class code in the `legend`; -1 where it has no class."""

    polygons: Polygons
    legend: Legend
    codes: Integers

    @classmethod
    def of(
        cls, geometries: Sequence[Geometry], labels: Sequence[object] | None = None, feedback: Feedback = SILENT
    ) -> SoilMap:
        """A map from valid polygons and, if it has classes, their labels."""
        if not len(geometries):
            raise SoilGeostatError(tr("The map has no polygons. Check the selection and the layer's filter."))
        with portion(0, 0.9):
            polygons = Polygons(geometries)
        overlap = polygons.overlap_share()
        if overlap > 1e-4:
            feedback.warn(
                tr("Polygons overlap in {share:.2%} of the map. There the smaller one counts.", share=overlap)
            )
        if labels is None:
            return cls(polygons, Legend(()), np.full(len(polygons), -1))
        legend = Legend.of(labels, feedback)
        codes = legend.codes(labels)
        if not len(legend):
            raise SoilGeostatError(tr("No polygon of the map has a class. Choose another class field."))
        if (codes < 0).any():
            feedback.warn(tr("{count} polygons have no class.", count=int((codes < 0).sum())))
        return cls(polygons, legend, codes)

    @property
    def default_gap(self) -> float:
        """How wide a gap may be and still pass for a slip in digitising: a twentieth of the polygons' mean width."""
        return 0.05 * float(2 * self.polygons.areas.sum() / self.polygons.perimeters.sum())

    def classes_at(self, xy: Floats) -> Integers:
        """The class code at each point (n, 2); -1 off the map."""
        return np.append(self.codes, -1)[self.polygons.locate(xy)]

    def classes_of_samples(self, xy: Floats, feedback: Feedback = SILENT) -> Integers:
        """As `classes_at`, and says how many samples have no class."""
        return checked_classes(self.classes_at(xy), feedback)

    def polygons_of(self, code: int) -> Polygons:
        return Polygons([self.polygons.geometries[number] for number in np.flatnonzero(self.codes == code)])


def checked_classes(codes: Integers, feedback: Feedback) -> Integers:
    """The classes of samples, of which some must have one."""
    if (codes < 0).all():
        raise SoilGeostatError(tr("No sample lies in a polygon that has a class. Check the CRS of both layers."))
    if (codes < 0).any():
        feedback.warn(
            tr("{count} samples lie off the map or in a gap, and belong to no class.", count=int((codes < 0).sum()))
        )
    return codes


@dataclass(frozen=True)
class ValuedMap:
    """A map and, if they are given, each polygon's value of the property and its error variance."""

    soil_map: SoilMap
    values: Floats | None = None
    errors: Floats | None = None


def make_map(
    polygons: Sequence[Geometry | None],
    labels: Sequence[object] | None = None,
    values: Floats | None = None,
    errors: Floats | None = None,
    samples: Bounds | None = None,
    label: Label = str,
    feedback: Feedback = SILENT,
) -> ValuedMap:
    """From `checked_polygons` and what each holds. The map must overlap the box around the `samples`."""
    kept = [number for number, polygon in enumerate(polygons) if polygon is not None]
    names = None if labels is None else [labels[number] for number in kept]
    soil_map = run_task(lambda: SoilMap.of([polygons[number] for number in kept], names, feedback), feedback)
    if samples:
        check_overlap(label("MAP"), soil_map.polygons.bounds, label("INPUT"), samples)
    return ValuedMap(soil_map, *(None if column is None else column[kept] for column in (values, errors)))


class Lookup:
    """Gives places the label of their polygon, such as its class; or -1.

    A place in a slip of a gap, and a cell that only touches the map, take the label of the nearest polygon.
    """

    def __init__(self, soil_map: SoilMap, labels: Integers) -> None:
        kept, self.gap = np.flatnonzero(labels >= 0), soil_map.default_gap
        every = soil_map.polygons
        self.polygons = every if len(kept) == len(every) else Polygons([every.geometries[n] for n in kept])
        self.labels = np.append(labels[kept], -1)

    def at_points(self, xy: Floats) -> Integers:
        return self._filled(self.polygons.locate(xy), xy, self.gap)

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers:
        found = self.polygons.rasterise(tile)[wanted]
        return self._filled(found, tile.centres(wanted), max(self.gap, tile.cell_size / np.sqrt(2)))

    def _filled(self, found: Integers, xy: Floats, reach: float) -> Integers:
        if (found < 0).any():
            found[found < 0] = self.polygons.nearest(xy[found < 0], reach)
        return self.labels[found]
