"""Report sections on the samples: their distribution, and how well they predict each other."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from scipy.special import ndtri

from ...core.arrays import Floats, subset
from ...core.kriging.crossvalidation import EXPECTED_MEDIAN, CrossValidation
from ...core.messages import tr
from ...core.transforms import Transform, octile_skew, skewness, transform_advice
from .colours import DATA, GUIDE
from .page import Plot, Section, Table, literal, rounded


def distribution_section(field: str, values: Floats, transform: Transform) -> Section:
    """Histograms and skewness of the values and of their logs, with advice on the transform."""
    scales = {field: values}
    if (values + transform.shift).min() > 0:
        shifted = f"{field} + {transform.shift:g}" if transform.shift else field
        scales[f"ln({shifted})"] = np.log(values + transform.shift)
    header = [
        "",
        tr("Count"),
        tr("Lowest"),
        tr("Median"),
        tr("Mean"),
        tr("Highest"),
        tr("SD"),
        tr("Skewness"),
        tr("Octile skew"),
    ]
    rows = [
        (name, len(v), v.min(), np.median(v), v.mean(), v.max(), v.std(ddof=1), skewness(v), octile_skew(v))
        for name, v in scales.items()
    ]
    plot = Plot(tr("Histogram"), [partial(draw_histogram, v, name) for name, v in scales.items()], height=2.8)
    advice = tr("This run used the log transform.") if transform.log else transform_advice(values)
    return Section(tr("Distribution"), [plot, Table(header, rows), advice])


def validation_section(
    validation: CrossValidation, transform: Transform, radius: float = 0.0, learned: bool = False
) -> Section:
    """Errors at samples held out with others up to `radius` away, against what the variogram expects of them."""
    rows = [
        (tr("Mean error"), validation.errors.mean(), 0.0),
        (tr("Root mean squared error"), validation.rmse, ""),
        (tr("Mean θ (squared error over kriging variance)"), validation.mean_theta, 1.0),
        (tr("Median θ"), validation.median_theta, EXPECTED_MEDIAN),
        (tr("Share of samples within normal 90% limits"), validation.coverage, 0.9),
    ]
    shown = subset(len(validation.observed), 5000)
    panels = [
        partial(draw_against, validation.observed[shown], validation.predicted[shown], tr("Observed"), tr("Predicted")),
        partial(_draw_quantiles, validation.standardised[shown]),
    ]
    text = tr(
        "Each of {count:,} samples was left out in turn and predicted from the others, as {scale}. The standard "
        "deviation of those samples is {sd}.",
        count=len(validation.observed),
        scale=transform.describe(),
        sd=rounded(validation.observed.std()),
    )
    if radius:
        text += " " + tr(
            "The samples are clustered, so others up to {radius} away were left out too. That makes each as hard "
            "to predict as a cell of the map.",
            radius=rounded(radius),
        )
    if learned:
        text += " " + tr("The map's limits are not the normal ones: they follow the errors found here.")
    return Section(
        tr("Cross-validation"),
        [text, Plot(tr("Cross-validation"), panels), Table(["", tr("Found"), tr("Ideal")], rows)],
    )


def draw_histogram(values: Floats, name: str, axes: Any) -> None:
    axes.hist(values, int(np.clip(np.sqrt(len(values)) * 1.5, 5, 50)), color=DATA, histtype="stepfilled")
    axes.set(xlabel=literal(name), ylabel=tr("Samples"))


def draw_against(x: Floats, y: Floats, x_label: str, y_label: str, axes: Any) -> None:
    """A scatter plot with the line of equality."""
    ends = [min(x.min(), y.min()), max(x.max(), y.max())]
    axes.plot(ends, ends, color=GUIDE, linewidth=1)
    axes.scatter(x, y, s=30 if len(x) < 50 else 9, color=DATA, alpha=0.7, linewidths=0, zorder=3)
    axes.set(xlabel=x_label, ylabel=y_label)


def _draw_quantiles(standardised: Floats, axes: Any) -> None:
    normal = ndtri((np.arange(len(standardised)) + 0.5) / len(standardised))
    axes.plot(normal[[0, -1]], normal[[0, -1]], color=GUIDE, linewidth=1)
    axes.scatter(normal, np.sort(standardised), s=9, color=DATA, linewidths=0, zorder=3)
    axes.set(xlabel=tr("Normal quantile"), ylabel=tr("Standardised error"), title=tr("Q-Q plot"))
