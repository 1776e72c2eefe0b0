"""The variogram of points, inferred from areal values alone.

The expected semivariance between two areas is the mean point semivariance between them, less the mean of those
within each. That is linear in the point variogram. So one table of distance frequencies per lag regularises any
model, and the model is fitted to the areal variogram directly, by the same least squares as any other.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks, diameter, groups, subset
from ..messages import SILENT, Feedback, SoilGeostatError, Stage, tr
from ..polygons import Polygons
from ..samples import all_equal
from ..tasks import checkpoint, run_task, run_tasks
from ..variograms.fitting import fit_model, rounded
from ..variograms.lags import SampleVariogram, lag_limits
from ..variograms.models import Structure, Variogram
from .arealdata import ArealData
from .patches import patches_of, typical_size

MOST_AREAS = 1500
PAIRS_PER_LAG = 400  # whose shapes are averaged; the areal variogram itself uses all pairs
NODES = 32
STEPS = 400
FULL_WEIGHT = 0.5  # of the typical size, from which a patch counts in full
LEAST_WEIGHT = 0.02
TIE = 1.0  # in AIC
NEIGHBOURS, OUTLYING = 6, 2.0  # the latter in times the gap to its neighbours that one large patch in ten exceeds
LEGEND_REPEATS, FEW_CLASSES = 1.5, 30  # a legend has so many patches for each value, or fewer classes


@dataclass(frozen=True)
class Deconvolution:
    """The `areal` variogram, the point `model`, and what that model predicts for the areal lags.

    The values are those `of_legend` if they belong to map units, and not each to its own polygon.
    """

    areal: SampleVariogram
    model: Variogram
    regularised: Floats
    of_legend: bool = False


def deconvolve(areal: ArealData, feedback: Feedback = SILENT) -> Deconvolution:
    """The spherical or exponential point model, or their mix, that best explains the differences between polygons."""
    # Whole classes interlock, so the distances between them say little.
    kinds, kind = np.unique(areal.values + 1j * areal.errors, return_inverse=True)
    of_polygons = kind[areal.valued_areas]
    if areal.blocks is None:
        patches, kind = run_task(lambda: patches_of(areal.valued.geometries, of_polygons), Stage(feedback, 0, 0.2))
    else:
        patches, kind = areal.valued.geometries, of_polygons
    if len(patches) < 4 or all_equal(areal.values):
        raise SoilGeostatError(
            tr(
                "A variogram cannot be inferred from fewer than 4 polygons, or from equal values. Give samples or a "
                "variogram."
            )
        )
    if len(patches) < 50:
        feedback.warn(tr("The variogram is unreliable: it is inferred from only {count} polygons.", count=len(patches)))
    feedback.info(tr("Inferred the point variogram from the areal values, by deconvolution."))
    sizes, centres = np.array([one.area for one in patches]), np.array([one.centroid.coords[0][:2] for one in patches])
    weights = _weights(sizes, centres, kinds.real[kind])
    order = np.lexsort(centres.round(6).T)  # whatever that of the layer
    order = order[weights[order] >= min(LEAST_WEIGHT, np.sort(weights)[-4])]
    used, pairs = np.unique(order[_pairs(centres[order])], return_inverse=True)
    count = int(np.clip(NODES * np.sqrt(100 / len(used)), NODES, 6 * NODES))
    nodes = np.array(list(run_tasks(lambda n: _nodes(patches[n], count), used.tolist(), Stage(feedback, 0.2, 0.6))))
    data = nodes, kinds.real[kind[used]], kinds.imag[kind[used]], weights[used], pairs.reshape(-1, 2)
    found = run_task(lambda: _fit(*data), Stage(feedback, 0.6, 1))
    repeated = len(patches) >= LEGEND_REPEATS * len(kinds)
    return replace(
        found, of_legend=areal.blocks is None and (repeated or (areal.by_class and len(areal) < FEW_CLASSES))
    )


def _weights(sizes: Floats, centres: Floats, values: Floats) -> Floats:
    """A small patch counts for little, since its pairs would be all of the first lag.

    One that also stands far out from its neighbours, such as a hollow, says nothing about the rest of the map.
    """
    relative = np.minimum(sizes / (FULL_WEIGHT * typical_size(sizes)), 1)
    near = cKDTree(centres).query(centres, min(NEIGHBOURS + 1, len(centres)))[1][:, 1:]
    gaps = np.abs(values - np.median(values[near], axis=1))
    odd = (relative < 1) & (gaps > OUTLYING * np.quantile(gaps[relative == 1], 0.9))
    return np.where(odd, 1e-6, relative**2)


def _pairs(centres: Floats) -> Integers:
    """Pairs of polygons up to half the diagonal apart; of many polygons, a subset and its nearest neighbours."""
    chosen = subset(len(centres), MOST_AREAS)
    reach = diameter(centres) * (0.4 if len(centres) >= 30 else 1.01)
    pairs = chosen[cKDTree(centres[chosen]).query_pairs(reach, output_type="ndarray")]
    near = cKDTree(centres).query(centres[chosen], min(NEIGHBOURS + 1, len(centres)))[1]
    pairs = np.vstack([pairs, np.column_stack([np.repeat(chosen, near.shape[1]), near.ravel()])])
    pairs = np.sort(pairs[pairs[:, 0] != pairs[:, 1]], axis=1)
    return np.column_stack(np.divmod(np.unique(pairs[:, 0] * len(centres) + pairs[:, 1]), len(centres)))


def _nodes(geometry: object, count: int) -> Floats:
    """Exactly `count` points spread over a polygon, as complex numbers."""
    nodes = Polygons([geometry]).nodes(4 * count)
    return np.resize(np.random.default_rng(0).permutation(nodes[:, 0] + 1j * nodes[:, 1]), count)


def _fit(nodes: Floats, values: Floats, errors: Floats, weights: Floats, pairs: Integers) -> Deconvolution:
    first, second = pairs.T
    weights = weights[first] * weights[second]
    centres, spreads = nodes.mean(axis=1), nodes.var(axis=1)
    distance = np.sqrt(np.abs(centres[first] - centres[second]) ** 2 + spreads[first] + spreads[second])
    halves = ((values[first] - values[second]) ** 2 - errors[first] - errors[second]) / 2
    shortest = distance.min() * (1 - 1e-9)
    cutoff = np.quantile(distance, 0.95 if len(distance) > 100 else 1.0)
    limits = shortest + lag_limits(distance - shortest, cutoff - shortest) * (1 + 1e-9)
    lags = [members for lag, members in groups(np.searchsorted(limits, distance)) if lag < len(limits)]
    areal = SampleVariogram(
        np.array([weights[members].sum() for members in lags]),
        np.array([np.average(distance[members], weights=weights[members]) for members in lags]),
        np.array([max(np.average(halves[members], weights=weights[members]), 0.0) for members in lags]),
    )
    if not areal.gamma.any():
        raise SoilGeostatError(tr("The areal values differ by no more than their errors. Give samples or a variogram."))
    longest = abs(complex(np.ptp(nodes.real), np.ptp(nodes.imag)))
    steps = np.linspace(0, 1, STEPS + 2) ** 2 * longest * (1 + 2 / STEPS) ** 2  # finest where variograms bend
    shaped = [members[subset(len(members), PAIRS_PER_LAG)] for members in lags]
    tables = np.array([_regulariser(nodes, pairs[members], weights[members], steps) for members in shaped])

    def response(structure: Structure | None) -> Floats:
        # A nugget averages out of an area, so it can be neither seen nor fitted.
        return np.zeros(len(lags)) if structure is None else tables @ Variogram(0.0, (structure,)).gamma(steps)

    fits = [fit_model(areal, family, response, shortest / 2) for family in ("spherical", "exponential")]
    # The two differ twofold within areas, so where they fit about as well, a hair must not decide between them.
    best, other = sorted(fits, key=lambda fit: fit.aic)
    share = max(1 - (other.aic - best.aic) / TIE, 0) / 2
    model = rounded(Variogram(0.0, best.model.scaled(1 - share).structures + other.model.scaled(share).structures))
    return Deconvolution(areal, model, tables @ model.gamma(steps))


def _regulariser(nodes: Floats, pairs: Integers, weights: Floats, steps: Floats) -> Floats:
    """Weights on the point variogram at `steps` that give the mean semivariance between these pairs of areas."""
    count = nodes.shape[1]
    table = np.zeros(len(steps))
    for part in chunks(len(pairs), count * count):
        checkpoint()
        one, other = nodes[pairs[part, 0]], nodes[pairs[part, 1]]
        each = np.repeat(weights[part], count * count)
        # Nodes are a sample of an area, so the distance 0 from each to itself does not count.
        within = -0.5 * count / (count - 1)
        for these, those, sign in ((one, other, 1.0), (one, one, within), (other, other, within)):
            position = np.sqrt(np.abs(these[:, :, None] - those[:, None, :]).ravel() / steps[-1]) * (len(steps) - 1)
            below = position.astype(np.intp)
            above = each * (position - below)
            table += sign * (np.bincount(below, each - above, len(steps)) + np.bincount(below + 1, above, len(steps)))
    return table / (weights.sum() * count * count)
