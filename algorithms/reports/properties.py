"""The report on several properties that were mapped automatically."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ...core.arrays import subset
from ...core.messages import tr
from ...core.methods.automatic import PropertyResult
from ...core.places.reach import Beyond
from ...core.surveys.units import with_unit
from ...core.validation.crossvalidation import POOR, Validation
from ...core.variograms.models import Variogram
from .names import listing
from .page import Percent, Plot, Section, Table, literal
from .samples import draw_against

MOST_PANELS = 24


def opening(outcomes: Sequence[PropertyResult], covariates: int) -> list[str]:
    """What was mapped, how well, and what to do about the poor maps."""
    found = {one.name: one for one in outcomes if one.assessment}
    poor = [name for name, one in found.items() if one.grade in POOR]
    failed = [one.name for one in outcomes if one.name not in found]
    first = tr("Mapped {names} from up to {count:,} samples and the covariates below.")
    if not covariates:
        first = tr("Mapped {names} from up to {count:,} samples.")
    sentences = [first.format(names=listing(list(found)), count=max(o.count for o in outcomes))]
    if len(found) == 1:
        sentences.append(next(iter(found.values())).verdict)
    elif poor:
        fault = tr(
            "Do not act on the pattern of {names}, which cross-validation does not bear out: take more samples, or "
            "add covariates."
        )
        sentences.append(fault.format(names=", ".join(poor)))
    else:
        sentences.append(
            tr("In cross-validation every map says more than the mean of its samples; the table says how much.")
        )
    if failed:
        sentences.append(tr("There is no map of {names}.", names=", ".join(failed)))
    return sentences


def summary_section(
    outcomes: Sequence[PropertyResult], confidence: float, units: Mapping[str, str], beyond: Mapping[str, Beyond]
) -> Section:
    header = [tr("Property"), tr("Samples"), tr("Error"), tr("Standard deviation"), tr("Error over SD")]
    header += [
        tr("Rank correlation"),
        tr("Within {level:.0%} limits", level=confidence),
        tr("What helped"),
        tr("Verdict"),
    ]
    keys = ("field", "samples", "rmse", "sd", "rmse_to_sd", "rank_corr", "coverage", "helped", "verdict")
    rows = []
    for outcome in outcomes:
        row = outcome.row(beyond.get(outcome.name))
        row |= {"field": with_unit(outcome.name, units[outcome.name]), "coverage": Percent(row["coverage"])}
        rows.append([row[key] for key in keys])
    text = tr(
        "The error is the root mean square in cross-validation, in the units of the property. Each sample was "
        "predicted "
        "without it, by models that were learned without it. A map that says nothing has an error of about the "
        "standard deviation, and a rank correlation of about 0 or less."
    )
    return Section("", [Table(header, rows), text])


def validation_section(outcomes: Sequence[PropertyResult]) -> Section:
    found = [(one.name, one.assessment.found) for one in outcomes if one.assessment][:MOST_PANELS]
    panels = [partial(_draw_validation, *one) for one in found]
    return Section(tr("Cross-validation"), [Plot(tr("Cross-validation"), panels, 3, 2.9)])


def models_section(outcomes: Sequence[PropertyResult], unit: str) -> Section:
    text = tr(
        "The mean of the likely models. Its variance is split into what no map can show (the nugget), what varies in "
        "space, and what goes with the covariates. The power of the values is 1 for no transform and 0 for logs."
    )
    header = [
        tr("Property"),
        tr("Power"),
        tr("Nugget"),
        tr("In space"),
        tr("With covariates"),
        tr("Practical range ({unit})", unit=unit),
    ]
    rows = []
    for one in outcomes:
        if one.model:
            shares = [one.model.variogram.nugget, one.model.spatial, float(one.model.effects.sum())]
            percents = [Percent(share / sum(shares)) for share in shares]
            rows.append([one.name, one.power, *percents, _reach(one.model.variogram)])
    return Section(tr("Models"), [text, Table(header, rows)])


def _reach(variogram: Variogram) -> float:
    """The mean of the structures' practical ranges, by their sills."""
    return sum(s.sill * s.practical_range for s in variogram.structures) / (variogram.sill - variogram.nugget)


def _draw_validation(name: str, found: Validation, axes: Any) -> None:
    shown = subset(len(found), 2000)
    draw_against(found.samples.values[shown], found.matched.mean[shown], tr("Observed"), tr("Predicted"), axes)
    axes.set_title(literal(name), fontsize=10)
