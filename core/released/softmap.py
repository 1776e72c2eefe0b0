"""A polygon map as an uncertain value at each place, for continuous BME."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..kriging.trend import variance_ratios
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..samples import Samples
from ..soilmaps.arealdata import ArealData, mapped_values
from ..soilmaps.soilmap import SoilMap
from ..transforms import Transform


def from_classes(soil_map: SoilMap, known: Samples, feedback: Feedback = SILENT) -> ArealData:
    """What being in a class says, from samples whose `errors` are their remaining uncertainty.

    That is the class's normal distribution divided by that of the whole area, which kriging already starts from.
    """
    codes, classes = soil_map.classes_of_samples(known.xy, feedback), len(soil_map.legend)
    inside, (mean, variance) = codes >= 0, (known.values.mean(), known.values.var() + known.errors.mean())
    counts = np.bincount(codes[inside], minlength=classes)
    means = (np.bincount(codes[inside], known.values[inside], classes) + mean) / (counts + 1)
    pooled = np.mean((known.values - means[codes])[inside] ** 2 + known.errors[inside]) + 1e-9 * variance
    variances = pooled * variance_ratios(known.values, codes, classes) * (1 + 1 / np.maximum(counts, 1))
    # A class that varies as much as the whole still has its own mean to tell.
    variances = np.minimum(variances, 0.98 * variance)
    errors = 1 / (1 / variances - 1 / variance)
    if (counts < 2).any():
        feedback.warn(
            tr(
                "The map is not used in {classes}: too few samples lie there.",
                classes=soil_map.legend.listing(np.flatnonzero(counts < 2)),
            )
        )
    area_of = np.where(np.append(counts, 0)[soil_map.codes] >= 2, soil_map.codes, -1)
    return ArealData(soil_map.polygons, area_of, mean + (means - mean) * errors / variances, errors)


def from_values(
    soil_map: SoilMap,
    values: Floats,
    errors: Floats | None,
    known: Samples,
    transform: Transform,
    feedback: Feedback = SILENT,
) -> ArealData:
    """A value for each polygon. Without `errors`, its variance is the samples' mean squared difference from the map."""
    mapped = mapped_values(soil_map, values, errors, transform, feedback)
    if errors is not None:
        return mapped
    areas = np.append(mapped.area_of, -1)[soil_map.polygons.locate(known.xy)]
    if (areas >= 0).sum() < 3:
        raise SoilGeostatError(
            tr("Too few samples lie on the map to tell its error. Give an areal error variance field.")
        )
    error = float(np.mean(((known.values - mapped.values[areas]) ** 2 + known.errors)[areas >= 0]))
    feedback.info(tr("The map's error variance at a point is {error:.4g}, judging by the samples.", error=error))
    return ArealData(soil_map.polygons, mapped.area_of, mapped.values, np.full(len(mapped), error))
