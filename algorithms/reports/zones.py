"""The report on management zones."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.messages import listed, tr
from ...core.zoning.zones import Zones
from .colours import DATA, MODEL
from .page import Percent, Plot, Section, Table, rounded


def opening(zones: Zones, noise: Sequence[str] = ()) -> list[str]:
    made = tr(
        "The area was divided into {count} zones, in {parts} connected parts of at least {least} m².",
        count=len(zones.legend),
        parts=len(zones.polygons),
        least=rounded(zones.minimum_area),
    )
    if noise:
        doubt = tr("They may be noise: the map of {names} is no better than the mean.", names=listed(noise))
        return [made, doubt]
    best = int(zones.explained.argmax())
    good = tr("They explain {share:.0%} of the variance of {name}", share=zones.explained[best], name=zones.names[best])
    good += (
        tr(", and at least {share:.0%} of each other layer's.", share=zones.explained.min())
        if len(zones.names) > 1
        else "."
    )
    poor = tr("That is little: treat the area as one, or try a smaller minimum area or other layers.")
    return [made, good, poor] if zones.weak else [made, good]


def zones_section(zones: Zones) -> Section:
    names = [tr("Zone {name}", name=name) for name in zones.legend.names]
    rows = [[tr("Area (ha)"), "", *(np.bincount(zones.zone, zones.areas) / 1e4)]]
    rows += [
        [name, Percent(share), *means] for name, share, means in zip(zones.names, zones.explained, zones.zone_means.T)
    ]
    text = tr("The mean of each layer in each zone, and the share of its variance that lies between the zones.")
    return Section(tr("Zones"), [text, Table(["", tr("Explained"), *names], rows)])


def choice_section(zones: Zones) -> Section:
    elbow = zones.elbow

    def drawer(values: Any, label: str) -> Any:
        def draw(axes: Any) -> None:
            axes.plot(elbow.counts, values, "o-", color=DATA)
            axes.axvline(len(zones.legend), color=MODEL, linestyle="--")
            axes.set(xlabel=tr("Number of zones"), ylabel=label, ylim=0, xticks=elbow.counts[:: len(values) // 10 + 1])

        return draw

    text = tr(
        "The elbow index is the least that a zone so far has added to the variance explained, over the most that any "
        "further zone "
        "would add. Unless you give a number, the largest with an index of 3 is taken, or else that with the highest. "
        "If none reaches 3, the layers change gradually, and another number would serve as well."
    )
    panels = [drawer(100 * elbow.explained, tr("Variance explained (%)")), drawer(elbow.index, tr("Elbow index"))]
    return Section(tr("Number of zones"), [text, Plot(tr("Number of zones"), panels, height=2.8)])
