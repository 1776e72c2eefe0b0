"""The figures of a comparison as rows."""

from __future__ import annotations

import math

from ..messages import tr
from ..sampling.estimation import Row
from .methods import PARTS
from .scores import Scores
from .validation import Comparison, Outcome


def method_rows(comparison: Comparison, scores: Scores, best: Outcome) -> list[Row]:
    """From the lowest RMSE, and then the methods that failed."""
    wins = scores.wins()

    def row(outcome: Outcome) -> Row:
        name, note, gap, won = outcome.method.name, outcome.failure, (math.nan,) * 3, math.nan
        if not outcome.failure:
            gap, won = (scores.difference(outcome, best).value, *scores.interval(outcome, best)), wins[name]["wins_mae"]
            note = tr("best") if outcome is best else tr("tie") if scores.ties(outcome, best) else ""
        differences = dict(zip(("rmse_diff", "diff_lower", "diff_upper"), gap))
        return {"method": name, "note": note, **scores.figures(outcome), **differences, "wins_mae": won}

    return [row(outcome) for outcome in (*scores.ranked, *(one for one in comparison.outcomes if one.failure))]


def part_rows(comparison: Comparison, scores: Scores) -> list[Row]:
    return [
        {"part": part, "method": outcome.method.name, **scores.figures(outcome, comparison.parts == code)}
        for code, part in enumerate(PARTS)
        if (scores.common & (comparison.parts == code)).any()
        for outcome in scores.ranked
    ]


def size_rows(size: int, scores: Scores) -> list[Row]:
    wins = scores.wins()
    return [
        {"size": size, "method": outcome.method.name, **scores.figures(outcome), **wins[outcome.method.name]}
        for outcome in scores.ranked
    ]
