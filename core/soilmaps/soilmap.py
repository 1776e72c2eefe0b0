"""A polygon map and the class of each polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, Grid, bounds_of
from ..labels import Legend
from ..messages import SILENT, Feedback, Label, SoilGeostatError, tr
from ..places.ground import LARGER, ground_of, part_within, times_larger
from ..places.notsoil import NotSoil, NotSoilPolygons, check_some_soil, named_units
from ..places.region import check_overlap
from ..polygons import Geometry, Polygons, present_polygons
from ..tasks import portion, run_task
from .components import Components, MapRows, Repeats, checked_shares, units_of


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
        polygons = _polygons(geometries)
        _warn_of_overlap(polygons, feedback)
        legend, codes = _classes(labels, len(polygons), False, feedback)
        _warn_of_classless(legend, codes, feedback)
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

    def within(self, ground: Bounds) -> tuple[SoilMap, Integers]:
        """The map cut off at a box, with the same legend, and the polygons that it keeps. All if none lies there."""
        near = np.flatnonzero(self.polygons.meeting(ground))
        cut = [part_within(self.polygons.geometries[number], ground) for number in near]
        kept = near[np.array([part is not None for part in cut], bool)]
        if not len(kept):
            return self, np.arange(len(self.codes))
        return SoilMap(present_polygons(cut), self.legend, self.codes[kept]), kept

    def surveyed(self, xy: Floats) -> SoilMap:
        """The part within the box of some samples, if the map is much larger. Weights and tolerances come from that."""
        ground = ground_of(bounds_of(xy))
        return self.within(ground)[0] if times_larger(self.polygons.bounds, ground) > LARGER else self

    def polygons_of(self, code: int) -> Polygons:
        return Polygons([self.polygons.geometries[number] for number in np.flatnonzero(self.codes == code)])


def _polygons(geometries: Sequence[Geometry]) -> Polygons:
    if not len(geometries):
        raise SoilGeostatError(tr("The map has no polygons. Check the selection and the layer's filter."))
    with portion(0, 0.9):
        return Polygons(geometries)


def _warn_of_overlap(polygons: Polygons, feedback: Feedback) -> None:
    overlap = polygons.overlap_share()
    if overlap > 1e-4:
        fault = tr("Polygons overlap in {share:.2%} of the map. There a place is in the unit of the smaller one.")
        feedback.warn(fault.format(share=overlap))


def _classes(
    labels: Sequence[object] | None, count: int, match_case: bool, feedback: Feedback
) -> tuple[Legend, Integers]:
    if labels is None:
        return Legend((), match_case), np.full(count, -1)
    legend = Legend.of(labels, feedback, match_case)
    if not len(legend):
        raise SoilGeostatError(tr("No polygon of the map has a class. Choose another class field."))
    return legend, legend.codes(labels)


def _warn_of_classless(legend: Legend, codes: Integers, feedback: Feedback) -> None:
    if len(legend) and (codes < 0).any():
        feedback.warn(tr("{count} polygons have no class.", count=int((codes < 0).sum())))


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
    """A map and, if they are given, each polygon's value of the property and its error variance.

    `spreads` is the variance between each polygon's components, and `components` are the classes in each unit.
    What is `not_soil` is no part of the `soil_map`.
    """

    soil_map: SoilMap
    values: Floats | None = None
    errors: Floats | None = None
    spreads: Floats | None = None
    components: Components | None = None
    not_soil: NotSoil | None = None


@dataclass(frozen=True)
class MapDetails:
    """How to read a map's rows: the `shares` and classes of their `components`, and whether case tells classes apart.

    `offered` are the parameters by which the user could say that repeated polygons are components. `not_soil` is a text
    that names units or components.
    """

    shares: Floats | None = None
    components: Sequence[object] | None = None
    match_case: bool = False
    offered: Sequence[str] = ()
    not_soil: str = ""


def make_map(
    polygons: Sequence[Geometry | None],
    labels: Sequence[object] | None = None,
    values: Floats | None = None,
    errors: Floats | None = None,
    samples: Bounds | None = None,
    label: Label = str,
    feedback: Feedback = SILENT,
    details: MapDetails = MapDetails(),
) -> ValuedMap:
    """From `checked_polygons` and what each holds. The map must overlap the box around the `samples`.

    Rows that repeat a polygon become one.
    """
    kept, every_label = [number for number, polygon in enumerate(polygons) if polygon is not None], labels or ()
    labels, components = (None if one is None else [one[n] for n in kept] for one in (labels, details.components))
    values, errors, shares = (None if one is None else one[kept] for one in (values, errors, details.shares))

    def make() -> ValuedMap:
        drawn = _polygons([polygons[number] for number in kept])
        if samples:
            check_overlap(label("MAP"), drawn.bounds, label("INPUT"), samples)
        repeats = Repeats.of(drawn)
        weights = None if shares is None else checked_shares(shares, repeats, label("SHARE_FIELD"), feedback)
        rows = MapRows(repeats, labels, components, values, errors, weights)
        if weights is None and components is None:
            rows.refuse_disagreement(details.match_case, np.add(kept, 1), list(map(label, details.offered)))
        if len(repeats) < len(kept):
            feedback.info(tr("Merged {rows} rows into {count} polygons.", rows=len(kept), count=len(repeats)))
            if weights is None and components is not None:
                feedback.warn(tr("Without {field}, components have equal shares.", field=label("SHARE_FIELD")))
            drawn = Polygons([drawn.geometries[number] for number in repeats.first])
        _warn_of_overlap(drawn, feedback)
        if details.not_soil:
            return _soil_alone(drawn, rows, details, every_label, label("NOT_SOIL"), feedback)
        return _merged(drawn, rows, details.match_case, feedback)

    return run_task(make, feedback)


def _soil_alone(
    polygons: Polygons,
    rows: MapRows,
    details: MapDetails,
    every_label: Sequence[object],
    label: str,
    feedback: Feedback,
) -> ValuedMap:
    """Rows that are named give no datum. A polygon is not soil if they are most of it.

    The name of a unit is known also if none of its polygons was read.
    """
    columns = [column for column in (rows.labels, rows.components) if column is not None]
    units = Legend.of([*every_label, *(details.components or ())], match_case=details.match_case)
    names = named_units(details.not_soil, units, label, feedback)
    named = np.any([names.codes(column) >= 0 for column in columns], axis=0)
    described = np.any([units.codes(column) >= 0 for column in columns], axis=0)
    shares = rows.repeats.mean(np.where(described, named, np.nan), rows.shares)
    not_soil = NotSoilPolygons(polygons, np.nan_to_num(shares) > 0.5)
    soil = not_soil.soil()
    gone = np.array([shape is None for shape in soil])
    check_some_soil(gone, label)
    feedback.info(tr("{count} polygons are not soil, and get no values.", count=int(not_soil.flagged.sum())))
    rest = rows.only(~named & ~gone[rows.repeats.polygon])
    return replace(_merged(present_polygons(soil), rest, details.match_case, feedback), not_soil=not_soil)


def _merged(polygons: Polygons, rows: MapRows, match_case: bool, feedback: Feedback) -> ValuedMap:
    """The distinct `polygons`, each with what its rows hold."""
    repeats, components = rows.repeats, None
    legend, codes = _classes(rows.labels, len(repeats.polygon), match_case, feedback)
    mixed = int(repeats.differ(np.where(codes < 0, np.nan, codes)).sum())
    if mixed and rows.components is None:
        feedback.warn(tr("{count} polygons hold several classes. Each takes its largest.", count=mixed))
    codes = repeats.dominant(codes, rows.shares)
    if rows.components is not None:
        classes, of_rows = _classes(rows.components, len(repeats.polygon), match_case, feedback)
        composition = repeats.composition(of_rows, len(classes), rows.shares)
        legend, codes, shares = units_of(legend, codes, composition, classes)
        components = Components(classes, shares)
    _warn_of_classless(legend, codes, feedback)
    return ValuedMap(SoilMap(polygons, legend, codes), *rows.moments(feedback), components)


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

    def at_samples(self, xy: Floats) -> Integers:
        return self.labels[self.polygons.locate(xy)]

    def on_tile(self, tile: Grid, wanted: Flags) -> Integers:
        found = self.polygons.rasterise(tile)[wanted]
        return self._filled(found, tile.centres(wanted), max(self.gap, tile.cell_size / np.sqrt(2)))

    def _filled(self, found: Integers, xy: Floats, reach: float) -> Integers:
        if (found < 0).any():
            found[found < 0] = self.polygons.nearest(xy[found < 0], reach)
        return self.labels[found]
