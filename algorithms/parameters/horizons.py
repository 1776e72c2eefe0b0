"""What the dialogs for a table of horizons share."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import tr
from . import define
from .inputs import group_field


def horizon_layer() -> define.Definition:
    return define.layer("INPUT", tr("Horizons"), tr("A point for each, in any order."), [define.POINTS])


def horizon_fields(default_depths: Sequence[float]) -> list[define.Definition]:
    """Where each horizon lies, and the depths that are wanted."""
    depths = define.text("DEPTHS", tr("Depths (cm)"), tr("The boundaries of the intervals, from the top down."))
    depths.setDefaultValue(",".join(map(str, default_depths)))
    unit = define.choice(
        "DEPTH_UNIT",
        tr("Unit of top and bottom"),
        tr("Automatic goes by the names of the two fields, and else by their values. The wanted depths stay in cm."),
        [tr("Automatic"), tr("Centimetres"), tr("Metres"), tr("Millimetres"), tr("Inches"), tr("Feet")],
        advanced=True,
    )
    by_place = tr("When empty, the rows at one place are one profile.")
    return [
        define.field("TOP_FIELD", tr("Top field"), tr("Litter above the soil has negative depths."), "INPUT"),
        define.field("BOTTOM_FIELD", tr("Bottom field"), tr("A horizon with an open bottom is left out."), "INPUT"),
        define.field("PROFILE_FIELD", tr("Profile field"), by_place, "INPUT", optional=True),
        group_field(),
        depths,
        define.later(unit),
    ]
