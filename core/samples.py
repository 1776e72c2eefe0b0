"""Point samples of a continuous property, and the checks that they pass once."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .arrays import Floats, Integers, diameter
from .linalg.links import linked_groups
from .meaning.nodata import NEGATIVE_CODES, likely_codes
from .messages import SILENT, Feedback, SoilGeostatError, tr


@dataclass(frozen=True)
class Samples:
    """Places `xy` (n, 2), all different, with their `values` (n,) and measurement-error variances `errors` (n,).

    `companions` (n, c) are other variables, for methods that krige them with the same weights.
    """

    xy: Floats
    values: Floats
    errors: Floats
    companions: Floats | None = None

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, which: Integers) -> Samples:
        companions = None if self.companions is None else self.companions[which]
        return Samples(self.xy[which], self.values[which], self.errors[which], companions)

    def __add__(self, other: Samples) -> Samples:
        return Samples(
            *(np.concatenate([getattr(s, name) for s in (self, other)]) for name in ("xy", "values", "errors"))
        )

    def with_values(self, values: Floats) -> Samples:
        return replace(self, values=values)


def make_samples(
    xy: ArrayLike, values: ArrayLike, errors: ArrayLike | None = None, feedback: Feedback = SILENT, enough: bool = True
) -> Samples:
    """Checked samples: those without a place or a value are skipped, and those at one place are averaged.

    They must be `enough` to map from, unless the caller has other data too.
    """
    places, measured = np.asarray(xy, float), np.asarray(values, float)
    variances = np.zeros(measured.shape) if errors is None else np.asarray(errors, float)
    if measured.ndim != 1 or places.shape != (len(measured), 2) or variances.shape != measured.shape:
        raise SoilGeostatError(tr("Give places as an array of shape (n, 2), and values and errors of shape (n,)."))
    usable = np.isfinite(places).all(axis=1) & np.isfinite(measured)
    if not usable.all():
        feedback.warn(tr("Skipped {count} samples without a value or a place.", count=int((~usable).sum())))
    checked = Samples(places[usable], measured[usable], error_variances(variances[usable], feedback))
    warn_of_missing_value_codes(checked.values, feedback)
    samples = _average_coincident(checked, feedback)
    if enough and len(samples) < 3:
        raise SoilGeostatError(
            tr(
                "Only {count} samples at different places have a value, and at least 3 are needed. "
                "Check the field, the selection and the layer's filter.",
                count=len(samples),
            )
        )
    if enough and all_equal(samples.values):
        raise SoilGeostatError(
            tr(
                "All values are equal ({value:g}), so there is nothing to map. Check the field.",
                value=samples.values[0],
            )
        )
    return samples


def all_equal(values: Floats) -> bool:
    """Whether values differ by no more than rounding error."""
    return bool(np.ptp(values) <= 1e-14 * np.abs(values).max())


def same_place(xy: Floats) -> float:
    """The distance below which two places are one: rounding error in coordinates like these."""
    return 1e-10 * diameter(xy) + 1e-14 * float(np.abs(xy).max(initial=0.0))


def error_variances(errors: Floats, feedback: Feedback = SILENT) -> Floats:
    """Checked error variances; a missing one is 0."""
    if (errors < 0).any():
        raise SoilGeostatError(
            tr(
                "{count} error variances are negative (such as {value:g}). Give variances of 0 or more.",
                count=int((errors < 0).sum()),
                value=errors[errors < 0][0],
            )
        )
    missing = ~np.isfinite(errors)
    if missing.any():
        feedback.warn(tr("{count} values have no error variance, and are taken as exact.", count=int(missing.sum())))
    return np.where(missing, 0.0, errors)


def warn_of_missing_value_codes(values: Floats, feedback: Feedback) -> None:
    """Warn of -9999 and its like where they lie far from all other values, and of negative detection limits."""
    limits = coded_limits(values)
    if len(limits):
        feedback.warn(
            tr(
                "{count} values are negative, such as {code:g}, and look like detection limits, but they were used as "
                "they are. If {code:g} means <{limit:g}, read the table with importsamples and NEGATIVE_IS_LIMIT.",
                count=len(limits),
                code=limits[0],
                limit=-limits[0],
            )
        )
    for code in likely_codes(values).tolist():
        feedback.warn(
            tr(
                "{count} values are {code:.10g}, far from all others. That looks like a missing-value code, "
                "but they were used as they are: set them to NULL to leave them out.",
                count=int((values == code).sum()),
                code=code,
            )
        )


def coded_limits(values: Floats) -> Floats:
    """The negative values, if they look like -10 for <10; otherwise none.

    Such codes are few or alike, and leave a gap around zero that a signed property would fill.
    """
    codes, others = values[(values < 0) & ~np.isin(values, NEGATIVE_CODES)], values[values >= 0]
    if not len(codes) or len(np.unique(others[:1000])) < 3:
        return codes[:0]
    limits, counts = np.unique(-codes, return_counts=True)
    in_gap = int((others < limits[0]).sum())
    counting = len(limits) > 2 and np.allclose(limits[:3], limits[0] * np.arange(1, 4))
    if counting or 2 * in_gap >= counts[0] or limits[0] > np.median(others):
        return codes[:0]
    repeated = len(limits) <= 6 and len(codes) >= 2 * len(limits)
    rounded = all(f"{limit:.3e}"[:5] in ("1.000", "2.000", "5.000") for limit in limits[:4]) and len(limits) <= 3
    alike = len(codes) >= 8 and limits[-1] <= 2 * limits[0]  # as limits are that go with each sample's dry weight
    return codes if repeated or rounded or alike else codes[:0]


def place_numbers(xy: Floats) -> Integers:
    """A number for each point, the same for points at one place, counting up in the order of first appearance."""
    distinct, place = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    tree = cKDTree(np.column_stack([distinct.real, distinct.imag]), balanced_tree=False)
    close = tree.query_pairs(same_place(xy), output_type="ndarray")
    linked = linked_groups(close[:, 0], close[:, 1], len(distinct))
    _, first, place = np.unique(linked[place], return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[place]


def _average_coincident(samples: Samples, feedback: Feedback) -> Samples:
    if len(samples) < 2:
        return samples
    place = place_numbers(samples.xy)
    counts = np.bincount(place)
    if len(counts) == len(samples):
        return samples
    feedback.warn(
        tr(
            "Averaged {count} samples that share a place with another into {places} samples.",
            count=int(counts[counts > 1].sum()),
            places=int((counts > 1).sum()),
        )
    )
    # Weigh by precision. Where a place has exact samples, they alone count.
    exact = samples.errors == 0
    has_exact = np.bincount(place, exact) > 0
    weights = np.where(has_exact[place], exact, 1 / np.where(exact, 1.0, samples.errors))
    total = np.bincount(place, weights)
    first = np.unique(place, return_index=True)[1]
    means = np.bincount(place, weights * samples.values) / total
    return Samples(samples.xy[first], means, np.where(has_exact, 0.0, 1 / total))
