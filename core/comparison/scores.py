"""The figures of a comparison, and what they mean."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy.special import ndtri, stdtrit

from ..arrays import Flags, Floats
from ..messages import SoilGeostatError, tr
from ..sampling.estimation import Mean
from ..tasks import paced
from ..validation.scores import root_mean_square
from .methods import AUTOMATIC
from .validation import Comparison, Outcome

FALSE_LEAD = 0.05  # the chance that any rival which is no better than automatic kriging takes its place
PLAIN_MARGIN = 2.0  # standard errors, without automatic kriging


class Scores:
    """All methods are judged at the `common` points, where all that ran have a prediction.

    One is clearly better than another if it leads by over `margin` standard errors. The table and every sentence tell
    how each method stands to the `best`, by that one margin.
    """

    def __init__(self, comparison: Comparison, confidence: float = 0.9, threshold: float | None = None) -> None:
        self.observed, self.confidence, self.threshold = comparison.observed.values, confidence, threshold
        ran = [outcome for outcome in comparison.outcomes if not outcome.failure]
        self.common = np.isfinite([outcome.predicted for outcome in ran]).all(axis=0)
        if self.common.sum() < 3:
            raise SoilGeostatError(
                tr("Under 3 points have a prediction by every method. Check that the layers overlap.")
            )
        self._splits = np.zeros(len(self.observed), int) if comparison.splits is None else comparison.splits
        self._squares = {outcome.method.name: (outcome.predicted - self.observed)[self.common] ** 2 for outcome in ran}
        self.ranked = sorted(ran, key=lambda outcome: self._squares[outcome.method.name].mean())
        self._within = {outcome.method.name: self._within_limits(outcome) for outcome in paced(ran)}
        self._simplest_first = [outcome for outcome in ran if outcome.method.fit]
        self._kriging = [outcome for outcome in self.ranked if outcome.method.fit]
        self._automatic = next((outcome for outcome in ran if outcome.method.name == AUTOMATIC), None)
        self.margin = PLAIN_MARGIN
        if self._automatic:  # Bonferroni's bound, since the best of several rivals owes part of its lead to luck
            self.margin = float(stdtrit(self.common.sum() - 1, 1 - FALSE_LEAD / max(len(self._kriging) - 1, 1)))

    @property
    def lowest(self) -> Outcome | None:
        """The kriging with the lowest RMSE. One that uses the map must clearly beat the lowest that does not."""
        plain = next((outcome for outcome in self._kriging if not outcome.method.uses_map), None)
        first = next(iter(self._kriging), None)
        return plain if first and plain and not self.beats(first, plain) else first

    @cached_property
    def best(self) -> Outcome | None:
        """Automatic kriging, or else the lowest of the krigings that clearly beat it.

        Without it, the simplest kriging within one standard error of the `lowest`, and like it in the use of the map.
        """
        if self._automatic:
            return next((rival for rival in self._kriging if self.beats(rival, self._automatic)), self._automatic)
        lowest = self.lowest
        for outcome in self._simplest_first:
            if lowest and outcome.method.uses_map == lowest.method.uses_map:
                gap = self.difference(outcome, lowest)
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
            "rmse": root_mean_square(errors),
            "rv": _mean(theta),
            "median_theta": float(np.median(theta)) if len(theta) else math.nan,
            "coverage": _mean(self._within[outcome.method.name][used]) if used.any() else math.nan,
        }
        if self.threshold is not None:
            figures["misclassified"] = _mean((predicted > self.threshold) != (observed > self.threshold))
        return figures

    def wins(self) -> dict[str, dict[str, float]]:
        """For each method, the share of the splits in which it is best: by MAE, by RMSE, by the nearness of rv to 1
        and by misclassification (Goovaerts 2011, Figure 8). A tie is shared."""
        splits = np.unique(self._splits[self.common])
        found = [[self.figures(outcome, self._splits == split) for split in splits] for outcome in self.ranked]
        shares = {}
        for name in (name for name in ("mae", "rmse", "rv", "misclassified") if name in found[0][0]):
            ideal = 1 if name == "rv" else 0
            losses = np.abs(np.array([[figures[name] for figures in row] for row in found]) - ideal)
            losses = np.where(np.isnan(losses), np.inf, losses)
            won = np.isfinite(losses) & (losses <= losses.min(axis=0) * (1 + 1e-9))
            share = (won / won.sum(axis=0).clip(1)).mean(axis=1)
            shares[name] = np.where(np.isfinite(losses).any(axis=1), share, np.nan)
        return {
            outcome.method.name: {f"wins_{name[:5]}": float(values[number]) for name, values in shares.items()}
            for number, outcome in enumerate(self.ranked)
        }

    def difference(self, outcome: Outcome, other: Outcome) -> Mean:
        """The first's RMSE less the other's. It is linear in the paired squares, which gives its variance."""
        first, second = self._squares[outcome.method.name], self._squares[other.method.name]
        if np.abs(first - second).max() <= 1e-9 * first.mean():  # rounding is no lead
            return Mean(0.0, 0.0, len(first) - 1)
        paired = (first - second) / (math.sqrt(first.mean()) + math.sqrt(second.mean()))
        return Mean(float(paired.mean()), float(paired.var(ddof=1)) / len(paired), len(paired) - 1)

    def interval(self, outcome: Outcome, other: Outcome) -> tuple[float, float]:
        gap = self.difference(outcome, other)
        return gap.value - self.margin * gap.standard_error, gap.value + self.margin * gap.standard_error

    def beats(self, outcome: Outcome, other: Outcome) -> bool:
        return self.interval(outcome, other)[1] < 0

    def ties(self, outcome: Outcome, other: Outcome) -> bool:
        return not (self.beats(outcome, other) or self.beats(other, outcome))

    def why(self, best: Outcome) -> str:
        figures, first = {**self.figures(best), "level": self.confidence}, self.ranked[0]
        sentences = [tr("{name} has an RMSE of {rmse:.4g} at {n:,} points.", name=best.method.name, **figures)]
        if self.difference(first, best).value < 0:
            least = self.figures(first)["rmse"]
            sentences.append(tr("The lowest is {least:.4g}, by {name}.", least=least, name=first.method.name))
        if best is self._automatic:
            sentences.append(tr("It is kept, since no other kriging is clearly better."))
        elif self._automatic:
            sentences.append(tr("It is chosen, since it is clearly better than {name}.", name=AUTOMATIC))
        elif self.lowest and self.lowest is not best:
            text = tr("{name} leads it by under one standard error, so the simpler method is chosen.")
            sentences.append(text.format(name=self.lowest.method.name))
        better = [one for one in self.ranked if self.beats(one, best)]
        for text, outcomes in (
            (tr("These points cannot tell it from {names}."), [one for one in self.ranked if self.ties(one, best)]),
            (tr("Clearly better, but without a variance: {names}."), [one for one in better if not one.method.fit]),
            (tr("Clearly better, but passed over by the rule: {names}."), [one for one in better if one.method.fit]),
        ):
            if names := [one.method.name for one in outcomes if one is not best]:
                sentences.append(text.format(names=", ".join(names)))
        return " ".join([*sentences, tr("Its {level:.0%} limits hold {coverage:.0%} of the values.", **figures)])

    def map_verdict(self) -> tuple[bool, str]:
        """Whether the best method uses the map and clearly beats every kriging that does not, and that in words."""
        best, plain = self.best, [one for one in self._kriging if not one.method.uses_map]
        if best is None or len(plain) in (0, len(self._kriging)):
            return False, tr("Whether the soil map helps is not known, since the methods to compare did not run.")
        as_good = [one.method.name for one in plain if not self.beats(best, one)]
        if not as_good:
            return True, tr("The soil map helped: every kriging without it is clearly worse.")
        if better := [one.method.name for one in self.ranked if one.method.uses_map and self.beats(one, best)]:
            return False, tr("The soil map may help: {name} uses it, and is clearly better.", name=better[0])
        ground = tr("{name}, without it, is not clearly worse", name=as_good[0])
        ground = ground if best.method.uses_map else tr("no method with it is clearly better")
        return False, tr("The soil map did not help by more than chance: {ground}.", ground=ground)

    def _within_limits(self, outcome: Outcome) -> Floats:
        """1 or 0 at each point. An outcome that brings no limits has normal ones, or NaN for lack of a variance."""
        if not outcome.limits:
            return np.heaviside(ndtri((1 + self.confidence) / 2) ** 2 - outcome.theta, 1)
        lower, upper = np.hstack([limits(self.confidence) for limits in outcome.limits])
        return ((lower <= self.observed) & (self.observed <= upper)).astype(float)


def _mean(values: Floats | Flags) -> float:
    return float(values.mean()) if len(values) else math.nan
