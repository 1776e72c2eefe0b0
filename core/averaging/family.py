"""The models that are averaged over, and their averages.

A model is given by a standard normal score for each of the priors. Its variances are shares of 1, since the likelihood
integrates the sill out.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..arrays import Floats, Integers, diameter
from ..transforms import CurvedScale
from ..variograms.models import Structure, Variogram
from . import priors
from .blur import Blur, Blurs
from .model import DateEffects, Model
from .priors import PRIORS
from .start import Start

# The positions of the scores. Those of each map and each covariate follow.
RANGE, SMOOTH, STRETCH, SKEW, SHORT_RANGE, SHORT, SPATIAL, NUGGET = range(8)
LINES, CURVE, LOCAL, FREQUENCY, RANKED, THRESHOLD = range(8, 14)
UNSHARED = ("unshared_spatial", "unshared_nugget", "unshared_trend")
EXPONENTIAL_RANGES, MATERN_RANGES = 3, 4.74  # in a practical range
START_EXCESS = 1.3  # over the threshold, of the covariate that counts most
LEAST_NUGGET = 1e-6  # keeps every matrix positive definite


class Family:
    """For samples at `xy`, with so many covariates that are `numbers` and so many maps of `classes`.

    Some of the maps, by their position, may have one of their `blurs`. The samples are of two dates if `dated`.
    """

    def __init__(self, xy: Floats, numbers: int, classes: int, blurs: Blurs, dated: bool = False) -> None:
        self.size, self._blurs = THRESHOLD + 1, blurs
        self.levels, self.stops = self._more_scores(classes), self._more_scores(classes)
        self.relevances, self.widths = self._more_scores(numbers), self._more_scores(len(blurs))
        self.weak = self._more_scores(1 if numbers > priors.FEW_COVARIATES else 0)
        self.unshared = self._more_scores(len(UNSHARED) if dated else 0)
        self._threshold = priors.THRESHOLD + priors.THRESHOLD_RISE * math.log(max(numbers, 1))
        nearest = float(np.median(cKDTree(xy).query(xy, [2])[0]))
        spacing = max(nearest, math.sqrt(np.ptp(xy, axis=0).prod() / len(xy)) / 4)
        self._range = priors.range_prior(spacing, diameter(xy))

    def _more_scores(self, count: int) -> Integers:
        self.size += count
        return np.arange(self.size - count, self.size)

    def moves(self, rng: np.random.Generator) -> list[list[int]]:
        """The scores that change together in the steps of one sweep."""
        moves = [[RANGE], [SMOOTH], [STRETCH, SKEW], [SHORT_RANGE, SHORT], [NUGGET]]
        if len(self.relevances) or len(self.levels):
            moves.append([SPATIAL])
        else:  # only its ratio to the nugget counts
            moves[-1].append(SPATIAL)
        moves += [[int(score)] for score in (*self.levels, *self.stops, *self.widths, *self.weak, *self.unshared)]
        if len(self.relevances):
            groups = np.array_split(rng.permutation(self.relevances)[:30], min(len(self.relevances), 6))
            moves += [
                [LINES],
                [CURVE],
                [LOCAL, FREQUENCY],
                [RANKED],
                [THRESHOLD],
                *(group.tolist() for group in groups),
            ]
        return moves

    def scores_near(self, start: Start) -> Floats:
        scores, weights = np.zeros(self.size), start.relevances**2
        frequency = math.sqrt(weights.sum())
        if not frequency:
            return scores
        excesses = START_EXCESS * (weights / weights.max()) ** (1 / priors.EXCESS_POWER)
        scores[self.relevances] = np.where(excesses > 0, self._threshold + excesses, min(self._threshold, 0))
        unit = math.sqrt(start.spatial * start.nugget)  # the variances are relative, and those two have narrow priors
        for position, name, value in (
            (SPATIAL, "spatial_variance", start.spatial / unit),
            (NUGGET, "nugget_variance", start.nugget / unit / priors.NUGGET_WITH_COVARIATES),
            (CURVE, "curve_variance", start.curve / unit),
            (FREQUENCY, "curve_frequency", frequency),
        ):
            scores[position] = np.clip(math.log(value / PRIORS[name].median) / PRIORS[name].spread, -3, 3)
        scores[LOCAL] = -1
        return scores

    def model(self, scores: Floats, transform: CurvedScale) -> Model:
        weights, used = np.zeros(len(self.relevances)), 0.0
        if len(weights) and (excesses := self._excesses(scores)).any():
            weights, used = excesses**priors.EXCESS_POWER, -math.expm1(-priors.EXCESS_RATE * excesses.max())
            weights /= weights.sum()
        spatial = PRIORS["spatial_variance"].at(scores[SPATIAL])
        nugget = PRIORS["nugget_variance"].at(scores[NUGGET]) * priors.NUGGET_WITH_COVARIATES**used
        lines = PRIORS["line_variance"].at(scores[LINES]) * used
        curve = PRIORS["curve_variance"].at(scores[CURVE]) * used
        weak = sum(PRIORS["weak_variance"].at(score) for score in scores[self.weak])
        share = min(priors.FEW_MAPS / max(len(self.levels), 1), 1)
        levels = [share * PRIORS["level_variance"].at(score) for score in scores[self.levels]]
        total = spatial + nugget + lines + weak + curve + sum(levels)
        unshared = [PRIORS[name].at(score) for name, score in zip(UNSHARED, scores[self.unshared])]
        return Model(
            transform,
            Variogram(nugget / total + LEAST_NUGGET, self._structures(scores, spatial / total)),
            levels=np.array(levels) / total,
            stops=np.array([share * PRIORS["boundary_share"].at(score) for score in scores[self.stops]]),
            slopes=lines / total * weights + weak / total / max(len(weights), 1),
            relevances=np.sqrt(weights) * PRIORS["curve_frequency"].at(scores[FREQUENCY]),
            curve=curve / total,
            local=PRIORS["local_share"].at(scores[LOCAL]),
            ranked=PRIORS["ranked_share"].at(scores[RANKED]),
            blurs=self._blurred(scores),
            dated=DateEffects(priors.DATE_LEVEL, *unshared) if unshared else None,
        )

    def differ(self, scores: Floats, others: Floats) -> bool:
        """Whether they give two models. A whole range of scores has one blur, or leaves a covariate out."""
        if not (len(self.widths) or len(self.relevances)):
            return True
        changed = set(np.flatnonzero(scores != others).tolist())
        if changed <= set(self.widths.tolist()):
            return self._blurred(scores) != self._blurred(others)
        if changed <= set(self.relevances.tolist()):
            return not np.array_equal(self._excesses(scores), self._excesses(others))
        return True

    def _excesses(self, scores: Floats) -> Floats:
        return np.maximum(scores[self.relevances] - self._threshold - scores[THRESHOLD], 0)

    def _blurred(self, scores: Floats) -> dict[int, Blur]:
        """A low score leaves a map's lines sharp. Above that, its blurs are equally likely."""
        if not self._blurs:
            return {}
        shares = (ndtr(scores[self.widths]) - priors.SHARP_LINES) / (1 - priors.SHARP_LINES)
        return {
            number: own[min(int(share * len(own)), len(own) - 1)]
            for (number, own), share in zip(self._blurs.items(), shares.tolist())
            if share > 0
        }

    def _structures(self, scores: Floats, sill: float) -> tuple[Structure, ...]:
        """A rough and a smooth one with one practical range, and a rough one with a shorter."""
        size = priors.ANISOTROPY / 2 * math.hypot(scores[STRETCH], scores[SKEW])
        angle, ratio = _anisotropy(size * scores[STRETCH], size * scores[SKEW])
        reach = self._range.at(scores[RANGE]) / math.sqrt(ratio)
        smooth, short = PRIORS["smooth_share"].at(scores[SMOOTH]), PRIORS["short_share"].at(scores[SHORT])
        shorter = PRIORS["short_range"].at(scores[SHORT_RANGE])
        return (
            Structure("Exp", sill * short, shorter * reach / EXPONENTIAL_RANGES, angle, ratio),
            Structure("Exp", sill * (1 - short) * (1 - smooth), reach / EXPONENTIAL_RANGES, angle, ratio),
            Structure("Mat", sill * (1 - short) * smooth, reach / MATERN_RANGES, angle, ratio, 1.5),
        )


def kinds_of(models: Sequence[Model], count: int) -> list[Integers]:
    """The numbers of the models, in up to so many groups that each divide the variance in much the same way."""
    shares = np.sqrt([[model.variogram.nugget, model.spatial, model.curve, *model.effects] for model in models])
    kinds: list[Integers] = [np.arange(len(models))]
    while len(kinds) < count:
        widest = kinds.pop(int(np.argmax([len(kind) * shares[kind].var(axis=0).sum() for kind in kinds])))
        centred = shares[widest] - shares[widest].mean(axis=0)
        side = centred @ np.linalg.svd(centred, full_matrices=False)[2][0] > 0
        kinds += [kind for kind in (widest[side == side[0]], widest[side != side[0]]) if len(kind)]
        if side.all() or not side.any():
            break
    return kinds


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
        _median_blurs(models),
        dated=_mean_date_effects(models),
    )


def _median_blurs(models: Sequence[Model]) -> dict[int, Blur]:
    medians = {}
    for number in range(len(models[0].levels)):
        blurs = sorted((model.blurs[number] for model in models if number in model.blurs), key=lambda blur: blur.width)
        if 2 * len(blurs) > len(models):
            medians[number] = blurs[len(blurs) - 1 - len(models) // 2]
    return medians


def _mean_date_effects(models: Sequence[Model]) -> DateEffects | None:
    each = [(one.spatial, one.nugget, one.trend) for one in (model.dated for model in models) if one]
    if not each:
        return None
    variances = [(model.spatial, model.variogram.nugget, model.effects.sum() + 1e-300) for model in models]
    return DateEffects(priors.DATE_LEVEL, *np.average(each, axis=0, weights=variances).tolist())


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
