"""The datum or grid in the name of a coordinate, as in LONWGS84, x_rd or Easting_UTM31N_ETRS89."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Datum:
    """EPSG codes: of `degrees`, and of its only `grid`. That of a UTM zone is an offset plus the zone's number."""

    degrees: int
    zones: Mapping[str, tuple[int, range]] = field(default_factory=dict)
    grid: int = 0


@dataclass(frozen=True)
class NamedCrs:
    """The `words` in the names, and their EPSG `code`, which is 0 if they do not tell enough."""

    words: str
    code: int
    datum_assumed: bool = False


WGS84 = Datum(4326, {"n": (32600, range(1, 61)), "s": (32700, range(1, 61))})
_DATUMS = {
    r"wgs(?:_?(?:19)?84)?": WGS84,
    r"etrs(?:_?(?:19)?89)?": Datum(4258, {"n": (25800, range(28, 38))}),
    r"ed_?(?:19)?50": Datum(4230, {"n": (23000, range(28, 39))}),
    r"nad_?(?:19)?83": Datum(4269, {"n": (26900, range(1, 24))}),
    r"nad_?(?:19)?27": Datum(4267, {"n": (26700, range(1, 23))}),
    r"[gm][dg]a_?(?:19)?94": Datum(4283, {"s": (28300, range(48, 59))}),
    r"[gm][dg]a_?2020": Datum(7844, {"s": (7800, range(46, 60))}),
    r"sirgas(?:_?2000)?": Datum(4674, {"n": (31954, range(11, 23)), "s": (31960, range(17, 26))}),
    r"sad_?(?:19)?69": Datum(4618, {"n": (29150, range(18, 23)), "s": (29170, range(17, 26))}),
    r"nzgd_?2000": Datum(4167, grid=2193),
    r"osgb(?:_?(?:19)?36)?": Datum(4277, grid=27700),
    r"rgf_?(?:19)?93": Datum(4171),
    r"dhdn": Datum(4314),
}
_GRIDS = {
    r"(?:(?<![a-z])|(?<=^[xy]))rd(?:_?new)?(?![a-z])|^rd(?=[xy]$)": 28992,
    r"(?<![a-z])bng": 27700,
    r"l(?:amb(?:ert)?)?_?93": 2154,
    r"l(?:amb(?:ert)?|b)?_?72": 31370,
    r"lv_?95": 2056,
    r"lv_?03": 21781,
    r"nztm(?:_?2000)?": 2193,
    r"sweref_?99_?tm": 3006,
}
_EPSG = r"epsg_?(\d{4,6})|(?<![a-z\d])(4326)(?!\d)"
_ZONE = (
    r"(?:(?:utm|mga)_?(?:zone|zona|fuso|huso|z)?|zone|(?<![a-z])z)_?(60|[0-5]?\d)(?:([c-x])|_([ns]))?"
    rf"(?=$|_|{'|'.join(_DATUMS)})"
)
_ANY = re.compile("|".join([_EPSG, *_DATUMS, *_GRIDS, _ZONE]))


def without_datum(name: str) -> str:
    """The rest of the name, in lower case. Empty if it has no datum or grid."""
    rest, count = _ANY.subn("_", _joined(name))
    return rest if count else ""


def datum_words(name: str) -> str:
    return " ".join(found[0].strip("_").upper() for found in _ANY.finditer(_joined(name)))


def named_crs(x: str, y: str, degrees: bool) -> NamedCrs | None:
    """By the names of both coordinates, whose values may be `degrees`. None if they name none."""
    found = [_of_name(name, degrees) for name in (x, y) if datum_words(name)]
    if len({one.code for one in found} - {0}) > 1:
        return NamedCrs(", ".join(one.words for one in found), 0)
    return max(found, key=lambda one: one.code, default=None)


def names_grid(name: str) -> bool:
    """Whether the name has a projection, so that a datum beside it does not mean degrees."""
    return bool(re.search("|".join(["utm", _ZONE, *_GRIDS]), _joined(name)))


def _joined(name: str) -> str:
    return re.sub(r"[\W_]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).casefold()).strip("_")


def _of_name(name: str, degrees: bool) -> NamedCrs:
    text, words = _joined(name), datum_words(name)
    if epsg := re.search(_EPSG, text):
        return NamedCrs(words, int(epsg[1] or epsg[2]))
    datum = next((datum for pattern, datum in _DATUMS.items() if re.search(pattern, text)), None)
    if degrees:
        return NamedCrs(words, datum.degrees if datum and not names_grid(name) else 0)
    if zone := re.search(_ZONE, text):
        return NamedCrs(words, _zone_code(datum or WGS84, int(zone[1]), zone[2] or zone[3]), datum is None)
    grid = next((code for pattern, code in _GRIDS.items() if re.search(pattern, text)), 0)
    return NamedCrs(words, grid or (datum.grid if datum else 0))


def _zone_code(datum: Datum, number: int, letter: str | None) -> int:
    """The letter is a hemisphere or a band of latitude. A datum of one hemisphere needs none."""
    if len(datum.zones) == 1:
        (hemisphere,) = datum.zones
    elif letter:
        hemisphere = "s" if letter == "s" or letter < "n" else "n"
    else:
        return 0
    offset, numbers = datum.zones.get(hemisphere, (0, range(0)))
    return offset + number if number in numbers else 0
