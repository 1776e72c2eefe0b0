"""The values of profiles at chosen depths."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import defaults
from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..samples import warn_of_missing_value_codes
from ..surveys.columns import Column
from ..surveys.valuerange import ValueRange
from ..tasks import paced, run_task
from .curves import Curves, Horizons, monotone_curves, splines, steps
from .horizons import HorizonTable, ProfileSet, check_depths, field_name, gather_profiles, with_limits
from .layers import unnested
from .units import content_unit_in, is_amount

METHODS = ("spline", "weighted mean", "monotone", "sum")


@dataclass(frozen=True)
class DepthSettings:
    """The boundaries of the `depths` in cm, one of `METHODS`, and the `least_share` of an interval to span."""

    depths: Sequence[float] = defaults.DEPTHS
    method: str = "monotone"
    smoothing: float = defaults.SMOOTHING
    least_share: float = defaults.LEAST_SHARE
    possible: ValueRange = ValueRange()

    def __post_init__(self) -> None:
        check_depths(self.depths)
        if self.smoothing < 0 or not 0 <= self.least_share <= 1:
            raise SoilGeostatError(tr("Lambda must be 0 or more, and the least share must lie between 0 and 1."))

    @property
    def intervals(self) -> list[tuple[float, float]]:
        return list(zip(self.depths, self.depths[1:]))


@dataclass(frozen=True)
class DepthFunction:
    """A property's `horizons` and `curves`, which for sums are per cm, and its `values` (profiles, intervals)."""

    name: str
    horizons: Horizons
    curves: Curves
    values: Floats


@dataclass(frozen=True)
class HarmonisedProfiles:
    """All `profiles` with their properties, and the reason for each that is `skipped`."""

    profiles: ProfileSet
    fitted: list[DepthFunction]
    skipped: dict[int, str]
    settings: DepthSettings

    @property
    def kept(self) -> Integers:
        return np.setdiff1d(np.arange(len(self.profiles)), list(self.skipped))

    def columns(self) -> dict[str, Floats]:
        """For the profiles that are kept."""
        kept = self.kept
        return {
            field_name(one.name, *interval): one.values[kept, number]
            for one in self.fitted
            for number, interval in enumerate(self.settings.intervals)
        }


def profile_depths(
    table: HorizonTable, columns: Sequence[Column], settings: DepthSettings, feedback: Feedback = SILENT
) -> HarmonisedProfiles:
    """`columns` has the properties of the table's rows."""
    if settings.method == "monotone" and not np.isclose(settings.smoothing, defaults.SMOOTHING):
        feedback.info(tr("LAMBDA is {value:g}, so the curve is the equal-area spline.", value=settings.smoothing))
        settings = replace(settings, method="spline")
    profiles = gather_profiles(table, max(settings.depths), feedback)
    fitted = run_task(lambda: [_fit(one, profiles, settings, feedback) for one in paced(columns)], feedback)
    measured = np.bincount(np.concatenate([one.horizons.profile for one in fitted]), minlength=len(profiles)) > 0
    skipped = dict(profiles.unplaced)
    for number in np.flatnonzero(np.isnan(np.hstack([one.values for one in fitted])).all(axis=1)).tolist():
        thin = tr("it spans too little of any of the depths")
        skipped.setdefault(number, thin if measured[number] else tr("no horizon has both depths and a value"))
    profiles.tell_reasons(tr("Skipped {names}: {reason}."), skipped, feedback)
    if len(skipped) == len(profiles):
        reason = next(iter(skipped.values()))
        raise SoilGeostatError(tr("No profile can be used: {reason}. Check the fields and the depths.", reason=reason))
    return HarmonisedProfiles(profiles, fitted, skipped, settings)


def _fit(column: Column, profiles: ProfileSet, settings: DepthSettings, feedback: Feedback) -> DepthFunction:
    _check_kind(column.name, settings.method, feedback)
    values = with_limits(column, feedback)
    measured = values[profiles.sound & np.isfinite(values)]
    warn_of_missing_value_codes(measured, feedback)
    missing = int(profiles.sound.sum()) - len(measured)
    if missing:
        feedback.warn(tr("{count} horizons have no value of '{field}'.", count=missing, field=column.name))
    possible = settings.possible.for_values(measured)
    if settings.method == "sum":
        values = values / np.where(profiles.sound, profiles.bottom - profiles.top, 1.0)
    layers, (values,) = unnested(profiles, values[None], feedback)
    horizons = layers.horizons(values, feedback)
    if settings.method == "sum":
        curves = steps(horizons)
        found = _sums(column.name, curves, profiles, settings, feedback)
    else:
        curves = _curves(horizons, settings, possible)
        found = _means(horizons, curves, len(profiles), settings)
    return DepthFunction(column.name, horizons, curves, possible.clip(found))


def _check_kind(name: str, method: str, feedback: Feedback) -> None:
    if method != "sum" and is_amount(name):
        warning = tr(
            "By its name '{field}' is an amount per layer, but it is averaged over depth. To add the layers up, set "
            "METHOD to the sum (3)."
        )
        feedback.warn(warning.format(field=name))
    if method == "sum" and content_unit_in(name) and not is_amount(name):
        warning = tr(
            "By its name '{field}' is a content, and a sum of contents means nothing. Choose another METHOD, or get "
            "t/ha from Soil stocks (soilstocks)."
        )
        feedback.warn(warning.format(field=name))


def _curves(horizons: Horizons, settings: DepthSettings, possible: ValueRange) -> Curves:
    if settings.method == "spline":
        return splines(horizons, settings.smoothing)
    if settings.method == "weighted mean":
        return steps(horizons)
    lowest, highest = possible.ends
    if possible.maximum is None and horizons.values.max(initial=0.0) <= 100:  # they may be percentages
        highest = 100.0
    return monotone_curves(horizons, lowest, highest)


def _means(horizons: Horizons, curves: Curves, count: int, settings: DepthSettings) -> Floats:
    highest, deepest = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(highest, horizons.profile, horizons.top)
    np.maximum.at(deepest, horizons.profile, horizons.bottom)
    found = np.empty((count, len(settings.intervals)))
    for number, (top, bottom) in enumerate(settings.intervals):
        share = (np.minimum(deepest, bottom) - np.maximum(highest, top)) / (bottom - top)
        found[:, number] = np.where(share >= settings.least_share - 1e-9, curves.means(count, top, bottom), np.nan)
    return found


def _sums(name: str, curves: Curves, profiles: ProfileSet, settings: DepthSettings, feedback: Feedback) -> Floats:
    """Only over whole intervals, since the sum of a part would pass for a small amount."""
    found = np.empty((len(profiles), len(settings.intervals)))
    for number, (top, bottom) in enumerate(settings.intervals):
        sums, lengths = curves.integrals(len(profiles), top, bottom)
        whole = np.isclose(lengths, bottom - top)
        found[:, number] = np.where(whole, sums, np.nan)
        lack = tr("No sum of '{field}' from {top:g} to {bottom:g} cm for {{names}}: the layers cover only a part.")
        profiles.tell(lack.format(field=name, top=top, bottom=bottom), np.flatnonzero(~whole & (lengths > 0)), feedback)
    return found
