"""The types of a map's boundaries: found from the samples, or as a user gave them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..arrays import Floats, Integers
from ..grid import DEFAULT_CELLS, round_cell_size
from ..labels import Legend
from ..messages import SILENT, Feedback, Label, SoilGeostatError, Stage, tr
from ..places.representative import for_variogram
from ..samples import Samples
from ..soilmaps.boundaries import Boundary, Pair, find_boundaries
from ..soilmaps.delineations import Finding, characterise
from ..soilmaps.soilmap import SoilMap
from ..soilmaps.zones import GRADUAL_SIMILAR, INACCURATE, TYPES, Delineation, Delineations
from ..tasks import run_task

Types = Mapping[Pair, tuple[str, float, float]]
"""For pairs of classes, one of `TYPES` and the two ends of the uncertainty zone."""


@dataclass(frozen=True)
class DelineationSettings:
    """Lengths that are None follow from the data. With `types`, nothing is left to find."""

    band_width: float | None = None
    tolerance: float | None = None
    gap_width: float | None = None
    types: Types | None = None


@dataclass(frozen=True)
class SettledLines:
    """`findings` is the evidence for those that were not given, and `codes` are the samples' classes."""

    delineations: Delineations
    findings: dict[Pair, Finding]
    codes: Integers


class MapLines:
    """The `boundaries` of a map, to be judged by samples at `xy`. Only their parts within the survey are evidence."""

    def __init__(
        self, soil_map: SoilMap, xy: Floats, gap: float | None = None, boundaries: dict[Pair, Boundary] | None = None
    ) -> None:
        self.soil_map, self._surveyed = soil_map, soil_map.surveyed(xy)
        gap = self._surveyed.default_gap if gap is None else gap
        self.boundaries = self._judged = find_boundaries(soil_map, gap) if boundaries is None else boundaries
        if self._surveyed is not soil_map:
            near = find_boundaries(self._surveyed, gap)
            self._judged = {pair: near.get(pair, boundary) for pair, boundary in self.boundaries.items()}

    def default_tolerance(self, cell_size: float | None) -> float:
        """A zone narrower than a cell's diagonal would not show. A county's coarse cells say nothing about a farm."""
        of_map, of_survey = (
            round_cell_size(one.polygons.bounds, DEFAULT_CELLS) for one in (self.soil_map, self._surveyed)
        )
        if cell_size is None or (self._surveyed is not self.soil_map and cell_size >= of_map):
            cell_size = of_survey
        return cell_size * math.sqrt(2)

    def judge(
        self, samples: Samples, tolerance: float, band: float | None = None, feedback: Feedback = SILENT
    ) -> dict[Pair, Finding]:
        findings = characterise(for_variogram(samples), self.soil_map, self._judged, tolerance, band, feedback)
        return {
            pair: replace(one, delineation=replace(one.delineation, boundary=self.boundaries[pair]))
            for pair, one in findings.items()
        }


def settle_delineations(
    samples: Samples,
    soil_map: SoilMap,
    settings: DelineationSettings,
    cell_size: float | None = None,
    label: Label = str,
    feedback: Feedback = SILENT,
) -> SettledLines:
    """For a map with cells of this size, or of the default size. The lines are always those of the soil map."""
    codes, findings = soil_map.classes_of_samples(samples.xy, feedback), {}
    lines = run_task(lambda: MapLines(soil_map, samples.xy, settings.gap_width), Stage(feedback, 0, 0.3))
    if not lines.boundaries:
        feedback.warn(tr("No two classes share a boundary. If gaps part them, raise {gap}.", gap=label("GAP_WIDTH")))
    if settings.types is None:
        tolerance = lines.default_tolerance(cell_size or None) if settings.tolerance is None else settings.tolerance
        feedback.info(tr("Uncertainty zones up to {tolerance:.4g} wide are neglected.", tolerance=tolerance))
        findings = lines.judge(samples, tolerance, settings.band_width, Stage(feedback, 0.3, 1))
        delineations: Delineations = {pair: finding.delineation for pair, finding in findings.items()}
    else:
        delineations = _of_types(lines.boundaries, settings.types, soil_map.legend, feedback)
    counts = Counter(delineation.type for delineation in delineations.values())
    if counts:
        summary = ", ".join(f"{counts[kind]} {kind}" for kind in TYPES if counts[kind])
        feedback.info(tr("Delineations: {summary}.", summary=summary))
    return SettledLines(delineations, findings, codes)


def given_types(rows: Sequence[Sequence[Any]], legend: Legend, feedback: Feedback = SILENT) -> Types:
    """From rows of two classes, a type, and the ends d_a and d_b of the zone."""
    types: dict[Pair, tuple[str, float, float]] = {}
    firsts, seconds = (legend.codes([row[side] for row in rows]).tolist() for side in (0, 1))
    for first, second, (_, _, text, d_a, d_b) in zip(firsts, seconds, rows):
        if min(first, second) < 0 or first == second:
            continue
        pair = min(first, second), max(first, second)
        name = legend.pair_name(pair)
        entry = _type_and_zone(name, str(text or ""), *((d_a, d_b) if first < second else (-d_b, -d_a)))
        if types.setdefault(pair, entry) != entry:
            raise SoilGeostatError(
                tr("The lines of {name} disagree. Give a pair of classes one type and one zone.", name=name)
            )
    unknown = sum(min(pair) < 0 for pair in zip(firsts, seconds))
    if unknown and not types:
        raise SoilGeostatError(tr("No delineation is between two classes of the map. Check the class field."))
    if unknown:
        feedback.warn(tr("Skipped {count} delineations of classes that the map does not have.", count=unknown))
    return types


def _type_and_zone(name: str, text: str, d_a: float, d_b: float) -> tuple[str, float, float]:
    kind = re.sub(r"[\s-]+", "_", text.strip().lower())
    if kind not in TYPES:
        raise SoilGeostatError(
            tr(
                "The delineation {name} has the type '{type}'. Use one of: {types}.",
                name=name,
                type=text,
                types=", ".join(TYPES),
            )
        )
    if kind == INACCURATE and not d_a <= d_b:
        raise SoilGeostatError(
            tr(
                "The inaccurate delineation {name} needs its zone: fill in d_a and a larger d_b, negative inside "
                "class_a.",
                name=name,
            )
        )
    return (kind, d_a, d_b) if kind == INACCURATE else (kind, 0.0, 0.0)


def _of_types(boundaries: Mapping[Pair, Boundary], types: Types, legend: Legend, feedback: Feedback) -> Delineations:
    untyped, unmapped = sorted(boundaries.keys() - types.keys()), sorted(types.keys() - boundaries.keys())
    if untyped:
        pairs = "; ".join(map(legend.pair_name, untyped))
        feedback.warn(tr("The delineations have no line for {pairs}: taken as gradual_similar.", pairs=pairs))
    if unmapped:
        pairs = "; ".join(map(legend.pair_name, unmapped))
        feedback.warn(tr("These classes do not meet on the map, so their line is not used: {pairs}.", pairs=pairs))
    return {
        pair: Delineation(boundary, *types.get(pair, (GRADUAL_SIMILAR, 0.0, 0.0)))
        for pair, boundary in boundaries.items()
    }
