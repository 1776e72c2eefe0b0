"""The report on profiles at standard depths."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Integers, subset
from ...core.messages import tr
from ...core.profiles.depths import DepthFunction, HarmonisedProfiles
from ...core.profiles.horizons import ProfileSet
from .colours import DATA, GUIDE, MODEL
from .page import Plot, Section, Table, literal

SHOWN, MOST_FIELDS, MOST_LISTED = 4, 4, 1000


def opening(found: HarmonisedProfiles) -> list[str]:
    methods = {
        "spline": tr("an equal-area spline"),
        "weighted mean": tr("a thickness-weighted mean"),
        "monotone": tr("a monotone curve that keeps each horizon's mean"),
        "sum": tr("adding up their layers"),
    }
    made = tr(
        "{count:,} profiles got values of {names} at {depths} depths, by {method}.",
        count=len(found.kept),
        names=", ".join(one.name for one in found.fitted),
        depths=len(found.settings.intervals),
        method=methods[found.settings.method],
    )
    skipped = tr(
        "{count:,} were skipped: they are listed below with the reason, for you to correct.", count=len(found.skipped)
    )
    return [
        made,
        tr("A depth that a profile does not reach is left empty."),
        skipped if found.skipped else tr("No profile was skipped."),
    ]


def by_group(profiles: ProfileSet, kept: Integers) -> list[tuple[list[str], Integers]]:
    """For the rows of a table: each group's cell and its profiles. Without groups there is no such cell."""
    groups = profiles.groups
    if groups is None:
        return [([], kept)]
    return [([label], kept[groups.codes[kept] == code]) for code, label in enumerate(groups.labels)]


def group_heading(profiles: ProfileSet) -> list[str]:
    return [] if profiles.groups is None else [tr("Group")]


def depths_section(found: HarmonisedProfiles) -> Section:
    rows, groups = [], by_group(found.profiles, found.kept)
    for one in found.fitted:
        for (top, bottom), values in zip(found.settings.intervals, one.values.T):
            for group, own in groups:
                known = values[own][np.isfinite(values[own])]
                figures = np.quantile(known, [0, 0.5, 1]) if len(known) else [np.nan] * 3
                depth = tr("{top:g} to {bottom:g}", top=top, bottom=bottom)
                rows.append([one.name, depth, *group, len(known), *figures])
    header = [tr("Property"), tr("Depth (cm)"), *group_heading(found.profiles)]
    return Section(tr("Depths"), [Table([*header, tr("Profiles"), tr("Lowest"), tr("Median"), tr("Highest")], rows)])


def curves_section(found: HarmonisedProfiles) -> Section:
    panels = []
    for one in found.fitted[:MOST_FIELDS]:
        own = found.kept[np.isfinite(one.values[found.kept]).any(axis=1)]
        panels += [partial(_draw, found, one, number) for number in own[subset(len(own), SHOWN)].tolist()]
    text = tr(
        "The bars are the horizons, the line is the fitted curve, and the dots are its means at the chosen depths."
    )
    if found.settings.method == "sum":
        text = tr("The bars are the layers, and the dots are the sums at the chosen depths, both per cm.")
    return Section(tr("Some profiles"), [text, Plot(tr("Some profiles"), panels, SHOWN, 3.0)])


def reasons_section(title: str, profiles: ProfileSet, reasons: Mapping[int, str]) -> Section:
    rows = [[profiles.title(number), reason] for number, reason in sorted(reasons.items())[:MOST_LISTED]]
    return Section(title, [Table([tr("Profile"), tr("Reason")], rows)])


def _draw(found: HarmonisedProfiles, fitted: DepthFunction, number: int, axes: Any) -> None:
    own = fitted.horizons[np.flatnonzero(fitted.horizons.profile == number)]
    axes.barh(own.top, own.values, own.bottom - own.top, align="edge", color="#dfe6ec", edgecolor=GUIDE, linewidth=0.5)
    dots, label = fitted.values[number], fitted.name
    if found.settings.method == "sum":
        dots, label = dots / np.diff(found.settings.depths), tr("{field} per cm", field=label)
    else:
        depths, values = fitted.curves.drawn(number)
        axes.plot(values, depths, color=MODEL)
    axes.scatter(dots, np.mean(found.settings.intervals, axis=1), s=16, color=DATA, zorder=3)
    axes.set(xlabel=literal(label), ylabel=tr("Depth (cm)"), ylim=(own.bottom.max(), min(own.top.min(), 0)))
    axes.set_title(literal(tr("Profile {name}", name=found.profiles.title(number)[:24])), fontsize=10)
