"""The plots of a comparison of methods."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ...core.comparison.choice import MethodChoice
from ...core.comparison.scores import Scores
from ...core.messages import tr
from ...core.sampling.estimation import Row
from .page import Plot


def differences_plot(choice: MethodChoice, names: Mapping[str, str]) -> Plot:
    rows = choice.by_method[: len(choice.scores.ranked)]
    return Plot(tr("RMSE less that of the chosen method"), [partial(_draw_differences, rows, names)], 1, 4.6)


def sizes_plot(choice: MethodChoice, names: Mapping[str, str]) -> Plot:
    labels = {"rmse": tr("RMSE"), "wins_mae": tr("Share of subsets with the lowest MAE")}
    panels = [partial(_draw_sizes, choice.by_size, choice.scores, names, *panel) for panel in labels.items()]
    return Plot(tr("RMSE against sample size"), panels)


def _draw_differences(rows: Sequence[Row], names: Mapping[str, str], axes: Any) -> None:
    for place, row in enumerate(rows):
        colour = "tab:orange" if row["note"] == tr("best") else "tab:blue" if row["note"] else "dimgrey"
        axes.plot([row["diff_lower"], row["diff_upper"]], [place, place], color=colour)
        axes.plot(row["rmse_diff"], place, "o", color=colour)
    axes.set_yticks(range(len(rows)))
    axes.set_yticklabels([names.get(row["method"], row["method"]) for row in rows])
    axes.axvline(0, color="grey", zorder=0)
    axes.invert_yaxis()
    axes.set_xlabel(tr("RMSE less that of the chosen method (orange). Blue bars hold 0, and are ties"))


def _draw_sizes(
    rows: Sequence[Row], scores: Scores, names: Mapping[str, str], field: str, label: str, axes: Any
) -> None:
    for name in (outcome.method.name for outcome in scores.ranked if outcome.method.fit):
        own = [row for row in rows if row["method"] == name]
        axes.plot([row["size"] for row in own], [row[field] for row in own], ".-", label=names.get(name, name))
    axes.set(xlabel=tr("Samples"), ylabel=label)
    axes.legend(fontsize=8)
