"""Observations of a class at points, exact or uncertain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers
from ..labels import Legend
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..samples import place_numbers
from .plots import DensePlots

MOST_CLASSES = 250
AROUND = 6  # neighbours that enclose a sample


@dataclass(frozen=True)
class Observations:
    """Places `xy` (n, 2), all different. The first ones have an exact class, in `codes`.

    The others are uncertain, and have a probability for each class in `soft` (n - exact, classes).
    """

    legend: Legend
    xy: Floats
    codes: Integers
    soft: Floats

    def __len__(self) -> int:
        return len(self.xy)

    @property
    def exact_xy(self) -> Floats:
        return self.xy[: len(self.codes)]

    @cached_property
    def plots(self) -> DensePlots:
        """Among the exact observations."""
        return DensePlots.among(self.exact_xy)

    @property
    def counts(self) -> Floats:
        """The exact observations of each class, declustered."""
        return np.bincount(self.codes, self.plots.weights, len(self.legend))

    @property
    def proportions(self) -> Floats:
        """The share of each class among the exact observations (Eq. 5.8), declustered. No class is impossible."""
        counts = np.maximum(self.counts, 0.25)
        return counts / counts.sum()

    @cached_property
    def noise(self) -> Floats:
        """For each, the error variance that would say as much, over an indicator's own. A vague one screens none."""
        even = 1 / len(self.legend)
        sharpness = ((self.soft**2).sum(axis=1) - even) / (1 - even)
        return np.append(np.zeros(len(self.codes)), 1 / sharpness.clip(1e-9, 1) - 1)

    @cached_property
    def in_clean_patches(self) -> bool:
        """Whether samples that lie amid others of one class are nearly always of that class too."""
        if len(self.codes) <= AROUND:
            return False
        some, weights = self.plots.subset(5000)
        near = cKDTree(self.exact_xy).query(self.xy[some], AROUND + 1)[1][:, 1:]
        angles = np.sort(np.arctan2(*np.moveaxis(self.xy[near] - self.xy[some, None], -1, 0)), axis=1)
        surrounded = np.diff(angles, append=angles[:, :1] + 2 * np.pi).max(axis=1) <= np.pi + 1e-9
        amid = surrounded & (np.ptp(self.codes[near], axis=1) == 0)
        stray = amid & (self.codes[some] != self.codes[near[:, 0]])
        return bool(weights @ amid >= 8 and weights @ stray <= 0.01 * (weights @ amid))

    def indicators(self, which: Integers) -> Floats:
        """The indicator vectors (..., classes) of some observations (Eq. 5.1), or their probabilities."""
        rows = np.append(self.codes, len(self.legend) + np.arange(len(self.soft)))[which]
        return np.vstack([np.eye(len(self.legend)), self.soft])[rows]


def make_observations(
    xy: Floats,
    labels: Sequence[object],
    soft_xy: Floats | None = None,
    soft: Floats | None = None,
    soft_labels: Sequence[object] = (),
    feedback: Feedback = SILENT,
    legend: Legend | None = None,
    optional: bool = False,
) -> Observations:
    """Checked observations. `soft` has a column for each of `soft_labels`. A `legend` fixes the classes.

    If they are `optional`, any number will do.
    """
    placed: Flags = np.asarray(np.isfinite(xy).all(axis=1))
    if legend is None:
        legend = with_classes(Legend.of(list(compress(labels, placed)), feedback), soft_labels)
    if len(legend) > MOST_CLASSES:
        raise SoilGeostatError(
            tr(
                "The field has {count:,} different values, and at most {limit} classes are possible. "
                "Choose a field of classes, or use thresholds in indicator kriging.",
                count=len(legend),
                limit=MOST_CLASSES,
            )
        )
    codes = legend.codes(labels)
    usable = placed & (codes >= 0)
    if not usable.all():
        feedback.warn(tr("Skipped {count} samples without a class or a place.", count=int((~usable).sum())))
    xy, codes = _commonest(xy[usable], codes[usable], len(legend), feedback)
    if len(codes) < 3 and not optional:
        raise SoilGeostatError(
            tr(
                "Only {count} samples at different places have a class, and at least 3 are needed. "
                "Check the field, the selection and the layer's filter.",
                count=len(codes),
            )
        )
    if not optional and (codes == codes[0]).all():
        raise SoilGeostatError(
            tr(
                "All samples are of one class ('{name}'), so there is nothing to map. Check the field.",
                name=legend.names[codes[0]],
            )
        )
    if soft_xy is None or soft is None:
        return Observations(legend, xy, codes, np.empty((0, len(legend))))
    soft_xy, soft = _checked_soft(xy, soft_xy, soft, feedback)
    return Observations(legend, np.vstack([xy, soft_xy]), codes, soft @ np.eye(len(legend))[legend.codes(soft_labels)])


def with_classes(legend: Legend, more: Sequence[object]) -> Legend:
    """The legend and some more classes, in sorted order. Its own spellings stay."""
    new = [name for name, code in zip(more, legend.codes(more)) if code < 0]
    return Legend.of([*legend.names, *new], match_case=legend.match_case)


def threshold_legend(thresholds: Sequence[float]) -> Legend:
    """The classes that rising thresholds cut a number into. Each includes its upper limit."""
    limits = [f"{threshold:.12g}" for threshold in thresholds]
    between = [f"{low}_to_{high}" for low, high in zip(limits, limits[1:])]
    return Legend((f"up_to_{limits[0]}", *between, f"above_{limits[-1]}"))


def _commonest(xy: Floats, codes: Integers, classes: int, feedback: Feedback) -> tuple[Floats, Integers]:
    """One class for each place. A tie goes to the class that is commoner over all."""
    place = place_numbers(xy) if len(xy) > 1 else np.arange(len(xy))
    sizes = np.bincount(place)
    if len(sizes) == len(xy):
        return xy, codes
    feedback.warn(
        tr(
            "Merged {count} samples that share a place with another into {places}, each of the commonest class.",
            count=int(sizes[sizes > 1].sum()),
            places=int((sizes > 1).sum()),
        )
    )
    _, entry, votes = np.unique(place * classes + codes, return_inverse=True, return_counts=True)
    order = np.lexsort((codes, -np.bincount(codes)[codes], -votes[entry], place))
    winners = order[np.cumsum(sizes) - sizes]
    return xy[winners], codes[winners]


def _checked_soft(exact_xy: Floats, xy: Floats, soft: Floats, feedback: Feedback) -> tuple[Floats, Floats]:
    soft = np.where(np.isfinite(soft), soft, 0.0)
    if (soft < 0).any():
        raise SoilGeostatError(tr("Some probabilities of the uncertain observations are negative. Check those fields."))
    totals = soft.sum(axis=1)
    usable = np.isfinite(xy).all(axis=1) & (totals > 0)
    if not usable.all():
        feedback.warn(
            tr("Skipped {count} uncertain observations without probabilities or a place.", count=int((~usable).sum()))
        )
    rescaled = int((np.abs(totals[usable] - 1) > 0.02).sum())
    if rescaled:
        feedback.warn(
            tr("The probabilities of {count} uncertain observations did not sum to 1, and were scaled.", count=rescaled)
        )
    xy, soft = xy[usable], soft[usable] / totals[usable, None]
    place = place_numbers(np.vstack([exact_xy, xy]))[len(exact_xy) :] - len(exact_xy)
    apart = place >= 0
    _, first, sizes = np.unique(place[apart], return_index=True, return_counts=True)
    if len(first) < len(xy):
        feedback.warn(
            tr(
                "{count} uncertain observations share a place with another, and were merged with it.",
                count=len(xy) - len(first),
            )
        )
    means = np.zeros((len(first), soft.shape[1]))
    np.add.at(means, place[apart], soft[apart])
    return xy[apart][first], means / sizes[:, None]
