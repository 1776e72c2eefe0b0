"""Automatic simulation of the properties of a survey, together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, chunks
from ..averaging.data import PropertySamples
from ..averaging.fitting import find_posterior
from ..averaging.places import Covariates, Places
from ..formula import Formula, as_typed
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, listed, step, tr
from ..simulation.completion import MOST_SAMPLES, LinkedProperty
from ..simulation.joint import JointSimulator
from ..surveys.columns import Column
from ..surveys.groups import Groups
from ..surveys.valuerange import ValueRange, closed
from ..tasks import portion, run_task
from .automatic import AutomaticSettings, PropertyResult
from .groups import fields_by_map, krige_groups
from .jointruns import Simulated
from .propertymaps import PropertyMap

LEAST_SHARED = 6  # places' worth of knowledge of one property at the samples of another, to link the two
SHARED_PER_PREDICTOR = 8


def formula_of(text: str, columns: Sequence[Column], covariates: Covariates, feedback: Feedback) -> Formula | None:
    """Of the fields, and of any covariates that are rasters of numbers."""
    if not text.strip():
        return None
    fields = [column.name for column in columns]
    formula = Formula.parse(text, [*fields, *(name for name in _bands(covariates) if name not in fields)], feedback)
    if not set(formula.names) & set(fields):
        raise SoilGeostatError(tr("The formula has none of the fields. Use one of: {fields}.", fields=listed(fields)))
    return formula


def quantity_names(columns: Sequence[Column], groups: Groups | None, formula: Formula | None) -> list[str]:
    """Of what a simulation gives."""
    if formula is None:
        return list(fields_by_map(columns, groups))
    return [groups.name("value", code) for code in range(len(groups))] if groups else [formula.text]


def simulate_automatically(
    columns: Sequence[Column],
    groups: Groups | None,
    rows: Places,
    covariates: Covariates,
    settings: AutomaticSettings,
    formula: Formula | None,
    count: int,
    seed: int,
    feedback: Feedback = SILENT,
) -> tuple[Simulated, list[PropertyResult]]:
    """Each property is first mapped on its own, which judges it, and tells its values at the others' samples.

    Groups are drawn apart from each other.
    """
    for column in columns:
        if column.fault:
            raise SoilGeostatError(column.fault)
    kriged, outcomes = krige_groups(columns, groups, rows, covariates, settings, Stage(feedback, 0, 0.6))
    for outcome in outcomes:
        if outcome.fault:
            raise SoilGeostatError(f"{outcome.name}: {outcome.fault}")
    maps, size = list(kriged.maps), len(columns)
    order = sorted(range(len(maps)), key=lambda number: (number // size, -len(maps[number].posterior.data)))
    linked: list[LinkedProperty] = []
    for position, one in enumerate(maps[number] for number in order):
        earlier = {own: (maps[order[own]], linked[own]) for own in range(position - position % size, position)}
        stage = step(Stage(feedback, 0.6, 0.9), position, len(maps), f"{one.name}: " if one.name else "")
        linked.append(run_task(partial(_linked, one, earlier, covariates, stage), stage))
    simulator = run_task(lambda: JointSimulator(linked, count, seed), Stage(feedback, 0.9, 1))
    positions, fields = np.argsort(order).reshape(-1, size).tolist(), [column.name for column in columns]
    possible = [one.possible for one in linked]
    derive = _Derived(
        [dict(zip(fields, own)) for own in positions], _bands(covariates), possible, settings.total, formula
    )
    return Simulated(quantity_names(columns, groups, formula), simulator, covariates, derive, len(maps)), outcomes


def at_most(data: PropertySamples, feedback: Feedback) -> PropertySamples:
    """The samples that realisations honour."""
    kept = data.at_most(MOST_SAMPLES)
    if len(kept) < len(data):
        fault = tr("The realisations honour {kept:,} of the {count:,} samples, so their limits are wider than need be.")
        feedback.warn(fault.format(kept=len(kept), count=len(data)))
    return kept


def _linked(
    one: PropertyMap,
    earlier: Mapping[int, tuple[PropertyMap, LinkedProperty]],
    covariates: Covariates,
    feedback: Feedback,
) -> LinkedProperty:
    """With those of the `earlier` properties as regressors that are known well enough at its samples."""
    data, candidates = at_most(one.posterior.data, feedback), []
    for number, (other, linked) in earlier.items():
        with portion(0, 0.1):
            values, errors = _on_its_scale(other, linked, data.places)
        shared = np.maximum(1 - errors / (values.var() + errors.mean() + 1e-300), 0).sum()
        if shared >= LEAST_SHARED and values.std() > 0:
            correlation = np.corrcoef(values, one.posterior.transform.working(data.samples.values))[0, 1]
            candidates.append((-abs(correlation), number, shared, values, errors))
    candidates.sort(key=lambda candidate: candidate[:2])
    chosen = [own for rank, own in enumerate(candidates) if own[2] >= SHARED_PER_PREDICTOR * rank]
    predictors = tuple(own[1] for own in chosen)
    if chosen:
        values, errors = (np.column_stack([own[position] for own in chosen]) for position in (3, 4))
        data = replace(data, regressors=values, regressor_errors=errors)
        feedback.info(tr("It is drawn together with {names}.", names=listed([earlier[n][0].name for n in predictors])))
    elif earlier:
        feedback.warn(
            tr(
                "Too few of its samples lie at or near those of {names} to tell their correlation, so it is drawn "
                "apart. Measure them at the same places.",
                names=listed([other.name for other, _ in earlier.values()]),
            )
        )
    if not chosen:
        return LinkedProperty.alone(one.posterior, one.possible)
    with portion(0.1, 1):  # its model given the others is another than its model alone
        posterior = find_posterior(data, one.posterior.scaling, covariates)
    posterior.inflation = one.posterior.inflation
    return LinkedProperty(posterior, predictors, one.possible)


def _on_its_scale(kriged: PropertyMap, linked: LinkedProperty, places: Places) -> tuple[Floats, Floats]:
    """A property's values at some places, and their error variances, on the scale on which it predicts others."""
    found, transform = kriged.posterior.predict(places), kriged.posterior.transform
    low, high = (
        linked.posterior.transform.working(transform.back(found.mean + sign * np.sqrt(found.variance)))
        for sign in (-1, 1)
    )
    return (low + high) / 2, ((high - low) / 2) ** 2


def _bands(covariates: Covariates) -> list[str]:
    return [name for layer in covariates.layers for name in layer.names]


@dataclass(frozen=True)
class _Derived:
    """The fields, or else the `formula`. Each of the `groups` has the positions of its fields among those drawn."""

    groups: Sequence[Mapping[str, int]]
    bands: Sequence[str]
    possible: Sequence[ValueRange]
    total: float | None
    formula: Formula | None

    def __call__(self, properties: list[Floats], places: Places) -> list[Floats]:
        return [quantity for group in self.groups for quantity in self._of_group(group, properties, places)]

    def _of_group(self, group: Mapping[str, int], properties: list[Floats], places: Places) -> list[Floats]:
        values = {name: properties[position][0] for name, position in group.items()}
        if self.total is not None:
            ends = [self.possible[position].ends for position in group.values()]
            parts = np.array(list(values.values()))
            # In proportion to their size, so that a small part stays small.
            values = dict(zip(values, closed(parts, np.abs(parts), self.total, *np.transpose(ends))))
        if self.formula is None:
            return list(values.values())
        result, bands = np.empty_like(next(iter(values.values()))), dict(zip(self.bands, as_typed(places.numbers).T))
        for some in chunks(*result.shape):
            found = self.formula.of(bands | {name: own[some] for name, own in values.items()})
            result[some] = np.where(np.abs(found) < np.finfo(np.float32).max, found, np.nan)
        return [result]
