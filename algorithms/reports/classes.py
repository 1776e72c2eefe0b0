"""Report sections on the prediction and simulation of classes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.classes.correlation import IndicatorVariograms
from ...core.classes.covariatefit import CovariateTrial
from ...core.classes.observations import Observations
from ...core.classes.prediction import ClassScores
from ...core.classes.prior import Prior
from ...core.classes.twopoint import TwoPoint
from ...core.labels import Legend
from ...core.messages import tr
from ...core.sampling.estimation import score_limits
from ...core.simulation.summary import ClassTally
from ...core.variograms.models import Variogram
from . import colours
from .page import Plot, Section, Table, literal
from .variograms import draw_variogram

MOST_SHOWN = 9
MOST_ROWS = 200


def two_point_section(two_point: TwoPoint, legend: Legend, unit: str) -> Section:
    """For the commonest classes, the chance of each class at a distance: observed, and as smoothed."""
    shown, palette = _commonest(two_point.proportions), colours.of_classes(len(legend))
    counts = two_point.observed.reshape(16, -1, len(legend), len(legend)).sum(axis=1)
    places, distance = two_point.observed_distance.reshape(16, -1).mean(axis=1), np.linspace(0, 1, 150)[1:] ** 2
    distance = distance * two_point.observed_distance[-1]

    def draw(code: int, axes: Any) -> None:
        totals = counts[:, code].sum(axis=1)
        for other in shown:
            axes.plot(
                distance,
                two_point.at(distance)[:, code, other] / two_point.proportions[code],
                color=palette[other],
                label=_short(legend, other),
            )
            axes.scatter(
                places[totals >= 5], counts[totals >= 5, code, other] / totals[totals >= 5], s=7, color=palette[other]
            )
        axes.set(xlabel=tr("Distance ({unit})", unit=unit), ylabel=tr("Probability"), ylim=(0, 1.03), xlim=0)
        axes.set_title(tr("From{name}", name=_short(legend, code)), fontsize=10)
        if code == shown[0]:
            axes.legend(fontsize=6, ncol=1 + len(shown) // 6)

    text = tr(
        "The probability of finding each class at a distance from a given one. Dots are the observed pairs, and lines "
        "the smoothed tables that are used. The kernel's bandwidth, chosen by cross-validation, is {bandwidth:g} on "
        "the scale of the root of distance over the longest lag.",
        bandwidth=two_point.bandwidth,
    )
    if not counts.any():
        text = tr("The probability of finding each class at a distance from a given one, by the variogram alone.")
    return Section(
        tr("Two-point probabilities"),
        [text, Plot(tr("Two-point probabilities"), [partial(draw, c) for c in shown], 3, 2.8)],
    )


def map_table_section(prior: Prior, legend: Legend, units: Legend) -> Section:
    """Mapped against observed class."""
    if prior.described.any():
        return _components_section(prior, legend, units)
    text = tr(
        "Samples by map unit (rows) and observed class. The map's purity is {purity:.1%}: so many are of the class "
        "that their unit is named after or, if it is named after none, of its commonest.",
        purity=prior.purity,
    )
    return Section(
        tr("The map against the samples"), [text, _counts(tr("Map unit"), units.names, legend, prior.counts)]
    )


def _components_section(prior: Prior, legend: Legend, units: Legend) -> Section:
    rows = [
        (units.names[unit], legend.names[code], listed[code], int(counts[code]), used[code])
        for unit, (listed, counts, used) in enumerate(zip(prior.components[:MOST_ROWS], prior.counts, prior.table))
        for code in np.flatnonzero((listed > 0) | (counts > 0))
    ]
    text = tr("The share of each class in each map unit: in the legend, and as it is used, given any samples.")
    header = [tr("Map unit"), tr("Class"), tr("Share in the legend"), tr("Samples"), tr("Share used")]
    return Section(tr("The map's components"), [text, Table(header, rows[:MOST_ROWS])])


def covariates_section(trial: CovariateTrial) -> Section:
    """The terms that are used, and the scores that they were judged by."""
    if trial.with_them == trial.without:
        return Section(tr("Covariates"), [tr("None says more of the classes than the neighbouring samples do.")])
    text = tr(
        "Samples were held out in folds, and predicted by simple indicator kriging, with effects of the covariates "
        "that were learned from the other folds. The difference has a standard error of {error:.2g}.",
        error=trial.error,
    )
    scores = [(tr("Without covariates"), trial.without), (tr("With covariates"), trial.with_them)]
    blocks: list[str | Table | Plot] = [text, Table(["", tr("Brier score")], scores)]
    if trial.used:
        blocks.append(Table([tr("Effects, the clearest first")], [(" × ".join(term),) for term in trial.used]))
    return Section(tr("Covariates"), blocks)


def indicator_section(
    variograms: IndicatorVariograms, models: Mapping[str, Variogram], ordered: bool, unit: str
) -> Section:
    names = list(models)
    panels = [
        partial(
            draw_variogram,
            variograms.lags(column),
            model.scaled(1 / model.sill) if (model := models[names[column]]).bounded else None,
            tr("Up to and with {name}", name=names[column][:30]) if ordered else names[column][:30],
            unit,
        )
        for column in _commonest(variograms.variances)
    ]
    text = tr("The variogram of each indicator, less its prior from any map and covariates, over its variance.")
    return Section(tr("Indicator variograms"), [text, Plot(tr("Indicator variograms"), panels, 3, 2.8)])


def scores_section(found: ClassScores, prior: ClassScores, legend: Legend, with_map: bool) -> Section:
    """Leave-one-out scores and confusion matrices, beside those of the map alone."""
    rivals = {tr("This method"): found, tr("The map alone") if with_map else tr("The class proportions alone"): prior}
    text = tr(
        "Each of {count:,} samples was left out in turn. Purity is how often the most likely class was right. The "
        "Brier score is the squared error of the probabilities, so lower is better.",
        count=len(found.codes),
    )
    reliability = tr(
        "Of the cases that got some probability, that share should come true. Points below the line at the right mean "
        "overconfidence. The bars are 90% limits."
    )
    blocks: list[str | Table | Plot] = [
        text,
        tr("A dense plot counts by its area. Clustered samples were left out with their near neighbours."),
        Table(["", tr("Purity"), tr("Brier score")], [(n, s.purity, s.brier) for n, s in rivals.items()]),
        reliability,
        Plot(tr("Reliability"), [partial(_draw_reliability, name, scores) for name, scores in rivals.items()]),
    ]
    for name, scores in list(rivals.items())[: 2 if with_map else 1]:
        blocks += [tr("{name}: samples by predicted (rows) and observed class.", name=name)]
        blocks += [_counts(tr("Predicted"), legend.names, legend, scores.confusion)]
    return Section(tr("Cross-validation"), blocks)


def reproduction_section(
    tally: ClassTally, prior: Prior, observations: Observations, two_point: TwoPoint | None, unit: str
) -> Section:
    """Class shares and two-point probabilities of the realisations, beside those of the samples or the components."""
    legend, proportions, source = observations.legend, observations.proportions, tr("Share of the samples")
    if prior.described.any():
        proportions, source = prior.proportions, tr("Share of the map")
    palette = colours.of_classes(len(legend))

    def draw(axes: Any) -> None:
        for code in _commonest(proportions):
            axes.plot(
                tally.distance,
                tally.two_point[:, code, code],
                "o",
                markersize=4,
                color=palette[code],
                label=_short(legend, code),
            )
            if two_point:
                axes.plot(tally.distance, two_point.at(tally.distance)[:, code, code], color=palette[code])
        axes.set(
            xlabel=tr("Distance ({unit})", unit=unit), ylabel=tr("Probability of the class at both places"), ylim=0
        )
        axes.legend(fontsize=8)

    low, high = np.quantile(tally.shares, [0.05, 0.95], axis=0)
    header = [tr("Class"), source, tr("Mean share of the cells"), "5%", "95%"]
    text = tr(
        "Dots are the realisations, and lines the two-point tables where the method has them. Given samples or a map, "
        "shares rightly differ from those of the samples if these are not spread evenly over the grid."
    )
    if prior.described.any():
        text = tr("Dots are the realisations, and lines the two-point tables where the method has them.")
    plots = [Plot(tr("Two-point probabilities of the realisations"), [draw], 1)] if tally.lags else []
    return Section(
        tr("The realisations"),
        [text, *plots, Table(header, list(zip(legend.names, proportions, tally.shares.mean(axis=0), low, high)))],
    )


def trace_section(traces: Sequence[Floats], target: float, burn_in: int, legend: Legend) -> Section:
    """The course of the first chains of a Markov random field."""
    values, palette = np.array(traces), colours.of_classes(len(legend))
    sweeps = np.arange(1, len(values) + 1)

    def agreement(axes: Any) -> None:
        axes.plot(sweeps, values[:, 0], ".-", color=colours.DATA, label=tr("Chains"))
        axes.axhline(target, color=colours.MODEL, label=tr("Two-point tables"))
        axes.axvline(burn_in, color=colours.GUIDE, linestyle=":", label=tr("End of burn-in"))
        axes.set(xlabel=tr("Sweep"), ylabel=tr("Adjacent cells of one class"), ylim=(0, 1))
        axes.legend(fontsize=8)

    def shares(axes: Any) -> None:
        for code in _commonest(values[-1, 1:]):
            axes.plot(sweeps, values[:, 1 + code], ".-", color=palette[code], label=_short(legend, code))
        axes.set(xlabel=tr("Sweep"), ylabel=tr("Share of the cells"), ylim=0)
        axes.legend(fontsize=7)

    text = tr(
        "The lines should be level by the end of the burn-in. That shows that the fine pattern has settled. The coarse "
        "pattern moves far more slowly, and comes mostly from the sequential realisation that each chain starts from."
    )
    return Section(tr("Convergence"), [text, Plot(tr("Convergence"), [agreement, shares])])


def _draw_reliability(name: str, scores: ClassScores, axes: Any) -> None:
    stated, true, counts = scores.reliability()
    limits = np.array([score_limits(share, count, 1.645) for share, count in zip(true, counts)]).T
    axes.plot([0, 1], [0, 1], color=colours.GUIDE, linewidth=1)
    axes.errorbar(stated, true, np.abs(limits - true), fmt="o", color=colours.DATA, capsize=3)
    axes.set(xlabel=tr("Stated probability"), ylabel=tr("Share that came true"), title=name)


def _commonest(shares: Floats) -> list[int]:
    return sorted(np.argsort(-shares, kind="stable")[:MOST_SHOWN].tolist())


def _short(legend: Legend, code: int) -> str:
    return " " + literal(legend.names[code][:25])  # Matplotlib hides a label that starts with an underscore


def _counts(corner: str, rows: Sequence[str], legend: Legend, counts: Integers) -> Table:
    return Table([corner, *legend.names], [(name, *row) for name, row in zip(rows[:MOST_ROWS], counts.tolist())])
