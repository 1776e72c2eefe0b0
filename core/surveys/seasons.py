"""Whether the samples that a method would pool are of several seasons or years."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Flags, Floats
from ..labels import class_name
from ..messages import Feedback, listed, tr
from .dates import YEAR, Dates, named_as_season, of_other_event, read_dates

BREAK = 75  # days without a sample that part two seasons
LONG, TOO_LONG = 90, 270  # days of one campaign: worth a note, and worth a warning
SLIPS = 0.02  # a smaller share of the samples on a far date is taken for typing errors


def remedy_for_dates(can_group: bool) -> str:
    if can_group:
        return tr("Set GROUP_FIELD to a field with the year or season, or filter the layer to one.")
    return tr(
        "Filter the layer to one, or use GROUP_FIELD in Map soil properties (automatickriging), Profile depths "
        "(profiledepths) or Clean sensor readings (cleanreadings)."
    )


def warn_of_seasons(
    fields: Mapping[str, Sequence[object]], pools: Sequence[Flags], can_group: bool, feedback: Feedback
) -> None:
    """Name the `fields` by which one of the `pools`, the sets of rows that are used together, mixes seasons."""
    fields = {name: values for name, values in fields.items() if not of_other_event(name)}
    dates = {name: found for name, values in fields.items() if (found := read_dates(name, values))}
    labelled = [name for name in fields if name not in dates and named_as_season(name)]
    dates = _without_parts(dates)
    mixed: dict[str, str] = {}
    for pool in pools:
        for name, found in dates.items():
            if description := _mixture(name, found, fields[name], pool, feedback):
                mixed.setdefault(name, description)
        for name in labelled:
            counts = Counter(class_name(fields[name][row]).casefold() for row in np.flatnonzero(pool).tolist())
            labels = sorted(label for label, count in counts.items() if label and count >= max(SLIPS * pool.sum(), 2))
            if len(labels) > 1:
                mixed.setdefault(name, listed(labels))
    if mixed:
        feedback.warn(
            tr(
                "By {fields}, the samples are of several seasons or years. Pooled, a change between those dates looks "
                "like a pattern in space. {remedy}",
                fields=", ".join(f"'{name}' ({description})" for name, description in list(mixed.items())[:3]),
                remedy=remedy_for_dates(can_group),
            )
        )


def _without_parts(dates: Mapping[str, Dates]) -> dict[str, Dates]:
    """Across New Year a field of years misleads. Join it with one of months, or let the whole dates speak for it."""
    result = dict(dates)
    for name, years in dates.items():
        if years.precision != "year":
            continue
        middles = years.readings[0]
        for other, finer in dates.items():
            if finer.precision == "year" or other not in result:
                continue
            days = finer.readings[0]
            if not np.isfinite(days[np.isfinite(middles)]).all():
                continue
            if finer.lack_year:
                result[name] = Dates([middles + days - datetime.date(1, 7, 15).toordinal()], "month")
                if np.nanmin(middles) == np.nanmax(middles):
                    del result[name]
                break
            if np.nanmax(np.abs(days - middles)) < 200 and not any(_breaks(days[np.isfinite(days)])):
                del result[name]
                break
    return result


def _breaks(days: Floats) -> Flags:
    return np.diff(np.sort(days)) > BREAK


def _campaigns(days: Floats, cyclic: bool) -> list[Floats]:
    """The sorted days of each. Months without a year are `cyclic`: their calendar starts after the longest break."""
    days = np.sort(days[np.isfinite(days)])
    if cyclic and len(days):
        start = days[np.argmax(np.diff(days, prepend=days[-1] - YEAR))]
        days = np.sort(np.where(days < start, days + YEAR, days))
    parts = np.split(days, np.flatnonzero(_breaks(days)) + 1)
    large = [part for part in parts if len(part) and len(part) >= SLIPS * len(days)]
    return large if sum(map(len, large)) >= 0.9 * len(days) else parts


def _mixture(name: str, dates: Dates, values: Sequence[object], pool: Flags, feedback: Feedback) -> str:
    """The dates in words, if they are of several seasons however they are read."""
    options = [(_campaigns(days[pool], dates.lack_year), days) for days in dates.readings]
    options = [option for option in options if option[0]]
    if not options:
        return ""
    campaigns, days = min(options, key=lambda option: (len(option[0]), option[0][-1][-1] - option[0][0][0]))
    span = campaigns[-1][-1] - campaigns[0][0]

    def written(day: float) -> str:
        row = np.flatnonzero(pool & ((days == day) | np.isclose(days + YEAR, day, rtol=0)))[0]
        return class_name(values[row])[:30]

    if len(campaigns) > 1:
        return listed([written(campaign[0]) for campaign in campaigns[:11]])
    if span > TOO_LONG:
        return tr("from {first} to {last}", first=written(campaigns[0][0]), last=written(campaigns[0][-1]))
    if span > LONG:
        note = tr("By '{name}', the samples were taken over {days:.0f} days without a long break: one campaign.")
        feedback.info(note.format(name=name, days=span))
    return ""
