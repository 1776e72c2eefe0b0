"""Map units that hold several soils. A join with their table repeats each polygon, once for each component."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ..arrays import Flags, Floats, Integers, groups
from ..labels import Legend
from ..messages import Feedback, SoilGeostatError, listed, tr
from ..polygons import Polygons
from ..tasks import checkpoint


@dataclass(frozen=True)
class Components:
    """The `shares` (map units, classes) of the classes in `legend`. A row sums to 1, or is 0 without components."""

    legend: Legend
    shares: Floats


@dataclass(frozen=True)
class Repeats:
    """The `first` row of each distinct polygon, and the number of each row's `polygon`."""

    first: Integers
    polygon: Integers

    @classmethod
    def of(cls, rows: Polygons) -> Repeats:
        """Rows repeat a polygon if they cover the same ground, whatever the start and direction of their rings."""
        original, shapes = np.arange(len(rows)), rows.geometries
        for _, alike in groups(np.unique(rows.boxes, axis=0, return_inverse=True)[1].ravel()):
            checkpoint()
            while len(alike) > 1:
                one, alike = alike[0], alike[1:]
                same = np.array(
                    [shapes[one].equals_exact(shapes[n], 0) or shapes[one].equals(shapes[n]) for n in alike]
                )
                original[alike[same]] = one
                alike = alike[~same]
        return cls(*np.unique(original, return_inverse=True))

    def __len__(self) -> int:
        return len(self.first)

    def total(self, column: Floats) -> Floats:
        return np.bincount(self.polygon, column, len(self))

    def distinct_total(self, column: Floats) -> Floats:
        """In which each number counts once for a polygon."""
        pairs = np.unique(np.column_stack([self.polygon, column]), axis=0)
        return np.bincount(pairs[:, 0].astype(np.intp), pairs[:, 1], len(self))

    def differ(self, column: Floats) -> Flags:
        """The polygons whose rows hold more than one number. NaN contradicts nothing."""
        low, high = np.full((2, len(self)), np.nan)
        np.fmin.at(low, self.polygon, column)
        np.fmax.at(high, self.polygon, column)
        return high - low > 1e-9 * np.abs(high)

    def weights(self, shares: Floats | None, known: Flags) -> Floats:
        """Of the rows that are `known`, summing to 1 in each polygon. They are equal where none has a share."""
        weights = np.where(known, 1.0 if shares is None else shares, 0.0)
        weights[known & (self.total(weights) == 0)[self.polygon]] = 1.0
        return np.divide(weights, self.total(weights)[self.polygon], out=weights, where=weights > 0)

    def mean(self, column: Floats, shares: Floats | None) -> Floats:
        """Of each polygon's rows that have a number; NaN if none has."""
        known = np.isfinite(column)
        means = self.total(self.weights(shares, known) * np.where(known, column, 0.0))
        return np.where(self.total(known) > 0, means, np.nan)

    def dominant(self, codes: Integers, shares: Floats | None) -> Integers:
        """The code with the largest share in each polygon; -1 if its rows have none."""
        pairs, pair = np.unique(np.column_stack([self.polygon, codes]), axis=0, return_inverse=True)
        order = np.argsort(np.bincount(pair.ravel(), self.weights(shares, codes >= 0)), kind="stable")
        dominant = np.full(len(self), -1)
        dominant[pairs[order, 0]] = pairs[order, 1]  # the last value written stays
        return dominant

    def composition(self, codes: Integers, classes: int, shares: Floats | None) -> Floats:
        """The share (polygons, classes) of each code."""
        composition, known = np.zeros((len(self), classes)), codes >= 0
        np.add.at(composition, (self.polygon[known], codes[known]), self.weights(shares, known)[known])
        return composition


@dataclass(frozen=True)
class MapRows:
    """The rows of a map's table, with those of these columns that it has."""

    repeats: Repeats
    labels: Sequence[object] | None
    components: Sequence[object] | None
    values: Floats | None
    errors: Floats | None
    shares: Floats | None

    def only(self, wanted: Flags) -> MapRows:
        """The polygons that keep a row stay in their order."""
        _, first, polygon = np.unique(self.repeats.polygon[wanted], return_index=True, return_inverse=True)
        labels, components = (one and list(compress(one, wanted)) for one in (self.labels, self.components))
        values, errors, shares = (
            None if one is None else one[wanted] for one in (self.values, self.errors, self.shares)
        )
        return MapRows(Repeats(first, polygon), labels, components, values, errors, shares)

    def refuse_disagreement(self, match_case: bool, numbers: Integers, remedies: Sequence[str]) -> None:
        """`numbers` are those of the rows in their layer, and `remedies` the parameters that tell of components."""
        labels = self.labels or [None] * len(numbers)
        values = np.full(len(numbers), np.nan) if self.values is None else self.values
        codes = Legend.of(labels, match_case=match_case).codes(labels)
        differing = np.flatnonzero(
            self.repeats.differ(np.where(codes < 0, np.nan, codes)) | self.repeats.differ(values)
        )
        if not len(differing):
            return

        def described(row: int) -> str:
            held = [f"'{labels[row]}'"] if codes[row] >= 0 else []
            if np.isfinite(values[row]):
                held.append(f"{values[row]:g}")
            return f"{numbers[row]} ({': '.join(held)})" if held else str(numbers[row])

        some = [np.flatnonzero(self.repeats.polygon == polygon).tolist() for polygon in differing[:3]]
        fault = tr(
            "{count} polygons are repeated with different values or classes, such as in rows {rows}.",
            count=len(differing),
            rows="; ".join(listed([described(row) for row in rows]) for rows in some),
        )
        remedy = tr("Keep one row for each polygon.")
        if remedies:
            remedy = tr("If the rows are components, set {fields}.", fields=", ".join(remedies))
        raise SoilGeostatError(f"{fault} {remedy}")

    def moments(self, feedback: Feedback) -> tuple[Floats | None, Floats | None, Floats | None]:
        """Each polygon's value, its error variance, and the variance between its components."""
        repeats, values, errors, shares = self.repeats, self.values, self.errors, self.shares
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


def checked_shares(shares: Floats, repeats: Repeats, label: str, feedback: Feedback) -> Floats:
    """A missing share is 0."""
    if (shares < 0).any():
        fault = tr("{field} has negative shares, such as {value:g}. Correct them, or leave them empty.")
        raise SoilGeostatError(fault.format(field=label, value=shares[shares < 0][0]))
    missing = ~np.isfinite(shares)
    if missing.all():
        raise SoilGeostatError(tr("{field} is empty in every row. Choose another field.", field=label))
    lacking = int((missing & (np.bincount(repeats.polygon) > 1)[repeats.polygon]).sum())
    if lacking:
        note = tr("{count} components have no share. They are left out, or count equally where none has one.")
        feedback.warn(note.format(count=lacking))
    shares = np.where(missing, 0.0, shares)
    whole, totals = 1.0 if shares.max() <= 1 else 100.0, repeats.total(shares)
    # Weights of another kind, such as areas, reach no round whole in any polygon.
    if (
        shares.max() <= whole
        and (totals > 1.1 * whole).any()
        and np.isclose(repeats.distinct_total(shares), whole).any()
    ):
        note = tr(
            "In {count} polygons the shares add up to more than the whole, such as {total:g}. If a join repeated the "
            "components for each horizon, filter the layer to one."
        )
        feedback.warn(note.format(count=int((totals > 1.1 * whole).sum()), total=totals.max()))
    return shares


def units_of(mapped: Legend, codes: Integers, composition: Floats, classes: Legend) -> tuple[Legend, Integers, Floats]:
    """The units' legend, each polygon's unit, and each unit's shares.

    A unit is the polygons that have one of the `mapped` `codes`, or none, and one `composition`.
    """
    keys = np.column_stack([codes, np.round(composition, 6)])
    described = np.flatnonzero((codes >= 0) | composition.any(axis=1))
    _, first, unit = np.unique(keys[described], axis=0, return_index=True, return_inverse=True)
    first, units = described[first], np.full(len(codes), -1)
    units[described] = unit.ravel()
    names = [mapped.names[codes[n]] if codes[n] >= 0 else _mixture_name(composition[n], classes) for n in first]
    return Legend(_numbered(names), mapped.match_case or classes.match_case), units, composition[first]


def _mixture_name(shares: Floats, classes: Legend) -> str:
    present = [code for code in np.argsort(-shares, kind="stable") if shares[code] > 0]
    if len(present) == 1:
        return classes.names[present[0]]
    return " + ".join(f"{classes.names[code]} {shares[code]:.0%}" for code in present)


def _numbered(names: Sequence[str]) -> tuple[str, ...]:
    """A name that comes again gets a number."""
    seen: Counter[str] = Counter()
    numbered = []
    for name in names:
        seen[name] += 1
        numbered.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return tuple(numbered)
