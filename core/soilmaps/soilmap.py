"""A polygon map and the class of each polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Bounds, Grid
from ..labels import Legend
from ..messages import SILENT, Feedback, Label, SoilGeostatError, listed, tr
from ..places.region import check_overlap
from ..polygons import Geometry, Polygons
from ..tasks import portion, run_task
from .components import Components, Repeats, checked_shares, units_of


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
        feedback.warn(tr("Polygons overlap in {share:.2%} of the map. There the smaller one counts.", share=overlap))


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
    """

    soil_map: SoilMap
    values: Floats | None = None
    errors: Floats | None = None
    spreads: Floats | None = None
    components: Components | None = None


@dataclass(frozen=True)
class MapDetails:
    """How to read a map's rows: the `shares` and classes of their `components`, and whether case tells classes apart.

    `offered` are the parameters by which the user could say that repeated polygons are components.
    """

    shares: Floats | None = None
    components: Sequence[object] | None = None
    match_case: bool = False
    offered: Sequence[str] = ()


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
    kept = [number for number, polygon in enumerate(polygons) if polygon is not None]
    labels, components = (None if one is None else [one[n] for n in kept] for one in (labels, details.components))
    values, errors, shares = (None if one is None else one[kept] for one in (values, errors, details.shares))

    def make() -> ValuedMap:
        rows = _polygons([polygons[number] for number in kept])
        if samples:
            check_overlap(label("MAP"), rows.bounds, label("INPUT"), samples)
        repeats = Repeats.of(rows)
        legend, codes = _classes(labels, len(rows), details.match_case, feedback)
        weights = None if shares is None else checked_shares(shares, repeats, label("SHARE_FIELD"), feedback)
        if weights is None and components is None:
            _refuse_disagreement(repeats, legend, codes, values, np.add(kept, 1), details.offered, label)
        distinct = rows
        if len(repeats) < len(rows):
            feedback.info(tr("Merged {rows} rows into {count} polygons.", rows=len(rows), count=len(repeats)))
            distinct = Polygons([rows.geometries[number] for number in repeats.first])
        _warn_of_overlap(distinct, feedback)
        mixed = int(repeats.differ(np.where(codes < 0, np.nan, codes)).sum())
        if mixed and components is None:
            feedback.warn(tr("{count} polygons hold several classes. Each takes its largest.", count=mixed))
        codes, found = repeats.dominant(codes, weights), None
        if components is not None:
            if weights is None and len(repeats) < len(rows):
                feedback.warn(tr("Without {field}, components have equal shares.", field=label("SHARE_FIELD")))
            classes, of_rows = _classes(components, len(rows), details.match_case, feedback)
            composition = repeats.composition(of_rows, len(classes), weights)
            legend, codes, unit_shares = units_of(legend, codes, composition, classes)
            found = Components(classes, unit_shares)
        _warn_of_classless(legend, codes, feedback)
        return ValuedMap(SoilMap(distinct, legend, codes), *_merged(repeats, values, errors, weights, feedback), found)

    return run_task(make, feedback)


def _refuse_disagreement(
    repeats: Repeats,
    legend: Legend,
    codes: Integers,
    values: Floats | None,
    numbers: Integers,
    offered: Sequence[str],
    label: Label,
) -> None:
    """`numbers` are those of the rows in their layer."""
    differing = repeats.differ(np.where(codes < 0, np.nan, codes))
    if values is not None:
        differing |= repeats.differ(values)
    if not differing.any():
        return

    def described(row: int) -> str:
        held = [f"'{legend.names[codes[row]]}'"] if codes[row] >= 0 else []
        if values is not None and np.isfinite(values[row]):
            held.append(f"{values[row]:g}")
        return f"{numbers[row]} ({': '.join(held)})" if held else str(numbers[row])

    some = [np.flatnonzero(repeats.polygon == polygon) for polygon in np.flatnonzero(differing)[:3]]
    fault = tr(
        "{count} polygons are repeated with different values or classes, such as in rows {rows}.",
        count=int(differing.sum()),
        rows="; ".join(listed([described(row) for row in rows.tolist()]) for rows in some),
    )
    remedy = tr("Keep one row for each polygon.")
    if offered:
        remedy = tr("If the rows are components, set {fields}.", fields=", ".join(map(label, offered)))
    raise SoilGeostatError(f"{fault} {remedy}")


def _merged(
    repeats: Repeats, values: Floats | None, errors: Floats | None, shares: Floats | None, feedback: Feedback
) -> tuple[Floats | None, Floats | None, Floats | None]:
    """Each polygon's value, its error variance, and the variance between its components."""
    if errors is not None:
        errors = repeats.mean(errors if values is None else np.where(np.isfinite(values), errors, np.nan), shares)
    if values is None:
        return None, errors, None
    means = repeats.mean(values, shares)
    if shares is None:
        return means, errors, None
    left_out = int((~np.isfinite(values) & np.isfinite(means)[repeats.polygon]).sum())
    if left_out:
        feedback.info(tr("{count} components have no value, and are left out of the means.", count=left_out))
    return means, errors, np.nan_to_num(repeats.mean((values - means[repeats.polygon]) ** 2, shares))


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
