"""A threshold for each property."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from ..messages import SoilGeostatError, listed, tr
from .units import entries_of, entry_for


def parse_thresholds(text: str) -> dict[str, float]:
    """From such as 'Pb=85; Cd=0,8'."""
    found: dict[str, float] = {}
    for name, stated in entries_of(text):
        try:
            value = float(stated.replace(",", "."))
        except ValueError:
            value = math.nan
        maybe_thousands = re.fullmatch(r"[1-9]\d{0,2},\d{3}", stated)
        if not name or not math.isfinite(value) or maybe_thousands or found.setdefault(name, value) != value:
            fault = tr("Cannot read '{entry}' in THRESHOLDS. Give each field one number, such as: Pb=85; Cd=0.8")
            raise SoilGeostatError(fault.format(entry=f"{name}={stated}".strip("=")))
    return found


def thresholds_by_map(fields: Mapping[str, str], named: Mapping[str, float], other: float | None) -> dict[str, float]:
    """For maps with their `fields`: the threshold `named` for the map or its field, or else the `other`, if any."""
    entries = {}
    for name, field in fields.items():
        own = [entry for entry in named if name != field and entry.casefold() == name.casefold()]
        entries[name] = own[0] if own else entry_for(named, field)
    unused = set(named) - {*entries.values(), *(entry_for(named, field) for field in fields.values())}
    if unused:
        raise SoilGeostatError(
            tr(
                "There is a threshold for {unused}, which is not mapped. Name one of: {fields}.",
                unused=listed(sorted(unused)),
                fields=listed(list(dict.fromkeys(fields.values()))),
            )
        )
    found = {name: other if entry is None else named[entry] for name, entry in entries.items()}
    return {name: value for name, value in found.items() if value is not None}
