"""The driver's page of a prescription."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from shapely.geometry.polygon import orient

from ...core.messages import tr
from ...core.polygons import Polygons
from ...core.prescription.placed import Prescription
from ...core.prescription.plan import Plan
from .maps import frame, map_height
from .names import listing
from .page import Percent, Plot, Section, Table, rounded

MOST_LABELS, MOST_IN_LEGEND = 60, 16


def opening(
    found: Prescription, product: str, flat: float | None, without_skill: Sequence[str], stand_ins: Sequence[str]
) -> list[str]:
    unit, sentences = found.unit, []
    if without_skill:
        text = tr("A flat rate is as good: in cross-validation the map of {names} was no better than the mean.")
        sentences.append(text.format(names=listing(without_skill)))
    facts = {"amount": _amount(found.needed(found.rates), found), "product": product or tr("the product")}
    facts |= {"area": _area(found.hectares.sum(), found), "lowest": _rate(found.rates.min()), "unit": unit.name}
    if found.rates.min() == found.rates.max():
        sentences.append(tr("You need {amount} of {product} for {area}, at {lowest} {unit} everywhere.", **facts))
    else:
        text = tr("You need {amount} of {product} for {area}, at {lowest} to {highest} {unit}.")
        sentences.append(text.format(highest=_rate(found.rates.max()), **facts))
        rate = found.rates.max() if flat is None else flat
        text = tr("One flat rate of {rate} {unit} would take {amount}.")
        sentences.append(text.format(rate=_rate(rate), unit=unit.name, amount=_amount(found.needed(rate), found)))
    if stand_ins:
        sentences.append(tr("The rule uses {what}.", what=listing(stand_ins)))
    return sentences


def beside_the_rule(found: Prescription) -> str:
    asked = _amount(found.needed(found.asked), found)
    if abs(found.excess) < 0.0005:
        return tr("The rule asks for {asked}, and these polygons take just that.", asked=asked)
    text = tr("The rule asks for {asked}, and these polygons take {share:.1%} more.")
    if found.excess < 0:
        text = tr("The rule asks for {asked}, and these polygons take {share:.1%} less.")
    return text.format(asked=asked, share=abs(found.excess))


def drivers_section(
    plan: Plan, found: Prescription, colours: Sequence[str], flat: float | None, length: str
) -> Section:
    """The map of the `plan`, whose unit of `length` is given, with the area at each rate and the product needed."""
    (rates, hectares), unit = found.by_rate(), found.unit
    whole, rate_heading = hectares.sum(), tr("Rate ({unit})", unit=unit.name)
    rows = [
        (_rate(rate), _area(area, found), Percent(area / whole), _amount(rate * area * unit.areas, found))
        for rate, area in zip(rates.tolist(), hectares.tolist())
    ]
    rows.append((tr("All"), _area(whole, found), Percent(1), _amount(found.needed(found.rates), found)))
    flats = {tr("Yours"): flat, tr("The mean"): found.mean, tr("The highest"): rates[-1]}
    compared = [
        (
            name,
            _rate(rate),
            _amount(found.needed(rate), found),
            Percent(hectares[rates > rate].sum() / whole),
            Percent(hectares[rates < rate].sum() / whole),
        )
        for name, rate in flats.items()
        if rate is not None
    ]
    polygons = Polygons(plan.polygons)
    draw = partial(_draw, polygons, plan, dict(zip(rates.tolist(), colours)), rate_heading, length)
    return Section(
        "",
        [
            Plot(tr("Map of the rates"), [draw], 1, min(1.5 * map_height(polygons.bounds), 6.5)),
            Table([rate_heading, tr("Area"), tr("Share"), tr("Product needed")], rows, len(rows) - 1),
            beside_the_rule(found),
            Table(
                [tr("One flat rate"), rate_heading, tr("Product needed"), tr("Gets too little"), tr("Gets too much")],
                compared,
            ),
            tr("Before you start, check on the terminal that the field, the unit and the rates are these."),
        ],
    )


def _rate(rate: float) -> str:
    return f"{rate:,.9g}"


def _area(hectares: float, found: Prescription) -> str:
    area = hectares * found.unit.areas
    return f"{area:,.{2 if area < 100 else 0}f} {'ha' if found.unit.areas == 1 else tr('acres')}"


def _amount(amount: float, found: Prescription) -> str:
    return f"{f'{amount:,.0f}' if amount >= 100 else rounded(amount)} {found.unit.amount}"


def _draw(polygons: Polygons, plan: Plan, colours: dict[float, str], title: str, length: str, axes: Any) -> None:
    from matplotlib.collections import PathCollection
    from matplotlib.patches import Patch
    from matplotlib.path import Path

    paths = [
        Path.make_compound_path(
            *(Path(np.array(ring.coords)[:, :2], closed=True) for ring in (one.exterior, *one.interiors))
        )
        for one in map(orient, plan.polygons)
    ]
    faces = [colours[rate] for rate in plan.rates.tolist()]
    axes.add_collection(PathCollection(paths, facecolors=faces, edgecolors="#333333", linewidths=0.5))
    large = np.flatnonzero(polygons.areas[:MOST_LABELS] > 0.004 * polygons.areas.sum())
    for place, rate in zip(polygons.inner_points()[large], plan.rates[large]):  # so that it reads without colours
        axes.text(*place, _rate(rate), ha="center", va="center", fontsize=8)
    shown = list(colours)[:: -(-len(colours) // MOST_IN_LEGEND)]
    handles = [Patch(facecolor=colours[rate], edgecolor="#333333", label=_rate(rate)) for rate in shown]
    axes.legend(handles=handles, title=title, loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    frame(axes, polygons.bounds, "", length)
