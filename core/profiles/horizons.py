"""From the rows of a table of horizons to profiles, with the checks that depths and stocks share."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..labels import class_key, class_name
from ..messages import Feedback, SoilGeostatError, listed, tr
from ..samples import place_numbers
from ..surveys.columns import Column
from ..surveys.groups import Groups
from .curves import Horizons, without_overlaps
from .units import in_centimetres

ONE_PLACE = 30.0  # metres between the rows of a profile, as from two fixes

_DEPTH = r"\d+([.,]\d+)? ?([cm]?m|in|ft)?"
_OPEN = re.compile(rf"[>≥]=? ?{_DEPTH}|({_DEPTH})? ?(\(?\++\)?|[-–>?…]|\.{{2,}}|plus)( ?[cm]?m)?|open", re.IGNORECASE)


@dataclass(frozen=True)
class HorizonTable:
    """Rows with a place, a top and a bottom, and perhaps the `labels` of their profiles and their `groups`.

    The `depth_unit` is one of `DEPTH_UNITS`, and the names of the `depth_fields` may tell it. A unit of the places is
    so many `metres`.
    """

    xy: Floats
    top: Floats
    bottom: Floats
    labels: Sequence[object] | None = None
    groups: Groups | None = None
    depth_unit: str = "automatic"
    depth_fields: tuple[str, str] = ("", "")
    metres: float = 1.0


@dataclass(frozen=True)
class ProfileSet:
    """Profiles by their `names`, places and `groups`, and why some are `unplaced`. One that was sampled in two
    groups counts as two. Each row of the table has its `profile`, or -1, and its `top` and `bottom` in cm."""

    names: list[str]
    xy: Floats
    groups: Groups | None
    unplaced: dict[int, str]
    profile: Integers
    top: Floats
    bottom: Floats

    def __len__(self) -> int:
        return len(self.names)

    @property
    def sound(self) -> Flags:
        """The rows that have a profile and a thickness."""
        return (self.profile >= 0) & (self.bottom > self.top)

    def group(self, number: int) -> str:
        return "" if self.groups is None else self.groups.labels[self.groups.codes[number]]

    def title(self, number: int) -> str:
        """Such as 'P1', or 'P1 (2020)'."""
        return self.names[number] if self.groups is None else f"{self.names[number]} ({self.group(number)})"

    def tell(self, message: str, profiles: Integers, feedback: Feedback) -> None:
        """Warn of some profiles, if there are any. Their names take the place of {names}."""
        if len(profiles):
            some = [f"'{self.title(number)}'" for number in np.unique(profiles).tolist()]
            which = tr("the profile {name}", name=some[0])
            many = tr("{count:,} profiles ({names})", count=len(some), names=listed(some))
            feedback.warn(message.replace("{names}", many if len(some) > 1 else which))

    def tell_reasons(self, message: str, reasons: Mapping[int, str], feedback: Feedback) -> None:
        """A warning for each different {reason}."""
        for reason in dict.fromkeys(reasons.values()):
            some = np.array([number for number, own in reasons.items() if own == reason])
            self.tell(message.replace("{reason}", reason), some, feedback)

    def horizons(self, values: Floats, feedback: Feedback) -> Horizons:
        """Of the sound rows that have one of these values."""
        used = self.sound & np.isfinite(values)
        horizons, faulty = without_overlaps(self.profile[used], self.top[used], self.bottom[used], values[used])
        self.tell(tr("Horizons overlap in {names}. There their mean counts."), faulty, feedback)
        return horizons


def is_open_depth(text: str) -> bool:
    """Such as '70+' and '>70': the horizon goes on below where it was seen."""
    return bool(_OPEN.fullmatch(text.strip()))


def check_depths(depths: Sequence[float]) -> None:
    if len(depths) < 2 or not (np.diff(depths) > 0).all() or not np.isfinite(depths).all():
        raise SoilGeostatError(tr("Give two or more depths in cm, from the top down, such as: 0, 30, 60."))


def field_name(name: str, top: float, bottom: float) -> str:
    """Such as clay_0_5. A depth of -2.5 is written m2p5."""
    return name + f"_{top:g}_{bottom:g}".translate(str.maketrans("-.", "mp"))


def gather_profiles(table: HorizonTable, deepest_wanted: float, feedback: Feedback) -> ProfileSet:
    profile, names = _profiles(table.xy, table.labels, feedback)
    groups = table.groups
    if groups is not None:
        profile, names, groups = _by_group(profile, names, groups)
    if not names:
        raise SoilGeostatError(tr("No profile can be used: there are no rows with a place. Check the layer."))
    ends = in_centimetres((table.top, table.bottom), table.depth_fields, table.depth_unit, deepest_wanted, feedback)
    places, unplaced = _places(table.xy, profile, len(names), ONE_PLACE / table.metres)
    found = ProfileSet(names, places, groups, unplaced, profile, *ends)
    found.tell(
        tr("Left out the horizons of {names} that lack a depth, or whose bottom is not below their top."),
        profile[(profile >= 0) & ~found.sound],
        feedback,
    )
    open_ended = int(((profile >= 0) & np.isnan(found.bottom)).sum())
    if open_ended:
        told = tr("{count:,} horizons have an open bottom, so their thickness is unknown. The others are used.")
        feedback.warn(told.format(count=open_ended))
    if (found.sound & (found.bottom <= 0)).any():
        feedback.info(tr("Layers above depth 0 are kept apart, and only count for depths above 0."))
    return found


def with_limits(column: Column, feedback: Feedback) -> Floats:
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


def _by_group(profile: Integers, names: list[str], groups: Groups) -> tuple[Integers, list[str], Groups]:
    """A profile for each name in each group, and the groups of those."""
    used = (profile >= 0) & (groups.codes >= 0)
    pairs, numbers = np.unique(profile[used].astype(np.int64) * len(groups) + groups.codes[used], return_inverse=True)
    apart = np.full(len(profile), -1, np.intp)
    apart[used] = numbers
    named, codes = np.divmod(pairs, len(groups))
    return apart, [names[number] for number in named.tolist()], replace(groups, codes=codes.astype(np.intp))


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
