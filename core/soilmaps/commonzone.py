"""One uncertainty zone for all the steps of a map.

The lines of an old map are all a little off, and most surveys have too few samples beside any one line to show it.
Together they do: near a line, some samples fit the class across it better than their own.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp, softmax

from ..arrays import Floats, Integers
from ..samples import Samples
from ..tasks import checkpoint
from .boundaries import Pair
from .steps import StationaryFields, spread_over_classes

DEPTHS = np.geomspace(0.1, 1, 9)  # on each side of a line, in the distance within which `DEEPEST` of the samples lie
DEEPEST = 0.7
IMPURITIES = np.array([0.003, 0.02, 0.08])  # chances of the other class at any distance, as in inclusions
FREEDOM = 6  # of the t distribution of a value about its class's prediction
SURELY_ACROSS = 0.8
LEAST_SAMPLES = 20


@dataclass(frozen=True)
class CommonZone:
    """Its `depth` on each side, the log of the Bayes factor for it over exact lines, and each line's part in that."""

    depth: float
    support: float
    by_line: dict[Pair, float]


def common_zone(samples: Samples, codes: Integers, near: Mapping[Pair, tuple[Integers, Floats]]) -> CommonZone | None:
    """From samples on the working scale. For each line that is a step, `near` gives its samples and their distances."""
    across, distance, line = np.full(len(codes), -1), np.full(len(codes), np.inf), np.full(len(codes), -1)
    for number, (pair, (members, signed)) in enumerate(near.items()):
        across[members], distance[members], line[members] = sum(pair) - codes[members], np.abs(signed), number
    used = spread_over_classes(codes)
    values, codes, across, distance, line = (one[used] for one in (samples.values, codes, across, distance, line))
    beside = np.flatnonzero(across >= 0)
    if len(beside) < LEAST_SAMPLES or not distance[beside].any():
        return None
    depths = np.append(1e-300, DEPTHS * np.quantile(distance[beside], DEEPEST))
    ramps = np.maximum(depths[:, None] - distance[beside], 0) / (2 * depths[:, None])
    crossing = ramps + IMPURITIES[:, None, None] * (1 - 2 * ramps)  # by impurity, depth and sample

    # The samples that lie across a line blur the levels, so those are fitted again with them in their true class.
    fields, classes = StationaryFields(samples.xy[used]), codes.copy()
    for _ in range(2):
        checkpoint()
        own, other = fields.log_densities(values, classes, np.array([codes, across]), FREEDOM)[:, beside]
        logs = np.logaddexp(np.log1p(-crossing) + own, np.log(crossing) + other)
        chances = softmax(logs.sum(axis=2))
        moved = np.tensordot(chances, np.exp(np.log(crossing) + other - logs), 2) > SURELY_ACROSS
        classes[beside] = np.where(moved, across[beside], codes[beside])

    totals = logs.sum(axis=2)
    support = logsumexp(totals[:, 1:]) - np.log(len(DEPTHS)) - logsumexp(totals[:, 0])
    chances = softmax(totals[:, 1:])
    gains = np.tensordot(chances, logs[:, 1:] - logs[:, :1], 2)
    by_line = dict(zip(near, np.bincount(line[beside], gains, len(near)).tolist()))
    return CommonZone(float(f"{chances.sum(axis=0) @ depths[1:]:.3g}"), round(float(support), 6), by_line)
