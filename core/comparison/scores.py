"""The figures of a comparison, and what they mean."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy.special import ndtri

from ..arrays import Flags, Floats
from ..messages import SoilGeostatError, tr
from ..sampling.estimation import Mean
from .validation import Comparison, Outcome

MAP_MARGIN = 2.0  # standard errors: the map's method is the best of several


class Scores:
    """All methods are judged at the `common` points, where all that ran have a prediction."""

    def __init__(self, comparison: Comparison, confidence: float = 0.9, threshold: float | None = None) -> None:
        self.observed, self.confidence, self.threshold = comparison.observed.values, confidence, threshold
        ran = [outcome for outcome in comparison.outcomes if not outcome.failure]
        self.common = np.isfinite([outcome.predicted for outcome in ran]).all(axis=0)
        if self.common.sum() < 3:
            raise SoilGeostatError(
                tr("Under 3 points have a prediction by every method. Check that the layers overlap.")
            )
        self._simplest_first = [outcome for outcome in ran if outcome.method.fit]
        self._splits = np.zeros(len(self.observed), int) if comparison.splits is None else comparison.splits
        self.ranked = sorted(ran, key=lambda outcome: self._squares(outcome).mean())

    @property
    def lowest(self) -> Outcome | None:
        """The method with the lowest RMSE among those that have a variance, and use the map only if it helped."""
        able = [outcome for outcome in self.ranked if outcome.method.fit]
        return next(filter(self._agrees_with_verdict, able), able[0] if able else None)

    @property
    def best(self) -> Outcome | None:
        """The simplest method with a variance whose RMSE is within one standard error of the lowest.

        The lowest of many noisy figures owes part of its lead to luck.
        """
        lowest = self.lowest
        for outcome in filter(self._agrees_with_verdict, self._simplest_first) if lowest else ():
            gap = self.difference(outcome, lowest or outcome)
            if gap.value <= gap.standard_error:
                return outcome
        return None

    def figures(self, outcome: Outcome, where: Flags | None = None) -> dict[str, float]:
        """Errors are prediction minus observation. NaN where a figure does not apply."""
        used = (self.common if where is None else self.common & where) & (not outcome.failure)
        predicted, observed, theta = outcome.predicted[used], self.observed[used], outcome.theta[used]
        errors, theta = predicted - observed, theta[~np.isnan(theta)]
        figures = {
            "n": int(used.sum()),
            "me": _mean(errors),
            "mae": _mean(np.abs(errors)),
            "rmse": math.sqrt(_mean(errors**2)),
            "rv": _mean(theta),
            "median_theta": float(np.median(theta)) if len(theta) else math.nan,
            "coverage": _mean(theta <= ndtri((1 + self.confidence) / 2) ** 2),
        }
        if outcome.chances is not None:
            chances = outcome.chances[used]
            figures["coverage"] = _mean(np.abs(chances[~np.isnan(chances)] - 0.5) <= self.confidence / 2)
        if self.threshold is not None:
            figures["misclassified"] = _mean((predicted > self.threshold) != (observed > self.threshold))
        return figures

    def wins(self) -> dict[str, dict[str, float]]:
        """For each method, the share of the splits in which it is best: by MAE, by RMSE, by the nearness of rv to 1
        and by misclassification (Goovaerts 2011, Figure 8). A tie is shared."""
        splits = np.unique(self._splits[self.common])
        found = [[self.figures(outcome, self._splits == split) for split in splits] for outcome in self.ranked]
        shares = {}
        for name in ("mae", "rmse", "rv", *["misclassified"] * (self.threshold is not None)):
            losses = np.abs(np.array([[figures[name] for figures in row] for row in found]) - (name == "rv"))
            losses = np.where(np.isnan(losses), np.inf, losses)
            won = np.isfinite(losses) & (losses <= losses.min(axis=0) * (1 + 1e-9))
            shares[name] = np.where(
                np.isfinite(losses).any(axis=1), (won / won.sum(axis=0).clip(1)).mean(axis=1), np.nan
            )
        return {
            outcome.method.name: {f"wins_{name[:5]}": float(values[number]) for name, values in shares.items()}
            for number, outcome in enumerate(self.ranked)
        }

    def difference(self, outcome: Outcome, other: Outcome) -> Mean:
        """The first's RMSE less the other's. It is linear in the paired squares, which gives its variance."""
        first, second = self._squares(outcome), self._squares(other)
        paired = (first - second) / (math.sqrt(first.mean()) + math.sqrt(second.mean()) or 1.0)
        return Mean(float(paired.mean()), float(paired.var(ddof=1)) / len(paired), len(paired) - 1)

    def ties(self, outcome: Outcome, other: Outcome) -> bool:
        low, high = self.difference(outcome, other).interval(self.confidence)
        return low <= 0 <= high

    def why(self, best: Outcome) -> str:
        tied = [one.method.name for one in self.ranked if one is not best and self.ties(one, best)]
        figures = self.figures(best)
        lowest = self.lowest or best
        lead = (
            tr("{name} has the lowest RMSE of the methods that have a variance: {rmse:.3g} at {count:,} points.")
            if lowest is best
            else tr(
                "{name} has an RMSE of {rmse:.4g} at {count:,} points. {other} has {least:.4g}, a lead of under one "
                "standard error, so the simpler method is chosen."
            )
        )
        if lowest is best and best is not next(outcome for outcome in self.ranked if outcome.method.fit):
            lead = tr("{name} has an RMSE of {rmse:.4g} at {count:,} points, and no map method is clearly better.")
        facts = {"other": lowest.method.name, "least": self.figures(lowest)["rmse"], "count": figures["n"]}
        sentences = [
            lead.format(name=best.method.name, rmse=figures["rmse"], **facts),
            tr("These points cannot tell it from {names}.", names=", ".join(tied))
            if tied
            else tr("No other method ties with it."),
            tr(
                "Its {level:.0%} intervals hold {share:.0%} of the values.",
                level=self.confidence,
                share=figures["coverage"],
            ),
        ]
        if not self.ranked[0].method.fit:
            sentences.append(tr("{name} has a lower RMSE, but no variance.", name=self.ranked[0].method.name))
        return " ".join(sentences)

    def map_verdict(self) -> tuple[bool, str]:
        """Whether the best kriging with the map beats the best without by more than chance, and that in words."""
        mapped, plain = self._with_and_without
        if not mapped or not plain:
            return False, tr("Whether the soil map helps is not known, since the methods to compare did not run.")
        helped = self._map_helped
        verdict = tr("The soil map helped.") if helped else tr("The soil map did not help by more than chance.")
        return helped, f"{verdict} " + tr(
            "The RMSE is {mapped:.4g} with it, by {first}, and {plain:.4g} without, by {second}.",
            mapped=self.figures(mapped[0])["rmse"],
            first=mapped[0].method.name,
            plain=self.figures(plain[0])["rmse"],
            second=plain[0].method.name,
        )

    @property
    def _with_and_without(self) -> list[list[Outcome]]:
        return [
            [one for one in self.ranked if one.method.fit and one.method.uses_map == uses] for uses in (True, False)
        ]

    @cached_property
    def _map_helped(self) -> bool:
        mapped, plain = self._with_and_without
        if not (mapped and plain):
            return bool(mapped)
        gain = self.difference(plain[0], mapped[0])
        return bool(gain.value > MAP_MARGIN * gain.standard_error)

    def _agrees_with_verdict(self, outcome: Outcome) -> bool:
        return outcome.method.uses_map == self._map_helped

    def _squares(self, outcome: Outcome) -> Floats:
        return (outcome.predicted - self.observed)[self.common] ** 2


def _mean(values: Floats | Flags) -> float:
    return float(values.mean()) if len(values) else math.nan
