"""Learning what covariates say of the classes, and judging that at samples that took no part in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers, subset
from ..kriging.cholesky import whitener
from ..kriging.covariance import Covariance
from ..kriging.design import Covariate
from ..kriging.neighbours import Neighbourhood
from ..products import product
from ..tasks import paced, portion
from .clusterfolds import cluster_folds
from .correlation import IndicatorVariograms, PointPairs
from .covariateeffects import CovariateEffects, Logit, Reference
from .covariateterms import CovariateTerm, Ranks, centred, select_terms
from .heldout import HeldOut
from .indicator import DEFAULT_NEIGHBOURS, residual_indicators, valid_probabilities
from .observations import Observations
from .prior import CovariatePrior, Prior, values_of
from .search import search_of, weights_at

STRENGTHS = (0.1, 0.4, 1.6, 6.4, 25.6)  # on the variances of the terms
LEAST_GAIN = 0.005  # of the Brier score
STRONG_EVIDENCE, CLEAR_GAIN = 4.0, 2.0  # a term's log odds, and standard errors; either will do
MOST_SCORED, MOST_TO_SELECT, MOST_TO_FIT = 2000, 1500, 5000  # samples
NODES = 5000


@dataclass(frozen=True)
class CovariateTrial:
    """The Brier scores of held-out samples `without` the covariates and `with_them`, and the standard `error` of the
    difference. `used` are the names of each term's covariates; none if they did not help."""

    without: float
    with_them: float
    error: float
    used: Sequence[tuple[str, ...]] = ()


def fit_covariates(
    observations: Observations, prior: Prior, covariates: Sequence[Covariate], values: Floats
) -> tuple[Prior, CovariateTrial]:
    """The prior with the covariates, which have these `values` at the observations; or as it is, if they do not help.

    Each fold of samples is predicted by simple indicator kriging, about a prior that is learned from the other folds.
    The best Brier score settles how strong the effects may be.
    """
    with portion(0, 0.1):
        learner, exact = _Learner(observations, prior, covariates, values), len(observations.codes)
        held = HeldOut.among(observations, MOST_SCORED)
        judge = _Judge(observations, prior, learner.covariance, held, values)
        without = judge.errors(np.arange(len(held.which)), None)
        plain = float(np.average(without, weights=held.weights))
        everything = np.ones(exact, bool)
        terms = learner.terms(everything)
    if not terms:
        return prior, CovariateTrial(plain, plain, 0.0)
    folds, clustered = cluster_folds(observations.exact_xy, 10 if exact <= 500 else 5)
    errors, fits = np.empty((len(STRENGTHS), len(held.which))), []
    with portion(0.1, 0.9):
        for fold in paced(range(folds.max() + 1)):
            rows, known = np.flatnonzero(folds[held.which] == fold), folds != fold
            fits.append(learner.effects(known, learner.terms(known), STRENGTHS))
            errors[:, rows] = [judge.errors(rows, effects) for effects in fits[-1]]
    # A fold's own scores have no say in the strength that it is judged by.
    own, weighted = folds[held.which], errors * held.weights
    best = np.array([weighted[:, own != fold].sum(axis=1).argmin() for fold in range(len(fits))])
    gains = without - errors[best[own], np.arange(len(own))]
    gain = float(np.average(gains, weights=held.weights))
    deviations = (gains - gain) * held.weights / held.weights.sum()
    error = float(max(np.linalg.norm(deviations), np.linalg.norm(np.bincount(own, deviations))))  # a block errs as one
    # A Bayes factor leans on the variogram between clusters, which is poorly known.
    evident = max(term.evidence for term in terms) > STRONG_EVIDENCE and not clustered
    convincing = evident or gain > CLEAR_GAIN * error
    if gain <= LEAST_GAIN * plain or not convincing:
        return prior, CovariateTrial(plain, plain - gain, error)
    with portion(0.9, 1):
        (effects,) = learner.effects(everything, terms, [STRENGTHS[weighted.sum(axis=1).argmin()]])
    names = [name for covariate in covariates for name in covariate.names]
    used = [tuple(names[variable] for variable in term.variables) for term in terms]
    layers = [_if_used(covariate, used) for covariate in covariates]
    found = CovariatePrior(layers, values, effects, folds, [fit[choice] for fit, choice in zip(fits, best)])
    return prior.with_covariates(found), CovariateTrial(plain, plain - gain, error, used)


@dataclass(frozen=True)
class _Unread:
    """A `Covariate` that keeps the place of one that has no effect."""

    names: Sequence[str]

    def at(self, xy: Floats) -> Floats:
        return np.full((len(xy), len(self.names)), np.nan)


def _if_used(covariate: Covariate, used: Sequence[tuple[str, ...]]) -> Covariate:
    return covariate if any(name in term for name in covariate.names for term in used) else _Unread(covariate.names)


class _Learner:
    """Fits effects to those of the exact observations that are `known`."""

    def __init__(
        self, observations: Observations, prior: Prior, covariates: Sequence[Covariate], values: Floats
    ) -> None:
        self.observations, self.prior = observations, prior
        self.values, self.units = values[: len(observations.codes)], prior.units[: len(observations.codes)]
        self.ranks = Ranks(self.values[~observations.plots.extra])
        pairs = PointPairs.among(observations.exact_xy, plots=observations.plots)
        model = IndicatorVariograms(pairs, residual_indicators(observations, prior, pairs.used, False)).fit()
        self.covariance = Covariance.over(model, observations.xy)
        self._of_the_map = self._map_places(covariates)

    def terms(self, known: Flags) -> list[CovariateTerm]:
        some, weights = self._some(known, MOST_TO_SELECT)
        table, units = self.prior.table_of(known), self.units[some]
        residuals = np.eye(table.shape[1])[self.observations.codes[some]] - table[units]
        variances = np.average(table[units] * (1 - table[units]), axis=0, weights=weights)
        white = whitener(self.covariance.among(self.observations.xy[some]))
        # The levels of the units are estimated too, about as steadied as in the table.
        present, unit = np.unique(units, return_inverse=True)
        levels = product(white, np.eye(len(present))[unit])
        fitted = np.linalg.solve(product(levels.T, levels) + np.eye(len(present)), product(levels.T, white))
        return select_terms(self.ranks, self.values[some], residuals, variances, white - product(levels, fitted))

    def effects(
        self, known: Flags, terms: Sequence[CovariateTerm], strengths: Sequence[float]
    ) -> list[CovariateEffects | None]:
        if not terms:
            return [None] * len(strengths)
        (some, weights), table = self._some(known, MOST_TO_FIT), self.prior.table_of(known)
        columns = [centred(term.columns(self.ranks, self.values[some])) for term in terms]
        logit = Logit(np.hstack(columns), self.units[some], self.observations.codes[some], weights, table[-1])
        reference, ends = self._reference(some, weights), np.cumsum([own.shape[1] for own in columns])[:-1]
        return [
            CovariateEffects.keeping(table, reference, self.ranks, terms, np.split(logit.coefficients(strength), ends))
            for strength in paced(strengths)
        ]

    def _some(self, known: Flags, most: int) -> tuple[Integers, Floats]:
        some, weights = self.observations.plots[np.flatnonzero(known)].subset(most)
        return np.flatnonzero(known)[some], weights

    def _reference(self, some: Integers, weights: Floats) -> Reference:
        """What each row of the table is of. Components are shares of a unit's area. Other rows are those of the unit's
        samples, and of an imagined one that lies anywhere in the survey. The last is that of all samples."""
        units, count = self.units[some], len(self.prior.described)
        own = np.append(~self.prior.described, False)[units]
        anywhere = some[subset(len(some), int(np.clip(NODES // max(count, 1), 2, 64)))]
        mapped, at_nodes = self._of_the_map
        imagined = np.repeat(np.arange(count), len(anywhere))
        return Reference(
            np.concatenate([units[own], imagined, np.full(len(some), -1), mapped]),
            np.vstack([self.values[np.concatenate([some[own], np.tile(anywhere, count), some])], at_nodes]),
            np.concatenate([weights[own], np.full(len(imagined), 1 / len(anywhere)), weights, np.ones(len(mapped))]),
        )

    def _map_places(self, covariates: Sequence[Covariate]) -> tuple[Integers, Floats]:
        """The units and the covariates at random places in the units that have components."""
        bounds = self.prior.map.bounds if self.prior.map else None
        if bounds is None or not self.prior.described.any():
            return self.units[:0], self.values[:0]
        nodes = np.random.default_rng(0).uniform(bounds[:2], bounds[2:], (NODES, 2))
        units = self.prior.units_at(nodes)
        described = np.append(self.prior.described, False)[units]
        return units[described], values_of(covariates, nodes[described])


class _Judge:
    """Simple indicator kriging of the `held` samples, each from its neighbours."""

    def __init__(
        self, observations: Observations, prior: Prior, covariance: Covariance, held: HeldOut, values: Floats
    ) -> None:
        self.observations, self.prior, self.held, self.values = observations, prior, held, values
        search, xy = search_of(observations, Neighbourhood(DEFAULT_NEIGHBOURS)), observations.xy[held.which]
        self.priors = prior.left_out(held.which, held.radii)
        weights = weights_at(search, covariance, xy, observations.noise, False, True, held.radii)
        self.weights = weights.matrix(len(observations))

    def errors(self, rows: Integers, effects: CovariateEffects | None) -> Floats:
        """The squared errors of some of them."""
        which, priors, prior, weights = self.held.which[rows], self.priors[rows], self.prior, self.weights[rows]
        if effects:
            priors = effects.applied(priors, prior.units[which], self.values[which])
            prior = prior.with_covariates(CovariatePrior((), self.values, effects))
        used = np.unique(weights.indices)
        kriged = priors + weights[:, used] @ residual_indicators(self.observations, prior, used, False)
        errors = valid_probabilities(kriged.T, False).T - self.observations.indicators(which)
        return (errors**2).sum(axis=1)
