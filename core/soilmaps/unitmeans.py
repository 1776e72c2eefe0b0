"""Means of the classes of a map, with samples weighted by their areas of influence (Goovaerts 2011)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, groups
from ..messages import SILENT, Feedback, Stage, tr
from ..samples import Samples
from ..tasks import run_task, run_tasks
from .soilmap import SoilMap


@dataclass(frozen=True)
class UnitMeans:
    """For each class: its samples' count, declustered mean, that mean's variance, and their standard deviation.

    `codes` and `weights` are for each sample: its class, and its share of that class's area.
    """

    count: Integers
    mean: Floats
    mean_variance: Floats
    sd: Floats
    intraclass_correlation: float
    codes: Integers
    weights: Floats


def unit_means(samples: Samples, soil_map: SoilMap, feedback: Feedback = SILENT) -> UnitMeans:
    """The class means. A class with one sample takes the pooled variance, and one with none the whole map's mean."""
    codes, classes = soil_map.classes_of_samples(samples.xy, feedback), len(soil_map.legend)
    surveyed = run_task(lambda: soil_map.surveyed(samples.xy), Stage(feedback, 0, 0))
    if surveyed is not soil_map:
        feedback.info(tr("The map is much larger than the survey, so the means are those of the surveyed part."))
    weights = thiessen_weights(samples.xy, codes, surveyed, feedback)
    code, value, weight = codes[codes >= 0], samples.values[codes >= 0], weights[codes >= 0]
    count = np.bincount(code, minlength=classes)
    mean = np.bincount(code, weight * value, classes)
    variance = np.bincount(code, weight * (value - mean[code]) ** 2, classes) * count / np.maximum(count - 1, 1)

    freedom = np.maximum(count - 1, 0)
    total = float(samples.values.var(ddof=1))
    variance[count < 2] = variance @ freedom / freedom.sum() if freedom.any() else total
    area = np.bincount(surveyed.codes + 1, surveyed.polygons.areas, classes + 1)[1:]
    mean[count == 0] = np.average(mean, weights=np.where(count > 0, area, 0.0))
    mean_variance = np.where(count > 0, variance / np.maximum(count, 1), total)
    for few, message in (
        (0, tr("No sample lies in {classes}: given the mean of the whole map, with the variance of all samples.")),
        (1, tr("Only one sample lies in {classes}: given the pooled variance of the other classes.")),
    ):
        if (count == few).any():
            feedback.warn(message.format(classes=soil_map.legend.listing(np.flatnonzero(count == few))))
    correlation = intraclass_correlation(value, code)
    if np.isnan(correlation):
        feedback.warn(tr("The intraclass correlation needs samples in two classes, and two samples in one of them."))
    return UnitMeans(count, mean, mean_variance, np.sqrt(variance), correlation, codes, weights)


def thiessen_weights(xy: Floats, codes: Integers, soil_map: SoilMap, feedback: Feedback = SILENT) -> Floats:
    """The share of its class's area that lies nearer to each sample than to the class's other samples."""
    classes = list(groups(codes))

    def shares(group: tuple[int, Integers]) -> Floats:
        code, members = group
        if code not in soil_map.codes:  # its samples lie on the very edge of the map
            return np.full(len(members), 1 / len(members))
        nodes = soil_map.polygons_of(code).nodes(max(min(250_000, 2_000_000 // len(classes)), 2 * len(members)))
        nearest = cKDTree(xy[members], balanced_tree=False).query(nodes)[1]
        return np.bincount(nearest, minlength=len(members)) / len(nodes)

    weights = np.zeros(len(xy))
    for number, found in enumerate(run_tasks(shares, classes, feedback)):
        weights[classes[number][1]] = found
    return weights


def intraclass_correlation(values: Floats, codes: Integers) -> float:
    """The share of the variance that lies between classes, by analysis of variance (Webster and Beckett 1968)."""
    _, code, count = np.unique(codes, return_inverse=True, return_counts=True)
    if not 1 < len(count) < len(values) or np.ptp(values) == 0:
        return float("nan")
    means = np.bincount(code, values) / count
    within = ((values - means[code]) ** 2).sum() / (len(values) - len(count))
    mean_square = count @ (means - values.mean()) ** 2 / (len(count) - 1)
    typical_count = (len(values) - count @ count / len(values)) / (len(count) - 1)
    between = max((mean_square - within) / typical_count, 0.0)
    return float(between / (between + within))
