"""Warnings of areal values that may not be what they seem."""

from __future__ import annotations

import re
from typing import Callable

import numpy as np

from ..arrays import Floats
from ..meaning.nodata import negative_codes
from ..messages import Feedback, Label, listed, tr
from ..samples import warn_of_missing_value_codes
from .soilmap import SoilMap

_NAME_OF_CODES = re.compile(r"(^|[\W_])(f?id|objectid|class|type|unit|musym)$|code$|key$", re.IGNORECASE)


def warn_of_missing_values(values: Floats, filled: bool, remedy: str, feedback: Feedback) -> None:
    missing = int((~np.isfinite(values)).sum())
    if 0 < missing < len(values):  # none at all is an error, later on
        note = tr("{count} polygons have no areal value, so they stay empty.")
        if filled:
            note = tr("{count} polygons have no areal value, so they are filled from the other data.")
        feedback.warn(f"{note.format(count=missing)} {remedy}")


def warn_of_codes_in_legend(values: Floats, feedback: Feedback) -> None:
    """Of the areal values that are known."""
    codes = negative_codes(values)
    warn_of_missing_value_codes(values[~np.isin(values, codes)], feedback)
    if len(codes):
        feedback.warn(
            tr(
                "{count} polygons have {codes}, far from all other values. That looks like a missing-value code, as "
                "for water or a town, but it is used as a value. Set those to NULL, or name their units in NOT_SOIL.",
                count=int(np.isin(values, codes).sum()),
                codes=listed([f"{code:.10g}" for code in codes[::-1]]),
            )
        )


def warn_of_empty_units(
    soil_map: SoilMap, values: Floats, samples: Callable[[], Floats], label: Label, feedback: Feedback
) -> None:
    """Of units that may be water: all 0 or empty, and without `samples` (n, 2)."""
    missing, legend = ~np.isfinite(values), soil_map.legend
    if missing.all():
        return
    # Without classes, each polygon is a unit, and those without a value have a warning of their own.
    units, blank = (soil_map.codes, missing | (values == 0)) if len(legend) else (np.arange(len(values)), values == 0)
    suspects = np.setdiff1d(units[blank], np.append(units[~blank], -1))
    if len(suspects):
        suspects = np.setdiff1d(suspects, np.append(units, -1)[soil_map.polygons.locate(samples())])
    if len(suspects):
        feedback.warn(
            tr(
                "No sample lies in {units}, and the value there is 0 or empty. If that is water or a town, name its "
                "unit in {parameter}.",
                units=legend.listing(suspects) if len(legend) else tr("{count} polygons", count=len(suspects)),
                parameter=label("NOT_SOIL"),
            )
        )


def warn_of_class_codes(soil_map: SoilMap, values: Floats, field: str, label: Label, feedback: Feedback) -> None:
    """Whole numbers are common in legends too. Codes also count from 1, are the classes, or have a telling name."""
    known = np.isfinite(values)
    distinct = np.unique(values[known & (values != 0)])
    if len(distinct) < 2 or (distinct % 1).any():
        return
    counted = distinct[0] == 1 and len(distinct) > 2 and known.sum() >= 2 * len(distinct)
    numbered = len(distinct) > 2 and np.array_equal(distinct, np.arange(len(distinct)) + 1)
    own = len(soil_map.legend) and np.array_equal(soil_map.legend.codes(values.tolist()), soil_map.codes)
    if counted or numbered or own or _NAME_OF_CODES.search(field):
        feedback.warn(
            tr(
                "{parameter} holds whole numbers that look like class codes, and they are averaged. If they are "
                "codes, choose that field as {classes}.",
                parameter=label("AREA_FIELD"),
                classes=label("MAP_FIELD"),
            )
        )
