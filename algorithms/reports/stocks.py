"""The report on soil stocks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Floats, subset
from ...core.messages import tr
from ...core.profiles.stocks import Stocks
from .colours import DATA, MODEL
from .page import Plot, Section, Table, literal
from .profiles import by_group, group_heading

MOST_PANELS, MOST_GROUPS, MOST_DOTS = 6, 12, 300
NOTABLE = 0.02  # a difference in soil mass between groups, as a share


def opening(found: Stocks) -> list[str]:
    basis = tr("in an equivalent soil mass") if found.settings.by_mass else tr("between fixed depths")
    count = int(np.isfinite(found.stocks).any(axis=1).sum())
    made = tr("{count:,} profiles got a stock of {name} in t/ha, {basis}.")
    sentences = [made.format(count=count, name=found.name, basis=basis)]
    if found.lacking:
        lack = tr("{count:,} lack one or more stocks: they are listed below with the reason.", count=len(found.lacking))
        sentences.append(lack)
    else:
        sentences.append(tr("No profile lacks a stock."))
    if found.mass_difference() > NOTABLE and not found.settings.by_mass:
        advice = tr(
            "The groups differ by up to {share:.0%} in their mass of soil, which alone changes a stock. To compare "
            "them, choose the equivalent soil mass as the basis."
        )
        sentences.append(advice.format(share=found.mass_difference()))
    return sentences


def stocks_section(found: Stocks) -> Section:
    rows, panels, groups = [], [], by_group(found.profiles, found.kept)
    for number, (top, bottom) in enumerate(found.settings.intervals):
        depth = tr("{top:g} to {bottom:g}", top=top, bottom=bottom)
        having = [own[np.isfinite(found.stocks[own, number])] for _, own in groups]
        for (group, _), own in zip(groups, having):
            figures = [np.nan] * 4
            if len(own):
                stocks = found.stocks[own, number]
                figures = [stocks.mean(), stocks.min(), stocks.max(), found.masses[own, number].mean()]
            rows.append([depth, *group, len(own), *figures])
        if any(map(len, having)):
            labels = ["".join(group) for group, _ in groups[:MOST_GROUPS]]
            panels.append(partial(_draw, depth, labels, [found.stocks[own, number] for own in having[:MOST_GROUPS]]))
    header = [tr("Depth (cm)"), *group_heading(found.profiles), tr("Profiles"), tr("Mean (t/ha)"), tr("Lowest")]
    table = Table([*header, tr("Highest"), tr("Mean fine earth (t/ha)")], rows)
    text = tr("Each dot is a profile, and the line is their mean. That is the mean of the profiles, not of the area.")
    return Section(tr("Stocks"), [table, text, Plot(tr("Stocks"), panels[:MOST_PANELS], 2, 3.0)])


def reference_section(found: Stocks) -> Section:
    masses = [] if found.reference is None else found.reference.tolist()
    rows = [[f"{depth:g}", f"{mass:.1f}"] for depth, mass in zip(found.settings.depths, masses) if 0 < mass < np.inf]
    text = tr(
        "Each stock is that in this mass of fine earth, however deep it lies in the profile. To compare a later survey "
        "with these stocks, give it the same masses as its reference mass."
    )
    return Section(tr("Reference mass"), [text, Table([tr("Nominal depth (cm)"), tr("Mass above it (t/ha)")], rows)])


def _draw(depth: str, labels: Sequence[str], stocks: Sequence[Floats], axes: Any) -> None:
    for position, own in enumerate(stocks):
        if len(own):
            shown = own[subset(len(own), MOST_DOTS)]
            aside = np.random.default_rng(0).uniform(-0.2, 0.2, len(shown))
            axes.scatter(position + aside, shown, s=10, color=DATA, alpha=0.5, linewidths=0)
            axes.hlines(own.mean(), position - 0.3, position + 0.3, color=MODEL)
    axes.set_xticks(range(len(labels)))
    axes.set_xticklabels([literal(label[:16]) for label in labels], rotation=45 if len(labels) > 4 else 0)
    axes.set(ylabel=tr("Stock (t/ha)"), xlim=(-0.6, len(labels) - 0.4))
    axes.set_ylim(bottom=0)
    axes.set_title(tr("{depth} cm", depth=depth), fontsize=10)
