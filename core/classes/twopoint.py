"""The probability of finding two classes a given distance apart (Brus and Heuvelink 2007, Eq. 6.4).

A table must be valid at every distance: symmetric, with the class proportions as its margins, and diagonal at zero.
Kernel smoothing alone gives none of that where pairs are few, least of all below the sample spacing. So what is
smoothed is the pairs' departure from a valid model, in which all classes share one correlation function.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..tasks import checkpoint
from ..variograms.models import Variogram
from .correlation import LEAST_NUGGET, IndicatorVariograms, PointPairs, unit_sill
from .observations import Observations

BINS = 64
BANDWIDTHS = (0.1, 0.15, 0.22, 0.33)  # on the scale of the root of distance over the longest lag
MODEL_WEIGHTS = (4.0, 16.0, 64.0, 256.0, 1024.0)  # in pairs per entry of a table


@dataclass(frozen=True)
class TwoPoint:
    """`tables` (steps, classes, classes) at distances whose roots are evenly spaced from 0 to `reach`.

    `observed` (bins, classes, classes) holds the counts of pairs at `observed_distance`.
    """

    proportions: Floats
    model: Variogram
    reach: float
    tables: Floats
    bandwidth: float
    observed: Floats
    observed_distance: Floats

    @cached_property
    def agreement(self) -> Floats:
        """The probability of the same class twice, at each step."""
        return np.einsum("sii->s", self.tables)

    def steps(self, distance: Floats) -> Integers:
        """The nearest step to each distance. Step 0 is kept for the same place."""
        last = len(self.tables) - 1
        steps = np.minimum(np.sqrt(distance * (last * last / self.reach)) + 0.5, last).astype(np.intp)
        return np.maximum(steps, distance > 1e-9 * self.reach)

    def at(self, distance: Floats) -> Floats:
        """Tables (..., classes, classes) for distances (...)."""
        return self.tables[self.steps(np.asarray(distance, float))]


def model_tables(proportions: Floats, model: Variogram, distance: Floats) -> Floats:
    """Tables in which a class carries on with the model's correlation, and otherwise is drawn anew (Eq. 5.22)."""
    gamma = np.clip(model.gamma(distance) / model.sill, 0, 1)[:, None, None]
    return (1 - gamma) * np.diag(proportions) + gamma * np.outer(proportions, proportions)


def with_margins(tables: Floats, margins: Floats) -> Floats:
    """Symmetric tables (..., k, k), scaled by rows and columns alike until they sum to the margins."""
    scales = np.ones(tables.shape[:-1])
    for _ in range(500):
        factors = margins / (scales * np.einsum("...ij,...j->...i", tables, scales))
        scales *= np.sqrt(factors)
        if np.abs(factors - 1).max() < 1e-12:
            break
    return tables * scales[..., :, None] * scales[..., None, :]


def modelled_two_point(proportions: Floats, model: Variogram) -> TwoPoint:
    """The tables of a model alone, with no observed pairs."""
    model, classes = _correlation(model), len(proportions)
    reach = 1.5 * model.practical_range if model.structures else 1.0
    tables = model_tables(proportions, model, _distances(classes, reach))
    tables[-1] = np.outer(proportions, proportions)
    tables = np.concatenate([np.diag(proportions)[None], tables])
    return TwoPoint(proportions, model, reach, tables, 0.0, np.zeros((BINS, classes, classes)), _bin_centres(reach))


def fit_two_point(
    observations: Observations,
    feedback: Feedback = SILENT,
    model: Variogram | None = None,
    proportions: Floats | None = None,
) -> TwoPoint:
    """Tables from the exact observations. The bandwidth and the model's weight are chosen by cross-validation.

    A given `model` is scaled to a sill of 1. The margins are the `proportions`, by default those of the observations.
    """
    model, codes, classes = model and _correlation(model), observations.codes, len(observations.legend)
    if proportions is None:
        proportions = observations.proportions
    pairs = PointPairs.among(observations.exact_xy, feedback, observations.plots)
    if model is None:
        residuals = np.eye(classes)[codes[pairs.used]] - observations.proportions
        model = IndicatorVariograms(pairs, residuals, observations.in_clean_patches).fit()
    codes, weights = codes[pairs.used], pairs.pair_weights()
    bins = np.minimum((np.sqrt(pairs.distance / pairs.cutoff) * BINS).astype(np.intp), BINS - 1)
    keys = (bins * classes + codes[pairs.first]) * classes + codes[pairs.second]

    def count(which: Integers | slice) -> Floats:
        counts = np.bincount(keys[which], weights[which], BINS * classes**2).reshape(BINS, classes, classes)
        return (counts + counts.transpose(0, 2, 1)) / 2

    centres = _bin_centres(pairs.cutoff)
    smoother = _Smoother(proportions, model, pairs.cutoff, centres)
    # Pairs that share a sample are not independent, so the folds are halves of the samples.
    scores = np.zeros((len(BANDWIDTHS), len(MODEL_WEIGHTS)))
    for seed in range(3 if classes <= 40 else 1):
        half = np.random.default_rng(seed).integers(0, 2, len(codes))
        folds = [count(np.flatnonzero((half[pairs.first] == side) & (half[pairs.second] == side))) for side in (0, 1)]
        for (row, bandwidth), (column, weight) in itertools.product(enumerate(BANDWIDTHS), enumerate(MODEL_WEIGHTS)):
            checkpoint()
            for known, unknown in (folds, folds[::-1]):
                tables = smoother.tables(known, bandwidth, weight, centres)
                scores[row, column] += (unknown * np.log(tables / tables.sum(axis=2, keepdims=True))).sum()
    row, column = divmod(int(np.round(scores, 6).argmax()), len(MODEL_WEIGHTS))
    reach = max(pairs.cutoff, min(1.5 * model.practical_range, 3 * pairs.cutoff))
    distance = _distances(classes, reach)
    observed = count(slice(None))
    tables = with_margins(smoother.tables(observed, BANDWIDTHS[row], MODEL_WEIGHTS[column], distance), proportions)
    # Close pairs come from a few clusters, and can give tables that no map could have. So up to where half of the
    # spatial correlation is gone, the table moves along the model from the diagonal to the one at that distance.
    gamma = model.gamma(distance)
    anchor = int(np.argmax(gamma >= (model.nugget + gamma[-1]) / 2))
    start = np.diag(proportions)
    tables[:anchor] = start + (tables[anchor] - start) * (gamma[:anchor] / gamma[anchor])[:, None, None]
    tables[-1] = np.outer(proportions, proportions)
    tables = np.concatenate([np.diag(proportions)[None], tables])
    return TwoPoint(proportions, model, reach, tables, BANDWIDTHS[row], observed, centres)


def _correlation(model: Variogram) -> Variogram:
    if not (model.bounded and model.isotropic):
        raise SoilGeostatError(tr("BME needs a variogram with a sill and without anisotropy, such as 1 Exp(300)."))
    return unit_sill(model) if abs(model.sill - 1) > 1e-5 or model.nugget < LEAST_NUGGET else model


def _distances(classes: int, reach: float) -> Floats:
    """Of the tables, but for the first."""
    return np.linspace(0, 1, 1024 if classes <= 60 else 128)[1:] ** 2 * reach


def _bin_centres(cutoff: float) -> Floats:
    return ((np.arange(BINS) + 0.5) / BINS) ** 2 * cutoff


class _Smoother:
    def __init__(self, proportions: Floats, model: Variogram, cutoff: float, centres: Floats) -> None:
        self.proportions, self.model, self.cutoff, self.centres = proportions, model, cutoff, centres
        self.expected = model_tables(proportions, model, centres)

    def tables(self, counts: Floats, bandwidth: float, weight: float, distance: Floats) -> Floats:
        """The model's tables, times the smoothed ratio of observed to expected pairs. Margins are not yet mended."""
        # Clustered samples have other proportions at short lags, and that is no property of the pattern.
        excess = counts.sum(axis=2) / self.proportions
        expected = self.expected * excess[:, :, None] * excess[:, None, :]
        expected *= (counts.sum(axis=(1, 2)) / np.maximum(expected.sum(axis=(1, 2)), 1e-300))[:, None, None]
        position = np.sqrt(distance / self.cutoff)
        kernel = np.exp(-0.5 * ((position[:, None] - np.sqrt(self.centres / self.cutoff)) / bandwidth) ** 2)
        ratios = (np.tensordot(kernel, counts, 1) + weight) / (np.tensordot(kernel, expected, 1) + weight)
        fading = np.clip((1 - position) / 0.3, 0, 1)[:, None, None]  # far pairs show the area's layout, not a pattern
        return model_tables(self.proportions, self.model, distance) * ratios**fading
