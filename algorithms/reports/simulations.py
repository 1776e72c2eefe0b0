"""Report sections on realisations of a continuous property."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import tr
from ...core.places.representative import for_variogram
from ...core.samples import Samples
from ...core.simulation.markov import MarkovModel
from ...core.simulation.summary import ValueTally
from ...core.variograms.lags import SampleVariogram, make_lags
from ...core.variograms.models import Variogram
from .colours import DATA, GUIDE, MODEL
from .page import Plot, Section, Table
from .variograms import draw_variogram, label_variogram


def realisations_section(
    tally: ValueTally, measured: Floats | None, samples: Samples, model: Variogram, unit: str
) -> Section:
    """Histograms and variograms of the first realisations, beside the samples'."""
    pooled = np.concatenate(tally.values)

    def histograms(axes: Any) -> None:
        low, high = np.quantile(np.append(pooled, [] if measured is None else measured), [0.002, 0.998])
        bins = np.linspace(low, high, 30)
        if measured is not None:
            axes.hist(measured, bins, density=True, color=DATA, alpha=0.6, label=tr("Samples"))
        for number, values in enumerate(tally.values):
            axes.hist(
                values, bins, density=True, histtype="step", color=GUIDE, label=None if number else tr("Realisations")
            )
        axes.set(xlabel=tr("Value"), ylabel=tr("Density"))
        axes.legend()

    def variograms(axes: Any) -> None:
        lags = make_lags(for_variogram(samples)).estimate() if len(samples) else None
        shown = tally.distance <= (1.3 * lags.distance.max() if lags else np.inf)
        for gamma in tally.gammas:
            axes.plot(tally.distance[shown], gamma[shown], color=GUIDE, linewidth=0.7)
        if lags:
            axes.scatter(lags.distance, lags.gamma, color=DATA, s=16, zorder=3)
        else:
            axes.plot(tally.distance, model.gamma(tally.distance), color=MODEL)
        label_variogram(axes, tr("On the working scale, trend included"), unit, 0.0)

    sets = {tr("Realisations"): pooled} | ({} if measured is None else {tr("Samples"): measured})
    rows = [(name, v.mean(), v.std(), *np.quantile(v, [0.05, 0.5, 0.95])) for name, v in sets.items()]
    text = tr(
        "The first {count} realisations, in grey. They rightly differ from the samples where those are clustered, or "
        "cover another area than the grid.",
        count=len(tally.values),
    )
    plot = Plot(tr("Histograms and variograms of the realisations"), [histograms, variograms])
    return Section(
        tr("The realisations"), [text, plot, Table(["", tr("Mean"), tr("SD"), "5%", tr("Median"), "95%"], rows)]
    )


def markov_section(model: MarkovModel, lags: SampleVariogram, unit: str) -> Section:
    """How well the Markov field's variogram matches the one that it was calibrated to."""

    def draw(axes: Any) -> None:
        draw_variogram(lags, None, tr("Target, and the Markov field"), unit, axes)
        distance = np.linspace(min(model.cell_size, lags.distance.min()), lags.distance.max(), 200)
        axes.plot(distance, model.gamma(distance), color=MODEL)

    header = [tr("Order"), tr("Kappa per cell"), tr("Sill of the field"), tr("Nugget")]
    text = tr(
        "A cell depends on those up to 'order' steps away. The misfit is the RMS gap over the largest semivariance."
    )
    table = Table(header, [(model.order, model.kappa, model.sill, model.nugget)])
    return Section(tr("Calibration"), [text, Plot(tr("Calibration of the Markov field"), [draw], 1), table])
