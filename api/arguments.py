"""From arguments to the objects of the core, as `algorithms/reading` gets them from layers."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike

from ..core.arrays import Floats
from ..core.grid import Bounds, bounds_of
from ..core.kriging.neighbours import Neighbourhood
from ..core.mapping import Mask
from ..core.meaning.nodata import without_codes
from ..core.messages import Feedback, SoilGeostatError, listed, tr
from ..core.methods.classes import BmeSettings
from ..core.methods.unitmap import UnitMap
from ..core.places.region import COVERS, Region, looks_like_degrees, make_region
from ..core.places.targets import Targets, check_targets
from ..core.polygons import Geometry, checked_polygons, present_polygons
from ..core.soilmaps.mapchecks import warn_of_missing_values
from ..core.soilmaps.soilmap import ValuedMap, make_map
from ..core.surveys.columns import Column
from ..core.surveys.screening import screened_samples
from ..core.surveys.strays import without_strays
from ..core.surveys.survey import Survey, choose_transform
from ..core.surveys.valuerange import ValueRange
from ..core.transforms import NO_TRANSFORM, Transform
from ..core.variograms.models import Variogram

Shapes = Union[Geometry, Iterable[Geometry]]
Option = TypeVar("Option")

AREAS = ("Polygon", "MultiPolygon", "GeometryCollection")
NAMES = {
    "INPUT": "xy",
    "MAP": "polygons",
    "MAP_FIELD": "classes",
    "AREA_FIELD": "area_values",
    "SHARE_FIELD": "shares",
    "COMPONENT_FIELD": "components",
}


def label(parameter: str) -> str:
    """The argument that stands for a parameter of the toolbox."""
    return f"'{NAMES.get(parameter, parameter.lower())}'"


def choice(name: str, value: Option, options: Collection[Option]) -> Option:
    if value not in list(options):
        allowed = ", ".join(map(repr, options))
        raise SoilGeostatError(tr("'{name}' must be one of: {options}.", name=name, options=allowed))
    return value


def number(name: str, value: float | None, least: float = -math.inf) -> float | None:
    if value is None:
        return None
    if not (isinstance(value, Real) and math.isfinite(value)):
        raise SoilGeostatError(tr("{parameter} must be a finite number.", parameter=f"'{name}'"))
    if value < least:
        raise SoilGeostatError(tr("'{name}' must be {least:g} or more.", name=name, least=least))
    return float(value)


def length(name: str, value: float | None) -> float | None:
    return number(name, value, 0) or None


def count(name: str, value: int | None, least: int = 0) -> int | None:
    checked = number(name, value, least)
    return None if checked is None else round(checked)


def numbers(name: str, values: ArrayLike, shape: tuple[int, ...]) -> Floats:
    """A copy, with NaN for what is masked or None. A side of -1 in the `shape` may have any length."""
    try:
        found: Floats = np.ma.filled(np.ma.array(values, float, copy=True), np.nan)
    except (TypeError, ValueError):
        raise SoilGeostatError(tr("'{name}' must hold numbers only, with NaN for none.", name=name)) from None
    if found.ndim != len(shape) or any(wanted not in (-1, side) for wanted, side in zip(shape, found.shape)):
        wanted = str(shape).replace("-1", "n")
        raise SoilGeostatError(
            tr("'{name}' has the shape {found}, and must have {wanted}.", name=name, found=found.shape, wanted=wanted)
        )
    return found


def table(name: str, given: Any, rows: int) -> tuple[list[str], Floats]:
    """Names and values (rows, k) from a column, an array, a mapping or a data frame. Unnamed columns count from 1."""
    if isinstance(given, Mapping) or hasattr(given, "columns"):
        names, columns = list(map(str, given)), [numbers(name, given[key], (rows,)) for key in given]
    else:
        flat = not any(
            isinstance(one, Iterable) for one in _items(given[:1] if isinstance(given, np.ndarray) else given)[:1]
        )
        columns = [numbers(name, given, (rows,))] if flat else list(numbers(name, given, (rows, -1)).T)
        names = [str(position + 1) for position in range(len(columns))]
    if not columns:
        raise SoilGeostatError(tr("'{name}' has no columns.", name=name))
    return names, np.column_stack(columns)


def measurements(name: str, values: ArrayLike, size: int, log: Feedback) -> Floats:
    return without_codes(numbers(name, values, (size,)), "", log)


def matched_table(name: str, given: Any, rows: int, wanted: Sequence[str], partial: bool = False) -> Floats:
    """As `table`, in the order of the `wanted` names. Only columns without names go by position.

    A `partial` table may lack some, which are then NaN.
    """
    own, values = table(name, given, rows)
    if _are_positions(own) or _are_positions(wanted):
        return numbers(name, values, (rows, len(wanted)))
    unknown, lacking = [one for one in own if one not in wanted], [one for one in wanted if one not in own]
    if unknown or (lacking and not partial):
        fault = tr("'{name}' has the column '{column}'.") if unknown else tr("'{name}' lacks the column '{column}'.")
        remedy = tr("Columns are matched by name, and these are: {names}.", names=listed(wanted))
        raise SoilGeostatError(f"{fault.format(name=name, column=(unknown or lacking)[0])} {remedy}")
    return np.column_stack([values[:, own.index(one)] if one in own else np.full(rows, np.nan) for one in wanted])


def _are_positions(names: Sequence[str]) -> bool:
    """Those that `table` gives an array, or that a data frame has by default."""
    return any(list(names) == list(map(str, range(first, first + len(names)))) for first in (0, 1))


def labels(name: str, values: Iterable[object] | None, size: int) -> list[object]:
    found = _items(values)
    if len(found) != size or any(isinstance(one, list) for one in found):
        raise SoilGeostatError(tr("'{name}' must be a flat list of {size} classes.", name=name, size=size))
    return found


def shapes(name: str, given: Shapes, log: Feedback) -> list[Geometry | None]:
    found = _items(given)
    if not all(one is None or getattr(one, "geom_type", "") in AREAS for one in found):
        raise SoilGeostatError(tr("'{name}' must be Shapely polygons.", name=name))
    return checked_polygons(found, f"'{name}'", name, log)


def places(xy: ArrayLike, log: Feedback) -> Floats:
    found = numbers("xy", xy, (-1, 2))
    found = without_strays(found, np.arange(len(found)), log)
    known = found[np.isfinite(found).all(axis=1)]
    if len(known) and looks_like_degrees(bounds_of(known)):
        log.warn(tr("The coordinates look like degrees. If they are, distances are wrong: project them first."))
    return found


def survey_of(
    xy: ArrayLike, values: ArrayLike, errors: ArrayLike | None, log: Feedback, transform: Transform = NO_TRANSFORM
) -> Survey:
    points = places(xy, log)
    variances = None if errors is None else numbers("errors", errors, (len(points),))
    column = Column("", measurements("values", values, len(points), log), variances)
    return Survey.of("", screened_samples(points, column, log), transform)


def transform_of(name: str | None, shift: float, log: Feedback, *others: str) -> Transform:
    return choose_transform(
        choice("transform", name, (None, "log", *others)) == "log", number("shift", shift) or 0.0, log
    )


def range_of(minimum: float | None, maximum: float | None) -> ValueRange:
    return ValueRange(number("minimum", minimum), number("maximum", maximum))


def model_of(variogram: Variogram | str | None) -> Variogram | None:
    if variogram is None or isinstance(variogram, Variogram):
        return variogram
    if not isinstance(variogram, str):
        raise SoilGeostatError(tr("A variogram must be a Variogram, or its text."))
    return Variogram.parse(variogram)


def models_of(
    variogram: Variogram | str | Mapping[str, Variogram | str] | None,
) -> str | Variogram | dict[str, Variogram] | None:
    """For a method that has a model per class."""
    if isinstance(variogram, Mapping):
        return {name: model for name, given in variogram.items() if (model := model_of(given))}
    return variogram if isinstance(variogram, str) else model_of(variogram)


def neighbourhood_of(neighbours: int | None, max_distance: float | None = None) -> Neighbourhood:
    return Neighbourhood(count("neighbours", neighbours), length("max_distance", max_distance))


def map_of(
    polygons: Shapes,
    classes: Iterable[object] | None,
    samples: Bounds | None,
    log: Feedback,
    values: ArrayLike | None = None,
    errors: ArrayLike | None = None,
) -> ValuedMap:
    found = shapes("polygons", polygons, log)
    names = None if classes is None else labels("classes", classes, len(found))
    means = None if values is None else measurements("area_values", values, len(found), log)
    variances = None if errors is None else numbers("area_errors", errors, (len(found),))
    mapped = make_map(found, names, means, variances, samples, label, log)
    if mapped.values is not None:
        warn_of_missing_values(mapped.values, True, tr("If they are not soil, leave them out."), log)
    return mapped


def class_map_of(
    polygons: Shapes | None, classes: Iterable[object] | None, samples: Bounds, log: Feedback
) -> UnitMap | None:
    if (polygons is None) != (classes is None):
        raise SoilGeostatError(tr("A soil map needs both 'polygons' and their 'classes'."))
    return None if polygons is None else UnitMap.of_polygons(map_of(polygons, classes, samples, log).soil_map)


def bme_settings_of(
    variogram: Variogram | str | None, solver: str, neighbours: int | None, max_distance: float | None = None
) -> BmeSettings:
    exact = choice("solver", solver, ("fast", "exact")) == "exact"
    return BmeSettings(model_of(variogram), neighbourhood_of(neighbours, max_distance), exact)


def region_of(
    samples: Floats | None,
    mapped: Mask | None,
    log: Feedback,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    mask: Shapes | None = None,
    cover: str = "box",
    zones: Sequence[Geometry | None] = (),
) -> Region:
    box = None if extent is None else tuple(numbers("extent", extent, (4,)).tolist())
    area = None if mask is None else present_polygons(shapes("mask", mask, log))
    size, zoned = length("cell_size", cell_size), present_polygons(zones) if zones else None
    return make_region(samples, mapped, box, area, size, choice("cover", cover, COVERS), label, zones=zoned)


def targets_of(targets: ArrayLike | Shapes, data: Bounds, log: Feedback) -> Targets:
    given: Any = targets if isinstance(targets, np.ndarray) and targets.dtype != object else _items(targets)
    if isinstance(given, list) and any(hasattr(one, "geom_type") for one in given):
        found = Targets(None, shapes("targets", given, log))
    else:
        found = Targets(numbers("targets", given, (-1, 2)), [])
    check_targets(found, data, label)
    return found


def screened_table(name: str, given: Any, rows: int, log: Feedback) -> tuple[list[str], Floats]:
    """As `table`, without codes for no value."""
    names, values = table(name, given, rows)
    shown = [""] if len(names) == 1 and _are_positions(names) else names
    return names, np.column_stack([without_codes(column, own, log) for own, column in zip(shown, values.T)])


def _items(given: Any) -> list[Any]:
    """Of a list, an array or a table's column, as plain Python. One text, number or geometry is one item."""
    if isinstance(given, str) or isinstance(getattr(given, "geom_type", None), str) or not isinstance(given, Iterable):
        return [given]
    if hasattr(given, "to_numpy"):  # pandas has a missing value of its own
        given = given.to_numpy(dtype=object, na_value=None)
    return given.tolist() if isinstance(given, np.ndarray) else list(given)
