"""The two or three plain sentences that a report starts with: what was made, how good it is, and what to do."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.messages import tr
from .names import heading, listing
from .page import amount, rounded

if TYPE_CHECKING:  # or every run would load every method
    from ...core.classes.prediction import ClassScores
    from ...core.kriging.automatic import VariogramChoice
    from ...core.methods.verdict import Verdict
    from ...core.sampling.estimation import Row
    from ...core.sampling.pairvariogram import PairFit, PairLag
    from ...core.soilmaps.zones import Delineations
    from ...core.surveys.survey import Survey

FEW_TO_SCORE = 10  # samples


def of_map(survey: Survey, verdict: Verdict, unit: str) -> list[str]:
    made, found = (
        tr("{field} was mapped from {count:,} samples.", field=survey.field, count=len(survey.samples)),
        verdict.found,
    )
    if not verdict.judged:
        return [made, found.verdict()]
    text = tr("In cross-validation its typical error is {rmse}, against {plain} for the plain mean.")
    if verdict.scale.log:
        text = tr("In cross-validation the typical error of the logs is {rmse}, against {plain} for their plain mean.")
        unit = ""
    rmse, plain = (amount(found.rmse(estimates), unit) for estimates in (found.matched.mean, found.means))
    return [made, text.format(rmse=rmse, plain=plain), found.verdict(verdict.exceedance)]


def from_areas(field: str, count: int) -> str:
    return tr("{field} was mapped from the values of {count:,} polygons.", field=field, count=count)


def of_areas_alone(field: str, count: int) -> list[str]:
    return [
        from_areas(field, count),
        tr("Without samples the map cannot be checked, and it is smoother than the soil."),
        tr("Take some samples before you act on its pattern within a polygon."),
    ]


def of_comparison(field: str, rows: Sequence[Row], map_helped: bool, unit: str) -> list[str]:
    """From the table of the methods."""
    best = next(row for row in rows if row["note"] == tr("best"))
    plain = next(row for row in rows if row["method"] == "global_mean")
    made = tr(
        "{count} methods were tried on {field}, and {name} was chosen.",
        count=len(rows),
        field=field,
        name=best["method"],
    )
    good = tr(
        "Its typical error is {rmse}, against {plain} for the plain mean.",
        rmse=amount(best["rmse"], unit),
        plain=amount(plain["rmse"], unit),
    )
    if plain["diff_lower"] <= 0:
        advice = tr(
            "That is no clear gain, so take more samples or add covariates before you act on the map's pattern."
        )
    elif map_helped:
        advice = tr("That is a clear gain, and the soil map helped.")
    else:
        advice = tr("That is a clear gain.")
    return [made, good, advice]


def of_variogram(survey: Survey, choice: VariogramChoice, unit: str) -> list[str]:
    model, found = choice.model, choice.chosen.validation
    made = tr("A variogram was fitted to {count:,} samples of {field}.", count=len(survey.samples), field=survey.field)
    if model.structures and model.bounded:
        made = tr(
            "{count:,} samples of {field} are alike up to about {reach} {unit} apart, and {share:.0%} of their "
            "variance is too fine for any map.",
            count=len(survey.samples),
            field=survey.field,
            reach=rounded(model.practical_range),
            unit=unit,
            share=model.nugget / model.sill,
        )
    sd = float(found.observed.std())
    good = tr("Kriging with this variogram has a typical error of {rmse}, against a standard deviation of {sd}.")
    advice = tr("Check in the plot that the curve follows the first dots, which matter most.")
    if found.rmse > 0.95 * sd:
        advice = tr("That gains little: take samples closer together, or use covariates or a soil map.")
    return [made, good.format(rmse=rounded(found.rmse), sd=rounded(sd)), advice]


def of_unit_means(field: str, classes: int, correlation: float) -> list[str]:
    made = tr("The mean of {field} was estimated for each of {count} classes.", field=field, count=classes)
    if not np.isfinite(correlation):
        return [made, tr("There are too few classes or samples to tell how much the map explains.")]
    good = tr("The classes explain {share:.0%} of its variance.", share=max(correlation, 0.0))
    poor = tr("That is little: map it from the samples, and not from these means.")
    return [made, good, poor if correlation < 0.2 else tr("So the map is worth using beside the samples.")]


def of_delineations(field: str, delineations: Delineations) -> list[str]:
    counts = Counter(delineation.type for delineation in delineations.values())
    made = tr("The map's boundaries were judged by {field}, for each pair of classes.", field=field)
    found = "; ".join(f"{count} {heading(kind).lower()}" for kind, count in counts.most_common())
    advice = tr("Kriging with delineations (OKPD) can use the sharp ones.")
    if not {"accurate", "inaccurate"} & set(counts):
        advice = tr(
            "None is sharp, so the map will add little to kriging, unless more samples near the lines show otherwise."
        )
    return [made, tr("Found: {found}.", found=found), advice] if counts else [made, advice]


def of_classes(field: str, count: int, found: ClassScores, prior: ClassScores, with_map: bool) -> list[str]:
    made = tr("The classes of {field} were mapped from {count:,} samples.", field=field, count=count)
    return [made, *_skill(found, prior, with_map)]


def of_components(field: str) -> list[str]:
    return [
        tr("The classes of {field} were mapped from the components of the map's units.", field=field),
        tr("Without samples the map cannot be checked, and it does not say where in a unit each component lies."),
        tr("Use the probabilities, since the likeliest class hides the other components."),
    ]


def of_class_realisations(
    field: str, count: int, scores: tuple[ClassScores, ClassScores] | None, with_map: bool, components: bool
) -> list[str]:
    made = tr("{count:,} possible maps of {field} were drawn.", count=count, field=field)
    if scores:
        return [made, *_skill(*scores, with_map)]
    if components:
        return [made, tr("Each unit has its components in the legend's shares, but where they lie in it is chance.")]
    return [made, _unconditional()]


def of_realisations(field: str, count: int, conditional: bool) -> list[str]:
    made = tr("{count:,} possible maps of {field} were drawn.", count=count, field=field)
    good = tr(
        "Each honours the samples, and their spread shows the uncertainty of the soil, not that of the variogram."
    )
    advice = tr("If their histograms below differ much from the samples', try a transform.")
    return [made, good if conditional else _unconditional(), advice]


def of_summary(subject: str, count: int) -> list[str]:
    made = tr("{count:,} realisations of {field} were summarised.", count=count, field=subject)
    if count < 100:
        return [
            made,
            tr("With so few, limits and probabilities are rough."),
            tr("Draw 100 or more before you act on them."),
        ]
    return [
        made,
        tr("That is enough for limits and probabilities, which are then as good as the model behind the realisations."),
    ]


def of_means(field: str, whole: Row, confidence: float) -> list[str]:
    made = tr(
        "The mean of {field} over the area is {mean}, from {count:,} points.",
        field=field,
        mean=rounded(whole["mean"]),
        count=whole["n"],
    )
    good = tr(
        "With {level:.0%} confidence it lies between {lower} and {upper}.",
        level=confidence,
        lower=rounded(whole["lower"]),
        upper=rounded(whole["upper"]),
    )
    return [made, good, tr("Four times as many points would halve that interval.")]


def of_accuracy(rows: Sequence[Row]) -> list[str]:
    made = tr(
        "A probability sample of {count:,} points was used to check {names}.",
        names=listing([row["map"] for row in rows]),
        count=rows[0]["n"],
    )
    if "purity" in rows[0]:
        best = max(rows, key=lambda row: row["purity"])
        good = tr("{name} has the right class in {share:.0%} of the area.", name=best["map"], share=best["purity"])
    else:
        best = min(rows, key=lambda row: row["rmse"])
        good = tr("{name} has a typical error of {rmse}.", name=best["map"], rmse=rounded(best["rmse"]))
    return [made, good, tr("If that is too poor for your purpose, add these points to the samples and map again.")]


def of_updates(for_points: str, for_mean: str) -> list[str]:
    return [
        tr("Four ways to spend the budget on the old map were compared."),
        tr(
            "For values at points the best is {points}, and for the area's mean {mean}.",
            points=heading(for_points).lower(),
            mean=heading(for_mean).lower(),
        ),
        tr("Where the errors below are close, take the one that is easier to do."),
    ]


def of_density(spacing: float, unit: str) -> list[str]:
    made = tr("The quality of a map was worked out for sampling grids with the spacings below.")
    good = tr("No spacing is chosen: give a target that can be met, or read one from the table.")
    if np.isfinite(spacing):
        good = tr("The spacing to take is {spacing} {unit}.", spacing=rounded(spacing), unit=unit)
    return [
        made,
        good,
        tr("The figures are only as good as the variogram, so allow a margin if that rests on few samples."),
    ]


def of_pairs(field: str, fit: PairFit, lags: Sequence[PairLag]) -> list[str]:
    pairs = sum(len(lag.halves) for lag in lags)
    made = tr(
        "A variogram of {field} was fitted to {pairs:,} random pairs at {count} lags.",
        field=field,
        pairs=pairs,
        count=len(lags),
    )
    if not np.isfinite(fit.p_value):
        return [made, tr("There are too few lags to test the fit."), tr("Add one or two before you rely on its shape.")]
    if fit.p_value < 0.05:
        return [made, tr("It misses the lags by more than chance."), tr("Look for outliers, or try the log transform.")]
    return [made, tr("It fits the lags to within their errors.")]


def _skill(found: ClassScores, prior: ClassScores, with_map: bool) -> list[str]:
    rival = tr("the soil map alone") if with_map else tr("always naming the commonest")
    good = tr(
        "In cross-validation the likeliest class is right at {share:.0%} of the samples, against {plain:.0%} for "
        "{rival}.",
        share=found.purity,
        plain=prior.purity,
        rival=rival,
    )
    if len(found.codes) < FEW_TO_SCORE:
        return [good, tr("So few samples hardly check the map: take more.")]
    if found.brier > 0.95 * prior.brier:
        return [good, tr("The samples add little to that: take more, or merge rare classes.")]
    return [good, tr("Where no class is clearly the likeliest, use the probabilities.")]


def _unconditional() -> str:
    return tr("They show the kind of pattern only, and say nothing of any one place.")
