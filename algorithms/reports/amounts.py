"""The answer to how much, and to whether it has changed: in a sentence, as a histogram, and zone by zone."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.arrays import Floats
from ...core.mapping import Layers
from ...core.messages import tr
from ...core.simulation.amounts import Amounts
from ...core.surveys.units import per_area, split_unit, with_unit
from .colours import DATA, MODEL
from .page import Plot, Table, amount, literal, rounded

if TYPE_CHECKING:
    from ...core.methods.change import Surveys

MOST_SENTENCES, MOST_PANELS, MOST_ROWS = 6, 12, 40


def of_amounts(amounts: Sequence[Amounts], units: Mapping[str, str], confidence: float) -> list[str]:
    sentences = []
    for one in amounts[:MOST_SENTENCES]:
        unit = units.get(one.name, "")
        whole = _whole(one, confidence, unit)
        facts = {"name": _bare(one.name, unit), "area": rounded(whole["area"])}
        facts |= {"mean": _mean(whole, unit, confidence), "total": _total(whole, unit, confidence)}
        if per_area(unit):
            sentences.append(tr("The total of {name} on {area} ha is {total}, a mean of {mean}.", **facts))
        else:
            sentences.append(tr("The mean of {name} on {area} ha is {mean}.", **facts))
        if not unit and len(amounts) == 1:
            sentences.append(tr("If that is an amount per hectare, the total is {total}.", **facts))
        if one.threshold is not None:
            shares = np.array([whole["share"], whole["share_lo"], whole["share_hi"]])
            sentences.append(
                tr(
                    "It is over {threshold} on {hectares}, which is {share:.0%} of the area.",
                    threshold=f"{one.threshold:g} {unit}".strip(),
                    hectares=_with_limits(shares * whole["area"], "ha", confidence),
                    share=shares[0],
                )
            )
    return sentences


def of_change(change: Amounts, unit: str, confidence: float, surveys: Surveys, detectable: float) -> list[str]:
    whole = _whole(change, confidence, unit)
    sentences = [
        tr(
            "From {before} to {after}, the mean of {name} on {area} ha changed by {mean}.",
            before=surveys.labels[0],
            after=surveys.labels[1],
            name=_bare(change.name, unit),
            area=rounded(whole["area"]),
            mean=_mean(whole, unit, confidence),
        )
    ]
    if per_area(unit):
        sentences.append(tr("In total that is {total}.", total=_total(whole, unit, confidence)))
    if whole["lower"] > 0:
        sentences.append(tr("So a rise is shown."))
    elif whole["upper"] < 0:
        sentences.append(tr("So a fall is shown."))
    else:
        text = tr("So no change is shown: to be seen four times in five, one would have to be at least {size}.")
        sentences.append(text.format(size=amount(detectable, unit)))
    return sentences


def histograms(
    amounts: Sequence[Amounts], units: Mapping[str, str], confidence: float, change: bool
) -> list[str | Table | Plot]:
    """Of the whole area's total or mean, and unless that is of a `change`, of its area over the threshold."""
    panels = []
    for one in amounts:
        unit, means, area = units.get(one.name, ""), one.means[:, -1], one.area[-1]
        if not np.isfinite(means).all():
            continue
        own, factor = per_area(unit) or ("", 1.0)
        title = tr("Change in {name}", name=one.name) if change else one.name
        if own or not unit:
            label = with_unit(tr("Total"), own) if own else tr("Mean times hectares")
            panels.append(partial(_draw_histogram, means * area * factor, title, label, confidence))
        else:
            panels.append(partial(_draw_histogram, means, title, with_unit(tr("Mean"), unit), confidence))
        if one.shares is not None and not change:
            label = tr("Hectares over {threshold:g}", threshold=one.threshold)
            panels.append(partial(_draw_histogram, one.shares[:, -1] * area, one.name, label, confidence))
    text = tr("Each realisation gives one value for the whole area. The dashed lines are the limits.")
    return [Plot(tr("Histogram of the total"), panels[:MOST_PANELS], 2, 2.8), text]


def zone_tables(
    amounts: Sequence[Amounts], names: Sequence[str], units: Mapping[str, str], confidence: float, more: Layers
) -> list[str | Table | Plot]:
    """A table for each quantity. Changes have the `more` field "detectable"."""
    blocks: list[str | Table | Plot] = [tr("In brackets are the {level:.0%} limits.", level=confidence)]
    change = "detectable" in more
    if change:
        blocks.append(tr("A change is shown if its limits leave out zero, and a detectable one four times in five."))
    for one in amounts[:MOST_PANELS]:
        unit = units.get(one.name, "")
        fields = one.fields(confidence, unit)
        columns: dict[str, Sequence[object]] = {tr("Zone"): names, tr("Area (ha)"): fields["area"].tolist()}
        columns[with_unit(tr("Mean change") if change else tr("Mean"), unit)] = _cells(
            fields["mean"], fields["lower"], fields["upper"]
        )
        own, _ = per_area(unit) or ("", 1.0)
        if own or not unit:
            totals = (fields[name] for name in ("total", "total_lo", "total_hi"))
            columns[with_unit(tr("Total change") if change else tr("Total"), own)] = _cells(*totals)
        if change:
            shown = np.where(fields["lower"] > 0, tr("a rise"), np.where(fields["upper"] < 0, tr("a fall"), tr("none")))
            columns[tr("Change shown")] = shown.tolist()
            columns[with_unit(tr("Detectable change"), unit)] = more["detectable"].tolist()
        elif one.shares is not None:
            shares = (100 * fields[name] for name in ("share", "share_lo", "share_hi"))
            columns[tr("Over {threshold:g} (%)", threshold=one.threshold)] = _cells(*shares)
        blocks += [one.name] if len(amounts) > 1 else []
        blocks.append(Table(list(columns), list(zip(*columns.values()))[:MOST_ROWS]))
    if len(names) > MOST_ROWS:
        blocks.append(tr("These are the first {count} zones. OUTPUT has all.", count=MOST_ROWS))
    return blocks


def _whole(amounts: Amounts, confidence: float, unit: str) -> dict[str, float]:
    return {name: float(values[-1]) for name, values in amounts.fields(confidence, unit).items()}


def _bare(name: str, unit: str) -> str:
    return split_unit(name)[0] if split_unit(name)[1] == unit else name


def _mean(whole: Mapping[str, float], unit: str, confidence: float) -> str:
    return _with_limits([whole["mean"], whole["lower"], whole["upper"]], unit, confidence)


def _total(whole: Mapping[str, float], unit: str, confidence: float) -> str:
    own, _ = per_area(unit) or ("", 1.0)
    return _with_limits([whole[name] for name in ("total", "total_lo", "total_hi")], own, confidence)


def _with_limits(values: Sequence[float] | Floats, unit: str, confidence: float) -> str:
    value, lower, upper = _told_apart(*values)
    text = tr("{value} ({level:.0%} limits {lower} to {upper})")
    return text.format(value=f"{value} {unit}".strip(), level=confidence, lower=lower, upper=upper)


def _cells(*columns: Floats) -> list[str]:
    rows = zip(*(column[:MOST_ROWS].tolist() for column in columns))
    return [
        tr("{value} ({lower} to {upper})", value=a, lower=b, upper=c) for a, b, c in (_told_apart(*r) for r in rows)
    ]


def _told_apart(value: float, lower: float, upper: float) -> list[str]:
    """To two digits of the limits' width. No decimal comes after the fourth digit, since no soil is known that well."""
    width = upper - lower
    if not 1e-6 * abs(value) < width < 1e10 or width < 1e-4:
        return [rounded(one) for one in (value, lower, upper)]
    largest = max(abs(lower), abs(upper))
    places = min(1 - math.floor(math.log10(width)), max(3 - math.floor(math.log10(largest)), 0))
    return [f"{round(one, places) or 0:,.{max(places, 0)}f}" for one in (value, lower, upper)]


def _draw_histogram(values: Floats, title: str, label: str, confidence: float, axes: Any) -> None:
    axes.hist(values, 25, color=DATA, alpha=0.7)
    for limit in np.quantile(values, [(1 - confidence) / 2, (1 + confidence) / 2]):
        axes.axvline(limit, color=MODEL, linestyle="--")
    axes.set(xlabel=literal(label), ylabel=tr("Realisations"))
    axes.ticklabel_format(axis="x", useOffset=False)
    axes.locator_params(axis="x", nbins=6)
    axes.set_title(literal(textwrap.shorten(title, 60, placeholder="…")), fontsize=10)
