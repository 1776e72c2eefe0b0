"""The accuracy of maps, from a probability sample that was not used to make them (Brus 1993, chapter 4)."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..labels import Legend, class_name
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from .estimation import Mean, PositiveMean, Row, with_limits
from .probability import ProbabilitySample


@dataclass(frozen=True)
class MapAtSamples:
    """A map's `values` at the sample's points, NaN where it has none, and perhaps its `variances` there.

    A map of classes has `class_names` for its values. A value without one is its own name.
    """

    name: str
    values: Floats
    variances: Floats | None = None
    class_names: Mapping[int, str] | None = None
    match_case: bool = False


def assess_maps(
    sample: ProbabilitySample, maps: Sequence[MapAtSamples], confidence: float, feedback: Feedback = SILENT
) -> tuple[list[Row], list[Row]]:
    """A row for each map, and one for each pair of maps and measure. Errors are map minus observation."""
    covered, rows, losses = _covered(maps, feedback), [], []
    for one in maps:
        means, loss = (_errors if one.class_names is None else _purity)(sample, one, covered)
        row: Row = {"map": one.name, "n": int(covered.sum())}
        for name, mean in means.items():
            row |= with_limits(name, mean, confidence)
        rows.append(row)
        losses.append(loss)
    differences = [
        {"map_a": maps[a].name, "map_b": maps[b].name, "measure": name}
        | with_limits("difference", sample.design.mean(losses[a][name] - losses[b][name], covered), confidence)
        for a, b in itertools.combinations(range(len(maps)), 2)
        for name in losses[a]
    ]
    return rows, differences


def _covered(maps: Sequence[MapAtSamples], feedback: Feedback) -> Flags:
    """All maps are judged at the points where all have a value."""
    covered = np.isfinite(np.sum([one.values for one in maps], axis=0))
    if covered.sum() < 2:
        raise SoilGeostatError(tr("Under 2 samples have a value on every map. Check the maps' extent and CRS."))
    if not covered.all():
        feedback.warn(
            tr(
                "{count} samples lack a value on some map, so the results hold for the part that all maps cover.",
                count=int((~covered).sum()),
            )
        )
    return covered


def _errors(sample: ProbabilitySample, one: MapAtSamples, covered: Flags) -> tuple[dict[str, Mean], dict[str, Floats]]:
    """The measures of a map of a property, and for those that maps are compared by, each point's part in them."""
    design, errors = sample.design, one.values - sample.values
    losses = {"mae": np.abs(errors), "mse": errors**2}
    means = {"me": design.mean(errors, covered)}
    means |= {name: design.positive_mean(loss, covered) for name, loss in losses.items()}
    root = math.sqrt(means["mse"].value)
    means["rmse"] = PositiveMean(root, means["mse"].variance / (4 * root**2 or 1.0), means["mse"].freedom)  # Eq. 4A.2
    losses["rmse"] = errors**2 / (2 * root or 1.0) + root / 2  # its linear part, for differences (Eq. 4A.3)
    if one.variances is not None:
        stated = one.variances > 0
        means["msdr"] = design.positive_mean(errors**2 / np.where(stated, one.variances, 1.0), covered & stated)
    return means, losses


def _purity(sample: ProbabilitySample, one: MapAtSamples, covered: Flags) -> tuple[dict[str, Mean], dict[str, Floats]]:
    names, legend = one.class_names or {}, Legend.of(sample.values, match_case=one.match_case)
    labels = [None if math.isnan(value) else names.get(int(value), class_name(value)) for value in one.values.tolist()]
    right = (legend.codes(labels) == legend.codes(list(sample.values))).astype(float)
    return {"purity": sample.design.share(right, covered)}, {"purity": right}
