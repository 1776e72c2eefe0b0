"""The change of a property between two surveys, from one model of both."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri

from ..arrays import Floats, Integers
from ..averaging.data import PropertySamples
from ..averaging.fitting import find_posterior
from ..averaging.places import Covariates, Places, Scaling
from ..labels import class_key
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, listed, tr
from ..places.representative import are_rough, usual_spacing
from ..simulation.amounts import Amounts
from ..simulation.completion import LinkedProperty
from ..simulation.joint import JointSimulator
from ..surveys.columns import Column
from ..surveys.groups import Groups
from ..surveys.order import survey_named
from ..surveys.valuerange import ValueRange
from ..tasks import run_task
from .automatic import property_samples, weaknesses
from .automaticsimulation import at_most
from .jointruns import Simulated

AGAIN = 0.05  # of the usual spacing of the samples: within it, a place was sampled again
POWER = 0.8  # the chance with which a detectable change is shown


@dataclass(frozen=True)
class Surveys:
    """The `labels` of the two dates, the `places` of their samples, and how many of those are `paired`."""

    labels: tuple[str, str]
    places: tuple[Floats, Floats]
    paired: int

    @property
    def counts(self) -> tuple[int, int]:
        return len(self.places[0]), len(self.places[1])


@dataclass(frozen=True)
class TwoDates:
    """The `labels` of the groups before and after, and the `rows` of each."""

    labels: tuple[str, str]
    rows: tuple[Integers, Integers]

    @classmethod
    def of(cls, groups: Groups, before: object = None, after: object = None, feedback: Feedback = SILENT) -> TwoDates:
        """By default, the first group and the last."""
        if len(groups) < 2:
            fault = tr(
                "All samples are of '{label}', and a change needs two surveys. Check GROUP_FIELD and any filter."
            )
            raise SoilGeostatError(fault.format(label=groups.labels[0]))
        chosen = _code_of(before, groups), _code_of(after, groups)
        first, last = chosen[0] or 0, len(groups) - 1 if chosen[1] is None else chosen[1]
        if len(groups) == 2 and first == last and None in chosen:  # the other is left
            first, last = 1, 0
        if first == last:
            fault = tr("BEFORE and AFTER are both '{label}'. Choose two of: {labels}.")
            raise SoilGeostatError(fault.format(label=groups.labels[first], labels=listed(groups.labels)))
        dates = cls((groups.labels[first], groups.labels[last]), (groups.rows(first), groups.rows(last)))
        if chosen.count(None) == 2 or (None in chosen and len(groups) > 2):
            dates._warn_of_choice(groups, feedback)
        return dates

    def _warn_of_choice(self, groups: Groups, feedback: Feedback) -> None:
        facts = {"before": self.labels[0], "after": self.labels[1]}
        if not groups.in_order:
            told = tr(
                "Nothing tells the order of the surveys, so the change is taken from '{before}' to '{after}'. If that "
                "is the wrong way round, set BEFORE and AFTER."
            )
            feedback.warn(told.format(**facts))
        others = [label for label in groups.labels if label not in self.labels]
        if others:
            told = tr(
                "Only '{before}' and '{after}' are compared, and the {count} samples of {others} are left out. BEFORE "
                "and AFTER choose the two."
            )
            count = int((groups.codes >= 0).sum()) - sum(map(len, self.rows))
            feedback.warn(told.format(count=count, others=listed(others), **facts))


def simulate_change(
    column: Column,
    dates: TwoDates,
    rows: Places,
    covariates: Covariates,
    possible: ValueRange,
    count: int,
    seed: int,
    feedback: Feedback = SILENT,
) -> tuple[Simulated, Surveys]:
    """Realisations of after less before. They come in mirrored pairs, so that their mean is a smooth map."""
    if column.fault:
        raise SoilGeostatError(column.fault)
    before, after = (
        _survey(column[own], rows[own], Stage(feedback, 0, 0, f"{label}: "))
        for own, label in zip(dates.rows, dates.labels)
    )
    again, earlier = _sampled_again(before.samples.xy, after.samples.xy, feedback)
    data = at_most(_together(before, after, again, earlier), feedback)
    values = data.samples.values[~data.censored & ~are_rough(data.samples)]
    possible.check(values, feedback)
    scaling = run_task(lambda: Scaling(data.places, covariates.names, feedback), Stage(feedback, 0, 0.05))
    posterior = run_task(lambda: find_posterior(data, scaling, covariates), Stage(feedback, 0.05, 0.8))
    feedback.info(tr("Both surveys are modelled as {scale}.", scale=posterior.transform.describe()))
    linked = LinkedProperty.alone(posterior, possible.for_values(values))
    simulator = run_task(lambda: JointSimulator([linked], count, seed, mirrored=True), Stage(feedback, 0.8, 1))
    surveys = Surveys(dates.labels, (before.samples.xy, after.samples.xy), len(again))
    return Simulated([column.name], simulator, covariates, _difference, 2), surveys


def detectable(amounts: Amounts, confidence: float) -> Floats:
    """The mean change of each zone that these surveys would show, with the chance `POWER`."""
    return (ndtri((1 + confidence) / 2) + ndtri(POWER)) * amounts.means.std(axis=0)


def _code_of(label: object, groups: Groups) -> int | None:
    """None if no label is given."""
    code = survey_named(label, groups) if class_key(label) else None
    if class_key(label) and code is None:
        fault = tr("No sample is of '{label}'. For BEFORE and AFTER, choose from: {labels}.")
        raise SoilGeostatError(fault.format(label=label, labels=listed(groups.labels)))
    return code


def _survey(column: Column, rows: Places, feedback: Stage) -> PropertySamples:
    try:
        data = run_task(lambda: property_samples(column, rows, feedback), feedback)
    except SoilGeostatError as error:
        raise type(error)(f"{feedback.prefix}{error}") from error
    for reason in weaknesses(data):
        feedback.warn(tr("The map is unreliable: {reason}.", reason=reason))
    return data


def _sampled_again(before: Floats, after: Floats, feedback: Feedback) -> tuple[Integers, Integers]:
    """The later samples that repeat an earlier one, and those. No GPS finds the very same spot twice."""
    distance, nearest = cKDTree(before).query(after)
    mutual = cKDTree(after).query(before[nearest])[1] == np.arange(len(after))
    reach = AGAIN * min(usual_spacing(before), usual_spacing(after))
    again = np.flatnonzero(mutual & (distance <= reach))
    note = tr("{count} places were sampled again, to within {reach:.3g} units of length.")
    feedback.info(note.format(count=len(again), reach=reach))
    return again, nearest[again]


def _together(before: PropertySamples, after: PropertySamples, again: Integers, earlier: Integers) -> PropertySamples:
    """A sample that repeats another is at its very place, with its covariates."""
    rows = np.arange(len(before) + len(after))
    rows[len(before) + again] = earlier
    both = before.places.at_date(0) + after.places.at_date(1)
    places = replace(both[rows], dates=both.dates)
    samples = replace(before.samples + after.samples, xy=places.xy)
    return PropertySamples(samples, places, np.vstack([before.limits, after.limits]))


def _difference(properties: list[Floats], _: Places) -> list[Floats]:
    before, after = properties[0]
    return [after - before]
