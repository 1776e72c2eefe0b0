"""Which class each probability field of uncertain observations is for."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..labels import Legend, class_key
from ..messages import SILENT, Feedback, SoilGeostatError, tr

SHAPEFILE_NAME = 10  # bytes
OTHER_RESULTS = ("p_max", "p_exceed")


def probability_fields(
    chosen: Sequence[str], every: Sequence[str], legend: Legend, closed: bool, layer: str, feedback: Feedback = SILENT
) -> tuple[list[str], list[str]]:
    """The `chosen` fields, or else all that are named after a class, and their classes.

    A `closed` legend takes no new class.
    """
    classes = {name: _class_of(name, legend, layer) for name in chosen or every}
    names = list(chosen) or [name for name, label in classes.items() if legend.codes([label])[0] >= 0]
    labels = [classes[name] for name in names]
    known = legend.codes(labels) >= 0
    if not known.any() and len(names) == len(legend):
        feedback.warn(
            tr(
                "The probability fields are not named after the classes, so they are taken in the order {classes}.",
                classes=legend.listing(range(len(legend))),
            )
        )
        return names, list(legend.names)
    if not known.any() or (closed and not known.all()):
        raise SoilGeostatError(
            tr(
                "Name the probability fields of {layer} after the classes, as in 'p_{name}'.",
                layer=layer,
                name=legend.names[0],
            )
        )
    if not known.all():
        stranger = labels[int(known.argmin())]
        feedback.warn(tr("No sample is of the class '{name}', which a probability field names.", name=stranger))
    unused = [n for n in classes if n not in names and n.lower().startswith("p_") and n.lower() not in OTHER_RESULTS]
    if unused:
        feedback.warn(tr("The field '{name}' names no class of the samples, and is not used.", name=unused[0]))
    return names, labels


def with_the_rest(chances: Floats, labels: list[str], legend: Legend, layer: str) -> tuple[Floats, list[str]]:
    """Scaled to sum to 1, a single field would make its class certain. Of two classes, the other gets the rest."""
    if len(labels) > 1 or np.isin(chances[np.isfinite(chances)], (0, 1)).all():
        return chances, labels
    if len(legend) != 2 or np.nanmax(chances) > 1:
        raise SoilGeostatError(
            tr("{layer} has a probability only for '{name}'. Give a field for each class.", layer=layer, name=labels[0])
        )
    return np.hstack([chances, 1 - chances]), [labels[0], legend.names[1 - legend.codes(labels)[0]]]


def _class_of(field: str, legend: Legend, layer: str) -> str:
    """A shapefile cuts a name short, and ends it in a number if it then equals another."""
    label = field if legend.codes([field])[0] >= 0 else re.sub(r"(?i)^p_", "", field)
    if legend.codes([label])[0] >= 0 or not SHAPEFILE_NAME - 1 <= len(field.encode()) <= SHAPEFILE_NAME:
        return label
    start = class_key(re.sub(r"_\d$|(?<=\D)\d\d$", "", label), legend.match_case)
    fitting = [name for name in legend.names if class_key(name, legend.match_case).startswith(start)]
    if len(fitting) > 1:
        raise SoilGeostatError(
            tr(
                "The field '{name}' of {layer} was cut short, and may be for {classes}. Use a GeoPackage.",
                name=field,
                layer=layer,
                classes=", ".join(f"'{name}'" for name in fitting[:6]),
            )
        )
    return fitting[0] if fitting else label
