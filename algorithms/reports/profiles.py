"""The report on profiles at standard depths."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import subset
from ...core.messages import tr
from ...core.profiles.depths import Fitted, Profiles
from .colours import DATA, GUIDE, MODEL
from .page import Plot, Section, Table, literal

SHOWN, MOST_FIELDS, MOST_LISTED = 4, 4, 1000


def opening(profiles: Profiles) -> list[str]:
    how = tr("an equal-area spline") if profiles.settings.method == "spline" else tr("a thickness-weighted mean")
    made = tr(
        "{count:,} profiles got values of {names} at {depths} depths, by {method}.",
        count=len(profiles.kept),
        names=", ".join(one.name for one in profiles.fitted),
        depths=len(profiles.settings.intervals),
        method=how,
    )
    skipped = tr(
        "{count:,} were skipped: they are listed below with the reason, for you to correct.",
        count=len(profiles.skipped),
    )
    return [
        made,
        tr("A depth that a profile does not reach is left empty."),
        skipped if profiles.skipped else tr("No profile was skipped."),
    ]


def depths_section(profiles: Profiles) -> Section:
    rows = []
    for one in profiles.fitted:
        for (top, bottom), values in zip(profiles.settings.intervals, one.values[profiles.kept].T):
            known = values[np.isfinite(values)]
            figures = np.quantile(known, [0, 0.5, 1]) if len(known) else [np.nan] * 3
            rows.append([one.name, tr("{top:g} to {bottom:g}", top=top, bottom=bottom), len(known), *figures])
    header = [tr("Property"), tr("Depth (cm)"), tr("Profiles"), tr("Lowest"), tr("Median"), tr("Highest")]
    return Section(tr("Depths"), [Table(header, rows)])


def curves_section(profiles: Profiles) -> Section:
    panels = []
    for one in profiles.fitted[:MOST_FIELDS]:
        own = profiles.kept[np.isfinite(one.values[profiles.kept]).any(axis=1)]
        panels += [partial(_draw, profiles, one, number) for number in own[subset(len(own), SHOWN)].tolist()]
    text = tr(
        "The bars are the horizons, the line is the fitted curve, and the dots are its means at the chosen depths."
    )
    return Section(tr("Some profiles"), [text, Plot(tr("Some profiles"), panels, SHOWN, 3.0)])


def skipped_section(profiles: Profiles) -> Section:
    rows = [[profiles.names[number], reason] for number, reason in sorted(profiles.skipped.items())[:MOST_LISTED]]
    return Section(tr("Skipped profiles"), [Table([tr("Profile"), tr("Reason")], rows)])


def _draw(profiles: Profiles, fitted: Fitted, number: int, axes: Any) -> None:
    own = fitted.horizons[np.flatnonzero(fitted.horizons.profile == number)]
    axes.barh(own.top, own.values, own.bottom - own.top, align="edge", color="#dfe6ec", edgecolor=GUIDE, linewidth=0.5)
    depths, values = fitted.curves.drawn(number)
    axes.plot(values, depths, color=MODEL)
    axes.scatter(fitted.values[number], np.mean(profiles.settings.intervals, axis=1), s=16, color=DATA, zorder=3)
    axes.set(xlabel=literal(fitted.name), ylabel=tr("Depth (cm)"), ylim=(own.bottom.max(), min(own.top.min(), 0)))
    axes.set_title(literal(tr("Profile {name}", name=profiles.names[number][:20])), fontsize=10)
