"""Automatic simulation of the properties of a survey, together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, chunks
from ..averaging.data import PropertySamples
from ..averaging.maps import PropertyMap
from ..averaging.places import Covariates, Places
from ..averaging.posterior import find_posterior
from ..formula import Formula
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, listed, step, tr
from ..places.representative import fair_subset
from ..simulation.completion import LinkedProperty
from ..simulation.joint import JointSimulator
from ..surveys.columns import Column
from ..tasks import portion, run_task
from .automatic import AutomaticSettings, PropertyResult, krige_each
from .jointruns import Simulated

MOST_SAMPLES = 20_000
LEAST_SHARED = 6  # places' worth of knowledge of one property at the samples of another, to link the two
SHARED_PER_LEAD = 8
IN_THE_DRAWS = 1.1  # of the variance factor: with covariates, drawn models differ by more than their mean one shows


def formula_of(text: str, columns: Sequence[Column], covariates: Covariates, feedback: Feedback) -> Formula | None:
    """Of the fields, and of any covariates that are rasters of numbers."""
    if not text.strip():
        return None
    fields = [column.name for column in columns]
    formula = Formula.parse(text, [*fields, *(name for name in _bands(covariates) if name not in fields)], feedback)
    if not set(formula.names) & set(fields):
        raise SoilGeostatError(tr("The formula has none of the fields. Use one of: {fields}.", fields=listed(fields)))
    return formula


def simulate_automatically(
    columns: Sequence[Column],
    rows: Places,
    covariates: Covariates,
    settings: AutomaticSettings,
    formula: Formula | None,
    count: int,
    seed: int,
    feedback: Feedback = SILENT,
) -> tuple[Simulated, list[PropertyResult]]:
    """Each property is first mapped on its own, which judges it, and tells its values at the others' samples."""
    for column in columns:
        if column.fault:
            raise SoilGeostatError(column.fault)
    kriged, outcomes = krige_each(columns, rows, covariates, settings, Stage(feedback, 0, 0.6))
    for outcome in outcomes:
        if outcome.fault:
            raise SoilGeostatError(f"{outcome.name}: {outcome.fault}" if len(columns) > 1 else outcome.fault)
    maps, linked = sorted(kriged.maps, key=lambda one: -len(one.predictor.data)), list[LinkedProperty]()
    for number, one in enumerate(maps):
        stage = step(Stage(feedback, 0.6, 0.9), number, len(maps), f"{one.name}: " if one.name else "")
        linked.append(run_task(partial(_linked, one, list(zip(maps, linked)), covariates, stage), stage))
    simulator = run_task(lambda: JointSimulator(linked, count, seed), Stage(feedback, 0.9, 1))
    names = [column.name for column in columns]
    derive = _Derived([one.name for one in linked], names, _bands(covariates), settings.total, formula)
    return Simulated([formula.text] if formula else names, simulator, covariates, derive, len(names)), outcomes


def at_most(data: PropertySamples, feedback: Feedback) -> PropertySamples:
    """The samples that realisations honour."""
    if len(data) <= MOST_SAMPLES:
        return data
    kept = fair_subset(data.samples.xy, MOST_SAMPLES)
    fault = tr("The realisations honour {kept:,} of the {count:,} samples, so their limits are wider than need be.")
    feedback.warn(fault.format(kept=len(kept), count=len(data)))
    return data[kept]


def _linked(
    one: PropertyMap, earlier: Sequence[tuple[PropertyMap, LinkedProperty]], covariates: Covariates, feedback: Feedback
) -> LinkedProperty:
    """With those of the `earlier` properties as regressors that are known well enough at its samples."""
    data, candidates = at_most(one.predictor.data, feedback), []
    for number, (other, lead) in enumerate(earlier):
        with portion(0, 0.1):
            values, errors = _on_its_scale(other, lead, data.places)
        shared = np.maximum(1 - errors / (values.var() + errors.mean() + 1e-300), 0).sum()
        if shared >= LEAST_SHARED and values.std() > 0:
            correlation = np.corrcoef(values, one.predictor.transform.working(data.samples.values))[0, 1]
            candidates.append((-abs(correlation), number, shared, values, errors))
    candidates.sort(key=lambda candidate: candidate[:2])
    chosen = [own for rank, own in enumerate(candidates) if own[2] >= SHARED_PER_LEAD * rank]
    leads = tuple(own[1] for own in chosen)
    if chosen:
        values, errors = (np.column_stack([own[position] for own in chosen]) for position in (3, 4))
        data = replace(data, regressors=values, regressor_errors=errors)
        feedback.info(tr("It is drawn together with {names}.", names=listed([earlier[n][0].name for n in leads])))
    elif earlier:
        feedback.warn(
            tr(
                "Too few of its samples lie at or near those of {names} to tell their correlation, so it is drawn "
                "apart. Measure them at the same places.",
                names=listed([other.name for other, _ in earlier]),
            )
        )
    with portion(0.1, 1):
        posterior = find_posterior(data, one.predictor.scaling, covariates)
    factor = one.predictor.variance_factor / (IN_THE_DRAWS if one.predictor.scaling.names else 1)
    return LinkedProperty(one.name, posterior, leads, one.possible, factor)


def _on_its_scale(kriged: PropertyMap, lead: LinkedProperty, places: Places) -> tuple[Floats, Floats]:
    """A property's values at some places, and their error variances, on the scale on which it leads others."""
    found, transform = kriged.predictor.at_places(places), kriged.predictor.transform
    low, high = (
        lead.posterior.transform.working(transform.back(found.mean + sign * np.sqrt(found.variance)))
        for sign in (-1, 1)
    )
    return (low + high) / 2, ((high - low) / 2) ** 2


def _bands(covariates: Covariates) -> list[str]:
    return [name for layer in covariates.layers for name in layer.names]


@dataclass(frozen=True)
class _Derived:
    """From properties in the order in which they are `drawn`: those with these `names`, or else the `formula`."""

    drawn: Sequence[str]
    names: Sequence[str]
    bands: Sequence[str]
    total: float | None
    formula: Formula | None

    def __call__(self, properties: list[Floats], places: Places) -> list[Floats]:
        values = {name: own[0] for name, own in zip(self.drawn, properties)}
        if self.total is not None:
            factors = self.total / np.maximum(sum(values.values()), 1e-30)
            values = {name: own * factors for name, own in values.items()}
        if self.formula is None:
            return [values[name] for name in self.names]
        result, bands = np.empty_like(properties[0][0]), dict(zip(self.bands, places.numbers.T))
        for some in chunks(*result.shape):
            found = self.formula.of(bands | {name: own[some] for name, own in values.items()})
            result[some] = np.where(np.abs(found) < np.finfo(np.float32).max, found, np.nan)
        return [result]
