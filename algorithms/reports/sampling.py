"""The variogram of random pairs, and the quality of sampling grids."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.messages import tr
from ...core.sampling.densityplan import MEASURES, DensitySettings
from ...core.sampling.estimation import Row
from ...core.sampling.pairvariogram import PairFit, PairLag
from ...core.variograms.models import Variogram
from .page import Plot, Section, Table
from .variograms import label_variogram


def pair_section(fit: PairFit, lags: Sequence[PairLag], unit: str) -> Section:
    text = tr("The lack of fit cannot be tested, because the model has as many parameters as there are lags.")
    if np.isfinite(fit.p_value):
        text = tr("The test for lack of fit gives F = {f:.3g} and p = {p:.2g}.", f=fit.f_ratio, p=fit.p_value)
    table = Table([tr("Covariance"), *fit.names], [(name, *row) for name, row in zip(fit.names, fit.covariance)])
    plot = Plot(tr("Variogram of the pairs"), [partial(_draw_pairs, fit.model, lags, unit)], 1)
    return Section(tr("Variogram of the pairs"), [plot, text, table])


def density_plot(rows: Sequence[Row], settings: DensitySettings) -> Plot:
    panels = [
        partial(_draw_quality, rows, ("point_variance", "block_variance"), tr("Kriging variance")),
        partial(_draw_quality, rows, MEASURES[1:5], tr("{level:.0%} limits", level=settings.confidence)),
    ]
    if settings.block_size and settings.logs:
        panels.append(partial(_draw_quality, rows, ("excess",), tr("Excess over a threshold")))
    return Plot(tr("Quality against density"), panels)


def _draw_pairs(model: Variogram, lags: Sequence[PairLag], unit: str, axes: Any) -> None:
    distance = np.linspace(0, max(lag.distance for lag in lags), 200)[1:]
    for number, way in enumerate(sorted({np.nan_to_num(lag.direction, nan=-1.0) for lag in lags})):
        own = [lag for lag in lags if np.nan_to_num(lag.direction, nan=-1.0) == way]
        gamma, errors = [lag.gamma.value for lag in own], np.nan_to_num([lag.gamma.standard_error for lag in own])
        label = tr("Any direction") if way < 0 else f"{way:g}°"
        axes.errorbar([lag.distance for lag in own], gamma, errors, fmt="o", color=f"C{number}", capsize=3, label=label)
        axes.plot(distance, model.gamma(distance, max(way, 0.0)), color=f"C{number}")
    axes.legend(loc="lower right")
    label_variogram(axes, tr("With one standard error"), unit, 0.0)


def _draw_quality(rows: Sequence[Row], names: tuple[str, ...], label: str, axes: Any) -> None:
    labels = {
        "point_variance": tr("Points"),
        "block_variance": tr("Blocks"),
        "lower": tr("Lower limit at points"),
        "upper": tr("Upper limit at points"),
        "block_lower": tr("Lower limit for blocks"),
        "block_upper": tr("Upper limit for blocks"),
        "excess": tr("Blocks"),
    }
    for name in names:
        if np.isfinite(rows[0][name]):
            axes.plot([row["density"] for row in rows], [row[name] for row in rows], ".-", label=labels[name])
    axes.set(xscale="log", xlabel=tr("Samples per square kilometre"), ylabel=label)
    axes.legend()
