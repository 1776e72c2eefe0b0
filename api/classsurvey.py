"""From arguments to what the methods for classes start from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..core.arrays import Floats
from ..core.classes.observations import make_observations
from ..core.grid import Bounds, bounds_of
from ..core.kriging.design import Covariate
from ..core.messages import Feedback, SoilGeostatError, tr
from ..core.methods.classes import ClassSurvey, class_legend, make_class_survey
from ..core.methods.unitmap import UnitMap
from ..core.soilmaps.soilmap import MapDetails, make_map
from .arguments import Shapes, label, labels, number, numbers, places, shapes
from .covariates import CovariateFunction


def class_survey_of(
    xy: ArrayLike | None,
    observed: Iterable[object] | None,
    polygons: Shapes | None,
    classes: Iterable[object] | None,
    log: Feedback,
    *,
    components: Iterable[object] | None,
    shares: ArrayLike | None,
    match_case: bool,
    smoothing: float,
    conditional: bool = True,
) -> ClassSurvey:
    if xy is None and (observed is not None or components is None):
        raise SoilGeostatError(tr("Give 'xy' and the classes 'observed' there, or 'polygons' with 'components'."))
    points = np.empty((0, 2)) if xy is None else places(xy, log)
    names = [] if xy is None else labels("observed", observed, len(points))
    placed = points[np.isfinite(points).all(axis=1)]
    soil_map = _map_of(
        polygons, classes, components, shares, match_case, bounds_of(placed) if len(placed) else None, log
    )
    legend = class_legend(points, names, soil_map, match_case, log)
    observations = make_observations(points, names, feedback=log, legend=legend, optional=components is not None)
    return make_class_survey("", observations, soil_map, number("map_smoothing", smoothing) or 0.0, log, conditional)


def covariates_of(
    covariates: Callable[[Floats], ArrayLike] | None, survey: ClassSurvey, log: Feedback
) -> list[Covariate]:
    if covariates is None:
        return []
    if not callable(covariates):
        raise SoilGeostatError(tr("'covariates' must be a function from any places (m, 2) to a table of values."))
    xy = survey.observations.xy if len(survey.observations) else np.zeros((1, 2))
    return [CovariateFunction.of(covariates, xy, log)]


def _map_of(
    polygons: Shapes | None,
    classes: Iterable[object] | None,
    components: Iterable[object] | None,
    shares: ArrayLike | None,
    match_case: bool,
    samples: Bounds | None,
    log: Feedback,
) -> UnitMap | None:
    if all(one is None for one in (polygons, classes, components, shares)):
        return None
    if polygons is None or (classes is None and components is None):
        raise SoilGeostatError(tr("A soil map needs both 'polygons' and their 'classes'."))
    found = shapes("polygons", polygons, log)
    details = MapDetails(
        None if shares is None else numbers("shares", shares, (len(found),)),
        None if components is None else labels("components", components, len(found)),
        match_case,
        ("SHARE_FIELD", "COMPONENT_FIELD"),
    )
    units = None if classes is None else labels("classes", classes, len(found))
    mapped = make_map(found, units, samples=samples, label=label, feedback=log, details=details)
    return UnitMap.of_polygons(mapped.soil_map, mapped.components)
