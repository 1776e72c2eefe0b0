"""Models drawn in proportion to how well they explain the samples.

The models have too many parameters for a grid, so a seeded Markov chain walks among them. Each step is one of
Crank and Nicolson, which leaves the normal prior as it is, so the likelihood alone decides on it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..kriging.regression import Regression
from ..tasks import checkpoint, paced
from ..transforms import CurvedScale, PowerTransform
from .blur import Blurs
from .data import PropertySamples, draw_between, working_limits
from .family import STRETCH, Family
from .layout import Layout
from .likelihood import BlockLikelihood, Evidence
from .model import Model
from .places import Scaling
from .start import Start, likeliest_start

SETTLING = 8  # the fewest sweeps whose models are not kept
LONGEST_STRIDE = 2.5  # radians; past a right angle a score swings to its other side, and the average settles sooner
TEMPERING = 0.85  # the power of the likelihood: no soil is quite Gaussian, so it would be too sure


@dataclass(frozen=True)
class Effort:
    """The `sweeps` of a chain without covariates and with them, and the most `blocks` of samples that it sees."""

    sweeps: tuple[int, int]
    blocks: int


IN_FULL = Effort((80, 100), 16)  # the chance in the average then adds about 0.3% to the RMSE
QUICKLY = Effort((24, 20), 5)  # and then under 1%


def run_chain(
    data: PropertySamples, scaling: Scaling, effort: Effort, blurs: Blurs, scale: CurvedScale | None = None
) -> Chain:
    """On one `scale`, or else on all the candidates."""
    chain, sweeps = Chain(data, scaling, effort.blocks, blurs, scale), effort.sweeps[bool(scaling.names)]
    if chain.likelihood.shape[0] > 1:  # many samples leave fewer likely models to average over
        sweeps = max(round(sweeps / math.sqrt(chain.likelihood.shape[0])), min(sweeps, 3 * SETTLING))
    chain.run(sweeps)
    return chain


@dataclass(frozen=True)
class ChainState:
    """After a sweep: the `model`, and the `chances` of the transforms under it.

    One of those was drawn, the one numbered `scale`. The expected `sill` and the `regression` are on that.
    `values` are the samples', with those drawn for the censored ones.
    """

    model: Model
    chances: Floats
    scale: int
    sill: float
    regression: Regression
    values: Floats


class Chain:
    """It moves a model's `scores`. Each step sums over all the transforms. `states` are those after settling."""

    def __init__(
        self, data: PropertySamples, scaling: Scaling, blocks: int, blurs: Blurs, scale: CurvedScale | None = None
    ) -> None:
        self.data, self.rng = data, np.random.default_rng(0)
        self.transforms: Sequence[CurvedScale] = [scale] if scale else PowerTransform.candidates(data.samples)
        single = data.places.dates is None  # a change is a small difference of large values
        self.likelihood = likelihood = BlockLikelihood(data, scaling, self.transforms, blocks, single)
        self.family = Family(
            likelihood.data.samples.xy, len(scaling.numbers), len(scaling.classes), blurs, data.places.dates is not None
        )
        self.scores = np.zeros(self.family.size)
        self.scores[self.family.relevances] = _first_relevances(likelihood, scaling.layout(data.places))
        self.states: list[ChainState] = []
        self.strides = np.full(self.family.size, min(1.5, 10 / math.sqrt(likelihood.freedom)))
        self.evidence = likelihood.of(self.family.model(self.scores, self.transforms[0]))
        if likelihood.shape[0] > 1 and len(scaling.numbers) > 1:
            self.scores = self.family.scores_near(_start(likelihood, self.evidence))
            self.evidence = likelihood.of(self.family.model(self.scores, self.transforms[0]))

    def run(self, sweeps: int) -> None:
        """Many samples may lead far from the start, and settling then takes longer."""
        trace: list[float] = []
        many = self.likelihood.shape[0] > 1
        for number in paced(range(sweeps)):
            early = many and not self.states and SETTLING <= number < sweeps - SETTLING
            settling = number < SETTLING or (early and trace[-1] > trace[-4] + 3)
            state = self.sweep(settling)
            if not settling:
                self.states.append(state)
            trace.append(_over_all_transforms(self.evidence))

    def sweep(self, settling: bool) -> ChainState:
        """Try a change in everything."""
        for move in self.family.moves(self.rng):
            checkpoint()
            accepted = self._step(move)
            if settling:
                self.strides[move] = np.clip(self.strides[move] * (1.4 if accepted else 0.75), 0.03, LONGEST_STRIDE)
        weights = np.exp(TEMPERING * (self.evidence.likelihoods - self.evidence.likelihoods.max()))
        weights /= weights.sum()
        scale = int(np.searchsorted(np.cumsum(weights)[:-1], self.rng.random()))
        regression = self.likelihood.regression(self.evidence, scale)
        self._update(scale, regression)
        sill = float(self.evidence.sills[scale])
        return ChainState(self.evidence.model, weights, scale, sill, regression, self.likelihood.values)

    def _step(self, move: list[int]) -> bool:
        scores, strides = self.scores.copy(), self.strides[move]
        # A slight anisotropy hardly changes the likelihood, so its strides grow too long ever to reach a strong one.
        if STRETCH in move and strides[0] > math.pi / 2 and self.rng.random() < 1 / 2:
            strides = strides / 4
        scores[move] = np.cos(strides) * scores[move] + np.sin(strides) * self.rng.standard_normal(len(move))
        evidence = self.evidence
        if self.family.differ(scores, self.scores):
            try:
                evidence = self.likelihood.of(self.family.model(scores, self.transforms[0]), self.evidence)
            except np.linalg.LinAlgError:  # a nugget so small that rounding hides it
                return False
        gain = _over_all_transforms(evidence) - _over_all_transforms(self.evidence)
        accepted = math.log(1 - self.rng.random()) < gain
        if accepted:
            self.scores, self.evidence = scores, evidence
        return accepted

    def _update(self, scale: int, regression: Regression) -> None:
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
    return float(np.logaddexp.reduce(TEMPERING * evidence.likelihoods))


def _start(likelihood: BlockLikelihood, evidence: Evidence) -> Start:
    """On the scale that suits the `evidence` best."""
    values = likelihood.transforms[int(evidence.likelihoods.argmax())].working(likelihood.values)
    values = ((values - values.mean()) / (values.std() + 1e-150)).reshape(likelihood.shape)
    return likeliest_start(likelihood.coordinates[..., :2], evidence.model.covariates(likelihood.coordinates), values)


def _first_relevances(likelihood: BlockLikelihood, layout: Layout) -> Floats:
    """Among many covariates, the chain would be slow to come upon the few that go with the values."""
    ranks = np.argsort(np.argsort(likelihood.values, kind="stable"), kind="stable").astype(float)
    scaled = likelihood.coordinates[..., layout.columns("normal_scores")].reshape(len(ranks), layout.numbers)
    correlations = (scaled * ((ranks - ranks.mean()) / ranks.std())[:, None]).mean(axis=0)
    return np.log1p(len(ranks) * correlations**2 / 4) / 2
