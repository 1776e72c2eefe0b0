"""Report sections on variograms."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.kriging.automatic import Candidate, VariogramChoice
from ...core.messages import tr
from ...core.tasks import paced
from ...core.variograms.lags import DIRECTIONS, Lags, SampleVariogram
from ...core.variograms.models import Variogram
from ...core.variograms.text import format_model
from .colours import DATA, MODEL
from .names import family_names
from .page import Plot, Section, Table, literal

MOST_PANELS = 18


def model_section(model: Variogram, lags: Lags, estimator: str, unit: str, heading: str = "") -> Section:
    """The model in use beside the sample variogram, over all directions and in four."""
    overall, by_direction = [lags.estimate(estimator, directional) for directional in paced((False, True))]
    title = tr("All directions ({estimator}), with pair counts", estimator=estimator)
    panels = [
        partial(draw_variogram, overall, model, title, unit),
        partial(_draw_directions, by_direction, model, unit),
    ]
    return Section(heading or tr("Variogram"), [_model_table({tr("Used"): model}, unit), Plot(tr("Variogram"), panels)])


def candidates_section(candidates: Sequence[Candidate], chosen: Candidate, unit: str) -> Section:
    """Every family of model, fitted to the same lags."""
    rows = [
        (family_names()[c.fit.family], _short(c.model), c.fit.aic, c.validation.rmse, c.validation.median_theta)
        for c in candidates
    ]
    position = next((number for number, c in enumerate(candidates) if c.fit.family == chosen.fit.family), None)

    def draw(axes: Any) -> None:
        lags = candidates[0].lags
        draw_variogram(lags, None, tr("Candidate models"), unit, axes)
        distance = np.linspace(0, lags.distance.max(), 200)[1:]
        for number, candidate in enumerate(candidates):
            width = 2.5 if number == position else 0.8
            axes.plot(distance, candidate.fit.model.gamma(distance), linewidth=width, label=rows[number][0])
        axes.legend(fontsize=8, ncol=2, loc="lower right")

    header = [tr("Family"), tr("Model"), tr("AIC"), tr("Cross-validation RMSE"), tr("Median θ")]
    text = tr(
        "All families, fitted without anisotropy by weighted least squares; a lower AIC is a better fit. The automatic "
        "choice is the exponential or the spherical model, or the Matérn or the double spherical if its AIC is no "
        "more than 2 above theirs: whichever has the lowest error in cross-validation."
    )
    return Section(
        tr("Candidate models"), [text, Plot(tr("Candidate models"), [draw], 1, 4.2), Table(header, rows, position)]
    )


def estimators_section(choice: VariogramChoice) -> Section:
    """The best model of each estimator, and how it cross-validates."""
    rows = [
        (c.estimator, _short(c.model), c.validation.rmse, c.validation.mean_theta, c.validation.median_theta)
        for c in choice.by_estimator
    ]
    text = tr(
        "θ is the squared error of cross-validation over the kriging variance. With the right variogram its median is "
        "0.455, even if a few samples are outliers (Lark 2000). The estimator nearest to that is chosen, unless its "
        "RMSE is more than 1% above Matheron's. That condition is waived if the bulk of the values is symmetric and "
        "Matheron's median is under half of 0.455."
    )
    header = [tr("Estimator"), tr("Model"), tr("Cross-validation RMSE"), tr("Mean θ"), tr("Median θ")]
    return Section(
        tr("Estimators"), [text, Table(header, rows, [row[0] for row in rows].index(choice.chosen.estimator))]
    )


def classes_section(
    models: Mapping[str, Variogram], fitted: Sequence[tuple[str | None, VariogramChoice]], unit: str
) -> Section:
    """The model of each class, and plots of those that were `fitted` here."""
    panels = [
        partial(
            draw_variogram,
            choice.lags.estimate(choice.chosen.estimator),
            choice.model,
            (name or tr("Pooled"))[:45],
            unit,
        )
        for name, choice in fitted[:MOST_PANELS]
    ]
    plots = [Plot(tr("Variograms within classes"), panels, 3, 2.8)] if panels else []
    return Section(tr("Variograms within classes"), [_model_table(models, unit), *plots])


def draw_variogram(lags: SampleVariogram, model: Variogram | None, title: str, unit: str, axes: Any) -> None:
    """Lags as dots with their pair counts, and a model along its longest and shortest range."""
    axes.scatter(lags.distance, lags.gamma, s=16, color=DATA, zorder=3)
    if len(lags) <= 30:
        for number, (count, *place) in enumerate(zip(lags.pairs, lags.distance, lags.gamma)):
            offset = (0, 5 if number % 2 else -10)
            axes.annotate(str(count), place, xytext=offset, textcoords="offset points", fontsize=6, ha="center")
    if model and len(lags):
        distance = np.linspace(0, lags.distance.max(), 200)[1:]
        axes.plot(distance, model.gamma(distance), color=MODEL)
        if not model.isotropic:
            angle = next(structure.angle for structure in model.structures if structure.ratio < 1)
            axes.plot(distance, model.gamma(distance, angle + 90), color=MODEL, linestyle="--")
    label_variogram(axes, title, unit, lags.gamma.max(initial=0.0))


def label_variogram(axes: Any, title: str, unit: str, highest: float) -> None:
    axes.set(
        xlabel=tr("Distance ({unit})", unit=unit), ylabel=tr("Semivariance"), xlim=0, ylim=(0, 1.25 * highest or None)
    )
    axes.set_title(literal(title), fontsize=10)


def _draw_directions(lags: SampleVariogram, model: Variogram, unit: str, axes: Any) -> None:
    for number, direction in enumerate(DIRECTIONS):
        own = lags.direction == direction
        axes.scatter(lags.distance[own], lags.gamma[own], s=12, color=f"C{number}", label=f"{direction:.0f}°")
        distance = np.linspace(0, lags.distance.max(initial=0.0), 200)[1:]
        axes.plot(distance, model.gamma(distance, direction), color=MODEL if model.isotropic else f"C{number}")
    axes.legend(fontsize=8, ncol=2, loc="lower right")
    label_variogram(axes, tr("By direction, clockwise from north"), unit, lags.gamma.max(initial=0.0))


def _short(model: Variogram) -> str:
    """To three digits."""
    return re.sub(r"\d[\d.]*(e[-+]?\d+)?", lambda match: f"{float(f'{float(match[0]):.3g}'):g}", format_model(model))


def _model_table(models: Mapping[str, Variogram], unit: str) -> Table:
    """One row, if all are the same."""
    models = (
        {tr("All classes"): next(iter(models.values()))} if len(set(models.values())) == 1 < len(models) else models
    )
    return Table(
        ["", tr("Model"), tr("Nugget"), tr("Sill"), tr("Practical range ({unit})", unit=unit)],
        [(name, _short(m), m.nugget, m.sill, m.practical_range) for name, m in models.items()],
    )
