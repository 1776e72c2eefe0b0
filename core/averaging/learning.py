"""Models drawn in proportion to how well they explain the samples, and their average.

The models have too many parameters for a grid, so a seeded Markov chain walks among them. Each step is one of
Crank and Nicolson, which leaves the normal prior as it is, so the likelihood alone decides on it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..kriging.regression import Regression
from ..tasks import checkpoint, paced
from ..transforms import PowerTransform
from .blur import Blurs
from .data import PropertySamples, draw_between, working_limits
from .family import Family, average, kinds_of
from .likelihood import BlockLikelihood, Evidence
from .model import Model
from .places import ScaledCovariates, Scaling
from .start import Start, likeliest_start

SETTLING = 8  # the fewest sweeps whose models are not kept
WIDEST = 2.5  # radians; past a right angle a score swings to its other side, and the average settles sooner
MOST_MEMBERS, WORK = 8, 400  # members times samples, to which the time for a map is proportional
SILL_ROUNDS, IMPUTATIONS = 12, 16
TRUST = 0.85  # the power of the likelihood: no soil is quite Gaussian, so it would be too sure


@dataclass(frozen=True)
class Effort:
    """The `sweeps` of a chain without covariates and with them, and the most `blocks` of samples that it sees."""

    sweeps: tuple[int, int]
    blocks: int


FOR_A_MAP = Effort((200, 100), 16)  # the chance in the average then adds about 0.1% to the RMSE
FOR_A_FOLD = Effort((24, 20), 5)  # and then under 1%, so cross-validation errs on the safe side


@dataclass(frozen=True)
class Learned:
    """The `mean` of the likely models, and the means of a few kinds of them, as `members` with their `weights`.

    `coefficients` are those of any regressors, and `kinds` has the models behind each member.
    """

    mean: Model
    members: Sequence[Model]
    weights: Floats
    coefficients: Sequence[float] = ()
    kinds: Sequence[Sequence[Model]] = ()

    @classmethod
    def of_one(cls, model: Model) -> Learned:
        return cls(model, [model], np.ones(1))


def learn(data: PropertySamples, scaling: Scaling, effort: Effort, blurs: Blurs) -> Learned:
    return averaged(run_chain(data, scaling, effort, blurs), data, scaling)


def run_chain(
    data: PropertySamples, scaling: Scaling, effort: Effort, blurs: Blurs, scale: PowerTransform | None = None
) -> Chain:
    """On one `scale`, or else on all the candidates."""
    chain, sweeps = Chain(data, scaling, effort.blocks, blurs, scale), effort.sweeps[bool(scaling.names)]
    if chain.likelihood.shape[0] > 1:  # many samples leave fewer likely models to average over
        sweeps = max(round(sweeps / math.sqrt(chain.likelihood.shape[0])), min(sweeps, 3 * SETTLING))
    chain.run(sweeps)
    return chain


def averaged(chain: Chain, data: PropertySamples, scaling: Scaling) -> Learned:
    """This ends the chain, whose likelihood is then on the mean scale."""
    drawn, likelihood = [state.model for state in chain.states], chain.likelihood
    power, log_tails = np.mean([state.shape for state in chain.states], axis=0).round(2).tolist()
    transform = chain.transforms[0]
    if len(chain.transforms) > 1:
        transform = PowerTransform.suiting(data.samples.values, power, math.exp(log_tails))
    likelihood.transforms = [transform]
    likelihood.set_values(likelihood.values)

    def weighed(model: Model) -> Evidence:
        evidence = likelihood.of(model)
        if data.samples.errors.any():  # they are shares of the sill, which depends on them in turn
            for _ in range(SILL_ROUNDS):
                likelihood.set_sills(evidence.sills)
                evidence = likelihood.of(model, evidence)
        if data.censored.any():  # one draw of their values would leave much to chance
            sills = []
            for state in chain.states[:: -max(len(chain.states) // IMPUTATIONS, 1)][::-1]:
                likelihood.set_values(state.values)
                sills.append(likelihood.of(model, evidence).sills)
            evidence = replace(evidence, sills=np.mean(sills, axis=0))
        return evidence

    def with_sill(evidence: Evidence) -> Model:
        return replace(evidence.model, transform=transform).scaled(float(evidence.sills[0]))

    mean = weighed(average(drawn))
    transform = transform.keeping_mass(likelihood.held_out(mean, 0), likelihood.values)
    coefficients = likelihood.regression(mean, 0).coefficients.tolist()

    # Models that differ in their variogram alone predict as well through their mean.
    count = min(WORK // len(data), MOST_MEMBERS) if scaling.names else 1
    if count < 2:
        return replace(Learned.of_one(with_sill(mean)), coefficients=coefficients, kinds=[drawn])
    kinds = kinds_of(drawn, count)
    weights = np.array([len(kind) for kind in kinds]) / len(drawn)
    return Learned(with_sill(mean), [with_sill(weighed(average(kind))) for kind in kinds], weights, coefficients, kinds)


@dataclass(frozen=True)
class ChainState:
    """After a sweep: the `model`, and the mean power and log of the tails of its transforms, as their `shape`.

    One of those was drawn, the one numbered `scale`. The expected `sill` and the `regression` are on that.
    `values` are the samples', with those drawn for the censored ones.
    """

    model: Model
    shape: Floats
    scale: int
    sill: float
    regression: Regression
    values: Floats


class Chain:
    """It moves a model's `scores`. Each step sums over all the transforms. `states` are those after settling."""

    def __init__(
        self, data: PropertySamples, scaling: Scaling, blocks: int, blurs: Blurs, scale: PowerTransform | None = None
    ) -> None:
        self.rng = np.random.default_rng(0)
        self.transforms = [scale] if scale else PowerTransform.candidates(data.samples)
        self.likelihood = likelihood = BlockLikelihood(data, scaling, self.transforms, blocks)
        self.family = Family(
            likelihood.data.samples.xy, len(scaling.numbers), len(scaling.classes), blurs, data.places.dates is not None
        )
        self.scores = np.zeros(self.family.size)
        self.scores[self.family.relevances] = _first_relevances(likelihood, len(scaling.numbers))
        self.states: list[ChainState] = []
        self.strides = np.full(self.family.size, min(1.5, 10 / math.sqrt(likelihood.freedom)))
        self.evidence = likelihood.of(self.family.model(self.scores, self.transforms[0]))
        if likelihood.shape[0] > 1 and len(scaling.numbers) > 1:
            self.scores = self.family.scores_near(_start(likelihood, self.evidence))
            self.evidence = likelihood.of(self.family.model(self.scores, self.transforms[0]))

    def run(self, sweeps: int) -> None:
        """Many samples may lead far from the start, and settling then takes longer."""
        heights: list[float] = []
        many = self.likelihood.shape[0] > 1
        for number in paced(range(sweeps)):
            early = many and not self.states and SETTLING <= number < sweeps - SETTLING
            settling = number < SETTLING or (early and heights[-1] > heights[-4] + 3)
            state = self.sweep(settling)
            if not settling:
                self.states.append(state)
            heights.append(_over_all_transforms(self.evidence))

    def sweep(self, settling: bool) -> ChainState:
        """Try a change in everything."""
        for move in self.family.moves(self.rng):
            checkpoint()
            accepted = self._step(move)
            if settling:
                self.strides[move] = np.clip(self.strides[move] * (1.4 if accepted else 0.75), 0.03, WIDEST)
        weights = np.exp(TRUST * (self.evidence.likelihoods - self.evidence.likelihoods.max()))
        weights /= weights.sum()
        scale = int(np.searchsorted(np.cumsum(weights)[:-1], self.rng.random()))
        regression = self.likelihood.regression(self.evidence, scale)
        self._renew(scale, regression)
        shape = weights @ [(one.power, math.log(one.tails)) for one in self.transforms]
        sill = float(self.evidence.sills[scale])
        return ChainState(self.evidence.model, shape, scale, sill, regression, self.likelihood.values)

    def _step(self, move: list[int]) -> bool:
        scores, strides = self.scores.copy(), self.strides[move]
        scores[move] = np.cos(strides) * scores[move] + np.sin(strides) * self.rng.standard_normal(len(move))
        evidence = self.evidence
        if self.family.differ(scores, self.scores):
            evidence = self.likelihood.of(self.family.model(scores, self.transforms[0]), self.evidence)
        gain = _over_all_transforms(evidence) - _over_all_transforms(self.evidence)
        accepted = math.log(1 - self.rng.random()) < gain
        if accepted:
            self.scores, self.evidence = scores, evidence
        return accepted

    def _renew(self, scale: int, regression: Regression) -> None:
        """What depends on the sill and on the transform numbered `scale`: known errors, and the censored values."""
        likelihood = self.likelihood
        samples, censored = likelihood.data.samples, likelihood.data.censored
        if samples.errors.any():
            likelihood.set_sills(self.evidence.sills)
        likelihood.set_regression(regression, self.evidence.sills[scale])
        if censored.any():
            likelihood.set_values(self._drawn(scale))
        if samples.errors.any() or censored.any() or len(regression.coefficients):
            self.evidence = likelihood.of(self.evidence.model, self.evidence)

    def _drawn(self, scale: int) -> Floats:
        """The values, with each censored one drawn anew given all the others."""
        likelihood, data = self.likelihood, self.likelihood.data
        transform, sill = self.transforms[scale], self.evidence.sills[scale]
        precision = likelihood.precisions(self.evidence, scale)
        values, censored = transform.working(likelihood.values).reshape(likelihood.shape), data.censored
        limits = working_limits(np.where(censored[:, None], data.limits, np.inf), transform).reshape(*values.shape, 2)
        by_block = censored.reshape(likelihood.shape)
        for column in np.flatnonzero(by_block.any(axis=0)):
            some = np.flatnonzero(by_block[:, column])
            own = precision[some, column, column]
            mean = values[some, column] - (precision[some, column] * values[some]).sum(axis=1) / own
            values[some, column] = draw_between(
                mean, np.sqrt(sill / own), limits[some, column], self.rng.random(len(some))
            )
        return np.where(censored, np.clip(transform.back(values.ravel()), *data.limits.T), likelihood.values)


def _over_all_transforms(evidence: Evidence) -> float:
    return float(np.logaddexp.reduce(TRUST * evidence.likelihoods))


def _start(likelihood: BlockLikelihood, evidence: Evidence) -> Start:
    """On the scale that suits the `evidence` best."""
    values = likelihood.transforms[int(evidence.likelihoods.argmax())].working(likelihood.values)
    values = ((values - values.mean()) / (values.std() + 1e-150)).reshape(likelihood.shape)
    return likeliest_start(likelihood.coordinates[..., :2], evidence.model.covariates(likelihood.coordinates), values)


def _first_relevances(likelihood: BlockLikelihood, count: int) -> Floats:
    """Among many covariates, the chain would be slow to come upon the few that go with the values."""
    ranks = np.argsort(np.argsort(likelihood.values, kind="stable"), kind="stable").astype(float)
    scaled = ScaledCovariates(count, 1.0)(likelihood.coordinates).reshape(len(ranks), count)
    correlations = (scaled * ((ranks - ranks.mean()) / ranks.std())[:, None]).mean(axis=0)
    return np.log1p(len(ranks) * correlations**2 / 4) / 2
