"""The values of profiles at chosen depths, with all the checks of a table of horizons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import defaults
from ..arrays import Flags, Floats, Integers
from ..columns import Column
from ..labels import class_key, class_name
from ..messages import SILENT, Feedback, SoilGeostatError, listed, tr
from ..samples import place_numbers, warn_of_missing_value_codes
from ..tasks import paced, run_task
from ..valuerange import ValueRange
from .curves import Curves, Horizons, splines, steps, without_overlaps

METHODS = ("spline", "weighted mean")
ONE_PLACE = 30.0  # metres between the rows of a profile, as from two fixes


@dataclass(frozen=True)
class DepthSettings:
    """The boundaries of the `depths` in cm, one of `METHODS`, and the `least_share` of an interval to span."""

    depths: Sequence[float] = defaults.DEPTHS
    method: str = METHODS[0]
    smoothing: float = defaults.SMOOTHING
    least_share: float = defaults.LEAST_SHARE
    possible: ValueRange = ValueRange()
    metres: float = 1.0  # in the unit of the places

    def __post_init__(self) -> None:
        if len(self.depths) < 2 or not (np.diff(self.depths) > 0).all():
            raise SoilGeostatError(tr("Give two or more depths in cm, from the top down, such as: 0, 30, 60."))
        if self.smoothing < 0 or not 0 <= self.least_share <= 1:
            raise SoilGeostatError(tr("Lambda must be 0 or more, and the least share must lie between 0 and 1."))

    @property
    def intervals(self) -> list[tuple[float, float]]:
        return list(zip(self.depths, self.depths[1:]))


@dataclass(frozen=True)
class Fitted:
    """A property's `horizons` and `curves`, and its `values` (profiles, intervals)."""

    name: str
    horizons: Horizons
    curves: Curves
    values: Floats


@dataclass(frozen=True)
class Profiles:
    """All profiles by their `names`, and the reason for each that is `skipped`."""

    names: list[str]
    xy: Floats
    fitted: list[Fitted]
    skipped: dict[int, str]
    settings: DepthSettings

    @property
    def kept(self) -> Integers:
        return np.setdiff1d(np.arange(len(self.names)), list(self.skipped))

    def columns(self) -> dict[str, Floats]:
        """For the profiles that are kept. A depth of -2.5 is written m2p5."""
        kept, spelled = self.kept, str.maketrans("-.", "mp")
        return {
            one.name + f"_{top:g}_{bottom:g}".translate(spelled): one.values[kept, number]
            for one in self.fitted
            for number, (top, bottom) in enumerate(self.settings.intervals)
        }


def profile_depths(
    xy: Floats,
    labels: Sequence[object] | None,
    ends: tuple[Floats, Floats],
    columns: Sequence[Column],
    settings: DepthSettings,
    feedback: Feedback = SILENT,
) -> Profiles:
    """From rows with a place, perhaps the label of their profile, the `ends` top and bottom, and properties."""
    profile, names = _profiles(xy, labels, feedback)
    top, bottom = _in_centimetres(*ends, settings, feedback)
    places, skipped = _places(xy, profile, len(names), ONE_PLACE / settings.metres)
    sound = (profile >= 0) & (bottom > top)
    _tell(
        tr("Left out the horizons of {names} that lack a depth, or whose bottom is not below their top."),
        names,
        profile[(profile >= 0) & ~sound],
        feedback,
    )
    if (sound & (bottom <= 0)).any():
        feedback.info(tr("Layers above depth 0 are kept apart, and only count for depths above 0."))
    fitted = run_task(
        lambda: [_fit(one, profile, names, (top, bottom), sound, settings, feedback) for one in paced(columns)],
        feedback,
    )
    measured = np.bincount(np.concatenate([one.horizons.profile for one in fitted]), minlength=len(names)) > 0
    for number in np.flatnonzero(np.isnan(np.hstack([one.values for one in fitted])).all(axis=1)).tolist():
        thin = tr("it spans too little of any of the depths")
        skipped.setdefault(number, thin if measured[number] else tr("no horizon has both depths and a value"))
    for reason in dict.fromkeys(skipped.values()):
        some = np.array([number for number, own in skipped.items() if own == reason])
        _tell(tr("Skipped {names}: {reason}.", names="{names}", reason=reason), names, some, feedback)
    if len(skipped) == len(names):
        reason = next(iter(skipped.values()), tr("there are no rows with a place"))
        raise SoilGeostatError(tr("No profile can be used: {reason}. Check the fields and the depths.", reason=reason))
    return Profiles(names, places, fitted, skipped, settings)


def _tell(message: str, names: Sequence[str], profiles: Integers, feedback: Feedback) -> None:
    if len(profiles):
        some = [f"'{names[number]}'" for number in np.unique(profiles).tolist()]
        which = tr("the profile {name}", name=some[0])
        many = tr("{count:,} profiles ({names})", count=len(some), names=listed(some))
        feedback.warn(message.replace("{names}", many if len(some) > 1 else which))


def _profiles(xy: Floats, labels: Sequence[object] | None, feedback: Feedback) -> tuple[Integers, list[str]]:
    """Each row's profile, or -1. Without labels, the profiles are the places, and are counted from 1."""
    profile = np.full(len(xy), -1, np.intp)
    if labels is None:
        placed = np.isfinite(xy).all(axis=1)
        profile[placed] = place_numbers(xy[placed]) if placed.any() else []
        names = [str(number + 1) for number in range(profile.max(initial=-1) + 1)]
    else:
        numbers: dict[str, int] = {"": -1}
        by_label = {label: numbers.setdefault(class_key(label), len(numbers) - 1) for label in dict.fromkeys(labels)}
        profile[:] = [by_label[label] for label in labels]
        first = {number: class_name(label) for label, number in reversed(by_label.items())}
        names = [first[number] for number in range(len(numbers) - 1)]
    if (profile < 0).any():
        rows = listed((np.flatnonzero(profile < 0) + 1).tolist())
        feedback.warn(
            tr("Skipped {count} rows that belong to no profile: row {rows}.", count=(profile < 0).sum(), rows=rows)
        )
    return profile, names


def _places(xy: Floats, profile: Integers, count: int, near: float) -> tuple[Floats, dict[int, str]]:
    """That of each profile's first row that has one, and why some profiles have none."""
    rows = np.flatnonzero(np.isfinite(xy).all(axis=1) & (profile >= 0))
    places, (numbers, first) = np.full((count, 2), np.nan), np.unique(profile[rows], return_index=True)
    places[numbers] = xy[rows[first]]
    astray = profile[rows][np.hypot(*(xy[rows] - places[profile[rows]]).T) > near]
    skipped = dict.fromkeys(np.flatnonzero(np.isnan(places[:, 0])).tolist(), tr("it has no place"))
    return places, skipped | dict.fromkeys(
        astray.tolist(), tr("its rows lie at several places, so its name is not its own")
    )


def _in_centimetres(top: Floats, bottom: Floats, settings: DepthSettings, feedback: Feedback) -> tuple[Floats, Floats]:
    known = np.isfinite(top + bottom)
    top, bottom = (np.where(known, end, np.nan) for end in (top, bottom))
    if (bottom < top).sum() > known.sum() / 2:
        if (bottom < 0).sum() <= known.sum() / 2:
            raise SoilGeostatError(tr("Most horizons have their bottom above their top. Swap the two fields."))
        feedback.warn(tr("The depths fall below 0 down the profiles, so they are read as heights."))
        top, bottom = -top, -bottom
    if known.any() and np.nanmax(bottom) <= 4 and np.nanmedian(bottom - top) < 1 and max(settings.depths) > 10:
        feedback.warn(
            tr("No horizon is deeper than {depth:g}, so the depths are read as metres.", depth=np.nanmax(bottom))
        )
        top, bottom = np.round(100 * top, 6), np.round(100 * bottom, 6)
    return top, bottom


def _fit(
    column: Column,
    profile: Integers,
    names: Sequence[str],
    ends: tuple[Floats, Floats],
    sound: Flags,
    settings: DepthSettings,
    feedback: Feedback,
) -> Fitted:
    values = _with_limits(column, feedback)
    used = sound & np.isfinite(values)
    warn_of_missing_value_codes(values[used], feedback)
    if (sound & ~used).any():
        feedback.warn(
            tr("{count} horizons have no value of '{field}'.", count=int((sound & ~used).sum()), field=column.name)
        )
    horizons, faulty = without_overlaps(profile[used], ends[0][used], ends[1][used], values[used])
    _tell(tr("Horizons overlap in {names}. There their mean counts."), names, faulty, feedback)
    curves = splines(horizons, settings.smoothing) if settings.method == "spline" else steps(horizons)
    highest, deepest = np.full(len(names), np.inf), np.full(len(names), -np.inf)
    np.minimum.at(highest, horizons.profile, horizons.top)
    np.maximum.at(deepest, horizons.profile, horizons.bottom)
    found = np.empty((len(names), len(settings.intervals)))
    for number, (top, bottom) in enumerate(settings.intervals):
        spanned = np.minimum(deepest, bottom) - np.maximum(highest, top) >= (settings.least_share - 1e-9) * (
            bottom - top
        )
        found[:, number] = np.where(spanned, curves.means(len(names), top, bottom), np.nan)
    return Fitted(column.name, horizons, curves, settings.possible.for_values(values[used]).clip(found))


def _with_limits(column: Column, feedback: Feedback) -> Floats:
    """Left out, a value below a detection limit would become a gap, and be bridged far too high."""
    if column.limits is None or not np.isfinite(column.limits).any():
        return column.values
    (lower, upper), limited = column.limits, np.isfinite(column.limits).any(axis=0)
    feedback.warn(
        tr(
            "{count} values of '{field}' are limits or ranges. They count as half an upper limit, as a lower limit, "
            "or as the middle of a range.",
            count=int(limited.sum()),
            field=column.name,
        )
    )
    return np.where(limited, np.where(np.isnan(upper), lower, (np.nan_to_num(lower) + upper) / 2), column.values)
