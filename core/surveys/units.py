"""The unit of a property: as the user states it, or as the name of its column has it."""

from __future__ import annotations

import re
from collections.abc import Collection

from ..messages import SoilGeostatError, tr

# What a unit can start with. Single letters count only in lower case, or K (M3) would be in cubic metres.
_SYMBOLS = (
    r"(?:%|‰|°C?|(?i:[mµμun]g|kg|lbs?|tons?|tonnes?|bu|[cmµμ]?mol[c+]?|meq|mval|pp[mbt]|[mµμud]S|[km]Pa|[kc]?Bq"
    r"|[cm]m|ml|mV|(?:wt|vol|gew|masse?)[-. ]*%)|[gtlm]|[GTLS](?=\s*/))"
)
_UNIT = rf"{_SYMBOLS}(?![^\W\d_²³])"
_IN_BRACKETS = re.compile(rf"\(\s*({_UNIT}(?:[^()]|\([^()]*\))*)\)|\[\s*({_UNIT}[^\[\]]*)\]")
_RATIO = rf"{_SYMBOLS}(?:\(\+\))?(?: ?/ ?(?:100 ?)?[^\W\d_]+[23]?|[ ·.][^\W\d_]+(?:-[123]|⁻[¹²³]))(?: [^\W\d_]{{2}})?"
_AT_THE_END = re.compile(rf"(?:[\s,_]+({_RATIO}|(?i:pp[mb]))|[\s,_]*(%))(?=(?:_\d+)*$)")
_SPELLED = re.compile(r"_(?:(mg|ug|g|t|kg|cmolc?|[dm]S)_(kg|ha|l|m|cm3)|pct|percent)(?=(?:_\d+)*$)", re.IGNORECASE)
_PER_AREA = re.compile(
    r"([^/]+?)(?:\s*(?:/|per )\s*(ha|acres?|ac|k?m(?:²|\^?2))|[ ·.*](ha(?=\^?-1|⁻¹)|k?m(?=\^?-2|⁻²))\S+)", re.IGNORECASE
)
_IN_A_HECTARE = {"ha": 1.0, "ac": 2.471053815, "acre": 2.471053815, "m": 10_000.0, "km": 0.01}


def split_unit(name: str) -> tuple[str, str]:
    """'Pb (mg/kg)' gives 'Pb' and 'mg/kg'. The unit is empty where a name has none, as in 'pH (KCl)'."""
    matches = [*_IN_BRACKETS.finditer(name)][-1:] or [*_AT_THE_END.finditer(name)]
    if matches:
        match, unit = matches[0], (matches[0][1] or matches[0][2]).strip()
    elif spelled := _SPELLED.search(name):
        match, unit = spelled, f"{spelled[1]}/{spelled[2]}" if spelled[1] else "%"
    else:
        return name, ""
    return (name[: match.start()].rstrip() + name[match.end() :]).strip() or name, unit


def with_unit(name: str, unit: str, squared: bool = False) -> str:
    """A label such as 'Pb (mg/kg)', which never has two units."""
    if not unit:
        return name
    return f"{split_unit(name)[0]} ({unit})" + ("²" if squared else "")


def squared_unit(unit: str) -> str:
    return f"({unit})²" if unit else ""


def per_area(unit: str) -> tuple[str, float] | None:
    """For such as 't/ha' or 'kg m-2': the unit of a total, and how many of its areas make a hectare."""
    match = _PER_AREA.fullmatch(unit.strip())
    return (match[1], _IN_A_HECTARE[(match[2] or match[3]).lower().rstrip("²2^s")]) if match else None


def entries_of(text: str) -> list[tuple[str, str]]:
    """Names and values from such as 'Pb=mg/kg; clay=%'. A value may have an empty name."""
    parts = (entry.rpartition("=") for entry in filter(str.strip, re.split(r";|,(?=[^=;,]+=)", text)))
    return [(name.strip().strip("\"'"), value.strip()) for name, _, value in parts]


def entry_for(names: Collection[str], field: str) -> str | None:
    """The name under which a field is stated: its own, that without a unit, or that without depths or a group."""
    bare = split_unit(field)[0]
    for candidate in (field, bare, re.sub(r"(_\d+)+$", "", bare)):
        for name in sorted(names, key=lambda name: name != candidate):
            if name.casefold() == candidate.casefold():
                return name
    return None


class StatedUnits:
    """One unit for all properties, such as 'mg/kg'; or one for each, such as 'Pb=mg/kg; clay=%'; or both."""

    def __init__(self, text: str) -> None:
        self.named: dict[str, str] = {}
        for_all = []
        for name, unit in entries_of(text):
            if name:
                self.named[name] = unit
            else:
                for_all.append(unit)
        if len(for_all) > 1:
            raise SoilGeostatError(
                tr("UNITS has several units without a field. Write one unit, or such as: Pb=mg/kg; clay=%")
            )
        self.for_all = "".join(for_all)

    def entry_for(self, field: str) -> str | None:
        return entry_for(self.named, field)

    def of(self, field: str, known: str = "") -> str:
        """A unit that is `known` from the data, or is in the name, gives way only to one stated for this very field."""
        entry = self.entry_for(field)
        if entry is not None:
            return self.named[entry]
        return known or split_unit(field)[1] or self.for_all
