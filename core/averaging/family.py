"""The models that are averaged over, and what is believed of them before the samples are seen.

A model is given by standard normal scores, one for each thing that is in doubt. Its variances are shares of 1, since
the likelihood integrates the sill out.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import expit

from ..arrays import Floats, Integers, diameter
from ..variograms.models import Structure, Variogram
from .model import Model
from .power import PowerTransform

RANGE, SMOOTH, STRETCH, SKEW, SHORT_RANGE, SHORT, SPATIAL, NUGGET, LINES, CURVE, LOCAL, BENDS, RANKED, SPARSE = range(
    14
)
OF_SPACE = (RANGE, SMOOTH, STRETCH, SKEW, SHORT_RANGE, SHORT)
LEAST_NUGGET = 1e-6  # keeps every matrix positive definite


class Family:
    """For samples at `xy`, with so many covariates that are `numbers` and so many maps of `classes`."""

    def __init__(self, xy: Floats, numbers: int, classes: int) -> None:
        self.levels = np.arange(SPARSE + 1, SPARSE + 1 + classes)
        self.stops = self.levels + classes
        self.relevances = np.arange(numbers) + SPARSE + 1 + 2 * classes
        self.size = SPARSE + 1 + 2 * classes + numbers
        self._bar = 0.6 * math.log(max(numbers, 1)) - 0.5
        nearest = float(np.median(cKDTree(xy).query(xy, [2])[0]))
        spacing = max(nearest, math.sqrt(np.ptp(xy, axis=0).prod() / len(xy)) / 4)
        # Nine in ten practical ranges lie between one and a half spacings and twice the diameter.
        low, high = math.log(1.5 * spacing), math.log(2 * diameter(xy))
        self._middle, self._spread = (low + high) / 2 + 0.3, (high - low) / 3.3

    def moves(self, rng: np.random.Generator) -> list[list[int]]:
        """The scores that change together in the steps of one sweep."""
        moves = [[RANGE], [SMOOTH], [STRETCH, SKEW], [SHORT_RANGE, SHORT], [SPATIAL], [NUGGET]]
        moves += [[int(score)] for score in (*self.levels, *self.stops)]
        if len(self.relevances):
            groups = np.array_split(rng.permutation(self.relevances)[:30], min(len(self.relevances), 6))
            moves += [[LINES], [CURVE], [LOCAL, BENDS], [RANKED], [SPARSE], *(group.tolist() for group in groups)]
        return moves

    def model(self, scores: Floats, transform: PowerTransform) -> Model:
        # A covariate counts only above a bar, so a few may count, or all, or none. The highest count by far the most.
        heights = np.maximum(scores[self.relevances] - self._bar - scores[SPARSE], 0)
        weights, used = heights**6, -math.expm1(-3 * heights.max(initial=0.0))
        shares = np.exp([0.7 * scores[SPATIAL], scores[NUGGET] - 1.1 + 0.5 * used, *(1.7 * scores[[LINES, CURVE]] - 1)])
        shares[2:] *= used
        levels = np.exp(2 * scores[self.levels] - 1)
        total = shares.sum() + levels.sum()
        spatial, nugget, lines, curve = (shares / total).tolist()
        weights /= weights.sum() or 1.0
        return Model(
            transform,
            Variogram(nugget + LEAST_NUGGET, self._structures(scores, spatial)),
            levels / total,
            expit(2 * scores[self.stops] - 1),
            lines * weights,
            np.sqrt(weights) * math.exp(0.6 * scores[BENDS]),
            curve,
            float(expit(1.5 * scores[LOCAL] - 1)),
            float(expit(1.5 * scores[RANKED] + 0.8)),
        )

    def _structures(self, scores: Floats, sill: float) -> tuple[Structure, ...]:
        """A rough and a smooth one with one practical range, and a rough one with a shorter."""
        size = 0.09 * math.hypot(scores[STRETCH], scores[SKEW])  # most soils have little anisotropy, and a few much
        angle, ratio = _anisotropy(size * scores[STRETCH], size * scores[SKEW])
        reach = math.exp(self._middle + self._spread * scores[RANGE]) / math.sqrt(ratio)
        smooth, short = expit([2 * scores[SMOOTH] - 0.5, 1.5 * scores[SHORT] - 1.2]).tolist()
        shorter = math.exp(0.7 * scores[SHORT_RANGE] - 1.8)
        return (
            Structure("Exp", sill * short, shorter * reach / 3, angle, ratio),
            Structure("Exp", sill * (1 - short) * (1 - smooth), reach / 3, angle, ratio),
            Structure("Mat", sill * (1 - short) * smooth, reach / 4.74, angle, ratio, 1.5),
        )


def kinds_of(models: Sequence[Model], count: int) -> list[list[Model]]:
    """The models in up to so many groups, each of which puts the variance down to much the same things."""
    shares = np.sqrt([[model.variogram.nugget, model.spatial, model.curve, *model.effects] for model in models])
    kinds: list[Integers] = [np.arange(len(models))]
    while len(kinds) < count:
        widest = kinds.pop(int(np.argmax([len(kind) * shares[kind].var(axis=0).sum() for kind in kinds])))
        centred = shares[widest] - shares[widest].mean(axis=0)
        side = centred @ np.linalg.svd(centred, full_matrices=False)[2][0] > 0
        kinds += [kind for kind in (widest[side == side[0]], widest[side != side[0]]) if len(kind)]
        if side.all() or not side.any():
            break
    return [[models[number] for number in kind.tolist()] for kind in kinds]


def average(models: Sequence[Model]) -> Model:
    """One model with about the mean covariance of some that are equally likely.

    Kriging under the mean covariance is the linear predictor with the least error over all those models, and its
    variance is that error.
    """

    def mean(name: str, by_curve: bool = False) -> Floats:
        weights = [model.curve + 1e-300 if by_curve else 1.0 for model in models]
        return np.average([getattr(model, name) for model in models], axis=0, weights=weights)

    return Model(
        models[0].transform,
        _mean_variogram([model.variogram for model in models]),
        mean("levels"),
        mean("stops"),
        mean("slopes"),
        np.sqrt(np.average([m.relevances**2 for m in models], axis=0, weights=[m.curve + 1e-300 for m in models])),
        float(mean("curve")),
        float(mean("local", by_curve=True)),
        float(mean("ranked")),
    )


def _anisotropy(stretch: float, skew: float) -> tuple[float, float]:
    """Angle and ratio from two numbers that have no favoured direction, and that can be averaged."""
    return math.degrees(math.atan2(skew, stretch)) / 2 % 180, math.exp(-2 * math.hypot(stretch, skew))


def _mean_variogram(variograms: Sequence[Variogram]) -> Variogram:
    """All the rough structures become a short and a long one, and all the smooth ones one."""
    firsts = [variogram.structures[0] for variogram in variograms]
    lengths, turns = np.array([(-math.log(s.ratio) / 2, 2 * math.radians(s.angle)) for s in firsts]).T
    angle, ratio = _anisotropy(np.mean(lengths * np.cos(turns)), np.mean(lengths * np.sin(turns)))
    structures = []
    for shape, parts in (("Exp", 2), ("Mat", 1)):
        own = [s for variogram in variograms for s in variogram.structures if s.shape == shape]
        logs, sills = np.array(sorted((math.log(s.range * math.sqrt(s.ratio / ratio)), s.sill) for s in own)).T
        longer = logs > np.average(logs, weights=sills) if parts > 1 else logs > np.inf
        structures += [
            Structure(
                shape,
                float(sills[some].sum()) / len(variograms),
                math.exp(np.average(logs[some], weights=sills[some])),
                angle,
                ratio,
                own[0].smoothness,
            )
            for some in (~longer, longer)
            if some.any()
        ]
    return Variogram(float(np.mean([variogram.nugget for variogram in variograms])), tuple(structures))
