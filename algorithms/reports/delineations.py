"""Report sections on the delineations of a map."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, partial
from typing import Any, Callable

import numpy as np

from ...core.arrays import Integers
from ...core.labels import Legend
from ...core.messages import tr
from ...core.samples import Samples
from ...core.soilmaps.boundaries import Pair
from ...core.soilmaps.delineations import Finding
from ...core.soilmaps.soilmap import SoilMap
from ...core.soilmaps.zones import INACCURATE, Delineations, in_zones
from ...core.variograms.lags import SampleVariogram, make_lags
from .colours import DATA, DELINEATIONS, GUIDE, MODEL
from .maps import draw_edges, frame, map_height
from .names import heading
from .page import Plot, Section, Table, literal, rounded
from .variograms import label_variogram

MOST_PLOTTED = 24
SIDES = (DATA, "#e69f00")


def overview_section(soil_map: SoilMap, delineations: Delineations, unit: str) -> Section:
    """The lines coloured by type, and a row for each."""
    bounds = soil_map.polygons.bounds

    def draw(axes: Any) -> None:
        draw_edges(axes, soil_map.polygons.edges, color="#cccccc", linewidth=0.5)
        for kind, colour in DELINEATIONS.items():
            pieces = [d.boundary.pieces for d in delineations.values() if d.type == kind]
            if pieces:
                draw_edges(axes, np.concatenate(pieces), color=colour, linewidth=1.4, label=heading(kind))
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
        frame(axes, bounds, "", unit)

    rows = [
        (soil_map.legend.pair_name(pair), heading(d.type), *((d.d_a, d.d_b) if d.type == INACCURATE else ("", "")))
        for pair, d in delineations.items()
    ]
    table = Table([tr("Classes"), tr("Type"), tr("Zone from ({unit})", unit=unit), tr("Zone to")], rows)
    return Section(tr("Delineations"), [Plot(tr("Delineations"), [draw], 1, 1.3 * map_height(bounds)), table])


def evidence_sections(
    findings: Mapping[Pair, Finding], legend: Legend, samples: Samples, codes: Integers, field: str, unit: str
) -> Iterator[Callable[[], Section]]:
    """A section for each delineation. Plots take time, so only those with the most samples get them."""

    @cache
    def sure_codes() -> Integers:
        return np.where(in_zones({pair: f.delineation for pair, f in findings.items()}, samples.xy, codes), -1, codes)

    @cache
    def variogram(code: int) -> SampleVariogram:
        return make_lags(samples[np.flatnonzero(sure_codes() == code)]).estimate()

    def section(pair: Pair, plotted: bool) -> Section:
        finding, names = findings[pair], [literal(legend.names[code][:30]) for code in pair]
        blocks: list[str | Plot] = [finding.reason]
        if finding.ramp and finding.delineation.type == INACCURATE:
            low, high = finding.width_interval
            blocks.append(
                tr(
                    "The 90% interval for the width of the ramp is {low} to {high} {unit}.",
                    low=rounded(low),
                    high=rounded(high),
                    unit=unit,
                )
            )
        if plotted and finding.ramp:
            panels = [
                partial(_draw_histogram, finding, names, field),
                partial(_draw_ramp, finding, field, unit),
                partial(_draw_variograms, [variogram(code) for code in pair], unit),
            ]
            blocks.append(Plot(tr("Evidence for {name}", name=legend.pair_name(pair)), panels, 3, 2.8))
        return Section(f"{legend.pair_name(pair)}: {heading(finding.delineation.type).lower()}", blocks)

    for rank, pair in enumerate(
        sorted(findings, key=lambda pair: (not findings[pair].ramp, -len(findings[pair].values)))
    ):
        yield partial(section, pair, rank < MOST_PLOTTED)


def _draw_histogram(finding: Finding, names: list[str], field: str, axes: Any) -> None:
    first = np.signbit(finding.distance)
    bins = np.histogram_bin_edges(finding.values, int(np.clip(np.sqrt(len(first)) * 1.3, 6, 25)))
    axes.hist(
        [finding.values[first], finding.values[~first]], bins, stacked=True, color=SIDES, label=[f" {n}" for n in names]
    )
    axes.legend(fontsize=7)
    axes.set(xlabel=literal(field), ylabel=tr("Samples in the band"))


def _draw_ramp(finding: Finding, field: str, unit: str, axes: Any) -> None:
    colours = np.where(np.signbit(finding.distance), *SIDES)
    axes.scatter(finding.distance, finding.values, s=8, c=colours, alpha=0.7, linewidths=0)
    axes.axvline(0, color=GUIDE, linewidth=0.8)
    if finding.ramp:
        ramp = finding.ramp
        places = [finding.distance.min(), ramp.d_a, ramp.d_b, finding.distance.max()]
        axes.plot(places, [ramp.z_a, ramp.z_a, ramp.z_b, ramp.z_b], color=MODEL)
    if finding.delineation.type == INACCURATE:
        axes.axvspan(-finding.delineation.depths[0], finding.delineation.depths[1], color=MODEL, alpha=0.12)
    axes.set(xlabel=tr("Distance to the line ({unit})", unit=unit), ylabel=literal(field))


def _draw_variograms(variograms: list[SampleVariogram], unit: str, axes: Any) -> None:
    for lags, colour in zip(variograms, SIDES):
        axes.plot(lags.distance, lags.gamma, "o-", color=colour, markersize=3, linewidth=0.8)
    label_variogram(
        axes, tr("Within each class, outside zones"), unit, max(lags.gamma.max(initial=0.0) for lags in variograms)
    )
