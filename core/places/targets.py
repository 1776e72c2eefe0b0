"""Points or polygons to predict for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..grid import Bounds, bounds_of
from ..mapping import Layers, Quantities, predict_points, predict_polygons
from ..messages import SILENT, Feedback, Label, SoilGeostatError, tr
from ..polygons import Geometry
from ..prediction import Predictor
from .notsoil import NotSoil, soil_parts
from .region import check_near


@dataclass(frozen=True)
class Targets:
    """Points `xy`, NaN for a feature without geometry; or else `polygons`, None for such a feature."""

    xy: Floats | None
    polygons: list[Geometry | None]


def on_soil(targets: Targets, not_soil: NotSoil, feedback: Feedback = SILENT) -> Targets:
    """Points that are not on soil lose their place, and polygons keep their soil part."""
    if targets.xy is None:
        polygons = soil_parts(targets.polygons, not_soil)
        cut = sum(part is not whole for part, whole in zip(polygons, targets.polygons))
        if cut:
            feedback.info(tr("{count} targets are not all soil. Only their soil counts.", count=cut))
        return Targets(None, polygons)
    xy, placed = targets.xy.copy(), np.flatnonzero(np.isfinite(targets.xy).all(axis=1))
    lost = placed[not_soil.at_points(xy[placed])]
    if len(lost):
        feedback.info(tr("{count} targets are not on soil, and get no value.", count=len(lost)))
    xy[lost] = np.nan
    return Targets(xy, [])


def check_targets(targets: Targets, data: Bounds, label: Label = str) -> None:
    corners = targets.xy
    if corners is None:
        corners = np.reshape([polygon.bounds for polygon in targets.polygons if polygon is not None], (-1, 2))
    corners = corners[np.isfinite(corners).all(axis=1)]
    if not len(corners):
        raise SoilGeostatError(tr("{layer} has no points. Check the selection and the filter.", layer=label("TARGETS")))
    check_near(label("TARGETS"), bounds_of(corners), data)


def predict_targets(
    predictor: Predictor, targets: Targets, quantities: Quantities, feedback: Feedback = SILENT
) -> Layers:
    """The `quantities`, of which the prediction must be one."""
    if targets.xy is None:
        layers = predict_polygons(predictor, targets.polygons, quantities, feedback)
    else:
        layers = predict_points(predictor, targets.xy, quantities, feedback)
    warn_of_missing(layers["prediction"], feedback)
    return layers


def warn_of_missing(predictions: Floats, feedback: Feedback) -> None:
    missing = int(np.isnan(predictions).sum())
    if missing:
        feedback.warn(
            tr("{count} targets have no prediction: they lack a geometry, soil, or data near enough.", count=missing)
        )
