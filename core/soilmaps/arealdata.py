"""Areal values, and the areas that they are the means of."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Integers, groups
from ..grid import Bounds
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Polygons
from ..samples import Samples, all_equal, error_variances
from ..tasks import run_task
from ..transforms import Transform
from .mapchecks import warn_of_codes_in_legend
from .patches import joined_pieces
from .samplemeans import SampleMeans
from .soilmap import SoilMap, ValuedMap
from .unitmeans import UnitMeans

SUPPORTS = ("automatic", "polygon", "class")


@dataclass(frozen=True)
class ArealData:
    """`values` and their error variances for each area. `area_of` gives each polygon's area, or -1 for none.

    `source` is given if the values are the class means of the samples, and `blocks` if they are the cells of a raster:
    for each, a number that it shares with the cells around it.
    """

    polygons: Polygons
    area_of: Integers
    values: Floats
    errors: Floats
    source: SampleMeans | None = None
    by_class: bool = False
    blocks: Integers | None = None

    def __len__(self) -> int:
        return len(self.values)

    @cached_property
    def valued(self) -> Polygons:
        """The polygons that have a value."""
        kept = np.flatnonzero(self.area_of >= 0)
        if len(kept) == len(self.polygons):
            return self.polygons
        return Polygons([self.polygons.geometries[number] for number in kept])

    @cached_property
    def valued_areas(self) -> Integers:
        """The area of each of those."""
        return self.area_of[self.area_of >= 0]

    @property
    def sizes(self) -> Floats:
        return np.bincount(self.valued_areas, self.valued.areas)

    def area_at(self, xy: Floats) -> Integers:
        """The smallest area that holds each point, or -1."""
        return np.append(self.valued_areas, -1)[self.valued.locate(xy)]

    def by_polygon(self) -> ArealData:
        """The same values with every polygon as an area of its own."""
        area = self.area_of[self.area_of >= 0]
        numbers = np.where(self.area_of >= 0, np.cumsum(self.area_of >= 0) - 1, -1)
        return ArealData(self.polygons, numbers, self.values[area], self.errors[area])


def _valued_polygons(values: Floats, errors: Floats | None, feedback: Feedback) -> tuple[Flags, Floats]:
    """Which polygons have a value, and the checked error variances of those."""
    valued = np.isfinite(values)
    if not valued.any():
        raise SoilGeostatError(tr("No polygon has an areal value. Choose another field."))
    return valued, np.zeros(int(valued.sum())) if errors is None else error_variances(errors[valued], feedback)


def areal_data(
    soil_map: SoilMap,
    values: Floats,
    errors: Floats | None = None,
    support: str = "automatic",
    feedback: Feedback = SILENT,
) -> ArealData:
    """Areal data from a value (NaN for none) for each polygon.

    The `support` says what a value is the mean of: its polygon, or all polygons of its class. Automatic is the class
    where values are constant within classes, since forcing every sliver to its class's mean spoils the map. Otherwise
    it joins polygons that touch and have one value, as the pieces between sheet lines do.
    """
    valued, errors = _valued_polygons(values, errors, feedback)
    values, codes, sizes = values[valued], soil_map.codes[valued], soil_map.polygons.areas[valued]
    warn_of_codes_in_legend(values, feedback)
    if support == "class" and not len(soil_map.legend):
        codes = np.unique(values, return_inverse=True)[1]
        feedback.info(tr("Without a class field, polygons with equal values form a class."))
    constant, by_class = _constant_in_classes(values, codes), _of_classes(values, codes, support)
    if by_class and not constant:
        feedback.warn(tr("Areal values differ within a class, so each class takes their area-weighted mean."))
    own = len(soil_map.codes) + np.arange(len(values))  # a polygon without a class stays an area of its own
    if support == "automatic" and not by_class:
        geometries = [soil_map.polygons.geometries[number] for number in np.flatnonzero(valued)]
        kinds = np.unique(np.column_stack([values, errors, codes]), axis=0, return_inverse=True)[1].ravel()
        own = run_task(lambda: joined_pieces(geometries, kinds), feedback)
        if own.max() + 1 < len(own):
            note = tr("{count} polygons touch others with the same value, and are joined with them into one area.")
            feedback.info(note.format(count=int((np.bincount(own)[own] > 1).sum())))
    area = np.unique(np.where(by_class & (codes >= 0), codes, own), return_inverse=True)[1]
    share = sizes / np.bincount(area, sizes)[area]
    area_of = np.full(len(soil_map.polygons), -1)
    area_of[valued] = area
    note = tr("Each of the {count} areal values is the mean of a whole class.")
    if not by_class:
        note = tr("Each of the {count} areal values is the mean of one polygon.")
    feedback.info(note.format(count=area.max() + 1))
    means, variances = np.bincount(area, share * values), np.bincount(area, share * errors)
    if constant or not by_class:  # the very values, which a sum of shares would round
        means = values[np.unique(area, return_index=True)[1]]
    return ArealData(soil_map.polygons, area_of, means, variances, by_class=by_class)


def _constant_in_classes(values: Floats, codes: Integers) -> bool:
    return all(all_equal(values[members]) for _, members in groups(codes))


def _of_classes(values: Floats, codes: Integers, support: str) -> bool:
    if support == "automatic":
        return bool((codes >= 0).any()) and _constant_in_classes(values, codes)
    return support == "class"


def on_ground(mapped: ValuedMap, ground: Bounds, support: str = "automatic") -> ValuedMap:
    """A large map as if it had been clipped to the ground. Polygons stay whole if each has its own mean."""
    if mapped.values is not None:
        valued = np.isfinite(mapped.values)
        if not _of_classes(mapped.values[valued], mapped.soil_map.codes[valued], support):
            return mapped
    soil_map, kept = mapped.soil_map.within(ground)
    values, errors, spreads = (
        None if one is None else one[kept] for one in (mapped.values, mapped.errors, mapped.spreads)
    )
    return replace(mapped, soil_map=soil_map, values=values, errors=errors, spreads=spreads)


def mapped_values(
    soil_map: SoilMap, values: Floats, errors: Floats | None, transform: Transform, feedback: Feedback = SILENT
) -> ArealData:
    """The polygons that have a value, with it and its error variance on the working scale."""
    valued, given = _valued_polygons(values, errors, feedback)
    mapped = transform.apply(Samples(np.empty((len(given), 2)), values[valued], given))
    return ArealData(soil_map.polygons, np.where(valued, np.cumsum(valued) - 1, -1), mapped.values, mapped.errors)


def areal_data_from_means(
    soil_map: SoilMap, means: UnitMeans, support: str = "automatic", feedback: Feedback = SILENT
) -> ArealData:
    """Class means as areal data. They are estimates, so they carry their variances as errors."""
    feedback.info(tr("Without an areal field, the areal values are the samples' class means, with their variances."))
    values, errors = (np.append(column, np.nan)[soil_map.codes] for column in (means.mean, means.mean_variance))
    return areal_data(soil_map, values, errors, support, feedback)


def areal_data_from_samples(source: SampleMeans, support: str = "automatic", feedback: Feedback = SILENT) -> ArealData:
    """As `areal_data_from_means`, with errors that allow for clusters, and for polygons that differ."""
    means = replace(source.means, mean_variance=source.errors)
    areal = areal_data_from_means(source.soil_map, means, support, feedback)
    errors = source.polygon_errors()[areal.area_of >= 0] if support == "polygon" else areal.errors
    return replace(areal, errors=errors, source=source)
