"""Report sections on the classes and areas of a soil map."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import subset
from ...core.messages import tr
from ...core.soilmaps.areacells import AreaMeans
from ...core.soilmaps.deconvolution import Deconvolution
from ...core.soilmaps.samplemeans import SampleMeans
from .colours import DATA, MODEL
from .page import Plot, Section, Table, literal
from .samples import draw_against
from .variograms import label_variogram

MOST_CLASSES_SHOWN = 40


def unit_means_section(found: SampleMeans, field: str) -> Section:
    """The samples of each class, and its mean with a 90% interval."""
    legend, means, values, errors = found.soil_map.legend, found.means, found.samples.values, np.sqrt(found.errors)
    shown = np.sort(np.argsort(-means.count, kind="stable")[:MOST_CLASSES_SHOWN])

    def draw(axes: Any) -> None:
        for row, code in enumerate(shown):
            own = values[means.codes == code]
            own = own[subset(len(own), 500)]
            axes.scatter(own, row + np.linspace(-0.25, 0.25, len(own)), s=7, color=DATA, alpha=0.5, linewidths=0)
        axes.errorbar(
            means.mean[shown], np.arange(len(shown)), xerr=1.645 * errors[shown], fmt="o", color=MODEL, capsize=4
        )
        axes.set_yticks(np.arange(len(shown)))
        axes.set_yticklabels([literal(legend.names[code][:40]) for code in shown])
        axes.set(
            xlabel=literal(field),
            title=tr("Samples, and class means with 90% intervals"),
            ylim=(len(shown) - 0.5, -0.5),
        )

    header = [tr("Class"), tr("Samples"), tr("Declustered mean"), tr("Standard error"), tr("SD")]
    text = tr(
        "Each sample weighs by the area of its class that is nearest to it, and the standard error allows for where "
        "the samples lie. The intraclass correlation is the share of "
        "the variance that lies between classes: near 0 the map says nothing about this property, near 1 everything."
    )
    plot = Plot(tr("Class means"), [draw], 1, 1.2 + 0.4 * len(shown))
    return Section(
        tr("Class means"),
        [text, plot, Table(header, list(zip(legend.names, means.count, means.mean, errors, means.sd)))],
    )


def deconvolution_section(found: Deconvolution, unit: str) -> Section:
    """The areal variogram, the point model, and that model regularised over the same areas."""

    def draw(axes: Any) -> None:
        lags = found.areal
        distance = np.linspace(0, lags.distance.max(), 200)[1:]
        axes.scatter(lags.distance, lags.gamma, color=DATA, zorder=3, label=tr("Areal values"))
        axes.plot(lags.distance, found.regularised, color=DATA, label=tr("Point model, regularised"))
        axes.plot(distance, found.model.gamma(distance), color=MODEL, label=tr("Point model"))
        axes.legend(loc="lower right")
        label_variogram(axes, "", unit, max(lags.gamma.max(), found.model.gamma(distance).max()))

    text = tr(
        "Means of areas vary less than points do. The point model is the one that, averaged over these polygons, fits "
        "the variogram of the areal values best. Areal values cannot reveal a nugget, so the true variance at points "
        "may well be higher than the map says."
    )
    return Section(tr("Deconvolution"), [text, Plot(tr("Deconvolution"), [draw], 1)])


def coherence_section(means: AreaMeans) -> Section:
    """Areal values against the means of the predictions (Goovaerts 2011, Figure 5)."""
    whole = np.isfinite(means.means)
    text = tr(
        "{whole:,} of the {count:,} areas lie wholly on the computed cells. An exact areal value equals the mean of "
        "the predictions in its area; one with an error variance may differ from it. The coherence error is the "
        "largest difference, over the largest areal value.",
        whole=int(whole.sum()),
        count=len(whole),
    )
    draw = partial(
        draw_against, means.cells.values[whole], means.means[whole], tr("Areal value"), tr("Mean of the predictions")
    )
    return Section(tr("Coherence"), [text, Plot(tr("Coherence"), [draw])] if whole.any() else [text])
