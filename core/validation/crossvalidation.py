"""Cross-validation of any method for a continuous property, at distances like those of the map's cells."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks, compact_order, subset
from ..messages import SILENT, Feedback, Stage, tr
from ..polygons import Polygons
from ..prediction import Estimate, Predictor
from ..samples import Samples, same_place
from ..tasks import paced, run_task, run_tasks
from .holdout import matched_radii, surveyed_places
from .scores import ExceedanceScores, clearly_better, rank_correlation, root_mean_square

MOST_CHECKED = 2000
LEAST_JUDGED = 8
LEAST_EXPLAINED, WEAK, GOOD = 0.05, 0.3, 0.6  # of the mean's squared error
LEAST_PATTERN = 0.3  # a rank correlation
SURE_PATTERN = 3.5  # its standard errors; neighbours predict each other, so chance gives more than usual
UNJUDGED, NO_SKILL = POOR = "unjudged", "no_skill"


class CheckedPredictor(Predictor, Protocol):
    """A `Predictor` that can be cross-validated."""

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        """Point estimates at `xy` (n, 2), each without the samples within its radius."""


@dataclass(frozen=True)
class Validation:
    """The samples numbered `which`, each predicted when held out `alone`, and when `matched`: held out with the others
    within its radius. `means` are the means of the samples that then remain."""

    which: Integers
    samples: Samples
    radii: Floats
    alone: Estimate
    matched: Estimate
    means: Floats

    def __len__(self) -> int:
        return len(self.samples)

    def __getitem__(self, which: Integers) -> Validation:
        return Validation(*(part[which] for part in vars(self).values()))

    def known(self) -> Validation:
        """Those that have a prediction both ways."""
        return self[np.flatnonzero(np.isfinite(self.alone.variance + self.matched.variance + self.matched.mean))]

    def rmse(self, predicted: Floats) -> float:
        return root_mean_square(predicted - self.samples.values)

    @property
    def beats_the_mean(self) -> bool:
        """By enough to matter, and by more than a standard error."""
        plain, kriged = ((values - self.samples.values) ** 2 for values in (self.means, self.matched.mean))
        return clearly_better(plain - kriged, 1, LEAST_EXPLAINED * plain.mean())

    @property
    def pattern(self) -> float:
        """The rank correlation of predictions and samples, which a few peaks cannot spoil."""
        return rank_correlation(self.matched.mean, self.samples.values)

    @property
    def finds_the_pattern(self) -> bool:
        return self.pattern > max(LEAST_PATTERN, SURE_PATTERN / math.sqrt(len(self)))

    @property
    def usable(self) -> bool:
        return self.grade() not in POOR

    @property
    def explained(self) -> float:
        """The share of the mean's squared error that the map does away with."""
        return 1 - (self.rmse(self.matched.mean) / (self.rmse(self.means) + 1e-300)) ** 2

    def grade(self, exceedance: ExceedanceScores | None = None) -> str:
        """The verdict as a word that is never translated."""
        if len(self) < LEAST_JUDGED:
            return UNJUDGED
        if self.beats_the_mean and self.explained >= WEAK:
            return "fair" if self.explained < GOOD else "good"
        if self.finds_the_pattern and self.pattern**2 >= WEAK:
            return "pattern"
        if self.beats_the_mean or self.finds_the_pattern or (exceedance and _has_skill(exceedance)):
            return "weak"
        return NO_SKILL

    def verdict(self, exceedance: ExceedanceScores | None = None) -> str:
        """How good the map is, and what to do if it is poor."""
        grade = self.grade(exceedance)
        if exceedance is None or grade == UNJUDGED:
            return verdict_text(grade)
        return f"{verdict_text(grade)} {_exceedance_text(exceedance)}"

    def summary(self) -> str:
        figures = {"rmse": self.rmse(self.matched.mean), "plain": self.rmse(self.means)}
        return tr("RMSE {rmse:.3g}, against {plain:.3g} for the mean of the samples", **figures)

    def tell(self, scale: str, feedback: Feedback, exceedance: ExceedanceScores | None = None) -> None:
        """Say how good the map is. `scale` names what the values are."""
        if len(self) < LEAST_JUDGED:
            return
        if self.radii.any():
            feedback.info(
                tr(
                    "The samples lie closer to each other than the map's cells do to them, so cross-validation also "
                    "holds out their neighbours, up to {radius:.4g} away. Holding out each alone would give an RMSE "
                    "of {alone:.3g}.",
                    radius=self.radii.max(),
                    alone=self.rmse(self.alone.mean),
                )
            )
        found = tr("Cross-validation of {scale}: {summary}.", scale=scale, summary=self.summary())
        if self.grade(exceedance) != NO_SKILL:
            ranks = tr("The rank correlation is {pattern:.2f}.", pattern=self.pattern)
            feedback.info(" ".join([found, ranks, self.verdict(exceedance)]))
        else:
            remedy = tr("Do not act on its pattern: take more samples, or add covariates or a soil map.")
            feedback.warn(" ".join([tr("The map is no better than the mean."), found, remedy]))


def verdict_text(grade: str) -> str:
    return {
        UNJUDGED: tr("Too few samples to judge the map: take more before you act on it."),
        NO_SKILL: tr("No better than the mean, so do not act on its pattern: take more samples, or add covariates."),
        "weak": tr("Weak: only the broad pattern can be trusted, so more samples or covariates would help."),
        "pattern": tr("Good in pattern: the map tells high values from low ones, but does not predict the peaks."),
        "fair": tr("Fair: the pattern is real, but single places may be well off."),
        "good": tr("Good: the map shows most of the variation."),
    }[grade]


def _has_skill(scores: ExceedanceScores) -> bool:
    return scores.skill > LEAST_EXPLAINED and clearly_better(scores.gains)


def _exceedance_text(scores: ExceedanceScores) -> str:
    if not scores.judged:
        text = tr("Too few samples lie on one side of {threshold:g} to judge the chance of exceeding it.")
    elif not _has_skill(scores):
        text = tr("The chance of exceeding {threshold:g} is not clearly better than a guess (Brier skill {skill:.2f}).")
    elif scores.skill < WEAK:
        text = tr("The chance of exceeding {threshold:g} is a rough guide (Brier skill {skill:.2f}).")
    else:
        text = tr("The chance of exceeding {threshold:g} is a good guide (Brier skill {skill:.2f}).")
    return text.format(threshold=scores.threshold, skill=scores.skill)


def validate(
    predictor: CheckedPredictor,
    samples: Samples,
    area: Polygons | None = None,
    most: int = MOST_CHECKED,
    feedback: Feedback = SILENT,
    among: Integers | None = None,
) -> Validation:
    """At the samples, or `among` some, or at a seeded subset of the `most`. `area` is what the map covers, if known."""
    among = np.arange(len(samples)) if among is None else among
    which = among[subset(len(among), most)]
    xy, least = samples.xy[which], same_place(samples.xy)
    radii = run_task(lambda: _radii(samples.xy, xy, area), Stage(feedback, 0, 0.15))
    means = run_task(lambda: means_beyond(samples[among], samples[which], radii), Stage(feedback, 0.15, 0.2))

    def held_out(some: Integers, reach: Floats, stage: Feedback) -> list[tuple[Integers, Estimate]]:
        order = some[compact_order(xy[some])]
        parts = [order[part] for part in chunks(len(order), 1, 1000)]
        return list(run_tasks(lambda part: (part, predictor.held_out(xy[part], reach[part])), parts, stage))

    alone = held_out(np.arange(len(xy)), np.full(len(xy), least), Stage(feedback, 0.2, 0.6))
    wider = held_out(np.flatnonzero(radii), np.maximum(radii, least), Stage(feedback, 0.6, 1))
    each, matched = (Estimate.gather(len(xy), pieces) for pieces in (alone, alone + wider))
    return Validation(which, samples[which], radii, each, matched, means)


def means_beyond(samples: Samples, checked: Samples, radii: Floats) -> Floats:
    """For each of the `checked` ones, the mean of the other samples beyond its radius."""
    total, wide = samples.values.sum(), np.flatnonzero(radii)
    means = (total - checked.values) / max(len(samples) - 1, 1)
    if len(wide):
        tree = cKDTree(samples.xy, balanced_tree=False)
        for part in paced(list(chunks(len(wide), 1, MOST_CHECKED))):
            for row, held in zip(wide[part], tree.query_ball_point(checked.xy[wide[part]], radii[wide[part]])):
                means[row] = (total - samples.values[held].sum()) / max(len(samples) - len(held), 1)
    return means


def _radii(xy: Floats, checked: Floats, area: Polygons | None) -> Floats:
    tree, cells = cKDTree(xy, balanced_tree=False), surveyed_places(xy, area)
    radii, order = np.zeros(len(checked)), np.random.default_rng(0).permutation(len(checked))
    for part in paced(np.array_split(order, math.ceil(len(order) / MOST_CHECKED))):
        radii[part] = matched_radii(checked[part], tree, cells)
    return radii
