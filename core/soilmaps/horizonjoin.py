"""A map whose polygons were joined to their components and then to the horizons of those."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Flags
from ..labels import class_key, plain_words
from ..messages import Feedback, tr
from ..polygons import Geometry
from ..surveys.repeats import DEPTHS
from ..tables.marks import read_cell
from ..tables.names import depth_end
from ..tables.numerals import value_of


def names_depths(name: str) -> bool:
    return bool(DEPTHS.fullmatch(plain_words(name)) or depth_end(name))


def deeper_horizons(
    polygons: Sequence[Geometry | None],
    components: Sequence[Sequence[object]],
    depths: Mapping[str, Sequence[object]],
    feedback: Feedback,
) -> Flags:
    """The rows that repeat a polygon and a component at a greater depth.

    `components` are the columns that tell a polygon's components apart, and `depths` those that are named as depths.
    """
    numbers: dict[tuple[object, ...], int] = {}
    keys = (
        (polygon.bounds, round(polygon.area, 3), *(class_key(column[row]) for column in components))
        if polygon
        else (row,)
        for row, polygon in enumerate(polygons)
    )
    soil = np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)
    differing = [name for name, column in depths.items() if len(set(zip(soil.tolist(), column))) > len(numbers)]
    for name in sorted(differing, key=lambda name: depth_end(name) != "top"):
        cells = [read_cell(class_key(value)) for value in depths[name]]
        tops = np.array([value_of(cell.first) if cell.first else np.nan for cell in cells])
        # A single depth may be that to the rock, in two components with equal shares.
        if np.isfinite(tops).any() and (depth_end(name) or any(cell.second for cell in cells)):
            uppermost = np.full(len(numbers), np.nan)
            np.fmin.at(uppermost, soil, tops)
            deeper = tops > uppermost[soil]
            told = tr(
                "By '{name}', the map repeats its soils for each horizon. The uppermost is used, and {count} rows are "
                "left out. For another depth, filter the layer to it."
            )
            feedback.warn(told.format(name=name, count=int(deeper.sum())))
            return deeper
    for name in differing[:1]:
        told = tr(
            "Rows of one polygon differ in '{name}'. If those are horizons, their depths are mixed and a share counts "
            "for each: filter the layer to one."
        )
        feedback.warn(told.format(name=name))
    return np.zeros(len(soil), bool)
